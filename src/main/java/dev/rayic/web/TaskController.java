package dev.rayic.web;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.core.Text;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews.TableView;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Shows how far a background task has come, and then how it ended. */
@RestController
record TaskController(Desk desk) {

  /** It has either its progress or its result. */
  @Shown("desk/task")
  @Help("desk#running-the-day")
  record Page(@Nullable Advance progress, @Nullable Outcome result) implements DeskFrame.Live {
    @Override
    public boolean finished() {
      return result != null;
    }
  }

  /** {@code cancel} is the task's id, if it can be cancelled. */
  record Advance(Text step, int done, int total, boolean counted, @Nullable String cancel) {
    static Advance of(DeskTasks.Task task) {
      return new Advance(
          task.step,
          task.done.get(),
          task.total,
          task.total > 0,
          task.lane == DeskTasks.Lane.DOWNLOADS ? task.id : null);
    }
  }

  record Outcome(Tone tone, Text summary, List<Text> messages, List<TableView> findings) {

    static Outcome of(Visit visit, DeskTasks.Result result) {
      return new Outcome(
          result.tone(),
          result.messages().get(0),
          result.messages().stream().skip(1).toList(),
          visit.findings(result.findings()));
    }
  }

  @GetMapping("/task")
  @Needs(Role.VIEWER)
  ResponseEntity<String> task(Visit visit, @RequestParam String id) {
    DeskTasks.Task task = desk.tasks.find(id).orElse(null);
    if (task == null) {
      return Visit.redirect(visit.link("/"));
    }
    DeskTasks.Ending ending = task.result;
    if (ending instanceof DeskTasks.OwnPage own) {
      return visit.page(task.title, own.view(visit, id));
    }
    return visit.page(
        task.title,
        ending instanceof DeskTasks.Result result
            ? new Page(null, Outcome.of(visit, result))
            : new Page(Advance.of(task), null));
  }

  @PostMapping("/task/cancel")
  @Needs(Role.PREPARER)
  ResponseEntity<String> cancel(Visit visit, @RequestParam String id) {
    Optional<DeskTasks.Task> task = desk.tasks.find(id);
    task.ifPresent(DeskTasks.Task::cancel);
    return Visit.redirect(task.map(DeskTasks.Task::link).orElse(visit.link("/files")));
  }
}
