package dev.rayic.period;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Money;
import dev.rayic.core.Text;
import dev.rayic.ledger.DealtOrder;
import dev.rayic.ledger.Movements;
import dev.rayic.nav.Totals;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The cash from units issued, and for units redeemed. */
final class UnitFlows {

  private final FundDays days;
  private final PriceSeries prices;
  private final Side issued = new Side(PeriodMeasure.ISSUED);
  private final Side redeemed = new Side(PeriodMeasure.REDEEMED);
  private final List<LocalDate> netDays = new ArrayList<>();

  private static final class Side {
    private final PeriodMeasure measure;
    private final List<Text> steps = new ArrayList<>();
    private BigDecimal lira = Money.ZERO;

    Side(PeriodMeasure measure) {
      this.measure = measure;
    }

    void add(BigDecimal more, Text step) {
      lira = lira.add(more);
      steps.add(step);
    }
  }

  private UnitFlows(FundDays days, PriceSeries prices) {
    this.days = days;
    this.prices = prices;
  }

  static List<Measured> of(FundDays days, PriceSeries prices, Period period) {
    return new UnitFlows(days, prices).over(days.valuationDays(period));
  }

  private List<Measured> over(List<LocalDate> all) {
    LocalDate before = days.calendar().previous(all.get(0));
    LocalDate launched = days.fund().launched();
    boolean fromLaunch = launched != null && launched.isAfter(before);
    Optional<Text> lacking =
        days.lacking(
            fromLaunch || days.movements(all.get(0)).isPresent()
                ? all
                : Stream.concat(Stream.of(before), all.stream()).toList());
    if (lacking.isPresent()) {
      return List.of(
          Measured.lacking(PeriodMeasure.ISSUED, lacking.get()),
          Measured.lacking(PeriodMeasure.REDEEMED, lacking.get()));
    }
    for (LocalDate date : all.subList(fromLaunch ? 1 : 0, all.size())) {
      days.movements(date).ifPresentOrElse(booked -> ordered(date, booked), () -> net(date));
    }
    Text net = netDays.isEmpty() ? null : text("period.flows-are-net", netDays.size());
    return Stream.of(issued, redeemed)
        .map(
            side ->
                Measured.of(side.measure, side.lira)
                    .after(side.steps.isEmpty() ? List.of(text("period.no-flow")) : side.steps)
                    .noting(net)
                    .noting(
                        fromLaunch && side.measure == PeriodMeasure.ISSUED
                            ? text("period.first-units-left-out")
                            : null)
                    .noting(days.caveat(all)))
        .toList();
  }

  private void ordered(LocalDate date, Movements booked) {
    for (int sign : new int[] {1, -1}) {
      List<DealtOrder> orders =
          booked.orders().stream().filter(order -> order.units().signum() == sign).toList();
      if (!orders.isEmpty()) {
        BigDecimal lira =
            Money.sum(orders, order -> booked.inLira(order.amount(), order.currency())).abs();
        (sign > 0 ? issued : redeemed)
            .add(lira, text("period.orders-of-day", date, lira, orders.size()));
      }
    }
  }

  private void net(LocalDate date) {
    LocalDate before = days.calendar().previous(date);
    Totals last = days.totals(before).orElseThrow();
    BigDecimal split = prices.unitsForOne(before, date);
    BigDecimal change =
        Money.trimmed(
            days.totals(date)
                .orElseThrow()
                .units()
                .divide(split, Money.EXACT)
                .subtract(last.units()));
    netDays.add(date);
    if (change.signum() != 0) {
      BigDecimal lira = Money.round(change.abs().multiply(last.unitPrice()));
      (change.signum() > 0 ? issued : redeemed)
          .add(lira, text("period.net-of-day", date, change.abs(), last.unitPrice(), lira));
    }
  }
}
