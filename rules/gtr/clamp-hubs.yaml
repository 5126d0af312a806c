# GTR: clamp hubs (type B) and keyed hubs (type A1).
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
    examples:
      - {size: 8, hub1_fixing: clamp, expect: pass}
      - {size: 9, hub1_fixing: clamp, expect: fail}
      - {size: 9, expect: silent}

  - id: gtr.clamp-torque
    title: Clamp torque, shaft {N}
    when: clampedN and given(clampN_bore_mm)
    require: clamp_load_nm <= clamp_torque_at(size, clampN_bore_mm)
    otherwise: fail
    message: The clamp hub on shaft {N} carries {limit} Nm at a bore of {clampN_bore_mm} mm, less than {actual} Nm.
    source: ComInTec GTR catalogue, clamp connection type B
    examples:
      # Size 4 clamps 244 Nm at 40 mm, and 249 Nm at 42 mm.
      - {size: 4, hub1_fixing: clamp, shaft1_mm: 40, peak_torque_nm: 244, expect: pass}
      - {size: 4, hub1_fixing: clamp, shaft1_mm: 41, peak_torque_nm: 245, expect: fail}
      - {size: 4, hub1_fixing: clamp, shaft1_mm: 40, short_circuit_torque_nm: 245, expect: fail}
      - {size: 4, hub2_fixing: clamp, shaft2_mm: 40, torque_nm: 163, load_class: uniform, expect: fail, values: {clamp_load_nm: 244.5}}
      - {size: 4, shaft1_mm: 40, peak_torque_nm: 245, expect: silent}

  - id: gtr.clamp-bore
    title: Tabled clamp bore, shaft {N}
    when: clampedN and given(clampN_bore_mm)
    require: shaftN_mm == clampN_bore_mm
    otherwise: review
    message: The clamp table has no bore of {actual} mm, so the torque for {limit} mm is used.
    ask: Can the clamp hub of {coupling} be bored to {actual} mm, and what torque does it then carry?
    source: Our reading of ComInTec GTR catalogue, clamp connection type B
    examples:
      - {size: 4, hub1_fixing: clamp, shaft1_mm: 40, expect: pass}
      - {size: 4, hub1_fixing: clamp, shaft1_mm: 41, expect: review, values: {clamp1_bore_mm: 40}}
      - {size: 4, shaft1_mm: 41, expect: silent}

  - id: gtr.keyed-hub
    title: Keyed hub
    when: keyed1 or keyed2
    then: note
    message: We read A1 in the ordering example as the keyed hub; our edition lacks the page that defines the types.
    source: Our reading of ComInTec GTR catalogue, ordering example
    examples:
      - {size: 4, hub1_fixing: clamp, expect: note}
      - {size: 4, hub1_fixing: clamp, hub2_fixing: clamp, expect: silent}
