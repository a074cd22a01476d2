# The faults that a release has mended, where that can move a result which an earlier release recorded.
# docs/releases.md describes the keys.
corrections: {}
