package dev.qastream.formats.xml;

import dev.qastream.formats.Bytes;
import dev.qastream.formats.Limits;
import java.util.Arrays;

/**
 * Splits XML into rows, damage and filler. An XML parser stops at the first fault and wants the
 * whole document; this finds the next row after a fault, and can begin between any two rows.
 */
final class XmlScanner {
  enum Kind {
    ROW,
    /** A whole element of another name than the rows'. */
    OTHER,
    DAMAGE,
    ROOT_START,
    ROOT_END,
    FILLER
  }

  static final int UNFINISHED = Tag.UNFINISHED;

  private static final int LONGEST_INDENT = 256;

  private final String row;
  private final String root;
  private final Tag tag = new Tag();
  private final Spans values = new Spans();
  private final Spans childAttributes = new Spans();
  private final int[] openNames = new int[2 * (Limits.NESTING + 1)];
  private Kind kind = Kind.FILLER;
  private String fault = "";
  private int attributeCount;

  XmlScanner(String row, String root) {
    this.row = row;
    this.root = root;
  }

  /**
   * Reads the item at {@code from} and returns its end, or {@link #UNFINISHED}.
   *
   * @param last whether the data ends at {@code to} for good
   */
  int next(byte[] data, int from, int to, boolean last) {
    kind = Kind.FILLER;
    if (Bytes.isSpace(data[from])) {
      return Bytes.skipSpace(data, from, to);
    }
    if (Bytes.startsWithByteOrderMark(data, from, to)) {
      return from + 3; // The byte-order mark of a file that was appended to another.
    }
    fault = "the row is not well-formed XML";
    int end = item(data, from, to);
    if (end >= 0 || (end == UNFINISHED && !last)) {
      return end;
    }
    kind = Kind.DAMAGE;
    int resume = nextRow(data, from + 1, to);
    if (resume < 0 && end == UNFINISHED) {
      fault = "the row is cut short";
    }
    return resume >= 0 ? resume : last ? to : UNFINISHED;
  }

  /** Where the next row or the root's end tag begins; else {@code ~index} to search on from. */
  int nextRow(byte[] data, int from, int to) {
    for (int i = Bytes.find(data, from, to, '<'); i < to; i = Bytes.find(data, i + 1, to, '<')) {
      boolean closes = i + 1 < to && data[i + 1] == '/';
      int name = i + (closes ? 2 : 1);
      String wanted = closes ? root : row;
      if (name + wanted.length() >= to) {
        return ~i;
      }
      if (Tag.nameAt(data, name, to, wanted)) {
        int content = name + wanted.length() + 1;
        if (closes || data[content - 1] != '>') {
          return i;
        }
        // A bare start tag that is empty, or holds another, is part of the same damage.
        int next = Bytes.skipSpace(data, content, Math.min(to, content + LONGEST_INDENT));
        if (next + row.length() + 2 >= to) {
          return ~i;
        }
        if (data[next] != '<' || (data[next + 1] != '/' && !Tag.nameAt(data, next + 1, to, row))) {
          return i;
        }
      }
    }
    return ~to;
  }

  Kind kind() {
    return kind;
  }

  /** What is wrong with the damage. */
  String fault() {
    return fault;
  }

  /** The attributes of the element, then its children. */
  Spans values() {
    return values;
  }

  int attributeCount() {
    return attributeCount;
  }

  /**
   * Reads the markup or element at {@code from}; returns its end or one of {@link Tag}'s constants.
   */
  int item(byte[] data, int from, int to) {
    if (data[from] != '<') {
      fault = "there is text outside any row";
      return Tag.MALFORMED;
    }
    if (Markup.begins(data, from, to)) {
      return Markup.end(data, from, to);
    }
    values.clear();
    int end = tag.read(data, from, to, values);
    if (end < 0) {
      return end;
    }
    attributeCount = values.size();
    if (tag.named(data, root)) {
      kind = tag.closes() || tag.empty() ? Kind.ROOT_END : Kind.ROOT_START;
    } else if (!tag.closes()) {
      kind = tag.named(data, row) ? Kind.ROW : Kind.OTHER;
      return tag.empty() ? end : content(data, end, to);
    }
    return end;
  }

  /** Reads up to the end tag of the element whose start tag has just been read. */
  private int content(byte[] data, int from, int to) {
    Child child = new Child();
    int depth = 0;
    open(depth);
    int at = from;
    while (depth >= 0) {
      int start = Bytes.find(data, at, to, '<');
      boolean markup = Markup.begins(data, start, to);
      childAttributes.clear();
      at = markup ? Markup.end(data, start, to) : tag.read(data, start, to, childAttributes);
      if (at < 0) {
        return at;
      } else if (markup) {
        continue;
      }
      boolean nestedRow = !tag.closes() && tag.named(data, row);
      if (nestedRow && kind == Kind.OTHER) {
        kind = Kind.FILLER;
        return from;
      }
      if ((nestedRow && tag.empty()) || (tag.closes() && !closesOpen(data, depth))) {
        fault = "an element of the row is not closed";
        return Tag.MALFORMED;
      }
      if (tag.closes()) {
        if (depth-- == 1) {
          values.add(child.nameStart, child.nameEnd, child.valueStart, start);
        }
      } else if (!tag.empty()) {
        if (depth == Limits.NESTING) {
          fault = "elements nest deeper than the limit of " + Limits.NESTING;
          return Tag.MALFORMED;
        }
        open(++depth);
        if (depth == 1) {
          child.begin(data, at);
        }
      }
    }
    return at;
  }

  private void open(int depth) {
    openNames[2 * depth] = tag.nameStart();
    openNames[2 * depth + 1] = tag.nameEnd();
  }

  private boolean closesOpen(byte[] data, int depth) {
    int start = openNames[2 * depth];
    int end = openNames[2 * depth + 1];
    return Arrays.equals(data, start, end, data, tag.nameStart(), tag.nameEnd());
  }

  /** The open child of a row: {@code <Id>}, or {@code <field name="Id">} as MySQL writes it. */
  private final class Child {
    private int nameStart;
    private int nameEnd;
    private int valueStart;

    void begin(byte[] data, int at) {
      boolean field = childAttributes.size() > 0 && childAttributes.name(data, 0).equals("name");
      nameStart = field ? childAttributes.valueStart(0) : tag.nameStart();
      nameEnd = field ? childAttributes.valueEnd(0) : tag.nameEnd();
      valueStart = at;
    }
  }
}
