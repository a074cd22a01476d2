"""Reads the solo templates from EIOPA's annotated templates, in the table group arrangement."""

import re

from catalogue import ENTRY_POINTS, Catalogue, Heading, Key, Table, variant_of
from workbook import Sheet, Workbook

TABLE = re.compile(r"([A-Z]+(?:\.\d\d){4})(?: - (.*))?")
KEY = re.compile(r'(.*?) ?"(mandatory|optional)" \((\w+)\)')
DIMENSION = re.compile(r"s2c_dim:(\w+)")
MEMBER = re.compile(r"s2c_(\w+:\S+) \((.*)\)")
# The workbook does not say which free keys are numbers. In taxonomy 2.4.0 it is those with these names.
NUMBERED = re.compile(r"line identification|progressive number of surplus|axis|\(table", re.I)
SHEET_MEMBER = re.compile(r"s2c_dim:(\w+) \([^|]*?\) s2c_([A-Z]+:\w+)")


def read(path):
    workbook = Workbook(path)
    contents = Sheet(workbook, "Table of Contents").texts
    answers = Sheet(workbook, "Enumerations").texts
    catalogue = Catalogue(re.search(r"\d{4}-\d\d-\d\d", contents[1, 1]).group())
    columns = {text: column for (row, column), text in contents.items() if row == 4}
    for (row, column), code in contents.items():
        used = [name for name in ENTRY_POINTS if (row, columns[name]) in contents]
        if column == 1 and TABLE.fullmatch(code) and used:
            known = catalogue.entry_points.get(variant_of(code), [])
            catalogue.entry_points[variant_of(code)] = [n for n in ENTRY_POINTS if n in used + known]
    for variant in catalogue.entry_points:
        sheet = Sheet(workbook, variant)
        catalogue.titles[variant] = sheet.texts[1, 2]
        tops = sorted(r for (r, c), text in sheet.texts.items() if c == 1 and TABLE.fullmatch(text))
        for top, end in zip(tops, tops[1:] + [max(sheet.texts)[0] + 1]):
            catalogue.tables.append(Block(sheet, top, end, answers, catalogue).table)
    return catalogue


class Block:
    """One table of a sheet. Its rows' tags stand to its right, and its columns' tags below it."""

    def __init__(self, sheet, top, end, answers, catalogue):
        self.sheet, self.top, self.answers = sheet, top, answers
        self.texts = {at: text for at, text in sheet.texts.items() if top <= at[0] < end}
        code, title = TABLE.fullmatch(self.texts[top, 1]).groups()
        self.table = Table(code, title or sheet.texts[1, 2])
        columns, rows = self.find(r"[EN]?C\d{4}"), self.find(r"E?R\d{4}")
        self.code_row = min(columns)[0]
        self.first_column = min(columns)[1]
        assert all(row == self.code_row for row, _ in columns), code
        # An open table has one line in the workbook, with no code.
        lines = {row: text for (row, _), text in rows.items()} or {self.code_row + 1: ""}
        head = self.sheet_keys()
        self.other_keys(head, end)
        for (_, column), text in columns.items():
            path = sheet.labels((row, column) for row in range(head, self.code_row))
            self.table.columns.append(Heading(text, path or [""]))
            self.tag_column(self.table.columns[-1], column, range(max(lines) + 1, end))
        for (row, column), text in rows.items():
            self.table.rows.append(Heading(text, sheet.labels((row, c) for c in range(1, column)) or [""]))
            self.tag_row(self.table.rows[-1], row, head, max(columns)[1])
        if not rows:
            self.tag_row(self.table, self.code_row + 1, head, max(columns)[1])
        for (row, row_code), heading in zip(lines.items(), self.table.rows or [self.table]):
            for (_, column), other in zip(columns, self.table.columns):
                self.cell(row, column, (row_code, other.code), other.metric or heading.metric or self.table.metric, catalogue)

    def find(self, pattern):
        return {at: text for at, text in sorted(self.texts.items()) if re.fullmatch(pattern, text)}

    def members(self, at):
        found = (MEMBER.fullmatch(self.answers[source]) for source in self.sheet.lists[at])
        return [("s2c_" + match[1], match[2]) for match in found]

    def sheet_keys(self):
        """Reads what holds for the whole table, and returns the row at which its head starts."""
        for row, _ in self.find(r"Sheets \(Z\)"):
            for source in self.answers.keys() & self.sheet.lists.get((row, 2), []):
                self.table.dimensions.update(SHEET_MEMBER.findall(self.answers[source]))
                self.table.metric = "".join(re.findall(r"s2md_met:(\w+)", self.answers[source]))
            row += 1
            while KEY.match(self.texts.get((row, 1), "")):
                (column,) = [c for r, c in self.texts if r == row and c > 2 and (self.top, c) in self.texts]
                self.key("sheet", self.texts[row, 1], self.texts[self.top, column], (row, 2))
                row += 1
            return row
        return self.top + 1

    def other_keys(self, head, end):
        for (row, column), comment in sorted(self.sheet.comments.items()):
            if head <= row < end and DIMENSION.search(comment):
                is_column = KEY.match(comment)
                below = [at for at in self.sheet.lists if at[1] == column and row <= at[0] < end]
                heading = comment if is_column else self.texts[row, column]
                self.key("column" if is_column else "row", heading, comment, min(below, default=None))
        self.table.keys.sort(key=lambda key: ["sheet", "row", "column"].index(key.axis))

    def key(self, axis, heading, tags, at):
        label, need, code = KEY.match(heading).groups()
        dimension = DIMENSION.search(tags)[1]
        if at in self.sheet.lists:
            values = self.members(at)
        else:
            assert "s2c_exp" not in tags, (self.table.code, code)
            values = "NB" if NUMBERED.search(tags) else "ID"
        self.table.keys.append(Key(axis, code, label, dimension, values, need == "optional"))

    def tag_column(self, heading, column, rows):
        for row in rows:
            if (row, column) in self.texts:
                (name,) = [self.texts[row, c] for c in range(1, self.first_column) if (row, c) in self.texts]
                tag(heading, name, self.texts[row, column])

    def tag_row(self, heading, row, head, last_column):
        for (r, column), text in self.texts.items():
            if r == row and column > last_column:
                (name,) = self.sheet.labels((above, column) for above in range(head, self.code_row + 1))
                tag(heading, name, text)

    def cell(self, row, column, address, metric, catalogue):
        if (row, column) in self.sheet.crossed:
            self.table.crossed_out.add(address)
            return
        assert metric, (self.table.code, address)
        if metric.startswith("e"):
            members = self.members((row, column))
            assert catalogue.answers.setdefault(metric, members) == members, (self.table.code, address)


def tag(heading, name, text):
    if name == "Metrics":
        heading.metric = re.match(r"s2md_met:(\w+)", text)[1]
    else:
        heading.dimensions[DIMENSION.match(name)[1]] = MEMBER.fullmatch(text)[1]
