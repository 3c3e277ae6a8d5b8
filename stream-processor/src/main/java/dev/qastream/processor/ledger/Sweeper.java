package dev.qastream.processor.ledger;

import dev.qastream.processor.message.Message.Sweep;
import dev.qastream.processor.message.Origin;
import dev.qastream.processor.message.Tally;
import dev.qastream.processor.message.Tally.Count;
import dev.qastream.processor.store.Keys;
import dev.qastream.processor.store.Store;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the records that a complete dump lacks, one page of the ledger at a time: a whole site
 * would outlast a transaction and hold up every other source.
 */
final class Sweeper {
  private static final int PAGE_ENTRIES = 100_000;
  private static final int PAGE_DELETIONS = 2_000;

  private final Store store;
  private final Fences fences;
  private final Origin origin;
  private final Dispatch dispatch;
  private final Tally tally;
  private final Map<String, Entry> doomed = new LinkedHashMap<>();
  private int visited;
  private @Nullable String nextPage;

  Sweeper(Store store, Fences fences, Origin origin, Dispatch dispatch, Tally tally) {
    this.store = store;
    this.fences = fences;
    this.origin = origin;
    this.dispatch = dispatch;
    this.tally = tally;
  }

  /** Handles one page, and returns the message for the next if there is one. */
  Optional<Sweep> run(Sweep sweep) {
    if (sweep.mode() != Sweep.Mode.SURVEY) {
      fences.raise(sweep.table(), sweep.site(), origin.asOf());
    }
    if (sweep.mode() != Sweep.Mode.FENCE) {
      char kind = Entry.kind(sweep.table());
      store.scan(
          Keys.of(kind, sweep.site(), sweep.from()),
          Keys.end(kind, sweep.site()),
          (key, value) -> visit(sweep, key, value));
      doomed.forEach((id, entry) -> delete(sweep, id, entry));
    }
    if (nextPage == null) {
      tally.add(Count.OPEN_PARTS, -1);
      return Optional.empty();
    }
    return Optional.of(
        new Sweep(sweep.partition(), sweep.mode(), sweep.table(), sweep.site(), nextPage));
  }

  private boolean visit(Sweep sweep, byte[] key, byte[] value) {
    if (visited++ == PAGE_ENTRIES || doomed.size() == PAGE_DELETIONS) {
      nextPage = Keys.member(key);
      return false;
    }
    Entry entry = Entry.unpack(value);
    if (!entry.isPublished(sweep.table())) {
      return true;
    }
    if (sweep.mode() == Sweep.Mode.SURVEY) {
      tally.add(Count.SURVEYED, 1).add(Count.MISSING, isMissing(entry) ? 1 : 0);
    } else if (isMissing(entry)) {
      doomed.put(sweep.site() + "/" + Keys.member(key), entry);
    }
    return true;
  }

  /** A record with a date of its own after the dump's is newer than the dump, whoever gave it. */
  private boolean isMissing(Entry entry) {
    return entry.seen.isBefore(stamp(entry))
        && (entry.seen.asOf() == stamp(entry).asOf() || entry.fields.newestDate() <= origin.asOf());
  }

  private Stamp stamp(Entry entry) {
    return new Stamp(origin.dated() ? origin.asOf() : entry.seen.asOf(), origin.startedAt(), 0);
  }

  private void delete(Sweep sweep, String id, Entry entry) {
    dispatch.delete(sweep.table(), id, entry, true);
    entry.seen = stamp(entry);
    store.put(Entry.key(sweep.table(), id), entry.pack());
    tally.add(Count.DELETED, 1);
  }
}
