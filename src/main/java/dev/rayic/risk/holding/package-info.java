/** A fund's lines as the risk measures see them. */
package dev.rayic.risk.holding;
