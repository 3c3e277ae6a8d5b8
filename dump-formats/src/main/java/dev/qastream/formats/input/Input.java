package dev.qastream.formats.input;

import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.archive.Container;
import dev.qastream.formats.archive.Containers;
import dev.qastream.formats.archive.Member;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file or a stream, as the entries that it holds: one if it is plain or compressed, several if it
 * is an archive. For one thread at a time. Nothing is unpacked to disk.
 *
 * <pre>{@code
 * try (Input input = Input.open(path, options)) {
 *   for (Entry entry = input.next(); entry != null; entry = input.next()) {
 *     Optional<Source> source = entry.open();
 *     ...
 *     SliceReader slices = source.get().slices(Position.START, Limits.SLICE_BYTES);
 *   }
 * }
 * }</pre>
 */
public final class Input implements Closeable {
  private final Origin origin;
  private final Container container;
  private final ReadOptions options;

  private Input(Origin origin, Container container, ReadOptions options) {
    this.origin = origin;
    this.container = container;
    this.options = options;
  }

  /** Opens a file, not a folder. The exception's message names it. */
  public static Input open(Path file, ReadOptions options) throws UnreadableException {
    try {
      Container container =
          Files.isRegularFile(file)
              ? Containers.open(Files.newByteChannel(file))
              : Containers.open(new FileInputStream(file.toFile()));
      return new Input(Origin.of(file), container, options);
    } catch (IOException e) {
      throw new UnreadableException(file + ": " + Causes.describe(e), e);
    }
  }

  /** Opens a channel on that file's content, reads it from its start, and later closes it. */
  public static Input open(SeekableByteChannel content, Path file, ReadOptions options)
      throws UnreadableException {
    try {
      return new Input(Origin.of(file), Containers.open(content), options);
    } catch (IOException e) {
      throw new UnreadableException(file + ": " + Causes.describe(e), e);
    }
  }

  /** Opens a stream such as standard input, to be called {@code label}, and later closes it. */
  public static Input open(InputStream in, String label, ReadOptions options)
      throws UnreadableException {
    try {
      return new Input(new Origin(label, List.of()), Containers.open(in), options);
    } catch (IOException e) {
      throw new UnreadableException(label + ": " + Causes.describe(e), e);
    }
  }

  /**
   * The next entry, or null after the last. The one before can no longer be read.
   *
   * @throws UnreadableException if the rest of the archive is damaged
   */
  public @Nullable Entry next() throws UnreadableException {
    try {
      Member member = container.next();
      return member == null ? null : new Entry(origin, member, options);
    } catch (IOException e) {
      throw new UnreadableException(origin.label() + ": " + Causes.describe(e), e);
    }
  }

  @Override
  public void close() throws IOException {
    container.close();
  }
}
