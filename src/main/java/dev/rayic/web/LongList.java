package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Finding;
import dev.rayic.core.Text;
import dev.rayic.report.html.TableViews;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How many rows of a long list a page shows.
 *
 * @param more leads to the same page with ten times as many; absent if the page cannot be asked for
 *     again
 */
record LongList(int most, @Nullable String more) {
  private static final String ROWS = "rows";
  private static final int MOST_MESSAGES = 50;

  static LongList of(HttpServletRequest request, int usual) {
    String asked = Objects.toString(request.getParameter(ROWS), "");
    int most = asked.matches("\\d{1,7}") ? Math.max(usual, Integer.parseInt(asked)) : usual;
    String query =
        Objects.toString(request.getQueryString(), "").replaceAll("(^|&)" + ROWS + "=\\w*", "");
    return new LongList(
        most,
        request.getMethod().equals("GET") ? "?" + query + "&" + ROWS + "=" + most * 10 : null);
  }

  /** Says so if the table has only the first of so many rows. */
  TableViews.TableView of(TableViews.TableView table, int all) {
    if (all <= most) {
      return table;
    }
    TableViews.TableView cut = table.withMore(text("web.first-rows-shown", most, all), null);
    return more == null ? cut : cut.withMore(text("web.show-more"), more);
  }

  /** Why something was refused: the first few faults, and a count of the rest. */
  static List<Text> ofFaults(List<Finding> faults) {
    return Stream.concat(
            faults.stream().limit(MOST_MESSAGES).map(Finding::placed),
            faults.size() > MOST_MESSAGES
                ? Stream.of(text("web.more-faults", faults.size() - MOST_MESSAGES))
                : Stream.empty())
        .toList();
  }
}
