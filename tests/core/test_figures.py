import json
from itertools import pairwise
from xml.etree import ElementTree

import pytest
from hypothesis import example, given

from cayleysort import Machine, Word
from cayleysort.figures.machine import machine_scene
from cayleysort.figures.path import stack_path_scene
from cayleysort.figures.plot import plot_scene
from cayleysort.figures.scene import Scene, still, text
from cayleysort.figures.svg import svg
from generated import machines, words

SVG = "{http://www.w3.org/2000/svg}"


def tiles(scene, step):
    """Each letter drawn on a tile, as (x, y, letter, style)."""
    shapes = still(scene, step)["shapes"]
    return [
        (round(label["x"], 3), round(label["y"], 3), int(label["text"]), shape["style"].split())
        for shape, label in pairwise(shapes)
        if "tile" in shape["style"].split()
    ]


@given(machines, words)
@example(Machine.sigma("132"), Word([*range(20, 0, -2), *range(1, 20, 2)]))  # on shelves
@example(Machine.stack("21"), Word([*range(50, 0, -1), 51]))  # on a sinking floor
def test_the_picture_shows_each_letter_where_the_run_has_put_it(machine, word):
    run = machine.run(word)
    scene = machine_scene(run)
    wells = [shape for shape in scene["shapes"] if shape["style"] == "well"]
    places = [list(word)[::-1]] + [[] for _ in range(len(wells) + 1)]
    for step, move in enumerate(run.moves, 1):
        places[move.target].append(places[move.source].pop())
        drawn = sorted(tiles(scene, step), key=lambda tile: (tile[1], tile[0]))
        assert len({tile[:2] for tile in drawn}) == len(word)
        assert all(0 < x < scene["width"] and 0 < y < scene["height"] for x, y, *_ in drawn)
        inside = [[t[2] for t in drawn if 0 < t[0] - w["x"] < w["width"]] for w in wells]
        waiting = [t[2] for t in drawn if t[0] > wells[0]["x"] + wells[0]["width"]]
        assert [waiting, *inside] == [place[::-1] for place in places[:-1]]
        assert [t[2] for t in drawn if t[0] < wells[-1]["x"]] == places[-1]
        lit = [word[i] for i in move.occurrence] if move.reason == "forced" else []
        assert sorted(t[2] for t in drawn if "lit" in t[3]) == sorted(lit)


def test_a_path_grows_with_its_own_stack():
    run = Machine.sigma("132").run("2413")
    for stack in (0, 1):
        scene = stack_path_scene(run, stack, pending="gone")
        for step in range(len(run.moves) + 1):
            made = [m.letter for m in run.moves[:step] if stack + 1 in (m.source, m.target)]
            assert [tile[2] for tile in tiles(scene, step)] == made


def test_a_letter_has_one_colour_in_every_figure():
    run = Machine.sigma("21").run("34241")
    colours = set()
    for scene in (machine_scene(run), stack_path_scene(run, 1), plot_scene(run.output)):
        shapes = still(scene)["shapes"]
        for shape, label in pairwise(shapes):
            colours |= {(label["text"], name) for name in shape["style"].split() if "hue" in name}
    assert len(colours) == len({hue for _, hue in colours}) == 4


def test_scenes_grow_linearly():
    def size(length):
        run = Machine.sigma("21").run([*range(length, 0, -1), length])
        return len(json.dumps([machine_scene(run), stack_path_scene(run, 0)]))

    assert size(1000) < 11 * size(100)


def test_text_stays_text_in_svg():
    markup = "<script>&\"'</script>"
    scene = Scene(width=9, height=9, label=markup, shapes=[text("math", (1, 1), markup, 9)])
    root = ElementTree.fromstring(svg(scene))
    assert root.find(f"{SVG}text").text == root.find(f"{SVG}title").text == markup


@pytest.mark.parametrize("word", ["42132", ""])
def test_notebooks_get_pictures(word):
    run = Machine.stack("11").run(word)
    labels = [t.text for t in ElementTree.fromstring(run.paths[0]._repr_svg_()).iter(f"{SVG}text")]
    assert "".join(labels) == ("4213312224" if word else "")
    assert ">11-stack<" in run._repr_svg_()


def test_a_very_long_run_prints_as_text_in_a_notebook():
    assert Machine.stack("21").run(range(1, 300))._repr_svg_() is None
