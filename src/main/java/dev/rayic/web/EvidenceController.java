package dev.rayic.web;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.evidence.Evidence;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A fund's evidence, to download from its page. */
@RestController
record EvidenceController(Desk desk) {
  @GetMapping("/fund/evidence")
  @Needs(Accounts.Role.VIEWER)
  ResponseEntity<byte[]> evidence(
      Visit visit, @RequestParam String fund, @RequestParam @Nullable Integer revision) {
    return desk.workspace.read(
        open -> {
          Evidence evidence = Evidence.of(open, visit.date(), fund, revision);
          return Visit.written(
              evidence.fileName(), out -> evidence.zip().write(out, visit.language()));
        });
  }
}
