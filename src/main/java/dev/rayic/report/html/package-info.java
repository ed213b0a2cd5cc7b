/**
 * The pages for people. They are static, fetch nothing, and escape every value through their
 * templates.
 */
package dev.rayic.report.html;
