# Model-written inquiries, not real ones; test_corpus.py explains the keys.
- name: A plain request with named shafts
  text: We need a coupling for a belt conveyor. The motor has 22 kW at 1465 rpm, motor shaft 48 mm, gearbox shaft 42 mm.
  drive: [22, 1465, belt_conveyor, 48, 42]
- name: Shafts without a unit are millimetres
  text: Centrifugal pump, 18.5 kW, 1460 rpm, motor shaft 48, pump shaft 42
  drive: [18.5, 1460, centrifugal_pump, 48, 42]
- name: Both shafts have one diameter
  text: Screw conveyor, 11 kW at 970 rpm, both shafts 60 mm.
  drive: [11, 970, screw_conveyor, 60, 60]
- name: The diameter may stand before its shaft
  text: A 75 kW, 1485 rpm motor drives a turbo compressor. It has a 75 mm motor shaft and a 60 mm compressor shaft.
  drive: [75, 1485, turbo_compressor, 75, 60]
- name: The driven shaft may come first
  text: The agitator shaft is 70 mm and the motor shaft is 55 mm; 30 kW, 980 rpm.
  drive: [30, 980, agitator, 55, 70]
- name: The side may follow the diameter
  text: Ball mill, 400 kW, 740 rpm. The shafts are 120 mm on the mill and 110 mm on the motor.
  drive: [400, 740, ball_mill, 110, 120]
- name: Sides in brackets follow their diameters
  text: Blower 45 kW 2960 rpm, shaft diameters 48 mm (blower) / 55 mm (motor)
  drive: [45, 2960, blower, 55, 48]
- name: Each sentence names the owner of its shaft
  text: Our centrifugal pump has a 42 mm shaft. The motor (15 kW, 2930 rpm) has a 48 mm shaft.
  drive: [15, 2930, centrifugal_pump, 48, 42]
- name: Two shafts joined by and
  text: Rotary kiln, 90 kW at 990 rpm, shafts of 80 and 90 mm respectively.
  drive: [90, 990, rotary_kiln, 80, 90]
- name: A fit does not disturb the diameter
  text: Centrifugal pump 22 kW 1470 rpm, motor Ø48 k6, pump Ø42 m6
  drive: [22, 1470, centrifugal_pump, 48, 42]
- name: A shaft end's length is not a second shaft
  text: Generator, 55 kW, 1500 rpm. Motor shaft 65 x 140 mm, generator shaft 60 mm, 140 mm long.
  drive: [55, 1500, generator, 65, 60]
- name: Horsepower and inch fractions are converted
  text: 100 HP, 1,750 RPM motor on a centrifugal pump. Motor shaft 2-7/8", pump shaft 2 3/8 in.
  drive: [74.57, 1750, centrifugal_pump, 73.025, 60.325]
  also: {inch_bores: true}
- name: Decimal inches and Fahrenheit are converted
  text: Cooling tower fan, 40 hp, 1180 rpm, shafts 2.375 in and 1.875 in, ambient 14 to 104 °F.
  drive: [29.828, 1180, cooling_tower_fan, 60.325, 47.625]
  also: {inch_bores: true, ambient_min_c: -10, ambient_max_c: 40}
- name: A value repeated in another unit is one value
  text: Mixer with a 30 kW (40 hp) motor at 1470 rpm, starting torque 500 Nm (369 lb-ft), shafts 55/55 mm.
  drive: [30, 1470, mixer, 55, 55]
  also: {starting_torque_nm: 500}
- name: Two powers are a question
  text: The fan has a 30 kW motor, or maybe 37 kW, at 1480 rpm. Shafts 55/60 mm.
  drive: [~, 1480, fan, 55, 60]
  asks: [power_kw]
- name: A corrected power is no conflict
  text: Correction, the crusher has not 90 kW but 110 kW, at 990 rpm.
  drive: [110, 990, stone_crusher, ~, ~]
  unused: [90 kW]
- name: Two motors are a question
  text: Belt conveyor with 2 x 55 kW at 1480 rpm
  drive: [~, 1480, belt_conveyor, ~, ~]
  asks: [power_kw]
