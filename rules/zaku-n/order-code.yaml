# ZAKU-N: the order code.
format: 1
kind: rules
family: ZAKU-N

order_code:
  source: KWD ZAKU-N catalogue KWN 21017, ordering examples and table 7
  parts:
    - form: "ZAKU-N {design} {size}"
    - {form: " – {brake_disc_mm}", designs: [S]}
    - {form: " (x{brake_disc_width_mm})", designs: [S], only_if_stated: true}
    - {form: " – {dbse_mm}", designs: [H]}
    - form: " – {bore1_mm} {hub1_fixing}"
    - {form: " (x{hub1_length_mm})", only_if_stated: true}
    - form: " x {bore2_mm} {hub2_fixing}"
    - {form: " (x{hub2_length_mm})", only_if_stated: true}
    - form: " – KWN 21017"
  fixings:
    keyway: H7 P1
    keyways_120: H7 P2
    keyways_180: H7 P3
    plain: H7
    pilot: v
  optional_words: [H7, x]
  ignored_words: [KWD, Bauform, Nenngröße, Größe, form, size, Bohrung, bore, mm]
