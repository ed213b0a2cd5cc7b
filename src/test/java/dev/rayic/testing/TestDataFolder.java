package dev.rayic.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.app.pricing.CheckTrades;
import dev.rayic.app.pricing.DayValuation;
import dev.rayic.batch.DayInputs;
import dev.rayic.batch.MarketFolder;
import dev.rayic.batch.RunRequest;
import dev.rayic.check.EarlierTerms;
import dev.rayic.core.Code;
import dev.rayic.core.Edition;
import dev.rayic.core.Settings;
import dev.rayic.fund.Trade;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.instrument.Instruments;
import dev.rayic.market.MarketData;
import dev.rayic.market.Source;
import dev.rayic.nav.Priced;
import dev.rayic.pricer.EarlierDays;
import dev.rayic.pricer.FundPricer;
import dev.rayic.pricer.PricedFund;
import dev.rayic.pricer.Waivers;
import dev.rayic.revision.FundHistory;
import dev.rayic.settings.AppSettings;
import dev.rayic.valuation.Day;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A data folder in memory, with one fund F of 1,000 units unless a test says otherwise. It is
 * priced through the real readers and rules, with no database.
 */
public final class TestDataFolder implements Inputs {
  public static final String EQUITY_HEADER =
      "TARIH;ISLEM  KODU;ONCEKI KAPANIS FIYATI;KAPANIS FIYATI;KAPANIS SEANSI FIYATI;A.O.F;GECICI DURDURMA;OZSERMAYE HALI";
  public static final String DEBT_HEADER =
      "ISLEM TARIHI;ISLEM KODU;VALOR1;VALOR2;PARA BIRIMI;AG.ORT. FIYAT/ORAN/SWAP PUANI;AG. ORT. TAKAS FIYATI";

  private static final List<String> JOURNAL_COLUMNS =
      List.of(
          "fund,event,instrument,quantity,price,amount,costs,currency,value_date,class,investor,account,kind,maturity,rate_pct,issuer,description"
              .split(",", -1));

  private static final Folders SHIPPED = new Folders(Path.of("none"), Path.of("config"), null);

  private final SortedMap<String, byte[]> files = new TreeMap<>();
  private final LocalDate date;
  private final Set<Source> allowedMissing = new HashSet<>();
  private Set<Code> accepted = Set.of(Code.NEGATIVE_TOTAL);
  private boolean halfDay;

  public TestDataFolder(String date) {
    this.date = LocalDate.parse(date);
    fund("");
    book("positions", "fund,instrument,quantity,trade_date,trade_price");
    book("balances", "fund,type,currency,amount", "F,cash,TRY,0");
    book("units", "fund,units,class", "F,1000,");
  }

  /** The same funds, instruments and market, with empty books for another day. */
  public TestDataFolder on(String day) {
    TestDataFolder other = new TestDataFolder(day);
    files.forEach(
        (path, bytes) ->
            other.files.compute(path, (same, own) -> path.startsWith("books/") ? own : bytes));
    return other;
  }

  public TestDataFolder file(String path, String... lines) {
    return file(path, (String.join("\n", lines) + "\n").getBytes(UTF_8));
  }

  public TestDataFolder file(String path, byte[] bytes) {
    files.put(path, bytes);
    return this;
  }

  public TestDataFolder remove(String path) {
    assertThat(files.remove(path)).as(path).isNotNull();
    return this;
  }

  /** Adds rows to a table, writing its header first if it is new. */
  public TestDataFolder add(String path, String header, String... rows) {
    String before = files.containsKey(path) ? new String(files.get(path), UTF_8) : header + "\n";
    return file(
        path,
        (before + Arrays.stream(rows).map(row -> row + "\n").collect(Collectors.joining()))
            .getBytes(UTF_8));
  }

  /** One workbook in place of the three books. */
  public TestDataFolder workbook(String name, byte[] bytes) {
    files.keySet().removeIf(path -> path.startsWith("books/" + date));
    return file("books/" + date + "/" + name, bytes);
  }

  public String bookPath(String name) {
    return "books/" + date + "/" + name + ".csv";
  }

  public TestDataFolder book(String name, String... lines) {
    return file(bookPath(name), lines);
  }

  /** The inside of F's entry in funds.yml, such as {@code rules: {coupon-method: 2}}. */
  public TestDataFolder fund(String settings) {
    return file("funds.yml", "funds:", "  F: {" + settings + "}");
  }

  public TestDataFolder instruments(String... lines) {
    return file("instruments/" + files.size() + ".csv", lines);
  }

  public TestDataFolder hold(String instrument, Object quantity) {
    return add(bookPath("positions"), "", "F," + instrument + "," + quantity + ",,");
  }

  public TestDataFolder boughtToday(String instrument, Object quantity, Object price) {
    return add(
        bookPath("positions"), "", "F," + instrument + "," + quantity + "," + date + "," + price);
  }

  public TestDataFolder balance(String type, String currency, Object amount) {
    return add(bookPath("balances"), "", "F," + type + "," + currency + "," + amount);
  }

