package dev.rayic.app.evidence;

import dev.rayic.batch.CachedMarketFile;
import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.ingest.table.Extract;
import dev.rayic.market.MarketFile;
import dev.rayic.market.UnreadablePart;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.EvdsRate;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.InformationalRate;
import dev.rayic.market.observation.ListedDebt;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.RepoRate;
import dev.rayic.market.observation.ViopContract;
import dev.rayic.market.observation.ViopSettlement;
import dev.rayic.market.observation.ZeroPrice;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.springframework.util.ReflectionUtils;

/** A market file that notes what a valuation asks of it. It serves one thread. */
final class WatchedFile implements MarketFile {
  /**
   * What a publisher gives to everybody. A vendor's reply, or a table of the user's own, may show
   * what other funds hold.
   */
  private static final Set<Class<?>> PUBLISHED =
      Set.of(
          DebtTrade.class,
          EquityRow.class,
          EvdsRate.class,
          FxRate.class,
          InformationalRate.class,
          ListedDebt.class,
          MetalTrade.class,
          RepoRate.class,
          ViopContract.class,
          ViopSettlement.class,
          ZeroPrice.class);

  private final CachedMarketFile file;
  private final Set<Class<? extends Observation>> asked = new HashSet<>();
  private final Set<Observation> given = new LinkedHashSet<>();

  WatchedFile(CachedMarketFile file) {
    this.file = file;
  }

  @Override
  public String name() {
    return file.name();
  }

  @Override
  public Map<Class<? extends Observation>, NavigableMap<LocalDate, Integer>> coverage() {
    return file.coverage();
  }

  @Override
  public List<UnreadablePart> flaws() {
    return file.flaws();
  }

  @Override
  public List<String> keys(Class<? extends Observation> topic) {
    return file.keys(topic);
  }

  @Override
  public <O extends Observation> List<O> find(Class<O> topic, String key) {
    List<O> found = file.find(topic, key);
    asked.add(topic);
    given.addAll(found);
    return found;
  }

  Set<Observation> given() {
    return given;
  }

  /**
   * Whether it was asked for a row of the days from which the valuation took its own, and so shows
   * that there was no later one.
   */
  boolean showsNoLaterRow(Function<Class<?>, LocalDate> earliestUsed) {
    return coverage().entrySet().stream()
        .anyMatch(
            topic ->
                asked.contains(topic.getKey())
                    && topic.getValue().ceilingKey(earliestUsed.apply(topic.getKey())) != null);
  }

  boolean startsAfter(LocalDate day) {
    return coverage().values().stream().allMatch(days -> days.floorKey(day) == null);
  }

  /** Whether it holds a publisher's data, and nothing that could not be read. */
  boolean isPublished() {
    return !coverage().isEmpty()
        && PUBLISHED.containsAll(coverage().keySet())
        && file.summary().findings().stream()
            .noneMatch(finding -> finding.code() == Code.UNKNOWN_FILE);
  }

  /**
   * The rows that it gave, up to a day, as they were read. A line of the file itself may hold other
   * securities too.
   */
  List<Extract> extracts(LocalDate upTo) {
    return given.stream()
        .filter(row -> !row.date().isAfter(upTo))
        .sorted(Comparator.comparing(Observation::origin))
        .collect(
            Collectors.groupingBy(
                row -> List.of(row.origin().place(), row.getClass()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(WatchedFile::extract)
        .toList();
  }

  private static Extract extract(List<Observation> alike) {
    List<RecordComponent> fields =
        Arrays.stream(alike.get(0).getClass().getRecordComponents())
            .filter(field -> field.getType() != Origin.class)
            .toList();
    return new Extract(
        alike.get(0).origin().atRow(0),
        fields.stream().map(RecordComponent::getName).toList(),
        alike.stream()
            .map(
                row ->
                    new Extract.Entry(
                        row.origin().row(),
                        fields.stream().map(field -> cell(row, field)).toList()))
            .toList(),
        false);
  }

  private static String cell(Observation row, RecordComponent field) {
    Object value = ReflectionUtils.invokeMethod(field.getAccessor(), row);
    return value instanceof BigDecimal number
        ? number.toPlainString()
        : Objects.toString(value, "");
  }
}
