/** What the risk step gives to the store and the reports. */
package dev.rayic.risk.figure;
