"""The one rule that keeps passwords and tokens out of messages, reports and stored parameters."""

from __future__ import annotations

import re

HIDDEN = "***"
_KEY = (
    r"(?<![a-z0-9])(?:[a-z]*(?:password|passwd|passphrase|token|secret|signature|credentials?)"
    r"|(?:api|access|account|secret|private|subscription)[-_]?key|pwd)"
)
# Too common to be secrets anywhere but in a web address: key='id' names a table's key column.
_QUERY_KEY = r"(?:key|sig|auth|authorization|code|pass|pw|jwt|session|sessionid|ticket)"
# libpq escapes a quote with a backslash, and ODBC by doubling it. One left open runs to the end.
_QUOTED = (
    r"""\\'(?:\\\\\\?.|\\[^']|[^\\])*(?:\\'|$)|'(?:\\.|''|[^'\\])*(?:'|\\?$)"""
    r"""|"(?:\\.|""|[^"\\])*(?:"|\\?$)|\{(?:\}\}|[^}])*(?:\}|$)"""
)
# In each, the first group stays and the rest of the match is the secret.
_RULES = [
    re.compile(rule, re.IGNORECASE | re.DOTALL)
    for rule in (
        rf"((?:[?&]|&amp;)(?:[\w.-]*?{_KEY}|{_QUERY_KEY})=)(?:{_QUOTED}|[^&#\s|]+)",
        rf"((?:%3F|%26)(?:[a-z_-]*?{_KEY}|[a-z_-]*(?:token|password)|{_QUERY_KEY})%3D)"
        r"(?:(?!%26)[^&\s])+",
        # ODBC's values end at a semicolon, and may hold spaces.
        rf"((?:;\s*{_KEY}|(?<![\w?&])pwd)\s*=\s*)(?:{_QUOTED}|(?!\*\*\*)[^;\n]+)",
        rf"((?<![?&]){_KEY}\s*=\s*)(?:{_QUOTED}|(?!\*\*\*)(?:\\.|\S)+)",
        # The last @ before the host ends the password, which people seldom encode.
        r"""(\b[a-z][\w+.-]+:/{1,2}[^\s:/?'"=]*:)(?!\d+(?:[/?]\S*)?(?:\s|$))\S+(?=@)""",
        r"(\b[a-z][\w+.-]+://[^\s:/?]*:)\d+(?=@)",
        r"(\bhttps?://)[^\s:/?@]+(?=@)",
        r"(%3A(?:%2F%2F|//)[\w.-]*(?:%3A|:))[^\s&]+(?=%40)",
        r"""((?:^|(?<=[\s'"=]))[\w.-]{2,}:)(?![/\\])[^\s/\\]+(?=@[\w.-]+:\d)""",
        # Oracle's user/password@database, and GDAL's forms of it and of ODBC.
        r"""(\b(?:oci|odbc|georaster|geor|oracle(?::thin)?):(?://)?[\w$#.\\-]+[/,])"""
        r"""(?:"[^"]*"|\S+(?=@)|[^\s@,:]+)""",
        r"(\bauthorization\s*[:=]\s*['\"]?(?:bearer|basic)(?:\s|%20|\+)+)[^\s&'\"]+",
    )
]


def without_passwords(text: str) -> str:
    """The text, with *** for each secret in a connection string or an address."""
    if "=" in text or ":" in text or "%3" in text:
        for rule in _RULES:
            text = rule.sub(rf"\g<1>{HIDDEN}", text)
    return text
