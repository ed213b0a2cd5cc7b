package dev.rayic.app.inputs;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.NavigableSet;

/**
 * A file of the data folder, and what a run makes of it.
 *
 * @param readAs empty if nothing of it is used
 * @param days those that it is of; none if it holds for every day, or cannot be read
 */
public record InputFile(
    String path, List<Text> readAs, NavigableSet<LocalDate> days, Instant changed) {
  public boolean holdsJournal() {
    Text journal = text("books.kind-journal");
    return readAs.stream()
        .anyMatch(table -> table.equals(journal) || table.values().contains(journal));
  }
}
