package dev.qastream.processor.ledger;

import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Table;
import dev.qastream.processor.ledger.Fingerprints.Difference;
import dev.qastream.processor.message.Batch;
import dev.qastream.processor.message.Events;
import dev.qastream.processor.message.Ids;
import dev.qastream.processor.message.Message;
import dev.qastream.processor.message.Message.Counts;
import dev.qastream.processor.message.Message.Recalled;
import dev.qastream.processor.message.Message.Retraction;
import dev.qastream.processor.message.Message.Sighting;
import dev.qastream.processor.message.Message.Sweep;
import dev.qastream.processor.message.Origin;
import dev.qastream.processor.message.Patch;
import dev.qastream.processor.message.Tally;
import dev.qastream.processor.message.Tally.Count;
import dev.qastream.processor.message.Versions;
import dev.qastream.processor.store.Store;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Turns snapshots into changes. It compares each record with fingerprints of what is known, counts
 * it for the receipt, and passes on only the fields that are new.
 */
public final class Ledger {
  private static final List<Field> ROW_DATES =
      List.of(Field.CREATED_AT, Field.LAST_ACTIVITY_AT, Field.CLOSED_AT);

  private final Store store;
  private final Events events;
  private final UnaryOperator<String> mask;
  private final Versions versions;
  private final Fences fences;

  /**
   * @param mask hides credentials in a comment
   */
  public Ledger(Store store, Events events, UnaryOperator<String> mask, Clock clock) {
    this.store = store;
    this.events = events;
    this.mask = mask;
    this.versions = new Versions(clock);
    this.fences = new Fences(store);
  }

  /**
   * @param threads takes messages for the next step
   * @param feedback takes messages that must come back to this ledger later
   */
  public void handle(Batch batch, Consumer<Message> threads, Consumer<Message> feedback) {
    Origin origin = batch.origin();
    var tally = new Tally();
    var dispatch = new Dispatch(origin, threads, events, versions, mask);
    fences.forget();
    for (Message message : batch.messages()) {
      if (message instanceof Sighting sighting) {
        see(origin, sighting, dispatch, tally);
      } else if (message instanceof Recalled recalled) {
        resume(recalled, dispatch);
      } else if (message instanceof Retraction retraction) {
        retract(retraction.id(), dispatch, tally);
      } else if (message instanceof Sweep sweep) {
        new Sweeper(store, fences, origin, dispatch, tally).run(sweep).ifPresent(feedback);
      } else if (message instanceof Counts counts) {
        tally.addAll(counts.tally());
      }
    }
    if (!tally.isEmpty()) {
      threads.accept(new Counts(tally));
    }
  }

  private void see(Origin origin, Sighting row, Dispatch dispatch, Tally tally) {
    byte[] key = Entry.key(row.table(), row.id());
    byte[] stored = store.get(key);
    Entry entry = stored == null ? new Entry() : Entry.unpack(stored);
    // A source that shows no date counts as no older than what is known, but revives nothing.
    boolean borrowsDate = !origin.dated() && !entry.deleted;
    var stamp =
        new Stamp(borrowsDate ? entry.seen.asOf() : origin.asOf(), origin.startedAt(), row.line());
    long asOf = borrowsDate ? entry.fields.newestDate() : rowDate(origin, row.fields());
    boolean older = stamp.isBefore(entry.seen);

    if (stored == null ? fences.refuse(origin, row, asOf) : entry.deleted && older) {
      tally.add(stored != null && row.deleted() ? Count.UNCHANGED : Count.STALE, 1);
      return;
    }
    if (row.deleted() && older) {
      tally.add(Count.STALE, 1);
      return;
    }
    boolean wasPublished = stored != null && entry.isPublished(row.table());
    if (row.deleted()) {
      countDeletion(wasPublished, tally);
      dispatch.delete(row.table(), row.id(), entry, wasPublished);
    } else {
      entry.shared |=
          wasPublished
              && (stamp.startedAt() != entry.seen.startedAt() || stamp.line() != entry.seen.line());
      boolean winsTies = !older || stamp.asOf() != entry.seen.asOf();
      update(row, entry, asOf, winsTies, wasPublished, dispatch, tally);
    }
    entry.seen = older ? entry.seen : stamp;
    store.put(key, entry.pack());
  }

  private static void update(
      Sighting row,
      Entry entry,
      long asOf,
      boolean winsTies,
      boolean wasPublished,
      Dispatch dispatch,
      Tally tally) {
    if (wasPublished && Ids.isText(row.id())) {
      // The id is a hash of the body, so another copy can differ only in layout.
      row.fields().remove(Field.BODY);
    }
    entry.deleted = false;
    Difference difference = entry.fields.merge(row.fields(), asOf, winsTies);
    dispatch.change(row, entry, difference, wasPublished);
    if (!entry.isPublished(row.table())) {
      tally.skip("part of a post that is not known yet; kept for when it arrives");
    } else if (!wasPublished) {
      tally.add(Count.CREATED, 1);
    } else if (difference.changed()) {
      tally.add(Count.UPDATED, 1);
    } else {
      tally.add(difference.overruled() ? Count.STALE : Count.UNCHANGED, 1);
    }
  }

  private static void countDeletion(boolean wasPublished, Tally tally) {
    if (wasPublished) {
      tally.add(Count.UPDATED, 1).add(Count.DELETED, 1);
    } else {
      tally.skip("deleted on the site");
    }
  }

  /** A date that was worked out from a dump is a lower bound, which a row's own dates can raise. */
  private static long rowDate(Origin origin, Patch fields) {
    long latest = origin.asOf();
    if (!origin.asOfGiven()) {
      for (Field field : ROW_DATES) {
        Long date = fields.number(field);
        if (date != null && date > latest && date <= origin.ingestedAt()) {
          latest = date;
        }
      }
    }
    return latest;
  }

  private void resume(Recalled recalled, Dispatch dispatch) {
    byte[] key = Entry.key(Table.POSTS, recalled.id());
    byte[] stored = store.get(key);
    if (stored != null) {
      Entry entry = Entry.unpack(stored);
      dispatch.finishMove(recalled, entry);
      store.put(key, entry.pack());
    }
  }

  private void retract(String id, Dispatch dispatch, Tally tally) {
    tally.add(Count.OPEN_PARTS, -1);
    byte[] key = Entry.key(Table.POSTS, id);
    byte[] stored = store.get(key);
    Entry entry = stored == null ? null : Entry.unpack(stored);
    if (entry != null && entry.isPublished(Table.POSTS) && !entry.shared) {
      dispatch.delete(Table.POSTS, id, entry, true);
      entry.seen = Stamp.NEVER;
      store.put(key, entry.pack());
      tally.add(Count.DELETED, 1);
    }
  }
}
