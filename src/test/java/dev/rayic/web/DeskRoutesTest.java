package dev.rayic.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.rayic.core.Names;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.web.bind.annotation.RequestMapping;

/** Who may reach what. */
class DeskRoutesTest {
  private static final String DAY = "2026-05-22";
  private static final List<String> ROLES = List.of("viewer", "preparer", "approver", "admin");

  /** Each route, with the least role that may use it and what it answers then. */
  private static final String ROUTES =
      """
      GET /,viewer,200
      GET /files,viewer,200
      GET /journal,viewer,200
      GET /actions,viewer,200
      POST /journal,preparer,422
      POST /journal/remove,preparer,303
      POST /journal/finish,preparer,303
      POST /actions,preparer,422
      POST /actions/remove,preparer,303
      GET /run,viewer,200
      GET /task,viewer,303
      GET /fund,viewer,200
      GET /fund/evidence,viewer,200
      GET /history,viewer,200
      GET /download,viewer,200
      GET /corrections,viewer,200
      POST /corrections/preview,preparer,303
      POST /corrections/store,preparer,303
      POST /corrections/approve,approver,303
      POST /corrections/reject,approver,303
      POST /history/reconcile,viewer,200
      POST /files,preparer,303
      POST /files/replace,preparer,303
      POST /files/remove,preparer,303
      POST /files/restore,preparer,303
      GET /files/list,viewer,200
      POST /files/fetch,preparer,303
      POST /task/cancel,preparer,303
      POST /run,preparer,303
      POST /fund/price,preparer,303
      POST /history/reports,preparer,303
      POST /approve,approver,303
      POST /reject,approver,303
      POST /approve-clean,approver,303
      """;

  private static final String ARGUMENTS =
      "?date="
          + DAY
          + "&fund=F&id=none&name=prices.csv&path=none&confirmed=false&once=1&check=true&instrument=X&price=&reason=why&revision=1&seen=0&from=22.05.2026&preview=none";

  private static final Map<String, DeskClient> VISITORS = new HashMap<>();
  private static CliDriver cli;
  private static RunningDesk desk;

  @BeforeAll
  static void serve(@TempDir Path folder) throws Exception {
    cli =
        new CliDriver(folder)
            .configured(
                "approval: {required: true}",
                "fetch: {bist: 'http://127.0.0.1:1', tcmb: 'http://127.0.0.1:1', retries: 0, pause-millis: 0}")
            .with(new TestDataFolder(DAY).usualRates().balance("cash", "TRY", 1000));
    cli.run("run", "--date", DAY).expect(0);
    ROLES.forEach(role -> RunningDesk.addAccount(cli, role, role));
    desk = new RunningDesk(cli);
    for (String role : ROLES) {
      VISITORS.put(role, desk.as(role));
    }
  }

  @AfterAll
  static void stop() {
    desk.close();
  }

  private static HttpResponse<String> ask(DeskClient visitor, String route) throws Exception {
    String target = route.substring(route.indexOf('/')) + ARGUMENTS;
    return switch (route) {
      case "POST /files" -> visitor.upload(target, "files", "empty.csv", "");
      case "POST /history/reconcile" ->
          visitor.upload(target, "against", "theirs.csv", "fund,unit_price\nF,1");
      default -> route.startsWith("GET") ? visitor.get(target) : visitor.post(target);
    };
  }

  @ParameterizedTest
  @CsvSource(textBlock = ROUTES)
  void eachRouteNeedsItsRole(String route, String least, int status) throws Exception {
    for (String role : ROLES) {
      HttpResponse<String> answer = ask(VISITORS.get(role), route);
      assertThat(answer.statusCode())
          .as("%s: %s", role, answer.body())
          .isEqualTo(ROLES.indexOf(role) < ROLES.indexOf(least) ? 403 : status);
      if (answer.statusCode() == 303) {
        assertThat(VISITORS.get(role).follow(answer)).contains("log-out");
      }
    }
  }

  /** It holds a new route to its role too, with no line in the table. */
  @Test
  void everyRouteRefusesStrangersLesserRolesAndFormsWithNoToken() throws Exception {
    Map<String, Integer> least = new HashMap<>();
    for (JavaClass type : new ClassFileImporter().importPackages("dev.rayic.web")) {
      for (JavaMethod method : type.getMethods()) {
        if (method.isAnnotatedWith(Needs.class)) {
          RequestMapping mapping =
              AnnotatedElementUtils.findMergedAnnotation(method.reflect(), RequestMapping.class);
          for (String path : mapping.path()) {
            least.put(
                mapping.method()[0] + " " + path,
                ROLES.indexOf(Names.label(method.getAnnotationOfType(Needs.class).value())));
          }
        }
      }
    }
    assertThat(least)
        .containsKeys(
            ROUTES
                .lines()
                .map(line -> line.substring(0, line.indexOf(',')))
                .toArray(String[]::new));
    for (String route : least.keySet()) {
      assertThat(DeskClient.next(ask(new DeskClient(desk.address()), route)))
          .as(route)
          .isEqualTo("/login");
      for (String lesser : ROLES.subList(0, least.get(route))) {
        assertThat(ask(VISITORS.get(lesser), route).statusCode()).as(route).isEqualTo(403);
      }
      if (route.startsWith("POST")) {
        assertThat(
                VISITORS
                    .get("admin")
                    .postWithToken("wrong", route.substring(5) + ARGUMENTS)
                    .statusCode())
            .as(route)
            .isEqualTo(403);
      }
    }
  }

