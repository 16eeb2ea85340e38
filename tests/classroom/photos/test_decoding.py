import sys

import pytest
from PIL import ExifTags, Image, ImageCms, ImageOps
from PIL.PngImagePlugin import PngInfo

from classroom.demo.sketch import chain_sketch
from classroom.photos import limits, reading
from classroom.photos.decoding import shrink
from classroom.photos.kinds import PhotoError
from tests.classroom.photos.files import (
    BLUE,
    FORMATS,
    GREEN,
    RED,
    WHITE,
    exif_with,
    noise,
    opened,
    page_of_working,
    png_claiming,
    quarters,
    saved,
)


def corners(picture):
    """Each to the nearest of three levels, since JPEG is not exact."""
    small = picture.convert("RGB").resize((8, 8), Image.Resampling.BOX)
    pixels = (small.getpixel((x, y)) for y in (1, 6) for x in (1, 6))
    return [tuple((0, 128, 255)[round(level / 128)] for level in each) for each in pixels]


def kept(content):
    return opened(shrink(content).content)


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("orientation", range(1, 9))
def test_it_is_turned_upright_once(kind, orientation):
    """A HEIC's writer puts the turn in the file's own boxes, and in its EXIF too, as phones do."""
    exif = exif_with(Orientation=orientation).tobytes()
    upright = ImageOps.exif_transpose(opened(saved(quarters(), "PNG", exif=exif)))
    picture = kept(saved(quarters(), kind, exif=exif))
    assert (picture.format, picture.size) == ("JPEG", upright.size)
    assert corners(picture) == corners(upright)


@pytest.mark.parametrize("kind", FORMATS)
def test_nothing_but_the_pixels_is_kept(kind):
    exif, words = exif_with(Artist="Quillfeather"), PngInfo()
    exif.get_ifd(ExifTags.IFD.GPSInfo)[ExifTags.GPS.GPSAreaInformation] = b"Quillfeather"
    words.add_text("Author", "Quillfeather")
    profile = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    about = {"xmp": b"Quillfeather", "comment": b"Quillfeather", "icc_profile": profile}
    content = saved(quarters(), kind, exif=exif.tobytes(), pnginfo=words, **about)
    assert b"Quillfeather" in content
    jpeg = shrink(content + b"Quillfeather" * (kind != "HEIF")).content
    assert b"Quillfeather" not in jpeg
    assert [name for name, _ in opened(jpeg).applist] == ["APP0"]


@pytest.mark.parametrize(
    ("mode", "kind"), [("CMYK", "JPEG"), ("P", "PNG"), ("RGBA", "WEBP"), ("RGBA", "HEIF")]
)
def test_colours_stay(mode, kind):
    assert corners(kept(saved(quarters().convert(mode), kind))) == [RED, GREEN, BLUE, WHITE]


@pytest.mark.parametrize(
    ("mode", "colour", "options", "level"),
    [
        ("I;16", 0x8000, {}, 128),
        ("1", 0, {}, 0),
        ("RGBA", (0, 0, 0, 0), {}, 255),
        ("LA", (0, 128), {}, 128),
        ("P", 0, {"transparency": 0}, 255),
        ("RGB", (0, 0, 0), {"transparency": (0, 0, 0)}, 255),
    ],
)
def test_deep_greys_and_clear_parts_look_as_they_would_on_paper(mode, colour, options, level):
    content = saved(Image.new(mode, (2100, 16), colour), "PNG", **options)
    assert corners(kept(content)) == [(level,) * 3] * 4


def test_a_colour_profile_is_applied_before_it_is_dropped():
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    swapped = srgb.replace(b"rXYZ", b"____").replace(b"bXYZ", b"rXYZ").replace(b"____", b"bXYZ")
    assert corners(kept(saved(quarters(), icc_profile=swapped))) == [BLUE, GREEN, RED, WHITE]


def test_broken_metadata_does_not_refuse_a_sound_picture():
    content = saved(quarters(), exif=b"Exif\0\0MM\0*\xff\xff\xff", icc_profile=b"none")
    assert corners(kept(content)) == [RED, GREEN, BLUE, WHITE]


@pytest.mark.parametrize("kind", ["MPO", "HEIF"])
def test_a_phones_further_frames_are_left_out(kind):
    content = saved(quarters(), kind, save_all=True, append_images=[Image.new("RGB", (96, 64))])
    assert corners(kept(content)) == [RED, GREEN, BLUE, WHITE]


@pytest.mark.parametrize(
    ("size", "shrunk"),
    [((4000, 300), (2000, 150)), ((1, 9000), (1, 2000)), ((30, 20), (30, 20))],
)
def test_it_is_shrunk_and_never_enlarged(size, shrunk):
    jpeg = shrink(saved(Image.new("RGB", size)))
    assert opened(jpeg.content).size == (jpeg.width, jpeg.height) == shrunk


def test_a_grainy_picture_is_held_to_the_bytes_allowed():
    assert len(shrink(saved(noise((400, 400))), max_bytes=20_000).content) <= 20_000


def animated(kind):
    return saved(quarters(), kind, save_all=True, append_images=[Image.new("RGB", (96, 64))])


def with_a_changed_byte(content):
    return content[:-20] + bytes([content[-20] ^ 1]) + content[-19:]


