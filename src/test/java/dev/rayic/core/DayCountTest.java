package dev.rayic.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class DayCountTest {

  /** ISDA's published examples: days for the 30/360 conventions, year fractions for ICMA. */
  @ParameterizedTest
  @CsvFileSource(resources = "/day-counts.csv", numLinesToSkip = 1)
  void reproducesPublishedExamples(
      String convention,
      LocalDate start,
      LocalDate end,
      LocalDate couponDate,
      Integer perYear,
      double expected) {
    DayCount count = DayCount.parse(convention).orElseThrow();

    assertThat(
            couponDate == null
                ? count.days(start, end)
                : count.years(
                    start, end, PaymentCycle.of(new Tenor(12 / perYear, true)), couponDate))
        .isCloseTo(expected, within(1e-10));
  }

  /** The US rule, as QuantLib's test suite applies it. */
  @ParameterizedTest
  @CsvSource({
    "2006-08-31,2007-02-28,178",
    "2007-02-28,2007-08-31,180",
    "2006-02-28,2006-03-03,3",
    "2008-02-29,2009-02-28,360",
    "2008-02-28,2008-03-31,33"
  })
  void theUsRuleCountsTheEndOfFebruaryAsTheThirtieth(LocalDate start, LocalDate end, int days) {
    assertThat(DayCount.parse("30U/360").orElseThrow().days(start, end)).isEqualTo(days);
  }

  /**
   * Bloomberg's figures for GB0009997999 and AU300TB01208, as QuantLib's test suite records them.
   */
  @ParameterizedTest
  @CsvSource({
    "2012-12-07,2013-05-29,2013-06-07,8,3.8021978,1e-6",
    "2014-02-15,2014-08-07,2014-08-15,6,2.867,0.0005"
  })
  void reproducesPublishedAccruedInterest(
      LocalDate start,
      LocalDate day,
      LocalDate couponDate,
      double coupon,
      double expected,
      double tolerance) {
    assertThat(
            coupon
                * DayCount.ACT_ACT_ICMA.years(
                    start, day, PaymentCycle.of(new Tenor(6, true)), couponDate))
        .isCloseTo(expected, within(tolerance));
  }

  @ParameterizedTest
  @CsvSource({"ACT/365,365", "act/364,364", "Actual/360,360"})
  void actualDaysOverAFixedYear(String convention, double basis) {
    LocalDate end = LocalDate.of(2024, 3, 1);

    assertThat(
            DayCount.parse(convention)
                .orElseThrow()
                .years(LocalDate.of(2024, 1, 31), end, PaymentCycle.of(new Tenor(6, true)), end))
        .isEqualTo(30 / basis);
  }
}
