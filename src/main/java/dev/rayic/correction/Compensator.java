package dev.rayic.correction;

import dev.rayic.core.Money;
import dev.rayic.core.Names;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Works out what is owed on the orders of one class and day, by the simple method: each order is
 * set against the right price by itself.
 *
 * @param dealtPrice the price of an order that does not carry its own
 * @param listed what earlier corrections have listed, without what is not to be paid
 */
record Compensator(
    BigDecimal dealtPrice,
    BigDecimal rightPrice,
    BigDecimal thresholdBp,
    List<Compensation> listed) {
  /** In the order of the investors. An order on which nothing is owed is left out. */
  List<Compensation> of(List<Order> orders) {
    Map<String, BigDecimal> before =
        listed.stream()
            .collect(
                Collectors.toMap(
                    each -> Names.key(each.investor()), Compensation::owed, BigDecimal::add));
    return orders.stream()
        .collect(
            Collectors.groupingBy(
                order -> Names.key(order.investor()), TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .flatMap(
            own ->
                before.containsKey(own.getKey())
                    ? Stream.of(rest(own.getValue(), before.get(own.getKey())))
                    : first(own.getValue()))
        .filter(each -> each.amount().signum() != 0)
        .toList();
  }

  private Stream<Compensation> first(List<Order> orders) {
    return orders.stream()
        .filter(order -> error(order).isMaterial(thresholdBp))
        .map(
            order ->
                new Compensation(
                    order.investor(),
                    order.units(),
                    error(order).wrong(),
                    loss(order),
                    Money.ZERO));
  }

  /**
   * Someone who has been listed is made whole, however small the error has become. Their orders
   * share one row, since a later file may split them otherwise.
   */
  private Compensation rest(List<Order> orders, BigDecimal listedBefore) {
    Order first = orders.get(0);
    return new Compensation(
        first.investor(),
        orders.stream().map(Order::units).reduce(BigDecimal.ZERO, BigDecimal::add),
        error(first).wrong(),
        Money.sum(orders, this::loss),
        listedBefore);
  }

  private BigDecimal loss(Order order) {
    return error(order).lossOn(order.units());
  }

  private PriceError error(Order order) {
    return new PriceError(Objects.requireNonNullElse(order.dealtPrice(), dealtPrice), rightPrice);
  }
}
