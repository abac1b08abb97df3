"""Translation spotting: finding a hit's translation in the other sentence."""
