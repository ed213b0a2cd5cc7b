package dev.rayic.instrument;

/** A share, ETF, right, warrant or certificate on Borsa İstanbul. */
public record Share(Identity identity) implements Instrument {}
