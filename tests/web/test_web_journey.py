"""The page in Chromium, used as an inspector would. The `page` fixture watches for other origins."""

import pytest
from playwright.sync_api import expect

import lpsaudit
from lpsaudit.core.reading.limits import MAX_FILE_BYTES
from lpsaudit.core.resources import INVENTORIES

BAR_LINK = '[data-finding="qxt2-6.8-bar-link:b-bar-2"]'


def try_example(page, name):
    page.click(f"[data-action=example][value={name}]")
    expect(page.locator(".verdict")).to_be_visible()


def choose(page, text, name="a.yaml"):
    page.set_input_files("#file", {"name": name, "mimeType": "text/plain", "buffer": text.encode()})


def enter(control, value):
    control.fill(value)
    control.press("Enter")


def downloaded(page, button, folder):
    with page.expect_download() as started:
        button.click()
    started.value.save_as(path := folder / started.value.suggested_filename)
    return path


def warns_on_leaving(page):
    return page.evaluate("!dispatchEvent(new Event('beforeunload', {cancelable: true}))")


@pytest.fixture
def next_request(page):
    """Holds back the audit that an action asks for. Use it only once the page has all it asked for before."""
    wanted, held = [], []
    # One route for the whole test: a request can slip by or stall while interception is being switched.
    page.route("**/audit?*", lambda route: wanted.pop()(route) if wanted else route.continue_())

    def hold(action):
        wanted.append(held.append)
        with page.expect_request("**/audit?*"):
            action()
        while not held:
            page.wait_for_timeout(20)
        return held.pop()

    return hold


def test_from_a_workbook_to_a_report(page, tmp_path):
    offer = page.get_by_role("group", name="wind profiler")
    workbook = downloaded(page, offer.get_by_role("button", name="Filled in"), tmp_path)
    page.set_input_files("#file", workbook)
    expect(page.locator(".verdict")).to_have_attribute("data-verdict", "compliant")

    page.set_input_files("#previous", INVENTORIES / "wind_profiler.yaml")
    expect(page.get_by_role("tabpanel", name="Year on year")).to_contain_text("0 still open, 0 new")
    page.get_by_role("tab", name="Year on year").press("ArrowLeft")
    expect(page.get_by_role("img", name="Shielding chart")).to_be_visible()

    page.get_by_role("tab", name="Figures").press("End")
    report = downloaded(page, page.get_by_role("button", name="HTML"), tmp_path).read_text("utf-8")
    assert "Comparison with the previous audit" in report
    assert workbook.name in report


def test_mending_a_value_at_its_finding(page, tmp_path):
    try_example(page, "faulty")
    finding, counts = page.locator(f"article{BAR_LINK}"), page.locator("#counts")
    size, before = finding.get_by_label("Size (mm²)"), counts.inner_text()
    assert not warns_on_leaving(page)

    enter(size, "thick")
    expect(finding.locator(".error")).to_contain_text("Not applied")
    expect(size).to_have_attribute("aria-invalid", "true")
    expect(counts).to_have_text(before)
    size.press("Escape")
    expect(size).to_have_value("10 mm²")

    height = size.bounding_box()["y"]
    enter(size, "16")
    expect(finding).to_have_attribute("data-status", "pass")
    expect(size).to_be_focused()
    assert size.bounding_box()["y"] == pytest.approx(height, abs=1)
    expect(page.locator("#edits")).to_contain_text("unsaved edits (1)")
    expect(page.locator("#announcer")).to_contain_text("Changed. pass 6.8")
    assert warns_on_leaving(page)

    page.get_by_role("button", name="中文").click()
    expect(finding.locator(".badge")).to_have_text("符合")
    expect(page.locator("#edits")).to_contain_text("1 处尚未保存")

    saved = lpsaudit.audit(downloaded(page, page.locator("#save"), tmp_path)).to_dict()
    assert [each["status"] for each in saved["findings"] if each["id"] in BAR_LINK] == ["pass"]
    expect(page.locator("#edits")).to_contain_text("已下载")
    assert not warns_on_leaving(page)

    page.get_by_role("button", name="撤销").click()
    expect(finding).to_have_attribute("data-status", "fail")
    expect(finding.get_by_label("规格")).to_have_value("10 mm²")
    expect(page.locator("#edits")).to_be_hidden()


def test_filters_and_the_way_to_a_rule(page):
    try_example(page, "faulty")
    page.get_by_role("tab", name="Still to measure").click()
    page.get_by_role("button", name="Fill them in").click()
    expect(page.locator(".finding:not([data-status=unknown])")).to_have_count(0)
    page.get_by_label("Place").select_option(label="配电房")
    expect(page.locator(".finding")).to_have_count(2)  # its electrode and its test point
    page.get_by_role("button", name="See the rule").first.click()
    expect(page.locator("[data-rule][open] pre").first).to_contain_text("resistance")
    page.get_by_label("Find a clause").fill("no such words")
    expect(page.locator("#no-rules")).to_have_text("Nothing matches.")
    page.get_by_role("button", name="Audit").click()
    expect(page.locator(".finding").first).to_contain_text("配电房")


