package dev.qastream.index;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.settings.Settings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The indexes of one deployment. Each kind is read and written through an alias such as {@code
 * qa.posts}, behind which stands one generation, such as {@code qa.posts-1}. Calls block, and throw
 * {@link OpenSearchFailure} when OpenSearch is away.
 */
public final class Indexes {
  private static final Logger LOG = LoggerFactory.getLogger(Indexes.class);
  private static final int NOT_FOUND = 404;

  private final OpenSearchConnection connection;
  private final String prefix;
  private final Settings settings;

  public Indexes(OpenSearchConnection connection, ServiceContext context) {
    this.connection = connection;
    this.prefix = context.topics().prefix();
    this.settings = context.settings();
  }

  public String alias(IndexKind kind) {
    return prefix + kind.label();
  }

  /** The index that search reads; empty if the alias is missing. */
  public Optional<String> current(IndexKind kind) {
    var reply = connection.send("GET", "/_alias/" + alias(kind), null);
    if (reply.status() == NOT_FOUND) {
      return Optional.empty();
    }
    List<String> names = names(connection.require(reply));
    if (names.size() > 1) {
      throw UserError.failed(
          "the alias %s stands for several indexes (%s); remove it from all but one"
              .formatted(alias(kind), String.join(", ", names)));
    }
    return names.stream().findFirst();
  }

  /** Every generation of a kind, with or without an alias, oldest first. */
  public List<String> generations(IndexKind kind) {
    var ours = Pattern.compile(Pattern.quote(alias(kind)) + "-\\d{1,9}");
    return names(connection.call("GET", "/" + alias(kind) + "-*/_alias", null)).stream()
        .filter(ours.asMatchPredicate())
        .sorted(Comparator.comparingInt(Indexes::generation))
        .toList();
  }

  /**
   * Creates what is missing and checks what exists. Several processes may do so at once.
   *
   * @throws UserError if an index cannot be used as it is
   */
  public void ensure() {
    for (IndexKind kind : IndexKind.values()) {
      check(kind, current(kind).orElseGet(() -> establish(kind)));
    }
  }

  /** Creates an empty next generation under the given alias, and returns its name. */
  public String create(IndexKind kind, String alias) {
    int last = generations(kind).stream().mapToInt(Indexes::generation).max().orElse(0);
    String index = alias(kind) + "-" + (last + 1);
    create(kind, index, alias);
    return index;
  }

  /**
   * @throws OpenSearchFailure if the index that search reads is missing or of another format
   */
  public void checkFormat(IndexKind kind) {
    JsonNode found = connection.call("GET", "/" + alias(kind) + "/_mapping", null);
    for (String index : names(found)) {
      Optional<String> problem = formatProblem(kind, index, found.path(index));
      if (problem.isPresent()) {
        throw OpenSearchFailure.unusable(problem.get());
      }
    }
  }

  /** The first generation is asked for by name, so that of two rivals only one creates it. */
  private String establish(IndexKind kind) {
    String alias = alias(kind);
    String index = generations(kind).stream().findFirst().orElse(alias + "-1");
    try {
      create(kind, index, alias);
    } catch (OpenSearchFailure e) {
      switch (e.type()) {
        case "resource_already_exists_exception" ->
            connection.call("PUT", "/" + index + "/_alias/" + alias, null);
        case "invalid_alias_name_exception" ->
            throw UserError.failed(
                "OpenSearch has an index named %s, and qastream needs that name for an alias; delete the index or choose another --topic-prefix"
                    .formatted(alias),
                e);
        default -> throw e;
      }
    }
    return index;
  }

  private void create(IndexKind kind, String index, String alias) {
    ObjectNode definition = IndexFormat.definition(kind, settings);
    definition.putObject("aliases").putObject(alias);
    connection.call("PUT", "/" + index, definition);
  }

  private void check(IndexKind kind, String index) {
    JsonNode found = connection.call("GET", "/" + index, null).path(index);
    Optional<String> problem = formatProblem(kind, index, found);
    if (problem.isPresent()) {
      throw UserError.failed(problem.get());
    }
    int shards = found.at("/settings/index/number_of_shards").asInt();
    int wanted = settings.get(IndexSettings.SHARDS);
    if (settings.isGiven(IndexSettings.SHARDS) && shards != wanted) {
      throw UserError.failed(
          "the index %s has %d shard(s), but --shards is %d; leave the setting out, or rebuild the index with `qastream reindex --shards %d`"
              .formatted(index, shards, wanted, wanted));
    }
    int replicas = found.at("/settings/index/number_of_replicas").asInt();
    if (settings.get(IndexSettings.REPLICAS).orElse(replicas) != replicas) {
      LOG.warn(
          "The index {} keeps its {} replica(s): --replicas applies only to new indexes",
          index,
          replicas);
    }
  }

  private static Optional<String> formatProblem(IndexKind kind, String index, JsonNode found) {
    return IndexFormat.mismatch(kind, found.path("mappings"))
        .map(
            mismatch ->
                "the index %s %s; rebuild it from the topics with `qastream reindex`, or choose another --topic-prefix"
                    .formatted(index, mismatch));
  }

  private static int generation(String index) {
    return Integer.parseInt(index.substring(index.lastIndexOf('-') + 1));
  }

  private static List<String> names(JsonNode byIndex) {
    var names = new ArrayList<String>();
    byIndex.fieldNames().forEachRemaining(names::add);
    return names;
  }
}
