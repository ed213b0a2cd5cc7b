package dev.rayic.limits;

/**
 * One rule's figure for one subject. A rule book makes one object for each, so they are compared by
 * identity.
 */
final class Limit {
  final LimitRule rule;
  final LimitRule.Variant variant;
  final String subjectKey;
  final double figure;
  final String article;

  Limit(
      LimitRule rule, LimitRule.Variant variant, String subjectKey, double figure, String article) {
    this.rule = rule;
    this.variant = variant;
    this.subjectKey = subjectKey;
    this.figure = figure;
    this.article = article;
  }
}
