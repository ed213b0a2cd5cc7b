/** The desk: pages that call the same use cases as the commands. */
@NullMarked
package dev.rayic.web;

import org.jspecify.annotations.NullMarked;
