package dev.rayic.batch;

import dev.rayic.core.Setting;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.setup.Config;
import dev.rayic.ingest.table.Style;
import java.util.List;
import java.util.Map;

/** The sections of rayic.yml, and the settings that belong to no one package. */
public final class Options {
  public static final String RUN = "run";

  /** 0 is one for each processor. */
  public static final Setting<Integer> THREADS = Setting.whole("threads", 0, 0, 64);

  private static final Map<String, List<Setting<?>>> SECTIONS =
      Map.of(RUN, List.of(THREADS), Config.INPUT, Style.SETTINGS);

  private Options() {}

  public static Config read(Inputs inputs) {
    return Config.read(inputs, SECTIONS);
  }

  static int threads(Config config) {
    int threads = config.section(RUN).get(THREADS);
    return threads > 0 ? threads : Math.min(8, Runtime.getRuntime().availableProcessors());
  }
}
