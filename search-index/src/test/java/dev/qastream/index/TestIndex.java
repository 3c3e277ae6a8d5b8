package dev.qastream.index;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.embedded.testing.TestCluster;
import dev.qastream.index.document.DocumentWriter;
import dev.qastream.index.search.SearchRequest;
import dev.qastream.index.search.SearchResult;
import dev.qastream.index.search.Searcher;
import dev.qastream.schemas.Post;
import dev.qastream.support.ServiceContext;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecordBase;

/** Fresh indexes on a real OpenSearch, deleted on closing. */
public final class TestIndex implements AutoCloseable {
  private final ServiceContext context = TestCluster.shared().newSearchContext();
  private final OpenSearchConnection connection = OpenSearchConnection.open(context);
  private final Indexes indexes = new Indexes(connection, context);
  private final Searcher searcher = new Searcher(connection, context);

  public static TestIndex of(Post.Builder... posts) {
    var index = new TestIndex();
    index.indexes.ensure();
    index.add(IndexKind.POSTS, Stream.of(posts).map(Post.Builder::build).toList());
    return index;
  }

  public void add(IndexKind kind, List<? extends SpecificRecordBase> events) {
    if (events.isEmpty()) {
      return;
    }
    var writer = new DocumentWriter();
    var bulk = new ByteArrayOutputStream();
    for (SpecificRecordBase event : events) {
      bulk.writeBytes(Json.bytes(Json.object("index", Map.of("_id", event.get("id")))));
      bulk.write('\n');
      writer.write(event, bulk);
      bulk.write('\n');
    }
    String path = "/" + indexes.alias(kind) + "/_bulk?refresh=true";
    JsonNode reply = connection.require(connection.send("POST", path, bulk.toByteArray()));
    assertThat(reply.findValues("error")).isEmpty();
  }

  public SearchResult search(String query) {
    return searcher.search(SearchRequest.of(query, "100", null, null));
  }

  /** The numbers of the posts found, best first. */
  public List<Integer> find(String query) {
    return numbers(search(query).hits());
  }

  public static List<Integer> numbers(List<? extends JsonNode> posts) {
    return posts.stream()
        .map(post -> Integer.valueOf(post.path("id").asText().replaceFirst(".*/", "")))
        .toList();
  }

  public ServiceContext context() {
    return context;
  }

  public OpenSearchConnection connection() {
    return connection;
  }

  public Indexes indexes() {
    return indexes;
  }

  public Searcher searcher() {
    return searcher;
  }

  @Override
  public void close() {
    try (context;
        connection) {
      connection.call("DELETE", "/" + context.topics().prefix() + "*", null);
    }
  }
}
