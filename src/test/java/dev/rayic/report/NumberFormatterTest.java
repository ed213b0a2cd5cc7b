package dev.rayic.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class NumberFormatterTest {
  @Test
  void aNumberIsWrittenAsBigDecimalWritesIt() {
    Random random = new Random(1);
    byte[] target = new byte[NumberFormatter.LONGEST];
    for (int i = 0; i < 20_000; i++) {
      long units = random.nextLong() % (long) Math.pow(10, random.nextInt(19));
      int scale = random.nextInt(19);

      int end = NumberFormatter.write(units, scale, target, 1);

      assertThat(new String(target, 1, end - 1, UTF_8))
          .isEqualTo(BigDecimal.valueOf(units, scale).toPlainString());
    }
  }
}
