# How people write the values. Case, accents, spaces and punctuation don't count.
# The names of the driven machines are in applications.yaml; more can be added here, under
# `applications: {centrifugal_pump: [our word for it]}`.
format: 1
kind: vocabulary
words:
  # Nothing is stated. A dash counts too.
  empty: [n/a, n.a., not applicable, entfällt, no aplica, "null", nil]
  # Still open: the row gets a question.
  undecided: [tbd, tba, tbc, unknown, open, pending, to follow, folgt, offen, unbekannt, k.A., keine Angabe, pendiente, desconocido,
              por definir, por confirmar, n/d]
  "yes": ["yes", "y", "true", "on", x, "✓", "✔", required, ja, j, wahr, erforderlich, sí, verdadero]
  "no": ["no", "n", "false", "off", none, without, not required, nein, falsch, kein, keine, keiner, ohne, nicht erforderlich, ninguno,
         ninguna, sin, falso]
  # The choice is left to the program.
  any: [any, all, either, auto, standard, std, beliebig, alle, egal, cualquiera, todas, estándar]
  about: [ca, circa, approx, approximately, about, etwa, aprox, "~", "≈"]
  at_most: [max, maximum, máx, up to, bis, bis zu, hasta, "<", "<=", "≤"]
  at_least: [min, minimum, mín, mind, mindestens, at least, ">", ">=", "≥"]
  diameter: [ø, dia, diam, d, d=]
  range_start: [from, von, de, desde]
  range: [to, bis, a, hasta]
  # Before a design or a size: "Bauform S", "GR.2".
  labels: [design, form, type, size, Bauform, Typ, Größe, Baugröße, Gr, tipo, tamaño]
choices:
  load_class:
    uniform: [even, smooth, steady, no shocks, gleichmäßig, gleichförmig, stoßfrei, uniforme]
    light: [light shock, light shocks, leicht, leichte Stöße, mäßige Stöße, ligera, ligero, choques ligeros]
    medium: [moderate, moderate shock, moderate shocks, medium shock, medium shocks, mittel, mittlere Stöße, media, medio, moderada,
             choques moderados]
    heavy: [heavy shock, heavy shocks, schwer, stark, starke Stöße, schwere Stöße, pesada, pesado, fuerte, choques fuertes]
    very_heavy: [extra heavy, severe, very heavy shocks, sehr schwer, sehr starke Stöße, muy pesada, muy pesado, muy fuerte]
  driver:
    electric_motor: [motor, electric, electrical, e-motor, AC motor, DC motor, induction motor, synchronous motor, servo motor, VFD motor,
                     Elektromotor, elektrisch, Drehstrommotor, Asynchronmotor, Synchronmotor, Gleichstrommotor, motor eléctrico,
                     eléctrico]
    turbine: [steam turbine, gas turbine, water turbine, Dampfturbine, Gasturbine, Wasserturbine, turbina, turbina de vapor,
              turbina de gas]
    hydraulic_motor: [hydraulic, Hydraulikmotor, Hydromotor, hydraulisch, motor hidráulico, hidráulico]
    piston_engine: [engine, diesel, diesel engine, petrol engine, gasoline engine, gas engine, combustion engine, IC engine,
                    internal combustion engine, reciprocating engine, Dieselmotor, Verbrennungsmotor, Kolbenmotor, Kolbenmaschine,
                    Gasmotor, Ottomotor, Benzinmotor, motor diésel, motor de combustión, motor de combustión interna, motor de pistones]
  hub1_fixing: &fixing
    keyway: [key, keyed, one keyway, 1 keyway, parallel key, Passfeder, Passfedernut, Nut, 1 Nut, chavetero, chaveta]
    keyways_120: [2 keyways 120, two keyways 120, two keyways at 120, 2 x 120, 2 Nuten 120, 2 Passfedern 120, 2 chaveteros 120]
    keyways_180: [2 keyways 180, two keyways 180, two keyways at 180, 2 x 180, 2 Nuten 180, 2 Passfedern 180, 2 chaveteros 180]
    plain: [plain bore, no keyway, press fit, shrink fit, interference fit, ohne Nut, Presssitz, Schrumpfsitz, Pressverband, sin chavetero]
    pilot: [pilot bore, pilot bored, rough bore, vorgebohrt, Vorbohrung, pretaladrado]
    clamp: [clamping, clamp hub, clamping hub, Klemmnabe, Klemmung, cubo de apriete, apriete]
  hub2_fixing: *fixing
  orientation:
    horizontal: [h, hor, horiz, waagerecht, waagrecht, liegend]
    vertical: [v, vert, vertikal, senkrecht, stehend]
  torsion:
    flexible: [elastic, torsionally flexible, elastisch, drehelastisch, elástico]
    rigid: [stiff, torsionally rigid, torsionally stiff, drehstarr, drehsteif, starr, rígido]
families:
  ZAKU-N: [ZAKU]
atex:
  zone: [zone, zones, zona, zonas, Zonen, z]
  category: [category, cat, Kategorie, Kat, categoría]
  safe: [safe, safe area, non-hazardous, non-hazardous area, not hazardous, unclassified, not classified, non-classified, non-ex, no ex,
         non-ATEX, no ATEX, no zone, kein Ex, kein Ex-Bereich, keine Ex-Zone, keine Zone, kein ATEX, nicht Ex, Ex-frei, zona segura,
         no clasificada, sin clasificar, sin ATEX]
  # Parts of a marking that no field holds: groups, types and levels of protection.
  unchecked: [IIA, IIB, IIC, IIIA, IIIB, IIIC, Gb, Gc, Db, Dc]
  filler: [ATEX, Ex, II, h, c, x, gas, dust, Staub, polvo, and, und, "y", "yes", ja, sí, class, Klasse, clase]
