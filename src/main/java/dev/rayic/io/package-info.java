/** Helpers for files and threads, which reading, storing and reporting share. */
package dev.rayic.io;
