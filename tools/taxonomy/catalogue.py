"""A catalogue of templates, and the files that Ballast reads it from."""

import csv
import shutil
from dataclasses import dataclass, field

ENTRY_POINTS = ["ars", "qrs", "aps", "aes", "qes"]


@dataclass
class Key:
    """A dimension whose value the filer chooses, for a whole sheet, a row or a column."""

    axis: str
    code: str
    label: str
    dimension: str
    # The closed list as (member, label) pairs, or the XBRL type of a free text: ID or NB.
    values: object
    optional: bool


@dataclass
class Heading:
    """A row or a column. Its path holds the labels above it, and its own last."""

    code: str
    path: list
    metric: str = ""
    dimensions: dict = field(default_factory=dict)


@dataclass
class Table:
    code: str
    title: str
    metric: str = ""
    dimensions: dict = field(default_factory=dict)
    keys: list = field(default_factory=list)
    columns: list = field(default_factory=list)
    rows: list = field(default_factory=list)
    crossed_out: set = field(default_factory=set)


@dataclass
class Catalogue:
    release: str
    titles: dict = field(default_factory=dict)
    entry_points: dict = field(default_factory=dict)
    tables: list = field(default_factory=list)
    # The closed list of each metric that has one.
    answers: dict = field(default_factory=dict)


def variant_of(table_code):
    return table_code.rsplit(".", 1)[0]


def write(catalogue, folder):
    shutil.rmtree(folder / "tables", ignore_errors=True)
    (folder / "tables").mkdir(parents=True)
    lists = {}

    def list_name(members, name):
        return lists.setdefault(tuple(members), name)

    variants = sorted({variant_of(table.code) for table in catalogue.tables})
    for variant in variants:
        lines = []
        for table in catalogue.tables:
            if variant_of(table.code) == variant:
                lines += table_lines(table, catalogue.answers, list_name)
        save(
            folder / "tables" / f"{variant}.csv",
            "kind,code,label,heading,indent,metric,dimensions,list,crossed_out",
            lines,
        )
    save(
        folder / "templates.csv",
        "variant,title,entry_points",
        [[v, catalogue.titles[v], " ".join(catalogue.entry_points[v])] for v in variants],
    )
    save(
        folder / "lists.csv",
        "list,member,label",
        [[name, *member] for members, name in lists.items() for member in members],
    )


def table_lines(table, answers, list_name):
    def tags(part):
        # A default member is left out of a fact's context.
        dimensions = " ".join(
            f"{dimension}={member}"
            for dimension, member in sorted(part.dimensions.items())
            if not member.endswith(":x0")
        )
        members = answers.get(part.metric)
        return [part.metric, dimensions, list_name(members, part.metric) if members else ""]

    lines = [["table", table.code, table.title, "", "", *tags(table), ""]]
    for key in table.keys:
        typed = isinstance(key.values, str)
        values = key.values if typed else list_name(key.values, f"{table.code}-{key.dimension}")
        dimension = key.dimension + ("?" if key.optional else "")
        lines.append([f"{key.axis}-key", key.code, key.label, "", "", "", dimension, values, ""])
    for column in table.columns:
        lines.append(["column", column.code, column.path[-1], " - ".join(column.path[:-1]), "", *tags(column), ""])
    paths = {tuple(row.path) for row in table.rows}
    for row in table.rows:
        # A label above the row is either another row, which indents it, or only a heading.
        is_row = [tuple(row.path[: i + 1]) in paths for i in range(len(row.path) - 1)]
        heading = " - ".join(label for label, coded in zip(row.path, is_row) if not coded)
        crossed = " ".join(c.code for c in table.columns if (row.code, c.code) in table.crossed_out)
        lines.append(["row", row.code, row.path[-1], heading, sum(is_row) or "", *tags(row), crossed])
    return lines


def save(path, header, lines):
    with open(path, "w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows([header.split(","), *lines])
