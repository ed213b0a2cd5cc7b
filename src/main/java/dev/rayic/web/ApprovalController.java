package dev.rayic.web;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.approval.DecidePrices;
import dev.rayic.app.approval.DecidePrices.Request;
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
    boolean approve = route.getServletPath().equals("/approve");
    Request request =
        new Request(visit.date(), Set.of(Names.key(fund)), approve, comment, revision, seen);
    return visit.after(visit.link("/fund", "fund", fund), () -> decide(visit, request));
  }

  /** With no comment, only the prices that have no warning can be approved. */
  @PostMapping("/approve-clean")
  @Needs(Role.APPROVER)
  ResponseEntity<String> clean(Visit visit, @RequestParam long seen) {
    Request request = new Request(visit.date(), Set.of(), true, "", null, seen);
    return visit.after(visit.link("/"), () -> decide(visit, request));
  }

  private void decide(Visit visit, Request request) {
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
