package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.inputs.ChangeInputs;
import dev.rayic.app.inputs.OfferFiles;
import dev.rayic.app.inputs.OfferFiles.Offer;
import dev.rayic.app.inputs.UploadPlaces;
import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.core.Text;
import dev.rayic.ingest.file.InputLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.catalina.connector.Connector;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.multipart.MultipartFile;

/**
 * Takes uploads, brings kept files back, and hears whether a waiting file is to replace another.
 */
@RestController
record UploadController(Desk desk) {
  static final int MOST_FILES = 1000;

  /** More are told as one count, since the page lists them all. */
  private static final int MOST_NAMED = 10;

  /** Tomcat allows a form 50 parts, and 512 bytes for the name of each. */
  static void allowManyFiles(Connector connector) {
    int otherFields = 10;
    connector.setMaxPartCount(MOST_FILES + otherFields);
    connector.setMaxPartHeaderSize(2048);
  }

  @PostMapping("/files")
  @Needs(Role.PREPARER)
  ResponseEntity<String> upload(
      Visit visit,
      @RequestParam List<MultipartFile> files,
      @RequestParam(defaultValue = "BY_CONTENT") UploadPlaces.Place place)
      throws IOException {
    List<Offer> taken = new ArrayList<>();
    for (MultipartFile file : files) {
      String name = Objects.toString(file.getOriginalFilename(), "");
      try {
        if (file.getSize() > InputLimits.bytes(InputLimits.FILE_MB)) {
          throw new Refusal(
              Code.BAD_FILE, text("common.file-too-large", InputLimits.FILE_MB), Origin.of(name));
        }
        byte[] bytes = Visit.bytesOf(file);
        Offer offer =
            desk.changing(visit, inputs -> new OfferFiles(inputs).upload(name, bytes, place));
        if (offer.state() == OfferFiles.State.WAITING && taken.contains(offer)) {
          visit.tell(Tone.BAD, text("web.upload-overtook", offer.path()));
        }
        taken.add(offer);
      } catch (Refusal refusal) {
        visit.tell(Tone.BAD, refusal.findings().get(0).placed());
      }
    }
    tell(visit, taken);
    return Visit.redirect(visit.link("/files"));
  }

  /** A file that waits has its own bar. */
  private static void tell(Visit visit, List<Offer> offers) {
    List<Offer> inPlace =
        offers.stream().filter(offer -> offer.state() != OfferFiles.State.WAITING).toList();
    if (inPlace.size() > MOST_NAMED) {
      visit.tell(Tone.GOOD, text("web.files-saved", inPlace.size()));
      return;
    }
    for (Offer offer : inPlace) {
      visit.tell(
          Tone.GOOD,
          offer.state() == OfferFiles.State.SAVED
              ? text("web.saved-as", offer.path())
              : text("app.file-already-there", offer.path()));
    }
  }

  @PostMapping("/files/restore")
  @Needs(Role.PREPARER)
  ResponseEntity<String> restore(Visit visit, @RequestParam String path) {
    return visit.after(
        visit.link("/files"),
        () ->
            tell(
                visit,
                desk.changing(visit, inputs -> List.of(new OfferFiles(inputs).restore(path)))));
  }

  /** {@code hash} is that of the upload which the page showed, and {@code from} is that page. */
  @PostMapping("/files/replace")
  @Needs(Role.PREPARER)
  ResponseEntity<String> replace(
      Visit visit,
      @RequestParam String path,
      @RequestParam boolean confirmed,
      @RequestParam @Nullable String hash,
      @RequestParam(defaultValue = "") String from) {
    Text done = confirmed ? text("web.file-replaced", path) : text("web.upload-discarded", path);
    Consumer<ChangeInputs> answer =
        confirmed
            ? inputs -> new OfferFiles(inputs).replace(path, hash)
            : inputs -> new OfferFiles(inputs).discard(path, hash);
    return visit.after(back(visit, from), () -> desk.change(visit, done, answer));
  }

  @PostMapping("/files/both")
  @Needs(Role.PREPARER)
  ResponseEntity<String> keepBoth(
      Visit visit,
      @RequestParam String path,
      @RequestParam @Nullable String hash,
      @RequestParam(defaultValue = "") String from) {
    return visit.after(
        back(visit, from),
        () -> {
          String beside =
              desk.changing(visit, inputs -> new OfferFiles(inputs).keepBoth(path, hash));
          visit.tell(Tone.GOOD, text("web.saved-as", beside));
        });
  }

  private static String back(Visit visit, String from) {
    return visit.link(from.equals("/run") ? from : "/files");
  }
}
