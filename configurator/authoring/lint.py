"""Everything that is wrong with the data, each with its file and line."""

from configurator.authoring.plausibility import plausibility_problems
from configurator.authoring.relations import relation_problems
from configurator.data.checks import data_problems
from configurator.data.loading import DataSource, load_data
from configurator.errors import DataError, Problem


def lint(source: DataSource = None) -> list[Problem]:
    """What keeps the data from loading; if it loads, what is wrong or doubtful in its tables."""
    try:
        data = load_data(source)
    except DataError as error:
        return error.problems
    # Loading may have trusted the cache, so the expressions are checked again.
    return list(
        dict.fromkeys(
            [*data_problems(data), *relation_problems(data), *plausibility_problems(data)]
        )
    )
