package dev.qastream.system.fault;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * All that a subscriber and search have shown of one site, less its name, times and versions. How
 * many events a post takes depends on whether its question came first, so what is kept is each
 * key's last content, and each event that said nothing new.
 */
final class SiteView {
  static final String GONE = "gone";

  private final String site;
  private final Map<String, String> contents = new TreeMap<>();
  private final Map<String, Long> versions = new TreeMap<>();
  private final List<String> doubled = new ArrayList<>();

  /** What a run lacks or has wrong, and what it has twice or in excess. */
  record Differences(List<String> lost, List<String> doubled) {
    static final Differences NONE = new Differences(List.of(), List.of());
  }

  SiteView(String site) {
    this.site = site;
  }

  /**
   * @param event null for a tombstone
   */
  void addEvent(String topic, String id, long version, JsonNode event) {
    String key = topic + " " + anonymous(id);
    String content = event == null ? GONE : content(event);
    String before = contents.put(key, content);
    Long versionBefore = versions.put(key, version);
    boolean createdAgain =
        before != null
            && !before.equals(GONE)
            && event != null
            && event.path("change").asText().equals("created");
    if (content.equals(before) || createdAgain || (before != null && version <= versionBefore)) {
      doubled.add(site + ": " + key + " again, as version " + version);
    }
  }

  void addDocument(String index, String id, JsonNode event) {
    contents.put("index " + index + " " + anonymous(id), content(event));
  }

  /** Something that happens once in a run, such as a dead letter. */
  void addOnce(String key, String content) {
    if (contents.put(key, anonymous(content)) != null) {
      doubled.add(site + ": " + key + " again");
    }
  }

  /** Something of which only the latest counts, such as a receipt. */
  void put(String key, String content) {
    contents.put(key, content);
  }

  /** The ids that the subscriber has seen on a topic. */
  List<String> ids(String topic) {
    return contents.keySet().stream()
        .filter(key -> key.startsWith(topic + " "))
        .map(key -> key.substring(topic.length() + 1).replace("SITE", site))
        .toList();
  }

  Map<String, String> contents() {
    return contents;
  }

  Differences comparedWith(SiteView clean) {
    var differences = new Differences(new ArrayList<>(), new ArrayList<>(doubled));
    clean.contents.forEach(
        (key, expected) -> {
          String actual = contents.getOrDefault(key, GONE);
          if (!expected.equals(actual)) {
            differences.lost.add("%s: %s is %s, not %s".formatted(site, key, actual, expected));
          }
        });
    contents.forEach(
        (key, actual) -> {
          if (!actual.equals(GONE) && !clean.contents.containsKey(key)) {
            differences.doubled.add(site + ": " + key + " is not in the clean run");
          }
        });
    return differences;
  }

  private String content(JsonNode event) {
    ObjectNode content = event.deepCopy();
    content.remove(List.of("version", "ingestedAt", "change", "changedFields"));
    return anonymous(content.toString());
  }

  private String anonymous(String text) {
    return text.replace(site, "SITE");
  }
}
