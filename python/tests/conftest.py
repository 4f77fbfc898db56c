import contextlib
import io
import os
import re
import shutil
from pathlib import Path

import pytest

PROJECT = Path(__file__).resolve().parents[2]

SPARK_DEFAULTS = """
spark.master local[2]
spark.ui.enabled false
spark.ui.showConsoleProgress false
spark.driver.bindAddress 127.0.0.1
spark.driver.host 127.0.0.1
spark.connect.grpc.binding.address 127.0.0.1
spark.sql.session.timeZone UTC
spark.sql.shuffle.partitions 2
spark.driver.extraJavaOptions -XX:TieredStopAtLevel=1 -XX:+UseSerialGC
"""


LOGGING = """
rootLogger = warn, console
appender.console.type = Console
appender.console.name = console
appender.console.target = SYSTEM_ERR
"""


def pytest_addoption(parser):
    parser.addoption("--connect", action="store_true", help="use a Spark Connect server")


@pytest.fixture(scope="session")
def spark_defaults(tmp_path_factory):
    """Makes every Spark that a test starts small, and keeps it on the loopback address."""
    folder = tmp_path_factory.mktemp("conf")
    (folder / "spark-defaults.conf").write_text(
        f"{SPARK_DEFAULTS}spark.sql.warehouse.dir {folder}/warehouse"
    )
    (folder / "log4j2.properties").write_text(LOGGING)
    os.environ.update(SPARK_CONF_DIR=str(folder), SPARK_LOCAL_IP="127.0.0.1")
    return folder / "spark-defaults.conf"


@pytest.fixture
def run_examples(tmp_path):
    """Runs those Python blocks of a page that a test picks, and compares what the page shows."""
    shutil.copytree(PROJECT / "examples", tmp_path / "examples")

    def run(page, picks, replacing=(), **names):
        text = (PROJECT / page).read_text(encoding="utf-8")
        blocks = re.findall(r"(?s)```python\n(.*?)```(?:\s*```text\n(.*?)```)?", text)
        picked = [(code, shown) for code, shown in blocks if picks(code)]
        for code, shown in picked:
            # A JVM keeps the working folder that it started in.
            code = re.sub(r"""(?<=["'])(?=(examples|out)[/"'])""", f"{tmp_path}/", code)
            for old, new in replacing:
                code = code.replace(old, new)
            with contextlib.redirect_stdout(io.StringIO()) as printed:
                exec(code, names)
            if shown:
                assert printed.getvalue().strip() == shown.strip()
        return len(picked)

    return run
