package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.inputs.DataFiles;
import dev.rayic.app.inputs.FileListing;
import dev.rayic.app.inputs.InputFile;
import dev.rayic.app.inputs.KeptFile;
import dev.rayic.core.Text;
import dev.rayic.ingest.books.BooksReader;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One table of files. {@code all} leads to the whole of it, if it is cut short. */
record FileList(Text title, boolean kept, List<Row> rows, DeskFrame.@Nullable Link all) {
  /** The lists, in the page's order. */
  enum Kind {
    BOOKS,
    MARKET,
    STANDING,
    KEPT,
    OTHER_MARKET
  }

  /** {@code aside} leads to setting it aside, if it can be. */
  record Row(
      String path,
      String name,
      String days,
      String readAs,
      String changed,
      String download,
      @Nullable String aside) {
    static Row of(Visit visit, InputFile file) {
      List<Text> readAs = file.readAs().isEmpty() ? List.of(text("web.not-used")) : file.readAs();
      return new Row(
          file.path(),
          shortName(visit, file.path()),
          visit.say(daysOf(file.days())),
          readAs.stream().map(visit::say).collect(Collectors.joining("; ")),
          visit.language().time(file.changed()),
          visit.link("/files/download", "path", file.path()),
          DataFiles.isFunds(file.path()) ? null : visit.link("/files/remove", "path", file.path()));
    }

    static Row of(Visit visit, KeptFile file) {
      return new Row(
          file.path(),
          shortName(visit, file.original()),
          "",
          "",
          visit.language().time(file.at()),
          visit.link("/files/download", "path", file.path()),
          null);
    }

    private static String shortName(Visit visit, String path) {
      return path.replace(BooksReader.folder(visit.date()), "");
    }

    private static Text daysOf(NavigableSet<LocalDate> days) {
      return switch (days.size()) {
        case 0 -> Text.verbatim("");
        case 1 -> text("{0}", days.first());
        default -> text("{0} – {1}", days.first(), days.last());
      };
    }
  }

  /** Makes a day's lists, each of at most so many rows. */
  record Maker(Visit visit, FileListing listing, DataFiles files, int most) {
    FileList of(Kind kind) {
      return switch (kind) {
        case BOOKS -> of(kind, text("web.books"), listing.books(), Row::of);
        case MARKET -> of(kind, text("web.market-files"), listing.market(), Row::of);
        case STANDING -> of(kind, text("web.standing-files"), listing.standing(), Row::of);
        case OTHER_MARKET -> of(kind, text("web.other-days-files"), listing.otherMarket(), Row::of);
        case KEPT -> of(kind, text("web.kept-files"), files.kept(), Row::of);
      };
    }

    private <F> FileList of(Kind kind, Text title, List<F> all, BiFunction<Visit, F, Row> row) {
      Text cut = text("web.show-all-files", most, all.size());
      return new FileList(
          title,
          kind == Kind.KEPT,
          all.stream().limit(most).map(file -> row.apply(visit, file)).toList(),
          all.size() > most
              ? new DeskFrame.Link(visit.say(cut), visit.link("/files/list", "of", kind))
              : null);
    }
  }
}
