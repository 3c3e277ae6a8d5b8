package dev.qastream.producer.load;

import dev.qastream.formats.Formats;
import dev.qastream.formats.Slice;
import dev.qastream.formats.row.ContentId;
import dev.qastream.formats.row.Row;
import dev.qastream.producer.source.Tail;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Follows the posts at the end of a growing text file. Half an answer has another id than the whole
 * one, so those of the last tail that the longer file does not give again must be retracted.
 */
final class TailPosts {
  private final Tail last;
  private final Set<String> unconfirmed;

  TailPosts(Tail last) {
    this.last = last;
    this.unconfirmed = new LinkedHashSet<>(last.postIds());
  }

  static List<Row> parse(List<Slice> slices) {
    List<Row> rows = new ArrayList<>();
    slices.forEach(slice -> Formats.parse(slice, rows::add));
    return rows;
  }

  /** Call it with each slice before that is sent; returns the posts now known to have vanished. */
  List<String> before(Slice slice) {
    if (slice.line() > last.endLine()) {
      return vanished();
    }
    if (!unconfirmed.isEmpty()) {
      knownByContent(parse(List.of(slice))).forEach(post -> unconfirmed.remove(post.id()));
    }
    return List.of();
  }

  /** Gives up on the posts that have not come again. */
  List<String> vanished() {
    List<String> vanished = List.copyOf(unconfirmed);
    unconfirmed.clear();
    return vanished;
  }

  /** What to remember while no new tail has been sent. */
  Tail pending() {
    return new Tail(List.copyOf(unconfirmed), last.endLine(), false);
  }

  /** What to remember once these rows have been sent as the new tail. */
  Tail sent(List<Row> rows, boolean damaged) {
    List<Row.Entity> posts = knownByContent(rows);
    return new Tail(
        posts.stream().map(Row.Entity::id).toList(),
        posts.stream().mapToLong(Row.Entity::endLine).max().orElse(0),
        damaged);
  }

  private static List<Row.Entity> knownByContent(List<Row> rows) {
    return rows.stream()
        .filter(Row.Entity.class::isInstance)
        .map(Row.Entity.class::cast)
        .filter(entity -> entity.id().startsWith(ContentId.PREFIX))
        .toList();
  }
}
