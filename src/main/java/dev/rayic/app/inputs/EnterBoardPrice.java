package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.app.pricing.CheckDay;
import dev.rayic.batch.RunRequest;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.file.DraftInputs;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.instrument.Share;
import dev.rayic.nav.Difference;
import dev.rayic.nav.FundResult;
import dev.rayic.revision.RunRecord;
import dev.rayic.settings.AppSettings;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.function.Uncheck;

/** Enters the board's price of an instrument for one fund and day, or takes it back. */
public record EnterBoardPrice(ChangeInputs inputs, String fund, String instrument) {
  private static final CSVFormat TABLE =
      CSVFormat.RFC4180
          .builder()
          .setHeader("fund", "instrument", "price", "reason", "decision")
          .get();

  /**
   * It takes the place of any that was entered here before. One that a run would not use is
   * refused.
   */
  public void enter(BigDecimal price, String reason, String decision) {
    if (instrument.isBlank()
        || instrument.length() > InputLimits.CODE_CHARS
        || reason.isBlank()
        || reason.length() + decision.length() > InputLimits.CELL_CHARS - 2) {
      throw new SetupException(text("app.override-needs-reason"));
    }
    List<List<String>> rows = new ArrayList<>(others(rows()));
    FundResult without = valuedWith(bytes(rows));
    rows.add(
        List.of(
            ChangeInputs.asText(fund),
            ChangeInputs.asText(instrument),
            price.toPlainString(),
            ChangeInputs.asText(reason),
            ChangeInputs.asText(decision)));
    byte[] table = bytes(rows);
    refuseUnlessUsed(without, valuedWith(table));
    inputs.change(path(), Names.key(fund), table);
  }

  public void takeBack() {
    List<List<String>> rows = rows();
    List<List<String>> others = others(rows);
    if (others.size() == rows.size()) {
      throw new SetupException(text("app.no-board-price-to-take-back", instrument, fund));
    }
    inputs.change(path(), Names.key(fund), bytes(others));
  }

  private void refuseUnlessUsed(FundResult without, FundResult with) {
    List<Finding> news =
        with.findings().stream().filter(finding -> !without.findings().contains(finding)).toList();
    Optional<Finding> fault =
        news.stream()
            .filter(finding -> finding.blocks() && finding.code() == Code.BAD_ROW)
            .findFirst();
    if (fault.isPresent()) {
      throw notEntered(fault.get().message());
    }
    // The price of a contract's underlying is of no position either, but it moves the contract.
    if (!news.isEmpty()
        && news.stream().allMatch(finding -> finding.code() == Code.UNUSED_OVERRIDE)
        && with.findings().containsAll(without.findings())
        && Difference.between(without, with).isNone()) {
      throw notEntered(text("app.board-price-unused", fund, instrument));
    }
  }

  private static SetupException notEntered(Text why) {
    return new SetupException(text("app.board-price-not-entered", why));
  }

  /** The fund as a run would value it if the desk's table were this one. */
  private FundResult valuedWith(byte[] table) {
    String key = Names.key(fund);
    StaticData data = AppSettings.load(new DraftInputs(inputs.folders(), path(), () -> table));
    Optional<RunRecord> last =
        Optional.of(inputs.workspace().prices())
            .filter(prices -> prices.days().contains(inputs.date()))
            .map(prices -> prices.lastRun(inputs.date()));
    RunRequest request =
        new RunRequest(
            inputs.date(),
            Set.of(key),
            last.filter(RunRecord::halfDay).isPresent(),
            "",
            Set.of(),
            Set.of(),
            RunRequest.Trigger.USER);
    return CheckDay.run(inputs.workspace(), data, request).results().stream()
        .filter(result -> Names.key(result.fund()).equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                notEntered(
                    text("common.unknown-fund", fund, Names.nearest(key, data.funds().keySet()))));
  }

  private String path() {
    return BooksReader.folder(inputs.date()) + BooksReader.DESK_OVERRIDES;
  }

  private List<List<String>> others(List<List<String>> rows) {
    List<String> spellings = Share.spellings(Names.key(instrument));
    return rows.stream()
        .filter(
            row ->
                row.size() < 2
                    || !Names.key(row.get(0)).equals(Names.key(fund))
                    || !spellings.contains(Names.key(row.get(1))))
        .toList();
  }

  private List<List<String>> rows() {
    if (!Files.exists(inputs.folders().locate(path()))) {
      return List.of();
    }
    FileContent file = new FileContent(inputs.folders().read(path()));
    return Uncheck.get(() -> TABLE.builder().setSkipHeaderRecord(true).get().parse(file.reader()))
        .stream()
        .map(CSVRecord::toList)
        .toList();
  }

  private static byte[] bytes(List<List<String>> rows) {
    StringBuilder table = new StringBuilder();
    Uncheck.run(() -> TABLE.print(table).printRecords(rows));
    return table.toString().getBytes(UTF_8);
  }
}
