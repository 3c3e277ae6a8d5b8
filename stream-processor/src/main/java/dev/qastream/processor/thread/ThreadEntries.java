package dev.qastream.processor.thread;

import dev.qastream.processor.store.Keys;
import dev.qastream.processor.store.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One thread's part of the store: its head, and an entry for each post, under one key prefix. */
final class ThreadEntries {
  private static final char KIND = 't';

  private final Store store;
  private final String threadId;
  private final byte @Nullable [] storedHead;

  ThreadEntries(Store store, String threadId) {
    this.store = store;
    this.threadId = threadId;
    this.storedHead = store.get(key(""));
  }

  Head head() {
    return storedHead == null ? new Head() : Head.unpack(storedHead);
  }

  void save(Head head) {
    byte[] packed = head.isEmpty() ? null : head.pack();
    if (Arrays.equals(packed, storedHead)) {
      return;
    }
    if (packed == null) {
      store.delete(key(""));
    } else {
      store.put(key(""), packed);
    }
  }

  @Nullable StoredPost post(String id) {
    byte[] stored = store.get(key(id));
    return stored == null ? null : StoredPost.unpack(id, stored);
  }

  void save(StoredPost post) {
    store.put(key(post.id), post.pack());
  }

  void delete(String id) {
    store.delete(key(id));
  }

  /** Ids only, so that a long thread is never in memory at once. */
  List<String> answerIds() {
    List<String> ids = new ArrayList<>();
    store.scan(
        key(""),
        Keys.end(KIND, threadId),
        (key, value) -> {
          String id = Keys.member(key);
          if (!id.isEmpty() && !id.equals(threadId)) {
            ids.add(id);
          }
          return true;
        });
    return ids;
  }

  private byte[] key(String postId) {
    return Keys.of(KIND, threadId, postId);
  }
}
