package dev.qastream.processor.chunk;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.Field;
import dev.qastream.formats.row.Fields;
import dev.qastream.formats.row.Row;
import dev.qastream.formats.row.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the later steps rely on, whichever format gave the row. */
final class RowCheck {
  private static final int LONGEST_ID = 200;
  private static final int LONGEST_SITE = 253;
  private static final List<Field> IDS =
      List.of(Field.PARENT_ID, Field.ACCEPTED_ANSWER_ID, Field.DUPLICATE_OF, Field.AUTHOR_ID);

  private RowCheck() {}

  /** Why the row cannot be used; null if it can. */
  static @Nullable String fault(Row.Entity row, String site) {
    Fields fields = row.fields();
    if (site.isEmpty() || site.length() > LONGEST_SITE || site.contains("/")) {
      return "its site is not a host name";
    }
    if (row.id().isEmpty() || row.id().length() > LONGEST_ID || holdsLongId(fields)) {
      return "an id is empty or longer than " + LONGEST_ID + " characters";
    }
    if (row.deleted()) {
      return null;
    }
    if (row.table() == Table.COMMENTS && fields.get(Field.PARENT_ID) == null) {
      return "the comment names no post";
    }
    if (row.table() == Table.LINKS
        && (fields.get(Field.PARENT_ID) == null || fields.get(Field.DUPLICATE_OF) == null)) {
      return "the link does not name both of its posts";
    }
    if (fields.get(Field.BODY) instanceof Body.Html body && HtmlDepth.isExcessive(body.html())) {
      return "the body nests tags more than " + HtmlDepth.DEEPEST + " deep";
    }
    return null;
  }

  private static boolean holdsLongId(Fields fields) {
    for (Field field : IDS) {
      if (fields.get(field) instanceof String id && id.length() > LONGEST_ID) {
        return true;
      }
    }
    return false;
  }
}
