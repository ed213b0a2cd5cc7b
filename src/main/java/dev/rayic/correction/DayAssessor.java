package dev.rayic.correction;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.nav.ClassPrice;
import dev.rayic.revision.FundHistory;
import dev.rayic.revision.Manifest;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.Revision;
import dev.rayic.revision.Standing;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sets one corrected day against the prices that were dealt at. It holds that day and the next, and
 * no other.
 */
public final class DayAssessor {
  /**
   * What is the same for all the days of a correction.
   *
   * @param thresholdBp a fund's materiality, by its key
   * @param earlier what earlier corrections made of each class and day, oldest first
   */
  public record Terms(
      Orders orders,
      Function<String, BigDecimal> thresholdBp,
      Map<ClassDay, List<PriceChange>> earlier) {
    /** With other orders for the days that these do not have. */
    public Terms orElse(Orders others) {
      return new Terms(orders.or(others), thresholdBp, earlier);
    }

    public static Terms of(
        Orders orders, Function<String, BigDecimal> thresholdBp, List<CorrectionRecord> earlier) {
      return new Terms(
          orders,
          thresholdBp,
          earlier.stream()
              .flatMap(record -> record.assessment().changes().stream())
              .collect(Collectors.groupingBy(change -> change.of().key())));
    }
  }

  /**
   * What the day comes to.
   *
   * @param revises whether it gives any fund a new revision
   * @param oldRuns the runs that last came to the old prices
   * @param sources the files that the corrected funds take their holdings' prices from
   */
  public record Assessed(
      List<PriceChange> changes, boolean revises, Set<Long> oldRuns, Set<String> sources) {
    /**
     * By the next morning the market folder has the next day's files. So a new one counts only if a
     * corrected price was taken from it, or if nothing else has changed.
     */
    public List<Manifest.Change> causes(Manifest old, Manifest now, LocalDate date) {
      List<Manifest.Change> inputs = old.changesTo(now, date);
      Set<String> used =
          sources.stream().flatMap(file -> now.pathOf(file).stream()).collect(Collectors.toSet());
      List<Manifest.Change> causes =
          inputs.stream()
              .filter(
                  input ->
                      !input.before().isEmpty()
                          || !input.path().startsWith("market/")
                          || used.contains(input.path()))
              .toList();
      return causes.isEmpty() ? inputs : causes;
    }
  }

  private final PriceHistory prices;
  private final LocalDate date;
  private final long runId;
  private final Terms terms;
  private final FundHistory history;
  private final Supplier<Map<String, Standing>> nextDay;

  /**
   * {@code prices} are as they would be after the correction, whose run of this day is {@code
   * runId}.
   */
  public DayAssessor(PriceHistory prices, LocalDate date, long runId, Terms terms) {
    this.prices = prices;
    this.date = date;
    this.runId = runId;
    this.terms = terms;
    this.history = FundHistory.ofMarket(prices);
    this.nextDay =
        Lazy.of(
            () ->
                Optional.ofNullable(prices.days().higher(date))
                    .<Map<String, Standing>>map(history::day)
                    .orElse(Map.of()));
  }

  public Assessed assess() {
    List<RevisedDay> funds =
        history.day(date).values().stream()
            .map(standing -> new RevisedDay(standing, runId))
            .filter(
                fund ->
                    fund.latest().lastRunId() == runId && (fund.isChanged() || fund.wasRevised()))
            .toList();
    List<PriceChange> changes = new ArrayList<>();
    Set<Long> oldRuns = new TreeSet<>();
    Set<String> sources = new HashSet<>();
    for (RevisedDay fund : funds) {
      if (changes.addAll(changes(fund))) {
        (fund.isChanged() && isReported(fund) ? fund.replaced() : fund.dealt().or(fund::replaced))
            .or(() -> Optional.of(fund.revisions().get(0)))
            .ifPresent(old -> oldRuns.add(old.lastRunId()));
        prices
            .figures(fund.latest())
            .lines()
            .forEach(line -> sources.add(line.price().source().file()));
      }
    }
    return new Assessed(changes, funds.stream().anyMatch(RevisedDay::isChanged), oldRuns, sources);
  }

