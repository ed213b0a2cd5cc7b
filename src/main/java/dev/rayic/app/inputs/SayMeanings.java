package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.SetupException;
import dev.rayic.core.Severity;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.Meaning;
import dev.rayic.ingest.setup.SetupLayouts;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.ingest.setup.YamlEditor;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Keeps what the user says of their own headings, words and sheets in the data folder, and takes it
 * back.
 */
public record SayMeanings(Folders folders, LocalDate date) {

  /** Each takes the place of what was said of the same thing. */
  public SetupChange say(List<Meaning> meanings) {
    return draft(meanings, meanings);
  }

  public SetupChange takeBack(Meaning meaning) {
    if (!Meaning.ofDataFolder(folders).contains(meaning)) {
      throw new SetupException(text("terms.meaning-is-gone"));
    }
    return draft(List.of(meaning), List.of());
  }

  /** What stands now on the same question. */
  public Optional<Meaning> standing(Meaning meaning) {
    return Stream.concat(
            Meaning.ofDataFolder(folders).stream(), Meaning.ofSettings(folders).stream())
        .filter(meaning::isAboutTheSameAs)
        .findFirst();
  }

  private SetupChange draft(List<Meaning> dropped, List<Meaning> added) {
    String path = folders.find("", Meaning.FILE).orElse(Meaning.FILE);
    List<Meaning> said = Meaning.ofDataFolder(folders);
    return SetupChange.draft(
        folders,
        path,
        "",
        bytes -> {
          YamlEditor file = YamlEditor.of(path, bytes);
          // From the end, so that a list's earlier items keep their numbers.
          for (int at = said.size() - 1; at >= 0; at--) {
            Meaning old = said.get(at);
            if (!added.contains(old) && dropped.stream().anyMatch(old::isAboutTheSameAs)) {
              file = file.remove(placeOf(old, said.subList(0, at)));
            }
          }
          for (Meaning meaning : added.stream().filter(each -> !said.contains(each)).toList()) {
            file = with(file, meaning);
          }
          return file.bytes();
        },
        this::findings);
  }

  private static YamlEditor with(YamlEditor file, Meaning meaning) {
    return meaning.ours().isEmpty()
        ? file.add(List.of(meaning.setting()), meaning.theirs())
        : file.set(placeOf(meaning, List.of()), meaning.ours());
  }

  private static List<String> placeOf(Meaning meaning, List<Meaning> earlier) {
    if (meaning.theirs().isEmpty()) {
      return List.of(meaning.setting());
    }
    return List.of(
        meaning.setting(),
        meaning.ours().isEmpty()
            ? String.valueOf(
                earlier.stream().filter(each -> each.setting().equals(meaning.setting())).count())
            : meaning.theirs());
  }

  /** None refuses the change, since a table that can be read at last may show its next fault. */
  private List<Finding> findings(StaticData data) {
    return Stream.concat(BooksReader.findings(data, date), SetupLayouts.faultsOfTerms(data))
        .filter(finding -> finding.severity() != Severity.INFO && finding.code() != Code.NO_BOOKS)
        .map(
            finding ->
                Finding.warning(
                    finding.code(), text("{0}: {1}", finding.origin().place(), finding.message())))
        .distinct()
        .toList();
  }
}
