"""Writes assets/crs.txt from the database that pyproj carries: python scripts/crs_table.py > assets/crs.txt"""

import sqlite3
import textwrap
from itertools import groupby
from pathlib import Path

from pyproj.datadir import get_data_dir

GEOGRAPHIC = "SELECT auth_name, code FROM geodetic_crs WHERE type LIKE 'geographic%'"
PROJECTED = """
    SELECT crs.auth_name, crs.code, unit.conv_factor FROM projected_crs crs
    JOIN axis ON (axis.coordinate_system_auth_name, axis.coordinate_system_code)
        = (crs.coordinate_system_auth_name, crs.coordinate_system_code)
    JOIN unit_of_measure unit ON (unit.auth_name, unit.code) = (axis.uom_auth_name, axis.uom_code)"""
COMPOUND = "SELECT auth_name, code, horiz_crs_auth_name, horiz_crs_code FROM compound_crs"


def units_by_code(database: sqlite3.Connection) -> dict[int, str]:
    """Each unit is `degrees`, or its metres to four digits, which is plenty for a tolerance."""
    units = {(authority, code): "degrees" for authority, code in database.execute(GEOGRAPHIC)}
    units |= {(authority, code): f"{metres:.4g}" for authority, code, metres in database.execute(PROJECTED)}
    for authority, code, *horizontal in database.execute(COMPOUND):
        units[authority, code] = units.get(tuple(horizontal), "1")
    by_code: dict[int, str] = {}
    for wanted in ["ESRI", "EPSG"]:
        by_code |= {int(code): unit for (authority, code), unit in units.items() if authority == wanted}
    return by_code


def main() -> None:
    database = sqlite3.connect(Path(get_data_dir()) / "proj.db")
    [version] = database.execute("SELECT value FROM metadata WHERE key = 'EPSG.VERSION'").fetchone()
    units = units_by_code(database)
    spans: dict[str, list[str]] = {}
    for unit, run in groupby(sorted(units), units.get):
        codes = list(run)
        spans.setdefault(unit, []).append(f"{codes[0]}-{codes[-1]}" if len(codes) > 1 else str(codes[0]))
    print("# The codes of the coordinate reference systems that are not in metres, after their unit.")
    print(f"# From the EPSG Dataset {version} (IOGP) and Esri's codes, by scripts/crs_table.py.")
    for unit in sorted(spans.keys() - {"1"}, reverse=True):
        for line in textwrap.wrap(" ".join(spans[unit]), 100, break_on_hyphens=False):
            print(unit, line)


if __name__ == "__main__":
    main()
