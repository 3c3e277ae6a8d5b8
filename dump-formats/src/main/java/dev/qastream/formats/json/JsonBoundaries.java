package dev.qastream.formats.json;

import dev.qastream.formats.Ending;
import dev.qastream.formats.RecordCutter;

/** Where the records of a JSON file end, and whether its arrays do. */
final class JsonBoundaries implements RecordCutter.Boundaries {
  private final String context;
  private final JsonScanner scanner;
  private int openArrays;
  private Ending ending = Ending.UNMARKED;

  JsonBoundaries(JsonShape shape, String context, String state) {
    this.context = context;
    this.scanner = new JsonScanner(shape.envelope(), shape.opener());
    if (!state.isEmpty()) {
      String[] parts = state.split(" ");
      openArrays = Integer.parseInt(parts[0]);
      ending = Ending.valueOf(parts[1]);
    }
  }

  @Override
  public int end(byte[] data, int from, int to, boolean last) {
    int end = scanner.next(data, from, to, last);
    if (end == JsonScanner.UNFINISHED) {
      return UNKNOWN;
    }
    JsonScanner.Kind kind = scanner.kind();
    if (kind == JsonScanner.Kind.OPEN) {
      openArrays++;
    } else if (kind == JsonScanner.Kind.CLOSE && openArrays > 0) {
      openArrays--;
      ending = Ending.CLOSED;
    } else if (kind == JsonScanner.Kind.RECORD || kind == JsonScanner.Kind.DAMAGE) {
      boolean cut = kind == JsonScanner.Kind.DAMAGE && end == to && last;
      ending = cut ? Ending.CUT_SHORT : Ending.UNMARKED;
    }
    return end;
  }

  @Override
  public int passOver(byte[] data, int from, int to, boolean first, boolean last) {
    return scanner.nextRecord(data, first ? from + 1 : from, to);
  }

  @Override
  public String state() {
    return openArrays + " " + ending;
  }

  @Override
  public Ending ending() {
    return openArrays > 0 ? Ending.CUT_SHORT : ending;
  }

  @Override
  public String context() {
    return context;
  }
}
