package dev.rayic.batch;

import static dev.rayic.core.Text.text;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Findings;
import dev.rayic.core.Origin;
import dev.rayic.core.Severity;
import dev.rayic.market.MarketFile;
import dev.rayic.market.OpenDaysMarketFile;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a day's run says of the market's files. A file of a later day is none of its business. */
record MarketFindings(BusinessCalendar calendar, LocalDate date) {
  private static final int MOST_OF_OLD_FILES = 20;

  /** Each night lists the old files' again, so only the newest of those are kept. */
  Stream<Finding> of(List<CachedMarketFile> market) {
    LocalDate recent = calendar.previous(date);
    List<Finding> old = new ArrayList<>();
    List<Finding> others = new ArrayList<>();
    market.stream()
        .filter(file -> !file.summary().isAfter(date))
        .sorted(
            Comparator.comparing((CachedMarketFile file) -> file.summary().lastDay()).reversed())
        .forEach(
            file -> {
              List<Finding> list = file.summary().lastDay().isBefore(recent) ? old : others;
              list.addAll(file.summary().findings());
              ofClosedDay(file).ifPresent(list::add);
            });
    return Stream.concat(others.stream(), Findings.capped(old, MOST_OF_OLD_FILES).stream());
  }

  /** It needs a look only while it is the latest bulletin. */
  private Optional<Finding> ofClosedDay(MarketFile file) {
    return Optional.ofNullable(OpenDaysMarketFile.closedDays(file, calendar).floor(date))
        .map(
            day ->
                Finding.warning(Code.BAD_FILE, text("app.closed-market-bulletin", day))
                    .as(day.isBefore(calendar.previous(date)) ? Severity.INFO : Severity.WARNING)
                    .at(Origin.of(file.name())));
  }
}
