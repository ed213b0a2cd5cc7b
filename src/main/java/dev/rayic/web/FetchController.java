package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.inputs.FetchFiles;
import dev.rayic.app.inputs.FetchedFile;
import dev.rayic.core.Text;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Downloads the day's files in the background. */
@RestController
record FetchController(Desk desk) {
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
