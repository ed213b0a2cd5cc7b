package dev.rayic.fund;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class BookTest {
  private static Position lot(String sheet, int row, @Nullable LocalDate traded) {
    return new Position(
        "AAA.E", BigDecimal.valueOf(row), traded, null, new Origin("defter.xlsx", sheet, row));
  }

  @Test
  void lotsKeepTheirSheetsAndTheirOrder() {
    LocalDate day = LocalDate.of(2026, 5, 22);
    List<Position> lots =
        List.of(
            lot("Hisse", 9, day),
            lot("Hisse", 10, null),
            lot("Bono", 2, null),
            lot("Bono", 3, day),
            lot("Hisse", 2, null));
    Book.Builder builder = new Book.Builder();
    lots.forEach(builder::add);

    assertThat(builder.build().positions()).containsExactlyElementsOf(lots);
    assertThat(builder.build().positions().dated()).containsExactly(lots.get(0), lots.get(3));
    assertThat(builder.build().toBuilder().build()).isEqualTo(builder.build());
  }

  @Test
  void aBookDoesNotChangeWithItsBuilderOrThroughItsLists() {
    Book.Builder builder = new Book.Builder();
    Book book = builder.build();
    builder.add(lot("", 2, LocalDate.EPOCH));
    builder.units.add(new Units("", BigDecimal.ONE, Origin.NONE));

    assertThat(book).isEqualTo(Book.EMPTY);
    assertThat(book.positions().dated()).isEmpty();
    assertThatThrownBy(() -> book.positions().add(lot("", 3, null)))
        .isInstanceOf(UnsupportedOperationException.class);
    assertThatThrownBy(() -> book.units().addAll(builder.units))
        .isInstanceOf(UnsupportedOperationException.class);
  }
}
