# ZAKU-N: application factor and torque.
format: 1
kind: rules
family: ZAKU-N

formulas:
  - name: driver_column
    value: >-
      ('moderate_shocks' if cylinders > 1 else 'heavy_shocks') if driver == 'piston_engine'
      else 'light_shocks' if driver == 'hydraulic_motor' or starts_per_hour > 10
                             or default(starting_torque_nm > 2 * drive_torque_nm, false)
      else 'uniform'
    source: >-
      KWD ZAKU-N catalogue KWN 21017, table 9; 10 starts an hour and twice the drive torque
      are our figures for "frequent" and "larger" starting torques
  - name: machine_row
    value: default(application_class, machine_row_of(application_load_class))
  - name: application_factor
    symbol: K_A
    value: >-
      max_given(application_factor_of(machine_row, driver_column),
                application_factor_of(machine_row_of(load_class), driver_column))
    source: KWD ZAKU-N catalogue KWN 21017, table 9
  - {name: catalogue_factor, value: application_factor}
  - {name: frequent_peaks, value: starts_per_hour > 30 or peaks_per_hour > 30}
  - name: transient_limit_nm
    value: rated_torque_nm if frequent_peaks else max_torque_nm
    source: KWD ZAKU-N catalogue KWN 21017, check of the maximum torque
  - {name: speed_limit_rpm, designs: [A, B, C, H, U], value: base_speed_rpm}
  - {name: stiffness_nm_rad, designs: [A, B], value: stiffness_mnm_rad * 1000000}

rules:
  - id: zaku-n.rated-torque
    extends: shared.rated-torque
    source: >-
      KWD ZAKU-N catalogue KWN 21017, check of the rated torque, tables 1 and 9; in our reading
      starts are "frequent" above 10 an hour and "larger" above twice the drive torque,
      and a load class is matched to a row
    examples:
      # 32000 Nm · 1.25 is the rated 40000 Nm.
      - {size: 4000, torque_nm: 32000, application: centrifugal_pump, expect: pass}
      - {size: 4000, torque_nm: 32001, application: centrifugal_pump, expect: fail}
      # K_A rises from 1 to 1.1 with frequent starts, a larger starting torque or a hydraulic motor.
      - {size: 4000, torque_nm: 40000, load_class: uniform, starts_per_hour: 10, starting_torque_nm: 80000, expect: pass}
      - {size: 4000, torque_nm: 40000, load_class: uniform, starts_per_hour: 10.1, expect: fail}
      - {size: 4000, torque_nm: 40000, load_class: uniform, starting_torque_nm: 80001, expect: fail}
      - {size: 4000, torque_nm: 40000, load_class: uniform, driver: hydraulic_motor, expect: fail, values: {application_factor: 1.1}}

  - id: zaku-n.open-factor
    title: Application factor without an upper figure
    when: driver_column == 'heavy_shocks' and 'heavy_shocks' in [default(machine_row, ''), default(machine_row_of(load_class), '')]
    then: review
    message: For this driver and machine the catalogue gives K_A as "2.25 or higher".
    ask: Which application factor holds for {coupling} between a one-cylinder engine and a machine with heavy shocks?
    source: KWD ZAKU-N catalogue KWN 21017, table 9
    examples:
      - {size: 4000, driver: piston_engine, cylinders: 1, application: stone_crusher, expect: review, values: {application_factor: 2.25}}
      - {size: 4000, driver: piston_engine, cylinders: 1, load_class: heavy, expect: review}
      - {size: 4000, driver: piston_engine, cylinders: 2, load_class: heavy, expect: silent, values: {application_factor: 2}}
      - {size: 4000, driver: piston_engine, cylinders: 1, load_class: medium, expect: silent, values: {application_factor: 2}}

  - id: zaku-n.frequent-peaks
    title: Frequent starts or peaks
    when: frequent_peaks
    require: given(starting_torque_nm) or given(peak_torque_nm)
    otherwise: review
    message: >-
      With more than 30 starts or peaks an hour their torque must stay within the rated torque,
      but neither a starting nor a peak torque is given.
    ask: Does {coupling} suit {starts_per_hour} starts and {peaks_per_hour} peaks an hour of unknown torque?
    source: KWD ZAKU-N catalogue KWN 21017, check of the maximum torque
    examples:
      - {size: 4000, starts_per_hour: 30, peaks_per_hour: 30, expect: silent}
      - {size: 4000, starts_per_hour: 30.1, expect: review}
      - {size: 4000, peaks_per_hour: 30.1, expect: review}
      - {size: 4000, starts_per_hour: 60, starting_torque_nm: 30000, expect: pass}
      - {size: 4000, peaks_per_hour: 60, peak_torque_nm: 30000, expect: pass}

  - id: zaku-n.frequent-torque-unknown
    title: Torque of the frequent starts or peaks
    when: >-
      starts_per_hour > 30 and given(peak_torque_nm) and not given(starting_torque_nm)
      or peaks_per_hour > 30 and given(starting_torque_nm) and not given(peak_torque_nm)
    then: warn
    message: >-
      There are more than 30 starts or peaks an hour, but their torque is not given.
      It must stay within the rated {rated_torque_nm} Nm.
    source: KWD ZAKU-N catalogue KWN 21017, check of the maximum torque
    examples:
      - {size: 1250, starts_per_hour: 30.1, peak_torque_nm: 200, expect: warn}
      - {size: 1250, starts_per_hour: 30, peak_torque_nm: 200, expect: silent}
      - {size: 1250, peaks_per_hour: 30.1, starting_torque_nm: 200, expect: warn}
      - {size: 1250, peaks_per_hour: 30, starting_torque_nm: 200, expect: silent}

  - id: zaku-n.starting-torque
    extends: shared.starting-torque
    source: >-
      KWD ZAKU-N catalogue KWN 21017, check of the maximum torque: table 1's T_Kmax,
      or T_KN above 30 starts or peaks an hour
    examples:
      - {size: 1250, starting_torque_nm: 25000, starts_per_hour: 30, peaks_per_hour: 30, expect: pass}
      - {size: 1250, starting_torque_nm: 25001, expect: fail}
      - {size: 1250, starting_torque_nm: 12501, starts_per_hour: 30.1, expect: fail}

  - id: zaku-n.peak-torque
    extends: shared.peak-torque
    source: >-
      KWD ZAKU-N catalogue KWN 21017, check of the maximum torque: table 1's T_Kmax,
      or T_KN above 30 starts or peaks an hour
    examples:
      - {size: 1250, peak_torque_nm: 12500, peaks_per_hour: 30.1, expect: pass}
      - {size: 1250, peak_torque_nm: 12501, peaks_per_hour: 30.1, expect: fail}
