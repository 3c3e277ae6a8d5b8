package dev.qastream.indexer.bulk;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.List;

/** One item of a bulk request. It names an alias, never an index. */
public final class Operation {
  private static final byte[] NO_DOCUMENT = {};
  private static final byte[] LINE_END = {'\n'};
  private static final byte[] NO_CHANGE = "{\"doc\":{}}".getBytes(UTF_8);

  enum Action {
    INDEX,
    DELETE,
    PROBE
  }

  private final Action action;
  private final String alias;
  private final String id;
  private final long version;
  private final byte[] actionLine;
  private final byte[] document;

  private Operation(
      Action action, String alias, String id, long version, String line, byte[] document) {
    this.action = action;
    this.alias = alias;
    this.id = id;
    this.version = version;
    this.actionLine = line.getBytes(UTF_8);
    this.document = document;
  }

  /** Writes a document, one line of JSON, unless the index holds this version or a later one. */
  public static Operation index(String alias, String id, long version, byte[] document) {
    String line = line("index", alias, id, versioned(version, "external"));
    return new Operation(Action.INDEX, alias, id, version, line, document);
  }

  /** Deletes a document, unless the index holds a later version. */
  public static Operation delete(String alias, String id, long version) {
    String line = line("delete", alias, id, versioned(version, "external_gte"));
    return new Operation(Action.DELETE, alias, id, version, line, NO_DOCUMENT);
  }

  /** Changes nothing, and fails as a missing document only if the alias can be written through. */
  static Operation probe(String alias) {
    String id = "qastream-probe";
    return new Operation(Action.PROBE, alias, id, 0, line("update", alias, id, ""), NO_CHANGE);
  }

  private static String versioned(long version, String type) {
    return ",\"version\":" + version + ",\"version_type\":\"" + type + "\"";
  }

  private static String line(String verb, String alias, String id, String more) {
    var line = new StringBuilder(160).append("{\"").append(verb);
    line.append("\":{\"_index\":\"").append(alias).append("\",\"_id\":\"");
    JsonStringEncoder.getInstance().quoteAsString(id, line);
    return line.append('"').append(more).append("}}\n").toString();
  }

  Action action() {
    return action;
  }

  String alias() {
    return alias;
  }

  String id() {
    return id;
  }

  long version() {
    return version;
  }

  /** The bytes that it adds to a request. */
  int size() {
    return actionLine.length + (document.length == 0 ? 0 : document.length + 1);
  }

  void addTo(List<byte[]> request) {
    request.add(actionLine);
    if (document.length > 0) {
      request.add(document);
      request.add(LINE_END);
    }
  }
}
