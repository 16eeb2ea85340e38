"""Finds the damage in a JPEG that libjpeg only warns of, and that Pillow paints over in grey."""

import re

# Its other warnings are of habits that sound files from phones and scanners have.
_DATA_IS_LOST = re.compile(
    "premature end of data segment|instead of RST|bad (Huffman|arithmetic) code"
    "|Inconsistent progression"
)
_LEFT_OVER = re.compile(r"(\d+) extraneous bytes before marker 0x(d[0-9a]|c4)")  # After a scan.
_MAX_LEFT_OVER = 4096  # Bytes. Some cameras and scanners leave a few thousand.
_ODD_SCAN = "Invalid SOS parameters"  # Many of Samsung's phones write these.
_SCAN_HEADER = re.compile(rb"(\xff\xda\x00\x0c\x03.{6})...", re.DOTALL)
_WHOLE_SCAN = bytes([0, 63, 0])  # All 64 coefficients, with all their bits.
_END = b"\xff\xd9"


def is_damaged(jpeg: bytes) -> bool:
    """A JPEG has no checksum, so this can only tell whether its data fits its size."""
    warning = _first_warning(jpeg)
    if _ODD_SCAN in warning:  # It would hide any other.
        warning = _first_warning(_SCAN_HEADER.sub(rb"\1" + _WHOLE_SCAN, jpeg))
    if left_over := _LEFT_OVER.search(warning):
        is_padded = bytes(_MAX_LEFT_OVER) + _END in jpeg
        return int(left_over[1]) > _MAX_LEFT_OVER and not is_padded
    return _DATA_IS_LOST.search(warning) is not None


def _first_warning(jpeg: bytes) -> str:
    from simplejpeg import decode_jpeg  # It loads numpy, which only the photos' process needs.

    try:
        # At its smallest, which reads all of the data and does little with it.
        decode_jpeg(jpeg, "RGB", min_height=1, min_width=1, strict=True)
    except ValueError as warning:
        return str(warning)
    return ""
