package dev.rayic.mail;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.SendFailedException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.springframework.mail.MailSendException;

/**
 * Why a message was not sent, and what to fix.
 *
 * @param scope how much else would fail in the same way
 */
public record MailFailure(Scope scope, Text advice) {
  /** SILENCE is a failure of the server that also takes long to meet. */
  public enum Scope {
    MESSAGE,
    SERVER,
    SILENCE
  }

  private static final int LONGEST_REPLY = 300;

  /** A server's reply is quoted, so the password is first blotted out of it. */
  static MailFailure of(
      Exception failure,
      MailSettings settings,
      String recipient,
      UnaryOperator<String> withoutSecret) {
    Throwable first =
        failure instanceof MailSendException sending && sending.getMessageExceptions().length > 0
            ? sending.getMessageExceptions()[0]
            : failure;
    List<Throwable> causes =
        Stream.iterate(first, Objects::nonNull, Throwable::getCause).limit(20).toList();
    Predicate<Class<?>> has = type -> causes.stream().anyMatch(type::isInstance);
    String whole =
        withoutSecret
            .apply(String.valueOf(causes.get(causes.size() - 1).getMessage()))
            .replaceAll("[\\p{Cc}\\s]+", " ")
            .strip();
    String reply = whole.substring(0, Math.min(whole.length(), LONGEST_REPLY));
    if (has.test(SocketTimeoutException.class)) {
      return new MailFailure(
          Scope.SILENCE,
          text("mail.silent", settings.server(), settings.timeoutSeconds(), usualPorts()));
    }
    if (has.test(SendFailedException.class)) {
      return new MailFailure(
          Scope.MESSAGE, text("mail.refused", settings.from().address(), recipient, reply));
    }
    return new MailFailure(Scope.SERVER, ofServer(has, settings, reply));
  }

  private static Text ofServer(Predicate<Class<?>> has, MailSettings settings, String reply) {
    String server = settings.server();
    if (has.test(UnknownHostException.class)) {
      return text("mail.unknown-host", settings.host());
    }
    if (has.test(ConnectException.class)) {
      return text("mail.unreachable", server);
    }
    if (has.test(AuthenticationFailedException.class)) {
      return text(
          "mail.login-refused", server, settings.user(), reply, MailSettings.PASSWORD_VARIABLE);
    }
    if (has.test(GeneralSecurityException.class) || reply.contains("verify identity")) {
      return text("mail.certificate-refused", server, reply);
    }
    if (has.test(SSLException.class) || reply.contains("STARTTLS is required")) {
      return text("mail.no-tls", server, settings.tls(), usualPorts());
    }
    return text("mail.failed", server, reply, usualPorts());
  }

  private static Text usualPorts() {
    return text("mail.usual-ports");
  }
}
