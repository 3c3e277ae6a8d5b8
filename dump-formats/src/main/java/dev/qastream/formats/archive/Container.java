package dev.qastream.formats.archive;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** An archive, or a file that holds only itself. */
public interface Container extends Closeable {
  /** The next regular file, or null after the last. The one before can no longer be read. */
  @Nullable Member next() throws IOException;
}
