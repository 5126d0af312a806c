format: 1
kind: catalog
family: PEX
maker: Tecnamic
catalogue: Tecnamic PEX catalogue
description: Flexible claw coupling with elastomer blocks, no grease

facts:
  coupling_torsion: flexible
  needs_grease: false
  has_backlash: true
  ambient_floor_c: -30
  ambient_ceiling_c: 80
  tabled_fixings: [keyway]
  sketch_style: claw

designs:
  B:
    description: Two parts
    tables: [type_b]
  A:
    description: Three parts; the elastomers are changed without moving the machines
    tables: [type_a]

application_classes: [G, M, S]

tables:
  type_a:
    source: Tecnamic PEX catalogue, type A
    columns:
      size: Size
      rated_torque_nm: T_KN
      speed_limit_rpm: Highest speed
      pilot_d1_mm: d1, pilot bore
      pilot_d2_mm: d2, pilot bore
      max_d1_mm: d1, largest bore
      max_d2_mm: d2, largest bore
      outer_diameter_mm: D
      hub_length_mm: L1
      hub_length_d2_mm: L2
      hub_diameter_d1_mm: D1
      hub_diameter_d2_mm: D2
      l3_mm: L3
      l4_mm: L4
      standard_gap_mm: S
      part1_mass_kg: Part 1, at a medium bore
      part2_mass_kg: Part 2, at a medium bore
      part3_mass_kg: Part 3
      inertia_kgm2: At medium bores
      axial_limit_mm: ΔKa, alone and at 1500 rpm
      radial_limit_mm: ΔKr, alone and at 1500 rpm
      angular_limit_deg: ΔKw, alone and at 1500 rpm
    rows:
      - [110,  160, 5300, 17, 12,  48, 38, 110,  40,  40,  86,  62, 20, 34, 3, 1.95,  1.38, 1.97, 0.003,  0.2,  0.2,  0.1]
      - [125,  240, 5100, 18, 15,  55, 45, 125,  50,  50, 100,  75, 23, 36, 3, 3.05,  2.42, 1.97, 0.005, 0.25, 0.25,  0.1]
      - [140,  360, 4900, 20, 17,  60, 50, 140,  55,  55, 100,  82, 28, 34, 3, 3.65,  3.04,  2.5, 0.008, 0.25, 0.25,  0.1]
      - [160,  560, 4250, 25, 20,  65, 58, 160,  60,  60, 108,  95, 28, 39, 4, 5.05,  4.19, 3.49, 0.014,  0.3,  0.3,  0.1]
      - [180,  880, 3800, 25, 20,  75, 65, 180,  70,  70, 125, 108, 30, 42, 4,  7.8,  5.94, 4.41, 0.025,  0.3,  0.3,  0.1]
      - [200, 1340, 3400, 30, 25,  85, 75, 200,  80,  80, 140, 122, 32, 47, 4,   11,  8.61, 6.02,  0.04,  0.3,  0.3, 0.09]
      - [225, 2000, 3000, 35, 30,  90, 85, 225,  90,  90, 150, 136, 38, 52, 4,   15, 12.06, 8.93,  0.08, 0.35, 0.35, 0.09]
      - [250, 2800, 2750, 45, 45, 100, 95, 250, 100, 100, 165, 155, 42, 60, 6, 19.5, 17.41, 11.7,  0.13, 0.35, 0.35, 0.08]

  type_b:
    source: Tecnamic PEX catalogue, type B
    columns:
      size: Size
      rated_torque_nm: T_KN
      speed_limit_rpm: Highest speed
      pilot_d1_mm: d1, pilot bore
      pilot_d2_mm: d2, pilot bore
      max_d1_mm: d1, largest bore
      max_d2_mm: d2, largest bore
      outer_diameter_mm: D
      hub_length_mm: L1
      hub_length_d2_mm: L2
      hub_diameter_d1_mm: D1
      hub_diameter_d2_mm: D2
      l3_mm: L3
      l4_mm: L4
      standard_gap_mm: S
      part1_mass_kg: Part 1, at a medium bore
      part4_mass_kg: Part 4, at a medium bore
      inertia_kgm2: At medium bores
      axial_limit_mm: ΔKa, alone and at 1500 rpm
      radial_limit_mm: ΔKr, alone and at 1500 rpm
      angular_limit_deg: ΔKw, alone and at 1500 rpm
    rows:
      - [ 58,   19, 7500, null, null,  19,  24,  58,  20,  20, null,  40,  8, 20, 3, 0.24, 0.28, 0.0001,  0.2,  0.2, 0.15]
      - [ 68,   34, 7000, null, null,  24,  28,  68,  20,  20, null,  50,  8, 20, 3, 0.32, 0.45, 0.0002,  0.2,  0.2, 0.15]
      - [ 80,   60, 6000,   12,   12,  30,  38,  80,  30,  30, null,  68, 10, 30, 3, 0.75, 0.94, 0.0006,  0.2,  0.2, 0.12]
      - [ 95,  100, 5500,   12,   12,  42,  42,  95,  35,  35,   76,  76, 12, 30, 3,  1.3, 1.55, 0.0013,  0.2,  0.2, 0.12]
      - [110,  160, 5300,   17,   17,  48,  48, 110,  40,  40,   86,  86, 14, 34, 3, 1.95, 2.25,  0.003,  0.2,  0.2,  0.1]
      - [125,  240, 5100,   18,   18,  55,  55, 125,  50,  50,  100, 100, 18, 36, 3, 3.05,  3.6,  0.006, 0.25, 0.25,  0.1]
      - [140,  360, 4900,   20,   20,  60,  60, 140,  55,  55,  100, 100, 20, 34, 3, 3.65,  4.5,  0.007, 0.25, 0.25,  0.1]
      - [160,  560, 4250,   25,   25,  65,  65, 160,  60,  60,  108, 108, 20, 39, 4, 5.05, 5.95,   0.01,  0.3,  0.3,  0.1]
      - [180,  880, 3800,   25,   25,  75,  75, 180,  70,  70,  125, 125, 20, 42, 4,  7.8,  8.5,   0.02,  0.3,  0.3,  0.1]
      - [200, 1340, 3400,   30,   30,  85,  85, 200,  80,  80,  140, 140, 24, 47, 4,   11, 12.4,   0.04,  0.3,  0.3, 0.09]
      - [225, 2000, 3000,   35,   35,  90,  90, 225,  90,  90,  150, 150, 18, 52, 4,   15, 15.5,   0.07, 0.35, 0.35, 0.09]
      - [250, 2800, 2750,   45,   45, 100, 100, 250, 100, 100,  165, 165, 18, 60, 6, 19.5, 19.5,   0.12, 0.35, 0.35, 0.08]
    corrections:
      - column: pilot_d1_mm
        printed: the heading "Vorbereitung"
        reason: Type A's table has "Vorbohrung", pilot bore, over the same two columns.

  materials:
    source: Tecnamic PEX catalogue, types A and B
    columns: {part: Part, material: Material}
    rows:
      - [Coupling halves, Cast iron EN-GJL-250]
      - [Elastomer blocks, "NBR, 80 Shore A"]

