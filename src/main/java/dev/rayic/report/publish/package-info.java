/** Puts a day's reports in place. */
package dev.rayic.report.publish;
