package dev.rayic.app.pricing;

import dev.rayic.io.Sha256;
import dev.rayic.store.document.SectionDocument;

/** Ties what is published to what its preview showed: the two must have the same fingerprint. */
public final class Fingerprint {
  private Fingerprint() {}

  public static String of(Record shown) {
    return Sha256.of(SectionDocument.encode(shown));
  }
}
