package dev.rayic.limits;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.risk.holding.Holding;

/** Says that an instrument counts towards one limit, or that a limit lacks something about it. */
sealed interface Charge {
  /** Which of a holding's amounts counts. */
  enum Amount {
    VALUE,
    POSITION,
    LENT,
    BORROWED;

    double of(Holding holding) {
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

    Text describe(String names) {
      return switch (this) {
        case ISSUER -> text("The issuer of {0} is not known: fill in issuer on its row.", names);
        case ISSUER_ROW ->
            text("The type and group of {0} are not known: give each a row in issuers.csv.", names);
        case ISSUER_NAME ->
            text(
                "issuers.csv has no row for {0}, so it may be another name of an issuer that the fund holds. Write the name as that file does, and a listed company as its share's code; or add a row.",
                names);
        case GROUP ->
            text(
                "The group of {0} is not known: add the column group to issuers.csv, and leave it empty for an issuer that is in none.",
                names);
        case FUND_USER ->
            text(
                "The fund user of {0} is not known: give it a row in instruments/ with the fund user as its issuer.",
                names);
        case UNDERLYING ->
            text(
                "The position of {0} in its underlying is not known: give it its terms in instruments/, and its underlying's price.",
                names);
        case TERM -> text("The maturity of {0} is not known: check its terms.", names);
      };
    }
  }

  /** {@code subject} is the limit's, as this instrument spells it. */
  record Counts(Limit limit, String subject, Amount amount) implements Charge {}

  record Lacks(LimitRule rule, Attribute attribute, String name) implements Charge {}
}
