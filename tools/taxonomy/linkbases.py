"""Reads the solo templates from the XBRL files of a taxonomy. Written for version 2.4.0."""

import functools
import posixpath
import re
import xml.etree.ElementTree as ET
import zipfile
from collections import defaultdict

from catalogue import ENTRY_POINTS, Catalogue, Heading, Key, Table, variant_of

XLINK = "{http://www.w3.org/1999/xlink}"
XBRLDT = "{http://xbrl.org/2005/xbrldt}"


class Package:
    """A zip with the taxonomy's files, in the folders of their addresses."""

    def __init__(self, path):
        self.zip = zipfile.ZipFile(path)
        self.names = set(self.zip.namelist())
        (entry,) = [name for name in self.names if name.endswith("/mod/ars.xsd")]
        self.framework = entry.removesuffix("mod/ars.xsd")
        self.root = entry[: entry.index("s2md/")]

    def xml(self, name):
        return ET.fromstring(self.zip.read(name))

    @functools.cache
    def labels(self, name):
        """From an element's id to its first label."""
        labels = {}
        for link in self.xml(name):
            ends, arcs = parts(link)
            for arc in arcs:
                labels.setdefault(target(ends[arc.get(XLINK + "from")]), " ".join(ends[arc.get(XLINK + "to")].text.split()))
        return labels

    @functools.cache
    def hierarchy(self, role):
        domain = role.split("/")[-2]
        folder = f"{self.root}s2c/dict/dom/{domain.lower()}/"
        (link,) = [link for link in self.xml(folder + "hier-def.xml") if link.get(XLINK + "role") == role]
        ends, arcs = parts(link)
        usable = [arc for arc in arcs if arc.get(XBRLDT + "usable") != "false"]
        ids = [target(ends[arc.get(XLINK + "to")]) for arc in usable]
        labels = self.labels(folder + "mem-lab-en.xml")
        return [(f"s2c_{domain}:{id.removeprefix('s2c_')}", labels[id]) for id in ids]


def parts(link):
    ends = {end.get(XLINK + "label"): end for end in link if end.get(XLINK + "type") != "arc"}
    arcs = [arc for arc in link if arc.get(XLINK + "type") == "arc"]
    return ends, sorted(arcs, key=lambda arc: float(arc.get("order", 0)))


def target(locator):
    return locator.get(XLINK + "href").split("#")[1]


def read(path):
    package = Package(path)
    catalogue = Catalogue(package.framework.split("/")[-2])
    for metric in package.xml(package.root + "s2md/dict/met/met.xsd"):
        for name, role in metric.items():
            if name.endswith("}linkrole"):
                catalogue.answers[metric.get("name")] = package.hierarchy(role)
    types = {
        element.get("name"): reference.split("_")[-1]
        for element in package.xml(package.root + "s2c/dict/dim/dim.xsd")
        for name, reference in element.items()
        if name.endswith("}typedDomainRef")
    }
    used = defaultdict(list)
    for entry in ENTRY_POINTS:
        name = f"{package.framework}mod/{entry}.xsd"
        if name in package.names:
            for code in re.findall(r'\.\./tab/([^/]+)/', package.zip.read(name).decode()):
                used[code.upper()].append(entry)
    titles = package.labels(package.framework + "tab/tab-lab-en.xml")
    for code, entries in sorted(used.items()):
        variant = variant_of(code)
        known = catalogue.entry_points.get(variant, [])
        catalogue.entry_points[variant] = [n for n in ENTRY_POINTS if n in entries + known]
        catalogue.titles[variant] = titles["s2md_tg" + variant].removeprefix(variant).strip(" -")
        catalogue.tables.append(Rendering(package, code, types).table)
    return catalogue


