#!/usr/bin/env python3
"""Brings the Qt Linguist files up to date with the source. With --check, only says what they lack."""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
LITERAL = r'R"\(.*?\)"|"(?:[^"\\]|\\.)*"'
# Core has no Qt, so lupdate cannot read it. Its Message compiles only with a literal written in the call.
MESSAGE = re.compile(rf"\bMessage(?:\s+\w+)?[({{]\s*((?:(?:{LITERAL})\s*)+)", re.DOTALL)
PLACEHOLDER = re.compile(r"%[1-9n]")


def core_messages() -> str:
    """Every pattern of a Message, as C++ that lupdate understands."""
    sources = sorted(path for folder in ("core", "ui") for path in (ROOT / folder).rglob("*.[ch]pp"))
    patterns = (match[1].strip() for path in sources for match in MESSAGE.finditer(path.read_text("utf-8")))
    return "".join(f'QT_TRANSLATE_NOOP("core", {pattern});\n' for pattern in patterns if pattern != '"%1"')


def update(file: Path, scratch: Path) -> None:
    messages = scratch / "core_messages.cpp"
    messages.write_text(core_messages(), "utf-8")
    # English is the source's language, and needs only its plural forms.
    scope = ["-pluralonly"] if file.stem.endswith("_en") else [str(messages)]
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    options = ["-silent", "-locations", "none", "-no-obsolete", "-I", str(ROOT)]
    for heuristic in ("sametext", "similartext", "number"):
        options += ["-disable-heuristic", heuristic]
    subprocess.run([lupdate, *options, *scope, str(ROOT / "ui"), "-ts", str(file)], check=True)


def faults(file: Path) -> list[str]:
    found = []
    for message in ElementTree.parse(file).iter("message"):
        source = message.findtext("source", "")
        translation = message.find("translation")
        if translation is None or translation.get("type") == "unfinished":
            found.append(f"not translated: {source}")
            continue
        for form in translation.findall("numerusform") or [translation]:
            if not form.text or set(PLACEHOLDER.findall(form.text)) != set(PLACEHOLDER.findall(source)):
                found.append(f"other placeholders: {source}")
    return found


def main() -> int:
    checking = sys.argv[1:] == ["--check"]
    failed = False
    with tempfile.TemporaryDirectory() as scratch:
        for stored in sorted((ROOT / "translations").glob("*.ts")):
            file = Path(shutil.copy(stored, scratch)) if checking else stored
            update(file, Path(scratch))
            found = faults(file)
            if checking and not found and file.read_bytes() != stored.read_bytes():
                found.append("it holds texts that are gone; run translations/update.py")
            for fault in found:
                print(f"{stored.name}: {fault}")
            failed = failed or bool(found)
    return int(checking and failed)


if __name__ == "__main__":
    sys.exit(main())
