# ZAKU-N: what is particular to forms S, H, B and C, and to pilot-bored hubs.
format: 1
kind: rules
family: ZAKU-N

formulas:
  - name: boreN_mm
    value: pilot_bore_mm if hubN_fixing == 'pilot' else shaftN_mm
  # A code gives only the pilot bore, which then stands in for the shaft.
  - name: shaftN_is_pilot_bore
    value: hubN_fixing == 'pilot' and default(shaftN_mm == default(code_boreN_mm, pilot_bore_mm), false)
  - name: outer_diameter_mm
    designs: [S]
    value: max(default(brake_disc_mm, own_disc_mm), flange_diameter_mm)
  - name: other_disc
    designs: [S]
    value: brake_disc_mm != own_disc_mm or brake_disc_width_mm != own_disc_width_mm
  - name: rim_speed_m_s
    designs: [S]
    value: pi * brake_disc_mm * max_speed_rpm / 60000
  - name: hub_gap_mm
    designs: [B]
    value: nearest(default(dbse_mm, standard_gap_mm), standard_gap_mm, second_gap_mm)
    source: KWD ZAKU-N catalogue KWN 21017, form B

rules:
  - id: zaku-n.pilot-offered
    title: Pilot bore, hub {N}
    when: hubN_fixing == 'pilot'
    require: given(pilot_bore_mm)
    otherwise: fail
    message: Hub {N} is to be pilot-bored, but size {size} has no pilot bore.
    source: "{tables}"
    examples:
      - {size: 4000, hub1_fixing: pilot, expect: pass}
      - {size: 2500, hub1_fixing: pilot, expect: fail}
      - {size: 2500, expect: silent}

  - id: zaku-n.pilot-fits
    title: Ordered pilot bore within shaft {N}
    when: hubN_fixing == 'pilot' and given(code_boreN_mm)
    require: code_boreN_mm <= shaftN_mm
    otherwise: fail
    message: Shaft {N} is {limit} mm, so a pilot bore of {actual} mm is already too wide for it.
    source: The order code against the inquiry
    examples:
      - {order_code: ZAKU-N A 4000 – 90 v x 90 H7 P1, shaft1_mm: 90, shaft2_mm: 90, expect: pass}
      - {order_code: ZAKU-N A 4000 – 90.5 v x 90 H7 P1, shaft1_mm: 90, shaft2_mm: 90, hub1_fixing: pilot, expect: fail}
      - {size: 4000, hub1_fixing: pilot, shaft1_mm: 100, shaft2_mm: 90, expect: silent, values: {bore1_mm: 65, bore2_mm: 90}}

  - id: zaku-n.pilot-for-shaft
    title: Finished bore unknown, hub {N}
    when: shaftN_is_pilot_bore
    then: warn
    message: >-
      Only the pilot bore of hub {N} is known. Its finished bore must lie
      between {min_bore_mm} and {max_bore_mm} mm.
    source: "{tables}"
    examples:
      - {order_code: ZAKU-N A 4000 – 150 H7 P1 x 65 v, expect: warn}
      - {order_code: ZAKU-N A 4000 – 150 H7 P1 x 65 v, shaft2_mm: 100, expect: silent}

  - id: zaku-n.pilot-as-tabled
    title: Ordered pilot bore, hub {N}
    when: hubN_fixing == 'pilot' and given(pilot_bore_mm) and given(code_boreN_mm)
    require: code_boreN_mm == pilot_bore_mm
    otherwise: review
    message: The code orders a pilot bore of {actual} mm, but the table has {limit} mm.
    ask: Can {coupling} be supplied with a pilot bore of {actual} mm?
    remark: Pilot bore of {actual} mm asked for, instead of {limit} mm.
    source: "{tables}"
    examples:
      - {order_code: ZAKU-N A 4000 – 150 H7 P1 x 65 v, expect: pass}
      - {order_code: ZAKU-N A 4000 – 150 H7 P1 x 60 v, expect: review}
      - {size: 4000, hub2_fixing: pilot, expect: silent}

  - id: zaku-n.own-disc
    title: The size's own brake disc
    designs: [S]
    require: not other_disc
    otherwise: review
    message: >-
      Size {size} is tabled with a disc of {own_disc_mm} × {own_disc_width_mm} mm;
      one of {brake_disc_mm} × {brake_disc_width_mm} mm is on request.
    ask: Can {coupling} be supplied with a brake disc of {brake_disc_mm} × {brake_disc_width_mm} mm?
    source: KWD ZAKU-N catalogue KWN 21017, table 4
    examples:
      - {size: 4000, brake_disc_mm: 630, brake_disc_width_mm: 30, expect: pass}
      - {size: 4000, brake_disc_mm: 500, expect: review}
      - {size: 4000, brake_disc_mm: 630, brake_disc_width_mm: 40, expect: review}

  - id: zaku-n.disc-clears-flange
    title: Brake disc larger than the flange
    designs: [S]
    require: brake_disc_mm > flange_diameter_mm
    otherwise: fail
    message: The brake disc of {actual} mm is not larger than the flange of {limit} mm.
    source: Our reading of KWD ZAKU-N catalogue KWN 21017, table 4
    examples:
      - {size: 4000, brake_disc_mm: 330, expect: pass}
      - {size: 4000, brake_disc_mm: 329, expect: fail}

  - id: zaku-n.disc-rim-speed
    title: Rim speed of the brake disc
    designs: [S]
    require: rim_speed_m_s <= 60
    otherwise: fail
    message: The rim of the brake disc runs at {actual} m/s, above {limit} m/s.
    source: Our reading of KWD ZAKU-N catalogue KWN 21017, table 4, whose discs run at 58.6 to 59.5 m/s
    examples:
      - {size: 4000, brake_disc_mm: 630, speed_rpm: 1800, expect: pass, values: {rim_speed_m_s: 59.376}}
      # 60 m/s · 60000 / (π · 630 mm) = 1818.91363534 rpm
      - {size: 4000, brake_disc_mm: 630, speed_rpm: 1818.91363534, expect: pass}
      - {size: 4000, brake_disc_mm: 630, speed_rpm: 1819, expect: fail}

  - id: zaku-n.spacer-length
    title: Shortest spacer
    designs: [H]
    require: dbse_mm >= min_gap_mm
    otherwise: fail
    message: The shaft ends are {actual} mm apart, but form H needs at least {limit} mm.
    source: KWD ZAKU-N catalogue KWN 21017, table 5
    examples:
      - {size: 4000, dbse_mm: 150, expect: pass, values: {length_mm: 430}}
      - {size: 4000, dbse_mm: 149, expect: fail}

  - id: zaku-n.bending-speed
    title: Bending critical speed
    designs: [H]
    then: review
    message: For form H the maker must check the bending critical speed.
    ask: Up to which speed may {coupling} run with the shaft ends {dbse_mm} mm apart?
    source: KWD ZAKU-N catalogue KWN 21017, check of the bending critical speed
    examples:
      - {size: 4000, dbse_mm: 150, expect: review}
      - {design: A, size: 4000, expect: silent}

  - id: zaku-n.recess
    title: Recess for the retaining washer
    designs: [B]
    then: note
    message: Form B needs the diameter and depth of the recess in the order.
    remark: State the diameter and depth of the recess for the retaining washer.
    source: KWD ZAKU-N catalogue KWN 21017, form B
    examples:
      - {size: 4000, expect: note}
      - {design: A, size: 4000, expect: silent}

  - id: zaku-n.form-c
    title: Form C has no table
    designs: [C]
    then: review
    message: Form C has no table of its own, so form A's figures are used.
    ask: Do form A's figures hold for {coupling}, and how much end float does it have?
    source: KWD ZAKU-N catalogue KWN 21017, form C
    examples:
      - {size: 4000, expect: review}
      - {design: A, size: 4000, expect: silent}
