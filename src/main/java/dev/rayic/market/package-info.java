/** Market data as it stood on a day: what the publishers' files say, and which files arrived. */
package dev.rayic.market;
