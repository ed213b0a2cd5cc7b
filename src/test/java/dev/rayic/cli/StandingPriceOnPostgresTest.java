package dev.rayic.cli;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PostgresServer;
import java.io.IOException;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The same approvals and corrections, against a real server. */
class StandingPriceOnPostgresTest extends StandingPriceTest {
  @RegisterExtension final PostgresServer postgres = new PostgresServer();

  @Override
  CliDriver driver() throws IOException {
    return postgres.machine(folder).configured(postgres.settings(), "approval: {required: true}");
  }
}
