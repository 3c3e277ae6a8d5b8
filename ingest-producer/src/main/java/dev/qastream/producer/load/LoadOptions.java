package dev.qastream.producer.load;

import dev.qastream.formats.ReadOptions;
import dev.qastream.formats.input.Entry;
import dev.qastream.producer.IngestSettings;
import dev.qastream.producer.ReadSettings;
import dev.qastream.support.settings.Settings;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How the user wants files read.
 *
 * @param reread whether to read also what has been loaded before
 */
public record LoadOptions(
    @Nullable String site,
    @Nullable Instant asOf,
    ReadOptions reading,
    int chunkBytes,
    boolean reread) {
  public static final String UNKNOWN_SITE = "unknown";

  public static LoadOptions of(Settings settings, boolean reread) {
    return new LoadOptions(
        settings.get(ReadSettings.SITE).orElse(null),
        settings.get(IngestSettings.AS_OF).orElse(null),
        ReadSettings.options(settings),
        Math.toIntExact(settings.get(ReadSettings.CHUNK_SIZE)),
        reread);
  }

  String siteOf(Entry entry) {
    return site != null ? site : Objects.requireNonNullElse(entry.site(), UNKNOWN_SITE);
  }

  /** Part of a source's identity, so a change to this list makes every known source new. */
  List<String> recipe(Entry entry, int placeInArchive) {
    List<String> recipe = new ArrayList<>();
    recipe.add(siteOf(entry));
    recipe.add(Integer.toString(placeInArchive));
    recipe.add(Objects.toString(asOf, ""));
    recipe.add(Objects.toString(reading.dateOrder(), ""));
    recipe.add(Objects.toString(reading.encoding(), ""));
    new TreeMap<>(reading.columns()).forEach((field, column) -> recipe.add(field + "=" + column));
    return recipe;
  }
}
