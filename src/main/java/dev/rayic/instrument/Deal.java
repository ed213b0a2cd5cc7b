package dev.rayic.instrument;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.DayCount;
import dev.rayic.core.Money;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A repo, promise, money-market deal, deposit or participation account. Its quantity is the
 * principal.
 *
 * @param accrual absent if the kind and the policy decide
 */
public record Deal(
    Identity identity,
    LocalDate start,
    LocalDate maturity,
    BigDecimal ratePct,
    DayCount dayCount,
    @Nullable Accrual accrual,
    boolean listed)
    implements Instrument {

  /** How the return is spread over the term. */
  public enum Accrual {
    SIMPLE,
    COMPOUND
  }

  /** A repo or a promise that was not struck on the exchange, which directive 4.10 covers. */
  public boolean isOverTheCounter() {
    return !listed && (kind() == Kind.REPO || kind() == Kind.PROMISE);
  }

  public int term() {
    return BusinessCalendar.daysBetween(start, maturity);
  }

  /** The days that earn interest from its start to a date, by its day count. */
  public int daysTo(LocalDate date) {
    return dayCount.days(start, date.isAfter(maturity) ? maturity : date);
  }

  /** What 100 of principal pays at maturity. */
  public BigDecimal repayment() {
    return withInterest(daysTo(maturity));
  }

  /** What 100 of principal has become after so many days of simple interest. */
  public BigDecimal withInterest(int days) {
    return Money.HUNDRED.add(
        ratePct
            .multiply(BigDecimal.valueOf(days))
            .divide(BigDecimal.valueOf(dayCount.basis()), Money.EXACT));
  }

  @Override
  public Optional<LocalDate> ends() {
    return Optional.of(maturity);
  }

  @Override
  public BigDecimal multiplier() {
    return Bond.PER_HUNDRED;
  }

  @Override
  public void addTo(Terms terms) {
    terms.put("start", start);
    terms.put("maturity", maturity);
    terms.put("rate_pct", ratePct);
    terms.put("day_count", dayCount.label());
    terms.put("accrual", accrual);
    terms.put("listed", listed);
  }

  public Deal withId(String id) {
    return new Deal(identity.withId(id), start, maturity, ratePct, dayCount, accrual, listed);
  }

  /** The same deal under ever longer codes, for when another has its own. It never ends. */
  public Stream<Deal> distinctNames() {
    String id = id() + " " + maturity + " %" + ratePct.stripTrailingZeros().toPlainString();
    return IntStream.iterate(1, number -> number + 1)
        .mapToObj(number -> withId(number == 1 ? id : id + " #" + number));
  }

  /** Equal for deals that differ only in their codes. It sorts by maturity. */
  public String terms() {
    return Arrays.asList(
            maturity,
            start,
            ratePct.stripTrailingZeros(),
            kind(),
            currency(),
            identity.issuer(),
            dayCount,
            accrual,
            listed)
        .toString();
  }
}
