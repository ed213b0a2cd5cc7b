package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.ingest.file.WaitingUpload;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The files that are on their way in, and that a run would not read yet. */
record Unsettled(List<Waiting> waiting, DeskFrame.@Nullable Link fetching) {
  static Unsettled of(Desk desk, Visit visit) {
    return new Unsettled(
        Waiting.all(desk, visit),
        desk.tasks
            .active(DeskTasks.Lane.DOWNLOADS)
            .map(task -> new DeskFrame.Link(visit.say(task.title), task.link()))
            .orElse(null));
  }

  /** An upload that waits, with the buttons that answer it. */
  record Waiting(String path, String hash, Text question, boolean both) {
    static List<Waiting> all(Desk desk, Visit visit) {
      return WaitingUpload.of(desk.folders(), visit.date()).stream()
          .map(
              upload ->
                  new Waiting(
                      upload.path(), upload.hash(), question(upload), upload.mayStandBeside()))
          .toList();
    }

    private static Text question(WaitingUpload upload) {
      Text why =
          upload.twins().isEmpty()
              ? text("web.upload-name-taken")
              : text("web.upload-has-twin", String.join(", ", upload.twins()));
      return text("web.upload-waits", upload.path(), upload.by(), why);
    }
  }
}
