"""Coin nodes: many coloured faces or lines in one node, and a legend that stays in the corner of the view."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from pivy import coin

from ..report.colours import rgb

Coloured = tuple[Any, str]  # corners, as a sequence or an array, and colour


def group(*children: Any) -> Any:
    node = coin.SoSeparator()
    for child in children:
        node.addChild(child)
    return node


def flat_and_unpickable() -> Any:
    """Colours show as they are in the legend, and clicks pass through to the walls."""
    light, pick = coin.SoLightModel(), coin.SoPickStyle()
    light.model, pick.style = coin.SoLightModel.BASE_COLOR, coin.SoPickStyle.UNPICKABLE
    return group(light, pick)


def _shapes(shape: Any, items: Sequence[Coloured], *style: Any) -> Any:
    if not items:
        return group()
    points, colours, binding = coin.SoCoordinate3(), coin.SoBaseColor(), coin.SoMaterialBinding()
    corners = [tuple(map(float, corner)) for outline, _ in items for corner in outline]
    points.point.setValues(0, len(corners), corners)
    colours.rgb.setValues(0, len(items), [rgb(colour) for _, colour in items])
    binding.value = coin.SoMaterialBinding.PER_FACE
    shape.numVertices.setValues(0, len(items), [len(outline) for outline, _ in items])
    return group(*style, binding, colours, points, shape)


def faces(items: Iterable[Coloured]) -> Any:
    """They lie a little behind, so that lines on their edges show whole."""
    return _shapes(coin.SoFaceSet(), list(items), coin.SoPolygonOffset())


def lines(items: Iterable[Coloured], width: float = 1.0) -> Any:
    style = coin.SoDrawStyle()
    style.lineWidth = width
    return _shapes(coin.SoLineSet(), list(items), style)


def on_top(*children: Any) -> Any:
    """Drawn over everything else."""
    node = coin.SoAnnotation()
    for child in children:
        node.addChild(child)
    return node


def text_at(place: Any, lines: Sequence[str], colour: str = "#000000", size: float = 13.0) -> Any:
    move, ink, font, text = coin.SoTranslation(), coin.SoBaseColor(), coin.SoFont(), coin.SoText2()
    move.translation.setValue(*map(float, place))
    ink.rgb.setValue(*rgb(colour))
    font.size, font.name = size, "DejaVu Sans,Arial"
    # Where Coin finds no system font, its own has neither sign.
    text.string.setValues(0, len(lines), [line.replace("≤", "<=").replace("−", "-") for line in lines])
    return group(move, ink, font, text)


def legend(heading: Sequence[str], entries: Sequence[tuple[str, str]]) -> Any:
    """Laid out in pixels from the top left corner, under a camera of its own that follows the size of the view."""
    camera = coin.SoOrthographicCamera()
    camera.viewportMapping = coin.SoCamera.LEAVE_ALONE
    camera.nearDistance, camera.farDistance = 0.1, 10.0

    def fit(_: Any, action: Any) -> None:
        if action.isOfType(coin.SoGLRenderAction.getClassTypeId()):
            size = coin.SoViewportRegionElement.get(action.getState()).getViewportSizePixels()
            width, height = size[0], size[1]
            camera.enableNotify(False)
            camera.height, camera.aspectRatio = max(height, 1), width / max(height, 1)
            camera.position.setValue(width / 2, -height / 2, 5.0)

    resize = coin.SoCallback()
    resize.setCallback(fit)

    def box(x: float, y: float, width: float, height: float, z: float = 0.0) -> list[tuple[float, float, float]]:
        return [(x, -y, z), (x, -y - height, z), (x + width, -y - height, z), (x + width, -y, z)]

    row, top = 20, 16 + 20 * len(heading)
    width = 24 + max([7.6 * len(line) for line in heading] + [7.6 * len(label) + 30 for _, label in entries])
    swatches = [(box(18, top + row * index + 2, 22, 15, 0.1), colour) for index, (colour, _) in enumerate(entries)]
    words = [text_at((18, -30 - row * index, 0.2), [line]) for index, line in enumerate(heading)]
    words += [text_at((48, -top - row * index - 14, 0.2), [label]) for index, (_, label) in enumerate(entries)]
    node = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
    node.addChild(
        on_top(resize, camera, faces([(box(8, 8, width, top + row * len(entries)), "#ffffff"), *swatches]), *words)
    )
    return node
