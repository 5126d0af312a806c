# PEX: factors and torque. No maximum torque is published.
format: 1
kind: rules
family: PEX

formulas:
  - name: driver_row
    value: >-
      'motor_or_turbine' if driver != 'piston_engine'
      else 'cylinders_4_to_6' if cylinders >= 4 else 'cylinders_1_to_3'
  - name: operating_factor
    symbol: S
    value: >-
      max_given(
        operating_factor_of(driver_row, default(application_class, machine_class_of(application_load_class))),
        operating_factor_of(driver_row, machine_class_of(load_class)))
    source: Tecnamic PEX catalogue, operating factor S
  # Outside the table the nearest factor is used; the temperature rules judge those cases.
  - name: temperature_factor
    symbol: S_T
    value: temperature_factor_at(min(max(ambient_max_c, 0), 80))
    source: Tecnamic PEX catalogue, temperature factor
  - {name: catalogue_factor, value: operating_factor * temperature_factor}
  - {name: transient_limit_nm, value: rated_torque_nm}

rules:
  - id: pex.starting-torque
    extends: shared.starting-torque
    otherwise: review
    message: The starting torque of {actual} Nm is above the rated {limit} Nm, and no maximum torque is published.
    ask: Does {coupling} carry a starting torque of {actual} Nm?
    examples:
      - {size: 110, starting_torque_nm: 160, expect: pass}
      - {size: 110, starting_torque_nm: 161, expect: review}

  - id: pex.peak-torque
    extends: shared.peak-torque
    otherwise: review
    message: The peak torque of {actual} Nm is above the rated {limit} Nm, and no maximum torque is published.
    ask: Does {coupling} carry a peak torque of {actual} Nm?
    examples:
      - {size: 110, peak_torque_nm: 160, expect: pass}
      - {size: 110, peak_torque_nm: 161, expect: review}

  - id: pex.short-circuit-torque
    extends: shared.short-circuit-torque
    require: short_circuit_torque_nm <= rated_torque_nm
    message: The short-circuit torque of {actual} Nm is above the rated {limit} Nm, and no maximum torque is published.
    examples:
      - {size: 110, short_circuit_torque_nm: 160, expect: pass}
      - {size: 110, short_circuit_torque_nm: 161, expect: review}

  - id: pex.many-cylinders
    title: More than six cylinders
    when: driver == 'piston_engine' and cylinders > 6
    then: note
    message: The table ends at six cylinders; that row is used for {cylinders}.
    source: Our reading of Tecnamic PEX catalogue, operating factor S
    examples:
      - {size: 110, driver: piston_engine, cylinders: 7, load_class: uniform, expect: note, values: {operating_factor: 1.25}}
      - {size: 110, driver: piston_engine, cylinders: 6, expect: silent}
      - {size: 110, driver: piston_engine, cylinders: 4, load_class: uniform, expect: silent, values: {operating_factor: 1.25}}
      - {size: 110, driver: piston_engine, cylinders: 3, load_class: uniform, expect: silent, values: {operating_factor: 1.5}}

  - id: pex.cold
    title: Temperature within the factor table
    require: ambient_min_c >= -20
    otherwise: review
    message: The ambient temperature falls to {actual} °C, and below {limit} °C the catalogue gives no factor.
    ask: Which temperature factor holds for {coupling} at {actual} °C?
    source: Tecnamic PEX catalogue, temperature factor
    examples:
      - {size: 110, ambient_min_c: -20, expect: pass}
      - {size: 110, ambient_min_c: -20.1, expect: review}
      # Beyond either end of the table the nearest factor is used.
      - {size: 110, ambient_max_c: -25, expect: review, values: {temperature_factor: 1}}
      - {size: 110, ambient_max_c: 90, expect: pass, values: {temperature_factor: 1.8}}