  public TestDataFolder override(String fund, String instrument, Object price) {
    return add(
        bookPath("overrides"),
        "fund,instrument,price,reason,decision",
        fund + "," + instrument + "," + price + ",board says so,2025/7");
  }

  /**
   * The cells after the code: previous close;close;closing session;average;suspended;corporate
   * action.
   */
  public TestDataFolder equity(String day, String code, String cells) {
    return add("market/thb-" + day + ".csv", EQUITY_HEADER, day + ";" + code + ";" + cells);
  }

  public TestDataFolder share(String day, String code, Object price) {
    return equity(day, code, price + ";" + price + ";" + price + ";" + price + ";0;");
  }

  public TestDataFolder debtRow(String day, String cells) {
    return add("market/ttb-" + day + ".csv", DEBT_HEADER, day + ";" + cells);
  }

  public TestDataFolder trade(String day, String id, Object price) {
    return debtRow(day, id + "_KESN_T0;" + day + ";;TRY;;" + price);
  }

  /** A debt bulletin that arrived, with no trade of ours. */
  public TestDataFolder quietDebt(String day) {
    return trade(day, "OTHER", 95);
  }

  /** Each rate is code,unit,buying,selling. */
  public TestDataFolder tcmb(String day, String... rates) {
    String currencies =
        Arrays.stream(rates)
            .map(
                rate ->
                    "<Currency CurrencyCode=\"%s\"><Unit>%s</Unit><ForexBuying>%s</ForexBuying><ForexSelling>%s</ForexSelling></Currency>\n"
                        .formatted((Object[]) rate.split(",", -1)))
            .collect(Collectors.joining());
    return file(
        "market/tcmb-" + day + ".xml",
        "<Tarih_Date Tarih=\""
            + LocalDate.parse(day).format(DateTimeFormatter.ofPattern("dd.MM.uuuu"))
            + "\">",
        currencies + "</Tarih_Date>");
  }

  /** USD at 40 and 40.1, EUR at 50 and 50.2. */
  public TestDataFolder usualRates() {
    return tcmb(date.toString(), "USD,1,40,40.1", "EUR,1,50,50.2");
  }

  /** Each row is date,time,security,bid,ask,last,close,vwap,currency. */
  public TestDataFolder quotes(String... rows) {
    return add("market/quotes.csv", "date,time,security,bid,ask,last,close,vwap,currency", rows);
  }

  public TestDataFolder series(Object day, String name, Object value) {
    return add("market/series.csv", "date,series,value", day + "," + name + "," + value);
  }

  /**
   * A VİOP future F_X of 10 units and an option O_X of 100, both to 30 June 2026. Each row is
   * date;code;settlement;previous settlement.
   */
  public TestDataFolder viop(String... rows) {
    return file(
            "market/viopms_20260601.csv",
            "SOZLESME KODU;SOZLESME BUYUKLUGU;PARA BIRIMI;VADE TARIHI;SOZLESME TURU",
            "F_X;10;TRY;2026-06-30;Future",
            "O_X;100;TRY;2026-06-30;Option")
        .add("market/viop.csv", "TARIH;SOZLESME KODU;UZLASMA FIYATI;ONCEKI UZLASMA FIYATI", rows);
  }

  /** A standard gold series in USD/ounce; the value date is DDMM. */
  public TestDataFolder gold(String day, String valueDate, Object average, Object secondAverage) {
    return metalRow(
        day,
        "AU_US_S_995.0_BIM_1K_"
            + valueDate
            + ";KMP ALTIN - STANDART (USD);USD/OZ;"
            + valueDate
            + ";100;"
            + average
            + ";"
            + secondAverage);
  }

  public TestDataFolder metalRow(String day, String cells) {
    return add(
        "market/KMP" + day.replace("-", "") + ".csv",
        "Seriler;Market Segment;Fiyat Birimi;Takas Tarihi;Adet;AOF;AOF-2",
        cells);
  }

  /** The cells after the fund: instrument,quantity,trade_date,value_date,amount. */
  public TestDataFolder pending(String cells) {
    return add(
        bookPath("pending"), "fund,instrument,quantity,trade_date,value_date,amount", "F," + cells);
  }

  public TestDataFolder allowMissing(Source source) {
    allowedMissing.add(source);
    return this;
  }

  public TestDataFolder asHalfDay() {
    halfDay = true;
    return this;
  }

  public DayValuation run(String... funds) {
    return DayValuation.of(AppSettings.load(this), request(funds));
  }

  /** The day as a rule sees it, under the default policy. */
  public Day day() {
    StaticData data = AppSettings.load(this);
    return new Day(
        date,
        data.calendar().next(date),
        halfDay,
        data.calendar(),
        new MarketData(date, MarketFolder.parseAll(this, data.input())),
        data.instruments(),
        data.funds(),
        allowedMissing,
        Edition.LATEST,
        Settings.DEFAULTS);
  }

