package dev.rayic.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

/** An error page keeps the day, and the way back to what was typed. */
class DeskErrorsTest extends TwoFundDesk {
  @Test
  void everyErrorPageKeepsTheDayAndLeadsBack() throws Exception {
    preparer.sending("Referer", desk.address() + "/files" + ON);
    for (HttpResponse<String> answer :
        List.of(
            preparer.get("/?date=yesterday"),
            preparer.get("/no-such-page"),
            preparer.post("/approve", "date", DAY),
            preparer.post("/fund/price", "date", DAY),
            preparer.postWithToken("%", "/run"),
            preparer.upload("/history/reconcile", "wrong", "a.csv", "a"))) {
      Document page = Jsoup.parse(answer.body());

      assertThat(answer.statusCode()).as(answer.toString()).isBetween(400, 499);
      assertThat(page.select("header [name=date]").val()).as(answer.toString()).isEqualTo(DAY);
      assertThat(page.select("#back").attr("href")).isEqualTo("/files" + ON);
    }

    preparer.sending("Referer", "http://localhost//elsewhere.example/");
    assertThat(preparer.get("/fund" + ON + "&fund=NONE").body())
        .contains("href=\"/?date=" + DAY)
        .doesNotContain("elsewhere");
  }

  @Test
  void whatWasTypedComesBackOnceAsTextAndToNobodyElse() throws Exception {
    String typed = "\"><b>board</b>";
    assertThat(
            preparer
                .post(
                    "/run", "date", "some day", "once", "a", "reason", typed, "password", "secret")
                .statusCode())
        .isEqualTo(400);

    assertThat(approver.page("/run" + ON)).doesNotContain("id=\"typed\"");
    String page = preparer.page("/run" + ON);
    assertThat(Jsoup.parse(page).select("#typed[action=/run] [name=reason]").val())
        .isEqualTo(typed);
    assertThat(page).doesNotContain("secret", typed);
    assertThat(preparer.page("/run" + ON)).doesNotContain("id=\"typed\"");
  }
}
