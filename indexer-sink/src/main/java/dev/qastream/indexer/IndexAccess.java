package dev.qastream.indexer;

import dev.qastream.index.IndexKind;
import dev.qastream.index.Indexes;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.index.OpenSearchFailure;
import dev.qastream.indexer.bulk.BulkWriter;
import dev.qastream.indexer.bulk.Deletions;
import dev.qastream.indexer.bulk.Outages;
import dev.qastream.indexer.event.EventTopics;
import dev.qastream.indexer.event.EventWriter;
import dev.qastream.support.ServiceContext;
import java.util.Collection;
import java.util.function.Consumer;

/** The way from the topics to the indexes, put together once for the sink and for each tool. */
public record IndexAccess(
    OpenSearchConnection connection,
    Indexes indexes,
    EventTopics topics,
    Outages outages,
    BulkWriter bulks,
    Deletions deletions,
    EventWriter writer)
    implements AutoCloseable {

  /**
   * Contacts no server.
   *
   * @param waiting hears why a write has to wait
   */
  public static IndexAccess open(ServiceContext context, Consumer<String> waiting) {
    var topics = new EventTopics(context.topics(), context.registry());
    var connection = OpenSearchConnection.open(context);
    var indexes = new Indexes(connection, context);
    var outages = new Outages(waiting);
    long bulkBytes = context.settings().get(IndexerSettings.BULK_SIZE);
    var bulks = new BulkWriter(connection, outages, bulkBytes);
    var deletions = new Deletions(connection, bulks, context.topics());
    var writer = new EventWriter(topics, indexes, deletions, outages);
    return new IndexAccess(connection, indexes, topics, outages, bulks, deletions, writer);
  }

  /** Makes all that is acknowledged searchable. Blocks through outages. */
  public void refresh(Collection<IndexKind> kinds) {
    refresh(String.join(",", kinds.stream().map(indexes::alias).toList()));
  }

  /** The same for aliases or indexes, separated by commas. */
  public void refresh(String names) {
    outages.outlast(
        () -> {
          var shards = connection.call("POST", "/" + names + "/_refresh", null).path("_shards");
          if (shards.path("failed").asInt() > 0) {
            throw OpenSearchFailure.incomplete("a shard of " + names + " failed to refresh");
          }
        });
  }

  /** The documents of an alias or index, as of its last refresh. */
  public long count(String name) {
    return connection.call("GET", "/" + name + "/_count", null).path("count").asLong();
  }

  @Override
  public void close() {
    connection.close();
  }
}
