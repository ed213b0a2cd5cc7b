package dev.rayic.report.kap;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.PeriodTerms;
import dev.rayic.instrument.AssetClass;
import dev.rayic.period.FundPeriod;
import dev.rayic.period.Measured;
import dev.rayic.period.PeriodMeasure;
import dev.rayic.report.kap.KapSection.Role;
import dev.rayic.report.kap.KapSection.Row;
import dev.rayic.report.table.ClassNames;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sections I and II, whose figures are those of period.csv. */
record FigureSections(FundPeriod fund, Gaps gaps) {
  /**
   * A line of KAP's fixed lists.
   *
   * @param mayBeIn the classes in which Rayiç cannot tell it from something else
   */
  private record Item(String letter, Text name, Set<AssetClass> classes, Set<AssetClass> mayBeIn) {
    static Item of(String letter, Text name, AssetClass... classes) {
      return new Item(letter, name, Set.of(classes), Set.of());
    }

    static Item within(String letter, Text name, AssetClass... classes) {
      return new Item(letter, name, Set.of(), Set.of(classes));
    }
  }

  private static final Text OTHER = text("kap.other");
  private static final Text SHARE = text("kap.share");
  private static final Text BILL = text("kap.treasury-bill");
  private static final Text BOND = text("kap.government-bond");
  private static final Text OPTION = text("kap.option");
  private static final Text WARRANT = text("kap.warrant");

  private static final List<Item> ALLOCATION =
      List.of(
          Item.of("a", SHARE, AssetClass.SHARES, AssetClass.FOREIGN_SHARES),
          Item.of("b", BILL, AssetClass.TREASURY_BILLS),
          Item.of("c", BOND, AssetClass.GOVERNMENT_BONDS),
          Item.of("d", text("kap.private-bond"), AssetClass.PRIVATE_BONDS),
          Item.of(
              "e",
              text("kap.lease-certificates"),
              AssetClass.PUBLIC_LEASE_CERTIFICATES,
              AssetClass.PRIVATE_LEASE_CERTIFICATES,
              AssetClass.OTHER_LEASE_CERTIFICATES),
          Item.of("f", text("kap.commercial-paper"), AssetClass.COMMERCIAL_PAPER),
          Item.within("g", text("kap.takasbank-market"), AssetClass.MONEY_MARKET),
          Item.within("g2", text("kap.exchange-market"), AssetClass.MONEY_MARKET),
          Item.within("h", OPTION, AssetClass.DERIVATIVES),
          Item.of("i", WARRANT, AssetClass.WARRANTS),
          Item.of("j", text("kap.metal"), AssetClass.METALS),
          Item.of(
              "k",
              text("kap.deposit"),
              AssetClass.DEPOSITS_TRY,
              AssetClass.DEPOSITS_FX,
              AssetClass.DEPOSITS_METAL),
          Item.of(
              "l",
              text("kap.participation-account"),
              AssetClass.PARTICIPATION_ACCOUNTS_TRY,
              AssetClass.PARTICIPATION_ACCOUNTS_FX,
              AssetClass.PARTICIPATION_ACCOUNTS_METAL),
          Item.of("m", OTHER),
          Item.of("n", text("kap.collateral"), AssetClass.MARGIN),
          Item.of("o", text("kap.fund"), AssetClass.FUND_UNITS, AssetClass.FOREIGN_FUND_UNITS),
          Item.of("p", text("kap.etf"), AssetClass.ETFS, AssetClass.FOREIGN_ETFS),
          Item.of("r", text("kap.repos"), AssetClass.REVERSE_REPO, AssetClass.REPO),
          Item.within(
              "s",
              text("kap.committed"),
              AssetClass.REVERSE_REPO,
              AssetClass.REPO,
              AssetClass.PROMISES),
          Item.of("t", text("kap.promises"), AssetClass.PROMISES));

  private static final List<Item> TURNOVER =
      List.of(
          Item.of("a", SHARE, AssetClass.SHARES, AssetClass.FOREIGN_SHARES),
          Item.of("b", BILL, AssetClass.TREASURY_BILLS),
          Item.of("c", BOND, AssetClass.GOVERNMENT_BONDS),
          Item.within("d", OPTION, AssetClass.DERIVATIVES),
          Item.of("e", WARRANT, AssetClass.WARRANTS),
          Item.of("f", OTHER));

  KapSection particulars() {
    PeriodTerms.Particulars given = fund.fund().periodTerms().particulars();
    return new KapSection(
        "I",
        text("kap.section-1"),
        List.of(),
        List.of(
            given("A", text("kap.name"), KapReport.heading(fund.fund()), "name"),
            given("B", text("kap.founder"), given.founder(), "founder"),
            given("C", text("kap.manager"), given.manager(), "manager"),
            figure("I", "D", text("kap.net-asset-value"), PeriodMeasure.TOTAL_VALUE, 2),
            figure("I", "E", text("kap.units"), PeriodMeasure.UNITS, 3),
            given("F", text("kap.founded"), fund.fund().launched(), "launched"),
            given("G", text("kap.term"), given.term(), "term")));
  }

