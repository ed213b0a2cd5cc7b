package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Setting;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.SetupTable;
import dev.rayic.ingest.books.SheetReading;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.report.html.TableViews.Button;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Leads from a finding to the forms of the set-up that mend it. */
record SetupRemedies(Visit visit, Finding finding) {
  /** A message that says how a table is to be read, and offers no line of rayic.yml. */
  private static final Set<String> OF_A_SHEET =
      Set.of(
          "common.no-header-row",
          "table.duplicate-header",
          "table.misspelt-header",
          "table.ambiguous-number",
          "table.ambiguous-date",
          "books.hidden-row",
          "books.possible-short-mark",
          "books.possible-debit-credit-mark",
          "books.row-needs-currency");

  private static final Pattern CELL = Pattern.compile("(\\w+)=([^,]*)");

  List<Button> buttons() {
    List<Text> parts = partsOf(finding.message()).toList();
    return Stream.of(parts.stream().flatMap(this::askedFor), word(parts), sheet(parts), row())
        .flatMap(each -> each)
        .distinct()
        .toList();
  }

  private static Stream<Text> partsOf(Text message) {
    return Stream.concat(
        Stream.of(message),
        message.values().stream()
            .flatMap(value -> value instanceof Text part ? partsOf(part) : Stream.empty()));
  }

  private Stream<Button> askedFor(Text part) {
    String first = part.values().isEmpty() ? "" : part.values().get(0).toString();
    return switch (part.id()) {
      case "valuation.unknown-instrument" ->
          Stream.of(
              instrument(first),
              meaning(MeaningFields.INSTRUMENT, first, text("terms.is-another-code")));
      case "valuation.unknown-debt-security",
          "valuation.isin-without-code",
          "valuation.both-fund-and-share",
          "valuation.listed-terms-unsettled",
          "valuation.listed-payment-unsettled",
          "books.deal-needs-terms",
          "ledger.currency-or-fund" ->
          Stream.of(instrument(first));
      case "limits.unknown-issuer",
          "limits.unknown-fund-user",
          "limits.unknown-underlying-position",
          "limits.unknown-maturity",
          "risk.unknown-position" ->
          named(part).map(this::instrument);
      case "limits.unknown-type-and-group",
          "limits.issuer-not-listed",
          "limits.unknown-group",
          "risk.no-rating" ->
          named(part).map(this::issuer);
      case "valuation.latest-coupon-stands-in" -> Stream.of(coupon(part.values().get(0)));
      case "valuation.coupon-unknown" -> Stream.of(coupon(part.values().get(1)));
      case "valuation.coupon-dates-unknown",
          "valuation.coupon-maybe-missing",
          "valuation.period-start-unknown",
          "valuation.swap-period-no-rate",
          "valuation.swap-check-fixing",
          "valuation.coupon-strip-hint",
          "check.bulletin-coupon-date-differs",
          "check.list-coupon-date-differs" ->
          Stream.of(coupon(""));
      case "check.add-provision" -> Stream.of(provision(cellsOf(part.values().get(1).toString())));
      case "books.provision-not-entered" ->
          Stream.of(provision("fund", finding.fund(), "instrument", first));
      case "valuation.books-unknown-fund", "ledger.journal-unknown-fund" ->
          Stream.of(meaning(MeaningFields.FUND, first, text("terms.is-another-fund")));
      default -> Stream.empty();
    };
  }

  /** An earlier release stored the names joined, and they cannot be told apart again. */
  private static Stream<String> named(Text part) {
    Object names = part.values().get(0);
    return names instanceof Text few
        ? few.values().stream().map(Object::toString)
        : Stream.of(names.toString()).filter(name -> !name.contains(", "));
  }

  private Button instrument(String code) {
    return form(text("terms.describe-instrument", code), SetupTable.INSTRUMENTS, "id", code);
  }

  private Button coupon(Object date) {
    return form(
        SetupFields.adding(SetupTable.COUPONS),
        SetupTable.COUPONS,
        "instrument",
        finding.instrument(),
        "ex_date",
        typed(date.toString()));
  }

  private Button issuer(String name) {
    return form(text("terms.describe-issuer", name), SetupTable.ISSUERS, "issuer", name);
  }

  private Button provision(Object... filled) {
    return form(SetupFields.adding(SetupTable.PROVISIONS), SetupTable.PROVISIONS, filled);
  }

  /** The check has worked the row out, all but the board's reason. */
  private Object[] cellsOf(String row) {
    return CELL.matcher(row)
        .results()
        .filter(cell -> !cell.group(1).equals("reason"))
        .flatMap(cell -> Stream.of(cell.group(1), typed(cell.group(2))))
        .toArray();
  }

  private String typed(String cell) {
    return Setting.parseDate(cell).map(visit.language()::date).orElse(cell);
  }

  /** The message cuts a long word short, and the line that it offers has all of it. */
  private Stream<Button> word(List<Text> parts) {
    return parts.stream()
        .filter(part -> part.id().equals("common.unknown-choice"))
        .flatMap(part -> MeaningFields.sortAmong(part.values().get(1).toString()).stream())
        .flatMap(
            sort ->
                lines(parts)
                    .flatMap(line -> InputMappings.wordOf(line).stream())
                    .map(word -> meaning(sort, word, text("terms.say-what-it-means"))));
  }

  private static Stream<Object> lines(List<Text> parts) {
    return parts.stream()
        .flatMap(part -> part.values().stream())
        .filter(value -> value instanceof String && InputMappings.isLine(value));
  }

  private Button meaning(String sort, String word, Text name) {
    return new Button(
        visit.say(name), MeaningsController.link(visit, sort, word, finding.origin()));
  }

  private Stream<Button> sheet(List<Text> parts) {
    boolean asks =
        parts.stream().anyMatch(part -> OF_A_SHEET.contains(part.id()))
            || lines(parts).anyMatch(line -> InputMappings.wordOf(line).isEmpty());
    return asks && SheetReading.isOwn(finding.origin())
        ? Stream.of(
            new Button(
                visit.say(text("terms.say-how-it-is-read")),
                SheetController.link(visit, finding.origin())))
        : Stream.empty();
  }

  /** The row of the set-up that the finding is about. */
  private Stream<Button> row() {
    Origin place = finding.origin();
    Optional<SetupTable> table =
        SetupTable.of(place).filter(any -> place.row() > 0 && finding.code() != Code.BAD_FILE);
    if (table.isEmpty()
        && (finding.code() == Code.BAD_TERMS || finding.code() == Code.TERMS_MISMATCH)
        && !finding.instrument().isEmpty()) {
      return Stream.of(instrument(finding.instrument()));
    }
    return table
        .map(own -> form(text("terms.open-row"), own, "place", place.place(), "row", place.row()))
        .stream();
  }

  private Button form(Text name, SetupTable table, Object... filled) {
    return new Button(visit.say(name), SetupRowController.link(visit, table, filled));
  }
}
