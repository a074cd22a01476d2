"""Restates the validations of taxonomy 2.4.0 in Ballast's notation, which docs/validations.md describes.

    python3 tools/taxonomy/validations.py validations-2.4.0.csv TAXONOMY.zip

EIOPA gives each rule twice: as a readable expression, and as the XPath test that validators run. The test decides. The
rule's XBRL file says which of the expression's cells each variable is, and what a missing cell counts as.
"""

import csv
import re
import sys
from pathlib import Path

sys.dont_write_bytecode = True

from linkbases import XLINK, Package, parts

ROOT = Path(__file__).parents[2]
CELL = re.compile(r"\{([^}]*)\}")
TOKEN = re.compile(r"""\s*(\$\w+|"[^"]*"|'[^']*'|\d+(?:\.\d+)?|[A-Za-z_]\w*(?::[a-zA-Z][\w-]*)?|[<>!]=|\S)""")
COMPARISONS = {"eq": "=", "ne": "!=", "gt": ">", "ge": ">=", "lt": "<", "le": "<="}
COMPARISONS.update({sign: sign for sign in list(COMPARISONS.values())})
ROUNDED = {"equal": "~=", "less-than": "~<", "less-equal-than": "~<=", "greater-than": "~>", "greater-equal-than": "~>="}
IF, OR, AND, COMPARE, ADD, MULTIPLY, ATOM = range(7)


def codes(text):
    """(c0020-0180) becomes C0020..C0180, and r0010;0020 becomes R0010;R0020."""
    text = text.strip("() ").upper()
    prefix = re.match("[A-Z]+", text)[0]
    return re.sub(r"[A-Z]*(\d{4})", prefix + r"\1", text).replace("-", "..")


def bracketed(term, level):
    return term[0] if term[1] >= level else f"({term[0]})"


class XPath:
    """Turns a test into (text, precedence). A sequence in brackets becomes a list of those."""

    def __init__(self, text, cell):
        self.tokens, self.cell = TOKEN.findall(text) + [""], cell
        self.term = self.condition()
        assert self.tokens == [""], text

    def take(self, *words):
        return self.tokens.pop(0) if self.tokens[0] in words else None

    def condition(self):
        if not self.take("if"):
            return self.chain(OR)
        premise = self.atom()
        assert self.take("then")
        consequence = self.condition()
        assert self.take("else") and self.condition()[0] == "true()"
        return f"if {premise[0]} then {consequence[0]}", IF

    def chain(self, level):
        if level == ATOM:
            return self.atom()
        signs = {OR: ["or"], AND: ["and"], COMPARE: COMPARISONS, ADD: ["+", "-"], MULTIPLY: ["*"]}[level]
        left = self.chain(level + 1)
        while sign := self.take(*signs):
            right = self.chain(level + 1)
            left = f"{bracketed(left, level)} {COMPARISONS.get(sign, sign)} {bracketed(right, level + 1)}", level
        return left

    def items(self):
        found = []
        while not self.take(")"):
            item = self.condition()
            found += item if isinstance(item, list) else [item]
            self.take(",")
        return found

    def atom(self):
        token = self.tokens.pop(0)
        if token == "(":
            found = self.items()
            return found[0] if len(found) == 1 else found
        if token == "-":
            return "-" + bracketed(self.atom(), ATOM), MULTIPLY
        if token[0] == "$":
            return self.cell(token[1:]), ATOM
        if self.take("("):
            return self.call(token, self.items())
        assert token[0] in "\"'0123456789", token
        return token.replace("'", '"'), ATOM

    def call(self, name, terms):
        name = name.split(":")[-1].removeprefix("numeric-")
        if name in ROUNDED:
            return f"{terms[0][0]} {ROUNDED[name]} {terms[1][0]}", COMPARE
        if name == "QName":
            return "[" + terms[0][0].strip('"') + "]", ATOM
        if name == "unary-minus":
            return "-" + bracketed(terms[0], MULTIPLY), MULTIPLY
        if name == "multiply":
            return " * ".join(bracketed(term, MULTIPLY) for term in terms), MULTIPLY
        if name == "sum" and len(terms) > 1:
            return " + ".join(bracketed(term, MULTIPLY) for term in terms).replace("+ -", "- "), ADD
        if name == "exp":
            assert [term[0] for term in terms[1:]] == ["1", "2"]
            return f"sqrt({terms[0][0]})", ATOM
        return f"{name}({', '.join(term[0] for term in terms)})", ATOM


