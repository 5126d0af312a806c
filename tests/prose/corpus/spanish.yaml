# Model-written inquiries, not real ones; test_corpus.py explains the keys.
- name: A plain request
  text: Necesitamos un acoplamiento para una bomba centrífuga de 30 kW a 1.470 rpm. Eje del motor 55 mm, eje de la bomba 48 mm.
  drive: [30, 1470, centrifugal_pump, 55, 48]
- name: CV is metric horsepower
  text: Cinta transportadora con motor eléctrico de 40 CV a 1450 r.p.m., ejes de 55 y 50 mm.
  drive: [29.42, 1450, belt_conveyor, 55, 50]
- name: Both shafts alike, and denials
  text: Agitador de 7,5 kW a 960 rpm, ambos ejes de 42 mm, sin freno, no es zona ATEX.
  drive: [7.5, 960, agitator, 42, 42]
- name: A denial with ni
  text: Ventilador de 11 kW a 1460 rpm, sin freno ni ATEX
  drive: [11, 1460, fan, ~, ~]
- name: A range with a
  text: Molino de bolas, 250 kW, 740 rpm, temperatura ambiente de 5 a 45 °C, 4 arranques por hora
  drive: [250, 740, ball_mill, ~, ~]
  also: {ambient_min_c: 5, ambient_max_c: 45, starts_per_hour: 4}
- name: A range with entre
  text: Soplante, temperatura entre -10 y 50 ºC
  drive: [~, ~, blower, ~, ~]
  also: {ambient_min_c: -10, ambient_max_c: 50}
- name: Below zero in words
  text: Cabrestante a la intemperie, hasta 15 °C bajo cero
  drive: [~, ~, winch, ~, ~]
  also: {ambient_min_c: -15}
- name: Torques
  text: Extrusora, par nominal de 850 Nm a 300 rpm, par de arranque 2 veces el nominal, par máximo 2.100 Nm
  drive: [~, 300, extruder, ~, ~]
  also: {torque_nm: 850, starting_torque_nm: 1700, peak_torque_nm: 2100}
- name: A zone and a vertical shaft
  text: Bomba centrífuga vertical en zona ATEX 1, 15 kW, 2930 rpm
  drive: [15, 2930, centrifugal_pump, ~, ~]
  also: {orientation: vertical, atex_zone: 1}
- name: An explosive atmosphere without a zone is a question
  text: Compresor de 55 kW a 1480 rpm en atmósfera explosiva
  drive: [55, 1480, compressor, ~, ~]
  asks: [atex_zone]
- name: A brake disc
  text: Mecanismo de elevación de un puente grúa, 90 kW, 985 rpm, con disco de freno de 500 mm, giro en ambos sentidos.
  drive: [90, 985, hoist, ~, ~]
  also: {brake_disc_mm: 500, reversing: true}
- name: A diesel engine
  text: Motor diésel de 6 cilindros, 150 kW a 1500 rpm, acoplado a un generador. Distancia entre ejes 200 mm.
  drive: [150, 1500, generator, ~, ~]
  also: {driver: piston_engine, cylinders: 6, dbse_mm: 200}
- name: A vague pump is a question
  text: Es para una bomba de agua de 11 kW a 2900 rpm.
  drive: [11, 2900, ~, ~, ~]
  asks: [application]
- name: Labelled lines
  text: |
    Buenos días:
    Máquina accionada: trituradora
    Potencia: 132 kW
    Velocidad: 990 rpm
    Eje motor: Ø80 mm
    Eje máquina: Ø90 mm
    Factor de servicio: 2,5
    Zona ATEX: no
    Cantidad: 2 uds.
  drive: [132, 990, stone_crusher, 80, 90]
  also: {service_factor: 2.5}
- name: A code with its bores
  text: ¿Sirve un GEAREX FA 20 d1 Ø70 d2 Ø65 para un telar de 30 kW a 250 rpm?
  drive: [30, 250, loom, ~, ~]
  also: {order_code: GEAREX FA 20 d1 Ø70 d2 Ø65}
- name: Sides with lado
  text: Mezcladora 22 kW 975 rpm, diámetros 55 mm lado motor y 60 mm lado máquina, desalineación angular de 0,5 grados
  drive: [22, 975, mixer, 55, 60]
  also: {angular_deg: 0.5}
- name: Inches in words
  text: Ventilador de 25 HP a 1760 rpm, eje del motor de 1 7/8 pulgadas y eje del ventilador de 2 pulgadas
  drive: [18.642, 1760, fan, 47.625, 50.8]
  also: {inch_bores: true}
