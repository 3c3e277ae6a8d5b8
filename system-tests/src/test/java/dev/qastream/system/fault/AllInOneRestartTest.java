package dev.qastream.system.fault;

import static dev.qastream.system.fault.Installation.ALL_IN_ONE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

@Tag("fault")
class AllInOneRestartTest {
  @Test
  void aKilledUpWorksAgainWithoutWaitingForASessionOrTransactionToTimeOut(
      @TempDir(cleanup = CleanupMode.ON_SUCCESS) Path folder) throws IOException {
    try (var system = new Installation(folder, List.of(ALL_IN_ONE))) {
      system.startMissing();
      SiteView clean = Load.cleanRun(system);
      try (var load = new Load(system)) {
        load.untilMoreEvents(200);
        system.process(ALL_IN_ONE).kill();

        System.out.println("up worked again after " + load.recover(ALL_IN_ONE));

        load.assertEndsLike(clean);
      }
    }
  }
}
