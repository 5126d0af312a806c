# ZAKU-N: misalignment over speed. Diagram 1 is lost; its two examples fix two points of it.
format: 1
kind: rules
family: ZAKU-N

formulas:
  - {name: axial_limit_mm, value: axial_travel_mm}
  - name: axial_limit_mm
    designs: [S]
    value: axial_travel_mm / 2
    source: KWD ZAKU-N catalogue KWN 21017, form S
  - name: radial_limit_mm
    designs: [H]
    value: radial_at_min_gap_mm + tan(1.25) * max(0, dbse_mm - min_gap_mm)
    source: KWD ZAKU-N catalogue KWN 21017, table 5 and the formula for ΔKr max
  - name: misalignment_share
    value: total_given(angular_deg / angular_limit_deg, radial_mm / radial_limit_mm)
  # Rounded to two decimals, as the catalogue's examples are. The single limits hold unrounded.
  - {name: misalignment_percent, value: round(100 * misalignment_share)}
  - {name: speed_percent, value: 100 * max_speed_rpm / speed_limit_rpm}
  - name: misalignment_ceiling_percent
    value: 75 if default(speed_percent, 0) >= 70 else 100
  # 16 % is the 0.2° for which table 1 is rated.
  - name: misalignment_known_percent
    value: 100 if speed_percent <= 50 else 75 if speed_percent <= 70 else 16

rules:
  - id: zaku-n.axial-with-disc
    extends: shared.axial
    designs: [S]
    source: KWD ZAKU-N catalogue KWN 21017, table 1, halved for form S
    examples:
      - {size: 4000, axial_mm: 1.5, expect: pass}
      - {size: 4000, axial_mm: 1.51, expect: fail}

  - id: zaku-n.misalignment
    title: Radial and angular misalignment together
    require: misalignment_percent <= misalignment_ceiling_percent
    otherwise: fail
    message: >-
      Radial and angular misalignment add up to {actual} % of their limits ({radial_limit_mm} mm
      and {angular_limit_deg}°), more than the {limit} % allowed at this speed.
    source: Our reading of KWD ZAKU-N catalogue KWN 21017, the two examples of diagram 1
    examples:
      # Size 4000 runs to 3700 rpm and takes 3.7 mm. The catalogue's example 1: 0.7 · n_max, 0.35° and 0.47 · ΔKr.
      - {size: 4000, speed_rpm: 2590, angular_deg: 0.35, radial_mm: 1.739, expect: pass}
      - {size: 4000, speed_rpm: 2590, angular_deg: 0.36, radial_mm: 1.739, expect: fail, values: {misalignment_ceiling_percent: 75}}
      - {size: 4000, speed_rpm: 2589, angular_deg: 0.36, radial_mm: 1.739, expect: pass}
      # Its example 2: 0.5 · n_max, 0.65 · ΔKr and 0.44°.
      - {size: 4000, speed_rpm: 1850, angular_deg: 0.44, radial_mm: 2.405, expect: pass}
      - {size: 4000, speed_rpm: 1850, angular_deg: 0.45, radial_mm: 2.405, expect: fail}
      # 6.8 mm + tan 1.25° · (1150 − 150) mm
      - {design: H, size: 4000, dbse_mm: 1150, radial_mm: 28.6, expect: pass, values: {radial_limit_mm: 28.62}}

  - id: zaku-n.misalignment-at-speed
    title: Misalignment within the known part of diagram 1
    when: given(misalignment_percent) and misalignment_percent <= misalignment_ceiling_percent
    require: misalignment_percent <= misalignment_known_percent
    otherwise: review
    message: >-
      Misalignment is at {actual} % of its limits and speed at {speed_percent} %;
      our edition of the catalogue confirms only {limit} % at that speed.
    ask: Does diagram 1 allow {coupling} {actual} % of its misalignment limits at {max_speed_rpm} rpm?
    source: Our reading of KWD ZAKU-N catalogue KWN 21017, the two examples of diagram 1
    examples:
      # Up to half of 3700 rpm all of 1.25° is confirmed, up to 0.7 of it 0.9375°, and beyond that 0.2°.
      - {size: 4000, speed_rpm: 1850, angular_deg: 1.25, expect: pass, values: {misalignment_known_percent: 100}}
      - {size: 4000, speed_rpm: 1851, angular_deg: 0.95, expect: review, values: {misalignment_known_percent: 75}}
      - {size: 4000, speed_rpm: 2590, angular_deg: 0.9375, expect: pass}
      - {size: 4000, speed_rpm: 2591, angular_deg: 0.2, expect: pass}
      - {size: 4000, speed_rpm: 2591, angular_deg: 0.21, expect: review, values: {misalignment_known_percent: 16}}
      - {size: 4000, speed_rpm: 1850, angular_deg: 1.26, expect: silent}

  - id: zaku-n.wdd-seal
    title: Double-lip seal
    when: given(misalignment_share) and misalignment_share * angular_limit_deg > 1
    then: note
    message: Above 1° in a joint the catalogue advises the double-lip seal WDD.
    remark: With double-lip seal WDD.
    source: KWD ZAKU-N catalogue KWN 21017, version WD
    examples:
      - {size: 4000, angular_deg: 1, expect: silent}
      - {size: 4000, angular_deg: 1.01, expect: note}
      # Half of ΔKr tilts each joint by a further 0.625°.
      - {size: 4000, angular_deg: 0.4, radial_mm: 1.85, expect: note}
