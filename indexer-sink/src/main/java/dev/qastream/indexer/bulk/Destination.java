package dev.qastream.indexer.bulk;

/** Which generation of the indexes is written to. */
public enum Destination {
  /** The indexes that search reads. */
  LIVE(""),
  /** The indexes that a reindex is filling. */
  STAGING("-next");

  private final String suffix;

  Destination(String suffix) {
    this.suffix = suffix;
  }

  /** This generation's counterpart of an alias that search reads. */
  public String alias(String liveAlias) {
    return liveAlias + suffix;
  }

  static String liveAlias(String alias) {
    return alias.endsWith(STAGING.suffix)
        ? alias.substring(0, alias.length() - STAGING.suffix.length())
        : alias;
  }
}
