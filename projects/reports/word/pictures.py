"""Drawings, plots and the logo as pictures in a Word file."""

from __future__ import annotations

import io
from itertools import count
from typing import Any

import resvg_py
from docx.oxml.ns import qn
from PIL import Image

from projects.reports import fonts
from projects.reports.palette import PAPER
from projects.reports.svg import size_of
from projects.reports.word.tags import text_of

_ZOOM = 2.5
"""240 dots to the inch."""
_EMU_IN_A_PIXEL = 9525
_LOGO_BOX = (170, 44)
_DRAWINGML = "http://schemas.openxmlformats.org/drawingml/2006/picture"


class Pictures:
    """Adds each to the file, and gives the run that shows it."""

    def __init__(self, file: Any) -> None:
        self._part = file.part
        known = [int(each.get("id", 0)) for each in file.element.iter(qn("wp:docPr"))]
        self._ids = count(max([1000, *known]) + 1)

    def drawn(self, svg: str, description: str, scale: float) -> str:
        """The system's fonts are slow to load, and are needed only for letters that our typeface lacks."""
        png = resvg_py.svg_to_bytes(
            str(svg),
            background=PAPER,
            zoom=_ZOOM,
            font_files=[str(fonts.FOLDER / name) for name in fonts.FILES.values()],
            skip_system_fonts=fonts.has_all_of(svg),
        )
        width, height = size_of(svg)
        return self._run(bytes(png), width * scale, height * scale, description)

    def logo(self, png: bytes, description: str) -> tuple[str, float]:
        """Also gives its width."""
        width, height = Image.open(io.BytesIO(png)).size
        scale = min(_LOGO_BOX[0] / width, _LOGO_BOX[1] / height, 1)
        return self._run(png, width * scale, height * scale, description), width * scale

    def _run(self, png: bytes, width: float, height: float, description: str) -> str:
        reference, _ = self._part.get_or_add_image(io.BytesIO(png))
        number = next(self._ids)
        extent = f'cx="{round(width * _EMU_IN_A_PIXEL)}" cy="{round(height * _EMU_IN_A_PIXEL)}"'
        name = f'id="{number}" name="Picture {number}" descr="{text_of(description)}"'
        return (
            f'<w:r><w:drawing><wp:inline distT="0" distB="0" distL="0" distR="0"><wp:extent {extent}/>'
            f'<wp:docPr {name}/><wp:cNvGraphicFramePr><a:graphicFrameLocks noChangeAspect="1"/></wp:cNvGraphicFramePr>'
            f'<a:graphic><a:graphicData uri="{_DRAWINGML}"><pic:pic>'
            f"<pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/></pic:nvPicPr>"
            f'<pic:blipFill><a:blip r:embed="{reference}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>'
            f'<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {extent}/></a:xfrm><a:prstGeom prst="rect"/></pic:spPr>'
            "</pic:pic></a:graphicData></a:graphic></wp:inline></w:drawing></w:r>"
        )
