package dev.qastream.formats.text.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/** Numbers a fixed set of hashed words. Immutable. */
public final class Vocabulary {
  public static final int UNKNOWN = -1;

  private final int[] hashes;

  /** Pairs of a hash and its index plus one, so that 0 marks a free slot. */
  private final int[] table;

  private final int shift;

  public Vocabulary(int[] hashes) {
    this.hashes = hashes.clone();
    shift = Integer.numberOfLeadingZeros(2 * hashes.length + 1);
    table = new int[2 << (Integer.SIZE - shift)];
    for (int index = 0; index < hashes.length; index++) {
      int slot = slot(hashes[index]);
      table[slot] = hashes[index];
      table[slot + 1] = index + 1;
    }
  }

  public int size() {
    return hashes.length;
  }

  /** The word's index, or {@link #UNKNOWN}. */
  public int indexOf(int hash) {
    return table[slot(hash) + 1] - 1;
  }

  public static Vocabulary read(DataInput in) throws IOException {
    int[] hashes = new int[in.readInt()];
    for (int i = 0; i < hashes.length; i++) {
      hashes[i] = in.readInt();
    }
    return new Vocabulary(hashes);
  }

  public void write(DataOutput out) throws IOException {
    out.writeInt(hashes.length);
    for (int hash : hashes) {
      out.writeInt(hash);
    }
  }

  private int slot(int hash) {
    int slot = 2 * ((hash * 0x9e3779b1) >>> shift);
    while (table[slot + 1] != 0 && table[slot] != hash) {
      slot = (slot + 2) & (table.length - 1);
    }
    return slot;
  }
}
