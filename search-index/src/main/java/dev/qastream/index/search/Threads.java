package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.Json;
import dev.qastream.index.document.Fields;
import dev.qastream.index.document.Flag;
import dev.qastream.index.document.Keys;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Puts a thread together from the three indexes. */
final class Threads {
  /** Stack Overflow's longest thread has about half as many. */
  private static final int MAX_ANSWERS = 1_000;

  private static final int MAX_COMMENTS = 5_000;

  /** For answers from plain text, which have no score but stood in the site's order. */
  private static final Comparator<ObjectNode> AS_IN_SOURCE =
      Comparator.<ObjectNode, Boolean>comparing(answer -> !answer.path("accepted").asBoolean())
          .thenComparingLong(answer -> answer.at("/source/line").asLong());

  private final IndexReader reader;

  Threads(IndexReader reader) {
    this.reader = reader;
  }

  /** The thread of a question or an answer. */
  Optional<PostThread> of(String id) {
    ObjectNode asked = reader.events(IndexKind.POSTS, List.of(id)).get(id);
    String questionId = asked == null ? id : asked.path("questionId").asText(id);
    ObjectNode first =
        questionId.equals(id)
            ? asked
            : reader.events(IndexKind.POSTS, List.of(questionId)).get(questionId);
    ObjectNode question =
        first != null && first.path("type").asText().equals("question") ? first : null;

    JsonNode found = reader.search(IndexKind.POSTS, answersRequest(questionId));
    List<ObjectNode> answers = events(found);
    if (answers.stream().noneMatch(answer -> answer.hasNonNull("score"))) {
      answers.sort(AS_IN_SOURCE);
    }
    var posts = new ArrayList<>(answers);
    if (question != null) {
      posts.add(question);
    }
    if (posts.isEmpty()) {
      return Optional.empty();
    }
    JsonNode comments = reader.search(IndexKind.COMMENTS, commentsRequest(posts));
    var all = new ArrayList<>(posts);
    all.addAll(attach(events(comments), posts));
    Authors.resolve(reader, all);
    return Optional.of(
        new PostThread(question, answers, IndexReader.total(found), IndexReader.total(comments)));
  }

  private static JsonNode answersRequest(String questionId) {
    JsonNode acceptedFirst =
        Dsl.anyOf(List.of(Dsl.constant(1, Dsl.flag(Flag.ANSWER)), Dsl.flag(Flag.ACCEPTED)));
    return listing(
        Dsl.within(acceptedFirst, Dsl.term(Fields.THREAD, Keys.of(questionId))),
        MAX_ANSWERS,
        Json.object("_score", "desc"),
        Dsl.order(Fields.SCORE, "desc"),
        Dsl.order(Fields.CREATED, "asc"),
        Json.object(Fields.KEY, "asc"));
  }

  private static JsonNode commentsRequest(List<ObjectNode> posts) {
    List<String> ids = posts.stream().map(post -> Keys.keyword(post.path("id").asText())).toList();
    return listing(Dsl.terms(Fields.POST, ids), MAX_COMMENTS, Dsl.order(Fields.CREATED, "asc"));
  }

  private static JsonNode listing(JsonNode query, int size, JsonNode... order) {
    return Dsl.request(query)
        .put("size", size)
        .put("track_total_hits", true)
        .put("_source", Fields.EVENT)
        .set("sort", Json.tree(List.of(order)));
  }

  private static List<ObjectNode> attach(List<ObjectNode> comments, List<ObjectNode> posts) {
    Map<String, ArrayNode> byPost = new HashMap<>();
    posts.forEach(post -> byPost.put(post.path("id").asText(), post.putArray("comments")));
    for (ObjectNode comment : comments) {
      byPost.getOrDefault(comment.path("postId").asText(), Json.array()).add(comment);
    }
    return comments;
  }

  private static List<ObjectNode> events(JsonNode reply) {
    var events = new ArrayList<ObjectNode>();
    IndexReader.hits(reply).forEach(hit -> events.add(IndexReader.event(hit)));
    return events;
  }
}