  public List<PricedFund> beforeAndAfter(List<Trade> trades) {
    StaticData data = AppSettings.load(this);
    DayInputs inputs = new DayInputs(data, request("F"));
    return CheckTrades.beforeAndAfter(inputs, pricer(data, inputs, EarlierDays.NONE), "F", trades);
  }

  private FundPricer pricer(StaticData data, DayInputs inputs, EarlierDays earlier) {
    return inputs.pricer(
        MarketFolder.parseAll(this, data.input()), inputs.carrying(earlier), earlier, Waivers.NONE);
  }

  /** Fund F with its checks and limits, as a run gives them after those days. */
  public PricedFund priceAfter(EarlierDays earlier) {
    PricedFund fund = examineAfter(earlier);
    assertThat(fund.result()).isInstanceOf(Priced.class);
    return fund;
  }

  /** The same, though it may be blocked. */
  public PricedFund examineAfter(EarlierDays earlier) {
    return examineAfter(AppSettings.load(this), earlier);
  }

  PricedFund examineAfter(StaticData data, EarlierDays earlier) {
    List<PricedFund> funds = new ArrayList<>();
    DayInputs inputs = new DayInputs(data, request("F"));
    FundPricer pricer = pricer(data, inputs, earlier);
    inputs.takeEach(
        inputs.order(pricer.bookkeeping(), Set.of()), book -> funds.add(pricer.examine(book)));
    return funds.get(funds.size() - 1);
  }

  public LocalDate date() {
    return date;
  }

  /** The same funds, instruments and market, with only an empty journal for another day. */
  public TestDataFolder carriedTo(LocalDate day) {
    TestDataFolder other = on(day.toString());
    other.files.keySet().removeIf(path -> path.startsWith("books/"));
    return other.journal();
  }

  /**
   * Adds rows of F to the journal, each written like {@code buy X.E quantity=100 price=10}. An
   * underscore in a value is a space, except in an instrument.
   */
  public TestDataFolder journal(String... rows) {
    return add(
        bookPath("journal"),
        String.join(",", JOURNAL_COLUMNS),
        Arrays.stream(rows).map(TestDataFolder::journalRow).toArray(String[]::new));
  }

  private static String journalRow(String row) {
    Map<String, String> cells = new HashMap<>(Map.of("fund", "F"));
    for (String word : row.split(" ", -1)) {
      String[] pair = word.split("=", 2);
      if (pair.length == 2) {
        cells.put(pair[0], pair[1].replace('_', ' '));
      } else {
        cells.put(cells.containsKey("event") ? "instrument" : "event", word);
      }
    }
    assertThat(JOURNAL_COLUMNS).containsAll(cells.keySet());
    return JOURNAL_COLUMNS.stream()
        .map(column -> cells.getOrDefault(column, ""))
        .collect(Collectors.joining(","));
  }

  /** What the next day would find stored, had this one been run after those. */
  public EarlierDays storedAfter(EarlierDays earlier) {
    PricedFund priced = priceAfter(earlier);
    StaticData data = AppSettings.load(this);
    Instruments listed = data.instruments();
    Instruments inBooks = BooksReader.read(this, data, date, unused -> {}).instruments();
    return new EarlierDays(
        FundHistory.ofFewFunds(
            new StoredInMemory()
                .add(
                    date,
                    data.calendar().next(date),
                    priced.result(),
                    priced.limits() == null ? null : priced.limits().report())),
        run -> new EarlierTerms(listed::rows, inBooks::rows),
        EarlierDays.NONE.booksOfRun());
  }

  private RunRequest request(String... funds) {
    return new RunRequest(
        date, Set.of(funds), halfDay, "", allowedMissing, accepted, RunRequest.Trigger.USER);
  }

  /**
   * A test's fund of one short line is often worth less than nothing, so that is accepted unless
   * this is called.
   */
  public TestDataFolder acceptingNothing() {
    accepted = Set.of();
    return this;
  }

  public FundResultView price() {
    return price("F");
  }

  public FundResultView price(String fund) {
    return new FundResultView(
        run().results().stream()
            .filter(result -> result.fund().equals(fund))
            .findFirst()
            .orElseThrow());
  }

  public Path writeTo(Path folder) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      Files.createDirectories(folder.resolve(file.getKey()).getParent());
      Files.write(folder.resolve(file.getKey()), file.getValue());
    }
    return folder;
  }

  @Override
  public List<String> list(String folder) {
    return walk(folder).stream().filter(path -> path.indexOf('/', folder.length()) < 0).toList();
  }

  @Override
  public List<String> walk(String folder) {
    return folder.startsWith(CONFIG)
        ? SHIPPED.walk(folder)
        : files.keySet().stream().filter(path -> path.startsWith(folder)).toList();
  }

  @Override
  public byte[] read(String path) {
    return path.startsWith(CONFIG) ? SHIPPED.read(path) : files.get(path);
  }

  /** A day's equity bulletin with the one share X.E. */
  public static String equityBulletin(String day, int price) {
    return "%s\n%s;X.E;%3$d;%3$d;%3$d;%3$d;0;\n".formatted(EQUITY_HEADER, day, price);
  }
}
