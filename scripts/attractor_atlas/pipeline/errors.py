"""The error that reaches a user as a message, with no traceback."""


class AtlasError(Exception):
    """Something the user can mend; the message says what and how."""
