<?xml version="1.0" encoding="UTF-8"?>
<alignapp version="1">
  <header name="Pets" source-language="fr" target-language="en" free-links="false">
    <guidelines>Link "ne … pas" to “not”.
&#9;Keep &lt;tags&gt;, 100% of \ and 🐈 as they are.</guidelines>
    <label>idiom</label>
    <layer name="annotator-1" kind="person" author="annotator-1" model-labelled="true" teaches="true"/>
    <layer name="admin" kind="person" author="admin" model-labelled="true" teaches="true"/>
    <layer name="gold" kind="gold" model-labelled="true" teaches="true"/>
    <layer name="statistical" kind="aligner" author="statistical"/>
  </header>
  <pair n="1">
    <source analysed="true">
      <text>le chat noir dort</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">le</w>
      <w n="1" lemma="chat" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="root" dep="root">chat</w>
      <w n="2" lemma="noir" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="1" dep="amod">noir</w>
      <w n="3" lemma="dort" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="1" dep="amod">dort</w>
    </source>
    <target analysed="true">
      <text>the black cat sleeps</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="2" dep="det">the</w>
      <w n="1" lemma="black" pos="ADJ" tag="JJ" morph="Degree=Pos" head="2" dep="amod">black</w>
      <w n="2" lemma="cat" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubj">cat</w>
      <w n="3" lemma="sleep" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">sleeps</w>
    </target>
    <alignment layer="annotator-1" status="done" revision="2" updated="2026-12-24T10:51:33.400635+00:00">
      <link source="0" target="0" kind="sure" origin="drawn"/>
      <link source="1" target="2" kind="sure" origin="drawn"/>
      <link source="2" target="1" kind="sure" origin="drawn"/>
      <link source="3" target="3" kind="sure" origin="drawn"/>
    </alignment>
    <alignment layer="admin" status="done" revision="1" updated="2026-12-24T10:51:26.717921+00:00">
      <link source="0" target="0" kind="sure" origin="drawn"/>
      <link source="1" target="2" kind="sure" origin="drawn"/>
      <link source="2" target="1" kind="sure" origin="drawn"/>
      <link source="3" target="3" kind="sure" origin="drawn"/>
    </alignment>
    <alignment layer="gold" status="done" revision="1" updated="2026-12-24T10:51:33.644637+00:00" merged-by="union">
      <link source="0" target="0" kind="sure" origin="copied"/>
      <link source="1" target="2" kind="sure" origin="copied"/>
      <link source="2" target="1" kind="sure" origin="copied"/>
      <link source="3" target="3" kind="sure" origin="copied"/>
    </alignment>
    <alignment layer="statistical" status="done" revision="1" updated="2026-12-24T10:51:35.254776+00:00">
      <link source="0" target="0" kind="sure" confidence="0.996"/>
      <link source="1" target="1" kind="sure" confidence="0.995"/>
      <link source="2" target="2" kind="sure" confidence="0.995"/>
      <link source="3" target="3" kind="sure" confidence="0.994"/>
    </alignment>
  </pair>
  <pair n="2">
    <source analysed="true">
      <text>le chien blanc court</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">le</w>
      <w n="1" lemma="chien" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="root" dep="root">chien</w>
      <w n="2" lemma="blanc" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="1" dep="amod">blanc</w>
      <w n="3" lemma="court" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="1" dep="amod">court</w>
    </source>
    <target analysed="true">
      <text>the white dog runs</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="2" dep="det">the</w>
      <w n="1" lemma="white" pos="ADJ" tag="JJ" morph="Degree=Pos" head="2" dep="amod">white</w>
      <w n="2" lemma="dog" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubj">dog</w>
      <w n="3" lemma="run" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">runs</w>
    </target>
    <alignment layer="annotator-1" status="done" revision="1" updated="2026-12-24T10:51:33.561472+00:00">
      <link source="0" target="0" kind="sure" origin="drawn"/>
      <link source="1" target="2" kind="sure" origin="drawn"/>
      <link source="2" target="1" kind="possible" origin="drawn"/>
      <link source="3" target="3" kind="sure" origin="drawn"/>
      <rejected source="1" target="1"/>
    </alignment>
    <alignment layer="admin" status="done" revision="1" updated="2026-12-24T10:51:33.490181+00:00">
      <link source="0" target="0" kind="sure" origin="drawn"/>
      <link source="1" target="2" kind="sure" origin="drawn"/>
      <link source="2" target="1" kind="sure" origin="drawn"/>
      <link source="3" target="3" kind="sure" origin="drawn"/>
    </alignment>
    <alignment layer="gold" status="done" revision="1" updated="2026-12-24T10:51:33.647031+00:00" merged-by="union">
      <link source="0" target="0" kind="sure" origin="copied"/>
      <link source="1" target="2" kind="sure" origin="copied"/>
      <link source="2" target="1" kind="possible" origin="copied"/>
      <link source="3" target="3" kind="sure" origin="copied"/>
    </alignment>
    <alignment layer="statistical" status="done" revision="1" updated="2026-12-24T10:51:35.254776+00:00">
      <link source="0" target="0" kind="sure" confidence="0.996"/>
      <link source="1" target="1" kind="sure" confidence="0.995"/>
      <link source="2" target="2" kind="sure" confidence="0.995"/>
      <link source="3" target="3" kind="sure" confidence="0.995"/>
    </alignment>
    <thread>
      <comment author="admin" created="2026-12-24T10:51:33.796812+00:00">@annotator-1 is “blanc” only possible?</comment>
    </thread>
  </pair>
  <pair n="3">
    <source analysed="true">
      <text>il ne dort pas</text>
      <w n="0" lemma="il" pos="PRON" tag="PRON" morph="Gender=Masc|Number=Sing|Person=3" head="2" dep="nsubj">il</w>
      <w n="1" lemma="ne" pos="ADV" tag="ADV" morph="Polarity=Neg" head="2" dep="advmod">ne</w>
      <w n="2" lemma="dormir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin" head="root" dep="root">dort</w>
      <w n="3" lemma="pas" pos="ADV" tag="ADV" morph="Polarity=Neg" head="2" dep="advmod">pas</w>
    </source>
    <target analysed="true">
      <text>he does not sleep</text>
      <w n="0" lemma="he" pos="PRON" tag="PRP" morph="Case=Nom|Gender=Masc|Number=Sing|Person=3|PronType=Prs" head="3" dep="nsubj">he</w>
      <w n="1" lemma="do" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="aux">does</w>
      <w n="2" lemma="not" pos="PART" tag="RB" morph="Polarity=Neg" head="3" dep="neg">not</w>
      <w n="3" lemma="sleep" pos="VERB" tag="VB" morph="VerbForm=Inf" head="root" dep="root">sleep</w>
    </target>
    <alignment layer="annotator-1" status="done" revision="1" updated="2026-12-24T10:51:33.447401+00:00">
      <link source="0" target="0" kind="sure" origin="drawn"/>
      <link source="1" target="2" kind="sure" origin="drawn"/>
      <link source="2" target="3" kind="sure" origin="drawn"/>
      <link source="3" target="2" kind="sure" origin="drawn"/>
      <null target="1"/>
    </alignment>
    <alignment layer="admin" status="done" revision="1" updated="2026-12-24T10:51:33.326970+00:00">
      <link source="0" target="0" kind="sure" origin="drawn"/>
      <link source="1" target="2" kind="sure" origin="drawn"/>
      <link source="2" target="3" kind="sure" origin="drawn"/>
      <link source="3" target="2" kind="sure" origin="drawn"/>
      <null target="1"/>
    </alignment>
    <alignment layer="gold" status="done" revision="1" updated="2026-12-24T10:51:33.649426+00:00" merged-by="union">
      <link source="0" target="0" kind="sure" origin="copied"/>
      <link source="1" target="2" kind="sure" origin="copied"/>
      <link source="2" target="3" kind="sure" origin="copied"/>
      <link source="3" target="2" kind="sure" origin="copied"/>
      <null target="1"/>
    </alignment>
    <alignment layer="statistical" status="done" revision="1" updated="2026-12-24T10:51:35.254776+00:00">
      <link source="0" target="0" kind="sure" confidence="0.994"/>
      <link source="1" target="1" kind="sure" confidence="0.837"/>
      <link source="2" target="3" kind="sure" confidence="0.983"/>
    </alignment>
  </pair>
  <pair n="4">
    <source analysed="true">
      <text>l' été à Noël</text>
      <w n="0" lemma="le" pos="PRON" tag="PRON" morph="Number=Sing|Person=3" head="1" dep="obj">l'</w>
      <w n="1" lemma="être" pos="VERB" tag="VERB" morph="Tense=Past|VerbForm=Part" head="root" dep="root">été</w>
      <w n="2" lemma="à" pos="ADP" tag="ADP" head="3" dep="case">à</w>
      <w n="3" lemma="Noël" pos="PROPN" tag="PROPN" head="1" dep="obl:arg">Noël</w>
    </source>
    <target analysed="true">
      <text>summer at Christmas</text>
      <w n="0" lemma="summer" pos="NOUN" tag="NN" morph="Number=Sing" head="root" dep="root">summer</w>
      <w n="1" lemma="at" pos="ADP" tag="IN" head="0" dep="prep">at</w>
      <w n="2" lemma="Christmas" pos="PROPN" tag="NNP" morph="Number=Sing" head="1" dep="pobj">Christmas</w>
    </target>
    <alignment layer="annotator-1" status="draft" revision="2" updated="2026-12-24T10:51:33.878020+00:00">
      <link source="2" target="1" kind="sure" origin="accepted"/>
      <link source="3" target="2" kind="possible" label="idiom" origin="drawn"/>
    </alignment>
    <alignment layer="statistical" status="done" revision="1" updated="2026-12-24T10:51:35.254776+00:00">
      <link source="0" target="0" kind="sure" confidence="0.991"/>
      <link source="2" target="1" kind="sure" confidence="0.86"/>
      <link source="3" target="2" kind="sure" confidence="0.994"/>
    </alignment>
  </pair>
</alignapp>
