package dev.qastream.formats.archive;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One file's worth of bytes in a container. An unknown number is -1.
 *
 * @param name the path in the archive; null if the container is the file itself
 * @param compressedRead how much of {@code compressedSize} has been read, if that is the only size
 */
public record Member(
    @Nullable String name,
    boolean packed,
    long size,
    long crc,
    long compressedSize,
    @Nullable LongSupplier compressedRead,
    Content content) {

  /** Opens the unpacked bytes, which the container closes. */
  public interface Content {
    InputStream open() throws IOException;
  }

  static Member inArchive(String name, long size, long crc, Content content) {
    return new Member(name, true, size, crc, -1, null, content);
  }
}
