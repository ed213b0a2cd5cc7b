package dev.rayic.ingest.setup;

import static dev.rayic.core.Text.text;
import static dev.rayic.ingest.setup.InstrumentColumns.BOOKED_IN;
import static dev.rayic.ingest.setup.InstrumentColumns.EXCHANGE;
import static dev.rayic.ingest.setup.InstrumentColumns.FINENESS;
import static dev.rayic.ingest.setup.InstrumentColumns.ID;
import static dev.rayic.ingest.setup.InstrumentColumns.ISSUER;
import static dev.rayic.ingest.setup.InstrumentColumns.ISSUE_DATE;
import static dev.rayic.ingest.setup.InstrumentColumns.ISSUE_PRICE;
import static dev.rayic.ingest.setup.InstrumentColumns.KIND;
import static dev.rayic.ingest.setup.InstrumentColumns.LISTED;
import static dev.rayic.ingest.setup.InstrumentColumns.MATURITY;
import static dev.rayic.ingest.setup.InstrumentColumns.NAME;
import static dev.rayic.ingest.setup.InstrumentColumns.PRICE_PER;
import static dev.rayic.ingest.setup.InstrumentColumns.PURITY;
import static dev.rayic.ingest.setup.InstrumentColumns.TICKER;
import static dev.rayic.ingest.setup.InstrumentColumns.UNDERLYING;
import static dev.rayic.ingest.setup.InstrumentColumns.UNIT;

import dev.rayic.core.Correction;
import dev.rayic.core.Currencies;
import dev.rayic.core.Edition;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Row;
import dev.rayic.instrument.Exchange;
import dev.rayic.instrument.ForeignFund;
import dev.rayic.instrument.ForeignShare;
import dev.rayic.instrument.FundUnit;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Isin;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.ListedContract;
import dev.rayic.instrument.Margin;
import dev.rayic.instrument.Metal;
import dev.rayic.instrument.Note;
import dev.rayic.instrument.Share;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Makes an instrument of any kind from its row. */
record InstrumentRows(CouponsReader coupons, Map<String, Exchange> exchanges) {
  private static final Set<String> HOME_EXCHANGE = Set.of("xist", "bist", "bias", "borsaistanbul");
  private static final Set<Kind> NOTES =
      Set.of(Kind.STRUCTURED_NOTE, Kind.LOAN_PARTICIPATION_NOTE, Kind.CREDIT_LINKED_NOTE);

  Instrument instrument(Row row) {
    Kind kind = row.constant(KIND, Kind.class);
    boolean foreign =
        kind == Kind.FOREIGN_SHARE
            || kind == Kind.FOREIGN_FUND
            || kind == Kind.EUROBOND
            || kind == Kind.FX_BOND;
    String currency =
        foreign || row.has(Columns.CURRENCY) ? row.currency(Columns.CURRENCY) : Currencies.LIRA;
    if (kind.isDeal() || kind == Kind.MARGIN || foreign || NOTES.contains(kind)) {
      // A title that speaks of another currency faults the row.
      currency = row.denomination(InstrumentColumns.ISSUE_PRICE).stated().orElse(currency);
    }
    Identity identity = identity(row, kind, currency);
    return switch (kind) {
      case SHARE -> new Share(inLira(row, identity), ContractRows.warrant(row));
      case FUND -> new FundUnit(inLira(row, identity));
      case BOND, LEASE_CERTIFICATE, ASSET_BACKED, COVERED_BOND, CPI_BOND, GOLD_BOND ->
          DebtRows.bond(row, inLira(row, identity), coupons.of(identity));
      case REPO, PROMISE, MONEY_MARKET, DEPOSIT, PARTICIPATION_ACCOUNT ->
          DebtRows.deal(row, identity);
      case EUROBOND, FX_BOND -> DebtRows.bond(row, identity, coupons.of(identity));
      case FOREIGN_SHARE -> new ForeignShare(identity, exchange(row));
      case FOREIGN_FUND -> new ForeignFund(identity);
      case STRUCTURED_NOTE, LOAN_PARTICIPATION_NOTE, CREDIT_LINKED_NOTE -> note(row, identity);
      case METAL -> metal(row, inLira(row, identity));
      case FUTURE, LISTED_OPTION -> new ListedContract(identity, null);
      case FORWARD, FX_SWAP -> ContractRows.forward(row, identity);
      case OPTION -> ContractRows.option(row, identity);
      case RATE_SWAP, CROSS_CURRENCY_SWAP, FRA ->
          SwapRows.swap(row, identity, coupons.of(identity));
      case MARGIN -> new Margin(identity);
      case PROVISION -> throw row.fault(KIND, text("setup.provision-as-kind"));
      case FORWARD_SETTLED -> throw row.fault(KIND, text("setup.pending-trade-as-kind"));
    };
  }

