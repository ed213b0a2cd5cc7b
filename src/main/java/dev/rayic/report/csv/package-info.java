/** The reports for programs: UTF-8, commas, ISO dates and decimal points, whatever the language. */
package dev.rayic.report.csv;
