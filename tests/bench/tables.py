"""Printing results as Markdown."""


def row(*cells: object) -> None:
    print(f"| {' | '.join(map(str, cells))} |", flush=True)


def table(*headings: str) -> None:
    print()
    row(*headings)
    print("|" + "---|" * len(headings))


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def judge(value: float, met: bool, digits: int = 1) -> str:
    return f"{value:.{digits}f} ({verdict(met)})"
