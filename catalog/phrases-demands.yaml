# Demands and machines in words. The vocabulary's `concerns` and names of drivers count too.
format: 1
kind: phrases
statements:
  - field: orientation
    value: vertical
    phrases: [vertical, vertically, upright, vertikal, vertikale, vertikaler, vertikalen, vertikalem, vertikales,
              senkrecht, senkrechte, senkrechter, senkrechten, senkrechtem, senkrechtes, stehend, stehender Einbau,
              stehende Welle, "vertikalpumpe*", Vertikalmotor, Vertikaleinbau, verticales, verticalmente, "IM V #",
              pointing down, pointing straight down, pointing downwards, pointing up, pointing upwards, shaft down,
              shaft up, Welle nach unten, Welle nach oben, eje hacia abajo, eje hacia arriba, "Bauform V #",
              "Einbaulage V #", "mounting V #", "montaje V #", "forma constructiva V #"]
  - field: orientation
    value: horizontal
    phrases: [horizontal, horizontally, horizontale, horizontaler, horizontalen, horizontalem, horizontales,
              horizontalmente, "waagerecht*", "waagrecht*", liegend]
  - field: reversing
    value: true
    phrases: [reversing, reversible, reverses, reversed, reversals, reversal, bidirectional, bi directional,
              both directions, either direction, both ways, forward and reverse, forwards and backwards,
              changes direction, alternating direction, "reversier*", "drehrichtungswechsel*", Drehrichtungsumkehr,
              "wechselnde* Drehrichtung*", "beide* Drehrichtungen", "beide* Richtungen", Rechts- und Linkslauf,
              Links- und Rechtslauf, Rechts-/Linkslauf, inversión de giro, inversión de marcha, inversiones,
              inversión del sentido, ambos sentidos, los dos sentidos, bidireccional, cambio de sentido, run backwards,
              runs backwards, running backwards, in reverse, "rückwärts*", "links und rechts*", "rechts und links*",
              marcha atrás, derechas y a izquierdas, izquierdas y a derechas]
  - field: reversing
    value: false
    phrases: [one direction, unidirectional, nonreversing, eine Drehrichtung, einer Drehrichtung, un solo sentido,
              unidireccional]
  - field: lubrication_free
    value: true
    phrases: [lubrication free, maintenance free, grease free, non lubricated, unlubricated, no grease, no greasing,
              no lubrication, no maintenance, without lubrication, without grease, not need lubrication,
              not require lubrication, not need grease, not need greasing, "wartungsfrei*", "schmierungsfrei*",
              "schmierfrei*", "schmierstofffrei*", "fettfrei*", ohne Schmierung, keine Schmierung, ohne Fett,
              sin lubricación, sin mantenimiento, sin engrase, sin grasa, libre de mantenimiento, libre de lubricación,
              "no requier* engrase", "no requier* lubricación", "no requier* mantenimiento", "no necesit* engrase",
              "no necesit* lubricación", "no necesit* mantenimiento", kein Fett, kein Schmierstoff]
  - field: backlash_free
    value: true
    phrases: [backlash free, zero backlash, no backlash, without backlash, free of backlash, free from backlash,
              "*spielfrei*", ohne Spiel, kein Spiel, ohne Verdrehspiel, sin juego, sin holgura, sin holguras,
              juego cero, libre de juego]
  - field: torsion
    value: rigid
    phrases: [torsionally rigid, torsionally stiff, drehstarr, drehstarre, drehstarren, drehsteif, drehsteife,
              drehsteifen, torsionssteif, torsionssteife, verdrehsteif, verdrehsteife, "torsionalmente rígid*",
              rígido a torsión, rígido a la torsión]
  - field: torsion
    value: flexible
    phrases: [torsionally flexible, torsionally elastic, torsionally soft, "drehelastisch*", "torsionalmente elástic*",
              torsionalmente flexible]
  - field: torsion
    value: flexible
    leaning: true
    phrases: [elastic coupling, elastomer coupling, elastomeric coupling, jaw coupling, "elastische* Kupplung*",
              "elastomerkupplung*", "klauenkupplung*", "acoplamiento* elástico*"]
  - field: torsion
    value: rigid
    leaning: true
    phrases: [gear coupling, disc coupling, disc pack coupling, "*zahnkupplung*", "*lamellenkupplung*",
              acoplamiento de dientes, acoplamiento dentado, acoplamiento de láminas, acoplamiento de engranajes]
  - field: driver
    value: electric_motor
    phrases: [electric engine, electrical motor, three phase motor, squirrel cage motor, servomotor, "elektromotor*",
              "drehstrommotor*", motor trifásico, motor asíncrono]
  - field: driver
    value: piston_engine
    phrases: ["dieselmotor*", "*zylinderdiesel*", Dieselantrieb, Dieselaggregat, "verbrennungsmotor*", gas motor,
              motor de gasolina, motor a gas, motor de gas]
  - field: driver
    value: turbine
    phrases: ["*turbine", turbine engine, gas turbine engine]
  - field: load_class
    value: uniform
    phrases: [uniform load, uniform loading, steady load, smooth load, even load, load is uniform, "gleichmäßige* Last",
              "gleichmäßige* Belastung", "gleichförmige* Belastung", "gleichmäßige* Betrieb", carga uniforme]
  - field: load_class
    value: light
    phrases: ["light shock*", "slight shock*", "leichte* Stöße*", "mäßige* Stöße*", "leichte* Stoßbelastung",
              choques ligeros, choques leves]
  - field: load_class
    value: medium
    phrases: ["moderate shock*", "medium shock*", "mittlere* Stöße*", "mittlere* Stoßbelastung", choques moderados,
              choques medios]
  - field: load_class
    value: heavy
    phrases: ["heavy shock*", "strong shock*", "schwere* Stöße*", "starke* Stöße*", "starke* Stoßbelastung",
              "schwere* Stoßbelastung", choques fuertes, fuertes choques]
  - field: load_class
    value: very_heavy
    phrases: ["very heavy shock*", "severe shock*", "extreme shock*", "sehr schwere* Stöße*", "sehr starke* Stöße*",
              choques muy fuertes]
  - field: inch_bores
    value: true
    phrases: [inch bores, imperial bores, inch shafts only, "zollbohrung*", inch shafts]
  - field: fixings
    value: keyway
    phrases: [keyway, keyed, one keyway, Passfeder, Passfedernut, Nut, chavetero, chaveta]
  - field: fixings
    value: keyways_120
    phrases: [two keyways at 120, 2 keyways at 120, two keyways 120, 2 keyways 120, two keys at 120, 2 keys at 120,
              "zwei *nuten 120", "2 *nuten 120", "zwei *nuten um 120", "2 *nuten um 120", 2 Passfedern 120,
              zwei Passfedern 120, dos chaveteros a 120, 2 chaveteros a 120]
  - field: fixings
    value: keyways_180
    phrases: [two keyways at 180, 2 keyways at 180, two keyways 180, 2 keyways 180, two keys at 180, 2 keys at 180,
              "zwei *nuten 180", "2 *nuten 180", "zwei *nuten um 180", "2 *nuten um 180", 2 Passfedern 180,
              zwei Passfedern 180, dos chaveteros a 180, 2 chaveteros a 180]
  - field: fixings
    value: plain
    phrases: [plain bore, plain bores, no keyway, without keyway, without a keyway, shrink fit, press fit, ohne Nut,
              ohne Passfeder, ohne Passfedernut, Presssitz, Schrumpfsitz, Pressverband, sin chavetero]
  - field: fixings
    value: pilot
    phrases: [pilot bore, pilot bores, pilot bored, rough bore, rough bored, "vorgebohrt*", Vorbohrung, "pretaladrad*"]
  - field: fixings
    value: clamp
    phrases: ["clamp hub*", "clamping hub*", "klemmnabe*", "cubo* de apriete"]
