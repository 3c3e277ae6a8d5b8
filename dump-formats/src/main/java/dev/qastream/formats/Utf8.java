package dev.qastream.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import org.jspecify.annotations.Nullable;

/** Decodes UTF-8 without hiding damage behind replacement characters. */
public final class Utf8 {
  public static final String INVALID =
      "the record holds bytes that are not valid in the file's encoding; if the file is sound,"
          + " name its encoding with --encoding";

  private Utf8() {}

  /** Null if the bytes are not UTF-8. */
  public static @Nullable String decode(byte[] data, int from, int to) {
    String text = new String(data, from, to - from, UTF_8);
    if (text.indexOf('\ufffd') < 0) {
      return text;
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(data, from, to - from)).toString();
    } catch (CharacterCodingException e) {
      return null;
    }
  }
}
