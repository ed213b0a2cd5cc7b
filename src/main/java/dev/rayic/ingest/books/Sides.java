package dev.rayic.ingest.books;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.ingest.setup.InstrumentColumns;
import dev.rayic.ingest.table.Columns;
import dev.rayic.ingest.table.InputMappings;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Table;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Kind;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Whether a position is held or owed, where the books say so with something other than the sign of
 * its quantity: a side, a heading, a credit mark or its own value.
 */
final class Sides {
  private enum Side {
    LONG,
    SHORT
  }

  private static final Pattern LONG = Pattern.compile("(uzun|long)(pozisyon(lar)?|positions?)?");
  private static final Pattern SHORT =
      Pattern.compile("(kisa|short)(pozisyon(lar)?|positions?)?|acigasatis(lar)?");
  private static final Pattern REVERSE_REPO = Pattern.compile("(t|ters|reverse)repo");

  private final Map<Table, Boolean> namesReverseRepo = new HashMap<>();

  /** The heading of the group that the rows stand in, folded, and of its part. */
  private String group = "";

  private @Nullable Side part;

  static boolean isHeading(String label) {
    return spelledOut(label).isPresent();
  }

  private static Optional<Side> spelledOut(String written) {
    String word = Names.fold(Captions.unlettered(written));
    return LONG.matcher(word).matches()
        ? Optional.of(Side.LONG)
        : SHORT.matcher(word).matches() ? Optional.of(Side.SHORT) : Optional.empty();
  }

  /** A new table starts, or a row that is no data has been passed. */
  void passed(@Nullable Row caption) {
    if (caption == null || caption.has(Columns.INSTRUMENT)) {
      group = "";
      part = null;
    }
    if (caption != null) {
      for (String cell : caption.whole().filled()) {
        if (Captions.kindOf(cell, caption).isPresent()) {
          group = Names.fold(Captions.unlettered(cell));
          part = null;
        }
        part = spelledOut(cell).orElse(part);
      }
    }
  }

  boolean isUnderAHeading() {
    return part != null;
  }

  /** The quantity with its sign. {@code value} is the ledger's own. */
  BigDecimal signed(Row row, BigDecimal quantity, @Nullable Deal deal, @Nullable BigDecimal value) {
    Set<Side> said = EnumSet.noneOf(Side.class);
    if (quantity.signum() < 0) {
      said.add(Side.SHORT);
    }
    if (part != null) {
      said.add(part);
    }
    if (row.has(BookColumns.POSITION_SIDE)) {
      said.add(side(row, deal != null));
    }
    DebitOrCredit.inColumn(row).ifPresent(mark -> said.add(side(row, mark, deal != null)));
    if (deal != null) {
      ofDeal(row, deal, value, said);
    }
    if (said.size() > 1) {
      throw row.fault(
          row.has(BookColumns.POSITION_SIDE) ? BookColumns.POSITION_SIDE : Columns.QUANTITY,
          text("books.held-or-owed"));
    }
    if (said.isEmpty()) {
      refuseIfUnread(row);
    }
    return said.contains(Side.SHORT) ? quantity.abs().negate() : quantity;
  }

  /** By the side column alone, as a custodian's lines may have it. */
  static boolean isShort(Row row) {
    return parse(row.words(BookColumns.POSITION_SIDE), false).equals(Optional.of(Side.SHORT));
  }

  private static Side side(Row row, boolean ofDeal) {
    return row.parsed(
        BookColumns.POSITION_SIDE, written -> parse(written, ofDeal), "long, short, uzun, kısa");
  }

  /** A sale borrows money in a repo and lends it in the money market, so a deal cannot say so. */
  private static Optional<Side> parse(String written, boolean ofDeal) {
    String word = Names.fold(written);
    if (word.matches("u|l|lent|(t|ters|reverse)repo|borcverme|plasman") || written.equals("+")) {
      return Optional.of(Side.LONG);
    }
    if (word.matches("k|borrowed|repo|borclanma|borcalma")) {
      return Optional.of(Side.SHORT);
    }
    return spelledOut(written)
        .or(
            () ->
                TradesReader.isSale(written)
                    .filter(any -> !ofDeal)
                    .map(sale -> sale ? Side.SHORT : Side.LONG));
  }

  private static Side side(Row row, DebitOrCredit mark, boolean ofDeal) {
    if (mark == DebitOrCredit.CREDIT && !ofDeal && row.number(Columns.QUANTITY).signum() > 0) {
      throw row.fault(Columns.DEBIT_OR_CREDIT, text("books.holding-marked-credit"));
    }
    return mark == DebitOrCredit.CREDIT ? Side.SHORT : Side.LONG;
  }

  /** Some ledgers print every value positive, so only a negative one says anything. */
  private void ofDeal(Row row, Deal deal, @Nullable BigDecimal value, Set<Side> said) {
    String kind = Names.fold(row.words(InstrumentColumns.KIND));
    boolean calledRepo = group.equals("repo") || (group.isEmpty() && kind.equals("repo"));
    if ((value != null && value.signum() < 0)
        || (deal.kind() == Kind.REPO
            && calledRepo
            && !REVERSE_REPO.matcher(kind).matches()
            && namesReverseRepo.computeIfAbsent(row.table(), Sides::namesReverseRepo))) {
      said.add(Side.SHORT);
    }
    boolean onlyLent =
        deal.kind() == Kind.DEPOSIT
            || deal.kind() == Kind.PARTICIPATION_ACCOUNT
            || REVERSE_REPO.matcher(kind.isEmpty() ? group : kind).matches();
    if (onlyLent && row.number(Columns.QUANTITY).signum() > 0) {
      said.add(Side.LONG);
    }
  }

  /** Where a table has a group for reverse repo, as KAP's has, its REPO is money borrowed. */
  private static boolean namesReverseRepo(Table table) {
    boolean[] found = {false};
    table.preview(
        row ->
            found[0] |=
                row.has(Columns.QUANTITY)
                    ? Names.fold(row.words(InstrumentColumns.KIND)).equals("trepo")
                    : row.whole().filled().stream()
                        .map(cell -> Names.fold(Captions.unlettered(cell)))
                        .anyMatch(REVERSE_REPO.asMatchPredicate()));
    return found[0];
  }

  private static void refuseIfUnread(Row row) {
    row.whole()
        .unread()
        .forEach(
            (heading, cell) -> {
              if (spelledOut(cell).equals(Optional.of(Side.SHORT))) {
                throw row.fault(
                    Columns.QUANTITY,
                    text("books.possible-short-mark", cell, heading, InputMappings.IGNORE));
              }
            });
  }
}
