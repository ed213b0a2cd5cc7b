/** One fund's day for an auditor or the custodian, with nothing of any other fund. */
package dev.rayic.app.evidence;
