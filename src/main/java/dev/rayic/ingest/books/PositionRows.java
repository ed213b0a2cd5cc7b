package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Currencies;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.fund.Book;
import dev.rayic.fund.LotCost;
import dev.rayic.fund.Position;
import dev.rayic.fund.Provisions;
import dev.rayic.ingest.setup.DebtRows;
import dev.rayic.ingest.setup.InstrumentColumns;
import dev.rayic.ingest.table.Column;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.ingest.table.UnitNote;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Margin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rows of positions, and the deals whose terms stand on them. */
final class PositionRows implements BookRows {
  /** KAP's reports give the cash collateral no code. */
  static final String MARGIN_CODE = "VIOP-TEMINAT";

  /** A lot that waits until its deal has a code that no other deal of the day has. */
  private record DealLot(Book.Builder book, Deal deal, BigDecimal principal, Origin origin) {}

  private final DayBooks books;
  private final InstrumentCodes codes;
  private final List<DealLot> dealLots = new ArrayList<>();
  private final Map<String, Instrument> defined = new HashMap<>();
  private final Map<List<String>, Origin> provisionRows = new HashMap<>();
  private final LotMeaning meaning;
  private @Nullable Kind group;

  /** The heading above the rows, if it speaks of a foreign currency. */
  private String foreignHeading = "";

  private @Nullable Table table;
  private boolean tellsKinds;

  /**
   * The key of each code that a bare lot has had: one with no kind, ISIN, trade date or trade
   * price.
   */
  private final Map<String, String> bareKeys = new HashMap<>();

  /** The book of the row just read, if that was a bare lot. */
  private Book.@Nullable Builder bareBook;

  PositionRows(DayBooks books, InstrumentCodes codes) {
    this.books = books;
    this.codes = codes;
    this.meaning = new LotMeaning(books);
  }

  /** The instruments that the rows define, by key. */
  Map<String, Instrument> defined() {
    return defined;
  }

  @Override
  public void passed(@Nullable Row caption) {
    Optional<Kind> named = Optional.ofNullable(caption).flatMap(Captions::kindNamedBy);
    group = named.orElse(caption == null || caption.has(Columns.INSTRUMENT) ? null : group);
    meaning.passed(caption);
    String words = caption == null ? "" : String.join(" ", caption.whole().filled());
    if (books.asMeant() && UnitNote.ofTitle(words).isForeign()) {
      foreignHeading = words;
    } else if (caption == null || named.isPresent()) {
      foreignHeading = "";
    }
  }

  @Override
  public String subject(Row row, Column column) {
    String code = row.has(column) ? row.owner(column) : row.owner(Columns.ISIN);
    return row.has(InstrumentColumns.START)
        ? code
            + " "
            + row.words(InstrumentColumns.START)
            + " "
            + row.words(InstrumentColumns.RATE_PCT)
        : code;
  }

  @Override
  public BigDecimal read(String fund, Row row) {
    bareBook = null;
    if (row.table() != table) {
      table = row.table();
      tellsKinds = table.has(InstrumentColumns.KIND) || table.has(InstrumentColumns.START);
    }
    Kind kind = tellsKinds || group != null ? kind(row) : null;
    Optional<String> provided =
        kind == Kind.PROVISION
            ? Optional.of(row.code(Columns.INSTRUMENT))
            : group == null
                ? Optional.empty()
                : Captions.providedFor(row.words(Columns.INSTRUMENT));
    if (provided.isPresent()) {
      provisionRows.put(List.of(fund, codes.key(provided.get())), row.origin());
      return BigDecimal.ZERO;
    }
    String key = kind == Kind.MARGIN && !row.has(Columns.INSTRUMENT) ? MARGIN_CODE : codes.key(row);
    BigDecimal quantity = row.number(Columns.QUANTITY);
    Book.Builder book = books.book(fund);

    if (kind != null && quantity.signum() != 0 && !isPlainLot(kind, key, row, book)) {
      if (kind.isDeal()) {
        Deal deal = deal(row, kind);
        dealLots.add(
            new DealLot(
                book,
                books.carried().contains(fund) ? asControl(deal) : deal,
                meaning.quantity(fund, row, deal),
                row.origin()));
        if (row.has(BookColumns.COST)) {
          cost(fund, row).ifPresent(book.costs::add);
        }
      }
      return quantity;
    }
    add(fund, key, row, book);
    return quantity;
  }

