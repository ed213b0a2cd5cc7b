package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.inputs.DataFiles;
import dev.rayic.app.inputs.InputFile;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.report.html.Shown;
import java.time.LocalDate;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Says what a run would lose with a file, and then sets it aside. */
@RestController
record SetAsideController(Desk desk) {
  /** {@code changed} is the file's time, so that no later file of its name goes unseen. */
  @Shown("desk/set-aside")
  @Help("desk-files#setting-aside-and-bringing-back")
  record Page(String path, String readAs, Tone tone, Text reach, String changed) {}

  @GetMapping("/files/remove")
  @Needs(Role.PREPARER)
  ResponseEntity<String> ask(Visit visit, @RequestParam String path) {
    InputFile file =
        desk.files(visit.date()).listing().find(path).orElseThrow(() -> DataFiles.gone(path));
    boolean wide = file.days().size() != 1 && !file.readAs().isEmpty();
    return visit.page(
        FilesController.filesTab(),
        new Page(
            path,
            FileList.Row.of(visit, file).readAs(),
            wide ? Tone.BAD : Tone.WARN,
            reach(file),
            file.changed().toString()));
  }

  private static Text reach(InputFile file) {
    NavigableSet<LocalDate> days = file.days();
    if (file.readAs().isEmpty()) {
      return text("web.aside-unused");
    }
    return switch (days.size()) {
      case 0 -> text("web.aside-every-day");
      case 1 -> text("web.aside-one-day", days.first());
      default -> text("web.aside-history", days.size(), days.first(), days.last());
    };
  }

  @PostMapping("/files/remove")
  @Needs(Role.PREPARER)
  ResponseEntity<String> remove(
      Visit visit, @RequestParam String path, @RequestParam @Nullable String changed) {
    Text done = text("web.file-set-aside", path);
    return visit.after(
        visit.link("/files"),
        () ->
            desk.change(
                visit,
                done,
                inputs -> {
                  new DataFiles(inputs.folders(), inputs.date()).require(path);
                  if (changed != null
                      && !changed.equals(inputs.folders().stamp(path).changed().toString())) {
                    throw new SetupException(text("web.aside-overtaken", path));
                  }
                  inputs.remove(path);
                }));
  }
}
