package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.inputs.ChangeInputs;
import dev.rayic.app.inputs.FetchFiles;
import dev.rayic.app.inputs.FetchedFile;
import dev.rayic.app.inputs.InspectInputs;
import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.file.InputLimits;
import dev.rayic.market.Source;
import dev.rayic.report.Labels;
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
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/** The day's books and bulletins: what is in, and putting more in. */
@RestController
class FilesController {
  private static final String WAITING = "waiting-uploads";

  /**
   * An upload that would replace a file, and waits in the home's scratch folder for the user's
   * word.
   */
  private record Waiting(LocalDate date, String path, Path content) {}

  private final Desk desk;

  FilesController(Desk desk) {
    this.desk = desk;
  }

  /** Each source, and the books, with whether it is in. */
  static List<Map<String, Object>> sources(Visit visit, InspectInputs.DayFiles files) {
    List<Map<String, Object>> chips = new ArrayList<>();
    long listed = files.inBooks().stream().filter(files.funds()::containsKey).count();
    chips.add(
        Map.of(
            "name",
            visit.say(text("web.books")),
            "in",
            listed > 0 && listed == files.funds().size(),
            "state",
            visit.say(text("web.count-of-funds", listed, files.funds().size()))));
    for (Source source : Source.values()) {
      boolean in = files.arrived().contains(source);
      chips.add(
          Map.of(
              "name",
              visit.say(Labels.of(source)),
              "in",
              in,
              "state",
              visit.say(
                  in
                      ? text("web.in")
                      : source == Source.TCMB && files.halfDay()
                          ? text("web.none-on-half-day")
                          : text("web.not-in"))));
    }
    return chips;
  }

  @GetMapping("/files")
  ResponseEntity<String> files(Visit visit) {
    InspectInputs.DayFiles files = desk.files(visit.date());
    Function<List<InspectInputs.InputFile>, Object> rows =
        some ->
            some.stream()
                .limit(200)
                .map(
                    file ->
                        Map.of(
                            "path",
                            file.path(),
                            "name",
                            file.path().replace(BooksReader.folder(visit.date()), ""),
                            "changed",
                            visit.language().time(file.changed()),
                            "readAs",
                            file.readAs().isEmpty()
                                ? visit.say(text("web.not-used"))
                                : file.readAs().stream()
                                    .map(visit::say)
                                    .collect(Collectors.joining("; "))))
                .toList();
    return visit.page(
        "files",
        text("web.files"),
        Map.of(
            "sources",
            sources(visit, files),
            "findings",
            visit.findings(files.findings()),
            "lists",
            List.of(
                Map.of("title", visit.say(text("web.books")), "rows", rows.apply(files.books())),
                Map.of(
                    "title",
                    visit.say(text("web.market-files")),
                    "rows",
                    rows.apply(files.market()))),
            "waiting",
            waiting(visit).values().stream()
                .filter(upload -> upload.date().equals(visit.date()))
                .map(Waiting::path)
                .toList()));
  }

  @SuppressWarnings("unchecked") // Only this method sets it.
  private static Map<String, Waiting> waiting(Visit visit) {
    if (visit.session().getAttribute(WAITING) == null) {
      visit.session().setAttribute(WAITING, new ConcurrentSkipListMap<String, Waiting>());
    }
    return (Map<String, Waiting>) visit.session().getAttribute(WAITING);
  }

  @PostMapping("/files")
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
        visit.tell("bad", refusal.findings().get(0).placed());
      }
    }
    return Visit.redirect(visit.link("/files"));
  }

  private void take(Visit visit, String name, byte[] bytes, ChangeInputs.Place place)
      throws IOException {
    String path = desk.changing(visit, inputs -> inputs.placeFor(name, bytes, place));
    if (desk.changing(visit, inputs -> inputs.saveUnlessTaken(path, bytes))) {
      visit.tell("good", text("web.saved-as", path));
    } else {
      Path content =
          Files.write(
              Files.createDirectories(desk.environment.home().scratch())
                  .resolve("upload-" + UUID.randomUUID()),
              bytes);
      Waiting earlier = waiting(visit).put(path, new Waiting(visit.date(), path, content));
      if (earlier != null) {
        Files.deleteIfExists(earlier.content());
      }
    }
  }

  @PostMapping("/files/replace")
  ResponseEntity<String> replace(
      Visit visit, @RequestParam String path, @RequestParam boolean confirmed) throws IOException {
    Waiting upload = waiting(visit).remove(path);
    if (upload != null) {
      byte[] bytes = Files.readAllBytes(upload.content());
      Files.delete(upload.content());
      if (confirmed && upload.date().equals(visit.date())) {
        return visit.after(
            () -> {
              desk.change(visit, inputs -> inputs.save(upload.path(), bytes));
              visit.tell("good", text("web.file-replaced", path));
            },
            visit.link("/files"));
      }
    }
    return Visit.redirect(visit.link("/files"));
  }

  @PostMapping("/files/remove")
  ResponseEntity<String> remove(Visit visit, @RequestParam String path) {
    return visit.after(
        () -> {
          desk.change(visit, inputs -> inputs.remove(path));
          visit.tell("good", text("web.file-set-aside", path));
        },
        visit.link("/files"));
  }

  @PostMapping("/files/fetch")
  ResponseEntity<String> fetch(
      Visit visit,
      @RequestParam String once,
      @RequestParam(defaultValue = "false") boolean replace) {
    LocalDate date = visit.date();
    return desk.begin(
        visit,
        once,
        text("web.fetching-files", date),
        (environment, data) -> {
          List<FetchedFile> files = new ArrayList<>();
          new FetchFiles(environment, data, replace).run(List.of(date), files::add);
          return DeskTasks.Result.of(
              files.stream().allMatch(FetchedFile::isOnFile) ? "good" : "warn",
              Stream.concat(
                      Stream.of(FetchedFile.summary(files)),
                      files.stream().map(FetchedFile::message))
                  .toList(),
              List.of());
        });
  }
}
