package dev.rayic.cli;

import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(description = "Print a completion script for bash or zsh. Try: source <(rayic completion)")
final class CompletionCommand extends Subcommand {

  @Override
  int run() {
    CommandLine all = Main.commandLine(process(), name -> true);
    process().out().print(AutoComplete.bash("rayic", all));
    process().out().flush();
    return ExitCode.DONE;
  }
}
