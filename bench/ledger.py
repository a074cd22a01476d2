"""Makes empty and full ledgers, in a file or in a PostgreSQL cluster of their own, and times a recording."""
import itertools
import os
import shutil
import socket
import statistics
import subprocess
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
JAR = ROOT / "target/ballast.jar"
FILLER = ROOT / "bench/src/main/java/dev/ballast/ledger/Filler.java"
REGIME = "sii-2027"

# Each call gives what --ledger takes for another ledger that has not been started.
Database = Callable[[], str]


class Fault(Exception):
    """A database or a command failed."""


class Times(NamedTuple):
    """In seconds. The processor time is that in user mode, on all cores, and leaves out PostgreSQL's."""
    wall: float
    processor: float


def call(*command: object, **options: object) -> None:
    words = [str(word) for word in command]
    try:
        done = subprocess.run(words, capture_output=True, text=True, **options)
    except OSError as error:
        raise Fault(error) from error
    if done.returncode != 0:
        raise Fault(f"{' '.join(words)} ended with status {done.returncode}:\n{(done.stderr + done.stdout)[-2000:]}")


@contextmanager
def h2() -> Iterator[Database]:
    numbers = itertools.count(1)
    with tempfile.TemporaryDirectory(prefix="ballast-h2-") as folder:
        yield lambda: str(Path(folder, f"books{next(numbers)}"))


@contextmanager
def postgres() -> Iterator[Database | None]:
    """A cluster on a free port of loopback. Yields None if PostgreSQL is not installed."""
    # Debian keeps the server's programs off the path, in a folder for each version.
    places = sorted(map(str, Path("/usr/lib/postgresql").glob("*/bin")), reverse=True)
    initdb = shutil.which("initdb", path=os.pathsep.join([*places, *os.get_exec_path()]))
    if not initdb:
        yield None
        return
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    numbers = itertools.count(1)
    # PostgreSQL refuses to run as root.
    user = "postgres" if os.geteuid() == 0 else None
    with tempfile.TemporaryDirectory(prefix="ballast-postgres-") as folder:
        def run(program: str, *arguments: object) -> None:
            call(Path(initdb).with_name(program), *arguments, cwd=folder, user=user)

        def database() -> str:
            name = f"books{next(numbers)}"
            run("createdb", "-h", "127.0.0.1", "-p", port, "-U", "postgres", name)
            return f"jdbc:postgresql://127.0.0.1:{port}/{name}?user=postgres"

        if user:
            shutil.chown(folder, user)
        run("initdb", "-D", "data", "-U", "postgres", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        run("pg_ctl", "start", "-D", "data", "-l", "log", "-w", "-o", f"-h 127.0.0.1 -p {port} -k ''")
        try:
            yield database
        finally:
            run("pg_ctl", "stop", "-D", "data", "-m", "immediate", "-w")


def fill(ledger: str, case: Path, closes: int) -> None:
    """Starts a ledger with this many approved closes, each the size of the case's own."""
    tools = Path(os.environ["JAVA_HOME"], "bin") if os.environ.get("JAVA_HOME") else Path()
    with tempfile.TemporaryDirectory() as classes:
        call(tools / "javac", "-proc:none", "-cp", JAR, "-d", classes, FILLER)
        call(tools / "java", "-XX:+UseSerialGC", "-cp", f"{classes}{os.pathsep}{JAR}", "dev.ballast.ledger.Filler",
             case, REGIME, closes, ledger)


def record(launcher: Path, ledger: str, case: Path, caches: Path) -> Times:
    """Times the whole command that records one close."""
    start, used = time.perf_counter(), os.times().children_user
    call(launcher, "ledger", "record", case, "--regime", REGIME, "--by", "Anna", "--ledger", ledger,
         env=os.environ | {"XDG_CACHE_HOME": str(caches)})
    return Times(time.perf_counter() - start, os.times().children_user - used)


def compare(launcher: Path, database: Database, case: Path, closes: int, runs: int) -> tuple[Times, Times]:
    """The median times of a recording into a full ledger and into an empty one, taken in turns."""
    full = database()
    fill(full, case, closes)
    with tempfile.TemporaryDirectory() as folder:
        caches = Path(folder)
        record(launcher, database(), case, caches)
        pairs = [(record(launcher, full, case, caches), record(launcher, database(), case, caches))
                 for _ in range(runs)]
    into_full, into_empty = (Times(*map(statistics.median, zip(*times))) for times in zip(*pairs))
    return into_full, into_empty
