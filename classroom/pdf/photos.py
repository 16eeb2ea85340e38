"""A student's photos, made ready for typst. It runs in the PDF process, and uses no Django."""

from base64 import b64encode

from classroom.photos.decoding import shrink

# The longer side in pixels, and the most bytes. Each is about 180 dots to the inch as it is set.
FULL, SMALL = (1400, 200_000), (500, 40_000)


def as_svg(jpeg: bytes, *, is_small: bool) -> str:
    """typst is given only text. It puts the JPEG inside an SVG into the PDF as it is."""
    content, width, height = shrink(jpeg, *(SMALL if is_small else FULL))
    size = f'width="{width}" height="{height}"'
    image = f'<image {size} href="data:image/jpeg;base64,{b64encode(content).decode()}"/>'
    return f'<svg xmlns="http://www.w3.org/2000/svg" {size}>{image}</svg>'
