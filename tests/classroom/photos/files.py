"""Made-up picture files, and a way to send them."""

import struct
import zlib
from io import BytesIO

import numpy as np
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import ExifTags, Image, ImageDraw, ImageFilter
from pillow_heif import register_heif_opener

register_heif_opener()
FORMATS = ("JPEG", "PNG", "WEBP", "HEIF")
RED, GREEN, BLUE, WHITE = (255, 0, 0), (0, 255, 0), (0, 0, 255), (255, 255, 255)


def saved(picture, kind="JPEG", **options):
    file = BytesIO()
    picture.save(file, kind, **options)
    return file.getvalue()


def opened(content):
    return Image.open(BytesIO(content))


def quarters(size=(96, 64)):
    """Red and green above blue and white, so that any turn or flip shows."""
    picture = Image.new("RGB", (2, 2))
    picture.putdata([RED, GREEN, BLUE, WHITE])
    return picture.resize(size, Image.Resampling.NEAREST)


def noise(size, seed=0):
    return Image.fromarray(np.random.default_rng(seed).integers(0, 256, (*size[::-1], 3), "uint8"))


def picture_file(seed=0):
    """Each seed gives another picture, whose bytes are found nowhere else."""
    return saved(noise((48, 32), seed))


def exif_with(**tags):
    exif = Image.Exif()
    exif.update({ExifTags.Base[name]: value for name, value in tags.items()})
    return exif


def png_claiming(width, height):
    """A header with that size, and one pixel behind it."""
    png = saved(Image.new("L", (1, 1)), "PNG")
    header = b"IHDR" + struct.pack(">II", width, height) + png[24:29]
    return png[:12] + header + struct.pack(">I", zlib.crc32(header)) + png[33:]


def as_upload(content, name="IMG_0042.jpg"):
    return SimpleUploadedFile(name, content, "image/jpeg")


def page_of_working(seed, size=(3000, 4000)):
    """As a phone takes it: pencil on squared paper, unevenly lit, with the sensor's grain."""
    random, (width, height) = np.random.default_rng(seed), size
    paper, square = Image.new("RGB", size, "#f2efe6"), width // 42
    pad = ImageDraw.Draw(paper)
    for at in range(0, height, square):
        pad.line([(0, at), (width, at)], "#b9cbe0", 3)
        pad.line([(at, 0), (at, height)], "#b9cbe0", 3)
    for row in range(3 * square, height - 2 * square, 2 * square):
        for start in range(3 * square, int(width * random.uniform(0.5, 0.9)), 4 * square):
            along = start + np.linspace(0, 3 * square, 30) + random.normal(0, square / 8, 30)
            stroke = zip(along, row + random.normal(0, square / 4, 30), strict=True)
            pad.line(list(stroke), "#3c3f46", 5, "curve")
    light = np.linspace(1, 0.7, height, dtype="float32")[:, None, None]
    grain = 5 * random.standard_normal((height, width, 1), "float32")
    pixels = np.asarray(paper.filter(ImageFilter.GaussianBlur(1.5))) * light + grain
    return saved(Image.fromarray(pixels.clip(0, 255).astype("uint8")), quality=90)
