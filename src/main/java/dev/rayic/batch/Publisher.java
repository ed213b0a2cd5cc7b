package dev.rayic.batch;

import dev.rayic.core.Finding;
import java.util.List;

/** Makes a staged day the published one, or says why it may not be. */
public interface Publisher {
  /** {@code attention} has the staged funds' errors and warnings. */
  RunResult publish(List<Finding> attention);
}
