package dev.rayic.testing;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Debian's Chromium without a window, at a laptop's width. It can reach nothing but loopback. */
public final class Chromium implements AutoCloseable {
  private final ChromeDriver driver;

  public Chromium(Path downloads) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(ExternalPrograms.find("chromium", Stream.of()).toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-dev-shm-usage",
                "--window-size=1366,900",
                "--no-proxy-server",
                "--disable-background-networking",
                "--disable-component-update",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost");
    if (ExternalPrograms.isRoot()) {
      options.addArguments("--no-sandbox");
    }
    options.setExperimentalOption(
        "prefs",
        Map.of(
            "download.default_directory",
            downloads.toString(),
            "profile.password_manager_leak_detection",
            false,
            "credentials_enable_service",
            false));
    // Given the driver's path, Selenium does not try to download one.
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder()
                .usingDriverExecutable(ExternalPrograms.find("chromedriver", Stream.of()).toFile())
                .build(),
            options);
    driver.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
  }

  public ChromeDriver driver() {
    return driver;
  }

  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Replaces what the first field of that name holds. */
  public void type(String name, String words) {
    WebElement field = find("[name=" + name + "]:not([type=hidden])");
    field.clear();
    field.sendKeys(words);
  }

  /** Clicks, and waits for the next page. */
  public void press(String selector) {
    driver.executeScript("document.body.dataset.old = ''");
    find(selector).click();
    find("body:not([data-old])");
  }

  public String words() {
    return find("main").getText();
  }

  @Override
  public void close() {
    driver.quit();
  }

  public void logIn(RunningDesk desk, String account) {
    driver.get(desk.address());
    find("[name=username]").sendKeys(account);
    find("[name=password]").sendKeys(RunningDesk.PASSWORD);
    press("#log-in");
  }
}
