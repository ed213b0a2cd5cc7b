<?xml version="1.0" encoding="UTF-8"?>
<Tarih_Date Tarih="25.05.2026" Date="05/25/2026">
  <Currency Kod="USD" CurrencyCode="USD"><Unit>1</Unit><ForexBuying>45.5544</ForexBuying><ForexSelling>45.6364</ForexSelling></Currency>
  <Currency Kod="EUR" CurrencyCode="EUR"><Unit>1</Unit><ForexBuying>53.2016</ForexBuying><ForexSelling>53.2974</ForexSelling></Currency>
  <Currency Kod="GBP" CurrencyCode="GBP"><Unit>1</Unit><ForexBuying>61.4393</ForexBuying><ForexSelling>61.5498</ForexSelling></Currency>
  <Currency Kod="JPY" CurrencyCode="JPY"><Unit>100</Unit><ForexBuying>28.7817</ForexBuying><ForexSelling>28.8335</ForexSelling></Currency>
</Tarih_Date>
