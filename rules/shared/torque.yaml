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
    source: "{tables}"

  - id: shared.drive-torque
    title: Drive torque without factors
    sizing: true
    when: given(drive_torque_nm) and not given(required_torque_nm)
    require: drive_torque_nm <= rated_torque_nm
    otherwise: fail
    message: Even without a factor, the torque of {actual} Nm is above the rated {limit} Nm.
    source: "{tables}"

  - id: shared.power-and-torque
    title: Power and torque agree
    when: given(power_torque_nm) and given(torque_nm)
    require: abs(torque_nm - power_torque_nm) <= 0.05 * power_torque_nm
    otherwise: warn
    message: >-
      The power gives {power_torque_nm} Nm, but {torque_nm} Nm is stated.
      They differ by over 5 %, and the higher one counts.
    source: Our check of the input, with T = 9550 · P / n

  - id: shared.unlisted-machine
    title: Load class of an unlisted machine
    when: given(application) and not given(application_class)
    then: note
    assumes: {field: load_class, value: application_load_class}
    message: >-
      The catalogue gives no class for '{application_name}', so it is rated as a
      {application_load_class} load (model-labelled, not the maker's).
    source: Our load class, model-labelled

  - id: shared.starting-torque
    title: Starting torque
    require: starting_torque_nm <= transient_limit_nm
    otherwise: fail
    message: The starting torque of {actual} Nm is above the {limit} Nm allowed.
    source: "{tables}"

  - id: shared.peak-torque
    title: Peak torque
    require: peak_torque_nm <= transient_limit_nm
    otherwise: fail
    message: The peak torque of {actual} Nm is above the {limit} Nm allowed.
    source: "{tables}"

  - id: shared.short-circuit-torque
    title: Short-circuit torque
    require: short_circuit_torque_nm <= max_torque_nm
    otherwise: review
    message: >-
      The short-circuit torque of {actual} Nm is above the maximum torque of {limit} Nm,
      and the catalogue has no rating for a short circuit.
    ask: Does {coupling} withstand a short-circuit torque of {actual} Nm?
    source: Our reading of {tables}

  - id: shared.alternating-torque
    title: Alternating torque
    require: alternating_torque_nm <= alternating_limit_nm
    otherwise: fail
    message: The alternating torque of {actual} Nm is above the {limit} Nm allowed.
    ask: Does {coupling} carry a lasting alternating torque of {alternating_torque_nm} Nm?
    source: "{tables}"

  - id: shared.reversing
    title: Reversing drive
    when: reversing
    then: warn
    message: The drive reverses, and the catalogue has no factor for that.
    source: "{catalogue}, selection"

  - id: shared.speed
    title: Speed
    require: max_speed_rpm <= speed_limit_rpm
    otherwise: fail
    message: The speed of {actual} rpm is above the {limit} rpm allowed.
    source: "{tables}"

  - id: shared.stiffness
    title: Torsional stiffness
    require: stiffness_nm_rad >= min_stiffness_nm_rad
    otherwise: fail
    message: The stiffness of {actual} Nm/rad is below the {limit} Nm/rad demanded.
    ask: Is the torsional stiffness of {coupling} at least {min_stiffness_nm_rad} Nm/rad?
    source: "{tables}"

  - id: shared.twist
    title: Twist
    require: twist_deg <= max_twist_deg
    otherwise: fail
    message: The coupling twists {actual}° at {highest_torque_nm} Nm, more than the {limit}° allowed.
    ask: Does {coupling} twist no more than {max_twist_deg}° at {highest_torque_nm} Nm?
    source: "{tables}; twist = 180 · T / (π · stiffness)"
