package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.inputs.FetchFiles;
import dev.rayic.app.inputs.FetchedFile;
import dev.rayic.app.inputs.InspectInputs;
import dev.rayic.core.Code;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.market.Source;
import dev.rayic.report.Labels;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews.TableView;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The day's books and bulletins: what is in, and putting more in. */
@RestController
record FilesController(Desk desk) {
  @Shown("desk/files")
  record Page(
      List<Chip> sources,
      List<UploadController.Waiting> waiting,
      List<TableView> findings,
      List<FileList> lists) {}

  /** A source, or the books, with whether it is in. */
  record Chip(Text name, boolean in, Text state) {
    static List<Chip> of(InspectInputs.DayFiles files) {
      long listed = files.inBooks().stream().filter(files.funds()::containsKey).count();
      List<Chip> chips = new ArrayList<>();
      chips.add(
          new Chip(
              text("web.books"),
              listed > 0 && listed == files.funds().size(),
              text("web.count-of-funds", listed, files.funds().size())));
      if (!files.carried().isEmpty()) {
        chips.add(
            new Chip(
                JournalController.journalTab().name(),
                files.hasJournal(),
                files.hasJournal() ? text("web.in") : text("web.not-in")));
      }
      for (Source source : Source.values()) {
        boolean in = files.arrived().contains(source);
        Text absent =
            source == Source.TCMB && files.halfDay()
                ? text("web.none-on-half-day")
                : text("web.not-in");
        chips.add(new Chip(Labels.of(source), in, in ? text("web.in") : absent));
      }
      return chips;
    }
  }

  record FileList(Text title, List<FileRow> rows) {
    static FileList of(Visit visit, Text title, List<InspectInputs.InputFile> files) {
      return new FileList(
          title, files.stream().limit(200).map(file -> FileRow.of(visit, file)).toList());
    }
  }

  record FileRow(String path, String name, String changed, String readAs) {
    static FileRow of(Visit visit, InspectInputs.InputFile file) {
      List<Text> readAs = file.readAs().isEmpty() ? List.of(text("web.not-used")) : file.readAs();
      return new FileRow(
          file.path(),
          file.path().replace(BooksReader.folder(visit.date()), ""),
          visit.language().time(file.changed()),
          readAs.stream().map(visit::say).collect(Collectors.joining("; ")));
    }
  }

  @Bean
  static Tab filesTab() {
    return new Tab(20, "/files", text("web.files"));
  }

  @GetMapping("/files")
  @Needs(Role.VIEWER)
  ResponseEntity<String> files(Visit visit) {
    InspectInputs.DayFiles files = desk.files(visit.date());
    List<FileList> lists =
        List.of(
            FileList.of(visit, text("web.books"), files.books()),
            FileList.of(visit, text("web.market-files"), files.market()));
    return visit.page(
        filesTab(),
        new Page(
            Chip.of(files),
            UploadController.Waiting.all(desk, visit),
            visit.findings(
                files.findings().stream()
                    .filter(finding -> finding.code() != Code.UPLOAD_WAITING)
                    .toList()),
            lists));
  }

  @PostMapping("/files/remove")
  @Needs(Role.PREPARER)
  ResponseEntity<String> remove(Visit visit, @RequestParam String path) {
    Text done = text("web.file-set-aside", path);
    return visit.after(visit.link("/files"), () -> desk.change(visit, done, in -> in.remove(path)));
  }

  @PostMapping("/files/fetch")
  @Needs(Role.PREPARER)
  ResponseEntity<String> fetch(Visit visit, @RequestParam(defaultValue = "false") boolean replace) {
    LocalDate date = visit.date();
    return desk.begin(
        visit,
        text("web.fetching-files", date),
        (environment, data) -> {
          List<FetchedFile> files = new ArrayList<>();
          new FetchFiles(environment, data, replace).run(List.of(date), files::add);
          List<Text> messages = new ArrayList<>(List.of(FetchedFile.summary(files)));
          files.forEach(file -> messages.add(file.message()));
          boolean whole = files.stream().allMatch(FetchedFile::isOnFile);
          return DeskTasks.Result.of(whole ? Tone.GOOD : Tone.WARN, messages);
        });
  }
}
