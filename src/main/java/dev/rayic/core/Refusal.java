package dev.rayic.core;

import java.util.List;

/**
 * Ends one piece of work, such as a row or a price, that cannot be done. Whoever runs the pieces
 * catches it and keeps the findings, so that all of them are reported together.
 */
public final class Refusal extends RuntimeException {
  private final transient List<Finding> findings;

  public Refusal(List<Finding> findings) {
    super(null, null, false, false);
    this.findings = List.copyOf(findings);
  }

  public Refusal(Finding finding) {
    this(List.of(finding));
  }

  public Refusal(Code code, Text message) {
    this(Finding.error(code, message));
  }

  public Refusal(Code code, Text message, Origin origin) {
    this(Finding.error(code, message).at(origin));
  }

  public List<Finding> findings() {
    return findings;
  }

  public Text reason() {
    return findings.get(0).message();
  }

  @Override
  public String getMessage() {
    return reason().toString();
  }
}
