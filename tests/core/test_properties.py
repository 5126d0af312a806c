import math

from hypothesis import given, settings
from hypothesis import strategies as st
from jsonschema import Draft202012Validator

from configurator import check, decode, load_data, select
from configurator.core.duty import Duty
from configurator.core.ranking import RANKS
from configurator.core.search import failures, overshoot
from configurator.core.trial import Footings, Trial
from configurator.data.schemas import schema
from configurator.engine.check import FAIL
from configurator.engine.program import programs_of
from tests.drives import COUPLINGS, drives

RESULT = Draft202012Validator(schema("result"))


@settings(max_examples=300)
@given(drives())
def test_a_selected_code_passes_check_for_the_same_duty(drive):
    for candidate in select(drive).candidates:
        if candidate.order_code:
            checked = check(drive | {"order_code": candidate.order_code})
            assert (checked.verdict, checked.order_code) == (
                candidate.verdict,
                candidate.order_code,
            )
            assert decode(candidate.order_code).best.name == candidate.name


@settings(max_examples=400)
@given(drives(), st.floats(1, 5), st.data())
def test_more_torque_never_turns_a_rejected_coupling_into_an_accepted_one(drive, more, data):
    # A higher running torque can make the same starting torque count as an ordinary one, which
    # the catalogues treat more kindly. So the whole drive grows, as a larger motor's would.
    stronger = {
        name: value * more if name.endswith("torque_nm") else value for name, value in drive.items()
    }
    near = [each.next_smaller or each for each in select(drive).candidates]
    couplings = [(each.family, each.design, each.size) for each in near]
    for family, design, size in [*couplings, data.draw(st.sampled_from(COUPLINGS))]:
        named = {"family": family, "design": design, "size": size}
        if check(drive | named).verdict == "rejected":
            assert check(stronger | named).verdict == "rejected"


def every_trial(drive, family):
    """Each design on offer at each size, in the order of preference."""
    data = load_data()
    footings = Footings(Duty(data, drive), family)
    trials = [
        Trial(footings.of(program), rank, row)
        for program in programs_of(data, family).values()
        if not program.design.only_when_named and set(program.design.needs) <= set(drive)
        for rank, row in program.rows
    ]
    return sorted(trials, key=lambda trial: trial.rank)


def distance_from_fitting(trial):
    footing = trial.footing
    too_small_by = overshoot(trial.run, trial.run.fired)
    other_faults = 0 if too_small_by else failures(trial.run, trial.run.fired)
    own_faults = failures(footing.run, footing.run.fired)
    return own_faults, not footing.program.design.needs, too_small_by, other_faults


@settings(max_examples=400)
@given(drives())
def test_the_search_finds_what_the_engine_finds_on_every_candidate(drive):
    for candidate in select(drive).candidates:
        trials = every_trial(drive, load_data().families[candidate.family])
        best = min(trials, key=lambda trial: trial.severity)
        if best.severity == FAIL:
            best = min(trials, key=distance_from_fitting)
        found = (best.footing.program.design.name, best.row["size"], best.severity)
        assert (candidate.design, candidate.size, candidate.severity) == found
        assert all(candidate.figure(name) == best.figures[name] for name in RANKS.values())


@settings(max_examples=300)
@given(drives(), st.sampled_from(sorted(RANKS)))
def test_the_first_answer_is_the_best_of_all_families_searched_alone(drive, rank):
    alone = [select(drive | {"family": name}).best for name in load_data().families]
    fitting = [each for each in alone if each.verdict != "rejected"]
    fitting.sort(key=lambda each: (each.severity, each.values.get(RANKS[rank], math.inf)))
    listed = select(drive, rank=rank).candidates[: len(fitting)]
    assert [each.name for each in listed] == [each.name for each in fitting]


@settings(max_examples=100)
@given(drives())
def test_the_engine_and_the_plain_matcher_fire_the_same_rules_for_any_drive(drive):
    for family in load_data().families.values():
        for trial in every_trial(drive, family):
            for run in trial.runs():
                assert run.fired == run.screened


@settings(max_examples=60)
@given(
    drives(),
    st.sets(st.sampled_from(["torque_nm", "speed_rpm", "load_class", "shaft2_mm"]), max_size=1),
)
def test_results_follow_their_schema_and_every_review_has_a_question(drive, dropped):
    result = select({name: value for name, value in drive.items() if name not in dropped})
    RESULT.validate(result.to_dict())
    assert not dropped or result.verdict in ("incomplete", "rejected") or "service_factor" in drive
    for candidate in result.candidates:
        statuses = {each.status for each in candidate.findings}
        assert ("fail" in statuses) == (candidate.verdict == "rejected")
        assert candidate.verdict != "ok" or "review" not in statuses
        assert all(each.question for each in candidate.findings if each.status == "review")
