package dev.rayic.ingest.table;

import static dev.rayic.testing.Fuzzing.eachOccurs;
import static dev.rayic.testing.Fuzzing.oneOf;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.StatisticsReport;

/** The readers of one cell, against the JDK's writers and against scraps. */
class CellFuzzTest {
  private static final Locale TURKISH = Locale.forLanguageTag("tr");
  private static final List<String> PIECES =
      List.of(
          "0", "1", "12", "250", "2026", "05", ".", ",", " ", "-", "−", "+", "(", ")", "/", ":",
          "e", "E9", "%", "'", "TL", "$", "₺", "USD", "bin", "[$", "]", "\\", "May", "PM", "٣",
          "\u00A0", "_x000D_");

  @Property(tries = 1000, seed = "6")
  void aWrittenNumberIsReadBack(@ForAll long seed) {
    Random random = new Random(seed);
    BigDecimal number =
        BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(7));
    boolean comma = random.nextBoolean();
    String pattern =
        oneOf(List.of("N", "N;(N)", "N;N-", "₺N", "N TL", "N USD;(N) USD"), random)
            .replace("N", oneOf(List.of("0.######", "#,##0.######", "#,##0.000000"), random));
    String cell =
        new DecimalFormat(pattern, DecimalFormatSymbols.getInstance(comma ? TURKISH : Locale.US))
            .format(number);

    AmbiguousValue<BigDecimal> read = NumberCell.read(TypedAmount.of(cell).number());
    assertThat(comma ? read.first() : read.second()).as(cell).isEqualByComparingTo(number);
  }

  @Property(tries = 500, seed = "7")
  void aWrittenDateIsReadBack(@ForAll long seed) {
    Random random = new Random(seed);
    LocalDate date = LocalDate.of(1990, 1, 1).plusDays(random.nextInt(30_000));
    String pattern =
        oneOf(
            List.of(
                "uuuu-MM-dd",
                "uuuuMMdd",
                "d.M.uuuu",
                "dd/MM/uuuu",
                "M/d/uuuu",
                "d MMM uuuu",
                "d MMMM uuuu",
                "dd.MM.uuuu '00:00:00'"),
            random);
    String cell =
        date.format(
            DateTimeFormatter.ofPattern(pattern, random.nextBoolean() ? TURKISH : Locale.US));

    AmbiguousValue<LocalDate> read = DateCell.read(cell);
    assertThat(pattern.startsWith("M") ? read.second() : read.first()).as(cell).isEqualTo(date);
  }

  @Property(tries = 3000, seed = "8")
  @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
  void scrapsFailNoReaderAndANumberLosesNoDigit(@ForAll long seed) {
    Random random = new Random(seed);
    String cell =
        Stream.generate(() -> oneOf(PIECES, random))
            .limit(1 + random.nextInt(6))
            .collect(joining());

    assertThatCode(
            () ->
                List.of(
                    DateCell.read(cell),
                    TimeCell.read(cell),
                    DatesInText.of(cell),
                    UnitNote.ofHeading(cell),
                    UnitNote.ofTitle(cell),
                    UnitNote.ofFormat(cell)))
        .as(cell)
        .doesNotThrowAnyException();
    BigDecimal read = NumberCell.read(TypedAmount.of(cell).number()).first();
    if (read != null && !cell.matches(".*[eE].*")) {
      assertThat(read.unscaledValue().abs())
          .as(cell)
          .isEqualTo(new BigInteger(cell.replaceAll("\\D", "")));
    }
    eachOccurs(read == null ? "no number" : "number", "no number", "number");
  }
}
