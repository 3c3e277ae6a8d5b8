package dev.qastream.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.qastream.index.IndexKind;
import dev.qastream.index.OpenSearchFailure;
import dev.qastream.indexer.LossGuard;
import dev.qastream.indexer.verify.Difference;
import dev.qastream.indexer.verify.Report;
import dev.qastream.indexer.verify.Verifier;
import dev.qastream.support.ExitCode;
import dev.qastream.support.ServiceContext;
import dev.qastream.support.UserError;
import dev.qastream.support.terminal.SafeText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "verify",
    description = {
      "Compares the index with the topics.",
      "Names each document that is missing, extra or outdated, and exits with 1 if any is left."
    })
final class VerifyCommand extends BaseCommand {
  @Option(names = "--repair", description = "Mend the differences, then compare again.")
  boolean repair;

  @Option(
      names = {"-y", "--yes"},
      description = "Let --repair remove more than a fifth of an index.")
  boolean yes;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Name at most this many differences of each index (default: 100).")
  int limit = 100;

  @Option(names = "--json", description = "Print the report as JSON.")
  boolean json;

  /**
   * @param remaining the differences that are left after any repair
   */
  private record Finding(Report report, long remaining) {}

  @Override
  protected int run() throws InterruptedException {
    if (limit < 0) {
      throw UserError.usage("--limit must be 0 or more");
    }
    List<Finding> findings = new ArrayList<>();
    try (ServiceContext context = connect();
        var verifier = new Verifier(context, limit, terminal()::note)) {
      for (IndexKind kind : IndexKind.values()) {
        Finding finding = examine(verifier, kind);
        findings.add(finding);
        if (!json) {
          print(finding);
        }
      }
    } catch (OpenSearchFailure e) {
      throw UserError.failed(String.valueOf(e.getMessage()), e);
    }
    boolean ok = findings.stream().allMatch(finding -> finding.remaining() == 0);
    if (json) {
      terminal().println(toJson(findings, ok).toString());
    } else if (!ok && !repair) {
      terminal().note("`qastream verify --repair` mends these");
    }
    return ok ? ExitCode.DONE : ExitCode.FAILED;
  }

  private Finding examine(Verifier verifier, IndexKind kind) throws InterruptedException {
    Report report = repair ? verifier.repair(kind, new LossGuard(yes)) : verifier.verify(kind);
    boolean mended = repair && report.differences() > 0;
    return new Finding(report, (mended ? verifier.verify(kind) : report).differences());
  }

  private void print(Finding finding) {
    Report report = finding.report();
    line(
        "%s: %,d in the topics, %,d in the index: %s",
        report.alias(),
        report.expected(),
        report.found(),
        report.differences() == 0
            ? "they agree"
            : format(
                "%,d missing, %,d extra, %,d outdated",
                report.missing(), report.extra(), report.outdated()));
    report.listed().forEach(each -> line("  %-8s  %s", each.problem().label(), each.id()));
    if (report.differences() > report.listed().size()) {
      line("  and %,d more; --limit shows them", report.differences() - report.listed().size());
    }
    if (report.changing() > 0) {
      line("  not compared, since they changed meanwhile: %,d", report.changing());
    }
    if (report.unreadable() > 0) {
      line("  records in the topics that are no events: %,d", report.unreadable());
    }
    if (repair && report.differences() > 0) {
      line("  repaired %,d; %,d left", repaired(finding), finding.remaining());
    }
  }

  private static long repaired(Finding finding) {
    return Math.max(0, finding.report().differences() - finding.remaining());
  }

  private static ObjectNode toJson(List<Finding> findings, boolean ok) {
    ObjectNode all = JsonNodeFactory.instance.objectNode().put("ok", ok);
    var indexes = all.putArray("indexes");
    for (Finding finding : findings) {
      Report report = finding.report();
      var differences =
          indexes
              .addObject()
              .put("alias", report.alias())
              .put("expected", report.expected())
              .put("found", report.found())
              .put("missing", report.missing())
              .put("extra", report.extra())
              .put("outdated", report.outdated())
              .put("repaired", repaired(finding))
              .put("changing", report.changing())
              .put("unreadable", report.unreadable())
              .putArray("differences");
      for (Difference difference : report.listed()) {
        Difference.Latest latest = difference.latest();
        differences
            .addObject()
            .put("id", difference.id())
            .put("problem", difference.problem().label())
            .put("topicVersion", latest == null ? null : Long.valueOf(latest.version()))
            .put("indexVersion", difference.indexVersion());
      }
    }
    return all;
  }

  private void line(String pattern, Object... values) {
    terminal().println(SafeText.line(format(pattern, values)));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
