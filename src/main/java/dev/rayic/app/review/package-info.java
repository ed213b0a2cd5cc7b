/** Looking at what is stored: explanations, comparisons, history and replays. */
package dev.rayic.app.review;
