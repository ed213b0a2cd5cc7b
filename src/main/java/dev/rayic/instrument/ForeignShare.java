package dev.rayic.instrument;

/** A share, ADR, GDR, ETF, ETC or ETN on a foreign exchange. */
public record ForeignShare(Identity identity, Exchange exchange) implements Instrument {

  @Override
  public void addTo(Terms terms) {
    terms.put("exchange", exchange.mic());
  }
}
