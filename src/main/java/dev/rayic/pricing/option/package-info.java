/**
 * The three option models that directive 4.9(c) names: Black–Scholes, a binomial tree and Monte
 * Carlo.
 */
package dev.rayic.pricing.option;
