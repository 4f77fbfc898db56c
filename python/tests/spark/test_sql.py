import pytest
from pyspark.errors import DateTimeException, IllegalArgumentException, PySparkException

from stampmill.spark import functions as sf
from stampmill.spark import split


@pytest.fixture
def dirty(spark, tmp_path):
    spark.sql("VALUES ('2021-03-04'), ('bad') t(s)").write.parquet(f"{tmp_path}/dirty")
    return spark.read.parquet(f"{tmp_path}/dirty")


def test_a_bad_row_is_an_error_of_sparks_kind(dirty):
    with pytest.raises(DateTimeException, match='Cannot read "bad"') as raised:
        dirty.select(sf.strptime("s", "%F")).collect()

    assert raised.value.getErrorClass() == "CANNOT_PARSE_TIMESTAMP"
    assert raised.value.getSqlState() == "22007"


def test_a_bad_pattern_is_an_error_of_sparks_kind(dirty):
    with pytest.raises(IllegalArgumentException, match="%p") as raised:
        dirty.select(sf.try_strptime("s", "%F %I")).collect()

    assert raised.value.getSqlState() == "22023"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"patern": "%F"}, "the nearest is pattern"),
        ({"pattern": "%F %I"}, "%p"),
        ({"pattern": "%F", "max_error_rate": 0.1}, "1 of 1 rows"),
    ],
)
def test_a_logs_failure_is_an_error_of_sparks_kind(spark, tmp_path, options, cause):
    (tmp_path / "a.log").write_text("no time\n")

    with pytest.raises(PySparkException, match=cause):
        spark.read.format("stampmill").options(**options).load(str(tmp_path)).collect()


def test_a_guard_holds(dirty):
    guarded = sf.try_strptime("s", "%F").isNotNull() & (sf.strptime("s", "%F") > "2020-01-01")

    assert dirty.where(guarded).count() == 1


def test_a_permanent_view(spark, dirty, tmp_path, texts):
    spark.sql(
        "CREATE VIEW parsed AS SELECT try_strptime(s, '%F', options => 'zone=+01:00') AS ts"
        f" FROM parquet.`{tmp_path}/dirty`"
    )
    try:
        assert texts(spark.table("parsed")) == ["2021-03-03 23:00:00", "None"]
    finally:
        spark.sql("DROP VIEW parsed")


def test_a_number_is_split_as_text(spark, texts):
    sides = split(spark.sql("VALUES (20240305), (NULL) t(day)"), "day", "%Y%m%d")

    assert texts(sides.events) == ["20240305|2024-03-05 00:00:00"]
    assert texts(sides.dead_letters.select("error_code")) == ["EMPTY"]
