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

  @Override
  int run() {
    Config config = config();
    CompletableFuture<Boolean> stop = new CompletableFuture<>();
    CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    try (DeskServer desk = new DeskServer(environment(), config, language(), port)) {
      Runtime.getRuntime()
          .addShutdownHook(
              new Thread(
                  () -> {
                    stop.complete(true);
                    stopped.join();
                  }));
      console().say(text("app.desk-address", desk.address()));
      stop.join();
    } finally {
      stopped.complete(true);
    }
    return ExitCode.DONE;
  }
}
