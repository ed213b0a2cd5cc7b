/** What falls due between two days, whatever a fund does meanwhile. Amounts are exact. */
@NullMarked
package dev.rayic.ledger;

import org.jspecify.annotations.NullMarked;
