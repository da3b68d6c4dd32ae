"""The manual that the build has made, read by a parser that had no part in making it."""

import base64
import io
import re
from collections import defaultdict
from html.parser import HTMLParser
from urllib.parse import unquote

import pytest
from PIL import Image

from support import BUILD, CHECKOUT

DOCS = CHECKOUT / "docs"
PAGES = sorted(DOCS.rglob("*.md"))


class Elements(HTMLParser):
    """The attributes of each element by its tag, and the text outside code."""

    def __init__(self, html):
        super().__init__()
        self.by_tag, self.prose, self.in_prose = defaultdict(list), [], True
        self.feed(html)
        self.ids = [a["id"] for found in self.by_tag.values() for a in found if "id" in a]

    def handle_starttag(self, tag, attributes):
        self.by_tag[tag].append(dict(attributes))
        self.in_prose = tag not in ("code", "style")

    def handle_endtag(self, tag):
        self.in_prose = True

    def handle_data(self, text):
        if self.in_prose:
            self.prose.append(text)


@pytest.fixture(scope="module")
def manual():
    return Elements((BUILD / "plug-in" / "manual" / "manual.html").read_text())


def anchor_of(page):
    return "-".join(page.relative_to(DOCS).with_suffix("").parts)


def count_in_pages(pattern):
    return sum(len(re.findall(pattern, page.read_text(), re.M)) for page in PAGES)


def test_every_link_has_its_anchor(manual):
    links = {unquote(a["href"]) for a in manual.by_tag["a"] if not a["href"].startswith("https:")}
    assert len(links) > 100 and len(manual.ids) == len(set(manual.ids))
    assert links - {f"#{name}" for name in manual.ids} == set()


def test_the_readme_s_links_lead_somewhere(manual):
    for path, place in re.findall(r"\]\(([^)#]+)#?([^)]*)\)", (CHECKOUT / "README.md").read_text()):
        assert (CHECKOUT / path).exists(), path
        assert not place or f"{anchor_of(CHECKOUT / path)}--{place}" in manual.ids, (path, place)


def test_the_navigation_has_every_page_and_the_guide_first(manual):
    listed = [item["data-page"] for item in manual.by_tag["li"] if "data-page" in item]
    assert sorted(["README", *listed]) == sorted(map(anchor_of, PAGES))
    in_guide = [name.startswith("guide-") for name in listed]
    assert in_guide[0] and in_guide == sorted(in_guide, reverse=True)


def test_every_picture_is_inside_and_described(manual):
    assert len(manual.by_tag["img"]) == count_in_pages(r"!\[")
    for picture in manual.by_tag["img"]:
        kind, data = re.fullmatch(r"data:(.*?);base64,(.*)", picture["src"]).groups()
        assert Image.open(io.BytesIO(base64.b64decode(data))).get_format_mimetype() == kind
        assert picture["alt"]


def test_no_picture_is_left_over():
    shown = "".join(page.read_text() for page in PAGES)
    pictures = [path.relative_to(DOCS) for path in DOCS.glob("images/**/*.*")]
    assert pictures and [path for path in pictures if f"{path})" not in shown] == []


def test_tables_have_headers_and_no_markdown_shows(manual):
    assert len(manual.by_tag["thead"]) == count_in_pages(r"^\|-") > 50
    assert re.findall(r".*(?:\*\*|\]\(|`|\|-).*", "".join(manual.prose)) == []
