package dev.qastream.formats.cell;

import dev.qastream.formats.DateOrder;
import dev.qastream.formats.row.Body;
import dev.qastream.formats.row.ContentId;
import dev.qastream.formats.row.Licenses;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A record's cells as the types that they stand for. */
record Values(Cells cells, @Nullable DateOrder order) {
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}+");
  private static final Pattern CONTENT_ID = Pattern.compile(ContentId.PREFIX + "[0-9a-f]{32}");

  /** Rendered posts begin with a block; Markdown that merely mentions a tag does not. */
  private static final Pattern HTML =
      Pattern.compile(
          "\\s*+<(p|pre|div|h[1-6]|[uod]l|blockquote|table|hr|br|img|a|b|i|em|strong|code|span|!--)"
              + "[\\s/>]",
          Pattern.CASE_INSENSITIVE);

  @Nullable Long number(Column column) throws BadValueException {
    String value = cells.get(column);
    return value == null ? null : Numbers.parse(column, value);
  }

  @Nullable String id(Column column) throws BadValueException {
    String value = cells.get(column);
    if (value == null || (!cells.dump() && CONTENT_ID.matcher(value).matches())) {
      return value;
    }
    return Numbers.id(column, value);
  }

  String requiredId(Column column) throws BadValueException {
    String id = id(column);
    if (id == null) {
      throw new BadValueException("the record has no " + column.label());
    }
    return id;
  }

  @Nullable Instant date(Column column) throws BadValueException {
    String value = cells.get(column);
    return value == null ? null : Dates.parse(column, value, order);
  }

  @Nullable Boolean flag(Column column) throws BadValueException {
    String value = cells.get(column);
    if (value == null) {
      return null;
    }
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "1", "1.0" -> true;
      case "false", "f", "no", "n", "0", "0.0" -> false;
      default -> throw new BadValueException(column, value, "is neither true nor false");
    };
  }

  /** One line of text, with composed accents and a space for control characters. */
  @Nullable String line(Column column) {
    String value = cells.get(column);
    if (value == null) {
      return null;
    }
    for (int i = 0; i < value.length(); i++) {
      if (value.charAt(i) < ' ' || value.charAt(i) > '~') {
        return CONTROLS
            .matcher(Normalizer.normalize(value, Normalizer.Form.NFC))
            .replaceAll(" ")
            .strip();
      }
    }
    return value.strip();
  }

  @Nullable Body body() {
    String body = cells.get(Column.BODY);
    if (body != null && (cells.dump() || isHtml(body))) {
      return new Body.Html(body);
    }
    body = cells.has(Column.MARKDOWN) ? cells.get(Column.MARKDOWN) : body;
    return body == null ? null : new Body.Markdown(body);
  }

  /** The stated licence, else that of the last revision's day if the record shows that day. */
  @Nullable String license() throws BadValueException {
    if (cells.has(Column.LICENSE) || !cells.states(Column.EDITED_AT)) {
      return line(Column.LICENSE);
    }
    Instant revised = date(cells.has(Column.EDITED_AT) ? Column.EDITED_AT : Column.CREATED_AT);
    return revised == null ? null : Licenses.at(revised);
  }

  private static boolean isHtml(String body) {
    return HTML.matcher(body).lookingAt() || body.stripTrailing().endsWith("</p>");
  }
}
