# INVENTED, like the catalogue file beside it. The shared rules apply without being named.
format: 1
kind: rules
family: DEMOFLEX

formulas:
  - name: shock_factor
    symbol: F
    value: max_given(shock_factor_of(application_load_class), shock_factor_of(load_class))
    source: Invented DEMOFLEX catalogue, table 2
  - {name: catalogue_factor, value: shock_factor}

rules:
  - id: demoflex.starts
    title: Starts an hour
    require: starts_per_hour <= 120
    otherwise: review
    message: The tyre is rated for {limit} starts an hour, and the drive has {actual}.
    ask: Does the tyre of {coupling} stay cool enough at {actual} starts an hour?
    source: Invented DEMOFLEX catalogue, selection
    examples:
      - {size: 100, starts_per_hour: 120, expect: pass}
      - {size: 100, starts_per_hour: 121, expect: review}

order_code:
  source: Invented DEMOFLEX catalogue, ordering
  parts:
    - form: "DEMOFLEX {design}{size}"
    - form: " Ø{bore1_mm}"
    - form: " / Ø{bore2_mm}"
