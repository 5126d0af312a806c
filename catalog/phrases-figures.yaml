# Which field a figure gives. The first rule that fits its unit and its words decides; the words
# are terms of the vocabulary or of phrases-terms.yaml, and `|` means any of them.
format: 1
kind: phrases
figures:
  # Counts
  - {take: cylinders, with: [cylinders], unless: machine_name, follows: cylinders, bare: cylinders, units: [count]}
  - {take: cylinders, with: [cylinders, motor], follows: cylinders, units: [count]}
  - {take: peaks_per_hour, with: [peaks|peak, hour|minute|day], unless: starts, follows: peaks|peak|torque|load|times, bare: peaks, units: [multiple]}
  - {take: peaks_per_hour, with: [peaks|peak], unless: starts, units: [rate], follows: peaks}
  - {take: starts_per_hour, with: [starts|starting, hour|minute|day], follows: starts|starting|times, bare: starts|starting, units: [multiple]}
  - {take: starts_per_hour, with: [starts], follows: starts, bare: starts, units: [rate]}
  - {take: starts_per_hour, with: [starting], unless: speed|torque, units: [rate], bare: frequency}
  - {take: service_factor, with: [service_factor], bare: service_factor, follows: service_factor}
  - {list: service_factor, with: [electrical], bare: electrical}

  # Power and speed
  - {ask: power_kw, with: [peak|electrical], units: [power]}
  - {take: power_kw, bare: power}
  - {ask: power_kw, with: [later|raised], unless: shaft|shafts|bore|speed|torque|temperature|ambient, bare: max|raised, units: [count]}
  - {ask: speed_rpm, with: [idle], bare: speed}
  - {take: max_speed_rpm, with: [max|peak|overspeed], unless: min|rated, bare: speed, follows: revolutions}
  - {list: speed_rpm, with: [min], unless: max, bare: speed}
  - {take: speed_rpm, unless: other_part, bare: speed, follows: revolutions}

  # Torques
  - {ask: peak_torque_nm, with: [brake|other_part|limiter], unless: peak|starting, units: [torque], bare: torque}
  - {ask: torque_nm, with: [coupling_rating]}
  - {take: short_circuit_torque_nm, with: [short_circuit], bare: torque}
  - {take: alternating_torque_nm, with: [alternating], bare: torque}
  - {take: starting_torque_nm, with: [starting], bare: torque|ratio}
  - {take: peak_torque_nm, with: [peak|peaks], bare: torque|ratio}
  - {take: peak_torque_nm, with: [max], units: [torque], bare: torque}
  - {take: peak_torque_nm, with: [max, torque], units: [multiple]}
  - {ask: peak_torque_nm, with: [torque|rated|power|load], units: [multiple]}
  - {ask: max_speed_rpm, with: [speed], units: [multiple]}
  - {ask: peak_torque_nm, with: [times], unless: hour|minute|day|harmless_unit, units: [multiple]}
  - {take: torque_nm, bare: torque}
  - {take: min_stiffness_nm_rad, unless: max}
  - {take: key_yield_mpa, with: [yield], bare: yield}

  # Angles and temperatures; a lone "°" may be either
  - {list: ambient_max_c, with: [rise], unless: ambient}
  - {take: max_twist_deg, with: [twist]}
  - {take: angular_deg, with: [misalignment], unless: temperature|ambient}
  - {take: angular_deg, with: [angular], unless: temperature|ambient|other_part|driven, bare: angular}
  - {take: angular_deg, about: misalignment, unless: temperature|ambient, strict: true}
  - {take: ambient, with: [ambient], unless: medium, bare: temperature|ambient}
  - {ask: ambient_max_c, with: [medium|other_part], bare: temperature}
  - {take: ambient, with: [coupling], unless: rated, units: [temperature]}
  - {take: ambient, about: ambient, strict: true}
  - {ask: ambient_max_c, about: medium, bare: temperature}
  - {take: ambient, with: [temperature], unless: motor|driven|gearbox, bare: temperature, strict: true}
  - {take: ambient, unless: motor|driven|gearbox|angular, units: [temperature], strict: true}

  # Lengths
  - {ask: radial_mm, with: [radial, axial]}
  - {take: axial_mm, with: [axial], unless: distance|space|length, bare: axial}
  - {take: radial_mm, with: [radial], unless: space, bare: radial}
  - {ask: radial_mm, with: [misalignment], bare: misalignment}
  - {take: dbse_mm, with: [dbse], bare: dbse}
  - {take: dbse_mm, with: [distance|between, shaft|shafts|end], unless: height|other_part|diameter, bare: distance}
  - {take: dbse_mm, with: [spacer], unless: diameter, bare: spacer, strict: true}
  - {take: dbse_mm, with: [distance], about: shaft|shafts|spacer, unless: height|other_part|diameter, strict: true}
  - {ask: dbse_mm, with: [distance|spacer], bare: distance}
  - {take: brake_disc_width_mm, with: [width], about: disc, unless: other_part|diameter, bare: width}
  - {take: brake_disc_width_mm, with: [width, disc], bare: width}
  - {ask: brake_disc_mm, with: [disc|brake, shaft|shafts|bore]}
  - {take: brake_disc_mm, with: [disc], bare: disc, strict: true}
  - {take: brake_disc_mm, with: [diameter], about: disc, unless: shaft|shafts|bore|motor|driver|driven|gearbox|other_part|max|fit, bare: diameter, strict: true}
  - {ask: brake_disc_mm, with: [brake|disc]}
  - {take: hub1_length_mm, with: [hub, length, motor|driver|first], unless: driven|second|max, bare: length}
  - {take: hub2_length_mm, with: [hub, length, driven|gearbox|second], unless: motor|first|max, bare: length}
  - {ask: hub1_length_mm, with: [hub, length], bare: length}
  - {take: max_outer_diameter_mm, with: [outer|coupling|space, diameter, max|less|space], unless: shaft|shafts|bore|other_part|length, bare: diameter}
  - {take: max_length_mm, with: [length, max|less|space], unless: shaft|shafts|other_part|driven|diameter, bare: length}
  - {take: max_length_mm, with: [length], about: space, unless: shaft|shafts|other_part|driven|diameter}
  - {take: max_outer_diameter_mm, with: [diameter], about: space, unless: shaft|shafts|bore|other_part|length|motor|driven}
  - {ask: max_outer_diameter_mm, with: [space|outer], unless: other_part|driven}
  - {ask: max_length_mm, with: [length, coupling|total], unless: other_part|driven|shaft}
  - {take: shafts, with: [shaft|shafts|bore, diameter], unless: length|height, bare: shaft|shafts|bore|diameter, follows: diameter, strict: true}
  - {list: dbse_mm, with: [length|height], bare: length|height}
  - {list: dbse_mm, with: [other_part], unless: shaft|shafts|bore|fit, bare: other_part}
  - {take: shafts, with: [shaft|shafts|bore|fit], bare: shaft|shafts|bore|fit, strict: true}
  - {list: dbse_mm, with: [width], unless: shaft|shafts|bore}
  - {take: shafts, with: [motor|driver|driven|gearbox|other|each|hub], about: shaft|shafts|bore, bare: motor|driver|driven|gearbox|other, strict: true, weak: true}
  - {take: shafts, with: [motor|driver|driven|gearbox|diameter|each|hub|side], bare: diameter|side, strict: true, weak: true}
  - {take: shafts, strict: true, weak: true}
plausible:
  power_kw: [0.01, 100000]
  speed_rpm: [10, 100000]
  max_speed_rpm: [10, 100000]
  shaft1_mm: [6, 700]
  shaft2_mm: [6, 700]
  dbse_mm: [2, 20000]
  brake_disc_mm: [80, 3000]
  brake_disc_width_mm: [5, 200]
  axial_mm: [0, 100]
  radial_mm: [0, 100]
  angular_deg: [0, 30]
  max_twist_deg: [0, 30]
  max_length_mm: [20, 20000]
  max_outer_diameter_mm: [20, 5000]
  hub1_length_mm: [10, 1000]
  hub2_length_mm: [10, 1000]
  ambient_max_c: [-90, 600]
  service_factor: [1, 10]
  cylinders: [1, 24]
  min_stiffness_nm_rad: [100, 10000000000000]
unplaced:
  ask: {power: power_kw, speed: speed_rpm, torque: peak_torque_nm, temperature: ambient_max_c, length: dbse_mm, angle: angular_deg,
        stiffness: min_stiffness_nm_rad, rate: starts_per_hour}
  harmless_units: [m, ft, µm, arcmin]
