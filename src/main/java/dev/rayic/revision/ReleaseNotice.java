package dev.rayic.revision;

import dev.rayic.core.Text;
import java.time.LocalDate;
import java.util.List;

/**
 * Says that a day's released.csv has changed.
 *
 * @param entry the number of the chain's last entry once the change was on record
 * @param head that entry's hash
 */
public record ReleaseNotice(LocalDate date, long entry, String head, List<Text> lines) {}
