# GTR: factors and torque.
format: 1
kind: rules
family: GTR

formulas:
  - name: operating_factor
    symbol: f
    value: 1.5
    source: ComInTec GTR catalogue, reference value; our edition lacks the table of f
  - name: load_factor
    symbol: f_k
    value: max_given(load_factor_of(application_load_class), load_factor_of(load_class))
    source: ComInTec GTR catalogue, load factor
  - name: temperature_factor
    symbol: f_T
    value: 1
    source: Our figure; our edition of the ComInTec GTR catalogue lacks graph 1
  - name: direction_factor
    symbol: f_D
    value: 2 if reversing else 1
    source: ComInTec GTR catalogue, direction factor
  - name: catalogue_factor
    value: max(operating_factor, load_factor) * temperature_factor * direction_factor
  - {name: stiffness_nm_rad, designs: [S, D], value: stiffness_knm_rad * 1000}

calculation: max(f {operating_factor}, f_k {load_factor}) × f_T {temperature_factor} × f_D {direction_factor}

rules:
  - id: gtr.rated-torque
    extends: shared.rated-torque
    replaces: [shared.reversing]
    require: required_torque_nm < rated_torque_nm
    message: The required torque of {actual} Nm is not below the rated {limit} Nm.
    source: ComInTec GTR catalogue, selection formulas for C_nom; f_k by load class is our reading
    examples:
      # 350 Nm · 2 is the rated 700 Nm, which must not be reached.
      - {size: 4, torque_nm: 349, load_class: light, expect: pass}
      - {size: 4, torque_nm: 350, load_class: light, expect: fail}
      # f_k 2.5 · f_D 2
      - {size: 4, torque_nm: 100, application: hoist, reversing: true, expect: pass, values: {required_torque_nm: 500}}

  - id: gtr.operating-factor
    title: Operating factor f
    when: given(required_torque_nm)
    then: note
    assumes: {field: operating_factor, value: operating_factor}
    message: f = {operating_factor} is assumed, since our edition of the catalogue lacks the table of f.
    source: ComInTec GTR catalogue, whose reference value is f = 1.5
    examples:
      - {size: 4, torque_nm: 100, load_class: uniform, expect: note, values: {operating_factor: 1.5, required_torque_nm: 150}}
      - {size: 4, expect: silent}

  - id: gtr.temperature-factor
    title: Temperature factor f_T
    when: given(required_torque_nm)
    then: note
    assumes: {field: temperature_factor, value: temperature_factor}
    message: f_T = {temperature_factor} is assumed, since our edition of the catalogue lacks graph 1.
    source: Our figure for ComInTec GTR catalogue, graph 1
    examples:
      - {size: 4, torque_nm: 100, load_class: uniform, ambient_max_c: 120, expect: note, values: {temperature_factor: 1}}
      - {size: 4, expect: silent}

  - id: gtr.piston-engine
    title: Piston engine
    when: driver == 'piston_engine'
    then: review
    message: Our edition of the catalogue has no factor for a piston engine.
    ask: Which factor f holds for {coupling} on a piston engine with {cylinders} cylinder(s)?
    source: ComInTec GTR catalogue, operating factor f
    examples:
      - {size: 4, driver: piston_engine, cylinders: 6, expect: review}
      - {size: 4, driver: hydraulic_motor, expect: silent}

  - id: gtr.heavy-start
    title: Starting torque above twice the drive torque
    when: given(starting_torque_nm) and starting_torque_nm > 2 * drive_torque_nm
    require: starting_torque_nm <= 1.5 * rated_torque_nm
    otherwise: fail
    message: >-
      The starting torque of {actual} Nm is over twice the drive torque,
      and above 1.5 times the rated torque ({limit} Nm).
    source: ComInTec GTR catalogue, selection by starting torque
    examples:
      # 1.5 · 700 Nm = 1050 Nm
      - {size: 4, torque_nm: 300, starting_torque_nm: 1050, expect: pass}
      - {size: 4, torque_nm: 300, starting_torque_nm: 1051, expect: fail}
      - {size: 4, torque_nm: 300, starting_torque_nm: 601, expect: pass}
      - {size: 4, torque_nm: 300, starting_torque_nm: 600, expect: silent}

  - id: gtr.short-circuit-torque
    extends: shared.short-circuit-torque
    require: short_circuit_torque_nm <= 2.5 * rated_torque_nm
    otherwise: fail
    message: The short-circuit torque of {actual} Nm is above the {limit} Nm allowed.
    source: ComInTec GTR catalogue, selection by short-circuit torque
    examples:
      # 2.5 · 700 Nm = 1750 Nm
      - {size: 4, short_circuit_torque_nm: 1750, expect: pass}
      - {size: 4, short_circuit_torque_nm: 1751, expect: fail}

  - id: gtr.on-request
    title: Standard size
    require: not on_request
    otherwise: review
    message: Size {size} is made on request.
    ask: Can you supply {coupling}, and do the catalogue's figures hold for it?
    source: ComInTec GTR catalogue, dimensions
    examples:
      - {size: 10, expect: pass}
      - {size: 11, expect: review}
