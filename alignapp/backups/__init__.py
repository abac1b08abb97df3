"""The whole site in one file, which either database can load: docs/guides/backups.md."""
