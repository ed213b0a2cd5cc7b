package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.fetch.PublishedFile;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.market.BulletinTwins;
import dev.rayic.ingest.market.MarketFileParser;
import dev.rayic.ingest.table.NumberAndDateStyle;
import dev.rayic.io.DurableFiles;
import dev.rayic.market.ObservationSink;
import java.nio.file.Files;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Our copies of the publishers' files in market/, under their own names or a user's.
 *
 * @param replace whether a file that the publisher has changed takes the place of ours
 */
record FetchedCopies(Folders folders, Settings input, Clock clock, boolean replace) {
  /** The path of a file that has the day's rows. */
  Optional<String> find(PublishedFile file, LocalDate day) {
    if (Files.exists(folders.locate(file.keptAt(day)))) {
      return Optional.of(file.keptAt(day));
    }
    if (file.isDated()) {
      return new BulletinTwins(folders, input).onFile(file.topic(), day);
    }
    // Several of these are series, which only their names tell apart.
    String stem = Names.fold(file.name(day).replaceFirst("\\.\\w+$", ""));
    return folders.walk("market/").stream()
        .filter(path -> Names.fold(Inputs.nameOf(path)).startsWith(stem) && covers(path, file, day))
        .findFirst();
  }

  private boolean covers(String path, PublishedFile file, LocalDate day) {
    NumberAndDateStyle style = NumberAndDateStyle.of(path, input);
    if (style.namedDate() != null && style.namedDate().isBefore(day)) {
      return false;
    }
    try {
      return MarketFileParser.read(folders.read(path), style, ObservationSink.NOWHERE)
          .coverage()
          .getOrDefault(file.topic(), Collections.emptyNavigableMap())
          .containsKey(day);
    } catch (Refusal toldByARun) {
      return false;
    }
  }

  /** Keeps a publisher's file. Whatever displaces one of ours goes through {@code replacing}. */
  FetchedFile keep(String path, byte[] bytes, InputWriter replacing) {
    boolean held = DurableFiles.holds(folders.locate(path), bytes);
    List<String> twins = new BulletinTwins(folders, input).contradicting(path, bytes);
    List<String> ours = new ArrayList<>(twins);
    if (!held && Files.exists(folders.locate(path))) {
      ours.add(0, path);
    }
    if (ours.isEmpty() && held) {
      return alreadyThere(path);
    }
    if (ours.isEmpty()) {
      new KeepingWriter(folders, clock).save(path, bytes);
      return new FetchedFile(FetchedFile.State.NEW, text("app.file-fetched", path));
    }
    if (!replace) {
      return new FetchedFile(
          FetchedFile.State.DIFFERS, text("app.differs-from-publisher", String.join(", ", ours)));
    }
    if (!held) {
      replacing.save(path, bytes);
    }
    twins.forEach(replacing::remove);
    return new FetchedFile(
        FetchedFile.State.REPLACED, text("app.file-replaced", String.join(", ", ours), path));
  }

  static FetchedFile alreadyThere(String path) {
    return new FetchedFile(FetchedFile.State.ALREADY_THERE, text("app.file-already-there", path));
  }
}
