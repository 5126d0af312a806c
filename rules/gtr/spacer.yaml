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

  - id: gtr.short-spacer
    title: Spacer no shorter than the standard one
    designs: [DBSE]
    require: dbse_mm >= standard_gap_mm
    otherwise: review
    message: The shaft ends are {actual} mm apart, closer than GTR/D's {limit} mm; shorter spacers are on request.
    ask: Can {coupling} be made for shaft ends {actual} mm apart?
    source: Our reading of ComInTec GTR catalogue, dimensions, note 1

  - id: gtr.spacer-radial
    extends: shared.radial
    designs: [DBSE]
    source: ComInTec GTR catalogue, formula for K; in our reading α is one pack's angle, half the table's

  - id: gtr.spacer-stiffness
    extends: shared.stiffness
    designs: [DBSE]
    source: ComInTec GTR catalogue, formula for R_TOT; we read R_rel in 10³ Nm·m/rad, not the printed 10⁶

  - id: gtr.spacer-twist
    extends: shared.twist
    designs: [DBSE]
    source: ComInTec GTR catalogue, formulas for β and R_TOT; we read R_rel in 10³ Nm·m/rad, not the printed 10⁶

  - id: gtr.bending-speed
    title: Estimated bending speed of the tube
    designs: [DBSE]
    require: max_speed_rpm <= critical_speed_rpm
    otherwise: fail
    message: The speed of {actual} rpm is above the tube's first bending speed, estimated at {limit} rpm.
    ask: May {coupling} run at {max_speed_rpm} rpm with the shaft ends {dbse_mm} mm apart?
    source: Our estimate, since our edition of the ComInTec GTR catalogue lacks the speed graph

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

  - id: gtr.estimated-bending-speed
    title: Bending speed is our estimate
    designs: [DBSE]
    when: given(critical_speed_rpm)
    then: note
    assumes: {field: critical_speed_rpm, value: critical_speed_rpm}
    message: The tube's first bending speed of {critical_speed_rpm} rpm is our estimate, not the maker's figure.
    source: Our estimate, since our edition of the ComInTec GTR catalogue lacks the speed graph

  - id: gtr.balancing
    title: Balancing of the spacer
    designs: [DBSE]
    then: warn
    message: The spacer comes unbalanced, and our edition lacks the graph that says when to balance it; ask ComInTec.
    source: ComInTec GTR catalogue, balancing
