"""A caption is reStructuredText whose first line is its title in bold. Gallery, report and docs share it."""


def title_of(caption: str) -> str:
    """The first line, without its markup."""
    return caption.partition("\n")[0].strip("*. ")


def body_of(caption: str) -> str:
    """The paragraphs after the title."""
    return caption.partition("\n")[2].strip()


def label_of(name: str) -> str:
    """`Fig 3` for `fig03`, `Fig S1` for `figS01`, and `Extra` for what the paper has no figure of."""
    if not name.startswith("fig"):
        return "Extra"
    return f"Fig {'S' if 'S' in name else ''}{int(name.removeprefix('fig').removeprefix('S'))}"
