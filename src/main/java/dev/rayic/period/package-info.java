/**
 * A fund through a month, a quarter or a year: returns, expenses against their cap, averages and
 * the risk value.
 */
@NullMarked
package dev.rayic.period;

import org.jspecify.annotations.NullMarked;
