package dev.rayic.report;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Origin;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.instrument.Kind;
import dev.rayic.market.Source;
import dev.rayic.nav.Reconciliation;
import dev.rayic.revision.Approval;
import dev.rayic.revision.Approvals;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.revision.Standing;
import dev.rayic.valuation.BalanceLine;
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
          text("report.date"),
          text("report.payment"),
          text("report.days"),
          text("report.days-over-365"),
          text("report.discount-factor"),
          text("report.present-value"));

  private static final String GUIDE = "Guide ";

  private Labels() {}

  public static Text of(Severity severity) {
    return switch (severity) {
      case ERROR -> text("report.severity-error");
      case WARNING -> text("report.severity-warning");
      case INFO -> text("report.severity-info");
    };
  }

  public static Text day(RunRecord run) {
    return text("report.valuation-day", run.date(), run.priceDate());
  }

  public static Text status(boolean priced) {
    return priced ? text("report.status-priced") : text("report.status-blocked");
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
            "report.stored-by",
            revision.isBlocked()
                ? status(false)
                : text("report.revision-under", revision.number(), revision.policy()),
            language.time(run.at()),
            run.by(),
            run.programVersion());
    made = run.halfDay() ? text("report.half-day", made) : made;
    return run.reason().isEmpty() ? made : text("report.with-reason", made, run.reason());
  }

  /**
   * Priced or blocked, unless the price has fallen. A page is not written again for an approval, so
   * it never says approved.
   */
  public static Text status(Revision revision, Standing standing) {
    return standing
        .status(revision)
        .filter(Approvals.Status::hasFallen)
        .map(Labels::of)
        .orElse(status(!revision.isBlocked()));
  }

  public static Text of(Approvals.Status status) {
    return switch (status) {
      case PENDING -> text("report.approval-pending");
      case APPROVED -> text("report.approval-approved");
      case REJECTED -> text("report.approval-rejected");
      case WITHDRAWN -> text("report.approval-withdrawn");
      case SUPERSEDED -> text("report.approval-superseded");
    };
  }

  public static Text decision(Approval decision, Language language) {
    Text made =
        text(
            "report.decided-by",
            of(decision.approved() ? Approvals.Status.APPROVED : Approvals.Status.REJECTED),
            decision.by(),
            language.time(decision.at()));
    return decision.remarks().stream()
        .reduce(
            decision.comment().isEmpty()
                ? made
                : text("report.with-reason", made, decision.comment()),
            (said, remark) -> text("{0} · {1}", said, remark));
  }

  /**
   * The rule behind a price or a limit: a text where it has a word, and otherwise the article's
   * number.
   */
  public static Object article(String rule) {
    if (rule.startsWith(GUIDE)) {
      return text("report.guide-article", rule.substring(GUIDE.length()));
    }
    return rule.equals(Price.OVERRIDE) ? text("report.rule-override") : rule;
  }

  public static Text price(Price price) {
    Text shown = text("report.price-line", price.amount(), price.identity().currency());
    shown = price.yield() == null ? shown : text("report.with-yield", shown, price.yield() * 100);
    return price.accrued() == null || price.accrued() == 0
        ? shown
        : text("report.with-accrued", shown, price.accrued());
  }

  /** From a line's quantity and price to its value. */
  public static List<Text> arithmetic(Line line, boolean carried) {
    if (line.kind() == Kind.PROVISION) {
      return List.of(text("report.value-for-holding", line.value(), line.quantity()));
    }
    if (carried) {
      return afterRate(
          line, text("report.value-from-ledger", product(line.quantity(), line), line.value()));
    }
    Text value =
        text(
            "report.value-with-row",
            product(line.quantity(), line),
            line.value(),
            line.origin().row(),
            line.kind() == Kind.FORWARD_SETTLED
                ? text("common.kind-pending-trades")
                : text("common.kind-positions"));
    return afterRate(line, value);
  }

  /** The same for any quantity, so that all the funds that hold an instrument can share it. */
  public static List<Text> formula(Line line) {
    return afterRate(line, text("report.value-in-tl-line", product(text("report.quantity"), line)));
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
    return line.conversion().isLira()
        ? List.of(value)
        : List.of(line.conversion().describe(), value);
  }

  public static Text arithmetic(BalanceLine line) {
    Balance balance = line.balance();
    boolean carried = balance.origin().equals(Origin.NONE);
    Text sum =
        text(
            "{0}: {1} {2} ({3})",
            carried ? LedgerLabels.of(balance) : of(balance.type()),
            balance.amount(),
            balance.currency(),
            carried ? text("report.from-ledger") : balance.origin().describe());
    return line.conversion().isLira()
        ? sum
        : text("report.conversion-to-tl", sum, line.value(), line.conversion().describe());
  }

  public static Text of(Balance.Type type) {
    return switch (type) {
      case CASH -> text("report.cash");
      case RECEIVABLE -> text("report.receivables");
      case OTHER_ASSET -> text("report.other-assets");
      case PAYABLE -> text("report.payables");
      case BOARD_FEE -> text("report.accrued-board-fee");
      case REDEMPTIONS -> text("report.redemptions-payable");
    };
  }

  public static Text of(Reconciliation.Measure measure) {
    return switch (measure) {
      case UNIT_PRICE -> text("report.unit-price");
      case TOTAL_VALUE -> text("report.total-value-tl");
      case QUANTITY -> text("report.quantity");
      case PRICE -> text("report.price");
      case VALUE -> text("report.value-tl");
    };
  }

  public static Text of(Source source) {
    return switch (source) {
      case TCMB -> text("report.tcmb-rates");
      case EQUITY -> text("report.equity-bulletin");
      case DEBT -> text("report.debt-bulletin");
      case VIOP -> text("report.viop-bulletin");
      case METALS -> text("report.metals-bulletin");
      case QUOTES -> text("report.vendor-quotes");
    };
  }
}
