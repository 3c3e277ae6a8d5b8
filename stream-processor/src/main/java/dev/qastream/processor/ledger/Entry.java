package dev.qastream.processor.ledger;

import dev.qastream.formats.row.Table;
import dev.qastream.processor.message.Ids;
import dev.qastream.processor.message.Patch;
import dev.qastream.processor.store.Keys;
import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Unpacker;
import org.jspecify.annotations.Nullable;

/** What the ledger knows of one record: about a hundred bytes, and no body. */
final class Entry {
  final Fingerprints fields = new Fingerprints();

  /** The latest sighting, or the deletion. */
  Stamp seen = Stamp.NEVER;

  /** The record is gone, and the entry stays so that an older dump cannot bring it back. */
  boolean deleted;

  /** Seen at more than one place, so one file's retraction does not end it. */
  boolean shared;

  /** The version of a comment's or a user's last event. */
  long version;

  /** The thread that a post or link belongs to; null until it is sent there. */
  @Nullable String threadId;

  /** Of a link, the original's id. */
  @Nullable String originalId;

  /** The post's old thread has been asked to hand it back and has not yet done so. */
  boolean moving;

  /** Fields that wait, either for a move to end or for enough to make a post. */
  @Nullable Patch waiting;

  long waitingLine;
  long waitingEndLine;

  static char kind(Table table) {
    return table.label().charAt(0);
  }

  static byte[] key(Table table, String id) {
    return Keys.of(kind(table), Ids.scope(id), Ids.name(id));
  }

  /** Whether subscribers have been told of the record. */
  boolean isPublished(Table table) {
    return !deleted && (table != Table.POSTS || threadId != null);
  }

  byte[] pack() {
    Packer out = Packer.stamped(160);
    seen.pack(out);
    fields.pack(out, seen.asOf());
    out.flag(deleted).flag(shared).number(version).text(threadId).text(originalId).flag(moving);
    out.flag(waiting != null);
    if (waiting != null) {
      waiting.pack(out);
      out.number(waitingLine).number(waitingEndLine);
    }
    return out.toBytes();
  }

  static Entry unpack(byte[] bytes) {
    Unpacker in = Unpacker.stamped(bytes);
    var entry = new Entry();
    entry.seen = Stamp.unpack(in);
    entry.fields.unpack(in, entry.seen.asOf());
    entry.deleted = in.flag();
    entry.shared = in.flag();
    entry.version = in.number();
    entry.threadId = in.optionalText();
    entry.originalId = in.optionalText();
    entry.moving = in.flag();
    if (in.flag()) {
      entry.waiting = Patch.unpack(in);
      entry.waitingLine = in.number();
      entry.waitingEndLine = in.number();
    }
    return entry;
  }
}
