# An order code against the drive it is meant for. code_* is what the code says.
format: 1
kind: rules

rules:
  - id: shared.code-bore
    title: Ordered bore, shaft {N}
    when: given(code_boreN_mm) and hubN_fixing != 'pilot'
    require: code_boreN_mm == shaftN_mm
    otherwise: fail
    message: The code orders a bore of {actual} mm, but shaft {N} is {limit} mm.
    source: The order code against the inquiry
    examples:
      - {order_code: PEX B 110 d1 Ø42 d2 Ø38, shaft1_mm: 42, shaft2_mm: 38, expect: pass}
      - {order_code: PEX B 110 d1 Ø42 d2 Ø38, shaft1_mm: 42, shaft2_mm: 38.1, expect: fail}
      - {order_code: ZAKU-N A 4000 – 65 v x 65 v, shaft1_mm: 100, shaft2_mm: 100, expect: silent}

  - id: shared.code-fixing
    title: Ordered fixing, shaft {N}
    when: given(code_hubN_fixing)
    require: code_hubN_fixing == hubN_fixing
    otherwise: fail
    message: The code orders hub {N} with {code_hubN_fixing}, but the inquiry asks for {hubN_fixing}.
    source: The order code against the inquiry
    examples:
      - {order_code: GTR/D GR.4 Ø40 H7 B Ø40 H7 B, hub1_fixing: clamp, expect: pass}
      - {order_code: GTR/D GR.4 Ø40 H7 A1 Ø40 H7 A1, hub1_fixing: clamp, expect: fail}
      - {order_code: GTR/D 4, hub1_fixing: clamp, expect: silent}

  - id: shared.code-hub-length
    title: Ordered hub length, shaft {N}
    when: given(code_hubN_length_mm)
    require: code_hubN_length_mm == hubN_length_mm
    otherwise: fail
    message: The code orders hub {N} {actual} mm long, but the inquiry asks for {limit} mm.
    source: The order code against the inquiry
    examples:
      - {order_code: ZAKU-N A 4000 – 100 H7 P1 (x140) x 90 H7 P1 (x140), hub1_length_mm: 140, expect: pass}
      - {order_code: ZAKU-N A 4000 – 100 H7 P1 (x140) x 90 H7 P1 (x140), hub1_length_mm: 139, expect: fail}
      - {order_code: ZAKU-N A 4000 – 100 H7 P1 x 90 H7 P1, hub1_length_mm: 139, expect: silent}

  - id: shared.code-dbse
    title: Ordered distance between shaft ends
    when: given(code_dbse_mm)
    require: code_dbse_mm == dbse_mm
    otherwise: fail
    message: The code orders a spacer for {actual} mm, but the shaft ends are {limit} mm apart.
    source: The order code against the inquiry
    examples:
      - {order_code: GTR/DBSE GR.4 DBSE=1000mm, dbse_mm: 1000, expect: pass}
      - {order_code: GTR/DBSE GR.4 DBSE=1000mm, dbse_mm: 1001, expect: fail}
      - {order_code: GTR/DBSE GR.4, dbse_mm: 1000, expect: silent}

  - id: shared.code-brake-disc
    title: Ordered brake disc
    when: given(code_brake_disc_mm)
    require: code_brake_disc_mm == brake_disc_mm
    otherwise: fail
    message: The code orders a brake disc of {actual} mm, but the inquiry asks for {limit} mm.
    source: The order code against the inquiry
    examples:
      - {order_code: ZAKU-N S 4000 – 630 – 150 H7 P1 x 65 v, brake_disc_mm: 630, expect: pass}
      - {order_code: ZAKU-N S 4000 – 630 – 150 H7 P1 x 65 v, brake_disc_mm: 710, expect: fail}
      - {order_code: ZAKU-N S 4000, brake_disc_mm: 710, expect: silent}

  - id: shared.code-brake-disc-width
    title: Ordered brake disc width
    when: given(code_brake_disc_width_mm)
    require: code_brake_disc_width_mm == brake_disc_width_mm
    otherwise: fail
    message: The code orders a brake disc {actual} mm wide, but the inquiry asks for {limit} mm.
    source: The order code against the inquiry
    examples:
      - {order_code: ZAKU-N S 4000 – 630 (x30) – 150 H7 P1 x 65 v, brake_disc_width_mm: 30, expect: pass}
      - {order_code: ZAKU-N S 4000 – 630 (x30) – 150 H7 P1 x 65 v, brake_disc_width_mm: 40, expect: fail}
      - {order_code: ZAKU-N S 4000 – 630 – 150 H7 P1 x 65 v, brake_disc_width_mm: 40, expect: silent}
