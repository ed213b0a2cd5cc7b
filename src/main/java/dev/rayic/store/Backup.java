package dev.rayic.store;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.SetupException;
import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.Sha256;
import dev.rayic.store.document.ManifestDocument;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;

/**
 * A zip of the archive and of an H2 file with every stored day, whichever database they came from.
 * So a backup can be restored into either, and one of an earlier release is migrated like any H2
 * file.
 */
public final class Backup {
  /**
   * What a backup holds.
   *
   * @param wholeByHash says of each file that the archive should hold whether it is whole, and so
   *     in the backup
   * @param head that of the chain in the backup
   */
  public record Written(Map<String, Boolean> wholeByHash, String head) {}

  private static final String HEAD = "head.txt";
  private static final String ACCOUNTS = "accounts";
  private static final String DATABASE = "rayic" + H2File.ENDING;
  private static final Pattern ARCHIVED = Pattern.compile("archive/([0-9a-f]{64})");

  private final HomeFolder home;
  private final Database database;
  private final Archive archive;
  private final Path work;

  public Backup(HomeFolder home, Database database) {
    this.home = home;
    this.database = database;
    this.archive = new Archive(home);
    this.work = home.scratch().resolve("backup-" + ProcessHandle.current().pid());
  }

  /** The target appears whole or not at all. {@code accounts} are the lines of the desk's file. */
  public Written write(Path target, List<String> accounts) throws IOException {
    Path partial = target.resolveSibling(target.getFileName() + ".part");
    try {
      DurableFiles.deleteTree(work);
      Map<String, Boolean> wholeByHash = new HashMap<>();
      Set<String> hashes;
      String head;
      try (Database copy = Migrations.onFile(new H2File(work.resolve("rayic")))) {
        copyTables(database, copy);
        hashes = archivedHashes(copy);
        head = new Chain(copy).head().hash();
      }
      Files.deleteIfExists(partial);
      if (!accounts.isEmpty()) {
        // It will hold the hashes of passwords, and a temporary file is its owner's alone.
        Files.move(
            Files.createTempFile(requireNonNull(target.getParent()), "rayic", ".part"), partial);
      }
      try (ZipOutputStream zip =
          new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(partial)))) {
        zip.setLevel(Deflater.BEST_SPEED);
        zip.putNextEntry(new ZipEntry(DATABASE));
        Files.copy(work.resolve(DATABASE), zip);
        addLines(zip, HEAD, List.of(head));
        addLines(zip, ACCOUNTS, accounts);
        for (String hash : hashes) {
          Optional<byte[]> bytes = archive.get(hash);
          wholeByHash.put(hash, bytes.isPresent());
          if (bytes.isPresent()) {
            zip.putNextEntry(new ZipEntry("archive/" + hash));
            zip.write(bytes.get());
          }
        }
      }
      DurableFiles.sync(partial);
      DurableFiles.move(partial, target);
      return new Written(wholeByHash, head);
    } finally {
      Files.deleteIfExists(partial);
      DurableFiles.deleteTree(work);
    }
  }

  private static void addLines(ZipOutputStream zip, String name, List<String> lines)
      throws IOException {
    if (!lines.isEmpty()) {
      zip.putNextEntry(new ZipEntry(name));
      zip.write((String.join("\n", lines) + "\n").getBytes(UTF_8));
    }
  }

  /**
   * Only into a database that holds no day, so that nothing stored is lost, or into the one that a
   * killed restore of the same backup has filled. The caller ends the {@link UnfinishedRestore}.
   *
   * @return the lines of the accounts, which a backup of formats 1 to 3 lacks
   */
  public List<String> restore(Path source) throws IOException {
    UnfinishedRestore unfinished = new UnfinishedRestore(home, database.settings());
    boolean filled = holdsDays(database);
    if (!filled) {
      unfinished.begin(source);
    } else if (!unfinished.exists()) {
      throw notEmpty();
    }
    try {
      List<String> accounts = unpack(source);
      try (Database copy = Migrations.onFile(new H2File(work.resolve("rayic")))) {
        if (!filled) {
          copyTables(copy, database);
        } else if (!new Chain(copy).head().equals(new Chain(database).head())) {
          throw notEmpty();
        }
      }
      return accounts;
    } catch (ZipException | NoSuchFileException e) {
      throw new SetupException(text("app.backup-not-whole", source));
    } finally {
      DurableFiles.deleteTree(work);
    }
  }

  private static boolean holdsDays(Database database) {
    return !new PriceReader(database).days().isEmpty();
  }

  private SetupException notEmpty() {
    return new SetupException(text("app.restore-target-not-empty", home.root()));
  }

  /** Gives the lines of the accounts. */
  private List<String> unpack(Path source) throws IOException {
    List<String> accounts = List.of();
    try (ZipFile zip = new ZipFile(source.toFile())) {
      DurableFiles.deleteTree(work);
      Files.createDirectories(work);
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream content =
            DurableFiles.verified(zip.getInputStream(entry), entry.getCrc())) {
          if (entry.getName().equals(DATABASE)) {
            Files.copy(content, work.resolve(DATABASE));
          } else if (entry.getName().equals(ACCOUNTS)) {
            accounts = new String(content.readAllBytes(), UTF_8).lines().toList();
          } else if (ARCHIVED.matcher(entry.getName()).matches()) {
            byte[] bytes = Archive.read(content, entry.getSize());
            archive.put(Sha256.of(bytes), bytes);
          }
        }
      }
    }
    if (!Files.exists(work.resolve(DATABASE))) {
      throw new ZipException("no database");
    }
    return accounts;
  }

  private static Set<String> archivedHashes(Database copy) {
    Set<String> hashes = new TreeSet<>(new CorrectionLog(copy).ordersHashes());
    copy.jdbc()
        .query(
            "SELECT manifest FROM run",
            row -> {
              try {
                // Every file is among the changes of the first run that read it.
                hashes.addAll(ManifestDocument.decode(row.getBytes(1)).files().values());
              } catch (RuntimeException damaged) {
                // The whole days are still worth a backup, and the caller names the damaged one.
                LoggerFactory.getLogger(Backup.class)
                    .warn("A run's list of inputs is damaged", damaged);
              }
            });
    return hashes;
  }

  /** Reads one snapshot, since another machine may be storing a day meanwhile. */
  private void copyTables(Database from, Database to) {
    JdbcTemplate streaming = new JdbcTemplate(from.dataSource());
    streaming.setFetchSize(100);
    from.inSnapshot(
        () -> {
          // First, so that no crash can leave runs whose numbers would be given out again.
          to.jdbc()
              .execute(
                  "ALTER TABLE run ALTER COLUMN id RESTART WITH "
                      + streaming.queryForObject(
                          "SELECT COALESCE(MAX(id), 0) + 1 FROM run", Long.class));
          to.inTransaction(
              () -> {
                new Chain(to).lock();
                if (holdsDays(to)) {
                  // Another machine has published one since the restore began.
                  throw notEmpty();
                }
                to.jdbc().update("DELETE FROM staged_run");
                to.jdbc().update("DELETE FROM sealed_run");
                // Another machine may have staged a day that it has not published.
                List<Long> staged =
                    streaming.query("SELECT id FROM staged_run", (row, index) -> row.getLong(1));
                for (String table : StoredTables.BACKED_UP) {
                  TableShape shape = to.shape(table);
                  to.jdbc().update("DELETE FROM " + table);
                  streaming.query(
                      shape.select() + " WHERE " + shape.outside(staged),
                      row -> {
                        to.jdbc().update(shape.insert(), shape.read(row).toArray());
                      });
                }
              });
        });
    to.sync();
  }
}
