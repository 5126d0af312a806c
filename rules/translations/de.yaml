# The German words for values, fields and figures, and the German text of every rule.
format: 1
kind: translation
language: de
decimal_mark: ","

# A fixing has no article, so that it reads right both after "mit" and in a table.
terms:
  "true": ja
  "false": nein
  unknown: nicht veröffentlicht
  keyway: Passfedernut
  keyways_120: zwei Passfedernuten unter 120°
  keyways_180: zwei Passfedernuten unter 180°
  plain: Presssitz ohne Nut
  pilot: Vorbohrung
  clamp: Klemmverbindung
  flexible: drehelastisch
  rigid: drehsteif
  uniform: gleichmäßig
  light: leicht
  medium: mittel
  heavy: schwer
  very_heavy: sehr schwer
  electric_motor: Elektromotor
  turbine: Turbine
  hydraulic_motor: Hydraulikmotor
  piston_engine: Kolbenmotor
  horizontal: waagerecht
  vertical: senkrecht
  model_labelled: Einstufung durch ein Modell
  own_data: Einstufung aus eigenen Daten
  two_keys_do: zwei Passfedern würden ausreichen
  two_keys_fail: auch zwei Passfedern würden nicht ausreichen
  rpm: U/min
  1/h: pro Stunde
  # The families' descriptions.
  All-steel gear coupling with crowned teeth, greased: Ganzstahl-Zahnkupplung mit balliger Verzahnung, fettgeschmiert
  Gear coupling with crowned teeth for high torques, greased: Zahnkupplung mit balliger Verzahnung für hohe Drehmomente, fettgeschmiert
  Torsionally stiff disc-pack coupling without backlash or grease: Drehsteife Lamellenkupplung, spielfrei und schmierungsfrei
  Flexible claw coupling with elastomer blocks, no grease: Elastische Klauenkupplung mit Elastomerpaketen, schmierungsfrei

titles:
  # Fields of the specification.
  power_kw: Leistung
  speed_rpm: Drehzahl
  application: Arbeitsmaschine
  shaft1_mm: Antriebswelle
  shaft2_mm: Abtriebswelle
  torque_nm: Drehmoment
  max_speed_rpm: Höchste Drehzahl
  load_class: Belastungsart
  service_factor: Betriebsfaktor
  driver: Antriebsmaschine
  cylinders: Zylinderzahl
  starts_per_hour: Anläufe
  peaks_per_hour: Drehmomentstöße
  reversing: Reversierbetrieb
  starting_torque_nm: Anlaufdrehmoment
  peak_torque_nm: Spitzendrehmoment
  short_circuit_torque_nm: Kurzschlussdrehmoment
  alternating_torque_nm: Wechseldrehmoment
  inch_bores: Zollbohrungen
  hub1_fixing: Befestigung Nabe 1
  hub2_fixing: Befestigung Nabe 2
  hub1_length_mm: Länge Nabe 1
  hub2_length_mm: Länge Nabe 2
  key_yield_mpa: Streckgrenze der Passfederverbindung
  dbse_mm: Abstand der Wellenenden
  axial_mm: Axialverlagerung
  radial_mm: Radialverlagerung
  angular_deg: Winkelverlagerung
  orientation: Einbaulage
  max_outer_diameter_mm: Größter Außendurchmesser
  max_length_mm: Größte Baulänge
  brake_disc_mm: Bremsscheibendurchmesser
  brake_disc_width_mm: Bremsscheibenbreite
  ambient_min_c: Tiefste Umgebungstemperatur
  ambient_max_c: Höchste Umgebungstemperatur
  atex_zone: ATEX-Zone
  atex_category: ATEX-Kategorie
  atex_temperature_class: ATEX-Temperaturklasse
  min_stiffness_nm_rad: Mindest-Drehfedersteifigkeit
  max_twist_deg: Größter Verdrehwinkel
  torsion: Drehverhalten
  lubrication_free: Schmierungsfrei
  backlash_free: Spielfrei
  id: Position
  family: Baureihe
  design: Bauform
  size: Größe
  order_code: Bestellbezeichnung
  # Figures of a coupling.
  drive_torque_nm: Antriebsdrehmoment
  catalogue_factor: Gesamtfaktor laut Katalog
  overall_factor: Gesamtfaktor
  required_torque_nm: Erforderliches Drehmoment
  highest_torque_nm: Höchstes Drehmoment
  rated_torque_nm: Nenndrehmoment
  max_torque_nm: Maximaldrehmoment
  alternating_limit_nm: Zulässiges Wechseldrehmoment
  speed_limit_rpm: Grenzdrehzahl
  usable_speed_rpm: Höchstdrehzahl
  critical_speed_rpm: Erste biegekritische Drehzahl
  stiffness_nm_rad: Drehfedersteifigkeit
  twist_deg: Verdrehwinkel beim höchsten Drehmoment
  max_bore_mm: Größte Fertigbohrung
  min_bore_mm: Kleinste Fertigbohrung
  hub_length_mm: Standard-Nabenlänge
  hub_diameter_mm: Nabendurchmesser
  standard_gap_mm: Standard-Nabenabstand
  second_gap_mm: Zweiter Nabenabstand
  third_gap_mm: Dritter Nabenabstand
  length_mm: Baulänge
  hub_gap_mm: Nabenabstand
  outer_diameter_mm: Außendurchmesser
  mass_kg: Masse
  inertia_kgm2: Massenträgheitsmoment
  axial_limit_mm: Zulässige Axialverlagerung
  radial_limit_mm: Zulässige Radialverlagerung
  angular_limit_deg: Zulässige Winkelverlagerung
  ambient_floor_c: Tiefste zulässige Umgebungstemperatur
  ambient_ceiling_c: Höchste zulässige Umgebungstemperatur
  approved_atex_category: Beste ATEX-Kategorie
  needs_grease: Fettschmierung nötig
  has_backlash: Spielbehaftet
  coupling_torsion: Drehverhalten
  tabled_fixings: Befestigungen mit Katalogwerten

