# Model-written inquiries, not real ones; test_corpus.py explains the keys.
# These are chatty, hurried or formal, as mails from a plant or a purchasing office are.
- name: A breakdown reported in a hurry
  text: |
    hi - coupling on our no. 2 ID fan let go last night, need one asap!! motor is 160kw 990rpm, motor end is 80mm and the fan end 90mm. gets to about 55C in there
  drive: [160, 990, induced_draft_fan, 80, 90]
  also: {ambient_max_c: 55}
- name: A tender's wording
  text: |
    The Contractor shall supply one (1) flexible coupling for a horizontal centrifugal pump rated 250 kW at 2,980 r/min.
    The driver shaft end shall be 65 mm in diameter and the driven shaft end 60 mm in diameter. A minimum service factor
    of 1.5 shall be applied in accordance with API 671. Shaft separation shall be 180 mm. Area classification is Zone 2, IIB, T3.
  drive: [250, 2980, centrifugal_pump, 65, 60]
  also: {orientation: horizontal, service_factor: 1.5, dbse_mm: 180, atex_zone: 2, atex_temperature_class: T3}
- name: A numbered list
  text: |
    1. Driven machine - screw conveyor
    2. Power - 7.5 kW
    3. Speed - 960 rpm
    4. Motor shaft - 42 mm
    5. Driven shaft - 45 mm
    6. Hazardous area - no
  drive: [7.5, 960, screw_conveyor, 42, 45]
- name: A story about a rebuild
  text: |
    We're rebuilding an old hammer mill that has been with us since 1987. The replacement motor we picked up puts out
    75 kilowatts and spins at 1480 revs per minute. Its shaft is 75 mm, whereas the one on the mill comes in at 70 mm.
    We start it maybe twice a day.
  drive: [75, 1480, hammer_mill, 75, 70]
  also: {starts_per_hour: 2}
- name: Slashes between everything
  text: RFQ 4471 / cooling tower fan / 45kW / 1480rpm / 60mm x 55mm bores / DBSE 1800mm / qty 6
  drive: [45, 1480, cooling_tower_fan, 60, 55]
  also: {dbse_mm: 1800}
- name: Capitals throughout
  text: PLS QUOTE CPLG FOR BUCKET ELEVATOR 15KW 1460RPM DRIVER SHAFT 42MM DRIVEN SHAFT 40MM AMB. TEMP 50 DEG C ZONE 22
  drive: [15, 1460, bucket_elevator, 42, 40]
  also: {ambient_max_c: 50, atex_zone: 22}
- name: Answers to our questions
  text: |
    To answer your questions:
    Is it a hazardous area? No.
    Is there a brake? Yes, disc dia. 400 mm.
    How many starts per hour? About 30.
    The winch has 37 kW at 980 rpm.
  drive: [37, 980, winch, ~, ~]
  also: {brake_disc_mm: 400, starts_per_hour: 30}
- name: An American wording
  text: Need a coupling to go from a 200-hp, 1785-rpm motor w/ 3-3/8" shaft to a reciprocating compressor w/ 3" shaft. BSE is 7". Class I Div 2.
  drive: [149.14, 1785, piston_compressor, 85.725, 76.2]
  also: {inch_bores: true, dbse_mm: 177.8}
  asks: [atex_zone]
- name: An uprating
  text: We are uprating the extruder from 55 kW to 75 kW, still at 1480 rpm. Will the GEAREX FA 15 we have cope? Shafts remain 60 and 55 mm.
  drive: [~, 1480, extruder, 60, 55]
  also: {order_code: GEAREX FA 15}
  asks: [power_kw]
- name: A pump's duty point among the drive data
  text: Centrifugal pump, 120 m³/h against 45 m head, 6 bar, DN100 flanges, driven by a 22 kW 2-pole motor (2940 rpm, frame 180M). Pump shaft end 32 mm.
  drive: [22, 2940, centrifugal_pump, 48, 32]
- name: A test bench
  text: For a dynamometer rig we need something with zero backlash, good for 450 Nm and speeds of up to 6000 rpm (4000 rpm nominal). 40 mm bore each side. Use a safety factor of 2.
  drive: [~, 4000, ~, 40, 40]
  also: {backlash_free: true, torque_nm: 450, max_speed_rpm: 6000, service_factor: 2}
- name: A shaft that stands up
  text: The stirrer hangs from the top of the vessel with its shaft pointing straight down. 11 kW, 730 rpm, 48 mm and 50 mm shafts.
  drive: [11, 730, agitator, 48, 50]
  also: {orientation: vertical}
- name: A workshop's note
  text: Moin, brauche Ersatz für Kupplung am Backenbrecher. Motor 90kW 985 Touren, Welle 80er, Brecher hat 90er Welle. Danke!
  drive: [90, 985, stone_crusher, 80, 90]
- name: A formal German letter
  text: |
    Sehr geehrte Damen und Herren,

    im Rahmen der Modernisierung unserer Anlage 3 beabsichtigen wir, den Antrieb eines Drehrohrofens zu erneuern. Vorgesehen
    ist ein Drehstrommotor mit einer Bemessungsleistung von 200 kW und einer Bemessungsdrehzahl von 992 min-1. Das Wellenende
    des Motors weist einen Durchmesser von 95 mm auf, die Eingangswelle des Getriebes einen solchen von 85 mm. Mit
    Umgebungstemperaturen von bis zu 60 °C ist zu rechnen. Anforderungen an den Explosionsschutz bestehen nicht.
  drive: [200, 992, rotary_kiln, 95, 85]
  also: {ambient_max_c: 60}
