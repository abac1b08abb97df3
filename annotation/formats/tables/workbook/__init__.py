"""XLSX as a stream, in and out.

openpyxl is not the reader: it holds every shared string in memory, trusts a sheet to state its own
size, and leaves `_x001B_` undecoded while it drops `x005F_` from text.
"""
