package dev.rayic.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;

/**
 * Prices simulated funds with right books, and copies of them with one slip on one day, and counts
 * what the checks say.
 */
public final class SlipSimulation {
  /**
   * Slips that are large enough to count, those that raised an alarm, and those whose cause was
   * named.
   */
  public record Count(int made, int caught, int named) {
    public Count plus(Count other) {
      return new Count(made + other.made, caught + other.caught, named + other.named);
    }
  }

  /** {@code misses} and {@code falseAlarms} describe each, for a failing test to show. */
  public record Score(
      Map<String, Count> byKind, int rightDays, List<String> falseAlarms, List<String> misses) {
    public Count all() {
      return byKind.values().stream().reduce(new Count(0, 0, 0), Count::plus);
    }
  }

  private record Made(String fund, LocalDate day, Slip slip, String instrument, double bp) {}

  /**
   * These ask for a look on a day with right books too, and rightly: they are no alarm about the
   * books.
   */
  private static final Set<String> NO_ALARM = Set.of("CORPORATE_ACTION");

  private final Map<String, StringBuilder> files = new TreeMap<>();
  private final List<String> right = new ArrayList<>();
  private final List<Made> made = new ArrayList<>();

  private SlipSimulation() {}

  /**
   * Each fund gets {@code slipsOfAKind} tries at each kind of slip, on days that offer a chance of
   * it.
   */
  public static Score run(Path folder, long seed, int fundsOfAStyle, int slipsOfAKind)
      throws IOException {
    SlipSimulation simulation = new SlipSimulation();
    Random random = new Random(seed);
    SimulatedMarket market = new SimulatedMarket(random);
    simulation.start(market);
    for (Ledger.Style style : Ledger.Style.values()) {
      for (int i = 0; i < fundsOfAStyle; i++) {
        simulation.addFund(style, market, slipsOfAKind, random);
      }
    }
    CliDriver cli = new CliDriver(folder);
    for (Map.Entry<String, StringBuilder> file : simulation.files.entrySet()) {
      Path path = cli.data().resolve(file.getKey());
      Files.createDirectories(path.getParent());
      Files.writeString(path, file.getValue());
    }
    List<LocalDate> days = SimulatedMarket.DAYS.subList(0, SimulatedMarket.DAYS.size() - 1);
    price(cli, days.subList(0, SimulatedMarket.EDITED_ON));
    Files.writeString(
        cli.data().resolve("instruments/edited.csv"), SimulatedMarket.editedBond(5.3));
    price(cli, days.subList(SimulatedMarket.EDITED_ON, days.size()));
    return simulation.score(cli, days);
  }

  private static void price(CliDriver cli, List<LocalDate> days) {
    String from = days.get(0).toString();
    String to = days.get(days.size() - 1).toString();
    CliDriver.Ended ended = cli.run("run", "--from", from, "--to", to, "--reports", "csv");
    assertThat(ended.code()).as(ended.err()).isLessThan(2);
  }

  private void append(String path, String line) {
    files.computeIfAbsent(path, any -> new StringBuilder()).append(line).append('\n');
  }

  private void start(SimulatedMarket market) {
    market.writeTo(this::append);
    append(
        "market/viopms_20260309.csv",
        "SOZLESME KODU;SOZLESME BUYUKLUGU;PARA BIRIMI;VADE TARIHI;SOZLESME TURU\n"
            + SimulatedMarket.FUTURE
            + ";10;TRY;2026-12-31;Future");
    append("funds.yml", "funds:");
    for (LocalDate day : SimulatedMarket.DAYS) {
      Map.of(
              "positions",
              "instrument,quantity,trade_date,trade_price,date,kind,start,maturity,rate_pct",
              "balances",
              "type,currency,description,amount",
              "units",
              "units",
              "pending",
              "instrument,quantity,trade_date,value_date,amount")
          .forEach(
              (name, header) -> append("books/" + day + "/" + name + ".csv", "fund," + header));
    }
  }

  private String declare(String prefix, DayBooks books) {
    String code = prefix + (right.size() + made.size());
    String rules = books.statesPractice ? ", rules: {futures-result-in-books: false}" : "";
    append(
        "funds.yml", "  " + code + ": {fees: {management-pct: " + books.feePct + "}" + rules + "}");
    return code;
  }

  private void addFund(
      Ledger.Style style, SimulatedMarket market, int slipsOfAKind, Random random) {
    List<DayBooks> days = Ledger.keep(market, style, random);
    String code = declare("RIGHT", days.get(0));
    right.add(code);
    for (DayBooks books : days) {
      books.statedTotal = books.quantities();
      books.writeTo(code, this::append);
    }
    for (Slip slip : Slip.values()) {
      List<DayBooks> shuffled = new ArrayList<>(days.subList(1, days.size()));
      Collections.shuffle(shuffled, random);
      int left = slipsOfAKind;
      for (DayBooks books : shuffled) {
        DayBooks wrong = books.copy();
        Optional<String> instrument =
            left > 0 ? slip.make(books, wrong, market, random) : Optional.empty();
        if (instrument.isPresent()) {
          left--;
          double bp =
              (wrong.value(market) / wrong.units / (books.value(market) / books.units) - 1)
                  * 10_000;
          if (slip.alwaysCounts()
              || Math.abs(bp) >= (style == Ledger.Style.MONEY_MARKET ? 5 : 25)) {
            String twin = declare("SLIP", wrong);
            made.add(
                new Made(twin, SimulatedMarket.DAYS.get(books.day), slip, instrument.get(), bp));
            DayBooks before = days.get(books.day - 1).copy();
            wrong.theDayBefore.accept(before);
            before.writeTo(twin, this::append);
            wrong.writeTo(twin, this::append);
          }
        }
      }
    }
  }

  private Score score(CliDriver cli, List<LocalDate> days) throws IOException {
    Map<String, String> alarms = new TreeMap<>();
    for (LocalDate day : days) {
      for (Map<String, String> row : cli.rows(day.toString(), "findings")) {
        if (!row.get("severity").equals("INFO") && !NO_ALARM.contains(row.get("code"))) {
          alarms.merge(
              row.get("fund") + " " + day, row.get("message"), (one, other) -> one + " " + other);
        }
      }
    }
    Map<String, Count> byKind = new LinkedHashMap<>();
    List<String> misses = new ArrayList<>();
    for (Made each : made) {
      String said = alarms.getOrDefault(each.fund() + " " + each.day(), "");
      boolean named = each.slip().isNamedBy(said, each.instrument());
      byKind.merge(
          each.slip().name(), new Count(1, said.isEmpty() ? 0 : 1, named ? 1 : 0), Count::plus);
      if (!named) {
        misses.add(each + ": " + said);
      }
    }
    return new Score(
        byKind,
        right.size() * days.size(),
        alarms.entrySet().stream()
            .filter(alarm -> alarm.getKey().startsWith("RIGHT"))
            .map(Object::toString)
            .toList(),
        misses);
  }
}
