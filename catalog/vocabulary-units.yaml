# Units. A value in `base` is (number + offset) * factor. `base` is the x-unit of the fields that
# take this kind. Spellings ignore case, spaces, dots and hyphens: "N·m" is "nm".
format: 1
kind: vocabulary
units:
  power:
    base: kW
    implies: power
    units:
      kW: {factor: 1, spellings: [kilowatt, kilowatts, kilovatio, kilovatios]}
      W: {factor: 0.001, spellings: [watt, watts, vatio, vatios]}
      MW: {factor: 1000, spellings: [megawatt, megawatts, megavatio, megavatios]}
      hp: {factor: 0.745699872, customary: true, spellings: [bhp, horsepower]}
      PS: {factor: 0.73549875, spellings: [CV, Pferdestärken, caballos, metric hp]}
  speed:
    base: rpm
    implies: speed
    obvious: true
    units:
      rpm:
        factor: 1
        spellings: [1/min, /min, min-1, min^-1, U/min, Upm, Umin, U/min-1, 1/min-1, r/min, rev/min, revs/min, tr/min,
                    Umdr/min, Umdrehungen/min, Umdrehungen, Umdrehungen pro Minute, revolutions per minute,
                    revoluciones por minuto, revoluciones, rpms]
      1/s: {factor: 60, spellings: [/s, s-1, rps, rev/s, r/s, U/s]}
      rad/s: {factor: 9.54929658551372}
  torque:
    base: Nm
    implies: torque
    units:
      Nm: {factor: 1, spellings: [newton metre, newton metres, newton meter, newton meters, newton metro]}
      kNm: {factor: 1000}
      daNm: {factor: 10}
      Ncm: {factor: 0.01}
      Nmm: {factor: 0.001}
      kgf·m: {factor: 9.80665, spellings: [kgm, kpm, mkp, mkg, mkgf]}
      lbf·in:
        factor: 0.1129848290276167
        customary: true
        spellings: [lb in, lbs in, in lb, in lbs, in lbf, inch pounds, inch lbs, pound inches]
      lbf·ft:
        factor: 1.3558179483314004
        customary: true
        spellings: [lb ft, lbs ft, ft lb, ft lbs, ft lbf, foot pounds, pound feet]
  length:
    base: mm
    units:
      mm: {factor: 1, spellings: [millimetre, millimetres, millimeter, millimeters, milímetro, milímetros]}
      µm: {factor: 0.001, spellings: [um, micron, microns]}
      cm: {factor: 10, spellings: [centimetres, centimeters, Zentimeter, centímetros]}
      m: {factor: 1000, spellings: [metre, metres, meter, meters, metro, metros]}
      in: {factor: 25.4, customary: true, fractions: true, spellings: ['"', "''", inch, inches, ins, Zoll, pulg, pulgada, pulgadas]}
      ft: {factor: 304.8, customary: true, spellings: [foot, feet]}
      mils: {factor: 0.0254, customary: true, spellings: [thou]}
  temperature:
    base: °C
    implies: temperature
    bare: [°, deg, degrees, Grad, grados]
    units:
      °C: {factor: 1, spellings: [C, oC, deg C, degrees C, Grad C, grados C, Celsius, Grad Celsius, degrees Celsius, grados Celsius, grados centígrados]}
      °F: {factor: 0.5555555555555556, offset: -32, customary: true, spellings: [F, oF, deg F, degrees F, Grad F, Fahrenheit, degrees Fahrenheit]}
      kelvin: {factor: 1, offset: -273.15, spellings: [K]}
  angle:
    base: °
    units:
      °: {factor: 1, spellings: [deg, degree, degrees, Grad, grado, grados]}
      arcmin: {factor: 0.016666666666666666, spellings: ["'", min, minutes, arc minutes, Minuten, Winkelminuten, Bogenminuten, minutos]}
      mrad: {factor: 0.05729577951308232, spellings: [mm/m, mils/in]}
      rad: {factor: 57.29577951308232}
  rate:
    base: 1/h
    units:
      1/h:
        factor: 1
        spellings: [/h, /hr, /hour, /Std, /Stunde, /hora, 1/Std, h-1, x/h, per h, per hr, per hour, an hour, pro h, pro Std,
                    pro Stunde, je Stunde, por hora, a la hora, c/h]
      per minute: {factor: 60, spellings: [1/min, /min, pro Minute, por minuto]}
  stiffness:
    base: Nm/rad
    units:
      Nm/rad: {factor: 1}
      kNm/rad: {factor: 1000}
      MNm/rad: {factor: 1000000}
      Nm/°: {factor: 57.29577951308232, spellings: [Nm/deg, Nm/Grad]}
      Nm/arcmin: {factor: 3437.746770784939}
      lbf·in/rad: {factor: 0.1129848290276167, customary: true, spellings: [lb in/rad, in lb/rad, in lbs/rad, in lbf/rad]}
      lbf·ft/rad: {factor: 1.3558179483314004, customary: true, spellings: [lb ft/rad, ft lb/rad, ft lbs/rad, ft lbf/rad]}
  stress:
    base: MPa
    units:
      MPa: {factor: 1, spellings: [N/mm², N/mm^2]}
      ksi: {factor: 6.894757293168361, customary: true}
      psi: {factor: 0.006894757293168361, customary: true}
  # Of the running torque, for the fields marked `relative`.
  multiple:
    units:
      times:
        factor: 1
        spellings: [x, fach, veces, pu, x Mn, x Tn, x Tr, x FLT, x rated, x rated torque, x nominal, x Nennmoment, times rated,
                    times rated torque, Ma/Mn, Mk/Mn, Ts/Tn, Tl/Tn, Tb/Tn, Tmax/Tn, Mmax/Mn]
      "%":
        factor: 0.01
        spellings: [percent, Prozent, "% FLT", "% of FLT", "% Mn", "% Tn", "% rated", "% of rated", "% of rated torque", "% of nominal",
                    "% vom Nennmoment", "% del nominal"]
  # No field takes these. They are listed so that "Power [kVA]" is refused, not read as kW.
  something else:
    units:
      other:
        factor: 1
        spellings: [kVA, VA, kWh, V, kV, A, Hz, bar, kPa, kg, lb, lbs, "N", kN, m/s, m/min, ft/min, fpm, km/h, m³/h, l/min, l/s, gpm, cfm,
                    t/h, kgm², dB]
