/** One rule for each article of the directive. Each gives a price with its trail, or findings. */
package dev.rayic.valuation;
