package dev.qastream.cli.up;

import dev.qastream.console.ConsoleSettings;
import dev.qastream.support.UserError;
import dev.qastream.support.settings.Settings;
import dev.qastream.support.settings.Spelling;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What one {@code up} process is to do.
 *
 * @param parts those that run in this process
 * @param outside the servers whose address the user gave
 * @param paths the files and folders to watch
 * @param name says which process this is, for its log file
 */
record Plan(Set<Part> parts, Map<Part, String> outside, List<Path> paths, String name) {
  /** Throws {@link UserError} for a request that cannot be met, before anything is touched. */
  static Plan of(List<String> only, List<Path> paths, Settings settings) {
    paths.forEach(Plan::checkWatchable);
    Set<Part> parts = EnumSet.noneOf(Part.class);
    only.forEach(word -> parts.add(part(word.strip())));
    Map<Part, String> outside = new EnumMap<>(Part.class);
    Part.SERVERS.forEach(
        (server, address) ->
            settings.get(address).ifPresent(given -> outside.put(server, given.toString())));
    if (only.isEmpty()) {
      parts.addAll(EnumSet.allOf(Part.class));
    }
    parts.removeAll(outside.keySet());
    if (parts.isEmpty() && paths.isEmpty()) {
      throw UserError.usage(
          "nothing to run: a server whose address is set is not embedded; to choose an embedded one's port, give --kafka-port, --registry-port or --opensearch-port");
    }
    if (parts.contains(Part.CONSOLE)) {
      ConsoleSettings.check(settings);
    }
    String name = only.isEmpty() || parts.isEmpty() ? "up" : Part.join(parts, "+");
    return new Plan(parts, outside, List.copyOf(paths), name);
  }

  private static void checkWatchable(Path path) {
    if (path.toString().equals("-")) {
      throw UserError.usage("up cannot watch standard input; use 'qastream ingest -'");
    } else if (Files.notExists(path)) {
      throw UserError.usage(path + ": no such file or folder");
    } else if (!Files.isReadable(path)) {
      throw UserError.usage(path + ": permission denied");
    }
  }

  private static Part part(String word) {
    for (Part part : Part.values()) {
      if (part.toString().equalsIgnoreCase(word)) {
        return part;
      }
    }
    List<String> words = Arrays.stream(Part.values()).map(Part::toString).toList();
    throw UserError.usage(
        "--only takes %s, not '%s'%s"
            .formatted(String.join(",", words), word, Spelling.hint(word, words)));
  }

  boolean runs(Part part) {
    return parts.contains(part);
  }

  /** Whether a stage of the pipeline runs here; each needs the topics and the registry. */
  boolean runsStage() {
    return runs(Part.PROCESSOR) || runs(Part.INDEXER) || !paths.isEmpty();
  }

  /** The servers that this process uses and that another {@code up} on the home must run. */
  Set<Part> borrowed() {
    Set<Part> servers = EnumSet.noneOf(Part.class);
    if (runsStage() || runs(Part.CONSOLE)) {
      servers.addAll(List.of(Part.KAFKA, Part.REGISTRY));
    }
    if (runs(Part.REGISTRY)) {
      servers.add(Part.KAFKA);
    }
    if (runs(Part.INDEXER) || runs(Part.CONSOLE)) {
      servers.add(Part.OPENSEARCH);
    }
    servers.removeAll(parts);
    servers.removeAll(outside.keySet());
    return servers;
  }
}
