"""The `dinapop` command, the student edition and the website."""

import sys

# nbformat imports jsonschema, which would spend over a second of every command on this grammar,
# for a check that no notebook uses. Marked as absent, it is skipped.
sys.modules.setdefault("rfc3987_syntax", None)  # type: ignore[arg-type]
