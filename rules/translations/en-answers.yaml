# The English sentences of the sketch, the data sheet and the reply draft.
format: 1
kind: translation
language: en

sentences:
  numbered_shaft: "{title} (shaft {number})"
  only_buildable: It can be built as named; no drive was checked.
  figures_caveat: Each misalignment limit holds alone, and speed may lower it. Mass and inertia are guide values.

  sketch_title: "Section of {name}: outer diameter {diameter} mm, length {length} mm"
  sketch_scale: To scale, in mm; driving side on the left.
  sketch_scale_broken: To scale but for the break, in mm; driving side on the left.
  sketch_schematic: Details without a dimension are schematic.
  sketch_pilot_bore: Hub {hub} is shown with its pilot bore, Ø{bore}.
  sketch_largest_bore: Shaft {hub} does not fit; the largest bore is Ø{bore}.
  sketch_brake_disc: Brake disc Ø{size}.

  sheet_title: Coupling data sheet
  sheet_nearest_miss: "Does not fit: {name}, the nearest of its family"
  sheet_provisional: "Provisional: {name}"
  sheet_ok: OK
  sheet_ok_means: Inside every published limit, for the stated duty and the assumptions.
  sheet_mind_warnings: Mind the warnings.
  sheet_review: Review
  sheet_review_means: No limit is broken, but {maker} must confirm before it is ordered.
  sheet_incomplete: Incomplete
  sheet_incomplete_means: Needed data is missing, so there is no order code yet, and size and figures may change.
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
  sheet_own_factor: "by house rule; the catalogue has {factors}"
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
  sheet_against: "{actual}, limit {limit}"
  sheet_unused: "Not taken into account from the inquiry:"
  sheet_unchecked: "Not checked, for lack of data:"
  sheet_notes: Assembly, lubrication and notes
  sheet_assumptions: Assumptions, to be confirmed
  sheet_sources: Sources
  sheet_maker_confirms: This sheet applies the published catalogue; only {maker} can confirm an order.
  sheet_versions: Coupling configurator {version}, data {fingerprint}.
  sheet_overrides: "With our own additions or changes to the data: {ids}."

  reply_subject: "Subject: Your coupling inquiry"
  reply_subject_tagged: "Subject: Your coupling inquiry, {tag}"
  reply_greeting: Dear Sir or Madam,
  reply_thanks: Thank you for your inquiry.
  reply_duty: "We have based our answer on these data:"
  reply_unused: "We have not taken these details of your inquiry into account; please tell us if they bear on the coupling:"
  reply_offer: "For this drive we can offer you the following coupling from {maker}:"
  reply_offer_named: "The coupling you name suits this drive. We can offer it to you as follows, made by {maker}:"
  reply_offer_instead: "We can offer you this coupling from {maker} instead:"
  reply_proposal: "For this drive we propose the following coupling, subject to confirmation by {maker}:"
  reply_proposal_named: "The coupling you name breaks no published limit, but we can offer it only subject to confirmation by {maker}:"
  reply_proposal_instead: "We propose this coupling instead, subject to confirmation by {maker}:"
  reply_provisional: On the data so far, {name} from {maker} is a candidate; type and size may still change.
  reply_provisional_named: As far as we can check without these answers, {name} breaks no published limit.
  reply_remarks: "The order must also state:"
  reply_figures: "Its main figures (the mass is a guide value):"
  reply_torque: >-
    Your drive torque is {drive_torque_nm} Nm. With an overall service factor of {overall_factor},
    the coupling must be rated for {required_torque_nm} Nm; its rating is {rated_torque_nm} Nm.
  reply_to_confirm: "Before an order, the following must be cleared with {maker}:"
  reply_ask: "Our question to {maker}: {question}"
  reply_warnings: "Please note:"
  reply_rejected_named: "Unfortunately we cannot offer {name} for this drive:"
  reply_rejected_family: "Unfortunately no {family} coupling of the kind you ask for suits this drive. The nearest is {name}:"
  reply_rejected_kind: "Unfortunately no coupling of the kind you ask for suits this drive. These come nearest:"
  reply_rejected_all: "Unfortunately none of our catalogue couplings suits this drive. These come nearest:"
  reply_no_alternative: None of our other catalogue couplings meets all the requirements either.
  reply_way_out: If one of these requirements can be relaxed, we will gladly check again, or ask the manufacturers about a special design.
  reply_questions: "To complete the selection, we need the following from you:"
  reply_assumptions: "Where your inquiry is silent, we have assumed the following. Please confirm or correct it, as it can change the selection:"
  reply_unchecked: "For lack of data we have not checked the following. If any of it matters for your drive, please send us the figures:"
  reply_reservation: The selection follows the manufacturer's published catalogue and is subject to the manufacturer's order confirmation.
  reply_closing: Kind regards

  # A rule's message as it is put to a customer, where the rule's own speaks to us.
  reply.shared.shaft-hub-connection: The coupling's rating does not cover the shaft-hub connection, so please verify the keys on your side.
  reply.shared.unlisted-machine: The maker's catalogue does not classify your machine, so we have rated its load as {application_load_class}.
  reply.gtr.operating-factor: We have used an operating factor of {operating_factor}; the maker may set another for your drive.
  reply.gtr.temperature-factor: We have used a temperature factor of {temperature_factor}; the maker may set another for your drive.
  reply.gtr.balancing: The spacer is supplied unbalanced. Whether your speed calls for balancing must be cleared with ComInTec.
  reply.gtr.piston-engine: We have no published factor for a piston engine.
