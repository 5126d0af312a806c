# INVENTED figures. Put in those of graph 1 from a complete ComInTec catalogue.
format: 1
kind: rules
family: GTR
formulas:
  - name: temperature_factor
    symbol: f_T
    value: 1 if ambient_max_c <= 100 else 1.25
    source: Invented for this example
rules:
  - id: gtr.temperature-factor
    extends: gtr.temperature-factor
    message: f_T = {temperature_factor} is taken from our house table.
    source: Invented for this example
    examples:
      - {size: 4, torque_nm: 100, load_class: uniform, ambient_max_c: 120, expect: note, values: {required_torque_nm: 187.5}}
      - {size: 4, expect: silent}
