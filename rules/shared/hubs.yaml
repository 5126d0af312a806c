# Bores, fixings and hub lengths. N stands for 1 and 2: hub N sits on shaft N.
format: 1
kind: rules

formulas:
  # True when shaft 1 sits in the hub that the order code names second.
  - {name: turned, value: "default(code_turned, false)"}
  - {name: boreN_mm, value: shaftN_mm}
  - {name: max_boreN_mm, value: max_bore_mm}
  - {name: min_boreN_mm, value: min_bore_mm}
  - {name: hubN_diameter_mm, value: hub_diameter_mm}
  - {name: fitted_hubN_length_mm, value: "default(hubN_length_mm, hub_length_mm)"}

rules:
  - id: shared.max-bore
    title: Largest bore, shaft {N}
    sizing: true
    require: shaftN_mm <= max_boreN_mm
    otherwise: fail
    message: Shaft {N} is {actual} mm, but size {size} bores to {limit} mm.
    source: "{tables}"

  - id: shared.min-bore
    title: Smallest bore, shaft {N}
    when: given(min_boreN_mm) and hubN_fixing != 'pilot'
    require: shaftN_mm >= min_boreN_mm
    otherwise: fail
    message: Shaft {N} is {actual} mm, but the smallest bore of size {size} is {limit} mm.
    source: "{tables}"

  - id: shared.quarter-bore
    title: Small bore, shaft {N}
    when: not given(min_boreN_mm) and hubN_fixing != 'pilot'
    require: shaftN_mm >= max_boreN_mm / 4
    otherwise: review
    message: >-
      Shaft {N} is {actual} mm, under a quarter of the largest bore ({max_boreN_mm} mm),
      and no smallest bore is published.
    ask: Can {coupling} be bored to {actual} mm?
    source: Our margin of a quarter of the largest bore; {tables}

  - id: shared.clamp-hub
    title: Clamp hub, shaft {N}
    when: hubN_fixing == 'clamp'
    require: "'clamp' in tabled_fixings"
    otherwise: fail
    message: Hub {N} is to clamp, but {family} has no clamp hub.
    source: "{catalogue}, hub bores"

  - id: shared.fixing
    title: Fixing, shaft {N}
    when: hubN_fixing != 'clamp'
    require: hubN_fixing in tabled_fixings
    otherwise: review
    message: Hub {N} is to have {hubN_fixing}, for which the catalogue gives no figures.
    ask: Can hub {N} of {coupling} be supplied with {hubN_fixing}, and what torque does it then carry?
    source: "{catalogue}, hub bores"

  - id: shared.fixing-remark
    title: Fixing outside the code, shaft {N}
    when: hubN_fixing not in coded_fixings
    then: note
    message: The order code cannot express {hubN_fixing} for hub {N}.
    remark: Hub for shaft {N} with {hubN_fixing}.
    source: "{catalogue}, ordering"

  - id: shared.hub-length
    title: Hub length, shaft {N}
    when: given(hubN_length_mm)
    require: hubN_length_mm == hub_length_mm
    otherwise: review
    message: Hub {N} is to be {actual} mm long, but the standard length is {limit} mm.
    ask: Can hub {N} of {coupling} be made {actual} mm long?
    remark: Hub for shaft {N} {actual} mm long instead of {limit} mm.
    source: "{tables}"

  - id: shared.inch-bores
    title: Inch bores
    when: inch_bores
    require: inch_bores_offered
    otherwise: review
    message: The shafts are inch sizes, and the catalogue offers metric bores only.
    ask: Can {coupling} be supplied with inch bores of {shaft1_mm} mm and {shaft2_mm} mm?
    source: "{catalogue}, hub bores"

  - id: shared.inch-remark
    title: Inch bores in the order
    when: inch_bores
    then: note
    message: The code gives the inch bores in millimetres, unrounded.
    remark: Inch bores; do not round to metric sizes. State the keyway sizes.
    source: "{catalogue}, hub bores"

  - id: shared.turned-round
    title: Turned round
    when: turned
    then: note
    message: "The coupling is turned round: shaft 1 sits in the hub that the code names second."
    remark: "Hubs swapped (turned round): the first bore is for the driven shaft, the second for the driving shaft."
    source: "{catalogue}, hub bores"
