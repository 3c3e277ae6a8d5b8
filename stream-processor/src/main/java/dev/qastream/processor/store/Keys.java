package dev.qastream.processor.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Store keys: a letter for the kind of entry, a group and a member. The group's length comes first,
 * so that no group is a prefix of another and rising ids give rising keys.
 */
public final class Keys {
  private Keys() {}

  public static byte[] of(char kind, String group, String member) {
    byte[] groupBytes = group.getBytes(UTF_8);
    byte[] memberBytes = member.getBytes(UTF_8);
    return ByteBuffer.allocate(3 + groupBytes.length + memberBytes.length)
        .put((byte) kind)
        .putShort((short) groupBytes.length)
        .put(groupBytes)
        .put(memberBytes)
        .array();
  }

  /** A key above every member of the group and below every later group. UTF-8 never holds 0xFF. */
  public static byte[] end(char kind, String group) {
    byte[] start = of(kind, group, "");
    byte[] end = Arrays.copyOf(start, start.length + 1);
    end[start.length] = (byte) 0xFF;
    return end;
  }

  public static String member(byte[] key) {
    int start = 3 + ByteBuffer.wrap(key).getShort(1);
    return new String(key, start, key.length - start, UTF_8);
  }
}
