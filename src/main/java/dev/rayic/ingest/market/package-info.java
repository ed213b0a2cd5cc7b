/** One small class for each publisher's format, and the reader that tells them apart by content. */
package dev.rayic.ingest.market;
