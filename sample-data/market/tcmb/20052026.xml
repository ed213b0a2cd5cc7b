<?xml version="1.0" encoding="UTF-8"?>
<Tarih_Date Tarih="20.05.2026" Date="05/20/2026">
  <Currency Kod="USD" CurrencyCode="USD"><Unit>1</Unit><ForexBuying>45.3459</ForexBuying><ForexSelling>45.4275</ForexSelling></Currency>
  <Currency Kod="EUR" CurrencyCode="EUR"><Unit>1</Unit><ForexBuying>53.1801</ForexBuying><ForexSelling>53.2758</ForexSelling></Currency>
  <Currency Kod="GBP" CurrencyCode="GBP"><Unit>1</Unit><ForexBuying>61.0535</ForexBuying><ForexSelling>61.1634</ForexSelling></Currency>
  <Currency Kod="JPY" CurrencyCode="JPY"><Unit>100</Unit><ForexBuying>28.2509</ForexBuying><ForexSelling>28.3017</ForexSelling></Currency>
</Tarih_Date>
