package dev.qastream.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.qastream.formats.row.Body.Part;
import java.util.List;
import org.junit.jupiter.api.Test;

class RepairTest {
  @Test
  void sentenceBrokenAfterInlineCodeIsRejoined() {
    assertThat(
            parts("You can call flush()\nbefore close()\n, or set autoFlush\n.\nBoth work here."))
        .containsExactly(
            prose("You can call flush() before close(), or set autoFlush.\nBoth work here."));
  }

  @Test
  void escapedReturnsGoAndCodeIsToldFromProse() {
    assertThat(parts("Try this:\nvar a = 1;_x000D_\n_x000D_\nalert(a);\nIt shows the number."))
        .containsExactly(
            prose("Try this:"), code("var a = 1;\n\nalert(a);"), prose("It shows the number."));
  }

  @Test
  void fencedLinesAreCodeWhateverTheyLookLike() {
    assertThat(parts("It prints:\n```\nThis is the end of it.\n```"))
        .containsExactly(prose("It prints:"), code("This is the end of it."));
  }

  @Test
  void privateKeyStaysInOneBlock() {
    String label = "PRIVATE" + " KEY-----";
    String key = "-----BEGIN " + label + "\n" + "Abc1".repeat(16) + "\nThe\n-----END " + label;

    assertThat(parts("My key looks like this:\n" + key + "\nWhat is wrong with it?"))
        .contains(code(key));
  }

  private static List<Part> parts(String text) {
    return PlainText.body(text).parts();
  }

  private static Part prose(String text) {
    return new Part(false, text);
  }

  private static Part code(String text) {
    return new Part(true, text);
  }
}
