package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts;
import dev.rayic.app.inputs.EnterBoardPrice;
import dev.rayic.core.SetupException;
import java.math.BigDecimal;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** The form on a fund's page that enters a board's price, or takes one back. */
@RestController
record BoardPriceController(Desk desk) {
  @PostMapping("/fund/price")
  @Needs(Accounts.Role.PREPARER)
  ResponseEntity<String> boardPrice(
      Visit visit,
      @RequestParam String fund,
      @RequestParam String instrument,
      @RequestParam String price,
      @RequestParam String reason,
      @RequestParam(defaultValue = "") String decision) {
    return visit.after(
        visit.link("/run", "fund", fund),
        visit.link("/fund", "fund", fund),
        () -> {
          if (price.isBlank()) {
            desk.change(
                visit,
                text("web.board-price-taken-back", instrument),
                inputs -> new EnterBoardPrice(inputs, fund, instrument).takeBack());
          } else {
            BigDecimal figure = figure(visit, price);
            desk.change(
                visit,
                text("web.board-price-entered", instrument, figure),
                inputs ->
                    new EnterBoardPrice(inputs, fund, instrument).enter(figure, reason, decision));
          }
        });
  }

  private static BigDecimal figure(Visit visit, String price) {
    return visit
        .language()
        .parse(price.strip())
        .orElseThrow(
            () -> new SetupException(text("web.not-a-price", price, new BigDecimal("1234.56"))));
  }
}
