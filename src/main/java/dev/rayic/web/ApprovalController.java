package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.approval.DecidePrices;
import dev.rayic.app.approval.DecidePrices.Request;
import dev.rayic.app.approval.DecidePrices.Scope;
import dev.rayic.app.correction.ReviewCorrection;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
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
  private static final int MOST_LINES = 5;

  @PostMapping({"/approve", "/reject"})
  @Needs(Role.APPROVER)
  ResponseEntity<String> one(
      Visit visit,
      HttpServletRequest route,
      @RequestParam String fund,
      @RequestParam int revision,
      @RequestParam long seen,
      @RequestParam(defaultValue = "") String comment) {

    Request request =
        new Request(
            Scope.day(visit.date(), Set.of(Names.key(fund))),
            approves(route),
            comment,
            revision,
            seen);
    return visit.after(visit.link("/fund", "fund", fund), () -> decide(visit, request));
  }

  /** With no comment, only the prices that have no warning can be approved. */
  @PostMapping("/approve-clean")
  @Needs(Role.APPROVER)
  ResponseEntity<String> clean(Visit visit, @RequestParam long seen) {
    Request request = new Request(Scope.day(visit.date(), Set.of()), true, "", null, seen);
    return visit.after(visit.link("/"), () -> decide(visit, request));
  }

  @PostMapping({"/corrections/approve", "/corrections/reject"})
  @Needs(Role.APPROVER)
  ResponseEntity<String> range(
      Visit visit,
      HttpServletRequest route,
      @RequestParam String from,
      @RequestParam(defaultValue = "") String to,
      @RequestParam(defaultValue = "") String fund,
      @RequestParam long seen,
      @RequestParam(defaultValue = "") String comment) {
    return visit.after(
        visit.link("/corrections"),
        () -> {
          Scope scope =
              Scope.range(
                  Visit.dateOf(from), Visit.dateOf(to.isBlank() ? from : to), Visit.fundsOf(fund));
          decide(visit, new Request(scope, approves(route), comment, null, seen));
        });
  }

  @PostMapping({"/correction/approve", "/correction/reject"})
  @Needs(Role.APPROVER)
  ResponseEntity<String> correction(
      Visit visit,
      HttpServletRequest route,
      @RequestParam int number,
      @RequestParam long seen,
      @RequestParam(defaultValue = "") String comment) {
    Scope scope =
        Scope.of(
            desk.workspace.read(open -> ReviewCorrection.run(open, number)).record().assessment());
    return visit.after(
        visit.link("/correction", "number", number),
        () -> decide(visit, new Request(scope, approves(route), comment, null, seen)));
  }

  private static boolean approves(HttpServletRequest route) {
    return route.getServletPath().endsWith("/approve");
  }

  private void decide(Visit visit, Request request) {
    DecidePrices decided =
        desk.workspace.change(open -> DecidePrices.run(open, visit.operator(), request));
    tell(visit, Tone.GOOD, decided.summaries());
    tell(visit, Tone.WARN, decided.notes());
    desk.deliverNotices(complaint -> visit.tell(Tone.BAD, complaint));
  }

  private static void tell(Visit visit, Tone tone, List<Text> lines) {
    lines.stream().limit(MOST_LINES).forEach(line -> visit.tell(tone, line));
    if (lines.size() > MOST_LINES) {
      visit.tell(tone, text("web.more-like-these", lines.size() - MOST_LINES));
    }
  }
}
