/**
 * The binary documents in the database. docs/stored-format.md gives their versions and the rules
 * for changing them.
 */
package dev.rayic.store.document;