sentences:
  passed: "{title}: erfüllt."
  passed_at_most: "{title}: {actual}, bei höchstens {limit}."
  passed_below: "{title}: {actual}, bei gefordert weniger als {limit}."
  passed_at_least: "{title}: {actual}, bei mindestens {limit}."
  passed_above: "{title}: {actual}, bei gefordert mehr als {limit}."
  passed_equal: "{title}: {actual}, wie gefordert."
  passed_unequal: "{title}: {actual} und nicht {limit}."
  unchecked: "{title}: ohne {fields} nicht geprüft."
  unpublished: "{title}: Der Katalog nennt dafür keinen Wert."
  ask_maker: "{title}: Können Sie {coupling} in diesem Punkt bestätigen, und mit welchem Wert?"
  no_such_size: "{name} gibt es nicht in Größe {size}; die Größen sind {sizes}."
  no_such_design: "Der Katalog führt für {name} keine Bauform {design}; die Bauformen sind {designs}."
  which_design: "Welche Bauform von {name} ist gemeint: {designs}?"
  which_family: "Welche Baureihe ist mit Größe {size} gemeint: {families}?"
  design_needs: "{title}: {name} wird nach diesem Maß gefertigt. Wie groß ist es?"
  which_size: Welche Größe von {name} ist gemeint?

defaults:
  driver: Der Antrieb ist ein Elektromotor.
  cylinders: Der Motor hat einen Zylinder (ungünstigster Fall).
  load_class: Die Belastung ist gleichmäßig, da nur ein Betriebsfaktor genannt ist.
  max_speed_rpm: Die Drehzahl übersteigt nie {max_speed_rpm} U/min.
  starts_per_hour: Der Antrieb läuft höchstens {starts_per_hour}-mal pro Stunde an.
  peaks_per_hour: Es treten {peaks_per_hour} Drehmomentstöße pro Stunde auf.
  reversing: Die Drehrichtung wechselt nicht.
  ambient_min_c: Die tiefste Umgebungstemperatur beträgt {ambient_min_c} °C.
  ambient_max_c: Die höchste Umgebungstemperatur beträgt {ambient_max_c} °C.
  orientation: Die Wellen liegen waagerecht.
  atex_zone: Der Bereich ist nicht explosionsgefährdet.
  inch_bores: Die Wellen haben metrische Maße.
  hub1_fixing: Nabe 1 erhält eine Passfedernut.
  hub2_fixing: Nabe 2 erhält eine Passfedernut.
  brake_disc_width_mm: Die Bremsscheibe ist {brake_disc_width_mm} mm breit.
  key_yield_mpa: Passfeder, Welle und Nabe haben eine Streckgrenze von mindestens {key_yield_mpa} MPa.
  lubrication_free: Eine fettgeschmierte Kupplung ist zulässig.
  backlash_free: Verdrehspiel ist zulässig.

questions:
  power_kw: Welche Leistung in kW oder welches Drehmoment in Nm hat der Antrieb?
  speed_rpm: Wie hoch ist die Drehzahl in U/min?
  application: Welche Maschine wird angetrieben? Die Belastungsart oder ein Betriebsfaktor genügt auch.
  shaft1_mm: Welchen Durchmesser hat die Antriebswelle?
  shaft2_mm: Welchen Durchmesser hat die Abtriebswelle?
  driver: Es ist eine Zylinderzahl genannt. Ist der Antrieb ein Kolbenmotor?
  atex_zone: Gefordert ist Temperaturklasse {atex_temperature_class}. In welcher ATEX-Zone läuft die Kupplung?
  brake_disc_mm: Es ist eine Bremsscheibenbreite genannt. Welchen Durchmesser hat die Scheibe?

