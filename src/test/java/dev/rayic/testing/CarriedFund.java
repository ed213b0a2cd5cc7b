package dev.rayic.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.fund.Books;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.ledger.Account;
import dev.rayic.ledger.AverageCost;
import dev.rayic.ledger.ClosingBooks;
import dev.rayic.ledger.Movements;
import dev.rayic.ledger.OwnInstruments;
import dev.rayic.nav.Priced;
import dev.rayic.nav.Totals;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.pricer.PricedFund;
import dev.rayic.report.Language;
import dev.rayic.report.xlsx.BooksWorkbook;
import dev.rayic.revision.FundHistory;
import dev.rayic.settings.AppSettings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Fund F taken from day to day with no database. Every day checks that opening plus postings is
 * closing.
 */
public final class CarriedFund {

  private final StoredInMemory stored = new StoredInMemory();
  private final List<TestDataFolder> runs = new ArrayList<>();
  private TestDataFolder folder;
  private LocalDate priceDate;
  private PricedFund priced;
  private ClosingBooks lastBooks;

  /** Prices the first day. Its funds.yml says whether the fund is carried from it. */
  public CarriedFund(TestDataFolder first) {
    price(first);
  }

  /** Prices the next business day, whose folder starts with an empty journal. */
  public CarriedFund next(Consumer<TestDataFolder> day) {
    TestDataFolder next = folder.carriedTo(priceDate);
    day.accept(next);
    price(next);
    return this;
  }

  private void price(TestDataFolder day) {
    StaticData data = AppSettings.load(day);
    folder = day;
    priceDate = data.calendar().next(day.date());
    priced =
        day.examineAfter(
            data,
            new EarlierDays(
                FundHistory.ofFewFunds(stored),
                EarlierDays.NONE.termsOfRun(),
                run -> suppliedTo(runs.get((int) run - 1))));
    runs.add(day);
    stored.add(day.date(), priceDate, priced);
    if (lastBooks != null && section(Movements.class).map(Movements::from).isPresent()) {
      assertPostingsAddUp();
    }
    lastBooks = section(ClosingBooks.class).orElse(null);
  }

  private static Books suppliedTo(TestDataFolder day) {
    return BooksReader.read(day, AppSettings.load(day), day.date(), unused -> {});
  }

  private void assertPostingsAddUp() {
    Map<Account, BigDecimal> figures = lastBooks.figures();
    movements()
        .opening()
        .forEach(
            opening ->
                assertThat(opening.value())
                    .as("opening of %s", opening.account())
                    .isEqualByComparingTo(
                        figures.getOrDefault(opening.account(), BigDecimal.ZERO)));
    movements().entries().stream()
        .flatMap(entry -> entry.postings().stream())
        .filter(posting -> posting.account().type().isInBooks())
        .forEach(posting -> figures.merge(posting.account(), posting.change(), BigDecimal::add));
    assertThat(plain(figures)).isEqualTo(plain(books().figures()));
  }

  private static Map<Account, String> plain(Map<Account, BigDecimal> figures) {
    return figures.entrySet().stream()
        .filter(figure -> figure.getValue().signum() != 0)
        .collect(
            Collectors.toMap(
                Map.Entry::getKey,
                figure -> figure.getValue().stripTrailingZeros().toPlainString()));
  }

  /** Of the last day. */
  public TestDataFolder folder() {
    return folder;
  }

  public StoredInMemory stored() {
    return stored;
  }

  public FundResultView result() {
    return new FundResultView(priced.result());
  }

  public ClosingBooks books() {
    return section(ClosingBooks.class).orElseThrow(() -> new AssertionError(priced.findings()));
  }

  public Movements movements() {
    return section(Movements.class).orElseThrow(() -> new AssertionError(priced.findings()));
  }

  public <T extends Record> Optional<T> section(Class<T> type) {
    return priced.section(type);
  }

  public BigDecimal figure(Account account) {
    return books().figures().getOrDefault(account, BigDecimal.ZERO);
  }

  public BigDecimal cash() {
    return figure(Account.cash("TRY"));
  }

  /** What has settled. */
  public BigDecimal quantity(String instrument) {
    return figure(Account.holding(instrument));
  }

  public BigDecimal owes(String account) {
    return figure(new Account(Account.Type.PAYABLE, account, "TRY")).negate();
  }

  public AverageCost cost(String instrument) {
    return books().holdings().stream()
        .filter(held -> held.instrument().equals(instrument))
        .findFirst()
        .orElseThrow()
        .cost();
  }

  /** Those with a code, as the user reads them, with their places. */
  public List<String> said(Code code) {
    return priced.findings().stream()
        .filter(finding -> finding.code() == code)
        .map(finding -> finding.placed().toString())
        .toList();
  }

  public Priced priced() {
    return priced.result().priced().orElseThrow(() -> new AssertionError(priced.findings()));
  }

  /** The last day's closing books. */
  public byte[] workbook(Language language) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      BooksWorkbook.write(
          out,
          Stream.of(
              new BooksWorkbook.FundBooks(
                  priced(), books(), section(OwnInstruments.class).orElse(OwnInstruments.NONE))),
          language);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** If the last day has a price, its workbook must give the same one as supplied books. */
  public CarriedFund assertWorkbookGivesItsPrice() {
    if (priced.result() instanceof Priced carried) {
      String settings =
          new String(folder.read("funds.yml"), UTF_8).replaceAll("carried-from: [-0-9]+,? ?", "");
      Totals supplied =
          folder
              .on(folder.date().toString())
              .workbook("books.xlsx", workbook(Language.TR))
              .file("funds.yml", settings)
              .price()
              .totals();
      assertThat(supplied)
          .as("the workbook of %s", folder.date())
          .usingRecursiveComparison()
          .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
          .isEqualTo(carried.totals());
    }
    return this;
  }
}
