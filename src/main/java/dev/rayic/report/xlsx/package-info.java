/** The workbook for people. */
package dev.rayic.report.xlsx;
