package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.testing.Chromium;
import dev.rayic.testing.RunningDesk;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two people at the desk at once, each with a browser whose page the other makes stale. */
class TwoPeopleBrowserTest extends TwoFundDesk {
  private static final String COMMENT = "[name=comment]";

  @Test
  void neitherApprovesWhatTheOtherHasJustChanged(@TempDir Path folder) throws Exception {
    cli.run("run", "--date", DAY, "--reports", "csv").expect(0);
    RunningDesk.addAccount(cli, "second", "approver");
    try (Chromium one = new Chromium(folder);
        Chromium other = new Chromium(folder)) {
      one.logIn(desk, "approver");
      other.logIn(desk, "second");
      one.driver().get(desk.address() + FUND);
      other.driver().get(desk.address() + FUND);

      one.find(COMMENT).sendKeys("Looks right");
      other.find(COMMENT).sendKeys("The share is suspended");
      other.press("#reject");
      approveInVain(one, "The share is suspended");

      enterABoardsPrice(other);
      approveInVain(one, "your page did not show this yet");

      runWithAReason(other);
      approveInVain(one, "revision 2");

      // 100 shares at 9.5 and 1,000 lira, over 1,000 units.
      assertThat(one.words()).contains("1.950000");
      one.press("#approve");
      assertThat(released()).containsExactly("F");
      other.driver().get(desk.address() + FUND);
      assertThat(other.words())
          .contains("Revision 2 is released. It was approved by approver", "Looks right");
    }
  }

  private void approveInVain(Chromium browser, String why) throws Exception {
    browser.press("#approve");
    assertThat(browser.find("main .banner").getText()).contains(why);
    assertThat(browser.find(COMMENT).getDomProperty("value")).isEqualTo("Looks right");
    assertThat(released()).isEmpty();
  }

  /** The first try is refused, and only the price has to be typed again. */
  private static void enterABoardsPrice(Chromium browser) {
    browser.find("#board-price").click();
    browser.find("[name=instrument]").sendKeys("HISSE.E");
    browser.find("[name=price]").sendKeys("nine");
    browser.find("[action='/fund/price'] [name=reason]").sendKeys("Suspended");
    browser.press("#enter-price");
    assertThat(browser.find("[name=price]").getDomProperty("value")).isEqualTo("nine");
    browser.find("[name=price]").clear();
    browser.find("[name=price]").sendKeys("9.5");
    browser.press("#enter-price");
    assertThat(browser.words()).contains("is entered as 9.5");
  }

  private static void runWithAReason(Chromium browser) {
    browser.press("#run");
    browser.find("#result");
    browser.find("input[name=reason]:not([type=hidden])").sendKeys("The board's price");
    browser.press("main form[action^='/run'] button");
    assertThat(browser.find("#result").getText()).contains("1 priced");
  }
}
