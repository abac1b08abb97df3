<?xml version="1.0" encoding="UTF-8"?>
<alignapp version="2">
  <header name="Pets" source-language="fr" target-language="en" source-tokenizer="words" target-tokenizer="words" free-links="false">
    <guidelines>Link "ne … pas" to “not”.
&#9;Keep &lt;tags&gt;, 100% of \ and 🐈 as they are.</guidelines>
    <label>idiom</label>
    <layer name="annotator-1" kind="person" author="annotator-1" model-labelled="true" teaches="true"/>
    <layer name="admin" kind="person" author="admin" model-labelled="true" teaches="true"/>
    <layer name="gold" kind="gold" model-labelled="true" teaches="true"/>
    <layer name="statistical" kind="aligner" author="statistical"/>
    <document title="Tales">
    </document>
    <document title="Weather">
      <meta name="season">winter</meta>
    </document>
  </header>
  <pair n="1" document="1">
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
    <alignment layer="annotator-1" status="done" revision="2" updated="2026-12-25T03:45:24.340776+00:00">
      <link source="0" target="0" kind="sure" origin="drawn"/>
      <link source="1" target="2" kind="sure" origin="drawn"/>
      <link source="2" target="1" kind="sure" origin="drawn"/>
      <link source="3" target="3" kind="sure" origin="drawn"/>
    </alignment>
    <alignment layer="admin" status="done" revision="1" updated="2026-12-25T03:45:16.889254+00:00">
      <link source="0" target="0" kind="sure" origin="drawn"/>
      <link source="1" target="2" kind="sure" origin="drawn"/>
      <link source="2" target="1" kind="sure" origin="drawn"/>
      <link source="3" target="3" kind="sure" origin="drawn"/>
    </alignment>
    <alignment layer="gold" status="done" revision="1" updated="2026-12-25T03:45:29.177141+00:00" merged-by="union">
      <link source="0" target="0" kind="sure" origin="copied"/>
      <link source="1" target="2" kind="sure" origin="copied"/>
      <link source="2" target="1" kind="sure" origin="copied"/>
      <link source="3" target="3" kind="sure" origin="copied"/>
    </alignment>
    <alignment layer="statistical" status="done" revision="1" updated="2026-12-25T03:45:32.810757+00:00">
      <link source="0" target="0" kind="sure" confidence="0.998"/>
      <link source="1" target="1" kind="sure" confidence="0.998"/>
      <link source="2" target="2" kind="sure" confidence="0.998"/>
      <link source="3" target="3" kind="sure" confidence="0.998"/>
    </alignment>
  </pair>
  <pair n="2" document="1">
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
    <alignment layer="annotator-1" status="done" revision="1" updated="2026-12-25T03:45:27.608269+00:00">
      <link source="0" target="0" kind="sure" origin="drawn"/>
      <link source="1" target="2" kind="sure" origin="drawn"/>
      <link source="2" target="1" kind="possible" origin="drawn"/>
      <link source="3" target="3" kind="sure" origin="drawn"/>
      <rejected source="1" target="1"/>
    </alignment>
    <alignment layer="admin" status="done" revision="1" updated="2026-12-25T03:45:26.482430+00:00">
      <link source="0" target="0" kind="sure" origin="drawn"/>
      <link source="1" target="2" kind="sure" origin="drawn"/>
      <link source="2" target="1" kind="sure" origin="drawn"/>
      <link source="3" target="3" kind="sure" origin="drawn"/>
    </alignment>
    <alignment layer="gold" status="done" revision="1" updated="2026-12-25T03:45:29.195872+00:00" merged-by="union">
      <link source="0" target="0" kind="sure" origin="copied"/>
      <link source="1" target="2" kind="sure" origin="copied"/>
      <link source="2" target="1" kind="possible" origin="copied"/>
      <link source="3" target="3" kind="sure" origin="copied"/>
    </alignment>
    <alignment layer="statistical" status="done" revision="1" updated="2026-12-25T03:45:32.810757+00:00">
      <link source="0" target="0" kind="sure" confidence="0.998"/>
      <link source="1" target="1" kind="sure" confidence="0.998"/>
      <link source="2" target="2" kind="sure" confidence="0.998"/>
      <link source="3" target="3" kind="sure" confidence="0.998"/>
    </alignment>
    <thread>
      <comment author="admin" created="2026-12-25T03:45:31.358650+00:00">@annotator-1 is “blanc” only possible?</comment>
    </thread>
  </pair>
  <pair n="3" document="1">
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
    <alignment layer="annotator-1" status="done" revision="1" updated="2026-12-25T03:45:25.400598+00:00">
      <link source="0" target="0" kind="sure" origin="drawn"/>
      <link source="1" target="2" kind="sure" origin="drawn"/>
      <link source="2" target="3" kind="sure" origin="drawn"/>
      <link source="3" target="2" kind="sure" origin="drawn"/>
      <null target="1"/>
    </alignment>
    <alignment layer="admin" status="done" revision="1" updated="2026-12-25T03:45:23.312168+00:00">
      <link source="0" target="0" kind="sure" origin="drawn"/>
      <link source="1" target="2" kind="sure" origin="drawn"/>
      <link source="2" target="3" kind="sure" origin="drawn"/>
      <link source="3" target="2" kind="sure" origin="drawn"/>
      <null target="1"/>
    </alignment>
    <alignment layer="gold" status="done" revision="1" updated="2026-12-25T03:45:29.197395+00:00" merged-by="union">
      <link source="0" target="0" kind="sure" origin="copied"/>
      <link source="1" target="2" kind="sure" origin="copied"/>
      <link source="2" target="3" kind="sure" origin="copied"/>
      <link source="3" target="2" kind="sure" origin="copied"/>
      <null target="1"/>
    </alignment>
    <alignment layer="statistical" status="done" revision="1" updated="2026-12-25T03:45:32.810757+00:00">
      <link source="0" target="0" kind="sure" confidence="0.987"/>
      <link source="1" target="1" kind="sure" confidence="0.793"/>
      <link source="2" target="3" kind="sure" confidence="0.984"/>
    </alignment>
  </pair>
  <pair n="4" document="1">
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
    <alignment layer="annotator-1" status="draft" revision="2" updated="2026-12-25T03:45:32.307542+00:00">
      <link source="2" target="1" kind="sure" origin="accepted"/>
      <link source="3" target="2" kind="possible" label="idiom" origin="drawn"/>
    </alignment>
    <alignment layer="statistical" status="done" revision="1" updated="2026-12-25T03:45:32.810757+00:00">
      <link source="0" target="0" kind="sure" confidence="0.997"/>
      <link source="2" target="1" kind="sure" confidence="0.795"/>
      <link source="3" target="2" kind="sure" confidence="0.998"/>
    </alignment>
  </pair>
  <pair n="5" document="2">
    <source analysed="true">
      <text>Il pleut. Il neige aussi.</text>
      <w n="0" lemma="il" pos="PRON" tag="PRON" morph="Gender=Masc|Number=Sing|Person=3" head="1" dep="nsubj">Il</w>
      <w n="1" lemma="pleuvoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">pleut</w>
      <w n="2" lemma="." pos="PUNCT" tag="PUNCT" head="1" dep="punct">.</w>
      <w n="3" lemma="il" pos="PRON" tag="PRON" morph="Gender=Masc|Number=Sing|Person=3" head="4" dep="nsubj">Il</w>
      <w n="4" lemma="neiger" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="1" dep="advcl">neige</w>
      <w n="5" lemma="aussi" pos="ADV" tag="ADV" head="4" dep="advmod">aussi</w>
      <w n="6" lemma="." pos="PUNCT" tag="PUNCT" head="1" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>It is raining. It is snowing too.</text>
      <w n="0" lemma="it" pos="PRON" tag="PRP" morph="Case=Nom|Gender=Neut|Number=Sing|Person=3|PronType=Prs" head="2" dep="nsubj">It</w>
      <w n="1" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="2" dep="aux">is</w>
      <w n="2" lemma="rain" pos="VERB" tag="VBG" morph="Aspect=Prog|Tense=Pres|VerbForm=Part" head="root" dep="root">raining</w>
      <w n="3" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
      <w n="4" lemma="it" pos="PRON" tag="PRP" morph="Case=Nom|Gender=Neut|Number=Sing|Person=3|PronType=Prs" head="6" dep="nsubj">It</w>
      <w n="5" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="6" dep="aux">is</w>
      <w n="6" lemma="snow" pos="VERB" tag="VBG" morph="Aspect=Prog|Tense=Pres|VerbForm=Part" head="2" dep="ccomp">snowing</w>
      <w n="7" lemma="too" pos="ADV" tag="RB" head="6" dep="advmod">too</w>
      <w n="8" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="6" dep="punct">.</w>
    </target>
    <meta name="genre">forecast</meta>
    <alignment layer="statistical" status="done" revision="1" updated="2026-12-25T03:45:32.810757+00:00">
      <link source="0" target="0" kind="sure" confidence="0.957"/>
      <link source="1" target="2" kind="sure" confidence="0.976"/>
      <link source="2" target="3" kind="sure" confidence="0.979"/>
      <link source="3" target="4" kind="sure" confidence="0.96"/>
      <link source="4" target="6" kind="sure" confidence="0.624"/>
      <link source="5" target="7" kind="sure" confidence="0.996"/>
      <link source="6" target="8" kind="sure" confidence="0.993"/>
    </alignment>
  </pair>
  <pair n="6" document="2">
    <source analysed="true">
      <text>Quel froid !</text>
      <w n="0" lemma="quel" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="1" dep="det">Quel</w>
      <w n="1" lemma="froid" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="root" dep="root">froid</w>
      <w n="2" lemma="!" pos="PUNCT" tag="PUNCT" head="1" dep="punct">!</w>
    </source>
    <target analysed="true">
      <text>How cold it is!</text>
      <w n="0" lemma="how" pos="SCONJ" tag="WRB" head="1" dep="advmod">How</w>
      <w n="1" lemma="cold" pos="ADJ" tag="JJ" morph="Degree=Pos" head="3" dep="acomp">cold</w>
      <w n="2" lemma="it" pos="PRON" tag="PRP" morph="Case=Nom|Gender=Neut|Number=Sing|Person=3|PronType=Prs" head="3" dep="nsubj">it</w>
      <w n="3" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="4" lemma="!" pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">!</w>
    </target>
    <meta name="genre">speech</meta>
    <alignment layer="statistical" status="done" revision="1" updated="2026-12-25T03:45:32.810757+00:00">
      <link source="0" target="0" kind="sure" confidence="0.998"/>
      <link source="1" target="1" kind="sure" confidence="0.995"/>
      <link source="2" target="4" kind="sure" confidence="0.996"/>
    </alignment>
  </pair>
</alignapp>
