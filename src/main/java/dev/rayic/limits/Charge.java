package dev.rayic.limits;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.risk.holding.RiskPosition;

/** Says that an instrument counts towards one limit, or that a limit lacks something about it. */
sealed interface Charge {
  /** Which of a holding's amounts counts. */
  enum Amount {
    VALUE,
    POSITION,
    LENT,
    BORROWED;

    double of(RiskPosition holding) {
      return switch (this) {
        case VALUE -> holding.value();
        case POSITION -> holding.position();
        case LENT -> Math.max(0, holding.value());
        case BORROWED -> Math.max(0, -holding.value());
      };
    }
  }

  /** What is not known. */
  enum Attribute {
    ISSUER,
    ISSUER_ROW,
    ISSUER_NAME,
    GROUP,
    FUND_USER,
    UNDERLYING,
    TERM;

    Text describe(Text names) {
      return switch (this) {
        case ISSUER -> text("limits.unknown-issuer", names);
        case ISSUER_ROW -> text("limits.unknown-type-and-group", names);
        case ISSUER_NAME -> text("limits.issuer-not-listed", names);
        case GROUP -> text("limits.unknown-group", names);
        case FUND_USER -> text("limits.unknown-fund-user", names);
        case UNDERLYING -> text("limits.unknown-underlying-position", names);
        case TERM -> text("limits.unknown-maturity", names);
      };
    }
  }

  /** {@code subject} is the limit's, as this instrument spells it. */
  record Counts(Limit limit, String subject, Amount amount) implements Charge {}

  record Lacks(LimitRule rule, Attribute attribute, String name) implements Charge {}
}
