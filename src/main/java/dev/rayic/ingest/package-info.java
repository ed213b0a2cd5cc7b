/** Files in: the folders, the one table reader, and a small class for each format. */
package dev.rayic.ingest;
