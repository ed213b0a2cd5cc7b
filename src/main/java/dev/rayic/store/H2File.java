package dev.rayic.store;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.core.SetupException;
import dev.rayic.io.DurableFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.concurrent.CompletionException;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.SingleFileStore;

/**
 * An H2 file, which Rayiç only ever appends to. The path is without H2's ending.
 *
 * <p>By default H2 writes into the file's gaps, from background threads. After a kill, H2 2.5.252
 * can then miss its latest writes, even synced ones, and open an older state. When each write goes
 * to the end of the file, in order, the latest state is always the first one found. Dead space is
 * given back by copying the file.
 */
record H2File(Path path) {
  static final String ENDING = ".mv.db";

  /** Marks a file as one that is appended to. H2 keeps this number for the application. */
  private static final int APPENDED_TO = 1;

  Path file() {
    return Path.of(path + ENDING);
  }

  /** Where a copy is prepared before it takes this file's place. */
  H2File next() {
    return new H2File(Path.of(path + "-next"));
  }

  String url() {
    if (path.toString().contains(";")) {
      throw new SetupException(
          text(
              "The home folder's path has a semicolon, which the database cannot take. Give another --home."));
    }
    // "retry:" reopens the file if an interrupt closes it. A job repeats more statements than H2
    // keeps by default.
    return "jdbc:h2:retry:"
        + path
        + ";REUSE_SPACE=FALSE;MAX_COMPACT_TIME=0;DB_CLOSE_ON_EXIT=FALSE;TRACE_LEVEL_FILE=0"
        + ";LOCK_TIMEOUT=60000;QUERY_CACHE_SIZE=64";
  }

  /**
   * Stops H2's background threads, so that it writes when its memory is full, on a sync and on
   * closing. No SQL setting does that without a write for every commit.
   */
  static MVStore writeInOrder(Connection connection) throws SQLException {
    MVStore store = storeOf(connection);
    // 0 waits for the threads to end, and -1 then turns off the write for every commit.
    store.setAutoCommitDelay(0);
    store.setAutoCommitDelay(-1);
    if (store.getStoreVersion() != APPENDED_TO) {
      store.setStoreVersion(APPENDED_TO);
    }
    return store;
  }

  private static MVStore storeOf(Connection connection) throws SQLException {
    SessionLocal session = (SessionLocal) connection.unwrap(JdbcConnection.class).getSession();
    return session.getDatabase().getStore().getMvStore();
  }

  /** What can be known of a file without SQL. */
  enum State {
    /** H2 would take it for a new one, fail to set it up read-only, and then keep it open. */
    WITHOUT_TABLES,
    /** A release that wrote into the gaps was killed, so H2 may miss the latest state. */
    TO_RESCUE,
    USUAL
  }

  /** Does not write to the file. */
  State state() {
    if (file().toFile().length() == 0) {
      return State.WITHOUT_TABLES;
    }
    try (MVStore store = new MVStore.Builder().fileName(file().toString()).readOnly().open()) {
      if (store.getMapNames().stream().filter(name -> name.startsWith("table.")).count() <= 1) {
        return State.WITHOUT_TABLES;
      }
      return store.getStoreVersion() == APPENDED_TO || store.getStoreHeader().containsKey("clean")
          ? State.USUAL
          : State.TO_RESCUE;
    }
  }

  /** Copies the live data, as of the latest whole state that is anywhere in the file. */
  void rescueTo(H2File copy) {
    String name = file().toString();
    try {
      MVStore.compact(name, copy.file().toString(), false, new SearchingStore().open(name, true));
    } catch (CompletionException e) {
      // H2 copies the tables on another thread.
      throw e.getCause() instanceof MVStoreException cause ? cause : e;
    }
  }

  /** Gives back the dead space of a file that is closed. It needs room for a copy. */
  void compact() throws IOException {
    try {
      MVStore.compact(file().toString(), next().file().toString(), false, null);
      replaceWith(next());
    } finally {
      Files.deleteIfExists(next().file());
    }
  }

  /** The share of the file, in percent, that holds live data. */
  static int percentLive(Connection connection) throws SQLException {
    FileStore<?> store = storeOf(connection).getFileStore();
    return store.getFillRate() * store.getChunksFillRate() / 100;
  }

  /** A kill leaves the old file or the new one, whole. */
  void replaceWith(H2File copy) throws IOException {
    DurableFiles.sync(copy.file());
    Files.move(copy.file(), file(), StandardCopyOption.ATOMIC_MOVE);
    DurableFiles.sync(requireNonNull(file().getParent()));
  }

  /**
   * Searches every block for the latest state. H2's own recovery mode does that too, but it also
   * reads a damaged page as an empty one.
   */
  private static final class SearchingStore extends SingleFileStore {
    SearchingStore() {
      super(new HashMap<>());
    }

    @Override
    public SingleFileStore open(String name, boolean readOnly) {
      SearchingStore store = new SearchingStore();
      store.open(name, readOnly, (char[]) null);
      return store;
    }

    @Override
    protected void readStoreHeader(boolean search) {
      super.readStoreHeader(true);
    }
  }
}
