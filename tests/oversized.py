"""Files past each limit, and the words that their refusals must have."""

from collections.abc import Callable

MIB = 1 << 20
FLAME = '<flame><xform weight="1" linear="1"/>%s</flame>'
ROW = ".5 0 0 .5 0 0 1\n"

# name: (a function that makes the text, the cause)
FILES: dict[str, tuple[Callable[[], str], str]] = {
    "too long": (lambda: " " * (33 * MIB), "32 MiB"),
    "deep JSON": (lambda: '{"a":' * (5 * MIB), "nested"),
    "wide JSON": (lambda: '{"frond":1,"a":[' + "0," * (15 * MIB) + "0]}", "values"),
    "entries": (lambda: "a{}" * (10 * MIB), "entries"),
    "rows": (lambda: "a {\n" + ROW * (MIB * 3 // 2) + "}", "4096 maps"),
    "one long row": (lambda: "a {\n" + "0 " * (15 * MIB) + "}", "4096 maps"),
    "maps in all": (lambda: ("a {\n" + ROW * 4000 + "}") * 400, "in all"),
    "flames": (lambda: FLAME % "" * 500000, "entries"),
    "symmetries": (lambda: FLAME % ('<symmetry kind="99"/>' * 41) * 20000, "in all"),
    "palettes": (lambda: FLAME % '<color index="4095" rgb="0 0 0"/>' * 19000, "in all"),
    "attributes": (lambda: "<flame " + 'a="1" ' * (5 * MIB) + "/>", "attributes"),
    "one long value": (lambda: '<flame size="' + "1 " * (15 * MIB) + '"/>', "bytes"),
    "table": (lambda: ROW * MIB, "lines"),
    "table rows": (lambda: ROW * 20000, "4096 maps"),
    "elements": (lambda: "iterations 1\n" + "element {}" * (3 * MIB), "4096 maps"),
    "gradients": (lambda: "a {gradient: index=0 color=0}" * MIB, "in all"),
    "no attractor": (lambda: "a {\n" + "0 1 -1 0 1 0 1\n" * 4096 + "}", "does not converge"),
}
