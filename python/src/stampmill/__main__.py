"""Prints the jars that a launcher or a server needs."""

from argparse import ArgumentParser
from typing import get_args

from stampmill import Engine, jars

parser = ArgumentParser(
    prog="python -m stampmill", description="Prints an engine's jars, with commas between them."
)
parser.add_argument("engine", choices=get_args(Engine))
print(*jars(parser.parse_args().engine), sep=",")
