# The English words for values in messages, and the sentences that no single rule owns.
format: 1
kind: translation
language: en
decimal_mark: "."

terms:
  "true": "yes"
  "false": "no"
  unknown: not published
  keyway: one keyway
  keyways_120: two keyways at 120°
  keyways_180: two keyways at 180°
  plain: a plain bore (press fit)
  pilot: a pilot bore only
  clamp: a clamp
  flexible: torsionally flexible
  rigid: torsionally rigid
  model_labelled: model-labelled
  own_data: from your own data
  very_heavy: very heavy
  electric_motor: electric motor
  hydraulic_motor: hydraulic motor
  piston_engine: piston engine
  1/h: per hour
  two_keys_do: two keys would do
  two_keys_fail: two keys would not do

sentences:
  passed: "{title}: met."
  passed_at_most: "{title}: {actual}, against at most {limit}."
  passed_below: "{title}: {actual}, against less than {limit}."
  passed_at_least: "{title}: {actual}, against at least {limit}."
  passed_above: "{title}: {actual}, against more than {limit}."
  passed_equal: "{title}: {actual}, as required."
  passed_unequal: "{title}: {actual}, and not {limit}."
  unchecked: "{title}: not checked without {fields}."
  unpublished: "{title}: the catalogue gives no figure for this."
  ask_maker: "{title}: can you confirm {coupling} on this point, and with which figure?"
  no_such_size: "{name} has no size {size}; its sizes are {sizes}."
  no_such_design: "{name} has no design {design} in its tables; its designs are {designs}."
  which_design: "Which model (design) of {name} is meant: {designs}?"
  which_family: "Which family is meant by size {size}: {families}?"
  design_needs: "{title}: {name} is made to this figure. What is it?"
  which_size: "Which size of {name} is meant?"
