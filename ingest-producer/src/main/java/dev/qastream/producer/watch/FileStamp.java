package dev.qastream.producer.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the file system says of a file. It only tells when to look at the content again.
 *
 * @param touched when its inode changed, which a copy that keeps the old date cannot hide
 */
record FileStamp(long size, Instant modified, @Nullable Object key, @Nullable Object touched) {
  private static final String BASIC = "size,lastModifiedTime,fileKey,isRegularFile";

  /** Empty if there is no regular file. */
  static Optional<FileStamp> of(Path file) {
    boolean unix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
    try {
      Map<String, Object> read = Files.readAttributes(file, unix ? "unix:ctime," + BASIC : BASIC);
      return Boolean.TRUE.equals(read.get("isRegularFile"))
              && read.get("size") instanceof Long size
              && read.get("lastModifiedTime") instanceof FileTime time
          ? Optional.of(
              new FileStamp(size, time.toInstant(), read.get("fileKey"), read.get("ctime")))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  boolean grewFrom(FileStamp earlier) {
    return Objects.equals(key, earlier.key) && size > earlier.size;
  }
}
