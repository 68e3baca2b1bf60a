"""The colours of firing rates, in which silent neurons recede."""

from matplotlib.colors import LinearSegmentedColormap

from attractor_atlas.drawing.style import BLACK, BLUE, LIGHT_GREY, SKY

RATE_COLOURS = LinearSegmentedColormap.from_list(
    "rates", [(0, LIGHT_GREY), (0.12, SKY), (0.5, BLUE), (1, BLACK)]
)
