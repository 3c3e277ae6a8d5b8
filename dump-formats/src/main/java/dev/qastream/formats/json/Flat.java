package dev.qastream.formats.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.qastream.formats.Utf8;
import dev.qastream.formats.cell.BadValueException;
import dev.qastream.formats.cell.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jsoup.Jsoup;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;

/** A JSON object as columns, such as {@code owner.user_id}, and the posts nested in it. */
final class Flat {
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .enable(DeserializationFeature.FAIL_ON_READING_DUP_TREE_KEY)
          .build();

  /** Objects whose keys are the record's own. */
  private static final Set<String> TRANSPARENT = Set.of("meta", "metadata", "source", "row");

  /** The API escapes these as HTML, though they are not. */
  private static final Set<String> ESCAPED = Set.of("title", "displayname", "bodymarkdown");

  private static final int MAX_COLUMNS = 500;

  private final List<String> names = new ArrayList<>();
  private final List<@Nullable String> values = new ArrayList<>();
  private final List<JsonNode> answers = new ArrayList<>();
  private final List<JsonNode> comments = new ArrayList<>();
  private final boolean api;

  /**
   * @param inApiReply whether it is known to come from the API; else its keys may show it
   */
  Flat(JsonNode record, boolean inApiReply) {
    boolean apiKeys =
        record.path("creation_date").isNumber() || record.path("owner").has("user_type");
    api = inApiReply || apiKeys;
    if (record.isObject()) {
      add("", record);
    } else {
      names.add("body");
      values.add(text(record));
    }
  }

  static JsonNode parse(byte[] data, int from, int to) throws BadValueException {
    String text = Utf8.decode(data, from, to);
    if (text == null) {
      throw new BadValueException(Utf8.INVALID);
    }
    try {
      return JSON.readTree(text);
    } catch (JsonProcessingException e) {
      String detail = String.valueOf(e.getOriginalMessage()).split("[:\n]| for `", 2)[0];
      throw new BadValueException(
          "the record is not valid JSON: " + BadValueException.quote(detail));
    }
  }

  List<String> names() {
    return names;
  }

  List<@Nullable String> values() {
    return values;
  }

  @Nullable String value(String name) {
    int index = names.indexOf(name);
    return index < 0 ? null : values.get(index);
  }

  List<JsonNode> answers() {
    return answers;
  }

  List<JsonNode> comments() {
    return comments;
  }

  boolean api() {
    return api;
  }

  private void add(String prefix, JsonNode object) {
    for (Map.Entry<String, JsonNode> property : object.properties()) {
      String key = Column.key(property.getKey());
      JsonNode value = property.getValue();
      if (value.isObject()) {
        add(TRANSPARENT.contains(key) ? prefix : prefix + property.getKey() + ".", value);
      } else if (value.isArray() && key.equals("answers")) {
        value.forEach(answers::add);
      } else if (value.isArray() && key.equals("comments") && !prefix.contains("answer")) {
        value.valueStream().filter(JsonNode::isObject).forEach(comments::add);
      } else if (names.size() < MAX_COLUMNS) {
        String text = text(value);
        names.add(prefix + property.getKey());
        values.add(text != null && api ? plain(key, text, object) : text);
      }
    }
  }

  /** A comment is kept as text, so its HTML is not. */
  private static String plain(String key, String text, JsonNode object) {
    if (key.equals("body") && object.has("comment_id")) {
      return Jsoup.parseBodyFragment(text).wholeText();
    }
    return ESCAPED.contains(key) ? Parser.unescapeEntities(text, true) : text;
  }

  private static @Nullable String text(JsonNode value) {
    if (value.isArray()) {
      StringJoiner items = new StringJoiner("\n");
      value.forEach(
          item -> items.add(item.isObject() ? item.path("name").asText() : item.asText()));
      return items.toString();
    }
    if (value.isFloatingPointNumber() && Math.abs(value.doubleValue()) < 1e15) {
      return value.decimalValue().toPlainString();
    }
    return value.isNull() ? null : value.asText();
  }
}