class Rule:
    def __init__(self, row, package, catalogue):
        self.tables = catalogue
        self.ends, self.arcs = parts(package.xml(f"{package.framework}val/vr-{row['id'].lower()}.xml").find("{*}link"))
        self.variables = {arc.get("name"): arc.get(XLINK + "to") for arc in self.arcs if arc.get("name")}
        scope, body, where = re.fullmatch(r"(?:\[ ?(\(.*?\))\])?(.*?)(?: where (.*))?", row["expression"].strip(), re.S).groups()
        self.cells, self.scope = [self.tidy(cell) for cell in CELL.findall(body)], codes(scope) if scope else ""
        if " for (" in body:
            # The rule asks for a fund's number wherever a sheet is for a fund.
            kind, member, number = re.search(r"dim:(\w+)=\[s2c_\w+:(\w+)\] and s2c_dim:(\w+)", body).groups()
            self.formula = f'not(empty(dim({self.cells[0][:-1]} {kind}={member} needed}}, "{number}")))'
        elif row["xpath_test"] == "false()":
            self.formula = f"empty({self.cells[0]})"
        elif "period-instant" in row["xpath_test"]:
            self.formula = f"{self.cell('a')} = period()"
        else:
            test = re.sub(r"xfi:fact-typed-dimension-value\((\$\w) ?,QName\('[^']*', ?'(\w+)'\)\)/s2c_typ:ID", r"dim(\1, '\2')", row["xpath_test"])
            self.formula = XPath(test.replace("nilled(", "empty("), self.cell).term[0]
        filters = self.filters(where or "")
        self.formula = (f"for {self.scope}: " if scope else "") + self.formula + (f" where {filters}" if filters else "")

    def tidy(self, cell):
        table, *rest = [part.strip() for part in cell.split(",")]
        places = sorted((codes(part) for part in rest if part != "snnn"), key=lambda code: "C" in code[:2])
        return "{" + " ".join([table, *places] + ["all"] * ("snnn" in rest)) + "}"

    def cell(self, name):
        """The expression's cell that has the tags which this variable selects."""
        variable = self.variables[name]
        (assertion,) = [label for label, end in self.ends.items() if end.tag.endswith("valueAssertion")]
        selected = self.tags(assertion) | self.tags(variable)
        # Two cells can have the same tags, so try first the one whose place the name suggests.
        place = (len(name) - 1) * 26 + ord(name[0]) - ord("a")
        for cell in self.cells[place : place + 1] + self.cells:
            table = self.tables[same_table(cell[1:].split()[0], self.tables)]
            keys = {line["dimensions"].strip("?") for line in table if line["kind"].endswith("-key")}
            if cell_tags(table, cell + " " + self.scope) == {(d, m) for d, m in selected if d not in keys and m != "x0"}:
                fixed = [f"{d}={m}" for d, m in sorted(selected) if d in keys and sum(d == other for other, _ in selected) == 1]
                needed = ["needed"] if self.ends[variable].get("fallbackValue") is None else []
                return " ".join([cell[:-1], *fixed, *needed]) + "}"
        raise LookupError(f"no cell has the tags of ${name}: {selected}")

    def tags(self, label):
        """The metrics and members that the filters under this label select."""
        found = set()
        for arc in self.arcs:
            end = self.ends.get(arc.get(XLINK + "to"))
            if arc.get(XLINK + "from") == label and not arc.get("name") and arc.get("complement") != "true":
                names = [name.text.split(":")[1] for name in end.iterfind(".//{*}qname")]
                if end.tag.endswith("conceptName"):
                    found.update(("metric", name) for name in names)
                elif end.tag.endswith("explicitDimension") and end.find(".//{*}axis") is None:
                    found.update((names[0], name) for name in names[1:])
                found |= self.tags(arc.get(XLINK + "to"))
        return found

    def filters(self, where):
        # A fixed member of a dimension is already in the cells.
        where = re.sub(r"(?: ?and ?)?ExDimVal\(+\{[^}]*\}, ?\w+\) ?= ?x\d+", "", where).strip().removeprefix("and ")
        where = re.sub(r'(?:ftdv|ExDimVal)\((\{[^}]*\}), ?"?(?:s2c_dim:)?(\w+)"? ?\)', r'dim(\1, "\2")', where)
        where = re.sub(r"\} ?(!?=) ?", r"} \1 ", where).replace("},\"", "}, \"").replace("isfallback", "empty")
        return " ".join(CELL.sub(lambda cell: self.tidy(cell[1]), where).split())


def cell_tags(table, cell):
    """All the tags of the cells that a reference covers."""
    ranges = [(found[0], found[-1]) for found in (part.split("..") for part in re.findall(r"E?[RC]\d{4}(?:\.\.\w+)?", cell))]

    def covered(kind, letter):
        lines = [line for line in table if line["kind"] == kind]
        own = [(first, last) for first, last in ranges if letter in first]
        return [line for line in lines if not own or any(first <= line["code"] <= last for first, last in own)]

    found = set()
    for row in covered("row", "R") or table[:1]:
        for column in covered("column", "C"):
            if column["code"] not in row["crossed_out"]:
                pairs = dict(pair.split("=") for line in (table[0], column, row) for pair in line["dimensions"].split())
                found |= {(dimension, member.split(":")[1]) for dimension, member in pairs.items()}
                found.add(("metric", row["metric"] or column["metric"] or table[0]["metric"]))
    return found


def same_table(code, known):
    """A few of EIOPA's rules name a table in a variant that is not a solo one."""
    return code if code in known else re.sub(r"\.\d\d(\.\d\d)$", r".01\1", code)


def tables(version):
    """For each table, its lines in the catalogue."""
    found = {}
    for path in sorted((ROOT / "templates/qrt" / version / "tables").iterdir()):
        for line in csv.DictReader(path.open(encoding="utf-8")):
            if line["kind"] == "table":
                table = found[line["code"]] = []
            table.append(line)
    return found


def main(listing, taxonomy):
    package = Package(taxonomy)
    catalogue = tables("2.4.0")
    preconditions = "".join(package.zip.read(name).decode() for name in package.names if name.endswith("-find-prec.xml"))
    regular_only = set(re.findall(r'from="loc_s2md_([^"]+)" xlink:to="rp"', preconditions))
    csv.field_size_limit(1 << 24)
    with open(ROOT / "rules/validation/2.4.0.csv", "w", newline="", encoding="utf-8") as file:
        out = csv.writer(file, lineterminator="\n")
        out.writerow(["id", "severity", "entry_points", "runs_when_all_empty", "formula"])
        for row in csv.DictReader(open(listing, encoding="utf-8")):
            if row["active"] == "yes":
                formula = Rule(row, package, catalogue).formula
                severity = "error-if-regular" if row["severity"] == "ERROR" and row["id"] in regular_only else row["severity"].lower()
                out.writerow([row["id"], severity, row["entry_points"], row["runs_when_all_empty"], formula])


if __name__ == "__main__":
    main(*sys.argv[1:])
