format: 1
kind: catalog
family: GTR
maker: ComInTec
catalogue: ComInTec GTR catalogue
description: Torsionally stiff disc-pack coupling without backlash or grease

facts:
  coupling_torsion: rigid
  needs_grease: false
  has_backlash: false
  ambient_floor_c: -20
  ambient_ceiling_c: 250
  tabled_fixings: [keyway, clamp]
  sketch_style: disc_pack

designs:
  D:
    description: Two disc packs and a short spacer
    tables: [dimensions, model_d]
  S:
    description: One disc pack; takes no radial offset
    tables: [dimensions, model_s]
    facts: {rated_vertical: true}
  DBSE:
    description: Two disc packs and a tube made to length
    needs: [dbse_mm]
    tables: [dimensions, model_dbse]
    use:
      pack_stiffness_knm_rad: model_s.stiffness_knm_rad
      model_d_mass_kg: model_d.mass_kg
      model_d_inertia_kgm2: model_d.inertia_kgm2
    facts: {has_spacer: true}

tables:
  dimensions:
    source: ComInTec GTR catalogue, dimensions
    columns:
      size: Size
      outer_diameter_mm: A
      hub_diameter_mm: D
      max_bore_mm: E, largest H7 bore
      max_clamp_bore_mm: E4, largest H7 bore of a clamp hub
      hub_length_mm: N
      pack_width_mm: P
      spacer_length_mm: Q, standard
      length_s_mm: R
      length_d_mm: R1
      set_screw_offset_mm: U
      set_screw_thread: V
      on_request: Marked ▲
    rows:
      - [ 0,  78,  45,  32,   25,  29, 7.5,  50, 65.5, 123, 10,  M5, false]
      - [ 1,  80,  45,  32,   25,  36,   8,  50,   80, 138, 10,  M5, false]
      - [ 2,  92,  53,  38,   30,  42,   8,  50,   92, 150, 10,  M5, false]
      - [ 3, 112,  64,  45,   35,  46,  10,  59,  102, 171, 15,  M8, false]
      - [ 4, 136,  76,  52,   45,  56,  12,  75,  124, 211, 15,  M8, false]
      - [ 5, 162,  92,  65,   55,  66,  13,  95,  145, 253, 20,  M8, false]
      - [ 6, 182, 112,  80,   70,  80,  14, 102,  174, 290, 20,  M8, false]
      - [ 7, 206, 128,  90,   80,  92,  15, 101,  199, 315, 20, M10, false]
      - [ 8, 226, 133,  95,   80, 100,  22, 136,  222, 380, 20, M10, false]
      - [ 9, 252, 155, 110, null, 110,  25, 130,  245, 400, 25, M12, false]
      - [10, 296, 170, 120, null, 120,  32, 144,  272, 448, 25, M12, false]
      - [11, 318, 195, 138, null, 140,  32, 136,  312, 480, 30, M16,  true]
      - [12, 352, 218, 155, null, 155,  34, 172,  344, 550, 40, M20,  true]
      - [13, 386, 252, 175, null, 175,  37, 226,  387, 650, 40, M20,  true]
      - [14, 426, 272, 190, null, 190,  37, 236,  417, 690, 45, M24,  true]
      - [15, 456, 292, 205, null, 205,  42, 246,  452, 740, 45, M24,  true]

  model_s:
    source: ComInTec GTR catalogue, technical data GTR/S
    columns:
      size: Size
      rated_torque_nm: C_nom
      max_torque_nm: C_max
      alternating_limit_nm: Alternating torque
      mass_kg: With unbored hubs
      inertia_kgm2: At the largest bore
      speed_limit_rpm: Highest speed
      axial_load_kg: Axial load
      screw_s1_torque_nm: S1, tightening torque
      screw_s2_torque_nm: S2, tightening torque
      angular_limit_deg: α, printed in degrees and minutes
      axial_limit_mm: x
      radial_limit_mm: k
      stiffness_knm_rad: R_s in 10³ Nm/rad
    rows:
      - [ 0,    60,    120,    20,  1.6, 0.00058, 14500,  10, 10.5,   12,    1, 0.7, 0,    80]
      - [ 1,   100,    200,    33,  1.3, 0.00067, 14200,  14, 10.5,   12, 0.75, 0.8, 0,   117]
      - [ 2,   150,    300,    50,  2.4, 0.00193, 12500,  19,   17,   13, 0.75, 0.9, 0,   156]
      - [ 3,   300,    600,   100,  3.9, 0.00386, 10200,  26,   43,   22, 0.75, 1.2, 0,   415]
      - [ 4,   700,   1400,   233,  6.3, 0.00869,  8500,  34,   84,   39, 0.75, 1.4, 0,   970]
      - [ 5,  1100,   2200,   366, 10.4, 0.01009,  7000,  53,  145,   85, 0.75, 1.6, 0,  1846]
      - [ 6,  1700,   3400,   566, 15.6, 0.03648,  6300,  70,  145,   95, 0.75,   2, 0,  2242]
      - [ 7,  2600,   5200,   866, 24.8, 0.07735,  5500,  79,  360,  127, 0.75, 2.2, 0,  3511]
      - [ 8,  4000,   8000,  1333,   33, 0.13403,  5000, 104, null,  260, 0.75, 2.4, 0,  8991]
      - [ 9,  7000,  14000,  2333,   42, 0.25445,  4500, 115, null,  480, 0.75, 2.5, 0, 11941]
      - [10, 10000,  20000,  3333,   67, 0.45019,  3800, 138, null,  760, 0.75, 2.6, 0, 15720]
      - [11, 12000,  24000,  4000,   94, 0.71654,  3600, 279, null,  780, 0.75, 2.9, 0, 15521]
      - [12, 25000,  50000,  8333,  130,  1.2234,  3200, 484, null,  800,  0.5, 2.9, 0, 37700]
      - [13, 35000,  70000, 11666,  160,  1.9441,  3000, 638, null, 1100,  0.5, 3.1, 0, 51500]
      - [14, 50000, 100000, 16666,  210,  3.1095,  2700, 683, null, 1500,  0.5, 3.4, 0, 64300]
      - [15, 65000, 130000, 21666,  270,  4.3792,  2500, 744, null, 2600,  0.5, 3.8, 0, 69800]
    corrections:
      - column: radial_limit_mm
        printed: a dash
        reason: One disc pack takes no radial offset, so the limit is 0.

  model_d:
    source: ComInTec GTR catalogue, technical data GTR/D
    columns:
      size: Size
      rated_torque_nm: C_nom
      max_torque_nm: C_max
      alternating_limit_nm: Alternating torque
      mass_kg: With unbored hubs
      inertia_kgm2: At the largest bore
      speed_limit_rpm: Highest speed
      axial_load_kg: Axial load
      screw_s1_torque_nm: S1, tightening torque
      screw_s2_torque_nm: S2, tightening torque
      angular_limit_deg: α, printed in degrees and minutes
      axial_limit_mm: x
      radial_limit_mm: k
      stiffness_knm_rad: R_d in 10³ Nm/rad
    rows:
      - [ 0,    60,    120,    20,  1.7, 0.00083, 14500,  10, 10.5,   12, 1.5, 1.4,  0.7,    42]
      - [ 1,   100,    200,    33,  1.8, 0.00092, 14200,  14, 10.5,   12, 1.5, 1.6,  0.8,    51]
      - [ 2,   150,    300,    50,  3.5, 0.00286, 12500,  19,   17,   13, 1.5, 1.8,  0.8,    71]
      - [ 3,   300,    600,   100,  5.8,  0.0074, 10200,  26,   43,   22, 1.5, 2.4, 0.95,   184]
      - [ 4,   700,   1400,   233,  9.4,  0.0166,  8500,  34,   84,   39, 1.5, 2.8,  1.2,   422]
      - [ 5,  1100,   2200,   366, 15.2,  0.0285,  7000,  53,  145,   85, 1.5, 3.2, 1.45,   803]
      - [ 6,  1700,   3400,   566,   23, 0.06358,  6300,  70,  145,   95, 1.5,   4, 1.55,  1019]
      - [ 7,  2600,   5200,   866,   34, 0.12816,  5500,  79,  360,  127, 1.5, 4.4, 1.55,  1596]
      - [ 8,  4000,   8000,  1333,   47, 0.22927,  5000, 104, null,  260, 1.5, 4.8, 2.15,  3996]
      - [ 9,  7000,  14000,  2333,   61, 0.44598,  4500, 115, null,  480, 1.5,   5, 2.15,  5192]
      - [10, 10000,  20000,  3333,   96, 0.79995,  3800, 138, null,  760, 1.5, 5.2,  2.4,  6690]
      - [11, 12000,  24000,  4000,  132, 1.22823,  3600, 279, null,  780, 1.5, 5.8,  2.4,  6748]
      - [12, 25000,  50000,  8333,  173,  1.9712,  3200, 484, null,  800,   1, 5.8,  1.3, 15900]
      - [13, 35000,  70000, 11666,  208,  3.0624,  3000, 638, null, 1100,   1, 6.2,  1.7, 21800]
      - [14, 50000, 100000, 16666,  280,  4.8942,  2700, 683, null, 1500,   1, 6.8,  1.8, 27000]
      - [15, 65000, 130000, 21666,  350,  6.9325,  2500, 744, null, 2600,   1, 7.7,  1.9, 32000]

  model_dbse:
    source: ComInTec GTR catalogue, technical data GTR/DBSE
    columns:
      size: Size
      rated_torque_nm: C_nom
      max_torque_nm: C_max
      alternating_limit_nm: Alternating torque
      tube_mass_kg_m: Tube mass a metre
      tube_inertia_kgm2_m: Tube inertia a metre
      tube_stiffness_knm2_rad: R_rel in 10³ Nm·m/rad
      speed_limit_rpm: Highest speed
      axial_load_kg: Axial load
      screw_s1_torque_nm: S1, tightening torque
      screw_s2_torque_nm: S2, tightening torque
      angular_limit_deg: α, printed in degrees and minutes
      axial_limit_mm: x
    rows:
      - [ 0,    60,    120,    20,    5, 0.00197,   12, 14500,  10, 10.5,   12, 1.5, 1.4]
      - [ 1,   100,    200,    33,    5, 0.00197,   12, 14200,  14, 10.5,   12, 1.5, 1.6]
      - [ 2,   150,    300,    50,  5.5, 0.00281,   21, 12500,  19,   17,   13, 1.5, 1.9]
      - [ 3,   300,    600,   100,  5.5, 0.00281,   29, 10200,  26,   43,   22, 1.5, 2.5]
      - [ 4,   700,   1400,   233,    8, 0.00582,   60,  8500,  34,   84,   39, 1.5, 2.9]
      - [ 5,  1100,   2200,   366, 13.5,  0.0155,  148,  7000,  53,  145,   85, 1.5, 3.3]
      - [ 6,  1700,   3400,   566,   16, 0.02718,  269,  6300,  70,  145,   95, 1.5,   4]
      - [ 7,  2600,   5200,   866, 16.5, 0.03096,  321,  5500,  79,  360,  127, 1.5, 4.5]
      - [ 8,  4000,   8000,  1333, 21.5, 0.04907,  640,  5000, 104, null,  260, 1.5, 4.9]
      - [ 9,  7000,  14000,  2333,   30, 0.10648, 1100,  4500, 115, null,  480, 1.5, 5.1]
      - [10, 10000,  20000,  3333,   38, 0.15508, 1610,  3800, 138, null,  760, 1.5, 5.3]
      - [11, 12000,  24000,  4000,   44, 0.23972, null,  3600, 279, null,  780, 1.5, 5.9]
      - [12, 25000,  50000,  8333,   62, 0.41522, null,  3200, 484, null,  800,   1, 5.9]
      - [13, 35000,  70000, 11666,   67, 0.53907, null,  3000, 638, null, 1100,   1, 6.3]
      - [14, 50000, 100000, 16666, null,    null, null,  2700, 683, null, 1500,   1, 6.8]
      - [15, 65000, 130000, 21666, null,    null, null,  2500, 744, null, 2600,   1, 7.7]
    corrections:
      - column: tube_stiffness_knm2_rad
        printed: the unit 10⁶ Nm/rad·m
        reason: >-
          The unit is 1000 times too large. Size 4's tube (8 kg and 0.00582 kg·m² a metre)
          has G·Ip = 59·10³ Nm·m/rad, where the table says 60.
      - size: 15
        column: speed_limit_rpm
        printed: 744
        reason: The row lacks a cell, which shifts the later ones; GTR/S and GTR/D have 2500 too.

