package dev.rayic.app.inputs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.Meaning;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SayMeaningsTest {
  @ParameterizedTest
  @ValueSource(strings = {"~", "null", "0", "010", "<<", "*a", "a: b # c", "- x", "%", "Ş'\"\\"})
  void anyWordsAreKeptAsTheyAreAndTakenBack(String words, @TempDir Path data) throws IOException {
    new TestDataFolder("2026-05-15").writeTo(data);
    Folders folders = new Folders(data, Path.of("config"), null);
    SayMeanings say = new SayMeanings(folders, LocalDate.of(2026, 5, 15));
    Path file = data.resolve("meanings.yml");
    List<Meaning> meanings =
        List.of(
            new Meaning("headings", words, "ignore"),
            new Meaning("values", words, "cash"),
            new Meaning("ignore-sheets", words, ""));

    Files.write(file, say.say(meanings).after());
    assertThat(Meaning.ofDataFolder(folders)).isEqualTo(meanings);
    assertThat(say.say(meanings).changesNothing()).isTrue();
    for (Meaning meaning : meanings) {
      Files.write(file, say.takeBack(meaning).after());
    }
    assertThat(Meaning.ofDataFolder(folders)).isEmpty();
    Files.write(file, say.say(meanings).after());
    assertThat(Meaning.ofDataFolder(folders)).containsExactlyInAnyOrderElementsOf(meanings);
  }
}
