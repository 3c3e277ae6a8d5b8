package dev.qastream.processor.ledger;

import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Unpacker;

/** Orders sightings: by the dump's date, then by when it was loaded, then by line. */
record Stamp(long asOf, long startedAt, long line) {
  static final Stamp NEVER = new Stamp(0, 0, 0);

  boolean isBefore(Stamp other) {
    if (asOf != other.asOf) {
      return asOf < other.asOf;
    }
    return startedAt != other.startedAt ? startedAt < other.startedAt : line < other.line;
  }

  void pack(Packer out) {
    out.number(asOf).number(startedAt).number(line);
  }

  static Stamp unpack(Unpacker in) {
    return new Stamp(in.number(), in.number(), in.number());
  }
}
