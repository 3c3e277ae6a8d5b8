package dev.qastream.system.harness;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;

/**
 * A service of {@code docker-compose.yml}.
 *
 * @param image null for our own services, which are built
 */
@JsonIgnoreProperties(ignoreUnknown = true)
public record ComposeService(
    @Nullable String image,
    List<String> command,
    Map<String, String> environment,
    List<String> ports,
    List<String> volumes,
    HealthCheck healthcheck) {

  @JsonIgnoreProperties(ignoreUnknown = true)
  public record HealthCheck(List<String> test) {
    /** Without the leading "CMD". */
    public List<String> command() {
      return test.subList(1, test.size());
    }
  }

  public ComposeService {
    command = Objects.requireNonNullElse(command, List.of());
    environment = Objects.requireNonNullElse(environment, Map.of());
    ports = Objects.requireNonNullElse(ports, List.of());
    volumes = Objects.requireNonNullElse(volumes, List.of());
  }

  public static Map<String, ComposeService> all() {
    try {
      Map<String, Object> file =
          new Yaml().load(Files.readString(Project.file("docker-compose.yml")));
      return new ObjectMapper().convertValue(file.get("services"), new TypeReference<>() {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static ComposeService named(String name) {
    return Objects.requireNonNull(all().get(name), name);
  }
}
