# Sourced by the other scripts: installs what is missing on Debian 12 or 13, and sets
# $root and $python. QGIS's bindings work only with Debian's own Python.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
python=/usr/bin/python3
export QT_QPA_PLATFORM=offscreen PYTHONDONTWRITEBYTECODE=1

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

need_packages() {
    local package missing=()
    for package; do
        [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ] ||
            missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Installing ${missing[*]}" >&2
    as_root apt-get update -qq >&2 || echo "Some package lists are out of date; going on." >&2
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

qgis_packages=(qgis python3-qgis qgis-providers python3-gdal python3-numpy python3-scipy
    python3-pyproj python3-jinja2 python3-matplotlib fonts-dejavu-core)

# need_venv FOLDER REQUIREMENT...: made anew when the requirements or Python change.
need_venv() {
    local folder=$1
    shift
    local stamp="$folder $($python --version) $*"
    [ "$(cat "$folder/stamp" 2>/dev/null)" = "$stamp" ] && return
    need_packages python3-venv
    $python -m venv --clear "$folder"
    "$folder/bin/python" -m pip install --quiet "$@" >&2
    echo "$stamp" >"$folder/stamp"
}

# mypy gets a numpy of its own, since the types differ between Debian's versions.
need_checkers() {
    need_venv "$root/.venv" ruff==0.17.8 mypy==2.5.0 numpy==2.3.5 \
        flake8==7.5.0 flake8-qgis==2.1.0 bandit==1.9.4
}
