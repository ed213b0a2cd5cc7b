/** Bringing files into the data folder. */
package dev.rayic.app.inputs;
