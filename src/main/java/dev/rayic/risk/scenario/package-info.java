/** Scenarios from history and from stress tests, and each instrument's profit or loss in them. */
package dev.rayic.risk.scenario;
