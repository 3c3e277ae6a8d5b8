package dev.qastream.formats.text;

import static dev.qastream.formats.text.Texts.shape;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecognitionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Widget\n\nYou can use it to draw.\n\n## FAQ\n\nQ: Is it free?\nA: Yes.\n",
        "# Widget\nYou can use it to draw.\nJust run make.\n",
        "widget - drawing\n\nA library that draws.\n\nInstalling\n\nRun make.\n",
        "Widget\n\nIt draws.\n\nHow do I install it?\n\nRun make.\n\nRelated\n\nGadget\n\nIt paints.\n",
        "2024-05-01 10:00:01 INFO you can use the cache\n2024-05-01 10:00:02 WARN try again\n",
        "[INFO] Using the cache\n[INFO] You should try again\n",
        "starting worker 1\nworker 1 ready\nstopping worker 1\n",
        "Copyright 2020 Example.\nYou may use this software under the terms of this license.\n",
        "import os\nfor name in os.listdir():\n    print(name)\n",
        "apples\npears\nplums\n"
      })
  void otherTextIsInNoShape(String text) {
    assertThat(shape(text)).isEmpty();
  }

  @Test
  void licenceIsInNoShapeEvenWithoutItsBlankLines() throws IOException {
    String licence = Files.readString(Path.of("..", "LICENSE"));

    assertThat(shape(licence)).isEmpty();
    assertThat(shape(licence.replaceAll("\n\\s+", "\n"))).isEmpty();
  }

  @Test
  void singleAnswerIsAStreamUnlessItsFileIsNamedAsADocument() {
    String text = "You can call strip to remove the spaces.\n";

    assertThat(shape("chunk.txt", text)).contains("STREAM");
    assertThat(shape("README.txt", text)).isEmpty();
  }

  @Test
  void markersInsideAnAnswerDoNotMakeATranscript() {
    String text = Texts.sample("answers.txt") + "Q: Is it safe?\nA: Yes, it is.\n";

    assertThat(shape(text)).contains("STREAM");
  }
}
