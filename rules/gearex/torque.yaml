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

  - id: gearex.starting-torque
    extends: shared.starting-torque
    source: KTR GEAREX catalogue, coupling selection, step 3

  - id: gearex.starts
    title: Starts an hour
    require: starts_per_hour <= 50
    otherwise: review
    message: The table of S_Z ends at {limit} starts an hour, and the drive has {actual}; 1.4 is used.
    ask: Which starting factor holds for {coupling} at {actual} starts an hour?
    source: KTR GEAREX catalogue, starting factor

  - id: gearex.piston-engine
    title: Piston engine
    when: driver == 'piston_engine'
    then: review
    message: The catalogue has no factor for a piston engine.
    ask: Does {coupling} suit a piston engine with {cylinders} cylinder(s) and {drive_torque_nm} Nm?
    source: KTR GEAREX catalogue, operating factors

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
