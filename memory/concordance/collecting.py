import gc

YOUNG_OBJECTS = 50_000
"""More than one search makes."""


def collect_seldom() -> None:
    """For the rest of this process's life, so that hits die young.

    By default, they reach the oldest generation while their page is drawn. Every tenth search or
    so then sets off a full collection, which takes as long as the search itself.
    """
    gc.set_threshold(max(gc.get_threshold()[0], YOUNG_OBJECTS))
