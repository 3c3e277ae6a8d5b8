package dev.qastream.processor.ledger;

import dev.qastream.formats.row.Table;
import dev.qastream.processor.message.Ids;
import dev.qastream.processor.message.Message.Sighting;
import dev.qastream.processor.message.Origin;
import dev.qastream.processor.store.Keys;
import dev.qastream.processor.store.Packer;
import dev.qastream.processor.store.Store;
import dev.qastream.processor.store.Unpacker;
import java.util.HashMap;
import java.util.Map;

/**
 * The date of the newest dump that held the whole of a site's table. A record that an older dump
 * has and the ledger has never seen was deleted before that date.
 */
final class Fences {
  private static final char KIND = 'f';

  private final Store store;
  private final Map<Map.Entry<Table, String>, Long> dates = new HashMap<>();

  Fences(Store store) {
    this.store = store;
  }

  boolean refuse(Origin origin, Sighting unknown, long asOf) {
    return origin.dated() && asOf < date(unknown.table(), Ids.scope(unknown.id()));
  }

  void raise(Table table, String site, long asOf) {
    if (asOf > date(table, site)) {
      store.put(Keys.of(KIND, site, table.label()), Packer.stamped(0).number(asOf).toBytes());
      forget();
    }
  }

  /** Drops what was read from the store, which an aborted transaction may have set back. */
  void forget() {
    dates.clear();
  }

  private long date(Table table, String site) {
    return dates.computeIfAbsent(
        Map.entry(table, site),
        unused -> {
          byte[] stored = store.get(Keys.of(KIND, site, table.label()));
          return stored == null ? Origin.UNDATED : Unpacker.stamped(stored).number();
        });
  }
}