REFUSED = {
    "empty": lambda: b"",
    "a PDF": lambda: b"%PDF-1.7\n",
    "a GIF": lambda: saved(quarters(), "GIF"),
    "a TIFF": lambda: saved(quarters(), "TIFF"),
    "an AVIF": lambda: b"\0\0\0\x1cftypmif1\0\0\0\0mif1avifmiaf",
    "a video": lambda: b"\0\0\0\x14ftypqt  \0\0\0\0qt  ",
    "a document": lambda: b"PK\3\4",
    "not a kind": lambda: b'<svg xmlns="http://www.w3.org/2000/svg"/>',
    "an animation": lambda: animated("PNG"),
    "animation": lambda: animated("WEBP"),
    "damaged": lambda: with_a_changed_byte(saved(quarters(), "PNG")),
    "over 15 MB": lambda: saved(quarters()).ljust(15 * 2**20 + 1),
    "too long and thin": lambda: png_claiming(50_000_000, 1),
    "over 50 megapixels": lambda: png_claiming(7200, 7200),
    "50 megapixels": lambda: png_claiming(2**31 - 1, 2**31 - 1),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_a_refusal_names_its_cause(cause):
    with pytest.raises(PhotoError, match=cause):
        shrink(REFUSED[cause]())


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("share", [0.02, 0.5, 0.95])
def test_a_file_that_is_cut_short_is_refused(kind, share):
    content = saved(noise((96, 64)), kind)
    with pytest.raises(PhotoError, match="cut short"):
        shrink(content[: int(len(content) * share)])


END = b"\xff\xd9"
WRITINGS = [{}, {"optimize": True}, {"progressive": True}, {"restart_marker_rows": 1}]


@pytest.fixture(scope="module")
def working():
    return opened(page_of_working(1, (600, 800)))


def with_samsungs_scan_header(jpeg):
    end = jpeg.index(b"\xff\xda") + 14
    return jpeg[: end - 3] + bytes(3) + jpeg[end:]


@pytest.mark.parametrize("options", WRITINGS)
def test_a_jpeg_that_has_lost_data_is_refused_though_it_ends_well(options, working):
    jpeg = saved(working, **options)
    third = len(jpeg) // 3
    for damaged in (jpeg[:third] + END, jpeg[:third] + bytes(third) + jpeg[2 * third :]):
        with pytest.raises(PhotoError, match="damaged"):
            shrink(damaged)


def test_a_harmless_oddity_hides_no_damage(working):
    jpeg = with_samsungs_scan_header(saved(working))
    assert shrink(jpeg) == shrink(saved(working))
    with pytest.raises(PhotoError, match="damaged"):
        shrink(jpeg[: len(jpeg) // 3] + END)


@pytest.mark.parametrize("options", WRITINGS)
def test_what_phones_and_scanners_add_to_a_jpeg_is_no_damage(options, working):
    jpeg = saved(working, **options)
    for sound in (
        jpeg + b"\0\0\0\x18ftypmp42" + noise((99, 99)).tobytes(),  # A motion photo.
        jpeg + jpeg[:999],  # A further frame, which is never read.
        jpeg[:-2] + b"camera" * 99 + END,
        jpeg[:-2] + bytes(30_000) + END,
        jpeg.replace(b"JFIF\0\1", b"JFIF\0\2"),
    ):
        assert shrink(sound) == shrink(jpeg)


@pytest.mark.parametrize("options", WRITINGS)
@pytest.mark.parametrize("colour", ["white", "#808080"])
def test_a_page_whose_bottom_is_truly_blank_is_taken(colour, options, working):
    """Optimised, its data is a long run of zeros. And a lost part would be this very grey."""
    page = Image.new("RGB", (600, 2000), colour)
    page.paste(working)
    assert shrink(saved(page, **options))[1:] == page.size


def test_the_demos_sketch_is_a_photo():
    assert shrink(chain_sketch())[1:] == (1000, 700)


LARGEST = {
    "JPEG": {"progressive": True, "subsampling": 0},
    "PNG": {"compress_level": 1},
    "WEBP": {"lossless": True, "method": 0, "quality": 0},
    "HEIF": {"quality": 30, "enc_params": {"preset": "ultrafast"}},
}


@pytest.mark.slow
@pytest.mark.parametrize(("kind", "options"), LARGEST.items())
def test_the_largest_allowed_is_read_within_the_caps(kind, options):
    """A phone's 50 megapixels, written in the ways that take most memory to read."""
    picture = quarters((8160, 6144))
    if kind in ("PNG", "WEBP"):
        picture.putalpha(200)
    content = saved(picture, kind, **options)
    if kind != "HEIF":  # It takes nothing after its last box.
        content = content.ljust(15 * 2**20, b"\0")
    assert reading.read_photo(content)[1:] == (2000, 1506)


@pytest.mark.slow
@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux holds a process to the cap.")
def test_the_decoding_process_cannot_pass_its_cap():
    reading.read_photo(saved(quarters()))
    with pytest.raises(MemoryError):
        reading.PHOTO_POOL.run(bytearray, limits.MAX_MEMORY_BYTES)
    assert reading.read_photo(saved(quarters())).width == 96


@pytest.mark.slow
def test_a_picture_that_takes_too_long_is_refused_and_the_next_is_read(monkeypatch):
    content = saved(noise((2000, 2000)))
    with monkeypatch.context() as patch:
        patch.setattr(reading.PHOTO_POOL, "max_seconds", 0.001)
        with pytest.raises(PhotoError, match="too much work"):
            reading.read_photo(content)
    assert reading.read_photo(saved(quarters())).width == 96
