package dev.qastream.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The beginning of a source, decoded and without its byte-order mark, for detection. */
public final class Sample {
  private static final int TEXT_BYTES = 64 << 10;

  private final String name;
  private final Window source;
  private final String text;

  /** Looks into the window and takes nothing from it. */
  public Sample(String name, Window source) {
    this.name = name;
    this.source = source;
    this.text = new String(source.copy(Math.min(source.fill(TEXT_BYTES), TEXT_BYTES)), UTF_8);
  }

  /** The file's name without folders: a hint at most, since people rename files. */
  public String name() {
    return name;
  }

  /** The first 64 KB. */
  public String text() {
    return text;
  }

  /**
   * A fresh window on the first {@code bytes} of the source, for a cutter to run over. It {@link
   * Window#mayGrow() may grow} if the source is longer.
   */
  public Window window(int bytes) {
    return source.preview(bytes);
  }
}