rules:
  # Environment
  shared.ambient-min:
    title: Tiefste Umgebungstemperatur
    message: Die Umgebungstemperatur von {actual} °C liegt unter den zulässigen {limit} °C.
  shared.ambient-max:
    title: Höchste Umgebungstemperatur
    message: Die Umgebungstemperatur von {actual} °C liegt über den zulässigen {limit} °C.
  shared.atex-approval:
    title: ATEX-Zulassung
    message: Der Bereich ist explosionsgefährdet, der Katalog nennt für {family} aber keine ATEX-Zulassung.
  shared.atex-category:
    title: ATEX-Kategorie
    message: Der Bereich erfordert ATEX-Kategorie {actual}, {family} ist aber nur bis Kategorie {limit} zugelassen.
  shared.torsion:
    title: Drehverhalten
    message: Die Kupplung soll {torsion} sein, {family} ist aber {coupling_torsion}.
  shared.lubrication-free:
    title: Schmierungsfreiheit
    message: Die Kupplung soll ohne Schmierung laufen, {family} braucht aber Fett.
  shared.backlash-free:
    title: Spielfreiheit
    message: Die Kupplung soll spielfrei sein, {family} ist es aber nicht.

  # Hubs
  shared.max-bore:
    title: Größte Fertigbohrung, Welle {N}
    message: Welle {N} hat {actual} mm, die größte Fertigbohrung der Größe {size} beträgt aber {limit} mm.
  shared.min-bore:
    title: Kleinste Fertigbohrung, Welle {N}
    message: Welle {N} hat {actual} mm, die kleinste Fertigbohrung der Größe {size} beträgt aber {limit} mm.
  shared.quarter-bore:
    title: Kleine Bohrung, Welle {N}
    message: >-
      Welle {N} liegt mit {actual} mm unter einem Viertel der größten Fertigbohrung ({max_boreN_mm} mm),
      und eine kleinste Bohrung ist nicht veröffentlicht.
    ask: Ist {coupling} mit einer Fertigbohrung von {actual} mm lieferbar?
  shared.clamp-hub:
    title: Klemmnabe, Welle {N}
    message: Nabe {N} soll eine Klemmnabe sein, die der Katalog für {family} aber nicht führt.
  shared.fixing:
    title: Befestigung, Welle {N}
    message: Nabe {N} soll mit {hubN_fixing} ausgeführt werden; dafür nennt der Katalog keine Werte.
    ask: Ist Nabe {N} von {coupling} mit {hubN_fixing} lieferbar, und welches Drehmoment überträgt sie dann?
  shared.fixing-remark:
    title: Befestigung außerhalb der Bestellbezeichnung, Welle {N}
    message: Die Bestellbezeichnung hat kein Kürzel für Nabe {N} mit {hubN_fixing}.
    remark: Nabe für Welle {N} mit {hubN_fixing}.
  shared.hub-length:
    title: Nabenlänge, Welle {N}
    message: Nabe {N} soll {actual} mm lang sein, die Standardlänge beträgt aber {limit} mm.
    ask: Kann Nabe {N} von {coupling} {actual} mm lang ausgeführt werden?
    remark: Nabe für Welle {N} {actual} mm statt {limit} mm lang.
  shared.inch-bores:
    title: Zollbohrungen
    message: Die Wellen haben Zollmaße, der Katalog führt aber nur metrische Bohrungen.
    ask: Ist {coupling} mit Zollbohrungen von {shaft1_mm} mm und {shaft2_mm} mm lieferbar?
  shared.inch-remark:
    title: Zollbohrungen in der Bestellung
    message: Die Bestellbezeichnung nennt die Zollbohrungen ungerundet in Millimetern.
    remark: Zollbohrungen; nicht auf metrische Maße runden. Nutmaße angeben.
  shared.turned-round:
    title: Umgekehrter Einbau
    message: "Die Kupplung wird umgekehrt eingebaut: Welle 1 sitzt in der Nabe, die in der Bestellbezeichnung an zweiter Stelle steht."
    remark: "Naben getauscht (umgekehrter Einbau): Die erste Bohrung gilt für die Abtriebswelle, die zweite für die Antriebswelle."

  # Installation
  shared.gap:
    title: Abweichung vom Nabenabstand
    message: Der Abstand der Wellenenden beträgt {dbse_mm} mm, der nächstliegende Nabenabstand aber {hub_gap_mm} mm.
  shared.gap-flush:
    title: Wellenenden bündig mit den Naben
    message: >-
      Der Abstand der Wellenenden beträgt {dbse_mm} mm und der Nabenabstand {hub_gap_mm} mm;
      die Wellen schließen also nicht bündig mit den Naben ab.
    ask: Darf {coupling} mit {dbse_mm} mm statt {hub_gap_mm} mm Abstand der Wellenenden eingebaut werden?
  shared.axial:
    title: Axialverlagerung
    message: Die Axialverlagerung von {actual} mm liegt über den zulässigen {limit} mm.
  shared.radial:
    title: Radialverlagerung
    message: Die Radialverlagerung von {actual} mm liegt über den zulässigen {limit} mm.
  shared.angular:
    title: Winkelverlagerung
    message: Die Winkelverlagerung von {actual}° liegt über den zulässigen {limit}°.
  shared.vertical:
    title: Senkrechter Einbau
    message: Die Wellen stehen senkrecht, und für diese Einbaulage nennt der Katalog keine Werte.
    ask: Ist {coupling} für senkrechten Einbau lieferbar?
    remark: Für senkrechten Einbau.
  shared.brake-disc:
    title: Bremsscheibe
    message: Gefordert ist eine Bremsscheibe von {brake_disc_mm} mm, {family} {design} hat aber keine.
  shared.outer-diameter:
    title: Bauraum für den Außendurchmesser
    message: Der Außendurchmesser von {actual} mm übersteigt die verfügbaren {limit} mm.
  shared.length:
    title: Bauraum für die Länge
    message: Die Baulänge von {actual} mm übersteigt die verfügbaren {limit} mm.

  # Keys
  shared.shaft-hub-connection:
    title: Welle-Nabe-Verbindung
    message: Die Katalogwerte gelten nicht für die Welle-Nabe-Verbindung; die Passfedern sind kundenseitig zu prüfen.
  shared.key-size:
    title: Passfeder und Bohrung, Welle {N}
    message: >-
      Welle {N}: Passfeder {keyN_width_mm} × {keyN_height_mm} mm, Nuttiefe {keyN_shaft_depth_mm} mm in der Welle
      und {keyN_hub_depth_mm} mm in der Nabe; Bohrung {shaftN_mm} H7 (0 bis +{boreN_tolerance_um} µm).
  shared.key-load:
    title: Passfeder überschlägig, Welle {N}
    message: >-
      Die Passfeder der Welle {N} überträgt etwa {limit} Nm, weniger als das höchste Drehmoment von {actual} Nm;
      {keyN_outlook} (etwa {two_keysN_torque_nm} Nm).
      Dies ist eine Überschlagsrechnung für gleichbleibende Lastrichtung und Stahlnaben.
  shared.key-factored-load:
    title: Passfeder überschlägig mit Faktoren, Welle {N}
    message: >-
      Die Passfeder der Welle {N} überträgt etwa {limit} Nm, genug für das höchste Drehmoment, nicht aber für die
      erforderlichen {actual} Nm; {keyN_factored_outlook} (etwa {two_keysN_torque_nm} Nm).
      Dies ist eine Überschlagsrechnung für gleichbleibende Lastrichtung und Stahlnaben.

  # The order code against the inquiry
  shared.code-bore:
    title: Bestellte Bohrung, Welle {N}
    message: Die Bestellbezeichnung nennt eine Bohrung von {actual} mm, Welle {N} hat aber {limit} mm.
  shared.code-fixing:
    title: Bestellte Befestigung, Welle {N}
    message: Die Bestellbezeichnung nennt Nabe {N} mit {code_hubN_fixing}, angefragt ist sie aber mit {hubN_fixing}.
  shared.code-hub-length:
    title: Bestellte Nabenlänge, Welle {N}
    message: Die Bestellbezeichnung nennt für Nabe {N} eine Länge von {actual} mm, angefragt sind aber {limit} mm.
  shared.code-dbse:
    title: Bestellter Abstand der Wellenenden
    message: Die Bestellbezeichnung nennt ein Zwischenstück für {actual} mm, der Abstand der Wellenenden beträgt aber {limit} mm.
  shared.code-brake-disc:
    title: Bestellte Bremsscheibe
    message: Die Bestellbezeichnung nennt eine Bremsscheibe von {actual} mm, angefragt sind aber {limit} mm.
  shared.code-brake-disc-width:
    title: Bestellte Bremsscheibenbreite
    message: Die Bestellbezeichnung nennt eine {actual} mm breite Bremsscheibe, angefragt sind aber {limit} mm.

  # Torque and speed
  shared.rated-torque:
    title: Nenndrehmoment
    message: Das erforderliche Drehmoment von {actual} Nm liegt über dem Nenndrehmoment von {limit} Nm.
  shared.drive-torque:
    title: Antriebsdrehmoment ohne Faktoren
    message: Schon ohne Faktor liegt das Drehmoment von {actual} Nm über dem Nenndrehmoment von {limit} Nm.
  shared.factor-known:
    title: Gesamtfaktor
    message: >-
      Das erforderliche Drehmoment ist nicht gesichert: Die Daten ergeben als Katalogfaktor
      „{catalogue_factor}“ und als Gesamtfaktor „{overall_factor}“.
    ask: Welcher Betriebsfaktor gilt für {coupling} an diesem Antrieb?
  shared.small-extra-torque:
    title: Weitere Drehmomente sind plausibel
    message: >-
      Ein Anlauf-, Spitzen- oder Kurzschlussdrehmoment ist neben dem Antriebsdrehmoment von {limit} Nm
      auffällig klein. Ist es wirklich in Nm angegeben und nicht in kNm oder als Vielfaches?
  shared.power-and-torque:
    title: Übereinstimmung von Leistung und Drehmoment
    message: >-
      Aus der Leistung ergeben sich {power_torque_nm} Nm, genannt sind aber {torque_nm} Nm.
      Die Werte weichen um mehr als 5 % voneinander ab; gerechnet ist mit dem höheren.
  shared.unlisted-machine:
    title: Belastungsart einer nicht aufgeführten Maschine
    message: >-
      Der Katalog stuft „{application_name}“ nicht ein; angesetzt ist die Belastungsart
      „{application_load_class}“ ({load_class_origin}, nicht durch den Hersteller).
  shared.starting-torque:
    title: Anlaufdrehmoment
    message: Das Anlaufdrehmoment von {actual} Nm liegt über den zulässigen {limit} Nm.
  shared.peak-torque:
    title: Spitzendrehmoment
    message: Das Spitzendrehmoment von {actual} Nm liegt über den zulässigen {limit} Nm.
  shared.short-circuit-torque:
    title: Kurzschlussdrehmoment
    message: >-
      Das Kurzschlussdrehmoment von {actual} Nm liegt über dem Maximaldrehmoment von {limit} Nm,
      und für den Kurzschlussfall nennt der Katalog keinen Wert.
    ask: Hält {coupling} einem Kurzschlussdrehmoment von {actual} Nm stand?
  shared.alternating-torque:
    title: Wechseldrehmoment
    message: Das Wechseldrehmoment von {actual} Nm liegt über den zulässigen {limit} Nm.
    ask: Überträgt {coupling} ein Dauerwechseldrehmoment von {alternating_torque_nm} Nm?
  shared.reversing:
    title: Reversierbetrieb
    message: Die Drehrichtung wechselt, und der Katalog nennt dafür keinen Faktor.
  shared.speed:
    title: Drehzahl
    message: Die Drehzahl von {actual} U/min liegt über den zulässigen {limit} U/min.
  shared.stiffness:
    title: Drehfedersteifigkeit
    message: Die Drehfedersteifigkeit von {actual} Nm/rad liegt unter den geforderten {limit} Nm/rad.
    ask: Beträgt die Drehfedersteifigkeit von {coupling} mindestens {min_stiffness_nm_rad} Nm/rad?
  shared.twist:
    title: Verdrehwinkel
    message: Die Kupplung verdreht sich bei {highest_torque_nm} Nm um {actual}°, mehr als die zulässigen {limit}°.
    ask: Verdreht sich {coupling} bei {highest_torque_nm} Nm um höchstens {max_twist_deg}°?

  # GEAREX
  gearex.pilot-bore:
    message: Welle {N} liegt mit {actual} mm unter der Vorbohrung von {limit} mm.
    ask: Ist {coupling} mit einer Bohrung von {actual} mm lieferbar, also unterhalb der Vorbohrung?
  gearex.gap:
    message: >-
      Der Abstand der Wellenenden beträgt {dbse_mm} mm, der Nabenabstand aber {hub_gap_mm} mm.
      Für große Abstände bietet KTR auf Anfrage die Bauart FH mit Zwischenstück an; Katalogwerte gibt es dafür nicht.
  gearex.brake-disc:
    message: >-
      Gefordert ist eine Bremsscheibe von {brake_disc_mm} mm, GEAREX {design} hat aber keine.
      KTR bietet auf Anfrage eine Bauart mit Bremsscheibe an; Katalogwerte gibt es dafür nicht.
  gearex.combined-misalignment:
    title: Radial- und Winkelverlagerung zusammen
    message: Radial- und Winkelverlagerung ergeben zusammen {actual} % ihrer Grenzwerte, mehr als {limit} %.
  gearex.temperature-class:
    title: ATEX-Temperaturklasse
    message: Gefordert ist Temperaturklasse {atex_temperature_class}, der Katalog nennt aber keine.
    ask: Erfüllt {coupling} bei {ambient_max_c} °C Umgebungstemperatur die Temperaturklasse {atex_temperature_class}?
  gearex.atex-version:
    title: ATEX-Ausführung
    message: GEAREX ist in Kategorie 2G/2D für die Zonen 1, 2, 21 und 22 zugelassen; es gilt die Betriebsanleitung.
    remark: ATEX-Ausführung, Kategorie 2G/2D (Richtlinie 2014/34/EU).
  gearex.assembly:
    title: Schrauben und Fett
    message: >-
      Die {screw_count} Passschrauben {screw_thread} (10.9) mit {screw_torque_nm} Nm anziehen.
      Jede Kupplungshälfte mit {grease_per_half_dm3} dm³ Fett füllen und die Passfedernuten abdichten.
  gearex.starts:
    title: Anlaufhäufigkeit
    message: Die Tabelle für S_Z endet bei {limit} Anläufen pro Stunde, der Antrieb hat {actual}; angesetzt ist 1,4.
    ask: Welcher Anlauffaktor gilt für {coupling} bei {actual} Anläufen pro Stunde?
  gearex.piston-engine:
    title: Kolbenmotor
    message: Der Katalog nennt keinen Faktor für Kolbenmotoren.
    ask: Eignet sich {coupling} für einen {cylinders}-Zylinder-Kolbenmotor mit {drive_torque_nm} Nm?
  gearex.reversing:
    title: Drehmoment mit dem Faktor für Lastumkehr
    message: >-
      Die Drehrichtung wechselt. Für häufige Lastumkehr gilt S_B = 2; damit wären {actual} Nm
      erforderlich, bei einem Nenndrehmoment von {limit} Nm.
    ask: Eignet sich {coupling} für Reversierbetrieb mit {drive_torque_nm} Nm?

  # GTR
  gtr.clamp-size:
    title: Klemmnabe in dieser Größe, Welle {N}
    message: Nabe {N} soll eine Klemmnabe sein, die es in Größe {size} aber nicht gibt.
  gtr.clamp-torque:
    title: Drehmoment der Klemmnabe, Welle {N}
    message: Die Klemmnabe auf Welle {N} überträgt bei {clampN_bore_mm} mm Bohrung {limit} Nm, weniger als {actual} Nm.
  gtr.clamp-bore:
    title: Katalogbohrung der Klemmnabe, Welle {N}
    message: Der Katalog führt keine Klemmnabe mit {actual} mm Bohrung; angesetzt ist das Drehmoment für {limit} mm.
    ask: Ist die Klemmnabe von {coupling} mit {actual} mm Bohrung lieferbar, und welches Drehmoment überträgt sie dann?
  gtr.combined-misalignment:
    title: Alle Verlagerungen zusammen
    message: Die Verlagerungen ergeben zusammen {actual} % ihrer Grenzwerte, mehr als {limit} %.
  gtr.high-temperature:
    title: Standard-Temperaturbereich
    message: Die Umgebungstemperatur beträgt {actual} °C; über {limit} °C wird die Kupplung nur auf Anfrage gefertigt.
    ask: Ist {coupling} für {actual} °C lieferbar, und welcher Faktor f_T gilt dann?
  gtr.stretch:
    title: Axiale Resonanz
    message: Die Naben 1,5 bis 2 mm weiter als das Nennmaß auseinander montieren, damit das Zwischenstück nicht axial schwingt.
  gtr.screws-s1:
    title: Schrauben S1
    message: Die Schrauben S1 mit {screw_s1_torque_nm} Nm anziehen.
  gtr.screws-s2:
    title: Schrauben S2 und Fett
    message: Die Schrauben S2 über Kreuz und in Stufen mit {screw_s2_torque_nm} Nm anziehen. Fett ist nicht nötig.
  gtr.spacer-fits:
    title: Platz für beide Lamellenpakete
    message: Der Abstand der Wellenenden beträgt {actual} mm, allein die beiden Lamellenpakete brauchen aber {limit} mm.
  gtr.short-spacer:
    title: Zwischenstück nicht kürzer als der Standard
    message: >-
      Der Abstand der Wellenenden liegt mit {actual} mm unter den {limit} mm der GTR/D;
      kürzere Zwischenstücke gibt es nur auf Anfrage.
    ask: Kann {coupling} für {actual} mm Abstand der Wellenenden gefertigt werden?
  gtr.bending-speed:
    title: Geschätzte biegekritische Drehzahl des Rohrs
    message: Die Drehzahl von {actual} U/min liegt über der ersten biegekritischen Drehzahl des Rohrs von geschätzt {limit} U/min.
    ask: Darf {coupling} bei {dbse_mm} mm Abstand der Wellenenden mit {max_speed_rpm} U/min laufen?
  gtr.bending-margin:
    title: Abstand zur geschätzten biegekritischen Drehzahl
    message: >-
      Die Drehzahl von {actual} U/min liegt über 75 % der ersten biegekritischen Drehzahl des Rohrs
      von geschätzt {critical_speed_rpm} U/min.
    ask: Darf {coupling} bei {dbse_mm} mm Abstand der Wellenenden mit {actual} U/min laufen?
  gtr.estimated-bending-speed:
    title: Biegekritische Drehzahl ist geschätzt
    message: Die erste biegekritische Drehzahl des Rohrs von {critical_speed_rpm} U/min ist unsere Schätzung, keine Herstellerangabe.
  gtr.balancing:
    title: Auswuchten des Zwischenstücks
    message: >-
      Das Zwischenstück wird ungewuchtet geliefert. Das Diagramm, ab wann es zu wuchten ist, fehlt in
      unserer Katalogausgabe; bitte bei ComInTec nachfragen.
  gtr.rated-torque:
    message: Das erforderliche Drehmoment von {actual} Nm liegt nicht unter dem Nenndrehmoment von {limit} Nm.
  gtr.operating-factor:
    title: Betriebsfaktor f
    message: Angesetzt ist f = {operating_factor}, da die Tabelle für f in unserer Katalogausgabe fehlt.
  gtr.temperature-factor:
    title: Temperaturfaktor f_T
    message: Angesetzt ist f_T = {temperature_factor}, da Diagramm 1 in unserer Katalogausgabe fehlt.
  gtr.piston-engine:
    title: Kolbenmotor
    message: Unsere Katalogausgabe nennt keinen Faktor für Kolbenmotoren.
    ask: Welcher Faktor f gilt für {coupling} an einem {cylinders}-Zylinder-Kolbenmotor?
  gtr.heavy-start:
    title: Anlaufdrehmoment über dem doppelten Antriebsdrehmoment
    message: >-
      Das Anlaufdrehmoment von {actual} Nm beträgt mehr als das Doppelte des Antriebsdrehmoments
      und liegt über dem 1,5-fachen Nenndrehmoment ({limit} Nm).
  gtr.short-circuit-torque:
    message: Das Kurzschlussdrehmoment von {actual} Nm liegt über den zulässigen {limit} Nm.
  gtr.on-request:
    title: Standardgröße
    message: Größe {size} wird nur auf Anfrage gefertigt.
    ask: Ist {coupling} lieferbar, und gelten dafür die Katalogwerte?

  # PEX
  pex.combined-misalignment:
    title: Nur eine Verlagerung zugleich
    message: Die zulässigen Verlagerungen gelten einzeln; für mehrere zugleich nennt der Katalog keine Abminderung.
    ask: Um wie viel sind die zulässigen Verlagerungen von {coupling} zu verringern, wenn sie gemeinsam auftreten?
  pex.misalignment-speed:
    title: Drehzahl für die zulässigen Verlagerungen
    message: Die zulässigen Verlagerungen gelten bei {limit} U/min; für {actual} U/min nennt der Katalog keine Abminderung.
    ask: Welche Verlagerung lässt {coupling} bei {actual} U/min zu?
  pex.materials:
    title: Naben, Schrauben und Fett
    message: >-
      Die Naben sind aus Grauguss (EN-GJL-250) und damit schwächer als der Stahl der Passfederrechnung.
      Fett ist nicht nötig; Anziehdrehmomente nennt der Katalog nicht.
  pex.starting-torque:
    message: Das Anlaufdrehmoment von {actual} Nm liegt über dem Nenndrehmoment von {limit} Nm, und ein Maximaldrehmoment ist nicht veröffentlicht.
    ask: Überträgt {coupling} ein Anlaufdrehmoment von {actual} Nm?
  pex.peak-torque:
    message: Das Spitzendrehmoment von {actual} Nm liegt über dem Nenndrehmoment von {limit} Nm, und ein Maximaldrehmoment ist nicht veröffentlicht.
    ask: Überträgt {coupling} ein Spitzendrehmoment von {actual} Nm?
  pex.short-circuit-torque:
    message: Das Kurzschlussdrehmoment von {actual} Nm liegt über dem Nenndrehmoment von {limit} Nm, und ein Maximaldrehmoment ist nicht veröffentlicht.
  pex.many-cylinders:
    title: Mehr als sechs Zylinder
    message: Die Tabelle endet bei sechs Zylindern; diese Zeile ist auch für {cylinders} angesetzt.
  pex.cold:
    title: Temperatur innerhalb der Faktortabelle
    message: Die Umgebungstemperatur sinkt auf {actual} °C, und unter {limit} °C nennt der Katalog keinen Faktor.
    ask: Welcher Temperaturfaktor gilt für {coupling} bei {actual} °C?

  # ZAKU-N
  zaku-n.pilot-offered:
    title: Vorbohrung, Nabe {N}
    message: Nabe {N} soll vorgebohrt sein, für Größe {size} gibt es aber keine Vorbohrung.
  zaku-n.pilot-fits:
    title: Bestellte Vorbohrung nicht größer als Welle {N}
    message: Welle {N} hat {limit} mm; schon die Vorbohrung von {actual} mm ist dafür zu groß.
  zaku-n.pilot-for-shaft:
    title: Fertigbohrung unbekannt, Nabe {N}
    message: Von Nabe {N} ist nur die Vorbohrung bekannt. Die Fertigbohrung muss zwischen {min_bore_mm} und {max_bore_mm} mm liegen.
  zaku-n.frequent-torque-unknown:
    title: Drehmoment der häufigen Anläufe oder Stöße
    message: >-
      Mehr als 30 Anläufe oder Stöße pro Stunde sind genannt, aber nicht deren Drehmoment.
      Es darf das Nenndrehmoment von {rated_torque_nm} Nm nicht überschreiten.
  gtr.keyed-hub:
    title: Nabe mit Passfedernut
    message: A1 steht nach unserer Lesart des Bestellbeispiels für die Nabe mit Passfedernut; die Seite mit den Typen fehlt in unserer Ausgabe.
  zaku-n.pilot-as-tabled:
    title: Bestellte Vorbohrung, Nabe {N}
    message: Die Bestellbezeichnung nennt eine Vorbohrung von {actual} mm, der Katalog aber {limit} mm.
    ask: Ist {coupling} mit einer Vorbohrung von {actual} mm lieferbar?
    remark: Vorbohrung {actual} mm statt {limit} mm gewünscht.
  zaku-n.own-disc:
    title: Bremsscheibe laut Katalog
    message: >-
      Größe {size} hat laut Katalog eine Bremsscheibe von {own_disc_mm} × {own_disc_width_mm} mm;
      {brake_disc_mm} × {brake_disc_width_mm} mm gibt es nur auf Anfrage.
    ask: Ist {coupling} mit einer Bremsscheibe von {brake_disc_mm} × {brake_disc_width_mm} mm lieferbar?
  zaku-n.disc-clears-flange:
    title: Bremsscheibe größer als der Flansch
    message: Die Bremsscheibe von {actual} mm ist nicht größer als der Flansch von {limit} mm.
  zaku-n.disc-rim-speed:
    title: Umfangsgeschwindigkeit der Bremsscheibe
    message: Die Umfangsgeschwindigkeit der Bremsscheibe liegt mit {actual} m/s über {limit} m/s.
  zaku-n.spacer-length:
    title: Kürzestes Zwischenstück
    message: Der Abstand der Wellenenden beträgt {actual} mm, Bauform H braucht aber mindestens {limit} mm.
  zaku-n.bending-speed:
    title: Biegekritische Drehzahl
    message: Bei Bauform H muss der Hersteller die biegekritische Drehzahl prüfen.
    ask: Bis zu welcher Drehzahl darf {coupling} bei {dbse_mm} mm Abstand der Wellenenden laufen?
  zaku-n.recess:
    title: Ausdrehung für die Haltescheibe
    message: Bei Bauform B gehören Durchmesser und Tiefe der Ausdrehung in die Bestellung.
    remark: Durchmesser und Tiefe der Ausdrehung für die Haltescheibe angeben.
  zaku-n.form-c:
    title: Bauform C ohne eigene Tabelle
    message: Für Bauform C gibt es keine eigene Tabelle; angesetzt sind die Werte der Bauform A.
    ask: Gelten die Werte der Bauform A für {coupling}, und wie groß ist das Axialspiel?
  zaku-n.misalignment:
    title: Radial- und Winkelverlagerung zusammen
    message: >-
      Radial- und Winkelverlagerung ergeben zusammen {actual} % ihrer Grenzwerte ({radial_limit_mm} mm
      und {angular_limit_deg}°), mehr als die bei dieser Drehzahl zulässigen {limit} %.
  zaku-n.misalignment-at-speed:
    title: Verlagerung im bekannten Bereich von Diagramm 1
    message: >-
      Die Verlagerung liegt bei {actual} % ihrer Grenzwerte und die Drehzahl bei {speed_percent} %;
      unsere Katalogausgabe belegt bei dieser Drehzahl nur {limit} %.
    ask: Lässt Diagramm 1 für {coupling} bei {max_speed_rpm} U/min {actual} % der Verlagerungsgrenzwerte zu?
  zaku-n.wdd-seal:
    title: Doppellippendichtung
    message: Bei mehr als 1° je Gelenk empfiehlt der Katalog die Doppellippendichtung WDD.
    remark: Mit Doppellippendichtung WDD.
  zaku-n.atex-ambient:
    title: Umgebungstemperatur der ATEX-Ausführung
    message: Die Umgebungstemperatur von {actual} °C liegt über den {limit} °C der ATEX-Ausführung.
  zaku-n.temperature-class:
    title: ATEX-Temperaturklasse
    message: >-
      Klasse {atex_temperature_class} erlaubt eine Oberflächentemperatur von {actual} °C,
      die ATEX-Ausführung hat aber Klasse T4 ({limit} °C).
  zaku-n.atex-brake-disc:
    title: Bremsscheibe im explosionsgefährdeten Bereich
    message: Aus dem Katalog geht nicht hervor, ob die ATEX-Ausführung eine Bremsscheibe einschließt.
    ask: Ist {coupling} mit Bremsscheibe für explosionsgefährdete Bereiche zugelassen?
  zaku-n.atex-version:
    title: ATEX-Ausführung
    message: Die ATEX-Ausführung ist eine Sonderausführung mit der Kennzeichnung II 2 GD 120 °C (T4).
    remark: ATEX-Ausführung II 2 GD 120 °C (T4), für -20 bis +60 °C.
  zaku-n.fluid-grease:
    title: Fett für hohe Drehzahl
    message: Ab 60 % von {base_speed_rpm} U/min empfiehlt der Katalog Fett der NLGI-Klasse 00.
  zaku-n.grease-quantity:
    title: Fettmenge
    message: Mit {grease_kg} kg Fett füllen.
  zaku-n.grease-unknown:
    title: Fettmenge
    message: Für Bauform {design} nennt der Katalog keine Fettmenge.
  zaku-n.operation:
    title: Schmierung, Wuchtgüte und Schrauben
    message: >-
      EP-Fett (NLGI 0 oder 1) gehört nicht zum Lieferumfang und verteilt sich nur bei etwas Verlagerung.
      Die Teile haben Wuchtgüte Q16 bei 1500 U/min. Ein Anziehdrehmoment für die Schrauben nennt der Katalog nicht.
  zaku-n.assembly-space:
    title: Montageraum
    message: Zum Ausrichten der Naben und zum Dichtungswechsel sind die Freiräume f1 = {assembly_f1_mm} mm und f2 = {assembly_f2_mm} mm nötig.
  zaku-n.open-factor:
    title: Anwendungsfaktor ohne Obergrenze
    message: Für diese Antriebs- und Arbeitsmaschine nennt der Katalog K_A mit „2,25 oder höher“.
    ask: Welcher Anwendungsfaktor gilt für {coupling} zwischen einem Einzylindermotor und einer Maschine mit starken Stößen?
  zaku-n.frequent-peaks:
    title: Häufige Anläufe oder Stöße
    message: >-
      Bei mehr als 30 Anläufen oder Stößen pro Stunde darf deren Drehmoment das Nenndrehmoment nicht übersteigen;
      es ist aber weder ein Anlauf- noch ein Spitzendrehmoment genannt.
    ask: Eignet sich {coupling} für {starts_per_hour} Anläufe und {peaks_per_hour} Stöße pro Stunde bei unbekanntem Drehmoment?
