package dev.qastream.formats;

/** Sizes that every format keeps to. The longest row seen in a real dump is 34 KB. */
public final class Limits {
  /** The usual size of a slice. One that holds a single record may reach {@link #RECORD_BYTES}. */
  public static final int SLICE_BYTES = 512 << 10;

  public static final int RECORD_BYTES = 2 << 20;

  /** How deep elements, objects and arrays may nest within a record. */
  public static final int NESTING = 100;

  /** How much of a source is surveyed for its date and its way of writing dates. */
  public static final int SURVEY_BYTES = 16 << 20;

  private Limits() {}
}
