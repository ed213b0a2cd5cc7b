package dev.rayic.report.kap;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Totals;
import dev.rayic.report.Labels;
import dev.rayic.report.kap.KapSection.Role;
import dev.rayic.report.kap.KapSection.Row;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Section III: the closing day's lines in KAP's groups and sub-groups, with their totals and
 * weights.
 */
final class HoldingsSection {
  private static final Text GROUP_TOTAL = text("kap.group-total");

  private record Subgroup(AssetClass type, @Nullable Text name) {}

  /** A row before its weights. What is {@code outside} the portfolio value has none. */
  private record Item(
      HoldingCells cells,
      @Nullable Line line,
      BigDecimal nominal,
      @Nullable BigDecimal value,
      boolean outside) {}

  private final ClosingDay day;
  private final HoldingTerms terms;
  private final Gaps gaps;
  private final List<Row> rows = new ArrayList<>();

  HoldingsSection(ClosingDay day, Map<String, LocalDate> lastPurchases, Gaps gaps) {
    this.day = day;
    this.gaps = gaps;
    this.terms = new HoldingTerms(day, lastPurchases, gaps);
  }

  static KapSection of(List<Row> rows) {
    return new KapSection(
        "III",
        text("kap.section-3"),
        Arrays.stream(HoldingColumn.values()).map(HoldingColumn::heading).toList(),
        rows);
  }

  List<Row> rows() {
    groups().forEach(this::add);
    BigDecimal portfolio = day.result().totals().portfolioValue();
    rows.add(
        new HoldingCells(text("kap.portfolio-value"))
            .put(HoldingColumn.VALUE, portfolio)
            .step(sumStep(day.result().lines().size(), portfolio))
            .share(HoldingColumn.OF_PORTFOLIO, portfolio, portfolio)
            .row(Role.TOTAL, null));
    return rows;
  }

  /** A pending trade and a provision stand with their holding. */
  private Map<KapGroup, Map<Subgroup, List<Item>>> groups() {
    Map<KapGroup, Map<Subgroup, List<Item>>> groups = new EnumMap<>(KapGroup.class);
    day.result().lines().stream()
        .sorted(
            Comparator.<Line, AssetClass>comparing(this::classOf).thenComparing(Line::instrument))
        .forEach(
            line -> {
              AssetClass type = classOf(line);
              groups
                  .computeIfAbsent(KapGroup.of(type), any -> new LinkedHashMap<>())
                  .computeIfAbsent(
                      new Subgroup(type, KapGroup.subgroup(type, terms.identity(line).kind())),
                      any -> new ArrayList<>())
                  .add(item(line));
            });
    List<Item> currencies =
        day.result().balances().stream()
            .filter(
                line -> line.balance().type() == Balance.Type.CASH && !line.conversion().isLira())
            .map(HoldingsSection::item)
            .toList();
    if (!currencies.isEmpty()) {
      groups
          .computeIfAbsent(KapGroup.OTHER, any -> new LinkedHashMap<>())
          .put(new Subgroup(AssetClass.DEPOSITS_FX, text("kap.currencies")), currencies);
    }
    return groups;
  }

  private AssetClass classOf(Line line) {
    return day.classes().of(line);
  }

  private Item item(Line line) {
    HoldingCells cells = terms.cells(line);
    BigDecimal nominal =
        line.kind() == Kind.PROVISION || line.isFuturesResult() ? Money.ZERO : line.quantity();
    return line.kind() == Kind.FUTURE
        ? new Item(cells, line, nominal, terms.notional(line, cells), true)
        : new Item(cells, line, nominal, line.value(), false);
  }

  private static Item item(BalanceLine line) {
    Balance cash = line.balance();
    return new Item(
        new HoldingCells(cash.currency())
            .put(HoldingColumn.CURRENCY, cash.currency())
            .put(HoldingColumn.NOMINAL, KapSection.quantity(cash.amount(), 2))
            .put(HoldingColumn.PRICE, KapSection.rounded(line.conversion().rate(), 6))
            .step(Labels.arithmetic(line)),
        null,
        cash.amount(),
        line.value(),
        true);
  }

  private void add(KapGroup group, Map<Subgroup, List<Item>> subgroups) {
    List<Item> all = subgroups.values().stream().flatMap(List::stream).toList();
    List<Item> inside = all.stream().filter(item -> !item.outside()).toList();
    BigDecimal whole = Money.sum(inside, item -> requireNonNull(item.value()));
    rows.add(Row.across(Role.GROUP, group.title));
    subgroups.forEach(
        (subgroup, items) -> {
          if (subgroup.name() != null) {
            rows.add(Row.across(Role.SUBGROUP, subgroup.name()));
          }
          items.forEach(
              item ->
                  rows.add(
                      weighed(item, whole)
                          .row(item.outside() ? Role.OUTSIDE : Role.PLAIN, item.line())));
          rows.add(weighed(total(items), whole).row(Role.SUBTOTAL, null));
        });
    rows.add(weighed(total(inside.isEmpty() ? all : inside), whole).row(Role.TOTAL, null));
  }

  /**
   * The items are all inside the portfolio value, or all outside. A blank among them leaves the sum
   * blank.
   */
  private static Item total(List<Item> items) {
    BigDecimal nominal = Money.sum(items, Item::nominal);
    BigDecimal value =
        items.stream().anyMatch(item -> item.value() == null)
            ? null
            : Money.sum(items, item -> requireNonNull(item.value()));
    HoldingCells cells =
        new HoldingCells(GROUP_TOTAL).put(HoldingColumn.NOMINAL, KapSection.quantity(nominal, 2));
    return new Item(
        value == null ? cells : cells.step(sumStep(items.size(), value)),
        null,
        nominal,
        value,
        items.get(0).outside());
  }

  private static Text sumStep(int count, BigDecimal value) {
    return text("kap.sum-of-rows", count, value);
  }

  private HoldingCells weighed(Item item, BigDecimal group) {
    BigDecimal value = item.value();
    HoldingCells cells = item.cells().put(HoldingColumn.VALUE, value);
    if (item.outside() || value == null) {
      gaps.add("III", text("kap.outside"));
      return cells;
    }
    Totals totals = day.result().totals();
    return cells
        .share(HoldingColumn.OF_GROUP, value, group)
        .share(HoldingColumn.OF_PORTFOLIO, value, totals.portfolioValue())
        .share(HoldingColumn.OF_TOTAL, value, totals.totalValue());
  }
}
