package dev.rayic.ingest.books;

import dev.rayic.core.Correction;
import dev.rayic.core.Finding;
import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Book;
import dev.rayic.fund.Books;
import dev.rayic.fund.Fund;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.ingest.table.Sheet;
import dev.rayic.instrument.Instruments;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A day's books while they are being read. */
final class DayBooks {
  private final StaticData data;
  private final LocalDate date;
  private final Consumer<Finding> noted;
  private final Map<String, Book.Builder> byFund = new HashMap<>();
  private final Book.Builder forAll = new Book.Builder();
  private final List<Books.Unheld> unheld = new ArrayList<>();
  private final Supplier<Map<String, Fund>> funds = Lazy.of(this::listedFunds);
  private final Supplier<Set<String>> carried = Lazy.of(this::carriedFunds);

  private final ExampleRows examples = new ExampleRows(this::nameOf);

  DayBooks(StaticData data, LocalDate date, Consumer<Finding> noted) {
    this.data = data;
    this.date = date;
    this.noted = noted;
  }

  /** The books are read even if funds.yml is wrong, so that the faults of both show at once. */
  private Map<String, Fund> listedFunds() {
    try {
      return data.funds();
    } catch (SetupException toldElsewhere) {
      return Map.of();
    }
  }

  private Set<String> carriedFunds() {
    return funds.get().entrySet().stream()
        .filter(fund -> fund.getValue().isCarriedOn(date))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }

  /** The keys of the funds whose books of the day the ledger makes. */
  Set<String> carried() {
    return carried.get();
  }

  /**
   * Reads a cell that only a ledger needs. A fault in it holds back only a fund that opens today.
   */
  <T> @Nullable T forTheLedger(String fund, Supplier<@Nullable T> cell) {
    try {
      return cell.get();
    } catch (Refusal fault) {
      Fund listed = funds.get().get(fund);
      if (listed != null && listed.opensOn(date)) {
        throw fault;
      }
      return null;
    }
  }

  /**
   * Tells of a decision on something that no supplied position is in. A carried fund may hold it
   * all the same.
   */
  void tellUnheld(String fund, String instrument, Finding warning) {
    if (fund.isEmpty() ? carried().isEmpty() : !carried().contains(fund)) {
      tell(fund, warning);
    } else {
      unheld.add(new Books.Unheld(fund, instrument, warning));
    }
  }

  private String nameOf(String fund) {
    Fund listed = funds.get().get(fund);
    return listed == null ? "" : listed.name();
  }

  ExampleRows examples() {
    return examples;
  }

  List<Books.Unheld> unheld() {
    return unheld;
  }

  /** The earlier file enters no figure, so it is read past the archive. */
  boolean isCopyOfTheDayBefore(Sheet sheet) {
    Inputs files = data.inputs();
    String folder = BooksReader.folder(previous());
    String earlier = folder + Inputs.nameOf(sheet.file());
    try {
      return files.list(folder).contains(earlier) && sheet.isOfFile(files.read(earlier));
    } catch (Refusal unreadable) {
      return false;
    }
  }

  LocalDate previous() {
    return data.calendar().previous(date);
  }

  LocalDate date() {
    return date;
  }

  Settings input() {
    return data.input();
  }

  /** False only in a replay of a revision from before the books were read as they are kept. */
  boolean asKept() {
    return data.edition().has(Correction.BOOKS_AS_KEPT);
  }

  /** False only in a replay of a revision from before sides, units and own values were read. */
  boolean asMeant() {
    return data.edition().has(Correction.BOOKS_AS_MEANT);
  }

  LocalDate priceDate() {
    return data.calendar().next(date);
  }

  Instruments instruments() {
    return data.instruments();
  }

  /** The keys of funds.yml. */
  Set<String> funds() {
    return funds.get().keySet();
  }

  boolean isKnownCode(String written) {
    String key =
        Names.key(data.input().get(InputMappings.VALUES).getOrDefault(Names.key(written), written));
    return funds().contains(key) || instruments().defines(key);
  }

  Map<String, Book.Builder> byFund() {
    return byFund;
  }

  /** An empty key gives what concerns all funds. */
  Book.Builder book(String fund) {
    Book.Builder known = byFund.get(fund);
    return known != null
        ? known
        : fund.isEmpty() ? forAll : byFund.computeIfAbsent(fund, any -> new Book.Builder());
  }

  /**
   * A finding of one fund, or with an empty key of no fund alone. Such an error blocks them all.
   */
  void tell(String fund, Finding finding) {
    if (fund.isEmpty() && !finding.blocks()) {
      noted.accept(finding);
    } else {
      book(fund).faults.add(finding);
    }
  }
}
