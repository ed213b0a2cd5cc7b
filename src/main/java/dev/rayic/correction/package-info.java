/** What was wrong with a price that people dealt at, and who owes whom for it. */
@NullMarked
package dev.rayic.correction;

import org.jspecify.annotations.NullMarked;
