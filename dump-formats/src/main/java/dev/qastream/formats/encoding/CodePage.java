package dev.qastream.formats.encoding;

import dev.qastream.formats.Bytes;
import dev.qastream.formats.UnreadableException;
import java.nio.charset.Charset;

/** Tells UTF-8 from the code pages of old, where no mark or declaration does. */
final class CodePage {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  /** What Western text has between two letters, besides letters. */
  private static final String WITHIN_WORDS =
      "\u2019\u2018\u2013\u2014\u2026\u00b4\u00b7\u00a0\u00ad\u201c\u201d";

  private static final int LONGEST_WESTERN_RUN = 3;

  private CodePage() {}

  static boolean isAscii(byte[] head) {
    for (byte b : head) {
      if (b < 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * A code page seldom forms a UTF-8 sequence by chance, so a few bad bytes among good are damage.
   */
  static boolean isUtf8(byte[] head) {
    int sound = 0;
    int unsound = 0;
    int i = 0;
    while (i < head.length) {
      int length = head[i] >= 0 ? 1 : sequence(head, i);
      sound += length > 1 ? 1 : 0;
      unsound += length == 0 ? 1 : 0;
      i += Math.max(length, 1);
    }
    return unsound <= sound;
  }

  /**
   * Windows-1252, which Western spreadsheets and editors write, if the text reads well in it.
   *
   * @throws UnreadableException if it does not
   */
  static Charset guess(byte[] head) throws UnreadableException {
    String text = new String(head, WESTERN);
    int foreign = 0;
    int odd = 0;
    int firstOdd = 0;
    int run = 0;
    for (int i = 0; i < text.length(); i++) {
      boolean ascii = text.charAt(i) < 0x80;
      boolean repeat = i > 0 && text.charAt(i) == text.charAt(i - 1);
      run = ascii || text.charAt(i) == '\u00a0' ? 0 : run + (repeat ? 0 : 1);
      foreign += ascii ? 0 : 1;
      if (!ascii && (run > LONGEST_WESTERN_RUN || isOdd(text, i))) {
        firstOdd = odd++ == 0 ? i : firstOdd;
      }
    }
    if (odd * 20 > foreign) {
      throw new UnreadableException(
          ("the encoding is not UTF-8 and cannot be told: byte 0x%02X on line %d is unlikely in"
                  + " windows-1252 too; name it with --encoding, such as --encoding windows-1251")
              .formatted(head[firstOdd], 1 + Bytes.count(head, 0, firstOdd, '\n')));
    }
    return WESTERN;
  }

  private static boolean isOdd(String text, int at) {
    char c = text.charAt(at);
    if (c == '\ufffd' || at == 0 || at == text.length() - 1) {
      return c == '\ufffd';
    }
    boolean inWord =
        Character.isLetter(text.charAt(at - 1)) && Character.isLetter(text.charAt(at + 1));
    if (Character.isLetter(c)) {
      return Character.isUpperCase(c) && Character.isLowerCase(text.charAt(at - 1));
    }
    return inWord && WITHIN_WORDS.indexOf(c) < 0;
  }

  /** The length of the sequence at that index; 0 if it is none. The end may cut it off. */
  private static int sequence(byte[] head, int at) {
    int lead = head[at] & 0xff;
    int length = Integer.numberOfLeadingZeros(~lead << 24);
    if (lead < 0xc2 || lead > 0xf4) {
      return 0;
    }
    for (int i = at + 1; i < at + length; i++) {
      if (i == head.length || (head[i] & 0xc0) != 0x80) {
        return i == head.length ? i - at : 0;
      }
    }
    return length;
  }
}
