package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.file.WaitingUpload;
import dev.rayic.ingest.market.BulletinTwins;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.Sha256;
import dev.rayic.workspace.Operator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/**
 * Takes files into the data folder. One that would displace another waits until someone says which
 * is to be read.
 */
public record OfferFiles(ChangeInputs inputs) {
  public enum State {
    SAVED,
    ALREADY_THERE,
    WAITING
  }

  /** What became of a file. */
  public record Offer(String path, State state) {}

  public Offer upload(String name, byte[] bytes, UploadPlaces.Place place) {
    return offer(places().of(name, bytes, place), bytes);
  }

  /** Brings back a file that was replaced or set aside. */
  public Offer restore(String keptPath) {
    KeptFile kept = new DataFiles(folders(), inputs.date()).requireKept(keptPath);
    return offer(places().asOnFile(kept.original()), folders().read(kept.path()));
  }

  private Offer offer(String path, byte[] bytes) {
    if (DurableFiles.holds(folders().locate(path), bytes)) {
      return new Offer(path, State.ALREADY_THERE);
    }
    List<String> twins = twins(path, bytes);
    if (twins.isEmpty() && !Files.exists(folders().locate(path))) {
      inputs.save(path, bytes);
      // An earlier upload may still wait for this place, if the file in its way was set aside.
      KeepingWriter.writing(
          path, () -> Files.deleteIfExists(folders().locate(WaitingUpload.placeOf(path))));
      return new Offer(path, State.SAVED);
    }
    WaitingUpload upload =
        new WaitingUpload(inputs.date(), path, inputs.operator().name(), Sha256.of(bytes), twins);
    KeepingWriter.writing(
        path,
        () ->
            DurableFiles.writeWhole(
                place(upload),
                file -> upload.write(file, bytes),
                folders().locate(WaitingUpload.FOLDER)));
    return new Offer(path, State.WAITING);
  }

  private List<String> twins(String path, byte[] bytes) {
    return path.startsWith("market/")
        ? new BulletinTwins(folders(), inputs.input()).contradicting(path, bytes)
        : List.of();
  }

  /** Puts a waiting file in the place of those in its way. */
  public void replace(String path, @Nullable String shownHash) {
    WaitingUpload upload = waiting(path, shownHash);
    KeepingWriter.writing(path, () -> accept(upload, upload.content(folders()), path));
  }

  /**
   * Puts a waiting file beside its namesake, and gives its path. It keeps its name, by which its
   * style of numbers and dates is known, and so goes into a numbered folder.
   */
  public String keepBoth(String path, @Nullable String shownHash) {
    WaitingUpload upload = waiting(path, shownHash);
    byte[] bytes = Uncheck.get(() -> upload.content(folders()));
    String name = Inputs.nameOf(path);
    String folder = path.substring(0, path.length() - name.length());
    String beside =
        IntStream.iterate(2, number -> number + 1)
            .mapToObj(number -> folder + number + "/" + name)
            .filter(
                place ->
                    !Files.exists(folders().locate(place))
                        || DurableFiles.holds(folders().locate(place), bytes))
            .findFirst()
            .orElseThrow();
    if (!upload.mayStandBeside() || !twins(beside, bytes).isEmpty()) {
      throw new Refusal(Code.BAD_FILE, text("app.cannot-keep-both"), Origin.of(path));
    }
    KeepingWriter.writing(path, () -> accept(upload, bytes, beside));
    return beside;
  }

  /** Both its uploader and whoever accepts it have a hand in the prices. */
  private void accept(WaitingUpload upload, byte[] bytes, String path) throws IOException {
    Operator presser = inputs.operator();
    // At one instant, or the second hand would count as replacing the first one's file.
    Operator now =
        new Operator(
            presser.name(),
            presser.machine(),
            presser.programVersion(),
            Clock.fixed(presser.clock().instant(), presser.clock().getZone()));
    ChangeInputs change = new ChangeInputs(inputs.workspace(), folders(), now, upload.date());
    if (!presser.is(upload.by())) {
      change.putOnRecord(now.as(upload.by()), path, "", bytes);
    }
    change.save(path, bytes);
    twins(path, bytes).forEach(change::remove);
    Files.delete(place(upload));
  }

  public void discard(String path, @Nullable String shownHash) {
    WaitingUpload upload = waiting(path, shownHash);
    KeepingWriter.writing(path, () -> Files.delete(place(upload)));
  }

  private WaitingUpload waiting(String path, @Nullable String shownHash) {
    WaitingUpload upload =
        WaitingUpload.of(folders(), inputs.date()).stream()
            .filter(each -> each.path().equals(path))
            .findFirst()
            .orElseThrow(
                () -> new Refusal(Code.BAD_FILE, text("app.upload-not-waiting"), Origin.of(path)));
    if (shownHash != null && !shownHash.equals(upload.hash())) {
      throw new Refusal(Code.BAD_FILE, text("app.upload-overtaken", upload.by()), Origin.of(path));
    }
    return upload;
  }

  private Path place(WaitingUpload upload) {
    return folders().locate(WaitingUpload.placeOf(upload.path()));
  }

  private UploadPlaces places() {
    return new UploadPlaces(folders(), inputs.date());
  }

  private Folders folders() {
    return inputs.folders();
  }
}
