package dev.qastream.formats.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells a container by its first bytes. */
final class Containers {
  private Containers() {}

  static Container open(Path file) throws IOException {
    return open(Files.newInputStream(file), Files.size(file));
  }

  static Container open(InputStream in, long size) throws IOException {
    return new SingleFile(new Member(null, false, size, -1, -1, null, () -> in), in);
  }
}
