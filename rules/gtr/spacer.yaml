# GTR/DBSE: the tube made to length.
format: 1
kind: rules
family: GTR

formulas:
  - name: tube_length_m
    designs: [DBSE]
    value: max(0, dbse_mm - 2 * pack_width_mm) / 1000
  - name: mass_kg
    designs: [DBSE]
    value: model_d_mass_kg + tube_mass_kg_m * tube_length_m
    source: ComInTec GTR catalogue, technical data GTR/DBSE
  - name: inertia_kgm2
    designs: [DBSE]
    value: model_d_inertia_kgm2 + tube_inertia_kgm2_m * tube_length_m
    source: Our reading, formed like the catalogue's mass
  - name: radial_limit_mm
    designs: [DBSE]
    value: max(0, dbse_mm - pack_width_mm) * tan(angular_limit_deg / 2)
    source: ComInTec GTR catalogue, formula for K, with the angle of one pack
  - name: stiffness_nm_rad
    designs: [DBSE]
    value: 1000 / (2 / pack_stiffness_knm_rad + tube_length_m / tube_stiffness_knm2_rad)
    source: ComInTec GTR catalogue, formula for R_TOT
  - {name: span_m, designs: [DBSE], value: (dbse_mm - pack_width_mm) / 1000}
  # A steel tube on two pins: E = 210 GPa, and I from its inertia at 7850 kg/m³.
  - name: critical_speed_rpm
    designs: [DBSE]
    value: >-
      30 / pi * (pi / span_m) ** 2
      * sqrt(210e9 * tube_inertia_kgm2_m / (2 * 7850) / tube_mass_kg_m)
    source: Our estimate, since our edition of the catalogue lacks the speed graph
  - name: usable_speed_rpm
    designs: [DBSE]
    value: min_given(speed_limit_rpm, 0.75 * critical_speed_rpm)