- name: Torques are told apart by their words
  text: Extruder, rated torque 1.2 kNm at 300 rpm, peak torque 2,800 Nm, starting torque 2000 Nm, bores 70/70 mm.
  drive: [~, 300, extruder, 70, 70]
  also: {torque_nm: 1200, peak_torque_nm: 2800, starting_torque_nm: 2000}
- name: The kind of torque may follow it
  text: Winch, 800 Nm continuous, 1900 Nm peak, 120 rpm
  drive: [~, 120, winch, ~, ~]
  also: {torque_nm: 800, peak_torque_nm: 1900}
- name: A starting torque as a multiple is worked out
  text: Piston compressor, 30 kW at 955 rpm. The starting torque is 2.5 times rated.
  drive: [30, 955, piston_compressor, ~, ~]
  also: {starting_torque_nm: 750}
- name: A peak in per cent is worked out
  text: Shredder, 400 Nm at 500 rpm, with peaks of 300 % of rated torque.
  drive: [~, 500, shredder, ~, ~]
  also: {torque_nm: 400, peak_torque_nm: 1200}
- name: A starting current is no torque
  text: Fan, 15 kW, 1460 rpm, starting current 7 x rated, 400 V.
  drive: [15, 1460, fan, ~, ~]
  unused: [400 V]
- name: A high starting torque without a figure is a question
  text: Bucket elevator, 200 Nm at 1450 rpm, with a high starting torque.
  drive: [~, 1450, bucket_elevator, ~, ~]
  also: {torque_nm: 200}
  asks: [starting_torque_nm]
- name: A speed range beside a rated speed gives the highest speed
  text: Centrifuge on a frequency converter, 37 kW at 1475 rpm, speed range 300-2400 rpm.
  drive: [37, 1475, centrifuge, ~, ~]
  also: {max_speed_rpm: 2400}
- name: A power with only a range of speeds is a question
  text: Extruder 90 kW, 500 to 1500 rpm, shafts 75/70 mm
  drive: [90, ~, extruder, 75, 70]
  also: {max_speed_rpm: 1500}
  asks: [speed_rpm]
- name: An inverter above the mains frequency needs the highest speed
  text: Fan 11 kW 1460 rpm, VFD up to 87 Hz
  drive: [11, 1460, fan, ~, ~]
  asks: [max_speed_rpm]
- name: Two speeds are a question
  text: Mixer, 15 kW, 1470/980 rpm
  drive: [15, ~, mixer, ~, ~]
  asks: [speed_rpm]
- name: A coupling behind a gearbox does not turn at the motor's speed
  text: Motor 15 kW, 1460 rpm. The coupling sits between the gearbox and the belt conveyor, shafts 80/80 mm.
  drive: [15, ~, belt_conveyor, 80, 80]
  asks: [speed_rpm]
- name: A geared motor's own low speed is used
  text: Geared motor 5.5 kW, 45 rpm, for a chain conveyor; gearbox shaft 60 mm, conveyor shaft 70 mm.
  drive: [5.5, 45, chain_conveyor, 60, 70]
- name: A ratio says nothing when the coupling is before the gearbox
  text: Hoist, 45 kW, 985 rpm, ratio 40:1, motor shaft 75 mm, gearbox input shaft 60 mm.
  drive: [45, 985, hoist, 75, 60]
- name: A diesel engine with its cylinders
  text: A six-cylinder diesel engine, 180 kW at 1800 rpm, drives a generator. Engine shaft 80 mm, generator shaft 75 mm.
  drive: [180, 1800, generator, 80, 75]
  also: {driver: piston_engine, cylinders: 6}
- name: A turbine drives
  text: Steam turbine driving a centrifugal pump, 1.2 MW at 2980 rpm, turbine shaft 90 mm, pump shaft 85 mm, DBSE 250 mm.
  drive: [1200, 2980, centrifugal_pump, 90, 85]
  also: {driver: turbine, dbse_mm: 250}
