# The German sentences of the sketch, the data sheet and the reply draft.
format: 1
kind: translation
language: de

sentences:
  numbered_shaft: "{title} (Welle {number})"
  only_buildable: Die Ausführung ist so herstellbar; ein Antrieb wurde nicht geprüft.
  figures_caveat: Jede zulässige Verlagerung gilt einzeln und kann mit der Drehzahl sinken. Masse und Trägheit sind Richtwerte.

  sketch_title: "Schnitt durch {name}: Außendurchmesser {diameter} mm, Baulänge {length} mm"
  sketch_scale: Maßstäblich, in mm; Antriebsseite links.
  sketch_scale_broken: Verkürzt, sonst maßstäblich, in mm; Antriebsseite links.
  sketch_schematic: Unbemaßte Einzelheiten sind schematisch.
  sketch_pilot_bore: Nabe {hub} ist mit Vorbohrung Ø{bore} dargestellt.
  sketch_largest_bore: Welle {hub} passt nicht; größte Fertigbohrung Ø{bore}.
  sketch_brake_disc: Bremsscheibe Ø{size}.

  sheet_title: Kupplungsdatenblatt
  sheet_nearest_miss: "Passt nicht: {name}, die nächstliegende der Baureihe"
  sheet_provisional: "Vorläufig: {name}"
  sheet_ok: Geeignet
  sheet_ok_means: Mit den genannten Betriebsdaten und den Annahmen sind alle veröffentlichten Grenzwerte eingehalten.
  sheet_mind_warnings: Bitte Warnhinweise beachten.
  sheet_review: Rückfrage nötig
  sheet_review_means: Kein Grenzwert ist überschritten, aber {maker} muss die Auswahl vor der Bestellung bestätigen.
  sheet_incomplete: Unvollständig
  sheet_incomplete_means: Es fehlen Angaben. Daher gibt es noch keine Bestellbezeichnung; Größe und Werte können sich ändern.
  sheet_rejected: Nicht geeignet
  sheet_rejected_means: Diese Kupplung erfüllt die Anfrage nicht. Bitte nicht für diesen Antrieb bestellen.
  sheet_remarks: In der Bestellung anzugeben
  sheet_reasons: Gründe
  sheet_alternative: Alternative
  sheet_questions: Offene Fragen
  sheet_to_confirm: Vom Hersteller zu bestätigen
  sheet_also_open: Außerdem offen
  sheet_ask: "Frage an {maker}:"
  sheet_warnings: Warnhinweise
  sheet_duty: Genannte Betriebsdaten
  sheet_technical_data: Technische Daten
  sheet_dimensions: Abmessungen
  sheet_torque: Drehmomentberechnung
  sheet_as_stated: wie genannt
  sheet_from_power: 9550 × {power_kw} kW / {speed_rpm} U/min
  sheet_stated_factor: wie genannt; laut Katalog {factors}
  sheet_own_factor: "nach Hausregel; laut Katalog {factors}"
  sheet_checks: Prüfungen
  sheet_actual: Istwert
  sheet_limit: Grenzwert
  sheet_utilisation: Auslastung
  sheet_outcome: Ergebnis
  sheet_status_pass: erfüllt
  sheet_status_fail: nicht erfüllt
  sheet_status_review: zu bestätigen
  sheet_status_warn: Warnung
  sheet_also_met: "Ebenfalls erfüllt:"
  sheet_against: "{actual}, Grenzwert {limit}"
  sheet_unused: "Aus der Anfrage nicht berücksichtigt:"
  sheet_unchecked: "Mangels Angaben nicht geprüft:"
  sheet_notes: Montage, Schmierung und Hinweise
  sheet_assumptions: Annahmen, bitte bestätigen
  sheet_sources: Quellen (in englischer Sprache)
  sheet_maker_confirms: Dieses Blatt beruht auf dem veröffentlichten Katalog; verbindlich ist nur die Auftragsbestätigung von {maker}.
  sheet_versions: Kupplungskonfigurator {version}, Datenstand {fingerprint}.
  sheet_overrides: "Mit eigenen Ergänzungen oder Änderungen der Daten: {ids}."

  reply_subject: "Betreff: Ihre Kupplungsanfrage"
  reply_subject_tagged: "Betreff: Ihre Kupplungsanfrage, {tag}"
  reply_greeting: Sehr geehrte Damen und Herren,
  reply_thanks: vielen Dank für Ihre Anfrage.
  reply_duty: "Wir sind von diesen Daten ausgegangen:"
  reply_unused: "Diese Angaben aus Ihrer Anfrage haben wir nicht berücksichtigt; bitte teilen Sie uns mit, falls sie die Kupplung betreffen:"
  reply_offer: "Für diesen Antrieb können wir Ihnen folgende Kupplung von {maker} anbieten:"
  reply_offer_named: "Die genannte Kupplung von {maker} ist für diesen Antrieb geeignet. Wir können sie Ihnen wie folgt anbieten:"
  reply_offer_instead: "Stattdessen können wir Ihnen diese Kupplung von {maker} anbieten:"
  reply_proposal: "Für diesen Antrieb schlagen wir Ihnen vorbehaltlich der Bestätigung durch {maker} folgende Kupplung vor:"
  reply_proposal_named: "Die genannte Kupplung überschreitet keinen veröffentlichten Grenzwert, wir können sie aber nur vorbehaltlich der Bestätigung durch {maker} anbieten:"
  reply_proposal_instead: "Stattdessen schlagen wir Ihnen vorbehaltlich der Bestätigung durch {maker} diese Kupplung vor:"
  reply_provisional: Nach den bisherigen Angaben kommt {name} von {maker} in Frage; Typ und Größe können sich noch ändern.
  reply_provisional_named: Soweit wir es ohne diese Angaben prüfen können, überschreitet {name} keinen veröffentlichten Grenzwert.
  reply_remarks: "In der Bestellung ist zusätzlich anzugeben:"
  reply_figures: "Die wichtigsten Daten (Masse als Richtwert):"
  reply_torque: >-
    Ihr Antriebsdrehmoment beträgt {drive_torque_nm} Nm. Mit einem Gesamtfaktor von {overall_factor} muss die
    Kupplung für {required_torque_nm} Nm ausgelegt sein; ihr Nenndrehmoment beträgt {rated_torque_nm} Nm.
  reply_to_confirm: "Vor einer Bestellung ist Folgendes mit {maker} zu klären:"
  reply_ask: "Unsere Frage an {maker}: {question}"
  reply_warnings: "Bitte beachten Sie:"
  reply_rejected_named: "Leider können wir Ihnen {name} für diesen Antrieb nicht anbieten:"
  reply_rejected_family: "Leider passt keine Kupplung der Baureihe {family} in der gewünschten Ausführung zu diesem Antrieb. Am nächsten kommt {name}:"
  reply_rejected_kind: "Leider passt keine Kupplung in der gewünschten Ausführung zu diesem Antrieb. Am nächsten kommen:"
  reply_rejected_all: "Leider passt keine unserer Katalogkupplungen zu diesem Antrieb. Am nächsten kommen:"
  reply_no_alternative: Auch keine unserer anderen Katalogkupplungen erfüllt alle Anforderungen.
  reply_way_out: Falls sich eine dieser Anforderungen lockern lässt, prüfen wir gern erneut oder fragen bei den Herstellern eine Sonderausführung an.
  reply_questions: "Um die Auslegung abzuschließen, benötigen wir noch folgende Angaben:"
  reply_assumptions: "Wo Ihre Anfrage keine Angabe enthält, haben wir Folgendes angenommen. Bitte bestätigen oder berichtigen Sie dies, da es die Auswahl ändern kann:"
  reply_unchecked: "Mangels Angaben haben wir Folgendes nicht geprüft. Falls etwas davon für Ihren Antrieb von Bedeutung ist, nennen Sie uns bitte die Werte:"
  reply_reservation: Die Auslegung beruht auf dem veröffentlichten Katalog des Herstellers und gilt vorbehaltlich seiner Auftragsbestätigung.
  reply_closing: Mit freundlichen Grüßen

  reply.shared.shaft-hub-connection: Die Katalogwerte gelten nicht für die Welle-Nabe-Verbindung; bitte prüfen Sie die Passfedern Ihrerseits.
  reply.shared.unlisted-machine: Der Herstellerkatalog stuft Ihre Maschine nicht ein; wir haben die Belastungsart „{application_load_class}“ angesetzt.
  reply.gtr.operating-factor: Wir haben einen Betriebsfaktor von {operating_factor} angesetzt; der Hersteller kann für Ihren Antrieb einen anderen vorgeben.
  reply.gtr.temperature-factor: Wir haben einen Temperaturfaktor von {temperature_factor} angesetzt; der Hersteller kann für Ihren Antrieb einen anderen vorgeben.
  reply.gtr.balancing: Das Zwischenstück wird ungewuchtet geliefert. Ob Ihre Drehzahl ein Auswuchten erfordert, ist mit ComInTec zu klären.
  reply.gtr.piston-engine: Für Kolbenmotoren liegt uns kein veröffentlichter Faktor vor.
