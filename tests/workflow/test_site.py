"""The site, from file:// in headless Chromium. ATTRACTOR_ATLAS_SITE may name a whole build's `figures`."""

import os
import re
import shutil
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pandas as pd
import pytest

BROWSER = shutil.which("chromium") or shutil.which("google-chrome")
ONE_MORE_PAPER = """
can = atlas.paper("can", authors="Can & Krishnamurthy", title="Memory manifolds")
spectra = can.simulate("fig02_jacobian", tables=["eigenvalues", "networks"])
can.figure("fig02_jacobian", uses=[spectra], tables=["eigenvalues", "networks", "beyond"])
"""


@pytest.fixture(scope="module")
def browser():
    if not os.environ.get("ATTRACTOR_ATLAS_NEEDS_BROWSER"):
        pytest.importorskip("playwright")
        if not BROWSER:
            pytest.skip("needs Chromium")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=BROWSER) as launched:
        yield launched


@pytest.fixture(scope="module")
def site(browser, copy_of):
    if whole := os.environ.get("ATTRACTOR_ATLAS_SITE"):
        return Path(whole).resolve()
    project = copy_of().keep_one_figure()
    (project.path / "workflow/rules/can.smk").write_text(ONE_MORE_PAPER)
    project.edit("atlas.yaml", "[cohen]", "[can, cohen]")
    experiment = "experiments={seeds: {figures: [cohen/figS05], vary: {seed: [0, 1], scale: [quick]}}}"
    project.build("figures/all", "experiments/seeds", config=["scale=paper", experiment])
    return shutil.copytree(project.path / "figures", project.path.parent / "sent to a colleague")


def test_every_page_reads_offline_on_a_phone_without_javascript_and_its_links_lead_somewhere(browser, site):
    page = browser.new_page(viewport={"width": 360, "height": 700}, java_script_enabled=False)
    fetched = []
    page.on("request", lambda request: fetched.append(request.url))
    ids = {path: set(re.findall(r' id="([^"]+)"', path.read_text())) for path in site.rglob("*.html")}
    assert len(ids) >= 4
    for path in ids:
        page.goto(path.as_uri())
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path
        assert page.locator(".statement[hidden], img:not([alt])").count() == 0
        for url in map(
            urlsplit, page.evaluate("[...document.links, ...document.images].map(a => a.href ?? a.src)")
        ):
            if url.scheme == "file":
                assert (target := Path(unquote(url.path))).is_file(), (path, url)
                assert not url.fragment or unquote(url.fragment) in ids[target], (path, url)
    assert all(url.startswith(site.as_uri()) for url in fetched)


def test_the_front_page_is_light_and_names_what_needed_a_correction_or_fails(browser, site):
    page, fetched = browser.new_page(), set()
    page.on("request", lambda request: fetched.add(Path(unquote(urlsplit(request.url).path))))
    page.goto((site / "index.html").as_uri())
    assert len(fetched) >= 3
    assert sum(path.stat().st_size for path in fetched) < 1.5e6
    claims = pd.read_csv(site / "claims.csv")
    reasons = set(claims.loc[claims["outcome"].isin(["fails", "holds once corrected"]), "reason"])
    assert reasons
    assert all(reason in page.text_content("#exceptions") for reason in reasons)


def test_search_and_filters_work_by_keyboard_and_have_an_address(browser, site):
    statements = pd.read_csv(site / "claims.csv").drop_duplicates(["id", "statement"])
    of_can = statements[statements["id"].str.startswith("can.")]
    page = browser.new_page()
    page.goto((site / "statements.html").as_uri())
    shown = page.locator(".statement:visible")
    assert shown.count() == len(statements)

    page.get_by_label("Search").press_sequentially("FIGS05.disc cohen.")
    assert shown.count() == (statements["id"] == "cohen.figS05.disc").sum()
    page.get_by_label("Search").clear()
    page.keyboard.press("Tab")
    page.keyboard.type("Can")
    assert shown.count() == len(of_can)
    page.keyboard.press("Tab")
    page.keyboard.press("ArrowDown")
    page.keyboard.press("ArrowDown")
    corrected = (of_can["outcome"] == "holds once corrected").sum()
    assert shown.count() == corrected > 0
    page.goto(page.url)
    assert shown.count() == corrected


def found(page, search):
    page.get_by_label("Search").fill(search)
    return page.locator(".statement:visible").evaluate_all("rows => rows.map(row => row.id)")


def test_search_knows_authors_papers_outcomes_and_the_spellings_of_a_reference(browser, site):
    page = browser.new_page()
    page.goto((site / "statements.html").as_uri())
    assert found(page, "Lengyel") == found(page, "cohen") != []
    assert found(page, "cohen Fig. S5") == found(page, "cohen figure s5") != []
    assert set(found(page, "cohen Fig S5")) < set(found(page, ""))
    assert found(page, "Fig S50") == found(page, "(.*") == []
    outcomes = page.locator(".statement:visible").evaluate_all
    assert found(page, "can holds")
    assert {*outcomes("rows => rows.map(row => row.dataset.outcome[0] + row.dataset.paper)")} == {"hcan"}
    found(page, "")
    page.get_by_label("Outcome").select_option("does not simply hold")
    shown = set(outcomes("rows => rows.map(row => row.dataset.outcome)"))
    assert "holds once corrected" in shown and shown <= {"holds once corrected", "fails", "unclear"}


def test_the_list_follows_the_address_and_never_hides_the_statement_that_it_names(browser, site):
    page = browser.new_page(viewport={"width": 1000, "height": 400})
    page.goto((site / "statements.html").as_uri() + "?paper=can#cohen.figS05.disc")
    assert page.locator('[id="cohen.figS05.disc"]').is_visible()
    page.locator('.statement:visible a[href^="#can."]').first.click()
    page.evaluate("scrollTo(0, document.body.scrollHeight)")
    page.get_by_label("Paper").select_option("cohen")
    assert 0 < page.locator(".statement:visible").first.bounding_box()["y"] < 400
    page.go_back()
    page.wait_for_function("document.forms[0].elements.paper.value == 'can'")
    assert page.locator('.statement[data-paper="can"]:visible').count()


def test_pages_show_no_raw_markup_and_offer_svg_and_the_meaning_of_columns(browser, site):
    page = browser.new_page()
    for path in site.glob("*/index.html"):
        page.goto(path.as_uri())
        assert not any("\\" in text for text in page.locator("math").all_text_contents()), path
        assert not re.search(r"[α-ω]_\w", " ".join(page.locator("figcaption").all_inner_texts())), path
    page.goto((site / "cohen/index.html").as_uri())
    assert page.get_by_role("navigation", name="Site").is_visible()
    exhibit = page.locator("#figS05")
    assert exhibit.get_by_role("link", name="SVG").is_visible()
    assert all(exhibit.locator(".table dd").all_text_contents()) and exhibit.locator(".table dd").count()
    exhibit.locator("figure > a").focus()
    assert exhibit.locator("figure > a").bounding_box()["height"] > 100  # so its ring surrounds the picture
    assert (site / "claims.csv").read_bytes().startswith(b"\xef\xbb\xbf")
