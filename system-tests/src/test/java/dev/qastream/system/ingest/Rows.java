package dev.qastream.system.ingest;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;

/** Small dumps for the tests of {@code ingest}. */
final class Rows {
  static final String DAMAGED = "<row Id=\"x\" PostTypeId=\"1\" Body=\"damaged\" />\n";

  private Rows() {}

  /** Questions that were last active in the year. */
  static String questions(int from, int to, int year) {
    String row =
        "<row Id=\"%d\" PostTypeId=\"1\" CreationDate=\"2015-01-01T00:00:00.000\" LastActivityDate=\"%d-01-01T00:00:00.000\" Title=\"Why?\" Body=\"Because.\" />\n";
    return IntStream.rangeClosed(from, to)
        .mapToObj(id -> row.formatted(id, year))
        .collect(joining());
  }

  static Path write(Path file, String rows) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.writeString(file, "<posts>\n" + rows + "</posts>\n");
  }
}
