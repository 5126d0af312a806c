# GTR: gaps, misalignment, temperature and assembly.
format: 1
kind: rules
family: GTR

formulas:
  - {name: standard_gap_mm, designs: [S], value: pack_width_mm}
  - {name: standard_gap_mm, designs: [D, DBSE], value: spacer_length_mm + 2 * pack_width_mm}
  - name: gap_tolerance_mm
    designs: [D]
    value: 2 if dbse_mm > standard_gap_mm else 1
    source: ComInTec GTR catalogue, assembly, which advises a gap 1.5 to 2 mm wider
  - name: misalignment_percent
    value: >-
      100 * total_given(axial_mm / axial_limit_mm, radial_mm / radial_limit_mm,
                        angular_deg / angular_limit_deg)

rules:
  - id: gtr.combined-misalignment
    title: All misalignments together
    when: misalignment_kinds >= 2
    require: misalignment_percent <= 100
    otherwise: fail
    message: The misalignments add up to {actual} % of their limits, more than {limit} %.
    source: ComInTec GTR catalogue, combined misalignment
    examples:
      # 50 % of 2.8 mm, 30 % of 1.2 mm and 20 % of 1.5°.
      - {size: 4, axial_mm: 1.4, radial_mm: 0.36, angular_deg: 0.3, expect: pass}
      - {size: 4, axial_mm: 1.4, radial_mm: 0.36, angular_deg: 0.31, expect: fail}
      # 50 % of 1.4 mm and 60 % of 0.75°.
      - {design: S, size: 4, axial_mm: 0.7, angular_deg: 0.45, expect: fail, values: {misalignment_percent: 110}}
      - {size: 4, axial_mm: 2.8, expect: silent}

  - id: gtr.high-temperature
    title: Standard temperature range
    require: ambient_max_c <= 150
    otherwise: review
    message: The ambient temperature is {actual} °C; above {limit} °C the coupling is made on request.
    ask: Can {coupling} be supplied for {actual} °C, and which factor f_T then holds?
    source: ComInTec GTR catalogue, versions on request
    examples:
      - {size: 4, ambient_max_c: 150, expect: pass}
      - {size: 4, ambient_max_c: 151, expect: review}

  - id: gtr.stretch
    title: Axial resonance
    designs: [D, DBSE]
    then: note
    message: Mount the hubs 1.5 to 2 mm further apart than nominal, so that the spacer cannot resonate axially.
    source: ComInTec GTR catalogue, assembly
    examples:
      - {size: 4, expect: note}
      - {design: S, size: 4, expect: silent}

  - id: gtr.screws-s1
    title: Screws S1
    when: given(screw_s1_torque_nm)
    then: note
    message: Tighten the screws S1 to {screw_s1_torque_nm} Nm.
    source: "{tables}"
    examples:
      - {size: 7, expect: note, values: {screw_s1_torque_nm: 360}}
      - {size: 8, expect: silent}

  - id: gtr.screws-s2
    title: Screws S2 and grease
    then: note
    message: Tighten the screws S2 to {screw_s2_torque_nm} Nm, crosswise and in steps. No grease is needed.
    source: "{tables}"
    examples:
      - {size: 8, expect: note, values: {screw_s2_torque_nm: 260}}
