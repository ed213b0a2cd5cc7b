package dev.rayic.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.Multipart;
import jakarta.mail.Part;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.SSLSocketFactory;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.pem.PemSslStoreBundle;
import org.springframework.boot.ssl.pem.PemSslStoreDetails;

/**
 * GreenMail on loopback, behind a front door that adds what it lacks: STARTTLS, a certificate of
 * the test's own, a refused recipient and an outage. Use it as a {@code @RegisterExtension}.
 */
public final class MailOffice implements BeforeEachCallback, AfterEachCallback {
  public static final String USER = "rayic";
  public static final String PASSWORD = "only-for-this-mail";

  /** What the door does with a new connection. */
  public enum Door {
    PLAIN,
    STARTTLS,
    TLS,
    SHUT,
    SILENT
  }

  /** A message as its reader sees it. The attachments are by their names, a character to a byte. */
  public record Letter(String subject, String body, Map<String, String> files, MimeMessage raw) {}

  public final Set<String> refused = ConcurrentHashMap.newKeySet();

  /** The commands that came unencrypted. */
  public final List<String> inClear = new CopyOnWriteArrayList<>();

  private final List<Socket> callers = new CopyOnWriteArrayList<>();
  private GreenMail greenMail;
  private ServerSocket front;
  private volatile Door door = Door.PLAIN;
  private volatile SSLSocketFactory tls;

  @Override
  public void beforeEach(ExtensionContext context) throws IOException {
    ServerSetup setup = new ServerSetup(0, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
    setup.setServerStartupTimeout(60_000);
    greenMail = new GreenMail(setup);
    greenMail.start();
    greenMail.setUser("rayic@example.com", USER, PASSWORD);
    front = new ServerSocket(0, 10, InetAddress.getLoopbackAddress());
    inBackground(
        () -> {
          while (!front.isClosed()) {
            Socket caller = front.accept();
            Door mode = door;
            callers.add(caller);
            inBackground(() -> answer(caller, mode));
          }
        });
  }

  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    front.close();
    for (Socket caller : callers) {
      caller.close();
    }
    greenMail.stop();
  }

  public void door(Door next) {
    door = next;
  }

  public int port() {
    return front.getLocalPort();
  }

  public int connections() {
    return callers.size();
  }

  /** The line of rayic.yml that sends mail here, with some more settings. */
  public String settings(String more) {
    return "mail: {host: 127.0.0.1, port: " + port() + ", from: rayic@example.com, " + more + "}";
  }

  /**
   * From now on the door shows a certificate for a name such as {@code IP:127.0.0.1}, whose file is
   * returned.
   */
  public Path certify(Path folder, String name) throws Exception {
    Path certificate = folder.resolve("mail.pem");
    Path key = folder.resolve("mail.key");
    ExternalPrograms.selfSign(
        certificate,
        key,
        "-newkey",
        "ec",
        "-pkeyopt",
        "ec_paramgen_curve:P-256",
        "-subj",
        "/CN=mail",
        "-addext",
        "subjectAltName=" + name);
    PemSslStoreDetails own =
        PemSslStoreDetails.forCertificate(Files.readString(certificate))
            .withPrivateKey(Files.readString(key));
    tls = SslBundle.of(new PemSslStoreBundle(own, null)).createSslContext().getSocketFactory();
    return certificate;
  }

  /** Oldest first. */
  public List<Letter> to(String address) throws Exception {
    List<Letter> letters = new ArrayList<>();
    for (MimeMessage message :
        greenMail
            .findReceivedMessages(user -> user.getEmail().equals(address), any -> true)
            .toList()) {
      letters.add(read(message));
    }
    return letters;
  }

  public List<String> subjects(String address) throws Exception {
    return to(address).stream().map(Letter::subject).toList();
  }

  private static Letter read(MimeMessage message) throws MessagingException, IOException {
    Object body = message.getContent();
    Map<String, String> files = new HashMap<>();
    if (body instanceof Multipart parts) {
      body = parts.getBodyPart(0).getContent();
      for (int at = 1; at < parts.getCount(); at++) {
        Part file = parts.getBodyPart(at);
        files.put(file.getFileName(), new String(file.getInputStream().readAllBytes(), ISO_8859_1));
      }
    }
    return new Letter(message.getSubject(), (String) body, files, message);
  }

  private interface Talk {
    void run() throws IOException;
  }

  private static void inBackground(Talk talk) {
    Thread thread =
        new Thread(
            () -> {
              try {
                talk.run();
              } catch (IOException hungUp) {
                // Every talk ends so.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }

  private void answer(Socket caller, Door mode) throws IOException {
    if (mode == Door.SILENT) {
      return;
    }
    try (caller;
        Socket back = new Socket(InetAddress.getLoopbackAddress(), greenMail.getSmtp().getPort())) {
      back.setTcpNoDelay(true);
      if (mode == Door.SHUT) {
        write(caller, "421 Closed for repairs");
      } else {
        Socket client = mode == Door.TLS ? encrypted(caller) : caller;
        write(client, line(back));
        relay(client, back, mode == Door.STARTTLS);
      }
    }
  }

  private void relay(Socket client, Socket back, boolean offersTls) throws IOException {
    while (true) {
      String command = line(client);
      if (!(client instanceof SSLSocket)) {
        inClear.add(command);
      }
      if (offersTls && command.equals("STARTTLS")) {
        write(client, "220 Go ahead");
        relay(encrypted(client), back, false);
      } else if (refused.stream()
          .anyMatch(address -> command.equals("RCPT TO:<" + address + ">"))) {
        write(client, "550 No such user");
      } else {
        String reply = ask(back, command);
        write(
            client,
            offersTls && command.startsWith("EHLO")
                ? reply.replaceFirst("\r\n", "\r\n250-STARTTLS\r\n")
                : reply);
        if (reply.startsWith("354")) {
          write(client, ask(back, through(client, "."::equals)));
        }
      }
    }
  }

  private Socket encrypted(Socket plain) throws IOException {
    return tls.createSocket(plain, null, true);
  }

  private static String ask(Socket server, String command) throws IOException {
    write(server, command);
    return through(server, line -> !line.matches("\\d{3}-.*"));
  }

  private static String through(Socket socket, Predicate<String> isLast) throws IOException {
    List<String> lines = new ArrayList<>();
    do {
      lines.add(line(socket));
    } while (!isLast.test(lines.get(lines.size() - 1)));
    return String.join("\r\n", lines);
  }

  /** Unbuffered, since a handshake may follow. */
  private static String line(Socket socket) throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = 0; next != '\n'; line.append((char) next)) {
      next = socket.getInputStream().read();
      if (next < 0) {
        throw new java.io.EOFException();
      }
    }
    return line.substring(0, Math.max(0, line.length() - 2));
  }

  private static void write(Socket socket, String lines) throws IOException {
    socket.getOutputStream().write((lines + "\r\n").getBytes(ISO_8859_1));
  }
}
