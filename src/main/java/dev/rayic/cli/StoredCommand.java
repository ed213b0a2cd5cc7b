package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.core.SetupException;
import dev.rayic.ingest.setup.Config;
import dev.rayic.workspace.Workspace;
import java.io.IOException;

/** A command that works on what is stored, and needs no data folder. */
abstract class StoredCommand extends Subcommand {

  abstract int run(Workspace workspace, Config config) throws IOException;

  @Override
  final int run() throws IOException {
    Config config = config();
    if (!Workspace.exists(environment(), config)) {
      throw new SetupException(text("app.nothing-stored", home().root()));
    }
    try (Workspace workspace = new Workspace(environment(), config)) {

      return run(workspace, config);
    }
  }
}
