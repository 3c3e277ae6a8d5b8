package dev.qastream.index.document;

/**
 * Nested random samples of whole threads, marked at indexing time. Counting within one costs a
 * fraction of counting every match, and favours no site or period.
 */
public enum Sample {
  ONE_IN_8(8),
  ONE_IN_64(64),
  ONE_IN_512(512),
  ONE_IN_4096(4096);

  private final int oneIn;
  private final String term;

  Sample(int oneIn) {
    this.oneIn = oneIn;
    this.term = "sample_" + oneIn;
  }

  public int oneIn() {
    return oneIn;
  }

  public String term() {
    return term;
  }

  boolean includes(long threadKey) {
    return threadKey % oneIn == 0;
  }
}
