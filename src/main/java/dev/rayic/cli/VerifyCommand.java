package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.app.upkeep.VerifyStore;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.Config;
import dev.rayic.report.console.ConsolePrinter;
import dev.rayic.workspace.Workspace;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Check the record against its chain of hashes, read every stored document and the archive, and name each damaged day.")
final class VerifyCommand extends StoredCommand {
  private static final int MOST_LINES = 10;

  @Option(
      names = "--head",
      paramLabel = "HASH",
      description =
          "A head of the chain that was kept elsewhere. All that was on record then must be unchanged.")
  private @Nullable String keptHead;

  @Override
  int run(Workspace workspace, Config config) {
    Optional<String> kept = Optional.ofNullable(keptHead).map(VerifyCommand::asHead);
    VerifyStore verified = VerifyStore.run(workspace, environment().progress());
    ConsolePrinter console = console();
    printDamage(verified, console);
    if (kept.isPresent() && !verified.hasHad(kept.get())) {
      console.say(text("app.head-unknown", kept.get()));
      return ExitCode.ATTENTION;
    }
    if (!verified.isWhole()) {
      return ExitCode.ATTENTION;
    }
    console.say(text("app.all-whole", verified.days(), verified.files()));
    kept.ifPresent(head -> console.say(text("app.head-holds", head)));
    console.say(headLine(verified.head()));
    return ExitCode.DONE;
  }

  static Text headLine(String head) {
    return text("app.head-of-chain", head);
  }

  private static String asHead(String typed) {
    String head = typed.strip().toLowerCase(Locale.ROOT);
    if (!head.matches("[0-9a-f]{64}")) {
      throw new SetupException(text("app.head-malformed", typed));
    }
    return head;
  }

  private static void printDamage(VerifyStore verified, ConsolePrinter console) {
    verified
        .damage()
        .forEach(
            (date, damage) -> {
              console.say(text("app.day-damaged", date, damage.size()));
              damage.stream().limit(MOST_LINES).forEach(line -> console.say(2, line));
            });
    if (!verified.otherDamage().isEmpty()) {
      console.say(text("app.record-damaged"));
      verified.otherDamage().stream().limit(MOST_LINES).forEach(line -> console.say(2, line));
    }
    if (!verified.damage().isEmpty()) {
      console.say(
          text(
              "app.damaged-days-summary",
              verified.damage().size(),
              Math.max(verified.days(), verified.damage().size())));
    }
  }
}
