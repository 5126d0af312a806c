"""The one adapter to durable-rules, kept to the subset of it that gives right answers.

Outside that subset the engine errs silently, so:
- there is one flat fact at a time, and each rule compares two of its fields;
- only finite numbers cross, in a notation that the engine can parse (it refuses `1e-05`);
- a rule's two fields come together or not at all, since a missing right side would fire it;
- arithmetic is done beforehand, since the engine divides integers and dies on zero;
- one rule always fires, to show that the fact arrived;
- a handle serves one thread at a time, and is dropped if its action loop was left early.
"""

import json
import threading
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import durable_rules_engine as engine

from configurator.engine.plain import Operands
from configurator.errors import EngineError

_OPERATORS = {"<": "$lt", "<=": "$lte", ">": "$gt", ">=": "$gte", "!=": "$neq"}
_ALWAYS = "always"
_FACT_KIND = {"kind": 1}
_FACT_START = '{"id":1,"kind":1'
_FACT_ID = '{"id":1}'


class DurableMatcher:
    """Rule i fires if `actual <comparisons[i]> limit`."""

    # The engine keeps all handles in one table, so one lock covers them all.
    _lock = threading.Lock()

    def __init__(self, comparisons: Sequence[str]) -> None:
        rules = {_ALWAYS: _rule()} | {
            str(index): _rule(_condition(index, comparison))
            for index, comparison in enumerate(comparisons)
        }
        self._definition = json.dumps(rules)
        self._handle: int | None = None

    def fired(self, fact: Sequence[Operands]) -> list[int]:
        fields = "".join(map(_fields, fact))
        with self._lock:
            handle, self._handle = self._handle, None
            try:
                if handle is None:
                    handle = engine.create_ruleset("rules", self._definition)
                names = _fired_names(handle, f"{_FACT_START}{fields}}}")
            except engine.error as error:
                raise EngineError(f"durable-rules failed: {error}") from error
            self._handle = handle
        return sorted(map(int, names))


@lru_cache(maxsize=8192)
def _fields(operands: Operands) -> str:
    # Twelve digits keep apart any two values that do not count as equal.
    index, actual, limit = operands
    return f',"a{index}":{actual:.11e},"b{index}":{limit:.11e}'


def _fired_names(handle: int, fact: str) -> list[str]:
    code, state = engine.assert_fact(handle, fact)
    if code != 0:
        raise EngineError(f"durable-rules did not take a fact (code {code}).")
    names = []
    started = engine.start_action_for_state(handle, state)
    action = started and started[1]
    while action:
        # An action reads {"<rule>":{...}}; parsing all of it would double the time.
        names.append(action[2 : action.index('"', 2)])
        action = engine.complete_and_start_action(handle, state)
    code, _ = engine.retract_fact(handle, _FACT_ID)
    if code != 0 or names.count(_ALWAYS) != 1:
        raise EngineError("durable-rules lost a fact, so its answer cannot be trusted.")
    names.remove(_ALWAYS)
    return names


def _condition(index: int, comparison: str) -> dict[str, Any]:
    fields = {f"a{index}": {"$m": f"b{index}"}}
    return fields if comparison == "==" else {_OPERATORS[comparison]: fields}


def _rule(*conditions: dict[str, Any]) -> dict[str, Any]:
    return {"all": [{"m": {"$and": [_FACT_KIND, *conditions]}}]}
