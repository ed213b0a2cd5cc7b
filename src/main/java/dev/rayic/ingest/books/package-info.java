/** Readers for a day's books, in whichever files, sheets and headings the accountant keeps them. */
package dev.rayic.ingest.books;
