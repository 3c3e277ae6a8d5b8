package dev.qastream.console.lag;

import dev.qastream.support.offsets.Range;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalLong;

/**
 * The committed records that one group has not handled in one partition. Offsets alone cannot tell
 * them from transaction markers and aborted records, so they are read, each only once.
 */
final class PartitionBacklog {
  /** Bounds on memory and on work: what lies beyond either is estimated. */
  private static final int MAX_RUNS = 20_000;

  private static final long MAX_COUNTED = 1_000_000;

  /** The records at consecutive offsets that have one timestamp. */
  private record Run(Range offsets, long timestamp) {}

  private final Deque<Run> runs = new ArrayDeque<>();
  private Range pending;
  private long countedTo;
  private long counted;
  private long offsetsSeen;
  private long recordsSeen;
  private Instant waitingSince;

  /**
   * @param pending from the group's position to the end of what can be read
   */
  PartitionBacklog(Range pending, Instant now) {
    this.pending = pending;
    this.countedTo = pending.from();
    this.waitingSince = now;
  }

  /** Takes the group's new position and the partition's new end; returns the records handled. */
  long moveTo(Range next, Instant now) {
    if (next.from() != pending.from() || counted == 0) {
      waitingSince = now;
    }
    long handled = 0;
    if (next.from() < pending.from()) {
      runs.clear();
      counted = 0;
      countedTo = next.from();
    } else {
      handled = dropBefore(next.from()) + estimate(new Range(countedTo, next.from()));
      countedTo = Math.max(countedTo, next.from());
    }
    pending = next;
    return handled;
  }

  private long dropBefore(long position) {
    long before = counted;
    while (!runs.isEmpty() && runs.getFirst().offsets().from() < position) {
      Run run = runs.removeFirst();
      Range rest = run.offsets().startingAt(position);
      counted -= run.offsets().span() - rest.span();
      if (!rest.isEmpty()) {
        runs.addFirst(new Run(rest, run.timestamp()));
      }
    }
    return before - counted;
  }

  /** What is to be read next. Empty when all is counted, or as much as ever will be. */
  Range unread() {
    return new Range(countedTo, isFull() ? countedTo : pending.to());
  }

  /** Takes the next committed record of {@link #unread}. */
  void count(long offset, long timestamp) {
    long from = offset;
    Run last = runs.peekLast();
    if (last != null && last.offsets().to() == offset && last.timestamp() == timestamp) {
      from = runs.removeLast().offsets().from();
    }
    runs.addLast(new Run(new Range(from, offset + 1), timestamp));
    counted++;
    recordsSeen++;
    noMoreBefore(offset + 1);
  }

  /** Takes note that every committed record below an offset has been counted. */
  void noMoreBefore(long offset) {
    offsetsSeen += offset - countedTo;
    countedTo = offset;
  }

  boolean isFull() {
    return runs.size() >= MAX_RUNS || counted >= MAX_COUNTED;
  }

  /** Whether a record is known to wait. */
  boolean hasRecords() {
    return counted > 0;
  }

  boolean isExact() {
    return countedTo >= pending.to();
  }

  long records() {
    return counted + estimate(pending.startingAt(countedTo));
  }

  /** In epoch milliseconds. A record without a timestamp has no age. */
  OptionalLong oldestTimestamp() {
    return runs.stream().mapToLong(Run::timestamp).filter(timestamp -> timestamp >= 0).min();
  }

  void excuseStandstill(Instant now) {
    waitingSince = now;
  }

  /** How long the group has been seen to stand still before a waiting record. */
  Duration standstill(Instant now) {
    return Duration.between(waitingSince, now);
  }

  /** Takes unread offsets to hold the same share of records as those read so far. */
  private long estimate(Range range) {
    return Math.round(range.span() * (recordsSeen + 1.0) / (offsetsSeen + 1.0));
  }
}
