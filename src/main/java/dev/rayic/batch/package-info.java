/** The job that prices a day, and the wiring around it. */
package dev.rayic.batch;
