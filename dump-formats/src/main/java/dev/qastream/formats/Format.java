package dev.qastream.formats;

import dev.qastream.formats.row.Row;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * An input format. The producer detects and cuts; the processor, perhaps on another machine,
 * parses. Implementations are thread-safe and are listed in {@link Formats}.
 */
public interface Format {
  /** The name in chunks and receipts. */
  String name();

  /**
   * How to read the source, or empty if it is not in this format.
   *
   * @throws UnreadableException if it is in this format but cannot be read as it stands
   */
  Optional<Layout> detect(Sample sample, ReadOptions options) throws UnreadableException;

  /**
   * A cutter for one source.
   *
   * @param context the {@linkplain Layout#context() layout's context}
   * @param state the {@linkplain Cutter#state() state} to resume from; empty at the start
   */
  Cutter cutter(String context, String state);

  /** Gives at least one row for each record, in order. Damage gives rows, never an exception. */
  void parse(Slice slice, Consumer<Row> rows);
}
