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

  - id: shared.axial
    title: Axial misalignment
    require: axial_mm <= axial_limit_mm
    otherwise: fail
    message: The axial misalignment of {actual} mm is above the {limit} mm allowed.
    source: "{tables}"

  - id: shared.radial
    title: Radial misalignment
    require: radial_mm <= radial_limit_mm
    otherwise: fail
    message: The radial misalignment of {actual} mm is above the {limit} mm allowed.
    source: "{tables}"

  - id: shared.angular
    title: Angular misalignment
    require: angular_deg <= angular_limit_deg
    otherwise: fail
    message: The angular misalignment of {actual}° is above the {limit}° allowed.
    source: "{tables}"

  - id: shared.vertical
    title: Vertical mounting
    when: orientation == 'vertical'
    require: rated_vertical
    otherwise: review
    message: The shafts are vertical, and the catalogue's figures are for horizontal ones.
    ask: Can {coupling} be supplied for vertical mounting?
    remark: For vertical mounting.
    source: "{catalogue}, mounting position"

  - id: shared.brake-disc
    title: Brake disc
    when: given(brake_disc_mm)
    require: carries_brake_disc
    otherwise: fail
    message: A brake disc of {brake_disc_mm} mm is demanded, but {family} {design} carries none.
    source: "{catalogue}, designs"

  - id: shared.outer-diameter
    title: Outer diameter
    require: outer_diameter_mm <= max_outer_diameter_mm
    otherwise: fail
    message: The outer diameter of {actual} mm is above the {limit} mm available.
    source: "{tables}"

  - id: shared.length
    title: Length
    require: length_mm <= max_length_mm
    otherwise: fail
    message: The length of {actual} mm is above the {limit} mm available.
    source: "{tables}"
