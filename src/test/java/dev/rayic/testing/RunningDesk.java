package dev.rayic.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The real {@code serve} process on a free loopback port, with an account named after each role.
 */
public final class RunningDesk implements AutoCloseable {
  public static final String PASSWORD = "yeterince uzun şifre";
  private static final Pattern READY = Pattern.compile("https?://localhost:\\d+");

  private final Process process;
  private final Path output;
  private final String address;

  public static void addAccounts(CliDriver cli) {
    List.of("viewer", "preparer", "approver").forEach(role -> addAccount(cli, role, role));
  }

  public static void addAccount(CliDriver cli, String name, String role) {
    cli.typing(PASSWORD, PASSWORD).run("user", "add", name, "--role", role).expect(0);
  }

  public RunningDesk(CliDriver cli, String... options) throws Exception {
    output = cli.home().resolveSibling("desk.out");
    process =
        cli.start(
            output,
            "",
            List.of(),
            Stream.concat(Stream.of("serve", "--port", "0"), Arrays.stream(options))
                .toArray(String[]::new));
    CliDriver.await(
        "the desk", () -> !process.isAlive() || READY.matcher(Files.readString(output)).find());
    Matcher ready = READY.matcher(Files.readString(output));
    assertThat(ready.find()).as(Files.readString(output)).isTrue();
    address = ready.group();
  }

  public String printed() throws IOException {
    return Files.readString(output);
  }

  /** The route of the link that {@code --admin-link} printed. */
  public String adminLink() throws IOException {
    return Pattern.compile("/first-admin\\S+")
        .matcher(printed())
        .results()
        .findFirst()
        .orElseThrow()
        .group();
  }

  public String address() {
    return address;
  }

  public DeskClient as(String account) throws Exception {
    DeskClient client = new DeskClient(address);
    assertThat(DeskClient.next(client.logIn(account, PASSWORD))).isEqualTo("/");
    return client;
  }

  /** It is killed, since nothing may rest on a clean stop. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
