package dev.qastream.formats.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;

/** Tells a container by its first bytes. */
final class Containers {
  private Containers() {}

  static Container open(SeekableByteChannel file) throws IOException {
    return open(Channels.newInputStream(file.position(0)), file.size());
  }

  static Container open(InputStream in) throws IOException {
    return open(in, -1);
  }

  static Container open(InputStream in, long size) throws IOException {
    return new SingleFile(new Member(null, false, size, -1, -1, null, () -> in), in);
  }
}
