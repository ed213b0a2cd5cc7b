package dev.rayic.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccountTest {
  @ParameterizedTest
  @CsvSource({
    "Ödenecek Fon Yönetim Ücreti, management-fee",
    "Management Fee, management-fee",
    "SPK kayda alma ücreti, board-fee",
    "Katılma payı ihracı, subscriptions",
    "Pay iade borcu, redemptions",
    "Saklama Ücreti, Saklama Ücreti"
  })
  void anAccountantsNameFindsTheLedgersAccount(String written, String kept) {
    assertThat(Account.named(written)).isEqualTo(kept);
  }

  @Test
  void onlyADividendsAccountNamesAShare() {
    assertThat(Account.shareOfDividend(Account.dividendOf("X.E"))).contains("X.E");
    assertThat(Account.shareOfDividend("custody")).isEmpty();
  }
}
