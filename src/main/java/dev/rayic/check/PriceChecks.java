package dev.rayic.check;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.DamagedStoreException;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.CheckSettings;
import dev.rayic.fund.Fund;
import dev.rayic.fund.RegulatoryFigures;
import dev.rayic.instrument.Kind;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.nav.Blocked;
import dev.rayic.nav.FundResult;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Holding;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.SourceArrivals;
import dev.rayic.valuation.portfolio.PortfolioValuer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs every check on a fund before its price goes out. A check may hold a price back, but it never
 * changes a figure. It may be called from several threads.
 */
public final class PriceChecks {
  /**
   * How the checks are set for a run.
   *
   * @param defaults the thresholds of a fund that sets none
   * @param accepted warnings that the user lets through, though they are set to block
   * @param wasAccepted whether an earlier run of the day has let a warning through
   * @param waitsForSources whether a half day's late file holds the price back, where otherwise the
   *     latest on file stands in
   */
  public record Rules(
      Settings defaults,
      PlausibleBands bands,
      RegulatoryFigures figures,
      Set<Code> accepted,
      BiPredicate<Fund, Finding> wasAccepted,
      boolean waitsForSources) {}

  /** The result with the checks' findings, and blocked if one of them blocks. */
  public record Checked(FundResult result, CheckReport report) {}

  /** The checks whose figure is the number of their warnings. */
  private static final List<Code> COUNTED =
      List.of(
          Code.SUSPECT_BOOKS,
          Code.TERMS_MISMATCH,
          Code.IMPLAUSIBLE,
          Code.OLD_PRICE,
          Code.NEGATIVE_TOTAL);

  private final Rules rules;
  private final PortfolioValuer valuer;
  private final Books books;
  private final FrozenFiles frozenFiles;

  private final Map<List<Settings>, InstrumentFacts> facts = new ConcurrentHashMap<>();

  public PriceChecks(Rules rules, Day day, PortfolioValuer valuer, Books books) {
    this.rules = rules;
    this.valuer = valuer;
    this.books = books.emptied();
    this.frozenFiles = new FrozenFiles(day);
  }

  /** The fund must have been priced. */
  public Checked apply(
      Fund fund, Book book, Priced result, Supplier<Optional<LastPricedDay>> lastPriced) {
    Day day = valuer.priceCache(fund).day();
    Settings limits = rules.defaults().with(fund.checks());
    InstrumentFacts known =
        facts.computeIfAbsent(
            List.of(day.policy(), limits),
            any -> new InstrumentFacts(valuer, day, limits, rules.bands()));
    List<Finding> findings = new ArrayList<>(result.findings());
    LastPricedDay last = last(lastPriced, findings);
    CheckedFund checked =
        new CheckedFund(
            fund,
            book,
            books,
            result,
            day,
            limits,
            last,
            Lazy.of(() -> Holding.of(result.lines())),
            before(last, day.date()),
            futuresResults(result.lines()),
            new RowIndex(book, result));
    alone(checked, known, findings);
    findings.addAll(frozenFiles.of(checked));
    CheckReport report = report(checked, known, findings);
    findings.replaceAll(finding -> enforce(fund, finding, limits, day));
    return new Checked(
        Finding.anyBlocks(findings)
            ? Blocked.by(result.fund(), result.name(), findings)
            : result.withFindings(FundResult.ordered(result.fund(), findings)),
        report);
  }

  private CheckReport report(CheckedFund fund, InstrumentFacts known, List<Finding> findings) {
    MoveChecks moves = new MoveChecks(fund, findings);
    moves.oldPrices();
    new ProvisionCheck(fund, rules.figures()).apply(findings);
    LastPricedDay last = fund.last();
    List<CheckReport.Row> rows = new ArrayList<>();
    CheckReport.Move move = null;
    CheckReport.Row changedTerms = notChecked(Code.TERMS_CHANGED);
    if (last != null) {
      ExpectedPrice expected = new ExpectedPrice(fund, last, known);
      findings.addAll(expected.findings());
      move = expected.move();
      rows.add(expected.row());
      rows.add(moves.unitPrice(last.totals().unitPrice()));
      rows.add(new LineJumps(fund, last, known).apply(findings));
      changedTerms = changedTerms(fund, last, known, findings);
    } else {
      rows.add(notChecked(Code.UNEXPLAINED_MOVE));
      rows.add(withoutLastDay(fund, moves));
      rows.add(notChecked(Code.LINE_JUMP));
    }
    COUNTED.forEach(code -> rows.add(count(code, findings)));
    rows.add(changedTerms);
    return new CheckReport(rows, move);
  }

  /** A deal that has been repaid since is set apart, because a new one may have its code. */
  private static Map<String, Holding> before(@Nullable LastPricedDay last, LocalDate today) {
    Map<String, Holding> holdings = Holding.of(last == null ? List.of() : last.result().lines());
    for (Holding deal : holdings.values().stream().filter(old -> old.isRepaidBy(today)).toList()) {
      holdings.remove(deal.name());
      holdings.put(deal.name() + "\n", deal);
    }
    return holdings;
  }

  /** They sort near the end, so the search stops early. */
  private static List<Line> futuresResults(List<Line> lines) {
    List<Line> results = new ArrayList<>(0);
    for (int i = lines.size() - 1; i >= 0 && lines.get(i).kind().compareTo(Kind.MARGIN) >= 0; i--) {
      if (lines.get(i).isFuturesResult()) {
        results.add(0, lines.get(i));
      }
    }
    return results;
  }

