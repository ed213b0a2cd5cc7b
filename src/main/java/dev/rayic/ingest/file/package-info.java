/**
 * Bytes: where input files come from, how they are unpacked and decoded, and how large they may be.
 */
package dev.rayic.ingest.file;
