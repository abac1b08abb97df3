"""How good suggestions are: corrections over time, the aligners' scores, and doubted links."""
