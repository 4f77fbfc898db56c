"""Puts the jars into the package, and writes its functions from their catalog."""

from __future__ import annotations

import os
import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

MODULES = "spark-udf,spark-udf/spark-3.5,flink-udf,humanize"
JARS = (
    "spark-udf/target/stampmill-spark_2.13",
    "spark-udf/target/stampmill-spark_2.12",
    "flink-udf/target/stampmill-flink",
    "humanize/target/stampmill-humanize",
)


class BuildHook(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        root = Path(self.root)
        if (root / "PKG-INFO").exists():
            return  # A source distribution carries all of this already.
        if not os.environ.get("STAMPMILL_REUSE_JARS"):
            build_jars(root.parent)

        package = root / "src" / "stampmill"
        jars = package / "jars"
        shutil.rmtree(jars, ignore_errors=True)
        jars.mkdir()
        for jar in JARS:
            shutil.copy(root.parent / f"{jar}-{self.metadata.version}.jar", jars)
        shutil.copy(root.parent / "LICENSE", jars)

        catalog = jars / f"stampmill-spark_2.13-{self.metadata.version}.jar"
        writer = root / "tools" / "WriteFunctions.java"
        module = package / "spark" / "functions.py"
        subprocess.run([find_java(), "-cp", catalog, writer, module], check=True)


def build_jars(project: Path) -> None:
    find_java()
    maven = shutil.which("mvn") or project / ("mvnw.cmd" if os.name == "nt" else "mvnw")
    flags = ["--batch-mode", "--quiet", "-Dquick", "-Dmaven.test.skip", "--also-make"]
    subprocess.run([maven, *flags, "--projects", MODULES, "package"], cwd=project, check=True)


def find_java() -> str:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=Path(home, "bin") if home else None)
    if java is None:
        raise RuntimeError("Building Stampmill needs a JDK 17: install one, or set JAVA_HOME")
    return java
