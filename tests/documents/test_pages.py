import pytest
from jinja2 import UndefinedError
from markupsafe import Markup

from lpsaudit.core.i18n import language
from lpsaudit.documents.pages import _environment, render_page

PAGE = '{% extends "base.html.j2" %}{% block title %}{{ name }}{% endblock %}'


def render(**values):
    return render_page(_environment().from_string(PAGE), **values).decode()


def test_a_users_text_stays_text():
    page = render(name="<script>{{7*7}}\x1b\u202e")
    assert r"<h1>&lt;script&gt;{{7*7}}\x1b\u202e</h1>" in page
    assert "<script>" not in page


def test_markup_is_kept():
    assert "<h1><svg/></h1>" in render(name=Markup("<svg/>"))


def test_a_missing_value_is_an_error():
    with pytest.raises(UndefinedError):
        render()


def test_a_page_carries_its_style_and_its_language():
    assert "size: A4" in render(name="")
    assert 'lang="zh-CN"' in render(name="")
    with language("en"):
        assert 'lang="en"' in render(name="")
