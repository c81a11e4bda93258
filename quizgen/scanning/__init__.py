"""From scanned files to pages, and from pages to what their boxes hold. It knows no key."""
