package dev.rayic.ingest.table;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.Settings;
import java.nio.charset.Charset;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TableEditorTest {
  private static final Charset WINDOWS = Charset.forName("windows-1254");
  private static final Layout LAYOUT =
      Layout.of(Columns.INSTRUMENT, Columns.PRICE).and(Columns.DATE, Columns.FUND, Columns.AMOUNT);

  private static TableEditor editor(String text, Charset charset) {
    return new TableEditor("t.csv", text.getBytes(charset), Settings.DEFAULTS, LAYOUT);
  }

  @Test
  void aTurkishFileKeepsAllThatWasNotChanged() {
    String head = "Kurul kararları\r\n\r\nKıymet;Fiyat;Notlar\r\nA; 1,5 ;\"iki\r\nsatır\"\r\n";
    TableEditor editor = editor(head + "B;2;şüpheli", WINDOWS);
    assertThat(new String(editor.changing(5, Map.of("price", "1234.567")), WINDOWS))
        .isEqualTo(head + "B;1234,5670;şüpheli\r\n");
    assertThat(new String(editor.without(5), WINDOWS)).isEqualTo(head);
    assertThat(new String(editor.adding(Map.of("instrument", "C;\"D", "price", "%0.5")), WINDOWS))
        .isEqualTo(head + "B;2;şüpheli\r\n\"C;\"\"D\";%0,5;\r\n");
  }

  @Test
  void aColumnIsAddedAndAShortRowStaysShort() {
    byte[] bytes =
        editor("\uFEFFinstrument,price,fund\nA,1.5,F\nB,2\n\n", UTF_8)
            .adding(Map.of("instrument", "C", "price", "3", "date", "2026-05-22"));
    assertThat(new String(bytes, UTF_8))
        .isEqualTo("\uFEFFinstrument,price,fund,date\nA,1.5,F,\nB,2\n\nC,3,,2026-05-22\n");
  }

  @Test
  void theEncodingChangesOnlyForALetterThatItLacks() {
    assertThat(
            new String(editor("Kıymet;Fiyat\n", WINDOWS).adding(Map.of("instrument", "Ω")), UTF_8))
        .isEqualTo("\uFEFFKıymet;Fiyat\nΩ;\n");
    assertThat(editor("\uFEFFKıymet\tFiyat\n", UTF_16LE).adding(Map.of("instrument", "Ω")))
        .isEqualTo("\uFEFFKıymet\tFiyat\nΩ\t\n".getBytes(UTF_16LE));
  }

  @Test
  void noOtherRowComesToBeReadInAnotherWay() {
    assertThatThrownBy(
            () ->
                editor("instrument;price\nA;1.250\n", UTF_8)
                    .adding(Map.of("instrument", "B", "price", "2.5")))
        .hasMessageContaining("how row 2 is read");
    assertThatThrownBy(() -> editor("instrument;price\nA;1.250\nB;2,5\n", UTF_8).without(3))
        .hasMessageContaining("how row 2 is read");
  }

  @Test
  void aFigureIsNotWrittenUnderAScale() {
    assertThatThrownBy(
            () ->
                editor("Kıymet;Fiyat;Tutar (bin TL)\n", UTF_8)
                    .adding(Map.of("instrument", "B", "amount", "7")))
        .hasMessageContaining("read as “7000”");
  }
}
