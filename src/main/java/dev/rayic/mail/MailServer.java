package dev.rayic.mail;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Code;
import dev.rayic.core.Refusal;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeBodyPart;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.net.ssl.SSLSocketFactory;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.pem.PemSslStoreBundle;
import org.springframework.boot.ssl.pem.PemSslStoreDetails;
import org.springframework.mail.MailException;
import org.springframework.mail.javamail.JavaMailSenderImpl;
import org.springframework.mail.javamail.MimeMessageHelper;

/**
 * The user's mail server. Each recipient gets a message of their own, and sees no other's address.
 */
public final class MailServer {
  private final MailSettings settings;
  private final String password;

  /** The variables are the process's environment. */
  public MailServer(MailSettings settings, Map<String, String> variables) {
    this.settings = settings;
    this.password = variables.getOrDefault(MailSettings.PASSWORD_VARIABLE, "");
  }

  /** Empty once the server has taken the message. */
  public Optional<MailFailure> send(Mail mail, String recipient) {
    try {
      JavaMailSenderImpl sender = sender();
      sender.send(compose(sender.createMimeMessage(), mail, recipient));
      return Optional.empty();
    } catch (Refusal refusal) {
      return Optional.of(new MailFailure(MailFailure.Scope.SERVER, refusal.reason()));
    } catch (MailException | MessagingException | IOException e) {
      return Optional.of(MailFailure.of(e, settings, recipient, this::withoutPassword));
    }
  }

  private JavaMailSenderImpl sender() {
    JavaMailSenderImpl sender = new JavaMailSenderImpl();
    sender.setHost(settings.host());
    sender.setPort(settings.port());
    sender.setJavaMailProperties(properties());
    if (!settings.user().isEmpty()) {
      if (password.isEmpty()) {
        throw new Refusal(
            Code.BAD_SETTING,
            text("mail.no-password", settings.user(), MailSettings.PASSWORD_VARIABLE));
      }
      sender.setUsername(settings.user());
      sender.setPassword(password);
    }
    return sender;
  }

  private Properties properties() {
    Properties properties = new Properties();
    BiConsumer<String, Object> smtp =
        (name, value) -> properties.put("mail.smtp." + name, value.toString());
    for (String limit : List.of("connectiontimeout", "timeout", "writetimeout")) {
      smtp.accept(limit, settings.timeoutSeconds() * 1000);
    }
    smtp.accept("starttls.enable", settings.tls() == MailSettings.Tls.STARTTLS);
    smtp.accept("starttls.required", settings.tls() == MailSettings.Tls.STARTTLS);
    smtp.accept("ssl.enable", settings.tls() == MailSettings.Tls.TLS);
    smtp.accept("ssl.checkserveridentity", true);
    smtp.accept("socketFactory.fallback", false);
    // A message that the server has taken is sent, whatever becomes of the goodbye.
    smtp.accept("quitwait", false);
    // Without these two, the library asks the network for this machine's name, with no time limit.
    smtp.accept("localhost", settings.from().domain());
    properties.put("mail.from", settings.from().address());
    if (settings.tls() != MailSettings.Tls.NONE && !settings.certificate().isEmpty()) {
      properties.put("mail.smtp.ssl.socketFactory", trusting(settings.certificate()));
    }
    return properties;
  }

  private static SSLSocketFactory trusting(String file) {
    try {
      PemSslStoreDetails trusted =
          PemSslStoreDetails.forCertificate(Files.readString(Path.of(file)));
      return SslBundle.of(new PemSslStoreBundle(null, trusted))
          .createSslContext()
          .getSocketFactory();
    } catch (IOException | RuntimeException unreadable) {
      throw new Refusal(Code.BAD_SETTING, text("mail.certificate-unreadable", file));
    }
  }

  private MimeMessage compose(MimeMessage message, Mail mail, String recipient)
      throws MessagingException, IOException {
    MimeMessageHelper helper =
        new MimeMessageHelper(
            message,
            mail.csvFiles().isEmpty()
                ? MimeMessageHelper.MULTIPART_MODE_NO
                : MimeMessageHelper.MULTIPART_MODE_MIXED,
            UTF_8.name());
    Mailbox from = settings.from();
    helper.setFrom(from.address(), from.name().isEmpty() ? "Rayiç" : from.name());
    helper.setTo(recipient);
    helper.setSubject(mail.subject().replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " "));
    helper.setText(mail.body());
    // No holiday reply comes back to a message that is so marked.
    message.setHeader("Auto-Submitted", "auto-generated");
    for (Map.Entry<String, String> file : mail.csvFiles().entrySet()) {
      MimeBodyPart part = new MimeBodyPart();
      part.setText(file.getValue(), UTF_8.name(), "csv");
      part.setFileName(file.getKey());
      // As text, its line ends could be changed on the way.
      part.setHeader("Content-Transfer-Encoding", "base64");
      helper.getRootMimeMultipart().addBodyPart(part);
    }
    return message;
  }

  /** A server may repeat what it was sent, which holds the password in Base64. */
  private String withoutPassword(String reply) {
    String user = settings.user();
    return password.isEmpty()
        ? reply
        : Stream.of(user + "\0" + user + "\0" + password, "\0" + user + "\0" + password, password)
            .map(sent -> Base64.getEncoder().encodeToString(sent.getBytes(UTF_8)))
            .reduce(reply, (rest, sent) -> rest.replace(sent, "…"))
            .replace(password, "…");
  }
}
