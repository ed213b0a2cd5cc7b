/**
 * The parts that workbooks are made of: their XML, texts, number formats and styles. The package
 * {@code table} makes rows of them.
 */
package dev.rayic.ingest.workbook;
