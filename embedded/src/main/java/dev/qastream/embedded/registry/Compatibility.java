package dev.qastream.embedded.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;

/** Which earlier versions a new schema must read, and which must be able to read it. */
enum Compatibility {
  NONE(false, false, false),
  BACKWARD(true, false, false),
  BACKWARD_TRANSITIVE(true, false, true),
  FORWARD(false, true, false),
  FORWARD_TRANSITIVE(false, true, true),
  FULL(true, true, false),
  FULL_TRANSITIVE(true, true, true);

  private final boolean backward;
  private final boolean forward;
  private final boolean transitive;

  Compatibility(boolean backward, boolean forward, boolean transitive) {
    this.backward = backward;
    this.forward = forward;
    this.transitive = transitive;
  }

  static Compatibility named(String name) {
    for (Compatibility level : values()) {
      if (level.name().equalsIgnoreCase(name)) {
        return level;
      }
    }
    throw new RegistryError(
        RegistryError.INVALID_LEVEL, "compatibility must be one of " + Arrays.toString(values()));
  }

  /** Why the candidate may not follow these versions, given oldest first; empty when it may. */
  List<String> objections(Schema candidate, List<SchemaVersion> earlier) {
    int first = transitive ? 0 : Math.max(0, earlier.size() - 1);
    List<String> objections = new ArrayList<>();
    for (SchemaVersion old : earlier.subList(first, earlier.size())) {
      Schema schema = SchemaText.parse(old.schema());
      if (backward) {
        objections.addAll(check(candidate, schema, "it cannot read version " + old.version()));
      }
      if (forward) {
        objections.addAll(check(schema, candidate, "version " + old.version() + " cannot read it"));
      }
    }
    return objections;
  }

  private static List<String> check(Schema reader, Schema writer, String context) {
    return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
        .getResult()
        .getIncompatibilities()
        .stream()
        .map(
            it ->
                "%s: %s at %s (%s)"
                    .formatted(context, it.getType(), it.getLocation(), it.getMessage()))
        .toList();
  }
}
