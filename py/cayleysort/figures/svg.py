"""Write a scene as a self-contained SVG image."""

from html import escape

from cayleysort.figures.scene import Scene, Shape, still
from cayleysort.figures.style import COLOURS, Theme, paint, properties


def svg(scene: Scene, step: int | None = None, theme: Theme = "light") -> str:
    """The scene at a step (by default the last), on its own background, with no style sheet."""
    width, height = _number(scene["width"]), _number(scene["height"])
    looks: dict[str, dict[str, str]] = {}
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" fill="none" '
        'stroke-linecap="round" stroke-linejoin="round">',
        f"<title>{escape(scene['label'])}</title>",
        f'<rect width="{width}" height="{height}" fill="{COLOURS["paper"][theme == "dark"]}"/>',
    ]
    for shape in still(scene, step)["shapes"]:
        if shape["style"] not in looks:
            looks[shape["style"]] = properties(paint(shape["style"].split(), theme))
        tag, geometry = _element(shape)
        pairs = {**geometry, **looks[shape["style"]]}.items()
        attributes = " ".join(f'{name}="{_number(value)}"' for name, value in pairs)
        end = f">{escape(shape['text'])}</text>" if tag == "text" else "/>"
        lines.append(f"<{tag} {attributes}{end}")
    return "\n".join([*lines, "</svg>\n"])


def _element(shape: Shape) -> tuple[str, dict[str, float | str]]:
    if shape["kind"] == "line":
        points = " ".join(f"{_number(x)},{_number(y)}" for x, y in shape["points"])
        return "polyline", {"points": points}
    x, y = shape["x"], shape["y"]
    if shape["kind"] == "circle":
        return "circle", {"cx": x, "cy": y, "r": shape["radius"]}
    if shape["kind"] == "rect":
        size = {"width": shape["width"], "height": shape["height"], "rx": shape["radius"]}
        return "rect", {"x": x, "y": y, **size}
    font: dict[str, float | str] = {"font-size": shape["size"], "text-anchor": shape["anchor"]}
    return "text", {"x": x, "y": y, "dy": "0.33em", **font}


def _number(value: float | str) -> str:
    return value if isinstance(value, str) else f"{value:.2f}".rstrip("0").rstrip(".")
