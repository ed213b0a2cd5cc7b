package dev.rayic.app.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.core.Refusal;
import dev.rayic.ingest.file.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SetupChangeTest {
  private static final String TABLE = "instruments/debt.csv";
  private static final String ROWS = "id,kind,maturity,coupon_type\nOLD,bond,never,zero\n";
  private Folders folders;

  @BeforeEach
  void aTableWithAFault(@TempDir Path data) throws IOException {
    folders = new Folders(data, Path.of("config"), null);
    Files.createDirectories(data.resolve("instruments"));
    Files.writeString(data.resolve(TABLE), ROWS);
  }

  private SetupChange adding(String row) {
    return SetupChange.draft(
        folders,
        TABLE,
        "",
        old -> (new String(old, UTF_8) + row).getBytes(UTF_8),
        data -> data.instruments().faulty().values().stream().flatMap(List::stream).toList());
  }

  @Test
  void onlyAFaultThatTheChangeBringsRefusesIt() {
    assertThat(adding("NEW,bond,2030-01-02,zero").lines())
        .containsExactly(new ChangedLine(true, 3, "NEW,bond,2030-01-02,zero"));
    assertThatThrownBy(() -> adding("NEW,bond,never,zero"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("never");
    assertThat(folders.locate(TABLE)).hasContent(ROWS);
  }

  @Test
  void theFingerprintFollowsTheFile() throws IOException {
    String shown = adding("").fingerprint();
    assertThat(adding("").fingerprint()).isEqualTo(shown);
    Files.writeString(folders.locate(TABLE), ROWS + "\n");
    assertThat(adding("").fingerprint()).isNotEqualTo(shown);
  }
}
