package dev.rayic.risk.figure;

import java.util.List;

/** One fund's risk on one day. */
public record RiskReport(List<Figure> figures, List<LineRisk> lines, ScenarioProfits outcomes) {}
