package dev.qastream.formats.text.training;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts how often each of several things went right. */
final class Tally {
  private final Map<String, int[]> counts = new LinkedHashMap<>();

  void count(String name, boolean right) {
    int[] count = counts.computeIfAbsent(name, key -> new int[2]);
    count[0] += right ? 1 : 0;
    count[1]++;
  }

  /** Counts towards precision and recall. */
  void countFind(String name, boolean found, boolean there) {
    if (found) {
      count(name + ", precision", there);
    }
    if (there) {
      count(name + ", recall", found);
    }
  }

  void print(PrintStream out) {
    counts.keySet().stream().sorted().forEach(name -> print(out, name));
  }

  private void print(PrintStream out, String name) {
    int[] count = counts.getOrDefault(name, new int[2]);
    out.printf("%.3f of %6d  %s%n", count[0] / (double) count[1], count[1], name);
  }
}
