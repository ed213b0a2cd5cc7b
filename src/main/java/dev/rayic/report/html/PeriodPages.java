package dev.rayic.report.html;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.period.FundPeriod;
import dev.rayic.period.FundSummary;
import dev.rayic.period.Period;
import dev.rayic.report.FileNames;
import dev.rayic.report.Language;
import dev.rayic.report.PeriodWriter;
import dev.rayic.report.table.MeasureNames;
import dev.rayic.report.table.PeriodOverview;
import dev.rayic.report.table.ReportTable.Role;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A period's index.html, and three pages for each fund. */
public final class PeriodPages implements PeriodWriter {
  /** With more, the pages share style.css. */
  private static final int MOST_FUNDS_WHOLE = 25;

  /** A fund's pages, each kind in the folder of its name. KAP's has a writer of its own. */
  enum Kind {
    FUNDS,
    EXPENSES,
    PERFORMANCE,
    KAP;

    String of(String fund) {
      return Names.label(this) + "/" + FileNames.of(fund) + ".html";
    }

    Text title() {
      return switch (this) {
        case FUNDS -> text("period.page-figures");
        case EXPENSES -> text("period.page-expense-report");
        case PERFORMANCE -> text("period.page-performance");
        case KAP -> text("period.page-kap");
      };
    }
  }

  /** What the pages in one of a period's folders are. */
  public static Optional<Text> titleOf(String folder) {
    return Names.constant(Kind.class, folder).map(Kind::title);
  }

  record Link(Text text, String href) {}

  @Shown("period-index")
  record Index(Text summary, boolean alarming, List<Text> headings, List<Row> rows) {}

  record Row(
      @Nullable String role,
      String fund,
      String page,
      String name,
      List<Figure> figures,
      @Nullable Text remarks,
      List<Link> links) {}

  /** It has no anchor on the fund's page if the fund has no such figure. */
  record Figure(String shown, @Nullable String anchor) {}

  private final Path folder;
  private final Period period;
  private final Language language;
  private final boolean sharesStyle;
  private final List<Kind> kinds;
  private final List<FundSummary> funds = new ArrayList<>();

  public PeriodPages(Path folder, Period period, int fundCount, Language language)
      throws IOException {
    this.folder = folder;
    this.period = period;
    this.language = language;
    this.sharesStyle = fundCount > MOST_FUNDS_WHOLE;
    this.kinds =
        Stream.of(Kind.values())
            .filter(kind -> kind != Kind.KAP || period.month().isPresent())
            .toList();
    for (Kind kind : EnumSet.range(Kind.FUNDS, Kind.PERFORMANCE)) {
      Files.createDirectories(folder.resolve(Names.label(kind)));
    }
    if (sharesStyle) {
      Files.writeString(folder.resolve("style.css"), Templates.asset("style"));
    }
  }

  @Override
  public void add(FundPeriod fund) throws IOException {
    FundSummary summary = FundSummary.of(fund);
    String code = summary.fund();
    String heading =
        summary.name().isEmpty() || summary.name().equals(code)
            ? code
            : code + " · " + summary.name();
    PeriodViews views =
        new PeriodViews(
            fund,
            summary,
            language,
            kinds.stream().map(kind -> new Link(kind.title(), "../" + kind.of(code))).toList());
    write(Kind.FUNDS.of(code), heading, sharesStyle, views.figures());
    write(Kind.EXPENSES.of(code), heading, sharesStyle, views.expenses());
    write(Kind.PERFORMANCE.of(code), heading, sharesStyle, views.performance());
    funds.add(summary);
  }

  @Override
  public void finish() throws IOException {
    long over = funds.stream().filter(FundSummary::isOverTheCap).count();
    long changing = funds.stream().filter(fund -> fund.newRiskValue() != null).count();
    Text summary =
        text(
            "period.page-summary",
            funds.size(),
            over,
            changing,
            funds.stream().filter(fund -> fund.incomplete() > 0).count());
    write(
        IndexPage.FILE,
        language.say(text("period.page-index")),
        false,
        new Index(
            summary,
            over + changing > 0,
            FundSummary.SHOWN.stream().map(PeriodOverview::heading).toList(),
            PeriodOverview.ordered(funds).stream().map(this::row).toList()));
  }

  private Row row(FundSummary fund) {
    Role role = PeriodOverview.role(fund);
    return new Row(
        role == Role.PLAIN ? null : Names.label(role),
        fund.fund(),
        Kind.FUNDS.of(fund.fund()),
        fund.name(),
        FundSummary.SHOWN.stream()
            .map(
                measure ->
                    new Figure(
                        MeasureNames.shown(fund.headlines().get(measure), language),
                        fund.headlines().containsKey(measure) ? measure.label() : null))
            .toList(),
        PeriodOverview.remarks(fund).orElse(null),
        kinds.stream().skip(1).map(kind -> new Link(brief(kind), kind.of(fund.fund()))).toList());
  }

  private static Text brief(Kind kind) {
    return switch (kind) {
      case FUNDS -> kind.title();
      case EXPENSES -> text("period.page-link-expenses");
      case PERFORMANCE -> text("period.page-link-performance");
      case KAP -> Text.verbatim("KAP");
    };
  }

  private void write(String name, String heading, boolean linksToStyle, Record view)
      throws IOException {
    String span = language.say(MeasureNames.span(period));
    Files.write(
        folder.resolve(name),
        Templates.html(
                new Pages.Frame(Names.label(language), heading, span, span, linksToStyle, view),
                language)
            .getBytes(UTF_8));
  }
}
