package dev.rayic.fund;

import org.jspecify.annotations.Nullable;

/**
 * A row of issuers.csv. What it leaves out is absent.
 *
 * @param group empty if it is in none, and absent if the file has no such column
 */
public record Issuer(
    String name, @Nullable Type type, @Nullable String group, @Nullable Rating rating) {
  /**
   * PUBLIC is TCMB, a mortgage finance institution or Türkiye Varlık Fonu. FOREIGN is a bank or a
   * company abroad.
   */
  public enum Type {
    TREASURY,
    PUBLIC,
    BANK,
    COMPANY,
    FOREIGN,
    FOREIGN_GOVERNMENT
  }

  public static final Issuer TREASURY = new Issuer("Hazine", Type.TREASURY, "", null);

  public boolean isPublic() {
    return type == Type.TREASURY || type == Type.PUBLIC;
  }

  public boolean isForeign() {
    return type == Type.FOREIGN || type == Type.FOREIGN_GOVERNMENT;
  }
}
