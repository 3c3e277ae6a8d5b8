package dev.qastream.console.lag;

import dev.qastream.schemas.DeadLetter;
import dev.qastream.schemas.EventSerde;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.errors.SerializationException;

/**
 * Counts the dead letters and keeps the newest, in bounded memory. A letter that is filed again
 * counts once, and a replayed one, which has a tombstone, no longer.
 */
final class Letters {
  private static final int MAX_KEYS = 100_000;
  private static final int MAX_KEPT = 1000;
  private static final int SHOWN = 20;
  private static final int RECORD_CHARS = 300;

  private final Set<String> keys = new LinkedHashSet<>();
  private final Map<String, Status.Letter> kept = new LinkedHashMap<>();
  private long forgotten;

  void clear() {
    keys.clear();
    kept.clear();
    forgotten = 0;
  }

  void accept(ConsumerRecord<String, byte[]> record, EventSerde<DeadLetter> serde) {
    if (record.value() == null) {
      kept.remove(record.key());
      if (!keys.remove(record.key()) && forgotten > 0) {
        forgotten--;
      }
      return;
    }
    try {
      add(record.key(), serde.read(record.value()));
    } catch (SerializationException e) {
      // Another program's bytes are no letter.
    }
  }

  private void add(String key, DeadLetter letter) {
    keys.add(key);
    if (keys.size() > MAX_KEYS) {
      keys.remove(keys.iterator().next());
      forgotten++;
    }
    String text = letter.getRecord();
    kept.remove(key);
    kept.put(
        key,
        new Status.Letter(
            letter.getId(),
            letter.getStage(),
            letter.getReason(),
            letter.getFile(),
            letter.getLine(),
            beginning(text),
            letter.getFailedAt().toString()));
    if (kept.size() > MAX_KEPT) {
      kept.remove(kept.keySet().iterator().next());
    }
  }

  private static String beginning(String text) {
    if (text.length() <= RECORD_CHARS) {
      return text;
    }
    boolean splitsPair = Character.isLowSurrogate(text.charAt(RECORD_CHARS));
    return text.substring(0, splitsPair ? RECORD_CHARS - 1 : RECORD_CHARS);
  }

  long count() {
    return keys.size() + forgotten;
  }

  List<Status.Letter> newest() {
    List<Status.Letter> all = new ArrayList<>(kept.values());
    Collections.reverse(all);
    return List.copyOf(all.subList(0, Math.min(SHOWN, all.size())));
  }
}
