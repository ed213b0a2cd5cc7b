package dev.rayic.batch;

import dev.rayic.ingest.setup.Config;
import dev.rayic.store.Database;
import dev.rayic.store.Home;
import dev.rayic.store.PriceReader;

/** An open home folder, for the length of one command. */
public final class Workspace implements AutoCloseable {
  private final Home home;
  private final Operator operator;
  private final Database database;

  public Workspace(Home home, Config config, Operator operator) {
    this.home = home;
    this.operator = operator;
    this.database = Database.open(home, Options.threads(config));
  }

  public Home home() {
    return home;
  }

  public PriceReader prices() {
    return new PriceReader(database);
  }

  Operator operator() {
    return operator;
  }

  Database database() {
    return database;
  }

  @Override
  public void close() {
    database.close();
  }
}
