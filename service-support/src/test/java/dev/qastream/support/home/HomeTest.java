package dev.qastream.support.home;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.qastream.support.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HomeTest {
  @TempDir Path folder;

  @Test
  void addressesPublishedAtTheSameTimeAreAllKept() {
    IntStream.range(0, 16)
        .parallel()
        .forEach(n -> Home.at(folder).publish(Map.of("part" + n, "a")));

    assertThat(Home.at(folder).endpoints().addresses()).hasSize(16);
  }

  @Test
  void aServerIsClaimedOnceAndCountsAsStoppedAfterwards() {
    Home home = Home.at(folder);
    assertThat(home.isStopped(Endpoints.KAFKA)).isFalse();

    Claim claim = home.claim(Endpoints.KAFKA).orElseThrow();
    assertThat(home.claim(Endpoints.KAFKA)).isEmpty();
    assertThat(home.isStopped(Endpoints.KAFKA)).isFalse();

    claim.close();
    assertThat(home.isStopped(Endpoints.KAFKA)).isTrue();
  }

  @Test
  void anOutsideAddressReplacesOnlyAServerThatIsNotRunning() {
    Home home = Home.at(folder);
    Claim claim = home.claim(Endpoints.KAFKA).orElseThrow();
    home.publish(Map.of(Endpoints.KAFKA, "own:1"));

    home.publishOutside(Endpoints.KAFKA, "outside:2");
    assertThat(home.endpoints().of(Endpoints.KAFKA)).contains("own:1");

    claim.close();
    home.publishOutside(Endpoints.KAFKA, "outside:2");
    assertThat(home.endpoints().of(Endpoints.KAFKA)).contains("outside:2");
    assertThat(home.isStopped(Endpoints.KAFKA)).isFalse();
  }

  @Test
  void liveInstancesDifferAndARestartedOneGetsItsIdentityBack() {
    Instance first = Home.at(folder).claimInstance("processor", Optional.empty());
    try (Instance second = Home.at(folder).claimInstance("processor", Optional.empty())) {
      assertThat(second.id()).isNotEqualTo(first.id());
      first.close();

      try (Instance again = Home.at(folder).claimInstance("processor", Optional.empty())) {
        assertThat(again.id()).isEqualTo(first.id());
        assertThat(again.directory()).isEqualTo(first.directory());
      }
    }
  }

  @Test
  void twoProcessesOfOneKindGetALogEach() {
    try (LogFile first = Home.at(folder).claimLog("indexer");
        LogFile second = Home.at(folder).claimLog("indexer")) {
      assertThat(first.path()).hasFileName("indexer.log");
      assertThat(second.path()).hasFileName("indexer-2.log");
    }
  }

  @Test
  void aFileInPlaceOfTheHomeIsNamed() throws IOException {
    Path file = Files.createFile(folder.resolve("file"));

    assertThatThrownBy(() -> Home.at(file).id())
        .isInstanceOf(UserError.class)
        .hasMessageContaining("cannot use the home " + file);
  }
}
