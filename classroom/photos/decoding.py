"""Makes a small, upright JPEG with no metadata from whatever was uploaded. It uses no Django."""

import sys
import warnings
from contextlib import suppress
from io import BytesIO
from typing import NamedTuple

from PIL import ExifTags, Image, ImageCms
from PIL.WebPImagePlugin import WebPImageFile

from classroom.photos import limits
from classroom.photos.jpeg_damage import is_damaged
from classroom.photos.kinds import DAMAGED, PhotoError, format_of

_Turn = Image.Transpose
_TO_UPRIGHT = {
    2: _Turn.FLIP_LEFT_RIGHT,
    3: _Turn.ROTATE_180,
    4: _Turn.FLIP_TOP_BOTTOM,
    5: _Turn.TRANSPOSE,
    6: _Turn.ROTATE_270,
    7: _Turn.TRANSVERSE,
    8: _Turn.ROTATE_90,
}
_QUALITIES = (75, 60, 45)
_TOO_MANY_PIXELS = (
    f"This picture has over {limits.MAX_MEGAPIXELS} megapixels. "
    "Take it again at your camera’s usual size."
)
TOO_HARD = "This picture is too much work to open. Take a screenshot of it, and add that."


class Jpeg(NamedTuple):
    content: bytes
    width: int
    height: int


class _LeanWebP(WebPImageFile):
    def load_prepare(self) -> None:
        """By now the frame is decoded, and the decoder still holds two more copies of it."""
        self._decoder = None
        super().load_prepare()


def shrink_within_memory(content: bytes) -> Jpeg:
    """For a process that does nothing else, since the cap stays on it."""
    if sys.platform == "linux":  # macOS takes such a limit and ignores it. Windows has none.
        import resource

        allowed = resource.getrlimit(resource.RLIMIT_DATA)[1]
        if not 0 <= allowed <= limits.MAX_MEMORY_BYTES:
            resource.setrlimit(resource.RLIMIT_DATA, (limits.MAX_MEMORY_BYTES,) * 2)
    return shrink(content)


def shrink(
    content: bytes, max_side: int = limits.MAX_SIDE, max_bytes: int = limits.MAX_KEPT_BYTES
) -> Jpeg:
    """Raises PhotoError for anything but a whole, still picture."""
    kind = format_of(content)
    try:
        with warnings.catch_warnings(action="ignore"):  # Of odd metadata, and of sheer size.
            picture = _decode(content, kind, max_side)
    except PhotoError:
        raise
    except Image.DecompressionBombError:
        raise PhotoError(_TOO_MANY_PIXELS) from None
    except MemoryError:
        raise PhotoError(TOO_HARD) from None
    except Exception:  # Each decoder has errors of its own, and lists none.
        raise PhotoError(DAMAGED) from None
    return _encode(picture, max_bytes)


def _decode(content: bytes, kind: str, max_side: int) -> Image.Image:
    picture = _open(content, kind)
    if kind == "PNG":
        picture.verify()  # Only this reads the checksums, and it leaves the file unusable.
        picture = _open(content, kind)
    if kind == "JPEG" and is_damaged(content):
        raise PhotoError(DAMAGED)
    scale = min(1, max_side / max(picture.size))
    size = max(1, round(picture.width * scale)), max(1, round(picture.height * scale))
    picture.draft(None, size)  # A JPEG is then decoded at a fraction of its size.
    picture.load()
    turn, profile = _turn_of(picture), picture.info.get("icc_profile")
    picture = _in_eight_bits(picture)
    picture = picture.resize(size, Image.Resampling.LANCZOS, reducing_gap=2)
    picture = _on_white(picture, profile)
    return picture if turn is None else picture.transpose(turn)


def _open(content: bytes, kind: str) -> Image.Image:
    """Reads the header alone."""
    if kind == "HEIF":
        from pillow_heif import register_heif_opener  # It is large, and most uploads lack it.

        register_heif_opener(thumbnails=False, depth_images=False, aux_images=False)
    file = BytesIO(content)
    picture = _LeanWebP(file) if kind == "WEBP" else Image.open(file, formats=[kind])
    if picture.width * picture.height > limits.MAX_PIXELS:
        raise PhotoError(_TOO_MANY_PIXELS)
    if max(picture.size) > limits.MAX_LENGTH:
        raise PhotoError("This picture is too long and thin. Crop it, and add that.")
    # A phone's JPEG or HEIC often has further frames, for depth or brightness, and is still.
    if kind in ("PNG", "WEBP") and getattr(picture, "is_animated", False):
        raise PhotoError("This is an animation. Choose a still picture.")
    return picture


def _turn_of(picture: Image.Image) -> Image.Transpose | None:
    """A HEIC is upright once decoded, and its reader says so here."""
    with suppress(Exception):  # Broken metadata is no reason to refuse a sound picture.
        return _TO_UPRIGHT.get(picture.getexif().get(ExifTags.Base.Orientation, 1))
    return None


def _in_eight_bits(picture: Image.Image) -> Image.Image:
    """In a mode that can be resized smoothly."""
    if picture.mode.startswith("I"):  # Converting alone would make all but the darkest white.
        return picture.point(lambda level: level / 257).convert("L")
    if picture.mode in ("1", "L", "LA"):
        mode = "LA" if picture.has_transparency_data else "L"
    elif picture.mode == "CMYK":
        mode = "CMYK"
    else:
        mode = "RGBA" if picture.has_transparency_data else "RGB"
    return picture if picture.mode == mode else picture.convert(mode)


def _on_white(picture: Image.Image, profile: bytes | None) -> Image.Image:
    """A new picture in sRGB, which takes the pixels and nothing else."""
    opacity = picture.getchannel("A") if "A" in picture.mode else None
    colours = picture.convert(picture.mode.removesuffix("A"))
    if profile:
        with suppress(ImageCms.PyCMSError, OSError):  # One that is broken, or for another mode.
            own, usual = BytesIO(profile), ImageCms.createProfile("sRGB")
            colours = ImageCms.profileToProfile(colours, own, usual, outputMode="RGB") or colours
    paper = Image.new("RGB", picture.size, "white")
    paper.paste(colours.convert("RGB"), mask=opacity)
    return paper


def _encode(picture: Image.Image, max_bytes: int) -> Jpeg:
    """A grainy picture gives up quality first, and then size."""
    while True:
        for quality in _QUALITIES:
            saved = BytesIO()
            picture.save(saved, "JPEG", quality=quality, optimize=True)
            if saved.tell() <= max_bytes:
                return Jpeg(saved.getvalue(), *picture.size)
        width, height = (max(1, side * 3 // 4) for side in picture.size)
        picture = picture.resize((width, height), Image.Resampling.LANCZOS)
