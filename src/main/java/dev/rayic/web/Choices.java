package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.core.DayCount;
import dev.rayic.core.SetupException;
import dev.rayic.core.Text;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.instrument.Kind;
import dev.rayic.report.table.KindNames;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The fixed words that a table's cell may hold, each with its name for the reader, in the order in
 * which they are offered.
 */
final class Choices {
  static final Map<String, Text> YES_OR_NO =
      ordered(Map.entry("true", text("terms.true")), Map.entry("false", text("terms.false")));
  static final Map<String, Text> COUPON_TYPES =
      ordered(
          Map.entry("zero", text("terms.zero")),
          Map.entry("fixed", text("terms.fixed")),
          Map.entry("floating", text("terms.floating")),
          Map.entry("tlref-average", text("terms.tlref-average")),
          Map.entry("tlref-compound", text("terms.tlref-compound")),
          Map.entry("tlref-index", text("terms.tlref-index")));
  static final Map<String, Text> PERIODS =
      ordered(
          Map.entry("91D", text("terms.every-91d")),
          Map.entry("182D", text("terms.every-182d")),
          Map.entry("364D", text("terms.every-364d")),
          Map.entry("1M", text("terms.every-1m")),
          Map.entry("3M", text("terms.every-3m")),
          Map.entry("6M", text("terms.every-6m")),
          Map.entry("12M", text("terms.every-12m")));
  static final Map<String, Text> DAY_COUNTS =
      codes(Arrays.stream(DayCount.values()).map(DayCount::label).toList());
  static final Map<String, Text> INDICES = codes(List.of("TLREF", "TLREFK"));
  static final Map<String, Text> ACCRUALS =
      ordered(
          Map.entry("simple", text("terms.simple")), Map.entry("compound", text("terms.compound")));
  static final Map<String, Text> METALS =
      ordered(
          Map.entry("XAU", text("terms.xau")),
          Map.entry("XAG", text("terms.xag")),
          Map.entry("XPT", text("terms.xpt")),
          Map.entry("XPD", text("terms.xpd")));
  static final Map<String, Text> CURRENCIES =
      joined(
          codes(
              List.of(
                  "TRY USD EUR GBP CHF JPY CAD AUD SEK NOK DKK SAR KWD AED QAR CNY RUB"
                      .split(" ", -1))),
          METALS);
  static final Map<String, Text> UNITS =
      ordered(
          Map.entry("gram", text("terms.gram")),
          Map.entry("kilogram", text("terms.kilogram")),
          Map.entry("ounce", text("terms.ounce")));
  static final Map<String, Text> RIGHTS =
      ordered(Map.entry("call", text("terms.call")), Map.entry("put", text("terms.put")));
  static final Map<String, Text> STYLES =
      ordered(
          Map.entry("european", text("terms.european")),
          Map.entry("american", text("terms.american")),
          Map.entry("digital", text("terms.digital")),
          Map.entry("asset-digital", text("terms.asset-digital")),
          Map.entry("barrier", text("terms.barrier-style")),
          Map.entry("asian", text("terms.asian")));
  static final Map<String, Text> BARRIER_TYPES =
      ordered(
          Map.entry("up-and-out", text("terms.up-and-out")),
          Map.entry("up-and-in", text("terms.up-and-in")),
          Map.entry("down-and-out", text("terms.down-and-out")),
          Map.entry("down-and-in", text("terms.down-and-in")));
  static final Map<String, Text> PAYMENT_TIMES =
      ordered(Map.entry("expiry", text("terms.expiry")), Map.entry("hit", text("terms.hit")));
  static final Map<String, Text> AVERAGES =
      ordered(
          Map.entry("arithmetic", text("terms.arithmetic")),
          Map.entry("geometric", text("terms.geometric")));
  static final Map<String, Text> MODELS =
      ordered(
          Map.entry("black-scholes", text("terms.black-scholes")),
          Map.entry("binomial", text("terms.binomial")),
          Map.entry("monte-carlo", text("terms.monte-carlo")));
  static final Map<String, Text> ISSUER_TYPES =
      ordered(
          Map.entry("treasury", text("terms.treasury")),
          Map.entry("public", text("terms.public")),
          Map.entry("bank", text("terms.bank")),
          Map.entry("company", text("terms.company")),
          Map.entry("foreign", text("terms.foreign")),
          Map.entry("foreign-government", text("terms.foreign-government")));
  static final Map<String, Text> KINDS =
      JournalFields.choices(
          Arrays.stream(Kind.values())
              .filter(kind -> kind != Kind.PROVISION && kind != Kind.FORWARD_SETTLED),
          KindNames::of);

  private Choices() {}

  /** Codes are their own names. */
  static Map<String, Text> codes(Collection<String> codes) {
    Map<String, Text> choices = new LinkedHashMap<>();
    codes.forEach(code -> choices.put(code, Text.verbatim(code)));
    return choices;
  }

  @SafeVarargs
  static Map<String, Text> ordered(Map.Entry<String, Text>... entries) {
    Map<String, Text> choices = new LinkedHashMap<>();
    for (Map.Entry<String, Text> entry : entries) {
      choices.put(entry.getKey(), entry.getValue());
    }
    return choices;
  }

  static Map<String, Text> joined(Map<String, Text> first, Map<String, Text> then) {
    Map<String, Text> choices = new LinkedHashMap<>(first);
    then.forEach(choices::putIfAbsent);
    return choices;
  }

  /** None while funds.yml is wrong, which the Files page tells. */
  static Map<String, Text> funds(StaticData data) {
    try {
      Map<String, Text> funds = new TreeMap<>();
      data.funds()
          .forEach((key, fund) -> funds.put(key, text("{0} · {1}", fund.code(), fund.name())));
      return funds;
    } catch (SetupException toldElsewhere) {
      return Map.of();
    }
  }
}
