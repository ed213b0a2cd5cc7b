/** Corrects stored days, and writes what the board and the custodian are sent. */
@NullMarked
package dev.rayic.app.correction;

import org.jspecify.annotations.NullMarked;
