package dev.rayic.cli;

import static dev.rayic.core.Text.text;
import static java.util.Objects.requireNonNull;

import dev.rayic.app.pricing.WarmUp;
import dev.rayic.core.Setting;
import dev.rayic.report.Language;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code rayic} command. */
@Command(
    name = "rayic",
    description = "End-of-day pricing of Turkish investment funds.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100,
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:all is done, and every fund is priced",
      "1:a fund is blocked or left pending, or a comparison found a difference",
      "2:the call or the set-up is wrong",
      "3:any other failure"
    })
public final class Main {
  private static final Map<String, Supplier<Subcommand>> COMMANDS = new LinkedHashMap<>();

  static {
    COMMANDS.put("run", RunCommand::new);
    COMMANDS.put("check", CheckCommand::new);
    COMMANDS.put("fetch", FetchCommand::new);
    COMMANDS.put("approve", ApproveCommand::new);
    COMMANDS.put("reject", RejectCommand::new);
    COMMANDS.put("correct", CorrectCommand::new);
    COMMANDS.put("explain", ExplainCommand::new);
    COMMANDS.put("history", HistoryCommand::new);
    COMMANDS.put("diff", DiffCommand::new);
    COMMANDS.put("report", ReportCommand::new);
    COMMANDS.put("evidence", EvidenceCommand::new);
    COMMANDS.put("period", PeriodCommand::new);
    COMMANDS.put("books", BooksCommand::new);
    COMMANDS.put("replay", ReplayCommand::new);
    COMMANDS.put("reconcile", ReconcileCommand::new);
    COMMANDS.put("schedule", ScheduleCommand::new);
    COMMANDS.put("test-mail", TestMailCommand::new);
    COMMANDS.put("serve", ServeCommand::new);
    COMMANDS.put("user", UserCommand::new);
    COMMANDS.put("backup", BackupCommand::new);
    COMMANDS.put("restore", RestoreCommand::new);
    COMMANDS.put("verify", VerifyCommand::new);
    COMMANDS.put("prune", PruneCommand::new);
    COMMANDS.put("init", InitCommand::new);
    COMMANDS.put("completion", CompletionCommand::new);
  }

  @SuppressWarnings("UnusedVariable") // It is read from the arguments before they are parsed.
  @Option(names = "--lang", paramLabel = "tr|en", description = "The language of this help.")
  private @Nullable Language helpLanguage;

  private Main() {}

  public static void main(String[] given) {
    String startFiles = System.getProperty("rayic.prepare");
    if (startFiles != null) {
      FirstStart.prepare(startFiles);
      return;
    }
    String[] args = given;
    if (CmdLauncher.startedThis()) {
      args = CmdLauncher.arguments();
      CmdLauncher.endWithScript();
    }
    System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
    // No library may see the machine's locale: in Turkish, the lower case of I is not i.
    Locale.setDefault(Locale.ROOT);
    if (args.length > 0 && args[0].equals("run")) {
      WarmUp.start();
    }
    System.exit(execute(ProcessContext.ofProcess(), args));
  }

  static CommandLine commandLine(ProcessContext process, Predicate<String> wanted) {
    CommandLine line = new CommandLine(new Main());
    COMMANDS.keySet().stream()
        .filter(wanted)
        .forEach(
            name -> line.addSubcommand(name, requireNonNull(COMMANDS.get(name)).get().on(process)));
    return line;
  }

  public static int execute(ProcessContext process, String... args) {
    // Describing a command takes time, so a call that names one gets only that one.
    boolean named = args.length > 0 && COMMANDS.containsKey(args[0]);
    CommandLine line = commandLine(process, name -> !named || name.equals(args[0]));
    boolean turkish = String.join(" ", args).matches("(?is)(.* )?--lang[ =]tr( .*)?");
    if (turkish) {
      line.setResourceBundle(ResourceBundle.getBundle("help", Locale.forLanguageTag("tr")));
    }
    Language language = turkish ? Language.TR : Language.EN;
    return line.registerConverter(LocalDate.class, written -> date(written, language))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setOut(process.out())
        .setErr(process.err())
        .setParameterExceptionHandler(
            (wrong, given) -> {
              process.err().println(wrong.getMessage());
              CommandLine.UnmatchedArgumentException.printSuggestions(wrong, process.err());
              process
                  .err()
                  .println(
                      language.say(
                          text(
                              "app.see-help",
                              wrong.getCommandLine().getCommandSpec().qualifiedName())));
              return ExitCode.WRONG_CALL;
            })
        .execute(args);
  }

  private static LocalDate date(String written, Language language) {
    return Setting.parseDate(written)
        .orElseThrow(
            () ->
                new CommandLine.TypeConversionException(
                    language.say(text("common.not-a-date", written))));
  }

  /** Gives --version. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"rayic " + ProcessContext.version()};
    }
  }
}
