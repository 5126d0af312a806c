# The shaft-hub connection, which the catalogues leave to the customer. Advice only.
format: 1
kind: rules

formulas:
  - {name: keyedN, value: "hubN_fixing in ['keyway', 'keyways_120', 'keyways_180']"}
  - {name: keyN_width_mm, value: "parallel_key_at(shaftN_mm, 'width_mm')"}
  - {name: keyN_height_mm, value: "parallel_key_at(shaftN_mm, 'height_mm')"}
  - {name: keyN_shaft_depth_mm, value: "parallel_key_at(shaftN_mm, 'shaft_depth_mm')"}
  - {name: keyN_hub_depth_mm, value: "parallel_key_at(shaftN_mm, 'hub_depth_mm')"}
  - {name: boreN_tolerance_um, value: "h7_deviation_at(shaftN_mm, 'upper_um')"}
  - name: keyN_length_mm
    value: max(0, min(fitted_hubN_length_mm - keyN_width_mm, 1.3 * shaftN_mm))
    source: DIN 6892 method C, load-bearing length
  - name: one_keyN_torque_nm
    value: >-
      0.9 * key_yield_mpa * (keyN_height_mm - keyN_shaft_depth_mm)
      * keyN_length_mm * shaftN_mm / 2 / 1000
    source: DIN 6892 method C
  - name: two_keysN_torque_nm
    value: one_keyN_torque_nm * 2 * 0.75
    source: DIN 6892 method C, with φ = 0.75 for two keys
  - name: keyN_torque_nm
    value: one_keyN_torque_nm if hubN_fixing == 'keyway' else two_keysN_torque_nm
  - name: keyN_outlook
    value: "'two_keys_do' if highest_torque_nm <= two_keysN_torque_nm else 'two_keys_fail'"
  - name: keyN_factored_outlook
    value: "'two_keys_do' if required_torque_nm <= two_keysN_torque_nm else 'two_keys_fail'"

rules:
  - id: shared.shaft-hub-connection
    title: Shaft-hub connection
    when: keyed1 or keyed2
    then: note
    message: No catalogue rating covers the shaft-hub connection; the customer must check the keys.
    source: "{catalogue}; DIN 6892"
    examples:
      - {order_code: GTR/D 4, expect: note}
      - {order_code: GTR/D 4, hub1_fixing: clamp, expect: note}
      - {order_code: GTR/D 4, hub1_fixing: clamp, hub2_fixing: clamp, expect: silent}

  - id: shared.key-size
    title: Key and bore, shaft {N}
    when: keyedN and given(keyN_width_mm) and not default(inch_bores, false)
    then: note
    message: >-
      Shaft {N}: key {keyN_width_mm} × {keyN_height_mm} mm, keyway {keyN_shaft_depth_mm} mm deep
      in the shaft and {keyN_hub_depth_mm} mm in the hub; bore {shaftN_mm} H7 (0 to +{boreN_tolerance_um} µm).
    source: DIN 6885-1; ISO 286
    examples:
      - {order_code: PEX B 110, shaft1_mm: 38, expect: note, values: {key1_width_mm: 10, key1_height_mm: 8}}
      - {order_code: PEX B 110, shaft2_mm: 40, expect: note, values: {key2_width_mm: 12, bore2_tolerance_um: 25}}
      - {order_code: PEX B 110, shaft1_mm: 38.1, inch_bores: true, expect: silent}

  - id: shared.key-load
    title: Rough key estimate, shaft {N}
    when: keyedN
    require: highest_torque_nm <= keyN_torque_nm
    otherwise: warn
    message: >-
      The key of shaft {N} carries about {limit} Nm, less than the highest torque of {actual} Nm;
      {keyN_outlook} (about {two_keysN_torque_nm} Nm). This is a rough estimate for one-way torque on steel hubs.
    source: DIN 6892 method C with a DIN 6885-1 key, a rough estimate for one-way torque on steel hubs
    examples:
      # Key 12 × 8, bearing over 40 − 12 mm: 0.9 · 340 · (8 − 5) · 28 · 40 / 2000 = 514.08 Nm.
      - {order_code: PEX B 110, shaft1_mm: 40, peak_torque_nm: 514.08, expect: pass}
      - {order_code: PEX B 110, shaft1_mm: 40, peak_torque_nm: 515, expect: warn}
      # Two keys carry 1.5 times as much.
      - {order_code: PEX B 110, shaft1_mm: 40, hub1_fixing: keyways_120, peak_torque_nm: 771.12, expect: pass}
      - {order_code: PEX B 110, shaft1_mm: 40, peak_torque_nm: 771.12, expect: warn, values: {key1_outlook: two_keys_do}}
      - {order_code: PEX B 110, shaft1_mm: 40, hub1_fixing: keyways_120, peak_torque_nm: 772, expect: warn, values: {key1_outlook: two_keys_fail}}
      # Key 14 × 9 in a long hub, bearing over 1.3 · 50 mm: 0.9 · 340 · (9 − 5.5) · 65 · 50 / 2000.
      - {order_code: ZAKU-N A 1250, shaft2_mm: 50, torque_nm: 1800, expect: warn, values: {key2_torque_nm: 1740.4}}

  - id: shared.key-factored-load
    title: Rough key estimate with the factors, shaft {N}
    when: keyedN and highest_torque_nm <= keyN_torque_nm and required_torque_nm > highest_torque_nm
    require: required_torque_nm <= keyN_torque_nm
    otherwise: warn
    message: >-
      The key of shaft {N} carries about {limit} Nm, enough for the highest torque but not for the
      required {actual} Nm; {keyN_factored_outlook} (about {two_keysN_torque_nm} Nm).
      This is a rough estimate for one-way torque on steel hubs.
    source: DIN 6892 method C with a DIN 6885-1 key, a rough estimate for one-way torque on steel hubs
    examples:
      # The key carries 514.08 Nm, which is 342.72 Nm · 1.5.
      - {order_code: PEX B 110, shaft1_mm: 40, torque_nm: 342.72, service_factor: 1.5, expect: pass}
      - {order_code: PEX B 110, shaft1_mm: 40, torque_nm: 343, service_factor: 1.5, expect: warn}
      - {order_code: PEX B 110, shaft1_mm: 40, torque_nm: 514.08, service_factor: 1.01, expect: warn}
      # Two keys carry 514.08 Nm · 1.5.
      - {order_code: PEX B 110, shaft1_mm: 40, torque_nm: 514.08, service_factor: 1.5, expect: warn, values: {key1_factored_outlook: two_keys_do}}
      - {order_code: PEX B 110, shaft1_mm: 40, torque_nm: 514.08, service_factor: 1.51, expect: warn, values: {key1_factored_outlook: two_keys_fail}}
      # Nothing to add if the key is too weak anyway, or if the factors do not raise the torque.
      - {order_code: PEX B 110, shaft1_mm: 40, shaft2_mm: 40, torque_nm: 515, service_factor: 1.5, expect: silent}
      - {order_code: PEX B 110, shaft1_mm: 40, shaft2_mm: 40, torque_nm: 343, service_factor: 1, expect: silent}