- name: The distance between two named shafts is no shaft
  text: Fan, 30 kW, 1470 rpm, shafts 55/50 mm. The distance between the motor shaft and the fan shaft is 180 mm.
  drive: [30, 1470, fan, 55, 50]
  also: {dbse_mm: 180}
- name: A spacer without its length is a question
  text: Centrifugal pump 30 kW 2950 rpm, shafts 55/42 mm, spacer type please.
  drive: [30, 2950, centrifugal_pump, 55, 42]
  asks: [dbse_mm]
- name: Three misalignments
  text: "Calender, 55 kW, 740 rpm. Misalignment: radial 0.3 mm, axial ±1 mm, angular 0.5°."
  drive: [55, 740, calender, ~, ~]
  also: {radial_mm: 0.3, axial_mm: 1, angular_deg: 0.5}
- name: Misalignment of no stated kind is a question
  text: Fan 4 kW 1440 rpm, about 2 mm misalignment
  drive: [4, 1440, fan, ~, ~]
  asks: [radial_mm]
- name: A vertical offset is no vertical shaft
  text: Fan 4 kW 1440 rpm with a vertical offset of 0.2 mm
  drive: [4, 1440, fan, ~, ~]
  also: {radial_mm: 0.2}
- name: Mounted vertically is the orientation
  text: The agitator (7.5 kW, 1450 rpm, shafts 38/40 mm) is mounted vertically and runs in both directions.
  drive: [7.5, 1450, agitator, 38, 40]
  also: {orientation: vertical, reversing: true}
- name: A brake without its disc is a question
  text: Crane hoist with a brake, 75 kW, 985 rpm, shafts 80/70 mm
  drive: [75, 985, hoist, 80, 70]
  asks: [brake_disc_mm]
- name: A brake disc with its width
  text: Hoist 132 kW 990 rpm, brake disc 500 x 30 mm, 120 starts per hour
  drive: [132, 990, hoist, ~, ~]
  also: {brake_disc_mm: 500, brake_disc_width_mm: 30, starts_per_hour: 120}
- name: A negation ends at its comma
  text: Blower, 15 kW, 2930 rpm, no brake, ATEX zone 1
  drive: [15, 2930, blower, ~, ~]
  also: {atex_zone: 1}
- name: A negation covers a list with or
  text: Blower, 15 kW, 2930 rpm. There is no brake or spacer, and ATEX is not required.
  drive: [15, 2930, blower, ~, ~]
- name: A denied zone gives way to the stated one
  text: The compressor is not in zone 2 but zone 1.
  drive: [~, ~, compressor, ~, ~]
  also: {atex_zone: 1}
- name: A denied zone alone leaves the others open
  text: The compressor is not in zone 1.
  drive: [~, ~, compressor, ~, ~]
  asks: [atex_zone]
- name: A non-hazardous area is no demand
  text: Centrifugal pump in a non-hazardous area, non-reversing, 5.5 kW, 2900 rpm, price ex works.
  drive: [5.5, 2900, centrifugal_pump, ~, ~]
  also: {reversing: false}
- name: A zone that is not yet known is a question
  text: Fan, 5.5 kW, 2900 rpm. No ATEX zone has been defined yet.
  drive: [5.5, 2900, fan, ~, ~]
  asks: [atex_zone]
- name: A double negation is a question
  text: Fan, 5.5 kW, 2900 rpm. A coupling without ATEX is not acceptable.
  drive: [5.5, 2900, fan, ~, ~]
  asks: [atex_zone]
- name: Explosion-proof without a zone is a question
  text: Explosion-proof motor, 11 kW, 1460 rpm, on an agitator
  drive: [11, 1460, agitator, ~, ~]
  asks: [atex_zone]
- name: A marking gives category and temperature class
  text: Centrifugal pump 11 kW 2940 rpm, marking II 2G Ex h IIC T4 Gb
  drive: [11, 2940, centrifugal_pump, ~, ~]
  also: {atex_category: 2G, atex_temperature_class: T4}
