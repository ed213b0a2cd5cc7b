package dev.rayic.web;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.approval.DecidePrices;
import dev.rayic.core.Names;
import dev.rayic.schedule.Notifier;
import dev.rayic.settings.AppSettings;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Set;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/**
 * Approves and rejects. Each form says which run its page showed, so that a stale page is refused.
 */
@RestController
record ApprovalController(Desk desk) {

  @PostMapping({"/approve", "/reject"})
  @Needs(Role.APPROVER)
  ResponseEntity<String> one(
      Visit visit,
      HttpServletRequest route,
      @RequestParam String fund,
      @RequestParam int revision,
      @RequestParam long seen,
      @RequestParam(defaultValue = "") String comment) {
    return visit.after(
        () ->
            decide(
                visit,
                new DecidePrices.Request(
                    visit.date(),
                    Set.of(Names.key(fund)),
                    route.getServletPath().equals("/approve"),
                    comment,
                    revision,
                    seen)),
        visit.link("/fund", "fund", fund));
  }

  /** With no comment, only the prices that have no warning can be approved. */
  @PostMapping("/approve-clean")
  @Needs(Role.APPROVER)
  ResponseEntity<String> clean(Visit visit, @RequestParam long seen) {
    return visit.after(
        () -> decide(visit, new DecidePrices.Request(visit.date(), Set.of(), true, "", null, seen)),
        visit.link("/"));
  }

  private void decide(Visit visit, DecidePrices.Request request) {
    DecidePrices decided =
        desk.workspace.change(open -> DecidePrices.run(open, visit.operator(), request));
    visit.tell(Tone.GOOD, decided.summary(request));
    decided.passedOver().stream().limit(5).forEach(why -> visit.tell(Tone.WARN, why));
    if (decided.released()) {
      Notifier.tellReleased(
          AppSettings.read(desk.folders()),
          desk.environment.home(),
          request.date(),
          visit.say(decided.summary(request)),
          complaint -> visit.tell(Tone.BAD, complaint));
    }
  }
}
