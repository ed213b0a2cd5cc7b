package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.inputs.SayMeanings;
import dev.rayic.core.Finding;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.SheetReading;
import dev.rayic.ingest.setup.Meaning;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.ingest.table.MappingHints;
import dev.rayic.report.html.Shown;
import dev.rayic.settings.AppSettings;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/**
 * Lists what has been said of the user's own headings and words, takes one back, and takes a new
 * one.
 */
@RestController
record MeaningsController(Desk desk) {
  private static final String LIST = "/setup/meanings";
  private static final String REMOVE = "/setup/meanings/remove";
  private static final String WORD = "/setup/word";

  @Shown("desk/meanings")
  @Help("setup#headings-and-words")
  record Page(Text hint, List<DeskFrame.Link> sorts, List<Line> lines) {}

  /** One that is in rayic.yml has no {@code own}, and cannot be taken back here. */
  record Line(Text subject, Text sense, @Nullable Meaning own) {}

  @Shown("desk/word")
  @Help("setup#headings-and-words")
  record WordPage(String sort, RowForm.View form, @Nullable SheetRows sheet) {}

  static SetupSection section() {
    return new SetupSection(LIST, text("terms.meanings"), text("terms.meanings-hint"));
  }

  /** {@code place} is the sheet that the word stands on. */
  static String link(Visit visit, String sort, String word, Origin place) {
    return visit.link(
        WORD, "sort", sort, "word", word, "place", SheetReading.isOwn(place) ? place.place() : "");
  }

  @GetMapping(LIST)
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<String> list(Visit visit) {
    List<Meaning> own = Meaning.ofDataFolder(desk.folders());
    Stream<Meaning> others =
        Meaning.ofSettings(desk.folders()).stream()
            .filter(meaning -> own.stream().noneMatch(meaning::isAboutTheSameAs));
    return visit.page(
        HttpStatus.OK,
        SetupController.setupTab(),
        section().name(),
        new Page(
            section().hint(),
            MeaningFields.usual(Map.of()).stream()
                .map(
                    sort ->
                        new DeskFrame.Link(
                            visit.say(sort.label()), link(visit, sort.name(), "", Origin.NONE)))
                .toList(),
            Stream.concat(own.stream(), others)
                .map(
                    meaning ->
                        new Line(
                            MeaningFields.subject(meaning),
                            MeaningFields.sense(meaning),
                            own.contains(meaning) ? meaning : null))
                .toList()));
  }

  @PostMapping(REMOVE)
  @Needs(Accounts.Role.PREPARER)
  ResponseEntity<String> takeBack(Visit visit, @RequestParam Map<String, String> typed) {
    Meaning meaning =
        new Meaning(
            typed.getOrDefault("setting", ""),
            typed.getOrDefault("theirs", ""),
            typed.getOrDefault("ours", ""));
    return new SetupForm(desk, visit, REMOVE, typed)
        .submit(
            folders ->
                new SetupForm.Proposal(
                    text("terms.taking-back", MeaningFields.subject(meaning)),
                    List.of(
                        new SetupForm.Difference(
                            MeaningFields.subject(meaning),
                            visit.say(MeaningFields.sense(meaning)),
                            "")),
                    new SayMeanings(folders, visit.date()).takeBack(meaning)),
            visit.link(LIST),
            faults -> {
              faults.forEach(fault -> visit.tell(Tone.BAD, fault.message()));
              return Visit.redirect(visit.link(LIST));
            });
  }

  @GetMapping(WORD)
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<String> word(Visit visit, @RequestParam Map<String, String> typed) {
    return page(visit, typed, List.of());
  }

  private List<FormField> fields(Map<String, String> typed) {
    FormField sort =
        MeaningFields.all(Choices.funds(AppSettings.load(desk.folders())))
            .filter(each -> each.name().equals(typed.get("sort")))
            .findFirst()
            .orElseThrow(() -> new ResponseStatusException(HttpStatus.BAD_REQUEST));
    return List.of(
        FormField.of("word", text("terms.as-written"), FormField.Type.WORDS).needed(),
        FormField.of("means", text("terms.it-means"), sort.type())
            .offering(sort.choices())
            .hinting(sort.label())
            .needed());
  }

  private ResponseEntity<String> page(
      Visit visit, Map<String, String> typed, List<Finding> faults) {
    String place = typed.getOrDefault("place", "");
    return visit.page(
        faults.isEmpty() ? HttpStatus.OK : HttpStatus.UNPROCESSABLE_CONTENT,
        SetupController.setupTab(),
        text("terms.what-does-it-mean"),
        new WordPage(
            typed.getOrDefault("sort", ""),
            new RowForm(fields(typed), typed, faults).view(),
            place.isEmpty() ? null : rowsOf(place)));
  }

  /** The word may be given its meaning after its file has gone. */
  private @Nullable SheetRows rowsOf(String place) {
    try {
      return SheetRows.of(
          SheetReading.of(
                  desk.folders(), AppSettings.load(desk.folders()).input(), Origin.of(place), "")
              .sheet());
    } catch (Refusal | SetupException gone) {
      return null;
    }
  }

  @PostMapping(WORD)
  @Needs(Accounts.Role.PREPARER)
  ResponseEntity<String> say(Visit visit, @RequestParam Map<String, String> typed) {
    return new SetupForm(desk, visit, WORD, typed)
        .submit(
            folders -> MeaningFields.proposal(visit, folders, List.of(meaning(visit, typed))),
            visit.link(typed.getOrDefault("place", "").isEmpty() ? LIST : "/files"),
            faults -> page(visit, typed, faults));
  }

  private Meaning meaning(Visit visit, Map<String, String> typed) {
    List<FormField> fields = fields(typed);
    Map<String, String> cells = new RowForm(fields, typed).chosen(visit.language());
    String word = cells.getOrDefault("word", "").replaceAll("\\s+", " ");
    String means = cells.getOrDefault("means", "");
    String sort = typed.getOrDefault("sort", "");
    if (sort.equals(MeaningFields.HEADING)) {
      return new Meaning(InputMappings.HEADINGS.name(), word, means);
    }
    if (sort.matches("balance|event") && MappingHints.carriesAUnit(word)) {
      throw fields
          .get(0)
          .refusal(text("terms.word-has-a-unit").then(text("books.hint-currency-and-amount")));
    }
    return new Meaning(InputMappings.VALUES.name(), word, means);
  }
}
