package dev.qastream.cli.status;

import static dev.qastream.cli.status.Figures.count;
import static dev.qastream.cli.status.Figures.time;

import dev.qastream.console.lag.SourceStatus;
import dev.qastream.console.lag.StageState;
import dev.qastream.console.lag.StageStatus;
import dev.qastream.console.lag.Status;
import dev.qastream.support.terminal.SafeText;
import dev.qastream.support.terminal.Terminal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Draws a status as lines of text. */
public final class StatusView {
  private static final int SOURCES = 8;
  private static final int LETTERS = 3;
  private static final int CHART_POINTS = 30;
  private static final int MIN_FILE_WIDTH = 24;
  private static final String BOLD = "1";
  private static final String RED = "31";
  private static final String YELLOW = "33";

  private final Terminal.Traits traits;
  private final boolean charts;
  private final Deque<List<StageStatus>> past = new ArrayDeque<>();

  /**
   * @param charts whether to chart the statuses that were drawn before
   */
  public StatusView(Terminal.Traits traits, boolean charts) {
    this.traits = traits;
    this.charts = charts;
  }

  public List<String> draw(Status status) {
    List<String> lines = new ArrayList<>(stages(status.stages()));
    if (charts) {
      section(lines, charts(status.stages()));
    }
    section(lines, summary(status));
    if (!status.sources().isEmpty()) {
      section(lines, sources(status));
    }
    return lines;
  }

  private static void section(List<String> lines, List<String> section) {
    lines.add("");
    lines.addAll(section);
  }

  private List<String> stages(List<StageStatus> stages) {
    var table = new Table("llrrrrl", "STAGE", "STATE", "LAG", "OLDEST", "RATE", "DRAIN", "REASON");
    for (StageStatus stage : stages) {
      table.add(
          name(stage),
          stage.state().label(),
          (stage.lagExact() || stage.lagRecords() == null ? "" : "~") + count(stage.lagRecords()),
          time(stage.lagSeconds()),
          Figures.rate(stage.recordsPerSecond()),
          time(stage.etaSeconds()),
          stage.reason());
    }
    List<String> lines = headed(table);
    for (int i = 0; i < stages.size(); i++) {
      StageState state = stages.get(i).state();
      if (state != StageState.OK) {
        lines.set(i + 1, paint(state.healthy() ? YELLOW : RED, lines.get(i + 1)));
      }
    }
    return lines;
  }

  private static String name(StageStatus stage) {
    return stage.outside() ? "group " + stage.name() : stage.name();
  }

  private List<String> charts(List<StageStatus> stages) {
    past.addLast(stages);
    if (past.size() > CHART_POINTS) {
      past.removeFirst();
    }
    var table = new Table("lll", "STAGE", "RATE" + " ".repeat(CHART_POINTS - 4), "OLDEST");
    for (StageStatus stage : stages) {
      table.add(
          name(stage),
          chart(stage, StageStatus::recordsPerSecond),
          chart(stage, StageStatus::lagSeconds));
    }
    return headed(table);
  }

  private String chart(StageStatus stage, Function<StageStatus, @Nullable Double> figure) {
    return Figures.chart(
        past.stream()
            .flatMap(List::stream)
            .filter(then -> name(then).equals(name(stage)))
            .map(then -> Objects.requireNonNullElse(figure.apply(then), 0.0))
            .toList());
  }

  private List<String> summary(Status status) {
    List<String> lines = new ArrayList<>();
    List<String> up =
        status.servers().stream().filter(Status.Server::up).map(Status.Server::name).toList();
    if (!up.isEmpty()) {
      lines.add("servers up    " + String.join(", ", up));
    }
    for (Status.Server server : status.servers()) {
      if (!server.up()) {
        String line = "server down   " + server.reason();
        lines.add(paint(RED, SafeText.line(line)));
      }
    }
    Status.IndexCounts index = status.index();
    lines.add(
        index.questions() == null
            ? "index         unknown"
            : "index         %s questions, %s answers"
                .formatted(count(index.questions()), count(index.answers())));
    if (status.searchableSeconds() != null) {
      lines.add(
          "searchable    "
              + time(status.searchableSeconds())
              + " after ingest, at the last refresh");
    }
    lines.add(
        "dead letters  "
            + (status.deadLetters() == null ? "unknown" : count(status.deadLetters())));
    status.latestDeadLetters().stream().limit(LETTERS).map(this::letter).forEach(lines::add);
    return lines;
  }

  private String letter(Status.Letter letter) {
    String place = letter.stage();
    if (letter.file() != null) {
      place = end(letter.file(), 2 * MIN_FILE_WIDTH);
      place += letter.line() == null ? "" : ":" + letter.line();
    }
    String line = SafeText.line("  " + place + ": " + letter.reason());
    int width = Math.max(traits.width(), MIN_FILE_WIDTH);
    return line.length() <= width ? line : line.substring(0, width - 1) + "…";
  }

  private List<String> sources(Status status) {
    List<SourceStatus> shown = status.sources().stream().limit(SOURCES).toList();
    var table =
        new Table(
            "lrrrrrrrl",
            "STATE",
            "READ",
            "CREATED",
            "UPDATED",
            "UNCHANGED",
            "STALE",
            "SKIPPED",
            "REJECTED",
            "SOURCE");
    int fileWidth = traits.outIsTerminal() ? Math.max(MIN_FILE_WIDTH, traits.width() - 76) : 500;
    for (SourceStatus source : shown) {
      table.add(
          state(source),
          count(source.read()),
          count(source.created()),
          count(source.updated()),
          count(source.unchanged()),
          count(source.stale()),
          count(source.skipped()),
          count(source.rejected()),
          end(source.file(), fileWidth) + remark(source));
    }
    List<String> lines = headed(table);
    if (status.sourceCount() > shown.size()) {
      lines.add("and " + count((long) status.sourceCount() - shown.size()) + " more; see --json");
    }
    return lines;
  }

  private static String state(SourceStatus source) {
    Long total = source.bytesTotal();
    return source.state().equals("reading") && total != null && total > 0
        ? "reading " + Math.min(100, source.bytesRead() * 100 / total) + "%"
        : source.state();
  }

  private static String remark(SourceStatus source) {
    if (source.problem() != null) {
      return " (" + source.problem() + ")";
    }
    return source.deleted() > 0 ? " (" + count(source.deleted()) + " deleted)" : "";
  }

  /** The end of a path says most about it. */
  private static String end(String path, int width) {
    return path.length() <= width ? path : "…" + path.substring(path.length() - width + 1);
  }

  private List<String> headed(Table table) {
    List<String> lines = table.lines();
    lines.set(0, paint(BOLD, lines.get(0)));
    return lines;
  }

  private String paint(String style, String line) {
    return traits.colour() ? "\033[" + style + "m" + line + "\033[0m" : line;
  }
}
