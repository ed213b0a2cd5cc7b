package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.SetupTable;
import dev.rayic.ingest.table.TurkishTerms;
import dev.rayic.instrument.Kind;
import dev.rayic.report.Language;
import java.util.List;

/** The fields and the names of the set-up's tables. */
final class SetupFields {
  private static final FormField FUND =
      FormField.of("fund", text("report.fund"), FormField.Type.CHOICE)
          .hinting(text("terms.fund-hint"));
  private static final FormField FROM =
      FormField.of("from", text("terms.from"), FormField.Type.DATE)
          .hinting(text("terms.from-hint"))
          .needed();
  private static final FormField TO =
      FormField.of("to", text("terms.to"), FormField.Type.DATE).hinting(text("terms.to-hint"));
  private static final FormField REASON =
      FormField.of("reason", text("report.reason"), FormField.Type.WORDS).needed();
  private static final FormField DECISION =
      FormField.of("decision", text("web.decision"), FormField.Type.WORDS);
  private static final FormField PCT =
      FormField.of("pct", text("terms.pct"), FormField.Type.RATE)
          .hinting(text("terms.pct-hint"))
          .needed();
  private static final FormField DAYS =
      FormField.of("days", text("terms.days"), FormField.Type.RATE)
          .hinting(text("terms.days-hint"));
  private static final FormField REOPENED =
      FormField.of("reopened", text("terms.reopened"), FormField.Type.DATE)
          .hinting(text("terms.reopened-hint"));
  private static final FormField OFFERING =
      FormField.of("secondary_offering", text("terms.secondary-offering"), FormField.Type.CHOICE)
          .offering(Choices.YES_OR_NO);
  private static final FormField PRICE =
      FormField.of("price", text("report.price"), FormField.Type.RATE)
          .hinting(text("terms.price-hint"))
          .needed();
  private static final FormField COUPON_DATE =
      FormField.of("date", text("terms.date"), FormField.Type.DATE).needed();
  private static final FormField COUPON =
      FormField.of("amount", text("terms.amount"), FormField.Type.RATE)
          .hinting(text("terms.amount-hint"));
  private static final FormField PRINCIPAL =
      FormField.of("principal", text("terms.principal"), FormField.Type.RATE);
  private static final FormField KNOWN_FROM =
      FormField.of("known_from", text("terms.known-from"), FormField.Type.DATE)
          .hinting(text("terms.known-from-hint"));
  private static final FormField ISSUER_TYPE =
      FormField.of("type", text("terms.type"), FormField.Type.CHOICE)
          .offering(Choices.ISSUER_TYPES)
          .hinting(text("terms.type-hint"));
  private static final FormField GROUP =
      FormField.of("group", text("terms.group"), FormField.Type.WORDS)
          .hinting(text("terms.group-hint"));
  private static final FormField RATING =
      FormField.of("rating", text("terms.rating"), FormField.Type.WORDS)
          .hinting(text("terms.rating-hint"));

  private SetupFields() {}

  /** One for each column of the table. */
  static List<FormField> of(SetupTable table) {
    return switch (table) {
      case INSTRUMENTS -> InstrumentFields.ALL;
      case COUPONS -> List.of(JournalFields.INSTRUMENT, COUPON_DATE, COUPON, PRINCIPAL, KNOWN_FROM);
      case ISSUERS ->
          List.of(
              InstrumentFields.ISSUER.needed().hinting(text("terms.issuer-name-hint")),
              ISSUER_TYPE,
              GROUP,
              RATING);
      case PROVISIONS ->
          List.of(
              FUND,
              JournalFields.INSTRUMENT,
              FROM,
              PCT,
              DAYS,
              REASON,
              DECISION,
              REOPENED,
              OFFERING);
      case OVERRIDES -> List.of(FUND, JournalFields.INSTRUMENT, PRICE, FROM, TO, REASON, DECISION);
    };
  }

  static SetupSection section(SetupTable table) {
    String path = "/setup/" + Names.label(table);
    return switch (table) {
      case INSTRUMENTS ->
          new SetupSection(path, text("terms.instruments"), text("terms.instruments-hint"));
      case COUPONS -> new SetupSection(path, text("terms.coupons"), text("terms.coupons-hint"));
      case ISSUERS -> new SetupSection(path, text("terms.issuers"), text("terms.issuers-hint"));
      case PROVISIONS ->
          new SetupSection(path, text("terms.provisions"), text("terms.provisions-hint"));
      case OVERRIDES ->
          new SetupSection(path, text("terms.standing-prices"), text("terms.standing-prices-hint"));
    };
  }

  /** The words of the button that adds a row. */
  static Text adding(SetupTable table) {
    return switch (table) {
      case INSTRUMENTS -> text("terms.add-instrument");
      case COUPONS -> text("terms.add-coupon");
      case ISSUERS -> text("terms.add-issuer");
      case PROVISIONS -> text("terms.add-provision");
      case OVERRIDES -> text("terms.add-standing-price");
    };
  }

  /** A cell for the reader. A kind may stand in any of its words, and an empty fund means all. */
  static String show(FormField field, String cell, Language language) {
    return field.name().equals(FUND.name()) && cell.isEmpty()
        ? language.say(text("terms.every-fund"))
        : field.show(
            field.equals(InstrumentFields.KIND)
                ? TurkishTerms.parse(Kind.class, cell).map(Kind::label).orElse(cell)
                : cell,
            language);
  }
}
