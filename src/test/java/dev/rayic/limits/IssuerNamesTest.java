package dev.rayic.limits;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.PartyNames;
import dev.rayic.testing.TestDataFolder;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each fund is worth 1,000,000 lira. */
class IssuerNamesTest {
  private static TestDataFolder fund(String category, String holdings, String... issuers) {
    return LimitFixtures.fund(LimitFixtures.DAY, "category: " + category, holdings)
        .remove("issuers.csv")
        .add("issuers.csv", "issuer,type,group", issuers);
  }

  /** Puts some of the cash into a deposit or a bond. */
  private static TestDataFolder with(
      TestDataFolder folder, String id, String kind, String issuer, int amount) {
    return (kind.equals("deposit")
            ? folder.instruments(
                "id,kind,issuer,start,maturity,rate_pct",
                id + ",deposit," + issuer + ",2026-06-01,2026-07-01,40")
            : folder.instruments(
                "id,kind,issuer,maturity,coupon_type", id + ",bond," + issuer + ",2026-09-01,zero"))
        .override("F", id, 100)
        .hold(id, amount)
        .balance("payable", "TRY", amount);
  }

  private static String largest(TestDataFolder folder, String rule) {
    LimitReport.Row row = LimitFixtures.rows(folder, rule).get(0);
    return Math.round(row.level()) + " " + row.status();
  }

  private static List<String> warnings(TestDataFolder folder) {
    return folder.run().otherFindings().stream()
        .filter(finding -> finding.origin().file().equals("issuers.csv"))
        .map(finding -> finding.message().toString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "IS BANKASI",
        "iş bankası a.ş.",
        "İş Bankası AŞ",
        "İŞ BANKASI T.A.Ş.",
        "İş Bankası Anonim Şirketi",
        "İşbankası"
      })
  void oneBankIsOneHoweverItIsSpelt(String other) {
    TestDataFolder folder =
        with(
            with(
                fund("money-market", "", "İş Bankası,bank,"),
                "M1",
                "deposit",
                "İş Bankası",
                50_000),
            "M2",
            "deposit",
            other,
            50_000);
    assertThat(largest(folder, "deposits-one-bank")).isEqualTo("10 BREACH");
  }

  @Test
  void oneGroupIsOneHoweverItIsSpelt() {
    TestDataFolder folder =
        fund(
            "variable",
            "AAA.E:80000 BBB.E:80000 CCC.E:80000",
            "AAA,company,Koç Holding",
            "BBB,company,KOC HOLDING",
            "CCC,company,Koç Holding A.Ş.");
    assertThat(largest(folder, "group")).isEqualTo("24 BREACH");
    assertThat(warnings(folder)).isEmpty();
  }

  @Test
  void aCodeThatEndsLikeALegalFormKeepsItsLetters() {
    assertThat(
            largest(
                fund("variable", "BIMAS.E:80000 BIM.E:80000", "BIMAS,company,", "BIM,company,"),
                "issuer"))
        .isEqualTo("8 OK");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A,company,Koç Holding|B,company,Koç Grubu|1",
        "A,company,Koç Holding|B,company,Koç Holdng|1",
        "İş Bankası,bank,|Türkiye İş Bankası A.Ş.,bank,|1",
        "SIRKB,company,|Sirkb Sanayi A.Ş.,company,|1",
        "A,company,Koç Holding|B,company,Sabancı Holding|0",
        "SIRKA,company,Holding 1|SIRKB,company,Holding 2|0",
        "Ziraat Bankası,bank,|Ziraat Katılım Bankası,bank,|0"
      })
  void namesThatAreNearlyTheSameAreTold(String one, String other, int told) {
    assertThat(warnings(fund("variable", "A.E:1", one, other)))
        .hasSize(told)
        .allMatch(message -> message.contains("count them apart"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"SIRKA.E", "sirka.e", "SIRKA", "Sirka A.Ş."})
  void anIssuersShareAndBondAreAddedUp(String issuer) {
    TestDataFolder folder =
        with(fund("variable", "SIRKA.E:80000", "SIRKA.E,company,"), "B1", "bond", issuer, 80_000);
    assertThat(largest(folder, "issuer")).isEqualTo("16 BREACH");
    assertThat(LimitFixtures.rows(folder, "issuer"))
        .singleElement()
        .matches(
            row ->
                row.lacking() == null
                    && PartyNames.key(row.subject()).equals("SIRKA")
                    && !row.subject().endsWith(".E"));
  }

  @Test
  void aNameWithNoRowIsNoPassUnlessItIsASharesCode() {
    TestDataFolder folder = fund("variable", "SIRKB.E:80000");
    assertThat(largest(folder, "issuer")).isEqualTo("8 OK");
    with(folder, "B2", "bond", "Sirkb Sanayi A.Ş.", 80_000);
    assertThat(largest(folder, "issuer")).isEqualTo("8 INCOMPLETE");
    assertThat(largest(folder, "issuers-over-5")).isEqualTo("16 INCOMPLETE");
    assertThat(LimitFixtures.rows(folder, "issuer").get(0).lacking().toString())
        .contains("no row for Sirkb Sanayi A.Ş.");
    assertThat(
            largest(
                with(
                    fund("money-market", "", "İş Bankası,bank,"),
                    "M1",
                    "deposit",
                    "İşbank",
                    50_000),
                "deposits-one-bank"))
        .isEqualTo("5 INCOMPLETE");
  }

  @Test
  void withNoGroupColumnNoGroupIsKnown() {
    TestDataFolder folder =
        fund("variable", "AAA.E:80000 BBB.E:80000", "AAA,company,", "BBB,company,");
    assertThat(largest(folder, "group")).isEqualTo("8 OK");
    folder.file("issuers.csv", "issuer,type", "AAA,company", "BBB,company");
    assertThat(largest(folder, "group")).isEqualTo("8 INCOMPLETE");
    assertThat(LimitFixtures.rows(folder, "group").get(0).lacking().toString())
        .contains("add the column group");
    assertThat(largest(folder, "issuer")).isEqualTo("8 OK");
  }

  @ParameterizedTest
  @CsvSource({
    "Ziraat Bankası,kamu,1",
    "BOTAŞ,devlet,1",
    "Ziraat Bankası,banka,0",
    "TCMB,kamu,0",
    "T.C. Hazine,treasury,0",
    "Türkiye Varlık Fonu A.Ş.,public,0",
    "Birleşik İpotek Finansmanı A.Ş.,public,0",
    "Yeni Konut,mortgage-finance,0"
  })
  void aPublicIssuerThatIsNotKnownAsOneIsTold(String name, String type, int told) {
    assertThat(warnings(fund("variable", "A.E:1", name + "," + type + ",")))
        .hasSize(told)
        .allMatch(message -> message.contains(name) && message.contains("Write bank or company"));
  }
}
