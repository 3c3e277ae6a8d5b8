package dev.qastream.formats.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;

/** Where the names and values of a row lie in the data. A value is an attribute or a child. */
final class Spans {
  private static final int WIDTH = 4;

  private int[] offsets = new int[32 * WIDTH];
  private int size;

  void add(int nameStart, int nameEnd, int valueStart, int valueEnd) {
    if ((size + 1) * WIDTH > offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * offsets.length);
    }
    int at = size++ * WIDTH;
    offsets[at] = nameStart;
    offsets[at + 1] = nameEnd;
    offsets[at + 2] = valueStart;
    offsets[at + 3] = valueEnd;
  }

  void clear() {
    size = 0;
  }

  int size() {
    return size;
  }

  int nameStart(int index) {
    return offsets[index * WIDTH];
  }

  int nameEnd(int index) {
    return offsets[index * WIDTH + 1];
  }

  int valueStart(int index) {
    return offsets[index * WIDTH + 2];
  }

  int valueEnd(int index) {
    return offsets[index * WIDTH + 3];
  }

  /** Without a namespace prefix. */
  String name(byte[] data, int index) {
    String name = new String(data, nameStart(index), nameEnd(index) - nameStart(index), UTF_8);
    return name.startsWith("xmlns:") ? name : name.substring(name.indexOf(':') + 1);
  }
}
