package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.inputs.InspectInputs;
import dev.rayic.core.Text;
import dev.rayic.market.Source;
import dev.rayic.report.Labels;
import java.util.ArrayList;
import java.util.List;

/** A source, the books or the journal, with whether it is in and fit to run. */
record SourceChip(Text name, String style, String mark, Text state) {
  static List<SourceChip> of(InspectInputs.DayFiles files) {
    List<SourceChip> chips = new ArrayList<>(List.of(books(files)));
    if (!files.carried().isEmpty()) {
      chips.add(
          of(JournalController.journalTab().name(), files.hasJournal(), text("web.not-in"))
              .with(files.errors().inJournal()));
    }
    for (Source source : Source.values()) {
      Text absent =
          source == Source.TCMB && files.halfDay()
              ? text("web.none-on-half-day")
              : text("web.not-in");
      chips.add(of(Labels.of(source), files.arrived().contains(source), absent));
    }
    return chips;
  }

  private static SourceChip of(Text name, boolean in, Text absent) {
    return in
        ? new SourceChip(name, "in", "✓", text("web.in"))
        : new SourceChip(name, "", "○", absent);
  }

  private static SourceChip books(InspectInputs.DayFiles files) {
    long listed = files.inBooks().stream().filter(files.funds()::containsKey).count();
    Text name = text("web.books");
    Text count = text("web.count-of-funds", listed, files.funds().size());
    SourceChip chip;
    if (files.errors().booksWait()) {
      chip = new SourceChip(name, "warn", "!", text("web.chip-upload-waits", count));
    } else if (files.errors().booksUnread()) {
      chip = new SourceChip(name, "warn", "!", text("web.chip-file-unread", count));
    } else {
      chip =
          listed > 0 && listed == files.funds().size()
              ? new SourceChip(name, "in", "✓", count)
              : of(name, false, count);
    }
    return chip.with(files.errors().inBooks());
  }

  private SourceChip with(long errors) {
    return errors == 0
        ? this
        : new SourceChip(name, "bad", "✗", text("web.chip-errors", state, errors));
  }
}
