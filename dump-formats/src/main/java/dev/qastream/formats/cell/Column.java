package dev.qastream.formats.cell;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a column, attribute or key can hold, and the names under which it is met. */
public enum Column {
  ID("id", "id postid postlink"),
  TYPE("type", "posttypeid posttype type kind"),
  PARENT_ID("parentId", "parentid parent parentpostid parentquestionid"),
  TITLE("title", "title posttitle subject"),
  BODY("body", "body bodyhtml htmlbody postbody html content text posttext bodytext"),
  MARKDOWN("markdown", "bodymarkdown markdown bodymd"),
  TAGS("tags", "tags tag taglist tagnames tagname posttags"),
  SCORE("score", "score postscore votes votecount pmscore"),
  VIEW_COUNT("viewCount", "viewcount views"),
  ANSWER_COUNT("answerCount", "answercount answerscount numanswers"),
  ACCEPTED_ANSWER_ID("acceptedAnswerId", "acceptedanswerid acceptedid"),
  ACCEPTED("accepted", "isaccepted accepted isacceptedanswer selected"),
  CREATED_AT(
      "createdAt", "creationdate createdat created createddate createdon postdate date timestamp"),
  LAST_ACTIVITY_AT("lastActivityAt", "lastactivitydate lastactivityat lastactivity"),
  EDITED_AT("editedAt", "lasteditdate lasteditedat editedat"),
  CLOSED_AT("closedAt", "closeddate closedat closedate"),
  DELETED_AT("deletedAt", "deletiondate deletedat deleteddate"),
  AUTHOR_ID("authorId", "owneruserid ownerid authorid userid userlink"),
  AUTHOR_NAME(
      "authorName",
      "ownerdisplayname userdisplayname authorname ownername displayname username author owner"
          + " user"),
  LICENSE("license", "contentlicense license licence"),
  URL("url", "link url sharelink permalink posturl"),
  SITE("site", "site sitename host"),
  REPUTATION("reputation", "reputation"),
  RELATED_ID("relatedId", "relatedpostid"),
  LINK_TYPE("linkType", "linktypeid");

  public static final List<Column> DATES =
      List.of(CREATED_AT, LAST_ACTIVITY_AT, EDITED_AT, CLOSED_AT, DELETED_AT);

  private final String label;
  private final String aliases;

  Column(String label, String aliases) {
    this.label = label;
    this.aliases = aliases;
  }

  /** The name in messages and in {@code --map}. */
  public String label() {
    return label;
  }

  /** As {@link #key}s, the surest first. */
  List<String> aliases() {
    return List.of(aliases.split(" "));
  }

  public static Optional<Column> ofLabel(String label) {
    return Arrays.stream(values()).filter(c -> key(c.label).equals(key(label))).findAny();
  }

  /** A name without its case and punctuation, so that {@code Post Id} is {@code post_id}. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder(name.length());
    name.chars().filter(Character::isLetterOrDigit).forEach(c -> key.append((char) c));
    return key.toString().toLowerCase(Locale.ROOT);
  }
}
