from tests.annotation.formats.samples import Sample

TEXT = """\
<?xml version="1.0" encoding="UTF-8"?>
<aligned-text xmlns="http://alpheios.net/namespaces/aligned-text">
<language lnum="L1" xml:lang="fr"/>
<language lnum="L2" xml:lang="en"/>
<sentence>
<wds lnum="L1">
<w n="1"><text>le</text></w>
<w n="2"><text>thé</text><refs nrefs="2"/></w>
<w n="3"><text>glacé</text><refs nrefs="1"/></w>
</wds>
<wds lnum="L2">
<w n="1"><text>iced</text><refs nrefs="3"/></w>
<w n="2"><text>tea</text><refs nrefs="2"/></w>
</wds>
</sentence>
<sentence>
<wds lnum="L1"><w n="1"><text>déjà</text></w><w n="2"><text>vu</text></w></wds>
<wds lnum="L2">
<w n="1"><text>a</text></w><w n="2"><text>"</text></w><w n="3"><text>b</text></w>
</wds>
</sentence>
<sentence>
<wds lnum="L1">
<w n="1"><text>ma</text><refs nrefs="1"/></w>
<w n="2"><text>sœur</text></w>
</wds>
<wds lnum="L2">
<w n="1"><text>my</text></w>
<w n="2"><text>sister</text><refs nrefs="2"/></w>
</wds>
</sentence>
</aligned-text>
"""

SAMPLE = Sample((TEXT, None, None), {"tokens", "spaces", "ref", "links"})
