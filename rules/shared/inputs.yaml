# What is assumed, and what is asked, when a field is absent.
format: 1
kind: rules

# Applied from top to bottom, each only if its field is absent.
defaults:
  - {field: driver, value: electric_motor, message: The driver is an electric motor.}
  - field: cylinders
    when: driver == 'piston_engine'
    value: 1
    message: The engine has one cylinder, the worst case.
  - field: load_class
    when: given(service_factor) and not given(application)
    value: uniform
    message: The load is uniform, since only a service factor is given.
  - field: max_speed_rpm
    formula: speed_rpm
    message: The speed never exceeds {max_speed_rpm} rpm.
  - {field: starts_per_hour, value: 10, message: "The drive starts at most {starts_per_hour} times an hour."}
  - {field: peaks_per_hour, value: 0, message: "Torque peaks an hour: {peaks_per_hour}."}
  - {field: reversing, value: false, message: The drive does not reverse.}
  - field: ambient_min_c
    formula: min_given(20, ambient_max_c)
    message: The lowest ambient temperature is {ambient_min_c} °C.
  - field: ambient_max_c
    formula: max_given(20, ambient_min_c)
    message: The highest ambient temperature is {ambient_max_c} °C.
  - {field: orientation, value: horizontal, message: The shafts are horizontal.}
  - field: atex_zone
    when: not given(atex_category) and not given(atex_temperature_class)
    value: null
    message: The area is not hazardous.
  - {field: inch_bores, value: false, message: The shafts are metric.}
  - {field: hub1_fixing, value: keyway, message: Hub 1 has one keyway.}
  - {field: hub2_fixing, value: keyway, message: Hub 2 has one keyway.}
  - field: brake_disc_width_mm
    when: given(brake_disc_mm)
    value: 30
    message: The brake disc is {brake_disc_width_mm} mm wide.
  - field: key_yield_mpa
    value: 340
    message: Key, shaft and hub yield at {key_yield_mpa} MPa or more.
  - {field: lubrication_free, value: false, message: A greased coupling is acceptable.}
  - {field: backlash_free, value: false, message: Backlash is acceptable.}

# Asked if the field is absent and `when` holds. Questions see what was stated, not the defaults.
questions:
  - field: power_kw
    when: not given(torque_nm)
    message: What is the drive's power in kW, or its torque in Nm?
  - {field: speed_rpm, message: What is the speed in rpm?}
  - field: application
    when: not given(load_class) and not given(service_factor)
    message: Which machine is driven? A load class or a service factor will also do.
  - {field: shaft1_mm, message: What is the diameter of the driving shaft?}
  - {field: shaft2_mm, message: What is the diameter of the driven shaft?}
  - field: driver
    when: given(cylinders)
    message: A number of cylinders is given. Is the driver a piston engine?
  - field: atex_zone
    when: given(atex_temperature_class) and not given(atex_category)
    message: Temperature class {atex_temperature_class} is demanded. In which ATEX zone does the coupling run?
  - field: brake_disc_mm
    when: given(brake_disc_width_mm)
    message: A brake disc width is given. What is the disc's diameter?
