package dev.qastream.embedded;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Properties;

/** The servers' configuration files, kept as resources beside this class. */
final class Defaults {
  private Defaults() {}

  static Properties load(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Defaults.class.getResourceAsStream(name), name)) {
      Properties properties = new Properties();
      properties.load(in);
      return properties;
    }
  }
}
