"""A server on 127.0.0.1 with made-up tiles in the layout of the Copernicus DEM."""

import re
import threading
import uuid
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import numpy as np
from osgeo import gdal

WIDTHS = {50: 3600, 60: 2400, 70: 1800, 80: 1200, 85: 720, 90: 360}


def tile_file(folder, code, south, west, terrain, near):
    """Heights within 0.1° of ``near`` only, which keeps the file quick to make."""
    thinning = code // 10
    rows = 3600 // thinning
    columns = next(width for top, width in WIDTHS.items() if abs(south + 0.5) < top) // thinning
    path = folder / "tile.tif"
    options = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "SPARSE_OK=YES"]
    driver = gdal.GetDriverByName("GTiff")
    dataset = driver.Create(str(path), columns, rows, 1, gdal.GDT_Float32, options)
    corner = west - 0.5 / columns, south + 1 + 0.5 / rows
    dataset.SetGeoTransform([corner[0], 1 / columns, 0, corner[1], 0, -1 / rows])
    dataset.SetProjection("EPSG:4326")
    dataset.SetMetadataItem("AREA_OR_POINT", "Point")
    longitude, latitude = west + np.arange(columns) / columns, south + 1 - np.arange(rows) / rows
    (across,) = np.nonzero(np.abs((longitude - near[0] + 180) % 360 - 180) < 0.1)
    (down,) = np.nonzero(np.abs(latitude - near[1]) < 0.1)
    if across.size and down.size:
        heights = terrain(*np.meshgrid(longitude[across], latitude[down]))
        dataset.GetRasterBand(1).WriteArray(heights, int(across[0]), int(down[0]))
    del dataset
    return path.read_bytes()


class LocalTiles(ThreadingHTTPServer):
    """``answer(name, content)`` gives a status, a body and perhaps a length; None stalls."""

    def __init__(self, folder):
        super().__init__(("127.0.0.1", 0), _Handler)
        self.address = f"http://127.0.0.1:{self.server_port}/{uuid.uuid4().hex}"
        self.folder, self.requests, self.closing = folder, [], threading.Event()
        self.terrain = self.near = None
        self.answer = lambda name, content: (200, content)
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self.closing.set()
        self.shutdown()
        self.server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        pattern = r"/\w+/(Copernicus_DSM_COG_([13]0)_([NS]\d\d)_00_([EW]\d{3})_00_DEM)/\1\.tif"
        _, code, *corner = re.fullmatch(pattern, self.path).groups()
        name = f"{code} {' '.join(corner)}"
        server.requests.append(name)
        south, west = (int(text[1:]) * (-1 if text[0] in "SW" else 1) for text in corner)
        content = tile_file(server.folder, int(code), south, west, server.terrain, server.near)
        answer = server.answer(name, content)
        if answer is None:
            server.closing.wait()
            return
        status, body, *length = answer
        self.send_response(status)
        self.send_header("Content-Length", str(length[0] if length else len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *details):
        pass
