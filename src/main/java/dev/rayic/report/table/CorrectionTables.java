package dev.rayic.report.table;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.correction.Assessment;
import dev.rayic.correction.Compensation;
import dev.rayic.correction.PriceChange;
import dev.rayic.correction.SignOff;
import dev.rayic.report.Language;
import dev.rayic.report.table.ReportTable.Role;
import dev.rayic.report.table.ReportTable.Shape;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A correction's rows and sentences, the same for its files, its memo, the console and the desk.
 */
public final class CorrectionTables {
  /** A row of compensation.csv. */
  public record OwedRow(PriceChange price, Compensation owed) {}

  public static final ReportColumns<OwedRow> COMPENSATION =
      new ReportColumns<OwedRow>()
          .column("date", Shape.DATE.named(day()), row -> row.price().of().date())
          .column("fund", Shape.CODE.named(text("report.fund")), row -> row.price().of().fund())
          .column(
              "investor",
              Shape.CODE.named(text("correction.investor")),
              row -> row.owed().investor())
          .column(
              "units", Shape.QUANTITY.named(text("correction.units")), row -> row.owed().units())
          .column("old_price", Shape.PRICE.named(oldPrice()), row -> row.owed().dealtPrice())
          .column("new_price", Shape.PRICE.named(newPrice()), row -> row.price().newPrice())
          .column("currency", Shape.CODE.named(currency()), row -> row.price().of().currency())
          .shown(
              Shape.MONEY.named(text("correction.listed-before")),
              row -> unlessZero(row.owed().listedBefore()))
          .column(
              "amount", Shape.MONEY.named(text("correction.amount")), row -> row.owed().amount())
          .csv("paid_to", row -> Names.label(row.owed().paidTo()))
          .shown(
              Shape.CODE.named(text("correction.paid-to")),
              row ->
                  row.owed().paidTo() == Compensation.Payee.FUND
                      ? text("report.fund")
                      : text("correction.investor"));

  private CorrectionTables() {}

  /** A page has a column for the replaced price only if a row has one. */
  public static ReportColumns<PriceChange> priceColumns(Assessment assessment) {
    ReportColumns<PriceChange> columns =
        new ReportColumns<PriceChange>()
            .column("date", Shape.DATE.named(day()), row -> row.of().date())
            .column("fund", Shape.CODE.named(text("report.fund")), row -> row.of().fund())
            .csv("class", row -> row.of().shareClass())
            .shown(
                Shape.CODE.named(text("correction.class")),
                row -> row.of().shareClass() + " " + row.of().currency())
            .csv("old_revision", row -> row.old() == null ? null : row.old().revision())
            .csv("new_revision", PriceChange::newRevision)
            .column(
                "old_price",
                Shape.PRICE.named(oldPrice()),
                row -> row.old() == null ? null : row.old().price());
    if (assessment.changes().stream().anyMatch(row -> row.replaced() != null)) {
      columns.shown(Shape.PRICE.named(text("correction.revised-to")), PriceChange::replaced);
    }
    return columns
        .column("new_price", Shape.PRICE.named(newPrice()), PriceChange::newPrice)
        .column(
            "error_bp",
            Shape.PERCENT.named(text("correction.error-bp")),
            row -> row.errorBp().orElse(null))
        .csv("material", row -> row.material().orElse(null))
        .shown(
            Shape.MONEY.named(toInvestors()),
            row -> unlessZero(Compensation.total(row.owed(), Compensation.Payee.INVESTOR)))
        .shown(
            Shape.MONEY.named(toFunds()),
            row -> unlessZero(Compensation.total(row.owed(), Compensation.Payee.FUND)))
        .shown(Shape.WORDS.named(text("report.status")), CorrectionTables::status)
        .role(
            row ->
                row.newPrice() == null
                    ? Role.ALERT
                    : row.material().orElse(false) ? Role.WARNING : Role.PLAIN);
  }

  public static ReportTable prices(Assessment assessment, int most) {
    List<PriceChange> all = assessment.changes();
    return priceColumns(assessment)
        .table(
            all.size() > most
                ? text("correction.first-prices", most, all.size())
                : text("correction.prices"),
            all.stream().limit(most).toList());
  }

  /** The orders alone. An estimate is nobody's, and shows only in the totals. */
  public static Stream<OwedRow> owed(Assessment assessment) {
    return assessment.changes().stream()
        .filter(price -> price.basis() == PriceChange.Basis.ORDERS)
        .flatMap(price -> price.owed().stream().map(owed -> new OwedRow(price, owed)));
  }

