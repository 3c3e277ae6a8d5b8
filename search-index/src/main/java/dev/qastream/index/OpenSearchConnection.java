package dev.qastream.index;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.http.HttpTarget;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.channels.ClosedSelectorException;
import java.util.List;
import java.util.Objects;
import org.apache.hc.client5.http.config.ConnectionConfig;
import org.apache.hc.client5.http.config.TlsConfig;
import org.apache.hc.client5.http.impl.nio.PoolingAsyncClientConnectionManager;
import org.apache.hc.client5.http.impl.nio.PoolingAsyncClientConnectionManagerBuilder;
import org.apache.hc.client5.http.ssl.ClientTlsStrategyBuilder;
import org.apache.hc.client5.http.ssl.HostnameVerificationPolicy;
import org.apache.hc.core5.http.Header;
import org.apache.hc.core5.http.HttpHeaders;
import org.apache.hc.core5.http.HttpHost;
import org.apache.hc.core5.http.message.BasicHeader;
import org.apache.hc.core5.http2.HttpVersionPolicy;
import org.apache.hc.core5.reactor.IOReactorConfig;
import org.apache.hc.core5.util.Timeout;
import org.jspecify.annotations.Nullable;
import org.opensearch.client.json.jackson.JacksonJsonpMapper;
import org.opensearch.client.opensearch.generic.Body;
import org.opensearch.client.opensearch.generic.OpenSearchGenericClient;
import org.opensearch.client.opensearch.generic.Request;
import org.opensearch.client.opensearch.generic.Requests;
import org.opensearch.client.opensearch.generic.Response;
import org.opensearch.client.transport.OpenSearchTransport;
import org.opensearch.client.transport.httpclient5.ApacheHttpClient5TransportBuilder;
import org.opensearch.client.transport.httpclient5.ResponseException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Requests to OpenSearch, through the generic API of its Java client: bulks go out as the bytes
 * that were written, and replies of 2.x and 3.x are read alike. Calls block, and none is retried.
 * Thread-safe.
 */
