package dev.qastream.formats.xml;

import dev.qastream.formats.Ending;
import dev.qastream.formats.RecordCutter;

/** Where the rows of an XML file end, and whether its root element does. */
final class XmlBoundaries implements RecordCutter.Boundaries {
  private final XmlShape shape;
  private final XmlScanner scanner;
  private Ending ending;

  XmlBoundaries(XmlShape shape, String state) {
    this.shape = shape;
    this.scanner = new XmlScanner(shape.row(), shape.root());
    this.ending = state.isEmpty() ? Ending.UNMARKED : Ending.valueOf(state);
  }

  @Override
  public int end(byte[] data, int from, int to, boolean last) {
    int end = scanner.next(data, from, to, last);
    if (end == XmlScanner.UNFINISHED) {
      return UNKNOWN;
    }
    boolean inRoot = !shape.root().isEmpty() && ending == Ending.CUT_SHORT;
    ending =
        switch (scanner.kind()) {
          case ROOT_START -> Ending.CUT_SHORT;
          case ROOT_END -> Ending.CLOSED;
          case ROW -> inRoot ? Ending.CUT_SHORT : Ending.UNMARKED;
          case DAMAGE -> end == to && ending == Ending.UNMARKED ? Ending.CUT_SHORT : ending;
          case OTHER, FILLER -> ending;
        };
    return end;
  }

  @Override
  public int passOver(byte[] data, int from, int to, boolean first, boolean last) {
    return scanner.nextRow(data, first ? from + 1 : from, to);
  }

  @Override
  public String state() {
    return ending.name();
  }

  @Override
  public Ending ending() {
    return ending;
  }

  @Override
  public String context() {
    return shape.context();
  }
}