  public static ReportTable orders(Assessment assessment, int most) {
    long all = owed(assessment).count();
    return COMPENSATION.table(
        all > most ? text("correction.first-orders", most, all) : text("correction.orders"),
        owed(assessment).limit(most).toList());
  }

  public static ReportTable totals(Assessment assessment) {
    return new ReportColumns<Assessment.Total>()
        .shown(Shape.CODE.named(currency()), Assessment.Total::currency)
        .shown(Shape.MONEY.named(toInvestors()), Assessment.Total::toInvestors)
        .shown(Shape.MONEY.named(toFunds()), Assessment.Total::toFunds)
        .shown(
            Shape.WORDS.named(text("correction.basis")),
            total ->
                total.estimated() ? text("correction.from-units") : text("correction.from-orders"))
        .table(text("correction.totals"), assessment.totals());
  }

  /** The days, the largest error, and what the amounts leave out. */
  public static List<Text> summary(Assessment assessment) {
    List<Text> lines = new ArrayList<>();
    SortedSet<LocalDate> days = assessment.days();
    lines.add(
        text(
            "correction.extent",
            days.size(),
            days.first(),
            days.last(),
            assessment.funds().size(),
            Names.few(assessment.funds())));
    assessment
        .largestError()
        .ifPresent(
            largest ->
                lines.add(
                    text(
                        "correction.largest-error",
                        largest.errorBp().orElseThrow(),
                        largest.of().fund(),
                        largest.of().date(),
                        largest.thresholdBp())));
    if (assessment.any(PriceChange.Basis.ESTIMATE)) {
      lines.add(text("correction.estimated"));
    }
    if (assessment.any(PriceChange.Basis.UNKNOWN)) {
      lines.add(text("correction.not-estimated"));
    }
    if (assessment.any(PriceChange.Basis.WITHDRAWN)) {
      lines.add(text("correction.withdrawn-not-counted"));
    }
    if (assessment.changes().stream()
        .flatMap(price -> price.owed().stream())
        .anyMatch(owed -> owed.listedBefore().signum() != 0)) {
      lines.add(text("correction.earlier-taken-off"));
    }
    return lines;
  }

  /** Who has approved or rejected it, and what still waits. */
  public static List<Text> signOff(SignOff signOff, Language language) {
    List<Text> lines = new ArrayList<>();
    for (SignOff.Signature each : signOff.signatures()) {
      Text signed =
          each.approved()
              ? text("correction.approved-by", each.by(), each.prices(), language.time(each.at()))
              : text("correction.rejected-by", each.by(), each.prices(), language.time(each.at()));
      lines.add(each.comment().isEmpty() ? signed : text("{0} ({1})", signed, each.comment()));
    }
    signOff.counts().forEach((state, prices) -> lines.add(describe(state, prices)));
    return signOff.required() ? lines : List.of(text("correction.needs-no-approval"));
  }

  private static Text status(PriceChange row) {
    Text size =
        row.material().orElse(false)
            ? text("correction.material")
            : text("correction.not-material");
    return switch (row.basis()) {
      case ORDERS -> size;
      case ESTIMATE -> row.owed().isEmpty() ? size : text("correction.size-estimated", size);
      case UNKNOWN -> text("correction.size-no-orders", size);
      case NEVER_STOOD -> text("correction.never-released", size);
      case FIRST_PRICE -> text("correction.first-price");
      case WITHDRAWN -> text("correction.withdrawn");
    };
  }

  private static @Nullable BigDecimal unlessZero(BigDecimal amount) {
    return amount.signum() == 0 ? null : amount;
  }

  private static Text day() {
    return text("correction.day");
  }

  private static Text oldPrice() {
    return text("correction.old-price");
  }

  private static Text newPrice() {
    return text("correction.new-price");
  }

  private static Text currency() {
    return text("correction.currency");
  }

  private static Text toInvestors() {
    return text("correction.to-investors");
  }

  private static Text toFunds() {
    return text("correction.to-funds");
  }

  private static Text describe(SignOff.State state, int prices) {
    return switch (state) {
      case PENDING -> text("correction.pending", prices);
      case PASSED_OVER -> text("correction.passed-over", prices);
      case TURNED_DOWN -> text("correction.turned-down", prices);
      case TAKEN_BACK -> text("correction.taken-back", prices);
    };
  }
}
