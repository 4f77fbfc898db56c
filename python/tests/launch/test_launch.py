"""The ways in which a session comes about. Each needs a JVM of its own."""

import socket
import subprocess
import sys
from zipfile import ZipFile

import pytest

IMPORTS = """
import stampmill.spark
from pyspark.sql import SparkSession
from stampmill.spark import functions as sf

def check(spark):
    # A text that is no constant is parsed by the executors.
    rows = spark.range(1).selectExpr("concat('2021-03-0', id + 4) AS s")
    day = sf.strptime_date("s", "%F")
    answer = rows.select(day.cast("string"), sf.dt_relative(day, sf.dt_shift(day, "days=2")))
    assert tuple(answer.head()) == ("2021-03-04", "2 days ago"), answer.head()
"""


@pytest.fixture
def launch(spark_defaults, tmp_path):
    with ZipFile(tmp_path / "other.jar", "w") as jar:
        jar.writestr("other.txt", "")
    (tmp_path / "logs").mkdir()
    (tmp_path / "logs/a.log").write_text("2021-03-04 05:06:07 up\n")

    def run(script, *launcher):
        (tmp_path / "job.py").write_text(IMPORTS + script)
        command = [*(launcher or [sys.executable]), "job.py"]
        subprocess.run(command, cwd=tmp_path, check=True, timeout=600)

    return run


def test_a_running_session_that_has_worked_and_has_jars_of_its_own(launch):
    launch("""
from concurrent.futures import ThreadPoolExecutor

spark = SparkSession.builder.getOrCreate()
spark.sql("ADD JAR other.jar")
spark.range(1).collect()

assert stampmill.spark.register(spark) is stampmill.spark.session() is spark
check(spark)
ThreadPoolExecutor().submit(check, spark).result()
check(stampmill.spark.register(spark.newSession()))

log = spark.readStream.format("stampmill").load("logs")
sides = stampmill.spark.split_log(log)
sides.write_stream("out", "checkpoint").trigger(availableNow=True).start().awaitTermination()
assert spark.read.parquet("out/events").count() == 1

spark.stop()
check(stampmill.spark.session())
""")


def test_spark_submit_keeps_its_jars_and_extensions(launch):
    # Spark passes over an extension that it cannot find.
    launch(
        """
spark = stampmill.spark.session(SparkSession.builder.appName("mine"))
check(spark)
assert spark.conf.get("spark.app.name") == "mine"
assert "other.jar" in spark.conf.get("spark.jars")
assert spark.conf.get("spark.sql.extensions") == (
    "other.Extensions,dev.stampmill.spark.StampmillExtensions"
)
""",
        "spark-submit",
        "--jars=other.jar",
        "--conf=spark.sql.extensions=other.Extensions",
    )


def test_a_connect_server_without_the_jar_is_named(launch):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    launch(f"""
import pytest
from pyspark.sql.connect.session import SparkSession as Client

server = SparkSession.builder.config(map={{
    "spark.plugins": "org.apache.spark.sql.connect.SparkConnectPlugin",
    "spark.connect.grpc.binding.port": {port},
}}).getOrCreate()
client = Client("sc://127.0.0.1:{port}")
with pytest.raises(RuntimeError, match="Start the server with --jars"):
    stampmill.spark.register(client)
client.stop()
""")
