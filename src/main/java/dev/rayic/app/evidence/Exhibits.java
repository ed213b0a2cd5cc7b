package dev.rayic.app.evidence;

import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.fund.CheckSettings;
import dev.rayic.fund.RiskRules;
import dev.rayic.ingest.books.FundRows;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.SetupRows;
import dev.rayic.ingest.table.Extract;
import dev.rayic.report.Exhibit;
import dev.rayic.report.table.TextCsv;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import dev.rayic.settings.AppSettings;
import dev.rayic.workspace.ArchivedInputs;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Chooses what a fund's evidence gives of each input. A file that is not chosen here stays out, so
 * a new kind of input cannot leak.
 */
final class Exhibits {
  /** The other sections name servers, commands and other funds' files. */
  private static final List<String> SECTIONS =
      List.of(CheckSettings.SECTION, RiskRules.SECTION, AppSettings.APPROVAL);

  private final ArchivedInputs inputs;
  private final FundInputs needed;
  private final OtherFunds others;
  private final SortedMap<String, Exhibit> chosen = new TreeMap<>();

  private Exhibits(ArchivedInputs inputs, FundInputs needed, OtherFunds others) {
    this.inputs = inputs;
    this.needed = needed;
    this.others = others;
  }

  /** By their paths. {@code cited} are the files that the fund's page names. */
  static SortedMap<String, Exhibit> of(
      ArchivedInputs inputs,
      FundInputs needed,
      OtherFunds others,
      Revision revision,
      Set<String> cited) {
    Exhibits all = new Exhibits(inputs, needed, others);
    all.addBooks(revision);
    all.addSetUp(revision);
    all.addMarket(revision.run(), cited);
    cited.forEach(
        path ->
            all.chosen.putIfAbsent(
                path, Exhibit.listed(path, all.hash(path), Exhibit.Form.HASH_ONLY)));
    return all.chosen;
  }

  private void addBooks(Revision revision) {
    String key = Names.key(revision.fund());
    // If funds.yml is lost, a table that names no fund may be anybody's.
    Set<String> funds = needed.funds().isEmpty() ? Set.of(key, "") : needed.funds().keySet();
    add(
        new FundRows(
                inputs,
                needed.input(),
                funds,
                key,
                needed.held(),
                needed.isCarried(key, revision.date()))
            .extracts());
  }

  private void addSetUp(Revision revision) {
    String key = Names.key(revision.fund());
    SetupRows setUp = new SetupRows(inputs, needed.input());
    add(setUp.entry(key));
    add(setUp.sections(SECTIONS));
    add(setUp.instruments(needed.held(), needed.issuers()));
    String policy =
        Optional.ofNullable(needed.funds().get(key))
            .map(fund -> fund.policyOn(revision.date()).name())
            .orElse(revision.policy());
    Stream<String> tables =
        Stream.of(Inputs.CONFIG, Inputs.USER_CONFIG)
            .flatMap(folder -> inputs.list(folder).stream())
            .filter(path -> !Inputs.nameOf(path).equalsIgnoreCase(Folders.SETTINGS_NAME));
    Stream.concat(setUp.policyFiles(policy).stream(), tables)
        .forEach(
            path -> {
              FileContent content = new FileContent(inputs.read(path));
              String words = new String(content.bytes(), content.charset());
              boolean safe = !content.hasSheets() && others.hide(words).equals(words);
              chosen.put(
                  path,
                  safe ? whole(path) : Exhibit.listed(path, hash(path), Exhibit.Form.HASH_ONLY));
            });
  }

  private void addMarket(RunRecord run, Set<String> cited) {
    Map<Class<?>, LocalDate> earliest = new HashMap<>();
    needed
        .market()
        .forEach(
            file ->
                file.given()
                    .forEach(
                        row ->
                            earliest.merge(
                                row.getClass(),
                                row.date(),
                                BinaryOperator.minBy(Comparator.naturalOrder()))));
    for (WatchedFile file : needed.market()) {
      if (file.isPublished() && file.startsAfter(run.date()) && !cited.contains(file.name())) {
        continue;
      }
      boolean used =
          !needed.agrees()
              || cited.contains(file.name())
              || !file.given().isEmpty()
              || file.showsNoLaterRow(topic -> earliest.getOrDefault(topic, run.date()));
      if (used && file.isPublished() && !isWorkbook(file.name())) {
        chosen.put(file.name(), whole(file.name()));
      } else {
        add(file.extracts(run.priceDate()));
      }
    }
  }

  /** Its other sheets may hold anything. */
  private boolean isWorkbook(String path) {
    FileContent content = new FileContent(inputs.read(path));
    return content.isWorkbook() || content.isOldWorkbook() || content.isXmlWorkbook();
  }

  private void add(List<Extract> extracts) {
    extracts.stream()
        .filter(extract -> !extract.entries().isEmpty())
        .collect(
            Collectors.groupingBy(
                extract -> inputs.manifest().pathOf(extract.source().file()).orElseThrow()))
        .forEach(
            (path, tables) ->
                chosen.put(
                    path,
                    tables.stream().allMatch(Extract::whole)
                        ? whole(path)
                        : extract(path, tables)));
  }

  private Exhibit whole(String path) {
    return new Exhibit(path, hash(path), Exhibit.Form.WHOLE, 0, inputs.read(path));
  }

  /** The tables follow each other, each under its own headings. */
  private Exhibit extract(String path, List<Extract> tables) {
    List<List<String>> rows = new ArrayList<>();
    for (Extract table : tables) {
      String place = others.hide(table.source().place());
      rows.add(
          Stream.concat(Stream.of("source", "row"), table.headings().stream().map(others::hide))
              .toList());
      table
          .entries()
          .forEach(
              entry ->
                  rows.add(
                      Stream.concat(
                              Stream.of(place, String.valueOf(entry.row())), entry.cells().stream())
                          .toList()));
    }
    return new Exhibit(
        path, hash(path), Exhibit.Form.EXTRACT, rows.size() - tables.size(), TextCsv.of(rows));
  }

  private String hash(String path) {
    return requireNonNull(inputs.manifest().hashes().get(path));
  }
}
