package dev.qastream.formats.export;

import dev.qastream.formats.cell.BadValueException;
import dev.qastream.formats.cell.Cells;
import dev.qastream.formats.cell.Column;
import dev.qastream.formats.cell.Links;
import dev.qastream.formats.row.ContentId;
import dev.qastream.formats.row.Table;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the values under one list of names become a post, or a question and an answer. */
public final class Plan {
  private static final String QUESTION = "question";
  private static final String ANSWER = "answer";

  private final Header header;
  private final Set<Integer> bareAuthors;
  private final boolean answerIsAccepted;
  private final Part first;
  private final @Nullable Part answer;

  /** In a record of one post, where its {@code question_id} and {@code answer_id} are, or -1. */
  private final int questionId;

  private final int answerId;
  private final @Nullable String statedType;
  private final @Nullable String usualType;

  /**
   * @param likelyType {@code question} or {@code answer}, where the file's name or the place in the
   *     file suggests one
   */
  public Plan(List<String> names, Map<String, String> mappings, @Nullable String likelyType) {
    Mapping mapping = new Mapping(mappings);
    header = new Header(names, mapping);
    bareAuthors = header.bareAuthors();
    answerIsAccepted = header.answerIsAccepted();
    statedType = mapping.type();
    List<Slot> slots = header.slots();
    if (isPair()) {
      slots.removeIf(this::isRowNumber);
      first = new Part(slots.stream().filter(slot -> owner(slot) != Side.ANSWER).toList());
      answer = new Part(slots.stream().filter(slot -> owner(slot) != Side.QUESTION).toList());
      questionId = -1;
      answerId = -1;
    } else {
      questionId = idOn(Side.QUESTION);
      answerId = idOn(Side.ANSWER);
      slots.removeIf(slot -> !belongsToSingle(slot));
      first = new Part(slots);
      answer = null;
    }
    usualType = usualType(likelyType);
  }

  public Table table() {
    return header.table();
  }

  public boolean isRecognised() {
    return header.isRecognised();
  }

  /** Whether a question can be told from an answer. */
  public boolean tellsType() {
    return table() != Table.POSTS || usualType != null || first.has(Column.TYPE);
  }

  /** The place of the first post's id in a record; -1 if it has none. */
  public int idIndex() {
    int index = first.indexOf(Column.ID);
    return index >= 0 ? index : answerId >= 0 ? -1 : questionId;
  }

  /** The place of a tag where each has a record of its own, as in Kaggle's Tags.csv; else -1. */
  public int singleTagIndex() {
    int index = first.indexOf(Column.TAGS);
    boolean single = index >= 0 && List.of("tag", "tagname").contains(header.key(index));
    return single && answer == null && idIndex() >= 0 ? index : -1;
  }

  /** The record's one or two posts, each with its id and, if that can be told, its type. */
  public List<Cells> read(List<@Nullable String> values, Cells context) throws BadValueException {
    Cells post = first.read(values, bareAuthors);
    post.put(Column.SITE, Links.site(post));
    if (table() != Table.POSTS) {
      inherit(post, context);
      return List.of(post);
    }
    if (answer == null) {
      single(post, values, context);
      return List.of(post);
    }
    Cells second = answer.read(values, bareAuthors);
    if (!second.has(Column.ID) && !second.has(Column.BODY) && !second.has(Column.MARKDOWN)) {
      return List.of(identified(post, QUESTION, true));
    }
    boolean answerFirst = "2".equals(post.get(Column.TYPE)) && "1".equals(second.get(Column.TYPE));
    return answerFirst ? pair(second, post) : pair(post, second);
  }

  private List<Cells> pair(Cells question, Cells reply) throws BadValueException {
    if (answerIsAccepted) {
      reply.put(Column.ID, question.get(Column.ACCEPTED_ANSWER_ID));
      reply.put(Column.ACCEPTED, "true");
    }
    question.put(Column.ID, reply.get(Column.PARENT_ID));
    question.put(Column.SITE, Links.site(reply));
    inherit(reply, identified(question, QUESTION, true));
    return List.of(question, identified(reply, ANSWER, true));
  }

  private void single(Cells post, List<@Nullable String> values, Cells context)
      throws BadValueException {
    String ofQuestion = questionId < 0 ? null : Part.typed(values.get(questionId));
    String ofAnswer = answerId < 0 ? null : Part.typed(values.get(answerId));
    post.put(Column.TYPE, statedType);
    post.put(Column.ID, ofAnswer);
    inherit(post, context);
    boolean isAnswer =
        post.has(Column.TYPE)
            ? List.of("2", "a", ANSWER).contains(Column.key(String.valueOf(post.get(Column.TYPE))))
            : post.has(Column.PARENT_ID)
                || header.hasBody(Side.ANSWER)
                || (ofAnswer != null && ofAnswer.equals(post.get(Column.ID)))
                || (ofQuestion != null
                    && !post.has(Column.TITLE)
                    && differs(post.get(Column.ID), ofQuestion));
    post.put(isAnswer ? Column.PARENT_ID : Column.ID, ofQuestion);
    String type = isAnswer ? ANSWER : post.has(Column.TITLE) ? QUESTION : usualType;
    identified(post, type, !first.has(Column.ID));
  }

