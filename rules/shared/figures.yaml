# The figures that shared rules and reports read. Each design supplies them by a column, a fact or a formula.
format: 1
kind: rules

figures:
  drive_torque_nm: {title: Drive torque, report: true}
  catalogue_factor: {title: Catalogue's overall factor, report: true}
  overall_factor: {title: Overall factor, report: true}
  required_torque_nm: {title: Required torque, report: true}
  highest_torque_nm: {title: Highest torque, report: true}
  rated_torque_nm: {title: Rated torque, report: true, compare: true}
  max_torque_nm: {title: Maximum torque, optional: true}
  alternating_limit_nm: {title: Rated alternating torque, optional: true}
  speed_limit_rpm: {title: Speed limit, report: true}
  usable_speed_rpm: {title: Highest speed, compare: true}
  critical_speed_rpm: {title: First bending speed, optional: true, report: true}
  stiffness_nm_rad: {title: Torsional stiffness, optional: true, report: true, compare: true}
  twist_deg: {title: Twist at the highest torque, report: true}
  max_bore_mm: {title: Largest bore, optional: true}
  min_bore_mm: {title: Smallest bore, optional: true}
  hub_length_mm: {title: Standard hub length}
  hub_diameter_mm: {title: Hub diameter, optional: true}
  standard_gap_mm: {title: Standard gap, optional: true}
  second_gap_mm: {title: Second gap, optional: true}
  third_gap_mm: {title: Third gap, optional: true}
  length_mm: {title: Length, report: true, compare: true}
  hub_gap_mm: {title: Gap between the hubs, report: true, compare: true}
  outer_diameter_mm: {title: Outer diameter, report: true, compare: true}
  mass_kg: {title: Mass, optional: true, report: true, compare: true}
  inertia_kgm2: {title: Moment of inertia, optional: true, report: true}
  axial_limit_mm: {title: Axial misalignment limit, optional: true, compare: true}
  radial_limit_mm: {title: Radial misalignment limit, optional: true, compare: true}
  angular_limit_deg: {title: Angular misalignment limit, optional: true, compare: true}
  ambient_floor_c: {title: Lowest ambient temperature}
  ambient_ceiling_c: {title: Highest ambient temperature}
  approved_atex_category: {title: Best ATEX category, optional: true, compare: true}
  needs_grease: {title: Needs grease, type: boolean, compare: true}
  has_backlash: {title: Has backlash, type: boolean, compare: true}
  coupling_torsion: {title: Torsion, type: text, choices: [flexible, rigid], compare: true}
  tabled_fixings: {title: Fixings with published figures, type: list}

# What holds unless a family or design says otherwise.
formulas:
  - {name: has_spacer, value: false}
  - {name: carries_brake_disc, value: false}
  - {name: rated_vertical, value: false}
  - {name: inch_bores_offered, value: false}
  - {name: usable_speed_rpm, value: speed_limit_rpm}
