package dev.qastream.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.formats.Bytes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Bytes as lines. Only LF ends a line; the texts hold neither it nor a CR before it.
 *
 * @param offsets where each line begins, counted from the first, and then where the last ends
 */
record Lines(List<String> texts, int[] offsets) {
  static Lines of(byte[] data, int from, int to) {
    List<String> texts = new ArrayList<>();
    int[] offsets = new int[Bytes.count(data, from, to, '\n') + 2];
    for (int at = from; at < to; ) {
      int end = Bytes.find(data, at, to, '\n');
      int length = end - at - (end > at && data[end - 1] == '\r' ? 1 : 0);
      texts.add(new String(data, at, length, UTF_8));
      at = Math.min(to, end + 1);
      offsets[texts.size()] = at - from;
    }
    return new Lines(texts, Arrays.copyOf(offsets, texts.size() + 1));
  }

  static List<String> of(String text) {
    byte[] data = text.getBytes(UTF_8);
    return of(data, 0, data.length).texts();
  }
}
