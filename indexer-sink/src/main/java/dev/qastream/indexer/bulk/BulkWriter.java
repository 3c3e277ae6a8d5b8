package dev.qastream.indexer.bulk;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.qastream.index.OpenSearchConnection;
import dev.qastream.index.OpenSearchFailure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;

/** Sends operations in requests of bounded size until each is settled. Thread-safe. */
public final class BulkWriter {
  static final int TOO_LARGE = 413;

  private static final String PATH =
      "/_bulk?require_alias=true&filter_path=error,items.*.status,items.*.error";

  private final OpenSearchConnection connection;
  private final Outages outages;
  private final AtomicLong maxBytes;

  public BulkWriter(OpenSearchConnection connection, Outages outages, long maxBytes) {
    this.connection = connection;
    this.outages = outages;
    this.maxBytes = new AtomicLong(maxBytes);
  }

  /** Blocks for as long as OpenSearch is away or refuses writes. */
  public Delivery write(Collection<Operation> operations) {
    return write(operations, waiting -> Set.of());
  }

  /**
   * @param outdated picks, before every attempt, the waiting operations that must not be sent
   */
  Delivery write(
      Collection<Operation> operations, Function<List<Operation>, Set<Operation>> outdated) {
    Delivery delivery = new Delivery(operations);
    outages.outlast(
        () -> {
          delivery.supersede(outdated.apply(delivery.waiting()));
          while (!delivery.waiting().isEmpty()) {
            sendNext(delivery);
          }
        });
    return delivery;
  }

  private void sendNext(Delivery delivery) {
    List<Operation> bulk = delivery.next(maxBytes.get());
    // require_alias does not cover deletes, and a versioned delete creates a missing index. One
    // operation on the same alias that is covered prevents that for the whole request.
    List<Operation> probes =
        probes(bulk.stream().filter(operation -> operation.action() == Operation.Action.DELETE));
    List<Answer> replies = send(Stream.concat(bulk.stream(), probes.stream()).toList());
    if (bulk.size() > 1 && replies.get(0).item().isMissingNode()) {
      maxBytes.accumulateAndGet(size(bulk) / 2, Math::min);
      return;
    }
    List<Answer> answers = replies.subList(0, bulk.size());
    requireSettled(replies.subList(bulk.size(), replies.size()));
    // An alias without a write index also gives 400s, which must not become dead letters.
    requireSettled(send(probes(with(Verdict.REFUSED, answers).map(Answer::operation))));
    delivery.settle(answers);
    requireSettled(answers);
  }

  /** An answer for each operation. If the request is too large, they have no item. */
  private List<Answer> send(List<Operation> operations) {
    if (operations.isEmpty()) {
      return List.of();
    }
    List<byte[]> request = new ArrayList<>();
    operations.forEach(operation -> operation.addTo(request));
    var reply = connection.post(PATH, request);
    if (reply.status() == TOO_LARGE) {
      return operations.stream()
          .map(operation -> new Answer(operation, TOO_LARGE, MissingNode.getInstance()))
          .toList();
    }
    if (reply.status() / 100 != 2) {
      throw OpenSearchFailure.refused(reply.status(), reply.json());
    }
    JsonNode items = reply.json().path("items");
    if (items.size() != operations.size()) {
      throw OpenSearchFailure.incomplete(
          "%d answers to %d bulk items".formatted(items.size(), operations.size()));
    }
    List<Answer> answers = new ArrayList<>(operations.size());
    for (JsonNode byVerb : items) {
      JsonNode item = byVerb.isEmpty() ? byVerb : byVerb.elements().next();
      answers.add(new Answer(operations.get(answers.size()), item.path("status").asInt(), item));
    }
    return answers;
  }

  private static List<Operation> probes(Stream<Operation> operations) {
    return operations.map(Operation::alias).distinct().map(Operation::probe).toList();
  }

  private static void requireSettled(List<Answer> answers) {
    var unsettled = with(Verdict.AGAIN, answers).findFirst();
    if (unsettled.isPresent()) {
      throw unsettled.get().failure();
    }
  }

  private static Stream<Answer> with(Verdict verdict, List<Answer> answers) {
    return answers.stream().filter(answer -> answer.verdict() == verdict);
  }

  private static int size(List<Operation> operations) {
    return operations.stream().mapToInt(Operation::size).sum();
  }
}
