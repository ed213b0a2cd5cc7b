package dev.rayic.fetch;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Settings;
import dev.rayic.market.observation.DebtTrade;
import dev.rayic.market.observation.EquityRow;
import dev.rayic.market.observation.FxRate;
import dev.rayic.market.observation.ListedDebt;
import dev.rayic.market.observation.MetalTrade;
import dev.rayic.market.observation.Observation;
import dev.rayic.market.observation.SeriesPoint;
import dev.rayic.market.observation.ViopSettlement;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The files that the publishers put out, and where. The addresses are second-hand. */
public enum PublishedFile {
  TCMB(FxRate.class, "/kurlar/%1$tY%1$tm/%1$td%1$tm%1$tY.xml"),
  EQUITY(EquityRow.class, "/data/thb/%1$tY/%1$tm/thb%1$tY%1$tm%1$td1.zip"),
  DEBT(DebtTrade.class, "/data/ttb/%1$tY/%1$tm/ttb%1$tY%1$tm%1$td3.zip"),
  METALS(MetalTrade.class, "/data/kmpbltn/%1$tY/%1$tm/KMP%1$tY%1$tm%1$td.zip"),
  VIOP(ViopSettlement.class, "/data/vadeli/viop_%1$tY%1$tm%1$td.csv"),
  TLREF(SeriesPoint.class, "/datum/TLREFORANI_D.zip"),
  TLREF_INDEX(SeriesPoint.class, "/datum/BISTTLREFENDEKSI_D.zip"),
  TLREFK(SeriesPoint.class, "/datum/TLREFKORANI_D.zip"),
  TLREFK_INDEX(SeriesPoint.class, "/datum/BISTTLREFKENDEKSI_D.zip"),
  SECURITIES(ListedDebt.class, "/datum/tbliste.zip"),
  INDICES(SeriesPoint.class, "/datum/PayEndeksleri.zip");

  private final Class<? extends Observation> topic;
  private final String path;

  PublishedFile(Class<? extends Observation> topic, String path) {
    this.topic = topic;
    this.path = path;
  }

  /** What it must hold to be the right file. */
  public Class<? extends Observation> topic() {
    return topic;
  }

  /** Whether each day has its own address. Otherwise only the latest file can be had. */
  public boolean isDated() {
    return path.contains("%");
  }

  public boolean isPublishedOn(LocalDate day, BusinessCalendar calendar) {
    return calendar.isBusinessDay(day)
        && !(this == TCMB && calendar.isHalfDay(day))
        && !((this == EQUITY || this == INDICES) && calendar.isEquityClosed(day));
  }

  /** The addresses to try, in order. */
  public List<String> addresses(LocalDate day, Settings settings) {
    String base = settings.get(this == TCMB ? FetchSettings.TCMB : FetchSettings.BIST);
    return Stream.concat(
            Stream.of(base + String.format(Locale.ROOT, path, day)),
            Stream.of(base + "/viopdata/" + name(day)).filter(any -> this == VIOP))
        .toList();
  }

  /** As its publisher calls it. */
  public String name(LocalDate day) {
    return String.format(Locale.ROOT, path.substring(path.lastIndexOf('/') + 1), day);
  }

  /**
   * Where the day's file is kept in the data folder. An undated name gets the date of its content.
   */
  public String keptAt(LocalDate day) {
    String name =
        isDated()
            ? name(day)
            : name(day)
                .replace(".zip", "_" + day.format(DateTimeFormatter.BASIC_ISO_DATE) + ".zip");
    return String.format(
        Locale.ROOT, "market/%s/%2$tY/%2$tm/%3$s", this == TCMB ? "tcmb" : "bist", day, name);
  }
}
