package dev.rayic.report;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Position;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Metal;
import dev.rayic.market.Source;
import dev.rayic.nav.Reconciliation;
import dev.rayic.revision.Approval;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.valuation.BalanceLine;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Line;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.Step;
import java.math.BigDecimal;
import java.util.List;

/** What people call the things that programs know by a constant. */
public final class Labels {
  /** The columns of Ek/2's table. */
  public static final List<Text> FLOW_COLUMNS =
      List.of(
          text("Date"),
          text("Payment"),
          text("Days"),
          text("Days/365"),
          text("Discount factor"),
          text("Present value"));

  private Labels() {}

  public static Text of(Severity severity) {
    return switch (severity) {
      case ERROR -> text("ERROR");
      case WARNING -> text("WARNING");
      case INFO -> text("INFO");
    };
  }

  public static Text day(RunRecord run) {
    return text("Valuation day {0}. The prices apply on {1}.", run.date(), run.priceDate());
  }

  public static Text status(boolean priced) {
    return priced ? text("PRICED") : text("BLOCKED");
  }

  public static List<String> cells(Step.Row row, Language language) {
    return List.of(
        language.date(row.date()),
        language.number(row.amount(), 6),
        String.valueOf(row.days()),
        language.number(row.days() / 365.0, 8),
        language.number(row.factor(), 8),
        language.number(row.presentValue(), 6));
  }

  /** Who made a revision, when, with what and why. */
  public static Text record(Revision revision, Language language) {
    RunRecord run = revision.run();
    Text made =
        text(
            "{0}, stored {1} by {2} with Rayiç {3}.",
            revision.isBlocked()
                ? status(false)
                : text("Revision {0} under {1}", revision.number(), revision.policy()),
            language.time(run.at()),
            run.by(),
            run.programVersion());
    made = run.halfDay() ? text("{0} Half day.", made) : made;
    return run.reason().isEmpty() ? made : text("{0} Reason: {1}", made, run.reason());
  }

  public static Text of(Approvals.Status status) {
    return switch (status) {
      case PENDING -> text("PENDING");
      case APPROVED -> text("APPROVED");
      case REJECTED -> text("REJECTED");
    };
  }

  public static Text decision(Approval decision, Language language) {
    Text made =
        text(
            "{0} by {1}, {2}.",
            of(decision.approved() ? Approvals.Status.APPROVED : Approvals.Status.REJECTED),
            decision.by(),
            language.time(decision.at()));
    return decision.comment().isEmpty() ? made : text("{0} Reason: {1}", made, decision.comment());
  }

  public static Text price(Price price) {
    Text shown = text("Price: {0} {1}", price.amount(), price.identity().currency());
    shown = price.yield() == null ? shown : text("{0}; yield {1}%", shown, price.yield() * 100);
    return price.accrued() == null || price.accrued() == 0
        ? shown
        : text("{0}; accrued {1}", shown, price.accrued());
  }

  /** From a line's quantity and price to its value. */
  public static List<Text> arithmetic(Line line) {
    if (line.kind() == Kind.PROVISION) {
      return List.of(text("Value: {0} TL, for a holding of {1}", line.value(), line.quantity()));
    }
    Text value =
        text(
            "Value: {0} = {1} TL (row {2} of the {3})",
            product(line.quantity(), line),
            line.value(),
            line.row() % Position.ROWS_APART,
            line.kind() == Kind.FORWARD_SETTLED ? text("pending trades") : text("positions"));
    return afterRate(line, value);
  }

  /** The same for any quantity, so that all the funds that hold an instrument can share it. */
  public static List<Text> formula(Line line) {
    return afterRate(line, text("Value in TL: {0}", product(text("Quantity"), line)));
  }

  private static Text product(Object quantity, Line line) {
    Price.Scale scale = line.price().scale();
    Text sum =
        scale.offset().signum() == 0
            ? text("{0} × {1}", quantity, line.price().amount())
            : text("{0} × ({1} − {2})", quantity, line.price().amount(), scale.offset());
    sum =
        scale.multiplier().compareTo(BigDecimal.ONE) == 0
            ? sum
            : text("{0} × {1}", sum, scale.multiplier());
    return line.conversion().isLira() ? sum : text("{0} × {1}", sum, line.conversion().rate());
  }

  private static List<Text> afterRate(Line line, Text value) {
    return line.conversion().isLira() ? List.of(value) : List.of(rate(line.conversion()), value);
  }

  public static Text arithmetic(BalanceLine line) {
    Balance balance = line.balance();
    Text sum =
        text(
            "{0}: {1} {2} ({3})",
            of(balance.type()), balance.amount(), balance.currency(), balance.origin().describe());
    return line.conversion().isLira()
        ? sum
        : text("{0} = {1} TL. {2}", sum, line.value(), rate(line.conversion()));
  }

  private static Text rate(Conversion conversion) {
    return text(
        "{0} {1} of {2}: {3} ({4})",
        conversion.currency(),
        Metal.Symbol.ofCurrency(conversion.currency()).isPresent()
            ? text("gram price")
            : conversion.selling() ? text("selling rate") : text("buying rate"),
        conversion.date(),
        conversion.rate(),
        conversion.origin().describe());
  }

  public static Text of(Balance.Type type) {
    return switch (type) {
      case CASH -> text("Cash");
      case RECEIVABLE -> text("Receivables");
      case OTHER_ASSET -> text("Other assets");
      case PAYABLE -> text("Payables");
      case BOARD_FEE -> text("Accrued board fee");
      case REDEMPTIONS -> text("Redemptions payable");
    };
  }

  public static Text of(Reconciliation.Measure measure) {
    return switch (measure) {
      case UNIT_PRICE -> text("Unit price");
      case TOTAL_VALUE -> text("Total value (TL)");
      case QUANTITY -> text("Quantity");
      case PRICE -> text("Price");
      case VALUE -> text("Value (TL)");
    };
  }

  public static Text of(Source source) {
    return switch (source) {
      case TCMB -> text("TCMB rates");
      case EQUITY -> text("Equity bulletin");
      case DEBT -> text("Debt bulletin");
      case VIOP -> text("VİOP bulletin");
      case METALS -> text("Metals bulletin");
      case QUOTES -> text("Vendor's quotes");
    };
  }
}
