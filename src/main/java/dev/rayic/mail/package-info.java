/** Sends e-mail through the user's own server, and says what to fix when it cannot. */
package dev.rayic.mail;
