"""Where the product's answers differ from the independent calculation's, as lists of texts."""

import math

import configurator
from tests.independent import selection

NAMING = ("family", "design", "size")


def duty_of(spec):
    return {name: value for name, value in spec.items() if name not in NAMING}


def differences(what, expected, actual):
    def same(ours, theirs):
        if isinstance(ours, int | float) and theirs is not None:
            return math.isclose(ours, theirs, rel_tol=1e-6)
        return ours == theirs

    return [
        f"{what}, {name}: expected {value!r}, got {actual.get(name)!r}"
        for name, value in expected.items()
        if not same(value, actual.get(name))
    ]


def candidate_differences(what, ours, theirs):
    expected = {"verdict": ours.verdict, "order_code": ours.order_code}
    if ours.order_code:
        expected |= {
            "design": ours.design,
            "size": str(ours.size),
            "required_torque_nm": ours.required_torque,
            "mass_kg": ours.mass,
            "length_mm": ours.length,
            "stiffness_nm_rad": ours.stiffness,
        }
    return differences(f"{what} {ours.family}", expected, theirs | theirs["values"])


def in_check(spec, coupling):
    ours = selection.judge(spec, *coupling)
    result = configurator.check(spec | dict(zip(NAMING, coupling, strict=True))).to_dict()
    overall = {"verdict": ours.verdict, "order_code": ours.order_code}
    found = candidate_differences("check", ours, result["candidates"][0])
    return found or differences("check", overall, result)


def in_select(spec):
    ours = selection.select(spec)
    result = configurator.select(spec).to_dict()
    theirs = {candidate["family"]: candidate for candidate in result["candidates"]}
    found = []
    for best in ours:
        found += candidate_differences("select", best, theirs[best.family])
    # Equally light couplings tie, and either may come first.
    first = result["candidates"][0]["family"]
    tied = [best for best in ours if (best.verdict, best.mass) == (ours[0].verdict, ours[0].mass)]
    winner = next((best for best in tied if best.family == first), ours[0])
    overall = {"verdict": winner.verdict, "order_code": winner.order_code}
    found = found or differences("select", overall, result)

    for family, candidate in theirs.items():
        if code := candidate["order_code"]:
            again = configurator.check(duty_of(spec) | {"order_code": code}).to_dict()
            expected = {"verdict": candidate["verdict"], "order_code": code}
            found += differences(f"own code {family}", expected, again)
    return found
