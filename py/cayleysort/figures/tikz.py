"""Write a scene as a TikZ picture, for any document that loads the package tikz."""

from cayleysort.errors import InputError
from cayleysort.figures.scene import Scene, Shape, still
from cayleysort.figures.style import COLOURS, Paint, Theme, paint

_POINTS_A_PIXEL = 0.55  # at which a letter's digits are about the size of running text
_LARGEST = 4000  # points; TeX's arithmetic ends at 16,383
_MOST_SHAPES = 5000  # with room to spare in the five million words that pdflatex usually has
_ANCHORS = {"start": "base west", "middle": "base", "end": "base east"}
_IN_MATH = {"σ": r"\sigma", "π": r"\pi", "ε": r"\varepsilon", "→": r"\to", "\\": r"\backslash"}
_IN_MATH |= {"{": r"\{", "}": r"\}", "<": "<", ">": ">", "|": "|", "~": r"\sim", "^": r"\wedge"}
_ESCAPES = str.maketrans(
    {character: f"${command}$" for character, command in _IN_MATH.items()}
    | {character: f"\\{character}" for character in "#$%&_"}
    | {"…": r"\dots{}", "’": "'", "\n": " "}
)


def tikz(scene: Scene, step: int | None = None, theme: Theme = "light") -> str:
    """The scene at a step (by default the last). It shrinks to fit a narrower line.

    Its colours and styles are local to the picture, and its text is in the document's fonts.
    """
    shapes = still(scene, step)["shapes"]
    if len(shapes) > _MOST_SHAPES:
        raise InputError(
            f"This figure has {len(shapes):,} shapes, and TeX has room for {_MOST_SHAPES:,}. "
            "Export it as SVG instead.",
            "format",
        )
    unit = min(_POINTS_A_PIXEL, _LARGEST / max(scene["width"], scene["height"]))
    looks = {shape["style"]: paint(shape["style"].split(), theme) for shape in shapes}
    colours = {c for look in looks.values() for c in (look.get("fill", ""), look.get("stroke", ""))}
    frame = f"(0,0) rectangle {_point(scene['width'], scene['height'], unit)};"
    backdrop = []
    if theme == "dark":  # a light figure lies on the document's own paper
        colours.add(COLOURS["paper"][1])
        backdrop.append(rf"\fill[{_colour(COLOURS['paper'][1])}] {frame}")
    body = [
        *(
            rf"\definecolor{{{_colour(code)}}}{{HTML}}{{{code[1:].upper()}}}"
            for code in sorted(colours - {""})
        ),
        *(
            rf"\tikzset{{{_name(style)}/.style={{{_options(look, unit)}}}}}"
            for style, look in looks.items()
        ),
        rf"\useasboundingbox {frame}",
        *backdrop,
        *(_command(shape, unit) for shape in shapes),
    ]
    return "\n".join(
        [
            f"% {' '.join(scene['label'].translate(_ESCAPES).split())}",
            r"% Needs \usepackage{tikz}.",
            r"\noindent\resizebox{\ifdim\width>\linewidth\linewidth\else\width\fi}{!}{%",
            r"\begin{tikzpicture}[x=1pt, y=-1pt, line cap=round, line join=round]",
            *(f"  {line}" for line in body),
            "\\end{tikzpicture}}\n",
        ]
    )


def _command(shape: Shape, unit: float) -> str:
    style = _name(shape["style"])
    if shape["kind"] == "line":
        return rf"\path[{style}] {' -- '.join(_point(x, y, unit) for x, y in shape['points'])};"
    x, y = shape["x"], shape["y"]
    if shape["kind"] == "circle":
        radius = _number(shape["radius"] * unit)
        return rf"\path[{style}] {_point(x, y, unit)} circle[radius={radius}pt];"
    if shape["kind"] == "rect":
        corners = f", rounded corners={_number(shape['radius'] * unit)}pt" * bool(shape["radius"])
        far = _point(x + shape["width"], y + shape["height"], unit)
        return rf"\path[{style}{corners}] {_point(x, y, unit)} rectangle {far};"
    # Scaling one size of type spares LaTeX's warnings about sizes that it does not have.
    size = shape["size"]
    options = f"{style}, anchor={_ANCHORS[shape['anchor']]}, scale={_number(size * unit / 10)}"
    content = shape["text"].translate(_ESCAPES).replace("$$", "${}$")
    return rf"\node[{options}] at {_point(x, y + 0.33 * size, unit)} {{{content}}};"


def _options(look: Paint, unit: float) -> str:
    if "font" in look:
        family = r"\sffamily" if look["font"] == "sans" else r"\rmfamily"
        font = rf"\normalfont{family}\fontsize{{10}}{{10}}\selectfont"
        return f"text={_colour(look['fill'])}, inner sep=0pt, font={font}"
    options = []
    if "fill" in look:
        options.append(f"fill={_colour(look['fill'])}")
    if "stroke" in look:
        options.append(f"draw={_colour(look['stroke'])}")
        options.append(f"line width={_number(look.get('width', 1) * unit)}pt")
    if "dash" in look:
        on, off = (_number(length * unit) for length in look["dash"])
        options.append(f"dash pattern=on {on}pt off {off}pt")
    return ", ".join(options)


def _name(style: str) -> str:
    """A prefix keeps "dotted", "label" and the like clear of TikZ's own keys."""
    return "-".join(["cs", *style.split()])


def _colour(code: str) -> str:
    return f"cs{code[1:].upper()}"


def _point(x: float, y: float, unit: float) -> str:
    return f"({_number(x * unit)},{_number(y * unit)})"


def _number(value: float) -> str:
    return f"{value:.3f}".rstrip("0").rstrip(".")
