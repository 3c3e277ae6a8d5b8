package dev.qastream.embedded.registry;

import static dev.qastream.embedded.registry.Replies.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;

/** The REST surface. Unknown parameters and unknown fields of a body are ignored. */
final class RegistryRoutes {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Catalog catalog;

  RegistryRoutes(Catalog catalog) {
    this.catalog = catalog;
  }

  void addTo(RoutesConfig routes) {
    routes.get("/", json(ctx -> Map.of()));
    routes.get("/associations/resources/{namespace}/{topic}", json(ctx -> List.of()));

    routes.get("/schemas/types", json(ctx -> List.of("AVRO")));
    routes.get("/schemas/ids/{id}", json(ctx -> Map.of("schema", uses(ctx).get(0).schema())));
    routes.get("/schemas/ids/{id}/versions", json(this::versionsOfId));

    routes.get("/subjects", json(ctx -> catalog.subjects()));
    routes.post("/subjects/{subject}", json(this::lookUp));
    routes.get("/subjects/{subject}/versions", json(this::versionNumbers));
    routes.post(
        "/subjects/{subject}/versions", json(ctx -> catalog.register(subject(ctx), schema(ctx))));
    routes.get("/subjects/{subject}/versions/{version}", json(this::version));

    routes.post("/compatibility/subjects/{subject}/versions", json(this::checkAgainstSubject));
    routes.post(
        "/compatibility/subjects/{subject}/versions/{version}", json(this::checkAgainstVersion));
    for (String path : List.of("/config", "/config/{subject}")) {
      routes.get(path, json(this::level));
      routes.put(path, json(this::setLevel));
      routes.delete(path, json(this::clearLevel));
    }
  }

  private List<SchemaVersion> uses(Context ctx) {
    try {
      return catalog.uses(Integer.parseInt(ctx.pathParam("id")));
    } catch (NumberFormatException e) {
      throw new RegistryError(RegistryError.SCHEMA_NOT_FOUND, "A schema id is a 32-bit number.");
    }
  }

  private Object versionsOfId(Context ctx) {
    return uses(ctx).stream()
        .map(it -> Map.of("subject", it.subject(), "version", it.version()))
        .toList();
  }

  private Object versionNumbers(Context ctx) {
    return catalog.versions(subject(ctx)).stream().map(SchemaVersion::version).toList();
  }

  private SchemaVersion version(Context ctx) {
    String wanted = ctx.pathParam("version");
    if (!wanted.matches("latest|-1|[1-9][0-9]{0,8}")) {
      throw new RegistryError(
          RegistryError.INVALID_VERSION, "A version is a number from 1, or 'latest'.");
    }
    List<SchemaVersion> versions = catalog.versions(subject(ctx));
    if (wanted.equals("latest") || wanted.equals("-1")) {
      return versions.get(versions.size() - 1);
    }
    return versions.stream()
        .filter(it -> it.version() == Integer.parseInt(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                new RegistryError(
                    RegistryError.VERSION_NOT_FOUND, "Version " + wanted + " not found."));
  }

  private SchemaVersion lookUp(Context ctx) {
    String subject = catalog.versions(subject(ctx)).get(0).subject();
    return catalog
        .find(subject, schema(ctx))
        .orElseThrow(() -> new RegistryError(RegistryError.SCHEMA_NOT_FOUND, "Schema not found."));
  }

  private Object checkAgainstSubject(Context ctx) {
    return verdict(catalog.objections(subject(ctx), schema(ctx)));
  }

  private Object checkAgainstVersion(Context ctx) {
    return verdict(catalog.level(subject(ctx)).objections(schema(ctx), List.of(version(ctx))));
  }

  private static Object verdict(List<String> objections) {
    return Map.of("is_compatible", objections.isEmpty(), "messages", objections);
  }

  private Object level(Context ctx) {
    String subject = subject(ctx);
    boolean inherits =
        subject.equals(Catalog.GLOBAL) || Boolean.parseBoolean(ctx.queryParam("defaultToGlobal"));
    if (!inherits && catalog.ownLevel(subject).isEmpty()) {
      throw new RegistryError(
          RegistryError.LEVEL_NOT_SET,
          "Subject '" + subject + "' has no compatibility level of its own.");
    }
    return Map.of("compatibilityLevel", catalog.level(subject));
  }

  private Object setLevel(Context ctx) {
    Compatibility level = Compatibility.named(body(ctx).path("compatibility").asText());
    catalog.setLevel(subject(ctx), level);
    return Map.of("compatibility", level);
  }

  private Object clearLevel(Context ctx) {
    Object previous = level(ctx);
    catalog.setLevel(subject(ctx), null);
    return previous;
  }

  private static String subject(Context ctx) {
    return ctx.pathParamMap().getOrDefault("subject", Catalog.GLOBAL);
  }

  private static Schema schema(Context ctx) {
    JsonNode body = body(ctx);
    if (!body.path("schemaType").asText("AVRO").equals("AVRO")
        || !body.path("references").isEmpty()) {
      throw new RegistryError(
          RegistryError.INVALID_SCHEMA,
          "This registry takes only Avro schemas without references.");
    }
    if (!body.path("schema").isTextual()) {
      throw new RegistryError(
          RegistryError.INVALID_SCHEMA, "'schema' must be the schema as a string.");
    }
    return SchemaText.parse(body.path("schema").asText());
  }

  private static JsonNode body(Context ctx) {
    try {
      return JSON.readTree(ctx.bodyAsBytes());
    } catch (IOException e) {
      throw new RegistryError(RegistryError.BAD_REQUEST, "The request's body is not JSON.");
    }
  }
}
