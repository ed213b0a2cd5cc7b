package dev.rayic.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.CliDriver;
import dev.rayic.testing.PostgresServer;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The same approvals and corrections, against a real server. */
class StandingPriceOnPostgresTest extends StandingPriceTest {
  @RegisterExtension final PostgresServer postgres = new PostgresServer();

  @Override
  CliDriver driver() throws IOException {
    return postgres.machine(folder).configured(postgres.settings(), "approval: {required: true}");
  }

  @Test
  void aServerThatHasLostARejectionIsRefused() throws IOException {
    cli.with(books(MONDAY, 1000)).run("run", "--date", MONDAY, "--reports", "csv").expect(0);
    cli.run("reject", "--date", MONDAY, "--fund", "F", "--reason", "wrong").expect(0);
    postgres.jdbc().update("DELETE FROM approval");

    assertThat(cli.run("report", "--date", MONDAY).expect(3).err())
        .contains("lacks approvals or rejections");
  }
}
