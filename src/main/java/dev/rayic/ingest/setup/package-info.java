/** Readers for what the user writes: settings, calendar, policies, funds and instruments. */
package dev.rayic.ingest.setup;
