import subprocess
import sys
from importlib.metadata import version
from pathlib import Path
from zipfile import ZipFile

import pytest

import stampmill


@pytest.mark.parametrize(
    ("engine", "entry"),
    [
        ("spark", "spark/StampmillExtensions"),
        ("spark-3.5", "spark/StampmillExtensions"),
        ("flink", "flink/StampmillModule"),
    ],
)
def test_the_command_prints_whole_jars_of_this_version(engine, entry):
    printed = subprocess.check_output([sys.executable, "-m", "stampmill", engine], text=True)
    own, humanize = printed.strip().split(",")

    assert own.endswith(f"-{version('stampmill')}.jar")
    assert {f"dev/stampmill/{entry}.class", "dev/stampmill/DateTimePattern.class"} <= set(
        ZipFile(own).namelist()
    )
    assert Path(humanize).is_file()


def test_the_package_is_typed_and_has_its_functions():
    from stampmill.spark import functions

    assert (Path(stampmill.__file__).parent / "py.typed").is_file()
    assert "strptime" in functions.__all__


def test_an_unknown_engine_is_refused():
    with pytest.raises(ValueError, match="Unknown engine 'beam'"):
        stampmill.jars("beam")
