package dev.rayic.core;

import java.util.List;

/** The call or the set-up is wrong, so no fund can be priced until the user changes it. */
public class SetupException extends RuntimeException {
  private final transient List<Finding> findings;

  public SetupException(List<Finding> findings) {
    super(findings.get(0).message().toString());
    this.findings = List.copyOf(Findings.capped(findings));
  }

  public SetupException(Text message) {
    this(List.of(Finding.error(Code.BAD_SETTING, message)));
  }

  public List<Finding> findings() {
    return findings;
  }
}
