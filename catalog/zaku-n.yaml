format: 1
kind: catalog
family: ZAKU-N
maker: KWD
catalogue: KWD ZAKU-N catalogue KWN 21017
description: Gear coupling with crowned teeth for high torques, greased

facts:
  coupling_torsion: rigid
  needs_grease: true
  has_backlash: true
  ambient_floor_c: -20
  ambient_ceiling_c: 80
  angular_limit_deg: 1.25
  approved_atex_category: 2
  tabled_fixings: [keyway, keyways_120, keyways_180, pilot]
  sketch_style: flanged_sleeve

designs:
  A:
    description: Standard form, three gaps by turning the hubs round
    tables: &form_a [ratings, dimensions_a, properties_a]
  U:
    description: One-piece sleeve, for little space and small radial offsets
    tables: [ratings, form_u]
    facts: {sketch_style: sleeve}
  H:
    description: With a spacer
    needs: [dbse_mm]
    tables: [ratings, form_h]
    facts: {has_spacer: true}
  S:
    description: With a central brake disc to DIN 15432
    needs: [brake_disc_mm]
    tables: [ratings, form_s]
    facts: {carries_brake_disc: true}
  B:
    description: Form A with a recess for a retaining washer
    only_when_named: true
    tables: *form_a
  C:
    description: With limited end float; it has no table, so form A's stand in
    only_when_named: true
    tables: *form_a

application_classes: [uniform, moderate_shocks, medium_shocks, heavy_shocks]

