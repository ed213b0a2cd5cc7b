/** The use case that reports on a period. */
@NullMarked
package dev.rayic.app.period;

import org.jspecify.annotations.NullMarked;
