/** The command line. */
package dev.rayic.cli;