class Rendering:
    """One table's linkbases. A row or column inherits the tags of those above it."""

    def __init__(self, package, code, types):
        stem = posixpath.join(package.framework, "tab", code.lower(), code.lower())
        self.package, self.types = package, types
        self.ends, arcs = parts(package.xml(stem + "-rend.xml").find("{*}link"))
        self.children = defaultdict(list)
        for arc in arcs:
            self.children[arc.get(XLINK + "from")].append((arc.get(XLINK + "to"), arc))
        self.labels, self.codes = package.labels(stem + "-lab-en.xml"), package.labels(stem + "-lab-codes.xml")
        self.key_kinds = package.labels(stem + "-lab-keys.xml") if stem + "-lab-keys.xml" in package.names else {}
        self.table = Table(code, self.labels["s2md_t" + code].removeprefix(code).strip(" -"))
        for breakdown, arc in self.children["s2md_t" + code]:
            axis = {"x": "column", "y": "row", "z": "sheet"}[arc.get("axis")]
            for node, _ in self.children[breakdown]:
                if self.ends[node].tag.endswith("aspectNode"):
                    self.key(axis, breakdown, node)
                else:
                    self.walk(axis, node, Heading("", []))
        self.table.keys.sort(key=lambda key: ["sheet", "row", "column"].index(key.axis))
        self.cross_out(package.xml(stem + "-def.xml"))

    def key(self, axis, breakdown, node):
        dimension = self.ends[node].findtext("{*}dimensionAspect").split(":")[1]
        values = self.types.get(dimension)
        for restriction, _ in self.children[node]:
            member = self.ends[restriction].find("{*}member")
            values = self.package.hierarchy(member.findtext("{*}linkrole"))
            if member.findtext("{*}axis").endswith("self"):
                values = [(member.findtext("{*}qname"), "Default"), *values]
        code, label = (names.get(breakdown) or names.get(node, "") for names in (self.codes, self.labels))
        optional = "optional" in self.key_kinds.get(breakdown, "")
        self.table.keys.append(Key(axis, code, label, dimension, values, optional))

    def walk(self, axis, name, parent):
        node = self.ends[name]
        label = self.labels.get(name)
        heading = Heading(self.codes.get(name, ""), parent.path + [label] if label else parent.path, parent.metric, dict(parent.dimensions))
        heading.metric = (node.findtext("{*}concept/{*}qname") or heading.metric).split(":")[-1]
        for dimension in node.iterfind("{*}explicitDimension"):
            heading.dimensions[dimension.get("dimension").split(":")[1]] = dimension.findtext(".//{*}qname").removeprefix("s2c_")
        is_leaf = not self.children[name]
        if axis != "sheet" and heading.code and node.get("abstract") != "true":
            heading.path = heading.path or [""]
            (self.table.rows if axis == "row" else self.table.columns).append(heading)
        elif is_leaf and (axis == "sheet" or node.get("abstract") != "true"):
            self.table.metric = heading.metric or self.table.metric
            self.table.dimensions.update(heading.dimensions)
        for child, _ in self.children[name]:
            self.walk(axis, child, heading)

    def cross_out(self, definitions):
        """A cell exists only if one of the table's hypercubes allows its tags."""
        links = {link.get(XLINK + "role"): parts(link) for link in definitions.iterfind("{*}definitionLink")}

        def below(role, address):
            """Each child's role, address and name. An arc can lead on into another role."""
            ends, arcs = links[role]
            for arc in arcs:
                if ends[arc.get(XLINK + "from")].get(XLINK + "href").endswith(address):
                    child = ends[arc.get(XLINK + "to")]
                    yield arc.get(XBRLDT + "targetRole", role), child.get(XLINK + "href"), target(child).removeprefix("s2c_")

        cubes = []
        for role, (ends, _) in links.items():
            metrics = {target(end).removeprefix("s2md_") for end in ends.values() if "met.xsd" in end.get(XLINK + "href")}
            members = {
                name: {member for *domain, _ in below(*dimension) for *_, member in below(*domain)}
                for *dimension, name in below(role, "#hyp")
            }
            cubes.append((metrics, members))
        table = self.table
        keys = {key.dimension for key in table.keys}
        for row in table.rows:
            for column in table.columns:
                tags = {d: m.split(":")[1] for d, m in {**table.dimensions, **column.dimensions, **row.dimensions}.items()}
                metric = row.metric or column.metric or table.metric
                if not any(
                    metric in metrics
                    and all(tags.get(d, "x0") in members.get(d, ["x0"]) for d in (tags.keys() | members.keys()) - keys)
                    for metrics, members in cubes
                ):
                    table.crossed_out.add((row.code, column.code))
