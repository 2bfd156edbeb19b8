"""Reads the real series from a folder that the user names. docs/methods/validation.md describes its files."""
import csv
import math
import sys
from pathlib import Path

SURVEYS = ("index", "index2", "index3")


def read(folder, name, key, required=(), optional=()):
    """The rows of a CSV file as dictionaries of numbers, in one list for each value of the column `key`.

    The file must have all the named columns. A cell may be empty only in an `optional` column, and is then None.
    Any fault ends the program with a message that names the file and the column.
    """
    path = Path(folder) / name
    if not path.is_file():
        sys.exit(f"The file {path} is missing. docs/methods/validation.md lists the files of the data folder.")
    columns, groups = (*required, *optional), {}
    with path.open(newline="", encoding="utf-8-sig") as file:
        reader = csv.DictReader(file, restval="")
        for column in (key, *columns):
            if column not in (reader.fieldnames or ()):
                sys.exit(f"The file {path} has no column '{column}'. It needs the columns {', '.join((key, *columns))}.")
        for cells in reader:
            place = f"Line {reader.line_num} of {path}"
            groups.setdefault(cells[key], []).append({column: number(cells[column], column, place, column in optional) for column in columns})
    if not groups:
        sys.exit(f"The file {path} has no rows of data.")
    return groups


def number(text, column, place, may_be_empty):
    """The value of one cell. A year is a whole number."""
    if may_be_empty and not text.strip():
        return None
    try:
        value = int(text) if column == "year" else float(text)
    except ValueError:
        value = math.nan
    if not math.isfinite(value):
        sys.exit(f"{place} needs a number in the column '{column}', but has '{text}'.")
    return value


def lookup(groups, stock, name):
    """The rows of a stock that another file has listed, and that the file `name` must therefore have too."""
    if stock not in groups:
        sys.exit(f"The file {name} has no row for the stock '{stock}'.")
    return groups[stock]
