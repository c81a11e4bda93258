"""Short names for files' contents. Copies, manifests and seals store them, so they must not change."""

import hashlib


def digest_of(content: bytes) -> str:
    """Returns the first 16 hex digits of the content's SHA-256."""
    return hashlib.sha256(content).hexdigest()[:16]
