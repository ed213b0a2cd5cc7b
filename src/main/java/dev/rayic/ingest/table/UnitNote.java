package dev.rayic.ingest.table;

import dev.rayic.core.Currencies;
import dev.rayic.core.Names;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.BuiltinFormats;

/**
 * What a heading, a title or a number format says of the unit that figures are in, as in "(bin
 * TL)".
 *
 * @param words as they are written, for a message
 * @param powers of ten, by which the figures are to be multiplied
 * @param firm whether it states the unit, where a fund's name, say, only mentions a currency
 */
public record UnitNote(String words, Set<String> currencies, Set<Integer> powers, boolean firm) {
  static final UnitNote NONE = new UnitNote("", Set.of(), Set.of(), true);

  /** Stands for a foreign currency, or a metal, that the words do not name exactly. */
  private static final String SOME_OTHER = "?";

  private static final Map<String, Pattern> CURRENCIES =
      Map.of(
          Currencies.LIRA,
          either("₺", "y?tl|try|(turk |turkish )?lira(si)?(dir)?"),
          Currencies.DOLLAR,
          either("(?<![a-z])(us)?\\$", "usd|(abd |amerikan |us )?(dolari?(dir)?|dollars?)"),
          "EUR",
          either("€", "eur|euros?|avro"),
          "GBP",
          either("£", "gbp|(ingiliz )?sterlini?|sterling"));

  private static final String METAL = "(altin|gumus|platin|paladyum|maden|gold|silver|metal)";

  /** An account in metal, or a weight. A gold fund's name alone says nothing of its balances. */
  private static final String IN_METAL =
      METAL
          + "(?=( (vadeli|vadesiz|cari|katilma|katilim|participation))* (hesa[bp]|depo|mevduat|account))"
          + "|(?<=(hesabi|hesaplari|mevduati?|accounts?|deposits?) |\\()"
          + METAL
          + "(?!.*\\b(fonu?|fund)\\b)"
          + "|(?<=\\()(kg|kilo|kilogram|oz|ounces?)(?=\\))";

  private static final Pattern UNNAMED =
      either(
          "(?<![a-z])(?!us)[a-z]{1,2}\\$|[\\p{Sc}&&[^$€£₺]]",
          "(kanada|avustralya|singapur|kong|zelanda|canadian|australian|singapore) dol\\w+|doviz|yabanci para|yp|fx|foreign currency|frangi|frank|francs?|kronu?|yeni?(?<!yeni)|japon yeni|ruble(si)?|riyali?|dinari?|yuani?|gram|gr|ons|"
              + IN_METAL);

  /** Any other code counts only in brackets, since funds have codes of three letters too. */
  private static final Pattern CODES =
      either(
          "(?<=\\()[a-z]{3}(?=\\))",
          "chf|jpy|aud|cad(?!\\.)|dkk|sek|nok|sar|kwd|rub|cny|qar|aed|azn|xau|xag|xpt|xpd");

  /** It may be milyon or milyar, so it counts as both, which is refused. */
  private static final String MIL = "mil\\.?";

  private static final Map<Integer, Pattern> POWERS =
      Map.of(
          -2,
          scale("kurus", "(?!)"),
          3,
          scale("bin|binler|bintl|thousands?|" + besideACurrency("k"), "000"),
          6,
          scale(
              "milyon|millions?|mn|(?<=\\()mm(?=\\))|" + besideACurrency("mio|mln|mm|m|" + MIL),
              "000[., ]?000"),
          9,
          scale(
              "milyar|billions?|bn|" + besideACurrency("mlr|mia|" + MIL), "000[., ]?000[., ]?000"));

  private static final Pattern COUNTED =
      Pattern.compile("(?<=\\(|bin |milyon |000 )(adet|pay|lot|units|nominal)\\b");

  /** The words that may stand around a unit in a sentence that does nothing but state it. */
  private static final Pattern AROUND =
      either(
          "[^a-z]",
          "tum|tutar(lar)?|rakamlar|degerler|bakiye(ler)?i?|hesap(lar)?i?|hesabi|cinsi(nden)?(dir)?|olarak|ifade|edilmistir|gosterilmistir|aksi|belirtilmedikce|d[iu]r|para|birimi?|all|amounts?|figures|balances?|accounts?|currency|are|expressed|in|of|x");

