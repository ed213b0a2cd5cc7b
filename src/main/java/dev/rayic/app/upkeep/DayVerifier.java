package dev.rayic.app.upkeep;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Money;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.nav.ClassPrice;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.revision.Revision;
import dev.rayic.store.Archive;
import dev.rayic.store.PriceReader;
import dev.rayic.valuation.Line;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.dao.DataAccessResourceFailureException;

/** Looks for damage in one stored day. */
final class DayVerifier {
  private static final Logger LOG = LoggerFactory.getLogger(DayVerifier.class);
  private final PriceReader prices;
  private final Archive archive;
  private final Map<String, Boolean> wholeByHash;
  private final Set<Text> damage = new LinkedHashSet<>();

  /** The days share {@code wholeByHash}, so that each archived file is read once. */
  DayVerifier(PriceReader prices, Archive archive, Map<String, Boolean> wholeByHash) {
    this.prices = prices;
    this.archive = archive;
    this.wholeByHash = wholeByHash;
  }

  List<Text> verify(LocalDate date) {
    attempt(
        text("app.day-rows-unreadable"),
        () -> {
          List<Revision> revisions = prices.all(date);
          revisions.forEach(this::verify);
          requireNonNull(prices.approvals(date));
          prices.runIds(date).forEach(id -> verifyRun(id, revisions));
        });
    return List.copyOf(damage);
  }

  private void verify(Revision revision) {
    attempt(
        text("app.lines-damaged", revision.fund(), revision.number()),
        () -> {
          if (!prices.figures(revision).priced().map(DayVerifier::addsUp).orElse(true)) {
            damage.add(text("app.figures-do-not-add", revision.fund(), revision.number()));
          }
        });
  }

  /** The totals are columns with no checksum, so they are held to the lines and to each other. */
  private static boolean addsUp(Priced result) {
    Totals totals = result.totals();
    BigDecimal net =
        totals
            .portfolioValue()
            .add(totals.cash())
            .add(totals.receivables())
            .add(totals.otherAssets())
            .subtract(totals.payables())
            .subtract(totals.costs());
    return Money.sum(result.lines(), Line::value).compareTo(totals.portfolioValue()) == 0
        && net.compareTo(totals.totalValue()) == 0
        && totals.units().signum() > 0
        && totals
                .totalValue()
                .divide(totals.units(), totals.unitPrice().scale(), RoundingMode.HALF_UP)
                .compareTo(totals.unitPrice())
            == 0
        && isInItsSteps(result, totals);
  }

  /**
   * The document's steps state each class's price and the dollar's rate, and those have a checksum.
   */
  private static boolean isInItsSteps(Priced result, Totals totals) {
    Set<BigDecimal> stated =
        result.steps().stream()
            .flatMap(step -> step.text().values().stream())
            .filter(BigDecimal.class::isInstance)
            .map(BigDecimal.class::cast)
            .collect(Collectors.toCollection(TreeSet::new));
    return Stream.concat(
            result.classes().stream().map(ClassPrice::unitPrice),
            Stream.ofNullable(totals.usdRate()))
        .allMatch(figure -> figure.precision() > 17 || stated.contains(figure));
  }

  private void verifyRun(long id, List<Revision> revisions) {
    attempt(text("app.findings-damaged"), () -> prices.findings(id));
    attempt(text("app.checks-damaged"), () -> prices.checks(id));
    attempt(text("app.sections-damaged"), () -> prices.verifySections(id));
    revisions.forEach(
        revision ->
            attempt(
                text("app.risk-report-damaged", revision.fund()),
                () -> prices.risk(id, revision.fund())));
    attempt(
        text("app.limits-damaged"),
        () ->
            List.of(prices.limits(id, ""), prices.assetClasses(id))
                .forEach(Objects::requireNonNull));
    attempt(
        text("app.input-list-damaged"),
        () ->
            prices
                .manifest(id)
                .hashes()
                .forEach(
                    (path, hash) -> {
                      if (!wholeByHash.computeIfAbsent(
                          hash, any -> archive.get(hash).isPresent())) {
                        damage.add(text("app.archived-copy-damaged", path, archive.path(hash)));
                      }
                    }));
  }

  private void attempt(Text ifDamaged, Runnable read) {
    try {
      read.run();
    } catch (DataAccessResourceFailureException | SetupException notDamage) {
      throw notDamage;
    } catch (RuntimeException e) {
      LOG.error("{}", ifDamaged, e);
      damage.add(ifDamaged);
    }
  }
}
