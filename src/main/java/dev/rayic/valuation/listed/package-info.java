/** The rules for what trades on an exchange or is priced by a vendor, and for fund units. */
package dev.rayic.valuation.listed;