- name: Zone 0 is a value
  text: Agitator inside a tank, zone 0, 3 kW, 700 rpm
  drive: [3, 700, agitator, ~, ~]
  also: {atex_zone: 0}
- name: A choice of zones is a question
  text: Fan in ATEX zone 1 or 2
  drive: [~, ~, fan, ~, ~]
  asks: [atex_zone]
- name: A 3D model is no category
  text: Please send a 3D model and a 2D drawing for a fan coupling, 3 kW at 1420 rpm.
  drive: [3, 1420, fan, ~, ~]
- name: The medium's temperature is a question
  text: Centrifugal pump, 22 kW, 2940 rpm, ambient 35 °C, the fluid is at 140 °C.
  drive: [22, 2940, centrifugal_pump, ~, ~]
  also: {ambient_max_c: 35}
  asks: [ambient_max_c]
- name: Summer and winter give both limits
  text: Belt conveyor outdoors, down to -25 °C in winter and up to 45 °C in summer, 15 kW, 1460 rpm
  drive: [15, 1460, belt_conveyor, ~, ~]
  also: {ambient_min_c: -25, ambient_max_c: 45}
- name: High temperature without a figure is a question
  text: Roller table in a high temperature area, 7.5 kW, 720 rpm
  drive: [7.5, 720, roller_table, ~, ~]
  asks: [ambient_max_c]
- name: A vague pump is a question
  text: Coupling for a pump, 30 kW, 1470 rpm, shafts 55/48 mm
  drive: [30, 1470, ~, 55, 48]
  asks: [application]
- name: A service factor stands in for a vague machine
  text: Pump drive, 30 kW, 1470 rpm, service factor 1.75, shafts 55/48 mm
  drive: [30, 1470, ~, 55, 48]
  also: {service_factor: 1.75}
- name: Two machines are a question
  text: We have a ball mill and a belt conveyor, 55 kW, 985 rpm.
  drive: [55, 985, ~, ~, ~]
  asks: [application]
- name: Slurry makes a centrifugal pump a viscous one
  text: Centrifugal pump for slurry, 45 kW, 985 rpm
  drive: [45, 985, viscous_centrifugal_pump, ~, ~]
- name: A motor and a gearbox are no application
  text: Coupling between motor and gearbox, 30 kW, 1470 rpm, fan-cooled motor
  drive: [30, 1470, ~, ~, ~]
- name: A power after a code is no bore
  text: Is PEX B 140, 30 kW at 1470 rpm, enough for a blower?
  drive: [30, 1470, blower, ~, ~]
  also: {order_code: PEX B 140}
- name: Shafts after a code are shafts
  text: Please check GEAREX FA 20 for 70/65 mm shafts, textile machine, 30 kW, 250 rpm.
  drive: [30, 250, textile_machine, 70, 65]
  also: {order_code: GEAREX FA 20}
- name: A whole code is kept whole
  text: We ordered GTR/DBSE GR.4 Ø48 H7 A1 Ø42 H7 A1 DBSE=1000mm last year. Will it take 15 kW at 1460 rpm on a fan?
  drive: [15, 1460, fan, ~, ~]
  also: {order_code: GTR/DBSE GR.4 Ø48 H7 A1 Ø42 H7 A1 DBSE=1000mm}
- name: A family alone narrows the choice
  text: We would like a GEAREX for our mixer, 55 kW at 740 rpm.
  drive: [55, 740, mixer, ~, ~]
  also: {family: GEAREX}
- name: Two codes are a question
  text: PEX B 125 or PEX B 140 for a fan?
  drive: [~, ~, fan, ~, ~]
  asks: [order_code]
- name: Demands without figures
  text: Packaging machine, 40 Nm, 3000 rpm. It must be backlash-free, torsionally stiff and need no lubrication.
  drive: [~, 3000, packaging_machine, ~, ~]
  also: {torque_nm: 40, backlash_free: true, torsion: rigid, lubrication_free: true}
- name: The space available
  text: Fan 11 kW 1460 rpm. The outer diameter must not exceed 150 mm, max. overall length 120 mm.
  drive: [11, 1460, fan, ~, ~]
  also: {max_outer_diameter_mm: 150, max_length_mm: 120}
