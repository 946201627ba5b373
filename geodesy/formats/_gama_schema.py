"""The elements and attributes that gama-local knows, by its manual and XML schema."""

from __future__ import annotations

from ..earth import InputError
from ._xml import Element

_SIGHT = "from to val stdev from_dh to_dh extern"
_SIGHTS = "direction distance s-distance z-angle azimuth"
# tag: its attributes and its children
_SCHEMA = {
    "gama-local": ("version", "network"),
    "network": ("axes-xy angles epoch", "description parameters points-observations"),
    "description": ("", ""),
    "parameters": (
        "sigma-apr conf-pr tol-abs sigma-act update-constrained-coordinates algorithm language "
        "encoding angles angular latitude ellipsoid cov-band",
        "",
    ),
    "points-observations": (
        "distance-stdev direction-stdev angle-stdev zenith-angle-stdev azimuth-stdev",
        "point obs height-differences coordinates vectors",
    ),
    "point": ("id x y z fix adj extern", ""),
    "obs": ("from orientation from_dh extern", f"{_SIGHTS} angle dh cov-mat"),
    "height-differences": ("extern", "dh cov-mat"),
    "coordinates": ("extern", "point cov-mat"),
    "vectors": ("extern", "vec cov-mat"),
    "angle": ("from bs fs to rs val stdev from_dh bs_dh fs_dh extern", ""),
    "dh": ("from to val stdev dist extern", ""),
    "vec": ("from to dx dy dz from_dh to_dh extern", ""),
    "cov-mat": ("dim band", ""),
    **dict.fromkeys(_SIGHTS.split(), (_SIGHT, "")),
}
_ATTRIBUTES = {tag: set(names.split()) for tag, (names, _) in _SCHEMA.items()}
_CHILDREN = {tag: set(names.split()) for tag, (_, names) in _SCHEMA.items()}


def check_schema(element: Element) -> None:
    """Refuse what Gama would not know: a misspelt target height must not pass for none."""
    for name in element.attributes:
        if name not in _ATTRIBUTES[element.tag] and not name.startswith(("xmlns", "xsi:", "xml:")):
            raise InputError(
                "Line {line}: <{tag}> has the unknown attribute “{attribute}”.",
                line=element.line,
                tag=element.tag,
                attribute=name,
            )
    for child in element.children:
        if child.tag not in _CHILDREN[element.tag]:
            raise child.unsupported()
        check_schema(child)
