package dev.rayic.valuation.otc;

import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Price;
import org.jspecify.annotations.Nullable;

/** A contract's theoretical price, and how a price of it becomes a value. */
record Theory(double price, @Nullable Double standardError, Price.Scale scale, Exposure exposure) {}