lookups:
  operating_factor_of:
    description: S by driver (rows) and class of the driven machine (columns)
    source: Tecnamic PEX catalogue, operating factor S
    columns: [G, M, S]
    rows:
      - [motor_or_turbine, 1.00, 1.25, 1.75]
      - [cylinders_4_to_6, 1.25, 1.50, 2.00]
      - [cylinders_1_to_3, 1.50, 2.00, 2.50]
  temperature_factor_at:
    description: S_T by ambient temperature in °C
    source: Tecnamic PEX catalogue, temperature factor
    bands:
      - [-20, 30, 1.0]
      - [ 30, 40, 1.2]
      - [ 40, 60, 1.5]
      - [ 60, 80, 1.8]
  machine_class_of:
    description: The catalogue's class for a general load class
    source: Our reading of Tecnamic PEX catalogue, operating factor S
    rows:
      - [uniform,    G]
      - [light,      M]
      - [medium,     S]
      - [heavy,      S]
      - [very_heavy, S]

relations:
  - {tables: [type_a], rises: [rated_torque_nm, max_d1_mm, max_d2_mm, inertia_kgm2]}
  - {tables: [type_a], holds: pilot_d1_mm <= max_d1_mm and pilot_d2_mm <= max_d2_mm}
  - {tables: [type_a], holds: hub_length_mm == hub_length_d2_mm}
  - {tables: [type_b], rises: [rated_torque_nm, max_d1_mm, max_d2_mm, inertia_kgm2]}
  - {tables: [type_b], holds: pilot_d1_mm <= max_d1_mm and pilot_d2_mm <= max_d2_mm}
  - {tables: [type_b], holds: hub_length_mm == hub_length_d2_mm}
