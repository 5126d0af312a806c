# GEAREX: factors and torque.
format: 1
kind: rules
family: GEAREX

formulas:
  - name: start_factor
    symbol: S_Z
    value: start_factor_at(min(starts_per_hour, 50))
    source: KTR GEAREX catalogue, starting factor
  - name: load_factor
    symbol: S_B
    value: >-
      max_given(load_factor_of(default(application_class, application_load_class)),
                load_factor_of(load_class))
    source: KTR GEAREX catalogue, operating factors
  - {name: catalogue_factor, value: start_factor * load_factor}
  - {name: transient_limit_nm, value: 2 * rated_torque_nm}

rules:
  - id: gearex.rated-torque
    extends: shared.rated-torque
    source: KTR GEAREX catalogue, coupling selection, step 2
    examples:
      # The catalogue's worked example.
      - {size: 15, power_kw: 30, speed_rpm: 250, application: textile_machine, expect: pass, values: {drive_torque_nm: 1146, required_torque_nm: 1432.5}}
      - {size: 10, power_kw: 30, speed_rpm: 250, application: textile_machine, expect: fail}
      # 1600 Nm · 1.25 is the rated 2000 Nm.
      - {size: 15, torque_nm: 1600, load_class: light, expect: pass}
      - {size: 15, torque_nm: 1601, load_class: light, expect: fail}
      - {size: 15, torque_nm: 1600, load_class: light, starts_per_hour: 11, expect: fail, values: {required_torque_nm: 2400}}

  - id: gearex.starting-torque
    extends: shared.starting-torque
    source: KTR GEAREX catalogue, coupling selection, step 3
    examples:
      # The catalogue's worked example: 2.5 · 1146 Nm.
      - {size: 15, starting_torque_nm: 2865, expect: pass}
      - {size: 15, starting_torque_nm: 4000, expect: pass}
      - {size: 15, starting_torque_nm: 4001, expect: fail}

  - id: gearex.starts
    title: Starts an hour
    require: starts_per_hour <= 50
    otherwise: review
    message: The table of S_Z ends at {limit} starts an hour, and the drive has {actual}; 1.4 is used.
    ask: Which starting factor holds for {coupling} at {actual} starts an hour?
    source: KTR GEAREX catalogue, starting factor
    examples:
      - {size: 15, starts_per_hour: 50, expect: pass, values: {start_factor: 1.4}}
      - {size: 15, starts_per_hour: 50.5, expect: review, values: {start_factor: 1.4}}

  - id: gearex.piston-engine
    title: Piston engine
    when: driver == 'piston_engine'
    then: review
    message: The catalogue has no factor for a piston engine.
    ask: Does {coupling} suit a piston engine with {cylinders} cylinder(s) and {drive_torque_nm} Nm?
    source: KTR GEAREX catalogue, operating factors
    examples:
      - {size: 15, driver: piston_engine, cylinders: 6, expect: review}
      - {size: 15, driver: turbine, expect: silent}

  - id: gearex.reversing
    title: Torque at the factor for load reversal
    replaces: [shared.reversing]
    when: reversing
    require: drive_torque_nm * start_factor * 2 <= rated_torque_nm
    otherwise: review
    message: >-
      The drive reverses. Frequent load reversal belongs to S_B = 2, which would need
      {actual} Nm against the rated {limit} Nm.
    ask: Does {coupling} suit a reversing drive of {drive_torque_nm} Nm?
    source: Our reading of KTR GEAREX catalogue, operating factors
    examples:
      - {size: 15, torque_nm: 1000, load_class: uniform, reversing: true, expect: pass, values: {required_torque_nm: 1000}}
      - {size: 15, torque_nm: 1001, reversing: true, expect: review}
      # 834 Nm · 1.2 · 2 = 2001.6 Nm
      - {size: 15, torque_nm: 834, starts_per_hour: 25, reversing: true, expect: review}
      - {size: 15, torque_nm: 1001, expect: silent}