lookups:
  clamp_torque_at:
    description: Torque in Nm that a type B clamp hub carries, by size (rows) and bore in mm (columns)
    source: ComInTec GTR catalogue, clamp connection type B
    columns: [10, 11, 12, 14, 15, 16, 18, 19, 20, 22, 24, 25, 28, 30, 32, 35, 38, 40, 42, 45, 48, 50, 55, 60, 65, 70, 75, 80]
    rows:
      - [0,   46,   47,   48,   50,   52,   53,   55,   56,   58,   60,   63,   64, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null]
      - [1,   46,   47,   48,   50,   52,   53,   55,   56,   58,   60,   63,   64, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null]
      - [2, null, null,   73,   76,   77,   78,   81,   83,   84,   87,   89,   91,   95,   97, null, null, null, null, null, null, null, null, null, null, null, null, null, null]
      - [3, null, null, null, null, null,  160,  165,  167,  170,  175,  179,  182,  189,  194,  199,  207, null, null, null, null, null, null, null, null, null, null, null, null]
      - [4, null, null, null, null, null, null, null, null,  194,  199,  204,  207,  214,  219,  224,  232,  239,  244,  249,  257, null, null, null, null, null, null, null, null]
      - [5, null, null, null, null, null, null, null, null, null, null,  317,  320,  330,  337,  343,  353,  363,  370,  376,  386,  396,  403,  419, null, null, null, null, null]
      - [6, null, null, null, null, null, null, null, null, null, null, null, null, null,  588,  598,  612,  627,  637,  646,  661,  675,  685,  709,  733,  757,  781, null, null]
      - [7, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,  675,  685,  699,  714,  723,  748,  772,  796,  820,  844,  868]
      - [8, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, 1327, 1353, 1371, 1416, 1460, 1505, 1549, 1594, 1638]
  load_factor_of:
    description: f_k by load class
    source: Our reading of ComInTec GTR catalogue, load factor (1.5 steady, 2 unsteady, 2.5 to 4 shocks)
    rows:
      - [uniform,    1.5]
      - [light,      2.0]
      - [medium,     2.5]
      - [heavy,      3.0]
      - [very_heavy, 4.0]

