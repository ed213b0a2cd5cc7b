package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Settings;
import dev.rayic.fund.Policy;
import dev.rayic.ingest.file.Inputs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The files of policies/. One is read when a fund first names it; the user's file wins over a
 * shipped one of the same name.
 */
public final class Policies {
  private static final String EXTENDS = "extends";

  private final Inputs inputs;
  private final Map<String, String> paths = new TreeMap<>();
  private final Map<String, Policy> known = new HashMap<>();
  private final Set<String> reading = new HashSet<>();

  Policies(Inputs inputs) {
    this.inputs = inputs;
    for (String folder : List.of(Inputs.CONFIG, Inputs.USER_CONFIG)) {
      for (String path : inputs.list(folder + "policies/")) {
        String name = Inputs.nameOf(path).toLowerCase(Locale.ROOT);
        if (name.matches(".+\\.ya?ml")) {
          paths.put(name.substring(0, name.lastIndexOf('.')), path);
        }
      }
    }
  }

  /** Those that a fund may name, sorted. */
  public static Set<String> names(Inputs inputs) {
    return new Policies(inputs).paths.keySet();
  }

  /** The policy that a setting names. If there is none, the setting gets a fault. */
  Policy named(Yaml setting, String ifAbsent) {
    String name = Names.key(setting.words(ifAbsent)).toLowerCase(Locale.ROOT);
    String path = paths.get(name);
    Policy policy = known.get(name);
    if (policy != null) {
      return policy;
    }
    if (path == null || !reading.add(name)) {
      setting.fault(
          path == null
              ? text("setup.unknown-policy", name, Names.nearest(name, paths.keySet()))
              : text("setup.policy-extends-itself", name));
      return new Policy(name, Settings.DEFAULTS);
    }
    Yaml file = Yaml.read(inputs, path);
    Yaml parent = file.get(EXTENDS);
    Settings inherited = parent.isPresent() ? named(parent, "").settings() : Settings.DEFAULTS;
    Settings own = file.settings(Policy.SETTINGS, EXTENDS);
    boolean shippedDefault = name.equals(Policy.STANDARD) && path.startsWith(Inputs.CONFIG);
    policy = new Policy(name, inherited.with(shippedDefault ? withoutPractice(own) : own));
    file.finish();
    known.put(name, policy);
    return policy;
  }

  /**
   * The default policy cannot know how a ledger books its futures. Its line for that only shows the
   * default, so the setting is left for the fund to state.
   */
  private static Settings withoutPractice(Settings shipped) {
    Map<String, Object> values = new HashMap<>(shipped.values());
    values.remove(Policy.FUTURES_RESULT_IN_BOOKS.name(), Policy.FUTURES_RESULT_IN_BOOKS.standard());
    return new Settings(Map.copyOf(values));
  }

  /** The file of a policy, and those of the policies that it extends. */
  List<String> files(String name) {
    List<String> files = new ArrayList<>();
    for (String path = pathOf(name);
        path != null && !files.contains(path);
        path = pathOf(Yaml.read(inputs, path).get(EXTENDS).words(""))) {
      files.add(path);
    }
    return files;
  }

  private @Nullable String pathOf(String name) {
    return paths.get(Names.key(name).toLowerCase(Locale.ROOT));
  }
}
