package dev.rayic.core;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The readings of one release of Rayiç. {@link Correction} lists how the releases differ. */
public record Edition(int major, int minor) {
  /** The readings of this program, which every new run uses. */
  public static final Edition LATEST = new Edition(Integer.MAX_VALUE, 0);

  /** It travels with the settings that the readers are given. No file can set it. */
  public static final Setting<Edition> SETTING = new Setting<>("edition", LATEST, Edition::of);

  private static final Pattern VERSION = Pattern.compile("(\\d{1,4})\\.(\\d{1,4})\\b.*");

  /** The edition of the program version that a run has on record. */
  public static Edition of(String version) {
    Matcher numbers = VERSION.matcher(version);
    return numbers.matches()
        ? new Edition(Integer.parseInt(numbers.group(1)), Integer.parseInt(numbers.group(2)))
        : LATEST;
  }

  public boolean has(Correction correction) {
    Edition since = correction.since();
    return major != since.major ? major > since.major : minor >= since.minor;
  }

  public Settings asSettings() {
    return new Settings(Map.of(SETTING.name(), this));
  }
}
