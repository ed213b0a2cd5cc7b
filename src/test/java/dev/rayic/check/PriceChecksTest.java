package dev.rayic.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceChecksTest {
  private static final String DAY = "2025-08-22";

  private static TestDataFolder twoDays(String checks, Object price) {
    TestDataFolder inputs =
        new TestDataFolder("2025-08-21")
            .fund("checks: {" + checks + "}")
            .usualRates()
            .share("2025-08-21", "X.E", 10)
            .hold("X.E", 100)
            .balance("cash", "TRY", 1000)
            .share(DAY, "X.E", price)
            .tcmb(DAY, "USD,1,40,41");
    Stream.of("positions", "balances", "units")
        .forEach(
            name ->
                inputs.file(
                    "books/" + DAY + "/" + name + ".csv", inputs.read(inputs.bookPath(name))));
    return inputs;
  }

  /** Half of the fund is cash, so the unit price moves half as much as the share. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "|12|",
        "|12.2|PRICE_MOVE",
        "|7|LINE_JUMP PRICE_MOVE",
        "unit-price-move-pct: 50, line-jump-pct: 5|10.6|LINE_JUMP"
      })
  @Tag("slow")
  void movesAreMeasuredAgainstThePreviousDayByEachFundsThresholds(
      String checks, String price, String codes, @TempDir Path folder) throws IOException {
    CliDriver cli = new CliDriver(folder).with(twoDays(Objects.toString(checks, ""), price));
    cli.run("run", "--from", "2025-08-21", "--to", "2025-08-24", "--reports", "csv").expect(0);

    assertThat(
            cli.rows(DAY, "findings").stream()
                .map(row -> row.get("code"))
                .sorted()
                .collect(Collectors.joining(" ")))
        .isEqualTo(Objects.toString(codes, ""));
  }

  @Test
  @Tag("slow")
  void aWarningThatIsSetToBlockHoldsThePriceUntilItIsAccepted(@TempDir Path folder)
      throws IOException {
    CliDriver cli =
        new CliDriver(folder).configured("checks: {block: [PRICE_MOVE]}").with(twoDays("", 14));
    cli.run("run", "--date", "2025-08-21").expect(0);

    assertThat(cli.run("check", "--date", DAY).expect(1).out()).contains("moved by 20.00%");
    assertThat(cli.run("run", "--date", DAY).expect(1).out()).contains("--accept PRICE_MOVE");
    cli.run("run", "--date", DAY, "--accept", "PRICE_MOVE", "--reason", "a takeover bid").expect(0);
    assertThat(cli.row(DAY, "prices", "F"))
        .containsEntry("revision", "1")
        .containsEntry("unit_price", "2.400000");
    cli.run("replay", "--date", DAY).expect(0);
  }

  @ParameterizedTest
  @CsvSource({"15.08.2025,false", "14.08.2025,true"})
  void aStalePriceGrowsOldAfterFiveBusinessDays(String announced, boolean old) {
    assertThat(
            new TestDataFolder(DAY)
                .hold("PPX", 1)
                .file("market/t.csv", "Tarih;Fon Kodu;Fiyat", announced + ";PPX;2")
                .price()
                .codes()
                .contains(Code.OLD_PRICE))
        .isEqualTo(old);
  }
}
