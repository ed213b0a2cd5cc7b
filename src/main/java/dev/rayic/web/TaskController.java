package dev.rayic.web;

import dev.rayic.report.table.ComparisonTables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Shows how far a background task has come, and then how it ended. */
@RestController
class TaskController {
  private static final int MOST_CHANGES = 15;

  private final Desk desk;

  TaskController(Desk desk) {
    this.desk = desk;
  }

  @GetMapping("/task")
  ResponseEntity<String> task(Visit visit, @RequestParam String id) {
    DeskTasks.Task task = desk.tasks.find(id).orElse(null);
    if (task == null) {
      return Visit.redirect(visit.link("/"));
    }
    DeskTasks.Result result = task.result;
    Map<String, Object> model =
        new HashMap<>(
            Map.of(
                "refresh",
                result == null,
                "step",
                visit.say(task.step),
                "done",
                task.done.get(),
                "total",
                task.total,
                "counted",
                task.total > 0));
    model.put(
        "result",
        result == null
            ? List.of()
            : List.of(
                Map.of(
                    "style",
                    result.style(),
                    "summary",
                    visit.say(result.messages().get(0)),
                    "messages",
                    result.messages().stream().skip(1).map(visit::say).toList(),
                    "findings",
                    visit.findings(result.findings()),
                    "differences",
                    result.differences().stream()
                        .map(
                            difference ->
                                visit.tables().of(ComparisonTables.of(difference, MOST_CHANGES)))
                        .toList(),
                    "form",
                    result.needingReason() == null
                        ? List.of()
                        : RunController.form(visit, result.needingReason()))));
    return visit.page("task", task.title, model);
  }
}
