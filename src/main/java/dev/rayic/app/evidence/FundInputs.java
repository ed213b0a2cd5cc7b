package dev.rayic.app.evidence;

import dev.rayic.batch.DayInputs;
import dev.rayic.batch.MarketFolder;
import dev.rayic.batch.RunRequest;
import dev.rayic.core.Edition;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.PartyNames;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Book;
import dev.rayic.fund.Fund;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.Config;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Instruments;
import dev.rayic.instrument.Share;
import dev.rayic.ledger.Held;
import dev.rayic.ledger.Movements;
import dev.rayic.nav.Difference;
import dev.rayic.nav.FundResult;
import dev.rayic.pricer.ArchivedBooks;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.pricer.FundBook;
import dev.rayic.pricer.FundPricer;
import dev.rayic.pricer.Waivers;
import dev.rayic.revision.PriceHistory;
import dev.rayic.revision.RunRecord;
import dev.rayic.settings.AppSettings;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What valuing one fund again from a run's archived inputs shows of the inputs that it needs.
 *
 * @param funds those of funds.yml, by key; none if the set-up cannot be read
 * @param held the keys of its instruments, and of what they are written on, in each spelling
 * @param sharedFaults where the books have faults that name no fund; empty if that cannot be told
 * @param agrees whether it came to the stored figures, so that the market files were asked all that
 *     the price needs
 */
record FundInputs(
    Settings input,
    Map<String, Fund> funds,
    Set<String> held,
    Set<String> issuers,
    Optional<Set<Origin>> sharedFaults,
    List<WatchedFile> market,
    boolean agrees) {

  static FundInputs of(
      Inputs inputs,
      PriceHistory prices,
      long runId,
      FundResult stored,
      Function<String, Optional<FundResult>> ownFund) {
    RunRecord run = prices.run(runId);
    Edition edition = Edition.of(run.programVersion());
    Set<String> held = new HashSet<>();
    Set<String> issuers = new HashSet<>();
    stored.lines().forEach(line -> note(line.price().identity(), held, issuers));
    try {
      StaticData data = AppSettings.load(inputs, edition);
      List<WatchedFile> market = watch(inputs, data.input());
      DayInputs day = new DayInputs(data, asRun(run));
      FundPricer pricer =
          day.pricer(
              market,
              new ArchivedBooks(prices, runId, data.funds(), run.date()),
              EarlierDays.NONE,
              Waivers.NONE);
      FundBook source = day.take(Names.key(stored.fund()), 1);
      List<String> booked =
          Stream.of(
                  Stream.ofNullable(source.book()).flatMap(Book::instruments),
                  pricer.bookkeeping().mayHold(source.key()),
                  closed(prices, runId, source.key()))
              .flatMap(keys -> keys)
              .distinct()
              .toList();
      Set<String> seen = new HashSet<>();
      booked.forEach(key -> note(key, pricer.day().instruments(), seen, held, issuers));
      FundResult again =
          pricer.valueAlone(
              source, booked.stream().flatMap(key -> ownFund.apply(key).stream()).toList());
      return new FundInputs(
          data.input(),
          data.funds(),
          held,
          issuers,
          Optional.of(day.sharedFaults().stream().map(Finding::origin).collect(Collectors.toSet())),
          market,
          stored.isBlocked() || Difference.between(stored, again).isNone());
    } catch (SetupException | Refusal partOfItIsLost) {
      Settings input = AppSettings.read(inputs).section(Config.INPUT).with(edition.asSettings());
      return new FundInputs(
          input, Map.of(), held, issuers, Optional.empty(), watch(inputs, input), false);
    }
  }

  /** The day's postings rest on the terms and the corporate actions of what is gone too. */
  private static Stream<String> closed(PriceHistory prices, long runId, String fund) {
    return prices.section(runId, fund, Movements.class).stream()
        .flatMap(day -> day.closed().stream())
        .map(Held::instrument);
  }

  private static RunRequest asRun(RunRecord run) {
    return new RunRequest(
        run.date(),
        Set.of(),
        run.halfDay(),
        "",
        run.allowedMissing(),
        Set.of(),
        RunRequest.Trigger.USER);
  }

  private static List<WatchedFile> watch(Inputs inputs, Settings input) {
    return MarketFolder.parseAll(inputs, input).stream().map(WatchedFile::new).toList();
  }

  private static void note(
      String key,
      Instruments instruments,
      Set<String> seen,
      Set<String> held,
      Set<String> issuers) {
    if (!key.isEmpty() && seen.add(key)) {
      held.addAll(Share.spellings(key));
      Share.spellings(key).stream()
          .map(instruments.rows()::get)
          .filter(Objects::nonNull)
          .forEach(
              instrument -> {
                note(instrument.identity(), held, issuers);
                note(instrument.underlying(), instruments, seen, held, issuers);
              });
    }
  }

  private static void note(Identity identity, Set<String> held, Set<String> issuers) {
    held.addAll(Share.spellings(identity.key()));
    if (!identity.isin().isEmpty()) {
      held.add(identity.isin());
    }
    Collections.addAll(issuers, identity.issuer(), PartyNames.withoutShareSuffix(identity.id()));
  }

  boolean isCarried(String key, LocalDate date) {
    Fund fund = funds.get(key);
    return fund != null && fund.isCarriedOn(date);
  }
}
