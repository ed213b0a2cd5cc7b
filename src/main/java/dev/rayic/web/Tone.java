package dev.rayic.web;

import dev.rayic.core.Names;

/** The colour of a banner or a card. */
enum Tone {
  GOOD,
  WARN,
  BAD;

  /** As the style sheet has it. */
  @Override
  public String toString() {
    return Names.label(this);
  }
}
