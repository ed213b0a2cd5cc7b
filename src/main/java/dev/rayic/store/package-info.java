/** SQL, and the compact documents that hold bulk. */
package dev.rayic.store;
