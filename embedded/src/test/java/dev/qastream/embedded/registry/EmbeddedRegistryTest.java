package dev.qastream.embedded.registry;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.qastream.embedded.testing.TestCluster;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EmbeddedRegistryTest {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final HttpClient HTTP = HttpClient.newHttpClient();
  private static final String ONE_FIELD = "{'name':'a','type':'int'}";
  private static final String OPTIONAL_FIELD = ONE_FIELD + ",{'name':'b','type':'int','default':0}";
  private static final String REQUIRED_FIELD = ONE_FIELD + ",{'name':'b','type':'int'}";

  private final String name = "R" + UUID.randomUUID().toString().replace("-", "");
  private final String subject = "/subjects/" + name;
  private String url = TestCluster.shared().servers().registry().toString();

  private record Reply(int status, JsonNode body) {}

  @Test
  void servesARegisteredSchemaByIdAndByVersion() throws Exception {
    int first = register(ONE_FIELD);
    int second = register(OPTIONAL_FIELD);

    assertThat(get("/subjects").toString()).contains(name);
    assertThat(get(subject + "/versions")).hasToString("[1,2]");
    assertThat(get(subject + "/versions/1").path("id").asInt()).isEqualTo(first);
    assertThat(get(subject + "/versions/latest?deleted=false").path("id").asInt())
        .isEqualTo(second);
    assertThat(get("/schemas/ids/" + second + "?subject=any&format=").path("schema").asText())
        .contains("\"default\":0");
    assertThat(get("/schemas/ids/" + second + "/versions"))
        .isEqualTo(JSON.readTree("[{\"subject\":\"" + name + "\",\"version\":2}]"));
  }

  @Test
  void matchesSchemasWhateverTheirLayout() throws Exception {
    int id = register("{'name':'a','type':'int','x':1,'y':2}");
    String reordered = "{ 'y': 2, 'x': 1,\n 'type': {'type': 'int'}, 'name': 'a' }";

    assertThat(register(reordered)).isEqualTo(id);
    assertThat(
            call("POST", subject + "?normalize=true", schema(reordered)).body().path("id").asInt())
        .isEqualTo(id);
    assertThat(get(subject + "/versions")).hasToString("[1]");
    assertThat(errorCode(call("POST", subject, schema(OPTIONAL_FIELD)))).isEqualTo(40403);
  }

  @Test
  void aSchemaHasOneIdUnderEverySubject() throws Exception {
    int id = register(ONE_FIELD);

    Reply other = call("POST", subject + "-other/versions", schema(ONE_FIELD));

    assertThat(other.body().path("id").asInt()).isEqualTo(id);
    assertThat(get("/schemas/ids/" + id + "/versions")).hasSize(2);
  }

  @Test
  void anIdDependsOnTheSchemaAloneSoThatItOutlivesTheLog() throws Exception {
    register(ONE_FIELD);

    Reply reply = call("POST", subject + "-text/versions", "{\"schema\":\"\\\"string\\\"\"}");

    // The low 31 bits of the Rabin fingerprint that Avro specifies.
    assertThat(reply.body().path("id").asInt()).isEqualTo(0x634503c7);
  }

  @Test
  void aNewRegistryKnowsWhatAnotherAcknowledgedWithoutClosing() throws Exception {
    int id = register(ONE_FIELD);
    call("PUT", "/config/" + name, "{\"compatibility\":\"FULL\"}");
    JsonNode before = get("/schemas/ids/" + id);

    try (var restarted = EmbeddedRegistry.start(TestCluster.shared().servers().kafka(), 0)) {
      url = restarted.url();
      assertThat(get("/schemas/ids/" + id)).isEqualTo(before);
      assertThat(get("/config/" + name).path("compatibilityLevel").asText()).isEqualTo("FULL");
      assertThat(register(OPTIONAL_FIELD)).isNotEqualTo(id);
      assertThat(get(subject + "/versions")).hasToString("[1,2]");
    }
  }

  @Test
  void refusesAnIncompatibleSchemaUntilTheLevelAllowsIt() throws Exception {
    register(ONE_FIELD);
    String check = "/compatibility" + subject + "/versions/latest";

    assertThat(compatible(check, OPTIONAL_FIELD)).isTrue();
    assertThat(compatible(check, REQUIRED_FIELD)).isFalse();
    Reply refusal = call("POST", subject + "/versions", schema(REQUIRED_FIELD));
    assertThat(refusal.status()).isEqualTo(409);
    assertThat(refusal.body().path("message").asText()).contains("MISSING_DEFAULT", "/fields/1");

    call("PUT", "/config/" + name, "{\"compatibility\":\"FORWARD\"}");
    assertThat(compatible(check, REQUIRED_FIELD)).isTrue();
    call("DELETE", "/config/" + name, "");
    assertThat(compatible(check, REQUIRED_FIELD)).isFalse();
  }

  @Test
  void aTransitiveLevelChecksEveryVersion() throws Exception {
    register(ONE_FIELD);
    register(OPTIONAL_FIELD);
    String check = "/compatibility" + subject + "/versions";
    assertThat(compatible(check, REQUIRED_FIELD)).isTrue();

    call("PUT", "/config/" + name, "{\"compatibility\":\"BACKWARD_TRANSITIVE\"}");

    assertThat(compatible(check, REQUIRED_FIELD)).isFalse();
  }

  @Test
  void answersWhatClientsAskFirst() throws Exception {
    assertThat(get("/associations/resources/-/qa.pairs?resourceType=topic")).hasToString("[]");
    assertThat(get("/config").path("compatibilityLevel").asText()).isEqualTo("BACKWARD");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          GET  | /nowhere                    | ''                           | 404 | 404
          PUT  | /subjects                   | ''                           | 405 | 405
          GET  | /subjects/%00               | ''                           | 400 | 400
          GET  | /schemas/ids/7              | ''                           | 404 | 40403
          GET  | /schemas/ids/seven          | ''                           | 404 | 40403
          GET  | /subjects/none/versions     | ''                           | 404 | 40401
          GET  | /subjects/NAME/versions/9   | ''                           | 404 | 40402
          GET  | /subjects/NAME/versions/0   | ''                           | 422 | 42202
          GET  | /config/NAME                | ''                           | 404 | 40408
          PUT  | /config/NAME                | {"compatibility":"SIDEWAYS"} | 422 | 42203
          POST | /subjects/NAME/versions     | {"schema":                   | 400 | 400
          POST | /subjects/NAME/versions     | ''                           | 422 | 42201
          POST | /subjects/NAME/versions     | {"schema":"{}"}              | 422 | 42201
          """)
  void everyErrorIsJsonWithACode(String method, String path, String body, int status, int code)
      throws Exception {
    register(ONE_FIELD);

    Reply reply = call(method, path.replace("NAME", name), body);

    assertThat(reply.status()).isEqualTo(status);
    assertThat(errorCode(reply)).isEqualTo(code);
    assertThat(reply.body().path("message").asText()).isNotBlank();
  }

  private int register(String fields) throws Exception {
    Reply reply = call("POST", subject + "/versions", schema(fields));
    assertThat(reply.status()).as("%s", reply.body()).isEqualTo(200);
    return reply.body().path("id").intValue();
  }

  private boolean compatible(String path, String fields) throws Exception {
    return call("POST", path, schema(fields)).body().required("is_compatible").booleanValue();
  }

  private String schema(String fields) {
    String schema = "{'type':'record','name':'" + name + "','fields':[" + fields + "]}";
    return JSON.createObjectNode().put("schema", schema.replace('\'', '"')).toString();
  }

  private static int errorCode(Reply reply) {
    return reply.body().path("error_code").intValue();
  }

  private JsonNode get(String path) throws Exception {
    Reply reply = call("GET", path, "");
    assertThat(reply.status()).as("%s", reply.body()).isEqualTo(200);
    return reply.body();
  }

  private Reply call(String method, String path, String body)
      throws IOException, InterruptedException {
    var request =
        HttpRequest.newBuilder(URI.create(url + path))
            .version(HttpClient.Version.HTTP_1_1)
            .method(method, BodyPublishers.ofString(body));
    var response = HTTP.send(request.build(), BodyHandlers.ofString());
    return new Reply(response.statusCode(), JSON.readTree(response.body()));
  }
}
