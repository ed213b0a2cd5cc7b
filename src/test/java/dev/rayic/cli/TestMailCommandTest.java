package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.mail.MailSettings;
import dev.rayic.testing.CliDriver;
import dev.rayic.testing.MailOffice;
import dev.rayic.testing.MailOffice.Door;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mail settings, the three kinds of connection, and the advice when one fails. */
class TestMailCommandTest {
  private static final String TO =
      "to: {blocked: [ops@example.com], failed: [ops@example.com, it@example.com]}";

  @RegisterExtension final MailOffice office = new MailOffice();
  private Path folder;
  private CliDriver cli;

  @BeforeEach
  void start(@TempDir Path folder) throws IOException {
    this.folder = folder;
    cli = new CliDriver(folder).variable(MailSettings.PASSWORD_VARIABLE, MailOffice.PASSWORD);
    Files.createDirectories(cli.data());
  }

  private CliDriver.Ended test(String settings) throws IOException {
    return cli.configured(office.settings(TO + ", " + settings)).run("test-mail");
  }

  @Test
  void everyAddressGetsOneTestThatNamesItsNoticesAndTheDesk() throws Exception {
    cli.configured(
            office
                .settings("tls: none, " + TO)
                .replace("rayic@example.com", "'Fon İşlemleri <rayic@example.com>'"),
            "desk: {hosts: [rayic.example.com], behind-proxy: true}")
        .run("test-mail", "--lang", "tr")
        .expect(0);

    assertThat(office.subjects("it@example.com")).containsExactly("[Rayiç] deneme iletisi");
    MailOffice.Letter letter = office.to("ops@example.com").get(0);
    assertThat(letter.body())
        .contains("size ulaşıyor", "blocked, failed", "Masayı açın: https://rayic.example.com/");
    assertThat(((jakarta.mail.internet.InternetAddress) letter.raw().getFrom()[0]).getPersonal())
        .isEqualTo("Fon İşlemleri");
    assertThat(letter.raw().getHeader("To")).containsExactly("ops@example.com");

    cli.run("test-mail", "--to", "me@example.com").expect(0);
    assertThat(office.to("me@example.com").get(0).body()).contains("not on the list");
    assertThat(office.to("ops@example.com")).hasSize(1);
    assertThat(cli.run("test-mail", "--to", "me@example.com\r\nBcc: x@example.com").expect(2).err())
        .contains("not an e-mail address");
  }

  @ParameterizedTest
  @CsvSource({"starttls,STARTTLS", "tls,TLS"})
  void nothingGoesToAServerThatDoesNotProveItsName(String tls, Door door) throws Exception {
    office.door(door);
    String login = "user: rayic, tls: " + tls;
    String trusting =
        login + ", certificate: '" + office.certify(folder, "DNS:other.example.com") + "'";
    assertThat(test(trusting).expect(3).err()).contains("is not trusted", "127.0.0.1");
    office.certify(folder, "IP:127.0.0.1");
    assertThat(test(login).expect(3).err()).contains("is not trusted", "PEM");
    assertThat(office.to("ops@example.com")).isEmpty();

    test(trusting).expect(0);
    assertThat(office.to("ops@example.com")).hasSize(1);
    assertThat(office.inClear).allMatch(command -> command.matches("EHLO .*|STARTTLS"));
  }

  @ParameterizedTest
  @CsvSource({"user: rayic,starttls", "tls: tls,tls"})
  void encryptionNeverFallsBackToPlain(String settings, String lacking) throws Exception {
    assertThat(test(settings).expect(3).err()).contains("does not offer " + lacking);
    assertThat(office.inClear).noneMatch(command -> command.matches("(AUTH|MAIL) .*"));
  }

  @Test
  void aWrongOrMissingPasswordNamesTheVariable() throws Exception {
    test("tls: none, user: rayic").expect(0);
    cli.variable(MailSettings.PASSWORD_VARIABLE, "yanlış-parola");
    assertThat(test("tls: none, user: rayic").expect(3).err())
        .containsOnlyOnce("refused the login")
        .contains("RAYIC_MAIL_PASSWORD")
        .doesNotContain("yanlış-parola");
    cli.variable(MailSettings.PASSWORD_VARIABLE, "");
    assertThat(test("tls: none, user: rayic").expect(3).err())
        .contains("needs its password", "RAYIC_MAIL_PASSWORD");
    assertThat(office.to("ops@example.com")).hasSize(1);
  }

  @Test
  void eachFailureSaysWhatToFix() throws Exception {
    office.refused.add("ops@example.com");
    assertThat(test("tls: none").expect(3).err()).contains("to ops@example.com (550 No such user)");
    assertThat(office.to("it@example.com")).hasSize(1);
    assertThat(test("certificate: absent.pem").expect(3).err())
        .contains("absent.pem cannot be read");
    office.door(Door.SHUT);
    assertThat(test("tls: none").expect(3).err()).contains("421 Closed for repairs");
    office.door(Door.SILENT);
    assertThat(test("timeout-seconds: 1").expect(3).err()).containsOnlyOnce("did not answer");
    assertThat(test("tls: tls, timeout-seconds: 1").expect(3).err())
        .containsOnlyOnce("did not answer");
    try (Socket unheard = new Socket()) {
      unheard.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      cli.configured(
          office.settings(TO).replace("port: " + office.port(), "port: " + unheard.getLocalPort()));
      assertThat(cli.run("test-mail").expect(3).err()).contains("takes no connection");
    }
    assertThat(cli.configured().run("test-mail").expect(2).err()).contains("No e-mail is set up");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      tls: ssl                                   | starttls, tls, none
      port: 70000                                | 65535
      host: 'localhost:587'                      | port is a setting of its own
      host: 'smtp://me:hunter2@localhost'        | name of the mail server alone
      password: hunter2                          | RAYIC_MAIL_PASSWORD
      from: rayiç@example.com                    | no Turkish letters
      to: [ops@example.com]                      | for each outcome
      to: {bloked: [ops@example.com]}            | priced, warned, waiting, blocked, failed, missed, released
      to: {blocked: 'a@example.com; b@example.com'} | is not one address
      to: {blocked: [ops@example.com]}           | lacks: from, host
      host: localhost, from: rayic@example.com   | lacks: to
      """)
  void aWrongSettingIsRefusedByEveryCommand(String settings, String advice) throws IOException {
    assertThat(
            cli.configured("mail: {" + settings + "}")
                .run("check", "--date", "2025-06-02")
                .expect(2)
                .err())
        .contains(advice)
        .doesNotContain("hunter2");
  }
}
