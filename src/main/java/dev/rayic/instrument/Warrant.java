package dev.rayic.instrument;

import dev.rayic.pricing.option.Payoff;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a listed warrant (varant) or certificate. They serve the risk step, and never the
 * price.
 *
 * @param conversionRatio how many of them stand for one unit of the underlying
 * @param option absent for a certificate
 * @param largestDelta of a certificate
 */
public record Warrant(
    String underlying,
    double conversionRatio,
    Payoff.@Nullable Vanilla option,
    @Nullable LocalDate expiry,
    double largestDelta) {}
