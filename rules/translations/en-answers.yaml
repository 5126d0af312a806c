# The English sentences of the sketch, the data sheet and the reply draft.
format: 1
kind: translation
language: en

sentences:
  sketch_title: "Section of {name}: outer diameter {diameter} mm, length {length} mm"
  sketch_scale: To scale, in mm; driving side on the left.
  sketch_scale_broken: To scale but for the break, in mm; driving side on the left.
  sketch_schematic: Details without a dimension are schematic.
  sketch_pilot_bore: Hub {hub} is shown with its pilot bore, Ø{bore}.
  sketch_largest_bore: Shaft {hub} does not fit; the largest bore is Ø{bore}.
  sketch_brake_disc: Brake disc Ø{size}.

  sheet_title: Coupling data sheet
  sheet_nearest_miss: "No fit; the nearest is {name}"
  sheet_provisional: "No order code yet; so far {name}"
  sheet_ok: OK
  sheet_ok_means: Inside every published limit, for the stated duty and the assumptions.
  sheet_review: Review
  sheet_review_means: No limit is broken, but {maker} must confirm before it is ordered.
  sheet_incomplete: Incomplete
  sheet_incomplete_means: Needed data is missing, so size and figures are provisional.
  sheet_rejected: Rejected
  sheet_rejected_means: This coupling does not meet the inquiry. Do not order it for this drive.
  sheet_remarks: To state in the order
  sheet_reasons: Reasons
  sheet_alternative: What would do instead
  sheet_questions: Questions
  sheet_to_confirm: For the maker to confirm
  sheet_also_open: Also open
  sheet_ask: "Question for {maker}:"
  sheet_warnings: Warnings
  sheet_duty: Duty as stated
  sheet_technical_data: Technical data
  sheet_dimensions: Dimensions
  sheet_torque: Torque calculation
  sheet_as_stated: as stated
  sheet_from_power: 9550 × {power_kw} kW / {speed_rpm} rpm
  sheet_stated_factor: as stated; the catalogue has {factors}
  sheet_checks: Checks
  sheet_actual: Actual
  sheet_limit: Limit
  sheet_utilisation: Utilisation
  sheet_outcome: Result
  sheet_status_pass: met
  sheet_status_fail: not met
  sheet_status_review: to confirm
  sheet_status_warn: warning
  sheet_also_met: "Also met:"
  sheet_unchecked: "Not checked, for lack of data:"
  sheet_notes: Assembly, lubrication and notes
  sheet_assumptions: Assumptions, to be confirmed
  sheet_sources: Sources
  sheet_maker_confirms: This sheet applies the published catalogue; only {maker} can confirm an order.
  sheet_versions: Coupling configurator {version}, data {fingerprint}.
  sheet_overrides: "With our own additions or changes to the data: {ids}."