tables:
  ratings:
    source: KWD ZAKU-N catalogue KWN 21017, table 1
    columns:
      size: Nominal size
      rated_torque_nm: T_KN
      max_torque_nm: T_Kmax
      base_speed_rpm: n_max
      axial_travel_mm: ΔKa, either way
    rows:
      - [  1250,   12500,   25000, 5500, 2]
      - [  2000,   20000,   40000, 4700, 2]
      - [  2500,   25000,   50000, 4100, 3]
      - [  4000,   40000,   80000, 3700, 3]
      - [  5000,   50000,  100000, 3300, 3]
      - [  6300,   63000,  126000, 3200, 3]
      - [ 10000,  100000,  200000, 2700, 3]
      - [ 16000,  160000,  320000, 2200, 4]
      - [ 25000,  250000,  500000, 2000, 4]
      - [ 31500,  315000,  630000, 1800, 4]
      - [ 40000,  400000,  800000, 1700, 4]
      - [ 50000,  500000, 1000000, 1600, 4]
      - [ 63000,  630000, 1260000, 1450, 4]
      - [ 80000,  800000, 1600000, 1350, 4]
      - [100000, 1000000, 2000000, 1250, 6]
      - [125000, 1250000, 2500000, 1150, 6]

  dimensions_a:
    source: KWD ZAKU-N catalogue KWN 21017, table 2
    columns:
      size: Nominal size
      pilot_bore_mm: Pilot bore
      min_bore_mm: d1, d2 min
      max_bore_mm: d1, d2 max
      hub_diameter_mm: d4
      sleeve_diameter_mm: d5
      outer_diameter_mm: d6
      standard_gap_mm: s1
      second_gap_mm: s2
      third_gap_mm: s3
      hub_length_mm: l1, l2
      length_s1_mm: l4 at s1
      length_s2_mm: l4 at s2
      length_s3_mm: l4 at s3
    rows:
      - [  1250, null, null,  95, 135, 195, 234,  8,  19,  30, 100, 208,  219,  230]
      - [  2000, null, null, 115, 160, 226, 263,  8,  20,  32, 110, 228,  240,  252]
      - [  2500, null, null, 130, 185, 251, 292, 10,  25,  40, 125, 260,  275,  290]
      - [  4000,   65,   70, 150, 210, 288, 329, 10,  30,  50, 140, 290,  310,  330]
      - [  5000,   75,   80, 165, 230, 312, 363, 10,  30,  50, 160, 330,  350,  370]
      - [  6300,   85,   90, 185, 255, 337, 389, 12,  42,  72, 180, 372,  402,  432]
      - [ 10000,   95,  100, 210, 290, 375, 429, 12,  42,  72, 200, 412,  442,  472]
      - [ 16000,  135,  140, 260, 360, 465, 528, 16,  96, 176, 240, 496,  576,  656]
      - [ 25000,  155,  160, 285, 400, 502, 567, 16, 106, 196, 260, 536,  626,  716]
      - [ 31500,  175,  180, 310, 440, 542, 620, 16, 126, 236, 280, 576,  686,  796]
      - [ 40000,  205,  210, 340, 480, 584, 660, 20, 150, 280, 310, 640,  770,  900]
      - [ 50000,  225,  230, 370, 520, 637, 734, 20, 149, 278, 330, 680,  809,  938]
      - [ 63000,  245,  250, 400, 560, 685, 788, 20, 166, 312, 350, 720,  866, 1012]
      - [ 80000,  265,  275, 425, 600, 717, 828, 20, 180, 340, 380, 780,  940, 1100]
      - [100000,  290,  300, 460, 650, 780, 900, 25, 176, 327, 400, 825,  976, 1127]
      - [125000,  315,  325, 500, 710, 845, 965, 25, 185, 345, 420, 865, 1025, 1185]

  properties_a:
    source: KWD ZAKU-N catalogue KWN 21017, table 3
    columns:
      size: Nominal size
      joint_distance_mm: l0
      assembly_f1_mm: f1, assembly space
      assembly_f2_mm: f2, assembly space
      radial_limit_mm: ΔKr max
      mass_kg: At the largest bores, without grease
      inertia_kgm2: At the largest bores, without grease
      stiffness_mnm_rad: c_t in 10⁶ Nm/rad
      grease_kg: Grease
    rows:
      - [  1250, 119, 30, 115,  2.6,   27, 0.17, 20.6,  0.2]
      - [  2000, 130, 35, 140,  2.8,   38, 0.31, 30.6,  0.3]
      - [  2500, 150, 35, 165,  3.3,   54, 0.54, 39.4,  0.4]
      - [  4000, 170, 40, 185,  3.7,   77, 1.01, 58.5,  0.6]
      - [  5000, 190, 40, 205,  4.1,  104, 1.66, 78.7,  0.8]
      - [  6300, 222, 45, 230,  4.8,  132, 2.45, 91.8,    1]
      - [ 10000, 242, 45, 260,  5.3,  184, 4.25,  141,  1.7]
      - [ 16000, 336, 60, 330,  7.3,  330, 11.7,  182,    3]
      - [ 25000, 366, 60, 370,    8,  420, 17.2,  209,  3.6]
      - [ 31500, 406, 65, 410,  8.9,  550, 26.7,  307,  4.4]
      - [ 40000, 460, 65, 450,   10,  700, 39.6,  344,  6.9]
      - [ 50000, 479, 70, 490, 10.5,  895, 60.6,  480,  7.9]
      - [ 63000, 516, 75, 530, 11.3, 1090, 85.6,  624,  9.4]
      - [ 80000, 560, 80, 570, 12.2, 1335,  117,  744, 10.6]
      - [100000, 576, 85, 620, 12.6, 1680,  174, 1091, 11.2]
      - [125000, 605, 85, 680, 13.2, 2080,  251, 1407, 12.5]

  form_s:
    source: KWD ZAKU-N catalogue KWN 21017, table 4
    columns:
      size: Nominal size
      pilot_bore_mm: Pilot bore
      min_bore_mm: d1, d2 min
      max_bore_mm: d1, d2 max
      own_disc_mm: d3, brake disc
      hub_diameter_mm: d4
      sleeve_diameter_mm: d5
      flange_diameter_mm: d6
      own_disc_width_mm: b1
      standard_gap_mm: s1
      second_gap_mm: s2
      hub_length_mm: l1, l2
      l3_mm: l3
      length_s1_mm: l4 at s1
      length_s2_mm: l4 at s2
      joint_distance_mm: l0
      radial_limit_mm: ΔKr max
      speed_limit_rpm: n_max
      mass_kg: At the largest bores, without grease
      inertia_kgm2: At the largest bores, without grease
    rows:
      - [ 1250, null, null,  95, 400, 135, 195, 234, 30, 38,  49, 100, 104, 238, 249, 149, 2.6, 2800,  55,  0.77]
      - [ 2000, null, null, 115, 500, 160, 226, 263, 30, 38,  50, 110, 114, 258, 270, 160, 2.8, 2250,  83,  1.76]
      - [ 2500, null, null, 130, 500, 185, 251, 292, 30, 40,  55, 125, 130, 290, 305, 180, 3.3, 2250,  99,  1.99]
      - [ 4000,   65,   70, 150, 630, 210, 288, 329, 30, 40,  60, 140, 145, 320, 340, 200, 3.7, 1800, 148,  4.67]
      - [ 5000,   75,   80, 165, 630, 230, 312, 363, 30, 40,  60, 160, 165, 360, 380, 220, 4.1, 1800, 175,  5.32]
      - [ 6300,   85,   90, 185, 710, 255, 337, 389, 30, 42,  72, 180, 186, 402, 432, 252, 4.8, 1600, 223,  8.36]
      - [10000,   95,  100, 210, 710, 290, 375, 429, 30, 42,  72, 200, 206, 442, 472, 272, 5.3, 1600, 275, 10.16]
      - [16000,  135,  140, 260, 800, 360, 465, 528, 30, 46, 126, 240, 248, 526, 606, 366, 7.3, 1400, 445, 21.22]

  form_h:
    source: KWD ZAKU-N catalogue KWN 21017, table 5
    columns:
      size: Nominal size
      pilot_bore_mm: Pilot bore
      min_bore_mm: d1, d2 min
      max_bore_mm: d1, d2 max
      hub_diameter_mm: d4
      sleeve_diameter_mm: d5
      outer_diameter_mm: d6
      min_gap_mm: s0 min
      hub_length_mm: l1, l2
      min_length_mm: l4 min
      joint_distance_mm: l0 min
      radial_at_min_gap_mm: ΔKr max at s0 min
      mass_kg: At the largest bores, without grease; the table does not vary it with s0
      inertia_kgm2: At the largest bores, without grease; the table does not vary it with s0
    rows:
      - [  1250, null, null,  95, 135, 195, 234, 138, 100,  338, 249,  5.4,   37, 0.25]
      - [  2000, null, null, 115, 160, 226, 263, 138, 110,  358, 260,  5.7,   51, 0.45]
      - [  2500, null, null, 130, 185, 251, 292, 150, 125,  400, 290,  6.3,   72,  0.8]
      - [  4000,   65,   70, 150, 210, 288, 329, 150, 140,  430, 310,  6.8,  104,  1.4]
      - [  5000,   75,   80, 165, 230, 312, 363, 190, 160,  510, 370,  8.1,  146,  2.5]
      - [  6300,   85,   90, 185, 255, 337, 389, 192, 180,  552, 402,  8.8,  180,  3.6]
      - [ 10000,   95,  100, 210, 290, 375, 429, 192, 200,  592, 422,  9.2,  250,  6.1]
      - [ 16000,  135,  140, 260, 360, 465, 528, 216, 240,  696, 536, 11.7,  430,   16]
      - [ 25000,  155,  160, 285, 400, 502, 567, 216, 260,  736, 566, 12.4,  530, 22.8]
      - [ 31500,  175,  180, 310, 440, 542, 620, 236, 280,  796, 626, 13.7,  710, 36.4]
      - [ 40000,  205,  210, 340, 480, 584, 660, 240, 310,  860, 680, 14.8,  870, 51.5]
      - [ 50000,  225,  230, 370, 520, 637, 734, 270, 330,  930, 729, 15.9, 1130, 80.6]
      - [ 63000,  245,  250, 400, 560, 685, 788, 270, 350,  970, 766, 16.7, 1360,  113]
      - [ 80000,  265,  275, 425, 600, 717, 828, 270, 380, 1030, 810, 17.7, 1640,  147]
      - [100000,  290,  300, 460, 650, 780, 900, 305, 400, 1105, 856, 18.7, 2180,  231]
      - [125000,  315,  325, 500, 710, 845, 965, 305, 420, 1145, 885, 19.3, 2670,  324]

  form_u:
    source: KWD ZAKU-N catalogue KWN 21017, table 6
    columns:
      size: Nominal size
      pilot_bore_mm: Pilot bore
      min_bore_mm: d1, d2 min
      max_bore_mm: d1, d2 max
      hub_diameter_mm: d4
      outer_diameter_mm: d5
      standard_gap_mm: s0
      hub_length_mm: l1, l2
      length_s1_mm: l4
      joint_distance_mm: l0
      radial_limit_mm: ΔKr max
      mass_kg: At the largest bores, without grease
      inertia_kgm2: At the largest bores, without grease
      grease_kg: Grease
    rows:
      - [  1250, null, null,  95, 135, 195,  8, 100, 208,  48,   1,   21, 0.11, 0.2]
      - [  2000, null, null, 115, 160, 226,  8, 110, 228,  50, 1.1,   30, 0.22, 0.2]
      - [  2500, null, null, 130, 185, 251, 10, 125, 260,  55, 1.2,   44, 0.39, 0.2]
      - [  4000,   65,   70, 150, 210, 288, 10, 140, 290,  58, 1.3,   64, 0.75, 0.3]
      - [  5000,   75,   80, 165, 230, 312, 10, 160, 330,  62, 1.4,   81,  1.1, 0.4]
      - [  6300,   85,   90, 185, 255, 337, 12, 180, 372,  70, 1.5,  104,  1.7, 0.4]
      - [ 10000,   95,  100, 210, 290, 375, 12, 200, 412,  72, 1.6,  147,    3, 0.4]
      - [ 16000,  135,  140, 260, 360, 465, 16, 240, 496,  90,   2,  270,  8.5,   1]
      - [ 25000,  155,  160, 285, 400, 502, 16, 260, 536,  92,   2,  345, 12.7, 1.1]
      - [ 31500,  175,  180, 310, 440, 542, 16, 280, 576,  96, 2.1,  440, 18.8, 1.2]
      - [ 40000,  205,  210, 340, 480, 584, 20, 310, 640, 102, 2.2,  565, 28.5, 1.4]
      - [ 50000,  225,  230, 370, 520, 637, 20, 330, 680, 104, 2.3,  705, 42.1, 1.7]
      - [ 63000,  245,  250, 400, 560, 685, 20, 350, 720, 106, 2.3,  855,   59, 2.3]
      - [ 80000,  265,  275, 425, 600, 717, 20, 380, 780, 118, 2.6, 1050, 80.9, 2.1]
      - [100000,  290,  300, 460, 650, 780, 25, 400, 825, 125, 2.7, 1300,  118, 3.7]
      - [125000,  315,  325, 500, 710, 845, 25, 420, 865, 135, 2.9, 1640,  176, 4.1]

  seals:
    source: KWD ZAKU-N catalogue KWN 21017, version WD
    columns: {version: Version, seal: "Seal, offered on every form"}
    rows:
      - [WDD, "Double-lip seal, radially replaceable; advised above 1°"]
      - [WDR, "O-ring, radially replaceable"]

  lubricants:
    source: KWD ZAKU-N catalogue KWN 21017, table 8
    columns: {supplier: Supplier, grease: "EP grease, NLGI 0 or 1 (DIN 51502 KP or GP); not supplied"}
    rows:
      - [ARAL, ARALUB HLP]
      - [BP, Energrease LS-EP]
      - [CASTROL, TRIBOL 3020/1000]
      - [ESSO, FIBRAX EP]
      - [FUCHS, RENOLIT DURAPLEX EP]
      - [KLÜBER, GRAFLOSCON C SG]
      - [MOBIL, Mobilux EP]
      - [SHELL, Alvania EP]

  materials:
    source: KWD ZAKU-N catalogue KWN 21017, materials
    columns: {part: Part, material: Material}
    rows:
      - [Hub, "Quenched and tempered steel, Re at least 380 MPa"]
      - [Sleeve, "Quenched and tempered steel, Re at least 350 MPa"]
      - [Fitted screws, Class 8.8]

