import os

import pytest
from pyflink.datastream import StreamExecutionEnvironment
from pyflink.table import EnvironmentSettings, StreamTableEnvironment, TableEnvironment
from pyflink.table.expressions import call, col

import stampmill.flink

CONFIGURATION = """
env.java.opts.all: >-
  -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
  --add-opens=java.base/java.lang=ALL-UNNAMED --add-opens=java.base/java.net=ALL-UNNAMED
  --add-opens=java.base/java.util=ALL-UNNAMED
jobmanager.bind-host: 127.0.0.1
taskmanager.bind-host: 127.0.0.1
taskmanager.host: 127.0.0.1
rest.address: 127.0.0.1
rest.bind-address: 127.0.0.1
parallelism.default: 1
table.local-time-zone: UTC
"""


@pytest.fixture(scope="session", autouse=True)
def flink_defaults(tmp_path_factory):
    """Makes every Flink that a test starts small, and keeps it on the loopback address."""
    folder = tmp_path_factory.mktemp("conf")
    (folder / "config.yaml").write_text(CONFIGURATION)
    os.environ.update(FLINK_CONF_DIR=str(folder), FLINK_LOG_DIR=str(folder))


def rows(table):
    with table.execute().collect() as results:
        return [tuple(row) for row in results]


def test_functions_in_sql_and_the_table_api_after_a_second_call():
    tables = TableEnvironment.create(EnvironmentSettings.in_batch_mode())
    assert stampmill.flink.register(stampmill.flink.register(tables)) is tables

    days = tables.sql_query(
        "SELECT try_strptime_date(s, '%d.%m.%Y') AS d FROM (VALUES ('4.3.2021'), ('bad')) t(s)"
    )
    words = days.select(call("dt_relative", col("d"), call("dt_shift", col("d"), "days=2")))

    assert set(rows(words)) == {("2 days ago",), (None,)}


def test_the_jars_reach_a_data_stream_job(tmp_path):
    (tmp_path / "a.log").write_text("2021-03-04 05:06:07 up\n")
    environment = StreamExecutionEnvironment.get_execution_environment()
    tables = stampmill.flink.register(StreamTableEnvironment.create(environment))
    tables.execute_sql(
        "CREATE TABLE logs (ts TIMESTAMP_LTZ(3)) WITH"
        f" ('connector' = 'filesystem', 'path' = '{tmp_path}', 'format' = 'stampmill')"
    )
    stream = tables.to_data_stream(tables.sql_query("SELECT strftime(ts, '%R') FROM logs"))

    with stream.execute_and_collect() as results:
        assert [row[0] for row in results] == ["05:06"]


def test_the_manual(run_examples):
    assert run_examples("docs/python.md", lambda code: "flink" in code) == 1
