/** Files out, and what the console shows. Everything here is drawn from the database. */
package dev.rayic.report;
