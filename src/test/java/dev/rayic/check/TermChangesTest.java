package dev.rayic.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.io.DurableFiles;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.StoredHomes;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermChangesTest {
  private static final String BOND =
      "kind=eurobond currency=USD issue_date=2021-01-15 maturity=2031-01-15 period=6M ";
  private static final String FIXED = BOND + "coupon_type=fixed annual_coupon=6";
  private static final String FLOATER = BOND + "coupon_type=floating period_coupon=3";
  private static final String FORWARD = "kind=forward underlying=USD strike=45 maturity=2026-09-01";
  private static final String OPTION =
      "kind=option underlying=USD strike=45 maturity=2026-09-01 style=barrier right=call barrier_type=up-and-in barrier=50";
  private static final String SWAP =
      "kind=rate-swap start=2026-01-15 maturity=2028-01-15 period=6M rate_pct=38 leg2_period=6M leg2_fixing_pct=40";

  private static String said(TestDataFolder before, TestDataFolder today) {
    return today.priceAfter(before.storedAfter(EarlierDays.NONE)).result().findings().stream()
        .filter(finding -> finding.code() == Code.TERMS_CHANGED)
        .map(finding -> finding.placed().toString())
        .collect(Collectors.joining("\n"));
  }

  private static void assertSays(String said, @Nullable String words) {
    if (words == null) {
      assertThat(said).isEmpty();
    } else {
      assertThat(said).contains(words, "those of 2026-06-09").hasLineCount(1);
    }
  }

  /** Each deposit is code,principal,start,maturity,rate, and a semicolon parts them. */
  private static TestDataFolder deposits(String day, String rows) {
    TestDataFolder books =
        Night.books(day, 0)
            .book("positions", "fund,kind,instrument,quantity,start,maturity,rate_pct");
    for (String row : rows.split(";", -1)) {
      books.add(books.bookPath("positions"), "", "F,deposit," + row);
    }
    return books;
  }

  /** The board prices X, so that no market data is needed. A later cell replaces an earlier one. */
  private static TestDataFolder holding(String day, String cells, @Nullable String coupons) {
    Map<String, String> row = new LinkedHashMap<>(Map.of("id", "X"));
    for (String cell : cells.split(" +", -1)) {
      row.put(cell.substring(0, cell.indexOf('=')), cell.substring(cell.indexOf('=') + 1));
    }
    return Night.books(day, 1_000_000)
        .instruments(String.join(",", row.keySet()), String.join(",", row.values()))
        .file(
            "coupons.csv",
            "instrument,date,amount,principal",
            coupons == null ? "" : "X," + coupons.replace(";", "\nX,"))
        .file(
            "market/curves.csv", "date,curve,days,rate_pct", day + ",TRY,90,40", day + ",USD,90,4")
        .hold("X", 100)
        .override("F", "X", 46);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "VM,100,2026-05-25,2026-06-25,42|VM,100,2026-06-10,2026-06-25,42|start was 2026-05-25 and is now 2026-06-10",
        "VM,100,2026-05-25,2026-06-25,42|VM,100,2026-05-25,2026-06-25,24|rate_pct was 42 and is now 24",
        "VM,100,2026-05-25,2026-06-25,42|VM,90,2026-05-26,2026-06-26,42|is now 2026-05-26; maturity was 2026-06-25",
        "VM,100,2026-05-25,2026-06-25,42|VM,90,2026-05-25,2026-06-25,42.00|",
        // It has matured, and is rolled over; or only its maturity has been moved on.
        "VM,100,2026-05-25,2026-06-10,42|VM,102,2026-06-10,2026-06-25,41|",
        "VM,100,2026-06-09,2026-06-10,42|VM,100,2026-06-10,2026-06-11,42|",
        "VM,100,2026-05-25,2026-06-10,42|VM,100,2026-05-25,2026-06-25,42|maturity was 2026-06-10 and is now 2026-06-25",
        // Deals that share a code come and go, and one of them changes.
        "VM,100,2026-05-25,2026-06-25,42|VM,100,2026-05-25,2026-06-25,42;VM,100,2026-06-10,2026-06-25,42|",
        "VM,100,2026-05-25,2026-06-25,42;VM,70,2026-05-25,2026-06-10,40|VM,100,2026-05-25,2026-06-25,42|",
        "VM,100,2026-05-25,2026-06-25,42;VM,70,2026-06-01,2026-07-01,40|VM,100,2026-05-25,2026-06-25,42;VM,50,2026-06-10,2026-07-10,39|",
        "VM,100,2026-05-25,2026-06-25,42;VM,70,2026-06-01,2026-07-01,40|VM,100,2026-05-25,2026-06-25,42;VM,70,2026-06-01,2026-07-01,44|rate_pct was 40 and is now 44",
        "VM,100,2026-05-25,2026-06-25,42;VM,70,2026-05-25,2026-06-25,42|VM,100,2026-05-25,2026-06-25,42;VM,70,2026-05-25,2026-06-25,24|rate_pct was 42 and is now 24"
      })
  void aRunningDealKeepsItsTerms(String before, String today, @Nullable String words) {
    assertSays(said(deposits(Night.BEFORE, before), deposits(Night.DAY, today)), words);
  }

  @Test
  void aDealIsFollowedFromItsRowIntoTheInstruments() {
    TestDataFolder today =
        Night.books(Night.DAY, 0)
            .instruments("id,kind,start,maturity,rate_pct", "VM,deposit,2026-05-25,2026-06-25,41")
            .hold("VM", 100);

    assertThat(said(deposits(Night.BEFORE, "VM,100,2026-05-25,2026-06-25,42"), today))
        .startsWith("instruments/")
        .contains("rate_pct was 42 and is now 41");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        FIXED + "|annual_coupon=9|annual_coupon was 6 and is now 9",
        FIXED + "|maturity=2032-01-15|maturity was 2031-01-15 and is now 2032-01-15",
        FIXED + "|currency=EUR|currency was USD and is now EUR",
        FIXED + "|period=1Y|period was 6M and is now 12M",
        FIXED + "|issue_price=99|issue_price was not given and is now 99",
        FIXED + "|name=Another issuer=Hazine ticker=T annual_coupon=6.0|",
        FIXED + " ticker=T|ticker=U|ticker was T and is now U",
        FLOATER + "|period_coupon=3.2|",
        FLOATER + " issue_date=2026-01-15|period_coupon=3.2|period_coupon was 3 and is now 3.2",
        FORWARD + "|strike=54|strike was 45 and is now 54",
        FORWARD + " maturity=2026-06-10|strike=46 maturity=2026-09-01|",
        OPTION + "|right=put|right was call and is now put",
        OPTION + "|barrier=55|barrier was 50 and is now 55",
        OPTION + "|knocked=true|",
        OPTION + " knocked=true|knocked=false|knocked was true and is now false",
        SWAP + "|rate_pct=83|rate_pct was 38 and is now 83",
        SWAP + "|leg2_fixing_pct=41|",
        "kind=metal underlying=XAU unit=gram|unit=kilogram|unit was gram and is now kilogram"
      })
  void anyTermThatMovesAPriceIsCompared(String terms, String edit, @Nullable String words) {
    assertSays(
        said(holding(Night.BEFORE, terms, null), holding(Night.DAY, terms + " " + edit, null)),
        words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        FIXED + "||2026-07-15,3,|",
        FIXED + "|2026-01-15,3,||",
        FIXED + "||2026-07-15,6,|due on 2026-07-15 was 3 and is now 6",
        FIXED + "|2026-07-15,4,||due on 2026-07-15 was 4 and is now 3",
        FIXED + "||2027-01-15,3,50|principal due on 2027-01-15 was 0 and is now 50",
        FLOATER + "|2026-01-15,3,|2026-01-15,3,;2026-07-15,3.4,|",
        FLOATER + "|2026-07-15,,|2026-07-15,3.4,|",
        FLOATER + "|2026-07-15,3.4,|2026-07-15,4.3,|due on 2026-07-15 was 3.4 and is now 4.3",
        FLOATER + "|2026-07-15,3.4,||was 3.4 and is now not given"
      })
  void aListedCouponMayBeFixedOrSpeltOutButNotChanged(
      String terms, @Nullable String before, @Nullable String today, @Nullable String words) {
    assertSays(said(holding(Night.BEFORE, terms, before), holding(Night.DAY, terms, today)), words);
  }

  @Test
  @Tag("slow")
  void theEarlierTermsComeFromTheArchiveWhateverHasBecomeOfTheFiles(@TempDir Path folder)
      throws IOException {
    CliDriver cli =
        new CliDriver(folder).with(deposits(Night.BEFORE, "VM,100,2026-05-25,2026-06-25,42"));
    cli.run("run", "--date", Night.BEFORE).expect(0);
    deposits(Night.BEFORE, "VM,100,2026-05-25,2026-06-25,24").writeTo(cli.data());
    deposits(Night.DAY, "VM,99,2026-05-25,2026-06-25,24").writeTo(cli.data());

    assertThat(cli.run("check", "--date", Night.DAY).out()).contains("TERMS_CHANGED");
    cli.run("run", "--date", Night.BEFORE, "--reason", "the rate was wrong").expect(0);
    assertThat(cli.run("check", "--date", Night.DAY).out()).doesNotContain("TERMS_CHANGED");

    DurableFiles.deleteTree(cli.home().resolve("archive"));
    cli.run("run", "--date", Night.DAY, "--reports", "csv").expect(0);
    assertThat(cli.rows(Night.DAY, "findings"))
        .anyMatch(row -> row.get("message").contains("The terms were not compared"));
  }

  /** Each home has the sample's first days, as the release of its format stored them. */
  @ParameterizedTest
  @ValueSource(strings = {"format-1", "format-2", "format-3"})
  @Tag("slow")
  void aDayThatAnEarlierReleaseStoredIsComparedToo(String format, @TempDir Path folder)
      throws IOException {
    CliDriver cli = new CliDriver(folder).withSampleData();
    StoredHomes.unpack(format, cli.home());
    Path debt = cli.data().resolve("instruments/debt.csv");
    Files.writeString(debt, Files.readString(debt).replace("182D,16.1", "182D,16.7"));

    cli.run("run", "--date", "2026-05-25", "--reports", "csv");

    assertThat(cli.rows("2026-05-25", "findings"))
        .filteredOn(row -> row.get("code").equals("TERMS_CHANGED"))
        .isNotEmpty()
        .allMatch(row -> row.get("message").contains("period_coupon was 16.1 and is now 16.7"));
  }
}
