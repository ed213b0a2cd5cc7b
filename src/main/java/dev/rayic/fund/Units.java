package dev.rayic.fund;

import dev.rayic.core.Origin;
import java.math.BigDecimal;

/**
 * The units in issue (tedavüldeki pay sayısı) of one class, or of the whole fund if the class is
 * empty.
 */
public record Units(String shareClass, BigDecimal count, Origin origin) {}
