"""Which component of the deflection a raster band's description names."""

from __future__ import annotations

import re

_COMPONENTS = {
    "xi": r"\b(xi|ksi|ξ|ns|north|northward|meridian|meridional)\b",
    "eta": r"\b(eta|η|ew|east|eastward|prime vertical)\b",
}
_ERROR = r"\b(sd|std|stdev|sigma|σ|error|err|rms|accuracy|uncertainty|deviation of (xi|eta))\b"


def component_named(description: str) -> str | None:
    """One of “xi”, “eta”, “xi_sd” and “eta_sd”, or None."""
    words = re.sub(r"[\W\d_]+", " ", description.lower())
    named = [name for name, pattern in _COMPONENTS.items() if re.search(pattern, words)]
    if len(named) != 1:
        return None
    return f"{named[0]}_sd" if re.search(_ERROR, words) else named[0]
