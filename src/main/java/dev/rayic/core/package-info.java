/** Money, the calendar, day counts and findings: the words that every other package uses. */
package dev.rayic.core;
