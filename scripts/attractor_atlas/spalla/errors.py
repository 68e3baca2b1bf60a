"""The error of parameters that admit no bump."""


class NoBumpError(ValueError):
    """These parameters give no bump of activity."""
