"""Reads a workbook's XML directly, because openpyxl drops the drop-down lists that hold the tags."""

import posixpath
import re
import xml.etree.ElementTree as ET
import zipfile


def position(reference):
    letters, row = re.fullmatch(r"\$?([A-Z]+)\$?(\d+)", reference).groups()
    column = 0
    for letter in letters:
        column = column * 26 + ord(letter) - ord("A") + 1
    return int(row), column


def area(reference):
    corners = [position(corner) for corner in reference.split(":")]
    (top, left), (bottom, right) = corners[0], corners[-1]
    return [(row, column) for row in range(top, bottom + 1) for column in range(left, right + 1)]


def text_of(element):
    return " ".join("".join(t.text or "" for t in element.iterfind(".//{*}t")).split())


class Workbook:
    def __init__(self, path):
        self.zip = zipfile.ZipFile(path)
        self.strings = [text_of(item) for item in self.xml("xl/sharedStrings.xml")]
        styles = self.xml("xl/styles.xml")
        borders = [border.get("diagonalDown") in ("1", "true") for border in styles.find("{*}borders")]
        self.is_crossed = [borders[int(style.get("borderId", 0))] for style in styles.find("{*}cellXfs")]
        targets = self.relations("xl/workbook.xml")
        self.parts = {
            sheet.get("name"): next(targets[v] for k, v in sheet.items() if k.endswith("}id"))
            for sheet in self.xml("xl/workbook.xml").find("{*}sheets")
        }

    def xml(self, part):
        return ET.fromstring(self.zip.read(part))

    def relations(self, part):
        folder, name = posixpath.split(part)
        listing = f"{folder}/_rels/{name}.rels"
        if listing not in self.zip.namelist():
            return {}
        return {
            relation.get("Id"): posixpath.normpath(posixpath.join(folder, relation.get("Target")))
            for relation in self.xml(listing)
        }


class Sheet:
    """Every mapping is by (row, column), counted from 1."""

    def __init__(self, workbook, name):
        root = workbook.xml(workbook.parts[name])
        self.texts, self.crossed, self.comments, self.merged, self.lists = {}, set(), {}, {}, {}
        for cell in root.iterfind("{*}sheetData/{*}row/{*}c"):
            at, value = position(cell.get("r")), cell.findtext("{*}v")
            text = workbook.strings[int(value)] if cell.get("t") == "s" else value
            if text:
                self.texts[at] = text
            if workbook.is_crossed[int(cell.get("s", 0))]:
                self.crossed.add(at)
        for merged in root.iterfind(".//{*}mergeCell"):
            cells = area(merged.get("ref"))
            self.merged.update({at: cells[0] for at in cells})
        for validation in root.iterfind("{*}extLst//{*}dataValidation"):
            source = area(validation.findtext(".//{*}f").split("!")[1])
            for reference in validation.findtext("{*}sqref").split():
                self.lists.update({at: source for at in area(reference)})
        for part in workbook.relations(workbook.parts[name]).values():
            if "/comments" in part:
                for comment in workbook.xml(part).iterfind(".//{*}comment"):
                    self.comments[position(comment.get("ref"))] = text_of(comment)

    def labels(self, cells):
        """The texts of these cells, with a merged cell counted once."""
        anchors = dict.fromkeys(self.merged.get(at, at) for at in cells)
        return [self.texts[at] for at in anchors if at in self.texts]
