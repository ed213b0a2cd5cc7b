/** The rules for bills, bonds, lease certificates and money-market deals. */
package dev.rayic.valuation.debt;