  KapSection performance() {
    List<Row> rows =
        new ArrayList<>(
            List.of(
                figure("II", "A", text("kap.unit-price"), PeriodMeasure.UNIT_PRICE, 6),
                figure("II", "B", text("kap.previous-price"), PeriodMeasure.PREVIOUS_PRICE, 6),
                figure("II", "C", text("kap.month-return"), PeriodMeasure.RETURN_PCT, 2),
                figure(
                    "II",
                    "D",
                    text("kap.year-to-date-return"),
                    PeriodMeasure.RETURN_YEAR_TO_DATE_PCT,
                    2),
                figure("II", "E", text("kap.year-return"), PeriodMeasure.RETURN_12_MONTHS_PCT, 2),
                Row.across(Role.PLAIN, lettered("F", text("kap.allocation")))));
    rows.addAll(list("II-F", PeriodMeasure.ALLOCATION_PCT, ALLOCATION));
    rows.add(Row.across(Role.PLAIN, lettered("G", text("kap.turnover"))));
    rows.addAll(list("II-G", PeriodMeasure.TURNOVER_PCT, TURNOVER));
    rows.addAll(
        List.of(
            figure("II", "H", text("kap.average-maturity"), PeriodMeasure.AVERAGE_MATURITY_DAYS, 2),
            figure("II", "I", text("kap.issued"), PeriodMeasure.ISSUED, 2),
            figure("II", "İ", text("kap.redeemed"), PeriodMeasure.REDEEMED, 2)));
    return new KapSection("II", text("kap.section-2"), List.of(), rows);
  }

  /** The line of II-F that has a class, or else the class's own name. */
  static Text nameOf(AssetClass type) {
    return ALLOCATION.stream()
        .filter(item -> item.classes().contains(type))
        .map(Item::name)
        .findFirst()
        .orElseGet(() -> ClassNames.of(type));
  }

  static Text lettered(String letter, Text name) {
    return text("{0}-){1}", letter, name);
  }

  private Row given(String letter, Text name, @Nullable Object value, String key) {
    boolean blank = value == null || value.equals("");
    if (blank) {
      gaps.add("I-" + letter, text("kap.give-key", key));
    }
    return Row.of(Role.PLAIN, List.of(), lettered(letter, name), blank ? null : value);
  }

  private Row figure(
      String section, String letter, Text name, PeriodMeasure measure, int decimals) {
    String place = section + "-" + letter;
    Measured figure = fund.figure(measure).orElse(null);
    if (figure == null) {
      gaps.add(place, noPortfolio());
      return Row.of(Role.PLAIN, List.of(), lettered(letter, name), null);
    }
    return Row.of(
        Role.PLAIN, Gaps.steps(figure), lettered(letter, name), gaps.cell(place, figure, decimals));
  }

  private static Text noPortfolio() {
    return text("kap.no-portfolio");
  }

  private List<Row> list(String place, PeriodMeasure measure, List<Item> items) {
    List<Measured> figures = fund.figures(measure);
    Measured lacking =
        figures.stream().filter(figure -> figure.whole().isEmpty()).findFirst().orElse(null);
    if (lacking != null || figures.isEmpty()) {
      Object cell = lacking == null ? null : gaps.cell(place, lacking, 2);
      if (lacking == null) {
        gaps.add(place, noPortfolio());
      }
      return items.stream()
          .map(
              item ->
                  Row.of(
                      Role.PART,
                      lacking == null ? List.of() : Gaps.steps(lacking),
                      lettered(item.letter(), item.name()),
                      cell))
          .toList();
    }
    figures.stream()
        .map(Measured::note)
        .filter(Objects::nonNull)
        .forEach(note -> gaps.add(place, note));
    Map<AssetClass, Measured> byClass = byClass(measure);
    Set<AssetClass> others = EnumSet.allOf(AssetClass.class);
    items.forEach(item -> others.removeAll(item.classes()));
    // A future is worth nothing, so only a class with a value can hide an option.
    Map<AssetClass, Measured> held = byClass(PeriodMeasure.ALLOCATION_PCT);
    held.values().removeIf(figure -> figure.whole().orElseThrow().signum() == 0);
    return items.stream()
        .map(
            item ->
                item.mayBeIn().stream().anyMatch(held::containsKey)
                    ? untold(place, item)
                    : sum(item, item.name().equals(OTHER) ? others : item.classes(), byClass))
        .toList();
  }

  private Map<AssetClass, Measured> byClass(PeriodMeasure measure) {
    Map<AssetClass, Measured> byClass = new EnumMap<>(AssetClass.class);
    fund.figures(measure)
        .forEach(
            figure ->
                Names.constant(AssetClass.class, figure.subject())
                    .ifPresent(type -> byClass.put(type, figure)));
    return byClass;
  }

  private Row untold(String place, Item item) {
    gaps.add(
        place + "-" + item.letter(),
        item.mayBeIn().contains(AssetClass.MONEY_MARKET)
            ? text("kap.which-money-market")
            : item.mayBeIn().contains(AssetClass.DERIVATIVES)
                ? text("kap.which-derivative")
                : text("kap.which-repo"));
    return Row.of(Role.PART, List.of(), lettered(item.letter(), item.name()), null);
  }

  private static Row sum(Item item, Set<AssetClass> classes, Map<AssetClass, Measured> byClass) {
    List<Text> steps = new ArrayList<>();
    BigDecimal sum = BigDecimal.ZERO;
    for (Map.Entry<AssetClass, Measured> each : byClass.entrySet()) {
      if (classes.contains(each.getKey())) {
        sum = sum.add(each.getValue().whole().orElseThrow());
        each.getValue()
            .steps()
            .forEach(step -> steps.add(text("{0}: {1}", ClassNames.of(each.getKey()), step)));
      }
    }
    return Row.of(
        Role.PART,
        steps.isEmpty() ? List.of(text("kap.none-in-month")) : steps,
        lettered(item.letter(), item.name()),
        KapSection.rounded(sum, 2));
  }
}
