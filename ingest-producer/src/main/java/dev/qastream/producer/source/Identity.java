package dev.qastream.producer.source;

import com.dynatrace.hash4j.hashing.Hashing;
import dev.qastream.producer.files.Fingerprint;
import dev.qastream.producer.files.Snapshot;
import java.io.IOException;
import java.time.Instant;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Recognises a source by its content: as one read before, as one that has grown, or as new. */
public final class Identity {
  private final Snapshot file;
  private final String recipe;
  private final String path;

  /**
   * @param recipe all besides the file's bytes that decides which records they give
   */
  public Identity(Snapshot file, List<String> recipe) {
    this.file = file;
    this.recipe = hash(recipe);
    this.path = file.path().toAbsolutePath().normalize().toString();
  }

  /** An id for content that is not known before it is read. */
  public static String randomId() {
    return hash(List.of(UUID.randomUUID().toString()));
  }

  public String recipe() {
    return recipe;
  }

  public String path() {
    return path;
  }

  public Fingerprint content() throws IOException {
    return file.fingerprint();
  }

  /**
   * The source that has this content or its beginning. One from the same path comes first, so that
   * a file that grows into a copy of another is still read to its end.
   */
  public Optional<KnownSource> findIn(List<KnownSource> known) throws IOException {
    List<KnownSource> candidates =
        known.stream()
            .filter(source -> source.bookmark().recipe().equals(recipe))
            .filter(source -> length(source) == file.size() || mayHaveGrown(source))
            .sorted(
                Comparator.comparing(this::isFromHere)
                    .thenComparingLong(Identity::length)
                    .thenComparing(source -> source.progress().getStartedAt())
                    .thenComparing(KnownSource::id)
                    .reversed())
            .toList();
    for (KnownSource candidate : candidates) {
      if (file.beginsWith(candidate.bookmark().content())) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** Whether there is nothing in the file that the source lacks. */
  public boolean isCopyOf(KnownSource source) throws IOException {
    return source.hasEnded() && source.bookmark().content().equals(content());
  }

  /** The id under which to begin. Two producers that meet one new file arrive at the same. */
  public String newId(Predicate<String> taken) throws IOException {
    String id = hash(List.of(recipe, content().hash()));
    while (taken.test(id)) {
      id = hash(List.of(id));
    }
    return id;
  }

  /**
   * Whether a file that has grown now shows a date that overtakes another dump's. That dump may
   * have overruled the rows sent so far, so the file must be read again.
   */
  public static boolean overtakesAnother(
      KnownSource grown, @Nullable Instant asOf, List<KnownSource> known) {
    Instant first = grown.bookmark().firstAsOf();
    if (first == null || asOf == null || asOf.equals(grown.progress().getAsOf())) {
      return false;
    }
    return known.stream()
        .filter(other -> !other.id().equals(grown.id()))
        .map(KnownSource::progress)
        .filter(other -> other.getSite().equals(grown.progress().getSite()))
        .filter(other -> other.getTable().equals(grown.progress().getTable()))
        .map(other -> other.getAsOf())
        .anyMatch(date -> date != null && date.isAfter(first) && !date.isAfter(asOf));
  }

  /** A finished file elsewhere that happens to begin alike is another source. */
  private boolean mayHaveGrown(KnownSource source) {
    return length(source) < file.size()
        && !source.bookmark().tail().damaged()
        && (isFromHere(source) || !source.hasEnded());
  }

  private boolean isFromHere(KnownSource source) {
    return source.bookmark().path().equals(path);
  }

  private static long length(KnownSource source) {
    return source.bookmark().content().length();
  }

  private static String hash(List<String> parts) {
    var hash = Hashing.xxh3_128().hashStream();
    parts.forEach(hash::putString);
    return HexFormat.of().formatHex(hash.get().toByteArray());
  }
}
