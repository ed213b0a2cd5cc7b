/** Downloads the publishers' files. No other package uses the network. */
package dev.rayic.fetch;
