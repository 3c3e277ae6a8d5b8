package dev.qastream.console.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/** A file from the class path, ready to send. */
record Asset(byte[] content, String mediaType) {
  /** No part begins with a dot, so no path leads out of its folder. */
  private static final Pattern PATH = Pattern.compile("(?!.*(?:^|/)\\.)[\\w./-]{1,200}\\.(\\w+)");

  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          "html", "text/html; charset=utf-8",
          "css", "text/css; charset=utf-8",
          "js", "text/javascript; charset=utf-8",
          "mjs", "text/javascript; charset=utf-8",
          "json", "application/json; charset=utf-8",
          "svg", "image/svg+xml");

  /**
   * @param folder on the class path, ending in a slash
   * @param path from a request, and so not trusted
   */
  static Optional<Asset> find(String folder, String path) {
    Matcher name = PATH.matcher(path);
    String mediaType = name.matches() ? MEDIA_TYPES.get(name.group(1)) : null;
    if (mediaType == null) {
      return Optional.empty();
    }
    try (InputStream in = Asset.class.getResourceAsStream(folder + path)) {
      return in == null ? Optional.empty() : Optional.of(new Asset(in.readAllBytes(), mediaType));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String entityTag() {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return "W/\"%x-%x\"".formatted(content.length, checksum.getValue());
  }
}
