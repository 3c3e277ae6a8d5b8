package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.Json;
import dev.qastream.index.analysis.Analyzer;
import dev.qastream.index.document.Fields;
import dev.qastream.index.document.Keys;
import dev.qastream.index.query.Condition;
import dev.qastream.index.search.Wording.Run;
import java.util.ArrayList;
import java.util.List;

/** Turns conditions into filters, looking up the users and sites that they leave open. */
final class Filters {
  private static final int MAX_SITES = 2_000;
  private static final int MAX_NAMESAKES = 10_000;

  private final IndexReader reader;
  private final Analyzer analyzer;

  Filters(IndexReader reader, Analyzer analyzer) {
    this.reader = reader;
    this.analyzer = analyzer;
  }

  List<JsonNode> of(List<Condition> conditions) {
    return conditions.stream().map(this::of).toList();
  }

  private JsonNode of(Condition condition) {
    if (condition instanceof Condition.Phrase phrase) {
      return TextMatch.demanded(Run.of(phrase, analyzer));
    } else if (condition instanceof Condition.Prefix prefix) {
      return TextMatch.demanded(Run.of(prefix, analyzer));
    } else if (condition instanceof Condition.Link link) {
      return Dsl.phrase(Fields.LINKS, link.terms());
    } else if (condition instanceof Condition.Keyword keyword) {
      return Dsl.anyOf(keyword.values().stream().map(v -> Dsl.term(keyword.field(), v)).toList());
    } else if (condition instanceof Condition.TagPrefix tag) {
      return Dsl.prefix(Fields.TAGS, tag.prefix());
    } else if (condition instanceof Condition.Has has) {
      return Dsl.flag(has.flag());
    } else if (condition instanceof Condition.Range range) {
      ObjectNode ends = Json.object().put("gte", range.from()).put("lte", range.to());
      return Json.object("range", Json.object(range.field(), ends));
    } else if (condition instanceof Condition.AuthorId author) {
      return Dsl.terms(Fields.AUTHOR, onEverySite(author.id()));
    } else if (condition instanceof Condition.AuthorName author) {
      return Dsl.terms(Fields.AUTHOR, namesakes(author.name()));
    } else if (condition instanceof Condition.InQuestion question) {
      return Dsl.terms(Fields.THREAD, onEverySite(question.id()).stream().map(Keys::of).toList());
    } else if (condition instanceof Condition.Not not) {
      return Dsl.not(of(not.condition()));
    } else if (condition instanceof Condition.AllOf all) {
      return Dsl.allOf(of(all.conditions()));
    }
    return Dsl.anyOf(of(((Condition.AnyOf) condition).conditions()));
  }

  private List<String> onEverySite(String id) {
    if (id.contains("/")) {
      return List.of(id);
    }
    ObjectNode request = Dsl.request(Dsl.allOf(List.of()));
    request.withObject("/aggs/sites/terms").put("field", Fields.SITE).put("size", MAX_SITES);
    var ids = new ArrayList<String>();
    for (JsonNode site : reader.aggregate(request).at("/sites/buckets")) {
      ids.add(site.path("key").asText() + "/" + id);
    }
    return ids;
  }

  /** The name itself, which some posts carry, and the ids of the users who bear it. */
  private List<String> namesakes(String name) {
    var authors = new ArrayList<>(List.of(Keys.name(name)));
    ObjectNode request = Dsl.request(Dsl.term(Fields.NAME, Keys.name(name)));
    request.put("size", MAX_NAMESAKES).put("_source", false);
    IndexReader.hits(reader.search(IndexKind.USERS, request))
        .forEach(user -> authors.add(Keys.keyword(user.path("_id").asText())));
    return authors;
  }
}
