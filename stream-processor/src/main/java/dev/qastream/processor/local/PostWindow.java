package dev.qastream.processor.local;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.qastream.processor.store.Keys;
import dev.qastream.processor.store.Store;
import dev.qastream.schemas.Block;
import dev.qastream.schemas.Change;
import dev.qastream.schemas.EventJson;
import dev.qastream.schemas.Post;
import dev.qastream.schemas.PostType;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Holds the latest posts back, so that one that later rows complete is printed once, as it ends up.
 * An answer whose question has not come by then waits in the store until the question or the end.
 */
final class PostWindow {
  private static final char WAITING = 'w';
  private static final long POST_OVERHEAD = 1200;

  private final Store store;
  private final long limitBytes;
  private final Consumer<byte[]> lines;
  private final Map<String, Post> held = new LinkedHashMap<>();
  private long heldBytes;

  /**
   * @param lines takes each post as a line of JSON, with its line break
   */
  PostWindow(Store store, long limitBytes, Consumer<byte[]> lines) {
    this.store = store;
    this.limitBytes = limitBytes;
    this.lines = lines;
  }

  void add(Post post) {
    Post replaced = held.put(post.getId(), post);
    heldBytes += size(post) - (replaced == null ? 0 : size(replaced));
    boolean unprinted =
        replaced == null
            ? post.getChange() == Change.updated && stopWaiting(post.getId())
            : replaced.getChange() == Change.created;
    if (unprinted) {
      post.setChange(Change.created);
      post.setChangedFields(List.of());
    }
    for (Iterator<Post> oldest = held.values().iterator(); heldBytes > limitBytes; ) {
      Post leaving = oldest.next();
      oldest.remove();
      heldBytes -= size(leaving);
      release(leaving);
    }
  }

  void remove(String id) {
    Post removed = held.remove(id);
    heldBytes -= removed == null ? 0 : size(removed);
    stopWaiting(id);
  }

  void flush() {
    held.values().forEach(post -> lines.accept(line(post)));
    store.scan(
        key(""),
        Keys.end(WAITING, ""),
        (key, line) -> {
          lines.accept(line);
          return true;
        });
  }

  private void release(Post post) {
    boolean awaitsQuestion =
        post.getType() == PostType.answer
            && post.getQuestionId() != null
            && post.getTitle() == null;
    if (awaitsQuestion && post.getChange() == Change.created) {
      store.put(key(post.getId()), line(post));
    } else {
      lines.accept(line(post));
    }
  }

  private boolean stopWaiting(String id) {
    boolean waiting = store.get(key(id)) != null;
    if (waiting) {
      store.delete(key(id));
    }
    return waiting;
  }

  private static byte[] key(String id) {
    return Keys.of(WAITING, "", id);
  }

  private static byte[] line(Post post) {
    return (EventJson.toJson(post) + "\n").getBytes(UTF_8);
  }

  private static long size(Post post) {
    long size = POST_OVERHEAD + (post.getHtml() == null ? 0 : post.getHtml().length());
    for (Block block : post.getBlocks()) {
      size += block.getText().length();
    }
    return size;
  }
}