lookups:
  application_factor_of:
    description: K_A by driven machine (rows) and driver (columns); the last cell is "2.25 or higher"
    source: KWD ZAKU-N catalogue KWN 21017, table 9
    columns: [uniform, light_shocks, moderate_shocks, heavy_shocks]
    rows:
      - [uniform,         1.00, 1.10, 1.25, 1.50]
      - [moderate_shocks, 1.25, 1.35, 1.50, 1.75]
      - [medium_shocks,   1.50, 1.60, 1.75, 2.00]
      - [heavy_shocks,    1.75, 1.85, 2.00, 2.25]
  machine_row_of:
    description: The row of table 9 for a general load class
    source: Our reading of KWD ZAKU-N catalogue KWN 21017, table 9
    rows:
      - [uniform,    uniform]
      - [light,      moderate_shocks]
      - [medium,     medium_shocks]
      - [heavy,      heavy_shocks]
      - [very_heavy, heavy_shocks]

relations:
  - {tables: [ratings], rises: [rated_torque_nm]}
  - {tables: [ratings], holds: max_torque_nm == 2 * rated_torque_nm}
  - {tables: [dimensions_a], holds: pilot_bore_mm <= min_bore_mm <= max_bore_mm}
  - {tables: [dimensions_a], holds: length_s1_mm == 2 * hub_length_mm + standard_gap_mm}
  - {tables: [dimensions_a], holds: length_s2_mm == 2 * hub_length_mm + second_gap_mm}
  - {tables: [dimensions_a], holds: length_s3_mm == 2 * hub_length_mm + third_gap_mm}
  - {tables: [properties_a], rises: [mass_kg, inertia_kgm2, stiffness_mnm_rad, grease_kg]}
  - {tables: [properties_a], holds: abs(radial_limit_mm - tan(1.25) * joint_distance_mm) <= 0.1}
  - {tables: [form_s], holds: pilot_bore_mm <= min_bore_mm <= max_bore_mm}
  - {tables: [form_s], holds: length_s1_mm == 2 * hub_length_mm + standard_gap_mm}
  - {tables: [form_s], holds: length_s2_mm == 2 * hub_length_mm + second_gap_mm}
  - {tables: [form_h], holds: pilot_bore_mm <= min_bore_mm <= max_bore_mm}
  - {tables: [form_h], holds: min_length_mm == 2 * hub_length_mm + min_gap_mm}
  - {tables: [form_h], holds: abs(radial_at_min_gap_mm - tan(1.25) * joint_distance_mm) <= 0.1}
  - {tables: [form_u], holds: pilot_bore_mm <= min_bore_mm <= max_bore_mm}
  - {tables: [form_u], holds: length_s1_mm == 2 * hub_length_mm + standard_gap_mm}
  - {tables: [form_u], holds: abs(radial_limit_mm - tan(1.25) * joint_distance_mm) <= 0.1}
  - tables: [form_u]
    rises: [grease_kg]
    exceptions:
      - {size: 80000, reason: "Printed as 2.1 kg, between 2.3 and 3.7; no other source settles it."}
