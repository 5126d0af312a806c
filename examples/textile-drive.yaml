# The drive of the worked example in KTR's GEAREX catalogue.
id: T-101
power_kw: 30
speed_rpm: 250
application: textile_machine
shaft1_mm: 70
shaft2_mm: 65
