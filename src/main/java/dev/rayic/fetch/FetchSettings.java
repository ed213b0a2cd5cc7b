package dev.rayic.fetch;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Names;
import dev.rayic.core.Setting;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The fetch section of rayic.yml. */
public final class FetchSettings {
  public static final String SECTION = "fetch";

  static final Setting<String> BIST = base("bist", "https://www.borsaistanbul.com");
  static final Setting<String> TCMB = base("tcmb", "https://www.tcmb.gov.tr");
  static final Setting<Integer> TIMEOUT_SECONDS = Setting.whole("timeout-seconds", 60, 1, 3600);
  static final Setting<Integer> PAUSE_MILLIS = Setting.whole("pause-millis", 1000, 0, 60_000);
  static final Setting<Integer> RETRIES = Setting.whole("retries", 3, 0, 10);

  /** The files that the user has no need of. */
  public static final Setting<Set<PublishedFile>> SKIP =
      new Setting<>(
          "skip",
          Set.of(),
          written ->
              written
                  .lines()
                  .map(
                      name ->
                          Names.constant(PublishedFile.class, name)
                              .orElseThrow(
                                  () ->
                                      Setting.expected(
                                          text(
                                              "common.expected-one-of",
                                              Names.labels(PublishedFile.class)))))
                  .collect(Collectors.toSet()));

  public static final List<Setting<?>> SETTINGS =
      List.of(BIST, TCMB, TIMEOUT_SECONDS, PAUSE_MILLIS, RETRIES, SKIP);

  private FetchSettings() {}

  private static Setting<String> base(String name, String standard) {
    return new Setting<>(
        name,
        standard,
        written -> {
          // The settings are archived with every run, so the address may hold no password.
          if (!written.matches(
              "https?://([A-Za-z0-9]([A-Za-z0-9.-]*[A-Za-z0-9])?|\\[[0-9a-fA-F:]+])(:\\d{1,5})?(/[\\w./~-]*)?")) {
            throw Setting.expected(text("common.expected-address", standard));
          }
          return written.replaceFirst("/+$", "");
        });
  }
}
