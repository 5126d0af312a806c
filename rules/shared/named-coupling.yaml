# An order code against the drive it is meant for. code_* is what the code says.
format: 1
kind: rules

rules:
  - id: shared.code-bore
    title: Ordered bore, shaft {N}
    when: given(code_boreN_mm) and hubN_fixing != 'pilot'
    require: code_boreN_mm == shaftN_mm
    otherwise: fail
    message: The code orders a bore of {actual} mm, but shaft {N} is {limit} mm.
    source: The order code against the inquiry

  - id: shared.code-fixing
    title: Ordered fixing, shaft {N}
    when: given(code_hubN_fixing)
    require: code_hubN_fixing == hubN_fixing
    otherwise: fail
    message: The code orders hub {N} with {code_hubN_fixing}, but the inquiry asks for {hubN_fixing}.
    source: The order code against the inquiry

  - id: shared.code-hub-length
    title: Ordered hub length, shaft {N}
    when: given(code_hubN_length_mm)
    require: code_hubN_length_mm == hubN_length_mm
    otherwise: fail
    message: The code orders hub {N} {actual} mm long, but the inquiry asks for {limit} mm.
    source: The order code against the inquiry

  - id: shared.code-dbse
    title: Ordered distance between shaft ends
    when: given(code_dbse_mm)
    require: code_dbse_mm == dbse_mm
    otherwise: fail
    message: The code orders a spacer for {actual} mm, but the shaft ends are {limit} mm apart.
    source: The order code against the inquiry

  - id: shared.code-brake-disc
    title: Ordered brake disc
    when: given(code_brake_disc_mm)
    require: code_brake_disc_mm == brake_disc_mm
    otherwise: fail
    message: The code orders a brake disc of {actual} mm, but the inquiry asks for {limit} mm.
    source: The order code against the inquiry

  - id: shared.code-brake-disc-width
    title: Ordered brake disc width
    when: given(code_brake_disc_width_mm)
    require: code_brake_disc_width_mm == brake_disc_width_mm
    otherwise: fail
    message: The code orders a brake disc {actual} mm wide, but the inquiry asks for {limit} mm.
    source: The order code against the inquiry
