/** How prices moved on past days, from the series table and the files on hand. */
package dev.rayic.valuation.history;