- name: An impeller is no shaft
  text: Fan diameter 1200 mm, impeller width 300 mm, 22 kW, 980 rpm, motor shaft 55 mm, fan shaft 60 mm.
  drive: [22, 980, fan, 55, 60]
  unused: [1200 mm, 300 mm]
- name: A nameplate's service factor is the motor's
  text: 50 HP 1775 RPM 460 V 60 Hz 326T TEFC SF 1.15
  drive: [37.285, 1775, ~, ~, ~]
- name: A 60 Hz speed still gives the frame's shaft
  text: IEC 250M, 63 kW, 3560 rpm, 60 Hz, centrifugal pump with a 48 mm shaft
  drive: [63, 3560, centrifugal_pump, 60, 48]
- name: A stated shaft outranks the frame
  text: Motor frame 180M, 18.5 kW, 1465 rpm, special motor shaft 42 mm, fan shaft 40 mm
  drive: [18.5, 1465, fan, 42, 40]
- name: A frame that depends on the poles needs the speed
  text: Motor frame 280S, 75 kW, for a blower
  drive: [75, ~, blower, ~, ~]
  asks: [shaft1_mm]
- name: A power with three decimals is a question
  text: The ball mill needs 1.250 kW at 990 rpm.
  drive: [~, 990, ball_mill, ~, ~]
  asks: [power_kw]
- name: Labelled lines
  text: |
    Dear Sir or Madam,

    Tag: P-101
    Application: centrifugal pump
    Power (kW): 37
    Speed: 2,955 rpm
    Shaft 1: 55 mm
    Shaft 2: 42 mm
    Starts per hour: 6
    Brake: no
    ATEX: n/a
    Quantity: 4
  drive: [37, 2955, centrifugal_pump, 55, 42]
  also: {id: P-101, starts_per_hour: 6}
- name: Headings say whose shaft it is
  text: |
    Piston pump:
    - shaft: 50 mm

    Motor:
    - 22 kW
    - 975 rpm
    - shaft: 55 mm
  drive: [22, 975, piston_pump, 55, 50]
- name: A misspelt label is a question
  text: |
    Application: fan
    Power: 15 kW
    Speed: 1460 rpm
    Orientaton: V
  drive: [15, 1460, fan, ~, ~]
  asks: [orientation]
- name: A signature holds no drive data
  text: |
    Please quote 3 pcs by 15/03/2026 for a centrifugal pump, 7.5 kW, 2900 rpm, shafts 38/32 mm.

    Best regards
    Purchasing
    Example Crane & Brake Ltd
    Unit 12, 48 Mill Road
    Tel +44 20 7946 0000
    purchasing@example.com
  drive: [7.5, 2900, centrifugal_pump, 38, 32]
  unused: [3 pcs]
- name: Wrapped lines are one sentence
  text: |
    We are looking for a coupling for a hammer mill with 110 kW and a starting
    torque of 2400 Nm. The speed is 1485 rpm and the site is definitely not a
    hazardous area. The diameter of the shaft on the motor is 80 mm, mill shaft 75
    mm.
  drive: [110, 1485, hammer_mill, 80, 75]
  also: {starting_torque_nm: 2400}
- name: A quoted mail counts too
  text: |
    The speed is 1480 rpm.

    > We need a coupling for a blower, 55 kW, in ATEX
    > zone 22. Shafts 65/60 mm.
  drive: [55, 1480, blower, 65, 60]
  also: {atex_zone: 22}
- name: Fixings by side
  text: Lathe 5.5 kW 1440 rpm, keyway on the motor side, clamping hub on the machine side.
  drive: [5.5, 1440, lathe, ~, ~]
  also: {hub1_fixing: keyway, hub2_fixing: clamp}
- name: A tapered shaft is a question
  text: Generator 20 kW 1500 rpm, shafts 42/45 mm, the second one is tapered.
  drive: [20, 1500, generator, 42, 45]
  asks: [hub1_fixing]
