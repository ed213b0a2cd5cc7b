package dev.rayic.web;

import dev.rayic.app.approval.Accounts;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.report.html.Shown;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The manual, in the reader's language, for an office that has no internet. */
@RestController
record ManualController(Desk desk) {
  @Shown("desk/manual")
  record Page(String contents, boolean untranslated, String writtenIn, String html) {}

  @GetMapping(Manual.ROUTE)
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<String> read(
      Visit visit, @RequestParam(defaultValue = Manual.CONTENTS) String page) {
    Manual.Page found =
        desk.manual
            .page(page, visit.language())
            .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
    return visit.page(
        Text.verbatim(found.title()),
        new Page(
            Manual.link(Manual.CONTENTS),
            found.language() != visit.language(),
            Names.label(found.language()),
            found.html()));
  }
}