relations:
  - {tables: [dimensions], holds: length_s_mm == 2 * hub_length_mm + pack_width_mm}
  - tables: [dimensions]
    holds: length_d_mm == 2 * hub_length_mm + spacer_length_mm + 2 * pack_width_mm
  - {tables: [dimensions], holds: max_clamp_bore_mm <= max_bore_mm}
  - tables: [dimensions]
    holds: column_at_or_below(clamp_torque_at, size, max_bore_mm) == max_clamp_bore_mm
  - {tables: [model_s], holds: max_torque_nm == 2 * rated_torque_nm}
  - {tables: [model_d], holds: max_torque_nm == 2 * rated_torque_nm}
  - {tables: [model_dbse], holds: max_torque_nm == 2 * rated_torque_nm}
  - {tables: [model_d], rises: [rated_torque_nm, mass_kg, inertia_kgm2, stiffness_knm_rad]}
  - {tables: [model_dbse], rises: [rated_torque_nm, tube_mass_kg_m, tube_stiffness_knm2_rad]}
  - tables: [model_s]
    rises: [rated_torque_nm, mass_kg, inertia_kgm2, stiffness_knm_rad]
    exceptions:
      - {size: 1, reason: "Printed as 1.3 kg, lighter than size 0's 1.6 kg."}
      - {size: 11, reason: "R_s is printed as 15521, below size 10's 15720."}
