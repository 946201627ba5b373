"""A WCS 1.0.0 on 127.0.0.1 that serves one file. Prints its port; /fail/KIND sets a failure."""

import sys
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

from osgeo import gdal

BOX = """<lonLatEnvelope srsName="urn:ogc:def:crs:OGC:1.3:CRS84">
<gml:pos>-105.2 39.6</gml:pos><gml:pos>-104.8 39.9</gml:pos></lonLatEnvelope>"""
SPACES = """xmlns="http://www.opengis.net/wcs" xmlns:gml="http://www.opengis.net/gml"
xmlns:xlink="http://www.w3.org/1999/xlink" version="1.0.0" """
CAPABILITIES = f"""<WCS_Capabilities {SPACES}><Service><name>hill</name></Service>
<ContentMetadata><CoverageOfferingBrief><name>hill</name><label>hill</label>{BOX}
</CoverageOfferingBrief></ContentMetadata></WCS_Capabilities>"""
DESCRIPTION = f"""<CoverageDescription {SPACES}><CoverageOffering><name>hill</name>{BOX}
<domainSet><spatialDomain><gml:Envelope srsName="EPSG:26913">
<gml:pos>484850 4384850</gml:pos><gml:pos>515150 4415150</gml:pos></gml:Envelope>
<gml:RectifiedGrid dimension="2"><gml:limits><gml:GridEnvelope><gml:low>0 0</gml:low>
<gml:high>100 100</gml:high></gml:GridEnvelope></gml:limits></gml:RectifiedGrid>
</spatialDomain></domainSet>
<supportedCRSs><requestResponseCRSs>EPSG:26913</requestResponseCRSs>
<nativeCRSs>EPSG:26913</nativeCRSs></supportedCRSs>
<supportedFormats><formats>GeoTIFF</formats></supportedFormats>
</CoverageOffering></CoverageDescription>"""
EXCEPTION = (
    "<ServiceExceptionReport><ServiceException>Busy</ServiceException></ServiceExceptionReport>"
)
FAILURES = {
    "status": (500, "text/plain", b"Busy"),
    "exception": (200, "application/vnd.ogc.se_xml", EXCEPTION.encode()),
    "garbage": (200, "image/tiff", b"no picture at all"),
    "empty": (200, "image/tiff", b""),
}


def coverage(query):
    west, south, east, north = map(float, query["BBOX"].split(","))
    size = {"width": int(query["WIDTH"]), "height": int(query["HEIGHT"])}
    gdal.Translate(sys.argv[2], sys.argv[1], projWin=[west, north, east, south], **size)
    return 200, "image/tiff", Path(sys.argv[2]).read_bytes()


class Service(BaseHTTPRequestHandler):
    failure = None

    def do_GET(self):
        query = dict(parse_qsl(urlsplit(self.path).query))
        if self.path.startswith("/fail/"):
            Service.failure = FAILURES[self.path[6:]]
        if query.get("REQUEST") == "GetCoverage":
            status, kind, body = self.failure or coverage(query)
        else:
            text = DESCRIPTION if query.get("REQUEST") == "DescribeCoverage" else CAPABILITIES
            status, kind, body = 200, "text/xml", text.encode()
        self.send_response(status)
        self.send_header("Content-Type", kind)
        self.send_header("Content-Length", str(len(body)))
        self.send_header("Cache-Control", "no-store")
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


if __name__ == "__main__":
    server = HTTPServer(("127.0.0.1", 0), Service)
    print(server.server_port, flush=True)
    server.serve_forever()
