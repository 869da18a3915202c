"""Seconds and memory to refuse a file past each limit of docs/file-format.md, with the memory capped at 1 GB.

Where it can, a file passes its limit only at its end, so that all the rest has to be read first.
"""

import json
import struct
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from io import BytesIO
from pathlib import Path
from typing import Any

from running import print_row, run_cli

MB = 2**20
HEADER = "Class,Subject,Teacher,Hours\n"


def named(count: int) -> list[dict[str, Any]]:
    return [{"id": id, "name": f"Item {id}"} for id in range(1, count + 1)]


def school(days: int = 5, periods: int = 6, **lists: object) -> str:
    return json.dumps({"format": "orario", "version": 1, "week": {"days": named(days), "periods": named(periods)}, **lists})


def courses(count: int) -> list[dict[str, Any]]:
    return [{"id": id, "subject": 1, "lessons": [{"id": id}]} for id in range(1, count + 1)]


def classes(parts_of: dict[int, list[Iterable[int]]], count: int) -> str:
    """`parts_of` gives the divisions of the classes that have any."""
    items = named(count)
    for id, divisions in parts_of.items():
        items[id - 1]["divisions"] = [{"parts": list(parts)} for parts in divisions]
    return school(classes=items)


def fet(activities: int) -> str:
    lessons = "".join(f"<Activity><Teacher>T</Teacher><Subject>S</Subject><Duration>1</Duration><Id>{id}</Id></Activity>\n"
                      for id in range(1, activities + 1))
    lists = "".join(f"<{tag}s_List><{tag}><Name>{tag[0]}</Name></{tag}></{tag}s_List>" for tag in ("Day", "Hour", "Subject", "Teacher"))
    return f"<fet>{lists}<Activities_List>{lessons}</Activities_List></fet>"


def workbook(rows: str, strings: str = "<si><t>a</t></si>") -> bytes:
    buffer = BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr("xl/_rels/workbook.xml.rels", '<Relationships><Relationship Id="1" Type="/worksheet" Target="1.xml"/>'
                         '<Relationship Id="2" Type="/sharedStrings" Target="2.xml"/></Relationships>')
        package.writestr("xl/workbook.xml", '<workbook><sheet name="Loads" id="1"/></workbook>')
        package.writestr("xl/1.xml", f"<worksheet>{rows}</worksheet>")
        package.writestr("xl/2.xml", f"<sst>{strings}</sst>")
    return buffer.getvalue()


def cells(rows: int, columns: int) -> str:
    return "".join(f'<row r="{row}">' + "".join(f'<c r="{chr(65 + column)}{row}" t="s"><v>0</v></c>' for column in range(columns))
                   + "</row>" for row in range(1, rows + 1))


def ods(*tables: str) -> bytes:
    names = " ".join(f'xmlns:{name}="{name}"' for name in ("office", "table", "text"))
    body = "".join(f"<table:table>{table}</table:table>" for table in tables)
    buffer = BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as package:
        package.writestr("content.xml", f"<office:spreadsheet {names}>{body}</office:spreadsheet>")
    return buffer.getvalue()


def ods_row(cells: int, rows_repeated: int = 1, columns_repeated: int = 1) -> str:
    repeat = f' table:number-columns-repeated="{columns_repeated}"' if columns_repeated > 1 else ""
    cell = f'<table:table-cell office:value-type="string"{repeat}><text:p>a</text:p></table:table-cell>'
    return f'<table:table-row table:number-rows-repeated="{rows_repeated}">{cell * cells}</table:table-row>'


def xls(rows: int, columns: int) -> bytes:
    """One sheet of numbers, without the compound file that is usually around it."""
    numbers = b"".join(struct.pack("<5Hd", 0x203, 14, row, column, 0, 1.5) for row in range(rows) for column in range(columns))
    return struct.pack("<4H", 0x809, 4, 0x600, 0x10) + numbers + struct.pack("<2H", 0x0A, 0)


def loads(rows: int) -> str:
    return HEADER + "".join(f"Class {row},Subject {row},Teacher {row},1\n" for row in range(rows))


FILES: dict[str, Callable[[], str | bytes]] = {
    "size.orario": lambda: " " * (100 * MB + 1),
    "nesting.orario": lambda: '{"a":"' + "a" * 99 * MB + '","b":' + "[" * 40,
    "values.orario": lambda: '{"a":[' + "0," * 49 * MB,
    "days.orario": lambda: school(days=401),
    "periods.orario": lambda: school(periods=61),
    "lessons.orario": lambda: school(subjects=named(1), courses=courses(60_001)),
    "far-more-lessons.orario": lambda: school(subjects=named(1), courses=courses(800_000)),
    "resources.orario": lambda: school(days=400, teachers=named(13_000)),
    "cohorts.orario": lambda: classes({1: [range(2 + 10 * way, 12 + 10 * way) for way in range(6)]}, 61),
    "levels.orario": lambda: classes({id: [[id + 1]] for id in range(1, 19)}, 19),
    "shared-parts.orario": lambda: classes({1: [range(2, 302), range(302, 602)], **{id: [[1]] for id in range(602, 5000)}}, 4999),
    "nesting.fet": lambda: "<fet>" + "<a>text</a>" * 1_999_000 + "<a>" * 40,
    "elements.fet": lambda: "<fet>" + "<a/>" * 24 * MB,
    "lessons.fet": lambda: fet(60_001),
    "far-more-lessons.fet": lambda: fet(390_000),
    "rows.csv": lambda: loads(100_001),
    "legacy-rows.csv": lambda: (HEADER + "1A,Fran\xe7ais,L\xe9a,2\n" * 5_000_000).encode("cp1252"),
    "columns.csv": lambda: ("a," * 99 + "a\n") * 99_000 + "a," * 300,
    "cells.csv": lambda: "a," * 49 * MB,
    "lessons.csv": lambda: loads(99_000),
    "unzipped.xlsx": lambda: workbook(" " * 20 * MB, "<si><t>a</t></si>" * 5 * MB),
    "rows.xlsx": lambda: workbook(cells(100_001, 18)),
    "cells.xlsx": lambda: workbook(cells(90_000, 23)),
    "unzipped.ods": lambda: ods(ods_row(20) * 70_000),
    "rows.ods": lambda: ods(ods_row(10) * 100_001),
    "repeated-rows.ods": lambda: ods(ods_row(1, rows_repeated=10**9)),
    "cells.ods": lambda: ods(ods_row(1, rows_repeated=100_000, columns_repeated=256)),
    "sheets.ods": lambda: ods(*[""] * 3_000_000),
    "columns.xls": lambda: xls(7000, 257),
    "cells.xls": lambda: xls(65_000, 31),
    "web-rows.xls": lambda: "<table>" + ("<tr>" + "<td>a</td>" * 10) * 100_001,
    "events.tim": lambda: "10001 1 0 0\n" + "0\n" * 49 * MB,
    "rooms.tim": lambda: "1 1001 0 0",
}


def write(path: Path) -> None:
    content = FILES[path.name]()
    path.write_bytes(content.encode() if isinstance(content, str) else content)


def main() -> None:
    print_row("file", "status", "seconds", "MB", "message")
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[1:] or FILES:
            path = Path(folder, name)
            # A child starts with its parent's peak of memory, so the parent must stay small.
            with ProcessPoolExecutor(1) as writer:
                writer.submit(write, path).result()
            run = run_cli("check", path, "--json", cap_megabytes=1024)
            print_row(name, run.status, run.seconds, run.megabytes, run.errors.rpartition(f"{name}: ")[2].strip())
            path.unlink()


if __name__ == "__main__":
    main()
