"""Long lists, a page at a time."""

import re
from urllib.parse import urlencode, urlsplit

from .messages import require


def page(lms, request, rows):
    """The rows of the page that was asked for, and the headers that lead to the others."""
    query = request.query
    limit = query.get("limit")
    require(limit is None or (limit.isdecimal() and int(limit)), "limit is not a positive number")
    size = min(filter(None, [limit and int(limit), lms.page_size]), default=None)
    if size is None:
        return rows, {}
    # In mixed case, so that a tool that lower-cases the link is caught.
    bookmark = re.fullmatch(r"Bookmark:(\d+)", query.get("page", "Bookmark:0"))
    require(bookmark, "The link to this page was changed")
    start = int(bookmark[1])

    kept = lms.paging_query(request)
    starts = {"current": start, "next": start + size, "first": 0}
    starts["last"] = max(len(rows) - 1, 0) // size * size
    if starts["next"] >= len(rows):
        del starts["next"]
    base = lms.url + urlsplit(request.url).path
    links = {
        relation: f"{base}?{urlencode(kept | {'page': f'Bookmark:{first}'})}"
        for relation, first in starts.items()
    }
    header = lms.link_header(request, links)
    return rows[start : start + size], {"Link": header} if header else {}
