package dev.qastream.producer.load;

import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.input.Entry;
import dev.qastream.formats.input.Input;
import dev.qastream.producer.files.InputFiles;
import dev.qastream.producer.files.Snapshot;
import dev.qastream.producer.send.OvertakenException;
import dev.qastream.producer.send.Pipeline;
import dev.qastream.schemas.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.common.errors.InterruptException;

/** Sends each source of a file or stream. One that is refused stops no other. Thread-safe. */
public final class Loader {
  private static final long NOTABLE_BYTES = 1L << 30;

  private final Pipeline pipeline;
  private final LoadOptions options;
  private final Consumer<Progress> listener;

  /**
   * @param listener is called when a source is begun and after each commit
   */
  public Loader(Pipeline pipeline, LoadOptions options, Consumer<Progress> listener) {
    this.pipeline = pipeline;
    this.options = options;
    this.listener = listener;
  }

  /** Loads a file or named pipe that is all there is. */
  public Loaded load(Path path) {
    if (!Files.isRegularFile(path)) {
      return new Run(path).stream(() -> Input.open(path, options.reading()));
    }
    try (Snapshot file = new Snapshot(path)) {
      return load(file, Growth.NONE);
    } catch (IOException e) {
      return Loaded.refused(InputFiles.describe(path, e));
    }
  }

  public Loaded load(InputStream stdin) {
    String label = InputFiles.STDIN.toString();
    return new Run(InputFiles.STDIN).stream(() -> Input.open(stdin, label, options.reading()));
  }

  public Loaded load(Snapshot file, Growth growth) {
    if (file.size() >= NOTABLE_BYTES) {
      pipeline.note(file.path() + ": checking whether it has been loaded before");
    }
    return new Run(file.path()).file(file, growth);
  }

  private interface Opener {
    Input open() throws UnreadableException;
  }

  private interface Step {
    Optional<Delivery> load(Entry entry) throws IOException, OvertakenException;
  }

  /** One file's outcome so far, which outlasts opening it again. */
  private final class Run {
    private final Path path;
    private final List<Delivery> deliveries = new ArrayList<>();
    private final List<String> refusals = new ArrayList<>();
    private int entriesDone;

    Run(Path path) {
      this.path = path;
    }

    Loaded stream(Opener opener) {
      try {
        loadEntries(opener, entry -> loaderOf(entry).fromStream());
      } catch (OvertakenException e) {
        refusals.add(String.valueOf(e.getMessage()));
      }
      return new Loaded(deliveries, refusals);
    }

    Loaded file(Snapshot file, Growth growth) {
      while (true) {
        pipeline.sources().catchUp();
        try {
          loadEntries(
              () -> Input.open(file.content(), path, options.reading()),
              // To go on in a packed file it must be unpacked from its start, so that waits.
              entry ->
                  growth == Growth.LIKELY && entry.packed()
                      ? Optional.empty()
                      : loaderOf(entry).fromFile(file, entriesDone, growth));
          return new Loaded(deliveries, refusals);
        } catch (OvertakenException e) {
          // The entry is opened again, to go on from where the other producer left it.
        }
      }
    }

    private void loadEntries(Opener opener, Step step) throws OvertakenException {
      try (Input input = opener.open()) {
        int place = 0;
        for (Entry entry = input.next(); entry != null; entry = input.next()) {
          if (place++ == entriesDone) {
            loadEntry(entry, step);
            entriesDone++;
          }
        }
      } catch (IOException e) {
        refuse(e);
      }
    }

    private void loadEntry(Entry entry, Step step) throws OvertakenException {
      try {
        step.load(entry).ifPresent(deliveries::add);
      } catch (IOException e) {
        refuse(e);
      }
    }

    private void refuse(IOException failure) {
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptException("stopped while reading " + path);
      }
      refusals.add(
          failure instanceof UnreadableException
              ? String.valueOf(failure.getMessage())
              : InputFiles.describe(path, failure));
    }

    private EntryLoader loaderOf(Entry entry) {
      return new EntryLoader(pipeline, options, listener, entry);
    }
  }
}
