package dev.rayic.store.document;

/**
 * A market file is stored in two parts. Warrants are 95% of an equity bulletin and are seldom held,
 * so a history of shares need not read them.
 */
public enum MarketDocumentPart {
  OBSERVATIONS,
  WARRANTS;

  public static MarketDocumentPart of(String key) {
    return key.endsWith(".V") ? WARRANTS : OBSERVATIONS;
  }
}
