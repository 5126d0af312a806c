# GEAREX: bores, gaps, misalignment, hazardous areas and assembly.
format: 1
kind: rules
family: GEAREX

formulas:
  - {name: min_bore_mm, value: pilot_bore_mm}
  - name: misalignment_percent
    value: 100 * (radial_mm / radial_limit_mm + angular_deg / angular_limit_deg)

rules:
  - id: gearex.pilot-bore
    extends: shared.min-bore
    otherwise: review
    message: Shaft {N} is {actual} mm, below the pilot bore of {limit} mm.
    ask: Can {coupling} be supplied with a bore of {actual} mm, below its pilot bore?
    examples:
      - {size: 15, shaft1_mm: 26, shaft2_mm: 26, expect: pass}
      - {size: 15, shaft1_mm: 26, shaft2_mm: 25.9, expect: review}

  - id: gearex.gap
    extends: shared.gap
    message: >-
      The shaft ends are {dbse_mm} mm apart, but the hub gap is {hub_gap_mm} mm.
      For gaps wider than FB's, KTR offers design FH with a spacer on request, without a table.
    examples:
      # E_FA is 3 mm, and a tenth of the hub is 5 mm.
      - {size: 15, dbse_mm: 8, expect: pass}
      - {size: 15, dbse_mm: 8.02, expect: fail}
      - {design: FB, size: 15, dbse_mm: 15, expect: pass, values: {length_mm: 115}}
      - {design: FAB, size: 35, dbse_mm: 23, expect: pass, values: {length_mm: 233}}
      - {size: 15, expect: silent}

  - id: gearex.brake-disc
    extends: shared.brake-disc
    message: >-
      A brake disc of {brake_disc_mm} mm is demanded, but GEAREX {design} carries none.
      KTR offers a design with a brake disc on request, without a table.
    examples:
      - {size: 15, brake_disc_mm: 315, expect: fail}
      - {size: 15, expect: silent}

  - id: gearex.combined-misalignment
    title: Radial and angular misalignment together
    when: count_nonzero(radial_mm, angular_deg) == 2
    require: misalignment_percent <= 100
    otherwise: fail
    message: Radial and angular misalignment add up to {actual} % of their limits, more than {limit} %.
    source: KTR GEAREX catalogue, displacements, note 1 and its examples
    examples:
      # The catalogue's examples, 30 % + 70 % and 60 % + 40 %, of 0.5 mm and 0.5°.
      - {size: 15, radial_mm: 0.15, angular_deg: 0.35, expect: pass}
      - {size: 15, radial_mm: 0.3, angular_deg: 0.2, expect: pass}
      - {size: 15, radial_mm: 0.3, angular_deg: 0.201, expect: fail}
      - {size: 15, radial_mm: 0.5, axial_mm: 1, expect: silent}

  - id: gearex.temperature-class
    title: ATEX temperature class
    when: given(atex_temperature_class)
    then: review
    message: Temperature class {atex_temperature_class} is demanded, and the catalogue states none.
    ask: Does {coupling} meet temperature class {atex_temperature_class} at {ambient_max_c} °C ambient?
    source: KTR GEAREX catalogue, explosion protection
    examples:
      - {size: 15, atex_zone: 1, atex_temperature_class: T3, expect: review}
      - {size: 15, atex_zone: 1, expect: silent}

  - id: gearex.atex-version
    title: ATEX version
    when: hazardous_area
    then: note
    message: GEAREX is approved as category 2G/2D, for zones 1, 2, 21 and 22; its operating instructions apply.
    remark: ATEX version, category 2G/2D (Directive 2014/34/EU).
    source: KTR GEAREX catalogue, explosion protection; the directive from KTR-N 40310
    examples:
      - {size: 15, atex_zone: 21, expect: note}
      - {size: 15, expect: silent}

  - id: gearex.assembly
    title: Screws and grease
    then: note
    message: >-
      Tighten the {screw_count} fitted screws {screw_thread} (10.9) to {screw_torque_nm} Nm.
      Fill each half with {grease_per_half_dm3} dm³ of grease, and seal the keyways.
    source: KTR GEAREX catalogue, technical data and dimensions
    examples:
      - {size: 15, expect: note, values: {screw_count: 8, screw_torque_nm: 36, grease_per_half_dm3: 0.04}}
