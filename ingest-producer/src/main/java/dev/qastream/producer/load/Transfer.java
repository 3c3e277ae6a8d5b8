package dev.qastream.producer.load;

import static dev.qastream.producer.source.SourceState.FAILED;
import static dev.qastream.producer.source.SourceState.READ;
import static dev.qastream.producer.source.SourceState.READING;

import dev.qastream.formats.Slice;
import dev.qastream.formats.input.Entry;
import dev.qastream.formats.input.Position;
import dev.qastream.formats.input.SliceReader;
import dev.qastream.formats.row.Row;
import dev.qastream.producer.files.Snapshot;
import dev.qastream.producer.send.Chunks;
import dev.qastream.producer.send.Claim;
import dev.qastream.producer.send.OvertakenException;
import dev.qastream.producer.source.Bookmark;
import dev.qastream.producer.source.SourceState;
import dev.qastream.producer.source.Tail;
import dev.qastream.schemas.ChunkKind;
import dev.qastream.schemas.Progress;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Sends one source from its bookmark to its present end. */
final class Transfer {
  private final Claim claim;
  private final Chunks chunks;
  private final Entry entry;
  private final SliceReader slices;
  private final Consumer<Progress> listener;
  private final Bookmark start;
  private final TailPosts tailPosts;
  private Position position;

  /** The progress in {@code chunks} describes the source and holds its bookmark. */
  Transfer(
      Claim claim, Chunks chunks, Entry entry, SliceReader slices, Consumer<Progress> listener) {
    this.claim = claim;
    this.chunks = chunks;
    this.entry = entry;
    this.slices = slices;
    this.listener = listener;
    start = Bookmark.of(chunks.source().getResume());
    tailPosts = new TailPosts(start.tail());
    position = start.position();
  }

  /** A stream may block at any read, so no chunk waits for the next. */
  Progress fromStream() throws OvertakenException {
    for (Slice slice = slices.next(false); slice != null; slice = slices.next(false)) {
      add(slice);
      commit(READING, null, Tail.NONE);
    }
    return finish(Tail.NONE);
  }

  Progress fromFile(Snapshot file, Growth growth) throws IOException, OvertakenException {
    for (Slice slice = slices.next(true); slice != null; slice = slices.next(true)) {
      file.checkReads();
      add(slice);
      position = slices.position();
      if (claim.isFull()) {
        commit(READING, null, tailPosts.pending());
      }
    }
    List<Slice> tail = new ArrayList<>();
    for (Slice slice = slices.next(false); slice != null; slice = slices.next(false)) {
      tail.add(slice);
    }
    file.checkReads();
    List<Row> rows = TailPosts.parse(tail);
    boolean damaged =
        slices.problem() != null || rows.stream().anyMatch(Row.Rejected.class::isInstance);
    if (damaged && growth != Growth.NONE) {
      return awaitRest();
    }
    if (growth == Growth.LIKELY && !tail.isEmpty()) {
      return commit(READING, null, tailPosts.pending());
    }
    tail.forEach(this::add);
    retract(tailPosts.vanished());
    return finish(tailPosts.sent(rows, damaged));
  }

  /** An archive that breaks off is as likely corrupt as unfinished; it too goes on if it grows. */
  private Progress awaitRest() throws OvertakenException {
    String problem = slices.problem();
    if (entry.packed() && problem != null) {
      return commit(FAILED, problem, tailPosts.pending());
    }
    return commit(READING, "it ends unfinished; waiting for the rest", tailPosts.pending());
  }

  private Progress finish(Tail tail) throws OvertakenException {
    String problem = slices.problem();
    if (problem == null && entry.official() && chunks.source().getAsOf() != null) {
      claim.add(chunks.of(ChunkKind.fence).build());
    }
    return commit(problem == null ? READ : FAILED, problem, tail);
  }

  private void add(Slice slice) {
    retract(tailPosts.before(slice));
    claim.add(chunks.data(slice));
  }

  private void retract(List<String> postIds) {
    if (!postIds.isEmpty()) {
      claim.add(chunks.of(ChunkKind.retract).setPostIds(postIds).build());
    }
  }

  private Progress commit(SourceState state, @Nullable String problem, Tail tail)
      throws OvertakenException {
    Long total = chunks.source().getBytesTotal();
    Progress progress =
        claim.commit(
            Progress.newBuilder(chunks.source())
                .setState(state.label())
                .setProblem(problem)
                .setBytesRead(state == READ && total != null ? total : slices.bytesRead())
                .setResume(start.movedTo(position, tail).toMap()));
    listener.accept(progress);
    return progress;
  }
}