  /**
   * The exchange and TEFAS know a share or a fund by its code alone, so a row that names it by its
   * ISIN gives that code as its ticker.
   */
  private static Identity identity(Row row, Kind kind, String currency) {
    String isin = Optional.of(Names.key(row.words(Columns.ISIN))).filter(Isin::isValid).orElse("");
    Identity given =
        new Identity(
            row.code(ID),
            kind,
            row.words(NAME),
            currency,
            row.words(ISSUER),
            row.words(TICKER),
            isin,
            row.origin());
    boolean byCode =
        kind == Kind.SHARE
            || kind == Kind.FUND
            || kind == Kind.FUTURE
            || kind == Kind.LISTED_OPTION;
    return byCode
            && Isin.looksLike(given.key())
            && !given.ticker().isEmpty()
            && row.isReadWith(Correction.ISINS)
        ? given.withIsin(given.key()).withId(given.ticker().replaceFirst("\\s.*|\\.IS$", ""))
        : given;
  }

  private static Metal metal(Row row, Identity identity) {
    boolean stated = row.isReadWith(Correction.METAL_UNITS);
    return new Metal(
        identity,
        row.constant(UNDERLYING, Metal.Symbol.class),
        stated && row.has(UNIT) ? row.constant(UNIT, Metal.Unit.class) : Metal.Unit.GRAM,
        stated && (row.has(FINENESS) || row.has(PURITY))
            ? fineness(row, row.has(FINENESS) ? FINENESS : PURITY)
            : BigDecimal.ONE,
        isBookedInLira(row));
  }

  private static boolean isBookedInLira(Row row) {
    return row.isReadWith(Correction.METAL_VOLUMES)
        && row.has(BOOKED_IN)
        && row.parsed(
                BOOKED_IN,
                written ->
                    Currencies.parse(written, Edition.LATEST)
                        .filter(Set.of(Currencies.LIRA, Currencies.DOLLAR)::contains),
                "USD, TRY")
            .equals(Currencies.LIRA);
  }

  private static BigDecimal fineness(Row row, Column column) {
    BigDecimal written = row.positive(column);
    return Metal.fineness(written)
        .orElseThrow(() -> row.fault(column, text("setup.bad-fineness", written)));
  }

  private Exchange exchange(Row row) {
    Exchange exchange = exchanges.get(row.key(EXCHANGE));
    if (exchange == null) {
      throw row.fault(
          EXCHANGE,
          text(
              "setup.unknown-exchange",
              row.key(EXCHANGE),
              Names.nearest(row.key(EXCHANGE), exchanges.keySet())));
    }
    return exchange;
  }

  private Note note(Row row, Identity identity) {
    boolean listed = row.parsed(LISTED, Setting::parseFlag, "true, false");
    boolean abroad =
        listed
            && row.has(EXCHANGE)
            && row.isReadWith(Correction.NOTES_LISTED_ABROAD)
            && !HOME_EXCHANGE.contains(Names.fold(row.words(EXCHANGE)));
    return new Note(
        identity,
        listed,
        abroad ? exchange(row) : null,
        row.optionalDate(ISSUE_DATE),
        row.optionalPositive(ISSUE_PRICE),
        row.optionalDate(MATURITY),
        row.has(PRICE_PER) ? row.positive(PRICE_PER) : Money.HUNDRED,
        Names.key(row.words(UNDERLYING)));
  }

  /** The price comes in lira, so another currency here would convert it twice. */
  private static Identity inLira(Row row, Identity identity) {
    if (!identity.currency().equals(Currencies.LIRA)) {
      throw row.fault(Columns.CURRENCY, text("setup.kind-priced-in-lira", identity.kind()));
    }
    return identity;
  }
}
