import os
import signal
import socket
import subprocess
import time

import pytest
from pyspark.sql import SparkSession

import stampmill.spark


@pytest.fixture(scope="session")
def server(request, spark_defaults, tmp_path_factory):
    """The address of a Connect server that has the jars but not the package, or None."""
    if not request.config.getoption("--connect"):
        yield None
        return
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    process = subprocess.Popen(
        [
            "spark-submit",
            "--class=org.apache.spark.sql.connect.service.SparkConnectServer",
            "--jars=" + ",".join(jar.as_uri() for jar in stampmill.jars("spark")),
            "--conf=spark.sql.extensions=dev.stampmill.spark.StampmillExtensions",
            f"--conf=spark.connect.grpc.binding.port={port}",
        ],
        cwd=tmp_path_factory.mktemp("server"),
        env={key: value for key, value in os.environ.items() if key != "PYTHONPATH"},
        start_new_session=True,
    )
    try:
        wait_for(process, port)
        yield f"sc://127.0.0.1:{port}"
    finally:
        os.killpg(process.pid, signal.SIGKILL)
        process.wait()


def wait_for(process, port):
    deadline = time.monotonic() + 600
    while process.poll() is None and time.monotonic() < deadline:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.2)
    pytest.fail("The Connect server did not start")


@pytest.fixture(scope="session")
def spark(server):
    session = stampmill.spark.session(SparkSession.builder.remote(server) if server else None)
    yield session
    session.stop()


@pytest.fixture
def texts():
    """Gives a DataFrame's rows as text, in the session's zone, sorted."""

    def collect(rows):
        strings = rows.select([rows[name].cast("string") for name in rows.columns])
        return sorted("|".join(map(str, row)) for row in strings.collect())

    return collect
