<?xml version="1.0" encoding="UTF-8"?>
<Tarih_Date Tarih="21.05.2026" Date="05/21/2026">
  <Currency Kod="USD" CurrencyCode="USD"><Unit>1</Unit><ForexBuying>45.3648</ForexBuying><ForexSelling>45.4465</ForexSelling></Currency>
  <Currency Kod="EUR" CurrencyCode="EUR"><Unit>1</Unit><ForexBuying>53.2939</ForexBuying><ForexSelling>53.3898</ForexSelling></Currency>
  <Currency Kod="GBP" CurrencyCode="GBP"><Unit>1</Unit><ForexBuying>61.1132</ForexBuying><ForexSelling>61.2232</ForexSelling></Currency>
  <Currency Kod="JPY" CurrencyCode="JPY"><Unit>100</Unit><ForexBuying>28.4548</ForexBuying><ForexSelling>28.5060</ForexSelling></Currency>
</Tarih_Date>
