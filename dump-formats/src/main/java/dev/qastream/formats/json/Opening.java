package dev.qastream.formats.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.qastream.formats.Bytes;
import java.io.IOException;
import java.util.Locale;
import java.util.Set;

/** What the beginning of a JSON file shows of its layout. */
final class Opening {
  /** Arrays that a post has, which therefore do not make it an envelope. */
  private static final Set<String> OF_POSTS = Set.of("answers", "comments", "tags");

  private static final Set<String> ENVELOPES =
      Set.of(
          "items",
          "data",
          "rows",
          "records",
          "results",
          "posts",
          "questions",
          "answers",
          "comments");

  private static final int LONGEST_OPENER = 64;

  private Opening() {}

  /** The key under which the first object holds its records; empty if it is a record itself. */
  static String envelope(byte[] data, int from) {
    String tooLongForAPost = "";
    int object = Bytes.find(data, from, data.length, '{');
    try (JsonParser parser = new JsonFactory().createParser(data, object, data.length - object)) {
      parser.nextToken();
      boolean first = true;
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        String lower = key.toLowerCase(Locale.ROOT);
        if (parser.nextToken() == JsonToken.START_ARRAY && ENVELOPES.contains(lower)) {
          int items = object + (int) parser.currentLocation().getByteOffset();
          int item = Bytes.skipSpace(data, items, data.length);
          if (item < data.length && data[item] != '{' && data[item] != ']') {
            return "";
          }
          if (!OF_POSTS.contains(lower)) {
            return key;
          }
          // {"answers": [...]} is an envelope only if nothing else is in it.
          tooLongForAPost = first ? key : "";
          parser.skipChildren();
          return first && parser.nextToken() == JsonToken.END_OBJECT ? key : "";
        }
        parser.skipChildren();
        first = false;
      }
    } catch (IOException e) {
      // Damage in the first object is reported when it is read as a record.
      return tooLongForAPost;
    }
    return "";
  }

  /** Whether the line ends after the brace at that index, as in indented JSON. */
  static boolean standsAlone(byte[] data, int brace) {
    return brace + 1 < data.length && (data[brace + 1] == '\n' || data[brace + 1] == '\r');
  }

  /** What to look for after damage, in a file whose first record lies in that range. */
  static String opener(byte[] data, int from, int to) {
    int lineStart = from;
    while (lineStart > 0 && (data[lineStart - 1] == ' ' || data[lineStart - 1] == '\t')) {
      lineStart--;
    }
    int stop = Bytes.find(data, from, data.length, '\n');
    boolean beginsLine = lineStart == 0 || data[lineStart - 1] == '\n';
    if (beginsLine && stop >= to && Bytes.skipSpace(data, Math.min(to + 1, stop), stop) == stop) {
      return "\n";
    }
    if (beginsLine && from - lineStart < LONGEST_OPENER) {
      return "\n" + new String(data, lineStart, from + 1 - lineStart, ISO_8859_1);
    }
    int colon = Bytes.find(data, from, Math.min(to, from + LONGEST_OPENER), ':');
    return new String(data, from, colon - from, ISO_8859_1);
  }
}
