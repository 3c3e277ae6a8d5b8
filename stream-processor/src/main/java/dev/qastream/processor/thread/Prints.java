package dev.qastream.processor.thread;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.dynatrace.hash4j.hashing.Hasher64;
import com.dynatrace.hash4j.hashing.Hashing;
import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Unpacker;
import dev.qastream.schemas.Block;
import dev.qastream.schemas.Post;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fingerprint of each field of a post's last event: enough to say what the next one changes. */
final class Prints {
  /** Stored in this order: add a field only at the end. */
  private static final List<String> FIELDS =
      List.of(
          "type",
          "site",
          "questionId",
          "title",
          "tags",
          "inferredTags",
          "blocks",
          "html",
          "links",
          "score",
          "viewCount",
          "answerCount",
          "acceptedAnswerId",
          "accepted",
          "closedAt",
          "duplicateOf",
          "createdAt",
          "lastActivityAt",
          "url",
          "authorId",
          "authorName",
          "license");

  private static final int[] POSITIONS =
      FIELDS.stream().mapToInt(name -> Post.getClassSchema().getField(name).pos()).toArray();
  private static final int[] IN_A_PAIR =
      Stream.of("title", "tags", "blocks", "url", "authorId", "authorName", "license")
          .mapToInt(FIELDS::indexOf)
          .toArray();
  private static final Hasher64 HASH = Hashing.xxh3_64();

  private final long[] prints = new long[POSITIONS.length];

  static Prints of(Post post) {
    var result = new Prints();
    Arrays.setAll(result.prints, i -> print(post.get(POSITIONS[i])));
    return result;
  }

  List<String> changedSince(Prints earlier) {
    List<String> changed = new ArrayList<>();
    for (int i = 0; i < prints.length; i++) {
      if (prints[i] != earlier.prints[i]) {
        changed.add(FIELDS.get(i));
      }
    }
    return changed;
  }

  /** Changes when anything changes that a pair holds of this post. */
  long pairedContent() {
    long print = 0;
    for (int i : IN_A_PAIR) {
      print = HASH.hashLongLongToLong(print, prints[i]);
    }
    return print;
  }

  void pack(Packer out) {
    out.number(prints.length);
    for (long print : prints) {
      out.number(print);
    }
  }

  static Prints unpack(Unpacker in) {
    var result = new Prints();
    for (int i = 0, stored = in.smallNumber(); i < stored; i++) {
      result.prints[i] = in.number();
    }
    return result;
  }

  /** Null is 0. Numbers stand for themselves, which is exact and takes less room than a hash. */
  private static long print(@Nullable Object value) {
    if (value == null) {
      return 0;
    } else if (value instanceof String text) {
      return HASH.hashBytesToLong(text.getBytes(UTF_8));
    } else if (value instanceof Number number) {
      return 2 * number.longValue() + 1;
    } else if (value instanceof Instant instant) {
      return 2 * instant.toEpochMilli() + 1;
    } else if (value instanceof Boolean flag) {
      return flag ? 2 : 1;
    } else if (value instanceof Enum<?> symbol) {
      return symbol.ordinal() + 1L;
    } else if (value instanceof Block block) {
      return HASH.hashLongLongLongToLong(
          print(block.getKind()), print(block.getText()), print(block.getLanguage()));
    }
    long print = 1;
    for (Object item : (List<?>) value) {
      print = HASH.hashLongLongToLong(print, print(item));
    }
    return print;
  }
}
