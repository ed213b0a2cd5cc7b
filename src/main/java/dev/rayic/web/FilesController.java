package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.inputs.ChangeInputs;
import dev.rayic.app.inputs.FetchFiles;
import dev.rayic.app.inputs.FetchedFile;
import dev.rayic.app.inputs.InspectInputs;
import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.market.Source;
import dev.rayic.report.Labels;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews.TableView;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** The day's books and bulletins: what is in, and putting more in. */
@RestController
record FilesController(Desk desk) {
  private static final String WAITING = "waiting-uploads";

  /**
   * An upload that would replace a file, and waits in the home's scratch folder for the user's
   * word.
   */
  private record Waiting(LocalDate date, String path, Path content) {}

  @Shown("desk/files")
  record Page(
      List<Chip> sources, List<String> waiting, List<TableView> findings, List<FileList> lists) {}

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
    List<String> waiting =
        waiting(visit).values().stream()
            .filter(upload -> upload.date().equals(visit.date()))
            .map(Waiting::path)
            .toList();
    List<FileList> lists =
        List.of(
            FileList.of(visit, text("web.books"), files.books()),
            FileList.of(visit, text("web.market-files"), files.market()));
    return visit.page(
        filesTab(), new Page(Chip.of(files), waiting, visit.findings(files.findings()), lists));
  }

  @SuppressWarnings("unchecked") // Only this method sets it.
  private static Map<String, Waiting> waiting(Visit visit) {
    if (visit.session().getAttribute(WAITING) == null) {
      visit.session().setAttribute(WAITING, new ConcurrentSkipListMap<String, Waiting>());
    }
    return (Map<String, Waiting>) visit.session().getAttribute(WAITING);
  }

  @PostMapping("/files")
  @Needs(Role.PREPARER)
  ResponseEntity<String> upload(
      Visit visit,
      @RequestParam List<MultipartFile> files,
      @RequestParam(defaultValue = "BY_CONTENT") ChangeInputs.Place place)
      throws IOException {
    for (MultipartFile file : files) {
      String name = Objects.toString(file.getOriginalFilename(), "");
      try {
        if (file.getSize() > InputLimits.bytes(InputLimits.FILE_MB)) {
          throw new Refusal(
              Code.BAD_FILE, text("common.file-too-large", InputLimits.FILE_MB), Origin.of(name));
        }
        take(visit, name, file.getBytes(), place);
      } catch (Refusal refusal) {
        visit.tell(Tone.BAD, refusal.findings().get(0).placed());
      }
    }
    return Visit.redirect(visit.link("/files"));
  }

  private void take(Visit visit, String name, byte[] bytes, ChangeInputs.Place place)
      throws IOException {
    String path = desk.changing(visit, inputs -> inputs.placeFor(name, bytes, place));
    if (desk.changing(visit, inputs -> inputs.saveUnlessTaken(path, bytes))) {
      visit.tell(Tone.GOOD, text("web.saved-as", path));
    } else {
      Path scratch = Files.createDirectories(desk.environment.home().scratch());
      Path content = Files.write(scratch.resolve("upload-" + UUID.randomUUID()), bytes);
      Waiting earlier = waiting(visit).put(path, new Waiting(visit.date(), path, content));
      if (earlier != null) {
        Files.deleteIfExists(earlier.content());
      }
    }
  }

  @PostMapping("/files/replace")
  @Needs(Role.PREPARER)
  ResponseEntity<String> replace(
      Visit visit, @RequestParam String path, @RequestParam boolean confirmed) throws IOException {
    Waiting upload = waiting(visit).remove(path);
    if (upload != null) {
      byte[] bytes = Files.readAllBytes(upload.content());
      Files.delete(upload.content());
      if (confirmed && upload.date().equals(visit.date())) {
        Text done = text("web.file-replaced", path);
        return visit.after(
            visit.link("/files"), () -> desk.change(visit, done, in -> in.save(path, bytes)));
      }
    }
    return Visit.redirect(visit.link("/files"));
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
