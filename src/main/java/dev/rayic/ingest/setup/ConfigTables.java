package dev.rayic.ingest.setup;

import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.core.Settings;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.table.Layout;
import dev.rayic.ingest.table.Row;
import dev.rayic.ingest.table.Tables;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Reads a table of config/, and then the user's table of the same name, which adds to it. Any fault
 * stops the run.
 */
final class ConfigTables {
  private ConfigTables() {}

  static void read(Inputs inputs, String name, Settings input, Layout layout, Consumer<Row> each) {
    List<Finding> faults = new ArrayList<>();
    for (String folder : List.of(Inputs.CONFIG, Inputs.USER_CONFIG)) {
      try {
        inputs
            .table(folder, name)
            .ifPresent(
                path ->
                    Tables.read(
                        inputs, path, input, layout, each, (row, found) -> faults.addAll(found)));
      } catch (Refusal refusal) {
        faults.addAll(refusal.findings());
      }
    }
    if (!faults.isEmpty()) {
      throw new SetupException(faults);
    }
  }
}
