"""Writes the files that note.tex inputs. Usage: inputs.py THOMPSON FOLDER"""

import json
import re
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

PROJECT = Path(__file__).parents[2]
EXAMPLE = "x1 x2 x4 x1^-2"
LAST_TERMS = [22, 100, 500, 1500]
#: The note's keys, and what the list of references calls each source.
CITED = {
    "Belk": "Belk and Brown",
    "Cannon": "Cannon, Floyd and Parry",
    "Elder": "Elder, Fusy and Rechnitzer; “the paper”",
    "ElveyPrice": "Elvey Price and Guttmann",
    "Guba": "Guba",
    "Haagerup": "Haagerup, Haagerup and Ramirez-Solano",
    "OEIS": "OEIS",
    "VanLint": "Van Lint and Wilson",
}


def thompson(*arguments: str) -> str:
    return subprocess.run([sys.argv[1], *arguments], check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout


def source(path: str) -> str:
    return (PROJECT / path).read_text(encoding="utf-8")


def table(headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    head, *body = (" & ".join(f"${cell}$" if cell else "" for cell in row) + r" \\" for row in [headings, *rows])
    return "\n".join([rf"\begin{{tabular}}{{r|{'r' * (len(headings) - 1)}}}", head, r"\hline", *body, r"\end{tabular}"])


def class_name(code: str) -> str:
    return re.sub(r"^([IN])(\d)([lr])$", r"\1_\2^{\\mathrm{\3}}", code)


def table_of_the_argument(corner: str) -> str:
    """tests/docs.rs holds these tables equal to the ones that are checked."""
    page = source("docs/mathematics/certificate.md")
    lines = page[page.index(f"\n| {corner} |") :].strip().split("\n\n")[0].splitlines()
    headings, _, *rows = ([class_name(cell.strip(" *")) for cell in line.strip("|").split("|")] for line in lines)
    return table(["", *headings[1:]], rows)


def bibliography() -> str:
    rows = (line.split(" | ") for line in source("docs/mathematics/references.md").splitlines() if line[:2] == "| ")
    sources = {name.removeprefix("| "): text for name, text, _ in rows}
    items = []
    for key, name in CITED.items():
        text = re.sub(r"\[(.*?)\]\((.*?)\)", r"\\href{\2}{\1}", sources[name])
        text = re.sub(r"\*(.*?)\*", r"\\emph{\1}", text).replace("group F", "group $F$").replace("–", "--")
        items.append(rf"\bibitem{{{key}}} {text}.")
    return "\n".join([r"\begin{thebibliography}{9}", *items, r"\end{thebibliography}"])


def bounds_on_geodesics(last: int) -> list[str]:
    count = json.loads(thompson("geodesics", str(last), "--format", "json"))
    return [str(last), count["lower_bound"]["value"], count["upper_bound"]["value"]]


def displays() -> dict[str, str]:
    """The formulas of the manual, in order."""
    formulas = re.findall(r"```math\n(.*?)\n```", source("docs/mathematics/growth-formula.md"), re.DOTALL)
    return {f"display-{number}": rf"\[ {formula} \]" for number, formula in enumerate(formulas, 1)}


def expansion() -> dict[str, str]:
    found = json.loads(thompson("expansion", "1500", "--format", "json"))
    symbols = {"amplitude": "A", "t2": "t_2", "b": "B", "b_prime": "B'", "c": "C", "c_prime": "C'"}
    constants = r" \\ ".join(rf"{symbol} &= {found[name][:52]}\ldots" for name, symbol in symbols.items())

    def error(column: str, n: int) -> str:
        digits, exponent = f"{float(found[column][n - 1]):.1e}".split("e")
        return rf"{digits} \cdot 10^{{{int(exponent)}}}"

    rows = [[str(n), *(error(column, n) for column in ("with_a", "with_b", "with_c"))] for n in (100, 500, 1500)]
    return {
        "constants": rf"\begin{{align*}} {constants} \end{{align*}}",
        "errors": table(["n", "A", "A, B, B'", r"\text{all}"], rows),
    }


def trivial_words() -> str:
    """They take too long to count again here."""
    rows = re.findall(
        r"^\| (\d+) \| (\d+) \| \d+ \| ([\d.]+) \|$", source("docs/mathematics/cogrowth.md"), re.MULTILINE
    )
    return table([r"\text{length}", r"\text{trivial words}", r"\text{norm at least}"], rows)


def main() -> None:
    rate = json.loads(thompson("constants", "--digits", "30", "--format", "json"))["geodesic_rate"]
    bounds = [bounds_on_geodesics(last) for last in LAST_TERMS]
    [(dividend, divisor)] = re.findall(r"f\(n\) ≤ (.*)/(\d+) ·", thompson("certify"))
    figures = {
        "Version": thompson("--version").split()[-1],
        "Polynomial": rf"\frac{{{dividend}}}{{{divisor}}}",
        "ExampleWords": json.loads(thompson("show", EXAMPLE, "--format", "json"))["geodesic_count"],
        "BestLower": rate["lower"],
        "BestUpper": rate["upper"],
    }
    files = {
        "figures": "\n".join(rf"\newcommand{{\{name}}}{{{value}}}" for name, value in figures.items()),
        "example": thompson("show", EXAMPLE, "--format", "tikz", "--mono"),
        "weights": table_of_the_argument("Top, bottom"),
        "u": table_of_the_argument("U"),
        "w": table_of_the_argument("W"),
        "bounds": table(["M", r"\text{at least}", r"\text{at most}"], bounds),
        "bibliography": bibliography(),
        "trivial": trivial_words(),
        **displays(),
        **expansion(),
    }
    for name, text in files.items():
        (Path(sys.argv[2]) / f"{name}.tex").write_text(text + "\n", encoding="utf-8")


if __name__ == "__main__":
    main()
