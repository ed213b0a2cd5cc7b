/** What the commands print. */
package dev.rayic.report.console;
