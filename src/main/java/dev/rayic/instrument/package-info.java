/** The terms of what a fund can hold, and the cash flows that follow from them. */
package dev.rayic.instrument;
