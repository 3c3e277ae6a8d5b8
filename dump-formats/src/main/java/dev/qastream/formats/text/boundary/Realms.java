package dev.qastream.formats.text.boundary;

import dev.qastream.formats.text.technology.Lexicon;
import java.util.List;

/** Groups the families of technologies that one answer often moves between. */
final class Realms {
  private static final List<String> MEMBERS =
      List.of(
          "javascript typescript html css json",
          "java android kotlin scala xml",
          "bash linux macos docker git kubernetes yaml vim makefile nginx apache",
          "c c++ assembly cmake",
          "c# vb.net visual-studio",
          "windows powershell vba",
          "python",
          "php",
          "sql",
          "ios");

  /** Realm 0 holds all other families. */
  static final int COUNT = MEMBERS.size() + 1;

  private static final int[] BY_FAMILY = byFamily();

  private Realms() {}

  static int of(int family) {
    return BY_FAMILY[family];
  }

  private static int[] byFamily() {
    Lexicon lexicon = Lexicon.bundled();
    int[] realms = new int[lexicon.families()];
    for (int realm = 1; realm < COUNT; realm++) {
      for (String tag : MEMBERS.get(realm - 1).split(" ")) {
        realms[lexicon.require(tag).family()] = realm;
      }
    }
    return realms;
  }
}
