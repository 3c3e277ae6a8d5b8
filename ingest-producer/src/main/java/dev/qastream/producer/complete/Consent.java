package dev.qastream.producer.complete;

/** Decides on a deletion that is large enough to be a mistake. */
public interface Consent {
  /**
   * @param deletion what would be deleted, as in "45 of the 200 posts of example.com"
   */
  boolean allows(String deletion);
}
