package dev.rayic.fund;

import java.math.BigDecimal;

/** A row of collateral.csv: what a counterparty has given the fund against its contracts. */
public record Collateral(String counterparty, String currency, BigDecimal amount) {}
