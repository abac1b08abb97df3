"""The parts of a pair drawn as SVG."""
