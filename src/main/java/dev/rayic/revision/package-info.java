/** What is on record of each run and revision, as the store keeps it and the reports show it. */
package dev.rayic.revision;
