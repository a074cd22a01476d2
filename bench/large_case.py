"""Makes a large case from a small one, by cutting its rows into equal parts."""
import csv
import datetime
import itertools
import json
import random
import re
import shutil
from collections.abc import Iterable, Iterator
from pathlib import Path

Row = dict[str, str]

TEN_WHAT_IFS = """what-ifs:
  longer:
    sell: [{class: government, term: {to: 5}, amount: 200000000}]
    buy: [{id: NEW, class: government, currency: EUR, country: DE, issuer: Germany, cqs: 0, market_value: 200000000,
           nominal: 240000000, coupon: 2.5%, frequency: 1, maturity: 2054-08-15}]
  shorter:
    sell: [{class: government, term: {above: 12}, amount: 100000000}]
    buy-more: [{class: government, term: {to: 5}, amount: 100000000}]
  credit:
    sell: [{class: government, amount: 150000000}]
    buy-more: [{class: corporate, cqs: {to: 3}, amount: 150000000}]
  less-equity: {sell: [{class: equity-type-1, share: 30%}]}
  no-property: {sell: [{class: property, share: 100%}]}
  no-junk: {sell: [{class: corporate, cqs: [4, 5, 6, unrated], share: 100%}]}
  swap:
    hedge: [{id: SWAP, type: interest-rate-swap, direction: receive-fixed, notional: 300000000, currency: EUR,
             fixed_rate: 3.2%, frequency: 1, maturity: 2045-12-31, market_value: 0, counterparty: Bank, cqs: A}]
  payout: {dividend: 40000000}
  tier-2:
    debt: [{id: T2, tier: tier-2, currency: EUR, nominal: 75000000, coupon: 5%, frequency: 1, maturity: 2036-06-30}]
  ceded:
    quota-share: [{group: annuities, reinsurer: Re, cqs: AA, share: 10%}]
"""


def write(small: Path, folder: Path, assets: int, flows: int, distinct: bool = False) -> Path:
    """It has at most so many rows, and the small case's figures unless its bonds are distinct."""
    copy(small, folder)
    holdings = cut(small / "assets.csv", assets, ["market_value", "nominal"])
    save(folder / "assets.csv", vary(holdings) if distinct else holdings)
    amounts = ["benefits", "discretionary", "expenses", "premiums"]
    save(folder / "cashflows.csv", cut(small / "cashflows.csv", flows, amounts))
    return folder


def with_assets(small: Path, folder: Path, assets: int) -> Path:
    """The small case, with each described holding cut into parts that have codes of their own."""
    copy(small, folder)
    rows = list(csv.DictReader((small / "assets.csv").read_text("utf-8").splitlines()))
    # A row with cash flows of its own, or inside a fund, is tied to others by its id.
    tied = {row["in_fund"] for row in rows} | set(re.findall(r"(?m)^[^,]+", (small / "asset-cashflows.csv").read_text("utf-8")))
    whole = [row for row in rows if row["id"] in tied or row["in_fund"] or not row["list_id"]]
    count = max((assets - len(whole)) // (len(rows) - len(whole)), 1)
    amounts = ["market_value", "nominal", "quantity", "acquisition_value", "accrued_interest"]
    # Equal parts would look like an export that has repeated its rows.
    shares = [(count + number) / (count * count + count * (count - 1) / 2) for number in range(count)]
    serial = itertools.count()
    parts = (
        {**row, **{name: f"{float(row[name]) * share:.2f}" for name in amounts if row[name]},
         "id": f"{row['id']}-{number}", "list_id": isin(next(serial))}
        for row in rows if row not in whole for number, share in enumerate(shares)
    )
    save(folder / "assets.csv", itertools.chain(whole, parts))
    return folder


def isin(number: int) -> str:
    """A made-up code with a right check digit, by ISO 6166."""
    code = f"XS{number:09d}"
    digits = "".join(str(int(letter, 36)) for letter in code)
    total = sum(sum(divmod(int(digit) * (2 - place % 2), 10)) for place, digit in enumerate(reversed(digits)))
    return f"{code}{-total % 10}"


def with_perils(small: Path, folder: Path, zones: Path, rows: int) -> Path:
    """The small case, with sums insured in every zone that has a file in this folder."""
    copy(small, folder)
    places = [
        (*file.stem.split("-"), line.split(",")[0])
        for file in sorted(zones.glob("*.csv"))
        for line in file.read_text("utf-8").splitlines()[1:]
    ]
    draw = random.Random(1)
    save(folder / "natural-perils.csv", (
        {"peril": peril, "country": country, "zone": zone, "property": str(draw.randrange(10**5, 10**6)),
         "onshore_property": "", "motor": str(draw.randrange(10**5))}
        for peril, country, zone in draw.choices(places, k=rows)
    ))
    return folder


def copy(small: Path, folder: Path) -> None:
    folder.mkdir()
    for table in small.glob("*.csv"):
        shutil.copyfile(table, folder / table.name)
    settings = re.sub(
        r"(?m)^( +eiopa(?:-portfolios)?: )(\S+)",
        lambda match: match[1] + json.dumps(str((small / match[2]).resolve()), ensure_ascii=False),
        (small / "case.yaml").read_text("utf-8"),
    )
    (folder / "case.yaml").write_text(settings, "utf-8")


def cut(table: Path, most: int, amounts: list[str]) -> Iterator[Row]:
    rows = list(csv.DictReader(table.read_text("utf-8").splitlines()))
    count = max(most // len(rows), 1)
    for row in rows:
        row.update({name: f"{float(row[name]) / count:.6f}" for name in amounts if row[name]})
        for number in range(count):
            yield {**row, "id": f"{row['id']}-{number}"} if "id" in row else row


def vary(assets: Iterable[Row]) -> Iterator[Row]:
    """Gives each bond a maturity, coupon and price of its own, so that no valuation serves two."""
    draw = random.Random(1)
    for row in assets:
        if row["maturity"]:
            delay = datetime.timedelta(days=draw.randrange(365))
            row["maturity"] = str(datetime.date.fromisoformat(row["maturity"]) + delay)
            row["coupon"] = f"{float(row['coupon'].removesuffix('%')) * draw.uniform(0.9, 1.1):.6f}%"
            row["market_value"] = f"{float(row['market_value']) * draw.uniform(0.99, 1.01):.6f}"
        yield row


def save(table: Path, rows: Iterator[Row]) -> None:
    first = next(rows)
    with table.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file, lineterminator="\n")
        writer.writerows([first.keys(), first.values()])
        writer.writerows(row.values() for row in rows)
