package dev.rayic.ingest.books;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Names;
import dev.rayic.core.Origin;
import dev.rayic.core.Severity;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.SetupLayouts;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.TableEditor;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The tables that serve every day, and whose rows the desk's forms add and change. */
public enum SetupTable {
  INSTRUMENTS("id,kind"),
  COUPONS("instrument,date,amount"),
  ISSUERS("issuer,type,group,rating"),
  PROVISIONS("fund,instrument,from,pct,reason,decision,days"),
  OVERRIDES("fund,instrument,price,reason,from,to,decision");

  private static final String INSTRUMENTS_FOLDER = "instruments/";

  private final String header;

  SetupTable(String header) {
    this.header = header;
  }

  /** The table that a file of the data folder holds, by its place. */
  public static Optional<SetupTable> of(Origin place) {
    return Arrays.stream(values()).filter(table -> table.isIn(place.file())).findFirst();
  }

  private boolean isIn(String path) {
    return path.matches(
        "(?i)"
            + (this == INSTRUMENTS
                ? INSTRUMENTS_FOLDER + ".*\\.(csv|tsv|xlsx?)"
                : Names.label(this) + "\\.(csv|xlsx?)"));
  }

  public Layout layout() {
    return switch (this) {
      case INSTRUMENTS -> SetupLayouts.instruments();
      case COUPONS -> SetupLayouts.coupons();
      case ISSUERS -> SetupLayouts.issuers();
      case PROVISIONS -> StandingEntries.PROVISIONS;
      case OVERRIDES -> StandingEntries.OVERRIDES;
    };
  }

  /** The name of the column that says what a row is of. */
  public String subject() {
    return layout().required().get(0).name();
  }

  public List<String> files(Inputs inputs) {
    return (this == INSTRUMENTS ? inputs.walk(INSTRUMENTS_FOLDER) : inputs.list(""))
        .stream().filter(this::isIn).toList();
  }

  /** Where a new row goes. The file need not be there yet. */
  public String fileForNewRows(Inputs inputs) {
    return this == INSTRUMENTS
        ? inputs.find(INSTRUMENTS_FOLDER, "desk.csv").orElse(INSTRUMENTS_FOLDER + "desk.csv")
        : inputs.table("", Names.label(this)).orElse(Names.label(this) + ".csv");
  }

  /** What a new file starts as. */
  public byte[] blank() {
    return TableEditor.blank(header);
  }

  /**
   * What a run of the day finds in the table. A row that it cannot use is an error here, even if
   * nobody holds what it is about.
   */
  public List<Finding> findings(StaticData data, LocalDate date) {
    return findings(data, () -> BooksReader.findings(data, date));
  }

  /** The same, for a caller that may know already what reading the day's books finds. */
  public List<Finding> findings(StaticData data, Supplier<Stream<Finding>> ofBooks) {
    Stream<Finding> all =
        switch (this) {
          case INSTRUMENTS, COUPONS -> SetupLayouts.faultsOfTerms(data);
          case ISSUERS -> data.issuers().faults().stream();
          case PROVISIONS, OVERRIDES -> ofBooks.get();
        };
    return all.filter(finding -> isIn(finding.origin().file()))
        .map(
            finding ->
                finding.as(
                    Set.of(Code.BAD_ROW, Code.BAD_FILE, Code.CONFLICTING_DATA)
                            .contains(finding.code())
                        ? Severity.ERROR
                        : Severity.WARNING))
        .distinct()
        .toList();
  }
}