  private void add(String fund, String key, Row row, Book.Builder book) {
    Position lot = lot(fund, key, row);
    book.add(lot);
    boolean costed = row.has(BookColumns.COST) || row.has(BookColumns.UNIT_COST);
    if (costed) {
      cost(fund, row).ifPresent(book.costs::add);
    }
    if (!costed
        && !tellsKinds
        && group == null
        && !row.has(Columns.ISIN)
        && lot.tradeDate() == null
        && lot.tradePrice() == null
        && !meaning.mayMatterIn(row.table())
        && lot.quantity().signum() > 0) {
      bareKeys.put(row.words(Columns.INSTRUMENT), key);
      bareBook = book;
    }
  }

  private Optional<LotCost> cost(String fund, Row row) {
    Column column = row.has(BookColumns.COST) ? BookColumns.COST : BookColumns.UNIT_COST;
    return Optional.ofNullable(
            books.forTheLedger(fund, () -> row.isDash(column) ? null : row.number(column)))
        .filter(figure -> figure.signum() != 0)
        .map(figure -> new LotCost(row.origin(), figure.abs(), column == BookColumns.UNIT_COST));
  }

  /** A deal that is only compared must not take the code of the one that is priced. */
  private static Deal asControl(Deal deal) {
    return deal.withId(deal.id() + " *");
  }

  private Position lot(String fund, String key, Row row) {
    if (!defined.containsKey(key)) {
      RowCurrency.refuseIfNotOf(key, books.instruments(), row, Columns.QUANTITY);
    }
    BigDecimal tradePrice = tradePrice(row);
    if (tradePrice != null) {
      RowCurrency.refuseIfNotOf(key, books.instruments(), row, BookColumns.TRADE_PRICE);
    }
    Deal deal = books.instruments().rows().get(key) instanceof Deal listed ? listed : null;
    return new Position(
        key,
        meaning.quantity(fund, row, deal),
        row.optionalDate(Columns.TRADE_DATE),
        tradePrice,
        row.origin());
  }

  @Override
  public @Nullable BigDecimal readLikeLast(Row row) {
    Book.Builder book = bareBook;
    String key = book == null ? null : bareKeys.get(row.words(Columns.INSTRUMENT));
    BigDecimal quantity =
        key == null || row.denomination(Columns.QUANTITY).isShown()
            ? null
            : row.optionalNumber(Columns.QUANTITY);
    if (book != null && key != null && quantity != null) {
      book.add(new Position(key, quantity, null, null, row.origin()));
    }
    return quantity;
  }

  private @Nullable Kind kind(Row row) {
    Optional<Kind> stated =
        row.has(InstrumentColumns.KIND)
            ? Captions.kindOf(row.code(InstrumentColumns.KIND), row)
            : Optional.empty();
    return stated
        .or(() -> Optional.ofNullable(group))
        .or(
            () ->
                Captions.kindOf(row.words(Columns.INSTRUMENT), row)
                    .filter(kind -> kind.isDeal() && row.has(InstrumentColumns.START)))
        .orElse(null);
  }

  private boolean isPlainLot(Kind kind, String key, Row row, Book.Builder book) {
    if (kind == Kind.FORWARD_SETTLED) {
      throw row.fault(Columns.INSTRUMENT, text("books.unsettled-trade-in-positions"));
    }
    if (kind == Kind.MARGIN && !books.instruments().defines(key)) {
      // Our own reports show a future's result of the day under the future's code, and a run works
      // that out again.
      if ((book.instruments().anyMatch(key::equals) && !defined.containsKey(key))
          || key.startsWith("F_")) {
        return false;
      }
      Instrument other = defined.putIfAbsent(key, new Margin(identity(row, key, kind)));
      if (other != null && !other.currency().equals(identity(row, key, kind).currency())) {
        throw row.fault(
            Columns.CURRENCY,
            text("books.code-in-two-currencies", key, other.identity().origin().describe()));
      }
    }
    boolean listed = kind.isDeal() && books.instruments().defines(key);
    if (!kind.isDeal()
        || (listed
            && !Stream.of(
                    InstrumentColumns.START, InstrumentColumns.MATURITY, InstrumentColumns.RATE_PCT)
                .allMatch(row::has))) {
      return true;
    }
    Deal deal = deal(row, kind);
    if (listed
        && books.instruments().find(key).orElseThrow() instanceof Deal other
        && !(other.start().equals(deal.start())
            && other.maturity().equals(deal.maturity())
            && other.ratePct().compareTo(deal.ratePct()) == 0)) {
      throw new Refusal(
          Code.CONFLICTING_DATA,
          text("books.deal-terms-conflict", key, other.identity().origin().describe()),
          row.origin());
    }
    return listed;
  }

