/** Pricing a day: for the record, or only to see what is wrong with it. */
package dev.rayic.app.pricing;
