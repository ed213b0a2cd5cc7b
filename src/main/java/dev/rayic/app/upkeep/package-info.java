/** Backing up, restoring, verifying and pruning the home folder. */
package dev.rayic.app.upkeep;
