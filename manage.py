#!/usr/bin/env python
"""The same command line as `alignapp`, for use in a checkout."""

from alignapp.cli import main

if __name__ == "__main__":
    main()