  /** The checks that need no earlier day. */
  private static void alone(CheckedFund fund, InstrumentFacts known, List<Finding> findings) {
    Totals totals = fund.totals();
    if (totals.unitPrice().signum() <= 0) {
      findings.add(
          Finding.warning(
              Code.NEGATIVE_TOTAL,
              text("check.implausible-total-value", totals.totalValue(), totals.unitPrice())));
    }
    findings.addAll(BooksCheck.of(fund));
    findings.addAll(LedgerValueCheck.of(fund));
    known.plausibility().fee(fund.fund()).ifPresent(findings::add);
    List<Line> lines = fund.result().lines();
    Set<Finding> told = new HashSet<>(findings);
    // Shares sort first, and have no terms to check.
    for (int i = lines.size() - 1; i >= 0 && lines.get(i).kind() != Kind.SHARE; i--) {
      List<Finding> ofPrice = known.findings(lines.get(i).price());
      if (!ofPrice.isEmpty()) {
        ofPrice.stream().filter(told::add).forEach(findings::add);
      }
    }
  }

  /** Tonight's price does not rest on an earlier one, so damage there only warns. */
  private static @Nullable LastPricedDay last(
      Supplier<Optional<LastPricedDay>> lastPriced, List<Finding> findings) {
    try {
      return lastPriced.get().orElse(null);
    } catch (DamagedStoreException e) {
      findings.add(Finding.warning(Code.BAD_FILE, text("check.price-not-compared", e.reason())));
      return null;
    }
  }

  /** The earlier terms come from the archive, and damage there only warns too. */
  private static CheckReport.Row changedTerms(
      CheckedFund fund, LastPricedDay last, InstrumentFacts known, List<Finding> findings) {
    try {
      findings.addAll(TermChanges.of(fund, last, known));
      return count(Code.TERMS_CHANGED, findings);
    } catch (DamagedStoreException e) {
      findings.add(
          Finding.warning(
              Code.BAD_FILE, text("check.terms-not-compared", last.date(), e.reason())));
      return notChecked(Code.TERMS_CHANGED);
    }
  }

  private static CheckReport.Row withoutLastDay(CheckedFund fund, MoveChecks moves) {
    Optional<FundPrice> published;
    try {
      published =
          fund.day()
              .market()
              .latest(FundPrice.class, Names.key(fund.fund().code()), fund.day().date());
    } catch (Refusal unreadable) {
      published = Optional.empty();
    }
    moves
        .findings()
        .add(
            Finding.info(
                Code.NOT_CHECKED,
                published
                    .map(price -> text("check.compared-with-tefas-only", price.date()))
                    .orElseGet(() -> text("check.no-earlier-price"))));
    return published
        .map(price -> moves.unitPrice(price.price()))
        .orElse(notChecked(Code.PRICE_MOVE));
  }

  private static CheckReport.Row notChecked(Code check) {
    return new CheckReport.Row(check, Double.NaN, Double.NaN, CheckReport.Status.NOT_CHECKED);
  }

  private static CheckReport.Row count(Code check, List<Finding> findings) {
    int count = 0;
    for (Finding finding : findings) {
      count += finding.code() == check && finding.severity() != Severity.INFO ? 1 : 0;
    }
    return new CheckReport.Row(
        check, count, 0, count > 0 ? CheckReport.Status.ALERT : CheckReport.Status.OK);
  }

  /** Whether an error is a warning that is set to block, which a run may let through. */
  public static boolean mayBeAccepted(Finding finding) {
    return finding.blocks() && finding.message().id().equals(setToBlock(finding).id());
  }

  private static Text setToBlock(Finding warning) {
    return text("check.warning-set-to-block", warning.message(), warning.code().name());
  }

  private Finding enforce(Fund fund, Finding finding, Settings limits, Day day) {
    if (rules.waitsForSources() && SourceArrivals.mayOnlyBeLate(finding, day)) {
      return Finding.error(Code.SOURCE_MISSING, text("check.file-may-be-late", finding.message()));
    }
    if (finding.severity() != Severity.WARNING
        || !(finding.code() == Code.NEGATIVE_TOTAL
            || limits.get(CheckSettings.BLOCK).contains(finding.code()))) {
      return finding;
    }
    return rules.accepted().contains(finding.code())
        ? finding.saying(text("check.warning-accepted", finding.message()))
        : rules.wasAccepted().test(fund, finding)
            ? finding.saying(text("check.warning-still-accepted", finding.message()))
            : finding.saying(setToBlock(finding)).as(Severity.ERROR);
  }

  /** Whether a finding says that its own run let it through, and did not merely keep that. */
  public static boolean isAcceptedByItsRun(Finding finding) {
    return finding.message().id().equals("check.warning-accepted");
  }

  /**
   * The warning itself, if this finding says that it was let through, by its own run or an earlier
   * one.
   */
  public static Optional<Text> letThrough(Finding finding) {
    return letThrough(finding.message());
  }

  public static Optional<Text> letThrough(Text said) {
    return Set.of("check.warning-accepted", "check.warning-still-accepted").contains(said.id())
        ? Optional.of((Text) said.values().get(0))
        : Optional.empty();
  }
}