  private static boolean differs(@Nullable String id, String questionId) {
    return id != null && !id.equals(questionId);
  }

  /** Gives an answer or a comment the id and site of the post that it stands in or beside. */
  private static void inherit(Cells child, Cells parent) {
    child.put(Column.PARENT_ID, parent.get(Column.ID));
    child.put(Column.SITE, parent.get(Column.SITE));
  }

  private static Cells identified(Cells post, @Nullable String type, boolean byContent)
      throws BadValueException {
    post.put(Column.TYPE, type);
    post.put(Column.ID, Links.postId(post.get(Column.URL)));
    String body = post.get(post.has(Column.BODY) ? Column.BODY : Column.MARKDOWN);
    String title = ANSWER.equals(type) ? null : post.get(Column.TITLE);
    if (!post.has(Column.ID) && (!byContent || (body == null && title == null))) {
      throw new BadValueException(
          byContent ? "the record has no id, title or body" : "the record has no id");
    }
    if (!post.has(Column.ID)) {
      String distinctTitle = title == null || title.equals(body) ? "" : title;
      post.put(Column.ID, ContentId.of(distinctTitle, Objects.toString(body, "")));
    }
    return post;
  }

  private boolean isPair() {
    boolean question = header.hasBody(Side.QUESTION);
    boolean own = header.hasBody(Side.OWN);
    if (header.hasBody(Side.ANSWER)) {
      return question
          || own
          || header.has(s -> s.column() == Column.TITLE && s.side() != Side.ANSWER);
    }
    return own
        && header.has(s -> s.side() == Side.QUESTION && s.isBody() && s.rank() < Slot.LOOSE - 1);
  }

  /** Beside a bare question and answer, an {@code id} counts the records and is no post's. */
  private boolean isRowNumber(Slot slot) {
    return slot.rank() == 0
        && header.key(slot.index()).equals("id")
        && header.has(s -> s.side() == Side.ANSWER && s.rank() == Slot.LOOSE)
        && !header.has(
            s -> s.column() == Column.TITLE || (s.column() == Column.ID && s.side() != Side.OWN));
  }

  /** Which post of a pair a column is about; {@link Side#OWN} for both. */
  private Side owner(Slot slot) {
    Column column = slot.column();
    if (slot.side() != Side.OWN || column == Column.SITE || column == Column.LICENSE) {
      return slot.side();
    }
    if (slot.onlyQuestionsHave() || slot.onlyAnswersHave()) {
      return slot.onlyQuestionsHave() ? Side.QUESTION : Side.ANSWER;
    }
    boolean questionHasItsOwn =
        !slot.isBody() && header.has(Side.QUESTION, column) && !header.has(Side.ANSWER, column);
    return questionHasItsOwn || !header.hasBody(Side.ANSWER) ? Side.ANSWER : Side.QUESTION;
  }

  /** The score of an answer's question is not the answer's, nor the other way round. */
  private boolean belongsToSingle(Slot slot) {
    if (slot.side() == Side.OWN || slot.column() == Column.ID) {
      return slot.side() == Side.OWN;
    }
    boolean ofAnswers =
        header.hasBody(Side.ANSWER)
            || header.has(Side.OWN, Column.PARENT_ID)
            || (answerId >= 0 && !header.has(Side.OWN, Column.ID));
    return (slot.side() == Side.ANSWER) == ofAnswers;
  }

  private int idOn(Side side) {
    return header.slots().stream()
        .filter(slot -> slot.side() == side && slot.column() == Column.ID)
        .mapToInt(Slot::index)
        .findFirst()
        .orElse(-1);
  }

  private @Nullable String usualType(@Nullable String likelyType) {
    if (statedType != null || answer != null) {
      return statedType != null ? statedType : QUESTION;
    }
    boolean question = header.has(Slot::onlyQuestionsHave) || header.hasBody(Side.QUESTION);
    if (header.hasBody(Side.ANSWER)
        || (!question && (answerId >= 0 || header.has(Slot::onlyAnswersHave)))) {
      return ANSWER;
    }
    return question || (questionId >= 0 && likelyType == null) ? QUESTION : likelyType;
  }
}
