format: 1
kind: catalog

# Second-hand transcriptions. The keys were checked against a second source (the hub depth only
# up to 200 mm), H7 from 3 to 400 mm; the frames come from one motor maker's catalogue.
lookups:
  parallel_key_at:
    description: Key and keyway by shaft diameter in mm
    source: DIN 6885-1
    columns: [width_mm, height_mm, shaft_depth_mm, hub_depth_mm]
    bands:
      - [  6,   8,   2,  2, 1.2,    1]
      - [  8,  10,   3,  3, 1.8,  1.4]
      - [ 10,  12,   4,  4, 2.5,  1.8]
      - [ 12,  17,   5,  5,   3,  2.3]
      - [ 17,  22,   6,  6, 3.5,  2.8]
      - [ 22,  30,   8,  7,   4,  3.3]
      - [ 30,  38,  10,  8,   5,  3.3]
      - [ 38,  44,  12,  8,   5,  3.3]
      - [ 44,  50,  14,  9, 5.5,  3.8]
      - [ 50,  58,  16, 10,   6,  4.3]
      - [ 58,  65,  18, 11,   7,  4.4]
      - [ 65,  75,  20, 12, 7.5,  4.9]
      - [ 75,  85,  22, 14,   9,  5.4]
      - [ 85,  95,  25, 14,   9,  5.4]
      - [ 95, 110,  28, 16,  10,  6.4]
      - [110, 130,  32, 18,  11,  7.4]
      - [130, 150,  36, 20,  12,  8.4]
      - [150, 170,  40, 22,  13,  9.4]
      - [170, 200,  45, 25,  15, 10.4]
      - [200, 230,  50, 28,  17, 11.4]
      - [230, 260,  56, 32,  20, 12.4]
      - [260, 290,  63, 32,  20, 12.4]
      - [290, 330,  70, 36,  22, 14.4]
      - [330, 380,  80, 40,  25, 15.4]
      - [380, 440,  90, 45,  28, 17.4]
      - [440, 500, 100, 50,  31, 19.5]
  h7_deviation_at:
    description: Deviations of an H7 bore by diameter in mm
    source: ISO 286
    columns: [lower_um, upper_um]
    bands:
      - [  0,   3, 0, 10]
      - [  3,   6, 0, 12]
      - [  6,  10, 0, 15]
      - [ 10,  18, 0, 18]
      - [ 18,  30, 0, 21]
      - [ 30,  50, 0, 25]
      - [ 50,  80, 0, 30]
      - [ 80, 120, 0, 35]
      - [120, 180, 0, 40]
      - [180, 250, 0, 46]
      - [250, 315, 0, 52]
      - [315, 400, 0, 57]
      - [400, 500, 0, 63]
  iec_shaft_of:
    description: Shaft end of a motor by IEC frame, for 2 poles and for 4 to 8 poles
    source: IEC frame shaft ends, from one motor maker's catalogue
    columns: [diameter_2_pole_mm, length_2_pole_mm, diameter_4_to_8_pole_mm, length_4_to_8_pole_mm]
    rows:
      - [  "56",    9,   20,  9,  20]
      - [  "63",   11,   23, 11,  23]
      - [  "71",   14,   30, 14,  30]
      - [  "80",   19,   40, 19,  40]
      - [ "90S",   24,   50, 24,  50]
      - [ "90L",   24,   50, 24,  50]
      - [ "100",   28,   60, 28,  60]
      - ["112M",   28,   60, 28,  60]
      - ["132S",   38,   80, 38,  80]
      - ["132M",   38,   80, 38,  80]
      - ["160M",   42,  110, 42, 110]
      - ["160L",   42,  110, 42, 110]
      - ["180M",   48,  110, 48, 110]
      - ["180L",   48,  110, 48, 110]
      - ["200L",   55,  110, 55, 110]
      - ["225S", null, null, 60, 140]
      - ["225M",   55,  110, 60, 140]
      - ["250M",   60,  140, 65, 140]
      - ["280S",   65,  140, 75, 140]
      - ["280M",   65,  140, 75, 140]
      - ["315S",   65,  140, 80, 170]
      - ["315M",   65,  140, 80, 170]
      - ["315L",   65,  140, 80, 170]
      - ["355M",   75,  140, 95, 170]
      - ["355L",   75,  140, 95, 170]
  atex_category_of:
    description: The equipment category that a zone needs, or that a marking names; 1 is the strictest
    source: Directives 1999/92/EC and 2014/34/EU
    rows:
      - [  0, 1]
      - [ 20, 1]
      - [  1, 2]
      - [ 21, 2]
      - [  2, 3]
      - [ 22, 3]
      - [ 1G, 1]
      - [ 1D, 1]
      - [1GD, 1]
      - [ 2G, 2]
      - [ 2D, 2]
      - [2GD, 2]
      - [ 3G, 3]
      - [ 3D, 3]
      - [3GD, 3]
  surface_temperature_of:
    description: Highest surface temperature in °C by temperature class
    source: EN ISO 80079-36
    rows:
      - [T1, 450]
      - [T2, 300]
      - [T3, 200]
      - [T4, 135]
      - [T5, 100]
      - [T6,  85]
