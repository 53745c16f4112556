#!/usr/bin/env python3
"""Cuts the two small fonts in src/draw/render/fonts from STIX Two, and copies its licence.

Run it from the top of the checkout, when a figure needs another character. It needs fontTools and npm.
"""

import subprocess
import tarfile
import tempfile
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

TEXT, MATHS = "@fontsource/stix-two-text@5.3.0", "@fontsource/stix-two-math@5.3.0"
LETTERS = "".join(map(chr, range(ord(" "), ord("~") + 1))) + "’“”–éÉαβγδθλμρφ"
SYMBOLS = "−×·∘±≤≥≠≈→∞√…"
UNITS_PER_EM = 1000


def unpacked(package: str, folder: Path) -> Path:
    folder.mkdir()
    subprocess.run(["npm", "pack", "--silent", package], cwd=folder, check=True, capture_output=True)
    with tarfile.open(next(folder.glob("*.tgz"))) as archive:
        archive.extractall(folder)
    return folder / "package"


def cut(sources: list[Path], characters: str, target: str) -> None:
    """Takes each character from the first font that has it."""
    fonts = [TTFont(source) for source in sources]
    assert all(font["head"].unitsPerEm == UNITS_PER_EM for font in fonts)
    origins = {".notdef": (fonts[0], ".notdef")}
    for code in map(ord, characters):
        font = next(font for font in fonts if code in font.getBestCmap())
        origins[f"uni{code:04X}"] = (font, font.getBestCmap()[code])

    glyphs, metrics = {}, {}
    for name, (font, own_name) in origins.items():
        recording, pen = DecomposingRecordingPen(font.getGlyphSet()), TTGlyphPen(None)
        font.getGlyphSet()[own_name].draw(recording)
        recording.replay(pen)
        glyphs[name], metrics[name] = pen.glyph(), font["hmtx"][own_name]

    builder = FontBuilder(UNITS_PER_EM)
    builder.setupGlyphOrder(list(origins))
    builder.setupCharacterMap({ord(character): f"uni{ord(character):04X}" for character in characters})
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(metrics)
    builder.setupHorizontalHeader()
    builder.save(f"src/draw/render/fonts/{target}.ttf")


with tempfile.TemporaryDirectory() as scratch:
    text, maths = unpacked(TEXT, Path(scratch, "text")), unpacked(MATHS, Path(scratch, "maths"))
    for style, target, extra in [("normal", "upright", SYMBOLS), ("italic", "italic", "")]:
        sources = [text / f"files/stix-two-text-{script}-400-{style}.woff" for script in ["latin", "greek"]]
        cut(sources + sorted(maths.glob("files/*.woff")), LETTERS + extra, target)
    Path("src/draw/render/fonts/LICENSE").write_text((text / "LICENSE").read_text())
