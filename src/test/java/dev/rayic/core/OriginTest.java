package dev.rayic.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OriginTest {
  @ParameterizedTest
  @CsvSource({
    "books/a.csv, books/a.csv, ''",
    "books/defter.xlsx!Portföy, books/defter.xlsx, Portföy",
    "defter.xls!Dikkat! v1.2!, defter.xls, Dikkat! v1.2!",
    "acil!.csv, acil!.csv, ''",
    "market/a.zip!b.csv, market/a.zip!b.csv, ''",
    "a.ZIP!b.xlsx!Ocak, a.ZIP!b.xlsx, Ocak",
    "a.xlsx!, a.xlsx!, ''"
  })
  void aStoredPlaceIsSplitIntoItsFileAndSheetAndLosesNothing(
      String place, String file, String sheet) {
    assertThat(Origin.of(place, 7)).isEqualTo(new Origin(file, sheet, 7));
    assertThat(Origin.of(place).place()).isEqualTo(place);
  }
}
