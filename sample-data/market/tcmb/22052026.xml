<?xml version="1.0" encoding="UTF-8"?>
<Tarih_Date Tarih="22.05.2026" Date="05/22/2026">
  <Currency Kod="USD" CurrencyCode="USD"><Unit>1</Unit><ForexBuying>45.4296</ForexBuying><ForexSelling>45.5114</ForexSelling></Currency>
  <Currency Kod="EUR" CurrencyCode="EUR"><Unit>1</Unit><ForexBuying>53.1762</ForexBuying><ForexSelling>53.2719</ForexSelling></Currency>
  <Currency Kod="GBP" CurrencyCode="GBP"><Unit>1</Unit><ForexBuying>60.9537</ForexBuying><ForexSelling>61.0634</ForexSelling></Currency>
  <Currency Kod="JPY" CurrencyCode="JPY"><Unit>100</Unit><ForexBuying>28.5661</ForexBuying><ForexSelling>28.6175</ForexSelling></Currency>
</Tarih_Date>
