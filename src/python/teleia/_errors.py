"""What Teleia raises and warns of."""


class TeleiaError(Exception):
    """A fault in the input or the options, or a Java that is missing. The message gives the remedy."""


class TeleiaWarning(UserWarning):
    """One of Teleia's notes, such as that a sentence was cut."""
