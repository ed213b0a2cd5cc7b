package dev.rayic.valuation.debt;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.DayCount;
import dev.rayic.core.Edition;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Tenor;
import dev.rayic.core.Text;
import dev.rayic.fund.Issuer;
import dev.rayic.instrument.Bond;
import dev.rayic.instrument.BondLink;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Isin;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedCoupon;
import dev.rayic.instrument.Strip;
import dev.rayic.market.observation.ListedDebt;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Trail;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A bond's terms from the exchange's list of debt securities. It takes only what the list settles,
 * and never guesses the rest.
 */
public final class ListedTerms {
  private static final int WEEKS_OF_A_YEAR = 364;

  /**
   * Gold, dollar and CPI-linked paper may be listed as fixed, and only its low coupon gives it
   * away.
   */
  private static final double LOWEST_LIRA_COUPON = 8;

  private static final CouponTerms NO_COUPON =
      new CouponTerms(CouponTerms.Type.ZERO, null, null, null, null, DayCount.ACT_365);

  private final ListedDebt row;

  private ListedTerms(ListedDebt row) {
    this.row = row;
  }

  /**
   * The security's rows in the last list that has it. An evening's list may bear the price date.
   */
  public static List<ListedDebt> rows(String isin, Day day) {
    if (!Isin.looksLike(isin) || !day.has(Correction.ISINS)) {
      return List.of();
    }
    List<ListedDebt> latest =
        day.market().latest(ListedDebt.class, isin, LocalDate.MIN, day.date(), any -> true);
    return latest.isEmpty()
        ? day.market().publishedAhead(ListedDebt.class, isin, day.priceDate())
        : latest;
  }

  /** Empty if no list has it. */
  public static Optional<Instrument> bond(String isin, Day day) {
    List<ListedDebt> rows = rows(isin, day);
    for (ListedDebt other : rows) {
      if (!other.figures().equals(rows.get(0).figures())) {
        throw new ListedTerms(rows.get(0))
            .unsettled(text("valuation.listed-other-terms", other.origin().describe()));
      }
    }
    return rows.stream()
        .findFirst()
        .map(ListedTerms::new)
        .map(terms -> Strip.of(isin, day.edition()).map(terms::strip).orElseGet(terms::bond));
  }

  /**
   * The cells of an instrument's row that the list settles, by their columns' names. It leaves the
   * kind open unless the debt is plainly in lira.
   */
  public static Map<String, String> cells(ListedDebt row) {
    ListedTerms terms = new ListedTerms(row);
    Map<String, String> cells = new HashMap<>();
    BiConsumer<String, @Nullable Object> put =
        (column, value) ->
            cells.put(
                column,
                value instanceof BigDecimal number
                    ? number.toPlainString()
                    : Objects.toString(value, ""));
    boolean strip = Strip.of(row.key(), Edition.LATEST).isPresent();
    put.accept("kind", terms.isPlainLira() ? terms.kind().label() : null);
    put.accept("name", turkish(row.securityType()));
    put.accept("issuer", issuer(row));
    put.accept(
        "currency",
        Currencies.parse(row.currency(), Edition.LATEST)
            .filter(code -> !code.equals(Currencies.LIRA))
            .orElse(null));
    put.accept("maturity", row.maturity());
    put.accept(
        "coupon_type", strip || row.isDiscounted() ? "zero" : row.isFixed() ? "fixed" : null);
    if (!strip) {
      put.accept("issue_date", row.issueDate());
      put.accept("issue_price", row.issuePrice());
      put.accept("period_coupon", row.isFixed() ? row.nextCouponPct() : null);
      put.accept("period", terms.settledPeriod().map(period -> period.count() + "D").orElse(null));
    }
    return cells;
  }

  private Optional<Tenor> settledPeriod() {
    try {
      return Optional.ofNullable(bond().coupon().period());
    } catch (Refusal unsettled) {
      return Optional.empty();
    }
  }

  /** Says where the terms came from, if the user gave none. */
  static void explain(Bond bond, Trail trail) {
    Origin source = bond.identity().origin();
    Tenor period = bond.coupon().period();
    if (!source.file().startsWith("market/")) {
      return;
    }
    if (!bond.listed().isEmpty()) {
      trail.step(
          text(
              "valuation.listed-strip-terms",
              source.describe(),
              requireNonNull(bond.listed().get(0).principal()),
              bond.maturity()));
    } else {
      trail.step(
          period == null
              ? text("valuation.listed-zero-coupon-terms", source.describe(), bond.maturity())
              : text(
                  "valuation.listed-fixed-coupon-terms",
                  source.describe(),
                  requireNonNull(bond.coupon().perPeriod()),
                  period.count(),
                  bond.maturity()));
    }
  }

  private Bond bond() {
    LocalDate maturity = row.maturity();
    if (maturity == null) {
      throw unsettled(text("valuation.listed-no-maturity"));
    }
    if (!isPlainLira()) {
      throw unsettled(text("valuation.listed-not-plain-lira"));
    }
    if (!row.isFixed() && !row.isDiscounted()) {
      throw unsettled(
          text("valuation.listed-no-formula", (row.returnType() + " " + row.spread()).strip()));
    }
    if (row.isDiscounted() && (row.nextCouponPct() != null || couponsAYear() > 1)) {
      throw unsettled(text("valuation.listed-discount-and-coupon"));
    }
    CouponTerms coupon = row.isDiscounted() ? NO_COUPON : fixed(maturity);
    return new Bond(
        identity(), row.issueDate(), row.issuePrice(), maturity, coupon, BondLink.NONE, List.of());
  }

