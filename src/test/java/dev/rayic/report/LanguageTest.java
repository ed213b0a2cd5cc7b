package dev.rayic.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1234567.89|1,234,567.89|1.234.567,89",
        "-123456|-123,456|-123.456",
        "0.000125|0.000125|0,000125",
        "-999.5|-999.5|-999,5"
      })
  void eachLanguageHasItsNumbers(BigDecimal number, String english, String turkish) {
    assertThat(Language.EN.number(number)).isEqualTo(english);
    assertThat(Language.TR.number(number)).isEqualTo(turkish);
  }
}
