package dev.qastream.index.document;

import static dev.qastream.index.Posts.code;
import static dev.qastream.index.Posts.question;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.qastream.index.Json;
import dev.qastream.index.analysis.Analyzer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DocumentWriterTest {
  private static final String[] PIECES = {
    "run",
    "Running",
    "configured",
    "a",
    "abcdefgh",
    "_",
    "7",
    "é",
    "ÿ",
    "š",
    "語",
    "😀",
    "\\",
    "\"",
    "!=",
    "C++",
    "\0",
    " ",
    " ",
    " ",
    "\n"
  };

  private final DocumentWriter writer = new DocumentWriter();
  private final Analyzer analyzer = new Analyzer();

  @Test
  void aDocumentHasTheTermsOfAQueryWhateverWasWrittenBefore() throws IOException {
    var random = new Random(1);
    for (int round = 0; round < 2000; round++) {
      String text =
          Stream.generate(() -> PIECES[random.nextInt(PIECES.length)]).limit(40).collect(joining());

      JsonNode document = documentOf(text);

      assertThat(beforeParts(document, Fields.BODY))
          .isEqualTo(analyzer.text(text).stream().map(t -> t.word().term()).collect(joining(" ")));
      assertThat(beforeParts(document, Fields.CODE))
          .isEqualTo(analyzer.code(text).stream().map(t -> t.word().exact()).collect(joining(" ")));
    }
  }

  private JsonNode documentOf(String text) throws IOException {
    var bytes = new ByteArrayOutputStream();
    writer.write(question(1, "", code("c", text)).build(), bytes);
    return Json.read(bytes.toByteArray());
  }

  private static String beforeParts(JsonNode document, String field) {
    return document.path(field).asText().split(" ;", -1)[0];
  }
}
