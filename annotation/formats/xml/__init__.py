"""Our own XML, which holds everything. `../alignapp.xsd` is its schema."""

ROOT_TAG = "alignapp"
VERSION = 2
