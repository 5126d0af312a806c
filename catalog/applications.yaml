# Driven machines, with the class that each maker's catalogue gives them.
#
# en, de, es   The first name is shown; the others are accepted too, ignoring case, accents and
#              punctuation. No name or id may belong to two applications.
# classes      The class in each catalogue that lists the machine: the highest of its entries.
# listed_as    Those entries as printed, misprints included (PEX: "Industry: entry").
# load_class   Used for every catalogue that is missing from `classes`.
#
# A word that can mean several machines ("fan", "mixer") takes the highest class among them. Where
# that is the load_class of a machine which a catalogue does not list, the catalogue is left out.
#
# Model-labelled, not the makers' statements: every load_class, the merging of entries into
# applications, and every name that no catalogue prints.
format: 1
kind: applications
sources:
  GEAREX: KTR GEAREX catalogue, operating factors S_B
  ZAKU-N: KWD ZAKU-N catalogue KWN 21017, table 9
  PEX: Tecnamic PEX catalogue, operating factor S
applications:
  # Pumps
  centrifugal_pump:
    en: [Centrifugal pump (thin liquid), centrifugal pump, radial pump, centrifugal water pump]
    de: [Kreiselpumpe (leichte Flüssigkeit), Kreiselpumpen (leichte Flüssigkeit), Kreiselpumpe, Kreiselpumpen, Radialpumpe, Radialpumpen, Zentrifugalpumpe, Zentrifugalpumpen]
    es: [Bomba centrífuga (líquido ligero), bomba centrífuga, bombas centrífugas, bomba radial, bombas radiales]
    load_class: uniform
    classes: {GEAREX: uniform, ZAKU-N: moderate_shocks, PEX: G}
    listed_as: {GEAREX: [Radialpumpen], ZAKU-N: [Kreiselpumpen], PEX: ["Pumpen: Kreiselpumpen (leichte Flüssigkeit)"]}
    note: A centrifugal pump with no liquid named is taken to pump a thin one.
  viscous_centrifugal_pump:
    en: [Centrifugal pump (viscous liquid), viscous centrifugal pump, centrifugal pump for viscous liquid, centrifugal pump for viscous liquids, centrifugal slurry pump]
    de: [Kreiselpumpe (zähe Flüssigkeit), Kreiselpumpen (zähe Flüssigkeit), Kreiselpumpe für zähe Flüssigkeit, Kreiselpumpe für zähe Flüssigkeiten, Kreiselpumpen für zähe Flüssigkeiten, Dickstoffkreiselpumpe, Dickstoffkreiselpumpen]
    es: [Bomba centrífuga (líquido viscoso), bomba centrífuga para líquidos viscosos, bombas centrífugas para líquidos viscosos, bomba centrífuga para líquido viscoso, bombas centrífugas para líquido viscoso]
    load_class: light
    classes: {GEAREX: uniform, ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {GEAREX: [Radialpumpen], ZAKU-N: [Kreiselpumpen], PEX: ["Pumpen: Kreiselpumpen (zähe Flüssigkeit)"]}
  piston_pump:
    en: [Piston pump, reciprocating pump]
    de: [Kolbenpumpe, Kolbenpumpen, Hubkolbenpumpe, Hubkolbenpumpen]
    es: [Bomba de pistones, bombas de pistones, bomba de pistón, bombas de pistón, bomba alternativa, bombas alternativas]
    load_class: heavy
    classes: {GEAREX: light, ZAKU-N: medium_shocks, PEX: S}
    listed_as: {GEAREX: [Kolbenpumpen], ZAKU-N: [Kolbenpumpen mit mehreren Zylindern, Einzylinder-Kolbenpumpen], PEX: ["Pumpen: Kolbenpumpen"]}
    note: "The kind is not stated, so it takes the highest class of: multi cylinder piston pump, single cylinder piston pump."
  multi_cylinder_piston_pump:
    en: [Piston pump (several cylinders), multi-cylinder piston pump, triplex pump]
    de: [Kolbenpumpe mit mehreren Zylindern, Kolbenpumpen mit mehreren Zylindern, Mehrzylinder-Kolbenpumpe, Mehrzylinder-Kolbenpumpen, Triplexpumpe, Triplexpumpen]
    es: [Bomba de pistones (varios cilindros), bomba multicilíndrica, bombas multicilíndricas, bomba de varios cilindros, bombas de varios cilindros]
    load_class: medium
    classes: {GEAREX: light, ZAKU-N: moderate_shocks, PEX: S}
    listed_as: {GEAREX: [Kolbenpumpen], ZAKU-N: [Kolbenpumpen mit mehreren Zylindern], PEX: ["Pumpen: Kolbenpumpen"]}
  single_cylinder_piston_pump:
    en: [Piston pump (one cylinder), single-cylinder piston pump]
    de: [Einzylinder-Kolbenpumpe, Einzylinder-Kolbenpumpen]
    es: [Bomba de pistón (un cilindro), bomba monocilíndrica, bombas monocilíndricas, bomba de un cilindro, bombas de un cilindro]
    load_class: heavy
    classes: {GEAREX: light, ZAKU-N: medium_shocks, PEX: S}
    listed_as: {GEAREX: [Kolbenpumpen], ZAKU-N: [Einzylinder-Kolbenpumpen], PEX: ["Pumpen: Kolbenpumpen"]}
  plunger_pump:
    en: [Plunger pump]
    de: [Plungerpumpe, Plungerpumpen, Tauchkolbenpumpe, Tauchkolbenpumpen]
    es: [Bomba de émbolo, bombas de émbolo, bomba de émbolo buzo, bombas de émbolo buzo]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Pumpen: Plungerpumpen"]}
  pressure_pump:
    en: [Pressure pump, press pump]
    de: [Presspumpe, Presspumpen]
    es: [Bomba de presión, bombas de presión]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Pumpen: Presspumpen"]}
  pipeline_pump:
    en: [Pipeline pump]
    de: [Pipeline-Pumpe, Pipeline-Pumpen, Pipelinepumpe, Pipelinepumpen]
    es: [Bomba de oleoducto, bombas de oleoducto]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Erdölgewinnung: Pipeline-Pumpen"]}
  dredge_pump:
    en: [Dredge pump, dredger suction pump, suction pump]
    de: [Saugpumpe (Bagger), Saugpumpen (Bagger), Saugpumpe, Saugpumpen, Baggerpumpe, Baggerpumpen]
    es: [Bomba de dragado, bombas de dragado, bomba de succión, bombas de succión]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Bagger: Saugpumpen"]}

  # Fans, blowers and compressors
  fan:
    en: [Fan, ventilator]
    de: [Ventilator, Ventilatoren, Lüfter]
    es: [Ventilador, ventiladores]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: moderate_shocks}
    listed_as: {GEAREX: [Leichte Lüfter, Große Lüfter (Schwerlastbetrieb), Grubenlüfter], ZAKU-N: [Lüfter, Industrie- und Grubenlüfter]}
    note: "The kind is not stated, so it takes the highest class of: light fan, industrial fan, large fan, mine fan, cooling tower fan, induced draft fan."
  light_fan:
    en: [Light fan, light-duty fan, small fan]
    de: [Leichter Lüfter, leichte Lüfter, leichter Ventilator, leichte Ventilatoren, Kleinventilator, Kleinventilatoren]
    es: [Ventilador ligero, ventiladores ligeros, ventilador pequeño, ventiladores pequeños]
    load_class: uniform
    classes: {GEAREX: uniform, ZAKU-N: uniform}
    listed_as: {GEAREX: [Leichte Lüfter], ZAKU-N: [Lüfter]}
  industrial_fan:
    en: [Industrial fan, axial fan, radial fan, centrifugal fan]
    de: [Industrielüfter, Industrieventilator, Industrieventilatoren, Axialventilator, Axialventilatoren, Radialventilator, Radialventilatoren, Axiallüfter, Radiallüfter]
    es: [Ventilador industrial, ventiladores industriales, ventilador axial, ventiladores axiales, ventilador radial, ventiladores radiales, ventilador centrífugo, ventiladores centrífugos]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: moderate_shocks}
    listed_as: {GEAREX: [Große Lüfter (Schwerlastbetrieb)], ZAKU-N: [Industrie- und Grubenlüfter]}
    note: An axial or radial fan of unstated size counts as an industrial fan, and for GEAREX as a large one.
  large_fan:
    en: [Large fan (heavy duty), large fan, heavy-duty fan]
    de: [Großer Lüfter (Schwerlastbetrieb), großer Lüfter, große Lüfter, großer Ventilator, große Ventilatoren, Großventilator, Großventilatoren]
    es: [Ventilador grande (carga pesada), ventilador grande, ventiladores grandes, gran ventilador, grandes ventiladores]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: moderate_shocks}
    listed_as: {GEAREX: [Große Lüfter (Schwerlastbetrieb)], ZAKU-N: [Industrie- und Grubenlüfter]}
  mine_fan:
    en: [Mine fan, mine ventilation fan, mine ventilator]
    de: [Grubenlüfter, Grubenventilator, Grubenventilatoren]
    es: [Ventilador de minería, ventiladores de minería, ventilador de mina, ventiladores de mina]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: moderate_shocks}
    listed_as: {GEAREX: [Grubenlüfter], ZAKU-N: [Industrie- und Grubenlüfter]}
  cooling_tower_fan:
    en: [Cooling tower fan]
    de: [Kühlturmlüfter, Kühlturmventilator, Kühlturmventilatoren]
    es: [Ventilador de torre de refrigeración, ventiladores de torre de refrigeración, ventilador de torre de enfriamiento, ventiladores de torre de enfriamiento]
    load_class: light
    classes: {ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {ZAKU-N: [Industrie- und Grubenlüfter], PEX: ["Gebläse, Lüfter: Kühlturmlüfter"]}
  induced_draft_fan:
    en: [Induced draft fan, induced draught fan]
    de: [Saugzuggebläse, Saugzugventilator, Saugzugventilatoren]
    es: [Ventilador de tiro inducido, ventiladores de tiro inducido]
    load_class: light
    classes: {ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {ZAKU-N: [Industrie- und Grubenlüfter], PEX: ["Gebläse, Lüfter: Saugzuggebläse"]}
  blower:
    en: [Blower]
    de: [Gebläse]
    es: [Soplante, soplantes, soplador, sopladores]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {GEAREX: [Mehrstufige Radialgebläse], ZAKU-N: [Industrie- und Grubenlüfter], PEX: ["Gebläse, Lüfter: Gebläse (axial und radial)", "Gebläse, Lüfter: Turbogebälse", "Gebläse, Lüfter: Drehkolbengebläse", "Gebläse, Lüfter: Saugzuggebläse"]}
    note: "The kind is not stated, so it takes the highest class of: axial or radial blower, multistage radial blower, turbo blower, rotary piston blower, induced draft fan."
  axial_or_radial_blower:
    en: [Blower (axial or radial), axial blower, radial blower, centrifugal blower]
    de: [Gebläse (axial und radial), Axialgebläse, Radialgebläse]
    es: [Soplante (axial o radial), soplante axial, soplantes axiales, soplante radial, soplantes radiales, soplador centrífugo, sopladores centrífugos]
    load_class: light
    classes: {PEX: G}
    listed_as: {PEX: ["Gebläse, Lüfter: Gebläse (axial und radial)"]}
  multistage_radial_blower:
    en: [Multistage radial blower, multi-stage radial blower, multistage centrifugal blower]
    de: [Mehrstufiges Radialgebläse, mehrstufige Radialgebläse]
    es: [Soplante radial multietapa, soplantes radiales multietapa]
    load_class: light
    classes: {GEAREX: light, PEX: G}
    listed_as: {GEAREX: [Mehrstufige Radialgebläse], PEX: ["Gebläse, Lüfter: Gebläse (axial und radial)"]}
  turbo_blower:
    en: [Turbo blower, turboblower]
    de: [Turbogebläse]
    es: [Turbosoplante, turbosoplantes]
    load_class: light
    classes: {PEX: G}
    listed_as: {PEX: ["Gebläse, Lüfter: Turbogebälse"]}
  rotary_piston_blower:
    en: [Rotary piston blower, rotary lobe blower, Roots blower]
    de: [Drehkolbengebläse, Roots-Gebläse, Rootsgebläse]
    es: [Soplante de émbolos rotativos, soplantes de émbolos rotativos, soplante de lóbulos, soplantes de lóbulos]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Gebläse, Lüfter: Drehkolbengebläse"]}
  compressor:
    en: [Compressor, air compressor]
    de: [Kompressor, Kompressoren, Verdichter, Luftkompressor, Luftkompressoren]
    es: [Compresor, compresores, compresor de aire, compresores de aire]
    load_class: heavy
    classes: {GEAREX: medium, PEX: S}
    listed_as: {GEAREX: [Kolbenverdichter, Mehrstufige Radialgebläse], PEX: ["Verdichter, Kompressoren: Kolbenkompressoren", "Verdichter, Kompressoren: Turbokompressoren"]}
    note: "The kind is not stated, so it takes the highest class of: piston compressor, turbo compressor."
  piston_compressor:
    en: [Piston compressor, reciprocating compressor]
    de: [Kolbenkompressor, Kolbenkompressoren, Kolbenverdichter, Hubkolbenverdichter]
    es: [Compresor de pistón, compresores de pistón, compresor de pistones, compresores de pistones, compresor alternativo, compresores alternativos]
    load_class: heavy
    classes: {GEAREX: medium, PEX: S}
    listed_as: {GEAREX: [Kolbenverdichter], PEX: ["Verdichter, Kompressoren: Kolbenkompressoren"]}
  turbo_compressor:
    en: [Turbo compressor, turbocompressor, centrifugal compressor, radial compressor]
    de: [Turbokompressor, Turbokompressoren, Turboverdichter, Radialverdichter]
    es: [Turbocompresor, turbocompresores, compresor radial, compresores radiales, compresor centrífugo, compresores centrífugos]
    load_class: light
    classes: {GEAREX: light, PEX: M}
    listed_as: {GEAREX: [Mehrstufige Radialgebläse], PEX: ["Verdichter, Kompressoren: Turbokompressoren"]}
    note: The Spanish GEAREX catalogue calls the multistage radial blowers radial compressors.

  # Generators
  generator:
    en: [Generator, electric generator, alternator]
    de: [Generator, Generatoren, Stromerzeuger, Stromgenerator, Stromgeneratoren, elektrischer Generator, elektrische Generatoren]
    es: [Generador, generadores, generador eléctrico, generadores eléctricos, alternador, alternadores]
    load_class: uniform
    classes: {GEAREX: uniform, ZAKU-N: uniform, PEX: G}
    listed_as: {GEAREX: [Elektrische Generatoren], ZAKU-N: [Stromerzeuger], PEX: ["Generatoren, Umformer: Generatoren"]}
  welding_generator:
    en: [Welding generator]
    de: [Schweißgenerator, Schweißgeneratoren]
    es: [Generador de soldadura, generadores de soldadura]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Generatoren, Umformer: Schweißgeneratoren"]}
    note: Welding loads come in shocks, so the GEAREX and ZAKU-N classes for generators are not applied.
  rotary_frequency_converter:
    en: [Rotary frequency converter, rotary converter]
    de: [Rotierender Frequenzumformer, rotierende Frequenzumformer, rotierender Frequenz-Umformer, Maschinenumformer]
    es: [Convertidor rotativo de frecuencia, convertidores rotativos de frecuencia, convertidor rotativo, convertidores rotativos]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Generatoren, Umformer: Frequenz-Umformer"]}
    note: A plain "frequency converter" is not a name, because in an inquiry it means the motor's inverter.

  # Conveyors
  conveyor:
    en: [Conveyor, conveyer]
    de: [Förderer, Förderanlage, Förderanlagen, Stetigförderer]
    es: [Transportador, transportadores]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Förderanlagen: Gurtbandförderer (Schüttgut)", "Förderanlagen: Gurtbandförderer (Stückgut)", "Förderanlagen: Stahlbandförderer", "Förderanlagen: Plattenbänder", "Förderanlagen: Gliederbandförderer", "Förderanlagen: Kettenbahnen", "Förderanlagen: Kreisförderer", "Förderanlagen: Trogkettenförderer", "Förderanlagen: Schneckenförderer", "Förderanlagen: Gurtaschenbecherwerke", "Förderanlagen: Mehlbecherwerke", "Förderanlagen: Schotterbecherwerke"]}
    note: "The kind is not stated, so it takes the highest class of: belt conveyor, steel belt conveyor, apron conveyor, slat conveyor, chain conveyor, overhead conveyor, trough chain conveyor, screw conveyor, bucket elevator."
  belt_conveyor:
    en: [Belt conveyor, conveyor belt]
    de: [Bandförderer, Gurtförderer, Gurtbandförderer, Förderband, Förderbänder, Transportband, Transportbänder]
    es: [Cinta transportadora, cintas transportadoras, banda transportadora, bandas transportadoras, transportador de banda, transportadores de banda, transportador de cinta, transportadores de cinta]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {GEAREX: [Bandförderer], ZAKU-N: [gleichmäßig beschickte Gurtförderer, ungleichmäßig beschickte Gurtförderer], PEX: ["Förderanlagen: Gurtbandförderer (Schüttgut)", "Förderanlagen: Gurtbandförderer (Stückgut)"]}
    note: "The kind is not stated, so it takes the highest class of: evenly loaded belt conveyor, unevenly loaded belt conveyor, bulk belt conveyor, piece goods belt conveyor."
  evenly_loaded_belt_conveyor:
    en: [Belt conveyor (evenly loaded), evenly loaded belt conveyor, uniformly loaded belt conveyor]
    de: [Gleichmäßig beschickter Gurtförderer, gleichmäßig beschickte Gurtförderer]
    es: [Cinta transportadora (carga uniforme), cinta transportadora con carga uniforme, cintas transportadoras con carga uniforme]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: uniform, PEX: M}
    listed_as: {GEAREX: [Bandförderer], ZAKU-N: [gleichmäßig beschickte Gurtförderer], PEX: ["Förderanlagen: Gurtbandförderer (Schüttgut)", "Förderanlagen: Gurtbandförderer (Stückgut)"]}
    note: PEX divides belt conveyors by their goods, so its higher class counts.
  unevenly_loaded_belt_conveyor:
    en: [Belt conveyor (unevenly loaded), unevenly loaded belt conveyor]
    de: [Ungleichmäßig beschickter Gurtförderer, ungleichmäßig beschickte Gurtförderer]
    es: [Cinta transportadora (carga irregular), cinta transportadora con carga irregular, cintas transportadoras con carga irregular]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {GEAREX: [Bandförderer], ZAKU-N: [ungleichmäßig beschickte Gurtförderer], PEX: ["Förderanlagen: Gurtbandförderer (Schüttgut)", "Förderanlagen: Gurtbandförderer (Stückgut)"]}
    note: PEX divides belt conveyors by their goods, so its higher class counts.
  bulk_belt_conveyor:
    en: [Belt conveyor (bulk goods), bulk belt conveyor, belt conveyor for bulk goods]
    de: [Gurtbandförderer (Schüttgut), Gurtbandförderer für Schüttgut, Schüttgutförderband, Schüttgutförderbänder]
    es: [Cinta transportadora (a granel), cinta transportadora para graneles, cintas transportadoras para graneles]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: moderate_shocks, PEX: G}
    listed_as: {GEAREX: [Bandförderer], ZAKU-N: [gleichmäßig beschickte Gurtförderer, ungleichmäßig beschickte Gurtförderer], PEX: ["Förderanlagen: Gurtbandförderer (Schüttgut)"]}
    note: ZAKU-N divides belt conveyors by their feed, so its higher class counts.
  piece_goods_belt_conveyor:
    en: [Belt conveyor (piece goods), belt conveyor for piece goods]
    de: [Gurtbandförderer (Stückgut), Gurtbandförderer für Stückgut, Stückgutförderband, Stückgutförderbänder]
    es: [Cinta transportadora (bultos), cinta transportadora de bultos, cintas transportadoras de bultos]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {GEAREX: [Bandförderer], ZAKU-N: [gleichmäßig beschickte Gurtförderer, ungleichmäßig beschickte Gurtförderer], PEX: ["Förderanlagen: Gurtbandförderer (Stückgut)"]}
    note: ZAKU-N divides belt conveyors by their feed, so its higher class counts.
  steel_belt_conveyor:
    en: [Steel belt conveyor]
    de: [Stahlbandförderer]
    es: [Transportador de banda de acero, transportadores de banda de acero]
    load_class: light
    classes: {GEAREX: light, PEX: M}
    listed_as: {GEAREX: [Bandförderer], PEX: ["Förderanlagen: Stahlbandförderer"]}
  apron_conveyor:
    en: [Apron conveyor, plate conveyor]
    de: [Plattenband, Plattenbänder, Plattenbandförderer]
    es: [Transportador de placas, transportadores de placas]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Förderanlagen: Plattenbänder"]}
  slat_conveyor:
    en: [Slat conveyor, link belt conveyor]
    de: [Gliederbandförderer, Gliederband, Gliederbänder]
    es: [Transportador de banda articulada, transportadores de banda articulada]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Förderanlagen: Gliederbandförderer"]}
  chain_conveyor:
    en: [Chain conveyor]
    de: [Kettenbahn, Kettenbahnen, Kettenförderer]
    es: [Transportador de cadena, transportadores de cadena]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Förderanlagen: Kettenbahnen"]}
  overhead_conveyor:
    en: [Overhead conveyor, circular conveyor]
    de: [Kreisförderer]
    es: [Transportador aéreo, transportadores aéreos, transportador circular, transportadores circulares]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Förderanlagen: Kreisförderer"]}
  trough_chain_conveyor:
    en: [Trough chain conveyor, drag chain conveyor]
    de: [Trogkettenförderer]
    es: [Transportador de cadena en artesa, transportadores de cadena en artesa, transportador de arrastre, transportadores de arrastre]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Förderanlagen: Trogkettenförderer"]}
  screw_conveyor:
    en: [Screw conveyor, auger conveyor]
    de: [Schneckenförderer, Förderschnecke, Förderschnecken]
    es: [Transportador de tornillo, transportadores de tornillo, transportador de tornillo sin fin, transportadores de tornillo sin fin, transportador helicoidal, transportadores helicoidales, transportador sinfín, transportadores sinfín]
    load_class: light
    classes: {ZAKU-N: uniform, PEX: M}
    listed_as: {ZAKU-N: [Föderschnecken], PEX: ["Förderanlagen: Schneckenförderer"]}
  bucket_elevator:
    en: [Bucket elevator, bucket conveyor]
    de: [Becherwerk, Becherwerke, Becherförderer]
    es: [Elevador de cangilones, elevadores de cangilones]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Förderanlagen: Gurtaschenbecherwerke", "Förderanlagen: Mehlbecherwerke", "Förderanlagen: Schotterbecherwerke"]}
    note: "The kind is not stated, so it takes the highest class of: belt bucket elevator, flour bucket elevator, gravel bucket elevator."
  belt_bucket_elevator:
    en: [Belt bucket elevator, pocket belt elevator]
    de: [Gurttaschenbecherwerk, Gurttaschenbecherwerke, Gurtbecherwerk, Gurtbecherwerke]
    es: [Elevador de cangilones de banda, elevadores de cangilones de banda]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Förderanlagen: Gurtaschenbecherwerke"]}
  flour_bucket_elevator:
    en: [Flour bucket elevator]
    de: [Mehlbecherwerk, Mehlbecherwerke]
    es: [Elevador de cangilones para harina, elevadores de cangilones para harina]
    load_class: uniform
    classes: {PEX: G}
    listed_as: {PEX: ["Förderanlagen: Mehlbecherwerke"]}
  gravel_bucket_elevator:
    en: [Gravel bucket elevator, ballast bucket elevator]
    de: [Schotterbecherwerk, Schotterbecherwerke]
    es: [Elevador de cangilones para grava, elevadores de cangilones para grava]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Förderanlagen: Schotterbecherwerke"]}

  # Lifts, winches and cranes
  elevator:
    en: [Elevator]
    de: [Aufzug, Aufzüge, Aufzugsanlage, Aufzugsanlagen]
    es: [Elevador, elevadores]
    load_class: heavy
    classes: {GEAREX: heavy, PEX: S}
    listed_as: {GEAREX: [Ausrüstungen für den Personentransport], PEX: ["Förderanlagen: Lastaufzüge", "Förderanlagen: Personenaufzüge", "Baumaschinen: Bauaufzüge", "Förderanlagen: Schrägaufzüge"]}
    note: "The kind is not stated, so it takes the highest class of: light elevator, heavy elevator, goods elevator, passenger elevator, construction hoist, inclined hoist."
  light_elevator:
    en: [Light elevator, light lift]
    de: [Leichter Aufzug, leichte Aufzüge]
    es: [Elevador ligero, elevadores ligeros]
    load_class: light
    classes: {ZAKU-N: uniform}
    listed_as: {ZAKU-N: [leichte Aufzüge]}
  heavy_elevator:
    en: [Heavy elevator, heavy lift drive]
    de: [Schwerer Aufzug, schwere Aufzüge]
    es: [Elevador pesado, elevadores pesados]
    load_class: medium
    classes: {ZAKU-N: moderate_shocks}
    listed_as: {ZAKU-N: [schwere Aufzüge]}
  goods_elevator:
    en: [Goods elevator, goods lift, freight elevator]
    de: [Lastaufzug, Lastaufzüge, Lastenaufzug, Lastenaufzüge, Güteraufzug, Güteraufzüge]
    es: [Montacargas, elevador de carga, elevadores de carga]
    load_class: medium
    classes: {ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {ZAKU-N: [schwere Aufzüge], PEX: ["Förderanlagen: Lastaufzüge"]}
    note: Counts as a heavy lift for ZAKU-N.
  passenger_elevator:
    en: [Passenger elevator, passenger lift]
    de: [Personenaufzug, Personenaufzüge, Fahrstuhl, Fahrstühle]
    es: [Ascensor, ascensores, elevador de personas, elevadores de personas]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {GEAREX: [Ausrüstungen für den Personentransport], ZAKU-N: [schwere Aufzüge], PEX: ["Förderanlagen: Personenaufzüge"]}
    note: Counts as passenger transport for GEAREX and as a heavy lift for ZAKU-N.
  construction_hoist:
    en: [Construction hoist, builder's hoist]
    de: [Bauaufzug, Bauaufzüge]
    es: [Elevador de obra, elevadores de obra, montacargas de obra]
    load_class: medium
    classes: {ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {ZAKU-N: [schwere Aufzüge], PEX: ["Baumaschinen: Bauaufzüge"]}
    note: Counts as a heavy lift for ZAKU-N.
  inclined_hoist:
    en: [Inclined hoist, inclined lift, skip hoist]
    de: [Schrägaufzug, Schrägaufzüge]
    es: [Elevador inclinado, elevadores inclinados]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Förderanlagen: Schrägaufzüge"]}
  passenger_transport:
    en: [Passenger transport equipment, escalator, ski lift, chairlift]
    de: [Ausrüstung für den Personentransport, Ausrüstungen für den Personentransport, Personentransport, Rolltreppe, Rolltreppen, Skilift, Skilifte, Sessellift, Sessellifte]
    es: [Equipo para transporte de personas, equipos para transporte de personas, transporte de personas, escalera mecánica, escaleras mecánicas, telesilla, telesillas]
    load_class: heavy
    classes: {GEAREX: heavy}
    listed_as: {GEAREX: [Ausrüstungen für den Personentransport]}
  mine_winder:
    en: [Mine winder, winding engine, mine hoist]
    de: [Fördermaschine, Fördermaschinen, Schachtfördermaschine, Schachtfördermaschinen]
    es: [Máquina de extracción, máquinas de extracción]
    load_class: heavy
    classes: {GEAREX: medium, PEX: S}
    listed_as: {GEAREX: [Fördermaschinen], PEX: ["Förderanlagen: Fördermaschinen"]}
    note: The Spanish GEAREX catalogue mistranslates this entry as "Bobinado de motores".
  winch:
    en: [Winch]
    de: [Seilwinde, Seilwinden, Winde, Winden]
    es: [Cabrestante, cabrestantes]
    load_class: medium
    classes: {ZAKU-N: medium_shocks, PEX: M}
    listed_as: {ZAKU-N: [Hubwerke], PEX: ["Förderanlagen: Förderhaspeln", "Bagger: Manövrierwinden", "Krananlagen: Hubwerke"]}
    note: "The kind is not stated, so it takes the highest class of: haulage winch, manoeuvring winch, hoist."
  haulage_winch:
    en: [Haulage winch, hauling winch]
    de: [Förderhaspel, Förderhaspeln]
    es: [Cabrestante de arrastre, cabrestantes de arrastre]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Förderanlagen: Förderhaspeln"]}
  hoist:
    en: [Hoist, hoisting gear, lifting gear, crane hoist]
    de: [Hubwerk, Hubwerke, Hebewerk, Hebewerke, Kranhubwerk, Kranhubwerke, Hebezeug, Hebezeuge]
    es: [Mecanismo de elevación, mecanismos de elevación, polipasto, polipastos]
    load_class: medium
    classes: {GEAREX: light, ZAKU-N: medium_shocks, PEX: G}
    listed_as: {GEAREX: [Hebewerke], ZAKU-N: [Hubwerke], PEX: ["Krananlagen: Hubwerke"]}
  crane:
    en: [Crane, overhead crane, bridge crane, gantry crane]
    de: [Kran, Krane, Kräne, Krananlage, Krananlagen, Brückenkran, Brückenkrane, Portalkran, Portalkrane, Laufkran, Laufkrane]
    es: [Grúa, grúas, puente grúa, puentes grúa, grúa puente, grúas puente]
    load_class: heavy
    classes: {GEAREX: heavy, PEX: S}
    listed_as: {GEAREX: [Hebewerke, Kräne (Lauf- oder Zugbewegung), Kräne (Schwerlastbetrieb), Brückenkräne für die Stahlindustrie], PEX: ["Krananlagen: Hubwerke", "Krananlagen: Fahrwerke", "Krananlagen: Schwenkwerke", "Krananlagen: Wippwerke", "Krananlagen: Einziehwerke"]}
    note: "The kind is not stated, so it takes the highest class of: hoist, crane travel gear, crane slewing gear, crane luffing gear, crane derricking gear, heavy duty crane, steelworks crane."
  crane_travel_gear:
    en: [Crane travel gear, crane travelling gear, crane travel drive, trolley drive]
    de: [Kranfahrwerk, Kranfahrwerke, Katzfahrwerk, Katzfahrwerke, Kran (Lauf- oder Zugbewegung), Krane (Lauf- oder Zugbewegung)]
    es: [Mecanismo de traslación de grúa, mecanismos de traslación de grúa, traslación de grúa]
    load_class: medium
    classes: {GEAREX: medium, PEX: S}
    listed_as: {GEAREX: [Kräne (Lauf- oder Zugbewegung)], PEX: ["Krananlagen: Fahrwerke"]}
  crane_slewing_gear:
    en: [Crane slewing gear]
    de: [Krandrehwerk, Krandrehwerke, Kranschwenkwerk, Kranschwenkwerke, Drehwerk von Kränen, Drehwerke von Kränen]
    es: [Mecanismo de giro de grúa, mecanismos de giro de grúa]
    load_class: medium
    classes: {ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {ZAKU-N: [Drehwerke von Kränen], PEX: ["Krananlagen: Schwenkwerke"]}
  crane_luffing_gear:
    en: [Crane luffing gear, luffing gear]
    de: [Wippwerk, Wippwerke]
    es: [Mecanismo de basculación de pluma, mecanismos de basculación de pluma]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Krananlagen: Wippwerke"]}
  crane_derricking_gear:
    en: [Crane derricking gear, derricking gear]
    de: [Einziehwerk, Einziehwerke]
    es: [Mecanismo de recogida de pluma, mecanismos de recogida de pluma]
    load_class: medium
    classes: {PEX: G}
    listed_as: {PEX: ["Krananlagen: Einziehwerke"]}
  heavy_duty_crane:
    en: [Heavy-duty crane]
    de: [Schwerlastkran, Schwerlastkrane, Kran (Schwerlastbetrieb), Krane (Schwerlastbetrieb)]
    es: [Grúa de carga pesada, grúas de carga pesada, grúas (funcionamiento con carga pesada)]
    load_class: heavy
    classes: {GEAREX: heavy}
    listed_as: {GEAREX: [Kräne (Schwerlastbetrieb)]}
  steelworks_crane:
    en: [Steelworks overhead crane, steel mill crane]
    de: [Brückenkran für die Stahlindustrie, Hüttenkran, Hüttenkrane, Stahlwerkskran, Stahlwerkskrane]
    es: [Grúa puente para la industria del acero, grúas puente para la industria de acero, grúa de acería, grúas de acería]
    load_class: heavy
    classes: {GEAREX: heavy}
    listed_as: {GEAREX: [Brückenkräne für die Stahlindustrie]}
  travel_gear:
    en: [Travel gear, travelling gear]
    de: [Fahrwerk, Fahrwerke]
    es: [Mecanismo de traslación, mecanismos de traslación]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Krananlagen: Fahrwerke", "Bagger: Fahrwerk (Raupe)", "Bagger: Fahrwerk (Schiene)"]}
    note: "The kind is not stated, so it takes the highest class of: crane travel gear, crawler travel gear, rail travel gear."
  slewing_gear:
    en: [Slewing gear, slewing drive]
    de: [Schwenkwerk, Schwenkwerke, Drehwerk, Drehwerke]
    es: [Mecanismo de giro, mecanismos de giro]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Krananlagen: Schwenkwerke", "Bagger: Schwenkwerke"]}
    note: "The kind is not stated, so it takes the highest class of: crane slewing gear, excavator slewing gear."

  # Excavators, dredgers, building and drilling
  excavator:
    en: [Excavator, dredger, dredge]
    de: [Bagger]
    es: [Excavadora, excavadoras, draga, dragas]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Eimerkettenantriebe, Bagger (Schaufelradantriebe), Löffelbagger], PEX: ["Bagger: Eimerkettenbagger", "Bagger: Schaufelräder", "Bagger: Schneidköpfe", "Bagger: Fahrwerk (Raupe)", "Bagger: Fahrwerk (Schiene)", "Bagger: Schwenkwerke", "Bagger: Manövrierwinden", "Bagger: Saugpumpen"]}
    note: "The kind is not stated, so it takes the highest class of: bucket chain excavator, bucket wheel excavator, shovel excavator, cutter head, crawler travel gear, rail travel gear, excavator slewing gear, manoeuvring winch, dredge pump."
  bucket_chain_excavator:
    en: [Bucket chain excavator, bucket chain drive, bucket dredger]
    de: [Eimerkettenbagger, Eimerkettenantrieb, Eimerkettenantriebe]
    es: [Excavadora de cangilones, excavadoras de cangilones, draga de cangilones, dragas de cangilones]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Eimerkettenantriebe], PEX: ["Bagger: Eimerkettenbagger"]}
  bucket_wheel_excavator:
    en: [Bucket wheel excavator, bucket wheel]
    de: [Schaufelradbagger, Schaufelradantrieb, Schaufelradantriebe, Schaufelrad, Schaufelräder]
    es: [Excavadora de rueda de cangilones, excavadoras de rueda de cangilones, rotopala, rotopalas, rueda de cangilones, ruedas de cangilones]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Bagger (Schaufelradantriebe)], PEX: ["Bagger: Schaufelräder"]}
  shovel_excavator:
    en: [Shovel excavator, power shovel, backhoe]
    de: [Löffelbagger]
    es: [Excavadora de cuchara, excavadoras de cuchara, retroexcavadora, retroexcavadoras]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks}
    listed_as: {ZAKU-N: [Löffelbagger]}
  cutter_head:
    en: [Dredger cutter head, cutterhead]
    de: [Schneidkopf (Bagger), Schneidköpfe (Bagger), Schneidkopf, Schneidköpfe]
    es: [Cabezal cortador de draga, cabezales cortadores de draga, cabezal cortador, cabezales cortadores]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Bagger: Schneidköpfe"]}
  crawler_travel_gear:
    en: [Excavator travel gear (crawler), crawler drive, caterpillar travel gear]
    de: [Fahrwerk (Raupe), Fahrwerke (Raupe), Raupenfahrwerk, Raupenfahrwerke]
    es: [Mecanismo de traslación sobre orugas, mecanismos de traslación sobre orugas, tren de orugas, trenes de orugas]
    load_class: heavy
    classes: {PEX: M}
    listed_as: {PEX: ["Bagger: Fahrwerk (Raupe)"]}
    note: PEX's M is kept as printed, but it may be a misprint for S, which similar tables give.
  rail_travel_gear:
    en: [Excavator travel gear (rail)]
    de: [Fahrwerk (Schiene), Fahrwerke (Schiene), Baggerschienenfahrwerk, Baggerschienenfahrwerke]
    es: [Mecanismo de traslación de excavadora sobre raíles, mecanismos de traslación de excavadora sobre raíles]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Bagger: Fahrwerk (Schiene)"]}
  manoeuvring_winch:
    en: [Manoeuvring winch, maneuvering winch]
    de: [Manövrierwinde, Manövrierwinden]
    es: [Cabrestante de maniobra, cabrestantes de maniobra]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Bagger: Manövrierwinden"]}
  excavator_slewing_gear:
    en: [Excavator slewing gear]
    de: [Baggerschwenkwerk, Baggerschwenkwerke]
    es: [Mecanismo de giro de excavadora, mecanismos de giro de excavadora]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Bagger: Schwenkwerke"]}
  concrete_mixer:
    en: [Concrete mixer, cement mixer]
    de: [Betonmischmaschine, Betonmischmaschinen, Betonmischer]
    es: [Hormigonera, hormigoneras, mezcladora de hormigón, mezcladoras de hormigón]
    load_class: medium
    classes: {ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {ZAKU-N: [Rührer und Mischer für zähe Flüssigkeiten oder Stoffe mit unregelmäßiger Dichte], PEX: ["Baumaschinen: Betonmischmaschinen"]}
  road_construction_machine:
    en: [Road construction machine, road building machine]
    de: [Straßenbaumaschine, Straßenbaumaschinen]
    es: [Máquina de construcción de carreteras, máquinas de construcción de carreteras]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Baumaschinen: Straßenbaumaschinen"]}
  rotary_drilling_rig:
    en: [Rotary drilling rig, drilling rig]
    de: [Rotary-Bohranlage, Rotary-Bohranlagen, Bohranlage, Bohranlagen]
    es: [Equipo de perforación rotativa, equipos de perforación rotativa, equipo de perforación, equipos de perforación]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Rotary-Bohranlagen], PEX: ["Erdölgewinnung: Rotary-Bohranlagen"]}
  marine_drive:
    en: [Marine drive, ship propulsion, marine propulsion, ship propeller]
    de: [Schiffsantrieb, Schiffsantriebe, Schiffspropeller]
    es: [Transmisión marina, transmisiones marinas, propulsión naval, propulsiones navales]
    load_class: heavy
    classes: {GEAREX: heavy}
    listed_as: {GEAREX: [Schiffsantriebe]}

  # Agitators, mixers, centrifuges and drums
  agitator:
    en: [Agitator, stirrer]
    de: [Rührwerk, Rührwerke, Rührer]
    es: [Agitador, agitadores]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {GEAREX: [Rührwerke für Flüssigkeiten, Rührwerke für Feststoffe], ZAKU-N: [Rührer und Mischer für leichte Flüssigkeiten oder Stoffe mit gleichmäßiger Dichte, Rührer und Mischer für zähe Flüssigkeiten oder Stoffe mit unregelmäßiger Dichte], PEX: ["Chemische Industrie: Rührwerke (leichte Flüssigkeit)", "Chemische Industrie: Rührwerke (zähe Flüssigkeit)"]}
    note: "The kind is not stated, so it takes the highest class of: thin liquid agitator, viscous liquid agitator, solids agitator."
  liquid_agitator:
    en: [Agitator for liquids, liquid mixer]
    de: [Rührwerk für Flüssigkeiten, Rührwerke für Flüssigkeiten]
    es: [Agitador de líquidos, agitadores de líquidos, mezclador de líquidos, mezcladores de líquidos]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {GEAREX: [Rührwerke für Flüssigkeiten], ZAKU-N: [Rührer und Mischer für leichte Flüssigkeiten oder Stoffe mit gleichmäßiger Dichte, Rührer und Mischer für zähe Flüssigkeiten oder Stoffe mit unregelmäßiger Dichte], PEX: ["Chemische Industrie: Rührwerke (leichte Flüssigkeit)", "Chemische Industrie: Rührwerke (zähe Flüssigkeit)"]}
    note: "The kind is not stated, so it takes the highest class of: thin liquid agitator, viscous liquid agitator."
  thin_liquid_agitator:
    en: [Agitator (thin liquid), agitator for thin liquids, mixer for thin liquids]
    de: [Rührwerk (leichte Flüssigkeit), Rührwerke (leichte Flüssigkeit), Rührwerk für leichte Flüssigkeiten, Rührer für leichte Flüssigkeiten, Mischer für leichte Flüssigkeiten]
    es: [Agitador (líquido ligero), agitador para líquidos ligeros, agitadores para líquidos ligeros]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: uniform, PEX: G}
    listed_as: {GEAREX: [Rührwerke für Flüssigkeiten], ZAKU-N: [Rührer und Mischer für leichte Flüssigkeiten oder Stoffe mit gleichmäßiger Dichte], PEX: ["Chemische Industrie: Rührwerke (leichte Flüssigkeit)"]}
  viscous_liquid_agitator:
    en: [Agitator (viscous liquid), agitator for viscous liquids, mixer for viscous liquids]
    de: [Rührwerk (zähe Flüssigkeit), Rührwerke (zähe Flüssigkeit), Rührwerk für zähe Flüssigkeiten, Rührer für zähe Flüssigkeiten, Mischer für zähe Flüssigkeiten]
    es: [Agitador (líquido viscoso), agitador para líquidos viscosos, agitadores para líquidos viscosos]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {GEAREX: [Rührwerke für Flüssigkeiten], ZAKU-N: [Rührer und Mischer für zähe Flüssigkeiten oder Stoffe mit unregelmäßiger Dichte], PEX: ["Chemische Industrie: Rührwerke (zähe Flüssigkeit)"]}
  solids_agitator:
    en: [Agitator for solids, solids mixer]
    de: [Rührwerk für Feststoffe, Rührwerke für Feststoffe, Feststoffmischer]
    es: [Agitador de sólidos, agitadores de sólidos, mezclador de sólidos, mezcladores de sólidos]
    load_class: light
    classes: {GEAREX: light, ZAKU-N: moderate_shocks}
    listed_as: {GEAREX: [Rührwerke für Feststoffe], ZAKU-N: [Rührer und Mischer für zähe Flüssigkeiten oder Stoffe mit unregelmäßiger Dichte]}
    note: Counts as material of uneven density for ZAKU-N.
  mixer:
    en: [Mixer, mixing machine]
    de: [Mischer, Mischmaschine, Mischmaschinen]
    es: [Mezclador, mezcladores, mezcladora, mezcladoras]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: medium_shocks, PEX: M}
    listed_as: {GEAREX: [Mischer für Gummi und Kunststoff, Rührwerke für Flüssigkeiten, Rührwerke für Feststoffe], ZAKU-N: [Rührer und Mischer für zähe Flüssigkeiten oder Stoffe mit unregelmäßiger Dichte, Mischer mit unterbrochenem Betrieb für Gummi und Kunststoffe, Rührer und Mischer für leichte Flüssigkeiten oder Stoffe mit gleichmäßiger Dichte], PEX: ["Chemische Industrie: Mischer", "Baumaschinen: Betonmischmaschinen", "Gummimaschinen: Mischer", "Kunststoffmaschinen: Mischer", "Chemische Industrie: Rührwerke (leichte Flüssigkeit)", "Chemische Industrie: Rührwerke (zähe Flüssigkeit)"]}
    note: "The kind is not stated, so it takes the highest class of: chemical mixer, concrete mixer, rubber mixer, plastics mixer, agitator."
  chemical_mixer:
    en: [Mixer (chemical industry), chemical mixer]
    de: [Mischer (chemische Industrie), Chemiemischer]
    es: [Mezclador (industria química), mezclador químico, mezcladores químicos]
    load_class: light
    classes: {ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {ZAKU-N: [Rührer und Mischer für zähe Flüssigkeiten oder Stoffe mit unregelmäßiger Dichte], PEX: ["Chemische Industrie: Mischer"]}
    note: ZAKU-N divides mixers by their material, so its higher class counts.
  centrifuge:
    en: [Centrifuge]
    de: [Zentrifuge, Zentrifugen]
    es: [Centrifugadora, centrifugadoras, centrífuga, centrífugas]
    load_class: light
    classes: {ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {ZAKU-N: [leichte Zentrifugen, schwere Zentrifugen], PEX: ["Chemische Industrie: Zentrifugen (leicht)", "Chemische Industrie: Zentrifugen (schwer)"]}
    note: "The kind is not stated, so it takes the highest class of: light centrifuge, heavy centrifuge."
  light_centrifuge:
    en: [Light centrifuge, centrifuge (light)]
    de: [Zentrifuge (leicht), Zentrifugen (leicht), leichte Zentrifuge, leichte Zentrifugen]
    es: [Centrifugadora ligera, centrifugadoras ligeras, centrífuga ligera, centrífugas ligeras]
    load_class: uniform
    classes: {ZAKU-N: uniform, PEX: G}
    listed_as: {ZAKU-N: [leichte Zentrifugen], PEX: ["Chemische Industrie: Zentrifugen (leicht)"]}
  heavy_centrifuge:
    en: [Heavy centrifuge, centrifuge (heavy)]
    de: [Zentrifuge (schwer), Zentrifugen (schwer), schwere Zentrifuge, schwere Zentrifugen]
    es: [Centrifugadora pesada, centrifugadoras pesadas, centrífuga pesada, centrífugas pesadas]
    load_class: light
    classes: {ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {ZAKU-N: [schwere Zentrifugen], PEX: ["Chemische Industrie: Zentrifugen (schwer)"]}
  cooling_drum:
    en: [Cooling drum]
    de: [Kühltrommel, Kühltrommeln]
    es: [Tambor de enfriamiento, tambores de enfriamiento]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Chemische Industrie: Kühltrommeln"]}
  drying_drum:
    en: [Drying drum, rotary dryer]
    de: [Trockentrommel, Trockentrommeln]
    es: [Tambor de secado, tambores de secado, secador rotativo, secadores rotativos]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Chemische Industrie: Trockentrommeln"]}

  # Rubber and plastics
  extruder:
    en: [Extruder]
    de: [Extruder]
    es: [Extrusora, extrusoras, extrusor, extrusores]
    load_class: heavy
    classes: {ZAKU-N: medium_shocks, PEX: S}
    listed_as: {ZAKU-N: [Extruder für Gummi, Extruder (allgemein)], PEX: ["Gummimaschinen: Extruder", "Kunststoffmaschinen: Extruder"]}
    note: "The kind is not stated, so it takes the highest class of: rubber extruder, plastics extruder."
  rubber_extruder:
    en: [Rubber extruder, extruder for rubber]
    de: [Gummiextruder, Gummi-Extruder, Extruder für Gummi, Kautschukextruder]
    es: [Extrusora de caucho, extrusoras de caucho, extrusora de goma, extrusoras de goma]
    load_class: heavy
    classes: {ZAKU-N: medium_shocks, PEX: S}
    listed_as: {ZAKU-N: [Extruder für Gummi], PEX: ["Gummimaschinen: Extruder"]}
  plastics_extruder:
    en: [Plastics extruder, plastic extruder, extruder for plastics]
    de: [Kunststoffextruder, Kunststoff-Extruder, Extruder für Kunststoff]
    es: [Extrusora de plástico, extrusoras de plástico, extrusora de plásticos, extrusoras de plásticos]
    load_class: light
    classes: {ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {ZAKU-N: [Extruder (allgemein)], PEX: ["Kunststoffmaschinen: Extruder"]}
  calender:
    en: [Calender]
    de: [Kalander]
    es: [Calandra, calandras, calandria, calandrias]
    load_class: medium
    classes: {GEAREX: medium, ZAKU-N: moderate_shocks, PEX: S}
    listed_as: {GEAREX: [Kalandrier für Gummi und Kunststoff, Glättmaschinen], ZAKU-N: [Kalander], PEX: ["Gummimaschinen: Kalender", "Kunststoffmaschinen: Kalender", "Papiermaschinen: Kalender"]}
    note: "The kind is not stated, so it takes the highest class of: rubber calender, plastics calender, paper calender."
  rubber_calender:
    en: [Rubber calender]
    de: [Gummikalander, Kalander für Gummi]
    es: [Calandra de caucho, calandras de caucho]
    load_class: medium
    classes: {GEAREX: medium, ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {GEAREX: [Kalandrier für Gummi und Kunststoff], ZAKU-N: [Kalander], PEX: ["Gummimaschinen: Kalender"]}
  plastics_calender:
    en: [Plastics calender, plastic calender]
    de: [Kunststoffkalander, Kalander für Kunststoff]
    es: [Calandra de plástico, calandras de plástico, calandra de nylon, calandras de nylon]
    load_class: medium
    classes: {GEAREX: medium, ZAKU-N: moderate_shocks, PEX: M}
    listed_as: {GEAREX: [Kalandrier für Gummi und Kunststoff], ZAKU-N: [Kalander], PEX: ["Kunststoffmaschinen: Kalender"]}
  rubber_mixer:
    en: [Rubber mixer]
    de: [Gummimischer, Mischer für Gummi]
    es: [Mezclador de caucho, mezcladores de caucho, mezcladora de caucho, mezcladoras de caucho]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: medium_shocks, PEX: M}
    listed_as: {GEAREX: [Mischer für Gummi und Kunststoff], ZAKU-N: [Mischer mit unterbrochenem Betrieb für Gummi und Kunststoffe], PEX: ["Gummimaschinen: Mischer"]}
  plastics_mixer:
    en: [Plastics mixer, plastic mixer]
    de: [Kunststoffmischer, Mischer für Kunststoff]
    es: [Mezclador de plástico, mezcladores de plástico, mezclador de nylon, mezcladores de nylon]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: medium_shocks, PEX: M}
    listed_as: {GEAREX: [Mischer für Gummi und Kunststoff], ZAKU-N: [Mischer mit unterbrochenem Betrieb für Gummi und Kunststoffe], PEX: ["Kunststoffmaschinen: Mischer"]}
  kneader:
    en: [Kneader, kneading machine]
    de: [Kneter, Knetwerk, Knetwerke, Knetmaschine, Knetmaschinen]
    es: [Amasadora, amasadoras]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Mischer für Gummi und Kunststoff], ZAKU-N: [Gummikneiter], PEX: ["Gummimaschinen: Knetwerke", "Nahrungsmittelmaschinen: Knetmaschine"]}
    note: "The kind is not stated, so it takes the highest class of: rubber kneader, dough kneader."
  rubber_kneader:
    en: [Rubber kneader]
    de: [Gummikneter, Gummiknetwerk, Gummiknetwerke]
    es: [Amasadora de caucho, amasadoras de caucho]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Mischer für Gummi und Kunststoff], ZAKU-N: [Gummikneiter], PEX: ["Gummimaschinen: Knetwerke"]}
    note: Counts as a rubber mixer for GEAREX.
  rubber_mill:
    en: [Rubber mill, rubber rolling mill]
    de: [Gummiwalzwerk, Gummiwalzwerke]
    es: [Laminador de caucho, laminadores de caucho, molino de caucho, molinos de caucho]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Gummimaschinen: Walzwerke"]}
  shredder:
    en: [Shredder]
    de: [Reißwolf, Reißwölfe, Schredder]
    es: [Desfibradora, desfibradoras, desgarradora, desgarradoras]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Kunststoffmaschinen: Zerkleinerungsmaschinen", "Papiermaschinen: Reißwölfe", "Textilmaschinen: Reißwölfe"]}
    note: "The kind is not stated, so it takes the highest class of: plastics shredder, paper shredder, textile shredder."
  plastics_shredder:
    en: [Plastics shredder, plastic shredder, plastics granulator, plastics crusher]
    de: [Zerkleinerungsmaschine (Kunststoff), Zerkleinerungsmaschinen (Kunststoff), Kunststoffzerkleinerer, Kunststoffschredder]
    es: [Trituradora de plástico, trituradoras de plástico]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Kunststoffmaschinen: Zerkleinerungsmaschinen"]}

  # Stone, ore and earths
  stone_crusher:
    en: [Stone crusher, crusher, rock crusher, ore crusher, jaw crusher, cone crusher]
    de: [Gesteinsbrecher, Brecher, Steinbrecher, Erzbrecher, Backenbrecher, Kegelbrecher, Zerkleinerungsmaschine, Zerkleinerungsmaschinen]
    es: [Machacadora, machacadoras, trituradora, trituradoras, trituradora de piedra, trituradoras de piedra, machacadora de piedra, machacadoras de piedra, chancadora, chancadoras]
    load_class: very_heavy
    classes: {GEAREX: very_heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Gesteinsbrecher], ZAKU-N: ["Brecher (Stein, Erz)"], PEX: ["Steine, Erden: Brecher"]}
    note: A crusher with no material named is taken to be this one, which has the highest class.
  ball_mill:
    en: [Ball mill]
    de: [Kugelmühle, Kugelmühlen]
    es: [Molino de bolas, molinos de bolas]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Kugelmühlen (leicht), Kugelmühlen (schwer)], PEX: ["Steine, Erden: Kugelmühlen"]}
    note: "The kind is not stated, so it takes the highest class of: light ball mill, heavy ball mill."
  light_ball_mill:
    en: [Light ball mill, ball mill (light)]
    de: [Kugelmühle (leicht), Kugelmühlen (leicht), leichte Kugelmühle, leichte Kugelmühlen]
    es: [Molino de bolas (ligero), molinos de bolas ligeros]
    load_class: medium
    classes: {ZAKU-N: medium_shocks, PEX: S}
    listed_as: {ZAKU-N: [Kugelmühlen (leicht)], PEX: ["Steine, Erden: Kugelmühlen"]}
  heavy_ball_mill:
    en: [Heavy ball mill, ball mill (heavy)]
    de: [Kugelmühle (schwer), Kugelmühlen (schwer), schwere Kugelmühle, schwere Kugelmühlen]
    es: [Molino de bolas (pesado), molinos de bolas pesados]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Kugelmühlen (schwer)], PEX: ["Steine, Erden: Kugelmühlen"]}
  hammer_mill:
    en: [Hammer mill, hammermill]
    de: [Hammermühle, Hammermühlen]
    es: [Molino de martillos, molinos de martillos]
    load_class: very_heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Steine, Erden: Hammermühlen"]}
  impact_mill:
    en: [Impact mill, beater mill]
    de: [Schlagmühle, Schlagmühlen, Prallmühle, Prallmühlen]
    es: [Molino de impacto, molinos de impacto]
    load_class: very_heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Steine, Erden: Schlagmühlen"]}
  tube_mill:
    en: [Tube mill (grinding)]
    de: [Rohrmühle, Rohrmühlen]
    es: [Molino tubular, molinos tubulares]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Steine, Erden: Rohrmühlen"]}
  edge_mill:
    en: [Edge mill, edge runner mill, pan mill]
    de: [Kollergang, Kollergänge]
    es: [Molino de muelas, molinos de muelas, molino de rulos, molinos de rulos]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks}
    listed_as: {ZAKU-N: [Kollergänge]}
  rotary_kiln:
    en: [Rotary kiln, rotary furnace, kiln]
    de: [Drehofen, Drehöfen, Drehrohrofen, Drehrohröfen]
    es: [Horno rotativo, hornos rotativos, horno rotatorio, hornos rotatorios]
    load_class: medium
    classes: {ZAKU-N: moderate_shocks, PEX: S}
    listed_as: {ZAKU-N: [Drehöfen], PEX: ["Steine, Erden: Drehöfen"]}
  brick_press:
    en: [Brick press]
    de: [Ziegelpresse, Ziegelpressen]
    es: [Prensa de ladrillos, prensas de ladrillos]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Ziegelpressen], PEX: ["Steine, Erden: Ziegelpressen"]}
  briquette_press:
    en: [Briquette press, briquetting press]
    de: [Brikettpresse, Brikettpressen, Brikettierpresse, Brikettierpressen]
    es: [Prensa de briquetas, prensas de briquetas, briquetadora, briquetadoras]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks}
    listed_as: {ZAKU-N: [Brikettpressen]}
  screen_drive:
    en: [Screen drive, vibrating screen, screening machine]
    de: [Siebantrieb, Siebantriebe, Siebmaschine, Siebmaschinen, Schwingsieb, Schwingsiebe]
    es: [Accionamiento de criba, accionamientos de criba, criba, cribas, criba vibratoria, cribas vibratorias]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks}
    listed_as: {ZAKU-N: [Siebantriebe]}

  # Wood and paper
  woodworking_machine:
    en: [Woodworking machine]
    de: [Holzbearbeitungsmaschine, Holzbearbeitungsmaschinen, Holzbearbeitung]
    es: [Máquina para trabajar madera, máquinas para trabajar madera, máquina de carpintería, máquinas de carpintería]
    load_class: medium
    classes: {ZAKU-N: medium_shocks, PEX: G}
    listed_as: {ZAKU-N: ["Holzbearbeitung (Sägegatter, Drehmaschinen)"], PEX: ["Holzbearbeitungsmaschinen: Holzbearbeitungsmaschinen"]}
    note: PEX's G is its own entry for this term; it rates saws, planers and debarking drums higher.
  frame_saw:
    en: [Frame saw, gang saw, saw frame]
    de: [Sägegatter, Gattersäge, Gattersägen]
    es: [Sierra de bastidor, sierras de bastidor, sierra alternativa, sierras alternativas]
    load_class: heavy
    classes: {ZAKU-N: medium_shocks, PEX: S}
    listed_as: {ZAKU-N: ["Holzbearbeitung (Sägegatter, Drehmaschinen)"], PEX: ["Holzbearbeitungsmaschinen: Sägegatter"]}
  wood_lathe:
    en: [Wood lathe]
    de: [Holzdrehmaschine, Holzdrehmaschinen, Drechselmaschine, Drechselmaschinen]
    es: [Torno para madera, tornos para madera]
    load_class: medium
    classes: {ZAKU-N: medium_shocks, PEX: G}
    listed_as: {ZAKU-N: ["Holzbearbeitung (Sägegatter, Drehmaschinen)"], PEX: ["Holzbearbeitungsmaschinen: Holzbearbeitungsmaschinen"]}
  planer:
    en: [Planer, planing machine]
    de: [Hobelmaschine, Hobelmaschinen]
    es: [Cepilladora, cepilladoras]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Holzbearbeitungsmaschinen: Hobelmaschinen", "Metallbearbeitungsmaschinen: Hobelmaschinen"]}
    note: "The kind is not stated, so it takes the highest class of: wood planer, metal planer."
  wood_planer:
    en: [Wood planer, wood planing machine]
    de: [Holzhobelmaschine, Holzhobelmaschinen]
    es: [Cepilladora de madera, cepilladoras de madera]
    load_class: medium
    classes: {ZAKU-N: medium_shocks, PEX: M}
    listed_as: {ZAKU-N: ["Holzbearbeitung (Sägegatter, Drehmaschinen)"], PEX: ["Holzbearbeitungsmaschinen: Hobelmaschinen"]}
  debarking_drum:
    en: [Debarking drum, barking drum, debarker]
    de: [Entrindungstrommel, Entrindungstrommeln]
    es: [Tambor descortezador, tambores descortezadores, descortezadora, descortezadoras]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Entrindungstrommeln], PEX: ["Holzbearbeitungsmaschinen: Entrindungstrommeln"]}
  peeling_machine:
    en: [Peeling machine]
    de: [Schälmaschine, Schälmaschinen]
    es: [Peladora, peladoras, máquina peladora, máquinas peladoras]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks}
    listed_as: {ZAKU-N: [Schälmaschinen]}
  wood_grinder:
    en: [Wood grinder, pulp grinder]
    de: [Holzschleifer]
    es: [Desfibrador de madera, desfibradores de madera, rectificadora de madera, rectificadoras de madera]
    load_class: heavy
    classes: {GEAREX: heavy, PEX: M}
    listed_as: {GEAREX: [Holzschleifer], PEX: ["Papiermaschinen: Holzschleifer"]}
  paper_machine:
    en: [Paper machine]
    de: [Papiermaschine, Papiermaschinen]
    es: [Máquina de papel, máquinas de papel, máquina papelera, máquinas papeleras]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Papiermaschinen: Gautschen", "Papiermaschinen: Glätzzylinder", "Papiermaschinen: Holländer", "Papiermaschinen: Kalender", "Papiermaschinen: Nasspressen", "Papiermaschinen: Saugpressen", "Papiermaschinen: Saugwalzen", "Papiermaschinen: Trockenzylinder"]}
    note: "The kind is not stated, so it takes the highest class of: couch roll, glazing cylinder, pulp beater, paper calender, wet press, suction press, suction roll, drying cylinder."
  couch_roll:
    en: [Couch roll, couch press]
    de: [Gautsche, Gautschen, Gautschwalze, Gautschwalzen]
    es: [Rodillo manchón, rodillos manchón]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Papiermaschinen: Gautschen"]}
  smoothing_machine:
    en: [Smoothing machine, glazing machine]
    de: [Glättmaschine, Glättmaschinen]
    es: [Alisadora, alisadoras, satinadora, satinadoras]
    load_class: medium
    classes: {GEAREX: medium}
    listed_as: {GEAREX: [Glättmaschinen]}
  glazing_cylinder:
    en: [Glazing cylinder, Yankee cylinder]
    de: [Glättzylinder]
    es: [Cilindro satinador, cilindros satinadores]
    load_class: medium
    classes: {GEAREX: medium, PEX: M}
    listed_as: {GEAREX: [Glättmaschinen], PEX: ["Papiermaschinen: Glätzzylinder"]}
  pulp_beater:
    en: [Pulp beater, Hollander beater]
    de: [Holländer (Papier), Holländer, Papierholländer]
    es: [Pila holandesa, pilas holandesas]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Papiermaschinen: Holländer"]}
  paper_calender:
    en: [Paper calender]
    de: [Papierkalander]
    es: [Calandra de papel, calandras de papel]
    load_class: medium
    classes: {GEAREX: medium, ZAKU-N: moderate_shocks, PEX: S}
    listed_as: {GEAREX: [Glättmaschinen], ZAKU-N: [Kalander], PEX: ["Papiermaschinen: Kalender"]}
    note: Counts as a smoothing machine for GEAREX, whose Spanish catalogue calls these "Calandras".
  wet_press:
    en: [Wet press]
    de: [Nasspresse, Nasspressen]
    es: [Prensa húmeda, prensas húmedas]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Papiermaschinen: Nasspressen"]}
  paper_shredder:
    en: [Paper shredder]
    de: [Papierreißwolf, Papierreißwölfe, Reißwolf (Papier), Reißwölfe (Papier)]
    es: [Desfibradora de papel, desfibradoras de papel, trituradora de papel, trituradoras de papel]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Papiermaschinen: Reißwölfe"]}
  suction_press:
    en: [Suction press]
    de: [Saugpresse, Saugpressen]
    es: [Prensa aspirante, prensas aspirantes]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Papiermaschinen: Saugpressen"]}
  suction_roll:
    en: [Suction roll]
    de: [Saugwalze, Saugwalzen]
    es: [Rodillo aspirante, rodillos aspirantes]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Papiermaschinen: Saugwalzen"]}
  drying_cylinder:
    en: [Drying cylinder, dryer cylinder]
    de: [Trockenzylinder]
    es: [Cilindro secador, cilindros secadores]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Papiermaschinen: Trockenzylinder"]}

  # Metalworking
  machine_tool:
    en: [Machine tool, machining centre, machining center]
    de: [Werkzeugmaschine, Werkzeugmaschinen, Bearbeitungszentrum, Bearbeitungszentren]
    es: [Máquina herramienta, máquinas herramienta, máquinas herramientas, centro de mecanizado, centros de mecanizado]
    load_class: light
    classes: {GEAREX: light, PEX: M}
    listed_as: {GEAREX: [Werkzeugmaschinen], PEX: ["Metallbearbeitungsmaschinen: Werkzeugmaschinen-Hauptantriebe", "Metallbearbeitungsmaschinen: Werkzeugmaschinen-Hilfsantriebe"]}
    note: "The kind is not stated, so it takes the highest class of: machine tool main drive, machine tool auxiliary drive."
  machine_tool_main_drive:
    en: [Machine tool main drive, metal lathe]
    de: [Werkzeugmaschinen-Hauptantrieb, Werkzeugmaschinen-Hauptantriebe, Metalldrehmaschine, Metalldrehmaschinen]
    es: [Accionamiento principal de máquina herramienta, accionamientos principales de máquina herramienta, torno para metal, tornos para metal]
    load_class: light
    classes: {GEAREX: light, PEX: M}
    listed_as: {GEAREX: [Werkzeugmaschinen], PEX: ["Metallbearbeitungsmaschinen: Werkzeugmaschinen-Hauptantriebe"]}
  machine_tool_auxiliary_drive:
    en: [Machine tool auxiliary drive, machine tool feed drive]
    de: [Werkzeugmaschinen-Hilfsantrieb, Werkzeugmaschinen-Hilfsantriebe]
    es: [Accionamiento auxiliar de máquina herramienta, accionamientos auxiliares de máquina herramienta]
    load_class: light
    classes: {GEAREX: light, PEX: G}
    listed_as: {GEAREX: [Werkzeugmaschinen], PEX: ["Metallbearbeitungsmaschinen: Werkzeugmaschinen-Hilfsantriebe"]}
  lathe:
    en: [Lathe]
    de: [Drehmaschine, Drehmaschinen, Drehbank, Drehbänke]
    es: [Torno (máquina), torno paralelo, tornos paralelos]
    load_class: medium
    classes: {ZAKU-N: medium_shocks, PEX: M}
    listed_as: {ZAKU-N: ["Holzbearbeitung (Sägegatter, Drehmaschinen)"], PEX: ["Holzbearbeitungsmaschinen: Holzbearbeitungsmaschinen", "Metallbearbeitungsmaschinen: Werkzeugmaschinen-Hauptantriebe"]}
    note: "The kind is not stated, so it takes the highest class of: wood lathe, machine tool main drive."
  grinding_machine:
    en: [Grinding machine, grinder]
    de: [Schleifmaschine, Schleifmaschinen]
    es: [Rectificadora, rectificadoras]
    load_class: very_heavy
    classes: {GEAREX: very_heavy}
    listed_as: {GEAREX: [Schleifmaschinen]}
  slitting_machine:
    en: [Slitting machine, slitter]
    de: [Schlitzmaschine, Schlitzmaschinen, Längsteilanlage, Längsteilanlagen]
    es: [Máquina de corte, máquinas de corte, cortadora longitudinal, cortadoras longitudinales]
    load_class: very_heavy
    classes: {GEAREX: very_heavy}
    listed_as: {GEAREX: [Schlitzzmaschinen]}
  metal_planer:
    en: [Metal planer, metal planing machine]
    de: [Metallhobelmaschine, Metallhobelmaschinen]
    es: [Cepilladora de metal, cepilladoras de metal]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Metallbearbeitungsmaschinen: Hobelmaschinen"]}
  plate_bending_machine:
    en: [Plate bending machine, sheet metal bending machine, bending machine]
    de: [Blechbiegemaschine, Blechbiegemaschinen, Biegemaschine, Biegemaschinen]
    es: [Curvadora de chapa, curvadoras de chapa, dobladora de chapa, dobladoras de chapa]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Metallbearbeitungsmaschinen: Blechbiegemaschinen"]}
  straightening_machine:
    en: [Straightening machine, straightener]
    de: [Richtmaschine, Richtmaschinen]
    es: [Enderezadora, enderezadoras]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Metallbearbeitungsmaschinen: Blechrichtmaschinen", "Walzwerke: Rollenrichtmaschinen"]}
    note: "The kind is not stated, so it takes the highest class of: plate straightening machine, roller straightener."
  plate_straightening_machine:
    en: [Plate straightening machine, plate leveller, plate leveler]
    de: [Blechrichtmaschine, Blechrichtmaschinen]
    es: [Enderezadora de chapa, enderezadoras de chapa]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Metallbearbeitungsmaschinen: Blechrichtmaschinen"]}
  forging_hammer:
    en: [Forging hammer, power hammer, drop hammer]
    de: [Schmiedehammer, Schmiedehämmer, Maschinenhammer, Maschinenhämmer]
    es: [Martillo de forja, martillos de forja, martinete, martinetes]
    load_class: very_heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Metallbearbeitungsmaschinen: Hämmer"]}
  press_machine:
    en: [Press (kind not stated), hydraulic press, mechanical press]
    de: [Presse, Pressen]
    es: [Prensa, prensas]
    load_class: very_heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Pressen, Ziegelpressen, Brikettpressen], PEX: ["Metallbearbeitungsmaschinen: Pressen", "Metallbearbeitungsmaschinen: Schmiedepressen", "Metallbearbeitungsmaschinen: Stanzen", "Steine, Erden: Ziegelpressen", "Papiermaschinen: Nasspressen", "Papiermaschinen: Saugpressen"]}
    note: "The kind is not stated, so it takes the highest class of: metal press, forging press, punch press, brick press, briquette press, wet press, suction press."
  metal_press:
    en: [Metalworking press]
    de: [Metallpresse, Metallpressen, Presse (Metallbearbeitung), Pressen (Metallbearbeitung)]
    es: [Prensa para metal, prensas para metal]
    load_class: heavy
    classes: {ZAKU-N: uniform, PEX: S}
    listed_as: {ZAKU-N: [Pressen], PEX: ["Metallbearbeitungsmaschinen: Pressen"]}
    note: "The makers disagree widely: ZAKU-N prints presses in its lowest class, PEX in its highest."
  forging_press:
    en: [Forging press]
    de: [Schmiedepresse, Schmiedepressen]
    es: [Prensa de forja, prensas de forja]
    load_class: very_heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Metallbearbeitungsmaschinen: Schmiedepressen"]}
    note: ZAKU-N's lowest class for presses in general is not applied to a machine with such shocks.
  punch_press:
    en: [Punch press, punching machine, stamping press]
    de: [Stanze, Stanzen, Stanzmaschine, Stanzmaschinen, Stanzpresse, Stanzpressen]
    es: [Punzonadora, punzonadoras, troqueladora, troqueladoras]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Metallbearbeitungsmaschinen: Stanzen"]}
    note: ZAKU-N's lowest class for presses in general is not applied to a machine with such shocks.
  shears:
    en: [Shears, shearing machine, cutting machine]
    de: [Schere, Scheren, Schneideeinrichtung, Schneideeinrichtungen, Schneidemaschine, Schneidemaschinen]
    es: [Cizalla, cizallas, cortadora, cortadoras, sierras y cortadores]
    load_class: very_heavy
    classes: {GEAREX: very_heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Scheren und Schneideeinrichtungen], ZAKU-N: [Scheren, Hüttenmaschinen], PEX: ["Metallbearbeitungsmaschinen: Scheren", "Walzwerke: Blechscheren", "Walzwerke: Knüppelscheren", "Walzwerke: Schopfscheren", "Walzwerke: Saumscheren"]}
    note: "The kind is not stated, so it takes the highest class of: metal shears, plate shears, billet shears, cropping shears, trimming shears."
  metal_shears:
    en: [Metalworking shears]
    de: [Metallschere, Metallscheren, Schere (Metallbearbeitung), Scheren (Metallbearbeitung)]
    es: [Cizalla para metal, cizallas para metal]
    load_class: very_heavy
    classes: {GEAREX: very_heavy, ZAKU-N: uniform, PEX: M}
    listed_as: {GEAREX: [Scheren und Schneideeinrichtungen], ZAKU-N: [Scheren], PEX: ["Metallbearbeitungsmaschinen: Scheren"]}
    note: "The makers disagree widely: ZAKU-N prints shears in its lowest class, GEAREX in its highest."
  line_shaft:
    en: [Line shaft, line shafting]
    de: [Transmissionswelle, Transmissionswellen, Vorgelege und Wellenstränge]
    es: [Árbol de transmisión general, árboles de transmisión general]
    load_class: uniform
    classes: {PEX: G}
    listed_as: {PEX: ["Metallbearbeitungsmaschinen: Vorgelege, Wellenstränge"]}
    note: "\"Vorgelege\" and \"Wellenstrang\" alone are not names, because they may describe any drive train."

  # Steelworks and rolling mills, all of which count as "Hüttenmaschinen" for ZAKU-N
  steelworks_machine:
    en: [Steelworks machine (heavy duty), metallurgical machine, steel mill machine]
    de: [Hüttenmaschine, Hüttenmaschinen, Schwerlastbetrieb in der Stahlindustrie]
    es: [Máquina siderúrgica, máquinas siderúrgicas, funcionamiento con carga pesada en la industria del acero]
    load_class: very_heavy
    classes: {GEAREX: very_heavy, ZAKU-N: heavy_shocks}
    listed_as: {GEAREX: [Schwerlastbetrieb in der Stahlindustrie], ZAKU-N: [Hüttenmaschinen]}
  rolling_mill:
    en: [Rolling mill, rolling mill drive]
    de: [Walzwerk, Walzwerke, Walzwerkantrieb, Walzwerkantriebe, Walzwerksantrieb, Walzwerksantriebe, Walzstraße, Walzstraßen]
    es: [Laminador, laminadores, laminadora, laminadoras, tren de laminación, trenes de laminación, transmisión de laminadores, transmisiones de laminadores]
    load_class: very_heavy
    classes: {GEAREX: very_heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Walzwerkantriebe, Nicht-reversierende Kaltwalzwerke, Warmwalzwerke, Reversierende Walzwerkantriebe, Reversierende Kaltwalzwerke], ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Kaltwalzwerke", "Walzwerke: Block- und Brammerstraßen", "Walzwerke: Feinblechstraßen", "Walzwerke: Grobblechstraßen"]}
    note: "The kind is not stated, so it takes the highest class of: non reversing rolling mill, reversing rolling mill, cold rolling mill, hot rolling mill, blooming mill, sheet mill, heavy plate mill."
  non_reversing_rolling_mill:
    en: [Non-reversing rolling mill]
    de: [Nicht-reversierendes Walzwerk, nicht-reversierende Walzwerke, nicht reversierender Walzwerkantrieb]
    es: [Laminador no reversible, laminadores no reversibles]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: heavy_shocks}
    listed_as: {GEAREX: [Walzwerkantriebe, Nicht-reversierende Kaltwalzwerke, Warmwalzwerke], ZAKU-N: [Hüttenmaschinen]}
    note: GEAREX rates rolling mill drives 1.5 but both cold and hot mills 2.0, so the higher class counts.
  reversing_rolling_mill:
    en: [Reversing rolling mill, reversing rolling mill drive, reversing hot rolling mill]
    de: [Reversierender Walzwerkantrieb, reversierende Walzwerkantriebe, reversierendes Walzwerk, reversierendes Warmwalzwerk, Reversierwalzwerk, Reversierwalzwerke]
    es: [Laminador reversible, laminadores reversibles, transmisión de laminadores reversibles, transmisiones de laminadores reversibles]
    load_class: very_heavy
    classes: {GEAREX: very_heavy, ZAKU-N: heavy_shocks}
    listed_as: {GEAREX: [Reversierende Walzwerkantriebe], ZAKU-N: [Hüttenmaschinen]}
  cold_rolling_mill:
    en: [Cold rolling mill]
    de: [Kaltwalzwerk, Kaltwalzwerke]
    es: [Tren de laminación en frío, trenes de laminación en frío, laminador en frío, laminadores en frío]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Nicht-reversierende Kaltwalzwerke, Reversierende Kaltwalzwerke], ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Kaltwalzwerke"]}
    note: "The kind is not stated, so it takes the highest class of: non reversing cold rolling mill, reversing cold rolling mill."
  non_reversing_cold_rolling_mill:
    en: [Non-reversing cold rolling mill]
    de: [Nicht-reversierendes Kaltwalzwerk, nicht-reversierende Kaltwalzwerke]
    es: [Tren de laminación en frío no reversible, trenes de laminación en frío no reversibles]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Nicht-reversierende Kaltwalzwerke], ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Kaltwalzwerke"]}
    note: GEAREX lists it at both 1.5 and 2.0, so the higher class counts.
  reversing_cold_rolling_mill:
    en: [Reversing cold rolling mill]
    de: [Reversierendes Kaltwalzwerk, reversierende Kaltwalzwerke]
    es: [Tren de laminación en frío reversible, trenes de laminación en frío reversibles]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Reversierende Kaltwalzwerke], ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Kaltwalzwerke"]}
  hot_rolling_mill:
    en: [Hot rolling mill]
    de: [Warmwalzwerk, Warmwalzwerke]
    es: [Tren de laminación en caliente, trenes de laminación en caliente, laminador en caliente, laminadores en caliente]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: heavy_shocks}
    listed_as: {GEAREX: [Warmwalzwerke], ZAKU-N: [Hüttenmaschinen]}
  blooming_mill:
    en: [Blooming and slabbing mill, slabbing mill]
    de: [Block- und Brammenstraße, Block- und Brammenstraßen, Blockstraße, Blockstraßen, Brammenstraße, Brammenstraßen]
    es: [Tren desbastador, trenes desbastadores, tren de desbaste, trenes de desbaste]
    load_class: very_heavy
    classes: {GEAREX: very_heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Warmwalzwerke, Reversierende Walzwerkantriebe], ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Block- und Brammerstraßen"]}
    note: Such a mill usually reverses, so GEAREX's class for reversing drives counts.
  heavy_plate_mill:
    en: [Heavy plate mill, plate rolling mill]
    de: [Grobblechstraße, Grobblechstraßen, Grobblechwalzwerk, Grobblechwalzwerke]
    es: [Tren de chapa gruesa, trenes de chapa gruesa]
    load_class: very_heavy
    classes: {GEAREX: very_heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Warmwalzwerke, Reversierende Walzwerkantriebe], ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Grobblechstraßen"]}
    note: Such a mill usually reverses, so GEAREX's class for reversing drives counts.
  sheet_mill:
    en: [Sheet mill, thin sheet mill]
    de: [Feinblechstraße, Feinblechstraßen, Feinblechwalzwerk, Feinblechwalzwerke]
    es: [Tren de chapa fina, trenes de chapa fina]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Feinblechstraßen"]}
  roller_table:
    en: [Roller table]
    de: [Rollgang, Rollgänge]
    es: [Mesa de rodillos, mesas de rodillos, camino de rodillos, caminos de rodillos]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Rollgänge], ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Rollgänge (leicht)", "Walzwerke: Rollgänge (schwer)"]}
    note: "The kind is not stated, so it takes the highest class of: light roller table, heavy roller table."
  light_roller_table:
    en: [Light roller table, roller table (light)]
    de: [Rollgang (leicht), Rollgänge (leicht), leichter Rollgang, leichte Rollgänge]
    es: [Mesa de rodillos (ligera), mesas de rodillos ligeras]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: heavy_shocks, PEX: M}
    listed_as: {GEAREX: [Rollgänge], ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Rollgänge (leicht)"]}
  heavy_roller_table:
    en: [Heavy roller table, roller table (heavy)]
    de: [Rollgang (schwer), Rollgänge (schwer), schwerer Rollgang, schwere Rollgänge]
    es: [Mesa de rodillos (pesada), mesas de rodillos pesadas]
    load_class: heavy
    classes: {GEAREX: heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Rollgänge], ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Rollgänge (schwer)"]}
  plate_shears:
    en: [Plate shears, plate shear, sheet shears]
    de: [Blechschere, Blechscheren]
    es: [Cizalla de chapa, cizallas de chapa]
    load_class: very_heavy
    classes: {GEAREX: very_heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Scheren und Schneideeinrichtungen], ZAKU-N: [Scheren, Hüttenmaschinen], PEX: ["Walzwerke: Blechscheren"]}
  billet_shears:
    en: [Billet shears, billet shear]
    de: [Knüppelschere, Knüppelscheren]
    es: [Cizalla de palanquilla, cizallas de palanquilla]
    load_class: very_heavy
    classes: {GEAREX: very_heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Scheren und Schneideeinrichtungen], ZAKU-N: [Scheren, Hüttenmaschinen], PEX: ["Walzwerke: Knüppelscheren"]}
  cropping_shears:
    en: [Cropping shears, crop shear]
    de: [Schopfschere, Schopfscheren]
    es: [Cizalla de despunte, cizallas de despunte]
    load_class: very_heavy
    classes: {GEAREX: very_heavy, ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {GEAREX: [Scheren und Schneideeinrichtungen], ZAKU-N: [Scheren, Hüttenmaschinen], PEX: ["Walzwerke: Schopfscheren"]}
  trimming_shears:
    en: [Trimming shears, trimming shear]
    de: [Saumschere, Saumscheren, Besäumschere, Besäumscheren]
    es: [Cizalla de bordes, cizallas de bordes]
    load_class: very_heavy
    classes: {GEAREX: very_heavy, ZAKU-N: heavy_shocks, PEX: M}
    listed_as: {GEAREX: [Scheren und Schneideeinrichtungen], ZAKU-N: [Scheren, Hüttenmaschinen], PEX: ["Walzwerke: Saumscheren"]}
  plate_turner:
    en: [Plate turner, plate tilter]
    de: [Blechwender]
    es: [Volteador de chapa, volteadores de chapa]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: M}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Blechwender"]}
  ingot_pusher:
    en: [Ingot pusher]
    de: [Blockdrücker]
    es: [Empujador de lingotes, empujadores de lingotes]
    load_class: very_heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Blockdrücker"]}
  ingot_conveyor:
    en: [Ingot conveyor, ingot handling machine]
    de: [Blocktransportanlage, Blocktransportanlagen]
    es: [Transportador de lingotes, transportadores de lingotes]
    load_class: very_heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Blocktransportanlagen"]}
  wire_drawing_machine:
    en: [Wire drawing machine, wire drawing bench]
    de: [Drahtzug, Drahtzüge, Drahtziehmaschine, Drahtziehmaschinen]
    es: [Trefiladora, trefiladoras]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: M}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Drahtzüge"]}
  descaling_machine:
    en: [Descaling machine, descaler]
    de: [Entzunderungsmaschine, Entzunderungsmaschinen]
    es: [Descascarilladora, descascarilladoras]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Entzunderungsmaschinen"]}
  winder:
    en: [Winder, winding machine]
    de: [Wickler, Aufwickler, Haspel, Haspeln, Wickelmaschine, Wickelmaschinen]
    es: [Bobinadora, bobinadoras, enrolladora, enrolladoras]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Haspeln (Band und Draht)", "Textilmaschinen: Aufwickler", "Förderanlagen: Fördermaschinen"]}
    note: "The kind is not stated, so it takes the highest class of: strip coiler, textile winder, mine winder."
  strip_coiler:
    en: [Coiler (strip and wire), coiler, wire coiler]
    de: [Haspel (Band und Draht), Haspeln (Band und Draht), Bandhaspel, Bandhaspeln, Drahthaspel, Drahthaspeln]
    es: [Bobinadora de fleje y alambre, bobinadoras de fleje y alambre, bobinadora de fleje, bobinadoras de fleje, bobinadora de alambre, bobinadoras de alambre]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: M}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Haspeln (Band und Draht)"]}
  chain_transfer:
    en: [Chain transfer (rolling mill)]
    de: [Kettenschlepper]
    es: [Ripador de cadenas, ripadores de cadenas]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: M}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Kettenschlepper"]}
  cross_transfer:
    en: [Cross transfer (rolling mill)]
    de: [Querschlepper]
    es: [Ripador transversal, ripadores transversales]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: M}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Querschlepper"]}
  cooling_bed:
    en: [Cooling bed]
    de: [Kühlbett, Kühlbetten]
    es: [Lecho de enfriamiento, lechos de enfriamiento]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: M}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Kühlbetten"]}
  roller_straightener:
    en: [Roller straightener, roller straightening machine]
    de: [Rollenrichtmaschine, Rollenrichtmaschinen]
    es: [Enderezadora de rodillos, enderezadoras de rodillos]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: M}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Rollenrichtmaschinen"]}
  tube_welding_machine:
    en: [Tube welding machine, pipe welding machine]
    de: [Rohrschweißmaschine, Rohrschweißmaschinen]
    es: [Máquina de soldar tubos, máquinas de soldar tubos]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Rohrschweißmaschinen"]}
  continuous_caster:
    en: [Continuous caster, continuous casting plant, continuous casting machine]
    de: [Stranggussanlage, Stranggussanlagen, Stranggießanlage, Stranggießanlagen]
    es: [Máquina de colada continua, máquinas de colada continua, colada continua]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Stranggussanlagen"]}
  roll_adjustment_drive:
    en: [Roll adjustment drive, screwdown drive]
    de: [Walzenstellvorrichtung, Walzenstellvorrichtungen, Walzenanstellung, Walzenanstellungen]
    es: [Dispositivo de ajuste de cilindros, dispositivos de ajuste de cilindros]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: M}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Walzenstellvorrichtungen"]}
  rolling_mill_manipulator:
    en: [Rolling mill manipulator, shifting device (rolling mill)]
    de: [Verschiebevorrichtung (Walzwerk), Verschiebevorrichtungen (Walzwerk), Verschiebevorrichtung, Verschiebevorrichtungen]
    es: [Manipulador de laminador, manipuladores de laminador]
    load_class: heavy
    classes: {ZAKU-N: heavy_shocks, PEX: S}
    listed_as: {ZAKU-N: [Hüttenmaschinen], PEX: ["Walzwerke: Verschiebevorrichtung"]}

  # Textiles and laundry
  textile_machine:
    en: [Textile machine, textile machinery]
    de: [Textilmaschine, Textilmaschinen]
    es: [Máquina textil, máquinas textiles, maquinaria textil]
    load_class: light
    classes: {GEAREX: light, PEX: M}
    listed_as: {GEAREX: [Textilmaschinen], PEX: ["Textilmaschinen: Aufwickler", "Textilmaschinen: Druckerei-, Färbereimaschinen", "Textilmaschinen: Gerbfässer", "Textilmaschinen: Reißwölfe", "Textilmaschinen: Webstühle"]}
    note: PEX rates every machine under this heading M.
  textile_winder:
    en: [Textile winder, fabric winder]
    de: [Textilaufwickler, Aufwickler (Textil)]
    es: [Bobinadora textil, bobinadoras textiles, enrolladora textil, enrolladoras textiles]
    load_class: light
    classes: {GEAREX: light, PEX: M}
    listed_as: {GEAREX: [Textilmaschinen], PEX: ["Textilmaschinen: Aufwickler"]}
  dyeing_machine:
    en: [Textile printing or dyeing machine, textile printing machine]
    de: [Druckerei- oder Färbereimaschine, Färbereimaschine, Färbereimaschinen, Färbemaschine, Färbemaschinen, Druckereimaschine, Druckereimaschinen, Textildruckmaschine, Textildruckmaschinen]
    es: [Máquina de estampado o teñido, máquinas de estampado o teñido, máquina de teñido, máquinas de teñido, máquina de estampado textil, máquinas de estampado textil]
    load_class: light
    classes: {GEAREX: light, PEX: M}
    listed_as: {GEAREX: [Textilmaschinen], PEX: ["Textilmaschinen: Druckerei-, Färbereimaschinen"]}
  tanning_drum:
    en: [Tanning drum, tanning vat]
    de: [Gerbfass, Gerbfässer]
    es: [Bombo de curtido, bombos de curtido]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Textilmaschinen: Gerbfässer"]}
  textile_shredder:
    en: [Textile shredder, rag tearing machine]
    de: [Textilreißwolf, Textilreißwölfe, Reißwolf (Textil), Reißwölfe (Textil)]
    es: [Desfibradora textil, desfibradoras textiles]
    load_class: light
    classes: {GEAREX: light, PEX: M}
    listed_as: {GEAREX: [Textilmaschinen], PEX: ["Textilmaschinen: Reißwölfe"]}
  loom:
    en: [Loom, weaving machine]
    de: [Webstuhl, Webstühle, Webmaschine, Webmaschinen]
    es: [Telar, telares]
    load_class: light
    classes: {GEAREX: light, PEX: M}
    listed_as: {GEAREX: [Textilmaschinen], PEX: ["Textilmaschinen: Webstühle"]}
  tumble_dryer:
    en: [Tumble dryer, tumble drier]
    de: [Trommeltrockner, Wäschetrockner]
    es: [Secadora de tambor, secadoras de tambor]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["WÄSCHEREIMASCHINEN: Trommeltrockner"]}
  washing_machine:
    en: [Washing machine]
    de: [Waschmaschine, Waschmaschinen]
    es: [Lavadora, lavadoras]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["WÄSCHEREIMASCHINEN: Waschmaschinen"]}

  # Food, packaging and water
  filling_machine:
    en: [Filling machine, bottling machine]
    de: [Abfüllmaschine, Abfüllmaschinen, Abfüllanlage, Abfüllanlagen]
    es: [Llenadora, llenadoras, embotelladora, embotelladoras]
    load_class: uniform
    classes: {PEX: G}
    listed_as: {PEX: ["Nahrungsmittelmaschinen: Abfüllmaschine"]}
  packaging_machine:
    en: [Packaging machine, packing machine]
    de: [Verpackungsmaschine, Verpackungsmaschinen]
    es: [Máquina de embalaje, máquinas de embalaje, envasadora, envasadoras, empaquetadora, empaquetadoras]
    load_class: uniform
    classes: {ZAKU-N: uniform, PEX: G}
    listed_as: {ZAKU-N: [Verpackungsmaschinen], PEX: ["Nahrungsmittelmaschinen: Verpackungsmaschinen"]}
  dough_kneader:
    en: [Dough kneader, food kneading machine]
    de: [Knetmaschine (Nahrungsmittel), Knetmaschinen (Nahrungsmittel), Teigknetmaschine, Teigknetmaschinen, Teigkneter]
    es: [Amasadora de alimentos, amasadoras de alimentos, amasadora de pan, amasadoras de pan]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Nahrungsmittelmaschinen: Knetmaschine"]}
  mash_tun:
    en: [Mash tun, mash tub]
    de: [Maischbottich, Maischbottiche, Maische, Maischen]
    es: [Cuba de maceración, cubas de maceración]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Nahrungsmittelmaschinen: Maischen"]}
  sugar_cane_crusher:
    en: [Sugar cane crusher, cane crusher]
    de: [Zuckerrohrbrecher]
    es: [Trituradora de caña de azúcar, trituradoras de caña de azúcar, trituradora de caña, trituradoras de caña]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Nahrungsmittelmaschinen: Zuckerrohrbrecher"]}
  sugar_cane_cutter:
    en: [Sugar cane cutter, cane cutter, cane knives]
    de: [Zuckerrohrschneider]
    es: [Cortadora de caña de azúcar, cortadoras de caña de azúcar, cortadora de caña, cortadoras de caña]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Nahrungsmittelmaschinen: Zuckerrohrschneider"]}
    note: GEAREX's highest class for shears and cutting devices is read as meaning metalworking.
  sugar_cane_mill:
    en: [Sugar cane mill, cane mill]
    de: [Zuckerrohrmühle, Zuckerrohrmühlen]
    es: [Molino de caña de azúcar, molinos de caña de azúcar, molino de caña, molinos de caña, trapiche, trapiches]
    load_class: heavy
    classes: {PEX: S}
    listed_as: {PEX: ["Nahrungsmittelmaschinen: Zuckerrohrmühlen"]}
  sugar_beet_cutter:
    en: [Sugar beet cutter, beet slicer]
    de: [Zuckerrübenschneider]
    es: [Cortadora de remolacha, cortadoras de remolacha]
    load_class: medium
    classes: {PEX: M}
    listed_as: {PEX: ["Nahrungsmittelmaschinen: Zuckerrübenschnneider"]}
    note: GEAREX's highest class for shears and cutting devices is read as meaning metalworking.
  sugar_beet_washer:
    en: [Sugar beet washer, beet washer]
    de: [Zuckerrübenwäsche, Zuckerrübenwäschen]
    es: [Lavadora de remolacha, lavadoras de remolacha]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["Nahrungsmittelmaschinen: Zuckerrübenwäsche"]}
  aerator:
    en: [Rotary aerator, surface aerator]
    de: [Kreiselbelüfter, Oberflächenbelüfter]
    es: [Aireador rotativo, aireadores rotativos, aireador, aireadores, aireador de superficie, aireadores de superficie]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["WASSERAUFBEREITUNG: Kreiselbelüfter"]}
  archimedes_screw:
    en: [Archimedes screw, water screw, Archimedean screw pump]
    de: [Wasserschnecke, Wasserschnecken, Wasserförderschnecke, Wasserförderschnecken]
    es: [Tornillo de Arquímedes, tornillos de Arquímedes]
    load_class: light
    classes: {PEX: M}
    listed_as: {PEX: ["WASSERAUFBEREITUNG: Wasserschnecken"]}
