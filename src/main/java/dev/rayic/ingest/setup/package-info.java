/** Readers for what the user writes: settings, calendar, policies, funds, instruments and books. */
package dev.rayic.ingest.setup;
