# Bores, fixings and hub lengths. N stands for 1 and 2: hub N sits on shaft N.
format: 1
kind: rules

formulas:
  # True when shaft 1 sits in the hub that the order code names second.
  - {name: turned, value: "default(code_turned, false)"}
  - {name: boreN_mm, value: shaftN_mm}
  - {name: max_boreN_mm, value: max_bore_mm}
  - {name: min_boreN_mm, value: min_bore_mm}
  - {name: shaftN_is_pilot_bore, value: false}
  - {name: hubN_diameter_mm, value: hub_diameter_mm}
  - {name: fitted_hubN_length_mm, value: "default(hubN_length_mm, hub_length_mm)"}

rules:
  - id: shared.max-bore
    title: Largest bore, shaft {N}
    sizing: true
    require: shaftN_mm <= max_boreN_mm
    otherwise: fail
    message: Shaft {N} is {actual} mm, but size {size} bores to {limit} mm.
    source: "{tables}"
    examples:
      # GEAREX's worked example picks size 15 for these shafts, but that bores to 64 mm.
      - {order_code: GEAREX FA 15, shaft1_mm: 70, shaft2_mm: 65, expect: fail}
      - {order_code: GEAREX FA 20, shaft1_mm: 70, shaft2_mm: 65, expect: pass}
      - {order_code: GEAREX FA 15, shaft1_mm: 64, shaft2_mm: 64, expect: pass}
      - {order_code: GEAREX FA 15, shaft1_mm: 64, shaft2_mm: 64.5, expect: fail}
      # A clamp hub bores to E4 = 45 mm, a keyed one to E = 52 mm.
      - {order_code: GTR/D 4, shaft1_mm: 46, hub1_fixing: clamp, expect: fail}
      - {order_code: GTR/D 4, shaft1_mm: 52, expect: pass}

  - id: shared.min-bore
    title: Smallest bore, shaft {N}
    when: given(min_boreN_mm) and not shaftN_is_pilot_bore
    require: shaftN_mm >= min_boreN_mm
    otherwise: fail
    message: Shaft {N} is {actual} mm, but the smallest bore of size {size} is {limit} mm.
    source: "{tables}"
    examples:
      - {order_code: ZAKU-N A 4000, shaft1_mm: 70, shaft2_mm: 70, expect: pass}
      - {order_code: ZAKU-N A 4000, shaft1_mm: 70, shaft2_mm: 69.5, expect: fail}
      # The pilot bore of 65 mm is exempt, but a shaft to which it will be bored is not.
      - {order_code: ZAKU-N A 4000 – 65 v x 65 v, expect: silent}
      - {order_code: ZAKU-N A 4000, shaft1_mm: 65.5, hub1_fixing: pilot, expect: fail}
      # The clamp table's row for size 4 starts at 20 mm.
      - {order_code: GTR/D 4, shaft1_mm: 19, hub1_fixing: clamp, expect: fail}

  - id: shared.quarter-bore
    title: Small bore, shaft {N}
    when: not given(min_boreN_mm)
    require: shaftN_mm >= max_boreN_mm / 4
    otherwise: review
    message: >-
      Shaft {N} is {actual} mm, under a quarter of the largest bore ({max_boreN_mm} mm),
      and no smallest bore is published.
    ask: Can {coupling} be bored to {actual} mm?
    source: Our margin of a quarter of the largest bore; {tables}
    examples:
      # A quarter of 52 mm is 13 mm.
      - {order_code: GTR/D 4, shaft1_mm: 13, shaft2_mm: 13, expect: pass}
      - {order_code: GTR/D 4, shaft1_mm: 13, shaft2_mm: 12.9, expect: review}
      - {order_code: ZAKU-N A 4000, shaft1_mm: 30, shaft2_mm: 30, expect: silent}

  - id: shared.clamp-hub
    title: Clamp hub, shaft {N}
    when: hubN_fixing == 'clamp'
    require: "'clamp' in tabled_fixings"
    otherwise: fail
    message: Hub {N} is to clamp, but the catalogue tables no clamp hub for {family}.
    source: "{catalogue}"
    examples:
      - {order_code: GTR/D 4, hub1_fixing: clamp, expect: pass}
      - {order_code: PEX B 110, hub2_fixing: clamp, expect: fail}
      - {order_code: PEX B 110, expect: silent}

  - id: shared.fixing
    title: Fixing, shaft {N}
    when: hubN_fixing != 'clamp'
    require: hubN_fixing in tabled_fixings
    otherwise: review
    message: Hub {N} is to have {hubN_fixing}, for which the catalogue gives no figures.
    ask: Can hub {N} of {coupling} be supplied with {hubN_fixing}, and what torque does it then carry?
    source: "{catalogue}"
    examples:
      - {order_code: ZAKU-N A 4000, hub1_fixing: keyways_120, expect: pass}
      - {order_code: ZAKU-N A 4000, hub1_fixing: plain, expect: review}
      - {order_code: PEX B 110, hub2_fixing: keyways_120, expect: review}
      - {order_code: PEX B 110, hub1_fixing: clamp, hub2_fixing: clamp, expect: silent}

  - id: shared.fixing-remark
    title: Fixing outside the code, shaft {N}
    when: hubN_fixing not in coded_fixings
    then: note
    message: The order code cannot express {hubN_fixing} for hub {N}.
    remark: Hub for shaft {N} with {hubN_fixing}.
    source: "{catalogue}"
    examples:
      - {order_code: PEX B 110, hub1_fixing: keyways_180, expect: note}
      - {order_code: ZAKU-N A 4000, hub1_fixing: keyways_180, expect: silent}

  - id: shared.hub-length
    title: Hub length, shaft {N}
    when: given(hubN_length_mm)
    require: hubN_length_mm == hub_length_mm
    otherwise: review
    message: Hub {N} is to be {actual} mm long, but the standard length is {limit} mm.
    ask: Can hub {N} of {coupling} be made {actual} mm long?
    remark: Hub for shaft {N} {actual} mm long instead of {limit} mm.
    source: "{tables}"
    examples:
      - {order_code: PEX B 110, hub1_length_mm: 40, expect: pass}
      - {order_code: PEX B 110, hub1_length_mm: 39, expect: review}
      - {order_code: PEX B 110, hub2_length_mm: 41, expect: review}
      - {order_code: PEX B 110, expect: silent}

  - id: shared.inch-bores
    title: Inch bores
    when: inch_bores
    require: inch_bores_offered
    otherwise: review
    message: The shafts are inch sizes, and the catalogue offers metric bores only.
    ask: Can {coupling} be supplied with inch bores of {shaft1_mm} mm and {shaft2_mm} mm?
    source: "{catalogue}"
    examples:
      - {order_code: GEAREX FA 15, inch_bores: true, expect: pass}
      - {order_code: PEX B 110, inch_bores: true, expect: review}
      - {order_code: PEX B 110, expect: silent}

  - id: shared.inch-remark
    title: Inch bores in the order
    when: inch_bores
    then: note
    message: The code gives the inch bores in millimetres, unrounded.
    remark: Inch bores; do not round to metric sizes. State the keyway sizes.
    source: "{catalogue}"
    examples:
      - {order_code: GEAREX FA 15, inch_bores: true, expect: note}
      - {order_code: GEAREX FA 15, expect: silent}

  - id: shared.turned-round
    title: Turned round
    when: turned
    then: note
    message: "The coupling is turned round: shaft 1 sits in the hub that the code names second."
    remark: "Hubs swapped (turned round): the first bore is for the driven shaft, the second for the driving shaft."
    source: "{catalogue}"
    examples:
      # PEX A 110 bores d1 from 17 to 48 mm, and d2 from 12 to 38 mm.
      - {order_code: PEX A 110, shaft1_mm: 17, shaft2_mm: 38, expect: silent}
      - {order_code: PEX A 110, shaft1_mm: 16.9, shaft2_mm: 17, expect: note}
      - {order_code: PEX A 110, shaft1_mm: 38, shaft2_mm: 38.1, expect: note}
      - {order_code: PEX A 110, shaft1_mm: 12, shaft2_mm: 48, expect: note}
      - {order_code: PEX A 110, shaft1_mm: 15, expect: note}
      - {order_code: PEX A 110, shaft2_mm: 38.1, expect: note}
      # It is not turned if that does not help.
      - {order_code: PEX A 110, shaft1_mm: 16.9, shaft2_mm: 16.9, expect: silent}
      - {order_code: PEX A 110, shaft1_mm: 11.9, shaft2_mm: 48, expect: silent}
      - {order_code: PEX A 110, shaft1_mm: 38.1, shaft2_mm: 48, expect: silent}
      - {order_code: PEX A 110, shaft1_mm: 38, shaft2_mm: 48.1, expect: silent}
      # PEX B 80 bores d1 from 12 to 30 mm, and d2 from 12 to 38 mm.
      - {order_code: PEX B 80, shaft1_mm: 30, shaft2_mm: 12, expect: silent}
      - {order_code: PEX B 80, shaft1_mm: 30.1, shaft2_mm: 12, expect: note}
      - {order_code: PEX B 80, shaft1_mm: 30, expect: silent}
      - {order_code: PEX B 80, shaft1_mm: 30.1, expect: note}
