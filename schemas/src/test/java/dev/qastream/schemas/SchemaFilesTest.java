package dev.qastream.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.specific.SpecificRecordBase;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SchemaFilesTest {
  private static final Path CURRENT = Path.of("src/main/avro");

  /** A folder for each release, with copies that never change. */
  private static final Path RELEASED = Path.of("src/test/released");

  static List<Path> current() throws IOException {
    return files(CURRENT);
  }

  static List<Path> released() throws IOException {
    return files(RELEASED);
  }

  @ParameterizedTest
  @MethodSource("released")
  void eachReleasedSchemaAndTodaysReadOneAnother(Path frozen) throws IOException {
    Schema then = parse(frozen);
    Schema now = parse(CURRENT.resolve(frozen.getFileName()));

    assertThat(incompatibilities(now, then)).isEmpty();
    assertThat(incompatibilities(then, now)).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("current")
  void theSerdeRegistersTheFileAsItIs(Path file) throws Exception {
    Schema schema = parse(file);
    var type = Class.forName(schema.getFullName()).asSubclass(SpecificRecordBase.class);

    String registered = new EventSerde<>(new MemoryRegistry(), type).schema().toString();
    assertThat(registered).isEqualTo(schema.toString()).doesNotContain("avro.java.string");
  }

  @ParameterizedTest
  @MethodSource("current")
  void everyFieldHasADoc(Path file) throws IOException {
    List<JsonNode> lists = new ArrayList<>();
    collectFields(new ObjectMapper().readTree(file.toFile()), lists);
    assertThat(lists).isNotEmpty().allMatch(field -> !field.path("doc").asText().isBlank());
  }

  private static void collectFields(JsonNode node, List<JsonNode> fields) {
    node.path("fields").forEach(fields::add);
    node.forEach(child -> collectFields(child, fields));
  }

  private static List<?> incompatibilities(Schema reader, Schema writer) {
    return SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
        .getResult()
        .getIncompatibilities();
  }

  /** With a parser of its own, so that a reference to another file fails. */
  private static Schema parse(Path file) throws IOException {
    return new Schema.Parser().parse(file.toFile());
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
