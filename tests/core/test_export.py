"""Exported figures, a run's record, and canonical links."""

import json
import re
from urllib.parse import parse_qsl
from xml.etree import ElementTree

import pytest

from cayleysort import InputError, Machine, Word, all_words
from cayleysort.bridge.jobs import answer
from cayleysort.bridge.request import Request
from cayleysort.figures.export import FIGURES, drawing, exporting
from cayleysort.figures.machine import machine_scene
from cayleysort.figures.scene import Scene, still, text
from cayleysort.figures.strip import read_steps
from cayleysort.figures.tikz import tikz
from cayleysort.links import link
from cayleysort.machines import MACHINE_NAMES, named_machine
from cayleysort.records import run_json, run_record
from cayleysort.work import finish

PAPER = Machine.stack("11").run("42132")
RUNS = [
    PAPER,
    Machine.sigma("21").run(""),
    Machine.sigma("132, 321").run([7 * i % 30 + 1 for i in range(30)]),
    Machine.pop_stack("132, 321, 1234", consecutive=True, passes=3).run("50 30 80 30"),
]


def texts(scene):
    return [shape["text"] for shape in still(scene)["shapes"] if shape["kind"] == "text"]


@pytest.mark.parametrize("run", RUNS, ids=repr)
@pytest.mark.parametrize("figure", FIGURES)
def test_svg_and_tikz_draw_the_same_shapes_inside_the_picture(run, figure):
    scene = still(finish(drawing(run, figure)))
    for shape in scene["shapes"]:
        for x, y in shape.get("points") or [(shape["x"], shape["y"])]:
            assert 0 <= x <= scene["width"] and 0 <= y <= scene["height"]
    image, source = (finish(exporting(run, figure, format)) for format in ("svg", "tikz"))
    nodes = list(ElementTree.fromstring(image))[2:]  # after the title and the background
    assert len(nodes) == len(re.findall(r"\\(?:path|node)\[", source)) == len(scene["shapes"])
    assert not re.search(r"href|url\(|<style|<script", image)
    digits = [content for content in texts(scene) if content.isdecimal()]
    assert re.findall(r"\{(\d+)\};", source) == digits
    assert source.isascii()
    assert set(re.findall(r"\[(cs-[\w-]+)", source)) == set(re.findall(r"\{(cs-[\w-]+)/", source))
    assert set(re.findall(r"=(cs\w{6})", source)) == set(re.findall(r"color\{(cs\w{6})", source))


def test_tikz_keeps_text_as_text():
    awkward = r"σε {21} \par 5% a_b #&$~^"
    source = tikz(Scene(width=9, height=9, label="a\nb", shapes=[text("math", (0, 0), awkward, 9)]))
    assert source.startswith("% a b\n")
    assert (
        r"{$\sigma${}$\varepsilon$ $\{$21$\}$ $\backslash$par 5\% a\_b \#\&\${}$\sim${}$\wedge$};"
        in source
    )


def test_tikz_stays_within_tex_s_arithmetic_and_memory():
    word = range(1, 501)
    source = finish(exporting(Machine.stack("12").run(word), "machine", "tikz"))
    assert max(float(x) for x in re.findall(r"\(([\d.]+),", source)) <= 4000
    result = answer(
        "export.figure", {"pi": " ".join(map(str, word)), "sigma": "12", "figure": "strip"}
    )
    assert result["svg"].startswith("<svg")
    assert result["tikz"] == "" and "SVG instead" in result["refusal"]


def test_a_strip_shows_the_machine_at_each_chosen_step():
    machine = machine_scene(PAPER)
    shown = texts(finish(drawing(PAPER, "strip", steps="0, 4-5")))
    captions = {0: "Start", 4: "Step 4: push 3", 5: "Step 5: pop 3"}
    assert shown == [t for step in captions for t in (captions[step], *texts(still(machine, step)))]


