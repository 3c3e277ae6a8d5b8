package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.Indexes;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.index.OpenSearchFailure;
import dev.qastream.index.analysis.Analyzer;
import dev.qastream.index.document.Flag;
import dev.qastream.index.query.BadQueryException;
import dev.qastream.index.query.Query;
import dev.qastream.index.query.QueryParser;
import dev.qastream.index.search.Highlighter.Mark;
import dev.qastream.index.search.Pager.Page;
import dev.qastream.index.search.Tally.Totals;
import dev.qastream.support.Background;
import dev.qastream.support.ServiceContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * Everything that is read from the indexes. Calls block, and throw {@link OpenSearchFailure} when
 * OpenSearch is away or the index is missing or of another format. Thread-safe.
 */
public final class Searcher {
  /** How many posts are searchable. */
  public record Counts(long questions, long answers) {}

  private final Indexes indexes;
  private final IndexReader reader;
  private final QueryParser parser;
  private final Analyzer analyzer = new Analyzer();
  private final Filters filters;
  private final Speller speller;
  private volatile boolean formatChecked;

  /** Contacts no server. */
  public Searcher(OpenSearchConnection connection, ServiceContext context) {
    this.indexes = new Indexes(connection, context);
    this.reader = new IndexReader(connection, indexes);
    this.parser = new QueryParser(context.clock());
    this.filters = new Filters(reader, analyzer);
    this.speller = new Speller(reader, analyzer);
  }

  /**
   * @throws BadQueryException if the query or the cursor is not allowed
   */
  public SearchResult search(SearchRequest request) {
    long began = System.nanoTime();
    Query query = parser.parse(request.query());
    Cursor after = request.after() == null ? null : Cursor.decode(request.after(), request);
    checkFormat();
    Wording wording = Wording.of(query, analyzer);
    Sort sort = request.sort() == Sort.RELEVANCE && wording.isEmpty() ? Sort.SCORE : request.sort();
    boolean ranked = sort == Sort.RELEVANCE;
    boolean onePerThread = !query.asksForAnswers() && !query.asksForQuestions();

    Frequencies frequencies = reader.frequencies(wording.terms());
    Tally tally = match(query, wording, ranked, onePerThread);
    var counting = Background.supply("search-totals", tally::totals);
    JsonNode ranking = ranked ? Ranking.of(wording, frequencies) : null;
    boolean broad = tally.isLarge() && query.conditions().isEmpty();
    var pager =
        new Pager(reader, new Selection(tally.filter(), ranking, broad), sort, onePerThread);
    Page page = tally.isEmpty() ? new Page(List.of(), null) : pager.page(request.size(), after);
    List<ObjectNode> hits = hits(page.ids(), new Highlighter(wording, analyzer));
    Optional<String> mended = speller.mend(query.text(), wording, frequencies);
    Totals totals = await(counting);
    return new SearchResult(
        Math.max(totals.total(), hits.size()),
        totals.totalIsExact(),
        Duration.ofNanos(System.nanoTime() - began).toMillis(),
        hits,
        totals.facets(),
        totals.facetsAreExact(),
        page.next() == null ? null : page.next().encode(request),
        mended.orElse(null));
  }

  /** A whole post, with its author. */
  public Optional<ObjectNode> post(String id) {
    checkFormat();
    var posts = reader.events(IndexKind.POSTS, List.of(id)).values();
    Authors.resolve(reader, posts);
    return posts.stream().findFirst();
  }

  /** The thread of a question or an answer. */
  public Optional<PostThread> thread(String id) {
    checkFormat();
    return new Threads(reader).of(id);
  }

  public Counts counts() {
    return new Counts(count(Flag.QUESTION), count(Flag.ANSWER));
  }

  private long count(Flag flag) {
    JsonNode request = Dsl.request(Dsl.flag(flag)).put("track_total_hits", true);
    return IndexReader.total(reader.search(IndexKind.POSTS, request));
  }

  private void checkFormat() {
    if (!formatChecked) {
      indexes.checkFormat(IndexKind.POSTS);
      formatChecked = true;
    }
  }

  private Tally match(Query query, Wording wording, boolean ranked, boolean onePerThread) {
    List<JsonNode> conditions = filters.of(query.conditions());
    // Text without a word or a symbol, such as a lone quote, narrows nothing and finds nothing.
    if (wording.plain().isEmpty() && (query.words().isEmpty() || !conditions.isEmpty())) {
      return new Tally(reader, Dsl.allOf(conditions), onePerThread, !wording.isEmpty());
    }
    var readings = TextMatch.readings(wording, ranked).iterator();
    while (true) {
      var all = new ArrayList<>(conditions);
      all.add(readings.next());
      var tally = new Tally(reader, Dsl.allOf(all), onePerThread, true);
      if (!tally.isEmpty() || !readings.hasNext()) {
        return tally;
      }
    }
  }

  private static Totals await(CompletableFuture<Totals> counting) {
    try {
      return counting.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof OpenSearchFailure failure ? failure : e;
    }
  }

  private List<ObjectNode> hits(List<String> ids, Highlighter highlighter) {
    List<ObjectNode> hits = List.copyOf(reader.events(IndexKind.POSTS, ids).values());
    Authors.resolve(reader, hits);
    for (ObjectNode hit : hits) {
      Snippet snippet = Snippet.of(hit.path("blocks"), highlighter);
      hit.remove(List.of("blocks", "html"));
      hit.put("snippet", snippet.text()).put("snippetKind", snippet.kind());
      addRanges(snippet.marks(), hit.putArray("snippetHighlights"));
      addRanges(
          highlighter.marks(hit.path("title").asText(""), false), hit.putArray("titleHighlights"));
    }
    return hits;
  }

  private static void addRanges(List<Mark> marks, ArrayNode ranges) {
    marks.forEach(mark -> ranges.addObject().put("start", mark.start()).put("end", mark.end()));
  }
}