  /** Whether an earlier correction has accounted for the price that this one replaces. */
  private boolean isReported(RevisedDay fund) {
    return fund.replaced().stream()
        .anyMatch(
            replaced ->
                classes(replaced).keySet().stream()
                    .flatMap(of -> earlier(of).stream())
                    .anyMatch(
                        change ->
                            change.newRevision() == replaced.number()
                                && !fund.isVoid(replaced.number())));
  }

  private List<PriceChange> changes(RevisedDay fund) {
    Map<ClassDay, ClassPrice> old =
        fund.dealt().or(fund::replaced).map(this::classes).orElse(Map.of());
    Map<ClassDay, ClassPrice> now = classes(fund.latest());
    List<ClassDay> classes =
        Stream.concat(old.keySet().stream(), now.keySet().stream())
            .distinct()
            .sorted(Comparator.comparing(ClassDay::shareClass).thenComparing(ClassDay::currency))
            .toList();
    Optional<List<Order>> orders =
        terms
            .orders()
            .dealtAt(date, Names.key(fund.latest().fund()))
            .map(all -> all.stream().map(order -> inItsClass(order, fund, classes)).toList());
    return classes.stream()
        .map(
            of ->
                change(
                    fund,
                    of,
                    old.get(of),
                    now.get(of),
                    orders.map(
                        all ->
                            all.stream()
                                .filter(order -> order.shareClass().equals(of.shareClass()))
                                .toList())))
        .filter(change -> fund.isChanged() || !change.owed().isEmpty() || isUnreported(change))
        .toList();
  }

  /** A plain rerun has changed the price, and no correction has said so yet. */
  private boolean isUnreported(PriceChange change) {
    return change.errorBp().filter(error -> error.signum() != 0).isPresent()
        && earlier(change.of().key()).stream()
            .noneMatch(before -> before.newRevision() == change.newRevision());
  }

  private PriceChange change(
      RevisedDay fund,
      ClassDay of,
      @Nullable ClassPrice old,
      @Nullable ClassPrice now,
      Optional<List<Order>> given) {
    BigDecimal threshold = terms.thresholdBp().apply(of.fund());
    Optional<List<Order>> known = withEarlierOrders(of, given);
    Optional<List<Order>> orders =
        known.or(() -> now == null ? Optional.empty() : changeInUnits(fund.latest(), of, now));
    PriceChange.Basis basis =
        now == null
            ? PriceChange.Basis.WITHDRAWN
            : old == null
                ? PriceChange.Basis.FIRST_PRICE
                : basis(fund, known.isPresent(), orders.isPresent());
    List<Compensation> listed =
        earlier(of).stream()
            .filter(before -> before.basis() == basis && !fund.isVoid(before.newRevision()))
            .flatMap(before -> before.owed().stream())
            .toList();
    List<Compensation> owed =
        old == null || now == null || fund.dealt().isEmpty()
            ? List.of()
            : new Compensator(old.unitPrice(), now.unitPrice(), threshold, listed)
                .of(orders.orElse(List.of()));
    BigDecimal replaced =
        fund.replaced()
            .filter(any -> fund.isChanged())
            .map(revision -> classes(revision).get(of))
            .map(ClassPrice::unitPrice)
            .filter(price -> old == null || price.compareTo(old.unitPrice()) != 0)
            .orElse(null);
    return new PriceChange(
        new ClassDay(date, fund.latest().fund(), of.shareClass(), of.currency()),
        old == null
            ? null
            : new PriceChange.Revised(
                fund.dealt().or(fund::replaced).orElseThrow().number(), old.unitPrice()),
        replaced,
        fund.latest().number(),
        now == null ? null : now.unitPrice(),
        threshold,
        basis,
        known.orElse(List.of()),
        owed);
  }

