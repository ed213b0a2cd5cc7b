/**
 * Arithmetic that knows no instrument and no policy: the yield solver, curves and option models.
 */
package dev.rayic.pricing;
