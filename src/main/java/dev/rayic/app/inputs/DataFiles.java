package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Origin;
import dev.rayic.core.Refusal;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.Meaning;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that the desk shows for a day, and the only ones that it gives out or sets aside.
 * Settings that lie in the data folder are not among them.
 */
public record DataFiles(Folders folders, LocalDate date) {
  private static final Pattern FUNDS = Pattern.compile("(?i)funds\\.ya?ml");
  private static final Pattern TABLE = Pattern.compile("(?i)[^/]*\\.(csv|tsv|xlsx|xlsm|xls)");
  private static final String INSTRUMENTS = "instruments/";

  public static boolean isFunds(String path) {
    return FUNDS.matcher(path).matches();
  }

  private static boolean isShown(String path) {
    return path.contains("/")
        || isFunds(path)
        || path.equalsIgnoreCase(Meaning.FILE)
        || TABLE.matcher(path).matches();
  }

  /** Those that hold for every day. */
  List<String> standing() {
    return Stream.concat(
            folders.list("").stream().filter(DataFiles::isShown),
            folders.walk(INSTRUMENTS).stream())
        .toList();
  }

  private Stream<String> trees() {
    return Stream.of(BooksReader.folder(date), INSTRUMENTS, "market/");
  }

  /** It refuses a path that is not one of them. */
  public String require(String path) {
    if (!standing().contains(path)
        && trees().noneMatch(tree -> path.startsWith(tree) && folders.walk(tree).contains(path))) {
      throw gone(path);
    }
    return path;
  }

  /** Their earlier versions, and those that were set aside, the latest first. */
  public List<KeptFile> kept() {
    return Stream.concat(Stream.of(""), trees().flatMap(this::foldersIn))
        .flatMap(folder -> KeptFile.of(folders, folder))
        .filter(kept -> isShown(kept.original()))
        .sorted(Comparator.comparing(KeptFile::at).thenComparing(KeptFile::path).reversed())
        .toList();
  }

  public KeptFile requireKept(String path) {
    return kept().stream()
        .filter(kept -> kept.path().equals(path))
        .findFirst()
        .orElseThrow(() -> gone(path));
  }

  /** A folder whose only file was set aside is among them. */
  private Stream<String> foldersIn(String tree) {
    File[] inner =
        folders
            .locate(tree)
            .toFile()
            .listFiles(
                file ->
                    !file.getName().startsWith(".")
                        && Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS));
    return Stream.concat(
        Stream.of(tree),
        Stream.ofNullable(inner)
            .flatMap(Arrays::stream)
            .flatMap(folder -> foldersIn(tree + folder.getName() + "/")));
  }

  public static Refusal gone(String path) {
    return new Refusal(Code.BAD_FILE, text("app.file-gone"), Origin.of(path));
  }
}
