# PEX: the two unlike hubs, and misalignment.
format: 1
kind: rules
family: PEX

formulas:
  # A shaft that is not known yet fits either hub.
  - {name: shaftN_fits_d1, value: "default(default(pilot_d1_mm, 0) <= shaftN_mm <= max_d1_mm, true)"}
  - {name: shaftN_fits_d2, value: "default(default(pilot_d2_mm, 0) <= shaftN_mm <= max_d2_mm, true)"}
  - {name: fits_straight, value: shaft1_fits_d1 and shaft2_fits_d2}
  - {name: fits_turned, value: shaft1_fits_d2 and shaft2_fits_d1}
  - {name: turned, value: "default(code_turned, fits_turned and not fits_straight)"}
  - {name: max_bore1_mm, value: max_d2_mm if turned else max_d1_mm}
  - {name: max_bore2_mm, value: max_d1_mm if turned else max_d2_mm}
  - {name: min_bore1_mm, value: pilot_d2_mm if turned else pilot_d1_mm}
  - {name: min_bore2_mm, value: pilot_d1_mm if turned else pilot_d2_mm}
  - {name: hub1_diameter_mm, value: hub_diameter_d2_mm if turned else hub_diameter_d1_mm}
  - {name: hub2_diameter_mm, value: hub_diameter_d1_mm if turned else hub_diameter_d2_mm}
  - {name: mass_kg, designs: [A], value: part1_mass_kg + part2_mass_kg + part3_mass_kg}
  - {name: mass_kg, designs: [B], value: part1_mass_kg + part4_mass_kg}

rules:
  - id: pex.combined-misalignment
    title: One misalignment at a time
    when: misalignment_kinds >= 2
    then: review
    message: The misalignment limits hold singly, and the catalogue gives no reduction for several at once.
    ask: By how much must the misalignment limits of {coupling} be reduced when they occur together?
    source: "{catalogue}, note 2 of the tables"
    examples:
      - {size: 110, axial_mm: 0.1, radial_mm: 0.1, expect: review}
      - {size: 110, radial_mm: 0.1, angular_deg: 0.05, expect: review}
      - {size: 110, axial_mm: 0, radial_mm: 0.2, expect: silent}

  - id: pex.misalignment-speed
    title: Speed for the misalignment limits
    when: misalignment_kinds >= 1
    require: max_speed_rpm <= 1500
    otherwise: review
    message: The misalignment limits hold at {limit} rpm, and the catalogue gives no reduction for {actual} rpm.
    ask: Which misalignment does {coupling} allow at {actual} rpm?
    source: "{catalogue}, note 2 of the tables"
    examples:
      - {size: 110, radial_mm: 0.1, speed_rpm: 1500, expect: pass}
      - {size: 110, radial_mm: 0.1, speed_rpm: 1501, expect: review}
      - {size: 110, radial_mm: 0, speed_rpm: 3000, expect: silent}

  - id: pex.materials
    title: Hubs, screws and grease
    then: note
    message: >-
      The hubs are cast iron (EN-GJL-250), weaker than the steel of the key estimate.
      No grease is needed, and the catalogue gives no screw torques.
    source: "{catalogue}, materials"
    examples:
      # The mass is the sum of the parts: 1.95 + 2.25 kg, and 1.95 + 1.38 + 1.97 kg.
      - {design: B, size: 110, expect: note, values: {mass_kg: 4.2}}
      - {design: A, size: 110, expect: note, values: {mass_kg: 5.3}}
