# GTR: clamp hubs of type B.
format: 1
kind: rules
family: GTR

formulas:
  - {name: clampedN, value: hubN_fixing == 'clamp' and given(max_clamp_bore_mm)}
  - {name: max_boreN_mm, value: max_clamp_bore_mm if clampedN else max_bore_mm}
  - name: min_boreN_mm
    value: first_column(clamp_torque_at, size) if clampedN else min_bore_mm
  - name: clampN_bore_mm
    value: column_at_or_below(clamp_torque_at, size, shaftN_mm)
  - name: clamp_load_nm
    value: max_given(required_torque_nm, highest_torque_nm, short_circuit_torque_nm, alternating_torque_nm)

rules:
  - id: gtr.clamp-size
    title: Clamp hub in this size, shaft {N}
    when: hubN_fixing == 'clamp'
    require: given(max_clamp_bore_mm)
    otherwise: fail
    message: Hub {N} is to clamp, but size {size} has no clamp hub.
    source: ComInTec GTR catalogue, clamp connection type B

  - id: gtr.clamp-torque
    title: Clamp torque, shaft {N}
    when: clampedN and given(clampN_bore_mm)
    require: clamp_load_nm <= clamp_torque_at(size, clampN_bore_mm)
    otherwise: fail
    message: The clamp hub on shaft {N} carries {limit} Nm at a bore of {clampN_bore_mm} mm, less than {actual} Nm.
    source: ComInTec GTR catalogue, clamp connection type B

  - id: gtr.clamp-bore
    title: Tabled clamp bore, shaft {N}
    when: clampedN and given(clampN_bore_mm)
    require: shaftN_mm == clampN_bore_mm
    otherwise: review
    message: The clamp table has no bore of {actual} mm, so the torque for {limit} mm is used.
    ask: Can the clamp hub of {coupling} be bored to {actual} mm, and what torque does it then carry?
    source: Our reading of ComInTec GTR catalogue, clamp connection type B
