package dev.rayic.web;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.review.ExportBooks;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A fund's closing books, to download from its page. */
@RestController
record ClosingBooksController(Desk desk) {
  @GetMapping("/fund/books")
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<byte[]> books(
      Visit visit, @RequestParam String fund, @RequestParam @Nullable Integer revision) {
    return desk.workspace.read(
        open -> {
          ExportBooks books = ExportBooks.of(open, visit.date(), fund, revision);
          return Visit.written(books.fileName(), out -> books.write(out, visit.language()));
        });
  }
}
