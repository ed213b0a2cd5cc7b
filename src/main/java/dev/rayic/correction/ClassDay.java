package dev.rayic.correction;

import dev.rayic.core.Names;
import java.time.LocalDate;

/** One share class of one fund, on one valuation day. The fund is as funds.yml spells it. */
public record ClassDay(LocalDate date, String fund, String shareClass, String currency) {
  /** The same for every spelling of the fund. */
  ClassDay key() {
    return new ClassDay(date, Names.key(fund), shareClass, currency);
  }
}