mentions:
  - field: atex_zone
    settled_by: [atex_zone, atex_category]
    phrases: ["atex*", ex, "*explosi*", hazardous, "div #", "division #", classified area, classified zone,
              combustible dust, solvent vapours, solvent vapors, spark free, non sparking, "funkenfrei*", "zündfähig*",
              "brennbar*", "exgeschützt*", "inflamable*", área peligrosa, zona peligrosa, antichispa, zone, zona i, zona ii, zona cero,
              zona uno, zona dos, "lösemitteldämpf*", "lösungsmitteldämpf*", polvo combustible, methane, biogas,
              hydrogen, petrol, refinery, "methan*", "biogas*", Wasserstoff, Benzin, Raffinerie, Tanklager, metano,
              hidrógeno, gasolina, refinería]
  - {field: atex_category, settled_by: [], message: special, phrases: [I M1, I M2, firedamp, "schlagwetter*", grisú]}
  - field: brake_disc_mm
    settled_by: []
    message: special
    phrases: [brake drum, drum brake, brake wheel, "bremstrommel*", "trommelbremse*", tambor de freno, freno de tambor]
  - {field: brake_disc_mm, phrases: ["caliper*", "calliper*", Eldro]}
  - field: design
    settled_by: []
    message: special
    phrases: [stainless, electrically insulating, insulating coupling, electrically insulated, submerged, under water, underwater, fail safe, "edelstahl*",
              "rostfrei*", "isolierend*", elektrisch isoliert, unter Wasser, "durchschlagsicher*", inoxidable, inox,
              aislante, aislado eléctricamente, "sumergid*", bajo el agua]
  - field: power_kw
    settled_by: []
    phrases: ["twin # kW", "twin # hp", "two # kW", "two # hp", twin motors, two motors, tandem drive, "zwei # kW",
              zwei Motoren, Doppelantrieb, Tandemantrieb, dos motores]
  - field: design
    settled_by: [design, order_code]
    phrases: [single pack, double pack, single flex, double flex, "einfachkardan*", "doppelkardan*", simple paquete,
              doble paquete]
  - field: ambient_max_c
    phrases: [hot, heat, "high temperature*", "high ambient*", "elevated temperature*", furnace, oven, desert, tropical,
              heiß, heiße, heißen, heißer, Hitze, "*strahlungswärme", "hohe* *temperatur*", "erhöhte* *temperatur*",
              "hochtemperatur*", calor, caliente, caluroso, "alta* temperatura*", "temperatura* elevada*",
              "temperatura* alta*"]
  - field: ambient_min_c
    phrases: [cold, frost, freezing, freezer, sub zero, arctic, "low temperature*", kalt, kalte, kalten, kalter, Kälte,
              Minusgrade, "tiefkühl*", Kühlhaus, "tiefe* *temperatur*", "niedrige* *temperatur*", frío, heladas,
              cámara frigorífica, "baja* temperatura*"]
  - field: starting_torque_nm
    phrases: [starting torque, start up torque, startup torque, breakaway torque, "anlaufmoment*", "anlaufdrehmoment*",
              "anfahrmoment*", "losbrechmoment*", Schweranlauf, par de arranque]
  - field: peak_torque_nm
    phrases: [peaks, "peak torque*", "torque peak*", "torque spike*", "peak load*", "load peak*", overload, overloads, jams,
              jamming, blockages, "spitzenmoment*", "spitzendrehmoment*", "*momentspitze*", "lastspitze*", "überlast*",
              "blockier*", par máximo, par pico, picos de par, "sobrecarga*", atascos]
  - {field: short_circuit_torque_nm, phrases: [short circuit, "kurzschluss*", cortocircuito]}
  - {field: alternating_torque_nm, phrases: [alternating torque, vibratory torque, "wechselmoment*", "wechseldrehmoment*", par alternante]}
  - field: load_class
    settled_by: [load_class, service_factor, peaks_per_hour, peak_torque_nm]
    phrases: [shock, shocks, impacts, impact loads, Stöße, Stößen, "stoßbelast*", "stoßartig*", choques, golpes,
              impactos]
  - field: service_factor
    phrases: [service factor of, safety factor, safety margin, "sicherheitsfaktor*", factor de seguridad]
  - field: radial_mm
    phrases: ["radial misalign*", radial offset, "parallel misalign*", parallel offset, "vertical misalign*",
              vertical offset, "horizontal misalign*", horizontal offset, "radialversatz*", "radialverlagerung*",
              "radiale* *versatz", desalineación radial]
  - field: axial_mm
    phrases: ["axial misalign*", axial movement, axial displacement, axial float, end float, thermal growth,
              thermal expansion, "axialversatz*", "axialverlagerung*", "axialverschiebung*", "axiale* *versatz",
              Wärmedehnung, desalineación axial, desplazamiento axial]
  - field: angular_deg
    phrases: ["angular misalign*", "winkelversatz*", "winkelverlagerung*", Winkelfehler, desalineación angular]
  - field: radial_mm
    settled_by: [radial_mm, axial_mm, angular_deg]
    phrases: [out of line, out of alignment, poorly aligned, not aligned, "fluchtungsfehler*", fluchten nicht]
  - field: starts_per_hour
    phrases: [starts frequently, starts often, started frequently, many starts, stop start, starts and stops,
              starts every, "häufige* Starts", "häufige* Anfahren", "häufige* Anlauf*", Taktbetrieb, "start stopp*",
              arranca cada]
  - field: dbse_mm
    phrases: [distance between the shafts, gap between the shafts, far apart, back pull out, "distanzstück*",
              distancia entre ejes]
  - field: max_outer_diameter_mm
    settled_by: [max_outer_diameter_mm, max_length_mm]
    phrases: [space is limited, space is tight, tight space, little space, restricted space, confined space,
              wenig Platz, "beengt*", poco espacio, espacio reducido]
  - field: orientation
    settled_by: []
    phrases: [inclined, tilted, geneigt, inclinado, inclinada, vertical conveyor, vertical lift, V1, V3, V5, V6]
  - field: orientation
    phrases: [hangs, hanging, suspended, downward, downwards, top entry, top mounted, on top of, "hängend*", nach unten,
              colgado, hacia abajo]
  - {field: backlash_free, when: always, phrases: [backlash, "verdrehspiel*", "spielarm*", holgura]}
  - field: lubrication_free
    when: denied
    phrases: [grease, greased, greasing, regreasing, lubricate, lubricated, lubricant, lubrication, "*schmier*", Fett,
              "engras*", "lubrica*"]
  - field: hub1_fixing
    settled_by: []
    message: special
    phrases: ["taper*", "spline*", conical, hollow shaft, flywheel, shrink disc, two keyways, 2 keyways, two keys,
              2 keys, double keyway, keyless, "konisch*", "kegelwelle*", "keilwelle*", "zahnwelle*", "hohlwelle*",
              "schwungrad*", "schrumpfscheibe*", "spannsatz*", zwei Passfedern, 2 Passfedern, "zwei *nuten", "2 *nuten",
              "cónic*", "estriad*", eje hueco, dos chaveteros, 2 chaveteros]
