package dev.rayic.report.kap;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.ledger.Account;
import dev.rayic.ledger.Entry;
import dev.rayic.ledger.Movements;
import dev.rayic.period.FundPeriod;
import dev.rayic.report.LedgerLabels;
import dev.rayic.report.kap.KapSection.Role;
import dev.rayic.report.kap.KapSection.Row;
import dev.rayic.valuation.Price;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sections VI to IX: what the month's journals did to the securities. Deals, collateral and
 * currency are none.
 */
final class JournalSections {
  private static final Text TYPE = text("kap.column-type");
  private static final Text ISSUER = text("kap.column-issuer-or-code");
  private static final Text NOMINAL = text("kap.column-dealt");
  private static final Text TERM = text("kap.column-term");

  /** What is known of an instrument that may have gone since. */
  private record Security(
      @Nullable AssetClass assetClass, String name, @Nullable LocalDate maturity) {
    Object type() {
      return assetClass == null ? "" : FigureSections.nameOf(assetClass);
    }
  }

  private final FundPeriod fund;
  private final KapReport.@Nullable Stored stored;
  private final Map<String, Price> held = new HashMap<>();
  private final @Nullable ClosingDay closing;
  private final List<LocalDate> unbooked = new ArrayList<>();
  private final Map<String, LocalDate> lastPurchases = new HashMap<>();
  private final List<Row> events = new ArrayList<>();
  private final List<Row> sales = new ArrayList<>();
  private final List<Row> redemptions = new ArrayList<>();
  private final List<Row> purchases = new ArrayList<>();
  private boolean someCostNothing;

  JournalSections(
      FundPeriod fund, KapReport.@Nullable Stored stored, @Nullable ClosingDay closing) {
    this.fund = fund;
    this.stored = stored;
    this.closing = closing;
    if (closing != null) {
      closing
          .result()
          .lines()
          .forEach(line -> held.putIfAbsent(line.price().identity().key(), line.price()));
    }
    for (LocalDate date : fund.days().valuationDays(fund.period())) {
      fund.days()
          .movements(date)
          .ifPresentOrElse(
              day -> day.entries().forEach(entry -> add(date, day, entry)),
              () -> unbooked.add(date));
    }
  }

  /** By the instrument's key. */
  Map<String, LocalDate> lastPurchases() {
    return lastPurchases;
  }

  private void add(LocalDate date, Movements day, Entry entry) {
    switch (entry.cause()) {
      case BUY, SELL ->
          security(date, day, entry).ifPresent(security -> trade(date, day, entry, security));
      case DIVIDEND, NEW_SHARES, MATURITY, PAYMENT ->
          security(date, day, entry).ifPresent(security -> event(date, day, entry, security));
      default -> {}
    }
  }

  /**
   * The day's run knows what was held at its end, and the run before it what went during the day.
   */
  private Optional<Security> security(LocalDate date, Movements day, Entry entry) {
    String key = entry.subject();
    if (entry.postings().stream()
        .anyMatch(side -> side.account().type() == Account.Type.EXCHANGE)) {
      return Optional.empty();
    }
    Price price = held.get(key);
    Instrument terms =
        price != null || closing == null ? null : closing.archived().listed(key).orElse(null);
    Identity identity = price != null ? price.identity() : terms != null ? terms.identity() : null;
    AssetClass type =
        Stream.of(date, requireNonNull(day.from()).date())
            .flatMap(each -> fund.days().revision(each).stream())
            .map(
                revision ->
                    requireNonNull(stored)
                        .prices()
                        .assetClasses(revision.lastRunId())
                        .byInstrument()
                        .get(identity == null ? key : identity.id()))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(identity == null ? null : AssetClass.of(identity));
    if (type != null
        && type.compareTo(AssetClass.REVERSE_REPO) >= 0
        && type != AssetClass.DERIVATIVES) {
      return Optional.empty();
    }
    String issuer = identity == null ? "" : ClosingDay.issuer(identity);
    return Optional.of(
        new Security(
            type,
            key.startsWith(issuer) ? key : key + " · " + issuer,
            price != null
                ? price.maturity()
                : terms instanceof Bond bond ? bond.maturity() : null));
  }

  private void trade(LocalDate date, Movements day, Entry entry, Security security) {
    boolean bought = entry.cause() == Entry.Cause.BUY;
    BigDecimal nominal = change(entry).abs();
    BigDecimal lira = day.consideration(entry).abs();
    someCostNothing |= lira.signum() == 0;
    List<Text> steps = new ArrayList<>(List.of(LedgerLabels.source(entry)));
    if (entry.price() != null && lira.signum() != 0) {
      steps.add(text("kap.trade-step", nominal, entry.price(), lira));
    }
    (bought ? purchases : sales)
        .add(
            Row.of(
                Role.PLAIN,
                steps,
                security.type(),
                security.name(),
                date,
                security.maturity(),
                KapSection.quantity(nominal, 2),
                lira.signum() == 0 ? null : lira));
    if (bought) {
      lastPurchases.put(entry.subject(), date);
    }
  }

