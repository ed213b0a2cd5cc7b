package dev.rayic.web;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A desk that needs approval, on a day of which nothing has been run. The funds F and G each have
 * 1,000 units and 1,000 lira, and F has 100 shares at 10 too.
 */
abstract class TwoFundDesk {
  static final String DAY = "2026-05-22";
  static final String ON = "?date=" + DAY;
  static final String FUND = "/fund" + ON + "&fund=F";

  CliDriver cli;
  RunningDesk desk;
  DeskClient approver;
  DeskClient preparer;

  @BeforeEach
  void serve(@TempDir Path folder) throws Exception {
    cli =
        new CliDriver(folder)
            .at(Clock.systemUTC())
            .configured("approval: {required: true}")
            .with(
                new TestDataFolder(DAY)
                    .usualRates()
                    .file("funds.yml", "funds:", "  F: {name: '<b>Fon</b>'}", "  G: {}")
                    .book("balances", balances(1000).split("\n"))
                    .book("units", "fund,units", "F,1000", "G,1000")
                    .share(DAY, "HISSE.E", 10)
                    .hold("HISSE.E", 100));
    RunningDesk.addAccounts(cli);
    desk = new RunningDesk(cli);
    approver = desk.as("approver");
    preparer = desk.as("preparer");
  }

  @AfterEach
  void stop() {
    desk.close();
  }

  /** The file, with this much cash in F. */
  static String balances(int cash) {
    return "fund,type,currency,amount\nF,cash,TRY," + cash + "\nG,cash,TRY,1000\n";
  }

  /** Decides on F from a page that may be old. */
  static String decide(DeskClient who, String route, String page, String comment) throws Exception {
    return decide(who, route, DAY, page, comment);
  }

  static String decide(DeskClient who, String route, String day, String page, String comment)
      throws Exception {
    return who.follow(
        who.post(
            route + "?date=" + day,
            "fund",
            "F",
            "revision",
            DeskClient.field(page, "revision"),
            "seen",
            DeskClient.field(page, "seen"),
            "comment",
            comment));
  }

  static String boardPrice(DeskClient who, String instrument, String price) throws Exception {
    return who.follow(
        who.post(
            "/fund/price" + ON,
            "fund",
            "F",
            "instrument",
            instrument,
            "price",
            price,
            "reason",
            "=board"));
  }

  List<String> released() throws Exception {
    return cli.rows(DAY, "released").stream().map(row -> String.valueOf(row.get("fund"))).toList();
  }
}
