package dev.qastream.formats;

/** How a source ended. */
public enum Ending {
  /** With its closing tag or bracket, so the source is whole. */
  CLOSED,
  /** Between two records, in a format that does not mark its end. */
  UNMARKED,
  /** Inside a record, before the closing tag or bracket, or at damage in its archive. */
  CUT_SHORT
}
