package dev.rayic.report.publish;

import dev.rayic.report.Language;
import java.util.Set;

/** Which reports to write, and the language of those for people. */
public record ReportStyle(Set<Format> formats, Language language) {}
