package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.approval.DecidePrices;
import dev.rayic.app.approval.DecidePrices.Request;
import dev.rayic.app.approval.DecidePrices.Scope;
import dev.rayic.app.approval.Seen;
import dev.rayic.app.approval.UnseenChanges;
import dev.rayic.app.correction.ReviewCorrection;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.revision.Revision;
import dev.rayic.workspace.Workspace;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Approves and rejects. Each form says what its page showed, so that a stale page is refused. */
@RestController
record ApprovalController(Desk desk) {
  private static final int MOST_LINES = 5;
  private static final String TOLD = "changedInputs";

  @PostMapping({"/approve", "/reject"})
  @Needs(Role.APPROVER)
  ResponseEntity<String> one(
      Visit visit,
      HttpServletRequest route,
      @RequestParam String fund,
      @RequestParam int revision,
      @RequestParam Seen seen,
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

  /**
   * With no comment, only the prices that have no warning can be approved. One whose inputs have
   * changed is left too.
   */
  @PostMapping("/approve-clean")
  @Needs(Role.APPROVER)
  ResponseEntity<String> clean(Visit visit, @RequestParam Seen seen) {
    return visit.after(
        visit.link("/"),
        () ->
            decide(
                visit,
                open -> {
                  Map<Revision, Text> outdated =
                      desk.review.outdatedPending(open, desk.folders(), visit.date());
                  tell(visit, Tone.WARN, List.copyOf(outdated.values()));
                  Scope scope =
                      new Scope(
                          visit.date(),
                          null,
                          Set.of(),
                          revision -> !outdated.containsKey(revision));
                  return new Request(scope, true, "", null, seen);
                }));
  }

  @PostMapping({"/corrections/approve", "/corrections/reject"})
  @Needs(Role.APPROVER)
  ResponseEntity<String> range(
      Visit visit,
      HttpServletRequest route,
      @RequestParam String from,
      @RequestParam(defaultValue = "") String to,
      @RequestParam(defaultValue = "") String fund,
      @RequestParam Seen seen,
      @RequestParam(defaultValue = "") String comment) {
    return visit.after(
        visit.link("/corrections"),
        () -> {
          Scope scope =
              Scope.range(
                  Visit.dateOf(from), Visit.dateOf(to.isBlank() ? from : to), Visit.fundsOf(fund));
          decideRange(visit, new Request(scope, approves(route), comment, null, seen));
        });
  }

  @PostMapping({"/correction/approve", "/correction/reject"})
  @Needs(Role.APPROVER)
  ResponseEntity<String> correction(
      Visit visit,
      HttpServletRequest route,
      @RequestParam int number,
      @RequestParam Seen seen,
      @RequestParam(defaultValue = "") String comment) {
    Scope scope =
        Scope.of(
            desk.workspace.read(open -> ReviewCorrection.run(open, number)).record().assessment());
    return visit.after(
        visit.link("/correction", "number", number),
        () -> decideRange(visit, new Request(scope, approves(route), comment, null, seen)));
  }

  /**
   * The field of a form that decides on several days. It has the changed inputs that were last
   * named to this login.
   */
  static String seenField(Visit visit, long lastRun) {
    return new Seen(
            lastRun, 0, visit.session().getAttribute(TOLD) instanceof String told ? told : "")
        .field();
  }

  private void decideRange(Visit visit, Request request) {
    try {
      decide(visit, request);
      visit.session().removeAttribute(TOLD);
    } catch (UnseenChanges unseen) {
      visit.session().setAttribute(TOLD, unseen.digest());
      throw unseen;
    }
  }

  private static boolean approves(HttpServletRequest route) {
    return route.getServletPath().endsWith("/approve");
  }

  private void decide(Visit visit, Request request) {
    decide(visit, open -> request);
  }

  /** The request is made under the same lock as the decision. */
  private void decide(Visit visit, Function<Workspace, Request> request) {
    DecidePrices decided =
        desk.workspace.change(
            open ->
                DecidePrices.run(
                    open,
                    visit.operator(),
                    request.apply(open),
                    desk.review.outdated(open, desk.folders())));
    tell(visit, Tone.GOOD, decided.summaries());
    tell(visit, Tone.WARN, decided.notes());
    desk.courier.send(visit);
  }

  private static void tell(Visit visit, Tone tone, List<Text> lines) {
    lines.stream().limit(MOST_LINES).forEach(line -> visit.tell(tone, line));
    if (lines.size() > MOST_LINES) {
      visit.tell(tone, text("web.more-like-these", lines.size() - MOST_LINES));
    }
  }
}
