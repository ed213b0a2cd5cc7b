/** Runs the rules over a fund's books. It picks the rule for each holding and knows no formula. */
package dev.rayic.valuation.portfolio;
