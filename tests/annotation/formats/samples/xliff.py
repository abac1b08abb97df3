from tests.annotation.formats.samples import Sample

TEXT = """\
<?xml version="1.0" encoding="UTF-8"?>
<xliff xmlns="urn:oasis:names:tc:xliff:document:1.2" version="1.2">
<file original="a" datatype="plaintext" source-language="fr" target-language="en">
<body>
<trans-unit>
<source>le <g id="1">thé</g> glacé</source>
<target>iced <mrk mtype="term">tea</mrk></target>
</trans-unit>
<group>
<trans-unit><source>déjà vu</source><target>a " b<x id="1"/></target></trans-unit>
</group>
<trans-unit><source>ma sœur</source><target>my sister</target></trans-unit>
</body>
</file>
</xliff>
"""

SAMPLE = Sample((TEXT, None, None), {"text", "ref"})
