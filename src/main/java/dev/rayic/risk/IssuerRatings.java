package dev.rayic.risk;

import dev.rayic.core.Finding;
import dev.rayic.fund.Rating;
import java.util.List;
import java.util.Map;

/**
 * The ratings of issuers.csv, by the issuer's key.
 *
 * @param faults warnings about the rows that could not be read, whose issuers count as unrated
 */
public record IssuerRatings(Map<String, Rating> byIssuer, List<Finding> faults) {}
