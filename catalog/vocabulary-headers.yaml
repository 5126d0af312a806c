# How people name the fields. A header is taken as a set of words: case, accents, order and
# `filler` don't count, German compounds are split, and the words of one `terms` entry are the same
# word. It names a field if it holds one of the field's `aliases` and otherwise only `qualifiers`.
# So "motor shaft" with the qualifier "diameter" also covers "Ø Motorwelle" and "Diámetro del eje motor".
#
# `weak_aliases` can mean something else too. They count only where no other column gives the
# field and, for a field that takes words, where the cells under them can be read as that field.
format: 1
kind: vocabulary
filler: [of, the, at, for, "on", side, value, required, req, requested, approx, data, der, des, die, am, an, für, Seite, seitig,
         Wert, erforderlich, erforderliche, erforderlicher, erf, gefordert, ca, Daten, de, del, la, el, lado, valor, requerido,
         requerida, datos, yes no, ja nein, si no, y n, j n, optional]
terms:
  max: [maximum, maximal, maximale, maximaler, maximales, máximo, máxima, highest, largest, höchst, höchste, upper]
  min: [minimum, minimal, minimale, minimaler, mindest, mínimo, mínima, lowest, least, niedrigste, tiefste]
  rated: [nominal, nom, nenn, nameplate, bemessung, rating]
  operating: [running, working, normal, continuous, operation, betrieb, dauer, trabajo, operación, funcionamiento]
  installed: [installiert, installierte, instalada]
  power: [pwr, leistung, potencia, pot]
  speed: [drehzahl, drehz, velocidad, vel, revs, régimen]
  torque: [drehmoment, moment, par, momento]
  motor: [motors, motoren, emotor, engine]
  driver: [drive, driving, antrieb, antreibende, treibende, motriz, conductor, accionamiento]
  driven: [abtrieb, angetrieben, angetriebene, getriebene, conducido, conducida, accionado, accionada]
  machine: [maschine, maschinen, máquina]
  pump: [pumpe, bomba]
  fan: [blower, lüfter, ventilator, gebläse, ventilador]
  compressor: [verdichter, kompressor, compresor]
  gearbox: [reducer, getriebe, reductor]
  input: [eingang, entrada]
  output: [ausgang, salida]
  shaft: [welle, eje]
  shafts: [wellen, ejes]
  end: [ends, ende, enden, extremo, extremos, zapfen, stumpf]
  diameter: [ø, dia, diam, diameters, durchmesser, durchm, dm, diámetro, diámetros]
  bore: [bohrung, agujero, taladro]
  hub: [nabe, cubo, moyú]
  length: [länge, longitud]
  width: [thickness, breite, dicke, ancho, anchura, espesor]
  distance: [gap, separation, abstand, distancia, separación]
  between: [zwischen, entre]
  type: [typ, tipo, kind, art]
  size: [größe, tamaño, talla]
  number: ["no", nr, num, nummer, número, "#", anzahl]
  class: [klasse, clase]
  category: [cat, kategorie, kat, categoría]
  zone: [zona]
  atex: [ex, iecex]
  protection: [schutz, protección]
  area: [bereich, área]
  ambient: [amb, environment, environmental, umgebung, umg, ambiente, ambiental]
  temperature: [temp, temperatur, temperatura]
  range: [rango]
  coupling: [cplg, kupplung, acoplamiento, acople]
  misalignment: [offset, displacement, movement, versatz, verlagerung, verschiebung, desalineación, desalineamiento, desplazamiento]
  axial: [axialer, axiale]
  radial: [radialer, radiale, parallel, paralela]
  angular: [angle, winkel, winklig, winkliger, ángulo]
  brake: [bremse, brems, freno]
  disc: [disk, scheibe, disco]
  starting: [start, startup, anlauf, anfahr, anzug, arranque]
  starts: [startups, anläufe, anfahrten, schaltungen, einschaltungen, arranques]
  frequency: [häufigkeit, frecuencia]
  peak: [spitze, pico, punta]
  peaks: [spitzen, picos, puntas]
  load: [last, belastung, carga]
  factor: [faktor]
  fixing: [fixation, connection, befestigung, verbindung, fijación]
  outer: [outside, außen, exterior]
  stiffness: [steifigkeit, steife, rigidez]
  torsional: [torsion, dreh, verdreh, drehfeder]
  free: [frei, libre]
  "1": [one]
  "2": [two]
