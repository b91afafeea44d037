"""Prints the licences of the crates in the program: `licences.py TARGET`."""

import json
import re
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

# Typefaces keep their licences in a folder of fonts, under any name.
LICENCE = re.compile(r"(^|/)([^/]*(licen[cs]e|copying|copyright|notice|ofl)[^/]*|fonts/[^/]*\.txt)$", re.I)
CODE = {".rs", ".py", ".sh", ".toml", ".json", ".yml", ".yaml"}


def cargo(*arguments):
    return subprocess.check_output(["cargo", *arguments, "--locked"], encoding="utf-8")


def linked_packages(target):
    tree = cargo("tree", "--target", target, "--edges", "normal,no-proc-macro", "--prefix", "none")
    linked = {tuple(line.split()[:2]) for line in tree.splitlines()}
    packages = json.loads(cargo("metadata", "--format-version", "1", "--filter-platform", target))["packages"]
    return [it for it in packages if it["source"] and (it["name"], "v" + it["version"]) in linked]


def licence_texts(package):
    root = Path(package["manifest_path"]).parent
    for file in sorted(root.rglob("*")):
        if file.is_file() and file.suffix not in CODE and LICENCE.search(file.relative_to(root).as_posix()):
            yield file.read_text(encoding="utf-8", errors="replace").strip()


def main(target):
    sys.stdout.reconfigure(encoding="utf-8")
    print("Hormiga contains Rust's standard library (MIT OR Apache-2.0) and these crates, unchanged.")
    print("The source of each is on crates.io. The licence files that they ship follow the list.\n")
    users = defaultdict(list)
    for package in linked_packages(target):
        name = f"{package['name']} {package['version']}"
        if not package["license"] and not package["license_file"]:
            sys.exit(f"{name} states no licence")
        facts = [package["license"], ", ".join(package["authors"]), package["repository"]]
        print(f"{name}: {'; '.join(filter(None, facts))}")
        for text in licence_texts(package):
            users[text].append(name)
    for text, names in users.items():
        print(f"\n{'=' * 78}\n{', '.join(names)}\n{'=' * 78}\n\n{text}")


if __name__ == "__main__":
    main(sys.argv[1])
