/** Approving prices, and who may do so. */
package dev.rayic.app.approval;
