package dev.rayic.report.kap;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;

/** The columns of section III, in KAP's order. */
enum HoldingColumn {
  SECURITY,
  CURRENCY,
  ISSUER,
  MATURITY,
  DAYS_LEFT,
  ISIN,
  RATE,
  PAYMENTS,
  NOMINAL,
  COST,
  BOUGHT,
  YIELD,
  COLLATERAL,
  CONTRACT,
  RETURNED,
  PRICE,
  VALUE,
  OF_GROUP,
  OF_PORTFOLIO,
  OF_TOTAL;

  Text heading() {
    return switch (this) {
      case SECURITY -> text("kap.column-security");
      case CURRENCY -> text("kap.column-currency");
      case ISSUER -> text("kap.column-issuer");
      case MATURITY -> text("kap.column-maturity");
      case DAYS_LEFT -> text("kap.column-days-left");
      case ISIN -> text("kap.column-isin");
      case RATE -> text("kap.column-rate");
      case PAYMENTS -> text("kap.column-payments");
      case NOMINAL -> text("kap.column-nominal");
      case COST -> text("kap.column-cost");
      case BOUGHT -> text("kap.column-bought");
      case YIELD -> text("kap.column-yield");
      case COLLATERAL -> text("kap.column-collateral");
      case CONTRACT -> text("kap.column-contract");
      case RETURNED -> text("kap.column-returned");
      case PRICE -> text("kap.column-price");
      case VALUE -> text("kap.column-value");
      case OF_GROUP -> text("kap.column-of-group");
      case OF_PORTFOLIO -> text("kap.column-of-portfolio");
      case OF_TOTAL -> text("kap.column-of-total");
    };
  }
}
