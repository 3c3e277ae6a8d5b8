package dev.qastream.index.query;

import dev.qastream.index.query.Query.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One element of a query, by its shape alone.
 *
 * @param span all of it, as typed
 * @param negated whether a minus sign leads it
 * @param operator the name before the colon, in lower case; empty for none
 * @param value without its quotes or brackets
 */
record Piece(Span span, boolean negated, String operator, Form form, String value) {
  enum Form {
    BARE,
    QUOTED,
    TAG
  }

  private static final String QUOTES = "\"\u201c\u201d";
  private static final Pattern PIECE =
      Pattern.compile(
          "(?<minus>-(?=\\S))?(?:\\[(?<tag>[\\w#+.*-]++)\\](?=\\s|$|-?\\[|or\\[)"
              + "|(?:(?<operator>%s):(?=[^\\s:]))?".formatted(String.join("|", Operators.NAMES))
              + "(?:[%1$s](?<quoted>[^%1$s]*+)[%1$s]|(?<bare>(?<=\\])or(?=\\[)|\\S++)))"
                  .formatted(QUOTES),
          Pattern.UNICODE_CHARACTER_CLASS | Pattern.CASE_INSENSITIVE);

  /** Every character but white space ends up in a piece. */
  static List<Piece> split(String query) {
    var pieces = new ArrayList<Piece>();
    Matcher match = PIECE.matcher(query);
    while (match.find()) {
      Form form =
          match.group("tag") != null
              ? Form.TAG
              : match.group("quoted") != null ? Form.QUOTED : Form.BARE;
      String operator = match.group("operator");
      pieces.add(
          new Piece(
              new Span(match.group(), match.start()),
              match.group("minus") != null,
              operator == null ? "" : operator.toLowerCase(Locale.ROOT),
              form,
              match.group(form.name().toLowerCase(Locale.ROOT))));
    }
    return pieces;
  }

  boolean isBareWord() {
    return form == Form.BARE && operator.isEmpty();
  }
}
