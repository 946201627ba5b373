"""One request through QGIS's network settings. Nothing else in the plugin uses the network."""

from __future__ import annotations

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ...geodesy.earth import Progress
from ..framework import tr

MOST_BYTES = 100 * 2**20  # the largest tile has 52 MB before compression and overviews
_POLL_MILLISECONDS = 100


class DownloadError(Exception):
    """An answer that is neither the file nor “not found”."""


def download(address: str, progress: Progress, first: int | None = None) -> bytes | None:
    """A file, or its ``first`` bytes; None if the server says that it has none.

    ``progress`` is also called while the server is silent, and cancels by raising.
    """
    request, attributes = QNetworkRequest(QUrl(address)), QNetworkRequest.Attribute
    for attribute, value in (
        (attributes.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork),
        (attributes.CacheSaveControlAttribute, False),
        (
            attributes.RedirectPolicyAttribute,
            QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy,
        ),
    ):
        request.setAttribute(attribute, getattr(value, "value", value))  # Qt 6 has true enums
    if first:
        request.setRawHeader(b"Range", f"bytes=0-{first - 1}".encode())
    reply = QgsNetworkAccessManager.instance().get(request)
    reply.setReadBufferSize(MOST_BYTES + 1)
    try:
        while True:
            length = reply.header(QNetworkRequest.KnownHeaders.ContentLengthHeader) or 0
            if max(length, reply.bytesAvailable()) > MOST_BYTES:
                raise DownloadError(tr("The answer is too large for a tile."))
            progress(min(reply.bytesAvailable() / length, 1) if length else 0)
            if reply.isFinished():
                break
            _wait(reply)
        status = reply.attribute(attributes.HttpStatusCodeAttribute)
        if status == 404:
            return None
        if status and status not in (200, 206):
            raise DownloadError(tr("The server answered with status {status}.", status=status))
        if reply.error() == QNetworkReply.NetworkError.OperationCanceledError:
            raise DownloadError(tr("The server did not answer within QGIS's network timeout."))
        if reply.error() != QNetworkReply.NetworkError.NoError:
            raise DownloadError(f"{reply.errorString()}.")
        return bytes(reply.readAll())[:first]
    finally:
        reply.abort()
        sip.delete(reply)  # a worker thread has no event loop that would delete it later


def _wait(reply: QNetworkReply) -> None:
    loop, timer = QEventLoop(), QTimer()
    reply.finished.connect(loop.quit)
    timer.timeout.connect(loop.quit)
    timer.start(_POLL_MILLISECONDS)
    loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    reply.finished.disconnect(loop.quit)
