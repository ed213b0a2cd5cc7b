/** From valued lines to totals, fees and unit prices, and the order in which funds are priced. */
package dev.rayic.nav;
