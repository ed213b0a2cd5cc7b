package dev.rayic.report.kap;

import static dev.rayic.core.Text.text;

import dev.rayic.check.EarlierTerms;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.period.FundPeriod;
import dev.rayic.period.Measured;
import dev.rayic.period.PeriodMeasure;
import dev.rayic.report.FileNames;
import dev.rayic.report.Language;
import dev.rayic.revision.PriceHistory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One fund's monthly portfolio report.
 *
 * @param caveat which of the month's days were corrected, and which are pending
 * @param gaps what is blank or incomplete, which is no part of what is published
 */
public record KapReport(
    String fund,
    String heading,
    YearMonth month,
    @Nullable Text caveat,
    List<KapSection> sections,
    KapSection gaps) {
  /** What stands in place of a figure whose inputs are lacking. */
  public static final Text INCOMPLETE = text("kap.incomplete");

  /** What is on record beside a fund's figures. */
  public record Stored(PriceHistory prices, LongFunction<EarlierTerms> termsOfRun) {}

  /**
   * It reads the lines of the closing day alone. {@code stored} is empty if no day has ever been
   * run.
   */
  public static KapReport of(FundPeriod fund, Optional<Stored> stored) {
    Gaps gaps = new Gaps();
    ClosingDay closing =
        stored
            .flatMap(kept -> fund.closing().map(revision -> ClosingDay.read(revision, kept)))
            .orElse(null);
    JournalSections journal = new JournalSections(fund, stored.orElse(null), closing);
    FigureSections figures = new FigureSections(fund, gaps);
    List<KapSection> sections =
        new ArrayList<>(List.of(figures.particulars(), figures.performance()));
    if (closing == null) {
      Text why = fund.figure(PeriodMeasure.TOTAL_VALUE).map(Measured::note).orElse(INCOMPLETE);
      Stream.of("III", "IV").forEach(place -> gaps.add(place, why));
      List<KapSection.Row> lacking =
          List.of(KapSection.Row.across(KapSection.Role.REMARK, text("{0}: {1}", INCOMPLETE, why)));
      sections.addAll(List.of(HoldingsSection.of(lacking), ValueSections.totalValue(lacking)));
    } else {
      sections.addAll(
          List.of(
              HoldingsSection.of(
                  new HoldingsSection(closing, journal.lastPurchases(), gaps).rows()),
              ValueSections.totalValue(ValueSections.rows(closing.result(), gaps))));
    }
    sections.add(ValueSections.expenses(fund, gaps));
    sections.addAll(journal.sections(gaps));
    return new KapReport(
        fund.fund().code(),
        heading(fund.fund()),
        fund.period().month().orElseThrow(),
        fund.caveat().orElse(null),
        sections,
        gaps.section());
  }

  static String heading(Fund fund) {
    return fund.name().isEmpty() || fund.name().equals(fund.code())
        ? fund.code()
        : fund.code() + "-" + fund.name();
  }

  /** As KAP heads its pages: Temmuz-2026. */
  public String monthName(Language language) {
    return month
            .getMonth()
            .getDisplayName(TextStyle.FULL, Locale.forLanguageTag(Names.label(language)))
        + "-"
        + month.getYear();
  }

  /** Its file in the period's folder, which is made if it is not there. */
  public Path file(Path folder, String extension) throws IOException {
    return Files.createDirectories(folder.resolve("kap")).resolve(FileNames.of(fund) + extension);
  }
}
