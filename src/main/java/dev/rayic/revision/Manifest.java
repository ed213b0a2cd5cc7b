package dev.rayic.revision;

import java.util.SortedMap;

/** The SHA-256 of each file that a run read, by its path. */
public record Manifest(SortedMap<String, String> hashes) {}
