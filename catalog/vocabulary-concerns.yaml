# Demands that must not be lost when a column, a remark or a title is not read. A row that shows
# one gets a question, and so cannot be `ok`.
#
# Patterns match whole words. `*` stands for the rest of a word and `#` for a number.
#   mentions    count anywhere: in a header, a remark or a title
#   headers     count in a header only
#   opposites   headers under which "no" states the demand
#   unless      headers that are about something else after all
#   harmless    cells that state no demand, beside "no" and a dash
#
# The `headers` of `other` count in remarks and comments too, where no other concern is mentioned.
format: 1
kind: vocabulary
negations:
  before: ["no", non, not, without, kein, keine, keinen, keiner, nicht, ohne, sin, ningún, ninguna]
  after: ["no", none, not required, not needed, n/a, nein, keine, nicht erforderlich, nicht nötig, entfällt, no requerido, no aplica]
concerns:
  explosion:
    about: {en: explosion protection, de: Explosionsschutz}
    fields: [atex_zone, atex_category, atex_temperature_class]
    settled_by_any_value: true
    mentions: ["atex*", iecex, ex, eex, exd, exe, exzone, exschutz, exbereich, "*explosi*", hazardous, hazloc, flameproof, flammable,
               "antideflagra*", zone 0, zone 1, zone 2, zone 20, zone 21, zone 22, zona 0, zona 1, zona 2, zona 20, zona 21,
               zona 22, div 1, div 2, division 1, division 2, iia, iib, iic, iiic, 1G, 2G, 3G, 2GD, 3GD, "clasificada", "inflamable*", "brennbar*", "entzündlich*",
               combustible dust, polvo combustible, "solvent vapo*", lösemitteldämpfe, lösungsmitteldämpfe, "C # D #", "schlagwetter*",
               "gasatmosphäre*", "staubatmosphäre*"]
    headers: [zone, zona, "hazard*", "classif*", "clasific*", gas group, gasgruppe, t class, "zünd*", dust, "staub*"]
    opposites: [safe area, non hazardous, non ex, ex frei, zona segura]
    unless: [ex works, ex stock, time zone]
    harmless: [safe, safe area, non-hazardous, unclassified, non-ex, zona segura]
  brake:
    about: {en: a brake, de: eine Bremse}
    fields: [brake_disc_mm, brake_disc_width_mm]
    settled_by_any_value: true
    mentions: ["brake*", braking, "*brems*", "freno*", frenado]
    headers: [disc, disk, disco]
    unless: [brake power, brake horsepower, brake hp]
  temperature:
    about: {en: the temperature, de: die Temperatur}
    fields: [ambient_max_c, ambient_min_c]
    settled_by_any_value: true
    mentions: ["*temperatur*", "temp #", "ambient #", "umgebung #", "ambiente #", "°C", "°F", "# deg C", "# deg F", "# degrees", "# Grad",
               hot area, hot environment, heiße Umgebung, frost, "tiefkühl*", freezer, "cryogen*", arctic, "minus #", below zero, sub zero, bajo cero,
               "# grados", very hot, sehr heiß]
    headers: [temp, "*temp", "ambient*", "umgebung*"]
    harmless: [indoor, indoors, innen, interior, normal]
  orientation:
    about: {en: the mounting position, de: die Einbaulage}
    fields: [orientation]
    demand: vertical
    mentions: ["vertical*", "vertikal*", "senkrecht*", stehend, stehende, inclined, geneigt, inclinado, "IM V #", "Bauform V #",
               "mounting V #", shaft down, shaft up, Welle nach unten, Welle nach oben, hacia abajo, hacia arriba]
    headers: [vert, "orienta*", "mount*", "einbau*", montaje, bauform, aufstellung, lage]
    opposites: [horizontal, waagerecht]
    harmless: [horizontal, h, waagerecht, waagrecht, liegend, B3, B5, B14, B35, IM B3, IM B5, IM B35, foot, flange, indoor, innen]
  torque:
    about: {en: a torque, de: ein Drehmoment}
    fields: [peak_torque_nm, starting_torque_nm, short_circuit_torque_nm, alternating_torque_nm, torque_nm]
    mentions: [peak torque, starting torque, max torque, high torque, "torque #", "torque peak*", short circuit, "*moment #", "anlaufmoment*",
               "spitzenmoment*", "drehmomentspitze*", "kurzschluss*", par de arranque, par máximo, "# Nm", "# kNm", "# lb ft", "# ft lb*",
               overload, "überlast*", sobrecarga, "blockier*", jamming, stalling, "atasco*"]
    headers: ["*torque*", "*moment*", par, "peak*", "spitze*"]
    unless: ["*inertia*", "*trägheit*", inercia, tightening, "bolt*", "schraube*"]
  misalignment:
    about: {en: misalignment, de: Wellenverlagerung}
    fields: [radial_mm, axial_mm, angular_deg]
    mentions: ["misalign*", "*versatz*", "*verlagerung*", "desalinea*", end float, thermal growth, "offset #", "radial # mm", "axial # mm",
               axial movement]
    headers: [axial, radial, angular, "align*", offset, "*ausricht*", "*fluchtung*"]
  starts:
    about: {en: the number of starts, de: die Anlaufhäufigkeit}
    fields: [starts_per_hour, peaks_per_hour]
    mentions: ["# starts", "starts #", starts per, starts h, "frequent start*", start stop, inching, jogging, anläufe, "*schalthäufig*",
               "*anlaufhäufig*", schaltungen, tippbetrieb, arranques]
    headers: [starts, cycles, "*häufigkeit*", "schaltspiel*"]
  reversing:
    about: {en: reversing, de: Reversierbetrieb}
    fields: [reversing]
    demand: true
    mentions: ["revers*", "bidirec*", bi directional, both directions, drehrichtungswechsel, drehrichtungsumkehr, "wechselnde drehrichtung*",
               "beide drehrichtungen", inversión, ambos sentidos, rechts linkslauf, rechts und linkslauf, links rechtslauf,
               links und rechtslauf, cw ccw, cw and ccw, either direction, doble sentido, dos sentidos]
    headers: ["drehrichtung*", rotation, direction, sentido]
    unless: [reverse osmosis]
    harmless: [cw, ccw, clockwise, counterclockwise, anticlockwise, left, right, rechts, links, rechtslauf, linkslauf, horario, antihorario]
  spacer:
    about: {en: the distance between the shafts, de: den Wellenabstand}
    fields: [dbse_mm]
    settled_by_any_value: true
    mentions: ["spacer*", dbse, "zwischenstück*", "zwischenwelle*", "zwischenhülse*", "ausbaustück*", ausbaumaß, "wellenabstand*", espaciador,
               distanciador, floating shaft, shaft gap, between shaft ends]
    headers: [gap, distance, "*abstand*", distancia]
  load:
    about: {en: the load or the service factor, de: die Belastung oder den Betriebsfaktor}
    fields: [service_factor, load_class]
    mentions: [service factor, safety factor, "SF #", "betriebsfaktor*", "sicherheitsfaktor*", servicefaktor, factor de servicio,
               "shock*", stöße, "stoßbelast*", stoßartig, choques, golpes, heavy duty, schweranlauf]
    headers: ["*factor", "*faktor", load class, load type, "belastung*"]
    unless: [power factor, leistungsfaktor, factor de potencia]
  driver:
    about: {en: the driving machine, de: die Antriebsmaschine}
    fields: [driver, cylinders]
    demand: piston_engine
    mentions: ["diesel*", engine, "verbrennungsmotor*", gasmotor, motor de combustión, "hydraulikmotor*", hydraulic motor]
    headers: ["cylinder*", "zylinder*", "cilindro*"]
    unless: [engine room]
  speed:
    about: {en: the speed at the coupling, de: die Drehzahl an der Kupplung}
    fields: [max_speed_rpm, speed_rpm]
    mentions: [overspeed, überdrehzahl, "# rpm", "# U/min", "# 1/min", "# min-1", "to # Hz", "bis # Hz", "bis zu # Hz", "hasta # Hz",
               "max # Hz", "feldschwäch*", field weakening]
    headers: [speed, "*drehzahl*", velocidad, ratio, "*übersetzung*", "*untersetzung*", reducción, max frequency, max Hz,
              max Frequenz, fmax, frecuencia máxima]
    unless: [belt, conveyor, line, lifting, travel, air, wind, cinta, banda, variable, control, "*regel*", synchronous, "synchron*", pressure]
    repeats: speed_rpm
  power:
    about: {en: the power, de: die Leistung}
    fields: [power_kw]
    mentions: ["# kW", "# hp", "# MW"]
    headers: [power, "*leistung*", potencia]
    unless: [factor, supply, sound, absorbed, shaft, hydraulic, pump, brake, "*faktor", "förder*", "schall*", "wellen*", "*bedarf", gewährleistung,
             absorbida]
    repeats: power_kw
  shaft:
    about: {en: the shafts or hubs, de: die Wellen oder Naben}
    fields: [shaft1_mm, shaft2_mm, hub1_fixing, hub2_fixing]
    mentions: ["taper*", "spline*", "konisch*", "kegelwelle*", "keilwelle*", shrink fit, press fit, "schrumpf*", "klemmnabe*", clamp hub,
               clamping hub, two keyways, 2 keyways, imperial, "inch bore*", "inch shaft*", in inches, in Zoll,
               "zollbohrung*", "zollwelle*", en pulgadas, keyless, "spannsatz*", locking assembly, "hohlwelle*",
               hollow shaft, eje hueco, eje cónico, eje estriado, Kegel]
    headers: ["shaft*", "*welle*", eje, ejes, "bore*", "*bohrung*", "hub", "nabe*", fixing, "keyway*", "passfeder*", "chavet*"]
    unless: [seal, material, height, length, power, "*dichtung", "*werkstoff", "*höhe", "*länge", "*leistung", altura, longitud, sello, potencia]
    harmless: [keyway, key, keyed, "Passfeder", DIN 6885, DIN 6885-1, H7, standard]
  space:
    about: {en: the space available, de: den Einbauraum}
    fields: [max_outer_diameter_mm, max_length_mm]
    mentions: [limited space, space limited, "bauraum*", "einbauraum*", max OD, espacio limitado]
    headers: [space, envelope, espacio]
    unless: [heater]
  lubrication:
    about: {en: freedom from lubrication, de: Schmierungsfreiheit}
    fields: [lubrication_free]
    demand: true
    mentions: [lubrication free, maintenance free, grease free, non lubricated, no grease, no lubrication, without lubrication, "wartungsfrei*",
               "schmierungsfrei*", "schmierfrei*", ohne Schmierung, sin lubricación, sin mantenimiento]
  backlash:
    about: {en: freedom from backlash, de: Spielfreiheit}
    fields: [backlash_free]
    demand: true
    mentions: [backlash free, zero backlash, no backlash, without backlash, "spielfrei*", sin juego, sin holgura]
    headers: [backlash, "*spiel", holgura]
    unless: [beispiel]
  torsion:
    about: {en: torsional stiffness, de: die Drehsteifigkeit}
    fields: [torsion, min_stiffness_nm_rad, max_twist_deg]
    mentions: [torsionally, "drehstarr*", "drehsteif*", "drehelastisch*", "torsional stiffness", "torsional vibration*", "drehschwingung*"]
    headers: [stiffness, "*steifigkeit*", rigidez, twist, "torsion*"]
  other:
    about: {en: a special demand, de: eine besondere Anforderung}
    fields: [application]
    headers: [must, shall, required, "requirement*", requires, needs, mandatory, allowed, permitted, muss, müssen, darf, dürfen, erforderlich,
              notwendig, zwingend, "*anforderung*", "sonderwunsch*", sonderausführung, debe, deben, requiere, requerido, "requisito*",
              obligatorio, API 671, API 610, ISO 10441, ISO 14691, stainless, "edelstahl*", rostfrei, inoxidable, "corrosi*", "korrosi*",
              seawater, "seewasser*", submerged, underwater, unter Wasser, sumergido, torque limiter, "shear pin*", "rutschkupplung*",
              limitador, insulated, "*isoliert*", aislado, non sparking, "funkenfrei*", antichispa, food grade, fail safe, "durchschlagsicher*",
              balanced, "*gewuchtet*", equilibrado, hot, heat, furnace, "heiß*", hitze, caliente, calor, on top of, overhead, H2S,
              cells without a header]
    unless: [qty, quantity, date, delivery, "quot*", price, "certificate*", "drawing*", "document*", "spare*", npsh, flow, head, pressure,
             menge, anzahl, "*termin", "liefer*", "angebot*", "*zeugnis*", "zeichnung*", cantidad, fecha, entrega, oferta, "certificado*",
             water, agua, oil, exchanger, no special, keine besonderen, "# off", "# pcs", "# Stück", ship, shipment]
