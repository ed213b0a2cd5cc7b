package dev.rayic.workspace;

import dev.rayic.core.Text;
import dev.rayic.ingest.file.Folders;
import dev.rayic.io.HomeFolder;
import dev.rayic.report.Progress;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Where a command works, and for whom.
 *
 * @param variables the process's environment
 * @param tell hears what the user should know while waiting
 */
public record RunEnvironment(
    Folders folders,
    HomeFolder home,
    Operator operator,
    Map<String, String> variables,
    Consumer<Text> tell,
    Progress progress) {}
