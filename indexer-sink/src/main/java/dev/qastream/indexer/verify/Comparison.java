package dev.qastream.indexer.verify;

import dev.qastream.index.IndexKind;
import dev.qastream.indexer.verify.Difference.Latest;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Joins the ids of one index with those of its topics. They are sorted into temporary files by
 * hash, and one file at a time is held in memory.
 */
final class Comparison implements AutoCloseable {
  private static final int IDS_PER_FILE = 400_000;
  private static final int MAX_FILES = 800;
  private static final int EVENT = 0;
  private static final int DOCUMENT = 1;
  private static final int CHANGING = 2;

  private final IndexKind kind;
  private final List<String> topics;
  private final List<Bucket> buckets = new ArrayList<>();

  private record Bucket(FileChannel file, DataOutputStream out) {}

  /**
   * @param expected ids that the topics hold and have not deleted
   * @param found documents
   * @param changing ids that are left out of both, since they changed during the comparison
   */
  record Totals(long expected, long found, long changing) {}

  @FunctionalInterface
  private interface Entry {
    void writeTo(DataOutputStream out) throws IOException;
  }

  Comparison(IndexKind kind, List<String> topics, long ids, Path folder) {
    this.kind = kind;
    this.topics = topics;
    try {
      Files.createDirectories(folder);
      for (int i = 0; i < Math.min(1 + ids / IDS_PER_FILE, MAX_FILES); i++) {
        FileChannel file =
            FileChannel.open(
                Files.createTempFile(folder, "verify-", ".ids"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
        var out = new BufferedOutputStream(Channels.newOutputStream(file));
        buckets.add(new Bucket(file, new DataOutputStream(out)));
      }
    } catch (IOException e) {
      close();
      throw new UncheckedIOException(e);
    }
  }

  void event(String id, Latest event) {
    append(
        EVENT,
        id,
        out -> {
          out.writeLong(event.version());
          out.writeBoolean(event.deleted());
          out.writeByte(topics.indexOf(event.topic()));
          out.writeInt(event.partition());
          out.writeLong(event.offset());
        });
  }

  void document(String id, long version) {
    append(DOCUMENT, id, out -> out.writeLong(version));
  }

  /** An id with an event so new that the index may or may not have had it. */
  void changing(String id) {
    append(CHANGING, id, out -> {});
  }

  private void append(int type, String id, Entry entry) {
    DataOutputStream out = buckets.get(Math.floorMod(id.hashCode(), buckets.size())).out();
    try {
      out.writeByte(type);
      out.writeUTF(id);
      entry.writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives the differences, a file's worth at a time. May be repeated once all is added. */
  Totals differences(Consumer<List<Difference>> visitor) {
    long expected = 0;
    long found = 0;
    long changing = 0;
    for (Bucket bucket : buckets) {
      Contents contents = read(bucket);
      expected += contents.events.values().stream().filter(event -> !event.deleted()).count();
      found += contents.documents.size();
      changing += contents.changing.size();
      visitor.accept(contents.differences());
    }
    return new Totals(expected, found, changing);
  }

  private Contents read(Bucket bucket) {
    Contents contents = new Contents();
    try {
      bucket.out().flush();
      var in =
          new DataInputStream(
              new BufferedInputStream(Channels.newInputStream(bucket.file().position(0))));
      for (int type = in.read(); type >= 0; type = in.read()) {
        String id = in.readUTF();
        switch (type) {
          case EVENT -> contents.events.merge(id, readEvent(in), Latest::orLater);
          case DOCUMENT -> contents.documents.put(id, in.readLong());
          default -> contents.changing.add(id);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    contents.events.keySet().removeAll(contents.changing);
    contents.documents.keySet().removeAll(contents.changing);
    return contents;
  }

  private Latest readEvent(DataInputStream in) throws IOException {
    return new Latest(
        in.readLong(), in.readBoolean(), topics.get(in.readByte()), in.readInt(), in.readLong());
  }

  private final class Contents {
    final Map<String, Latest> events = new HashMap<>();
    final Map<String, Long> documents = new HashMap<>();
    final Set<String> changing = new HashSet<>();

    List<Difference> differences() {
      List<Difference> differences = new ArrayList<>();
      events.forEach(
          (id, event) -> {
            Long indexed = documents.get(id);
            boolean agree =
                indexed == null ? event.deleted() : !event.deleted() && indexed == event.version();
            if (!agree) {
              differences.add(new Difference(kind, id, event, indexed));
            }
          });
      documents.forEach(
          (id, indexed) -> {
            if (!events.containsKey(id)) {
              differences.add(new Difference(kind, id, null, indexed));
            }
          });
      return differences;
    }
  }

  @Override
  public void close() {
    try {
      for (Bucket bucket : buckets) {
        bucket.file().close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
