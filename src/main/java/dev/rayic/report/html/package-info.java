/**
 * The pages for people. They are static and fetch nothing. {@code TableViews} escapes the cells of
 * a table's rows, and the templates every other value.
 */
package dev.rayic.report.html;
