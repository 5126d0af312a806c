# GTR: the order code. A1 is the keyed hub, as in the ordering example.
format: 1
kind: rules
family: GTR

order_code:
  source: ComInTec GTR catalogue, ordering example
  parts:
    - form: "GTR/{design} GR.{size}"
    - form: " Ø{bore1_mm} H7 {hub1_fixing}"
    - form: " Ø{bore2_mm} H7 {hub2_fixing}"
    - {form: " DBSE={dbse_mm}mm", designs: [DBSE]}
    - {form: " Ltot={length_mm}mm", designs: [DBSE], read_only: true}
  implied:
    dbse_mm: length_mm - 2 * hub_length_mm
  fixings:
    keyway: A1
    clamp: B
  optional_words: [GR, H7]
  ignored_words: [ComInTec, Modell, Größe, model, size, Bohrung, bore, mm, x]
