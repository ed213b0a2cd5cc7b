package dev.rayic.core;

/** How messages are put, for one language and one kind of reader. */
public interface Wording {
  /** It marks the values as {0}, {1} and so on, and those that are {@link OwnWords} as {0:term}. */
  String pattern(String id);
}
