package dev.rayic.instrument;

/** A unit of a foreign fund. */
public record ForeignFund(Identity identity) implements Instrument {}
