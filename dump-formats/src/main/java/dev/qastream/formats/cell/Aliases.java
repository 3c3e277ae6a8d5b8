package dev.qastream.formats.cell;

import dev.qastream.formats.row.Table;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells tables and columns by their names. */
public final class Aliases {
  /**
   * A name's meaning.
   *
   * @param rank among several names for one column, the lowest wins
   */
  public record Match(Column column, int rank) {}

  private static final int NAMES_SHOWN = 50;
  private static final Map<String, Match> MATCHES = matches();

  /** Each is found only in Votes, Badges, PostHistory, Tags or a table of Data Explorer. */
  private static final Set<String> UNUSED =
      Set.of("votetypeid", "posthistorytypeid", "revisionguid", "tagbased", "excerptpostid");

  private Aliases() {}

  public static @Nullable Match match(Table table, String name) {
    String key = Column.key(name);
    Column special =
        switch (table) {
          case POSTS -> null;
          case COMMENTS -> key.equals("commentid") ? Column.ID : parent(key);
          case LINKS -> parent(key);
          case USERS ->
              switch (key) {
                case "userid" -> Column.ID;
                case "lastaccessdate" -> Column.LAST_ACTIVITY_AT;
                default -> null;
              };
        };
    return special != null ? new Match(special, 0) : MATCHES.get(key);
  }

  /** The table that has these columns: posts, unless they are plainly another's. */
  public static Table table(Collection<String> names) {
    Set<String> keys = keys(names);
    if (keys.contains("relatedpostid") && !keys.contains("body")) {
      return Table.LINKS;
    }
    boolean post = hasAny(keys, "posttypeid", "title", "parentid", "questionid", "answerid");
    if (!post && isComment(keys)) {
      return Table.COMMENTS;
    }
    boolean text = hasAny(keys, "body", "bodymarkdown", "text", "question", "answer", "postid");
    boolean user = keys.contains("displayname") && hasAny(keys, "id", "userid");
    return user && !post && !text ? Table.USERS : Table.POSTS;
  }

  /** Whether the columns are those of a table that qastream has no use for. */
  public static boolean isUnused(Collection<String> names) {
    Set<String> keys = keys(names);
    return !hasAny(keys, "body", "title", "posttypeid")
        && (keys.stream().anyMatch(UNUSED::contains)
            || keys.containsAll(Set.of("tagname", "count"))
            || keys.containsAll(Set.of("userid", "name", "date")));
  }

  /** Names from a file, for a message. */
  public static String list(Collection<String> names) {
    String shown =
        names.stream()
            .limit(NAMES_SHOWN)
            .map(BadValueException::quote)
            .collect(Collectors.joining(", "));
    return names.isEmpty() ? "none" : shown + (names.size() > NAMES_SHOWN ? " and more" : "");
  }

  private static boolean isComment(Set<String> keys) {
    return keys.contains("commentid") || keys.containsAll(Set.of("id", "postid", "text"));
  }

  private static @Nullable Column parent(String key) {
    return key.equals("postid") ? Column.PARENT_ID : null;
  }

  private static boolean hasAny(Set<String> keys, String... wanted) {
    return Stream.of(wanted).anyMatch(keys::contains);
  }

  private static Set<String> keys(Collection<String> names) {
    return names.stream().map(Column::key).collect(Collectors.toSet());
  }

  private static Map<String, Match> matches() {
    Map<String, Match> matches = new HashMap<>();
    for (Column column : Column.values()) {
      int rank = 0;
      for (String alias : column.aliases()) {
        matches.put(alias, new Match(column, rank++));
      }
    }
    return Map.copyOf(matches);
  }
}