  private static PriceChange.Basis basis(RevisedDay fund, boolean ordersKnown, boolean estimated) {
    if (fund.dealt().isEmpty()) {
      return PriceChange.Basis.NEVER_STOOD;
    }
    return ordersKnown
        ? PriceChange.Basis.ORDERS
        : estimated ? PriceChange.Basis.ESTIMATE : PriceChange.Basis.UNKNOWN;
  }

  /** An investor whom the new orders do not name keeps the orders that the last correction knew. */
  private Optional<List<Order>> withEarlierOrders(ClassDay of, Optional<List<Order>> given) {
    Optional<List<Order>> kept =
        earlier(of).stream()
            .filter(
                before -> before.basis() == PriceChange.Basis.ORDERS || !before.orders().isEmpty())
            .reduce((older, newer) -> newer)
            .map(PriceChange::orders);
    return given
        .map(
            orders -> {
              Set<String> named =
                  orders.stream()
                      .map(order -> Names.key(order.investor()))
                      .collect(Collectors.toSet());
              return Stream.concat(
                      orders.stream(),
                      kept.orElse(List.of()).stream()
                          .filter(order -> !named.contains(Names.key(order.investor()))))
                  .toList();
            })
        .or(() -> kept);
  }

  /**
   * What was dealt at a day's price shows in the units of the next. If the books count only the
   * whole fund's, they are all taken as the first class's.
   */
  private Optional<List<Order>> changeInUnits(Revision today, ClassDay of, ClassPrice now) {
    return Optional.ofNullable(nextDay.get().get(of.fund()))
        .flatMap(Standing::base)
        .map(
            next -> {
              BigDecimal later =
                  Optional.ofNullable(classes(next).get(of)).map(ClassPrice::units).orElse(null);
              BigDecimal change =
                  later != null && now.units() != null
                      ? later.subtract(now.units())
                      : classes(today).keySet().iterator().next().equals(of)
                          ? next.totals()
                              .orElseThrow()
                              .units()
                              .subtract(today.totals().orElseThrow().units())
                          : BigDecimal.ZERO;
              return List.of(new Order("", of.shareClass(), change, null, Origin.NONE));
            });
  }

  private Order inItsClass(Order order, RevisedDay fund, List<ClassDay> classes) {
    List<String> names = classes.stream().map(ClassDay::shareClass).distinct().toList();
    String name =
        order.shareClass().isEmpty() && names.size() == 1 ? names.get(0) : order.shareClass();
    if (!names.contains(name)) {
      throw refuse(
          order,
          text(
              "correction.order-needs-class",
              fund.latest().fund(),
              date,
              String.join(", ", names)));
    }
    BigDecimal dealt = order.dealtPrice();
    if (dealt != null
        && fund.revisions().stream()
            .flatMap(revision -> classes(revision).values().stream())
            .noneMatch(
                price -> price.name().equals(name) && price.unitPrice().compareTo(dealt) == 0)) {
      throw refuse(
          order, text("correction.no-such-dealt-price", dealt, fund.latest().fund(), date));
    }
    return new Order(order.investor(), name, order.units(), dealt, order.origin());
  }

  private static SetupException refuse(Order order, Text why) {
    return new SetupException(List.of(Finding.error(Code.BAD_ROW, why).at(order.origin())));
  }

  private List<PriceChange> earlier(ClassDay of) {
    return terms.earlier().getOrDefault(of, List.of());
  }

  /** In the order of their names, and each as a class of this day. A blocked fund has none. */
  private Map<ClassDay, ClassPrice> classes(Revision revision) {
    Map<ClassDay, ClassPrice> classes = new LinkedHashMap<>();
    prices
        .classes(revision)
        .forEach(
            price ->
                classes.put(
                    new ClassDay(date, Names.key(revision.fund()), price.name(), price.currency()),
                    price));
    return classes;
  }
}
