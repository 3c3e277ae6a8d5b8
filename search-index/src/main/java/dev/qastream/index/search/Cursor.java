package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.Json;
import dev.qastream.index.query.BadQueryException;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.List;

/**
 * A place in an order of results. It holds all that the next page needs, so no server keeps state.
 *
 * @param relevance 0 in an order that does not use it
 * @param value of the field that is sorted by
 */
record Cursor(float relevance, long value, long key) {
  private static final int BYTES = Integer.BYTES + Float.BYTES + 2 * Long.BYTES;

  /** The place of a hit. */
  static Cursor of(JsonNode hit) {
    JsonNode sort = hit.path("sort");
    int last = sort.size() - 1;
    return new Cursor(
        last > 1 ? sort.path(0).floatValue() : 0,
        sort.path(last - 1).asLong(),
        sort.path(last).asLong());
  }

  static Cursor decode(String text, SearchRequest request) {
    try {
      ByteBuffer in = ByteBuffer.wrap(Base64.getUrlDecoder().decode(text));
      if (in.remaining() == BYTES && in.getInt() == fingerprint(request)) {
        var cursor = new Cursor(in.getFloat(), in.getLong(), in.getLong());
        if (Float.isFinite(cursor.relevance)) {
          return cursor;
        }
      }
    } catch (IllegalArgumentException notBase64) {
      throw refusal(text);
    }
    throw refusal(text);
  }

  String encode(SearchRequest request) {
    ByteBuffer out = ByteBuffer.allocate(BYTES).putInt(fingerprint(request));
    out.putFloat(relevance).putLong(value).putLong(key);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(out.array());
  }

  JsonNode searchAfter(Sort sort) {
    return Json.tree(sort == Sort.RELEVANCE ? List.of(relevance, value, key) : List.of(value, key));
  }

  private static int fingerprint(SearchRequest request) {
    return (request.sort().name() + " " + request.query().strip()).hashCode();
  }

  private static BadQueryException refusal(String text) {
    return BadQueryException.takes(
        "after", "the \"next\" of a reply to the same query and sort", text);
  }
}
