package dev.qastream.producer.load;

/** What is expected of a file's end. */
public enum Growth {
  /** The file is all there is: an unfinished last record is damage. */
  NONE,
  /** It is watched but at rest: an unfinished last record waits, and one that may be whole goes. */
  POSSIBLE,
  /** It has just been written to: whatever more bytes could change waits. */
  LIKELY
}
