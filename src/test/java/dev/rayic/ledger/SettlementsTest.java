package dev.rayic.ledger;

import static dev.rayic.ledger.PlainFund.FRIDAY;
import static dev.rayic.ledger.PlainFund.THURSDAY;
import static dev.rayic.ledger.PlainFund.after;
import static dev.rayic.ledger.PlainFund.opening;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Code;
import dev.rayic.testing.CarriedFund;
import dev.rayic.testing.TestDataFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The events pay and collect. */
class SettlementsTest {
  private static TestDataFolder owing() {
    return opening("fees: {expenses: {audit: {per-year: 36500}}}")
        .book(
            "balances",
            "fund,type,currency,amount,account,value_date",
            "F,cash,TRY,900000,,",
            "F,payable,TRY,300,custody," + FRIDAY,
            "F,payable,TRY,200,custody," + THURSDAY,
            "F,payable,TRY,100,custody,",
            "F,payable,TRY,70,,",
            "F,receivable,TRY,50,interest,",
            "F,receivable,USD,5,interest,");
  }

  @Test
  void aPartPaysWhatFallsDueFirst() {
    CarriedFund fund = after(owing(), "pay account=custody amount=250");
    assertThat(fund.cash()).isEqualByComparingTo("899750");
    assertThat(fund.next(day -> {}).cash()).isEqualByComparingTo("899700");
    assertThat(fund.owes("custody")).isEqualByComparingTo("300");
  }

  @ParameterizedTest
  @CsvSource({
    "pay account=custody amount=600, 899400, 0",
    "pay, 899930, 0",
    "collect account=interest, 900050, 5",
    "collect account=interest amount=2 currency=USD, 900000, 2"
  })
  void eachItemIsSettledInItsOwnCurrency(String row, String lira, String dollars) {
    CarriedFund fund = after(owing(), row);
    assertThat(fund.cash()).isEqualByComparingTo(lira);
    assertThat(fund.figure(Account.cash("USD"))).isEqualByComparingTo(dollars);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      collect account=interest amount=2     | BAD_ROW       | open in TRY, USD
      pay account=interest                  | BAD_ROW       | are: "", audit, custody.
      collect account=management-fee        | BAD_ROW       | are: interest.
      pay account=management-fee amount=1   | BAD_ROW       | Nothing is open
      pay account=management-fee            | SUSPECT_BOOKS | Nothing is open
      pay account=board-fee                 | SUSPECT_BOOKS | not due until it ends
      pay account=audit currency=USD        | SUSPECT_BOOKS | Nothing is open
      expense account=Audit amount=100      | SUSPECT_BOOKS | a second time
      """)
  void onlyAFeeMayRightlyHaveNothingOpen(String row, Code code, String words) {
    assertThat(after(owing(), row).said(code)).singleElement().asString().contains("row 2", words);
  }

  @Test
  void incomeAndAnExpenseOfAnotherAccountAreNoSecondCharge() {
    TestDataFolder tuesday =
        opening("")
            .book(
                "balances",
                "fund,type,amount,account,value_date",
                "F,cash,900000,,",
                "F,payable,100,audit,",
                "F,payable,100,custody," + FRIDAY,
                "F,receivable,200,interest,");
    // 20,000 is just 2% of the fund.
    assertThat(
            after(
                    tuesday,
                    "income account=audit amount=20000",
                    "expense account=custody amount=1",
                    "expense account=interest amount=1")
                .said(Code.SUSPECT_BOOKS))
        .isEmpty();
  }
}
