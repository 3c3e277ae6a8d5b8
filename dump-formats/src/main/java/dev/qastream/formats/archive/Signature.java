package dev.qastream.formats.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Pattern;

/** What the first bytes of a file show it to be. */
enum Signature {
  SEVEN_Z("7z\\xbc\\xaf\\x27\\x1c"),
  ZIP("PK(\\x03\\x04|\\x05\\x06)"),
  TAR(".{257}ustar(\\x00| {2}\\x00)"),
  GZIP("\\x1f\\x8b\\x08"),
  BZIP2("BZh[1-9](1AY&SY|\\x17rE8P)"),
  XZ("\\xfd7zXZ\\x00"),
  ZSTD("\\x28\\xb5\\x2f\\xfd|[\\x50-\\x5f]\\x2a\\x4d\\x18"),
  PLAIN("");

  static final int BYTES = 512;

  private final Pattern pattern;

  Signature(String pattern) {
    this.pattern = Pattern.compile(pattern, Pattern.DOTALL);
  }

  static Signature of(byte[] head) {
    String text = new String(head, 0, Math.min(head.length, BYTES), ISO_8859_1);
    for (Signature signature : values()) {
      if (signature.pattern.matcher(text).lookingAt()) {
        return signature;
      }
    }
    return PLAIN;
  }
}
