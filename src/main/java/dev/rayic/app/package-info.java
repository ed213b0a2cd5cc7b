/** The use cases, one class each, and the settings and the open home folder that they work with. */
package dev.rayic.app;
