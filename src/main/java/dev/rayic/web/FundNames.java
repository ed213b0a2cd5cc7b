package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Mandate;
import dev.rayic.fund.Policy;

/** What people call a fund's type, category, traits and policy. */
final class FundNames {
  private FundNames() {}

  static Text of(Fund.Type type) {
    return switch (type) {
      case STANDARD -> text("form.type-standard");
      case FUND_OF_FUNDS -> text("form.type-fund-of-funds");
      case HEDGE -> text("form.type-hedge");
    };
  }

  static Text of(Mandate.Category category) {
    return switch (category) {
      case EQUITY -> text("form.category-equity");
      case DEBT -> text("form.category-debt");
      case MONEY_MARKET -> text("form.category-money-market");
      case METAL -> text("form.category-metal");
      case MIXED -> text("form.category-mixed");
      case VARIABLE -> text("form.category-variable");
      case FUND_OF_FUNDS -> of(Fund.Type.FUND_OF_FUNDS);
      case HEDGE -> of(Fund.Type.HEDGE);
    };
  }

  static Text of(Mandate.Trait trait) {
    return switch (trait) {
      case PARTICIPATION -> text("form.trait-participation");
      case INDEX -> text("form.trait-index");
      case SECTOR -> text("form.trait-sector");
      case AFFILIATE -> text("form.trait-affiliate");
      case FOREIGN -> text("form.trait-foreign");
      case CURRENCY -> text("form.trait-currency");
      case EQUITY_INTENSIVE -> text("form.trait-equity-intensive");
      case SHORT_TERM -> text("form.trait-short-term");
      case GUARANTEED -> text("form.trait-guaranteed");
    };
  }

  /** A policy of the user's own goes by its file's name. */
  static Text ofPolicy(String name) {
    return switch (name) {
      case Policy.STANDARD -> text("form.policy-standard");
      case "tspb-aof2" -> text("form.policy-aof2", name);
      case "tspb-bloomberg" -> text("form.policy-bloomberg");
      case "prospectus-1700" -> text("form.policy-prospectus", "16:30–17:00");
      case "prospectus-1745" -> text("form.policy-prospectus", "16:30–17:45");
      default -> Text.verbatim(name);
    };
  }
}
