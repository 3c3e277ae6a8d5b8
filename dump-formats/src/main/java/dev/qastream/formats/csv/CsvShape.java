package dev.qastream.formats.csv;

import dev.qastream.formats.DateOrder;
import dev.qastream.formats.export.Plan;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How one CSV file is laid out; the context of its slices.
 *
 * @param start how many bytes lie before the first record
 */
record CsvShape(
    Dialect dialect,
    List<String> names,
    int start,
    Map<String, String> mappings,
    @Nullable String likelyType,
    @Nullable DateOrder order) {

  Plan plan() {
    return new Plan(names, mappings, likelyType);
  }

  CsvShape with(@Nullable DateOrder dateOrder) {
    return new CsvShape(dialect, names, start, mappings, likelyType, dateOrder);
  }
}
