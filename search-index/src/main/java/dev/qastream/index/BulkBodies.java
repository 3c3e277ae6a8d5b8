package dev.qastream.index;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import org.apache.hc.client5.http.async.AsyncExecCallback;
import org.apache.hc.client5.http.async.AsyncExecChain;
import org.apache.hc.client5.http.async.AsyncExecChainHandler;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpException;
import org.apache.hc.core5.http.HttpRequest;
import org.apache.hc.core5.http.nio.AsyncEntityProducer;
import org.jspecify.annotations.Nullable;

/**
 * Carries large bodies past the OpenSearch client, which would copy each three times and send it in
 * writes of 8 KB. The client sends a header that names the body, and this step of its HTTP client
 * swaps the one for the other. Thread-safe.
 */
final class BulkBodies implements AsyncExecChainHandler {
  private static final String TICKET = "Qastream-Body";

  private final Map<String, List<byte[]>> held = new ConcurrentHashMap<>();
  private final AtomicLong tickets = new AtomicLong();

  /** Holds a body for as long as {@code send} runs, and gives that the header to send for it. */
  <T> T sending(List<byte[]> pieces, BiFunction<String, String, T> send) {
    String ticket = Long.toString(tickets.incrementAndGet());
    held.put(ticket, pieces);
    try {
      return send.apply(TICKET, ticket);
    } finally {
      held.remove(ticket);
    }
  }

  @Override
  public void execute(
      HttpRequest request,
      @Nullable AsyncEntityProducer body,
      AsyncExecChain.Scope scope,
      AsyncExecChain chain,
      AsyncExecCallback callback)
      throws HttpException, IOException {
    Header ticket = request.getFirstHeader(TICKET);
    if (ticket == null) {
      chain.proceed(request, body, scope, callback);
      return;
    }
    List<byte[]> pieces = held.get(ticket.getValue());
    if (pieces == null) {
      throw new IOException("the sender has stopped waiting");
    }
    request.removeHeader(ticket);
    chain.proceed(request, new PiecedBody(pieces), scope, callback);
  }
}
