package dev.rayic.app.inputs;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.collections4.sequence.CommandVisitor;
import org.apache.commons.collections4.sequence.SequencesComparator;

/**
 * A line that a change takes out of a file or puts in. Its number is that in the file which has it.
 */
public record ChangedLine(boolean added, int number, String words) {
  static List<ChangedLine> between(List<String> before, List<String> after) {
    List<ChangedLine> changed = new ArrayList<>();
    new SequencesComparator<>(before, after)
        .getScript()
        .visit(
            new CommandVisitor<>() {
              private int old;
              private int now;

              @Override
              public void visitDeleteCommand(String line) {
                changed.add(new ChangedLine(false, ++old, line));
              }

              @Override
              public void visitInsertCommand(String line) {
                changed.add(new ChangedLine(true, ++now, line));
              }

              @Override
              public void visitKeepCommand(String line) {
                old++;
                now++;
              }
            });
    return changed;
  }
}