def test_a_rod_moves_the_verdict_and_the_drawing_and_a_late_answer_does_not(page, next_request):
    try_example(page, "compliant")
    page.get_by_role("tab", name="Protected zone").click()
    verdict, caption = page.locator("[data-part=verdict]"), page.locator("[data-part=drawing] figcaption")
    expect(caption).to_contain_text("1.439 m")
    expect(page.locator("[data-part=protection] table")).to_be_visible()
    top = page.get_by_label("西南接闪杆 Top height")

    edit = next_request(lambda: enter(top, "33"))
    expect(verdict).to_have_attribute("aria-busy", "true")
    page.get_by_label("西北接闪杆 Top height").fill("4")  # half typed when the answer comes
    late_drawing = next_request(edit.continue_)
    expect(verdict.locator(".verdict")).to_have_attribute("data-verdict", "non_compliant")
    expect(page.locator("[data-part=drawing]")).to_have_attribute("aria-busy", "true")
    expect(page.locator(":focus")).to_have_value("4")
    page.keyboard.press("Escape")

    page.get_by_role("button", name="Undo").click()
    expect(page.locator("[data-part=drawing]")).to_have_attribute("aria-busy", "false")
    late_drawing.continue_()
    expect(page.locator("[data-part=protection]")).to_have_attribute("aria-busy", "false")
    expect(caption).to_contain_text("1.439 m")
    expect(top).to_have_value("45")

    enter(top, "33")
    expect(caption).not_to_contain_text("1.439 m")


def test_a_refused_file_leaves_no_verdict_standing(page):
    try_example(page, "x_band")
    choose(page, "station:\n  id: a\n  altitude: high")
    expect(page.get_by_role("alert").get_by_role("listitem")).to_contain_text("Line 3")
    expect(page.locator("#verdict")).to_be_hidden()
    page.get_by_role("button", name="中文").click()
    expect(page.get_by_role("alert")).to_contain_text("第 3 行")
    choose(page, "#" * (MAX_FILE_BYTES + 1))
    expect(page.get_by_role("alert")).to_contain_text("超过 8 MB")


def test_edits_outlive_a_lost_connection_and_are_not_dropped_unasked(page, next_request):
    choose(page, "station: {id: a}")
    answer = page.locator(".editor select").first
    expect(answer).to_be_visible()  # or it could be the upload that loses the connection
    next_request(lambda: answer.select_option("true")).abort()
    expect(page.locator(".error").first).to_contain_text("does not answer")
    answer.select_option("false")
    expect(page.locator(".verdict")).to_have_attribute("data-verdict", "non_compliant")

    page.on("dialog", lambda dialog: dialog.dismiss())
    with page.expect_event("dialog") as asked:
        page.get_by_role("button", name="Close this year's record").click()
    assert asked.value.message == "Your edits have not been downloaded and will be lost. Go on?"
    expect(page.locator("#edits")).to_be_visible()


def test_a_dropped_files_text_stays_text(page):
    name = "<img src=x onerror=alert(1)>{{7*7}}'\"&"
    record = (INVENTORIES / "faulty.yaml").read_text("utf-8")
    for original in ("青山天气雷达站（示例）", "航空障碍灯", "雷达楼", "西南接闪杆"):
        record = record.replace(f"name: {original}", "name: '{}'".format(name.replace("'", "''")))
    files = page.evaluate_handle(
        "text => { const t = new DataTransfer(); t.items.add(new File([text], '<i>站.yaml')); return t; }",
        record,
    )
    page.dispatch_event("footer", "drop", {"dataTransfer": files})
    expect(page.locator(".verdict b")).to_have_text(name)
    expect(page.locator(".file-name").first).to_have_text("<i>站.yaml")
    page.get_by_role("tab", name="Protected zone").click()
    expect(page.locator("[data-part=protection] table")).to_contain_text(name)
    expect(page.locator("img, i")).to_have_count(0)


def test_at_tablet_width_nothing_overflows_and_every_control_has_a_name(page):
    page.set_viewport_size({"width": 768, "height": 1024})
    try_example(page, "faulty")
    for tab in ("findings", "todo", "comparison", "downloads"):
        page.click(f"#tab-{tab}")
        expect(page.locator(f"#panel-{tab} [aria-busy=true]")).to_have_count(0)
        assert page.evaluate("document.documentElement.scrollWidth") <= 768
    nameless = "all => all.filter(e => !(e.labels.length || e.ariaLabel || e.textContent)).length"
    assert page.locator("input, select, button").evaluate_all(nameless) == 0
