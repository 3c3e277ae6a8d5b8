package dev.qastream.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.Bytes;
import dev.qastream.formats.Utf8;
import dev.qastream.formats.cell.BadValueException;

/** Decodes values. Only XML's five entities and character references are known. */
final class XmlText {
  private static final int LONGEST_REFERENCE = 32;

  private byte[] out = new byte[8 << 10];
  private int size;

  /** A line break that an editor left in the value is kept, where XML would make it a space. */
  String attribute(byte[] data, int from, int to) throws BadValueException {
    if (Bytes.find(data, from, to, '&', '\r') == to) {
      return checked(data, from, to);
    }
    begin(to - from);
    append(data, from, to);
    return checked(out, 0, size);
  }

  /**
   * The content of an element.
   *
   * @param keepTags whether elements within it are its HTML, or merely part its words
   */
  String content(byte[] data, int from, int to, boolean keepTags) throws BadValueException {
    begin(to - from);
    Tag tag = new Tag();
    boolean html = false;
    int at = from;
    while (at < to) {
      int start = Bytes.find(data, at, to, '<');
      if (html) {
        copy(data, at, start);
      } else {
        append(data, at, start);
      }
      if (start == to) {
        break;
      }
      boolean markup = Markup.begins(data, start, to);
      at = markup ? Markup.end(data, start, to) : tag.read(data, start, to, new Spans());
      if (Bytes.startsWith(data, start, to, Markup.CDATA)) {
        copy(data, start + Markup.CDATA.length(), at - Markup.CDATA_END.length());
      } else if (!markup && keepTags) {
        html = true;
        copy(data, start, at);
      } else if (!markup) {
        out[size++] = ' ';
      }
    }
    return checked(out, 0, size);
  }

  /** No reference is shorter than the bytes it stands for. */
  private void begin(int length) {
    out = out.length < length ? new byte[2 * length] : out;
    size = 0;
  }

  private void append(byte[] data, int from, int to) throws BadValueException {
    int at = from;
    while (at < to) {
      int stop = Bytes.find(data, at, to, '&', '\r');
      copy(data, at, stop);
      if (stop == to) {
        return;
      } else if (data[stop] == '&') {
        at = reference(data, stop, to);
      } else {
        out[size++] = '\n';
        at = stop + (stop + 1 < to && data[stop + 1] == '\n' ? 2 : 1);
      }
    }
  }

  private void copy(byte[] data, int from, int to) {
    System.arraycopy(data, from, out, size, to - from);
    size += to - from;
  }

  private int reference(byte[] data, int from, int to) throws BadValueException {
    int limit = Math.min(to, from + LONGEST_REFERENCE);
    int end = Bytes.find(data, from, limit, ';');
    int character = end == limit ? -1 : character(data, from + 1, end);
    if (character < 0) {
      String text = new String(data, from, Math.min(end + 1, limit) - from, UTF_8);
      throw new BadValueException(
          BadValueException.quote(text)
              + " is no character reference, and entities of a DTD are never resolved");
    }
    if (character < 0x80) {
      out[size++] = (byte) character;
    } else if (Character.isBmpCodePoint(character) && Character.isSurrogate((char) character)) {
      return surrogates((char) character, data, end + 1, to);
    } else {
      put(character);
    }
    return end + 1;
  }

  /** Some writers escape each half of a character beyond 16 bits by itself. */
  private int surrogates(char high, byte[] data, int from, int to) {
    int limit = Math.min(to, from + LONGEST_REFERENCE);
    int end = Bytes.find(data, from, limit, ';');
    int low = end < limit && data[from] == '&' ? character(data, from + 1, end) : -1;
    if (Character.isBmpCodePoint(low) && Character.isSurrogatePair(high, (char) low)) {
      put(Character.toCodePoint(high, (char) low));
      return end + 1;
    }
    put('\ufffd');
    return from;
  }

  private void put(int character) {
    byte[] bytes = Character.toString(character).getBytes(UTF_8);
    copy(bytes, 0, bytes.length);
  }

  /** What stands between an ampersand and its semicolon; -1 if it means nothing. */
  private static int character(byte[] data, int from, int to) {
    int length = to - from;
    if (length == 2 && data[from + 1] == 't' && (data[from] == 'l' || data[from] == 'g')) {
      return data[from] == 'l' ? '<' : '>';
    } else if (data[from] == '#') {
      return number(data, from + 1, to);
    } else if (length == 4 && Bytes.startsWith(data, from, to, "quot")) {
      return '"';
    } else if (length == 3 && Bytes.startsWith(data, from, to, "amp")) {
      return '&';
    }
    return length == 4 && Bytes.startsWith(data, from, to, "apos") ? '\'' : -1;
  }

  private static int number(byte[] data, int from, int to) {
    boolean hex = data[from] == 'x' || data[from] == 'X';
    int radix = hex ? 16 : 10;
    int first = from + (hex ? 1 : 0);
    int value = first == to ? -1 : 0;
    for (int i = first; i < to; i++) {
      int digit = Character.digit(data[i], radix);
      value = value * radix + digit;
      if (digit < 0 || value > Character.MAX_CODE_POINT) {
        return -1;
      }
    }
    return value;
  }

  private static String checked(byte[] data, int from, int to) throws BadValueException {
    String text = Utf8.decode(data, from, to);
    if (text == null) {
      throw new BadValueException(Utf8.INVALID);
    }
    return text;
  }
}
