package dev.rayic.valuation.otc;

import static dev.rayic.core.BusinessCalendar.daysBetween;
import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.PaymentCycle;
import dev.rayic.core.Refusal;
import dev.rayic.instrument.OtcOption;
import dev.rayic.pricing.option.Payoff;
import dev.rayic.valuation.Day;
import dev.rayic.valuation.Scenario;
import dev.rayic.valuation.Trail;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fixings of an Asian option: those up to T from the files, and the dates of the rest. */
record AsianFixings(OtcOption option, Spot spot, Day day, Trail trail) {

  Payoff.Asian payoff(OtcOption.Averaging terms, Curve curve, Curve income) {
    List<LocalDate> dates =
        terms.period() == null
            ? day.calendar().businessDays(terms.start(), option.maturity())
            : PaymentCycle.of(
                    terms.period(), terms.start(), option.maturity(), List.of(), day.edition())
                .dates(terms.start().minusDays(1), option.maturity());
    if (dates.isEmpty()) {
      throw new Refusal(
          Code.BAD_TERMS, text("valuation.asian-no-fixings"), option.identity().origin());
    }
    List<Double> past =
        dates.stream().filter(date -> !date.isAfter(day.date())).map(this::fixing).toList();
    int term = daysBetween(day.date(), option.maturity());
    IntToDoubleFunction growth =
        days -> income.discount(days, Scenario.TODAY) / curve.discount(days, Scenario.TODAY);
    List<Payoff.Fixing> future = new ArrayList<>();
    for (LocalDate date : dates.subList(past.size(), dates.size())) {
      int days = daysBetween(day.date(), date);
      Stream.of(curve, income).forEach(each -> each.cite(IntStream.of(days), trail));
      double share = days / (double) term;
      future.add(
          new Payoff.Fixing(
              share, growth.applyAsDouble(days) / Math.pow(growth.applyAsDouble(term), share)));
    }
    if (!past.isEmpty()) {
      trail.step(
          text(
              "valuation.asian-past-fixings",
              past.size(),
              dates.size(),
              past.stream().mapToDouble(Double::doubleValue).sum() / past.size()));
    }
    return new Payoff.Asian((Payoff.Vanilla) option.payoff(), terms.geometric(), past, future);
  }

  /**
   * A series under the contract's own id wins, since its terms may fix by another source. A holiday
   * takes the business day before.
   */
  private double fixing(LocalDate date) {
    LocalDate fixed = day.calendar().minus(date, 0);
    return day.market().series(option.identity().key()).on(date).stream()
        .findFirst()
        .map(point -> point.value().doubleValue())
        .or(() -> fixed.equals(day.date()) ? Optional.of(spot.price()) : spot.on(fixed, day))
        .orElseThrow(
            () ->
                new Refusal(
                    Code.NO_MODEL_INPUT,
                    text("valuation.asian-fixing-missing", date, spot.key(), option.id())));
  }
}
