package dev.rayic.report.xlsx;

import dev.rayic.core.Currencies;
import dev.rayic.core.Money;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.fund.Balance;
import dev.rayic.fund.PendingTrade;
import dev.rayic.fund.Position;
import dev.rayic.fund.Units;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instrument;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.ledger.Held;
import dev.rayic.ledger.OwnInstruments;
import dev.rayic.ledger.SettledCost;
import dev.rayic.nav.Priced;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.report.LedgerLabels;
import dev.rayic.report.table.KindNames;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.jspecify.annotations.Nullable;

/**
 * Funds' closing books, in the form in which books are supplied. It serves as that day's books, and
 * as new opening books.
 */
public final class BooksWorkbook {
  /** A fund's books, with the result of pricing them. */
  public record FundBooks(Priced result, ClosingBooks books, OwnInstruments own) {
    /** Empty for a fund with no ledger, or with no price. */
    public static Optional<FundBooks> of(FundDay fund) {
      return fund.result()
          .priced()
          .flatMap(
              result ->
                  fund.section(ClosingBooks.class)
                      .map(
                          books ->
                              new FundBooks(
                                  result,
                                  books,
                                  fund.section(OwnInstruments.class).orElse(OwnInstruments.NONE))));
    }
  }

  private record Row<T>(FundBooks of, T item) {
    String fund() {
      return of.result().fund();
    }

    @Nullable String isin(String instrument) {
      return of.own().isins().get(instrument);
    }
  }

  /** {@code own} is a deal or a margin whose terms only the books have. */
  private record Lot(Position position, @Nullable Instrument own, @Nullable BigDecimal cost) {
    @Nullable Object identity(Function<Identity, Object> part) {
      return own == null ? null : part.apply(own.identity());
    }

    @Nullable Object deal(Function<Deal, @Nullable Object> term) {
      return own instanceof Deal deal ? term.apply(deal) : null;
    }
  }

  private final BooksSheet<Row<Lot>> positions;
  private final BooksSheet<Row<Balance>> balances;
  private final BooksSheet<Row<Units>> units;
  private final BooksSheet<Row<PendingTrade>> pending;

  private BooksWorkbook(Workbook book, Language language) {
    positions = positions(book, language).start();
    balances =
        new BooksSheet<Row<Balance>>(book, language, "Balances", "Bakiyeler")
            .column("fund", "Fon Kodu", Row::fund)
            .column("type", "Tür", row -> Labels.of(row.item().type()))
            .column("currency", "Para Birimi", row -> row.item().currency())
            .column("amount", "Tutar", row -> row.item().amount())
            .column("account", "Hesap Kodu", row -> row.item().account())
            .column("value_date", "Valör", row -> row.item().valueDate())
            // The reader would take the description of a balance with no account for its account.
            .column(
                "description",
                "Açıklama",
                row -> row.item().account().isEmpty() ? null : LedgerLabels.of(row.item()))
            .start();
    units =
        new BooksSheet<Row<Units>>(book, language, "Units", "Pay Sayısı")
            .column("fund", "Fon Kodu", Row::fund)
            .column("units", "Pay Sayısı", row -> row.item().count())
            .column("class", "Pay Grubu", row -> row.item().shareClass())
            .start();
    pending =
        new BooksSheet<Row<PendingTrade>>(book, language, "Pending", "Bekleyen İşlemler")
            .column("fund", "Fon Kodu", Row::fund)
            .column("instrument", "Kıymet", row -> row.item().instrument())
            .column("isin", "ISIN", row -> row.isin(row.item().instrument()))
            .column("quantity", "Nominal", row -> row.item().quantity())
            .column("trade_date", "İşlem Tarihi", row -> row.item().tradeDate())
            .column("value_date", "Valör", row -> row.item().valueDate())
            .column("amount", "Tutar", row -> row.item().amount())
            .column("currency", "Para Birimi", row -> row.item().currency())
            .start();
  }

