"""make_manual.py CONTENTS.md STYLE.css VERSION OUTPUT.html DEPFILE

Makes the manual out of CONTENTS.md and all that it leads to. Under each heading of CONTENTS.md, the
links that begin a table's rows become a part of the navigation.

The result is one file with its pictures inside, because a browser in a sandbox is handed only the
file that is opened, and none beside it. The style sheet shows one page of it at a time.
"""

import base64
import re
import sys
from collections import Counter
from dataclasses import dataclass, field
from html import escape
from pathlib import Path
from urllib.parse import unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token

MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")
PICTURE_TYPES = {".jpg": "image/jpeg", ".png": "image/png", ".webp": "image/webp"}

DOCUMENT = """<!DOCTYPE html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Frond manual</title>
<style>
{style}</style>
</head>
<body id="all">
<nav aria-label="Pages">
<a class="home" href="#{home}">Frond <small>{version}</small></a>
{navigation}
<a class="all" href="#all">All on one page, to search or print</a>
</nav>
<main>
{articles}
</main>
</body>
</html>
"""


@dataclass
class Page:
    anchor: str
    html: str = ""
    sections: list[tuple[str, str]] = field(default_factory=list)  # anchor and title


def plain_text(inline: Token) -> str:
    return "".join(child.content for child in inline.children or [])


def read_markdown(path: Path) -> str:
    """Any other file, such as an example script, becomes a page that lists it."""
    text = path.read_text(encoding="utf-8")
    return text if path.suffix == ".md" else f"# {path.name}\n\n````\n{text}````\n"


class Manual:
    def __init__(self, contents: Path) -> None:
        self.contents = contents.resolve()
        self.pages: dict[Path, Page] = {}
        self.pictures: set[Path] = set()
        self.home = self.add_page(self.contents)

    def add_page(self, path: Path) -> Page:
        if path not in self.pages:
            name = path.relative_to(self.contents.parent).as_posix().removesuffix(".md")
            page = self.pages[path] = Page(re.sub(r"\W", "-", name))
            tokens = MARKDOWN.parse(read_markdown(path))
            self.name_headings(page, tokens)
            for token in tokens:
                for child in token.children or []:
                    self.resolve(path, child)
            page.html = MARKDOWN.renderer.render(tokens, MARKDOWN.options, {})
        return self.pages[path]

    @staticmethod
    def name_headings(page: Page, tokens: list[Token]) -> None:
        """As GitHub names them, so that the same links work there."""
        seen: Counter[str] = Counter()
        for opening, inline in zip(tokens, tokens[1:]):
            if opening.type == "heading_open":
                title = plain_text(inline)
                slug = re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")
                anchor = f"{page.anchor}--{slug}" + (f"-{seen[slug]}" if seen[slug] else "")
                seen[slug] += 1
                opening.attrSet("id", anchor)
                if opening.tag == "h2":
                    page.sections.append((anchor, title))

    def resolve(self, source: Path, token: Token) -> None:
        """Points a link or a picture into the one file."""
        if token.type not in ("image", "link_open"):
            return
        url = urlsplit(str(token.attrGet("src" if token.type == "image" else "href")))
        if url.scheme:
            return
        path = (source.parent / unquote(url.path)).resolve() if url.path else source
        if not path.is_file() or not path.is_relative_to(self.contents.parent):
            sys.exit(f"{source}: {url.path} is no file of the manual")
        if token.type == "image":
            self.pictures.add(path)
            data = base64.b64encode(path.read_bytes()).decode()
            token.attrSet("src", f"data:{PICTURE_TYPES[path.suffix]};base64,{data}")
        else:
            place = f"--{url.fragment}" if url.fragment else ""
            token.attrSet("href", f"#{self.add_page(path).anchor}{place}")

    def list_parts(self) -> dict[str, list[tuple[str, Page]]]:
        """For each heading of the contents, the titles and pages under it."""
        parts: dict[str, list[tuple[str, Page]]] = {}
        tokens, heading = MARKDOWN.parse(read_markdown(self.contents)), ""
        for row, opening, inline in zip(tokens, tokens[1:], tokens[2:]):
            if opening.type == "heading_open":
                heading = plain_text(inline)
            elif row.type == "tr_open" and opening.type == "td_open" and inline.children:
                path = self.contents.parent / str(inline.children[0].attrGet("href"))
                parts.setdefault(heading, []).append((plain_text(inline), self.pages[path]))
        return parts


def write_entry(title: str, page: Page) -> str:
    links = "".join(f'<li><a href="#{to}">{escape(text)}</a></li>' for to, text in page.sections)
    sections = f"<ul>{links}</ul>" if links else ""
    link = f'<a href="#{page.anchor}">{escape(title)}</a>'
    return f'<li data-page="{page.anchor}">{link}{sections}</li>\n'


def write_highlight(page: Page) -> str:
    """Marks the page's entry in the navigation while the page is open."""
    is_open = f"body:has(#{page.anchor}:target, #{page.anchor} :target)"
    entry = f'[data-page="{page.anchor}"]'
    return f"{is_open} {entry} {{ --sections: block; --mark: var(--tint); }}\n"


def write_manual(manual: Manual, style: str, version: str) -> str:
    parts = manual.list_parts()
    listed = [page for entries in parts.values() for _, page in entries]
    others = [page for page in manual.pages.values() if page not in (manual.home, *listed)]
    return DOCUMENT.format(
        style=style + "".join(map(write_highlight, listed)),
        home=manual.home.anchor,
        version=escape(version),
        navigation="".join(
            f"<h2>{escape(heading)}</h2>\n<ul>\n{''.join(write_entry(*e) for e in entries)}</ul>\n"
            for heading, entries in parts.items()
        ),
        articles="".join(
            f'<article id="{page.anchor}">\n{page.html}</article>\n'
            for page in (manual.home, *listed, *others)
        ),
    )


def main(contents: str, style: str, version: str, output: str, depfile: str) -> None:
    manual = Manual(Path(contents))
    html = write_manual(manual, Path(style).read_text(encoding="utf-8"), version)
    Path(output).write_bytes(html.encode())
    files = [Path(output), *manual.pages, *sorted(manual.pictures)]
    target, *sources = (re.sub(r"([ #])", r"\\\1", path.as_posix()) for path in files)
    Path(depfile).write_text(f"{target}: {' '.join(sources)}\n", encoding="utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
