package dev.qastream.formats.export;

import dev.qastream.formats.UnreadableException;
import dev.qastream.formats.cell.Aliases;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the detection of every export shares. */
public final class Export {
  private Export() {}

  /** The type that a file's name suggests, for columns that do not tell. */
  public static @Nullable String likelyType(String fileName) {
    String name = fileName.toLowerCase(Locale.ROOT);
    if (name.contains("question") == name.contains("answer")) {
      return null;
    }
    return name.contains("question") ? "question" : "answer";
  }

  /**
   * @throws UnreadableException with the names found and how to map them, if the plan is of no use
   */
  public static void check(Plan plan, List<String> names, Map<String, String> mappings)
      throws UnreadableException {
    String found = "Columns found: " + Aliases.list(names) + ". ";
    String missing = new Mapping(mappings).missingFrom(names);
    if (missing != null) {
      throw new UnreadableException(
          "--map names the column " + missing + ", which is not there. " + found.strip());
    }
    if (!plan.isRecognised()) {
      throw new UnreadableException(
          "the columns are not recognised as those of posts. "
              + found
              + "Say what they hold with --map FIELD=COLUMN, such as --map title=Heading --map"
              + " body=Content. The fields are "
              + Mapping.fields());
    }
    if (!plan.tellsType()) {
      throw new UnreadableException(
          "no column tells questions from answers. "
              + found
              + "Pass --map type=question or --map type=answer, or name a column with --map"
              + " title=COLUMN or --map parentId=COLUMN");
    }
  }
}