def test_steps_are_read_as_people_write_them():
    assert read_steps("", PAPER) == list(range(11))
    assert read_steps(" 0;2 – 4  9..10_1", PAPER) == [0, 2, 3, 4, 9, 10, 1]
    sample = read_steps("", RUNS[2])
    assert (sample[0], sample[-1], len(set(sample))) == (0, 90, 12)


@pytest.mark.parametrize(
    ("options", "field", "cause"),
    [
        ({"figure": "dyck"}, "figure", "machine, strip, path, plot"),
        ({"format": "pdf"}, "format", "svg and tikz"),
        ({"step": 11}, "step", "last, 10"),
        ({"step": -1}, "step", "0 or more"),
        ({"figure": "plot", "step": 1}, "step", "Only the machine and the path"),
        ({"steps": "1-2"}, "steps", "Only a strip"),
        ({"figure": "strip", "steps": "5-3"}, "steps", "Write 3-5"),
        ({"figure": "strip", "steps": "0-11"}, "steps", "last, 10"),
        ({"figure": "strip", "steps": "1, x"}, "steps", "“x” is no step"),
        ({"figure": "strip", "steps": ","}, "steps", "no step"),
        ({"figure": "strip", "steps": "0-10 " * 6}, "steps", "at most 60"),
    ],
)
def test_a_bad_choice_is_named(options, field, cause):
    with pytest.raises(InputError, match=cause) as caught:
        finish(exporting(PAPER, **options))
    assert caught.value.field == field


def test_the_record_keeps_its_released_fields():
    record = json.loads(run_json(Machine.stack("21").run("231")))
    moves = record.pop("moves")
    stack = {"patterns": [[2, 1]], "consecutive": False, "pop_all": False}
    assert record == {
        "machine": "21-stack",
        "word": [2, 3, 1],
        "output": [2, 1, 3],
        "sorted": False,
        "descent": [0, 1],
        "witness": [0, 1, 2],
        "stacks": [stack | {"path": "UDUUDD", "output": [2, 1, 3]}],
    }
    assert moves[1] == {
        "letter": 2,
        "position": 0,
        "source": 1,
        "target": 2,
        "reason": "forced",
        "pattern": [2, 1],
        "occurrence": [1, 0],
    }


@pytest.mark.parametrize("name", MACHINE_NAMES)
def test_replaying_a_record_s_moves_gives_its_output(name):
    machine = named_machine(name, "132, 11", passes=2)
    for word in [Word(), *all_words(4)]:
        run = machine.run(word)
        record = json.loads(run_json(run))
        assert record == run_record(run)
        places = [record["word"][::-1], *([] for _ in record["stacks"]), []]
        for move in record["moves"]:
            assert places[move["source"]].pop() == move["letter"] == word[move["position"]]
            places[move["target"]].append(move["letter"])
        assert places[-1] == record["output"] == list(machine(word))


@pytest.mark.parametrize("word", ["", "42132", [12], "1(10)23456789", "50 30 80"])
@pytest.mark.parametrize("sigma", ["21", "{132, 11}", [[1, 10, 2, 3, 4, 5, 6, 7, 8, 9], [2, 1]]])
def test_the_page_reads_a_link_as_it_was_meant(word, sigma):
    for name in MACHINE_NAMES:
        written = link(word, sigma, name, consecutive=True, passes=2)
        assert re.fullmatch(r"#[\w=&,%-]+", written, re.ASCII)
        request = Request(dict(parse_qsl(written[1:])))
        assert request.word() == Word(word)
        assert request.machine() == named_machine(name, sigma, True, 2)


@pytest.mark.parametrize(
    ("options", "field"),
    [
        ({"word": "4x"}, "pi"),
        ({"sigma": "1"}, "sigma"),
        ({"machine": "queue"}, "machine"),
        ({"view": "sort"}, "view"),
        ({"step": 10}, "step"),
        ({"step": 1, "view": "count"}, "step"),
    ],
)
def test_a_link_that_would_not_work_is_refused(options, field):
    with pytest.raises(InputError) as caught:
        link(**{"word": "231"} | options)
    assert caught.value.field == field
