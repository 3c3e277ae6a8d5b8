package dev.qastream.formats.export;

import java.util.List;

/** Whose value a column holds, as far as its name says. */
enum Side {
  OWN,
  QUESTION,
  ANSWER;

  /** What stands before or after a column's name to put it on this side. */
  List<String> marks() {
    return switch (this) {
      case OWN -> List.of();
      case QUESTION -> List.of("question", "q", "parent");
      case ANSWER ->
          List.of("answer", "a", "bestanswer", "topanswer", "acceptedanswer", "accepted");
    };
  }
}
