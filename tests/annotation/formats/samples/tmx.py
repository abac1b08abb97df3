from tests.annotation.formats.samples import Sample

TEXT = """\
<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE tmx SYSTEM "tmx14.dtd">
<tmx version="1.4">
<header srclang="fr"/>
<body>
<tu>
<tuv xml:lang="fr"><seg>le <bpt i="1">{</bpt>thé<ept i="1">}</ept> glacé</seg></tuv>
<tuv xml:lang="en"><seg><hi>iced</hi> tea</seg></tuv>
</tu>
<tu>
<tuv xml:lang="EN"><seg>a &quot; b</seg></tuv>
<tuv xml:lang="FR"><seg>déjà vu</seg></tuv>
</tu>
<tu>
<tuv lang="fr"><seg>ma sœur</seg></tuv>
<tuv lang="en"><note>Not a brother.</note><seg>my sister</seg></tuv>
</tu>
</body>
</tmx>
"""

SAMPLE = Sample((TEXT, None, None), {"text", "ref"})
