"""The Python examples in the README and under docs/ run as doctests."""

import doctest
import re

from sitebuild.project import ROOT

FENCE = re.compile(r"^ *```.*$", re.MULTILINE)


def test_the_examples_give_what_they_say(tmp_path, monkeypatch, subtests):
    monkeypatch.chdir(tmp_path)  # examples may write files
    for page in [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/*.md"))]:
        # A closing fence ends an example's output, as a blank line would.
        text = FENCE.sub("", page.read_text("utf-8"))
        examples = doctest.DocTestParser().get_doctest(text, {}, page.name, str(page), 0)
        runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
        report = []
        with subtests.test(page.name):
            assert not runner.run(examples, out=report.append).failed, "".join(report)
