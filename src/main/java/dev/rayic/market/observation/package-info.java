/** The things that market files say, one record for each kind. */
package dev.rayic.market.observation;
