package dev.qastream.cli.parse;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.Slice;
import dev.qastream.formats.input.Entry;
import dev.qastream.formats.input.Input;
import dev.qastream.formats.input.Position;
import dev.qastream.formats.input.SliceReader;
import dev.qastream.formats.input.Source;
import dev.qastream.formats.row.Table;
import dev.qastream.processor.EnrichSettings;
import dev.qastream.processor.enrich.Enricher;
import dev.qastream.processor.local.LocalPipeline;
import dev.qastream.processor.message.Ids;
import dev.qastream.processor.message.Tally;
import dev.qastream.processor.message.Tally.Count;
import dev.qastream.producer.ReadSettings;
import dev.qastream.producer.files.InputFiles;
import dev.qastream.schemas.Chunk;
import dev.qastream.schemas.ChunkKind;
import dev.qastream.schemas.DeadLetter;
import dev.qastream.support.ExitCode;
import dev.qastream.support.settings.GeneralSettings;
import dev.qastream.support.settings.Settings;
import dev.qastream.support.terminal.SafeText;
import dev.qastream.support.terminal.Terminal;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Feeds files to a {@link LocalPipeline}: posts go to stdout, and what went wrong to stderr. */
public final class FileParser implements AutoCloseable {
  private static final long MOST_MEMORY = 128 << 20;

  private final Settings settings;
  private final ReadOptions options;
  private final Terminal terminal;
  private final LocalPipeline pipeline;
  private long sources;
  private long posts;
  private boolean refused;
  private boolean incomplete;

  public FileParser(Settings settings, Terminal terminal, Clock clock) {
    this.settings = settings;
    this.options = ReadSettings.options(settings);
    this.terminal = terminal;
    this.pipeline =
        new LocalPipeline(
            new Enricher(settings.get(EnrichSettings.MASK_SECRETS)),
            Math.min(MOST_MEMORY, Runtime.getRuntime().maxMemory() / 4),
            this::print,
            this::report,
            clock);
  }

  /** Returns the exit code. */
  public int parse(List<Path> paths, CompletableFuture<?> stop) {
    var files = new InputFiles(settings.get(GeneralSettings.HOME));
    for (Path path : paths) {
      for (Path file : files.list(path, this::refuse)) {
        readFile(file, stop);
      }
    }
    if (stop.isDone()) {
      return ExitCode.FAILED;
    }
    Tally total = pipeline.finish();
    terminal.flush();
    summarise(total);
    if (refused) {
      return ExitCode.FAILED;
    }
    return incomplete ? ExitCode.REJECTED_RECORDS : ExitCode.DONE;
  }

  private void readFile(Path file, CompletableFuture<?> stop) {
    long before = sources;
    try (Input input =
        file.equals(InputFiles.STDIN)
            ? Input.open(System.in, "-", options)
            : Input.open(file, options)) {
      for (Entry entry = input.next(); entry != null && !stop.isDone(); entry = input.next()) {
        readEntry(entry, stop);
        if (stop.isDone()) {
          return; // The entry may still be being read ahead.
        }
      }
    } catch (IOException e) {
      terminal.note(String.valueOf(e.getMessage()));
      incomplete = true;
      refused |= sources == before;
    }
  }

  private void readEntry(Entry entry, CompletableFuture<?> stop) {
    try {
      Optional<Source> source = entry.open();
      Table table = source.map(Source::table).orElse(null);
      if (table == Table.POSTS || table == Table.LINKS) {
        readSource(entry, source.get(), stop);
      }
    } catch (IOException e) {
      refuse(String.valueOf(e.getMessage()));
    }
  }

  private void readSource(Entry entry, Source source, CompletableFuture<?> stop)
      throws IOException {
    String site =
        settings.get(ReadSettings.SITE).orElse(requireNonNullElse(entry.site(), Ids.UNKNOWN_SITE));
    if (source.note() != null) {
      terminal.note(entry.file() + ": " + source.note());
    }
    Chunk.Builder chunk =
        Chunk.newBuilder()
            .setKind(ChunkKind.data)
            .setSourceId("" + ++sources)
            .setFile(entry.file())
            .setSite(site)
            .setTable(source.table().label())
            .setAsOf(source.asOf())
            .setStartedAt(Instant.ofEpochMilli(sources));
    SliceReader slices =
        source.slices(Position.START, Math.toIntExact(settings.get(ReadSettings.CHUNK_SIZE)));
    ReadAhead ahead = new ReadAhead(slices);
    for (Slice slice = ahead.next(); slice != null; slice = ahead.next()) {
      if (stop.isDone()) {
        return;
      }
      pipeline.accept(
          chunk
              .setFormat(slice.format())
              .setContext(slice.context())
              .setLine(slice.line())
              .setData(ByteBuffer.wrap(slice.data()))
              .setFault(slice.fault())
              .build());
    }
    if (slices.problem() != null) {
      terminal.note(entry.file() + ": " + slices.problem());
      incomplete = true;
    }
  }

  private void print(byte[] line) {
    posts++;
    if (terminal.traits().outIsTerminal()) {
      terminal.println(SafeText.line(new String(line, 0, line.length - 1, UTF_8)));
    } else {
      terminal.write(line);
    }
  }

  private void report(DeadLetter letter) {
    terminal.note(letter.getFile() + ":" + letter.getLine() + ": rejected: " + letter.getReason());
    incomplete = true;
  }

  private void refuse(String problem) {
    terminal.note(problem);
    refused = true;
  }

  private void summarise(Tally total) {
    if (sources == 0) {
      if (!refused) {
        terminal.note("no posts: the input is empty or holds only other tables");
      }
      return;
    }
    terminal.note(
        String.format(
            Locale.ROOT,
            "%,d posts; %,d rows skipped, %,d rejected; %,d credentials masked",
            posts,
            total.get(Count.SKIPPED),
            total.get(Count.REJECTED),
            total.get(Count.MASKED_SECRETS)));
    total
        .skipReasons()
        .forEach(
            (reason, rows) ->
                terminal.note(String.format(Locale.ROOT, "  skipped %,d: %s", rows, reason)));
  }

  @Override
  public void close() {
    pipeline.close();
  }
}
