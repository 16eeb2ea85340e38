"""Tells what a file is by its first bytes, and never by its name."""

import re

from classroom.photos.limits import MAX_FILE_BYTES, MAX_MEGABYTES
from classroom.site.refusal import RefusalError

DAMAGED = "This picture is damaged or cut short. Save it or take it again."
TOO_LARGE = f"This file is over {MAX_MEGABYTES} MB. Take it again at a smaller size."
_WANTED = "Choose a JPEG, PNG, WebP or HEIC picture."
_SCREENSHOT = "Take a screenshot of it, and add that."
# In order. Videos, AVIF and HEIC all begin with a list of brands, and the first says most.
_FORMATS = {
    rb"\xff\xd8\xff": "JPEG",
    rb"\x89PNG\r\n\x1a\n": "PNG",
    rb"RIFF....WEBP": "WEBP",
    rb"....ftyp(hei[cxms]|mif1(?!.{4,20}avif))": "HEIF",
}
_OTHERS = {
    rb"\Z": "This file is empty. Choose it again.",
    rb"%PDF": f"This is a PDF, not a picture. {_SCREENSHOT} Or scan it as a JPEG.",
    rb"GIF8": f"This is a GIF. {_WANTED}",
    rb"II\*\x00|MM\x00\*": f"This is a TIFF or a camera’s raw file. {_WANTED}",
    rb"....ftyp(avif|mif1)": f"This is an AVIF picture. {_SCREENSHOT}",
    rb"....ftyp": "This is a video or an animation. Choose a still picture.",
    rb"PK\x03\x04": f"This is a document or a ZIP, not a picture. {_SCREENSHOT}",
}


class PhotoError(RefusalError):
    """The file cannot be taken, and trying again would not help."""


def require_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise PhotoError(TOO_LARGE)


def format_of(content: bytes) -> str:
    """By Pillow's name, so that only that one decoder ever sees the file."""
    require_size(len(content))
    for start, name in _FORMATS.items():
        if re.match(start, content, re.DOTALL):
            return name
    known = (words for start, words in _OTHERS.items() if re.match(start, content, re.DOTALL))
    raise PhotoError(next(known, f"This is not a kind of file that can be added. {_WANTED}"))
