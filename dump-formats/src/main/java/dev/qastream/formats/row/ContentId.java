package dev.qastream.formats.row;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dynatrace.hash4j.hashing.HashValue128;
import com.dynatrace.hash4j.hashing.Hashing;
import java.text.Normalizer;
import java.util.HexFormat;

/** The id of a post whose source gives it none. Ids are stored: the function must never change. */
public final class ContentId {
  public static final String PREFIX = "text/";

  private ContentId() {}

  /**
   * {@code text/<hash>} of a post's parts, such as its title and body. White space and the form of
   * accented letters do not count, so a post that is wrapped or indented anew keeps its id.
   */
  public static String of(String... parts) {
    StringBuilder content = new StringBuilder();
    for (String part : parts) {
      for (int i = 0; i < part.length(); i++) {
        char c = part.charAt(i);
        if (c > ' ' && (c < 0x80 || !Character.isSpaceChar(c))) {
          content.append(c);
        }
      }
    }
    byte[] normal = Normalizer.normalize(content, Normalizer.Form.NFC).getBytes(UTF_8);
    HashValue128 hash = Hashing.xxh3_128().hashBytesTo128Bits(normal);
    HexFormat hex = HexFormat.of();
    return PREFIX
        + hex.toHexDigits(hash.getMostSignificantBits())
        + hex.toHexDigits(hash.getLeastSignificantBits());
  }
}