fields:
  id:
    aliases: [tag, id, tag id, item tag, kks, akz, Kennzeichen, Kennung, etiqueta, identificador, Anlagenkennzeichen,
              Betriebsmittelkennzeichen, bmk]
    weak_aliases: [equipo, equipment, item, pos, position, posición, number, lfd, ref, reference, referencia, name, nombre, código,
                   Aggregat, asset, Antrieb, line, Bestellpos, Bestellposition, functional location, Technischer Platz,
                   ubicación técnica]
    qualifiers: [number, equipment, equip, eqpt, asset, unit, equipo, motor, pump, driver, machine, name, customer]
  power_kw:
    aliases: [power, motor rated]
    weak_aliases: [p, pn, max power, shaft power, absorbed power, pump power, brake power, Leistungsbedarf, potencia absorbida]
    qualifiers: [motor, driver, rated, installed, operating, design, transmitted, input, output, size, p, pn, "n", "1", "2"]
  speed_rpm:
    aliases: [speed]
    weak_aliases: ["n", pump speed, fan speed, compressor speed, machine speed, driven speed, output speed]
    qualifiers: [motor, driver, rated, operating, shaft, coupling, input, rotational, rotation, giro, full, load, fl, "n", nn, "1"]
    doubtful_below: 10
    hint: Give one speed, and the highest as max_speed_rpm.
  max_speed_rpm:
    aliases: [max speed, nmax, max n, overspeed, trip speed, Überdrehzahl]
    qualifiers: [motor, driver, operating, shaft, coupling, giro, "n", speed]
    doubtful_below: 10
    worst_case: highest
  torque_nm:
    aliases: [torque]
    weak_aliases: [t, tn, mn, md, load torque]
    qualifiers: [motor, driver, rated, operating, transmitted, full, load, torsor, t, tn, m, mn, md, "n"]
    worst_case: highest
  application:
    aliases: [application, driven machine, driven equipment, driven unit, equipo accionado, Arbeitsmaschine, Anwendung,
              Anwendungsfall, aplicación]
    weak_aliases: [machine, equipment, equipo, driven, service, servicio, description, Bezeichnung, Beschreibung, Benennung,
                   descripción, Aggregat, Einsatz, Verwendung, use, uso, load, type, pump type, Antrieb, name, equipment description,
                   machine description]
    qualifiers: [type]
  shaft1_mm:
    aliases: [shaft 1, shaft A, DR shaft, motor shaft, driver shaft, input shaft, turbine shaft, d1, dw 1, bore 1, motor bore, driver bore,
              Wellen-Ø 1, Wellen-Ø Motor, Wellen-Ø Antrieb]
    weak_aliases: [diameter 1, motor diameter, driver diameter]
    qualifiers: [diameter, size, end, bore, hub, motor, driver, shaft, number, rated, d, od, "1"]
    diameter: true
  shaft2_mm:
    aliases: [shaft 2, shaft B, DN shaft, driven shaft, machine shaft, output shaft, load shaft, pump shaft, fan shaft, compressor shaft,
              equipment shaft, eje equipo, gearbox shaft, gearbox input shaft, Arbeitsmaschine Welle, d2, bore 2, driven bore,
              machine bore, pump bore, dw 2, Wellen-Ø 2, Wellen-Ø Maschine, Wellen-Ø Arbeitsmaschine, Wellen-Ø Abtrieb, Wellen-Ø Pumpe,
              Wellen-Ø Lüfter, Wellen-Ø Verdichter, Wellen-Ø Getriebe]
    weak_aliases: [diameter 2, driven diameter]
    qualifiers: [diameter, size, end, bore, hub, driven, machine, equipment, shaft, number, rated, d, od, "2"]
    diameter: true
  shafts:
    gives: [shaft1_mm, shaft2_mm]
    aliases: [shafts, shaft 1 2, d1 d2, bores, Bohrungen, shaft driver driven, shaft motor machine, shaft motor pump]
    weak_aliases: [shaft, bore]
    qualifiers: [diameter, size, sizes, end, d, shaft, shafts]
    diameter: true
  load_class:
    aliases: [load class, load type, load classification, Belastungskennwert, shock load]
    weak_aliases: [load, duty, shocks, Stöße]
  service_factor:
    aliases: [service factor, sf, s f, application factor, operating factor, safety factor, Sicherheitsfaktor, Anwendungsfaktor,
              Stoßfaktor, factor servicio, factor seguridad]
    weak_aliases: [fs]
    qualifiers: [min, coupling, sf, fs, sb, ka, fb]
    at_least: true
    worst_case: highest
  driver:
    aliases: [driver type, driver machine, prime mover, Kraftmaschine, driven by]
    weak_aliases: [Antrieb, motor]
    qualifiers: [type]
  cylinders:
    aliases: [cylinders, Zylinder, Zylinderzahl, cilindros, cyl, cyls, Zyl]
    qualifiers: [number, motor]
  starts_per_hour:
    aliases: [starts, starting frequency, Schalthäufigkeit, Schaltspiele]
    qualifiers: [number, max, motor, frequency, z]
    worst_case: highest
  peaks_per_hour:
    aliases: [peaks, peak frequency, Laststöße]
    weak_aliases: [shocks, Stöße]
    qualifiers: [number, max, torque, load]
    worst_case: highest
  reversing:
    aliases: [reversing, reversible, reversal, Reversierbetrieb, reversierend, Reversieren, Drehrichtungswechsel,
              Drehrichtungsumkehr, inversión]
    qualifiers: [duty, operating, giro, sentido, direction]
  starting_torque_nm:
    aliases: [starting torque, starting up torque, locked rotor torque]
    qualifiers: [motor, max, ts, ta, ma]
    relative: true
    worst_case: highest
  peak_torque_nm:
    aliases: [peak torque, max torque, shock torque, Stoßmoment, Stoßdrehmoment]
    weak_aliases: [tmax, mmax, max t, breakdown torque, Kippmoment]
    qualifiers: [motor, max, load, operating, t, m, tmax, mmax]
    relative: true
    worst_case: highest
  short_circuit_torque_nm:
    aliases: [short circuit torque, Kurzschlussmoment, Kurzschlussdrehmoment, Kurzschluss Moment, par cortocircuito]
    qualifiers: [motor, generator, max]
    relative: true
    worst_case: highest
  alternating_torque_nm:
    aliases: [alternating torque, vibratory torque, Wechselmoment, Wechseldrehmoment, par alternante, par alterno]
    qualifiers: [max, amplitude]
    worst_case: highest
    either_way: true
  inch_bores:
    aliases: [inch bores, imperial bores, Zollbohrung, Zollbohrungen]
  hub1_fixing:
    aliases: [hub 1 fixing, fixing 1, driver fixing, motor fixing]
    qualifiers: [hub, type, shaft]
  hub2_fixing:
    aliases: [hub 2 fixing, fixing 2, driven fixing]
    qualifiers: [hub, type, shaft]
  fixings:
    gives: [hub1_fixing, hub2_fixing]
    aliases: [hub fixing, shaft fixing]
    weak_aliases: [fixing]
    qualifiers: [hub, type, shaft]
  hub1_length_mm:
    aliases: [hub 1 length, driver hub length, motor hub length]
    qualifiers: [l]
  hub2_length_mm:
    aliases: [hub 2 length, driven hub length]
    qualifiers: [l]
  key_yield_mpa:
    aliases: [key yield, Streckgrenze, límite elástico]
    qualifiers: [strength, re, Passfeder, chaveta]
  dbse_mm:
    aliases: [dbse, d b s e, bse, shaft distance, shafts distance]
    weak_aliases: [Ausbaumaß]
    qualifiers: [between, end, shaft, shafts, distance, spacer]
  axial_mm:
    aliases: [axial, end float]
    qualifiers: [misalignment, shaft, max, operating, float, travel]
    worst_case: highest
    either_way: true
  radial_mm:
    aliases: [radial]
    qualifiers: [misalignment, shaft, max, operating]
    worst_case: highest
    either_way: true
  angular_deg:
    aliases: [angular misalignment, Winkelfehler]
    weak_aliases: [angular]
    qualifiers: [shaft, max, operating]
    worst_case: highest
    either_way: true
  orientation:
    aliases: [orientation, Einbaulage, orientación, mounting position, posición montaje, horizontal vertical]
    weak_aliases: [mounting, installation, arrangement, position, Lage, Aufstellung, Einbau, Anordnung, montaje, posición, h v]
    qualifiers: [shaft, mounting]
  max_outer_diameter_mm:
    aliases: [max outer diameter, max od, max diameter]
    qualifiers: [coupling, allowed, zulässiger]
    worst_case: stated_limit
  max_length_mm:
    aliases: [max length, max Baulänge, max Einbaulänge]
    qualifiers: [coupling, overall, total, allowed, zulässige]
    worst_case: stated_limit
  brake_disc_mm:
    aliases: [brake disc]
    qualifiers: [diameter, outer, size, d]
    diameter: true
    followed_by: brake_disc_width_mm
    hint: Give the diameter of the disc.
  brake_disc_width_mm:
    aliases: [brake disc width, disc width]
  ambient_min_c:
    aliases: [min ambient, min ta]
    weak_aliases: [min temperature, tmin]
    qualifiers: [temperature, air, site, t, ta, tmin]
    at_least: true
  ambient_max_c:
    aliases: [max ambient, max ta]
    weak_aliases: [max temperature, tmax]
    qualifiers: [temperature, air, site, t, ta, tmax]
    worst_case: stated_limit
  ambient:
    gives: [ambient_min_c, ambient_max_c]
    aliases: [ambient temperature, ambient min max, tamb, ta temperature, Raumtemperatur]
    weak_aliases: [ambient, temperature, temperature min max]
    qualifiers: [temperature, range, area, air, site, t, ta]
    worst_case: stated_limit
  atex_zone:
    aliases: [atex, atex zone, hazardous area, hazardous zone, area classification, area class, explosion protection, Explosionsschutz,
              Explosionszone, zona clasificada, área clasificada]
    weak_aliases: [zone]
    qualifiers: [zone, area, protection, classification, clasificación, marking, Kennzeichnung, atex]
  atex_category:
    aliases: [atex category, Gerätekategorie]
    weak_aliases: [category]
    qualifiers: [equipment, atex]
  atex_temperature_class:
    aliases: [temperature class, t class, t code]
    qualifiers: [atex]
  min_stiffness_nm_rad:
    aliases: [min stiffness, torsional stiffness]
    weak_aliases: [stiffness]
    qualifiers: [min, torsional, ct]
    at_least: true
  max_twist_deg:
    aliases: [twist, Verdrehwinkel, Verdrehung, torsional angular]
    qualifiers: [max, angular]
    worst_case: stated_limit
  torsion:
    aliases: [torsion, Drehverhalten, torsional behaviour, torsional behavior]
  lubrication_free:
    aliases: [lubrication free, maintenance free, non lubricated, schmierungsfrei, schmierfrei, wartungsfrei, sin lubricación,
              sin mantenimiento]
  backlash_free:
    aliases: [backlash free, zero backlash, spielfrei, sin juego, sin holgura]
  family:
    aliases: [family, Baureihe, Familie, familia, coupling series]
    weak_aliases: [series, Serie, product, Produkt, type, gama]
    qualifiers: [coupling, preferred]
  design:
    aliases: [coupling design, Kupplungsbauform]
    weak_aliases: [Bauform, type, design, Bauart, Ausführung, form, version, diseño, ejecución, forma]
    qualifiers: [coupling]
  size:
    aliases: [coupling size, Kupplungsbaugröße]
    weak_aliases: [size, Baugröße, Nenngröße]
  order_code:
    aliases: [order code, ordering code, coupling, Bestellcode, Bestellbezeichnung, Bestellschlüssel, código pedido,
              referencia pedido]
    weak_aliases: [code, type, model, Modell, modelo, designation, Bezeichnung, part number, Kurztext, Materialkurztext, short text,
                   Artikel, Artikelbezeichnung, artículo]
    qualifiers: [coupling, code, type, model, modelo, designation, Bezeichnung, existing, installed, proposed, selected, current,
                 vorhandene, actual]
sheets:
  # A sheet is a list of drives only if it has one of these.
  essential: [power_kw, torque_nm, speed_rpm, shaft1_mm, shaft2_mm, shafts, order_code, size]
  # Names of sheets that explain the others. They are read only with --sheet, or if there is no other.
  explaining: [help, instructions, legend, lists, fields, summary, readme, Hilfe, Anleitung, Legende, Listen, ayuda,
               instrucciones, leyenda]
  unit_headers: [unit, units, uom, Einheit, Einheiten, unidad, unidades, ud]
  remark_headers: [remark, remarks, note, notes, comment, comments, example, Bemerkung, Bemerkungen, Anmerkung, Anmerkungen, Hinweis,
                   Kommentar, Beispiel, observaciones, notas, comentarios, ejemplo]
