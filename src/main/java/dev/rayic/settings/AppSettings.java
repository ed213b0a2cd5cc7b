package dev.rayic.settings;

import dev.rayic.core.Edition;
import dev.rayic.core.Setting;
import dev.rayic.fetch.FetchSettings;
import dev.rayic.fund.CheckSettings;
import dev.rayic.fund.RiskRules;
import dev.rayic.ingest.books.BookSettings;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.ingest.file.RecordingInputs;
import dev.rayic.ingest.setup.Config;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.io.HomeFolder;
import dev.rayic.mail.MailSettings;
import dev.rayic.report.Language;
import dev.rayic.store.DatabaseSettings;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

/** The sections of rayic.yml, and the settings that belong to no one package. */
public final class AppSettings {
  public static final String RUN = "run";
  public static final String APPROVAL = "approval";

  public static final Setting<Boolean> APPROVAL_REQUIRED = Setting.flag("required", false);

  public static final Setting<Language> LANGUAGE = Setting.choice("language", Language.EN);

  /** 0 is one for each processor. */
  public static final Setting<Integer> THREADS = Setting.whole("threads", 0, 0, 64);

  public static final Setting<Integer> WAIT_SECONDS = Setting.whole("wait-seconds", 600, 0, 86_400);
  public static final Setting<Integer> SETTLE_SECONDS = Setting.whole("settle-seconds", 1, 0, 600);
  public static final Setting<BigDecimal> MATERIALITY_BP = Setting.number("materiality-bp", "10");
  public static final Setting<BigDecimal> RECONCILE_TOLERANCE_BP =
      Setting.number("reconcile-tolerance-bp", "0.1");

  /** The environment variable that holds PostgreSQL's password. */
  public static final String PASSWORD_VARIABLE = DatabaseSettings.PASSWORD_VARIABLE;

  static final Map<String, List<Setting<?>>> SECTIONS =
      Map.ofEntries(
          Map.entry(
              RUN,
              List.of(
                  LANGUAGE,
                  THREADS,
                  WAIT_SECONDS,
                  SETTLE_SECONDS,
                  MATERIALITY_BP,
                  RECONCILE_TOLERANCE_BP)),
          Map.entry(Config.INPUT, BookSettings.SETTINGS),
          Map.entry(CheckSettings.SECTION, CheckSettings.SETTINGS),
          Map.entry(RiskRules.SECTION, RiskRules.SETTINGS),
          Map.entry(ScheduleSettings.SECTION, ScheduleSettings.SETTINGS),
          Map.entry(MailSettings.SECTION, MailSettings.SETTINGS),
          Map.entry(FetchSettings.SECTION, FetchSettings.SETTINGS),
          Map.entry(APPROVAL, List.of(APPROVAL_REQUIRED)),
          Map.entry(DeskSettings.SECTION, DeskSettings.SETTINGS),
          Map.entry(DatabaseSettings.SECTION, DatabaseSettings.SETTINGS));

  private AppSettings() {}

  public static Config read(Inputs inputs) {
    Config config = Config.read(inputs, SECTIONS);
    // Half a mail section must show now, and not when a notice is due.
    MailSettings.of(config.section(MailSettings.SECTION));
    return config;
  }

  public static StaticData load(Inputs inputs) {
    return load(inputs, Edition.LATEST);
  }

  /** As the release of that edition read these inputs. */
  public static StaticData load(Inputs inputs, Edition edition) {
    RecordingInputs files = new RecordingInputs(inputs);
    return new StaticData(files, read(files), edition);
  }

  /** By the setting, or by the switch at the desk. */
  public static boolean requiresApproval(Config config, HomeFolder home) {
    return config.section(APPROVAL).get(APPROVAL_REQUIRED) || Files.exists(home.approvalSwitch());
  }

  public static int threads(Config config) {
    int threads = config.section(RUN).get(THREADS);
    return threads > 0 ? threads : Math.min(8, Runtime.getRuntime().availableProcessors());
  }
}
