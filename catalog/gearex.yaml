format: 1
kind: catalog
family: GEAREX
maker: KTR
catalogue: KTR GEAREX catalogue
description: All-steel gear coupling with crowned teeth, greased

facts:
  coupling_torsion: rigid
  needs_grease: true
  has_backlash: true
  ambient_floor_c: -20
  ambient_ceiling_c: 80
  approved_atex_category: 2
  inch_bores_offered: true
  tabled_fixings: [keyway]
  sketch_style: flanged_sleeve

designs:
  FA:
    description: Standard hubs, shortest gap
    tables: [dimensions, ratings, misalignment, pilot_bores, flanges]
    use: {standard_gap_mm: dimensions.gap_fa_mm}
  FB:
    description: Both hubs turned round, widest gap
    tables: [dimensions, ratings, misalignment, pilot_bores, flanges]
    use: {standard_gap_mm: dimensions.gap_fb_mm}
  FAB:
    description: One hub turned round
    tables: [dimensions, ratings, misalignment, pilot_bores, flanges]
    use: {standard_gap_mm: dimensions.gap_fab_mm}

application_classes: [uniform, light, medium, heavy, very_heavy]

tables:
  dimensions:
    source: KTR GEAREX catalogue, dimensions
    columns:
      size: Size
      max_bore_mm: d1, d2, largest finished bore
      hub_length_mm: l1, l2
      gap_fa_mm: E_FA
      gap_fb_mm: E_FB
      gap_fab_mm: E_FAB
      length_fa_mm: L_FA
      length_fb_mm: L_FB
      length_fab_mm: L_FAB
      l3_mm: L3
      hub_diameter_mm: D
      outer_diameter_mm: D_A1
      sleeve_diameter_mm: D_A2
      service_length_mm: F, space to align the coupling or renew the seal
      service_diameter_mm: d3, space to align the coupling or renew the seal
      grease_per_half_dm3: Grease for each coupling half
    rows:
      - [10,  50,  43,  3, 21, 12,  89, 107,  98,  55,  67,   111,    84,  74,  52, 0.02]
      - [15,  64,  50,  3, 15,  9, 103, 115, 109,  59,  87,   152,   107,  84,  68, 0.04]
      - [20,  80,  62,  3, 31, 17, 127, 155, 141,  79, 108,   178, 129.5, 104,  85, 0.08]
      - [25,  98,  76,  5, 29, 17, 157, 181, 169,  93, 130,   213,   156, 123, 110, 0.12]
      - [30, 112,  90,  5, 33, 19, 185, 213, 199, 109, 153,   240,   181, 148, 130, 0.18]
      - [35, 133, 105,  6, 40, 23, 216, 250, 233, 128, 180,   280,   211, 172, 150, 0.22]
      - [40, 158, 120,  6, 42, 24, 246, 282, 264, 144, 214,   318, 249.5, 192, 175, 0.35]
      - [45, 172, 135,  8, 50, 29, 278, 320, 299, 164, 233,   347,   274, 216, 190, 0.45]
      - [50, 192, 150,  8, 56, 32, 308, 356, 332, 182, 260,   390,   307, 241, 220,  0.7]
      - [55, 210, 175,  8, 70, 39, 358, 420, 389, 214, 283, 425.5, 332.5, 275, 250,  0.9]
      - [60, 232, 190,  8, 84, 46, 388, 464, 426, 236, 312,   457,   364, 316, 265, 1.15]
      - [70, 276, 220, 10, 76, 43, 450, 516, 483, 263, 371,   527, 423.5, 360, 300,  1.5]
    corrections:
      - size: 35
        column: gap_fab_mm
        printed: 21.5
        reason: Only 23 fits L_FAB = 233, and KTR operating instructions KTR-N 40310, edition 15 (2019) has 23.
      - size: 10
        column: sleeve_diameter_mm
        printed: 83
        reason: The Spanish edition has 83; the German one and KTR-N 40310 have 84.

  ratings:
    source: KTR GEAREX catalogue, technical data
    columns:
      size: Size
      rated_torque_nm: T_KN
      max_torque_nm: T_Kmax
      speed_limit_rpm: Highest speed
      sleeve_mass_kg: One sleeve
      hub_mass_kg: One hub at the largest bore
      mass_kg: Whole coupling at the largest bore
      inertia_kgm2: At the largest bore
      screw_count: z, fitted screws of class 10.9
      screw_thread: M
      screw_torque_nm: T_A, tightening torque
    rows:
      - [10,    930,   1860, 8500,  0.748,  0.553,   2.73, 0.00436,  6,  M6,  15]
      - [15,   2000,   4000, 7700,  1.878,  1.119,   6.38, 0.01894,  8,  M8,  36]
      - [20,   3500,   7000, 6900,  2.602,  2.089,   9.94,    0.04,  6, M10,  72]
      - [25,   6500,  13000, 6200,  4.432,  3.564,  16.83, 0.09749,  6, M12, 125]
      - [30,  10000,  20000, 5800,  5.829,  6.184,  25.21,  0.1808,  8, M12, 125]
      - [35,  17000,  34000, 5100,  9.705,  9.868,  41.25, 0.41419,  8, M14, 200]
      - [40,  28500,  57000, 4500, 11.883, 16.065,  58.14, 0.75535,  8, M14, 200]
      - [45,  37000,  74000, 4000, 15.724, 21.419,  77.08,  1.1759, 10, M14, 200]
      - [50,  51000, 102000, 3750, 25.661, 29.594,  114.4, 2.24991,  8, M18, 430]
      - [55,  65000, 130000, 3550, 31.522, 40.304, 150.41, 3.45102, 14, M18, 430]
      - [60,  85000, 170000, 3400, 32.822,  52.96, 177.44, 4.16734, 14, M18, 430]
      - [70, 135000, 270000, 3200, 43.521, 85.768,  268.2, 9.32429, 16, M20, 610]

  misalignment:
    source: KTR GEAREX catalogue, displacements
    columns:
      size: Size
      axial_limit_mm: ΔKa, either way
      radial_limit_mm: ΔKr
      angular_limit_deg: ΔKw for each hub
    rows:
      - [10,   1, 0.4, 0.5]
      - [15,   1, 0.5, 0.5]
      - [20,   1, 0.6, 0.5]
      - [25,   1, 0.8, 0.5]
      - [30,   1,   1, 0.5]
      - [35,   1,   1, 0.5]
      - [40, 1.5, 1.2, 0.5]
      - [45, 1.5, 1.4, 0.5]
      - [50, 1.5, 1.6, 0.5]
      - [55, 1.5, 1.8, 0.5]
      - [60, 1.5,   2, 0.5]
      - [70, 1.5, 2.2, 0.5]
    corrections:
      - column: axial_limit_mm
        printed: ±1.0 and ±1.5 in two merged cells
        reason: The cells do not show where one ends; the split after size 35 is from KTR-N 40310.

  pilot_bores:
    source: KTR operating instructions KTR-N 40310, edition 15 (2019)
    columns:
      size: Size
      pilot_bore_mm: Pilot bore
    rows:
      - [10,   26]
      - [15,   26]
      - [20,   31]
      - [25,   38]
      - [30, 44.5]
      - [35,   46]
      - [40,   52]
      - [45,   80]
      - [50,   80]
      - [55,   90]
      - [60,  100]
      - [70,  100]

  flanges:
    source: KTR GEAREX catalogue, flange dimensions
    columns:
      size: Size
      flange_diameter_mm: D_A1
      flange_sleeve_diameter_mm: D_A2
      flange_d2_mm: D2
      bolt_circle_mm: D3
      bolt_hole_mm: d_l
      bolt_count: z
      flange_thickness_mm: l3
      flange_l5_mm: l5
    rows:
      - [10,   111,    84,  82,  95.25,  6.35,  6,   14,   3]
      - [15,   152,   107, 105, 122.24,  9.52,  8,   19,   3]
      - [20,   178,   130, 130, 149.23,  12.7,  6,   19,   3]
      - [25,   213,   158, 153, 180.97, 15.87,  6,   22,   4]
      - [30,   240,   182, 178, 206.38, 15.87,  8,   22,   4]
      - [35,   280,   214, 205,  241.3, 19.05,  8, 28.5,   5]
      - [40,   318,   250, 243,  279.4, 19.05,  8, 28.5,   4]
      - [45,   347,   274, 265,  304.8, 19.05, 10, 28.5, 5.5]
      - [50,   390,   309, 302,  342.9, 22.22,  8,   38,   6]
      - [55, 424.5,   334, 320,  368.3, 22.22, 14,   38,   6]
      - [60,   457, 365.5, 353, 400.05, 22.22, 14,   26,   6]
      - [70,   527,   425, 412, 463.55,  25.4, 16, 28.5,   8]

