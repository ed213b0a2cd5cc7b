/** The settings of rayic.yml that belong to no lower floor. */
package dev.rayic.settings;
