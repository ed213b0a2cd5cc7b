package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;

/** From no account to a managed desk, with no command but the one that starts it. */
class DeskAccountsTest {
  private static final String PASSWORD = RunningDesk.PASSWORD;
  private static final String HANDED = "from the admin";

  private CliDriver cli;

  @BeforeEach
  void dataFolder(@TempDir Path folder) throws IOException {
    cli = new CliDriver(folder).with(new TestDataFolder("2026-05-22"));
  }

  private static HttpResponse<String> first(
      RunningDesk desk, String link, String name, String password, String again) throws Exception {
    return new DeskClient(desk.address())
        .post(link, "name", name, "password", password, "again", again);
  }

  private static String manage(DeskClient admin, String act, String name, String role)
      throws Exception {
    HttpResponse<String> answer =
        admin.post(
            "/accounts/" + act, "name", name, "role", role, "password", HANDED, "again", HANDED);
    return answer.statusCode() == 422 ? answer.body() : admin.follow(answer);
  }

  private static String changeOwn(DeskClient who, String current, String password)
      throws Exception {
    return who.follow(
        who.post(
            "/accounts/password", "current", current, "password", password, "again", password));
  }

  @Test
  void theLinkMakesOneAdminWhoManagesTheOthersOnRecord() throws Exception {
    try (RunningDesk desk = new RunningDesk(cli, "--admin-link")) {
      String link = desk.adminLink();
      assertThat(first(desk, link + "0", "guess", PASSWORD, PASSWORD).statusCode()).isEqualTo(410);
      assertThat(first(desk, link, "<b>", PASSWORD, PASSWORD).body())
          .contains("is no name", "value=\"&lt;b&gt;\"");
      assertThat(first(desk, link, "boss", PASSWORD, "another one").body())
          .contains("passwords differ", "value=\"boss\"")
          .doesNotContain(PASSWORD);
      assertThat(DeskClient.next(first(desk, link, "boss", PASSWORD, PASSWORD)))
          .isEqualTo("/login");
      assertThat(first(desk, link, "second", PASSWORD, PASSWORD).body())
          .contains("This link has been used");

      DeskClient boss = desk.as("boss");
      assertThat(manage(boss, "remove", "boss", "")).contains("is the last admin");
      assertThat(manage(boss, "role", "boss", "VIEWER")).contains("is the last admin");
      assertThat(cli.run("user", "remove", "boss").expect(2).err()).contains("is the last admin");
      assertThat(manage(boss, "reset", "BOSS", "")).contains("Change your own password under");
      manage(boss, "add", "clerk", "VIEWER");
      assertThat(manage(boss, "add", "CLERK", "APPROVER"))
          .contains("is taken", "value=\"CLERK\"", "\"APPROVER\" selected");

      DeskClient clerk = choosesAPassword(desk);
      manage(boss, "role", "clerk", "PREPARER");
      assertThat(DeskClient.next(clerk.get("/"))).isEqualTo("/login");
      for (int i = 0; i < 5; i++) {
        clerk.logIn("clerk", "forgotten it");
      }
      manage(boss, "reset", "clerk", "");
      assertThat(choosesAPassword(desk).page("/accounts"))
          .contains("clerk (preparer)")
          .doesNotContain("/accounts/reset");
      assertThat(manage(boss, "remove", "clerk", ""))
          .containsSubsequence(
              "Removed",
              "boss",
              "was changed",
              "clerk",
              "reset by an admin",
              "boss",
              "became preparer",
              "boss",
              "was changed",
              "Added as viewer",
              "boss",
              "Added as admin");
      assertThat(DeskClient.next(clerk.logIn("clerk", PASSWORD))).isEqualTo("/login?wrong");

      Files.delete(cli.home().resolve("accounts"));
      assertThat(first(desk, link, "third", PASSWORD, PASSWORD).statusCode())
          .as("with no admin left")
          .isEqualTo(410);
    }
  }

  /** The admin's password opens nothing but the form that changes it. */
  private static DeskClient choosesAPassword(RunningDesk desk) throws Exception {
    DeskClient clerk = new DeskClient(desk.address());
    DeskClient elsewhere = new DeskClient(desk.address());
    clerk.logIn("clerk", HANDED);
    elsewhere.logIn("clerk", HANDED);
    assertThat(clerk.follow(clerk.get("/history"))).contains("An admin chose your password");
    assertThat(DeskClient.next(clerk.post("/run", "once", "a"))).isEqualTo("/accounts");
    assertThat(changeOwn(clerk, "a wrong one", PASSWORD)).contains("present password is wrong");
    assertThat(changeOwn(clerk, HANDED, HANDED)).contains("the same as the present one");
    assertThat(changeOwn(clerk, HANDED, PASSWORD))
        .contains("Your password has been changed")
        .doesNotContain("An admin chose");
    assertThat(clerk.get("/history").statusCode()).isEqualTo(200);
    assertThat(DeskClient.next(elsewhere.get("/history"))).isEqualTo("/login");
    return clerk;
  }

  @Test
  void anAccountOfAnEarlierReleaseBecomesTheAdminWithItsOwnPassword() throws Exception {
    Files.writeString(
        Files.createDirectories(cli.home()).resolve("accounts"),
        "old\tapprover\t" + new BCryptPasswordEncoder(4).encode(PASSWORD) + "\n");
    try (RunningDesk desk = new RunningDesk(cli, "--admin-link")) {
      assertThat(desk.as("old").page("/accounts")).doesNotContain("/accounts/add");
      assertThat(first(desk, desk.adminLink(), "old", HANDED, HANDED).body())
          .contains("has another password");
      first(desk, desk.adminLink(), "OLD", PASSWORD, PASSWORD);
      RunningDesk.addAccount(cli, "typed", "viewer");
      assertThat(desk.as("old").page("/accounts"))
          .contains("old (admin)", "/accounts/add")
          .containsPattern("tester\\S*, outside the desk");
      assertThat(desk.as("typed").get("/history").statusCode()).isEqualTo(200);
    }
    try (RunningDesk desk = new RunningDesk(cli, "--admin-link")) {
      assertThat(desk.printed()).contains("There is an admin already").doesNotContain("key=");
    }
  }
}
