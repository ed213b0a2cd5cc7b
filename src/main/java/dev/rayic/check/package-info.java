/** The checks that a price passes before it goes out. They never change a figure. */
package dev.rayic.check;
