# Model-written inquiries, not real ones; test_corpus.py explains the keys.
- name: A point groups the thousands of a speed
  text: Wir suchen eine Kupplung für eine Kreiselpumpe, 18,5 kW bei 1.480 U/min, Motorwelle 48 mm, Pumpenwelle 42 mm.
  drive: [18.5, 1480, centrifugal_pump, 48, 42]
- name: The language settles a power's thousands
  text: Der Antrieb der Kugelmühle hat 1.250 kW bei 990 1/min.
  drive: [1250, 990, ball_mill, ~, ~]
- name: A space groups thousands
  text: Walzwerk, Drehmoment 12 500 Nm, Drehzahl 1 000 min-1
  drive: [~, 1000, rolling_mill, ~, ~]
  also: {torque_nm: 12500}
- name: A nameplate gives the motor shaft
  text: 3~ Mot. 180M 18,5 kW 1465 min-1 400 V 50 Hz IP55 cos φ 0,84
  drive: [18.5, 1465, ~, 48, ~]
  unused: [400 V, 50 Hz, IP55, "0,84"]
- name: A two-pole frame has the thinner shaft
  text: Motor Baugröße 280 S, 75 kW, 2975 min⁻¹, Turbogebläse, Gebläsewelle 60 mm
  drive: [75, 2975, turbo_blower, 65, 60]
- name: Symbols name the figures
  text: "Rührwerk: P=15kW, n=970/min, d1=48mm, d2=50mm"
  drive: [15, 970, agitator, 48, 50]
- name: A compound names the machine and its shaft
  text: 11 kW, 730 U/min, Motorwelle Ø48 k6, Rührwerkswelle Ø 55 m6
  drive: [11, 730, agitator, 48, 55]
- name: A compound is what its last part is
  text: Kühlwasserkreiselpumpe mit 55 kW und 1480 Upm, Wellen 65/55 mm
  drive: [55, 1480, centrifugal_pump, 65, 55]
- name: An unlisted kind of pump is a question
  text: Zahnradpumpe, 4 kW, 1440 U/min, beide Wellen 28 mm
  drive: [4, 1440, ~, 28, 28]
  asks: [application]
- name: Sides as adverbs
  text: Gurtförderer 37 kW 1475 U/min, Bohrung motorseitig 60 mm, getriebeseitig 50 mm
  drive: [37, 1475, belt_conveyor, 60, 50]
- name: Two shafts share one word
  text: Extruder, 75 kW, 1485 U/min, Motor- und Getriebewelle je 75 mm
  drive: [75, 1485, extruder, 75, 75]
- name: A shaft with its diameter
  text: Der Motor (30 kW, 1470 U/min) hat eine Welle mit 55 mm Durchmesser. Der Ventilator hat eine Welle mit 60 mm.
  drive: [30, 1470, fan, 55, 60]
- name: Metric horsepower and a diesel's cylinders
  text: 4-Zylinder-Dieselmotor mit 100 PS bei 2200 U/min treibt eine Kolbenpumpe.
  drive: [73.55, 2200, piston_pump, ~, ~]
  also: {driver: piston_engine, cylinders: 4}
- name: A multiple with fach
  text: Brecher, Nennmoment 2000 Nm, 740 U/min, Anlaufmoment 2,2-fach, Spitzenmoment 6 kNm
  drive: [~, 740, stone_crusher, ~, ~]
  also: {torque_nm: 2000, starting_torque_nm: 4400, peak_torque_nm: 6000}
- name: A ratio of torques
  text: Mischer 9,55 kW, 1000 U/min, Ma/Mn = 2,5
  drive: [9.55, 1000, mixer, ~, ~]
  also: {starting_torque_nm: 228.006}
- name: A crane's travel gear
  text: Fahrwerk eines Brückenkrans, 7,5 kW, 960 U/min, Reversierbetrieb, 60 Schaltungen/h
  drive: [7.5, 960, crane_travel_gear, ~, ~]
  also: {reversing: true, starts_per_hour: 60}
- name: Negations after their demand
  text: Lüfter 3 kW 1420 U/min. Eine Bremse ist nicht vorhanden. Ex-Schutz wird nicht benötigt.
  drive: [3, 1420, fan, ~, ~]
- name: Neither nor
  text: Lüfter 3 kW 1420 U/min, weder Bremse noch ATEX
  drive: [3, 1420, fan, ~, ~]
- name: A negation ends at und
  text: Gebläse 3 kW 1420 U/min ohne Bremse und für Ex-Zone 2
  drive: [3, 1420, blower, ~, ~]
  also: {atex_zone: 2}
- name: An Ex area without a zone is a question
  text: Die Zentrifuge (22 kW, 1470 U/min) steht im Ex-Bereich.
  drive: [22, 1470, centrifuge, ~, ~]
  asks: [atex_zone]
