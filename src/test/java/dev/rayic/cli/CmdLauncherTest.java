package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class CmdLauncherTest {
  @Test
  void quotationMarksKeepSpacesAndTurkishLetters() {
    assertThat(CmdLauncher.split("run  --home \"C:\\Fon İşleri\" --reason=\"geç & eksik $1\" *"))
        .containsExactly("run", "--home", "C:\\Fon İşleri", "--reason=geç & eksik $1", "*");
  }

  @Test
  void aQuotedFolderMayEndInABackslash() {
    assertThat(CmdLauncher.split("--data \"D:\\Ortak Alan\\\" --lang tr"))
        .containsExactly("--data", "D:\\Ortak Alan\\", "--lang", "tr");
  }

  @Test
  void twoMarksAreOneWithinMarksAndAnEmptyWordOutside() {
    assertThat(CmdLauncher.split("\"the \"\"late\"\" file\" \"\" \"not closed"))
        .containsExactly("the \"late\" file", "", "not closed");
    assertThat(CmdLauncher.split(" ")).isEmpty();
  }
}
