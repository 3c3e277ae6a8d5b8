package dev.qastream.processor.store;

import org.jspecify.annotations.Nullable;

/** Bytes by key, sorted as unsigned bytes. One thread uses a store at a time. */
public interface Store {
  byte @Nullable [] get(byte[] key);

  void put(byte[] key, byte[] value);

  void delete(byte[] key);

  /** Visits the keys from {@code first} to {@code last}, both included, in order. */
  void scan(byte[] first, byte[] last, Visitor visitor);

  /** It must not write to the store that it visits. */
  @FunctionalInterface
  interface Visitor {
    /** Returns whether to go on. */
    boolean visit(byte[] key, byte[] value);
  }
}
