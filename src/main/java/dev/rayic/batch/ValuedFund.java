package dev.rayic.batch;

import dev.rayic.valuation.Outcome;
import dev.rayic.valuation.portfolio.Portfolio;

/** A fund's book with each line valued, or the reasons why it could not be. */
record ValuedFund(FundBook source, Outcome<Portfolio> portfolio) {}
