package dev.qastream.processor.thread;

import static java.util.Objects.requireNonNullElse;

import dev.qastream.formats.row.Field;
import dev.qastream.processor.message.Ids;
import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Unpacker;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An answer's claim to be the best of its thread.
 *
 * @param position its number or, where it has none, its line: pages list the best answer first
 * @param content a fingerprint of what a pair would hold of it
 */
record Candidate(String id, boolean accepted, int score, long position, long content) {
  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparing(Candidate::accepted)
          .thenComparingInt(Candidate::score)
          .reversed()
          .thenComparingLong(Candidate::position)
          .thenComparing(Candidate::id);

  static Candidate of(StoredPost answer, @Nullable Question question) {
    long number = Ids.number(Ids.name(answer.id));
    return new Candidate(
        answer.id,
        Boolean.TRUE.equals(Question.accepts(question, answer)),
        requireNonNullElse(answer.fields.smallNumber(Field.SCORE), 0),
        number >= 0 ? number : answer.source.getLine(),
        answer.published == null ? 0 : answer.published.pairedContent());
  }

  boolean beats(@Nullable Candidate other) {
    return other == null || BEST_FIRST.compare(this, other) < 0;
  }

  void pack(Packer out) {
    out.text(id).flag(accepted).number(score).number(position).number(content);
  }

  static Candidate unpack(Unpacker in) {
    return new Candidate(in.text(), in.flag(), in.smallNumber(), in.number(), in.number());
  }
}
