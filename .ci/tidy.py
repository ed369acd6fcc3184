#!/usr/bin/env python3
"""Runs clang-tidy on each unit of a finished Ninja build, or on those with a source whose path holds a given word.

A unit may be a whole folder, whose checks then walk the system's headers once. Each of its sources is also parsed
alone, so that none leans on its neighbours' includes.

What passed is skipped until it, a header it reads, its flags or the checks change. The cache lives outside the
checkout and is keyed by content, so all clones share it.
"""
import functools
import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "steadyplan" / "tidy"
# The checks of .clang-tidy that look only at the file which they are run on.
MAIN_FILE_CHECKS = "--checks=-*,misc-unused-using-decls"


@dataclass(frozen=True)
class Run:
    """One run of clang-tidy."""

    file: Path
    options: list[str]
    flags: list[str]
    reads: list[Path]

    def cache_entry(self) -> Path:
        key = hashlib.sha256(" ".join(self.options + self.flags).replace(str(ROOT), "").encode())
        # Files in the build folder hold the checkout's path, and say nothing that the flags and sources do not.
        for path in [path for path in self.reads if "CMakeFiles" not in path.parts] + [ROOT / ".clang-tidy"]:
            key.update(digest(path))
        return CACHE / key.hexdigest()

    def passes(self) -> bool:
        entry = self.cache_entry()
        if entry.exists():
            return True
        command = [TIDY, "--quiet", f"--config-file={ROOT}/.clang-tidy", *self.options, str(self.file), "--", "-w"]
        done = subprocess.run(command + self.flags, capture_output=True, text=True, check=False)
        if done.returncode:
            print(done.stdout or done.stderr, flush=True)
            return False
        entry.touch()
        return True


@functools.cache
def digest(path: Path) -> bytes:
    return hashlib.sha256(path.read_bytes()).digest()


@functools.cache
def quoted_includes(file: Path) -> list[Path]:
    paths = (ROOT / name for name in re.findall(r'^#include "(.+)"', file.read_text(), re.MULTILINE))
    return [path for path in paths if path.exists()]


def own_files_read(source: Path) -> list[Path]:
    """The source, and the project's headers that it includes at any depth."""
    found = [source]
    for file in found:
        found += [header for header in dict.fromkeys(quoted_includes(file)) if header not in found]
    return found


def files_read(build: Path) -> dict[Path, list[Path]]:
    """For each object file, every file that the compiler read for it."""
    listing = subprocess.run(["ninja", "-C", build, "-t", "deps"], capture_output=True, text=True, check=True).stdout
    records = [record.splitlines() for record in listing.split("\n\n") if record]
    return {
        build / head.split(": #deps")[0]: [Path(os.path.normpath(build / line.strip())) for line in lines]
        for head, *lines in records
    }


def flags_of(command: str) -> list[str]:
    """Without the precompiled header, which only GCC can read; a file that leans on it for an include so fails."""
    flags = [flag for flag in shlex.split(command) if flag.startswith(("-D", "-I", "-std", "-fPIC"))]
    return flags + [f"-isystem{folder}" for folder in re.findall(r"-isystem (\S+)", command)]


def runs_for(build: Path, words: list[str]) -> list[Run]:
    reads_by_object = files_read(build)
    runs: list[Run] = []
    for unit in json.loads((build / "compile_commands.json").read_text()):
        file, flags = Path(unit["file"]), flags_of(unit["command"])
        is_united = file.parent.name == "units"
        sources = [source for source in (quoted_includes(file) if is_united else [file]) if not source.is_relative_to(build)]
        chosen = [source for source in sources if not words or any(word in str(source) for word in words)]
        if not chosen:
            continue
        arguments = shlex.split(unit["command"])
        reads = reads_by_object[build / arguments[arguments.index("-o") + 1]]
        runs.append(Run(file, [], flags, reads))
        if is_united:
            system = sorted(path for path in reads if not path.is_relative_to(ROOT))
            runs += [Run(source, [MAIN_FILE_CHECKS], flags, own_files_read(source) + system) for source in chosen]
    return runs


def main() -> int:
    runs = runs_for(Path(sys.argv[1]).resolve(), sys.argv[2:])
    CACHE.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(Run.passes, runs))
    print(f"clang-tidy: findings in {results.count(False)} of {len(results)} runs")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
