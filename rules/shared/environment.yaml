# Temperature, hazardous areas, and demands on the kind of coupling.
format: 1
kind: rules

formulas:
  - name: hazardous_area
    value: given(atex_zone) or given(atex_category) or given(atex_temperature_class)
  - name: needed_atex_category
    value: min_given(atex_category_of(atex_zone), atex_category_of(atex_category))

rules:
  - id: shared.ambient-min
    title: Lowest ambient temperature
    require: ambient_min_c >= ambient_floor_c
    otherwise: fail
    message: The ambient temperature of {actual} °C is below the {limit} °C allowed.
    source: "{catalogue}"
    examples:
      - {order_code: GEAREX FA 15, ambient_min_c: -20, expect: pass}
      - {order_code: GEAREX FA 15, ambient_min_c: -20.1, expect: fail}
      - {order_code: PEX B 110, ambient_min_c: -30, expect: pass}
      - {order_code: PEX B 110, ambient_min_c: -31, expect: fail}

  - id: shared.ambient-max
    title: Highest ambient temperature
    require: ambient_max_c <= ambient_ceiling_c
    otherwise: fail
    message: The ambient temperature of {actual} °C is above the {limit} °C allowed.
    source: "{catalogue}"
    examples:
      - {order_code: PEX B 110, ambient_max_c: 80, expect: pass}
      - {order_code: PEX B 110, ambient_max_c: 80.5, expect: fail}
      - {order_code: GTR/D 4, ambient_max_c: 250, expect: pass}
      - {order_code: GTR/D 4, ambient_max_c: 251, expect: fail}

  - id: shared.atex-approval
    title: ATEX approval
    when: hazardous_area
    require: given(approved_atex_category)
    otherwise: fail
    message: The area is hazardous, but the catalogue states no ATEX approval for {family}.
    source: "{catalogue}"
    examples:
      - {order_code: GEAREX FA 15, atex_zone: 1, expect: pass}
      - {order_code: PEX B 110, atex_zone: 22, expect: fail}
      - {order_code: GTR/D 4, atex_category: 3G, expect: fail}
      - {order_code: GTR/D 4, atex_temperature_class: T1, expect: fail}
      - {order_code: PEX B 110, expect: silent}

  - id: shared.atex-category
    title: ATEX category
    when: hazardous_area and given(approved_atex_category)
    require: needed_atex_category >= approved_atex_category
    otherwise: fail
    message: The area needs ATEX category {actual}, but {family} is approved for category {limit} at best.
    source: "{catalogue}; zones by Directive 1999/92/EC"
    examples:
      - {order_code: GEAREX FA 15, atex_zone: 1, expect: pass}
      - {order_code: GEAREX FA 15, atex_zone: 0, expect: fail}
      - {order_code: ZAKU-N A 4000, atex_category: 3D, expect: pass}
      # The stricter of zone and category counts.
      - {order_code: ZAKU-N A 4000, atex_zone: 22, atex_category: 1D, expect: fail}
      - {order_code: GEAREX FA 15, expect: silent}

  - id: shared.torsion
    title: Torsional behaviour
    when: given(torsion)
    require: coupling_torsion == torsion
    otherwise: fail
    message: The coupling is to be {torsion}, but {family} is {coupling_torsion}.
    source: "{catalogue}"
    examples:
      - {order_code: PEX B 110, torsion: flexible, expect: pass}
      - {order_code: PEX B 110, torsion: rigid, expect: fail}
      - {order_code: GTR/D 4, torsion: flexible, expect: fail}
      - {order_code: PEX B 110, expect: silent}

  - id: shared.lubrication-free
    title: Free of lubrication
    when: lubrication_free
    require: not needs_grease
    otherwise: fail
    message: The coupling is to run without lubrication, but {family} needs grease.
    source: "{catalogue}"
    examples:
      - {order_code: PEX B 110, lubrication_free: true, expect: pass}
      - {order_code: GEAREX FA 15, lubrication_free: true, expect: fail}
      - {order_code: GEAREX FA 15, expect: silent}

  - id: shared.backlash-free
    title: Free of backlash
    when: backlash_free
    require: not has_backlash
    otherwise: fail
    message: The coupling is to be free of backlash, but {family} is not.
    source: "{catalogue}"
    examples:
      - {order_code: GTR/D 4, backlash_free: true, expect: pass}
      - {order_code: PEX B 110, backlash_free: true, expect: fail}
      - {order_code: PEX B 110, expect: silent}
