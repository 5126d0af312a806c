# What the words of an inquiry mean, beside the vocabulary's `terms`. The longest phrase wins, and
# a phrase listed here without `*` means only what it means here.
format: 1
kind: phrases
languages:
  en:
    decimal: "."
    filler: [the, a, an, of, at, in, "on", for, is, are, was, be, being, been, it, its, s, we, our, you, your, i, my,
             this, these, there, has, have, having, do, does, will, would, should, shall, must, can, may, could, need,
             needs, needed, require, requires, required, requirement, requirements, necessary, as, by, from, per, also,
             please, measures, measure, measuring, measured, runs, run, turns, turning, rotates, reaches, reach, gets,
             goes, go, comes, stands, located, situated, used, use, expected, expect, any, all, here, new, now, only,
             just, exactly, typically, usually, normally, considered, classified, apply, applies, applicable, involved,
             present, fitted, wanted, want, planned, special, potentially, machined, amounts, value, data, during, like,
             them, they, actually, really, definitely, certainly, remain, remains, stay, stays, still, came, got, had,
             were, get, takes, take, see, sees, puts, out, spins, sits, works, operate, operates, said, says, ones,
             well, too, then, given, listed, stated, shown, rises, climbs, drops, varies, vary, ranges, ranging, sized,
             turned, finished, standard, metric, imperial, thanks, so]
  de:
    decimal: ","
    compounds: true
    capital_nouns: true
    filler: [der, die, das, den, dem, des, ein, eine, einen, einem, einer, eines, am, an, im, in, bei, beim, für, von,
             vom, auf, aus, zum, zur, ist, sind, sein, wird, werden, hat, haben, es, wir, uns, unser, unsere, unseren,
             unserer, sie, ich, sich, um, soll, sollen, sollte, muss, müssen, kann, können, darf, beträgt, betragen,
             misst, messen, liegt, liegen, läuft, dreht, steht, gibt, besteht, bestehen, bleibt, bleiben, herrschen,
             weist, entfallen, vorliegend, gegeben, verlangt, erfolgt, handelt, befindet, benötigt, benötigen, brauchen,
             braucht, gebraucht, erforderlich, nötig, notwendig, gefordert, gewünscht, vorhanden, vorgesehen, relevant,
             pro, bitte, auch, hier, neu, neue, neuen, nur, genau, als, vor, etwas, erwartet, erreicht, wert, daten,
             anforderung, anforderungen, besondere, besonderen, jetzt, eingestuft, kommt, kommen]
  es:
    decimal: ","
    filler: [el, la, los, las, un, una, unos, unas, de, del, al, en, por, para, es, son, ser, está, están, tiene,
             tienen, tenemos, hay, se, su, sus, lo, le, nuestro, nuestra, mide, miden, gira, girando, trabaja, va,
             lleva, llega, alcanza, debe, puede, necesita, necesitamos, necesario, necesaria, requiere, requerimos,
             requerido, requerida, requisito, requisitos, precisa, hace, falta, trata, aplica, existe, dispone, también,
             nuevo, nueva, solo, valor, datos, previsto, prevista, durante, encuentra, ahora, cuenta, posee, oscila,
             varía, funciona, opera, queda, tendrá, tenga, sea, será, clasificada]
abbreviations: [ca, approx, aprox, appr, max, min, dia, diam, durchm, nr, "no", num, mot, gr, temp, amb, umg, bzw, inkl,
                incl, pos, kat, cat, tel, vs, ggf, evtl, zul, mind, nom, drehz, pot, vel, rad, ax, bg, ref, qty, umdr,
                rev, zyl, cyl, u]
answers: ["no", nein, none, keine, ninguna, not, nicht, about, approx, around, ca, etwa, unos, unas]
address_labels: [from, to, cc, von, an, de, para]
units_that_are_words: [in, um, a, ins]
only_under_a_label: [motor, electric, electrical, elektrisch, eléctrico, hydraulic, hydraulisch, hidráulico,
                     Kolbenmaschine]
