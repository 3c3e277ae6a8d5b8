package dev.qastream.formats.text;

import java.util.List;

/**
 * The records that are certain in some lines, from the first line on.
 *
 * @param end the index of the line after the last record; 0 if none is certain yet
 * @param section what that line is in
 */
record Plan(List<Start> starts, int end, Section section) {
  /** A record lasts until the next one starts. */
  record Start(Role role, int line) {}

  int endOf(int record) {
    return record + 1 < starts.size() ? starts.get(record + 1).line() : end;
  }
}
