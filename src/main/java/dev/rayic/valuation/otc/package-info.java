/** Directive 4.9: forwards, swaps and options that trade over the counter. */
package dev.rayic.valuation.otc;
