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

  - id: gearex.gap
    extends: shared.gap
    message: >-
      The shaft ends are {dbse_mm} mm apart, but the hub gap is {hub_gap_mm} mm.
      For long gaps KTR offers design FH with a spacer on request, without a table.

  - id: gearex.brake-disc
    extends: shared.brake-disc
    message: >-
      A brake disc of {brake_disc_mm} mm is demanded, but GEAREX {design} carries none.
      KTR offers a design with a brake disc on request, without a table.

  - id: gearex.combined-misalignment
    title: Radial and angular misalignment together
    when: count_nonzero(radial_mm, angular_deg) == 2
    require: misalignment_percent <= 100
    otherwise: fail
    message: Radial and angular misalignment add up to {actual} % of their limits, more than {limit} %.
    source: KTR GEAREX catalogue, displacements, note 1 and its examples

  - id: gearex.temperature-class
    title: ATEX temperature class
    when: given(atex_temperature_class)
    then: review
    message: Temperature class {atex_temperature_class} is demanded, and the catalogue states none.
    ask: Does {coupling} meet temperature class {atex_temperature_class} at {ambient_max_c} °C ambient?
    source: KTR GEAREX catalogue, explosion protection

  - id: gearex.atex-version
    title: ATEX version
    when: hazardous_area
    then: note
    message: GEAREX is approved as category 2G/2D, for zones 1, 2, 21 and 22; its operating instructions apply.
    remark: ATEX version, category 2G/2D (Directive 2014/34/EU).
    source: KTR GEAREX catalogue, explosion protection; the directive from KTR-N 40310

  - id: gearex.assembly
    title: Screws and grease
    then: note
    message: >-
      Tighten the {screw_count} fitted screws {screw_thread} (10.9) to {screw_torque_nm} Nm.
      Fill each half with {grease_per_half_dm3} dm³ of grease, and seal the keyways.
    source: KTR GEAREX catalogue, technical data and dimensions
