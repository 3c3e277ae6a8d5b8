package dev.qastream.embedded.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.jspecify.annotations.Nullable;

/**
 * Subjects, their versions and their compatibility levels. Memory only ever reflects the log, so
 * nothing is answered that a restart would forget. Reads of what is known never wait for Kafka.
 */
final class Catalog {
  /** The subject whose level holds for every subject that has none of its own. */
  static final String GLOBAL = "";

  private static final String SCHEMA_KEY = "schema/";
  private static final String LEVEL_KEY = "compatibility/";
  private static final ObjectMapper JSON = new ObjectMapper();

  private final SchemaLog log;
  private final Map<String, List<SchemaVersion>> subjects = new ConcurrentSkipListMap<>();
  private final Set<Integer> ids = ConcurrentHashMap.newKeySet();
  private final Map<String, Integer> idsByIdentity = new ConcurrentHashMap<>();
  private final Map<String, Compatibility> levels = new ConcurrentHashMap<>();

  Catalog(SchemaLog log) {
    this.log = log;
    catchUp();
  }

  List<String> subjects() {
    return List.copyOf(subjects.keySet());
  }

  /** Oldest first, never empty. */
  List<SchemaVersion> versions(String subject) {
    List<SchemaVersion> versions = subjects.get(subject);
    if (versions == null) {
      throw new RegistryError(
          RegistryError.SUBJECT_NOT_FOUND, "Subject '" + subject + "' not found.");
    }
    return versions;
  }

  /** Every use of an id, never empty. */
  List<SchemaVersion> uses(int id) {
    if (!ids.contains(id)) {
      // Another machine's registry may keep its schemas on the same cluster.
      catchUp();
    }
    List<SchemaVersion> uses =
        subjects.values().stream().flatMap(List::stream).filter(it -> it.id() == id).toList();
    if (uses.isEmpty()) {
      throw new RegistryError(RegistryError.SCHEMA_NOT_FOUND, "Schema " + id + " not found.");
    }
    return uses;
  }

  Optional<SchemaVersion> find(String subject, Schema schema) {
    int id = idOf(schema);
    return history(subject).stream().filter(it -> it.id() == id).findFirst();
  }

  /** Why the schema may not become the subject's next version; empty when it may. */
  List<String> objections(String subject, Schema schema) {
    return level(subject).objections(schema, history(subject));
  }

  SchemaVersion register(String subject, Schema schema) {
    return find(subject, schema).orElseGet(() -> add(subject, schema));
  }

  private synchronized SchemaVersion add(String subject, Schema schema) {
    // An earlier write that timed out may have reached the log after all.
    catchUp();
    Optional<SchemaVersion> known = find(subject, schema);
    if (known.isPresent()) {
      return known.get();
    }
    List<String> objections = objections(subject, schema);
    if (!objections.isEmpty()) {
      throw new RegistryError(
          RegistryError.INCOMPATIBLE,
          "The schema is incompatible with subject '%s' (%s): %s"
              .formatted(subject, level(subject), String.join("; ", objections)));
    }
    SchemaVersion added =
        new SchemaVersion(subject, history(subject).size() + 1, idOf(schema), schema.toString());
    log.append(SCHEMA_KEY + added.id() + "/" + subject, JSON.valueToTree(added).toString());
    catchUp();
    return added;
  }

  /**
   * An id comes from the schema's content, not from a counter. Were the log ever lost, events that
   * outlive it would meet their own schema again, or none, but not another.
   */
  private int idOf(Schema schema) {
    String identity = SchemaText.identity(schema);
    Integer known = idsByIdentity.get(identity);
    if (known != null) {
      return known;
    }
    int id = (int) SchemaNormalization.fingerprint64(identity.getBytes(UTF_8)) & Integer.MAX_VALUE;
    while (id == 0 || ids.contains(id)) {
      id = (id + 1) & Integer.MAX_VALUE;
    }
    return id;
  }

  Optional<Compatibility> ownLevel(String subject) {
    return Optional.ofNullable(levels.get(subject));
  }

  Compatibility level(String subject) {
    return ownLevel(subject).or(() -> ownLevel(GLOBAL)).orElse(Compatibility.BACKWARD);
  }

  synchronized void setLevel(String subject, @Nullable Compatibility level) {
    log.append(LEVEL_KEY + subject, level == null ? null : level.name());
    catchUp();
  }

  private List<SchemaVersion> history(String subject) {
    return subjects.getOrDefault(subject, List.of());
  }

  private synchronized void catchUp() {
    log.readNew(this::apply);
  }

  private void apply(@Nullable String key, @Nullable String value) {
    if (key != null && key.startsWith(LEVEL_KEY)) {
      levels.compute(
          key.substring(LEVEL_KEY.length()),
          (subject, old) -> value == null ? null : Compatibility.named(value));
    } else if (key != null && key.startsWith(SCHEMA_KEY) && value != null) {
      try {
        remember(JSON.readValue(value, SchemaVersion.class));
      } catch (JsonProcessingException e) {
        throw new UncheckedIOException(SchemaLog.TOPIC + " has a damaged entry " + key, e);
      }
    }
  }

  private void remember(SchemaVersion added) {
    List<SchemaVersion> history = history(added.subject());
    if (history.stream().noneMatch(it -> it.id() == added.id())) {
      subjects.put(added.subject(), Stream.concat(history.stream(), Stream.of(added)).toList());
      idsByIdentity.putIfAbsent(SchemaText.identity(SchemaText.parse(added.schema())), added.id());
      ids.add(added.id());
    }
  }
}
