"""Reading the tables of a report."""

import html
import re


def rows(report):
    return [
        [html.unescape(cell) for cell in re.findall(r"<td[^>]*>(.*?)</td>", row)]
        for row in re.findall(r"<tr.*?</tr>", report)
    ]


def table_rows(report, caption):
    """Of the first table whose caption starts so, without its head."""
    return rows(report.split(f"<caption>{caption}")[1].split("</table>")[0])[1:]
