"""What printers, copiers and phones do to a page, simulated. Each condition takes a page at 200 dpi."""

import numpy as np
from PIL import Image, ImageChops, ImageDraw, ImageFilter, ImageOps

from quizgen.scanning.geometry import homography

_GRAIN = np.random.default_rng(0).normal(0, 1, (1024, 1024)).astype(np.float32)


def sensor(page, random, dpi=200, blur=0.5, noise=3.0, skew=1.0):
    """Skews, blurs, greys and adds noise, as every scanner does."""
    page = page.rotate(random.uniform(-skew, skew), Image.BILINEAR, expand=skew > 2, fillcolor=255)
    page = page.filter(ImageFilter.BoxBlur(blur))
    if dpi != 200:
        page = page.resize((page.width * dpi // 200, page.height * dpi // 200), Image.BILINEAR)
    grain = np.tile(_GRAIN, (page.height // 1024 + 1, page.width // 1024 + 1))[: page.height, : page.width]
    levels = np.asarray(page) * np.float32(0.88) + 20 + noise * grain
    return Image.fromarray(levels.clip(0, 255).astype(np.uint8))


def bilevel(page):
    return page.point(lambda level: 255 * (level > 170), "1")


def fit_to_page(page, random):
    small = page.resize((round(page.width * 0.93), round(page.height * 0.93)), Image.BILINEAR)
    letter = Image.new("L", (1700, 2200), 255)
    letter.paste(small, ((1700 - small.width) // 2, (2200 - small.height) // 2))
    return sensor(letter, random)


def stapled(page, random):
    """Loses 6 mm at each edge to the printer, and one code to a staple."""
    page = ImageOps.expand(ImageOps.crop(page, 47), 47, 255)
    ImageDraw.Draw(page).polygon([(0, 0), (230, 0), (0, 230)], 200)
    return sensor(page, random)


def torn(page, random):
    page = page.copy()
    right, bottom = page.size
    ImageDraw.Draw(page).polygon([(right, bottom), (right - 330, bottom), (right, bottom - 300)], 40)
    return sensor(page, random)


def show_through(page, random):
    behind = ImageOps.mirror(page).filter(ImageFilter.BoxBlur(2)).point(lambda v: 255 - (255 - v) * 0.15)
    return sensor(ImageChops.multiply(page, behind), random)


def curled(page):
    """Lifts the middle of the sheet by 2 mm."""
    pixels = np.array(page)
    for column in range(page.width):
        pixels[:, column] = np.roll(pixels[:, column], round(-16 * np.sin(np.pi * column / page.width)))
    return Image.fromarray(pixels)


def phone(page, random):
    """Photographs the page at an angle, on a table, with a shadow across it."""
    width, height = 2000, 2666
    sheet = np.array([(0, 0), (page.width, 0), page.size, (0, page.height)], float)
    seen = np.array([(280, 260), (1720, 260), (1880, 2480), (120, 2480)]) + random.uniform(-90, 90, (4, 2))
    terms = homography(seen, sheet).ravel()[:8].tolist()
    photo = page.transform((width, height), Image.PERSPECTIVE, terms, Image.BILINEAR, fillcolor=70)
    light = Image.linear_gradient("L").rotate(90).resize(photo.size).point(lambda level: 255 - level * 0.35)
    return sensor(ImageChops.multiply(photo, light), random, blur=0.8, noise=4, skew=0)


CONDITIONS = {
    "200 dpi": sensor,
    "150 dpi": lambda page, random: sensor(page, random, 150),
    "300 dpi, upside down": lambda page, random: sensor(page.transpose(Image.ROTATE_180), random, 300),
    "600 dpi": lambda page, random: sensor(page, random, 600),
    "sideways, 8° askew": lambda page, random: sensor(page.transpose(Image.ROTATE_90), random, skew=8),
    "bilevel, 200 dpi": lambda page, random: bilevel(sensor(page, random, noise=6)),
    "fit to Letter": fit_to_page,
    "margins and a staple": stapled,
    "torn corner": torn,
    "show-through": show_through,
    "phone": phone,
    "phone, curled": lambda page, random: phone(curled(page), random),
    "phone, a corner lost": lambda page, random: phone(torn(page, random), random),
}