  /** The list may show a strip with its whole bond's coupon and issue price. */
  private Bond strip(Strip strip) {
    LocalDate maturity = row.maturity();
    double coupon = row.nextCouponPct() == null ? 0 : row.nextCouponPct().doubleValue();
    boolean ofFixedBond = row.isFixed() && coupon * couponsAYear() >= LOWEST_LIRA_COUPON;
    if (maturity == null
        || !Strip.paysOn(row.key(), maturity)
        || !isPlainLira()
        || !(ofFixedBond || (strip == Strip.PRINCIPAL && row.isDiscounted()))) {
      throw new Refusal(
          Code.BAD_TERMS,
          text("valuation.listed-payment-unsettled", row.key(), strip.howToEnter()),
          row.origin());
    }
    ListedCoupon payment =
        new ListedCoupon(maturity, 0.0, strip == Strip.COUPON ? coupon : 100, null, row.origin());
    return new Bond(identity(), null, null, maturity, NO_COUPON, BondLink.NONE, List.of(payment));
  }

  private boolean isPlainLira() {
    return Currencies.parse(row.currency(), Edition.LATEST).equals(Optional.of(Currencies.LIRA))
        && !Names.fold(row.securityType() + row.returnType())
            .matches(".*(altin|gold|tufe|cpi|endeks|index|doviz|dolar).*");
  }

  private Identity identity() {
    return new Identity(
        row.key(),
        kind(),
        turkish(row.securityType()),
        Currencies.LIRA,
        issuer(row),
        "",
        row.key(),
        row.origin());
  }

  private CouponTerms fixed(LocalDate maturity) {
    if (row.nextCouponPct() == null || couponsAYear() == 0) {
      throw unsettled(text("valuation.listed-no-coupon-rate"));
    }
    double coupon = row.nextCouponPct().doubleValue();
    if (coupon * couponsAYear() < LOWEST_LIRA_COUPON) {
      throw unsettled(text("valuation.listed-coupon-too-low", coupon));
    }
    int days = WEEKS_OF_A_YEAR / couponsAYear();
    List<LocalDate> dates =
        Stream.of(row.issueDate(), row.nextCoupon()).flatMap(Stream::ofNullable).toList();
    // The Treasury's half-years are known. Any other issuer's periods must show in its dates.
    boolean known = (row.isTreasurys() && couponsAYear() == 2) || dates.size() == 2;
    if (!known
        || WEEKS_OF_A_YEAR % couponsAYear() != 0
        || dates.stream()
            .anyMatch(date -> BusinessCalendar.daysBetween(date, maturity) % days != 0)) {
      throw unsettled(text("valuation.listed-uneven-periods", days));
    }
    return new CouponTerms(
        CouponTerms.Type.FIXED, new Tenor(days, false), null, coupon, null, DayCount.ACT_365);
  }

  /** 0 if the list does not say. */
  private int couponsAYear() {
    return row.couponsAYear().matches("\\d{1,2}([.,]0+)?")
        ? Integer.parseInt(row.couponsAYear().replaceFirst("[.,].*", ""))
        : 0;
  }

  private Kind kind() {
    String type = Names.fold(row.securityType());
    if (type.matches(".*(kira|lease|sukuk).*") || row.key().startsWith("TRD")) {
      return Kind.LEASE_CERTIFICATE;
    }
    return type.matches(".*(vdmk|idmk|varligadayali|ipotegedayali|backed).*")
        ? Kind.ASSET_BACKED
        : type.matches(".*(teminatli|covered|vtmk|itmk).*") ? Kind.COVERED_BOND : Kind.BOND;
  }

  public static String issuer(ListedDebt row) {
    return row.isTreasurys() ? Issuer.TREASURY.name() : turkish(row.issuer());
  }

  private static String turkish(String bilingual) {
    return bilingual.replaceFirst("(?s)\\s+/.*", "").strip();
  }

  private Refusal unsettled(Text why) {
    String type = row.isDiscounted() ? "zero" : row.isFixed() ? "fixed" : "?";
    String line =
        Stream.of(
                row.key(),
                kind().label() + (row.isDiscounted() || row.isFixed() ? "" : "?"),
                row.currency().isEmpty() ? "?" : row.currency(),
                Objects.toString(row.issueDate(), ""),
                Objects.toString(row.issuePrice(), ""),
                Objects.toString(row.maturity(), "?"),
                type,
                row.isDiscounted() ? "" : "?",
                row.isDiscounted() ? "" : Objects.toString(row.nextCouponPct(), "?"))
            .collect(Collectors.joining(","));
    boolean overnight = Names.fold(row.returnType() + row.spread()).contains("tlref");
    return new Refusal(
        Code.BAD_TERMS,
        text(
            "valuation.listed-terms-unsettled",
            row.key(),
            why,
            "id,kind,currency,issue_date,issue_price,maturity,coupon_type,period,period_coupon"
                + (overnight ? ",spread_pct,lag" : ""),
            overnight
                ? line.substring(0, line.lastIndexOf(',')).replace("?,TRY", ",TRY") + ",,?,?"
                : line),
        row.origin());
  }
}
