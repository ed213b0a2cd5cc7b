package dev.rayic.web;

import dev.rayic.core.Text;
import dev.rayic.ingest.books.SetupTable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A part of the set-up that has a page of its own, as the Set-up tab offers it. */
record SetupSection(String path, Text name, Text hint) {
  /** In the order in which they are shown. */
  static List<SetupSection> all() {
    return Stream.concat(
            Arrays.stream(SetupTable.values()).map(SetupFields::section),
            Stream.of(MeaningsController.section()))
        .toList();
  }
}
