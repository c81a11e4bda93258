"""How quickly `quizgen serve` checks answers for a class, on loopback, and whether any is lost.

    python benchmarks/serving.py [--students 300] [--seconds 30] [--think 5]

The starter exam is built for the class and served by the real command. Each student has a connection of
their own, signs in and opens a question. Then:

- steady: all students work at once. Each waits a random time (exponential, with mean `--think`), sends one
  answer, and waits for the verdict. When a question is done they load the next. A third of the answers are
  wrong, and are tried again.
- burst: every student sends one answer at the same instant.

At the end the server is killed, and every acknowledged answer must be in its database. The students run in
this process, so they share the computer's cores with the server. Exits with 1 if the target is missed.
"""

import argparse
import asyncio
import csv
import json
import random
import re
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from contextlib import closing
from pathlib import Path
from urllib.parse import urlencode

from starter_course import write_course

from quizgen.exams.folder import ExamFolder
from quizgen.submissions.log import Log

QUIZGEN = [sys.executable, "-m", "quizgen"]
TARGET_MS = 200
TIMEOUT = 60


class Student:
    """Speaks just enough HTTP; a full client would use more of the processor than the server does."""

    def __init__(self, id: str, code: str, boxes: list[dict[str, str]], port: int) -> None:
        self.id, self.code, self.boxes, self.port = id, code, boxes, port
        self.chance = random.Random(id)
        self.place = self.chance.randrange(len(boxes))
        self.cookie, self.path, self.form = "", "", {}
        self.streams = None
        self.acknowledged: list[tuple[str, str]] = []
        self.checks: list[float] = []
        self.pages: list[float] = []

    async def request(self, path: str, fields: dict[str, str] | None = None) -> str:
        body = urlencode(fields or {})
        message = (
            f"{'POST' if fields else 'GET'} {path} HTTP/1.1\r\nHost: 127.0.0.1\r\nCookie: {self.cookie}\r\n"
            f"Accept: {'application/json' if fields else 'text/html'}\r\n"
            f"Content-Type: application/x-www-form-urlencoded\r\nContent-Length: {len(body)}\r\n\r\n{body}"
        )
        is_reused = self.streams is not None
        self.streams = reader, writer = self.streams or await asyncio.open_connection("127.0.0.1", self.port)
        try:
            writer.write(message.encode())
            head = (await asyncio.wait_for(reader.readuntil(b"\r\n\r\n"), TIMEOUT)).decode()
        except (asyncio.IncompleteReadError, ConnectionError):
            if not is_reused:
                raise
            writer.close()
            self.streams = None  # The server closed an idle connection; a browser opens another too.
            return await self.request(path, fields)
        if head.split()[1] not in ("200", "303"):
            raise RuntimeError(f"{path}: {head.splitlines()[0]}")
        if cookie := re.search(r"Set-Cookie: ([^;]*)", head):
            self.cookie = cookie[1]
        return (await reader.readexactly(int(re.search(r"Content-Length: (\d+)", head)[1]))).decode()

    async def sign_in(self) -> None:
        await self.request("/", hidden_fields(await self.request("/")) | {"code": self.code})
        await self.turn_page()
        self.pages.clear()

    async def turn_page(self) -> None:
        path = f"/question/{self.boxes[self.place]['label'][:-1]}"
        if path != self.path:
            start = time.perf_counter()
            self.path, self.form = path, hidden_fields(await self.request(path))
            self.pages.append(time.perf_counter() - start)

    async def answer(self) -> None:
        box = self.boxes[self.place]
        is_wrong = box["kind"] == "number" and self.chance.random() < 1 / 3
        typed = f"{float(box['value']) * self.chance.uniform(1.1, 2):.7g}" if is_wrong else box["value"]
        start = time.perf_counter()
        reply = await self.request(self.path, self.form | {box["label"]: typed})
        self.checks.append(time.perf_counter() - start)
        part = json.loads(reply)["parts"][box["label"]]
        if part["typed"] != typed or not (is_wrong or part["status"] == "correct"):
            raise RuntimeError(f"{self.id} {box['label']}: '{typed}' got {part}")
        self.acknowledged.append((box["label"], typed))
        self.place += part["status"] == "correct"
        self.place %= len(self.boxes)

    async def work(self, until: float, think: float) -> None:
        while time.perf_counter() + (pause := self.chance.expovariate(1 / think)) < until:
            if len(self.acknowledged) >= len(self.boxes) - 1:
                return  # Any further, and the burst might find every box already right.
            await asyncio.sleep(pause)
            await self.answer()
            await self.turn_page()


def hidden_fields(page: str) -> dict[str, str]:
    return dict(re.findall(r'name="(token|issue)" value="([^"]*)"', page))


def read_rows(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def build(folder: Path, count: int) -> ExamFolder:
    (exam, roster), out = write_course(folder, count), folder / "out"
    with exam.open("a", encoding="utf-8") as file:
        file.write("\nhomework: {attempts: 50}\n")
    subprocess.run([*QUIZGEN, "build", exam, "--roster", roster, "--out", out], check=True)
    return ExamFolder(out)


def enrol(folder: ExamFolder, port: int) -> list[Student]:
    boxes = defaultdict(list)
    for row in read_rows(folder.key_sheet):
        boxes[row["student"]].append(row)
    codes = read_rows(folder.private / "access-codes.csv")
    return [Student(row["id"], row["code"], boxes[row["id"]], port) for row in codes]


def report(name: str, seconds: list[float], duration: float) -> float:
    """Returns the 95th percentile, in ms."""
    ordered = sorted(seconds) or [0]
    median, high, most = (1000 * ordered[int(share * (len(ordered) - 1))] for share in (0.5, 0.95, 1))
    rate = len(seconds) / duration
    print(f"{name:<14}{len(seconds):>7}{rate:>8.0f}{median:>11.0f}{high:>9.0f}{most:>9.0f}")
    return high


async def load(students: list[Student], seconds: float, think: float) -> float:
    await asyncio.gather(*(student.sign_in() for student in students))
    print(f"{'':<14}{'count':>7}{'per s':>8}{'median ms':>11}{'95 % ms':>9}{'most ms':>9}")
    until = time.perf_counter() + seconds
    await asyncio.gather(*(student.work(until, think) for student in students))
    steady = report("steady checks", [one for student in students for one in student.checks], seconds)
    report("steady pages", [one for student in students for one in student.pages], seconds)
    start = time.perf_counter()
    await asyncio.gather(*(student.answer() for student in students))
    report("burst checks", [student.checks[-1] for student in students], time.perf_counter() - start)
    return steady


def count_lost(folder: ExamFolder, students: list[Student]) -> int:
    with closing(Log(folder.log)) as log:
        entries = log.online_entries()
    stored = {(entry.student, *answer) for entry in entries for answer in entry.content.items()}
    lost = 0
    for student in students:
        lost += sum((student.id, *answer) not in stored for answer in student.acknowledged)
    return lost


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--seconds", type=float, default=30)
    parser.add_argument("--think", type=float, default=5, help="mean seconds between a student's answers")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = build(Path(scratch), options.students)
        command = [*QUIZGEN, "serve", folder.root, "--port", "0"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
            try:
                students = enrol(folder, int(re.search(r":(\d+)/$", server.stdout.readline())[1]))
                steady = asyncio.run(load(students, options.seconds, options.think))
            finally:
                server.kill()
        lost = count_lost(folder, students)
    print(f"Lost after a kill: {lost} of {sum(len(student.acknowledged) for student in students)}")
    return int(lost > 0 or steady > TARGET_MS)


if __name__ == "__main__":
    sys.exit(main())
