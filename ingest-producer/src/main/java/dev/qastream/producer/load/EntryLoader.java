package dev.qastream.producer.load;

import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.input.Entry;
import dev.qastream.formats.input.Position;
import dev.qastream.formats.input.SliceReader;
import dev.qastream.formats.input.Source;
import dev.qastream.producer.files.Fingerprint;
import dev.qastream.producer.files.Snapshot;
import dev.qastream.producer.send.Chunks;
import dev.qastream.producer.send.Claim;
import dev.qastream.producer.send.OvertakenException;
import dev.qastream.producer.send.Pipeline;
import dev.qastream.producer.send.SourceLog;
import dev.qastream.producer.source.Bookmark;
import dev.qastream.producer.source.Identity;
import dev.qastream.producer.source.KnownSource;
import dev.qastream.producer.source.SourceState;
import dev.qastream.producer.source.Tail;
import dev.qastream.schemas.Progress;
import dev.qastream.schemas.Receipt;
import dev.qastream.schemas.SourceEvent;
import java.io.IOException;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Loads one entry of a file or stream: finds out which source it is, claims that, and sends it. */
final class EntryLoader {
  private final Pipeline pipeline;
  private final SourceLog log;
  private final LoadOptions options;
  private final Consumer<Progress> listener;
  private final Entry entry;
  private final Instant began;

  EntryLoader(Pipeline pipeline, LoadOptions options, Consumer<Progress> listener, Entry entry) {
    this.pipeline = pipeline;
    this.log = pipeline.sources();
    this.options = options;
    this.listener = listener;
    this.entry = entry;
    this.began = now();
  }

  /** Empty for an entry that holds no table of use. */
  Optional<Delivery> fromStream() throws IOException, OvertakenException {
    Source source = open();
    if (source == null) {
      return Optional.empty();
    }
    try (Claim claim = pipeline.claim(Identity.randomId())) {
      Bookmark start = beginning(source, "", "", new Fingerprint(0, ""));
      return delivered(claim, transfer(claim, source, start).fromStream(), null);
    }
  }

  /** Empty for an entry that holds no table of use. A copy is not even unpacked. */
  Optional<Delivery> fromFile(Snapshot file, int placeInArchive, Growth growth)
      throws IOException, OvertakenException {
    var identity = new Identity(file, options.recipe(entry, placeInArchive));
    Source source = null;
    while (true) {
      KnownSource known = options.reread() ? null : identity.findIn(log.all()).orElse(null);
      if (known != null && identity.isCopyOf(known)) {
        return Optional.of(new Delivery(entry.file(), known, true, null, began));
      }
      source = source == null ? open() : source;
      if (source == null) {
        return Optional.empty();
      }
      known = known != null && canGoOn(known, source) ? known : null;
      String id =
          known != null ? known.id() : identity.newId(taken -> log.source(taken).isPresent());
      try (Claim claim = pipeline.claim(id)) {
        // Otherwise the source moved before it was ours, and the choice is made again.
        if (Objects.equals(claim.progress(), known == null ? null : known.progress())) {
          Bookmark start =
              known == null
                  ? beginning(source, identity.recipe(), identity.path(), identity.content())
                  : known.bookmark().in(identity.path(), identity.content());
          Receipt earlier = growth == Growth.NONE ? reportedBefore(known) : null;
          return delivered(claim, transfer(claim, source, start).fromFile(file, growth), earlier);
        }
      }
    }
  }

  private @Nullable Source open() throws UnreadableException {
    Source source = entry.open().orElse(null);
    if (source != null && source.needsSite() && options.site() == null && entry.site() == null) {
      throw new UnreadableException(
          entry.file()
              + ": no site is named in its path, and ids mean nothing without one; give --site"
              + " HOST, such as --site stackoverflow.com, or put it in a folder of that name");
    }
    return source;
  }

  /** The beginning of a file may have looked like something else than the whole does. */
  private boolean canGoOn(KnownSource known, Source source) {
    return known.progress().getFormat().equals(source.format())
        && known.progress().getTable().equals(source.table().label())
        && !Identity.overtakesAnother(known, asOf(source), log.all());
  }

  private @Nullable Receipt reportedBefore(@Nullable KnownSource known) {
    return known != null && known.hasEnded()
        ? log.receipt(known.id()).map(SourceEvent::getReceipt).orElse(null)
        : null;
  }

  private Bookmark beginning(Source source, String recipe, String path, Fingerprint content) {
    return new Bookmark(recipe, path, content, Position.START, Tail.NONE, asOf(source));
  }

  private Transfer transfer(Claim claim, Source source, Bookmark start) throws IOException {
    Progress before = claim.progress();
    if (before == null && source.note() != null) {
      pipeline.note(entry.file() + ": " + source.note());
    }
    Progress progress =
        Progress.newBuilder()
            .setFile(entry.file())
            .setSite(options.siteOf(entry))
            .setTable(source.table().label())
            .setFormat(source.format())
            .setState(SourceState.READING.label())
            .setChunks(before == null ? 0 : before.getChunks())
            .setBytesRead(before == null ? 0 : before.getBytesRead())
            .setBytesTotal(entry.bytesTotal().stream().boxed().findAny().orElse(null))
            .setResume(start.toMap())
            .setAsOf(asOf(source))
            .setStartedAt(before == null ? now() : before.getStartedAt())
            .build();
    listener.accept(progress);
    SliceReader slices = source.slices(start.position(), options.chunkBytes());
    var chunks = new Chunks(claim.id(), progress, options.asOf() != null);
    return new Transfer(claim, chunks, entry, slices, listener);
  }

  private Optional<Delivery> delivered(Claim claim, Progress progress, @Nullable Receipt earlier) {
    var source = new KnownSource(claim.id(), progress);
    return Optional.of(new Delivery(entry.file(), source, false, earlier, began));
  }

  private @Nullable Instant asOf(Source source) {
    return options.asOf() != null ? options.asOf() : source.asOf();
  }

  private Instant now() {
    return pipeline.context().clock().instant();
  }
}