  private void event(LocalDate date, Movements day, Entry entry, Security security) {
    BigDecimal change = change(entry);
    List<Text> steps = eventSteps(entry);
    BigDecimal income = income(day, entry);
    BigDecimal nominal = KapSection.quantity(change.abs(), 2);
    String name = security.name();
    if (entry.cause() == Entry.Cause.NEW_SHARES) {
      events.add(
          Row.of(
              Role.PLAIN,
              steps,
              name,
              text("kap.bonus"),
              date,
              KapSection.quantity(change, 2),
              null));
    } else if (entry.cause() == Entry.Cause.DIVIDEND) {
      events.add(
          Row.of(
              Role.PLAIN,
              steps,
              name,
              text("kap.dividend"),
              date,
              KapSection.quantity(requireNonNull(entry.quantity()), 2),
              income));
    } else if (change.signum() != 0 && security.assetClass() != AssetClass.DERIVATIVES) {
      events.add(
          Row.of(
              Role.PLAIN,
              steps,
              name,
              text("kap.principal"),
              date,
              nominal,
              day.consideration(entry).negate()));
      redemptions.add(Row.of(Role.PLAIN, steps, security.type(), name, date, nominal));
    } else if (restatesADividend(entry)) {
      events.add(
          Row.of(Role.PLAIN, steps, name, text("kap.dividend-restated"), date, null, income));
    } else if (security.assetClass() != null && security.assetClass().isShare()) {
      events.add(Row.of(Role.PLAIN, steps, name, text("kap.dividend"), date, null, income));
    }
  }

  private static boolean restatesADividend(Entry entry) {
    return entry.postings().stream()
        .anyMatch(side -> Account.shareOfDividend(side.account().name()).isPresent());
  }

  private static List<Text> eventSteps(Entry entry) {
    Text source = LedgerLabels.source(entry);
    return entry.quantity() == null || entry.price() == null
        ? List.of(source)
        : List.of(source, text("kap.event-step", entry.quantity(), entry.price()));
  }

  /** In lira. A short holding's dividend is an expense. */
  private static BigDecimal income(Movements day, Entry entry) {
    return Money.sum(
        entry.postings(),
        side ->
            side.account().type() == Account.Type.INCOME
                    || side.account().type() == Account.Type.EXPENSE
                ? day.inLira(side).negate()
                : Money.ZERO);
  }

  /**
   * Of the holding, whether it has settled or not. A future's costs change the collateral in the
   * same entry.
   */
  private static BigDecimal change(Entry entry) {
    return Money.sum(
        entry.postings(),
        side ->
            side.account().type().countsQuantity() && side.account().name().equals(entry.subject())
                ? side.change()
                : BigDecimal.ZERO);
  }

  private KapSection received(Gaps gaps) {
    return section(
        "VI-A",
        text("kap.section-6a"),
        events,
        gaps,
        text("kap.column-company"),
        text("kap.column-event"),
        text("kap.column-event-date"),
        text("kap.column-event-nominal"),
        text("kap.column-amount"));
  }

  List<KapSection> sections(Gaps gaps) {
    KapSection received = received(gaps);
    gaps.add("VI-A", text("kap.rights"));
    gaps.add("VI-B", text("kap.law"));
    if (someCostNothing) {
      gaps.add("VII, IX", text("kap.nothing-paid"));
    }
    return List.of(
        received,
        new KapSection("VI-B", text("kap.section-6b"), List.of(), List.of()),
        section(
            "VII",
            text("kap.section-7"),
            sales,
            gaps,
            TYPE,
            ISSUER,
            text("kap.column-sold-on"),
            TERM,
            NOMINAL,
            text("kap.column-sold-for")),
        section(
            "VIII",
            text("kap.section-8"),
            redemptions,
            gaps,
            TYPE,
            ISSUER,
            text("kap.column-redeemed-on"),
            NOMINAL),
        section(
            "IX",
            text("kap.section-9"),
            purchases,
            gaps,
            TYPE,
            ISSUER,
            text("kap.column-bought-on"),
            TERM,
            NOMINAL,
            text("kap.column-bought-for")));
  }

  /** An empty table must not pass for a month in which nothing happened. */
  private KapSection section(
      String number, Text title, List<Row> rows, Gaps gaps, Text... headings) {
    if (unbooked.isEmpty()) {
      return new KapSection(number, title, List.of(headings), rows);
    }
    Text missing = text("kap.no-journal", fund.days().list(unbooked));
    gaps.add(number, text("kap.supply-journal", missing));
    return new KapSection(
        number,
        title,
        List.of(headings),
        Stream.concat(
                Stream.of(Row.across(Role.REMARK, text("{0}: {1}", KapReport.INCOMPLETE, missing))),
                rows.stream())
            .toList());
  }
}