public final class OpenSearchConnection implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OpenSearchConnection.class);
  private static final Timeout CONNECT_TIMEOUT = Timeout.ofSeconds(5);

  /** Longer than the minute for which OpenSearch itself waits for a missing shard. */
  private static final Timeout REPLY_TIMEOUT = Timeout.ofSeconds(90);

  private static final int MAX_CONNECTIONS = 128;

  /** A reply of any status. Its JSON is a missing node if the body is empty or is not JSON. */
  public record Reply(int status, JsonNode json) {}

  private final BulkBodies bulkBodies = new BulkBodies();
  private final URI address;
  private final OpenSearchTransport transport;
  private final OpenSearchGenericClient client;

  /** Contacts no server. */
  public OpenSearchConnection(HttpTarget target) {
    this.address = target.url();
    this.transport = transport(target, bulkBodies);
    this.client = new OpenSearchGenericClient(transport);
  }

  public static OpenSearchConnection open(ServiceContext context) {
    return new OpenSearchConnection(context.openSearch());
  }

  /**
   * @param path begins with a slash, is percent-encoded, and may have parameters
   * @throws OpenSearchFailure unless the reply is a success, in JSON
   */
  public JsonNode call(String method, String path, @Nullable JsonNode body) {
    return require(send(method, path, body == null ? null : Json.bytes(body)));
  }

  /**
   * @param body JSON, or lines of JSON
   * @throws OpenSearchFailure only if there is no reply
   */
  public Reply send(String method, String path, byte @Nullable [] body) {
    var request = Requests.builder().method(method).endpoint(path);
    if (body != null) {
      request.body(Body.from(body, "application/json"));
    }
    return execute(client, request.build());
  }

  /**
   * Posts lines of JSON, without joining or copying the pieces that they come in.
   *
   * @throws OpenSearchFailure only if there is no reply
   */
  public Reply post(String path, List<byte[]> pieces) {
    Request request = Requests.builder().method("POST").endpoint(path).build();
    return bulkBodies.sending(
        pieces,
        (name, value) -> {
          var options = transport.options().with(builder -> builder.addHeader(name, value));
          return execute(client.withTransportOptions(options), request);
        });
  }

  private Reply execute(OpenSearchGenericClient sender, Request request) {
    try (Response response = sender.execute(request)) {
      byte[] reply = response.getBody().map(Body::bodyAsBytes).orElse(new byte[0]);
      return new Reply(response.getStatus(), json(reply));
    } catch (IOException | RuntimeException e) {
      // The client wraps what it does not know, a refused host name for one, as unchecked.
      return refusalIn(e);
    }
  }

  /** The JSON of a successful reply. */
  public JsonNode require(Reply reply) {
    if (reply.status() / 100 != 2) {
      throw OpenSearchFailure.refused(reply.status(), reply.json());
    }
    if (reply.json().isMissingNode()) {
      throw OpenSearchFailure.incomplete("the reply from " + address + " is not JSON");
    }
    return reply.json();
  }

  /** The client throws on 401, 403 and 5xx, and gives their body only at the end of its message. */
  private Reply refusalIn(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ResponseException refusal) {
        String message = Objects.requireNonNullElse(refusal.getMessage(), "");
        int start = message.indexOf("\n{");
        String body = start < 0 ? "" : message.substring(start);
        return new Reply(refusal.status(), json(body.getBytes(UTF_8)));
      }
    }
    throw OpenSearchFailure.unreachable(address, failure);
  }

  private static JsonNode json(byte[] body) {
    try {
      return Json.read(body);
    } catch (IOException e) {
      return MissingNode.getInstance(); // A proxy's error page; the status says enough.
    }
  }

  private static OpenSearchTransport transport(HttpTarget target, BulkBodies bulkBodies) {
    URI url = target.url();
    var builder =
        ApacheHttpClient5TransportBuilder.builder(HttpHost.create(url))
            .setMapper(new JacksonJsonpMapper())
            .setChunkedEnabled(false)
            .setRequestConfigCallback(request -> request.setResponseTimeout(REPLY_TIMEOUT))
            .setHttpClientConfigCallback(
                http ->
                    http.setConnectionManager(connections(target))
                        .setIOReactorConfig(IOReactorConfig.custom().setIoThreadCount(1).build())
                        .setIoReactorExceptionCallback(OpenSearchConnection::report)
                        .addExecInterceptorFirst("bulk-bodies", bulkBodies)
                        .disableAutomaticRetries()
                        .disableRedirectHandling()
                        .disableContentCompression());
    if (!url.getRawPath().isEmpty()) {
      builder.setPathPrefix(url.getRawPath());
    }
    String authorization = target.authorization();
    if (authorization != null) {
      builder.setDefaultHeaders(
          new Header[] {new BasicHeader(HttpHeaders.AUTHORIZATION, authorization, true)});
    }
    return builder.build();
  }

  /** A close by an interrupted thread takes the selector from under the client's own thread. */
  private static void report(Exception failure) {
    if (!(failure instanceof ClosedSelectorException)) {
      LOG.error("The OpenSearch client failed", failure);
    }
  }

  private static PoolingAsyncClientConnectionManager connections(HttpTarget target) {
    var tls =
        ClientTlsStrategyBuilder.create()
            .setHostVerificationPolicy(HostnameVerificationPolicy.BOTH);
    if (target.sslContext() != null) {
      tls.setSslContext(target.sslContext());
    }
    return PoolingAsyncClientConnectionManagerBuilder.create()
        .setTlsStrategy(tls.buildAsync())
        .setDefaultTlsConfig(
            TlsConfig.custom().setVersionPolicy(HttpVersionPolicy.FORCE_HTTP_1).build())
        .setDefaultConnectionConfig(
            ConnectionConfig.custom().setConnectTimeout(CONNECT_TIMEOUT).build())
        .setMaxConnPerRoute(MAX_CONNECTIONS)
        .setMaxConnTotal(MAX_CONNECTIONS)
        .build();
  }

  @Override
  public void close() {
    try {
      transport.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
