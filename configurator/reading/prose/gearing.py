"""Behind a gearbox the torque is many times the motor's, so the motor's speed must not be used."""

from configurator.reading.prose.notes import Notes
from configurator.reading.prose.tokens import Span, Token, terms_of

# No motor on the mains is rated much slower, so a lower speed is already the gearbox's.
_SLOWEST_MOTOR_RPM = 480


def ask_about_gearing(gearbox_shaft: Span, notes: Notes) -> bool:
    """Whether the coupling may sit behind a gearbox. `gearbox_shaft` is a driving one's words."""
    words = gearbox_shaft or _hint(notes)
    speed = notes.value("speed_rpm")
    if words and speed and speed > _SLOWEST_MOTOR_RPM:
        label = notes.passage.clause(notes.claims["speed_rpm"][0].tokens[-1:])
        if not _is_at_output(label, notes.claims["speed_rpm"][0].tokens):
            notes.doubt("speed_rpm", "gearbox", words)
    return bool(words)


def _is_at_output(clause: list[Token], own: Span) -> bool:
    near = terms_of(token for token in clause if own[0].at - 4 <= token.at <= own[-1].at + 3)
    return bool(near & {"output", "coupling"}) and "motor" not in near


def _hint(notes: Notes) -> Span:
    passage = notes.passage
    shafts = [
        terms_of(claim.tokens)
        for name in ("shaft1_mm", "shaft2_mm")
        for claim in notes.claims.get(name, ())
    ]
    is_before = any("motor" in terms and "gearbox" not in terms for terms in shafts) and any(
        "gearbox" in terms for terms in shafts
    )
    for token in passage:
        if token.means("behind_gearbox") and not token.in_signature:
            return [each for each in passage.clause([token]) if each.means("behind_gearbox")]
        if token.means("gearbox"):
            before = [each for each in passage.walk(token, -1, 4) if each.is_meaningful]
            after = [each for each in passage.walk(token, 1, 7) if each.is_meaningful]
            is_listed_first = (
                before and before[0].means("between") and "motor" not in terms_of(after[:2])
            )
            is_listed_last = (
                after == after
                and len(before) > 1
                and before[0].means("and")
                and before[1].means("machine_name")
                and "between" in terms_of(passage.walk(token, -1, 8))
            )
            if is_listed_first or is_listed_last:
                return passage.clause([token])
        is_before |= token.means("before_gearbox")
    if is_before or any("gearbox" in terms for terms in shafts):
        return ()
    for token in passage:
        is_output = token.means("gearbox") and "output" in terms_of(
            passage.span(token.at - 3, token.at + 1)
        )
        if token.means("gear_ratio") or is_output:
            return passage.clause([token])
    return ()
