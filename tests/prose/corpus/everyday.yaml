# Model-written inquiries, not real ones; test_corpus.py explains the keys.
# Whole mails as a sales desk might get them on an ordinary day.
- name: A request from an engineering office
  text: |
    Good afternoon,

    Could you size a coupling for the following duty? A 132 kW squirrel-cage motor (1,488 rpm) is direct-coupled to an
    induced draught fan. Shaft ends are Ø80 m6 at the motor and Ø75 m6 at the fan. The unit is started about 4 times
    per hour and sits outdoors, where it can get as cold as -15 °C. It's not a classified area.
  drive: [132, 1488, induced_draft_fan, 80, 75]
  also: {starts_per_hour: 4, ambient_min_c: -15}
- name: A check of an installed coupling
  text: We've got a GEAREX FA 15 on a 30 kW textile machine running at 250 rpm. Both bores are 60 mm. Is that OK?
  drive: [30, 250, textile_machine, 60, 60]
  also: {order_code: GEAREX FA 15}
- name: Driver and driven in one breath
  text: 55kW/1480rpm motor, 65mm shaft, coupled to a bucket elevator gearbox, 50mm input shaft.
  drive: [55, 1480, bucket_elevator, 65, 50]
- name: The driving and the driven side
  text: "Please offer for a rubber calender: 110 kW, 990 rpm, drive side 80 mm, driven side 85 mm, 30 starts/hr, reversing duty."
  drive: [110, 990, rubber_calender, 80, 85]
  also: {starts_per_hour: 30, reversing: true}
- name: Two diameters written like a range are a question
  text: Back pull-out centrifugal pump, 37 kW 2-pole (2955 rpm), 55 mm to 42 mm, with a 140 mm spacer.
  drive: [37, 2955, centrifugal_pump, ~, ~]
  also: {dbse_mm: 140}
  asks: [shaft1_mm]
- name: A torque with a factor
  text: Continuous torque is 12 kNm at 85 rpm with occasional spikes to 30 kNm. Apply a 1.8 service factor. The two shafts are 140 mm and 150 mm.
  drive: [~, 85, ~, 140, 150]
  also: {torque_nm: 12000, peak_torque_nm: 30000, service_factor: 1.8}
- name: A brake that is elsewhere
  text: Passenger elevator, 22 kW at 960 rpm. The brake is on the other end of the motor, so no disc is needed on the coupling. Shafts 55 and 50.
  drive: [22, 960, passenger_elevator, 55, 50]
  asks: [brake_disc_mm]
- name: A kiln's surroundings
  text: The coupling will see 75°C next to the kiln. Motor 45 kW, 985 rpm; motor shaft dia. 75 mm; reducer shaft dia. 60 mm.
  drive: [45, 985, rotary_kiln, 75, 60]
  also: {ambient_max_c: 75}
- name: A short German order
  text: Bitte um Angebot, 1 Stk. Kupplung f. Schraubenkompressor, 75kW, 2970U/min, Bohrung 1 65mm, Bohrung 2 50mm, Nut nach DIN 6885.
  drive: [75, 2970, compressor, 65, 50]
- name: A German mail with an inverter
  text: |
    Hallo zusammen,
    wir haben einen Extruder mit FU-Betrieb. Nennpunkt 160 kW bei 1.490 1/min, im Feldschwächbereich bis 2.200 1/min.
    Motorseitig Ø 80, maschinenseitig Ø 70. Die Halle wird im Sommer bis zu 45 Grad warm.
  drive: [160, 1490, extruder, 80, 70]
  also: {max_speed_rpm: 2200, ambient_max_c: 45}
- name: Drive and output in German
  text: Antriebswelle 60 mm, Abtriebswelle 55 mm, 37 kW, 1475 Umdrehungen, Anwendung Hammermühle, 5 Starts pro Stunde, explosionsgefährdeter Bereich Zone 22
  drive: [37, 1475, hammer_mill, 60, 55]
  also: {starts_per_hour: 5, atex_zone: 22}
- name: A German check with a denial
  text: Reicht eine GTR/S Größe 4 für 15 kW bei 1460 U/min an einer Verpackungsmaschine? Wellen 42 und 38 mm. ATEX brauchen wir nicht.
  drive: [15, 1460, packaging_machine, 42, 38]
  also: {order_code: GTR/S 4}
- name: A nameplate with the driven shaft
  text: "Typenschild: 3~Mot 1LA7 163-4AA60 160M IM B3 11kW 1460/min 400VΔ 21,5A cosφ0,84. Daran hängt ein Radiallüfter mit 40 mm Welle."
  drive: [11, 1460, industrial_fan, 42, 40]
- name: A combined heat and power unit
  text: BHKW mit Gasmotor (12 Zylinder), 500 kW bei 1500 min^-1, Generatorwelle 110 mm, Motorwelle 100 mm, Kurzschlussmoment 19 kNm
  drive: [500, 1500, generator, 100, 110]
  also: {driver: piston_engine, cylinders: 12, short_circuit_torque_nm: 19000}
- name: The pump is not horizontal
  text: Die Kreiselpumpe wird stehend eingebaut (Motor oben). 7,5 kW, 2900 U/min, Wellendurchmesser Motor/Pumpe 38/28 mm.
  drive: [7.5, 2900, centrifugal_pump, 38, 28]
  also: {orientation: vertical}
- name: A Spanish request in one sentence
  text: Solicito oferta de un acoplamiento para soplante de 55 kW y 2.960 rpm, con eje motor de Ø60 y eje de soplante de Ø55, ambiente hasta 50 °C, sin riesgo de explosión.
  drive: [55, 2960, blower, 60, 55]
  also: {ambient_max_c: 50}
- name: A Spanish list
  text: |
    Datos del accionamiento:
    • Aplicación: cinta transportadora
    • Potencia del motor: 15 CV
    • Revoluciones: 1.450
    • Diámetro eje motor: 42 mm
    • Diámetro eje reductor: 38 mm
    • Nº de arranques/hora: 12
    • Posición de montaje: horizontal
  drive: [11.032, 1450, belt_conveyor, 42, 38]
  also: {starts_per_hour: 12, orientation: horizontal}
- name: A Spanish crane with a brake
  text: Para la traslación de una grúa pórtico, motor de 11 kW a 960 rpm con freno, ejes de 42 mm.
  drive: [11, 960, crane_travel_gear, 42, 42]
  asks: [brake_disc_mm]
- name: Spanish without ATEX
  text: No necesitamos ATEX ni freno. Es un agitador de 4 kW a 1440 rpm; los ejes miden 28 mm y 30 mm.
  drive: [4, 1440, agitator, 28, 30]
- name: A reply that changes a value
  text: |
    Sorry, the motor is 45 kW.

    On Monday, 2 March 2026, purchasing@example.com wrote:
    > Blower, 37 kW, 1475 rpm, shafts 60/55 mm
  drive: [~, 1475, blower, 60, 55]
  asks: [power_kw]
