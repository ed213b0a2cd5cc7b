package dev.rayic.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The real {@code serve} process on a free loopback port, with an account named after each role.
 */
public final class RunningDesk implements AutoCloseable {
  public static final String PASSWORD = "yeterince uzun şifre";
  private static final Pattern READY = Pattern.compile("https?://localhost:\\d+");

  private final Process process;
  private final String address;

  public static void addAccounts(CliDriver cli) {
    for (String role : List.of("viewer", "preparer", "approver")) {
      cli.typing(PASSWORD, PASSWORD).run("user", "add", role, "--role", role).expect(0);
    }
  }

  public RunningDesk(CliDriver cli) throws Exception {
    Path output = cli.home().resolveSibling("desk.out");
    process = cli.start(output, "", List.of(), "serve", "--port", "0");
    CliDriver.await(
        "the desk", () -> !process.isAlive() || READY.matcher(Files.readString(output)).find());
    Matcher ready = READY.matcher(Files.readString(output));
    assertThat(ready.find()).as(Files.readString(output)).isTrue();
    address = ready.group();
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
