#!/usr/bin/env python3
"""Brings steadyplan_pl.ts in step with the phrases in the source; with --check, says whether it is.

Every text for the window passes through phrase(), say() or sayLater(), which Qt's lupdate cannot follow outside a class.
"""
import ast
import re
import sys
from pathlib import Path
from xml.etree import ElementTree
from xml.sax.saxutils import escape

ROOT = Path(__file__).resolve().parents[2]
CATALOGUE = Path(__file__).with_name("steadyplan_pl.ts")
LITERAL = r'"(?:[^"\\]|\\.)*"'


def phrases() -> list[str]:
    """Those with a word in them; the others are paths and patterns."""
    found: set[str] = set()
    for source in (path for layer in ("model", "solvers", "ui") for path in (ROOT / layer).rglob("*") if path.suffix in (".cpp", ".h")):
        for call in re.finditer(rf"\b(?:phrase|say|sayLater)\(\s*((?:{LITERAL}\s*)+)", source.read_text(encoding="utf-8")):
            found.add("".join(ast.literal_eval(piece) for piece in re.findall(LITERAL, call[1])))
    return sorted(text for text in found if re.search(r"[A-Za-z][a-z]", text) and not re.fullmatch(r"[a-z.]+(\[%\d\])+", text))


def translations() -> dict[str, str]:
    messages = ElementTree.parse(CATALOGUE).iter("message")
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(known: dict[str, str]) -> None:
    lines = ['<?xml version="1.0" encoding="utf-8"?>', "<!DOCTYPE TS>", '<TS version="2.1" language="pl_PL">', "<context>", "<name>Steadyplan</name>"]
    for text in phrases():
        state = "" if known.get(text) else ' type="unfinished"'
        lines.append(f"<message><source>{escape(text)}</source><translation{state}>{escape(known.get(text, ''))}</translation></message>")
    CATALOGUE.write_text("\n".join([*lines, "</context>", "</TS>", ""]), encoding="utf-8")


def faults(known: dict[str, str]) -> list[str]:
    wanted = phrases()
    found = [f"not translated: {text}" for text in wanted if not known.get(text)]
    found += [f"no longer used: {text}" for text in known.keys() - set(wanted)]
    return found + [f"other placeholders: {text}" for text, own in known.items() if own and set(re.findall(r"%\d", text)) != set(re.findall(r"%\d", own))]


def main() -> int:
    if "--check" not in sys.argv:
        write(translations())
    found = faults(translations())
    print(*found, f"{len(found)} faults in {CATALOGUE.name}", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())
