"""Drives a workbench over HTTP as its users' browsers would."""
import html
import http.cookiejar
import io
import itertools
import os
import re
import statistics
import subprocess
import threading
import time
import urllib.error
import urllib.parse
import urllib.request
import zipfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

PAGES = ["data", "position", "filing", "review", "filing/templates/S.02.01", "data/sheet?file=assets.csv"]
# The heap may drift by this share, and still count as level.
LEVEL = 1.1


class Fault(Exception):
    """The workbench gave an error, or did not do what it was asked."""


class Browser:
    def __init__(self, link: str, pid: int) -> None:
        self.link, self.pid = link, pid
        self.opener = urllib.request.build_opener(
            urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor(http.cookiejar.CookieJar()))
        self.csrf = self.value(self.get(link), "csrf")
        self.address = ""

    def get(self, path: str, body: bytes | None = None, kind: str = "application/x-www-form-urlencoded") -> str:
        request = urllib.request.Request(urllib.parse.urljoin(self.link, path), body, {"Content-Type": kind})
        try:
            with self.opener.open(request, timeout=300) as answer:
                self.address = answer.url
                return answer.read().decode()
        except OSError as error:
            said = error.read().decode()[-1500:] if isinstance(error, urllib.error.HTTPError) else ""
            raise Fault(f"{path}: {error} {said}") from error

    @staticmethod
    def value(page: str, name: str) -> str:
        found = re.search(f'name="{re.escape(name)}" value="([^"]*)"', page)
        if not found:
            raise Fault(f"The page has no field {name}.")
        return html.unescape(found[1])

    def add(self, case: Path, name: str) -> str:
        """Brings in a case under a name of its own, and gives its quarter's address."""
        settings = (case / "case.yaml").read_text("utf-8")
        market = case / re.search(r"eiopa: *(\S+)", settings)[1].strip("'\"")
        settings = re.sub(r"eiopa: *\S+", f"eiopa: {market.name}", settings, count=1)
        settings = re.sub(r"(?m)^  name: .*", f"  name: {name}", settings, count=1)
        zipped = io.BytesIO()
        with zipfile.ZipFile(zipped, "w") as out:
            out.writestr("case.yaml", re.sub(r"(?m)^regime:.*", "", settings) + "\nregime: sii-2027\n")
            for file in case.glob("*.csv"):
                out.write(file, file.name)
            for file in market.iterdir() if market.is_dir() else [market]:
                out.write(file, file.relative_to(market.parent))
        part = '--part\r\nContent-Disposition: form-data; name="files"; filename="case.zip"\r\n\r\n'
        self.get(f"/undertakings?zipped=yes&csrf={self.csrf}", part.encode() + zipped.getvalue() + b"\r\n--part--\r\n",
                 "multipart/form-data; boundary=part")
        quarter = self.address.removesuffix("data")
        self.closed(quarter, 0.2)
        return quarter

    def step(self, quarter: str) -> str:
        """What the page's poll says that the close is doing. Only the dots are left when it has ended."""
        return re.search(r"<span>(.*)</span>", self.get(quarter + "work/close/progress"))[1]

    def closed(self, quarter: str, pause: float) -> None:
        while "…" != self.step(quarter):
            time.sleep(pause)
        if "tile-value" not in (page := self.get(quarter + "data")):
            raise Fault("The case did not close: " + re.sub(r"<[^>]*>|\s+", " ", page)[:1500])

    def edit_and_close(self, quarter: str, pause: float = 0.05) -> float:
        """From saving one changed value until the page shows the new ratio, with all outputs written."""
        key = "balance-sheet.other-assets"
        seen = self.value(self.get(quarter + "data/settings"), "seen-" + key)
        form = {"csrf": self.csrf, "seen-" + key: seen, key: f"{float(seen) + 1000:.0f}"}
        start = time.perf_counter()
        self.get(quarter + "data/settings", urllib.parse.urlencode(form).encode())
        self.closed(quarter, pause)
        return time.perf_counter() - start

    def last_rows(self, quarter: str, rows: int) -> float:
        start = time.perf_counter()
        page = self.get(f"{quarter}data/sheet?file=assets.csv&from={rows - 150}")
        if page.count('id="row-') != 100:
            raise Fault("The page does not have exactly 100 rows.")
        return time.perf_counter() - start

    def heap(self) -> int:
        """The megabytes that are left after a full collection."""
        jcmd = Path(os.environ["JAVA_HOME"], "bin/jcmd") if os.environ.get("JAVA_HOME") else "jcmd"
        said = subprocess.run([jcmd, str(self.pid), "GC.class_histogram"], capture_output=True, text=True, check=True)
        return int(said.stdout.split()[-1]) >> 20


@contextmanager
def serve(launcher: Path, home: Path) -> Iterator[Browser]:
    variables = {"XDG_CACHE_HOME": str(home / "cache"), "JAVA_OPTS": os.environ.get("JAVA_OPTS", "") + " -Xmx1500m"}
    with subprocess.Popen([launcher, "serve", "--home", home, "--port", "0", "--no-browser"],
                          env=os.environ | variables, stdout=subprocess.PIPE, text=True) as process:
        try:
            link = next((line.strip() for line in process.stdout if "http://" in line), None)
            if not link:
                raise Fault("The workbench did not start.")
            yield Browser(link, process.pid)
        finally:
            process.terminate()


def crowd(server: Browser, case: Path, users: int, seconds: int, closes: int) -> float:
    """Each user edits, closes and reads a quarter of their own. Gives the median time of a page."""
    browsers = [Browser(server.link, server.pid) for _ in range(users)]
    quarters = [browser.add(case, f"Insurer {number}") for number, browser in enumerate(browsers)]
    times: list[float] = []
    heaps: list[int] = []
    made = itertools.count(1)
    stop = threading.Event()

    def work(browser: Browser, quarter: str, until: int, end: float) -> None:
        try:
            while not stop.is_set():
                browser.edit_and_close(quarter, pause=0.5)
                done = next(made)
                for page in (PAGES * 2)[done % len(PAGES):][:3]:
                    start = time.perf_counter()
                    browser.get(quarter + page)
                    times.append(time.perf_counter() - start)
                if done >= until and time.monotonic() >= end:
                    return
        except Fault:
            stop.set()
            raise

    # Five rounds, with the heap measured between them, while no close is under way.
    for stage in range(1, 6):
        end = time.monotonic() + seconds / 5
        with ThreadPoolExecutor(users) as pool:
            list(pool.map(lambda pair: work(*pair, closes * stage // 5, end), zip(browsers, quarters)))
        heaps.append(server.heap())
    print(f"{users} users made {next(made) - 1} closes and read {len(times)} pages without an error."
          f" The heap after each fifth, in MB: {heaps}")
    if heaps[-1] > LEVEL * max(heaps[:2]) and closes >= 100:
        raise Fault("The heap grows.")
    return statistics.median(times)
