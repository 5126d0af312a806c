# Model-written inquiries, not real ones; test_corpus.py explains the keys.
# Each was once misread, or asked about without need.
- name: The 3~ of a nameplate is no power, and a machine owns its input shaft
  text: |
    Motor nameplate: 3~ Mot. IEC 180L 400V D 50Hz 22kW 41.5A cos phi 0.84 1465/min IP55 IE3
    It drives a screw conveyor with a 45 mm input shaft.
  drive: [22, 1465, screw_conveyor, 48, 45]
- name: A head shaft is driven
  text: >-
    We need a low speed coupling for a bucket elevator. Gearbox output torque is 8.5 kNm at 120 rpm. Gearbox output
    shaft 110 mm, head shaft 100 mm. Apply a service factor of not less than 1.75.
  drive: [~, 120, bucket_elevator, 110, 100]
  also: {torque_nm: 8500, service_factor: 1.75}
- name: Labels with dashes
  text: |
    Application - hammer mill
    Horsepower - 50
    RPM - 1175
    Motor shaft - 2.375 in
    Mill shaft - 2.5 in
    Ambient - 0 to 110 F
  drive: [37.285, 1175, hammer_mill, 60.325, 63.5]
  also: {inch_bores: true, ambient_min_c: -17.7778, ambient_max_c: 43.3333}
- name: A roller table in a mill
  text: >-
    The coupling is for a roller table in a plate mill and runs in both directions, with about 40 starts each hour.
    Motor 200 kW, 740 rpm. Torque can peak at 7500 Nm. Shafts: 100 mm (motor), 95 mm (roller).
  drive: [200, 740, roller_table, 100, 95]
  also: {reversing: true, starts_per_hour: 40, peak_torque_nm: 7500}
- name: Run up to a speed
  text: >-
    Extruder main drive, inverter fed. The motor gives 132 kW at its base speed of 1488 rpm and is run up to 2200
    rpm. Motor shaft 80 m6, gearbox input 70 k6.
  drive: [132, 1488, extruder, 80, 70]
  also: {max_speed_rpm: 2200}
- name: Inch shafts are no fixing
  text: >-
    Winch powered by a hydraulic motor: 1,200 ft-lbs at 350 rpm, 3 inch shafts on both sides.
  drive: [~, 350, winch, 76.2, 76.2]
  also: {torque_nm: 1626.98, inch_bores: true, driver: hydraulic_motor}
- name: A later power without its unit
  text: >-
    The centrifugal pump has a 55 kW motor today, but we may go up to 75 next year. 1480 rpm, shafts 65/50 mm.
  drive: [55, 1480, centrifugal_pump, 65, 50]
  asks: [power_kw]
- name: A caliper is a brake
  text: >-
    Downhill belt conveyor, 90 kW, 985 rpm, shafts 80/70 mm. The caliper will act on the coupling.
  drive: [90, 985, belt_conveyor, 80, 70]
  asks: [brake_disc_mm]
- name: A calendar week is no power
  text: |
    Anfrage Nr. 4711/25
    Arbeitsmaschine: Gurtförderer
    Antriebsleistung: 90 kW
    Nenndrehzahl: 1485 min-1
    Wellen-Ø Antrieb: 75 mm
    Wellen-Ø Abtrieb: 65 mm
    Umgebungstemp.: -20...+40 °C
    Schalthäufigkeit: 5/h
    Liefertermin: KW 38
  drive: [90, 1485, belt_conveyor, 75, 65]
  also: {ambient_min_c: -20, ambient_max_c: 40, starts_per_hour: 5}
- name: The standard of a keyway is no shaft
  text: |
    Wir benötigen:
    - 1 St. wartungsfreie Kupplung für Radialventilator
    - P = 11 kW
    - n = 2930 U/min
    - d1 = 42 mm, d2 = 38 mm
    - Nut nach DIN 6885/1 JS9
  drive: [11, 2930, industrial_fan, 42, 38]
  also: {lubrication_free: true}
- name: A screw behind a gearbox
  text: >-
    Zwischen Getriebe und Förderschnecke sind 12.000 Nm bei 45 U/min zu übertragen. Getriebeabtriebswelle Ø120,
    Schneckenwelle Ø110. Betriebsfaktor mind. 1,5.
  drive: [~, 45, screw_conveyor, 120, 110]
  also: {torque_nm: 12000, service_factor: 1.5}
- name: A pair with bzw.
  text: >-
    Ein Vierzylinder-Dieselmotor mit 120 PS treibt bei 1800 U/min eine Kreiselpumpe an. Wellen 60 bzw. 50 mm.
  drive: [88.26, 1800, centrifugal_pump, 60, 50]
  also: {driver: piston_engine, cylinders: 4}
- name: A vertical mounting code
  text: >-
    Rührwerk, Motor Bauform V1, 30 kW, 1470 U/min, Wellen 55/60 mm.
  drive: [30, 1470, agitator, 55, 60]
  also: {orientation: vertical}
- name: Kommt nicht vor
  text: >-
    Förderband, 45 kW, 1480 U/min, Wellen 60/55 mm. Weder Ex-Schutz noch Bremsscheibe erforderlich,
    Drehrichtungswechsel kommt nicht vor.
  drive: [45, 1480, belt_conveyor, 60, 55]
  also: {reversing: false}
- name: A hall in an address is no temperature
  text: |
    Estimados señores:

    Les agradeceríamos oferta de un acoplamiento para una bomba centrífuga accionada por un motor de 37 kW que gira a 1.475 r.p.m. El eje del motor es de 60 mm y el de la bomba de 45 mm.

    Atentamente,
    Departamento de Compras
    Pol. Ind. Norte, nave 7, 50014 Zaragoza
  drive: [37, 1475, centrifugal_pump, 60, 45]
