/** The daily risk report of Guide 7. It reads a fund's priced lines, and never changes them. */
package dev.rayic.risk;
