package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Severity;
import dev.rayic.fund.Book;
import dev.rayic.fund.PriceOverride;
import dev.rayic.fund.Provision;
import dev.rayic.fund.Provisions;
import dev.rayic.fund.StandingOverrides;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Tables;
import dev.rayic.instrument.Share;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The board's decisions that stand for many days: provisions.csv and overrides.csv at the top of
 * the data folder.
 */
final class StandingEntries {
  private static final Column FROM = Column.date("from", "başlangıç", "başlangıç tarihi");
  private static final Column TO = Column.date("to", "bitiş", "bitiş tarihi");
  private static final Column PCT = Column.number("pct", "oran", "karşılık oranı");
  private static final Column DAYS = Column.number("days", "gün", "gün sayısı");
  private static final Column REOPENED = Column.date("reopened", "açılış", "açılış tarihi");
  private static final Column OFFERING = Column.words("secondary_offering", "ikincil halka arz");
  static final Layout PROVISIONS =
      Layout.of(Columns.INSTRUMENT, FROM, PCT, BookColumns.REASON)
          .and(Columns.FUND, BookColumns.DECISION, DAYS, REOPENED, OFFERING);
  static final Layout OVERRIDES =
      Layout.of(Columns.INSTRUMENT, Columns.PRICE, BookColumns.REASON)
          .and(Columns.FUND, FROM, TO, BookColumns.DECISION);
  private static final int MOST_DAYS = 3660;

  /** The days of Guide 5.1.1(b), but for the default. */
  private static final Set<String> USUAL_DAYS = Set.of("30", "90");

  private final Inputs inputs;
  private final DayBooks books;
  private final InstrumentCodes codes;

  StandingEntries(Inputs inputs, DayBooks books, InstrumentCodes codes) {
    this.inputs = inputs;
    this.books = books;
    this.codes = codes;
  }

  Provisions provisions() {
    Map<String, List<Provision>> rows = new HashMap<>();
    Map<String, List<Finding>> faults = new HashMap<>();
    read(
        "provisions",
        PROVISIONS,
        faults,
        row -> {
          Provision provision = provision(row);
          for (String code : Share.spellings(provision.instrument())) {
            rows.getOrDefault(code, List.of()).stream()
                .filter(
                    other ->
                        other.fund().equals(provision.fund())
                            && other.from().equals(provision.from()))
                .forEach(
                    other -> {
                      throw doubled(row, other.origin());
                    });
          }
          rows.computeIfAbsent(provision.instrument(), any -> new ArrayList<>()).add(provision);
        });
    rows.values().stream()
        .flatMap(List::stream)
        .filter(row -> isInForce(row, rows))
        .forEach(this::warnIfNotHeld);
    return new Provisions(rows, faults);
  }

  private Provision provision(Row row) {
    refuseIfAValueIsLost(row);
    for (Column words : List.of(BookColumns.REASON, BookColumns.DECISION)) {
      if (!row.has(DAYS) && USUAL_DAYS.contains(row.words(words))) {
        throw row.fault(words, text("books.looks-like-days", row.words(words)));
      }
    }
    BigDecimal pct = row.number(PCT);
    if (pct.signum() < 0
        || pct.compareTo(Money.HUNDRED) > 0
        || (pct.signum() > 0
            && pct.compareTo(BigDecimal.ONE) <= 0
            && !row.words(PCT).contains("%"))) {
      throw row.fault(PCT, text("books.bad-provision-percentage", pct));
    }
    boolean offering = row.flag(OFFERING, false);
    if (offering && pct.signum() != 0) {
      throw row.fault(PCT, text("valuation.offering-no-write-down"));
    }
    LocalDate reopened = row.optionalDate(REOPENED);
    if (reopened != null && !reopened.isAfter(row.date(FROM))) {
      throw notAfterStart(row, REOPENED);
    }
    return new Provision(
        fund(row),
        codes.key(row),
        row.date(FROM),
        pct,
        reason(row),
        row.words(BookColumns.DECISION),
        row.has(DAYS) ? row.whole(DAYS, 1, MOST_DAYS) : 1,
        reopened,
        offering,
        BigDecimal.ZERO,
        row.origin());
  }

  private boolean isInForce(Provision row, Map<String, List<Provision>> all) {
    return row.pct().signum() > 0
        && !row.from().isAfter(books.date())
        && !row.isSpent(books.date())
        && Share.spellings(row.instrument()).stream()
            .flatMap(code -> all.getOrDefault(code, List.of()).stream())
            .noneMatch(
                later ->
                    later.from().isAfter(row.from())
                        && !later.from().isAfter(books.date())
                        && (later.fund().isEmpty() || later.fund().equals(row.fund())));
  }

  /** A misspelt code would leave the holding at its full value. */
  private void warnIfNotHeld(Provision row) {
    Collection<Book.Builder> holders =
        row.fund().isEmpty()
            ? books.byFund().values()
            : Stream.ofNullable(books.byFund().get(row.fund())).toList();
    if (!holders.isEmpty()
        && holders.stream()
            .flatMap(Book.Builder::instruments)
            .noneMatch(Share.spellings(row.instrument())::contains)) {
      books.tellUnheld(
          row.fund(),
          row.instrument(),
          Finding.warning(
                  Code.PROVISION, text("books.provision-without-position", row.instrument()))
              .at(row.origin()));
    }
  }

