package dev.qastream.support.settings;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;

/**
 * The settings of one module. An implementation is listed in its module's {@code
 * META-INF/services}; flags, variables, help and the reference page follow from that.
 */
public interface SettingGroup {
  /** A heading for the help and the reference page. */
  String title();

  List<Setting<?>> settings();

  /** The top-level commands that take these settings as flags, such as {@code up}. */
  Set<String> commands();

  /** Every group on the class path, by title. */
  static List<SettingGroup> installed() {
    return ServiceLoader.load(SettingGroup.class).stream()
        .map(ServiceLoader.Provider::get)
        .sorted(Comparator.comparing(SettingGroup::title))
        .toList();
  }
}