lookups:
  start_factor_at:
    description: S_Z by starts an hour
    source: KTR GEAREX catalogue, starting factor
    bands:
      - [null, 10, 1.0]
      - [  10, 25, 1.2]
      - [  25, 50, 1.4]
  load_factor_of:
    description: S_B by kind of load
    source: KTR GEAREX catalogue, operating factors
    rows:
      - [uniform,    1.00]
      - [light,      1.25]
      - [medium,     1.50]
      - [heavy,      2.00]
      - [very_heavy, 2.50]

relations:
  - {tables: [dimensions], holds: length_fa_mm == 2 * hub_length_mm + gap_fa_mm}
  - {tables: [dimensions], holds: length_fb_mm == 2 * hub_length_mm + gap_fb_mm}
  - {tables: [dimensions], holds: length_fab_mm == 2 * hub_length_mm + gap_fab_mm}
  - {tables: [dimensions, pilot_bores], holds: pilot_bore_mm <= max_bore_mm}
  - {tables: [dimensions], rises: [max_bore_mm, outer_diameter_mm]}
  - {tables: [ratings], rises: [rated_torque_nm, mass_kg, inertia_kgm2]}
  - {tables: [ratings], holds: max_torque_nm == 2 * rated_torque_nm}
  - {tables: [ratings, flanges], holds: screw_count == bolt_count}
  - tables: [dimensions, flanges]
    holds: outer_diameter_mm == flange_diameter_mm
    exceptions:
      - {size: 55, reason: The two tables print 425.5 and 424.5; the larger counts for space.}
