package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;

import dev.rayic.batch.CachedMarketFile;
import dev.rayic.core.Names;
import dev.rayic.core.Severity;
import dev.rayic.core.Text;
import dev.rayic.fund.Books;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.file.Folders;
import dev.rayic.instrument.Instruments;
import dev.rayic.market.FileSummary;
import dev.rayic.market.Source;
import dev.rayic.market.observation.FundPrice;
import dev.rayic.market.observation.ListedDebt;
import dev.rayic.market.observation.RepoRate;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.market.observation.ViopContract;
import dev.rayic.report.Labels;
import java.time.LocalDate;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every file that a run of a day may read.
 *
 * @param market those with rows of the day, or with a fault that concerns it
 * @param otherMarket the rest, the latest to arrive first
 * @param standing the funds, the instruments and the tables beside them
 */
public record FileListing(
    List<InputFile> books,
    List<InputFile> market,
    List<InputFile> otherMarket,
    List<InputFile> standing) {
  private static final Map<Class<?>, Text> TOPICS =
      Map.of(
          ViopContract.class, text("app.input-contract-list"),
          ListedDebt.class, text("app.input-securities-list"),
          FundPrice.class, text("app.input-fund-prices"),
          SeriesPoint.class, text("app.input-series"),
          RepoRate.class, text("app.input-repo-rates"));

  private static final Map<String, Text> TABLES =
      Map.of(
          "coupons",
          text("app.input-coupons"),
          "meanings",
          text("terms.meanings"),
          "issuers",
          text("app.input-issuers"),
          "provisions",
          text("app.input-provisions"),
          "overrides",
          text("app.input-standing-prices"),
          "expenses",
          text("app.input-expenses"),
          "actions",
          text("web.corporate-actions"));

  public Optional<InputFile> find(String path) {
    return Stream.of(books, market, otherMarket, standing)
        .flatMap(List::stream)
        .filter(file -> file.path().equals(path))
        .findFirst();
  }

  /** Describes the files for one day. */
  record Maker(Folders folders, LocalDate date) {
    FileListing of(Books books, List<CachedMarketFile> market, Instruments instruments, int funds) {
      Map<Boolean, List<CachedMarketFile>> ofDay =
          market.stream()
              .collect(Collectors.partitioningBy(file -> concernsTheDay(file.summary())));
      return new FileListing(
          folders.walk(BooksReader.folder(date)).stream()
              .map(path -> file(path, tablesOf(books, path), Set.of(date)))
              .toList(),
          ofDay.getOrDefault(true, List.of()).stream().map(this::marketFile).toList(),
          ofDay.getOrDefault(false, List.of()).stream()
              .map(this::marketFile)
              .sorted(Comparator.comparing(InputFile::changed).reversed())
              .toList(),
          standing(instruments, funds));
    }

    private InputFile file(String path, List<Text> readAs, Collection<LocalDate> days) {
      return new InputFile(path, readAs, new TreeSet<>(days), folders.stamp(path).changed());
    }

    private static List<Text> tablesOf(Books books, String path) {
      return books.readAs().entrySet().stream()
          .filter(table -> (table.getKey() + "!").startsWith(path + "!"))
          .map(
              table ->
                  table.getKey().equals(path)
                      ? table.getValue()
                      : text(
                          "{0}: {1}",
                          table.getKey().substring(path.length() + 1), table.getValue()))
          .toList();
    }

    private boolean concernsTheDay(FileSummary file) {
      return file.coverage().values().stream().anyMatch(days -> days.containsKey(date))
          || (!file.isAfter(date)
              && file.findings().stream().anyMatch(fault -> fault.severity() != Severity.INFO));
    }

    private InputFile marketFile(CachedMarketFile file) {
      Map<Text, Integer> rows = new TreeMap<>(Comparator.comparing(Text::id).reversed());
      Set<LocalDate> days = new HashSet<>();
      file.summary()
          .coverage()
          .forEach(
              (topic, byDay) -> {
                Text name =
                    Source.of(topic)
                        .map(Labels::of)
                        .orElse(TOPICS.getOrDefault(topic, text("app.other-market-data")));
                byDay.values().forEach(count -> rows.merge(name, count, Integer::sum));
                days.addAll(byDay.keySet());
              });
      return file(
          file.name(),
          rows.entrySet().stream()
              .map(topic -> text("app.input-row-count", topic.getKey(), topic.getValue()))
              .toList(),
          days);
    }

    private List<InputFile> standing(Instruments instruments, int funds) {
      Map<String, Long> rows =
          instruments.rows().values().stream()
              .collect(
                  Collectors.groupingBy(
                      row -> row.identity().origin().file(), Collectors.counting()));
      return new DataFiles(folders, date)
          .standing().stream()
              .map(path -> file(path, standingAs(path, rows, funds).stream().toList(), Set.of()))
              .toList();
    }

    private static Optional<Text> standingAs(
        String path, Map<String, Long> instruments, int funds) {
      if (DataFiles.isFunds(path)) {
        return Optional.of(text("app.input-funds", funds));
      }
      if (path.contains("/")) {
        long count =
            instruments.entrySet().stream()
                .filter(sheet -> (sheet.getKey() + "!").startsWith(path + "!"))
                .mapToLong(Map.Entry::getValue)
                .sum();
        return Optional.of(text("app.input-instruments", count));
      }
      return Optional.ofNullable(TABLES.get(Names.fold(path.replaceAll("^desk-|\\.\\w+$", ""))));
    }
  }
}
