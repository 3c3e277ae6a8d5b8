package dev.qastream.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.security.cert.CertificateException;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLContext;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.jspecify.annotations.Nullable;

/** A client for the Confluent REST API. It remembers every id and schema that it has been told. */
public final class HttpSchemaRegistry implements SchemaRegistry {
  private static final String MEDIA_TYPE = "application/vnd.schemaregistry.v1+json";
  private static final int TIMEOUT_MILLIS = 10_000;

  private final String url;
  private final @Nullable String authorization;
  private final @Nullable SSLContext tls;
  private final ObjectMapper json = new ObjectMapper();
  private final Map<Map.Entry<String, Schema>, Integer> ids = new ConcurrentHashMap<>();
  private final Map<Integer, Schema> schemas = new ConcurrentHashMap<>();

  public HttpSchemaRegistry(URI url) {
    this(url, null, null);
  }

  /**
   * @param userInfo {@code user:password} for basic authentication; the URL's own is the default
   * @param tls whom to trust, if not the JVM's default
   */
  public HttpSchemaRegistry(URI url, @Nullable String userInfo, @Nullable SSLContext tls) {
    String credentials = userInfo != null ? userInfo : url.getUserInfo();
    this.url = url.toString().replaceFirst("//[^/]*@", "//").replaceFirst("/+$", "");
    this.authorization =
        credentials == null
            ? null
            : "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
    this.tls = tls;
  }

  @Override
  public int register(String subject, Schema schema) {
    Integer known = ids.get(Map.entry(subject, schema));
    if (known != null) {
      return known;
    }
    Reply reply =
        call(
            "/subjects/" + URLEncoder.encode(subject, UTF_8) + "/versions",
            json.createObjectNode().put("schema", schema.toString()).toString());
    if (!reply.body().path("id").isInt()) {
      throw refused("did not accept the schema for " + subject, reply);
    }
    int id = reply.body().path("id").intValue();
    ids.put(Map.entry(subject, schema), id);
    schemas.put(id, schema);
    return id;
  }

  @Override
  public Optional<Schema> find(int id) {
    Schema known = schemas.get(id);
    if (known != null || id < 0) {
      return Optional.ofNullable(known);
    }
    Reply reply = call("/schemas/ids/" + id, null);
    // Only a registry's own five-digit code says that the id is unknown. A bare 404 is a wrong
    // address, which must not make every record look like garbage.
    if (reply.body().path("error_code").asInt() / 100 == HttpURLConnection.HTTP_NOT_FOUND) {
      return Optional.empty();
    }
    if (!reply.body().path("schema").isTextual()) {
      throw refused("did not give schema " + id, reply);
    }
    try {
      Schema schema = new Schema.Parser().parse(reply.body().path("schema").asText());
      schemas.put(id, schema);
      return Optional.of(schema);
    } catch (AvroRuntimeException notAvro) {
      return Optional.empty();
    }
  }

  private Reply call(String path, @Nullable String body) {
    Reply reply;
    try {
      reply = exchange(path, body);
    } catch (IOException e) {
      if (e.getCause() instanceof CertificateException untrusted) {
        throw new RegistryRefusedException(
            says("has a certificate that is not trusted: " + untrusted.getMessage()));
      }
      throw new RegistryUnavailableException(says("does not answer: " + e.getMessage()), e);
    }
    int status = reply.status();
    if (status == 401 || status == 403) {
      throw refused("refused the credentials", reply);
    }
    if (status >= 500 || status == 408 || status == 429) {
      throw new RegistryUnavailableException(says("is not ready" + reply.explanation()), null);
    }
    return reply;
  }

  private Reply exchange(String path, @Nullable String body) throws IOException {
    var connection = (HttpURLConnection) URI.create(url + path).toURL().openConnection();
    if (tls != null && connection instanceof HttpsURLConnection secure) {
      secure.setSSLSocketFactory(tls.getSocketFactory());
    }
    connection.setConnectTimeout(TIMEOUT_MILLIS);
    connection.setReadTimeout(TIMEOUT_MILLIS);
    connection.setRequestProperty("Accept", MEDIA_TYPE + ", application/json");
    if (authorization != null) {
      connection.setRequestProperty("Authorization", authorization);
    }
    if (body != null) {
      connection.setRequestProperty("Content-Type", MEDIA_TYPE);
      connection.setDoOutput(true);
      try (OutputStream out = connection.getOutputStream()) {
        out.write(body.getBytes(UTF_8));
      }
    }
    int status = connection.getResponseCode();
    try (InputStream in =
        status < 400 ? connection.getInputStream() : connection.getErrorStream()) {
      return new Reply(
          status, in == null ? MissingNode.getInstance() : json.readTree(in.readAllBytes()));
    } catch (JacksonException notJson) {
      return new Reply(status, MissingNode.getInstance());
    }
  }

  private RegistryRefusedException refused(String what, Reply reply) {
    return new RegistryRefusedException(says(what + reply.explanation()));
  }

  private String says(String what) {
    return "the schema registry at " + url + " " + what;
  }

  private record Reply(int status, JsonNode body) {
    String explanation() {
      String message = body.path("message").asText();
      return " (HTTP " + status + (message.isEmpty() ? "" : ": " + message) + ")";
    }
  }
}
