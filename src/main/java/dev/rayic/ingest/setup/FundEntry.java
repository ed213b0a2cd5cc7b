package dev.rayic.ingest.setup;

import dev.rayic.core.Names;
import dev.rayic.fund.FeeRates;
import dev.rayic.fund.Policy;
import dev.rayic.ingest.file.Inputs;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One fund's entry in funds.yml, for a form to read and to change. The fund need not be there yet.
 */
public final class FundEntry {
  public static final String POLICY = "policy";
  public static final String FEES = "fees";
  public static final String LIMITS = "limits";

  /** The keys that may be a list of entries, each from its own date. */
  public static final List<String> DATED = List.of(POLICY, FEES, LIMITS);

  private static final String USE = "use";

  /** What has always held gets this date once it is the first of a list. */
  private static final LocalDate ALWAYS = LocalDate.of(1900, 1, 1);

  private final String path;
  private final byte[] file;
  private final Yaml funds;
  private final String code;
  private final @Nullable Yaml entry;

  public FundEntry(String path, byte[] file, String code) {
    this.path = path;
    this.file = file;
    this.funds = Yaml.read(path, file).get("funds");
    this.entry =
        funds.entries().stream()
            .filter(each -> Names.key(each.name()).equals(Names.key(code)))
            .findFirst()
            .orElse(null);
    this.code = entry == null ? code : entry.name();
  }

  public static Optional<String> findFile(Inputs inputs) {
    return inputs.find("", "funds.yml", "funds.yaml");
  }

  /** The path that the file has, or will get. */
  public static String fileIn(Inputs inputs) {
    return findFile(inputs).orElse("funds.yml");
  }

  /** Every entry as it is written, sound or not. */
  public static List<Yaml> all(Inputs inputs) {
    return findFile(inputs)
        .map(path -> Yaml.read(inputs, path).get("funds").entries())
        .orElse(List.of());
  }

  public static FundEntry read(Inputs inputs, String code) {
    return new FundEntry(
        fileIn(inputs), findFile(inputs).map(inputs::read).orElse(new byte[0]), code);
  }

  public boolean exists() {
    return entry != null;
  }

  public String code() {
    return code;
  }

  public Yaml get(String key) {
    return keys().get(key);
  }

  public Yaml keys() {
    return entry != null ? entry : Yaml.read(path, new byte[0]);
  }

  /** The entries of a dated key up to the one that is in force on a day, or else its first. */
  public NavigableMap<LocalDate, Yaml> upTo(String key, LocalDate day) {
    NavigableMap<LocalDate, Yaml> dated = get(key).dated();
    return dated.headMap(Objects.requireNonNullElse(dated.floorKey(day), dated.firstKey()), true);
  }

  public String policyOn(LocalDate day) {
    Yaml policy = upTo(POLICY, day).lastEntry().getValue();
    return (policy.isMapping() ? policy.get(USE) : policy).words(Policy.STANDARD);
  }

  /** The days on which a dated key changes. */
  public List<LocalDate> changesOf(String key) {
    return List.copyOf(get(key).dated().tailMap(ALWAYS, false).keySet());
  }

  /** The file without this fund. */
  public byte[] removed() {
    return YamlEditor.of(path, file).remove(List.of(funds.name(), code)).bytes();
  }

  /**
   * The file with some values changed. A path starts at the fund's keys, and an empty value removes
   * what is there. A dated key's entry in force on {@code day} is changed, unless the change {@code
   * starts} on that day, and so gets an entry of its own.
   */
  public byte[] with(Map<List<String>, Optional<Object>> changes, LocalDate day, boolean starts) {
    List<String> own = List.of(funds.name(), code);
    // A new entry is put together apart, since each edit reads its whole file.
    YamlEditor editor = YamlEditor.of(path, exists() ? file : new byte[0]);
    for (String key : DATED) {
      if (starts && exists() && changes.keySet().stream().anyMatch(at -> at.get(0).equals(key))) {
        editor = withEntryFrom(editor, key, day);
      }
    }
    FundEntry dated = new FundEntry(path, editor.bytes(), code);
    for (Map.Entry<List<String>, Optional<Object>> change : changes.entrySet()) {
      List<String> at = joined(own, dated.placeOf(change.getKey(), day));
      Optional<Object> value = change.getValue().or(() -> dated.ending(change.getKey(), day));
      editor = value.isPresent() ? editor.set(at, value.get()) : editor.remove(at);
    }
    return (exists()
            ? editor
            : YamlEditor.of(path, file).set(own, editor.get(own).orElse(Map.of())))
        .bytes();
  }

  /** The new entry starts as a copy of the one that was in force. */
  private YamlEditor withEntryFrom(YamlEditor editor, String key, LocalDate day) {
    if (upTo(key, day).containsKey(day)) {
      return editor;
    }
    List<String> at = List.of(funds.name(), code, get(key).name());
    Object held =
        key.equals(POLICY)
            ? Map.of(USE, policyOn(day))
            : editor.get(joined(at.subList(0, 2), placeOf(List.of(key), day))).orElse("");
    return isList(key)
        ? editor.add(at, from(day, held))
        : editor.set(at, List.of(from(ALWAYS, held), from(day, held)));
  }

  private static Map<Object, Object> from(LocalDate day, Object held) {
    Map<Object, Object> dated = new LinkedHashMap<>(Map.of(Yaml.FROM, day));
    if (held instanceof Map<?, ?> values) {
      values.forEach(
          (key, value) -> dated.putIfAbsent(YamlValues.spelling(dated, key.toString()), value));
    }
    return dated;
  }

  private boolean isList(String key) {
    return DATED.contains(key) && get(key).isList() && !get(key).items().isEmpty();
  }

  /** The path as the file spells it, through a dated key's entry of the day. */
  private List<String> placeOf(List<String> wanted, LocalDate day) {
    String key = wanted.get(0);
    Yaml at = get(key);
    List<String> place = new ArrayList<>(List.of(at.name()));
    if (isList(key)) {
      Map.Entry<LocalDate, Yaml> inForce = upTo(key, day).lastEntry();
      place.add(
          String.valueOf(
              at.items().stream()
                  .map(item -> item.get(Yaml.FROM).date().orElse(LocalDate.MIN))
                  .toList()
                  .indexOf(inForce.getKey())));
      at = inForce.getValue();
    }
    if (key.equals(POLICY) && isList(key)) {
      place.add(USE);
    } else if (wanted.size() > 1) {
      // A limit's key has plus signs, which count, and may have spaces, which do not.
      place.add(
          key.equals(LIMITS)
              ? at.entries().stream()
                  .map(Yaml::name)
                  .filter(name -> name.replaceAll("\\s*\\+\\s*", "+").equals(wanted.get(1)))
                  .findFirst()
                  .orElse(wanted.get(1))
              : at.get(wanted.get(1)).name());
      place.addAll(wanted.subList(2, wanted.size()));
    }
    return place;
  }

  /** A fee that a later entry does not name would go on, so it is ended in so many words. */
  private Optional<Object> ending(List<String> at, LocalDate day) {
    if (!at.get(0).equals(FEES) || upTo(FEES, day).size() == 1) {
      return Optional.empty();
    }
    return Optional.of(
        at.size() > 2
            ? Map.of("per-year", 0)
            : at.get(1).equals(FeeRates.BOARD_FEE_PER_100000.name())
                ? FeeRates.BOARD_FEE_PER_100000.standard()
                : 0);
  }

  private static List<String> joined(List<String> first, List<String> then) {
    return Stream.concat(first.stream(), then.stream()).toList();
  }
}
