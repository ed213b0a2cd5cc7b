package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.nav.Totals;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.table.ReportTable.Entry;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The Fon Portföy Değeri Tablosu: the lines in lettered groups, with subtotals and weights. */
public final class PortfolioTable {
  private static final List<ReportTable.Heading> HEADINGS =
      List.of(
          Shape.CODE.named(text("report.instrument")),
          Shape.WORDS.named(text("report.name-or-issuer")),
          Shape.DATE.named(text("report.maturity")),
          Shape.WHOLE.named(text("report.days-left")),
          Shape.PERCENT.named(text("report.yield-pct")),
          Shape.QUANTITY.named(text("report.quantity")),
          Shape.PRICE.named(text("report.price")),
          Shape.CODE.named(text("report.currency")),
          Shape.MONEY.named(text("report.value-tl")),
          Shape.PERCENT.named(text("report.weight-pct")),
          Shape.BESIDE_FIRST.named(text("report.isin")));

  public static final ReportSection SECTION =
      ReportSection.csv("portfolio", PortfolioCsv.HEADER, PortfolioCsv::new)
          .withPlaced(fund -> fund.result().priced().map(priced -> of(fund, priced.totals())));

  static final ReportSection ALLOCATION =
      ReportSection.csv("allocation", "class,value,pct", () -> new PortfolioCsv()::writeAllocation);

  private PortfolioTable() {}

  /** By class of asset, and then the pending trades. A provision stays with the line before it. */
  private static Map<Text, List<Line>> groups(FundDay fund) {
    Map<AssetClass, List<Line>> byClass = new EnumMap<>(AssetClass.class);
    List<Line> pending = new ArrayList<>();
    List<Line> group = pending;
    for (Line line : Line.asShown(fund.result().lines())) {
      group =
          line.kind() == Kind.PROVISION
              ? group
              : line.kind() == Kind.FORWARD_SETTLED
                  ? pending
                  : byClass.computeIfAbsent(fund.classes().of(line), any -> new ArrayList<>());
      group.add(line);
    }
    Map<Text, List<Line>> groups = new LinkedHashMap<>();
    byClass.forEach((type, lines) -> groups.put(ClassNames.of(type), lines));
    if (!pending.isEmpty()) {
      groups.put(KindNames.of(Kind.FORWARD_SETTLED), pending);
    }
    return groups;
  }

  public static ReportTable of(FundDay fund, Totals totals) {
    List<Entry> entries = new ArrayList<>();
    int letter = 0;
    for (Map.Entry<Text, List<Line>> group : groups(fund).entrySet()) {
      entries.add(
          Entry.of(
              Role.GROUP,
              text(
                  "{0}) {1}",
                  (letter < 26 ? "" : "A") + (char) ('A' + letter % 26), group.getKey())));
      group
          .getValue()
          .forEach(line -> entries.add(entry(line, totals, fund.revision().run().priceDate())));
      entries.add(
          sum(
              Role.SUBTOTAL,
              text("report.subtotal"),
              Money.sum(group.getValue(), Line::value),
              totals));
      letter++;
    }
    entries.add(sum(Role.TOTAL, text("report.portfolio-value"), totals.portfolioValue(), totals));
    return new ReportTable(text("report.portfolio-value-table"), HEADINGS, entries);
  }

  private static Entry entry(Line line, Totals totals, LocalDate priceDate) {
    Price price = line.price();
    Identity identity = price.identity();
    if (line.kind() == Kind.PROVISION) {
      return new Entry(
          Role.WARNING,
          Arrays.asList(
              text("report.provision-line", identity.id()),
              Labels.article(price.rule()),
              null,
              null,
              null,
              null,
              null,
              null,
              line.value(),
              totals.weightPct(line.value()),
              null),
          line,
          ReportTable.Behind.NONE);
    }
    Integer daysLeft =
        price.maturity() == null
            ? null
            : Math.max(0, BusinessCalendar.daysBetween(priceDate, price.maturity()));
    String name =
        identity.issuer().isEmpty() || identity.name().equals(identity.issuer())
            ? identity.name()
            : identity.name().isEmpty()
                ? identity.issuer()
                : identity.name() + " · " + identity.issuer();
    return new Entry(
        price.rule().equals(Price.OVERRIDE) ? Role.ALERT : Role.PLAIN,
        Arrays.asList(
            identity.id(),
            name.equals(identity.id()) ? "" : name,
            price.maturity(),
            daysLeft,
            price.yield() == null ? null : price.yield() * 100,
            line.quantity(),
            price.amount(),
            identity.currency(),
            line.value(),
            totals.weightPct(line.value()),
            identity.isin()),
        line,
        ReportTable.Behind.NONE);
  }

  private static Entry sum(Role role, Text name, BigDecimal value, Totals totals) {
    return Entry.of(
        role, name, null, null, null, null, null, null, null, value, totals.weightPct(value), null);
  }
}
