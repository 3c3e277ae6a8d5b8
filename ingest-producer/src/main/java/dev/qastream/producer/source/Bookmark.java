package dev.qastream.producer.source;

import dev.qastream.formats.input.Position;
import dev.qastream.producer.files.Fingerprint;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a source is and where to go on with it: the {@code resume} map of its progress.
 *
 * @param recipe a hash of the site, the place in the archive and the user's options
 * @param path the absolute path at which it was last read
 * @param content the file when it was last read
 * @param position the end of what reads the same however the file goes on
 * @param firstAsOf the date that the first chunk carried; that of a growing file may rise
 */
public record Bookmark(
    String recipe,
    String path,
    Fingerprint content,
    Position position,
    Tail tail,
    @Nullable Instant firstAsOf) {

  /** A key that is absent reads as empty. */
  public static Bookmark of(Map<String, String> resume) {
    var stored = new Stored(resume);
    return new Bookmark(
        stored.text("recipe"),
        stored.text("path"),
        new Fingerprint(stored.number("length"), stored.text("hash")),
        new Position(
            stored.number("offset"), Math.max(1, stored.number("line")), stored.text("cutter")),
        new Tail(
            stored.words("tailPosts"),
            stored.number("tailEndLine"),
            Boolean.parseBoolean(stored.text("tailDamaged"))),
        resume.containsKey("firstAsOf") ? Instant.ofEpochMilli(stored.number("firstAsOf")) : null);
  }

  public Map<String, String> toMap() {
    Map<String, String> resume = new HashMap<>();
    resume.put("recipe", recipe);
    resume.put("path", path);
    resume.put("length", Long.toString(content.length()));
    resume.put("hash", content.hash());
    resume.put("offset", Long.toString(position.offset()));
    resume.put("line", Long.toString(position.line()));
    resume.put("cutter", position.state());
    resume.put("tailPosts", String.join(" ", tail.postIds()));
    resume.put("tailEndLine", Long.toString(tail.endLine()));
    resume.put("tailDamaged", Boolean.toString(tail.damaged()));
    if (firstAsOf != null) {
      resume.put("firstAsOf", Long.toString(firstAsOf.toEpochMilli()));
    }
    return resume;
  }

  public Bookmark movedTo(Position newPosition, Tail newTail) {
    return new Bookmark(recipe, path, content, newPosition, newTail, firstAsOf);
  }

  /** The same place in a file that begins with this one's content. */
  public Bookmark in(String newPath, Fingerprint newContent) {
    return new Bookmark(recipe, newPath, newContent, position, tail, firstAsOf);
  }

  private record Stored(Map<String, String> resume) {
    String text(String key) {
      return resume.getOrDefault(key, "");
    }

    long number(String key) {
      return Long.parseLong(resume.getOrDefault(key, "0"));
    }

    List<String> words(String key) {
      return Arrays.stream(text(key).split(" ")).filter(word -> !word.isEmpty()).toList();
    }
  }
}
