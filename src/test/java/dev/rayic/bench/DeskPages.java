package dev.rayic.bench;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Times the desk's pages over loopback, from the request to the last byte. */
final class DeskPages {
  private static final int ROUNDS = 9;

  /** Each round asks for another fund, and for a bond that it holds. */
  private static final List<String> PAGES =
      List.of(
          "/?",
          "/?q=fon+12&",
          "/files?",
          "/run?",
          "/journal?",
          "/fund?fund=FUND&",
          "/fund/sources?fund=FUND&instrument=BOND&",
          "/fund/sources?fund=FUND&part=BALANCES&",
          "/history?",
          "/history?fund=FUND&",
          "/history/periods?",
          "/corrections?",
          "/setup?",
          "/setup?q=fon+12&",
          "/setup/fund?fund=FUND&",
          "/setup/instruments?",
          "/setup/row?table=instruments&id=BOND&",
          "/setup/issuers?",
          "/setup/provisions?",
          "/setup/overrides?",
          "/setup/meanings?",
          "/accounts?");

  private DeskPages() {}

  /** {@code supplied} is a data folder whose books say what each fund holds. */
  static void time(CliDriver cli, Path supplied) throws Exception {
    Map<String, String> bonds = aBondOfEachFund(supplied);
    RunningDesk.addAccounts(cli);
    try (RunningDesk desk = new RunningDesk(cli)) {
      DeskClient approver = desk.as("approver");
      for (String page : PAGES) {
        List<Long> millis = new ArrayList<>();
        for (int round = 0; round <= ROUNDS; round++) {
          String fund = "F" + round * 250;
          String route = page.replace("FUND", fund).replace("BOND", bonds.get(fund));
          long start = System.nanoTime();
          approver.page(route + "date=" + MadeUpMarket.DAY);
          millis.add((System.nanoTime() - start) / 1_000_000);
        }
        List<Long> later = millis.stream().skip(1).sorted().toList();
        System.out.printf(
            Locale.ROOT,
            "%-42s %5d ms (at most %d; the first time %d)%n",
            page,
            later.get(ROUNDS / 2),
            later.get(ROUNDS - 1),
            millis.get(0));
      }
    }
  }

  private static Map<String, String> aBondOfEachFund(Path data) throws IOException {
    try (Stream<String> rows =
        Files.lines(data.resolve("books/" + MadeUpMarket.DAY + "/positions.csv"))) {
      return rows.map(row -> row.split(",", -1))
          .filter(row -> row[1].startsWith("B"))
          .collect(Collectors.toMap(row -> row[0], row -> row[1], (first, later) -> first));
    }
  }
}
