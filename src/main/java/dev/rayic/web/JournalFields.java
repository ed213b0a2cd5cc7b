package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.JournalRow.Event;
import dev.rayic.instrument.Kind;
import dev.rayic.report.table.KindNames;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fields that each event of the journal needs. */
final class JournalFields {
  private static final FormField FUND =
      FormField.of("fund", text("report.fund"), FormField.Type.CHOICE).needed();
  private static final FormField EVENT =
      FormField.of("event", text("web.event"), FormField.Type.CHOICE)
          .needed()
          .offering(choices(Arrays.stream(Event.values()), JournalFields::name));
  static final FormField INSTRUMENT =
      FormField.of("instrument", text("report.instrument"), FormField.Type.WORDS).needed();
  private static final FormField QUANTITY =
      FormField.of("quantity", text("web.quantity"), FormField.Type.AMOUNT);
  private static final FormField PRICE =
      FormField.of("price", text("report.price"), FormField.Type.RATE);
  private static final FormField AMOUNT =
      FormField.of("amount", text("report.amount"), FormField.Type.AMOUNT);
  private static final FormField COSTS =
      FormField.of("costs", text("web.costs"), FormField.Type.AMOUNT);
  private static final FormField CURRENCY =
      FormField.of("currency", text("report.currency"), FormField.Type.WORDS)
          .hinting(text("web.currency-hint"));
  private static final FormField VALUE_DATE =
      FormField.of("value_date", text("web.value-date"), FormField.Type.DATE)
          .hinting(text("web.value-date-hint"));
  private static final FormField CLASS =
      FormField.of("class", text("web.share-class"), FormField.Type.WORDS)
          .hinting(text("web.class-hint"));
  private static final FormField INVESTOR =
      FormField.of("investor", text("web.investor"), FormField.Type.WORDS);
  private static final FormField ACCOUNT =
      FormField.of("account", text("web.ledger-account"), FormField.Type.WORDS);
  private static final FormField OPEN_ACCOUNT =
      ACCOUNT.offering(
          new TreeMap<>(
              Map.of(
                  "management-fee",
                  text("web.management-fee"),
                  "board-fee",
                  text("web.board-fee"))));
  private static final FormField KIND =
      FormField.of("kind", text("report.kind"), FormField.Type.CHOICE)
          .offering(choices(Arrays.stream(Kind.values()).filter(Kind::isDeal), KindNames::of));
  private static final FormField MATURITY =
      FormField.of("maturity", text("report.maturity"), FormField.Type.DATE);
  private static final FormField RATE =
      FormField.of("rate_pct", text("web.yearly-rate"), FormField.Type.RATE);
  private static final FormField ISSUER =
      FormField.of("issuer", text("web.counterparty"), FormField.Type.WORDS);
  static final FormField DESCRIPTION =
      FormField.of("description", text("web.description"), FormField.Type.WORDS);

  static final List<FormField> ALL =
      List.of(
          FUND,
          EVENT,
          INSTRUMENT,
          QUANTITY,
          PRICE,
          AMOUNT,
          COSTS,
          CURRENCY,
          VALUE_DATE,
          CLASS,
          INVESTOR,
          OPEN_ACCOUNT,
          KIND,
          MATURITY,
          RATE,
          ISSUER,
          DESCRIPTION);

  private JournalFields() {}

  static <E extends Enum<E>> Map<String, Text> choices(
      Stream<E> constants, Function<E, Text> name) {
    return constants.collect(
        Collectors.toMap(Names::label, name, (one, other) -> one, LinkedHashMap::new));
  }

  static List<FormField> of(Event event, Map<String, Text> funds) {
    return Stream.of(List.of(FUND.offering(funds)), own(event), List.of(DESCRIPTION))
        .flatMap(List::stream)
        .toList();
  }

  private static List<FormField> own(Event event) {
    return switch (event) {
      case BUY, SELL ->
          List.of(
              INSTRUMENT,
              QUANTITY.needed(),
              PRICE.hinting(text("web.price-hint")),
              COSTS,
              AMOUNT.hinting(text("web.whole-amount-hint")),
              CURRENCY,
              VALUE_DATE.hinting(text("web.trade-value-date-hint")));
      case LEND, BORROW ->
          List.of(
              INSTRUMENT.hinting(text("web.deal-code-hint")),
              KIND,
              AMOUNT.needed(),
              MATURITY,
              RATE,
              ISSUER,
              CURRENCY,
              COSTS);
      case SUBSCRIBE, REDEEM ->
          List.of(
              QUANTITY.needed().hinting(text("web.units-hint")),
              CLASS,
              INVESTOR,
              PRICE.hinting(text("web.order-price-hint")),
              VALUE_DATE);
      case PAY, COLLECT ->
          List.of(OPEN_ACCOUNT, AMOUNT.hinting(text("web.settle-all-hint")), CURRENCY);
      case EXPENSE, INCOME -> List.of(ACCOUNT.needed(), AMOUNT.needed(), CURRENCY, VALUE_DATE);
      case RECEIVE, DELIVER ->
          List.of(INSTRUMENT, QUANTITY.needed(), PRICE.hinting(text("web.cost-price-hint")));
      case PAYMENT ->
          List.of(
              INSTRUMENT,
              AMOUNT.needed(),
              QUANTITY.hinting(text("web.payment-quantity-hint")),
              CURRENCY,
              VALUE_DATE);
    };
  }

  static Text name(Event event) {
    return switch (event) {
      case BUY -> text("web.event-buy");
      case SELL -> text("web.event-sell");
      case LEND -> text("web.event-lend");
      case BORROW -> text("web.event-borrow");
      case SUBSCRIBE -> text("web.event-subscribe");
      case REDEEM -> text("web.event-redeem");
      case PAY -> text("web.event-pay");
      case COLLECT -> text("web.event-collect");
      case EXPENSE -> text("web.event-expense");
      case INCOME -> text("web.event-income");
      case RECEIVE -> text("web.event-receive");
      case DELIVER -> text("web.event-deliver");
      case PAYMENT -> text("web.event-payment");
    };
  }
}
