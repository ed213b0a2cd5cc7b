package dev.rayic.store.document;

/** A market file as it is stored: its summary, and the bytes of its {@link MarketDocument}. */
@SuppressWarnings("ArrayRecordComponent") // Only carried to the database, never compared.
public record ParsedFile(FileSummary summary, byte[] observations) {}
