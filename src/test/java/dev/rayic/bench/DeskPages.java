package dev.rayic.bench;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Times the desk's pages over loopback, from the request to the last byte. */
final class DeskPages {
  private static final int ROUNDS = 9;

  private DeskPages() {}

  /** The data and the home are in the folder, as {@link CliDriver} has them. */
  static void time(CliDriver cli) throws Exception {
    RunningDesk.addAccounts(cli);
    try (RunningDesk desk = new RunningDesk(cli)) {
      DeskClient approver = desk.as("approver");
      for (String page :
          List.of(
              "/?",
              "/?q=fon+12&",
              "/files?",
              "/run?",
              "/fund?fund=F%d&",
              "/history?",
              "/history?fund=F%d&")) {
        List<Long> millis = new ArrayList<>();
        for (int round = 0; round <= ROUNDS; round++) {
          long start = System.nanoTime();
          approver.page(page.formatted(round * 250) + "date=" + MadeUpMarket.DAY);
          millis.add((System.nanoTime() - start) / 1_000_000);
        }
        List<Long> later = millis.stream().skip(1).sorted().toList();
        System.out.printf(
            Locale.ROOT,
            "%-24s %5d ms (at most %d; the first time %d)%n",
            page,
            later.get(ROUNDS / 2),
            later.get(ROUNDS - 1),
            millis.get(0));
      }
    }
  }
}
