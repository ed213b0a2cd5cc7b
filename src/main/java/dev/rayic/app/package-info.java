/** The use cases, one class each, in a package for each thing that the user does. */
package dev.rayic.app;
