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
    source: "{catalogue}, temperature range"

  - id: shared.ambient-max
    title: Highest ambient temperature
    require: ambient_max_c <= ambient_ceiling_c
    otherwise: fail
    message: The ambient temperature of {actual} °C is above the {limit} °C allowed.
    source: "{catalogue}, temperature range"

  - id: shared.atex-approval
    title: ATEX approval
    when: hazardous_area
    require: given(approved_atex_category)
    otherwise: fail
    message: The area is hazardous, but the catalogue states no ATEX approval for {family}.
    source: "{catalogue}, explosion protection"

  - id: shared.atex-category
    title: ATEX category
    when: hazardous_area and given(approved_atex_category)
    require: needed_atex_category >= approved_atex_category
    otherwise: fail
    message: The area needs ATEX category {actual}, but {family} is approved for category {limit} at best.
    source: "{catalogue}, explosion protection; zones by Directive 1999/92/EC"

  - id: shared.torsion
    title: Torsional behaviour
    when: given(torsion)
    require: coupling_torsion == torsion
    otherwise: fail
    message: The coupling is to be {torsion}, but {family} is {coupling_torsion}.
    source: "{catalogue}, description"

  - id: shared.lubrication-free
    title: Free of lubrication
    when: lubrication_free
    require: not needs_grease
    otherwise: fail
    message: The coupling is to run without lubrication, but {family} needs grease.
    source: "{catalogue}, description"

  - id: shared.backlash-free
    title: Free of backlash
    when: backlash_free
    require: not has_backlash
    otherwise: fail
    message: The coupling is to be free of backlash, but {family} is not.
    source: "{catalogue}, description"