rules:
  - id: gtr.spacer-fits
    title: Room for both disc packs
    designs: [DBSE]
    require: dbse_mm > 2 * pack_width_mm
    otherwise: fail
    message: The shaft ends are {actual} mm apart, and the two disc packs alone take {limit} mm.
    source: ComInTec GTR catalogue, dimensions
    examples:
      - {size: 4, dbse_mm: 24, expect: fail}
      - {size: 4, dbse_mm: 24.1, expect: pass}
      # 0.976 m of tube: 9.4 + 8 · 0.976 kg, and 0.0166 + 0.00582 · 0.976 kg·m².
      - {size: 4, dbse_mm: 1000, expect: pass, values: {mass_kg: 17.208, inertia_kgm2: 0.02228}}

  - id: gtr.short-spacer
    title: Spacer no shorter than the standard one
    designs: [DBSE]
    require: dbse_mm >= standard_gap_mm
    otherwise: review
    message: The shaft ends are {actual} mm apart, closer than GTR/D's {limit} mm; shorter spacers are on request.
    ask: Can {coupling} be made for shaft ends {actual} mm apart?
    source: Our reading of ComInTec GTR catalogue, dimensions, note 1
    examples:
      # Q + 2P = 75 + 2 · 12 mm
      - {size: 4, dbse_mm: 99, expect: pass}
      - {size: 4, dbse_mm: 98.5, expect: review}

  - id: gtr.spacer-radial
    extends: shared.radial
    designs: [DBSE]
    source: ComInTec GTR catalogue, formula for K; in our reading α is one pack's angle, half the table's
    examples:
      # (1000 − 12) mm · tan 0.75° = 12.9336284798 mm
      - {size: 4, dbse_mm: 1000, radial_mm: 12.9336284798, expect: pass}
      - {size: 4, dbse_mm: 1000, radial_mm: 12.94, expect: fail}

  - id: gtr.spacer-stiffness
    extends: shared.stiffness
    designs: [DBSE]
    source: ComInTec GTR catalogue, formula for R_TOT; we read R_rel in 10³ Nm·m/rad, not the printed 10⁶
    examples:
      # 1000 / (2 / 970 + 0.976 / 60) = 54559.7720114 Nm/rad
      - {size: 4, dbse_mm: 1000, min_stiffness_nm_rad: 54559.7720114, expect: pass, values: {stiffness_nm_rad: 54560}}
      - {size: 4, dbse_mm: 1000, min_stiffness_nm_rad: 54600, expect: fail}
      # Size 11 has no R_rel.
      - {size: 11, dbse_mm: 1000, min_stiffness_nm_rad: 1000, expect: review}

  - id: gtr.spacer-twist
    extends: shared.twist
    designs: [DBSE]
    source: ComInTec GTR catalogue, formulas for β and R_TOT; we read R_rel in 10³ Nm·m/rad, not the printed 10⁶
    examples:
      # 180 · 500 / (π · 54559.7720114) = 0.525073487304°
      - {size: 4, dbse_mm: 1000, torque_nm: 500, max_twist_deg: 0.525073487304, expect: pass}
      - {size: 4, dbse_mm: 1000, torque_nm: 500, max_twist_deg: 0.525, expect: fail}

  - id: gtr.bending-speed
    title: Estimated bending speed of the tube
    designs: [DBSE]
    require: max_speed_rpm <= critical_speed_rpm
    otherwise: fail
    message: The speed of {actual} rpm is above the tube's first bending speed, estimated at {limit} rpm.
    ask: May {coupling} run at {max_speed_rpm} rpm with the shaft ends {dbse_mm} mm apart?
    source: Our estimate, since our edition of the ComInTec GTR catalogue lacks the speed graph
    examples:
      # A span of 2 m: 30 / π · (π / 2)² · √(210e9 · 0.00582 / 15700 / 8) = 2324.27470635 rpm
      - {size: 4, dbse_mm: 2012, speed_rpm: 2324.27470635, expect: pass}
      - {size: 4, dbse_mm: 2012, speed_rpm: 2325, expect: fail}
      # Size 14 has no tube figures.
      - {size: 14, dbse_mm: 2012, speed_rpm: 100, expect: review}

  - id: gtr.bending-margin
    title: Margin to the estimated bending speed
    designs: [DBSE]
    when: given(critical_speed_rpm)
    require: max_speed_rpm <= 0.75 * critical_speed_rpm
    otherwise: review
    message: >-
      The speed of {actual} rpm is above 75 % of the tube's first bending speed,
      estimated at {critical_speed_rpm} rpm.
    ask: May {coupling} run at {actual} rpm with the shaft ends {dbse_mm} mm apart?
    source: Our estimate, since our edition of the ComInTec GTR catalogue lacks the speed graph
    examples:
      # 0.75 · 2324.27470635 rpm = 1743.20602976 rpm
      - {size: 4, dbse_mm: 2012, speed_rpm: 1743.20602976, expect: pass, values: {usable_speed_rpm: 1743.2}}
      - {size: 4, dbse_mm: 2012, speed_rpm: 1744, expect: review}
      - {size: 14, dbse_mm: 2012, speed_rpm: 100, expect: silent}

  - id: gtr.estimated-bending-speed
    title: Bending speed is our estimate
    designs: [DBSE]
    when: given(critical_speed_rpm)
    then: note
    assumes: {field: critical_speed_rpm, value: critical_speed_rpm}
    message: The tube's first bending speed of {critical_speed_rpm} rpm is our estimate, not the maker's figure.
    source: Our estimate, since our edition of the ComInTec GTR catalogue lacks the speed graph
    examples:
      - {size: 4, dbse_mm: 2012, expect: note, values: {critical_speed_rpm: 2324.3}}
      - {size: 14, dbse_mm: 2012, expect: silent}

  - id: gtr.balancing
    title: Balancing of the spacer
    designs: [DBSE]
    then: warn
    message: The spacer comes unbalanced, and our edition lacks the graph that says when to balance it; ask ComInTec.
    source: ComInTec GTR catalogue, balancing
    examples:
      - {size: 4, dbse_mm: 1000, expect: warn}
      - {design: D, size: 4, expect: silent}
