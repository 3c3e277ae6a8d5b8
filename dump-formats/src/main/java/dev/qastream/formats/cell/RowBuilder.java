package dev.qastream.formats.cell;

import dev.qastream.formats.DateOrder;
import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Fields;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes the row of one record, by the same rules for every format. */
final class RowBuilder {
  private static final String QUESTION = "question";
  private static final String ANSWER = "answer";
  private static final String DUPLICATE = "3";

  /** Posts that were put into the 2025 dumps and are on no site. */
  static final Set<String> INVENTED = Set.of("1000000001", "1000000010");

  /** The names of post types 3 to 17 hold one of these. */
  private static final List<String> OTHER_TYPES =
      List.of("wiki", "nomination", "article", "help", "collect", "questionnaire", "announcement");

  private final Cells cells;
  private final Values values;
  private final Place place;
  private final Fields fields = new Fields();

  RowBuilder(Cells cells, @Nullable DateOrder order, Place place) {
    this.cells = cells;
    this.values = new Values(cells, order);
    this.place = place;
  }

  Row build(Table table) throws BadValueException {
    return switch (table) {
      case POSTS -> post();
      case COMMENTS -> comment();
      case USERS -> user();
      case LINKS -> link();
    };
  }

  private Row post() throws BadValueException {
    String id = values.requiredId(Column.ID);
    String type = type();
    if (type == null) {
      return new Row.Skipped("other post type", place.line());
    }
    if (INVENTED.contains(id) && "-1".equals(values.id(Column.AUTHOR_ID))) {
      return new Row.Skipped("invented post", place.line());
    }
    fields.set(Field.TYPE, type);
    keep(Field.BODY, values.body());
    if (type.equals(QUESTION)) {
      question();
    } else {
      keep(Field.PARENT_ID, values.id(Column.PARENT_ID));
      keep(Field.ACCEPTED, values.flag(Column.ACCEPTED));
    }
    state(Field.LAST_ACTIVITY_AT, Column.LAST_ACTIVITY_AT, values.date(Column.LAST_ACTIVITY_AT));
    contribution();
    return entity(Table.POSTS, id);
  }

  private void question() throws BadValueException {
    String tags = cells.get(Column.TAGS);
    keep(Field.TITLE, values.line(Column.TITLE));
    keep(Field.TAGS, tags == null ? null : Tags.parse(tags));
    state(Field.VIEW_COUNT, Column.VIEW_COUNT, values.number(Column.VIEW_COUNT));
    state(Field.ANSWER_COUNT, Column.ANSWER_COUNT, values.number(Column.ANSWER_COUNT));
    state(Field.CLOSED_AT, Column.CLOSED_AT, values.date(Column.CLOSED_AT));
    state(
        Field.ACCEPTED_ANSWER_ID, Column.ACCEPTED_ANSWER_ID, values.id(Column.ACCEPTED_ANSWER_ID));
  }

  /** Null for a tag wiki and the like. */
  private @Nullable String type() throws BadValueException {
    String value = cells.get(Column.TYPE);
    if (value == null) {
      if (cells.has(Column.PARENT_ID) || cells.has(Column.TITLE) || cells.has(Column.TAGS)) {
        return cells.has(Column.PARENT_ID) ? ANSWER : QUESTION;
      }
      throw new BadValueException(
          "the record has no type, title or parentId to tell a question from an answer");
    }
    String name = value.strip().toLowerCase(Locale.ROOT);
    return switch (name) {
      case "1", "q", QUESTION -> QUESTION;
      case "2", "a", ANSWER -> ANSWER;
      default -> OTHER_TYPES.stream().anyMatch(name::contains) ? null : numberedType(value);
    };
  }

  private static @Nullable String numberedType(String value) throws BadValueException {
    if (value.chars().noneMatch(Character::isDigit)) {
      throw new BadValueException(Column.TYPE, value, "is not question, answer or a type's number");
    }
    long number = Numbers.parse(Column.TYPE, value);
    if (number == 1) {
      return QUESTION;
    }
    return number == 2 ? ANSWER : null;
  }

  private Row comment() throws BadValueException {
    String id = values.requiredId(Column.ID);
    String text = cells.get(cells.has(Column.MARKDOWN) ? Column.MARKDOWN : Column.BODY);
    fields.set(Field.PARENT_ID, values.requiredId(Column.PARENT_ID));
    keep(Field.BODY, text == null ? null : new Body.Markdown(text));
    contribution();
    return entity(Table.COMMENTS, id);
  }

  private void contribution() throws BadValueException {
    state(Field.SCORE, Column.SCORE, values.number(Column.SCORE));
    state(Field.CREATED_AT, Column.CREATED_AT, values.date(Column.CREATED_AT));
    state(Field.AUTHOR_ID, Column.AUTHOR_ID, values.id(Column.AUTHOR_ID));
    state(Field.AUTHOR_NAME, Column.AUTHOR_NAME, values.line(Column.AUTHOR_NAME));
    keep(Field.LICENSE, values.license());
  }

  private Row user() throws BadValueException {
    String id = values.requiredId(Column.ID);
    state(Field.AUTHOR_NAME, Column.AUTHOR_NAME, values.line(Column.AUTHOR_NAME));
    state(Field.REPUTATION, Column.REPUTATION, values.number(Column.REPUTATION));
    return entity(Table.USERS, id);
  }

  private Row link() throws BadValueException {
    String post = values.requiredId(Column.PARENT_ID);
    String original = values.requiredId(Column.RELATED_ID);
    if (!values.requiredId(Column.LINK_TYPE).equals(DUPLICATE)) {
      return new Row.Skipped("not a duplicate link", place.line());
    }
    fields.set(Field.PARENT_ID, post).set(Field.DUPLICATE_OF, original);
    return entity(Table.LINKS, post + "-" + original);
  }

  private Row entity(Table table, String id) throws BadValueException {
    boolean deleted = values.date(Column.DELETED_AT) != null;
    return new Row.Entity(
        table, Links.site(cells), id, fields, deleted, place.line(), place.endLine());
  }

  /** For a field that a null clears. */
  private void state(Field field, Column column, @Nullable Object value) {
    if (cells.states(column)) {
      fields.set(field, value);
    }
  }

  /** For a field that no post loses: a null says only that this source lacks it. */
  private void keep(Field field, @Nullable Object value) {
    if (value != null) {
      fields.set(field, value);
    }
  }
}
