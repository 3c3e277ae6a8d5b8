package dev.qastream.formats.csv;

import dev.qastream.formats.Ending;
import dev.qastream.formats.Limits;
import dev.qastream.formats.RecordCutter;
import dev.qastream.formats.export.Plan;
import java.util.Arrays;

/** Where the records of a CSV file end. Those that list one question's tags stay together. */
final class CsvBoundaries implements RecordCutter.Boundaries {
  private final String context;
  private final CsvScanner scanner;
  private final int groupIndex;
  private boolean endsInDamage;

  CsvBoundaries(CsvShape shape, String context, String state) {
    Plan plan = shape.plan();
    this.context = context;
    this.scanner = new CsvScanner(shape.dialect(), shape.names().size(), plan.idIndex());
    this.groupIndex = plan.singleTagIndex() < 0 ? -1 : plan.idIndex();
    this.endsInDamage = state.equals(Ending.CUT_SHORT.name());
  }

  @Override
  public int end(byte[] data, int from, int to, boolean last) {
    int end = scanner.next(data, from, to, last);
    CsvScanner.Kind kind = scanner.kind();
    if (end >= 0 && kind == CsvScanner.Kind.RECORD && groupIndex >= 0) {
      end = endOfGroup(data, end, to, last);
    }
    if (end >= 0 && kind != CsvScanner.Kind.FILLER) {
      endsInDamage =
          kind == CsvScanner.Kind.DAMAGE && end == to && last && !Line.isBreak(data[to - 1]);
    }
    return end < 0 ? UNKNOWN : end;
  }

  @Override
  public int passOver(byte[] data, int from, int to, boolean first, boolean last) {
    int end = scanner.nextRecord(data, from, to, last);
    // A line that does not end within the limit begins no record.
    return end < 0 && to - ~end > Limits.RECORD_BYTES ? ~(~end + 1) : end;
  }

  @Override
  public String state() {
    return ending().name();
  }

  @Override
  public Ending ending() {
    return endsInDamage ? Ending.CUT_SHORT : Ending.UNMARKED;
  }

  @Override
  public String context() {
    return context;
  }

  private int endOfGroup(byte[] data, int endOfFirst, int to, boolean last) {
    byte[] id = scanner.line().bytes(data, groupIndex);
    int end = endOfFirst;
    int at = end;
    while (at < to) {
      at = scanner.next(data, at, to, last);
      if (at < 0) {
        return at;
      }
      if (scanner.kind() == CsvScanner.Kind.RECORD) {
        if (!Arrays.equals(id, scanner.line().bytes(data, groupIndex))) {
          return end;
        }
        end = at;
      }
    }
    return last ? end : CsvScanner.UNFINISHED;
  }
}
