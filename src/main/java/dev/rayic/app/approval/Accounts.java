package dev.rayic.app.approval;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.Lazy;
import dev.rayic.core.Names;
import dev.rayic.core.SetupException;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.io.function.IOSupplier;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.bcrypt.BCryptPasswordEncoder;
import org.springframework.security.crypto.password.PasswordEncoder;

/**
 * The desk's accounts, in a file of the home folder, so that a login never waits for the database.
 * There is no default one.
 */
public record Accounts(HomeFolder home) {
  private static final int SHORTEST_PASSWORD = 10;

  /** bcrypt reads no further. */
  private static final int LONGEST_PASSWORD_BYTES = 72;

  /** A file's lock keeps other processes out, but not other threads. */
  private static final Object WRITING = new Object();

  private static final Supplier<PasswordEncoder> HASHES = Lazy.of(BCryptPasswordEncoder::new);
  private static final Supplier<String> NOBODYS = Lazy.of(() -> hash(UUID.randomUUID().toString()));

  /** Each may do all that those before it may. */
  public enum Role {
    VIEWER,
    PREPARER,
    APPROVER,
    ADMIN
  }

  /** A line of the file. */
  public record Account(String name, Role role, String passwordHash) {
    private static Optional<Account> of(String line) {
      String[] parts = line.split("\t", -1);
      return parts.length != 3
          ? Optional.empty()
          : Names.constant(Role.class, parts[1]).map(role -> new Account(parts[0], role, parts[2]));
    }

    private String line() {
      return String.join("\t", name, Names.label(role), passwordHash);
    }

    public boolean may(Role least) {
      return role.compareTo(least) >= 0;
    }

    @Override
    public String toString() {
      return name;
    }
  }

  private Path file() {
    return home.root().resolve("accounts");
  }

  public List<Account> all() {
    return read(Account::of);
  }

  /** Oldest first. */
  public List<AccountChange> changes() {
    return read(AccountChange::of);
  }

  private <T> List<T> read(Function<String, Optional<T>> ofLine) {
    return Uncheck.get(this::lines).stream().flatMap(line -> ofLine.apply(line).stream()).toList();
  }

  public boolean hasAdmin() {
    return all().stream().anyMatch(account -> account.may(Role.ADMIN));
  }

  /**
   * Whether the account still has a password that an admin chose. Its owner must then choose
   * another.
   */
  public boolean hasHandedOverPassword(String name) {
    return changes().stream()
        .filter(change -> change.isOf(name) && change.setsPassword())
        .reduce((earlier, later) -> later)
        .filter(AccountChange::handsOverPassword)
        .isPresent();
  }

  /** The file as it is, for a backup. */
  public List<String> lines() throws IOException {
    try {
      return Files.readAllLines(file());
    } catch (NoSuchFileException none) {
      return List.of();
    }
  }

  /**
   * Takes a backup's lines, and says whether they are now the accounts. A home that has its own
   * file keeps it, or a removed account or an old password would come back.
   */
  public boolean restore(List<String> lines) throws IOException {
    rewrite(() -> Files.exists(file()) ? lines() : lines);
    return lines().equals(lines);
  }

  public Optional<Account> find(String name) {
    return all().stream()
        .filter(account -> Names.key(account.name()).equals(Names.key(name)))
        .findFirst();
  }

  /**
   * An unknown name takes as long as a wrong password, so that the time does not tell which it was.
   */
  public Optional<Account> logIn(String name, String password) {
    Optional<Account> account = find(name);
    boolean right =
        password.getBytes(UTF_8).length <= LONGEST_PASSWORD_BYTES
            && HASHES
                .get()
                .matches(password, account.map(Account::passwordHash).orElseGet(NOBODYS));
    return account.filter(any -> right);
  }

  static String hash(String password) {
    if (password.length() < SHORTEST_PASSWORD
        || password.getBytes(UTF_8).length > LONGEST_PASSWORD_BYTES) {
      throw new SetupException(
          text("app.password-length", SHORTEST_PASSWORD, LONGEST_PASSWORD_BYTES));
    }
    return requireNonNull(HASHES.get().encode(password));
  }

  /** A change, with the account that it leaves, if any. */
  record Edit(AccountChange change, @Nullable Account account) {}

  /**
   * The edit is made under the file's lock, so what it has checked still holds when it is written.
   */
  void edit(Supplier<Edit> making) {
    rewrite(
        () -> {
          Edit edit = making.get();
          Stream<Account> others =
              all().stream().filter(other -> !edit.change().isOf(other.name()));
          return Stream.of(
                  Stream.concat(others, Stream.ofNullable(edit.account()))
                      .map(Account::line)
                      .sorted(),
                  lines().stream().filter(line -> Account.of(line).isEmpty()),
                  Stream.of(edit.change().line()))
              .flatMap(lines -> lines)
              .toList();
        });
  }

  private void rewrite(IOSupplier<List<String>> lines) {
    synchronized (WRITING) {
      rewriteLocked(lines);
    }
  }

  private void rewriteLocked(IOSupplier<List<String>> lines) {
    try (FileChannel lock =
        FileChannel.open(
            Files.createDirectories(home.root()).resolve("accounts.lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      lock.lock();
      // A temporary file is its owner's alone, and stays so when it is moved.
      Path next = Files.createTempFile(home.root(), "accounts", ".part");
      Files.write(next, lines.get());
      DurableFiles.sync(next);
      DurableFiles.move(next, file());
      setApprovalSwitch();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * The switch follows the record, also after a restore. It is a file of its own, since whoever
   * runs a day may not read this one.
   */
  private void setApprovalSwitch() throws IOException {
    if (approvalSwitchedOn()) {
      DurableFiles.writeWhole(home.approvalSwitch(), new byte[0], home.root());
    } else {
      Files.deleteIfExists(home.approvalSwitch());
    }
  }

  private boolean approvalSwitchedOn() {
    List<AccountChange.Act> acts = changes().stream().map(AccountChange::act).toList();
    return acts.lastIndexOf(AccountChange.Act.APPROVAL_ON)
        > acts.lastIndexOf(AccountChange.Act.APPROVAL_OFF);
  }
}
