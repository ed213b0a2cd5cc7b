package dev.rayic.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.app.pricing.DayValuation;
import dev.rayic.testing.TestDataFolder;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A fund of 1,000,000 lira, in which every instrument is worth 1 lira a unit. Its cash makes up the
 * rest.
 */
final class LimitFixtures {
  static final String DAY = "2026-06-09";

  private LimitFixtures() {}

  /**
   * Each holding is CODE:amount. A code's letters choose its row below, and the number after them
   * its issuer.
   */
  static TestDataFolder fund(String day, String settings, String holdings) {
    TestDataFolder folder =
        new TestDataFolder(day)
            .fund(settings)
            .tcmb(day, "USD,1,1,1")
            // The grams in an ounce, so that a gram is worth 1.
            .series(day, "XAU-OUNCE", 1000 / 32.1507465)
            .quietDebt(day)
            .share(day, "OTHER.E", 1)
            .file(
                "issuers.csv",
                Stream.concat(
                        Stream.of("issuer,type,group", "ABD,foreign-government,", "ACME,foreign,"),
                        IntStream.range(0, 30)
                            .boxed()
                            .flatMap(
                                i ->
                                    Stream.of(
                                        "PAY" + i + ",company,",
                                        "GRUP" + i + ",company,Holding",
                                        "BANK" + i + ",bank,",
                                        "CO" + i + ",company," + (i < 20 ? "" : "Holding"))))
                    .toArray(String[]::new));
    BigDecimal cash = BigDecimal.valueOf(1_000_000);
    for (String holding : holdings.isEmpty() ? new String[0] : holdings.split(" +")) {
      String code = holding.substring(0, holding.indexOf(':'));
      BigDecimal amount = new BigDecimal(holding.substring(holding.indexOf(':') + 1));
      cash = cash.subtract(amount);
      if (code.contains(".")) {
        folder.share(day, code, 1).hold(code, amount);
      } else {
        String row = row(code.replaceAll("\\d", ""), code.replaceAll("\\D", ""));
        folder
            .add(
                "instruments/all.csv",
                "id,kind,issuer,currency,listed,start,maturity,rate_pct,coupon_type,exchange,underlying",
                code + "," + row)
            .override("F", code, row.matches("(fund|foreign-|metal).*") ? 1 : 100)
            .hold(code, amount);
      }
    }
    return folder.balance("cash", "TRY", cash);
  }

  private static String row(String letters, String number) {
    String debt = ",,,2026-09-01,,zero,,";
    String deal = ",2026-06-01,2026-07-01,40,,,";
    return switch (letters) {
      case "BILL" -> "bond,Hazine,TRY" + debt;
      case "TCMB" -> "bond,TCMB,TRY" + debt;
      case "SUKUK" -> "lease-certificate,Hazine,TRY" + debt;
      case "CP" -> "bond,CO" + number + ",TRY" + debt;
      case "NAMELESS" -> "bond,,TRY" + debt;
      case "LEASE" -> "lease-certificate,CO" + number + ",TRY" + debt;
      case "COVERED" -> "covered-bond,BANK" + number + ",TRY" + debt;
      case "UST" -> "eurobond,ABD,USD" + debt;
      case "ABROAD" -> "eurobond,ACME,USD" + debt;
      case "EURO" -> "eurobond,Hazine,USD" + debt;
      case "DEP" -> "deposit,BANK" + number + ",TRY," + deal;
      case "GOLDDEP" -> "deposit,BANK" + number + ",XAU," + deal;
      case "TPP" -> "money-market,,TRY," + deal;
      case "OTC" -> "repo,BANK" + number + ",TRY,false" + deal;
      case "REPO" -> "repo,,TRY,true" + deal;
      case "VAAD" -> "promise,BANK" + number + ",TRY," + deal;
      case "NOTE" -> "structured-note,BANK" + number + ",TRY,false,,,,,,";
      case "LPN" -> "loan-participation-note,BANK" + number + ",TRY,false,,,,,,";
      case "FON" -> "fund,,TRY,,,,,,,";
      case "STOCK" -> "foreign-share,,USD,,,,,,XNYS,";
      case "FETF" -> "foreign-etf,,USD,,,,,,XNYS,";
      case "GOLD" -> "metal,,TRY,,,,,,,XAU";
      default -> throw new IllegalArgumentException(letters);
    };
  }

  static List<LimitReport.Row> rows(TestDataFolder folder, String rule) {
    DayValuation valued = folder.run();
    assertThat(valued.limits()).as("%s", valued.findings()).containsKey("F");
    return valued.limits().get("F").rows().stream()
        .filter(row -> row.rule().label().equals(rule))
        .toList();
  }
}
