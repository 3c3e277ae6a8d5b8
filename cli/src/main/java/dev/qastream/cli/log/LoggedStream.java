package dev.qastream.cli.log;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import org.slf4j.Logger;

/** Logs each line that is written to it. */
final class LoggedStream extends OutputStream {
  private static final int MAX_LINE_BYTES = 16 << 10;

  private final Logger log;
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();

  LoggedStream(Logger log) {
    this.log = log;
  }

  @Override
  public synchronized void write(int b) {
    if (b != '\n') {
      line.write(b);
    }
    if (b == '\n' || line.size() >= MAX_LINE_BYTES) {
      String text = line.toString(UTF_8);
      line.reset();
      log.warn(text);
    }
  }

  @Override
  public synchronized void write(byte[] bytes, int offset, int length) {
    for (int i = offset; i < offset + length; i++) {
      write(bytes[i]);
    }
  }
}
