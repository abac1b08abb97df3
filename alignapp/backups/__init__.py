"""The whole site in one file, which either database can load. docs/backups.md gives the format."""
