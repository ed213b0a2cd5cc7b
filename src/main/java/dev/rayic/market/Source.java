package dev.rayic.market;

import static dev.rayic.core.Text.text;

import dev.rayic.core.Text;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.Quote;
import dev.rayic.market.observation.ViopSettlement;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Optional;

/** A publisher whose file is due every business day. */
public enum Source {
  TCMB(FxRate.class),
  EQUITY(EquityRow.class),
  DEBT(DebtTrade.class),
  VIOP(ViopSettlement.class),
  METALS(MetalTrade.class),
  QUOTES(Quote.class);

  private final Class<? extends Observation> topic;

  Source(Class<? extends Observation> topic) {
    this.topic = topic;
  }

  /** Whether one file gives all of a day's observations of the topic. */
  public static boolean isBulletin(Class<?> topic) {
    return isDaily(topic) && topic != Quote.class;
  }

  public static Optional<Source> of(Class<?> topic) {
    return Arrays.stream(values()).filter(source -> source.topic == topic).findFirst();
  }

  public static boolean isDaily(Class<?> topic) {
    return of(topic).isPresent();
  }

  public Class<? extends Observation> topic() {
    return topic;
  }

  /** Names the file that is due, as the user finds it at the publisher. */
  public Text file(LocalDate day) {
    String stamp = day.format(DateTimeFormatter.BASIC_ISO_DATE);
    return switch (this) {
      case TCMB ->
          text(
              "market.source-tcmb-rates",
              day.format(DateTimeFormatter.ofPattern("ddMMyyyy")) + ".xml");
      case EQUITY -> text("market.source-equity-bulletin", "thb" + stamp + "1.csv");
      case DEBT -> text("market.source-debt-bulletin", "ttb" + stamp + "3.csv");
      case VIOP -> text("market.source-viop-bulletin", "viop_" + stamp + ".csv");
      case METALS -> text("market.source-metals-bulletin", "KMP" + stamp + ".zip");
      case QUOTES -> text("market.source-vendor-quotes");
    };
  }
}
