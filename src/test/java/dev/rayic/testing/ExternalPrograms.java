package dev.rayic.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;

/**
 * Programs that some tests need. Without one, its tests are skipped, unless .ci/run has asked for
 * all.
 */
public final class ExternalPrograms {
  private ExternalPrograms() {}

  public static Path find(String name, Stream<Path> moreFolders) {
    Optional<Path> found =
        Stream.concat(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator)).map(Path::of),
                moreFolders)
            .map(folder -> folder.resolve(name))
            .filter(Files::isExecutable)
            .findFirst();
    Assumptions.assumeTrue(
        found.isPresent() || System.getenv("RAYIC_TEST_ALL") != null, name + " is not installed");
    return found.orElseThrow();
  }

  public static boolean isRoot() {
    return System.getProperty("user.name").equals("root");
  }

  /** Runs a program to its end, which must be a success, and gives what it printed. */
  public static String run(ProcessBuilder program) throws IOException, InterruptedException {
    Process process = program.redirectErrorStream(true).start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as("%s printed:%n%s", program.command(), printed).isZero();
    return printed;
  }

  /**
   * Writes a self-signed certificate and its key. {@code options} give OpenSSL the key's kind and
   * the names.
   */
  public static void selfSign(Path certificate, Path key, String... options)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(find("openssl", Stream.of()).toString(), "req", "-x509", "-nodes"));
    command.addAll(List.of(options));
    command.addAll(List.of("-keyout", key.toString(), "-out", certificate.toString()));
    run(new ProcessBuilder(command));
  }
}
