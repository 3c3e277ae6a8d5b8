package dev.qastream.system.fault;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.qastream.system.fault.SiteView.Differences;
import org.junit.jupiter.api.Test;

/** The fault tests pass when this comparison finds nothing, so it must find what is there. */
class SiteViewTest {
  private final SiteView clean = new SiteView("clean.example");
  private final SiteView run = new SiteView("run.example");

  SiteViewTest() {
    clean.addEvent("questions", "clean.example/1", 1, post("created", "final"));
    clean.addEvent("questions", "clean.example/2", 2, null);
  }

  @Test
  void anotherWayToTheSameEndIsNoDifference() {
    run.addEvent("questions", "run.example/1", 7, post("created", "early"));
    run.addEvent("questions", "run.example/1", 8, post("updated", "final"));

    assertThat(run.comparedWith(clean)).isEqualTo(Differences.NONE);
  }

  @Test
  void aMissingPostAndAMissingDeletionAreLost() {
    run.addEvent("questions", "run.example/2", 7, post("created", "final"));

    assertThat(run.comparedWith(clean).lost()).hasSize(2);
  }

  @Test
  void aRepeatedEventASecondCreationAndAnOldVersionAreDoubled() {
    run.addEvent("questions", "run.example/1", 7, post("created", "early"));
    run.addEvent("questions", "run.example/1", 8, post("updated", "early"));
    run.addEvent("questions", "run.example/1", 9, post("created", "later"));
    run.addEvent("questions", "run.example/1", 9, post("updated", "final"));

    assertThat(run.comparedWith(clean).doubled()).hasSize(3);
  }

  private static JsonNode post(String change, String title) {
    return JsonNodeFactory.instance.objectNode().put("change", change).put("title", title);
  }
}
