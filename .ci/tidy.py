#!/usr/bin/env python3
"""Runs clang-tidy on each source of a finished Ninja build, or on those whose path holds one of the given words.

A file that passed is skipped until it, a header it reads, its flags or the checks change. The cache lives outside
the checkout and is keyed by content, so all clones share it.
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
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parent.parent
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "steadyplan" / "tidy"


@functools.cache
def digest(path: Path) -> bytes:
    return hashlib.sha256(path.read_bytes()).digest()


def files_read(build: Path) -> dict[Path, list[Path]]:
    """For each source, every file that the compiler read for it."""
    listing = subprocess.run(["ninja", "-C", build, "-t", "deps"], capture_output=True, text=True, check=True).stdout
    reads: dict[Path, list[Path]] = {}
    for record in listing.split("\n\n"):
        paths = [Path(os.path.normpath(build / line.strip())) for line in record.splitlines()[1:]]
        for source in (path for path in paths if path.suffix == ".cpp"):
            reads.setdefault(source, paths)
    return reads


def cache_entry(source: Path, command: str, reads: list[Path]) -> Path:
    # Files in the build folder hold the checkout's path, and say nothing that the flags do not.
    reads = [path for path in reads if "CMakeFiles" not in path.parts]
    key = hashlib.sha256(command.replace(str(ROOT), "").encode())
    settings = [folder / ".clang-tidy" for folder in source.parents if folder.is_relative_to(ROOT)]
    for path in reads + [path for path in settings if path.exists()]:
        key.update(digest(path))
    return CACHE / key.hexdigest()


def check(build: Path, source: Path, command: str, entry: Path) -> bool:
    if entry.exists():
        return True
    flags = [flag for flag in shlex.split(command) if flag.startswith(("-D", "-I", "-std", "-fPIC"))]
    flags += [f"-isystem{folder}" for folder in re.findall(r"-isystem (\S+)", command)]
    # Without the precompiled header, which only GCC can read; a file that leans on it for an include so fails here.
    done = subprocess.run([TIDY, "--quiet", source, "--", "-w", *flags], cwd=build, capture_output=True, text=True, check=False)
    if done.returncode:
        print(done.stdout or done.stderr, flush=True)
        return False
    entry.touch()
    return True


def main() -> int:
    build, words = Path(sys.argv[1]).resolve(), sys.argv[2:]
    reads = files_read(build)
    commands: dict[Path, str] = {
        Path(unit["file"]): unit["command"]
        for unit in json.loads((build / "compile_commands.json").read_text())
        if not Path(unit["file"]).is_relative_to(build) and (not words or any(word in unit["file"] for word in words))
    }
    entries = {source: cache_entry(source, command, reads[source]) for source, command in commands.items()}
    CACHE.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        results = list(pool.map(lambda source: check(build, source, commands[source], entries[source]), entries))
    print(f"clang-tidy: findings in {results.count(False)} of {len(results)} files")
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
