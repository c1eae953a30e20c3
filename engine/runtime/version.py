"""The release's number. metadata.txt repeats it, and a test holds the two together."""

VERSION = "0.1.0"
