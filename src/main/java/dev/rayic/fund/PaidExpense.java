package dev.rayic.fund;

import dev.rayic.core.Origin;
import java.math.BigDecimal;
import java.time.LocalDate;

/** A row of expenses.csv, in lira. A refund is negative. */
public record PaidExpense(LocalDate date, String name, BigDecimal amount, Origin origin) {}
