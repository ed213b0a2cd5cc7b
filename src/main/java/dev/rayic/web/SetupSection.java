package dev.rayic.web;

import dev.rayic.core.Text;
import java.util.List;

/** A part of the set-up that has a page of its own, as the Set-up tab offers it. */
record SetupSection(String path, Text name, Text hint) {
  /** In the order in which they are shown. */
  static List<SetupSection> all() {
    return List.of();
  }
}
