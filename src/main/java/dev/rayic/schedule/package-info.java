/** The nightly run on Quartz: when a day is due, retries, catching up, and telling someone. */
package dev.rayic.schedule;
