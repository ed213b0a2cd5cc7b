package dev.rayic.cli;

import static dev.rayic.core.Text.text;

import dev.rayic.ingest.setup.Config;
import dev.rayic.web.DeskServer;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Start the desk, to upload, run, review and approve in a browser.")
final class ServeCommand extends Subcommand {
  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port (default: from rayic.yml). 0 takes any that is free.")
  private @Nullable Integer port;

  @Option(
      names = "--admin-link",
      description =
          "If there is no admin, print a one-time link that makes the first admin's account.")
  private boolean adminLink;

  @Override
  int run() {
    Config config = config();
    CompletableFuture<Boolean> stop = new CompletableFuture<>();
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    try (DeskServer desk =
        new DeskServer(environment(), process().root(), config, language(), port, adminLink)) {
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    stop.complete(true);
                    stopped.join();
                  }));
      if (adminLink) {
        console()
            .say(
                desk.adminLink()
                    .map(link -> text("app.admin-link", link))
                    .orElse(text("app.no-admin-link")));
      }
      console().say(text("app.desk-address", desk.address()));
      stop.join();
    } finally {
      stopped.complete(true);
    }
    return ExitCode.DONE;
  }
}
