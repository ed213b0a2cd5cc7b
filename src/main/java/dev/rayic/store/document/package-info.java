/**
 * The binary documents in the database. docs/architecture.md gives their versions and the rules for
 * changing them.
 */
package dev.rayic.store.document;
