package dev.rayic.instrument;

/** Cash collateral at VİOP. Its quantity is the amount. */
public record Margin(Identity identity) implements Instrument {}
