"""Makes the catalogue of one taxonomy from EIOPA's annotated templates, or from its XBRL files.

    python3 tools/taxonomy 2.10.0 EIOPA_Solvency_II_DPM_Annotated_Templates_2.10.0.xlsx

It writes templates.csv, lists.csv and tables/ in templates/qrt/VERSION, and lists the version in index.txt.
"""

import argparse
import sys
from pathlib import Path

sys.dont_write_bytecode = True

import annotated
import catalogue
import linkbases

parser = argparse.ArgumentParser(prog="python3 tools/taxonomy", description=__doc__.splitlines()[0])
parser.add_argument("version")
parser.add_argument("source", type=Path, help="the annotated templates (.xlsx), or the taxonomy's files (.zip)")
parser.add_argument("--out", type=Path, default=Path(__file__).parents[2] / "templates/qrt")
arguments = parser.parse_args()
read = (linkbases if arguments.source.suffix == ".zip" else annotated).read(arguments.source)
catalogue.write(read, arguments.out / arguments.version)
index = arguments.out / "index.txt"
entry = f"{arguments.version} {read.release}\n"
if not index.exists() or entry not in index.read_text():
    with index.open("a") as file:
        file.write(entry)
print(f"{len(read.titles)} templates with {len(read.tables)} tables.")
