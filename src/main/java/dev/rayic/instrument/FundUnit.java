package dev.rayic.instrument;

/** A unit (katılma payı) of a Turkish fund. */
public record FundUnit(Identity identity) implements Instrument {}
