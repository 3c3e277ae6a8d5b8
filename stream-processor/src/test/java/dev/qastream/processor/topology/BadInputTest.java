package dev.qastream.processor.topology;

import static dev.qastream.processor.topology.Driver.TOPICS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.Receipt;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BadInputTest {
  private Driver driver;

  @BeforeEach
  void start(@TempDir Path folder) {
    driver = new Driver(folder, true);
  }

  @AfterEach
  void stop() {
    driver.close();
  }

  @Test
  void everyRecordIsAccountedFor() {
    Receipt receipt =
        driver.load(
            new Dump("2020-01-01")
                .question(1, "Why?", "")
                .row("Id=\"2\" PostTypeId=\"5\" Body=\"A tag wiki\"")
                .line("<row Id=\"3\" PostTypeId=\"2\" Body=\"&broken\" Score=3 />")
                .answer(4, 1, "Body=\"" + "&lt;b&gt;".repeat(100_000) + "\"")
                .answer(5, 1, ""));

    assertThat(List.of(receipt.getRead(), receipt.getCreated(), receipt.getRejected()))
        .containsExactly(5L, 2L, 2L);
    assertThat(receipt.getSkipReasons().values()).containsExactly(1L);
    assertThat(driver.deadLetters())
        .extracting(DeadLetter::getFile, DeadLetter::getLine, DeadLetter::getShortened)
        .containsExactlyInAnyOrder(tuple("input", 3L, false), tuple("input", 4L, true));
  }

  @Test
  void garbageOnAnyTopicIsADeadLetterAndStopsNothing() {
    var random = new Random(1);
    List<String> topics =
        List.of(TOPICS.chunks(), TOPICS.feedback(), TOPICS.ledger(), TOPICS.threads());
    for (String topic : topics) {
      byte[] garbage = new byte[100];
      random.nextBytes(garbage);
      driver.sendBytes(topic, null, garbage);
      driver.sendBytes(topic, "key", null);
    }

    assertThat(driver.load(new Dump("2020-01-01").question(1, "Why?", "")).getCreated()).isOne();
    assertThat(driver.deadLetters())
        .hasSize(8)
        .extracting(DeadLetter::getTopic)
        .containsAll(topics);
  }

  @Test
  void maskedCredentialsAreCountedInTheReceipt() {
    String token = "ghp_" + "a1B2c3D4e5F6".repeat(3);
    Receipt receipt =
        driver.load(
            new Dump("2020-01-01").question(1, "Is " + token + " safe?", "Body=\"" + token + "\""));

    assertThat(receipt.getMaskedSecrets()).isOne();
    assertThat(driver.post(1).toString()).doesNotContain(token);
  }
}
