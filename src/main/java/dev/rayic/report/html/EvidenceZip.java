package dev.rayic.report.html;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.report.Exhibit;
import dev.rayic.report.FundDay;
import dev.rayic.report.Labels;
import dev.rayic.report.Language;
import dev.rayic.report.table.FundTables;
import dev.rayic.report.table.ReportSection;
import dev.rayic.report.table.ReportSections;
import dev.rayic.report.table.ReportTable;
import dev.rayic.report.table.TextCsv;
import dev.rayic.report.xlsx.BooksWorkbook;
import dev.rayic.revision.Approval;
import dev.rayic.revision.Revision;
import dev.rayic.revision.RunRecord;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * One fund's day in a zip: index.html, fund.html, inputs.csv, the inputs and their extracts, and
 * what its ledger kept.
 *
 * @param hidden words that name another fund, such as a path or a reason, each with what the pages
 *     show in its place
 */
public record EvidenceZip(
    FundDay fund,
    List<Approval> decisions,
    List<Exhibit> exhibits,
    List<Text> alerts,
    List<Text> notes,
    Map<String, String> hidden) {
  @Shown("evidence")
  record Index(
      String record, List<Text> alerts, List<TableViews.TableView> tables, List<Text> notes) {}

  @Shown("evidence-fund")
  record FundPage(FundView report) {}

  /** {@code name} is its path in the zip, and empty if it is only listed. */
  private record Member(Exhibit exhibit, String name) {}

  public void write(OutputStream out, Language language) throws IOException {
    List<Member> members = members();
    TableViews tables = new TableViews(language);
    FundView view = FundView.of(fund, tables);
    Map<String, byte[]> ledger = ledger(language);
    Index index =
        new Index(
            view.record(),
            alerts,
            Stream.of(
                    List.of(tables.of(FundTables.revisions(fund))),
                    tables.unlessEmpty(decisions(language)),
                    ledger.isEmpty()
                        ? List.<TableViews.TableView>of()
                        : List.of(links(ledger.keySet(), tables)),
                    List.of(inputs(members, tables)))
                .flatMap(List::stream)
                .toList(),
            Stream.concat(Stream.of(status()), notes.stream()).toList());
    ZipOutputStream zip = new ZipOutputStream(out);
    put(
        zip,
        "index.html",
        page(language.say(text("report.evidence-of", view.heading())), index, language));
    put(zip, "fund.html", page(view.heading(), new FundPage(view), language));
    put(
        zip,
        "inputs.csv",
        TextCsv.of(
            Stream.concat(
                    Stream.of(List.of("file", "sha256", "given", "member")),
                    members.stream()
                        .map(
                            each ->
                                List.of(
                                    each.exhibit().path(),
                                    each.exhibit().hash(),
                                    each.exhibit().form().name(),
                                    each.name())))
                .toList()));
    for (Member member : members) {
      if (!member.name().isEmpty()) {
        put(zip, member.name(), member.exhibit().content());
      }
    }
    for (Map.Entry<String, byte[]> file : ledger.entrySet()) {
      put(zip, file.getKey(), file.getValue());
    }
    zip.finish();
  }

  /** By their paths in the zip. A fund with no ledger has none. */
  private Map<String, byte[]> ledger(Language language) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    BooksWorkbook.FundBooks books = BooksWorkbook.FundBooks.of(fund).orElse(null);
    if (books != null) {
      ByteArrayOutputStream workbook = new ByteArrayOutputStream();
      BooksWorkbook.write(workbook, Stream.of(books), language);
      files.put("ledger/books-" + fund.revision().date() + ".xlsx", workbook.toByteArray());
      for (ReportSection section : ReportSections.LEDGER) {
        ReportSection.Csv csv = requireNonNull(section.csv());
        files.put(
            "ledger/" + csv.fileName(), hide(new String(csv.of(fund), UTF_8), words -> words));
      }
    }
    return files;
  }

  private static TableViews.TableView links(Set<String> paths, TableViews tables) {
    return tables.of(
        new ReportTable(
            text("report.evidence-ledger"),
            List.of(ReportTable.Shape.CODE.named(text("report.evidence-file"))),
            paths.stream()
                .map(path -> ReportTable.Entry.of(ReportTable.Role.PLAIN, path))
                .toList()),
        entry -> String.valueOf(entry.cells().get(0)));
  }

  private static void put(ZipOutputStream zip, String name, byte[] content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content);
  }

  /** Each has a name that unpacks on any system, and needs no escaping in a link. */
  private List<Member> members() {
    Set<String> taken = new HashSet<>();
    List<Member> members = new ArrayList<>();
    for (Exhibit exhibit : exhibits) {
      String safe = exhibit.path().replaceAll("[^\\p{L}\\p{N}._/-]|\\.(?=/|$)", "_");
      String name =
          switch (exhibit.form()) {
            case WHOLE -> "inputs/" + safe;
            case EXTRACT -> "extracts/" + safe + (Names.key(safe).endsWith(".CSV") ? "" : ".csv");
            case HASH_ONLY, LOST -> "";
          };
      while (!name.isEmpty() && !taken.add(Names.key(name))) {
        name = name.replaceFirst("[^/]*$", "_$0");
      }
      members.add(new Member(exhibit, name));
    }
    return members;
  }

  private Text status() {
    Revision revision = fund.revision();
    return fund.standing()
        .status(revision)
        .map(status -> text("report.evidence-status", revision.number(), Labels.of(status)))
        .orElse(
            revision.isBlocked()
                ? text("web.fund-is-blocked")
                : text("report.evidence-no-approval"));
  }

  private ReportTable decisions(Language language) {
    List<ReportTable.Entry> entries = new ArrayList<>();
    for (Approval decision : decisions) {
      entries.add(
          ReportTable.Entry.of(
              ReportTable.Role.PLAIN, decision.revision(), Labels.decision(decision, language)));
      decision
          .warnings()
          .forEach(
              warning -> entries.add(ReportTable.Entry.of(ReportTable.Role.PART, null, warning)));
    }
    return new ReportTable(
        text("report.evidence-decisions"),
        List.of(
            ReportTable.Shape.WHOLE.named(text("report.revision")),
            ReportTable.Shape.WORDS.named(text("web.decision"))),
        entries);
  }

  private static TableViews.TableView inputs(List<Member> members, TableViews tables) {
    IdentityHashMap<ReportTable.Entry, String> links = new IdentityHashMap<>();
    List<ReportTable.Entry> entries = new ArrayList<>();
    for (Member member : members) {
      Exhibit exhibit = member.exhibit();
      ReportTable.Entry entry =
          ReportTable.Entry.of(
              exhibit.form() == Exhibit.Form.LOST ? ReportTable.Role.ALERT : ReportTable.Role.PLAIN,
              exhibit.path(),
              exhibit.describe(),
              exhibit.hash());
      entries.add(entry);
      if (!member.name().isEmpty()) {
        links.put(entry, member.name());
      }
    }
    return tables.of(
        new ReportTable(
            text("report.evidence-inputs"),
            List.of(
                ReportTable.Shape.CODE.named(text("report.evidence-file")),
                ReportTable.Shape.CODE.named(text("report.evidence-given")),
                ReportTable.Shape.CODE.named(text("report.evidence-hash"))),
            entries),
        links::get);
  }

  private byte[] page(String heading, Record content, Language language) {
    RunRecord run = fund.revision().run();
    String html =
        Templates.html(
            new Pages.Frame(
                Names.label(language),
                heading,
                language.date(run.date()),
                language.say(Labels.day(run)),
                false,
                content),
            language);
    return hide(html, Templates::escape);
  }

  /** {@code escape} writes words as the document has them. */
  private byte[] hide(String document, UnaryOperator<String> escape) {
    String shown = document;
    for (String words :
        hidden.keySet().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList()) {
      shown =
          shown.replaceAll(
              "(?<![\\p{L}\\p{N}<])" + Pattern.quote(escape.apply(words)) + "(?![\\p{L}\\p{N}])",
              Matcher.quoteReplacement(escape.apply(requireNonNull(hidden.get(words)))));
    }
    return shown.getBytes(UTF_8);
  }
}
