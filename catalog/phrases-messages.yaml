# What the reader of inquiries asks and assumes. The questions are worded for the customer.
format: 1
kind: phrases
messages:
  quotation: {en: "“{words}”", de: "„{words}“"}
  several:
    en: "Your inquiry gives more than one value for {subject}: {words}. Which one applies to the coupling?"
    de: "Ihre Anfrage enthält für {subject} mehrere Angaben: {words}. Welche gilt für die Kupplung?"
  mentioned:
    en: "You mention {words}. Could you tell us {subject}?"
    de: "Sie erwähnen {words}. Können Sie uns {subject} nennen?"
  special:
    en: "You mention {words}. Does this concern the coupling, and if so, could you send us the details?"
    de: "Sie erwähnen {words}. Betrifft das die Kupplung, und können Sie uns in diesem Fall Einzelheiten nennen?"
  demand:
    en: "You write {words} We have not checked this. What exactly does it require of the coupling?"
    de: "Sie schreiben {words} Das haben wir nicht geprüft. Was genau muss die Kupplung dafür erfüllen?"
  unclear:
    en: "We are not sure how to read {words}. Could you tell us {subject}?"
    de: "Die Angabe {words} ist für uns nicht eindeutig. Können Sie uns {subject} nennen?"
  open:
    en: "You write {words}. Could you tell us {subject} once it is known?"
    de: "Sie schreiben {words}. Können Sie uns {subject} nachreichen?"
  contradicted:
    en: "You write {words}, but also name a zone or category. Which applies where the coupling runs?"
    de: "Sie schreiben {words}, nennen aber auch eine Zone oder Kategorie. Was gilt am Einbauort der Kupplung?"
  unplaced:
    en: "What does {words} refer to, and does it apply at the coupling?"
    de: "Worauf bezieht sich die Angabe {words}, und gilt sie an der Kupplung?"
  which_shaft:
    en: "Which shaft does {words} refer to?"
    de: "Auf welche Welle bezieht sich die Angabe {words}?"
  separator:
    en: "In {words}, do you mean {small} or {large}?"
    de: "Ist mit {words} der Wert {large} gemeint, oder ein Tausendstel davon?"
  unit:
    en: "In which unit is {words} given?"
    de: "In welcher Einheit ist {words} angegeben?"
  multiple:
    en: "You write {words}. What is {subject} in Nm?"
    de: "Sie schreiben {words}. Können Sie uns {subject} in Nm nennen?"
  speed_range:
    en: "You give the range {words}. What is the lowest speed at which the full power is transmitted?"
    de: "Sie nennen den Bereich {words}. Ab welcher Drehzahl wird die volle Leistung übertragen?"
  gearbox:
    en: "You mention {words}. At what speed does the coupling itself turn?"
    de: "Sie erwähnen {words}. Mit welcher Drehzahl läuft die Kupplung selbst?"
  vague:
    en: "You mention {words}. Which kind of machine exactly does the coupling drive?"
    de: "Sie erwähnen {words}. Welche Art von Maschine genau treibt die Kupplung an?"
  vague_pump:
    en: "You mention {words}. Which kind of pump is it (centrifugal, piston or other), and what does it pump?"
    de: "Sie erwähnen {words}. Um welche Art von Pumpe handelt es sich (Kreiselpumpe, Kolbenpumpe oder andere), und was fördert sie?"
  frame_open:
    en: "The frame {name} does not settle the motor's shaft. What is its diameter?"
    de: "Aus der Baugröße {name} ergibt sich die Motorwelle nicht eindeutig. Welchen Durchmesser hat sie?"
  other_make_asked:
    en: "{words} is not a coupling of our range, so we cannot check it. Shall we select one of ours instead, and do you prefer a series?"
    de: "{words} gehört nicht zu unserem Programm; wir können diese Kupplung nicht prüfen. Sollen wir eine der unseren auswählen, und bevorzugen Sie eine Baureihe?"
  # Assumptions
  other_make:
    en: "{words} is not a coupling of our range and was not checked. This answer neither confirms it nor says that ours has the same dimensions or elasticity."
    de: "{words} gehört nicht zu unserem Programm und wurde nicht geprüft. Diese Antwort bestätigt weder diese Kupplung noch, dass unsere die gleichen Maße oder die gleiche Elastizität hat."
  frame:
    en: "The motor's shaft is {value} mm, as is usual for the IEC frame {name}."
    de: "Die Motorwelle hat {value} mm, wie bei der IEC-Baugröße {name} üblich."
  before_gearbox:
    en: "The coupling sits before the gearbox and turns at {value} rpm."
    de: "Die Kupplung sitzt vor dem Getriebe und läuft mit {value} U/min."
  thousands:
    en: "In {words}, {written} is read as {number}."
    de: "In {words} wurde {written} als {number} gelesen."
  unit_assumed:
    en: "{words} has no unit; {unit} is assumed."
    de: "Zu {words} ist keine Einheit angegeben; angenommen wurde {unit}."
  range:
    en: "Of the range {words}, the highest value counts."
    de: "Vom Bereich {words} zählt der größte Wert."
  daily:
    en: "Of {words}, all may fall into one hour."
    de: "Bei {words} wurde angenommen, dass alle in eine Stunde fallen können."
  machine:
    en: "{words} is taken as: {name_en}."
    de: "{words} wurde eingestuft als: {name_de}."
  unchecked:
    en: "This part of the Ex marking was not checked: {parts}."
    de: "Dieser Teil der Ex-Kennzeichnung wurde nicht geprüft: {parts}."