obligations: [must, shall, has to, needs to, muss, müssen, darf, debe, deben, deberá, tiene que]
commercial: ["deliver*", "suppl*", "ship*", arrive, "quot*", offer, "pric*", cost, invoice, "replac*", "*liefer*", "angebot*",
             "preis*", kosten, "*ersetz*", "*tausch*", "entreg*", "suministr*", oferta, precio, "sustitu*", "cambiar*"]
machines:
  centrifugal_pump: [end suction pump, volute pump, split case pump, "normpumpe*", "chemienormpumpe*",
                     "spiralgehäusepumpe*"]
  hoist: [hoisting, "hubantrieb*", elevación de una grúa, elevación del puente grúa, elevación de la grúa]
  belt_conveyor: [conveyor belt, cinta, banda transportadora, faja transportadora]
  screw_conveyor: [tornillo sinfín, tornillo sin fin, rosca transportadora]
  stone_crusher: [quebradora, chancadora, machacadora]
  induced_draft_fan: [ID fan, "saugzug*"]
  press_machine: [hydraulic press, mechanical press, a press]
  generator: [genset, generating set, grupo electrógeno]
vague_machines:
  pump: [pump, pumps, "*pumpe", "*pumpen", "pumpen*", bomba, bombas, motobomba]
  mill: [mill, mills, "*mühle", "*mühlen", "mühlen*", molino, molinos]
  saw: [saw blade, "*säge", sierra]
