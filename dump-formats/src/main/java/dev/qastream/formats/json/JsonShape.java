package dev.qastream.formats.json;

import dev.qastream.formats.DateOrder;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one JSON file is laid out; the context of its slices.
 *
 * @param start how many bytes lie before the JSON
 * @param envelope the key of the array of records in the objects that wrap them, or empty
 * @param opener the text by which a record's beginning is found after damage
 */
record JsonShape(
    int start,
    String envelope,
    String opener,
    Map<String, String> mappings,
    @Nullable String likelyType,
    @Nullable DateOrder order) {

  JsonShape with(@Nullable DateOrder dateOrder) {
    return new JsonShape(start, envelope, opener, mappings, likelyType, dateOrder);
  }
}
