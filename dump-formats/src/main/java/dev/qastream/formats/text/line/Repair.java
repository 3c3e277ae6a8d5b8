package dev.qastream.formats.text.line;

import dev.qastream.formats.row.Body;
import dev.qastream.formats.text.model.Network;
import dev.qastream.formats.text.token.Tokens;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Turns the lines of one post into prose and code, and mends what scraping broke. Thread-safe.
 *
 * @param code whether a line in its {@link Neighbourhood} is code
 * @param join whether a line of prose goes on from the one before
 */
public record Repair(LineModel lineModel, Network code, Network join) {
  /** What indentation or an escaped return adds to the log-odds of code. */
  private static final float SIGN_OF_CODE = 3;

  private static final String FENCE = "```";

  /** What a line is. */
  public enum Kind {
    PROSE,
    /** Prose that goes on from the line before. */
    CONTINUATION,
    CODE,
    BLANK,
    FENCE
  }

  public Body.Plain body(List<String> lines) {
    Kind[] kinds = kinds(lines);
    List<Body.Part> parts = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    boolean inCode = false;
    int blanks = 0;
    for (int i = 0; i < kinds.length; i++) {
      if (kinds[i] == Kind.BLANK || kinds[i] == Kind.FENCE) {
        blanks++;
        continue;
      }
      if (inCode != (kinds[i] == Kind.CODE)) {
        flush(text, inCode, parts);
        inCode = !inCode;
      }
      String line = Line.clean(lines.get(i));
      if (kinds[i] == Kind.CONTINUATION) {
        text.append(clings(line.strip()) ? "" : " ");
      } else if (!text.isEmpty()) {
        text.append("\n".repeat(1 + (inCode ? blanks : Math.min(blanks, 1))));
      }
      text.append(inCode ? line : line.strip());
      blanks = 0;
    }
    flush(text, inCode, parts);
    return new Body.Plain(parts);
  }

  public Kind[] kinds(List<String> lines) {
    Kind[] kinds = new Kind[lines.size()];
    List<Line> judged = new ArrayList<>(lines.size());
    Tokens tokens = new Tokens();
    LineFeatures features = new LineFeatures();
    for (int i = 0; i < kinds.length; i++) {
      String clean = Line.clean(lines.get(i));
      kinds[i] = clean.isEmpty() ? Kind.BLANK : Kind.PROSE;
      if (!clean.isEmpty()) {
        tokens.read(clean.stripLeading(), LineModel.LONGEST);
        judged.add(lineModel.judge(lines.get(i), tokens, features));
      }
    }
    Neighbourhood around = new Neighbourhood(judged);
    for (int i = 0, index = 0; i < kinds.length; i++) {
      if (kinds[i] != Kind.BLANK) {
        boolean afterProse = i > 0 && kinds[i - 1].compareTo(Kind.CONTINUATION) <= 0;
        boolean indented = isIndented(lines.get(i)) || (i > 0 && isIndented(lines.get(i - 1)));
        kinds[i] = kind(lines.get(i), around, index++, afterProse, indented);
      }
    }
    markKeysAndFences(lines, kinds);
    return kinds;
  }

  private Kind kind(
      String line, Neighbourhood around, int index, boolean afterProse, boolean indented) {
    if (afterProse && isLonePunctuation(line)) {
      return Kind.CONTINUATION;
    }
    boolean sign = indented || Line.endsInEscapedReturn(line);
    if (around.isPlainlyCode(index)
        || around.of(index).scoreBy(code) + (sign ? SIGN_OF_CODE : 0) > 0) {
      return Kind.CODE;
    }
    return afterProse && around.of(index).scoreBy(join) > 0 ? Kind.CONTINUATION : Kind.PROSE;
  }

  private static void markKeysAndFences(List<String> lines, Kind[] kinds) {
    BitSet code = KeyLines.afterHeaders(lines);
    code.or(code.get(1, kinds.length + 1));
    int opening = -1;
    for (int i = 0; i < kinds.length; i++) {
      if (opening >= 0 && lines.get(i).strip().equals(FENCE)) {
        code.set(opening + 1, i);
        kinds[opening] = Kind.FENCE;
        kinds[i] = Kind.FENCE;
        opening = -1;
      } else if (opening < 0 && isOpeningFence(lines.get(i))) {
        opening = i;
      }
    }
    for (int i = 0; i < kinds.length; i++) {
      if (code.get(i) && kinds[i].compareTo(Kind.CODE) < 0) {
        kinds[i] = Kind.CODE;
      } else if (kinds[i] == Kind.CONTINUATION && kinds[i - 1].compareTo(Kind.CODE) >= 0) {
        kinds[i] = Kind.PROSE;
      }
    }
  }

  private static boolean isIndented(String line) {
    return (line.startsWith("  ") || line.startsWith("\t")) && !line.isBlank();
  }

  private static boolean isOpeningFence(String line) {
    return line.startsWith(FENCE) && line.strip().matches("```[\\w+#-]{0,20}");
  }

  private static boolean isLonePunctuation(String line) {
    return line.length() == 1 && ".,:;?!".contains(line);
  }

  /** Whether the line begins with what follows a word without a space: not so {@code .NET}. */
  private static boolean clings(String line) {
    char first = line.charAt(0);
    boolean wordFollows = line.length() > 1 && Character.isLetterOrDigit(line.charAt(1));
    return ",;:)]?!".indexOf(first) >= 0
        || (".\"'”".indexOf(first) >= 0 && !wordFollows)
        || line.startsWith("'s ")
        || line.startsWith("’s ")
        || line.startsWith("s ");
  }

  private static void flush(StringBuilder text, boolean code, List<Body.Part> parts) {
    if (!text.isEmpty()) {
      parts.add(new Body.Part(code, text.toString()));
      text.setLength(0);
    }
  }
}
