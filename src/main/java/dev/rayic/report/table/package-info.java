/**
 * The tables for people, apart from how they are drawn. The pages and the workbook both show these.
 */
package dev.rayic.report.table;
