#!/usr/bin/env python3
"""Brings steadyplan_pl.ts in step with the texts in the source; with --check, says whether it is.

Qt's lupdate finds the texts. It files them by class, whereas phrase() has no class to look them up by, so this script
gathers them into one context. It writes a message to a line, which keeps changes easy to read and to merge.
"""
import functools
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parents[2]
CATALOGUE = Path(__file__).with_name("steadyplan_pl.ts")
ALIASES = ",".join(f"QT_TR_NOOP+={function}" for function in ("phrase", "say", "sayLater"))
PLACEHOLDER = re.compile(r"%\d")
FLAG_ADVICE = re.compile(r"; --[a-z-]+ [^;“”]*$")
PLURAL = re.compile(r"%\d\{([^}]*)(\}?)")


def lupdate() -> str:
    """Debian keeps Qt's tools out of the PATH."""
    found = shutil.which("lupdate", path=os.pathsep.join(["/usr/lib/qt6/bin", os.environ.get("PATH", "")]))
    return found or sys.exit("Qt's lupdate is needed; on Debian it is in qt6-l10n-tools")


def has_words(text: str) -> bool:
    """The others are patterns such as "%1 (%2)"."""
    return re.search(r"[A-Za-z][a-z]", text) is not None


@functools.cache
def phrases() -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        found = Path(folder) / "found.ts"
        command = [lupdate(), "-tr-function-alias", ALIASES, "-extensions", "cpp,h", "model", "solvers", "ui", "-ts", found]
        # It warns of each class without Q_OBJECT, which only tr() needs.
        run = subprocess.run(command, cwd=ROOT, capture_output=True, text=True, check=False)
        if run.returncode != 0:
            sys.exit(run.stderr)
        return sorted(filter(has_words, {source.text or "" for source in ElementTree.parse(found).iter("source")}))


def translations() -> dict[str, str]:
    messages = ElementTree.parse(CATALOGUE).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(known: dict[str, str]) -> None:
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>", '<TS version="2.1" language="pl_PL">', "<context>", "<name>Steadyplan</name>"]
    for text in phrases():
        state = "" if known.get(text) else ' type="unfinished"'
        lines.append(f"<message><source>{escape(text)}</source><translation{state}>{escape(known.get(text, ''))}</translation></message>")
    CATALOGUE.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


def has_forms(text: str, counts: tuple[int, ...]) -> bool:
    """Whether each plural, as in "%1{day/days}", is closed and has one of these numbers of forms."""
    return all(closed and forms.count("/") + 1 in counts for forms, closed in PLURAL.findall(text))


def faults(known: dict[str, str]) -> list[str]:
    wanted = phrases()
    found = [f"not translated: {text}" for text in wanted if not known.get(text)]
    found += [f"no longer used: {text}" for text in known.keys() - set(wanted)]
    found += [f"an English plural needs 2 forms: {text}" for text in wanted if not has_forms(text, (2,))]
    found += [f"a Polish plural needs 3 forms, or 4 with that for fractions: {text}" for text, own in known.items() if not has_forms(own, (3, 4))]
    found += [f"the advice on a flag must stay at the end, where the window cuts it off: {text}"
              for text, own in known.items() if own and FLAG_ADVICE.search(text) and not FLAG_ADVICE.search(own)]
    return found + [f"other placeholders: {text}" for text, own in known.items() if own and set(PLACEHOLDER.findall(text)) != set(PLACEHOLDER.findall(own))]


def main() -> int:
    if "--check" not in sys.argv:
        write(translations())
    found = faults(translations())
    print(*found, f"{len(found)} faults in {CATALOGUE.name}", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