  private static BooksSheet<Row<Lot>> positions(Workbook book, Language language) {
    return new BooksSheet<Row<Lot>>(book, language, "Positions", "Pozisyonlar")
        .column("fund", "Fon Kodu", Row::fund)
        .column(
            "instrument",
            "Kıymet",
            row ->
                Objects.requireNonNullElse(
                    row.item().identity(Identity::id), row.item().position().instrument()))
        .column("isin", "ISIN", row -> row.isin(row.item().position().instrument()))
        .column("quantity", "Nominal", row -> row.item().position().quantity())
        .column("cost", "Maliyet", row -> row.item().cost())
        .column("trade_date", "İşlem Tarihi", row -> row.item().position().tradeDate())
        .column("trade_price", "İşlem Fiyatı", row -> row.item().position().tradePrice())
        .column(
            "kind",
            "Tür",
            row ->
                row.item()
                    .identity(
                        own ->
                            language == Language.TR
                                ? KindNames.of(own.kind())
                                : own.kind().label()))
        .column("name", "Tanım", row -> row.item().identity(Identity::name))
        .column("currency", "Para Birimi", row -> row.item().identity(Identity::currency))
        .column("issuer", "Karşı Taraf", row -> row.item().identity(Identity::issuer))
        .column("start", "Başlangıç", row -> row.item().deal(Deal::start))
        .column("maturity", "Vade", row -> row.item().deal(Deal::maturity))
        .column("rate_pct", "Oran", row -> row.item().deal(Deal::ratePct))
        .column("day_count", "Gün Sayımı", row -> row.item().deal(deal -> deal.dayCount().label()))
        .column(
            "accrual",
            "Tahakkuk",
            row ->
                row.item()
                    .deal(deal -> deal.accrual() == null ? null : Names.label(deal.accrual())))
        .column(
            "listed",
            "Borsada",
            row ->
                row.item()
                    .deal(
                        deal ->
                            language != Language.TR
                                ? deal.listed()
                                : deal.listed() ? "evet" : "hayır"));
  }

  /** It leaves the stream open. */
  public static void write(OutputStream out, Stream<FundBooks> funds, Language language)
      throws IOException {
    Workbook book = new Workbook(out, "Rayic", "1.0");
    funds.forEach(new BooksWorkbook(book, language)::add);
    book.finish();
  }

  private void add(FundBooks fund) {
    Map<String, Instrument> own = fund.own().rows();
    for (Held held : fund.books().holdings()) {
      List<Position> lots = held.lots();
      List<BigDecimal> costs = SettledCost.ofLots(held, fund.books(), fund.result());
      for (int i = 0; i < lots.size(); i++) {
        positions.add(
            new Row<>(
                fund,
                new Lot(
                    lots.get(i),
                    own.get(held.instrument()),
                    costs.isEmpty() ? null : costs.get(i))));
      }
    }
    fund.books().balances().forEach(balance -> balances.add(new Row<>(fund, asSupplied(balance))));
    if (fund.books().balances().isEmpty()) {
      // Supplied books with no balance are taken to have lost their rows.
      balances.add(
          new Row<>(
              fund, new Balance(Balance.Type.CASH, Currencies.LIRA, Money.ZERO, "", Origin.NONE)));
    }
    fund.books().units().forEach(each -> units.add(new Row<>(fund, each)));
    fund.books().pending().forEach(trade -> pending.add(new Row<>(fund, trade)));
  }

  /** The reader takes a payable's minus sign for a ledger's way of printing it. */
  private static Balance asSupplied(Balance row) {
    return row.type() == Balance.Type.PAYABLE && row.amount().signum() < 0
        ? new Balance(
            Balance.Type.RECEIVABLE,
            row.currency(),
            row.amount().negate(),
            row.description(),
            row.origin(),
            row.account(),
            row.valueDate())
        : row;
  }
}
