package dev.rayic.bench;

import com.opengamma.strata.basics.ReferenceData;
import com.opengamma.strata.basics.currency.Currency;
import com.opengamma.strata.basics.date.BusinessDayAdjustment;
import com.opengamma.strata.basics.date.DayCounts;
import com.opengamma.strata.basics.date.DaysAdjustment;
import com.opengamma.strata.basics.schedule.Frequency;
import com.opengamma.strata.basics.schedule.PeriodicSchedule;
import com.opengamma.strata.basics.schedule.StubConvention;
import com.opengamma.strata.pricer.bond.DiscountingFixedCouponBondProductPricer;
import com.opengamma.strata.product.LegalEntityId;
import com.opengamma.strata.product.SecurityId;
import com.opengamma.strata.product.bond.FixedCouponBond;
import com.opengamma.strata.product.bond.FixedCouponBondYieldConvention;
import com.opengamma.strata.product.bond.ResolvedFixedCouponBond;
import dev.rayic.pricing.Discounting;
import dev.rayic.pricing.Flow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A bond's yield and its roll to the next business day, against Strata's yield alone. Both start
 * from a ready schedule.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@OperationsPerInvocation(YieldBenchmark.BONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
public class YieldBenchmark {
  static final int BONDS = 200;
  private static final LocalDate DAY = MadeUpMarket.DAY;
  private static final LocalDate NEXT = DAY.plusDays(3);

  private final List<ResolvedFixedCouponBond> theirs = new ArrayList<>();
  private final List<List<Flow>> ours = new ArrayList<>();
  private final double[] prices = new double[BONDS];

  /** Half-yearly coupons, up to ten years, at yields of 28% to 50%. */
  public YieldBenchmark() {
    Random random = new Random(1);
    for (int i = 0; i < BONDS; i++) {
      LocalDate maturity = DAY.plusDays(30 + random.nextInt(3570));
      ResolvedFixedCouponBond bond =
          FixedCouponBond.builder()
              .securityId(SecurityId.of("X", "B" + i))
              .legalEntityId(LegalEntityId.of("X", "H"))
              .currency(Currency.TRY)
              .notional(100)
              .fixedRate(0.1 + random.nextDouble() * 0.3)
              .dayCount(DayCounts.ACT_ACT_ICMA)
              .yieldConvention(FixedCouponBondYieldConvention.DE_BONDS)
              .settlementDateOffset(DaysAdjustment.NONE)
              .accrualSchedule(
                  PeriodicSchedule.of(
                      maturity.minusYears(maturity.getYear() - 2024L),
                      maturity,
                      Frequency.P6M,
                      BusinessDayAdjustment.NONE,
                      StubConvention.SHORT_INITIAL,
                      false))
              .build()
              .resolve(ReferenceData.standard());
      theirs.add(bond);
      ours.add(
          bond.getPeriodicPayments().stream()
              .map(
                  period ->
                      new Flow(
                          period.getPaymentDate(),
                          100 * period.getFixedRate() * period.getYearFraction(),
                          period.getPaymentDate().equals(maturity) ? 100 : 0))
              .toList());
      prices[i] =
          new Discounting(ours.get(i), DAY).dirtyPriceFromYield(0.28 + random.nextDouble() * 0.22);
    }
  }

  @Benchmark
  public double rayic() {
    double sum = 0;
    for (int i = 0; i < BONDS; i++) {
      double rate = new Discounting(ours.get(i), DAY).yieldFromDirtyPrice(prices[i]).orElseThrow();
      sum += new Discounting(ours.get(i), NEXT).dirtyPriceFromYield(rate);
    }
    return sum;
  }

  @Benchmark
  public double strata() {
    double sum = 0;
    for (int i = 0; i < BONDS; i++) {
      sum +=
          DiscountingFixedCouponBondProductPricer.DEFAULT.yieldFromDirtyPrice(
              theirs.get(i), DAY, prices[i] / 100);
    }
    return sum;
  }
}