- name: Gas and dust zones together
  text: Schneckenförderer in Zone 1 und 21, Temperaturklasse T3
  drive: [~, ~, screw_conveyor, ~, ~]
  also: {atex_zone: 1, atex_category: 2GD, atex_temperature_class: T3}
- name: A zone against a denial is a question
  text: Kein Ex-Bereich. Das Gebläse steht in Zone 2.
  drive: [~, ~, blower, ~, ~]
  also: {atex_zone: 2}
  asks: [atex_zone]
- name: Labelled lines with denials
  text: |
    Guten Tag,
    Arbeitsmaschine: Becherwerk
    Leistung [kW]: 7,5
    Drehzahl: 1450
    Wellendurchmesser Motor: 38 mm
    Wellendurchmesser Getriebe: 35 mm
    Umgebungstemperatur: -20…+50 °C
    ATEX: nein
    Bremse: keine
    Einbaulage: waagerecht
  drive: [7.5, 1450, bucket_elevator, 38, 35]
  also: {ambient_min_c: -20, ambient_max_c: 50, orientation: horizontal}
- name: Yes is no zone
  text: "Anwendung: Rührwerk\nATEX: ja\nBremsscheibe: ja"
  drive: [~, ~, agitator, ~, ~]
  asks: [atex_zone, brake_disc_mm]
- name: Answers on one line keep to their labels
  text: "Gebläse, Bremse: nein ATEX: Zone 1"
  drive: [~, ~, blower, ~, ~]
  also: {atex_zone: 1}
- name: Minus in words and degrees without Celsius
  text: Förderband im Freien, Temperaturen von minus 30 bis plus 35 Grad
  drive: [~, ~, belt_conveyor, ~, ~]
  also: {ambient_min_c: -30, ambient_max_c: 35}
- name: Up to a frost is the lowest temperature
  text: Winde, Umgebung bis -40 °C
  drive: [~, ~, winch, ~, ~]
  also: {ambient_min_c: -40}
- name: Misalignments and the gap
  text: Kalander, Radialversatz 0,4 mm, Winkelversatz 0,2 Grad, Axialverschiebung 2 mm, Wellenabstand 140 mm
  drive: [~, ~, calender, ~, ~]
  also: {radial_mm: 0.4, angular_deg: 0.2, axial_mm: 2, dbse_mm: 140}
- name: A disc's width follows its diameter
  text: Hubwerk, Bremsscheibe mit 710 mm Durchmesser, 30 mm breit, Hubhöhe 12 m, Traglast 20 t
  drive: [~, ~, hoist, ~, ~]
  also: {brake_disc_mm: 710, brake_disc_width_mm: 30}
  unused: [12 m, 20 t]
- name: A braking torque is a question
  text: Hubwerk 55 kW 985 U/min, Bremsscheibe 500 mm, Bremsmoment 1400 Nm
  drive: [55, 985, hoist, ~, ~]
  also: {brake_disc_mm: 500}
  asks: [peak_torque_nm]
- name: A quantity after a code is no bore
  text: Bitte Angebot über PEX A 160 - 2 Stück für ein Gebläse, 45 kW, 1480 U/min.
  drive: [45, 1480, blower, ~, ~]
  also: {order_code: PEX A 160}
  unused: [2 Stück]
- name: A long code with dashes
  text: Passt die ZAKU-N A 1250 – 80 H7 P1 x 70 H7 P1 – KWN 21017 für 160 kW bei 990 U/min am Drehofen?
  drive: [160, 990, rotary_kiln, ~, ~]
  also: {order_code: ZAKU-N A 1250 – 80 H7 P1 x 70 H7 P1 – KWN 21017}
- name: Design and size stand apart from the family
  text: Wir möchten eine PEX-Kupplung einsetzen, Bauform B, Größe 110, für einen Lüfter.
  drive: [~, ~, fan, ~, ~]
  also: {family: PEX, design: B, size: "110"}
- name: Demands as adjectives
  text: Gesucht ist eine spielfreie, wartungsfreie Kupplung für eine Werkzeugmaschine, senkrechter Einbau, Betriebsfaktor 2.
  drive: [~, ~, machine_tool, ~, ~]
  also: {backlash_free: true, lubrication_free: true, orientation: vertical, service_factor: 2}
- name: A geared motor's motor speed is a question
  text: Getriebemotor 4 kW, 1440 U/min, i = 28, für einen Kettenförderer
  drive: [4, ~, chain_conveyor, ~, ~]
  asks: [speed_rpm]
- name: A signature's numbers are no drive data
  text: |
    Kreiselpumpe 30 kW, 2950 U/min, Wellen 55 und 42 mm. Liefertermin KW 12.

    Mit freundlichen Grüßen
    Beispiel Kranbau GmbH
    Mühlenweg 48, 12345 Musterstadt
    Tel. 030 / 123 456-78
  drive: [30, 2950, centrifugal_pump, 55, 42]