- name: Amperes before a speed are no range
  text: |
    Placa del motor: 3~ 160L 400V 50Hz 15kW 28,5A 1465 min-1 IP55 Cl.F
    Mueve un ventilador con eje de 40 mm.
  drive: [15, 1465, fan, 42, 40]
- name: Que no requiera engrase
  text: |
    Necesitamos:
    * Acoplamiento para agitador
    * Motor 40 CV, 1470 rpm
    * Lado motor Ø55, lado reductor Ø50
    * Que no requiera engrase
  drive: [29.42, 1470, agitator, 55, 50]
  also: {lubrication_free: true}
- name: A gearbox's output drives
  text: >-
    Transportador sinfín: par de 6.500 Nm a 60 rpm, eje de salida del reductor 100 mm, eje del sinfín 90 mm.
    Consideren un factor de servicio de 2.
  drive: [~, 60, screw_conveyor, 100, 90]
  also: {torque_nm: 6500, service_factor: 2}
- name: Zona clasificada
  text: >-
    Bomba centrífuga en zona clasificada 2, T3. 22 kW, 2950 rpm. Eje motor 48 mm, eje bomba 32 mm, separación entre
    ejes 140 mm.
  drive: [22, 2950, centrifugal_pump, 48, 32]
  also: {atex_zone: 2, atex_temperature_class: T3, dbse_mm: 140}
- name: Mexican wording
  text: >-
    Buen día, favor de cotizar cople para quebradora de quijada, motor de 150 HP a 1780 RPM, flecha del motor 3
    3/8", flecha de la quebradora 3 1/2". Saludos cordiales.
  drive: [111.855, 1780, stone_crusher, 85.725, 88.9]
  also: {inch_bores: true}
- name: Llegar a a speed
  text: >-
    Soplante con variador de frecuencia: 45 kW a 1480 rpm, pudiendo llegar a 1800 rpm. Eje motor 60 mm, eje soplante
    55 mm.
  drive: [45, 1480, blower, 60, 55]
  also: {max_speed_rpm: 1800}
- name: No puede superar
  text: >-
    Centrifugadora, 30 kW, 1470 rpm, ejes 55/50 mm. El diámetro exterior no puede superar los 160 mm.
  drive: [30, 1470, centrifuge, 55, 50]
  also: {max_outer_diameter_mm: 160}
- name: Tornillo sinfín
  text: >-
    Tornillo sinfín para harina, hay polvo combustible en el ambiente. 37 kW, 1475 rpm, ejes 60/55 mm. Sin freno.
  drive: [37, 1475, screw_conveyor, 60, 55]
  asks: [atex_zone]
- name: Twin motors
  text: >-
    Belt conveyor driven by twin 55 kW motors through one shaft, 1480 rpm, shafts 80/90 mm.
  drive: [55, 1480, belt_conveyor, 80, 90]
  asks: [power_kw]
- name: A bill of quantities
  text: |
    Pos. 02.04.0010   1,000 St
    Kupplung für Wasserschnecke liefern und montieren,
    Motornennleistung '132' kW,
    Motornenndrehzahl '990' 1/min,
    Wellendurchmesser Motor '80' mm,
    Wellendurchmesser Getriebe '75' mm,
    Betriebsfaktor '1,8'.
  drive: [132, 990, archimedes_screw, 80, 75]
  also: {service_factor: 1.8}
- name: A telephone note
  text: >-
    Telefonnotiz: Kd. braucht Kuppl. f. Förderband, Mot. 18,5 kW, n=1460, Wellen 48 u. 45, Rückruf bis 15 Uhr
  drive: [18.5, 1460, belt_conveyor, 48, 45]
- name: Links- und rechtsherum
  text: >-
    Grüezi, für unsere Hammermühle (75 kW, 1'485 U/min, Wellen 75/70 mm) bitten wir um eine Offerte. Sie läuft
    abwechselnd links- und rechtsherum.
  drive: [75, 1485, hammer_mill, 75, 70]
  also: {reversing: true}
- name: Methane
  text: >-
    Gebläse für Biogas, Aufstellung im Gasraum, Methan kann austreten. 37 kW, 1475 U/min, Wellen 60/55 mm.
  drive: [37, 1475, blower, 60, 55]
  asks: [atex_zone]
- name: A derechas y a izquierdas
  text: >-
    Mezcladora de 30 kW, 1470 rpm, ejes 55/50 mm. Trabaja a derechas y a izquierdas.
  drive: [30, 1470, mixer, 55, 50]
  also: {reversing: true}
- name: Petrol
  text: >-
    Bomba centrífuga para trasiego de gasolina en una refinería, 37 kW, 1475 rpm, ejes 60/48 mm.
  drive: [37, 1475, centrifugal_pump, 60, 48]
  asks: [atex_zone]
- {name: A limiter's torque is not the running one, text: Rutschmoment 900 Nm, drive: [~, ~, ~, ~, ~], asks: [peak_torque_nm]}
- {name: A material is a question, text: Everything in stainless steel, drive: [~, ~, ~, ~, ~], asks: [design]}
- name: A demand on the coupling in unknown words is a question
  text: Die Kupplung muss seewasserfest sein.
  drive: [~, ~, ~, ~, ~]
  asks: [design]
- {name: Another demand is listed, text: It must withstand acid., drive: [~, ~, ~, ~, ~], unused: [withstand acid]}
- {name: A delivery is no demand, text: The coupling must be delivered soon., drive: [~, ~, ~, ~, ~]}
- {name: A roller journal is driven, text: "Motorzapfen 100 mm, Rollenzapfen 90 mm", drive: [~, ~, ~, 100, 90]}
