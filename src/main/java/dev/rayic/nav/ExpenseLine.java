package dev.rayic.nav;

import java.math.BigDecimal;

/** One of the expenses of funds.yml, as it accrued on a day, in lira. */
public record ExpenseLine(String name, BigDecimal amount) {}
