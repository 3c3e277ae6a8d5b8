package dev.qastream.formats.text.technology;

/** What one phrase says for one technology, where it stands in prose and in code. */
public record Clue(Technology technology, float inProse, float inCode) {
  public float weight(boolean code) {
    return code ? inCode : inProse;
  }
}
