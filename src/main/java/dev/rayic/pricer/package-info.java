/** Takes one fund from its book to its price, its checks, its limits and its risk. */
package dev.rayic.pricer;
