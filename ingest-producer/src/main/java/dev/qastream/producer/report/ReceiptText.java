package dev.qastream.producer.report;

import dev.qastream.producer.load.Delivery;
import dev.qastream.producer.receipt.Counts;
import dev.qastream.producer.receipt.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A receipt as one line for people. */
public final class ReceiptText {
  private ReceiptText() {}

  public static String of(Outcome outcome) {
    Delivery delivery = outcome.delivery();
    Counts counts = outcome.counts();
    List<String> parts = new ArrayList<>();
    if (delivery.copy()) {
      String original = outcome.progress().getFile();
      parts.add(
          original.equals(delivery.file())
              ? "loaded before, nothing new"
              : "identical to " + original + ", nothing new");
    } else if (counts == null) {
      parts.add("sent, not processed yet");
    } else {
      parts.add(describe(counts, outcome.progress().getTable()));
    }
    if (counts != null) {
      add(parts, counts.deleted(), "deleted");
      add(parts, counts.maskedSecrets(), "credentials masked");
      if (counts.rejected() > 0) {
        parts.add("see 'qastream dead-letters list' for the rejected");
      }
    }
    if (outcome.progress().getProblem() != null) {
      parts.add(outcome.progress().getProblem());
    }
    return delivery.file() + ": " + String.join("; ", parts);
  }

  public static String number(long count) {
    return String.format(Locale.ROOT, "%,d", count);
  }

  private static String describe(Counts counts, String table) {
    List<String> parts = new ArrayList<>();
    add(parts, counts.created(), "created");
    add(parts, counts.updated(), "updated");
    add(parts, counts.unchanged(), "unchanged");
    add(parts, counts.stale(), "stale");
    add(parts, counts.skipped(), "skipped (" + reasons(counts) + ")");
    add(parts, counts.rejected(), "rejected");
    String read =
        number(counts.read())
            + " "
            + (counts.read() == 1 ? table.replaceFirst("s$", "") : table)
            + " read";
    return parts.isEmpty() ? read : read + ": " + String.join(", ", parts);
  }

  private static String reasons(Counts counts) {
    boolean single = counts.skipReasons().size() == 1;
    return counts.skipReasons().entrySet().stream()
        .map(reason -> reason.getKey() + (single ? "" : ": " + number(reason.getValue())))
        .collect(Collectors.joining(", "));
  }

  private static void add(List<String> parts, long count, String what) {
    if (count > 0) {
      parts.add(number(count) + " " + what);
    }
  }
}
