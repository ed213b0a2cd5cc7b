package dev.rayic.web;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.core.Text;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews.TableView;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Shows how far a background task has come, and then how it ended. */
@RestController
record TaskController(Desk desk) {

  /** It has either its progress or its result. */
  @Shown("desk/task")
  record Page(@Nullable Advance progress, @Nullable Outcome result) implements DeskFrame.Live {
    @Override
    public boolean finished() {
      return result != null;
    }
  }

  record Advance(Text step, int done, int total, boolean counted) {}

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
            : new Page(new Advance(task.step, task.done.get(), task.total, task.total > 0), null));
  }
}
