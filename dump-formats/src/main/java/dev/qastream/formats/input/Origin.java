package dev.qastream.formats.input;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where an input comes from.
 *
 * @param label its name in messages and events
 * @param names its folders and its own name, outermost first
 */
record Origin(String label, List<String> names) {
  static Origin of(Path path) {
    List<String> names = new ArrayList<>();
    path.toAbsolutePath().normalize().forEach(name -> names.add(name.toString()));
    return new Origin(path.toString(), names);
  }

  String baseName(@Nullable String member) {
    if (member != null) {
      return member.substring(member.lastIndexOf('/') + 1);
    }
    return names.isEmpty() ? label : names.get(names.size() - 1);
  }

  @Nullable String site(@Nullable String member) {
    String site = member == null ? null : Sites.inPath(List.of(member.split("/")));
    return site != null ? site : Sites.inPath(names);
  }

  boolean namedLikeOfficialArchive() {
    return Sites.isOfficialArchive(baseName(null));
  }
}
