package dev.rayic.core;

import java.util.Collection;
import java.util.Comparator;

/**
 * Something that the accountant should know. An empty fund or instrument means that it concerns
 * none alone.
 */
public record Finding(
    Severity severity, Code code, String fund, String instrument, Text message, Origin origin) {

  /** The gravest first, and otherwise independent of the order of the inputs. */
  public static final Comparator<Finding> ORDER =
      Comparator.comparing(Finding::severity)
          .thenComparing(Finding::fund)
          .thenComparing(Finding::instrument)
          .thenComparing(Finding::code)
          .thenComparing(Finding::origin)
          .thenComparing(finding -> finding.message().toString());

  public static Finding error(Code code, Text message) {
    return new Finding(Severity.ERROR, code, "", "", message, Origin.NONE);
  }

  public static Finding warning(Code code, Text message) {
    return error(code, message).as(Severity.WARNING);
  }

  public static Finding info(Code code, Text message) {
    return error(code, message).as(Severity.INFO);
  }

  public static boolean anyBlocks(Collection<Finding> findings) {
    return findings.stream().anyMatch(Finding::blocks);
  }

  public boolean blocks() {
    return severity == Severity.ERROR;
  }

  /** The message, after its file and row if it has them. */
  public Text placed() {
    return origin.equals(Origin.NONE) ? message : Text.text("{0}: {1}", origin.describe(), message);
  }

  public Finding as(Severity other) {
    return new Finding(other, code, fund, instrument, message, origin);
  }

  public Finding saying(Text other) {
    return new Finding(severity, code, fund, instrument, other, origin);
  }

  public Finding in(String fundCode) {
    return new Finding(severity, code, fundCode, instrument, message, origin);
  }

  public Finding about(String instrumentId) {
    return new Finding(severity, code, fund, instrumentId, message, origin);
  }

  public Finding at(Origin place) {
    return new Finding(severity, code, fund, instrument, message, place);
  }

  /** Keeps the finding's own place, if it has one. */
  public Finding orAt(Origin place) {
    return origin.equals(Origin.NONE) ? at(place) : this;
  }
}
