package dev.qastream.index.query;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognises what looks like query syntax but is a piece of code, a command or a log. */
final class Literals {
  /** A line break, a frame of a Java, .NET, JavaScript or Python trace, or a log line's start. */
  private static final Pattern PASTED =
      Pattern.compile(
          "\\S[ \\t]*+[\\r\\n]\\s*+\\S|\\bat [\\w$<>/`]++\\.[\\w$.<>/`]++ ?\\(|\\.\\w{1,5}:\\d++[:)]"
              + "|Exception in thread \"|Traceback \\(most recent|File \"[^\"]*+\", line \\d"
              + "|\\b\\d\\d:\\d\\d:\\d\\d[.,\\] ]|(ERROR|FATAL|WARN|INFO|DEBUG)\\]? ++\\[");

  private static final Pattern NO_TAG =
      Pattern.compile("\\P{L}*|TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL|SEVERE");

  /** {@code --force}, {@code -1}, {@code ->}, {@code -v}, {@code -Dkey=value}, {@code -Xmx2g}. */
  private static final Pattern OPTION =
      Pattern.compile(
          "[^\\p{L}._].*|[a-zA-Z]|.*=.*|X(m[sx]|ss|X:|lint).*|W(all|error|extra).*|O\\d"
              + "|rf|jar|cp|classpath|version");

  /** Programs that people ask about by their options, and seldom as a topic less a word. */
  private static final Set<String> COMMANDS =
      Set.of(
          ("rm ls cp mv ln ps df du tar zip unzip grep egrep sed awk xargs uniq chmod"
                  + " chown mkdir netstat lsof curl wget ssh scp rsync sudo gcc g++ clang"
                  + " javac ffmpeg openssl keytool iptables uname")
              .split(" "));

  /** Programs only where they begin the query: "sort -rn", but "merge sort -java". */
  private static final Set<String> ALSO_WORDS = Set.of("find", "sort", "set", "kill");

  private static final Set<String> FIND_TESTS =
      Set.of("name", "iname", "path", "type", "exec", "mtime", "size", "delete", "maxdepth");

  /** Programs whose options follow a subcommand, as in {@code git clean -fd}. */
  private static final Set<String> TOOLS = Set.of("git", "docker", "kubectl", "npm", "pip", "mvn");

  private static final int LONGEST_OPTION_CLUSTER = 3;

  private Literals() {}

  static boolean isPasted(String query) {
    return PASTED.matcher(query).find();
  }

  /** False for {@code [0]} and {@code [ERROR]}. */
  static boolean isTag(String name) {
    return !NO_TAG.matcher(name).matches();
  }

  /** Whether the minus sign of the bare word at an index belongs to the word. */
  static boolean isOption(List<Piece> pieces, int index) {
    String value = pieces.get(index).value();
    if (OPTION.matcher(value).matches()) {
      // "c++ -c" is about languages, "gcc -c" is not.
      return !Set.of("c", "C", "r", "R").contains(value) || followsCommand(pieces, index);
    }
    return followsCommand(pieces, index);
  }

  private static boolean followsCommand(List<Piece> pieces, int index) {
    String value = pieces.get(index).value();
    boolean cluster = value.length() <= LONGEST_OPTION_CLUSTER;
    int between = 0;
    for (int i = index - 1; i >= 0; i--) {
      Piece piece = pieces.get(i);
      String text = piece.span().text();
      boolean command =
          COMMANDS.contains(text)
              || (i == 0 && ALSO_WORDS.contains(text) && (cluster || FIND_TESTS.contains(value)));
      if ((command && between == 0) || (TOOLS.contains(text) && between == 1 && cluster)) {
        return true;
      }
      // Other options, and arguments such as "." or "/tmp", may stand between.
      if (!piece.negated() && text.chars().allMatch(Character::isLetter)) {
        between++;
      }
    }
    return false;
  }
}
