package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.inputs.ChangeInputs;
import dev.rayic.app.inputs.FetchFiles;
import dev.rayic.app.inputs.FetchedFile;
import dev.rayic.core.Text;
import dev.rayic.fetch.Watcher;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.workspace.RunEnvironment;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Downloads the day's files in the background, beside whatever else the desk is doing. */
@RestController
record FetchController(Desk desk) {
  @PostMapping("/files/fetch")
  @Needs(Role.PREPARER)
  ResponseEntity<String> fetch(Visit visit, @RequestParam(defaultValue = "false") boolean replace) {
    LocalDate date = visit.date();
    return desk.begin(
        visit,
        DeskTasks.Lane.DOWNLOADS,
        text("web.fetching-files", date),
        task -> (environment, data) -> fetch(task, environment, data, replace));
  }

  private DeskTasks.Result fetch(
      DeskTasks.Task task, RunEnvironment environment, StaticData data, boolean replace) {
    LocalDate date = task.date;
    if (!data.isBusinessDay(date)) {
      Text why = text("web.nothing-published", date, data.calendar().previous(date));
      return DeskTasks.Result.of(Tone.WARN, List.of(why));
    }
    // A file is written between runs, and one that displaces another goes on record.
    FetchFiles.Turn turn =
        work ->
            desk.workspace.change(
                open ->
                    work.apply(
                        new ChangeInputs(
                            open, environment.folders(), environment.operator(), date)));
    List<FetchedFile> files = new ArrayList<>();
    new FetchFiles(environment, data, replace, new Watcher(task::tell, task.cancelled), turn)
        .run(List.of(date), files::add);
    return result(files);
  }

  private static DeskTasks.Result result(List<FetchedFile> files) {
    List<Text> messages = new ArrayList<>(List.of(FetchedFile.summary(files)));
    if (FetchedFile.count(files, FetchedFile.State.LACKING) > 0) {
      messages.add(text("web.fetch-again"));
    }
    if (FetchedFile.count(files, FetchedFile.State.DIFFERS) > 0) {
      messages.add(text("web.fetch-with-replace", text("web.replace-changed-files")));
    }
    files.stream()
        .sorted(Comparator.comparing(FetchedFile::state).reversed())
        .forEach(file -> messages.add(file.message()));
    boolean settled = !files.isEmpty() && files.stream().allMatch(FetchedFile::isSettled);
    return DeskTasks.Result.of(settled ? Tone.GOOD : Tone.WARN, messages);
  }
}