refinements:
  - {of: [pump], with: [centrifugal, centrífuga, centrífugas, Kreisel, zentrifugal], is: centrifugal_pump}
  - of: [centrifugal_pump]
    with: [viscous, slurry, sludge, molasses, bitumen, syrup, heavy oil, "zähe*", "zähflüssig*", "*viskos*",
           "dickflüssig*", "*schlamm*", "dickstoff*", Melasse, Schweröl, "viscos*", lodo, lodos, fangos, melaza]
    is: viscous_centrifugal_pump
  - {of: [crane], with: [traslación, long travel, cross travel, travel drive, trolley travel], is: crane_travel_gear}
  - {of: [travel_gear], with: [crane, "*kran", "*krans", "*kranes", grúa], is: crane_travel_gear}
  - {of: [slewing_gear], with: [crane, "*kran", "*krans", "*kranes", grúa], is: crane_slewing_gear}
covering_machines:
  crane: [hoist, winch]
  fan: [axial_or_radial_blower]
  blower: [induced_draft_fan]
  conveyor: [bucket_elevator]
  mill: [stone_crusher, roller_table, heavy_roller_table, light_roller_table, cooling_bed]
  excavator: [cutter_head, crawler_travel_gear, rail_travel_gear, manoeuvring_winch]
  rolling_mill: [roller_table, heavy_roller_table, light_roller_table, cooling_bed, blooming_mill, sheet_mill,
                 heavy_plate_mill]
