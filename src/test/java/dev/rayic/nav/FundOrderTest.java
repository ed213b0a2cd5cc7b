package dev.rayic.nav;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Finding;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.settings.AppSettings;
import dev.rayic.testing.TestDataFolder;
import java.time.LocalDate;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** TOP holds MID, which holds LOW. A and B hold each other, and OUT holds A. */
class FundOrderTest {
  private static final LocalDate DAY = LocalDate.of(2026, 6, 10);

  private static FundOrder order(Set<String> named, Set<String> priced, String... moreRows) {
    TestDataFolder inputs =
        new TestDataFolder(DAY.toString())
            .file(
                "funds.yml",
                Stream.concat(
                        Stream.of("funds:", "  LOW: {}", "  IDLE: {}"),
                        Stream.of("TOP", "MID", "A", "B", "OUT")
                            .map(code -> "  " + code + ": {type: fund-of-funds}"))
                    .toArray(String[]::new))
            .book("balances", "fund,type,currency,amount")
            .book("units", "fund,units")
            .book(
                "positions",
                "fund,instrument,quantity",
                "TOP,MID,1",
                "TOP,IDLE,1",
                "MID,LOW,1",
                "LOW,TOP,1",
                "A,B,1",
                "B,A,1",
                "OUT,A,1");
    inputs.add(inputs.bookPath("positions"), "", moreRows);
    StaticData data = AppSettings.load(inputs);
    return FundOrder.of(
        named,
        data.funds(),
        BooksReader.read(inputs, data, DAY, finding -> {}),
        key -> Stream.empty(),
        DAY,
        priced);
  }

  @Test
  void aFundComesAfterThoseItHoldsAndACircleBeforeItsHolders() {
    FundOrder order = order(Set.of(), Set.of());

    assertThat(order.waves()).hasToString("[[LOW], [MID], [TOP], [A, B], [OUT]]");
    assertThat(order.skipped()).extracting(Finding::fund).containsExactly("IDLE");
  }

  @Test
  void aRowOfNoFundMayBeAnyFundsSoNoneIsSkipped() {
    assertThat(order(Set.of(), Set.of(), ",X,1").due()).contains("IDLE");
  }

  @Test
  void aPricedFundIsLeftAloneUnlessAnUnpricedOneHoldsIt() {
    FundOrder order = order(Set.of("MID", "LOW", "OUT"), Set.of("LOW", "OUT"));

    assertThat(order.waves()).hasToString("[[LOW, OUT], [MID]]");
    assertThat(order.due()).containsExactlyInAnyOrder("LOW", "MID");
    assertThat(order(Set.of("LOW"), Set.of("LOW")).waves()).hasToString("[[LOW]]");
  }
}