  @Test
  void aNewControllerIsFoundAndARouteThatNamesNoRoleIsRefused() throws Exception {
    assertThat(VISITORS.get("preparer").page("/trial")).isEqualTo("found");
    assertThat(VISITORS.get("approver").get("/trial/forgotten").statusCode()).isEqualTo(404);
    assertThat(VISITORS.get("approver").post("/trial/forgotten").statusCode()).isEqualTo(403);
  }

  @Test
  void theMenuHasEachTabInItsPlace() throws Exception {
    assertThat(VISITORS.get("viewer").page("/run?date=" + DAY))
        .containsSubsequence(
            "\">Tonight<",
            "\">Files<",
            "aria-current=\"page\">Run<",
            "\">History<",
            "<form action=\"/run\">");
  }

  @Test
  void theLoginPageShowsNothingOfTheFundsAndAllowsNoForeignContent() throws Exception {
    HttpResponse<String> login = new DeskClient(desk.address()).get("/login");
    assertThat(login.body()).doesNotContain("<nav", "/fund");
    assertThat(login.headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'")
        .doesNotContain("unsafe");
    assertThat(login.headers().firstValue("Set-Cookie").orElseThrow())
        .contains("HttpOnly", "SameSite=Strict");
  }

  @Test
  void aRequestForAnotherHostIsRefused() throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), URI.create(desk.address()).getPort())) {
      socket
          .getOutputStream()
          .write(
              "GET /login HTTP/1.1\r\nHost: other.example\r\nConnection: close\r\n\r\n"
                  .getBytes(UTF_8));
      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .startsWith("HTTP/1.1 421")
          .doesNotContain("<form");
    }
  }

  @Test
  void aLoginEndsWithALogoutAChangedPasswordOrARemovedAccount() throws Exception {
    RunningDesk.addAccount(cli, "guest", "viewer");
    DeskClient guest = desk.as("guest");
    guest.post("/logout");
    assertThat(DeskClient.next(guest.get("/"))).isEqualTo("/login");
    guest = desk.as("guest");
    cli.typing("another password", "another password").run("user", "password", "guest").expect(0);
    assertThat(DeskClient.next(guest.get("/"))).isEqualTo("/login");
    assertThat(DeskClient.next(guest.logIn("guest", RunningDesk.PASSWORD)))
        .isEqualTo("/login?wrong");
    guest.logIn("guest", "another password");
    assertThat(guest.page("/")).contains("guest (viewer)");
    cli.run("user", "remove", "guest").expect(0);
    assertThat(DeskClient.next(guest.get("/"))).isEqualTo("/login");
  }

  @Test
  void theDateBoxTakesOrdinaryForms() throws Exception {
    DeskClient viewer = desk.as("viewer");
    for (String typed :
        List.of(
            "22.5.2026&lang=en", "2026-5-22&lang=en", "22/5/2026&lang=tr", "+22-05-2026&lang=tr")) {
      assertThat(viewer.page("/history?date=" + typed))
          .as(typed)
          .contains("name=\"date\" value=\"" + DAY);
    }
    for (String typed : List.of("5/6/2026&lang=en", "31.2.2026", "22.5.26")) {
      assertThat(viewer.get("/history?date=" + typed).statusCode()).as(typed).isEqualTo(400);
    }
  }

  @Test
  void aFormSentAfterItsLoginEndedLeadsToTheLoginAndBack() throws Exception {
    DeskClient preparer =
        desk.as("preparer").sending("Referer", desk.address() + "/run?date=" + DAY);
    String token = preparer.token();
    preparer.post("/logout");

    assertThat(preparer.follow(preparer.postWithToken(token, "/run")))
        .contains("Your login had ended");
    assertThat(DeskClient.next(preparer.logIn("preparer", RunningDesk.PASSWORD)))
        .isEqualTo("/run?date=" + DAY);
  }

  @Test
  void theLoginLeadsBackOnlyToAPage() throws Exception {
    DeskClient visitor =
        new DeskClient(desk.address()).sending("Referer", desk.address() + "/history/reconcile");
    visitor.get("/favicon.ico");
    visitor.postWithToken("ended", "/run");

    assertThat(DeskClient.next(visitor.logIn("viewer", RunningDesk.PASSWORD))).isEqualTo("/");
  }
}
