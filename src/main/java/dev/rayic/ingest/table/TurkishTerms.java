package dev.rayic.ingest.table;

import dev.rayic.core.BusinessCalendar;
import dev.rayic.core.Names;
import dev.rayic.fund.Balance;
import dev.rayic.fund.Fund;
import dev.rayic.fund.Issuer;
import dev.rayic.fund.Mandate;
import dev.rayic.instrument.CouponTerms;
import dev.rayic.instrument.Deal;
import dev.rayic.instrument.Kind;
import dev.rayic.instrument.Metal;
import dev.rayic.instrument.OtcOption;
import dev.rayic.market.observation.ContractQuote;
import java.util.HashMap;
import java.util.List;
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
    addGroupNames();
    addClassNames();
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
    add(
        Balance.Type.CASH,
        "nakit",
        "hazır değerler",
        "banka",
        "kasa",
        "bankalar",
        "vadesiz",
        "vadesiz mevduat",
        "vadesiz hesap",
        "hazır değer");
    add(
        Balance.Type.RECEIVABLE,
        "receivables",
        "takastan alacaklar",
        "diğer alacaklar",
        "takas alacağı");
    add(Balance.Type.OTHER_ASSET, "other assets");
    add(Balance.Type.PAYABLE, "payables", "takasa borçlar", "diğer borçlar", "takas borcu");
    add(Balance.Type.BOARD_FEE, "accrued board fee", "tahakkuk eden kurul ücreti");
    add(Balance.Type.RECEIVABLE, "alacak", "alacaklar");
    add(Balance.Type.OTHER_ASSET, "diğer varlık", "diğer varlıklar");
    add(Balance.Type.PAYABLE, "borç", "borçlar");
    add(Balance.Type.BOARD_FEE, "kurul ücreti", "kurul kayıt ücreti");
    addLimitTerms();
    add(Fund.Type.STANDARD, "standart");
    add(Fund.Type.FUND_OF_FUNDS, "fon sepeti");
    add(Fund.Type.HEDGE, "serbest");
    add(BusinessCalendar.DayKind.CLOSED, "tatil", "kapalı");
    add(BusinessCalendar.DayKind.HALF, "yarım", "yarım gün");
    add(BusinessCalendar.DayKind.OPEN, "açık");
  }

  private TurkishTerms() {}

  private static void addLimitTerms() {
    add(Issuer.Type.TREASURY, "hazine", "state", "government", "devlet");
    add(
        Issuer.Type.PUBLIC,
        "kamu",
        "central-bank",
        "merkez bankası",
        "mortgage-finance",
        "ipotek finansmanı kuruluşu",
        "wealth-fund",
        "varlık fonu");
    add(Issuer.Type.BANK, "banka", "katılım bankası", "participation-bank");
    add(Issuer.Type.COMPANY, "şirket", "özel", "private", "corporate", "broker", "aracı kurum");
    add(
        Issuer.Type.FOREIGN,
        "yabancı",
        "yabancı şirket",
        "yabancı banka",
        "foreign-company",
        "foreign-bank");
    add(
        Issuer.Type.FOREIGN_GOVERNMENT,
        "yabancı kamu",
        "yabancı devlet",
        "foreign-public",
        "foreign-state");
    add(Mandate.Category.EQUITY, "hisse senedi");
    add(Mandate.Category.DEBT, "borçlanma araçları");
    add(Mandate.Category.MONEY_MARKET, "para piyasası");
    add(Mandate.Category.METAL, "kıymetli madenler", "altın");
    add(Mandate.Category.MIXED, "karma");
    add(Mandate.Category.VARIABLE, "değişken");
    add(Mandate.Category.FUND_OF_FUNDS, "fon sepeti");
    add(Mandate.Category.HEDGE, "serbest");
    add(Mandate.Trait.PARTICIPATION, "katılım");
    add(Mandate.Trait.INDEX, "endeks");
    add(Mandate.Trait.SECTOR, "sektör");
    add(Mandate.Trait.AFFILIATE, "iştirak");
    add(Mandate.Trait.FOREIGN, "yabancı");
    add(Mandate.Trait.CURRENCY, "döviz");
    add(Mandate.Trait.EQUITY_INTENSIVE, "hisse senedi yoğun");
  }

  /** The groups of our own portfolio table that are not named after a kind. */
  private static void addClassNames() {
    add(
        Kind.BOND,
        "treasury bills",
        "government bonds",
        "commercial paper",
        "private bonds",
        "hazine bonoları",
        "devlet tahvilleri",
        "finansman bonoları",
        "özel sektör tahvilleri");
    add(Kind.EUROBOND, "foreign debt", "yabancı borçlanma araçları");
    add(
        Kind.LEASE_CERTIFICATE,
        "public lease certificates",
        "private lease certificates",
        "kamu kira sertifikaları",
        "özel sektör kira sertifikaları");
    add(
        Kind.SHARE,
        "warrants and certificates",
        "varant ve sertifikalar",
        "exchange-traded funds",
        "borsa yatırım fonları");
    add(Kind.FOREIGN_SHARE, "foreign exchange-traded funds", "yabancı borsa yatırım fonları");
    add(Kind.FUTURE, "derivatives", "türev araçlar");
    for (String currency : List.of("TL", "foreign currency", "metal", "döviz", "maden")) {
      add(Kind.DEPOSIT, "time deposits " + currency, "vadeli mevduat " + currency);
      add(
          Kind.PARTICIPATION_ACCOUNT,
          "participation accounts " + currency,
          "katılma hesapları " + currency);
    }
  }

  /** The groups of the portfolio table, in KAP's reports and in our own. */
  private static void addGroupNames() {
    add(
        Kind.SHARE,
        "shares",
        "paylar",
        "hisse senetleri",
        "hisse türk",
        "hisseler",
        "borsa yatırım fonu",
        "sertifikalar",
        "varantlar");
    add(
        Kind.FOREIGN_SHARE,
        "foreign shares",
        "yabancı paylar",
        "hisse yabancı",
        "yabancı hisse senetleri");
    add(
        Kind.BOND,
        "bills and bonds",
        "bono ve tahviller",
        "borçlanma senetleri",
        "borçlanma araçları",
        "özel sektör",
        "tahviller");
    add(Kind.CPI_BOND, "cpi-linked bonds", "tüfe'ye endeksli tahviller");
    add(Kind.GOLD_BOND, "gold bonds", "altın tahvilleri");
    add(Kind.LEASE_CERTIFICATE, "lease certificates", "kira sertifikaları");
    add(Kind.ASSET_BACKED, "asset-backed securities", "varlığa dayalı menkul kıymetler");
    add(Kind.COVERED_BOND, "covered bonds", "teminatlı menkul kıymetler");
    add(Kind.FX_BOND, "foreign-currency debt issued at home", "döviz cinsi iç borçlanma araçları");
    add(Kind.EUROBOND, "eurobonds and sukuk", "eurobond ve sukuklar");
    add(Kind.STRUCTURED_NOTE, "structured notes", "yapılandırılmış yatırım araçları");
    add(Kind.LOAN_PARTICIPATION_NOTE, "loan participation notes", "ikraz iştirak senetleri");
    add(Kind.CREDIT_LINKED_NOTE, "credit-linked notes", "kredi riskine dayalı yatırım araçları");
    add(Kind.METAL, "precious metals", "kıymetli madenler");
    add(
        Kind.FUND,
        "fund units",
        "katılma payları",
        "yatırım fonu katılma payı",
        "yatırım fonu katılma payları");
    add(Kind.FOREIGN_FUND, "foreign fund units", "yabancı fon katılma payları");
    add(Kind.REPO, "repo and reverse repo", "repo ve ters repo", "t.repo", "reverse repo");
    add(Kind.PROMISE, "promise contracts", "vaad sözleşmeleri");
    add(Kind.MONEY_MARKET, "takasbank money market", "bpp", "borsa para piyasası");
    add(Kind.DEPOSIT, "time deposits");
    add(Kind.PARTICIPATION_ACCOUNT, "participation accounts", "katılma hesapları");
    add(Kind.FUTURE, "futures", "vadeli işlem sözleşmeleri");
    add(Kind.LISTED_OPTION, "listed options", "viop opsiyonları");
    add(Kind.MARGIN, "viop cash collateral", "viop nakit teminatı", "viop nakit teminat");
    add(Kind.FORWARD, "forwards", "forward sözleşmeleri");
    add(Kind.FX_SWAP, "fx swaps", "döviz swapları");
    add(Kind.OPTION, "over-the-counter options", "tezgâh üstü opsiyonlar");
    add(Kind.RATE_SWAP, "interest rate swaps", "faiz swapları");
    add(Kind.CROSS_CURRENCY_SWAP, "cross-currency swaps", "çapraz döviz swapları");
    add(Kind.FRA, "forward rate agreements", "vadeli faiz anlaşmaları");
    add(Kind.PROVISION, "provisions", "karşılık", "değer düşüklüğü karşılıkları");
    add(Kind.FORWARD_SETTLED, "unsettled trades", "ileri valörlü işlemler");
  }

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
