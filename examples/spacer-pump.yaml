# A pump whose shaft ends are a metre apart. Values may carry their units.
id: P-102
power: 30 hp
speed: 1470 rpm
application: centrifugal pump
shaft1_mm: 48
shaft2_mm: 42
dbse: 1 m
radial_mm: 2
min_stiffness_nm_rad: 50000
