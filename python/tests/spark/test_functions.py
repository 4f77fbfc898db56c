import inspect
import re
from datetime import date, datetime, timezone

import pytest
from pyspark.sql.functions import col, expr, lit

from stampmill.spark import functions as sf


@pytest.fixture
def rows(spark):
    return spark.sql("VALUES ('2021-03-04', '%F', 'Asia/Tokyo') t(s, pattern, zone)")


def test_each_docstring_is_that_of_the_sql_function(spark):
    assert {"strptime", "infer_pattern", "dt_series"} < set(sf.__all__)
    for name in sf.__all__:
        usage = spark.sql(f"DESCRIBE FUNCTION {name}").collect()[-1][0]
        assert usage.endswith(inspect.getdoc(getattr(sf, name)).splitlines()[0])


def test_each_function_answers_as_the_example_in_its_docstring(spark):
    calls = []
    for name in sf.__all__:
        function = getattr(sf, name)
        call, arguments = re.search(
            rf"SELECT .*?({name}\((.*)\))", inspect.getdoc(function)
        ).groups()
        columns = map(expr, re.findall(r"(?:'[^']*'|\([^)]*\)|[^,])+", arguments))
        calls.append((name, function(*columns), expr(call)))

    for is_aggregate in (False, True):
        same = [
            ours.eqNullSafe(example).alias(name)
            for name, ours, example in calls
            if (name == "infer_pattern") == is_aggregate
        ]
        source = spark.sql("VALUES ('2021-03-04') t(text)")
        answers = source.select(same).head().asDict()
        assert answers == dict.fromkeys(answers, True)


def test_a_string_names_a_column_but_is_a_pattern_itself(rows, texts):
    parsed = rows.select(
        sf.strptime("s", "%F").alias("a"),
        sf.strptime(col("s"), col("pattern")).alias("b"),
        sf.strptime("s", ["%d/%m/%Y", "%F"]).alias("c"),
        sf.pattern_error("%F").alias("d"),
    )

    assert texts(parsed) == ["2021-03-04 00:00:00|" * 3 + "None"]


@pytest.mark.parametrize(
    "options",
    [
        lambda: "zone=Asia/Tokyo",
        lambda: {"zone": "Asia/Tokyo", "strict": True, "pivot_year": 50, "locale": None},
        lambda: {"zone": col("zone"), "min_time": datetime(2020, 1, 1, tzinfo=timezone.utc)},
    ],
)
def test_options(rows, texts, options):
    assert texts(rows.select(sf.strptime("s", "%F", options()).alias("ts"))) == [
        "2021-03-03 15:00:00"
    ]


def test_constants_and_a_skipped_argument(rows, texts):
    values = rows.select(
        sf.strptime(lit("Dec 31"), "%b %e", reference_time=date(2022, 1, 1)).alias("a"),
        sf.dt_series(from_=date(2021, 1, 31), until=date(2021, 3, 1), step="months=1").alias("b"),
        sf.dt_format_duration(90, "humanized", {}).alias("c"),
    )

    assert texts(values) == ["2021-12-31 00:00:00|[2021-01-31, 2021-02-28]|1 minute, 30 seconds"]


def test_text_in_a_pattern_stays_text(rows, texts):
    odd = 'it\'s \\ "${x}" `%Y`'

    assert texts(rows.select(sf.strftime(date(2021, 3, 4), odd).alias("s"))) == [
        odd.replace("%Y", "2021")
    ]
