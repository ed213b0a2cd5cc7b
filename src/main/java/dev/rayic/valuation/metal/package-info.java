/** The rules for precious metals. */
package dev.rayic.valuation.metal;
