package dev.rayic.store;

import static dev.rayic.core.Text.text;

import dev.rayic.core.SetupException;
import dev.rayic.io.DurableFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Properties;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.h2.Driver;
import org.h2.engine.SessionLocal;
import org.h2.jdbc.JdbcConnection;
import org.h2.mvstore.DataUtils;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.MVStoreException;
import org.h2.mvstore.SingleFileStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.datasource.SimpleDriverDataSource;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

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

  private static final DatabaseSettings LOGIN = DatabaseSettings.FILE;
  private static final int LOGIN_SECONDS = 30;

  Path file() {
    return Path.of(path + ENDING);
  }

  /** The file may be a link to another disk, and is then replaced there. */
  private Path realFile() throws IOException {
    return Files.exists(file()) ? file().toRealPath() : file();
  }

  /** Where a copy is prepared before it takes this file's place. */
  H2File next() throws IOException {
    return new H2File(realFile().resolveSibling(path.getFileName() + "-next"));
  }

  /** Each connection sets how H2 writes, because H2 opens the file anew after a failed write. */
  DataSource dataSource() {
    return new SimpleDriverDataSource(Driver.load(), url(), LOGIN.user(), LOGIN.password()) {
      @Override
      protected Connection getConnectionFromDriver(Properties properties) throws SQLException {
        Connection connection = super.getConnectionFromDriver(properties);
        writeInOrder(connection.unwrap(JdbcConnection.class));
        return connection;
      }

      /** A pool that closes waits this long for a connection that it is still opening. */
      @Override
      public int getLoginTimeout() {
        return LOGIN_SECONDS;
      }

      @Override
      public void setLoginTimeout(int seconds) {
        // The pool sets its own, which means nothing to a file.
      }
    };
  }

  /** One connection and no pool, since the file stays read-only while any connection is open. */
  void readOnly(Consumer<JdbcTemplate> work) {
    try (SingleConnectionDataSource only =
        new SingleConnectionDataSource(
            url() + ";ACCESS_MODE_DATA=r", LOGIN.user(), LOGIN.password(), true)) {
      only.setDriverClassName(Driver.class.getName());
      work.accept(new JdbcTemplate(only));
    }
  }

  private String url() {
    if (path.toString().contains(";")) {
      throw new SetupException(text("app.semicolon-in-home"));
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
  private static synchronized void writeInOrder(JdbcConnection connection) {
    MVStore store = ((SessionLocal) connection.getSession()).getDatabase().getStore().getMvStore();
    if (store.getAutoCommitDelay() != -1) {
      // 0 waits for the threads to end, and -1 then turns off the write for every commit.
      store.setAutoCommitDelay(0);
      store.setAutoCommitDelay(-1);
    }
    // Or each statement would wake a thread to look for large values to free. Closing frees them.
    store.setOldestVersionTracker(null);
    if (store.getStoreVersion() != APPENDED_TO) {
      store.setStoreVersion(APPENDED_TO);
    }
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
    try (MVStore store = openReadOnly()) {
      if (store.getMapNames().stream().filter(name -> name.startsWith("table.")).count() <= 1) {
        return State.WITHOUT_TABLES;
      }
      return store.getStoreVersion() == APPENDED_TO || store.getStoreHeader().containsKey("clean")
          ? State.USUAL
          : State.TO_RESCUE;
    }
  }

  private MVStore openReadOnly() {
    return new MVStore.Builder().fileName(file().toString()).readOnly().open();
  }

  /** The share of the file, in percent, that holds live data. H2 frees a large value on closing. */
  int percentLive() {
    try (MVStore store = openReadOnly()) {
      return store.getFileStore().getFillRate() * store.getFileStore().getChunksFillRate() / 100;
    }
  }

  /** Gives back the dead space. False if a page is damaged, so that no copy can be made. */
  boolean compact() throws IOException {
    return rewrite(null, copy -> {});
  }

  /**
   * As {@link #compact}, from the latest whole state that is anywhere in the file.
   *
   * @param check throws if the copy must not take the file's place
   */
  boolean rescue(Consumer<H2File> check) throws IOException {
    return rewrite(new SearchingStore(), check);
  }

  /** Replaces the file with a copy of its live data, which needs room on the disk. */
  private boolean rewrite(@Nullable SearchingStore search, Consumer<H2File> check)
      throws IOException {
    String name = file().toString();
    H2File copy = next();
    try {
      MVStore.compact(
          name, copy.file().toString(), false, search == null ? null : search.open(name, true));
      check.accept(copy);
      replaceWith(copy);
      return true;
    } catch (MVStoreException | CompletionException e) {
      // H2 copies the tables on another thread, which wraps its failure.
      if ((e instanceof CompletionException ? e.getCause() : e) instanceof MVStoreException failure
          && failure.getErrorCode() == DataUtils.ERROR_WRITING_FAILED) {
        throw failure;
      }
      LoggerFactory.getLogger(H2File.class).warn("{} could not be copied", name, e);
      return false;
    } finally {
      Files.deleteIfExists(copy.file());
    }
  }

  /** A kill leaves the old file or the new one, whole. */
  void replaceWith(H2File copy) throws IOException {
    DurableFiles.replace(realFile(), copy.file());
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
