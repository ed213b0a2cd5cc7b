package dev.rayic.core;

/** An error blocks its fund; a warning needs a look; the rest is for the record. */
public enum Severity {
  ERROR,
  WARNING,
  INFO
}
