package dev.rayic.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Text;
import dev.rayic.io.HomeFolder;
import dev.rayic.mail.MailSettings;
import dev.rayic.mail.Mailbox;
import dev.rayic.report.Language;
import dev.rayic.revision.DayNotice;
import dev.rayic.revision.Dispatch;
import dev.rayic.schedule.NoticeChannels;
import dev.rayic.settings.Mailing;
import dev.rayic.settings.NoticeSettings;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.DeskClient;
import dev.rayic.testing.MailOffice;
import dev.rayic.testing.MailOffice.Door;
import dev.rayic.testing.MailOffice.Letter;
import dev.rayic.testing.RunningDesk;
import dev.rayic.testing.TestDataFolder;
import dev.rayic.workspace.ReleasedFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Clock;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mail beside a notify command, which fails while the file "down" is there. */
class MailNoticeTest {
  private static final String DAY = StandingPriceTest.MONDAY;
  private static final String OPS = "ops@example.com";
  private static final String BANK = "bank@example.com";
  private static final String[] APPROVE = {"approve", "--date", DAY, "--comment", "seen"};

  @RegisterExtension final MailOffice office = new MailOffice();
  private Path folder;
  private CliDriver cli;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    this.folder = folder;
    cli = new CliDriver(folder).variable(MailSettings.PASSWORD_VARIABLE, MailOffice.PASSWORD);
    configure("released: [" + BANK + ", " + OPS + "]");
  }

  private void configure(String to, String... more) throws IOException {
    cli.configured(
        Stream.concat(
                Arrays.stream(more),
                Stream.of(
                    "approval: {required: true}",
                    office.settings(
                        "tls: none, user: rayic, timeout-seconds: 60, to: {" + to + "}"),
                    "schedule: {catch-up-days: 1, notify: [sh, -c, 'test ! -e \"$0/down\" && echo $RAYIC_OUTCOME$RAYIC_MAIL_PASSWORD >> \"$0/told\"', '"
                        + folder
                        + "']}"))
            .toArray(String[]::new));
  }

  private void reword(String old, String now) throws IOException {
    Path settings = folder.resolve("settings/mine.yml");
    Files.writeString(settings, Files.readString(settings).replace(old, now));
  }

  private void price(Object cash, int code) throws IOException {
    cli.variable("RAYIC_USER", "preparer")
        .with(StandingPriceTest.books(DAY, cash))
        .run(
            code == 0 ? "run" : "correct",
            code == 0 ? "--date" : "--from",
            DAY,
            "--reason",
            "cash",
            "--reports",
            "csv")
        .expect(code);
    cli.variable("RAYIC_USER", "approver");
  }

  private String anyCommand() {
    return cli.run("user", "list").expect(0).err();
  }

  private Map<String, String> releasedNow() throws IOException {
    return Map.of("released.csv", Files.readString(cli.report(DAY, "released.csv"), ISO_8859_1));
  }

  private List<String> told() throws IOException {
    Path told = folder.resolve("told");
    return Files.exists(told) ? Files.readAllLines(told) : List.of();
  }

  private boolean anyWaiting() {
    return ReleasedFiles.anyWaiting(new HomeFolder(cli.home()));
  }

  private CliDriver at(String time) {
    return cli.at(
        Clock.fixed(
            LocalDateTime.parse(time).atZone(BusinessCalendar.ISTANBUL).toInstant(),
            ZoneOffset.UTC));
  }

  private CliDriver.Ended wake(String dayAndTime) {
    return at("2025-06-" + dayAndTime).run("schedule", "--once");
  }

  @Test
  void eachLateMailHasTheFileOfItsOwnChangeAndTheCommandIsToldOnce() throws Exception {
    office.door(Door.SHUT);
    List<Map<String, String>> files = new ArrayList<>();
    price(1000, 0);
    assertThat(cli.run(APPROVE).expect(0).err()).containsOnlyOnce("will be tried again");
    files.add(releasedNow());
    price(1001, 0);
    cli.run(APPROVE).expect(0);
    files.add(releasedNow());
    price("many", 1);
    files.add(releasedNow());
    office.door(Door.PLAIN);
    assertThat(anyCommand()).isEmpty();

    List<Letter> letters = office.to(BANK);
    assertThat(letters).extracting(Letter::files).doesNotHaveDuplicates().isEqualTo(files);
    assertThat(letters)
        .extracting(letter -> letter.body().startsWith("Do not use"))
        .containsExactly(true, true, false);
    assertThat(letters.get(2).body())
        .contains("Withdrawn for " + DAY, "http://localhost:8642/?date=" + DAY);
    assertThat(told()).containsExactly("released", "released", "released");
    assertThat(anyWaiting()).isFalse();
  }

  @Test
  void aFailingCommandNeitherHoldsUpNorRepeatsTheMail() throws Exception {
    Path down = Files.createFile(folder.resolve("down"));
    price(1000, 0);
    cli.run(APPROVE).expect(0);
    assertThat(office.to(BANK)).hasSize(1);
    anyCommand();
    Files.delete(down);
    anyCommand();
    assertThat(told()).containsExactly("released");
    assertThat(office.to(BANK)).hasSize(1);
  }

  @Test
  void aRefusedRecipientHoldsUpNoOtherAndTheMendedAddressGetsAll() throws Exception {
    office.refused.add(BANK);
    price(1000, 0);
    assertThat(cli.run(APPROVE).expect(0).err()).contains(BANK, "550");
    cli.run("reject", "--date", DAY, "--fund", "F", "--reason", "wrong").expect(0);
    assertThat(office.to(OPS)).hasSize(2);

    reword(BANK, "custody@example.com");
    assertThat(anyCommand()).isEmpty();
    assertThat(office.to("custody@example.com")).hasSize(2);
    assertThat(office.to(OPS)).hasSize(2);
    assertThat(anyWaiting()).isFalse();
  }

  @Test
  void aSilentServerIsWaitedForOnceAndThenLeftAloneForAWhile() throws Exception {
    price(1000, 0);
    reword("timeout-seconds: 60", "timeout-seconds: 1");
    office.door(Door.SILENT);
    assertThat(at("2026-05-25T19:00").run(APPROVE).expect(0).err())
        .contains("did not answer within 1");
    at("2026-05-25T19:04");
    assertThat(anyCommand()).contains("test-mail");
    assertThat(office.connections()).isOne();

    reword("timeout-seconds: 1", "timeout-seconds: 60");
    office.door(Door.PLAIN);
    at("2026-05-25T19:05");
    anyCommand();
    assertThat(office.to(BANK)).hasSize(1);
  }

  @Test
  void theSchedulerMailsEveryOutcomeInTurkishToThoseWhoAskedForIt() throws Exception {
    configure(
        Stream.of("priced", "warned", "waiting", "failed", "missed")
                .map(outcome -> outcome + ": " + OPS + ", ")
                .collect(Collectors.joining())
            + "blocked: ["
            + OPS
            + ", "
            + BANK
            + "]",
        "run: {language: tr, settle-seconds: 0}");
    TestDataFolder inputs =
        new TestDataFolder("2025-06-02").usualRates().balance("cash", "TRY", 1000);
    cli.with(inputs);
    wake("02T19:00").expect(0);
    cli.with(inputs.file("books/2025-06-02/pozisyon.csv", "stray"))
        .run("run", "--date", "2025-06-02")
        .expect(0);
    wake("02T19:10");
    cli.with(new TestDataFolder("2025-06-03").hold("X.E", 1));
    wake("03T19:00").expect(1);
    wake("03T22:00").expect(1);
    cli.with(new TestDataFolder("2025-06-05").hold("X.E", 1));
    wake("10T09:00");
    Files.writeString(
        folder.resolve("settings/mine.yml"), "checks: {stale-dais: 3}", StandardOpenOption.APPEND);
    wake("10T09:10").expect(2);

    assertThat(office.subjects(OPS))
        .containsExactly(
            "[Rayiç] 02.06.2025: bütün fonlar fiyatlandı",
            "[Rayiç] 02.06.2025: yeni uyarılar var",
            "[Rayiç] 03.06.2025: fiyat henüz çıkmadı, gün yeniden denenecek (F)",
            "[Rayiç] 03.06.2025: son saate kadar fiyat çıkmadı (F)",
            "[Rayiç] 04.06.2025: gün kaçırıldı, elle çalıştırılmalı",
            "[Rayiç] 05.06.2025: son saate kadar fiyat çıkmadı (F)",
            "[Rayiç] 10.06.2025: gün çalıştırılamadı");
    assertThat(told())
        .containsExactly("priced", "warned", "waiting", "blocked", "missed", "blocked", "failed");
    assertThat(office.to(BANK)).hasSize(2).allMatch(letter -> letter.files().isEmpty());
    assertThat(office.to(BANK).get(0).body())
        .contains("X.E", "Masayı açın: http://localhost:8642/?date=2025-06-03");
  }

  @ParameterizedTest
  @CsvSource({"05T09:00,1", "06T09:00,0"})
  void anOutcomeIsTriedForThreeDaysAndChangesNoExitCode(String later, int mails) throws Exception {
    configure("priced: [" + OPS + "]");
    office.door(Door.SHUT);
    cli.with(new TestDataFolder("2025-06-02").usualRates().balance("cash", "TRY", 1000));
    assertThat(wake("02T19:00").expect(0).err()).contains("421");
    assertThat(wake("02T19:10").expect(0).out()).isEmpty();
    office.door(Door.PLAIN);
    at("2025-06-" + later);
    anyCommand();

    assertThat(office.to(OPS)).hasSize(mails);
    assertThat(told()).containsExactly("priced");
    assertThat(anyWaiting()).isFalse();
  }

  @Test
  void settingsThatAreNoYamlAreMailedOnceToTheLastAddressesKnown() throws Exception {
    configure("failed: [" + OPS + ", " + BANK + "]");
    cli.with(new TestDataFolder("2025-06-02"));
    wake("02T09:00").expect(0);
    Files.writeString(folder.resolve("settings/mine.yml"), "mail: [");
    office.refused.add(BANK);
    wake("02T19:00").expect(2);
    office.refused.clear();
    wake("02T19:10");
    wake("02T19:20");

    assertThat(office.to(OPS)).singleElement().matches(letter -> letter.body().contains("YAML"));
    assertThat(office.to(BANK)).hasSize(1);
    assertThat(told()).containsExactly("failed");
  }

  @Test
  void aFundsNameStaysTextInTheSubject() throws Exception {
    String fund = "Ğ=?UTF-8?B?WA==?=\r\nBcc: thief@example.com";
    Mailing mailing =
        new Mailing(
            new MailSettings(
                "127.0.0.1",
                office.port(),
                MailSettings.Tls.NONE,
                "",
                new Mailbox("", "rayic@example.com"),
                Map.of(),
                "",
                60),
            "");
    Dispatch dispatch =
        Dispatch.of(
            new DayNotice(
                LocalDate.of(2025, 6, 2),
                DayNotice.Outcome.BLOCKED,
                List.of(Text.verbatim("<b>{0}</b>"), Text.verbatim("."), Text.verbatim("QUIT")),
                1,
                List.of(fund),
                0));
    new NoticeChannels(
            new HomeFolder(folder), Clock.systemUTC(), Map.of(), Language.EN, false, any -> {})
        .of(new NoticeSettings(List.of(), Optional.of(mailing)))
        .get(0)
        .send(dispatch, OPS);

    Letter letter = office.to(OPS).get(0);
    assertThat(letter.subject()).endsWith("(Ğ=?UTF-8?B?WA==?= Bcc: thief@example.com)");
    assertThat(letter.raw().getHeader("Bcc")).isNull();
    assertThat(letter.raw().getContentType()).startsWith("text/plain");
    assertThat(letter.body()).startsWith("<b>{0}</b>\r\n.\r\nQUIT\r\n");
  }

  @Tag("slow")
  @Test
  void aKillWhileTheMailGoesRepeatsNoCommandAndThePasswordIsKeptNowhere() throws Exception {
    price(1000, 0);
    office.door(Door.SILENT);
    Process approving = cli.start(folder.resolve("out"), "", List.of(), APPROVE);
    CliDriver.await("the mail's turn", () -> office.connections() > 0);
    approving.destroyForcibly().waitFor();
    office.door(Door.PLAIN);
    wake("02T09:00");

    assertThat(told()).containsExactly("released");
    assertThat(office.to(BANK)).extracting(Letter::files).containsExactly(releasedNow());
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertThat(Files.readString(file, ISO_8859_1).contains(MailOffice.PASSWORD))
            .as("%s", file)
            .isFalse();
      }
    }
  }

  @Tag("slow")
  @Test
  void twoApproversAtTheDeskEachCauseOneMailAndASilentServerHoldsUpNoPage() throws Exception {
    price(1000, 0);
    RunningDesk.addAccounts(cli);
    RunningDesk.addAccount(cli, "second", "approver");
    try (RunningDesk desk = new RunningDesk(cli)) {
      office.refused.add(BANK);
      DeskClient first = desk.as("approver");
      assertThat(approve(first, "F")).containsAnyOf("550 No such user", "has not gone out yet");
      CliDriver.await("the first mail", () -> office.to(OPS).size() == 1);
      office.refused.clear();
      DeskClient second = desk.as("second");
      approve(second, "H");
      CliDriver.await("the other mails", () -> !anyWaiting());
      for (String address : List.of(BANK, OPS)) {
        assertThat(office.to(address))
            .extracting(letter -> letter.files().get("released.csv").lines().count())
            .containsExactly(2L, 3L);
      }
      assertThat(office.to(BANK).get(1).body()).contains(desk.address() + "/?date=" + DAY);

      price(1001, 0);
      office.door(Door.SILENT);
      assertThat(approve(first, "F")).contains("has not gone out yet");
      assertThat(second.page("/?date=" + DAY)).doesNotContain("has not gone out yet");
    }
  }

  private static String approve(DeskClient approver, String fund) throws Exception {
    String query = "?date=" + DAY + "&fund=" + fund;
    String page = approver.page("/fund" + query);
    return approver.follow(
        approver.post(
            "/approve" + query,
            "revision",
            DeskClient.field(page, "revision"),
            "seen",
            DeskClient.field(page, "seen"),
            "comment",
            "seen"));
  }
}
