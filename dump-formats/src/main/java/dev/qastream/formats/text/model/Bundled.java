package dev.qastream.formats.text.model;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Reads a resource that ships in the jar beside its class. */
public final class Bundled {
  private Bundled() {}

  /** Reads a resource's content. */
  public interface Reader<T> {
    T read(DataInputStream in) throws IOException;
  }

  public static <T> T read(Class<?> owner, String name, Reader<T> reader) {
    try (InputStream in = owner.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException("it is missing");
      }
      return reader.read(new DataInputStream(new BufferedInputStream(in)));
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + name + " from the jar: " + e, e);
    }
  }
}