- name: A form with dotted leaders
  text: |
    Maschine ............ Kolbenverdichter
    Motorleistung ....... 45 kW
    Nenndrehzahl ........ 1475 1/min
    Welle Antrieb ....... 60 mm
    Welle Abtrieb ....... 65 mm
    Anläufe/h ........... 12
    Ex-Schutz ........... nein
  drive: [45, 1475, piston_compressor, 60, 65]
  also: {starts_per_hour: 12}
- name: Ticked boxes
  text: |
    Gebläse, 18,5 kW, 2930 U/min, Wellen 42/38 mm
    [ ] ATEX
    [x] Reversierbetrieb
    [ ] senkrechter Einbau
  drive: [18.5, 2930, blower, 42, 38]
  also: {reversing: true}
- name: A catalogue's symbols
  text: Kalander, TN = 1450 Nm, TKmax = 3200 Nm, n = 740 min-1, d1/d2 = 75/70 mm, SB = 1,75
  drive: [~, 740, calender, 75, 70]
  also: {torque_nm: 1450, peak_torque_nm: 3200, service_factor: 1.75}
- name: A pole-changing motor
  text: Polumschaltbarer Motor 9/37 kW, 740/1480 U/min am Kühlturmlüfter, Wellen jeweils Ø 60
  drive: [~, ~, cooling_tower_fan, 60, 60]
  asks: [power_kw, speed_rpm]
- name: Only the motor is not protected
  text: Der Motor selbst ist nicht ex-geschützt, das Rührwerk steht aber in Zone 1. 5,5 kW, 960 U/min.
  drive: [5.5, 960, agitator, ~, ~]
  also: {atex_zone: 1}
  asks: [atex_zone]
- name: A Swiss wording
  text: Grüezi, für ein Förderband (11 kW, 1'460 U/min) benötigen wir eine Kupplung, Bohrungen 42H7 und 40H7 mit Keilbahn nach DIN 6885/1. Grösse offen.
  drive: [11, 1460, belt_conveyor, 42, 40]
- name: A shaft's height and length beside its diameter
  text: "Motor: 55 kW, 1480 U/min, Achshöhe 250 mm, Wellenende Ø65 x 140\nKreiselpumpe: Wellenende Ø48 x 110\nAbstand der Wellenenden 140 mm"
  drive: [55, 1480, centrifugal_pump, 65, 48]
  also: {dbse_mm: 140}
- name: A fan for hot gas
  text: Saugzuggebläse für Rauchgas mit 280 °C, an der Kupplung maximal 70 °C. 315 kW, 990 U/min.
  drive: [315, 990, induced_draft_fan, ~, ~]
  also: {ambient_max_c: 70}
  asks: [ambient_max_c]
- name: A polite Spanish letter
  text: |
    Estimados señores:

    Les agradeceríamos nos cotizaran un acoplamiento para un elevador de cangilones accionado por un motor de 18,5 kW que gira a
    1.465 rpm. El diámetro del eje motriz es de 48 mm y el del eje conducido, de 45 mm. El equipo no se encuentra en área clasificada.

    Atentamente,
    Departamento de Compras
  drive: [18.5, 1465, bucket_elevator, 48, 45]
- name: A Mexican wording
  text: Buen día, ocupo un cople para bomba centrífuga, motor de 50 HP a 1,770 RPM, flecha del motor 2 1/8" y flecha de la bomba 1 5/8".
  drive: [37.285, 1770, centrifugal_pump, 53.975, 41.275]
  also: {inch_bores: true}
- name: A message without accents
  text: hola necesito acople p/ molino de martillos 45kw 2950rpm ejes 55mm los dos, arranca unas 15 veces por hora
  drive: [45, 2950, hammer_mill, 55, 55]
  also: {starts_per_hour: 15}
- name: The coupling on the slow side
  text: Motor de 22 kW a 1470 rpm con reductor 1:30. El acoplamiento va entre el reductor y el tambor de la cinta transportadora, ejes de 100 mm.
  drive: [22, ~, belt_conveyor, 100, 100]
  asks: [speed_rpm]
- name: Dust in Spanish
  text: Transportador de tornillo para harina, zona 21 (polvo), categoría 2D, 4 kW, 1440 rpm, temperatura máxima de 40 grados
  drive: [4, 1440, screw_conveyor, ~, ~]
  also: {atex_zone: 21, atex_category: 2D, ambient_max_c: 40}
- name: A table pasted from a spreadsheet
  text: "Hello, data below.\n\nMachine\tPower [kW]\tSpeed [rpm]\tShaft 1 [mm]\tShaft 2 [mm]\nMixer\t37\t980\t65\t70\n\nThanks"
  drive: [37, 980, mixer, 65, 70]
- name: A form with a column for the unit
  text: |
    Please see our data.
    | Driven machine | Generator |     |
    | Power          | kW        | 400 |
    | Speed          | rpm       | 1500 |
    | Shaft 1        | mm        | 100 |
    | Shaft 2        | mm        | 95 |
  drive: [400, 1500, generator, 100, 95]
- name: Two drives in one mail
  text: |
    Pos. 1: Lüfter, 11 kW, 1460 U/min, Wellen 42/42 mm
    Pos. 2: Lüfter, 30 kW, 1460 U/min, Wellen 55/50 mm
  drive: [~, 1460, fan, ~, ~]
  asks: [power_kw, shaft1_mm, shaft2_mm]
