/** The one table reader. Every CSV file and workbook goes through it. */
package dev.rayic.ingest.table;
