/** Funds, their valuation policies, and their books for a day. */
package dev.rayic.fund;
