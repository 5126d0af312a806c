# Model-written inquiries, not real ones; test_corpus.py explains the keys.
# Each is a few words that invite a wrong reading.
- {name: An at sign between figures is no address, text: 30kW@1470rpm, drive: [30, 1470, ~, ~, ~]}
- name: A shaft repeated in inches is one shaft
  text: shaft 60.3 mm (2 3/8")
  drive: [~, ~, ~, 60.325, ~]
  also: {inch_bores: true}
- {name: One shaft leaves the other open, text: shaft diameter 60 mm, drive: [~, ~, ~, 60, ~]}
- {name: Twice one diameter is both shafts, text: shafts 2 x 60 mm, drive: [~, ~, ~, 60, 60]}
- {name: A metric pair is no fraction, text: shafts 25/32 mm, drive: [~, ~, ~, 25, 32]}
- {name: A label gives the order of a pair, text: "Shafts (fan/motor): 42/48 mm", drive: [~, ~, fan, 48, 42]}
- {name: In is not always inches, text: shaft 48 in steel, drive: [~, ~, ~, 48, ~]}
- {name: A keyway is no shaft, text: Motor shaft 55 mm with 16 mm keyway, drive: [~, ~, ~, 55, ~]}
- {name: A choice of diameters is a question, text: shaft 55 or 60 mm, drive: [~, ~, ~, ~, ~], asks: [shaft1_mm]}
- {name: A bare inch size is a question, text: motor shaft 2.5, drive: [~, ~, ~, ~, ~], asks: [shaft1_mm]}
- name: Three shafts are a question
  text: motor shaft 55 mm, gearbox shaft 50 mm, drum shaft 120 mm
  drive: [~, ~, ~, 55, ~]
  asks: [shaft2_mm]
- {name: An item number may not be thousands, text: Pos. 1 250 kW, drive: [~, ~, ~, ~, ~], asks: [power_kw]}
- {name: A second power without its unit, text: 30 kW or 37., drive: [~, ~, ~, ~, ~], asks: [power_kw]}
- {name: Apparent power is no power, text: "30 kVA, 1500 rpm", drive: [~, 1500, ~, ~, ~], unused: [30 kVA]}
- {name: A limit stays with its power, text: 30 kW max at 1470 rpm, drive: [30, 1470, ~, ~, ~]}
- {name: A bare limit takes the unit before it, text: 1470 rpm (max. 3000), drive: [~, 1470, ~, ~, ~], also: {max_speed_rpm: 3000}}
- name: Peaks with their number and their torque
  text: 5 torque peaks per hour of 900 Nm
  drive: [~, ~, ~, ~, ~]
  also: {peaks_per_hour: 5, peak_torque_nm: 900}
- name: A multiple without its name is a question
  text: 500 Nm, three times that at start-up
  drive: [~, ~, ~, ~, ~]
  also: {torque_nm: 500}
  asks: [peak_torque_nm]
- {name: Many starts a day are a question, text: 100 starts per day, drive: [~, ~, ~, ~, ~], asks: [starts_per_hour]}
- {name: Starts a minute are converted, text: 2 starts per minute, drive: [~, ~, ~, ~, ~], also: {starts_per_hour: 120}}
- {name: A dash before a temperature is a question, text: Umgebung – 20 °C, drive: [~, ~, ~, ~, ~], asks: [ambient_max_c]}
- {name: An open-ended temperature is a question, text: ambient above 60 °C, drive: [~, ~, ~, ~, ~], asks: [ambient_max_c]}
- name: Min in a label is no unit
  text: "Ambient min: -10\nAmbient max: 45"
  drive: [~, ~, ~, ~, ~]
  also: {ambient_min_c: -10, ambient_max_c: 45}
- name: A surface temperature is not the ambient one
  text: Ex II 3D T125°C
  drive: [~, ~, ~, ~, ~]
  also: {atex_category: 3D}
  asks: [atex_temperature_class]
- {name: A zone in words is a question, text: It runs in zone two., drive: [~, ~, ~, ~, ~], asks: [atex_zone]}
- {name: A zone that is not given is not absent, text: The ATEX zone is not given., drive: [~, ~, ~, ~, ~], asks: [atex_zone]}
- {name: Normally not hazardous is a question, text: The area is normally not hazardous., drive: [~, ~, ~, ~, ~], asks: [atex_zone]}
- {name: A specified zone is a zone, text: Zone 1 is specified., drive: [~, ~, ~, ~, ~], also: {atex_zone: 1}}
- {name: A contraction denies, text: It doesn't need ATEX., drive: [~, ~, ~, ~, ~]}
- {name: Outside a zone is no demand, text: Der Aufstellort liegt außerhalb des Ex-Bereichs., drive: [~, ~, ~, ~, ~]}
- name: Not only is no negation
  text: not only vertical but also reversing
  drive: [~, ~, ~, ~, ~]
  also: {orientation: vertical, reversing: true}
- {name: Denied grease is a demand, text: We cannot grease it., drive: [~, ~, ~, ~, ~], asks: [lubrication_free]}
- {name: Denied backlash is a demand, text: Backlash is not allowed., drive: [~, ~, ~, ~, ~], asks: [backlash_free]}
- {name: A turbine pump is not driven by a turbine, text: turbine pump, drive: [~, ~, ~, ~, ~]}
- {name: A fan's adjective does not name the pump, text: a centrifugal fan and a pump, drive: [~, ~, ~, ~, ~], asks: [application]}
- {name: A company is no machine, text: We at Example Crane Ltd need one for a fan., drive: [~, ~, fan, ~, ~]}
- {name: A length is no frame, text: "conveyor 100M long, 1450 rpm", drive: [~, 1450, conveyor, ~, ~]}
- name: Thick shafts beside a gearbox are slow shafts
  text: conveyor through a gearbox, 15 kW, 1470 rpm, shafts 80/80 mm
  drive: [15, ~, conveyor, 80, 80]
  asks: [speed_rpm]
- name: The fullest code keeps its brackets
  text: ZAKU-N S 4000 – 630 (x30) – 150 H7 P1 (x140) x 65 v (x140) – KWN 21017, 250 kW
  drive: [250, ~, ~, ~, ~]
  also: {order_code: ZAKU-N S 4000 – 630 (x30) – 150 H7 P1 (x140) x 65 v (x140) – KWN 21017}
- {name: An article is no design, text: "Is a PEX a good choice?", drive: [~, ~, ~, ~, ~], also: {family: PEX}}
- {name: A design names its family, text: "Would the FA 20 do?", drive: [~, ~, ~, ~, ~], also: {order_code: GEAREX FA 20}}
- {name: A size without a family is a question, text: "Is size 20 enough?", drive: [~, ~, ~, ~, ~], asks: [family]}
- {name: An excluded family is not chosen, text: anything but PEX, drive: [~, ~, ~, ~, ~], asks: [family]}
- {name: Celsius as one character, text: ambient 69 ℃, drive: [~, ~, ~, ~, ~], also: {ambient_max_c: 69}}
- {name: Metres beside a machine are no shaft, text: conveyor 45 m, drive: [~, ~, conveyor, ~, ~], unused: [45 m]}
- {name: A machine's number is no negation, text: Fan No. 3 is vertical, drive: [~, ~, fan, ~, ~], also: {orientation: vertical}}
- {name: A negation ends at a slash, text: no brake/vertical, drive: [~, ~, ~, ~, ~], also: {orientation: vertical}}
- {name: Colour codes are no figures, text: "\e[32m30 kW\e[0m", drive: [30, ~, ~, ~, ~]}
- name: An output shaft after a gearbox is the gearbox's
  text: 15 kW, 1470 rpm with a gearbox, output shaft 80 mm, conveyor shaft 85 mm
  drive: [15, ~, conveyor, 80, 85]
  asks: [speed_rpm]
- {name: A shaft with its fit is no frame, text: "MOTOR Ø80 M6, FAN Ø75 M6, 1480 RPM", drive: [~, 1480, fan, 80, 75]}
- {name: A lone degree is no temperature, text: 0.5°, drive: [~, ~, ~, ~, ~], asks: [angular_deg]}
- {name: A share of the rated torque is a question, text: 300 % of rated torque, drive: [~, ~, ~, ~, ~], asks: [peak_torque_nm]}
- name: A zone's number on the next line is no item of a list
  text: "Das Rührwerk hat 5,5 kW und steht seit dem Umbau der Halle in Zone\n1. Bitte anbieten."
  drive: [5.5, ~, agitator, ~, ~]
  also: {atex_zone: 1}
