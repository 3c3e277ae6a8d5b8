package dev.qastream.processor.thread;

import dev.qastream.formats.row.Field;
import dev.qastream.processor.message.Ids;
import dev.qastream.processor.message.Patch;
import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Unpacker;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a question hands down to its answers.
 *
 * @param statesAccepted whether any source has said which answer, if any, is accepted
 */
record Question(
    @Nullable String title,
    List<String> tags,
    boolean statesAccepted,
    @Nullable String acceptedId) {

  static Question of(StoredPost post) {
    Patch fields = post.fields;
    return new Question(
        fields.text(Field.TITLE),
        fields.texts(Field.TAGS),
        fields.states(Field.ACCEPTED_ANSWER_ID),
        Ids.ofOptional(post.site, fields.text(Field.ACCEPTED_ANSWER_ID)));
  }

  /** The question's word counts; without it, the answer's own flag. */
  static @Nullable Boolean accepts(@Nullable Question question, StoredPost answer) {
    return (question != null && question.statesAccepted)
        ? Boolean.valueOf(answer.id.equals(question.acceptedId))
        : answer.fields.flag(Field.ACCEPTED);
  }

  void pack(Packer out) {
    out.text(title).texts(tags).flag(statesAccepted).text(acceptedId);
  }

  static Question unpack(Unpacker in) {
    return new Question(in.optionalText(), in.texts(), in.flag(), in.optionalText());
  }
}
