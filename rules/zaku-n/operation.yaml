# ZAKU-N: hazardous areas, lubrication, balance and assembly.
format: 1
kind: rules
family: ZAKU-N

formulas:
  - {name: allowed_surface_c, value: surface_temperature_of(atex_temperature_class)}

rules:
  - id: zaku-n.atex-ambient
    title: Ambient temperature of the ATEX version
    when: hazardous_area
    require: ambient_max_c <= 60
    otherwise: fail
    message: The ambient temperature of {actual} °C is above the {limit} °C of the ATEX version.
    source: KWD ZAKU-N catalogue KWN 21017, version for hazardous areas
    examples:
      - {size: 4000, atex_zone: 1, ambient_max_c: 60, expect: pass}
      - {size: 4000, atex_zone: 1, ambient_max_c: 60.5, expect: fail}
      - {size: 4000, ambient_max_c: 70, expect: silent}

  - id: zaku-n.temperature-class
    title: ATEX temperature class
    when: given(atex_temperature_class)
    require: allowed_surface_c >= 135
    otherwise: fail
    message: >-
      Class {atex_temperature_class} allows a surface of {actual} °C,
      but the ATEX version is class T4 ({limit} °C).
    source: KWD ZAKU-N catalogue KWN 21017, version for hazardous areas
    examples:
      - {size: 4000, atex_zone: 1, atex_temperature_class: T4, expect: pass}
      - {size: 4000, atex_zone: 1, atex_temperature_class: T5, expect: fail}
      - {size: 4000, atex_zone: 1, expect: silent}

  - id: zaku-n.atex-brake-disc
    title: Brake disc in a hazardous area
    designs: [S]
    when: hazardous_area
    then: review
    message: The catalogue does not say that its ATEX version covers a brake disc.
    ask: Is {coupling} approved for a hazardous area with its brake disc?
    source: Our reading of KWD ZAKU-N catalogue KWN 21017, version for hazardous areas
    examples:
      - {size: 4000, brake_disc_mm: 630, atex_zone: 2, expect: review}
      - {size: 4000, brake_disc_mm: 630, expect: silent}

  - id: zaku-n.atex-version
    title: ATEX version
    when: hazardous_area
    then: note
    message: The ATEX version is a special design, marked II 2 GD 120 °C (T4).
    remark: ATEX version II 2 GD 120 °C (T4), for -20 to +60 °C.
    source: KWD ZAKU-N catalogue KWN 21017, version for hazardous areas
    examples:
      - {size: 4000, atex_category: 2GD, expect: note}
      - {size: 4000, expect: silent}

  - id: zaku-n.fluid-grease
    title: Grease for high speed
    when: max_speed_rpm >= 0.6 * base_speed_rpm
    then: note
    message: From 60 % of {base_speed_rpm} rpm the catalogue advises grease of NLGI class 00.
    source: KWD ZAKU-N catalogue KWN 21017, lubrication
    examples:
      # 0.6 · 3700 rpm = 2220 rpm
      - {size: 4000, speed_rpm: 2220, expect: note}
      - {size: 4000, speed_rpm: 2219, expect: silent}

  - id: zaku-n.grease-quantity
    title: Grease quantity
    designs: [A, B, C, U]
    then: note
    message: Fill with {grease_kg} kg of grease.
    source: "{tables}"
    examples:
      - {size: 4000, expect: note, values: {grease_kg: 0.6}}
      - {design: U, size: 4000, expect: note, values: {grease_kg: 0.3}}
      - {design: H, size: 4000, expect: silent}

  - id: zaku-n.grease-unknown
    title: Grease quantity
    designs: [S, H]
    then: note
    message: The catalogue gives no grease quantity for form {design}.
    source: KWD ZAKU-N catalogue KWN 21017, tables 4 and 5
    examples:
      - {size: 1250, expect: note}
      - {design: A, size: 1250, expect: silent}

  - id: zaku-n.operation
    title: Lubrication, balance and screws
    then: note
    message: >-
      EP grease (NLGI 0 or 1) is not supplied, and needs some misalignment to spread. The parts are
      balanced to Q16 at 1500 rpm. The catalogue gives no tightening torque for the screws.
    source: KWD ZAKU-N catalogue KWN 21017, lubrication and balance
    examples:
      - {size: 4000, expect: note}

  - id: zaku-n.assembly-space
    title: Assembly space
    designs: [A, B, C]
    then: note
    message: Aligning the hubs and changing the seals needs the spaces f1 = {assembly_f1_mm} mm and f2 = {assembly_f2_mm} mm.
    source: KWD ZAKU-N catalogue KWN 21017, table 3
    examples:
      - {size: 4000, expect: note, values: {assembly_f1_mm: 40, assembly_f2_mm: 185}}
      - {design: U, size: 4000, expect: silent}
