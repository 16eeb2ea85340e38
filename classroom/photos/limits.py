"""The limits on photos. The guides state them."""

MAX_PHOTOS = 6  # On a worksheet at one time.
MAX_KEPT = 30  # On a worksheet and all its versions together.
MAX_CAPTION_LENGTH = 200

# Each is a little over its round figure, so that whatever a phone calls 15 MB or 50 MP is taken.
MAX_MEGABYTES, MAX_FILE_BYTES = 15, 15 * 2**20
MAX_MEGAPIXELS, MAX_PIXELS = 50, 50_500_000
MAX_LENGTH = 65_535  # Pixels a side, as in a JPEG. Resizing takes memory by length as well as area.
MAX_UPLOAD_BYTES = 32 * 2**20  # One post, which without scripts can hold several files.

MAX_SIDE = 2000  # Pixels, once shrunk. A whole page of pencil can still be read.
MAX_KEPT_BYTES = 500_000

MAX_SECONDS = 20
MAX_MEMORY_BYTES = 2**30
