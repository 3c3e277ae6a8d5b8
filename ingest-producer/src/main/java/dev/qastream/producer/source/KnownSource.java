package dev.qastream.producer.source;

import dev.qastream.schemas.Progress;

/** A source of which something has been committed. */
public record KnownSource(String id, Progress progress, Bookmark bookmark) {
  public KnownSource(String id, Progress progress) {
    this(id, progress, Bookmark.of(progress.getResume()));
  }

  /** Whether all of its bookmark's content has been dealt with. */
  public boolean hasEnded() {
    return !SourceState.READING.isStateOf(progress);
  }
}