  private static final Pattern EXCHANGE_RATE =
      Pattern.compile(
          "\\b1 ?(usd|eur|gbp) ?=|(usd|eur|gbp) ?/ ?(try|tl)|(usd|eur|gbp|dolar|euro|avro|doviz)( alis| satis)? (kur(u|lari)?|rate)\\b|(usd|eur|gbp) ?[:=] ?\\d+[.,]\\d+(?![.\\d])");
  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^()\\[\\]]*[)\\]]");
  private static final Pattern FUND = Pattern.compile("\\b(fonu?|fund)\\b");
  private static final Pattern FORMAT_CURRENCY = Pattern.compile("\\[\\$([^\\]-]+)(-[^\\]]*)?]");

  /** Excel shows these in the currency of whichever computer opens the file. */
  private static final List<Integer> LOCAL_CURRENCY_FORMATS = List.of(5, 6, 7, 8, 42, 44);

  private static Pattern either(String signs, String words) {
    return Pattern.compile("(?<![a-z])(" + words + ")(?![a-z])|" + signs);
  }

  /** On its own, such a short form may be a fund's code. */
  private static String besideACurrency(String words) {
    return "(" + words + ")(?= ?(tl|try|usd|eur|[₺$€]))|(?<=(tl|try|usd|eur) )(" + words + ")";
  }

  /** "5 milyon" and "250.000" are figures, and no scales. */
  private static Pattern scale(String words, String zeros) {
    return Pattern.compile(
        "(?<![a-z])(?<!(?<![\\d./-])\\d{1,3}([.,]\\d{1,3})? ?)("
            + words
            + ")(?:(?![a-z])|(?=tl|try|usd|eur))|((?<![\\d.,:/-])(?<!\\d )|(?<=[(x*] ?)1[., ]?|^1[., ]?|(?<=\\()[.,])"
            + zeros
            + "s?(?![., ]?\\d)");
  }

  /** In lower case and without Turkish letters, but with its signs. */
  private static String plain(String words) {
    return Normalizer.normalize(words, Normalizer.Form.NFKD)
        .replaceAll("\\p{M}", "")
        .replace('ı', 'i')
        .toLowerCase(Locale.ROOT)
        .replaceAll("[\\s_]+", " ")
        .replaceAll("\\b(try|usd|eur)(k|m|mm|mn|bn)\\b", "$1 $2")
        .strip();
  }

  public static UnitNote ofHeading(String heading) {
    UnitNote note = of(heading, plain(heading), true);
    Set<String> named = new TreeSet<>(note.currencies);
    // "Döviz Tutarı (TL)" is in lira.
    if (named.size() > 1) {
      named.remove(SOME_OTHER);
    }
    return new UnitNote(heading, named, note.powers, !named.contains(SOME_OTHER));
  }

  /** A title may be anything, so it is firm only where it says nothing but the unit. */
  public static UnitNote ofTitle(String title) {
    String line = EXCHANGE_RATE.matcher(plain(title)).replaceAll(" ");
    UnitNote all = of(title, line, false);
    if (all.isEmpty()) {
      return NONE;
    }
    String stating =
        statesOnlyAUnit(line)
            ? line
            : BRACKETS
                .matcher(line)
                .results()
                .filter(part -> !FUND.matcher(line).find(part.end()))
                .map(MatchResult::group)
                .filter(UnitNote::statesOnlyAUnit)
                .collect(Collectors.joining(" "));
    UnitNote stated = of(title, stating, true);
    return !stated.isEmpty()
            && !title.matches(".*\\bBIN\\b(?! *[\\p{L}₺$€]).*")
            && stated.powers.equals(all.powers)
            && stated.currencies.size() <= 1
            && stated.currencies.stream().allMatch(UnitNote::isNoFundsCode)
        ? stated
        : all;
  }

  private static boolean isNoFundsCode(String currency) {
    return CURRENCIES.containsKey(currency) || currency.matches("CHF|JPY|X..");
  }

  private static boolean statesOnlyAUnit(String words) {
    return AROUND.matcher(withoutUnits(words)).replaceAll("").isEmpty();
  }

  /** Commas after the digits scale only what is shown, so the words beside them say nothing. */
  static UnitNote ofFormat(String code) {
    // An underscore pads by the width of the next character, and an asterisk repeats it.
    String shown = code.replaceAll("[_*].", "");
    String words =
        FORMAT_CURRENCY
            .matcher(shown)
            .replaceAll(found -> " " + formatCurrency(found).replace("$", "\\$") + " ")
            .replaceAll("\\[[^\\]]*]|[\"\\\\]", "")
            .replaceAll("[0#?.,]+", " ");
    UnitNote note = of(code, plain(words), true);
    boolean local =
        LOCAL_CURRENCY_FORMATS.stream()
            .map(id -> BuiltinFormats.getBuiltinFormat(id).replace("\\", ""))
            .anyMatch(code.replace("\\", "")::equals);
    return new UnitNote(
        code,
        note.currencies,
        shown.matches(".*[0#],+(?![0#?,]).*") ? Set.of() : note.powers,
        !local && !note.currencies.contains(SOME_OTHER));
  }

  /** [$$-409] is the dollar of the United States, and [$$-1009] Canada's. */
  private static String formatCurrency(MatchResult found) {
    String sign = found.group(1).strip();
    String locale = found.group(2) == null ? "-409" : found.group(2);
    if (Currencies.isIso(sign)) {
      return "(" + sign + ")";
    }
    boolean known =
        sign.equals("$")
            ? locale.matches("(?i)-0*(409|41F)|-en-US")
            : CURRENCIES.values().stream().anyMatch(name -> name.matcher(plain(sign)).matches());
    return known ? sign : "fx";
  }

  private static UnitNote of(String written, String plain, boolean firm) {
    Set<String> currencies = new TreeSet<>();
    Set<Integer> powers = new TreeSet<>();
    String rest = plain;
    for (Map.Entry<Integer, Pattern> power : POWERS.entrySet()) {
      if (power.getValue().matcher(plain).find()) {
        powers.add(power.getKey());
        rest = power.getValue().matcher(rest.replace("bintl", "bin tl")).replaceAll(" ");
      }
    }
    String named = UNNAMED.matcher(rest).replaceAll(" ");
    CURRENCIES.forEach(
        (code, names) -> {
          if (names.matcher(named).find()) {
            currencies.add(code);
          }
        });
    CODES
        .matcher(named)
        .results()
        .map(code -> code.group().toUpperCase(Locale.ROOT))
        .filter(Currencies::isIso)
        .forEach(currencies::add);
    if (!named.equals(rest) && currencies.stream().allMatch(Currencies.LIRA::equals)) {
      currencies.add(SOME_OTHER);
    }
    return new UnitNote(written, currencies, powers, firm);
  }

  private static String withoutUnits(String plain) {
    String rest = COUNTED.matcher(plain).replaceAll(" ");
    for (Pattern power : POWERS.values()) {
      rest = power.matcher(rest).replaceAll(" ");
    }
    rest = UNNAMED.matcher(rest).replaceAll(" ");
    for (Pattern names : CURRENCIES.values()) {
      rest = names.matcher(rest).replaceAll(" ");
    }
    return CODES
        .matcher(rest)
        .replaceAll(code -> Currencies.isIso(code.group().toUpperCase(Locale.ROOT)) ? " " : "$0");
  }

  /** A heading's name alone, folded: "tutar" for "Tutar (bin TL)". */
  public static String nameIn(String heading) {
    return Names.fold(
        withoutUnits(plain(heading)).replaceAll("\\b(in|of|x|cinsinden|olarak)\\b", ""));
  }

  /** Whether a heading says that its figures are single pieces, as "Nominal (adet)" does. */
  static boolean saysPieces(String heading) {
    return COUNTED.matcher(plain(heading)).find();
  }

  boolean isEmpty() {
    return currencies.isEmpty() && powers.isEmpty();
  }

  public boolean isScaled() {
    return !powers.isEmpty();
  }

  public boolean isForeign() {
    return !currencies.stream().allMatch(Currencies.LIRA::equals);
  }

  /** Whether it names a foreign currency that cannot be this one. */
  public boolean namesOtherThan(String currency) {
    return isForeign()
        && !currencies.contains(currency)
        && (currency.equals(Currencies.LIRA) || !currencies.contains(SOME_OTHER));
  }
}
