# Gap, misalignment, position and space.
format: 1
kind: rules

formulas:
  - name: hub_gap_mm
    value: >-
      dbse_mm if has_spacer
      else nearest(default(dbse_mm, standard_gap_mm), standard_gap_mm, second_gap_mm, third_gap_mm)
  - {name: gap_error_mm, value: abs(dbse_mm - hub_gap_mm)}
  - {name: gap_tolerance_mm, value: 1}
  - {name: gap_margin_mm, value: hub_length_mm / 10}
  - {name: length_mm, value: fitted_hub1_length_mm + hub_gap_mm + fitted_hub2_length_mm}
  - {name: misalignment_kinds, value: "count_nonzero(axial_mm, radial_mm, angular_deg)"}

rules:
  - id: shared.gap
    title: Distance from the hub gap
    when: given(dbse_mm) and not has_spacer
    require: gap_error_mm <= gap_margin_mm
    otherwise: fail
    message: The shaft ends are {dbse_mm} mm apart, but the nearest hub gap is {hub_gap_mm} mm.
    source: Our margin of a tenth of the hub length; {tables}
    examples:
      # The hub gap is 3 mm, and a tenth of the hub is 4 mm.
      - {order_code: PEX B 110, dbse_mm: 7, expect: pass}
      - {order_code: PEX B 110, dbse_mm: 7.02, expect: fail}
      # The nearest of the gaps 10, 30 and 50 mm counts; form B lacks the third.
      - {order_code: ZAKU-N A 4000, dbse_mm: 50, expect: pass, values: {hub_gap_mm: 50, length_mm: 330}}
      - {order_code: ZAKU-N B 4000, dbse_mm: 50, expect: fail, values: {hub_gap_mm: 30}}
      - {order_code: GTR/DBSE 4, dbse_mm: 1000, expect: silent}

  - id: shared.gap-flush
    title: Shaft ends flush with the hubs
    when: given(dbse_mm) and not has_spacer and gap_error_mm <= gap_margin_mm
    require: gap_error_mm <= gap_tolerance_mm
    otherwise: review
    message: >-
      The shaft ends are {dbse_mm} mm apart and the hub gap is {hub_gap_mm} mm,
      so the shafts are not flush with the hubs.
    ask: May {coupling} be fitted with the shaft ends {dbse_mm} mm apart instead of {hub_gap_mm} mm?
    source: Our margin for flush shaft ends; {tables}
    examples:
      - {order_code: PEX B 110, dbse_mm: 2, expect: pass}
      - {order_code: PEX B 110, dbse_mm: 4.01, expect: review}
      - {order_code: PEX B 110, dbse_mm: 7, expect: review}
      - {order_code: PEX B 110, dbse_mm: 7.02, expect: silent}
      # GTR/D 4 has a gap of 75 + 2 · 12 = 99 mm, and may be 2 mm wider but only 1 mm narrower.
      - {order_code: GTR/D 4, dbse_mm: 101, expect: pass, values: {hub_gap_mm: 99}}
      - {order_code: GTR/D 4, dbse_mm: 101.01, expect: review}
      - {order_code: GTR/D 4, dbse_mm: 97.9, expect: review}
      - {order_code: GTR/D 4, dbse_mm: 99, expect: pass, values: {gap_tolerance_mm: 1}}
      - {order_code: GTR/D 4, dbse_mm: 99.5, expect: pass, values: {gap_tolerance_mm: 2}}

  - id: shared.axial
    title: Axial misalignment
    require: axial_mm <= axial_limit_mm
    otherwise: fail
    message: The axial misalignment of {actual} mm is above the {limit} mm allowed.
    source: "{tables}"
    examples:
      - {order_code: GEAREX FA 35, axial_mm: 1, expect: pass}
      - {order_code: GEAREX FA 35, axial_mm: 1.01, expect: fail}
      - {order_code: GEAREX FA 40, axial_mm: 1.5, expect: pass}

  - id: shared.radial
    title: Radial misalignment
    require: radial_mm <= radial_limit_mm
    otherwise: fail
    message: The radial misalignment of {actual} mm is above the {limit} mm allowed.
    source: "{tables}"
    examples:
      - {order_code: GTR/D 4, radial_mm: 1.2, expect: pass}
      - {order_code: GTR/D 4, radial_mm: 1.21, expect: fail}
      - {order_code: GTR/S 4, radial_mm: 0, expect: pass}
      - {order_code: GTR/S 4, radial_mm: 0.01, expect: fail}
      - {order_code: GTR/D 4, expect: unchecked}

  - id: shared.angular
    title: Angular misalignment
    require: angular_deg <= angular_limit_deg
    otherwise: fail
    message: The angular misalignment of {actual}° is above the {limit}° allowed.
    source: "{tables}"
    examples:
      - {order_code: GEAREX FA 15, angular_deg: 0.5, expect: pass}
      - {order_code: GEAREX FA 15, angular_deg: 0.501, expect: fail}

  - id: shared.vertical
    title: Vertical mounting
    when: orientation == 'vertical'
    require: rated_vertical
    otherwise: review
    message: The shafts are vertical, and the catalogue gives no figures for that position.
    ask: Can {coupling} be supplied for vertical mounting?
    remark: For vertical mounting.
    source: "{catalogue}"
    examples:
      - {order_code: GTR/S 4, orientation: vertical, expect: pass}
      - {order_code: GTR/D 4, orientation: vertical, expect: review}
      - {order_code: GTR/D 4, expect: silent}

  - id: shared.brake-disc
    title: Brake disc
    when: given(brake_disc_mm)
    require: carries_brake_disc
    otherwise: fail
    message: A brake disc of {brake_disc_mm} mm is demanded, but {family} {design} carries none.
    source: "{catalogue}"
    examples:
      - {order_code: ZAKU-N S 4000, brake_disc_mm: 630, expect: pass}
      - {order_code: ZAKU-N A 4000, brake_disc_mm: 630, expect: fail}
      - {order_code: ZAKU-N A 4000, expect: silent}

  - id: shared.outer-diameter
    title: Space for the outer diameter
    require: outer_diameter_mm <= max_outer_diameter_mm
    otherwise: fail
    message: The outer diameter of {actual} mm is above the {limit} mm available.
    source: "{tables}"
    examples:
      - {order_code: PEX B 110, max_outer_diameter_mm: 110, expect: pass}
      - {order_code: PEX B 110, max_outer_diameter_mm: 109, expect: fail}
      # The brake disc counts, not the flange of 329 mm.
      - {order_code: ZAKU-N S 4000, brake_disc_mm: 630, max_outer_diameter_mm: 629, expect: fail}

  - id: shared.length
    title: Space for the length
    require: length_mm <= max_length_mm
    otherwise: fail
    message: The length of {actual} mm is above the {limit} mm available.
    source: "{tables}"
    examples:
      - {order_code: GEAREX FB 15, max_length_mm: 115, expect: pass}
      - {order_code: GEAREX FB 15, max_length_mm: 114, expect: fail}
      # 56 + 1000 + 56 mm
      - {order_code: GTR/DBSE 4, dbse_mm: 1000, max_length_mm: 1111, expect: fail, values: {length_mm: 1112}}
