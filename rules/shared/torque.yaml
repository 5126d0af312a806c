# Torque and speed.
format: 1
kind: rules

formulas:
  - {name: power_torque_nm, value: 9550 * power_kw / speed_rpm}
  - {name: drive_torque_nm, value: "max_given(power_torque_nm, torque_nm)"}
  - name: overall_factor
    value: max(catalogue_factor, default(service_factor, 1))
  - {name: required_torque_nm, value: drive_torque_nm * overall_factor}
  - name: highest_torque_nm
    value: max_given(drive_torque_nm, starting_torque_nm, peak_torque_nm)
  - {name: transient_limit_nm, value: max_torque_nm}
  - {name: twist_deg, value: 180 * highest_torque_nm / (pi * stiffness_nm_rad)}

rules:
  - id: shared.rated-torque
    title: Rated torque
    sizing: true
    require: required_torque_nm <= rated_torque_nm
    otherwise: fail
    message: The required torque of {actual} Nm is above the rated {limit} Nm.
    source: "{tables}; a load class is matched to the catalogue's factors by our reading"
    examples:
      # Class M has S = 1.25, and 128 Nm · 1.25 is the rated 160 Nm.
      - {order_code: PEX B 110, torque_nm: 128, load_class: light, expect: pass}
      - {order_code: PEX B 110, torque_nm: 129, load_class: light, expect: fail}
      # A service factor counts only where it is higher than the catalogue's.
      - {order_code: PEX B 110, torque_nm: 129, load_class: light, service_factor: 1.1, expect: fail}
      - {order_code: PEX B 110, torque_nm: 128, load_class: light, service_factor: 1.3, expect: fail}
      # Class G has S = 1, and S_T rises from 1 to 1.2 above 30 °C.
      - {order_code: PEX B 110, torque_nm: 160, application: hoist, ambient_max_c: 30, expect: pass}
      - {order_code: PEX B 110, torque_nm: 160, application: hoist, ambient_max_c: 31, expect: fail}

  - id: shared.drive-torque
    title: Drive torque without factors
    sizing: true
    when: given(drive_torque_nm) and not given(required_torque_nm)
    require: drive_torque_nm <= rated_torque_nm
    otherwise: fail
    message: Even without a factor, the torque of {actual} Nm is above the rated {limit} Nm.
    source: "{tables}"
    examples:
      - {order_code: PEX B 110, torque_nm: 160, expect: pass}
      - {order_code: PEX B 110, torque_nm: 161, expect: fail}
      - {order_code: PEX B 110, torque_nm: 161, load_class: uniform, expect: silent}

  - id: shared.factor-known
    title: Overall factor
    when: >-
      given(speed_rpm) and (given(power_kw) or given(torque_nm))
      and (given(application) or given(load_class))
    require: given(required_torque_nm) and default(catalogue_factor, 0) >= 1
    otherwise: review
    message: >-
      The required torque cannot be relied on: the data gives the catalogue's factor
      as '{catalogue_factor}', and the overall factor as '{overall_factor}'.
    ask: Which service factor holds for {coupling} on this drive?
    source: Our check of the formulas catalogue_factor and overall_factor
    examples:
      - {order_code: PEX B 110, torque_nm: 100, speed_rpm: 1000, load_class: uniform, expect: pass}
      - {order_code: PEX B 110, torque_nm: 100, speed_rpm: 1000, expect: silent}
      - {order_code: PEX B 110, torque_nm: 100, speed_rpm: 1000, load_class: uniform, suppose: {catalogue_factor: 0.995}, expect: review}

  - id: shared.small-extra-torque
    title: Further torques are plausible
    when: given(starting_torque_nm) or given(peak_torque_nm) or given(short_circuit_torque_nm)
    require: >-
      min_given(10 * starting_torque_nm, peak_torque_nm, short_circuit_torque_nm) >= drive_torque_nm
    otherwise: warn
    message: >-
      A starting, peak or short-circuit torque is implausibly low beside the drive torque
      of {limit} Nm. Is it really in Nm, and not in kNm or a multiple?
    source: Our check of the input
    examples:
      - {order_code: PEX B 110, torque_nm: 100, peak_torque_nm: 100, starting_torque_nm: 10, expect: pass}
      - {order_code: PEX B 110, torque_nm: 100, peak_torque_nm: 99.5, expect: warn}
      - {order_code: PEX B 110, torque_nm: 100, starting_torque_nm: 9.95, expect: warn}

  - id: shared.power-and-torque
    title: Power and torque agree
    when: given(power_torque_nm) and given(torque_nm)
    require: abs(torque_nm - power_torque_nm) <= 0.05 * power_torque_nm
    otherwise: warn
    message: >-
      The power gives {power_torque_nm} Nm, but {torque_nm} Nm is stated.
      They differ by over 5 %, and the higher one counts.
    source: Our check of the input, with T = 9550 · P / n
    examples:
      # 9550 · 30 / 250 = 1146 Nm, and 5 % of that is 57.3 Nm.
      - {order_code: GEAREX FA 15, power_kw: 30, speed_rpm: 250, torque_nm: 1203.3, expect: pass}
      - {order_code: GEAREX FA 15, power_kw: 30, speed_rpm: 250, torque_nm: 1203.5, expect: warn, values: {drive_torque_nm: 1203.5}}
      - {order_code: GEAREX FA 15, power_kw: 30, speed_rpm: 250, torque_nm: 1088, expect: warn, values: {drive_torque_nm: 1146}}
      - {order_code: GEAREX FA 15, power_kw: 30, speed_rpm: 250, expect: silent}

  - id: shared.unlisted-machine
    title: Load class of an unlisted machine
    when: given(application) and not given(application_class)
    then: note
    assumes: {field: load_class, value: application_load_class}
    message: >-
      The catalogue gives no class for '{application_name}', so it is rated as a
      {application_load_class} load ({load_class_origin}, not the maker's).
    source: The driven machine's load_class
    examples:
      - {order_code: ZAKU-N A 4000, application: textile_machine, expect: note, values: {application_factor: 1.25}}
      - {order_code: PEX B 110, application: textile_machine, expect: silent}

  - id: shared.starting-torque
    title: Starting torque
    require: starting_torque_nm <= transient_limit_nm
    otherwise: fail
    message: The starting torque of {actual} Nm is above the {limit} Nm allowed.
    source: "{tables}"
    examples:
      - {order_code: GTR/D 4, starting_torque_nm: 1400, expect: pass}
      - {order_code: GTR/D 4, starting_torque_nm: 1401, expect: fail}

  - id: shared.peak-torque
    title: Peak torque
    require: peak_torque_nm <= transient_limit_nm
    otherwise: fail
    message: The peak torque of {actual} Nm is above the {limit} Nm allowed.
    source: "{tables}"
    examples:
      - {order_code: GEAREX FA 15, peak_torque_nm: 4000, expect: pass}
      - {order_code: GEAREX FA 15, peak_torque_nm: 4001, expect: fail}

  - id: shared.short-circuit-torque
    title: Short-circuit torque
    require: short_circuit_torque_nm <= max_torque_nm
    otherwise: review
    message: >-
      The short-circuit torque of {actual} Nm is above the maximum torque of {limit} Nm,
      and the catalogue has no rating for a short circuit.
    ask: Does {coupling} withstand a short-circuit torque of {actual} Nm?
    source: Our reading of {tables}
    examples:
      - {order_code: GEAREX FA 15, short_circuit_torque_nm: 4000, expect: pass}
      - {order_code: GEAREX FA 15, short_circuit_torque_nm: 4001, expect: review}

  - id: shared.alternating-torque
    title: Alternating torque
    require: alternating_torque_nm <= alternating_limit_nm
    otherwise: fail
    message: The alternating torque of {actual} Nm is above the {limit} Nm allowed.
    ask: Does {coupling} carry a lasting alternating torque of {alternating_torque_nm} Nm?
    source: "{tables}"
    examples:
      - {order_code: GTR/D 4, alternating_torque_nm: 233, expect: pass}
      - {order_code: GTR/D 4, alternating_torque_nm: 234, expect: fail}
      # No rating is published.
      - {order_code: PEX B 110, alternating_torque_nm: 10, expect: review}
      - {order_code: PEX B 110, expect: unchecked}

  - id: shared.reversing
    title: Reversing drive
    when: reversing
    then: warn
    message: The drive reverses, and the catalogue has no factor for that.
    source: "{catalogue}"
    examples:
      - {order_code: PEX B 110, reversing: true, expect: warn}
      - {order_code: ZAKU-N A 4000, reversing: true, expect: warn}
      - {order_code: PEX B 110, expect: silent}

  - id: shared.speed
    title: Speed
    require: max_speed_rpm <= speed_limit_rpm
    otherwise: fail
    message: The speed of {actual} rpm is above the {limit} rpm allowed.
    source: "{tables}"
    examples:
      - {order_code: PEX B 110, speed_rpm: 5300, expect: pass}
      - {order_code: PEX B 110, speed_rpm: 5301, expect: fail}
      - {order_code: PEX B 110, speed_rpm: 1500, max_speed_rpm: 5301, expect: fail}
      # Form S has its own speeds.
      - {order_code: ZAKU-N A 4000, speed_rpm: 3700, expect: pass}
      - {order_code: ZAKU-N S 4000, speed_rpm: 1801, expect: fail}

  - id: shared.stiffness
    title: Torsional stiffness
    require: stiffness_nm_rad >= min_stiffness_nm_rad
    otherwise: fail
    message: The stiffness of {actual} Nm/rad is below the {limit} Nm/rad demanded.
    ask: Is the torsional stiffness of {coupling} at least {min_stiffness_nm_rad} Nm/rad?
    source: "{tables}"
    examples:
      - {order_code: GTR/D 4, min_stiffness_nm_rad: 422000, expect: pass}
      - {order_code: GTR/D 4, min_stiffness_nm_rad: 422001, expect: fail}
      - {order_code: ZAKU-N A 4000, min_stiffness_nm_rad: 58500000, expect: pass, values: {stiffness_nm_rad: 58500000}}
      # No stiffness is published.
      - {order_code: ZAKU-N U 4000, min_stiffness_nm_rad: 1000, expect: review}

  - id: shared.twist
    title: Twist
    require: twist_deg <= max_twist_deg
    otherwise: fail
    message: The coupling twists {actual}° at {highest_torque_nm} Nm, more than the {limit}° allowed.
    ask: Does {coupling} twist no more than {max_twist_deg}° at {highest_torque_nm} Nm?
    source: "{tables}; twist = 180 · T / (π · stiffness)"
    examples:
      # 180 · 700 / (π · 422000) = 0.0950403925572°
      - {order_code: GTR/D 4, torque_nm: 700, max_twist_deg: 0.0950403925572, expect: pass}
      - {order_code: GTR/D 4, torque_nm: 300, peak_torque_nm: 700, max_twist_deg: 0.095, expect: fail}
      # No stiffness is published.
      - {order_code: PEX B 110, torque_nm: 100, max_twist_deg: 5, expect: review}
