package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.IndexKind;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Completes attribution at read time, so that a renamed user costs no post an update. */
final class Authors {
  private static final String ID = "authorId";
  private static final Pattern HOSTED_USER = Pattern.compile("([\\w-]+(?:\\.[\\w-]+)+)/(-?\\d+)");

  private Authors() {}

  /** Gives posts and comments their author's name, profile address and reputation. */
  static void resolve(IndexReader reader, Collection<ObjectNode> events) {
    List<String> ids =
        events.stream()
            .map(event -> event.path(ID).asText(""))
            .filter(id -> !id.isEmpty())
            .distinct()
            .toList();
    Map<String, ObjectNode> users = reader.events(IndexKind.USERS, ids);
    for (ObjectNode event : events) {
      String id = event.path(ID).asText("");
      JsonNode user = Objects.requireNonNullElse(users.get(id), MissingNode.getInstance());
      if (user.hasNonNull("displayName")) {
        event.set("authorName", user.get("displayName"));
      }
      Matcher hosted = HOSTED_USER.matcher(id);
      event.put("authorUrl", hosted.matches() ? hosted.replaceFirst("https://$1/users/$2") : null);
      event.set("authorReputation", user.get("reputation"));
    }
  }
}
