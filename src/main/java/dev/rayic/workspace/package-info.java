/** The open home folder and its database, as every use case needs them. */
package dev.rayic.workspace;
