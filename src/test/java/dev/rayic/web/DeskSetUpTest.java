package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rayic.app.approval.Accounts;
import dev.rayic.io.HomeFolder;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.security.authentication.BadCredentialsException;
import org.springframework.security.authentication.LockedException;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;

class DeskSetUpTest {
  @TempDir private Path folder;
  private CliDriver cli;

  @BeforeEach
  void dataFolder() throws IOException {
    cli = new CliDriver(folder).with(new TestDataFolder("2026-05-22"));
  }

  @Test
  void thereIsNoDefaultAccountAndNoPasswordOnFile() throws IOException {
    assertThat(cli.run("serve", "--port", "0").expect(2).err()).contains("rayic user add");
    assertThat(
            cli.typing("first password", "second password")
                .run("user", "add", "a", "--role", "viewer")
                .expect(2)
                .err())
        .contains("differ");
    assertThat(
            cli.typing("short", "short")
                .run("user", "add", "a", "--role", "viewer")
                .expect(2)
                .err())
        .contains("at least 10");
    cli.typing("first password", "first password")
        .run("user", "add", "a", "--role", "viewer")
        .expect(0);
    assertThat(cli.run("user", "add", "A", "--role", "approver").expect(2).err())
        .contains("is taken");
    assertThat(cli.run("user", "list").expect(0).out()).containsPattern("a +viewer");
    assertThat(cli.home().resolve("accounts"))
        .content()
        .contains("$2a$")
        .doesNotContain("first password");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ", hosts: [desk.example]", ", behind-proxy: true"})
  void anotherAddressNeedsItsNamesAndTlsOrAProxy(String more) throws IOException {
    assertThat(cli.configured("desk: {address: 0.0.0.0" + more + "}").run("serve").expect(2).err())
        .contains("passwords would cross the network");
  }

  @Test
  void fiveWrongPasswordsPauseTheNameForHalfAMinute() {
    RunningDesk.addAccounts(cli);
    AtomicReference<Instant> now = new AtomicReference<>(Instant.EPOCH);
    LoginCheck check = new LoginCheck(new Accounts(new HomeFolder(cli.home())), now::get);
    var right = UsernamePasswordAuthenticationToken.unauthenticated("viewer", RunningDesk.PASSWORD);
    for (int i = 0; i < 5; i++) {
      assertThatThrownBy(
              () ->
                  check.authenticate(
                      UsernamePasswordAuthenticationToken.unauthenticated("VIEWER", "wrong")))
          .isInstanceOf(BadCredentialsException.class);
    }
    now.set(Instant.ofEpochSecond(29));
    assertThatThrownBy(() -> check.authenticate(right)).isInstanceOf(LockedException.class);
    now.set(Instant.ofEpochSecond(30));
    assertThat(check.authenticate(right).isAuthenticated()).isTrue();
  }
}
