"""Projecting one side's phrases onto the other, in three stages (Tambouratzis et al.).

As in the paper, the modules here call the parsed side the target, and the other the source.
`projection` swaps a pair that is the other way round.
"""
