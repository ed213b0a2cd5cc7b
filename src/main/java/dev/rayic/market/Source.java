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
              "TCMB's exchange rates ({0})",
              day.format(DateTimeFormatter.ofPattern("ddMMyyyy")) + ".xml");
      case EQUITY -> text("the equity bulletin ({0})", "thb" + stamp + "1.csv");
      case DEBT -> text("the debt bulletin ({0})", "ttb" + stamp + "3.csv");
      case VIOP -> text("the VİOP bulletin ({0})", "viop_" + stamp + ".csv");
      case METALS -> text("the metals bulletin ({0})", "KMP" + stamp + ".zip");
      case QUOTES -> text("the vendor's quotes");
    };
  }
}
