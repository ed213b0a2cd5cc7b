/** The regulator's portfolio limits, and a fund's own. A breach never blocks a price. */
@NullMarked
package dev.rayic.limits;

import org.jspecify.annotations.NullMarked;
