package dev.rayic.store.document;

import dev.rayic.instrument.Identity;
import dev.rayic.instrument.Kind;
import dev.rayic.valuation.Conversion;
import dev.rayic.valuation.Exposure;
import dev.rayic.valuation.Price;
import dev.rayic.valuation.PriceCandidate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The prices and rates of one run, each stored once with its trail. The funds' lines refer to them
 * by number.
 */
public final class PriceBook {

  private final List<Price> prices = new ArrayList<>();
  private final List<Conversion> conversions = new ArrayList<>();
  private final IdentityHashMap<Price, Integer> priceNumbers = new IdentityHashMap<>();
  private final IdentityHashMap<Conversion, Integer> conversionNumbers = new IdentityHashMap<>();

  /**
   * Gives prices and rates their numbers in the book. Each thread needs its own, which seldom has
   * to wait for the others.
   */
  public final class Numbering {
    private final IdentityHashMap<Object, Integer> known = new IdentityHashMap<>(8192);
    private @Nullable Conversion lastConversion;
    private int lastNumber;

    int of(Price price) {
      Integer number = known.get(price);
      if (number == null) {
        number = number(price, prices, priceNumbers);
        known.put(price, number);
      }
      return number;
    }

    @SuppressWarnings("ReferenceEquality") // Most lines in a row share one conversion.
    int of(Conversion conversion) {
      if (conversion != lastConversion) {
        lastConversion = conversion;
        lastNumber = number(conversion, conversions, conversionNumbers);
      }
      return lastNumber;
    }
  }

  public Numbering numbering() {
    return new Numbering();
  }

  private synchronized <T> int number(T item, List<T> items, IdentityHashMap<T, Integer> numbers) {
    Integer known = numbers.get(item);
    if (known != null) {
      return known;
    }
    numbers.put(item, items.size());
    items.add(item);
    return items.size() - 1;
  }

  public boolean has(Predicate<Price> wanted) {
    return prices.stream().anyMatch(wanted);
  }

  Price price(int number) {
    return prices.get(number);
  }

  Conversion conversion(int number) {
    return conversions.get(number);
  }

  public synchronized byte[] encode() {
    DocumentWriter out = DocumentWriter.versioned(4096);
    TextCodec texts = new TextCodec();
    out.list(
        conversions,
        rate ->
            texts.putOrigin(
                out.string(rate.currency())
                    .decimal(rate.rate())
                    .flag(rate.selling())
                    .date(rate.date()),
                rate.origin()));
    return out.list(prices, price -> write(out, texts, price)).sealed();
  }

  public static PriceBook decode(byte[] bytes) {
    DocumentReader in = DocumentReader.versioned(bytes);
    TextCodec texts = new TextCodec();
    PriceBook book = new PriceBook();
    // Nearly all prices have one of two, which then stay in the processor's cache.
    Map<Price.Scale, Price.Scale> scales = new HashMap<>();
    book.conversions.addAll(
        in.list(
            () ->
                new Conversion(
                    in.string(), in.decimal(), in.flag(), in.date(), texts.getOrigin(in))));
    book.prices.addAll(in.list(() -> read(in, texts, scales)));
    return book;
  }

  private static void write(DocumentWriter out, TextCodec texts, Price price) {
    Identity identity = price.identity();
    texts.put(out.string(identity.id()), identity.kind().name());
    texts.putOrigin(
        out.string(identity.name())
            .string(identity.currency())
            .string(identity.issuer())
            .string(identity.ticker())
            .string(identity.isin()),
        identity.origin());
    texts.put(
        out.date(price.maturity())
            .decimal(price.amount())
            .decimal(price.scale().multiplier())
            .decimal(price.scale().offset()),
        price.rule());
    texts.putOrigin(out, price.source());
    texts.putSteps(
        out.date(price.sourceDate()).real(price.yield()).real(price.accrued()).real(price.due()),
        price.steps());
    out.list(
        price.candidates(),
        each -> {
          texts.putOrigin(out.string(each.giver().name()).decimal(each.price()), each.origin());
          out.flag(each.used()).real(each.standardError());
        });
  }

  private static Price read(
      DocumentReader in, TextCodec texts, Map<Price.Scale, Price.Scale> scales) {
    Identity identity =
        new Identity(
            in.string(),
            Kind.valueOf(texts.get(in)),
            in.string(),
            in.string(),
            in.string(),
            in.string(),
            in.version() < 3 ? "" : in.string(),
            texts.getOrigin(in));
    return new Price(
        identity,
        in.optionalDate(),
        in.decimal(),
        scales.computeIfAbsent(new Price.Scale(in.decimal(), in.decimal()), scale -> scale),
        texts.get(in),
        texts.getOrigin(in),
        in.date(),
        in.optionalReal(),
        in.optionalReal(),
        in.real(),
        texts.getSteps(in),
        in.list(
            () ->
                new PriceCandidate(
                    PriceCandidate.Giver.valueOf(in.string()),
                    in.decimal(),
                    texts.getOrigin(in),
                    in.flag(),
                    in.optionalReal())),
        Exposure.UNKNOWN);
  }
}
