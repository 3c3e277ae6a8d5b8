package dev.qastream.formats.encoding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.UnreadableException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a source is encoded.
 *
 * @param markBytes the length of its byte-order mark
 * @param guessed whether neither the source nor the user named it, and another might fit too
 */
public record Encoding(Charset charset, int markBytes, boolean guessed) {
  /** How much of a source tells its encoding. */
  public static final int HEAD_BYTES = 1 << 20;

  private static final int OPENING_BYTES = 512;
  private static final int TEXT_BYTES = 32;
  private static final List<Charset> MARKED =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);
  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

  /**
   * By the byte-order mark, else the user's word, else the bytes and any XML declaration.
   *
   * @throws UnreadableException for a binary file, and for a code page that cannot be told
   */
  public static Encoding of(byte[] head, @Nullable Charset given) throws UnreadableException {
    for (Charset charset : MARKED) {
      byte[] mark = "\ufeff".getBytes(charset);
      if (Arrays.equals(head, 0, Math.min(mark.length, head.length), mark, 0, mark.length)) {
        return new Encoding(charset, mark.length, false);
      }
    }
    Charset known = given != null ? given : wide(head);
    if (known != null) {
      return new Encoding(known, 0, false);
    }
    String opening = new String(head, 0, Math.min(head.length, OPENING_BYTES), ISO_8859_1);
    if (isBinary(opening)) {
      throw new UnreadableException("this is a binary file, not a dump, an export or text");
    }
    if (CodePage.isUtf8(head)) {
      // A declaration outlives a conversion to UTF-8, so it counts only where the bytes allow.
      Charset declared = CodePage.isAscii(head) ? declared(opening) : null;
      return new Encoding(declared != null ? declared : UTF_8, 0, false);
    }
    Charset declared = declared(opening);
    return declared != null
        ? new Encoding(declared, 0, false)
        : new Encoding(CodePage.guess(head), 0, true);
  }

  /** The source as UTF-8, without its byte-order mark. */
  public InputStream decode(InputStream source) throws IOException {
    source.skipNBytes(markBytes);
    return charset.equals(UTF_8) ? source : new Transcoder(source, charset);
  }

  /** UTF-16 or UTF-32 without a mark, by where the zeros of its ASCII characters fall. */
  private static @Nullable Charset wide(byte[] head) {
    int length = Math.min(head.length, OPENING_BYTES) & ~3;
    for (Charset charset : MARKED.subList(1, MARKED.size())) {
      String text = new String(head, 0, length, charset);
      long ascii = text.chars().filter(c -> c < 0x7f && !isBinary((char) c)).count();
      if (ascii > 1 && ascii > text.length() / 2) {
        return charset;
      }
    }
    return null;
  }

  /**
   * Null for ASCII, which UTF-8 includes, and for a name that the declaration's own bytes belie.
   */
  private static @Nullable Charset declared(String opening) {
    Matcher declaration = DECLARATION.matcher(opening);
    if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
      return null;
    }
    Charset charset = Charset.forName(declaration.group(1));
    boolean keepsAscii = new String("<?xml".getBytes(US_ASCII), charset).equals("<?xml");
    return keepsAscii && !charset.equals(US_ASCII) ? charset : null;
  }

  /** Text may hold a stray control character; and damage many; a binary file begins with them. */
  private static boolean isBinary(String opening) {
    long controls = opening.chars().filter(c -> isBinary((char) c)).count();
    boolean beginsAsText =
        opening.chars().limit(TEXT_BYTES).allMatch(c -> c < 0x7f && !isBinary((char) c));
    return opening.startsWith("%PDF-") || (!beginsAsText && controls > 2 + opening.length() / 32);
  }

  private static boolean isBinary(char c) {
    return c < ' ' && "\t\n\f\r\u001b".indexOf(c) < 0;
  }
}
