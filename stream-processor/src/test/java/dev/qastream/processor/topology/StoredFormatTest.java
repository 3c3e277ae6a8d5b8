package dev.qastream.processor.topology;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.formats.row.Field;
import dev.qastream.processor.enrich.Enricher;
import dev.qastream.schemas.HttpSchemaRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.time.Clock;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** What this pins is stored in users' clusters: a difference needs a migration. */
class StoredFormatTest {
  @Test
  void stepsTopicsAndStoresKeepTheirNames() throws IOException {
    var serdes =
        new EventSerdes(Driver.TOPICS, new HttpSchemaRegistry(URI.create("http://127.0.0.1:1")));
    var wiring = new Wiring(serdes, 4, new Enricher(true), true, Clock.systemUTC());
    try (InputStream pinned = getClass().getResourceAsStream("topology.txt")) {
      String description = ProcessorTopology.build(wiring).describe().toString();
      assertThat(description.replaceAll(" \\(extractor class: .*\\)", ""))
          .isEqualToNormalizingWhitespace(new String(pinned.readAllBytes(), UTF_8));
    }
  }

  @Test
  void fieldsKeepTheirNumbers() {
    assertThat(Arrays.toString(Field.values()))
        .startsWith(
            "[TYPE, PARENT_ID, TITLE, TAGS, BODY, SCORE, VIEW_COUNT, ANSWER_COUNT,"
                + " ACCEPTED_ANSWER_ID, ACCEPTED, CLOSED_AT, CREATED_AT, LAST_ACTIVITY_AT,"
                + " AUTHOR_ID, AUTHOR_NAME, LICENSE, REPUTATION, DUPLICATE_OF");
  }
}