  private Deal deal(Row row, Kind kind) {
    if (!Stream.of(InstrumentColumns.START, InstrumentColumns.MATURITY, InstrumentColumns.RATE_PCT)
        .allMatch(row::has)) {
      throw new Refusal(
          Code.BAD_TERMS,
          text("books.deal-needs-terms", row.words(Columns.INSTRUMENT)),
          row.origin());
    }
    return DebtRows.deal(row, identity(row, row.code(Columns.INSTRUMENT), kind));
  }

  private Identity identity(Row row, String id, Kind kind) {
    if (!foreignHeading.isEmpty() && row.denomination(Columns.QUANTITY).stated().isEmpty()) {
      throw RowCurrency.unstated(row, foreignHeading);
    }
    return new Identity(
        id,
        kind,
        row.words(InstrumentColumns.NAME),
        currency(row),
        row.words(InstrumentColumns.ISSUER),
        "",
        "",
        row.origin());
  }

  /** A value in a foreign currency may be the deal's own, or a restatement of lira. */
  private static String currency(Row row) {
    if (row.denomination(Columns.QUANTITY).stated().isEmpty()) {
      row.denomination(BookColumns.OWN_VALUE)
          .shown()
          .filter(shown -> !shown.equals(Currencies.LIRA))
          .ifPresent(
              shown -> {
                throw RowCurrency.unstated(row, shown);
              });
    }
    return RowCurrency.of(row, Columns.QUANTITY);
  }

  /** A run works provisions out itself, so one that only the books show would be lost. */
  void refuseUnknown(Provisions provisions) {
    provisionRows.forEach(
        (holding, row) -> {
          if (!provisions.names(holding.get(1)) && !books.carried().contains(holding.get(0))) {
            books.tell(
                holding.get(0),
                Finding.error(Code.PROVISION, text("books.provision-not-entered", holding.get(1)))
                    .at(row));
          }
        });
  }

  /** Ledgers write 0 or a dash for none. A swap's may be negative. */
  private static @Nullable BigDecimal tradePrice(Row row) {
    BigDecimal price =
        row.isDash(BookColumns.TRADE_PRICE) ? null : row.optionalNumber(BookColumns.TRADE_PRICE);
    return price == null || price.signum() == 0 ? null : price;
  }

  /**
   * Accountants write TPP or MEVDUAT for every such deal, so different deals of one code get their
   * maturity and rate added to it.
   */
  @Override
  public void finish() {
    Map<String, Map<String, List<DealLot>>> byCodeAndTerms = new HashMap<>();
    for (DealLot lot : dealLots) {
      byCodeAndTerms
          .computeIfAbsent(lot.deal().identity().key(), any -> new TreeMap<>())
          .computeIfAbsent(lot.deal().terms(), any -> new ArrayList<>())
          .add(lot);
    }
    for (Map<String, List<DealLot>> ofCode : byCodeAndTerms.values()) {
      ofCode.values().forEach(lots -> define(lots, ofCode.size() > 1));
    }
  }

  private void define(List<DealLot> lots, boolean sharesItsCode) {
    Deal deal = lots.get(0).deal();
    Deal named =
        sharesItsCode
            ? deal.distinctNames()
                .filter(other -> !defined.containsKey(other.identity().key()))
                .findFirst()
                .orElseThrow()
            : deal;
    String id = named.id();
    defined.put(Names.key(id), named);
    for (DealLot lot : lots) {
      lot.book().add(new Position(Names.key(id), lot.principal(), null, null, lot.origin()));
    }
  }
}