  /** Adds those that hold on the day to the books, unless the day's own books have one. */
  StandingOverrides overrides(Map<String, List<Finding>> faulty) {
    List<StandingOverrides.Entry> entries = new ArrayList<>();
    Map<List<Object>, Origin> seen = new HashMap<>();
    read("overrides", OVERRIDES, faulty, row -> entry(row, seen).ifPresent(entries::add));
    StandingOverrides standing = new StandingOverrides(entries);
    Set<String> ofTheDay = Set.copyOf(books.book("").overrides.keySet());
    for (StandingOverrides.Entry dated : standing.on(books.date())) {
      if (dated.fund().isEmpty() || books.byFund().containsKey(dated.fund())) {
        Map<String, PriceOverride> own = books.book(dated.fund()).overrides;
        if (Share.spellings(dated.override().instrument()).stream()
            .noneMatch(code -> ofTheDay.contains(code) || own.containsKey(code))) {
          own.put(dated.override().instrument(), dated.override());
        }
      }
    }
    return standing;
  }

  private Optional<StandingOverrides.Entry> entry(Row row, Map<List<Object>, Origin> seen) {
    if (!row.table().has(FROM)) {
      books.tell(
          "", Finding.warning(Code.UNKNOWN_FILE, text("books.no-from-column")).at(row.origin()));
      return Optional.empty();
    }
    refuseIfAValueIsLost(row);
    StandingOverrides.Entry dated =
        new StandingOverrides.Entry(
            fund(row),
            row.date(FROM),
            Objects.requireNonNullElse(row.optionalDate(TO), LocalDate.MAX),
            new PriceOverride(
                codes.key(row),
                row.number(Columns.PRICE),
                reason(row),
                row.words(BookColumns.DECISION),
                row.origin()));
    RowCurrency.refuseIfPriceIsNotOf(dated.override().instrument(), books.instruments(), row);
    if (dated.to().isBefore(dated.from())) {
      throw notAfterStart(row, TO);
    }
    for (String code : Share.spellings(dated.override().instrument())) {
      Origin other = seen.get(List.of(dated.fund(), code, dated.from()));
      if (other != null) {
        throw doubled(row, other);
      }
    }
    seen.put(List.of(dated.fund(), dated.override().instrument(), dated.from()), row.origin());
    return Optional.of(dated);
  }

  /** A faulty row blocks its fund, or if it names none of ours the holders of its instrument. */
  private void read(
      String name, Layout layout, Map<String, List<Finding>> byInstrument, Consumer<Row> each) {
    Tables.readIfPresent(
            inputs,
            name,
            books.input(),
            layout,
            each,
            (row, faults) -> {
              String fund = row.owner(Columns.FUND);
              String instrument = row.owner(Columns.INSTRUMENT);
              if (books.funds().contains(fund)) {
                faults.forEach(
                    fault ->
                        books.tell(
                            books.byFund().containsKey(fund) ? fund : "",
                            books.byFund().containsKey(fund) ? fault : fault.as(Severity.WARNING)));
              } else if (instrument.isEmpty()) {
                faults.forEach(fault -> books.tell("", fault));
              } else {
                byInstrument
                    .computeIfAbsent(codes.key(instrument), any -> new ArrayList<>())
                    .addAll(faults);
                faults.forEach(fault -> books.tell("", fault.as(Severity.WARNING)));
              }
            })
        .forEach(fault -> books.tell("", fault));
  }

  /** An optional value that is not read takes its default, and that changes the price. */
  private static void refuseIfAValueIsLost(Row row) {
    // Any other column would refuse a value of the wrong kind, but a decision may be any words.
    if (row.whole().stopsShortAt(BookColumns.DECISION)) {
      throw row.fault(
          BookColumns.DECISION, text("books.short-row", row.words(BookColumns.DECISION)));
    }
    if (!row.whole().unread().isEmpty()) {
      String heading = row.whole().unread().keySet().iterator().next();
      throw new Refusal(
          Code.BAD_ROW,
          text(
              "books.unknown-column-may-matter",
              heading,
              row.table().layout().optional().stream()
                  .map(Column::name)
                  .collect(Collectors.joining(", ")),
              InputMappings.line(InputMappings.HEADINGS, heading, InputMappings.IGNORE)),
          row.origin());
    }
  }

  private String fund(Row row) {
    return row.has(Columns.FUND) ? Columns.knownFund(row, books.funds()) : "";
  }

  static String reason(Row row) {
    if (!row.has(BookColumns.REASON)) {
      throw row.fault(BookColumns.REASON, text("common.value-needed"));
    }
    return row.words(BookColumns.REASON);
  }

  private static Refusal notAfterStart(Row row, Column column) {
    return row.fault(column, text("common.not-after-start", row.date(column), row.date(FROM)));
  }

  private static Refusal doubled(Row row, Origin other) {
    return row.fault(FROM, text("books.duplicate-standing-entry", other.row()));
  }
}
