# GEAREX: the order code.
format: 1
kind: rules
family: GEAREX

order_code:
  source: KTR GEAREX catalogue, ordering example
  parts:
    - form: "GEAREX {design} {size}"
    - form: " d1 Ø{bore1_mm}"
    - form: " d2 Ø{bore2_mm}"
  optional_words: [d1, d2]
  ignored_words: [KTR, Bauart, Größe, Typ, Tipo, type, size, Bohrung, bore, H7, mm, x]
