package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.core.Money;
import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Holds a table's rows of totals to the rows that they add up. A total may stand below or above its
 * rows, and may span several groups.
 */
final class TotalRows {
  /** A total that is still open is tried again at each edge, so their number is bounded. */
  private static final int MOST_OPEN = 100;

  /**
   * The running sums at the edge of a group.
   *
   * @param net with what is owed taken off
   * @param foreign how many rows so far are not in lira
   */
  private record Sums(int rows, double plain, double net, int foreign) {}

  /** {@code fund} is empty if the rows above it are of several. */
  private record Open(
      BigDecimal total,
      Sums at,
      Sums groupStart,
      String fund,
      boolean namesItsFund,
      Origin origin) {}

  private final List<Sums> edges = new ArrayList<>(List.of(new Sums(0, 0, 0, 0)));
  private final List<Open> open = new ArrayList<>();
  private final List<Open> settled = new ArrayList<>();
  private Sums lastTotal = edges.get(0);
  private int rows;
  private double plain;
  private double net;
  private int foreign;
  private String fund = "";
  private Sums fundStart = edges.get(0);

  void add(String ofFund, double figure, boolean owed, boolean inLira) {
    if (!ofFund.equals(fund)) {
      edge();
      // A total that names its fund cannot be of the next fund's rows.
      open.removeIf(total -> total.namesItsFund() && settled.add(total));
      fund = ofFund;
      fundStart = now();
    }
    rows++;
    plain += figure;
    net += owed ? -Math.abs(figure) : figure;
    foreign += inLira ? 0 : 1;
  }

  /** A group ends or begins here. */
  void edge() {
    Sums now = now();
    if (edges.get(edges.size() - 1).rows() < rows) {
      edges.add(now);
      open.removeIf(total -> addsUp(total.at(), now, total.total()));
    }
  }

  private Sums now() {
    return new Sums(rows, plain, net, foreign);
  }

  /** Whether the rows above add up to a figure, from the edge of any group on. */
  boolean explains(BigDecimal total) {
    Sums now = now();
    for (int i = edges.size() - 1; i >= 0; i--) {
      if (edges.get(i).rows() < rows && addsUp(edges.get(i), now, total)) {
        return true;
      }
    }
    return false;
  }

  /** {@code named} is the fund that the row itself names, if it names one. */
  void total(@Nullable BigDecimal total, String named, Origin origin) {
    edge();
    Sums start = lastTotal.rows() < rows ? lastTotal : edges.get(0);
    start = named.equals(fund) && start.rows() < fundStart.rows() ? fundStart : start;
    // A total of several currencies may be at rates that are not ours.
    if (total != null
        && total.signum() != 0
        && open.size() < MOST_OPEN
        && start.foreign() == foreign
        && !explains(total)) {
      open.add(
          new Open(
              total,
              now(),
              start,
              start.rows() >= fundStart.rows() ? fund : "",
              named.equals(fund),
              origin));
    }
    lastTotal = now();
  }

  private static boolean addsUp(Sums from, Sums to, BigDecimal total) {
    double size = Math.abs(total.doubleValue());
    double slack = 0.011 + 1e-13 * Math.abs(to.plain());
    return Math.abs(Math.abs(to.plain() - from.plain()) - size) <= slack
        || Math.abs(Math.abs(to.net() - from.net()) - size) <= slack;
  }

  /** Each is marked with its fund, if it has one. */
  List<Finding> findings() {
    edge();
    return Stream.concat(settled.stream(), open.stream())
        .map(
            total ->
                (rows == 0
                        ? Finding.error(
                            Code.SUSPECT_BOOKS, text("books.total-without-rows", total.total()))
                        : Finding.warning(
                            Code.SUSPECT_BOOKS,
                            text(
                                "books.total-differs",
                                total.total(),
                                Money.round(
                                    BigDecimal.valueOf(
                                        total.at().plain() - total.groupStart().plain())))))
                    .in(total.fund())
                    .at(total.origin()))
        .toList();
  }
}
