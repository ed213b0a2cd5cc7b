package dev.rayic.ingest.table;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Names;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Fund;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Metal;
import dev.rayic.instrument.OtcOption;
import dev.rayic.market.observation.ContractQuote;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The Turkish words that users write for kinds and types. */
public final class TurkishTerms {
  private static final Map<String, Enum<?>> WORDS = new HashMap<>();
  private static final Map<String, Optional<? extends Enum<?>>> SEEN = new ConcurrentHashMap<>();

  static {
    add(Kind.SHARE, "hisse", "hisse senedi", "pay");
    add(
        Kind.BOND,
        "tahvil",
        "bono",
        "devlet tahvili",
        "hazine bonosu",
        "özel sektör tahvili",
        "finansman bonosu");
    add(Kind.LEASE_CERTIFICATE, "kira sertifikası");
    add(Kind.ASSET_BACKED, "vdmk", "varlığa dayalı menkul kıymet", "idmk");
    add(Kind.COVERED_BOND, "teminatlı menkul kıymet");
    add(Kind.FUND, "fon", "yatırım fonu", "katılma payı");
    add(Kind.REPO, "ters repo");
    add(Kind.PROMISE, "vaad", "vaad sözleşmesi");
    add(Kind.MONEY_MARKET, "tpp", "para piyasası", "takasbank para piyasası");
    add(Kind.DEPOSIT, "mevduat", "vadeli mevduat");
    add(Kind.PARTICIPATION_ACCOUNT, "katılma hesabı", "katılım hesabı");
    add(
        Kind.FOREIGN_SHARE,
        "yabancı hisse",
        "yabancı hisse senedi",
        "yabancı pay",
        "adr",
        "gdr",
        "etc",
        "etn",
        "foreign-etf");
    add(Kind.CPI_BOND, "tüfe", "tüfeye endeksli", "tüfeye endeksli tahvil");
    add(Kind.GOLD_BOND, "altın tahvili", "altına dayalı kira sertifikası");
    add(Kind.EUROBOND, "sukuk", "eurotahvil");
    add(Kind.FX_BOND, "döviz tahvili", "döviz cinsi tahvil");
    add(Kind.STRUCTURED_NOTE, "yapılandırılmış", "yapılandırılmış yatırım aracı");
    add(Kind.LOAN_PARTICIPATION_NOTE, "ikraz iştirak senedi");
    add(Kind.CREDIT_LINKED_NOTE, "kredi riskine dayalı");
    add(Kind.METAL, "kıymetli maden", "maden");
    add(Kind.FOREIGN_FUND, "yabancı fon");
    add(Kind.FUTURE, "vadeli işlem");
    add(Kind.LISTED_OPTION, "viop opsiyonu");
    add(Kind.MARGIN, "teminat", "viop teminatı");
    add(Kind.FORWARD, "vadeli sözleşme");
    add(Kind.FX_SWAP, "döviz swapı");
    add(Kind.OPTION, "opsiyon");
    add(Kind.RATE_SWAP, "faiz swapı");
    add(Kind.CROSS_CURRENCY_SWAP, "çapraz döviz swapı");
    add(OtcOption.Style.EUROPEAN, "avrupa");
    add(OtcOption.Style.AMERICAN, "amerikan");
    add(OtcOption.Style.DIGITAL, "dijital");
    add(OtcOption.Style.BARRIER, "bariyerli");
    add(OtcOption.Style.ASIAN, "asya");
    add(OtcOption.Model.BLACK_SCHOLES, "garman-kohlhagen");
    add(OtcOption.Model.BINOMIAL, "binom", "tree");
    add(ContractQuote.Giver.MARKET, "piyasa");
    add(ContractQuote.Giver.COUNTERPARTY, "karşı taraf");
    add(Metal.Symbol.XAU, "altın", "gold");
    add(Metal.Symbol.XAG, "gümüş", "silver");
    add(Metal.Symbol.XPT, "platin", "platinum");
    add(Metal.Symbol.XPD, "paladyum", "palladium");
    add(Metal.Unit.GRAM, "g", "gr");
    add(Metal.Unit.KILOGRAM, "k", "kg", "kilo");
    add(Metal.Unit.OUNCE, "o", "oz", "ons");
    add(CouponTerms.Type.TLREF_AVERAGE, "tlref ortalama");
    add(CouponTerms.Type.TLREF_COMPOUND, "tlref bileşik");
    add(CouponTerms.Type.TLREF_INDEX, "tlref endeks");
    add(CouponTerms.Type.ZERO, "kuponsuz", "iskontolu");
    add(CouponTerms.Type.FIXED, "sabit");
    add(CouponTerms.Type.FLOATING, "değişken");
    add(Deal.Accrual.SIMPLE, "basit");
    add(Deal.Accrual.COMPOUND, "bileşik");
    add(Balance.Type.CASH, "nakit", "hazır değerler", "banka", "kasa");
    add(Balance.Type.RECEIVABLE, "alacak", "alacaklar");
    add(Balance.Type.OTHER_ASSET, "diğer varlık", "diğer varlıklar");
    add(Balance.Type.PAYABLE, "borç", "borçlar");
    add(Balance.Type.BOARD_FEE, "kurul ücreti", "kurul kayıt ücreti");
    add(Fund.Type.STANDARD, "standart");
    add(Fund.Type.FUND_OF_FUNDS, "fon sepeti");
    add(Fund.Type.HEDGE, "serbest");
    add(BusinessCalendar.DayKind.CLOSED, "tatil", "kapalı");
    add(BusinessCalendar.DayKind.HALF, "yarım", "yarım gün");
    add(BusinessCalendar.DayKind.OPEN, "açık");
  }

  private TurkishTerms() {}

  private static void add(Enum<?> constant, String... words) {
    for (String word : words) {
      WORDS.put(constant.getDeclaringClass().getName() + Names.fold(word), constant);
    }
  }

  /** A constant by its English label or a Turkish word. */
  public static <E extends Enum<E>> Optional<E> parse(Class<E> type, String written) {
    Optional<? extends Enum<?>> found = SEEN.get(type.getName() + written);
    if (found == null) {
      Enum<?> turkish = WORDS.get(type.getName() + Names.fold(written));
      found = turkish != null ? Optional.of(turkish) : Names.constant(type, written);
      if (found.isPresent()) {
        SEEN.put(type.getName() + written, found);
      }
    }
    return found.map(type::cast);
  }
}
