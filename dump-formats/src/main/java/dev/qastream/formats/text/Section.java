package dev.qastream.formats.text;

/** What kind of text a reader is in. The names are stored with a source's progress. */
enum Section {
  /** Answers without their questions. */
  STREAM,
  /** The beginning of a file of pages. */
  PAGES,
  /** After a page's own question. */
  FIRST_ANSWER,
  /** After a blank line that followed an answer to a page's own question. */
  FURTHER_ANSWERS,
  /** A page's related threads. */
  RELATED,
  /** Posts after {@code Q:} and {@code A:}. */
  TRANSCRIPT,
  /** A transcript whose markers stand on lines of their own, so that any other is just text. */
  SPACED_TRANSCRIPT;

  boolean isTranscript() {
    return this == TRANSCRIPT || this == SPACED_TRANSCRIPT;
  }
}
