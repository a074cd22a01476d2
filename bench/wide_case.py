"""Makes a wide case from a small one: the same business, in many groups, names or currencies.

Each function takes the small case, a new folder and the count that the wide case is to reach.
"""
import csv
import itertools
import re
import string
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from large_case import Row, copy, save

# The tables that name a group, with their columns that hold amounts.
GROUP_AMOUNTS = {
    "liabilities.csv": ["unit_value", "capital_at_risk", "written_premium", "transitional", "matching_adjustment"],
    "cashflows.csv": ["benefits", "discretionary", "expenses", "premiums"],
    "ceded.csv": ["benefits", "premiums"],
    "reinsurance.csv": ["collateral", "risk_mitigation", "ceded_premium"],
    "non-life-lapse.csv": ["provision", "provision_if_discontinued"],
    "model-results.csv": ["guaranteed", "discretionary"],
}
ASSET_AMOUNTS = ["market_value", "nominal", "quantity", "acquisition_value", "accrued_interest", "collateral"]


def with_groups(small: Path, folder: Path, count: int) -> Path:
    """Cuts each group into parts, each with its own cash flows, treaties and model results. No total changes."""
    copy(small, folder)
    parts = -(-count // len(read(small / "liabilities.csv")))
    for name, amounts in GROUP_AMOUNTS.items():
        if (small / name).exists():
            save(folder / name, split(read(small / name), parts, amounts, ["group"]))
    return folder


def with_treaties(small: Path, folder: Path, count: int, reinsurers: int = 10) -> Path:
    """As many groups, of which each cedes a tenth to one reinsurer of a panel. Any other treaties go."""
    with_groups(small, folder, count)
    (folder / "ceded.csv").unlink(missing_ok=True)
    save(folder / "reinsurance.csv", (
        {"group": row["group"], "reinsurer": f"Re {number % reinsurers}", "cqs": "A", "share": "10%"}
        for number, row in enumerate(read(folder / "liabilities.csv"))
    ))
    return folder


def with_reinsurers(small: Path, folder: Path, count: int) -> Path:
    """Shares each treaty among a panel. Only default risk changes, because it diversifies."""
    copy(small, folder)
    treaties = read(small / "reinsurance.csv")
    parts = -(-count // len({row["reinsurer"] for row in treaties}))
    for row in treaties:
        row["share"] = row["share"] and str(float(row["share"].removesuffix("%")) / 100)
    save(folder / "reinsurance.csv", split(treaties, parts, ["share", *GROUP_AMOUNTS["reinsurance.csv"]], ["reinsurer"]))
    save(folder / "ceded.csv", split(read(small / "ceded.csv"), parts, GROUP_AMOUNTS["ceded.csv"], ["reinsurer"]))
    for name in "catastrophe-reinsurance.csv", "largest-risks.csv":
        save(folder / name, ({**row, "reinsurer": row["reinsurer"] and row["reinsurer"] + "-0"} for row in read(small / name)))
    return folder


def with_issuers(small: Path, folder: Path, count: int) -> Path:
    """Cuts each holding but those of governments among many issuers. Concentration and default risk fall."""
    return with_holdings(small, folder, count, lambda row: row["class"] != "government", lambda rows, parts: (
        split(rows, parts, ASSET_AMOUNTS, ["id", "issuer"])
    ))


def with_funds(small: Path, folder: Path, count: int) -> Path:
    """Cuts the corporate bonds into parts, and holds each part through a fund of its own. No total changes."""
    def in_funds(rows: list[Row], parts: int) -> Iterator[Row]:
        for row in split(rows, parts, ASSET_AMOUNTS, ["id"]):
            fund = f"FUND-{row['id']}"
            kept = {name: row[name] for name in ("currency", "country", "market_value", "unit_linked")}
            yield {**dict.fromkeys(row, ""), **kept, "id": fund, "class": "fund", "issuer": "Manager"}
            yield {**row, "in_fund": fund}

    return with_holdings(small, folder, count, lambda row: row["class"] == "corporate", in_funds)


def with_currencies(small: Path, folder: Path, count: int) -> Path:
    """Spreads the corporate bonds in euros over made-up currencies, which are at par and take the euro's curve."""
    codes = ["".join(code) for code in itertools.product("QX", string.ascii_uppercase, "QVWYZ")][:count]
    with_holdings(small, folder, 10_000, lambda row: (row["class"], row["currency"]) == ("corporate", "EUR"), lambda rows, parts: (
        {**row, "currency": code} for row, code in zip(split(rows, parts, ASSET_AMOUNTS, ["id"]), itertools.cycle(codes))
    ))
    market = "  stand-in-curves: {" + ", ".join(f"{code}: EUR" for code in codes) + "}\n"
    rates = "".join(f"    {code}: 1\n" for code in codes)
    settings = folder / "case.yaml"
    settings.write_text(re.sub(r"(?m)^  fx:.*\n", lambda match: market + match[0] + rates, settings.read_text("utf-8")), "utf-8")
    return folder


def with_counterparties(small: Path, folder: Path, count: int) -> Path:
    """Adds a hedge of 300 million in interest rate swaps, each with a bank of its own."""
    copy(small, folder)
    save(folder / "derivatives.csv", (
        {"id": f"SWAP-{number}", "type": "interest-rate-swap", "direction": "receive-fixed", "notional": f"{3e8 / count:.2f}",
         "currency": "EUR", "fixed_rate": "3%", "frequency": "1", "maturity": f"{2036 + number % 20}-12-31",
         "market_value": "0", "counterparty": f"Bank {number}", "cqs": "A"}
        for number in range(count)
    ))
    return folder


def with_given(small: Path, folder: Path, count: int) -> Path:
    """As many groups, of which each has its discretionary benefits given as 0."""
    with_groups(small, folder, count)
    save(folder / "given.csv", (
        {"figure": f"discretionary.{row['group']}", "value": "0", "reason": "From the fund's own model"}
        for row in read(folder / "liabilities.csv")
    ))
    return folder


def with_holdings(
    small: Path, folder: Path, count: int, chosen: Callable[[Row], bool], cut: Callable[[list[Row], int], Iterable[Row]]
) -> Path:
    """Replaces the chosen holdings by what `cut` makes of them, given the number of parts for each."""
    copy(small, folder)
    rows = [{"in_fund": "", **row} for row in read(small / "assets.csv")]
    some = [row for row in rows if chosen(row)]
    save(folder / "assets.csv", itertools.chain((row for row in rows if not chosen(row)), cut(some, -(-count // len(some)))))
    return folder


def split(rows: list[Row], parts: int, amounts: list[str], names: list[str]) -> Iterator[Row]:
    """The parts grow in size, because equal ones would look like an export that has repeated its rows."""
    for number in range(parts):
        share = (parts + number) / (parts * parts + parts * (parts - 1) / 2)
        for row in rows:
            yield {
                **row,
                **{name: f"{float(row[name]) * share:.6f}" for name in amounts if row.get(name)},
                **{name: f"{row[name]}-{number}" for name in names},
            }


def read(table: Path) -> list[Row]:
    return list(csv.DictReader(table.read_text("utf-8").splitlines()))