subjects:
  power_kw: {en: the power, de: die Leistung}
  torque_nm: {en: the running torque, de: das Betriebsdrehmoment}
  speed_rpm: {en: the speed, de: die Drehzahl}
  max_speed_rpm: {en: the highest speed, de: die höchste Drehzahl}
  application: {en: the driven machine, de: die Arbeitsmaschine}
  shaft1_mm: {en: the diameter of the driving shaft, de: den Durchmesser der treibenden Welle}
  shaft2_mm: {en: the diameter of the driven shaft, de: den Durchmesser der getriebenen Welle}
  load_class: {en: "the kind of load (uniform, or light, medium or heavy shocks)", de: "die Art der Belastung (gleichmäßig oder leichte, mittlere, schwere Stöße)"}
  service_factor: {en: the service factor, de: den Betriebsfaktor}
  driver: {en: the kind of driving machine, de: die Art der Antriebsmaschine}
  cylinders: {en: the engine's number of cylinders, de: die Zylinderzahl des Motors}
  starts_per_hour: {en: the number of starts an hour, de: die Zahl der Anläufe pro Stunde}
  peaks_per_hour: {en: the number of torque peaks an hour, de: die Zahl der Drehmomentspitzen pro Stunde}
  reversing: {en: the direction of rotation (one way or reversing), de: die Drehrichtung (gleichbleibend oder wechselnd)}
  starting_torque_nm: {en: the starting torque, de: das Anlaufmoment}
  peak_torque_nm: {en: the peak torque, de: das Spitzenmoment}
  short_circuit_torque_nm: {en: the short-circuit torque, de: das Kurzschlussmoment}
  alternating_torque_nm: {en: the alternating torque, de: das Wechseldrehmoment}
  inch_bores: {en: the shafts' system of measure (metric or inch), de: das Maßsystem der Wellen (metrisch oder Zoll)}
  hub1_fixing: {en: the hub's fixing on the driving shaft, de: die Nabenbefestigung auf der treibenden Welle}
  hub2_fixing: {en: the hub's fixing on the driven shaft, de: die Nabenbefestigung auf der getriebenen Welle}
  hub1_length_mm: {en: the length of the driving hub, de: die Länge der treibenden Nabe}
  hub2_length_mm: {en: the length of the driven hub, de: die Länge der getriebenen Nabe}
  key_yield_mpa: {en: the key's yield strength, de: die Streckgrenze der Passfeder}
  dbse_mm: {en: the distance between the shaft ends, de: den Abstand zwischen den Wellenenden}
  axial_mm: {en: the axial misalignment in mm, de: den axialen Versatz in mm}
  radial_mm: {en: the radial misalignment in mm, de: den radialen Versatz in mm}
  angular_deg: {en: the angular misalignment in degrees, de: den Winkelversatz in Grad}
  orientation: {en: the position of the shafts (horizontal or vertical), de: die Einbaulage (waagerecht oder senkrecht)}
  max_outer_diameter_mm: {en: the largest outer diameter that fits, de: den größten zulässigen Außendurchmesser}
  max_length_mm: {en: the largest length that fits, de: die größte zulässige Baulänge}
  brake_disc_mm: {en: "the diameter of the brake disc, if the coupling is to carry one", de: "den Durchmesser der Bremsscheibe (falls die Kupplung eine tragen soll)"}
  brake_disc_width_mm: {en: the width of the brake disc, de: die Breite der Bremsscheibe}
  ambient_min_c: {en: the lowest ambient temperature, de: die niedrigste Umgebungstemperatur}
  ambient_max_c: {en: the highest ambient temperature, de: die höchste Umgebungstemperatur}
  atex_zone: {en: the ATEX zone, de: die ATEX-Zone}
  atex_category: {en: the ATEX category (such as 2G), de: die ATEX-Kategorie (etwa 2G)}
  atex_temperature_class: {en: the ATEX temperature class, de: die ATEX-Temperaturklasse}
  min_stiffness_nm_rad: {en: the least torsional stiffness, de: die Mindest-Drehsteifigkeit}
  max_twist_deg: {en: the largest twist, de: den größten Verdrehwinkel}
  torsion: {en: the torsional behaviour you need (flexible or rigid), de: das gewünschte Drehverhalten (elastisch oder drehstarr)}
  lubrication_free: {en: your demand on lubrication, de: Ihre Anforderung an die Schmierung}
  backlash_free: {en: your demand on backlash, de: Ihre Anforderung an die Spielfreiheit}
  id: {en: the tag, de: die Kennung}
  family: {en: the coupling series, de: die Kupplungsbaureihe}
  design: {en: the coupling's design, de: die Bauform der Kupplung}
  size: {en: the coupling's size, de: die Größe der Kupplung}
  order_code: {en: the coupling to be checked, de: die zu prüfende Kupplung}
