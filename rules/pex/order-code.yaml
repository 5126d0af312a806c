# PEX: the order code. d1 is the catalogue's part 1, whichever shaft it sits on.
format: 1
kind: rules
family: PEX

order_code:
  source: Our form, since the Tecnamic PEX catalogue has no ordering example
  parts:
    - form: "PEX {design} {size}"
    - form: " d1 Ø{bore1_mm}"
    - form: " d2 Ø{bore2_mm}"
  optional_words: [d1, d2]
  ignored_words: [Tecnamic, Bauart, Größe, Typ, type, size, Bohrung, bore, H7, mm, x]