numbers: {one: 1, single: 1, once: 1, two: 2, twice: 2, three: 3, four: 4, five: 5, six: 6, eight: 8, ten: 10, twelve: 12, fifteen: 15,
          sixteen: 16, twenty: 20, thirty: 30, forty: 40, fifty: 50, sixty: 60, ein: 1, zwei: 2, doppelt: 2, drei: 3, vier: 4, fünf: 5,
          sechs: 6, acht: 8, zehn: 10, zwölf: 12, zwanzig: 20, dreißig: 30, vierzig: 40, fünfzig: 50, sechzig: 60, un: 1, dos: 2,
          doble: 2, tres: 3, cuatro: 4, cinco: 5, seis: 6, ocho: 8, diez: 10, doce: 12, quince: 15, veinte: 20, treinta: 30,
          cuarenta: 40, cincuenta: 50, sesenta: 60}
terms:
  # Grammar
  not: ["no", not, non, none, never, nor, neither, without, cannot, isn't, aren't, don't, doesn't, won't, needn't, n/a,
        instead of, rather than, no longer, kein, keine, keinen, keinem, keiner, keinerlei, nicht, nein, nie, weder,
        ohne, statt, anstatt, anstelle, entfällt, sin, ni, ningún, ninguna, ninguno, nunca, en lugar de, en vez de, "☐",
        anything but, other than, except, outside the, outside of, outside any, außer, außerhalb, fuera de, excepto]
  and: [and, und, sowie, "y", "&", u]
  or: [or, oder, bzw, o, alternatively, noch]
  but: [but, however, whereas, while, although, aber, sondern, jedoch, allerdings, während, pero, sino, aunque,
        mientras]
  joint: [with, to, that, which, where, because, since, via, drives, driving a, driving an, driving the, driving our,
          driven by, mit, treibt, weil, da, über ein, über eine, con, que, acciona, mueve, porque, accionado por,
          accionada por]
  range: [to, up to, through, bis, bis zu, a, hasta]
  about: [ca, circa, approx, approximately, about, around, roughly, some, etwa, rund, ungefähr, aprox, aproximadamente,
          alrededor, "≈"]
  max: [up to, at most, not exceed, not exceeding, never exceeds, no more than, not more than, not above,
        no larger than, not larger than, no longer than, not be longer than, not be larger than, limited to, as high as,
        top, "≤", "<=", bis, bis zu, höchstens, nicht über, nicht mehr als, nicht größer als, nicht länger als,
        begrenzt, "maximal*", "höchst*", hasta, como máximo, no más de, no superior a, no supera, no debe superar, nmax,
        tmax, mmax, summer, Sommer, verano, tkmax, as hot as, run up to, runs up to, must not exceed, cannot exceed,
        llegar a, llegar hasta, no puede superar, no debe exceder, no puede exceder, no debe pasar de]
  min: [at least, down to, as low as, not below, not less than, no less than, "≥", ">=", mindestens, mind, nicht unter,
        "minimal*", "tiefst*", al menos, como mínimo, por lo menos, tmin, nmin, winter, invierno, as cold as]
  more: [more than, above, over, exceeds, exceed, in excess of, ">", über, mehr als, más de, superior a, por encima de]
  less: [less than, below, under, "<", unter, weniger als, menos de, inferior a, por debajo de]
  minus: [minus, menos]
  plus: ["+", plus]
  below_zero: [below zero, below freezing, unter null, bajo cero, Kälte]
  each: [both, each, either, beide, beiden, beider, "beidseit*", beiderseits, je, jeweils, ambos, ambas, cada uno,
         cada lado, los dos]
  other: [other, andere, anderen, otro]
  respectively: [respectively, resp, respectivamente, bzw, beziehungsweise]
  undecided: [tbd, tba, tbc, unknown, unsure, unclear, not sure, to be confirmed, to be checked, unbekannt, unklar,
              noch offen, noch zu klären, desconocida, desconocido, por confirmar]
  # Beside a negation, these say that something is not known or not always so, rather than absent.
  knowledge: [yet, known, know, defined, specified, decided, confirmed, given, stated, listed, shown, information, data,
              usually, normally, typically, exactly, bekannt, noch nicht, noch kein, noch keine, festgelegt, angegeben,
              Angabe, Angaben, Daten, wissen, normalerweise, genau, todavía, aún, sabemos, definida, datos, normalmente]
  former: [existing, old, previous, previously, currently, so far, bisher, "bisherig*", alte, alten, vorhandene,
           derzeit, anterior, existente, actualmente]
  if: [if, whether, unless, falls, wenn, ob]
  accompanying: [approval, approved, certification, certificate, certified, version, atmosphere, atmospheres,
                 environment, location, duty, mounted, mounting, installation, installed, proof, risk, hazard, loads,
                 Zulassung, Ausführung, Atmosphäre, Einbau, eingebaut, montiert, aufgestellt, Aufstellung,
                 certificación, atmósfera, montaje, montado, montada, instalado, instalada, riesgo, potencialmente,
                 issue, concern, Thema]
  number_word: [one, single, once, two, twice, three, four, five, six, eight, ten, twelve, fifteen, sixteen, twenty,
                thirty, forty, fifty, sixty, hundred, einmal, "einzylind*", zwei, zweimal, "zweifach*", "doppelte*",
                "zweizylind*", drei, dreimal, "dreifach*", "dreizylind*", vier, "vierfach*", "vierzylind*", fünf, sechs,
                "sechszylind*", acht, "achtzylind*", zehn, zwölf, "zwölfzylind*", zwanzig, dreißig, vierzig, fünfzig,
                sechzig, dos, doble, tres, cuatro, cinco, seis, ocho, diez, doce, quince, veinte, treinta, cuarenta,
                cincuenta, sesenta, ciento]
  times: [times, once, twice, mal, einmal, zweimal, dreimal, "*fach", "*fache", "*faches", "*fachen", "*fachem",
          "doppelte*", vez, veces, doble]
  # The two sides
  motor: [mot, "*motor", "*motors", "motorseit*", engine, diesel, turbine, "turbinen*", turbina, crankshaft,
          Kurbelwelle, cigüeñal, prime mover, geared motor, gear motor]
  driver: ["antriebsseit*", driving, treibend]
  driven: [machine, equipment, load side, load shaft, drum, pulley shaft, roll, roller, "maschinen*",
           "arbeitsmaschine*", "abtriebs*", "lastseit*", "trommel*", "seiltrommel*", "walzen*", "pumpen*", máquina,
           equipo, tambor, rodillo, head shaft, Schneckenwelle, sinfín, Rollenzapfen, Rollenwelle]
  gearbox: [gear box, gear unit, gear reducer, gearboxes, gearmotor, geared motor, gear motor, "*getriebe",
            "*getriebes", "getriebe*", reductora, motorreductor, motoreductor, salida del reductor]
  output: [slow speed, low speed shaft, "abtriebsdrehzahl", eje lento, salida del reductor]
  input: [high speed shaft, eje rápido]
  side: [side, sides, end, Seite, Seiten, "*seitig", "*seitige", "*seitigen", "*seite", lado, lados]
  behind_gearbox: [gearmotor, geared motor, gear motor, after the gearbox, behind the gearbox, low speed side,
                   slow speed side, low speed coupling, drum coupling, "getriebemotor*", "*getriebemotor",
                   nach dem Getriebe, hinter dem Getriebe, Trommelkupplung, motorreductor, motoreductor,
                   salida del reductor, después del reductor]
  gear_ratio: [gear ratio, gearbox ratio, reduction ratio, reduction, "i =", "# : 1", belt drive, v belt, v belts,
               chain drive, "*übersetzung*", "*untersetzung*", "riementrieb*", "keilriemen*", reducción,
               relación de transmisión]
  # What a figure measures
  symbol: [d, p, "n"]
  power: [p, pn, "*leistung"]
  speed: ["n", nn, nmax, nmin, rpm, speeds, overspeed, "*drehzahl", "drehzahl*", "*drehzahlen", revoluciones, régimen,
          sobrevelocidad]
  revolutions: [revs, revs per minute, rev per min, turns per minute, Touren, vueltas, vueltas por minuto]
  overspeed: [overspeed, trip, runaway, Überdrehzahl, Schleuderdrehzahl, Durchgangsdrehzahl, sobrevelocidad]
  idle: [idle, idling, no load, synchronous speed, sync, critical, "leerlauf*", "synchrondrehzahl", kritische, ralentí,
         en vacío, síncrona]
  torque: [tn, mn, md, tmax, mmax, torques, "*moment", "*momente", "*moments", "*momentes", pares, tkmax, tkn, tan, ts]
  starting: [start up, starting up, locked rotor, breakaway, run up, "anlauf*", "anfahr*", "losbrech*", "anzugs*",
             Ma/Mn, Ts/Tn, Tl/Tn, arrancar]
  peak: [shock, shocks, breakdown, pull out, overload, surge, spikes, stall, jam, jams, momentary, briefly, short term,
         "kipp*", "stoß*", "*spitze", "überlast*", kurzzeitig, kurzfristig, Mk/Mn, Tb/Tn, Tmax/Tn, sobrecarga,
         "sobrecargas", ts]
  peaks: [shocks, spikes, impacts, "*spitzen", Stöße, "*stöße", choques, golpes]
  ratio: [Ma/Mn, Ts/Tn, Tl/Tn, Mk/Mn, Tb/Tn, Tmax/Tn, ratio, Verhältnis]
  short_circuit: [short circuit, "kurzschluss*", cortocircuito]
  alternating: [alternating, vibratory, oscillating, fluctuating, "wechselmoment*", "wechseldrehmoment*", alternante,
                alterno]
  starts: [start ups, started, start stops, start stop cycles, switched on, cycles, Starts, Anlaufvorgänge,
           "schaltspiel*", "*schalthäufigkeit", "anlaufhäufigkeit", Startvorgänge, gestartet, startet, eingeschaltet,
           angefahren, arranca, maniobras]
  frequency: ["*schalthäufigkeit", "anlaufhäufigkeit"]
  hour: [hour, hourly, hr, h, Stunde, Std, stündlich, hora]
  minute: [minute, minuto]
  day: [day, daily, shift, week, month, year, Tag, täglich, Schicht, Woche, Monat, Jahr, día, diario, diarios, turno,
        semana, mes, año]
  cylinders: [cylinder, cylinders, cyl, Zyl, "*zylinder", "*zylindern", "zylinder*", "*zylindermotor",
              "*zylinderdiesel*", cilindro, cilindros]
  poles: [pole, poles, "polig*", polos]
  service_factor: [service factor, safety factor, application factor, operating factor, factor of safety, sf, s.f, fs,
                   "betriebsfaktor*", "sicherheitsfaktor*", Servicefaktor, Anwendungsfaktor, Stoßfaktor,
                   factor de servicio, factor de seguridad, coeficiente de seguridad, sb, ka]
  shaft: [d, stub, journal, spindle, crankshaft, load shaft, pulley shaft, low speed shaft, high speed shaft, "*welle",
          "*wellenende", "*wellendurchmesser", "*zapfen", "*wellenstumpf", Kurbelwelle, cigüeñal, flecha, eje lento,
          eje rápido, head shaft, Schneckenwelle, Rollenzapfen, Rollenwelle]
  shafts: [bores, shaft ends, shaft diameters, shaft sizes, Wellenenden, Bohrungen, Fertigbohrungen, flechas, agujeros,
           taladros]
  bore: [bored, "*bohrung", gebohrt]
  hub: [hubs, Naben, cubos]
  diameter: [thick, dick, stark, od, "*durchmesser", across, er]
  outer: [od]
  distance: [dbse, d.b.s.e, bse, apart, spacing, "*abstand", "*abstände", auseinander, entfernt, Ausbaumaß, separados]
  dbse: [dbse, d.b.s.e, bse, "wellenabstand*", Wellenendenabstand, Ausbaumaß]
  spacer: [spacer, "zwischenstück*", "zwischenhülse*", "ausbaustück*", espaciador, distanciador]
  length: [long, lang, "*länge", "*längen", largo, longer]
  width: [wide, thick, breit, dick, stark, "*breite", "*dicke", grosor]
  height: [height, head, lift, depth, deep, altitude, "*höhe", "*tiefe", altura, altitud, Achshöhe]
  space: [space, envelope, room for, guard, "*bauraum*", Platz, Einbaulänge, Baulänge, espacio]
  total: [overall, total, "gesamt*"]
  misalignment: ["misalign*", "*versatz", "*verlagerung*", "desalinea*", float, growth, expansion]
  axial: ["axial*", end float, endplay, end play, thermal growth]
  radial: ["radial*", "parallelversatz", lateral, vertical offset, horizontal offset, Höhenversatz, paralelo]
  angular: ["winkelversatz", "winkelverlagerung*", Winkelfehler, "winklig*", angularity]
  twist: [twist, wind up, "verdrehwinkel*", Verdrehung, ángulo de torsión]
  yield: [yield, Streckgrenze, límite elástico]
  brake: [braking, "brems*", "*bremse", frenado]
  disc: ["bremsscheibe*", "scheibenbremse*", discs]
  ambient: [surroundings, surrounding, outdoor, outdoors, outside temperature, room, hall, site, climate,
            air temperature, ta, tamb, tu, environment, "umgebung*", "außentemperatur*", "raumtemperatur*",
            "hallentemperatur*", "lufttemperatur*", Halle, draußen, im Freien, Aufstellort, entorno, intemperie, nave,
            sala, temperatura exterior, summer, winter, Sommer, verano, invierno, as cold as, as hot as, cold, kalt,
            warm, frío]
  temperature: [temperatures, temps, tmax, tmin, "*temperatur", "*temperaturen", "temperaturbereich", temperaturas,
                outside temperature, air temperature, temperatura exterior]
  rise: [temperature rise, Erwärmung, Übertemperatur, calentamiento]
  coupling_rating: [coupling is rated, coupling rated, coupling rating, Kupplungsnennmoment, Kupplungsnenndrehmoment]
  area: [Bereichs, Bereiches, Bereiche, Bereichen, areas]
  medium: [medium, fluid, liquid, water, oil, gas, gases, steam, product, process, material, winding, bearing, bearings,
           surface, rise, storage, exhaust, flue, "medi*temperatur", "medien*", "mediums*", "fördermedi*", "fördergut*",
           Wasser, "wassertemp*", Öl, "öltemp*", "*gastemp*", "produkt*", "prozess*", "wicklung*", "lagertemp*",
           "oberflächen*", Dampf, fluido, líquido, agua, aceite, producto, proceso, vapor, superficie, superficial]
  atex: ["atex*", "*explosi*", hazardous, exzone]
  zone: [zones, Zonen, zonas, exzone, atexzone, "explosionszone", "explosionsschutzzone"]
  category: [Gerätekategorie]
  frame: [frame, iec, frame size, bg, Motorbaugröße, Motorgröße, Achshöhe, carcasa]
  size: [Baugröße, Nenngröße, gr]
  type: [design, form, model, Bauform, Bauart, Modell, modelo, diseño]
  coupling: [couplings, "*kupplung", "*kupplungen", acoplamientos, gear coupling, disc coupling]
  other_make: [rotex, bowex, poly norm, radex, rigiflex, revolex, toolflex, eupex, n eupex, rupex, arpex, n arpex, zapex,
               bipex, elpex, steelflex, wrapflex, lifelign, "falk #", rexnord omega, "omega e #", lovejoy, sure flex,
               fenaflex, "hrc #", para flex, raptor, centaflex, periflex, vulkan, nor mex, tschan, eflex, roba ds,
               metastream, euroflex, samiflex, jaure, lamidisc, bibby]
  replace: ["replac*", substitute, alternative, equivalent, instead of, swap, successor, "ersatz*", "ersetz*",
            "*tausch*", ablösen, anstelle, statt, "gleichwertig*", "sustitu*", "reemplaz*", recambio, repuesto, cambiar,
            equivalente, alternativa, en lugar de, en vez de]
  # Figures that are no drive data
  place: [hall, room, site, Halle, nave, sala]
  later: [later, next year, in future, in the future, später, künftig, zukünftig, nächstes Jahr, más adelante,
          en el futuro]
  raised: [upgrade to, upgraded to, uprate to, uprated to, increase to, increased to, subir a, ampliar a, aumentar a]
  limiter: [limiter, slip torque, slipping torque, trip torque, "rutsch*", "abschaltmoment*", "auslösemoment*",
            limitador, par de deslizamiento]
  other_part: [impeller, wheel, flange, pipe, piping, nozzle, suction, discharge, belt, rope, cable, key, keys, keyway,
               keyways, bolt, bolts, pulley, blade, blades, stroke, seal, grain, lump, particle, tank, vessel, plate,
               sheet, "laufrad*", "flansch*", "rohr*", "*stutzen", "gurt*", "bandbreite", "seil", "seildurchmesser",
               "passfeder*", Nut, "nutbreite", "*korn*", "behälter*", "blech*", rodete, impulsor, brida, tubería, banda,
               chaveta, chavetero, depósito, parallel key, tightening, holding, friction, overhang, protrusion,
               extension, shoulder, runout, "schraube*", Überstand, apriete]
  electrical: [current, voltage, efficiency, humidity, slip, cos, cos ø, cos phi, power factor, heater, "*strom",
               "*spannung", Wirkungsgrad, "*feuchte", "*feuchtigkeit", Leistungsfaktor, "*heizung", corriente,
               intensidad, tensión, rendimiento, humedad, factor de potencia, Ia/In]
  nameplate: [hz, tefc, odp, nema, nameplate, Typenschild, placa]
  quantity: [pcs, pc, pieces, piece, units, "off", sets, qty, quantity, Stück, Stk, St, Menge, Bedarf, unidades, uds,
             piezas, cantidad]
  harmless_unit: [hours, hrs, days, weeks, months, years, shifts, seconds, sec, t, ton, tons, tonnes, l, litres, phase,
                  ph, Stunden, Tage, Wochen, Monate, Jahre, Jahren, Schichten, Sekunden, Tonnen, horas, días, semanas,
                  meses, años, turnos, toneladas, eur, euro, usd]
  reference: [tel, phone, fax, mobile, telefon, mobil, teléfono, tfno, din, iso, api, agma, nema, order, item, pos,
              position, project, quote, rfq, ref, serial, Auftrag, Projekt, Angebot, pedido, proyecto, oferta]
  # Parts of a mail
  greeting: [hello, hi, dear, good morning, hallo, guten tag, sehr geehrte, sehr geehrter, hola, buenos días,
             buenas tardes, "estimad*"]
  closing: [regards, best regards, kind regards, best wishes, sincerely, yours, cheers, mit freundlichen grüßen,
            mit freundlichem gruß, freundliche grüße, viele grüße, beste grüße, gruß, grüße, mfg, saludos, un saludo,
            atentamente, cordialmente]
  postscript: [ps, p.s, pd, p.d, nb, nachtrag]
  mail_header: [subject, sent, Betreff, Gesendet, asunto, enviado]
  drawing: [model, models, drawing, drawings, cad, file, files, step, data, Modell, Modelle, Zeichnung, Zeichnungen,
            Daten, modelo, plano]
  company: [gmbh, ag, ltd, limited, inc, llc, corp, plc, s.l, s.a]
  # These hide the machine or the demand that their words would otherwise be.
  neutral: [ex works, ex stock, ex vat, ex factory, ex warehouse, time zone, heating zone, climate zone, seismic zone,
            zona industrial, at the moment, im moment, de momento, por el momento, un par de, feel free,
            brake horsepower, brake power, brake hp, reverse osmosis, ósmosis inversa, engine room, diesel fuel,
            diesel oil, fan cooled, cooling fan of the motor, motor fan, Fremdlüfter, Motorlüfter, Eigenlüfter,
            shear pin, shear pins, shear, wind, frequency converter, frequency inverter, frequency changer,
            Frequenzumrichter, Frequenzumformer, convertidor de frecuencia, paper mill, steel mill, sugar mill,
            saw mill, pulp mill, room temperature, normal temperature, normal temperatures, normal ambient temperature,
            normal ambient temperatures, Raumtemperatur, normale Umgebungstemperatur, normale Temperaturen,
            temperatura ambiente normal, temperatura normal, temperature class, Temperaturklasse, clase de temperatura,
            unten stehende, unten stehenden, oben stehende, zur Verfügung stehende, zur Verfügung stehenden,
            nonhazardous,
            safe zone, sichere Zone, sicheren Zone, key account, key data, key figures, key facts, the key, hot water, heißwasser, shock absorber,
            overload relay, overload protection, big fan of, Tachogenerator, soft start, soft starting,
            star delta start, star delta starting, direct on line start, direct on line starting, DOL start,
            DOL starting, Sanftanlauf, Direktanlauf, Stern Dreieck Anlauf, arranque suave, arranque directo, for diesel,
            pumping diesel, pumps diesel, fördert Diesel, für Diesel, para diésel, turbine pump, turbine agitator,
            turbine mixer, not only, not just, nicht nur, no solo, no solamente, DIN 6885, DIN 6885/1,
            stainless steel impeller, stainless impeller, stainless steel casing]
