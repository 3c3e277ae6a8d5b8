package dev.qastream.index.search;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.Json;
import dev.qastream.index.document.Fields;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the posts of one page.
 *
 * <p>OpenSearch's own collapsing scores every match and cannot page past 10,000. So the matches are
 * walked in order, which lets Lucene skip the hopeless ones, and a match is kept if it is the first
 * of its thread. After the first page that takes a second look, at those threads only.
 */
final class Pager {
  private static final int MAX_WINDOW = 1000;

  /** Bounds one request, and the threads that it must exclude. The page then ends short. */
  private static final int MAX_ROUNDS = 30;

  /**
   * @param next null on the last page
   */
  record Page(List<String> ids, @Nullable Cursor next) {}

  private record Match(String id, long thread, Cursor place) {}

  private final IndexReader reader;
  private final Selection selection;
  private final Sort sort;
  private final boolean onePerThread;

  Pager(IndexReader reader, Selection selection, Sort sort, boolean onePerThread) {
    this.reader = reader;
    this.selection = selection;
    this.sort = sort;
    this.onePerThread = onePerThread;
  }

  Page page(int size, @Nullable Cursor after) {
    var kept = new ArrayList<Match>();
    var seen = new HashSet<Long>();
    Cursor place = after;
    int window = onePerThread ? 3 * size : size + 1;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      List<Match> matches = matches(window, place, seen);
      List<Match> fresh =
          matches.stream().filter(match -> !onePerThread || seen.add(match.thread())).toList();
      kept.addAll(onePerThread && after != null ? firstOfTheirThreads(fresh) : fresh);
      if (kept.size() > size) {
        return new Page(ids(kept.subList(0, size)), kept.get(size - 1).place());
      }
      if (matches.size() < window) {
        return new Page(ids(kept), null);
      }
      place = matches.get(window - 1).place();
      window = Math.min(3 * window, MAX_WINDOW);
    }
    return new Page(ids(kept), place);
  }

  private List<Match> matches(int count, @Nullable Cursor after, Set<Long> skippedThreads) {
    Selection rest =
        skippedThreads.isEmpty()
            ? selection
            : selection.less(Dsl.terms(Fields.THREAD, skippedThreads));
    ObjectNode request = sorted(rest, count);
    request.put("_source", false).putArray("docvalue_fields").add(Fields.THREAD);
    if (after != null) {
      request.set("search_after", after.searchAfter(sort));
    }
    var matches = new ArrayList<Match>();
    for (JsonNode hit : IndexReader.hits(reader.search(IndexKind.POSTS, request))) {
      long thread = hit.path("fields").path(Fields.THREAD).path(0).asLong();
      matches.add(new Match(hit.path("_id").asText(), thread, Cursor.of(hit)));
    }
    return matches;
  }

  private List<Match> firstOfTheirThreads(List<Match> matches) {
    if (matches.isEmpty()) {
      return matches;
    }
    List<Long> threads = matches.stream().map(Match::thread).toList();
    ObjectNode request = sorted(selection.among(Dsl.terms(Fields.THREAD, threads)), threads.size());
    request.put("stored_fields", "_none_").putObject("collapse").put("field", Fields.THREAD);
    var firsts = new HashSet<Long>();
    IndexReader.hits(reader.search(IndexKind.POSTS, request))
        .forEach(hit -> firsts.add(Cursor.of(hit).key()));
    return matches.stream().filter(match -> firsts.contains(match.place().key())).toList();
  }

  private ObjectNode sorted(Selection matching, int count) {
    return matching.request().put("size", count).set("sort", Json.tree(sort.clauses()));
  }

  private static List<String> ids(List<Match> matches) {
    return matches.stream().map(Match::id).toList();
  }
}
