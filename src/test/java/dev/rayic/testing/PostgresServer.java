package dev.rayic.testing;

import dev.rayic.store.DatabaseSettings;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import org.springframework.util.FileSystemUtils;

/**
 * Gives each test an empty database of its own on a real PostgreSQL server. The server is started
 * on loopback from the installed programs, once for all the tests of a JVM. Use it as
 * {@code @RegisterExtension final PostgresServer postgres = new PostgresServer()}.
 */
public final class PostgresServer implements BeforeEachCallback {
  public static final String USER = "rayic";
  public static final String PASSWORD = "only-for-this-test";
  private static final AtomicInteger DATABASES = new AtomicInteger();

  private int port;
  private String database = "postgres";

  @Override
  public void beforeEach(ExtensionContext context) {
    port =
        context
            .getRoot()
            .getStore(ExtensionContext.Namespace.create(PostgresServer.class))
            .computeIfAbsent(Running.class, key -> Running.start(), Running.class)
            .port();
    String fresh = "test" + DATABASES.incrementAndGet();
    jdbc().execute("CREATE DATABASE " + fresh);
    database = fresh;
  }

  public int port() {
    return port;
  }

  /** Of the running test's database. */
  public String url() {
    return "jdbc:postgresql://127.0.0.1:" + port + "/" + database;
  }

  /** The line of rayic.yml that names the test's database. */
  public String settings() {
    return "database: {url: '" + url() + "'}";
  }

  public JdbcTemplate jdbc() {
    return new JdbcTemplate(new DriverManagerDataSource(url(), USER, PASSWORD));
  }

  /** A home of its own that shares the test's database. */
  public CliDriver machine(Path folder) throws IOException {
    return new CliDriver(folder)
        .configured(settings(), "run: {settle-seconds: 0, wait-seconds: 0}")
        .variable(DatabaseSettings.PASSWORD_VARIABLE, PASSWORD);
  }

  /** JUnit closes it after the last test. */
  private record Running(Path programs, Path folder, int port) implements AutoCloseable {
    static Running start() {
      Path programs =
          ExternalPrograms.find(
              "initdb",
              IntStream.range(0, 10)
                  .mapToObj(
                      older -> Path.of("/usr/lib/postgresql", String.valueOf(22 - older), "bin")));
      try {
        Running server =
            new Running(
                programs.toRealPath().getParent(),
                Files.createTempDirectory("rayic-postgres"),
                freePort());
        Files.setPosixFilePermissions(server.folder, PosixFilePermissions.fromString("rwxrwxrwx"));
        Files.writeString(server.folder.resolve("password"), PASSWORD);
        server.run(
            "initdb",
            "-U",
            USER,
            "-A",
            "scram-sha-256",
            "--pwfile",
            "password",
            "-E",
            "UTF8",
            "--no-locale",
            "--no-sync");
        server.run(
            "pg_ctl",
            "-l",
            "log",
            "-w",
            "-o",
            "-p " + server.port + " -h 127.0.0.1 -k ''",
            "start");
        return server;
      } catch (Exception e) {
        throw new IllegalStateException("PostgreSQL did not start", e);
      }
    }

    private static int freePort() throws IOException {
      try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
        return free.getLocalPort();
      }
    }

    /** PostgreSQL will not run as root. */
    private void run(String program, String... arguments) throws Exception {
      List<String> command =
          new ArrayList<>(
              ExternalPrograms.isRoot() ? List.of("runuser", "-u", "postgres", "--") : List.of());
      command.addAll(List.of(programs.resolve(program).toString(), "-D", "data"));
      command.addAll(List.of(arguments));
      ExternalPrograms.run(new ProcessBuilder(command).directory(folder.toFile()));
    }

    @Override
    public void close() throws Exception {
      run("pg_ctl", "-m", "immediate", "stop");
      FileSystemUtils.deleteRecursively(folder);
    }
  }
}
