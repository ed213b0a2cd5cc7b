package dev.rayic.ingest.books;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.fund.Book;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class TradeSidesTest {
  @Test
  void theDaysTradesAndPendingOnesTakeTheirSignFromTheirSide() {
    TestDataFolder folder =
        new TestDataFolder("2026-06-09")
            .hold("PAY.E", 100)
            .book(
                "trades",
                "fund,instrument,İşlem,quantity,price",
                "F,PAY.E,Satış,30,10",
                "F,PAY.E,Alış,20,10")
            .book(
                "pending",
                "fund,instrument,İşlem Türü,quantity,trade_date,value_date,amount",
                "F,PAY.E,İleri Valörlü Satış,40,2026-06-09,2026-06-11,400");
    Book book =
        BooksReader.read(folder, AppSettings.load(folder), LocalDate.of(2026, 6, 9), any -> {})
            .byFund()
            .get("F");
    assertThat(book.trades())
        .extracting(trade -> trade.quantity().intValue())
        .containsExactly(-30, 20);
    assertThat(book.pending())
        .extracting(trade -> trade.quantity().intValue())
        .containsExactly(-40);
  }
}
