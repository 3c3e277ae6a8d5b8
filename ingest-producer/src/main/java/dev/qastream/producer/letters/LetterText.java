package dev.qastream.producer.letters;

import dev.qastream.schemas.DeadLetter;
import dev.qastream.support.terminal.SafeText;
import java.time.temporal.ChronoUnit;

/** A dead letter for people, safe to print. */
public final class LetterText {
  private static final int SHOWN_CHARACTERS = 160;

  private LetterText() {}

  /** The file and line, else the topic, partition and offset. */
  public static String place(DeadLetter letter) {
    return letter.getFile() != null
        ? letter.getFile() + (letter.getLine() == null ? "" : ":" + letter.getLine())
        : "%s partition %d offset %d"
            .formatted(letter.getTopic(), letter.getPartition(), letter.getOffset());
  }

  /**
   * @param whole whether to show all of the record and not just its beginning
   */
  public static String of(DeadLetter letter, boolean whole) {
    String record = letter.getRecord().strip();
    boolean cut = !whole && record.codePointCount(0, record.length()) > SHOWN_CHARACTERS;
    String shown =
        cut ? record.substring(0, record.offsetByCodePoints(0, SHOWN_CHARACTERS)) : record;
    return String.join(
        "\n  ",
        SafeText.line(
            String.join(
                "  ",
                letter.getId(),
                letter.getFailedAt().truncatedTo(ChronoUnit.SECONDS).toString(),
                letter.getStage(),
                place(letter))),
        SafeText.line(letter.getReason()),
        SafeText.line(shown) + (cut || letter.getShortened() ? "..." : ""));
  }
}
