<?xml version="1.0" encoding="UTF-8"?>
<alignapp version="2">
  <header name="Demo: French–English" source-language="fr" target-language="en" source-tokenizer="words" target-tokenizer="words" free-links="false">
    <guidelines>Link each word to the word that translates it, in the smallest groups that make sense.

1. Use a sure link where any reader would agree, and a possible link where the match is loose or holds only in this sentence.
2. Link both parts of a French negation to the English one: ne … pas / not.
3. Link an idiom as one group when its words do not translate one by one, and label it “idiom”. Label a free rewording “paraphrase”, and a word that is several words in the other language “compound”.
4. Mark a word that has no counterpart as not translated.
5. Link punctuation to punctuation.

The sentences and the layers model-a and model-b were written by a language model, as an illustration. The two layers differ on auxiliaries, on articles with no counterpart and on where an idiom ends: the kind of question that guidelines have to settle.</guidelines>
    <label>idiom</label>
    <label>paraphrase</label>
    <label>compound</label>
    <layer name="model-a" kind="imported" author="A language model" model-labelled="true" teaches="true"/>
    <layer name="model-b" kind="imported" author="A language model" model-labelled="true" teaches="true"/>
  </header>
  <pair n="1">
    <source analysed="true">
      <text>Le chat noir joue dans la cuisine.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">Le</w>
      <w n="1" lemma="chat" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="3" dep="nsubj">chat</w>
      <w n="2" lemma="noir" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="1" dep="amod">noir</w>
      <w n="3" lemma="joue" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">joue</w>
      <w n="4" lemma="dans" pos="ADP" tag="ADP" head="6" dep="case">dans</w>
      <w n="5" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="6" dep="det">la</w>
      <w n="6" lemma="cuisine" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="3" dep="obl:arg">cuisine</w>
      <w n="7" lemma="." pos="PUNCT" tag="PUNCT" head="3" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The black cat plays in the kitchen.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="2" dep="det">The</w>
      <w n="1" lemma="black" pos="ADJ" tag="JJ" morph="Degree=Pos" head="2" dep="amod">black</w>
      <w n="2" lemma="cat" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubj">cat</w>
      <w n="3" lemma="play" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">plays</w>
      <w n="4" lemma="in" pos="ADP" tag="IN" head="3" dep="prep">in</w>
      <w n="5" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="6" dep="det">the</w>
      <w n="6" lemma="kitchen" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="pobj">kitchen</w>
      <w n="7" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
  </pair>
  <pair n="2">
    <source analysed="true">
      <text>Le chien noir joue dans le jardin.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">Le</w>
      <w n="1" lemma="chien" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="3" dep="nsubj">chien</w>
      <w n="2" lemma="noir" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="1" dep="amod">noir</w>
      <w n="3" lemma="joue" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">joue</w>
      <w n="4" lemma="dans" pos="ADP" tag="ADP" head="6" dep="case">dans</w>
      <w n="5" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="6" dep="det">le</w>
      <w n="6" lemma="jardin" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="3" dep="obl:arg">jardin</w>
      <w n="7" lemma="." pos="PUNCT" tag="PUNCT" head="3" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The black dog plays in the garden.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="2" dep="det">The</w>
      <w n="1" lemma="black" pos="ADJ" tag="JJ" morph="Degree=Pos" head="2" dep="amod">black</w>
      <w n="2" lemma="dog" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubj">dog</w>
      <w n="3" lemma="play" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">plays</w>
      <w n="4" lemma="in" pos="ADP" tag="IN" head="3" dep="prep">in</w>
      <w n="5" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="6" dep="det">the</w>
      <w n="6" lemma="garden" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="pobj">garden</w>
      <w n="7" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
    </alignment>
  </pair>
  <pair n="3">
    <source analysed="true">
      <text>Ma sœur ne boit pas de café.</text>
      <w n="0" lemma="mon" pos="DET" tag="DET" morph="Gender=Fem|Number=Sing|Poss=Yes" head="1" dep="det">Ma</w>
      <w n="1" lemma="sœur" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="3" dep="nsubj">sœur</w>
      <w n="2" lemma="ne" pos="ADV" tag="ADV" morph="Polarity=Neg" head="3" dep="advmod">ne</w>
      <w n="3" lemma="boire" pos="VERB" tag="VERB" morph="Mood=Sub|Number=Sing|Person=3|Tense=Past|VerbForm=Fin" head="root" dep="root">boit</w>
      <w n="4" lemma="pas" pos="ADV" tag="ADV" morph="Polarity=Neg" head="3" dep="advmod">pas</w>
      <w n="5" lemma="de" pos="ADP" tag="ADP" head="6" dep="case">de</w>
      <w n="6" lemma="café" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="3" dep="obl:arg">café</w>
      <w n="7" lemma="." pos="PUNCT" tag="PUNCT" head="3" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>My sister does not drink coffee.</text>
      <w n="0" lemma="my" pos="PRON" tag="PRP$" morph="Number=Sing|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">My</w>
      <w n="1" lemma="sister" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="nsubj">sister</w>
      <w n="2" lemma="do" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="4" dep="aux">does</w>
      <w n="3" lemma="not" pos="PART" tag="RB" morph="Polarity=Neg" head="4" dep="neg">not</w>
      <w n="4" lemma="drink" pos="VERB" tag="VB" morph="VerbForm=Inf" head="root" dep="root">drink</w>
      <w n="5" lemma="coffee" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="dobj">coffee</w>
      <w n="6" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="4" dep="punct">.</w>
    </target>
  </pair>
  <pair n="4">
    <source analysed="true">
      <text>Mon frère ne mange pas de fromage.</text>
      <w n="0" lemma="mon" pos="DET" tag="DET" morph="Number=Sing|Poss=Yes" head="1" dep="det">Mon</w>
      <w n="1" lemma="frère" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="3" dep="nsubj">frère</w>
      <w n="2" lemma="ne" pos="ADV" tag="ADV" morph="Polarity=Neg" head="3" dep="advmod">ne</w>
      <w n="3" lemma="manger" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">mange</w>
      <w n="4" lemma="pas" pos="ADV" tag="ADV" morph="Polarity=Neg" head="3" dep="advmod">pas</w>
      <w n="5" lemma="de" pos="ADP" tag="ADP" head="6" dep="case">de</w>
      <w n="6" lemma="fromage" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="3" dep="obj">fromage</w>
      <w n="7" lemma="." pos="PUNCT" tag="PUNCT" head="3" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>My brother does not eat cheese.</text>
      <w n="0" lemma="my" pos="PRON" tag="PRP$" morph="Number=Sing|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">My</w>
      <w n="1" lemma="brother" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="nsubj">brother</w>
      <w n="2" lemma="do" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="4" dep="aux">does</w>
      <w n="3" lemma="not" pos="PART" tag="RB" morph="Polarity=Neg" head="4" dep="neg">not</w>
      <w n="4" lemma="eat" pos="VERB" tag="VB" morph="VerbForm=Inf" head="root" dep="root">eat</w>
      <w n="5" lemma="cheese" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="dobj">cheese</w>
      <w n="6" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="4" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="3" kind="sure"/>
      <link source="3" target="2" kind="possible"/>
      <link source="3" target="4" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure"/>
      <null source="5"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="3" kind="sure"/>
      <link source="3" target="4" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="5" kind="possible"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure"/>
      <null target="2"/>
    </alignment>
  </pair>
  <pair n="5">
    <source analysed="true">
      <text>Nous avons acheté une voiture blanche.</text>
      <w n="0" lemma="nous" pos="PRON" tag="PRON" morph="Number=Plur|Person=1" head="2" dep="nsubj">Nous</w>
      <w n="1" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin" head="2" dep="aux:tense">avons</w>
      <w n="2" lemma="acheter" pos="VERB" tag="VERB" morph="Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part" head="root" dep="root">acheté</w>
      <w n="3" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Fem|Number=Sing|PronType=Art" head="4" dep="det">une</w>
      <w n="4" lemma="voiture" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obj">voiture</w>
      <w n="5" lemma="blanc" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="4" dep="amod">blanche</w>
      <w n="6" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>We bought a white car.</text>
      <w n="0" lemma="we" pos="PRON" tag="PRP" morph="Case=Nom|Number=Plur|Person=1|PronType=Prs" head="1" dep="nsubj">We</w>
      <w n="1" lemma="buy" pos="VERB" tag="VBD" morph="Tense=Past|VerbForm=Fin" head="root" dep="root">bought</w>
      <w n="2" lemma="a" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="4" dep="det">a</w>
      <w n="3" lemma="white" pos="ADJ" tag="JJ" morph="Degree=Pos" head="4" dep="amod">white</w>
      <w n="4" lemma="car" pos="NOUN" tag="NN" morph="Number=Sing" head="1" dep="dobj">car</w>
      <w n="5" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">.</w>
    </target>
  </pair>
  <pair n="6">
    <source analysed="true">
      <text>Ils ont acheté une maison blanche près de la gare.</text>
      <w n="0" lemma="il" pos="PRON" tag="PRON" morph="Gender=Masc|Number=Plur|Person=3" head="2" dep="nsubj">Ils</w>
      <w n="1" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin" head="2" dep="aux:tense">ont</w>
      <w n="2" lemma="acheter" pos="VERB" tag="VERB" morph="Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part" head="root" dep="root">acheté</w>
      <w n="3" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Fem|Number=Sing|PronType=Art" head="4" dep="det">une</w>
      <w n="4" lemma="maison" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obj">maison</w>
      <w n="5" lemma="blanc" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="4" dep="amod">blanche</w>
      <w n="6" lemma="près" pos="ADV" tag="ADV" head="9" dep="advmod">près</w>
      <w n="7" lemma="de" pos="ADP" tag="ADP" head="9" dep="dep">de</w>
      <w n="8" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="9" dep="det">la</w>
      <w n="9" lemma="gare" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="4" dep="nmod">gare</w>
      <w n="10" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>They bought a white house near the station.</text>
      <w n="0" lemma="they" pos="PRON" tag="PRP" morph="Case=Nom|Number=Plur|Person=3|PronType=Prs" head="1" dep="nsubj">They</w>
      <w n="1" lemma="buy" pos="VERB" tag="VBD" morph="Tense=Past|VerbForm=Fin" head="root" dep="root">bought</w>
      <w n="2" lemma="a" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="4" dep="det">a</w>
      <w n="3" lemma="white" pos="ADJ" tag="JJ" morph="Degree=Pos" head="4" dep="amod">white</w>
      <w n="4" lemma="house" pos="NOUN" tag="NN" morph="Number=Sing" head="1" dep="dobj">house</w>
      <w n="5" lemma="near" pos="ADP" tag="IN" head="1" dep="prep">near</w>
      <w n="6" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="7" dep="det">the</w>
      <w n="7" lemma="station" pos="NOUN" tag="NN" morph="Number=Sing" head="5" dep="pobj">station</w>
      <w n="8" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="3" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="5" kind="sure"/>
      <link source="8" target="6" kind="sure"/>
      <link source="9" target="7" kind="sure"/>
      <link source="10" target="8" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="possible"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="3" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="5" kind="possible"/>
      <link source="8" target="6" kind="sure"/>
      <link source="9" target="7" kind="sure"/>
      <link source="10" target="8" kind="sure"/>
    </alignment>
  </pair>
  <pair n="7">
    <source analysed="true">
      <text>Le chat blanc boit du lait dans la cuisine.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">Le</w>
      <w n="1" lemma="chat" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="root" dep="root">chat</w>
      <w n="2" lemma="blanc" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="1" dep="amod">blanc</w>
      <w n="3" lemma="boit" pos="NOUN" tag="NOUN" morph="Number=Sing" head="1" dep="amod">boit</w>
      <w n="4" lemma="de" pos="ADP" tag="ADP" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="5" dep="case">du</w>
      <w n="5" lemma="lait" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="3" dep="nmod">lait</w>
      <w n="6" lemma="dans" pos="ADP" tag="ADP" head="8" dep="case">dans</w>
      <w n="7" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="8" dep="det">la</w>
      <w n="8" lemma="cuisine" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="1" dep="nmod">cuisine</w>
      <w n="9" lemma="." pos="PUNCT" tag="PUNCT" head="1" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The white cat drinks milk in the kitchen.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="2" dep="det">The</w>
      <w n="1" lemma="white" pos="ADJ" tag="JJ" morph="Degree=Pos" head="2" dep="amod">white</w>
      <w n="2" lemma="cat" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubj">cat</w>
      <w n="3" lemma="drink" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">drinks</w>
      <w n="4" lemma="milk" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="dobj">milk</w>
      <w n="5" lemma="in" pos="ADP" tag="IN" head="3" dep="prep">in</w>
      <w n="6" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="7" dep="det">the</w>
      <w n="7" lemma="kitchen" pos="NOUN" tag="NN" morph="Number=Sing" head="5" dep="pobj">kitchen</w>
      <w n="8" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure"/>
      <link source="8" target="7" kind="sure"/>
      <link source="9" target="8" kind="sure"/>
      <null source="4"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="possible"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure"/>
      <link source="8" target="7" kind="sure"/>
      <link source="9" target="8" kind="sure"/>
    </alignment>
  </pair>
  <pair n="8">
    <source analysed="true">
      <text>Le train part à 8 heures.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">Le</w>
      <w n="1" lemma="train" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="root" dep="root">train</w>
      <w n="2" lemma="part" pos="NOUN" tag="NOUN" morph="Number=Sing" head="1" dep="nmod">part</w>
      <w n="3" lemma="à" pos="ADP" tag="ADP" head="5" dep="case">à</w>
      <w n="4" lemma="8" pos="NUM" tag="NUM" morph="NumType=Card" head="5" dep="nummod">8</w>
      <w n="5" lemma="heure" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Plur" head="1" dep="nmod">heures</w>
      <w n="6" lemma="." pos="PUNCT" tag="PUNCT" head="1" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The train leaves at 8 o'clock.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="1" dep="det">The</w>
      <w n="1" lemma="train" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">train</w>
      <w n="2" lemma="leave" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">leaves</w>
      <w n="3" lemma="at" pos="ADP" tag="IN" head="2" dep="prep">at</w>
      <w n="4" lemma="8" pos="NUM" tag="CD" morph="NumType=Card" head="5" dep="nummod">8</w>
      <w n="5" lemma="o'clock" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="pobj">o'clock</w>
      <w n="6" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
    </alignment>
  </pair>
  <pair n="9">
    <source analysed="true">
      <text>Le musée ouvre à 10 heures.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">Le</w>
      <w n="1" lemma="musée" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="nsubj">musée</w>
      <w n="2" lemma="ouvrir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">ouvre</w>
      <w n="3" lemma="à" pos="ADP" tag="ADP" head="5" dep="case">à</w>
      <w n="4" lemma="10" pos="NUM" tag="NUM" morph="NumType=Card" head="5" dep="nummod">10</w>
      <w n="5" lemma="heure" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Plur" head="2" dep="obl:arg">heures</w>
      <w n="6" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The museum opens at 10 o'clock.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="1" dep="det">The</w>
      <w n="1" lemma="museum" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">museum</w>
      <w n="2" lemma="open" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">opens</w>
      <w n="3" lemma="at" pos="ADP" tag="IN" head="2" dep="prep">at</w>
      <w n="4" lemma="10" pos="NUM" tag="CD" morph="NumType=Card" head="5" dep="nummod">10</w>
      <w n="5" lemma="o'clock" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="pobj">o'clock</w>
      <w n="6" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
  </pair>
  <pair n="10">
    <source analysed="true">
      <text>Il pleut des cordes depuis ce matin.</text>
      <w n="0" lemma="il" pos="PRON" tag="PRON" morph="Gender=Masc|Number=Sing|Person=3" head="1" dep="nsubj">Il</w>
      <w n="1" lemma="pleuvoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">pleut</w>
      <w n="2" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Number=Plur|PronType=Art" head="3" dep="det">des</w>
      <w n="3" lemma="corde" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Plur" head="1" dep="obj">cordes</w>
      <w n="4" lemma="depuis" pos="ADP" tag="ADP" head="6" dep="case">depuis</w>
      <w n="5" lemma="ce" pos="DET" tag="DET" morph="Gender=Masc|Number=Sing|PronType=Dem" head="6" dep="det">ce</w>
      <w n="6" lemma="matin" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="1" dep="obl:mod">matin</w>
      <w n="7" lemma="." pos="PUNCT" tag="PUNCT" head="1" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>It has been raining cats and dogs since this morning.</text>
      <w n="0" lemma="it" pos="PRON" tag="PRP" morph="Case=Nom|Gender=Neut|Number=Sing|Person=3|PronType=Prs" head="3" dep="nsubj">It</w>
      <w n="1" lemma="have" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="aux">has</w>
      <w n="2" lemma="be" pos="AUX" tag="VBN" morph="Tense=Past|VerbForm=Part" head="3" dep="aux">been</w>
      <w n="3" lemma="rain" pos="VERB" tag="VBG" morph="Aspect=Prog|Tense=Pres|VerbForm=Part" head="root" dep="root">raining</w>
      <w n="4" lemma="cat" pos="NOUN" tag="NNS" morph="Number=Plur" head="3" dep="dobj">cats</w>
      <w n="5" lemma="and" pos="CCONJ" tag="CC" morph="ConjType=Cmp" head="4" dep="cc">and</w>
      <w n="6" lemma="dog" pos="NOUN" tag="NNS" morph="Number=Plur" head="4" dep="conj">dogs</w>
      <w n="7" lemma="since" pos="SCONJ" tag="IN" head="3" dep="prep">since</w>
      <w n="8" lemma="this" pos="DET" tag="DT" morph="Number=Sing|PronType=Dem" head="9" dep="det">this</w>
      <w n="9" lemma="morning" pos="NOUN" tag="NN" morph="Number=Sing" head="7" dep="pobj">morning</w>
      <w n="10" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="1" target="3" kind="sure"/>
      <link source="2" target="4" kind="sure" label="idiom"/>
      <link source="2" target="5" kind="sure" label="idiom"/>
      <link source="2" target="6" kind="sure" label="idiom"/>
      <link source="3" target="4" kind="sure" label="idiom"/>
      <link source="3" target="5" kind="sure" label="idiom"/>
      <link source="3" target="6" kind="sure" label="idiom"/>
      <link source="4" target="7" kind="sure"/>
      <link source="5" target="8" kind="sure"/>
      <link source="6" target="9" kind="sure"/>
      <link source="7" target="10" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="3" kind="sure" label="idiom"/>
      <link source="1" target="4" kind="sure" label="idiom"/>
      <link source="1" target="5" kind="sure" label="idiom"/>
      <link source="1" target="6" kind="sure" label="idiom"/>
      <link source="2" target="3" kind="sure" label="idiom"/>
      <link source="2" target="4" kind="sure" label="idiom"/>
      <link source="2" target="5" kind="sure" label="idiom"/>
      <link source="2" target="6" kind="sure" label="idiom"/>
      <link source="3" target="3" kind="sure" label="idiom"/>
      <link source="3" target="4" kind="sure" label="idiom"/>
      <link source="3" target="5" kind="sure" label="idiom"/>
      <link source="3" target="6" kind="sure" label="idiom"/>
      <link source="4" target="7" kind="sure"/>
      <link source="5" target="8" kind="sure"/>
      <link source="6" target="9" kind="sure"/>
      <link source="7" target="10" kind="sure"/>
      <null target="1"/>
      <null target="2"/>
    </alignment>
  </pair>
  <pair n="11">
    <source analysed="true">
      <text>Ma sœur travaille dans une petite bibliothèque.</text>
      <w n="0" lemma="mon" pos="DET" tag="DET" morph="Gender=Fem|Number=Sing|Poss=Yes" head="1" dep="det">Ma</w>
      <w n="1" lemma="sœur" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="nsubj">sœur</w>
      <w n="2" lemma="travaill" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="root" dep="root">travaille</w>
      <w n="3" lemma="dans" pos="ADP" tag="ADP" head="6" dep="case">dans</w>
      <w n="4" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Fem|Number=Sing|PronType=Art" head="6" dep="det">une</w>
      <w n="5" lemma="petit" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="6" dep="amod">petite</w>
      <w n="6" lemma="bibliothèque" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obl:mod">bibliothèque</w>
      <w n="7" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>My sister works in a small library.</text>
      <w n="0" lemma="my" pos="PRON" tag="PRP$" morph="Number=Sing|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">My</w>
      <w n="1" lemma="sister" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">sister</w>
      <w n="2" lemma="work" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">works</w>
      <w n="3" lemma="in" pos="ADP" tag="IN" head="2" dep="prep">in</w>
      <w n="4" lemma="a" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="6" dep="det">a</w>
      <w n="5" lemma="small" pos="ADJ" tag="JJ" morph="Degree=Pos" head="6" dep="amod">small</w>
      <w n="6" lemma="library" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="pobj">library</w>
      <w n="7" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
    </alignment>
  </pair>
  <pair n="12">
    <source analysed="true">
      <text>Mon frère travaille dans un restaurant italien.</text>
      <w n="0" lemma="mon" pos="DET" tag="DET" morph="Number=Sing|Poss=Yes" head="1" dep="det">Mon</w>
      <w n="1" lemma="frère" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="2" dep="nsubj">frère</w>
      <w n="2" lemma="travailler" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">travaille</w>
      <w n="3" lemma="dans" pos="ADP" tag="ADP" head="5" dep="case">dans</w>
      <w n="4" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Masc|Number=Sing|PronType=Art" head="5" dep="det">un</w>
      <w n="5" lemma="restaurant" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="2" dep="obl:mod">restaurant</w>
      <w n="6" lemma="italien" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="5" dep="amod">italien</w>
      <w n="7" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>My brother works in an Italian restaurant.</text>
      <w n="0" lemma="my" pos="PRON" tag="PRP$" morph="Number=Sing|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">My</w>
      <w n="1" lemma="brother" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">brother</w>
      <w n="2" lemma="work" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">works</w>
      <w n="3" lemma="in" pos="ADP" tag="IN" head="2" dep="prep">in</w>
      <w n="4" lemma="an" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="6" dep="det">an</w>
      <w n="5" lemma="italian" pos="ADJ" tag="JJ" morph="Degree=Pos" head="6" dep="amod">Italian</w>
      <w n="6" lemma="restaurant" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="pobj">restaurant</w>
      <w n="7" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
  </pair>
  <pair n="13">
    <source analysed="true">
      <text>Il y a une table ronde dans le jardin.</text>
      <w n="0" lemma="il" pos="PRON" tag="PRON" morph="Number=Sing|Person=3" head="2" dep="expl:subj">Il</w>
      <w n="1" lemma="y" pos="PRON" tag="PRON" morph="Person=3" head="2" dep="expl:comp">y</w>
      <w n="2" lemma="avoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">a</w>
      <w n="3" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Fem|Number=Sing|PronType=Art" head="4" dep="det">une</w>
      <w n="4" lemma="table" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obj">table</w>
      <w n="5" lemma="rond" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="4" dep="amod">ronde</w>
      <w n="6" lemma="dans" pos="ADP" tag="ADP" head="8" dep="case">dans</w>
      <w n="7" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="8" dep="det">le</w>
      <w n="8" lemma="jardin" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="2" dep="obl:mod">jardin</w>
      <w n="9" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>There is a round table in the garden.</text>
      <w n="0" lemma="there" pos="PRON" tag="EX" head="1" dep="expl">There</w>
      <w n="1" lemma="be" pos="VERB" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="2" lemma="a" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="4" dep="det">a</w>
      <w n="3" lemma="round" pos="ADJ" tag="JJ" morph="Degree=Pos" head="4" dep="amod">round</w>
      <w n="4" lemma="table" pos="NOUN" tag="NN" morph="Number=Sing" head="1" dep="attr">table</w>
      <w n="5" lemma="in" pos="ADP" tag="IN" head="4" dep="prep">in</w>
      <w n="6" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="7" dep="det">the</w>
      <w n="7" lemma="garden" pos="NOUN" tag="NN" morph="Number=Sing" head="5" dep="pobj">garden</w>
      <w n="8" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="0" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="3" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure"/>
      <link source="8" target="7" kind="sure"/>
      <link source="9" target="8" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure" label="idiom"/>
      <link source="0" target="1" kind="sure" label="idiom"/>
      <link source="1" target="0" kind="sure" label="idiom"/>
      <link source="1" target="1" kind="sure" label="idiom"/>
      <link source="2" target="0" kind="sure" label="idiom"/>
      <link source="2" target="1" kind="sure" label="idiom"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="3" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure"/>
      <link source="8" target="7" kind="sure"/>
      <link source="9" target="8" kind="sure"/>
    </alignment>
  </pair>
  <pair n="14">
    <source analysed="true">
      <text>Merci beaucoup !</text>
      <w n="0" lemma="merci" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="root" dep="root">Merci</w>
      <w n="1" lemma="beaucoup" pos="ADV" tag="ADV" head="0" dep="advmod">beaucoup</w>
      <w n="2" lemma="!" pos="PUNCT" tag="PUNCT" head="0" dep="punct">!</w>
    </source>
    <target analysed="true">
      <text>Thank you very much!</text>
      <w n="0" lemma="thank" pos="VERB" tag="VBP" morph="Tense=Pres|VerbForm=Fin" head="root" dep="root">Thank</w>
      <w n="1" lemma="you" pos="PRON" tag="PRP" morph="Case=Acc|Person=2|PronType=Prs" head="0" dep="dobj">you</w>
      <w n="2" lemma="very" pos="ADV" tag="RB" head="3" dep="advmod">very</w>
      <w n="3" lemma="much" pos="ADV" tag="RB" head="0" dep="advmod">much</w>
      <w n="4" lemma="!" pos="PUNCT" tag="." morph="PunctType=Peri" head="0" dep="punct">!</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="0" target="1" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="1" target="3" kind="sure"/>
      <link source="2" target="4" kind="sure"/>
    </alignment>
  </pair>
  <pair n="15">
    <source analysed="true">
      <text>Il y a une voiture noire devant la maison.</text>
      <w n="0" lemma="il" pos="PRON" tag="PRON" morph="Number=Sing|Person=3" head="2" dep="expl:subj">Il</w>
      <w n="1" lemma="y" pos="PRON" tag="PRON" morph="Person=3" head="2" dep="expl:comp">y</w>
      <w n="2" lemma="avoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">a</w>
      <w n="3" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Fem|Number=Sing|PronType=Art" head="4" dep="det">une</w>
      <w n="4" lemma="voiture" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obj">voiture</w>
      <w n="5" lemma="noir" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="4" dep="amod">noire</w>
      <w n="6" lemma="devant" pos="ADP" tag="ADP" head="8" dep="case">devant</w>
      <w n="7" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="8" dep="det">la</w>
      <w n="8" lemma="maison" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="4" dep="nmod">maison</w>
      <w n="9" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>There is a black car in front of the house.</text>
      <w n="0" lemma="there" pos="PRON" tag="EX" head="1" dep="expl">There</w>
      <w n="1" lemma="be" pos="VERB" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="2" lemma="a" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="4" dep="det">a</w>
      <w n="3" lemma="black" pos="ADJ" tag="JJ" morph="Degree=Pos" head="4" dep="amod">black</w>
      <w n="4" lemma="car" pos="NOUN" tag="NN" morph="Number=Sing" head="1" dep="attr">car</w>
      <w n="5" lemma="in" pos="ADP" tag="IN" head="1" dep="prep">in</w>
      <w n="6" lemma="front" pos="NOUN" tag="NN" morph="Number=Sing" head="5" dep="pobj">front</w>
      <w n="7" lemma="of" pos="ADP" tag="IN" head="6" dep="prep">of</w>
      <w n="8" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="9" dep="det">the</w>
      <w n="9" lemma="house" pos="NOUN" tag="NN" morph="Number=Sing" head="7" dep="pobj">house</w>
      <w n="10" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">.</w>
    </target>
  </pair>
  <pair n="16">
    <source analysed="true">
      <text>Les enfants jouent devant l'école.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Number=Plur|PronType=Art" head="1" dep="det">Les</w>
      <w n="1" lemma="enfant" pos="NOUN" tag="NOUN" morph="Number=Plur" head="2" dep="nsubj">enfants</w>
      <w n="2" lemma="jouer" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">jouent</w>
      <w n="3" lemma="devant" pos="ADP" tag="ADP" head="5" dep="case">devant</w>
      <w n="4" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Number=Sing|PronType=Art" head="5" dep="det">l'</w>
      <w n="5" lemma="école" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obl:arg">école</w>
      <w n="6" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The children are playing in front of the school.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="1" dep="det">The</w>
      <w n="1" lemma="child" pos="NOUN" tag="NNS" morph="Number=Plur" head="3" dep="nsubj">children</w>
      <w n="2" lemma="be" pos="AUX" tag="VBP" morph="Mood=Ind|Tense=Pres|VerbForm=Fin" head="3" dep="aux">are</w>
      <w n="3" lemma="play" pos="VERB" tag="VBG" morph="Aspect=Prog|Tense=Pres|VerbForm=Part" head="root" dep="root">playing</w>
      <w n="4" lemma="in" pos="ADP" tag="IN" head="3" dep="prep">in</w>
      <w n="5" lemma="front" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="pobj">front</w>
      <w n="6" lemma="of" pos="ADP" tag="IN" head="5" dep="prep">of</w>
      <w n="7" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="8" dep="det">the</w>
      <w n="8" lemma="school" pos="NOUN" tag="NN" morph="Number=Sing" head="6" dep="pobj">school</w>
      <w n="9" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="2" target="3" kind="sure"/>
      <link source="3" target="4" kind="sure"/>
      <link source="3" target="5" kind="sure"/>
      <link source="3" target="6" kind="sure"/>
      <link source="4" target="7" kind="sure"/>
      <link source="5" target="8" kind="sure"/>
      <link source="6" target="9" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="possible"/>
      <link source="2" target="3" kind="sure"/>
      <link source="3" target="4" kind="sure"/>
      <link source="3" target="5" kind="sure"/>
      <link source="3" target="6" kind="sure"/>
      <link source="4" target="7" kind="sure"/>
      <link source="5" target="8" kind="sure"/>
      <link source="6" target="9" kind="sure"/>
    </alignment>
  </pair>
  <pair n="17">
    <source analysed="true">
      <text>Je ne comprends pas cette question difficile.</text>
      <w n="0" lemma="je" pos="PRON" tag="PRON" morph="Number=Sing|Person=1" head="2" dep="nsubj">Je</w>
      <w n="1" lemma="ne" pos="ADV" tag="ADV" morph="Polarity=Neg" head="2" dep="advmod">ne</w>
      <w n="2" lemma="comprendre" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin" head="root" dep="root">comprends</w>
      <w n="3" lemma="pas" pos="ADV" tag="ADV" morph="Polarity=Neg" head="2" dep="advmod">pas</w>
      <w n="4" lemma="ce" pos="DET" tag="DET" morph="Gender=Fem|Number=Sing|PronType=Dem" head="5" dep="det">cette</w>
      <w n="5" lemma="question" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obj">question</w>
      <w n="6" lemma="difficile" pos="ADJ" tag="ADJ" morph="Number=Sing" head="5" dep="amod">difficile</w>
      <w n="7" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>I do not understand this difficult question.</text>
      <w n="0" lemma="I" pos="PRON" tag="PRP" morph="Case=Nom|Number=Sing|Person=1|PronType=Prs" head="3" dep="nsubj">I</w>
      <w n="1" lemma="do" pos="AUX" tag="VBP" morph="Mood=Ind|Tense=Pres|VerbForm=Fin" head="3" dep="aux">do</w>
      <w n="2" lemma="not" pos="PART" tag="RB" morph="Polarity=Neg" head="3" dep="neg">not</w>
      <w n="3" lemma="understand" pos="VERB" tag="VB" morph="VerbForm=Inf" head="root" dep="root">understand</w>
      <w n="4" lemma="this" pos="DET" tag="DT" morph="Number=Sing|PronType=Dem" head="6" dep="det">this</w>
      <w n="5" lemma="difficult" pos="ADJ" tag="JJ" morph="Degree=Pos" head="6" dep="amod">difficult</w>
      <w n="6" lemma="question" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="dobj">question</w>
      <w n="7" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="2" target="1" kind="possible"/>
      <link source="2" target="3" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="6" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="2" target="3" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="6" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
      <null target="1"/>
    </alignment>
  </pair>
  <pair n="18">
    <source analysed="true">
      <text>Nous ne comprenons pas cette décision importante.</text>
      <w n="0" lemma="nous" pos="PRON" tag="PRON" morph="Number=Plur|Person=1" head="2" dep="nsubj">Nous</w>
      <w n="1" lemma="ne" pos="ADV" tag="ADV" morph="Polarity=Neg" head="2" dep="advmod">ne</w>
      <w n="2" lemma="comprendre" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin" head="root" dep="root">comprenons</w>
      <w n="3" lemma="pas" pos="ADV" tag="ADV" morph="Polarity=Neg" head="2" dep="advmod">pas</w>
      <w n="4" lemma="ce" pos="DET" tag="DET" morph="Gender=Fem|Number=Sing|PronType=Dem" head="5" dep="det">cette</w>
      <w n="5" lemma="décision" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obj">décision</w>
      <w n="6" lemma="important" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="5" dep="amod">importante</w>
      <w n="7" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>We do not understand this important decision.</text>
      <w n="0" lemma="we" pos="PRON" tag="PRP" morph="Case=Nom|Number=Plur|Person=1|PronType=Prs" head="3" dep="nsubj">We</w>
      <w n="1" lemma="do" pos="AUX" tag="VBP" morph="Mood=Ind|Tense=Pres|VerbForm=Fin" head="3" dep="aux">do</w>
      <w n="2" lemma="not" pos="PART" tag="RB" morph="Polarity=Neg" head="3" dep="neg">not</w>
      <w n="3" lemma="understand" pos="VERB" tag="VB" morph="VerbForm=Inf" head="root" dep="root">understand</w>
      <w n="4" lemma="this" pos="DET" tag="DT" morph="Number=Sing|PronType=Dem" head="6" dep="det">this</w>
      <w n="5" lemma="important" pos="ADJ" tag="JJ" morph="Degree=Pos" head="6" dep="amod">important</w>
      <w n="6" lemma="decision" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="dobj">decision</w>
      <w n="7" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
  </pair>
  <pair n="19">
    <source analysed="true">
      <text>Le conseil municipal a pris une décision importante.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">Le</w>
      <w n="1" lemma="conseil" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="4" dep="nsubj">conseil</w>
      <w n="2" lemma="municipal" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="1" dep="amod">municipal</w>
      <w n="3" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="4" dep="aux:tense">a</w>
      <w n="4" lemma="prendre" pos="VERB" tag="VERB" morph="Gender=Masc|Tense=Past|VerbForm=Part" head="root" dep="root">pris</w>
      <w n="5" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Fem|Number=Sing|PronType=Art" head="6" dep="det">une</w>
      <w n="6" lemma="décision" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="4" dep="obj">décision</w>
      <w n="7" lemma="important" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="6" dep="amod">importante</w>
      <w n="8" lemma="." pos="PUNCT" tag="PUNCT" head="4" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The town council made an important decision.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="2" dep="det">The</w>
      <w n="1" lemma="town" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="compound">town</w>
      <w n="2" lemma="council" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubj">council</w>
      <w n="3" lemma="make" pos="VERB" tag="VBD" morph="Tense=Past|VerbForm=Fin" head="root" dep="root">made</w>
      <w n="4" lemma="an" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="6" dep="det">an</w>
      <w n="5" lemma="important" pos="ADJ" tag="JJ" morph="Degree=Pos" head="6" dep="amod">important</w>
      <w n="6" lemma="decision" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="dobj">decision</w>
      <w n="7" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="5" kind="sure"/>
      <link source="8" target="7" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="3" kind="possible" label="paraphrase"/>
      <link source="4" target="3" kind="possible" label="paraphrase"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="5" kind="sure"/>
      <link source="8" target="7" kind="sure"/>
    </alignment>
  </pair>
  <pair n="20">
    <source analysed="true">
      <text>Où est la gare ?</text>
      <w n="0" lemma="où" pos="ADV" tag="ADV" morph="PronType=Int" head="3" dep="nsubj">Où</w>
      <w n="1" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="cop">est</w>
      <w n="2" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="3" dep="det">la</w>
      <w n="3" lemma="gare" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="root" dep="root">gare</w>
      <w n="4" lemma="?" pos="PUNCT" tag="PUNCT" head="3" dep="punct">?</w>
    </source>
    <target analysed="true">
      <text>Where is the station?</text>
      <w n="0" lemma="where" pos="SCONJ" tag="WRB" head="1" dep="advmod">Where</w>
      <w n="1" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="2" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="3" dep="det">the</w>
      <w n="3" lemma="station" pos="NOUN" tag="NN" morph="Number=Sing" head="1" dep="nsubj">station</w>
      <w n="4" lemma="?" pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">?</w>
    </target>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
    </alignment>
  </pair>
  <pair n="21">
    <source analysed="true">
      <text>Où est la bibliothèque municipale ?</text>
      <w n="0" lemma="où" pos="ADV" tag="ADV" morph="PronType=Int" head="3" dep="nsubj">Où</w>
      <w n="1" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="cop">est</w>
      <w n="2" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="3" dep="det">la</w>
      <w n="3" lemma="bibliothèque" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="root" dep="root">bibliothèque</w>
      <w n="4" lemma="municipal" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="3" dep="amod">municipale</w>
      <w n="5" lemma="?" pos="PUNCT" tag="PUNCT" head="3" dep="punct">?</w>
    </source>
    <target analysed="true">
      <text>Where is the town library?</text>
      <w n="0" lemma="where" pos="SCONJ" tag="WRB" head="1" dep="advmod">Where</w>
      <w n="1" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="2" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="4" dep="det">the</w>
      <w n="3" lemma="town" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="compound">town</w>
      <w n="4" lemma="library" pos="NOUN" tag="NN" morph="Number=Sing" head="1" dep="nsubj">library</w>
      <w n="5" lemma="?" pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">?</w>
    </target>
  </pair>
  <pair n="22">
    <source analysed="true">
      <text>J'ai besoin d'un vélo pour aller au marché.</text>
      <w n="0" lemma="je" pos="PRON" tag="PRON" morph="Number=Sing|Person=1" head="1" dep="nsubj">J'</w>
      <w n="1" lemma="avoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin" head="root" dep="root">ai</w>
      <w n="2" lemma="besoin" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="1" dep="obj">besoin</w>
      <w n="3" lemma="de" pos="ADP" tag="ADP" head="5" dep="case">d'</w>
      <w n="4" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Masc|Number=Sing|PronType=Art" head="5" dep="det">un</w>
      <w n="5" lemma="vélo" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="1" dep="obl:arg">vélo</w>
      <w n="6" lemma="pour" pos="ADP" tag="ADP" head="7" dep="mark">pour</w>
      <w n="7" lemma="aller" pos="VERB" tag="VERB" morph="VerbForm=Inf" head="1" dep="advcl">aller</w>
      <w n="8" lemma="au" pos="ADP" tag="ADP" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="9" dep="case">au</w>
      <w n="9" lemma="marché" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="7" dep="obl:arg">marché</w>
      <w n="10" lemma="." pos="PUNCT" tag="PUNCT" head="1" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>I need a bicycle to go to the market.</text>
      <w n="0" lemma="I" pos="PRON" tag="PRP" morph="Case=Nom|Number=Sing|Person=1|PronType=Prs" head="1" dep="nsubj">I</w>
      <w n="1" lemma="need" pos="VERB" tag="VBP" morph="Tense=Pres|VerbForm=Fin" head="root" dep="root">need</w>
      <w n="2" lemma="a" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="3" dep="det">a</w>
      <w n="3" lemma="bicycle" pos="NOUN" tag="NN" morph="Number=Sing" head="5" dep="nsubj">bicycle</w>
      <w n="4" lemma="to" pos="PART" tag="TO" head="5" dep="aux">to</w>
      <w n="5" lemma="go" pos="VERB" tag="VB" morph="VerbForm=Inf" head="1" dep="ccomp">go</w>
      <w n="6" lemma="to" pos="ADP" tag="IN" head="5" dep="prep">to</w>
      <w n="7" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="8" dep="det">the</w>
      <w n="8" lemma="market" pos="NOUN" tag="NN" morph="Number=Sing" head="6" dep="pobj">market</w>
      <w n="9" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure" label="idiom"/>
      <link source="2" target="1" kind="sure" label="idiom"/>
      <link source="3" target="1" kind="sure" label="idiom"/>
      <link source="4" target="2" kind="sure"/>
      <link source="5" target="3" kind="sure"/>
      <link source="6" target="4" kind="sure"/>
      <link source="7" target="5" kind="sure"/>
      <link source="8" target="6" kind="sure"/>
      <link source="8" target="7" kind="sure"/>
      <link source="9" target="8" kind="sure"/>
      <link source="10" target="9" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="possible"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="1" kind="possible"/>
      <link source="4" target="2" kind="sure"/>
      <link source="5" target="3" kind="sure"/>
      <link source="6" target="4" kind="sure"/>
      <link source="7" target="5" kind="sure"/>
      <link source="8" target="6" kind="sure"/>
      <link source="8" target="7" kind="sure"/>
      <link source="9" target="8" kind="sure"/>
      <link source="10" target="9" kind="sure"/>
    </alignment>
  </pair>
  <pair n="23">
    <source analysed="true">
      <text>Ma mère a acheté 3 kilos de pommes de terre au marché.</text>
      <w n="0" lemma="mon" pos="DET" tag="DET" morph="Gender=Fem|Number=Sing|Poss=Yes" head="1" dep="det">Ma</w>
      <w n="1" lemma="mère" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="3" dep="nsubj">mère</w>
      <w n="2" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="aux:tense">a</w>
      <w n="3" lemma="acheter" pos="VERB" tag="VERB" morph="Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part" head="root" dep="root">acheté</w>
      <w n="4" lemma="3" pos="NUM" tag="NUM" morph="NumType=Card" head="5" dep="nummod">3</w>
      <w n="5" lemma="kilo" pos="NOUN" tag="NOUN" morph="Gender=Masc" head="3" dep="obj">kilos</w>
      <w n="6" lemma="de" pos="ADP" tag="ADP" head="7" dep="case">de</w>
      <w n="7" lemma="pomme" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Plur" head="5" dep="nmod">pommes</w>
      <w n="8" lemma="de" pos="ADP" tag="ADP" head="9" dep="case">de</w>
      <w n="9" lemma="terre" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="7" dep="nmod">terre</w>
      <w n="10" lemma="au" pos="ADP" tag="ADP" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="11" dep="case">au</w>
      <w n="11" lemma="marché" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="9" dep="nmod">marché</w>
      <w n="12" lemma="." pos="PUNCT" tag="PUNCT" head="3" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>My mother bought 3 kilos of potatoes at the market.</text>
      <w n="0" lemma="my" pos="PRON" tag="PRP$" morph="Number=Sing|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">My</w>
      <w n="1" lemma="mother" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">mother</w>
      <w n="2" lemma="buy" pos="VERB" tag="VBD" morph="Tense=Past|VerbForm=Fin" head="root" dep="root">bought</w>
      <w n="3" lemma="3" pos="NUM" tag="CD" morph="NumType=Card" head="4" dep="nummod">3</w>
      <w n="4" lemma="kilo" pos="NOUN" tag="NNS" morph="Number=Plur" head="2" dep="dobj">kilos</w>
      <w n="5" lemma="of" pos="ADP" tag="IN" head="4" dep="prep">of</w>
      <w n="6" lemma="potato" pos="NOUN" tag="NNS" morph="Number=Plur" head="5" dep="pobj">potatoes</w>
      <w n="7" lemma="at" pos="ADP" tag="IN" head="2" dep="prep">at</w>
      <w n="8" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="9" dep="det">the</w>
      <w n="9" lemma="market" pos="NOUN" tag="NN" morph="Number=Sing" head="7" dep="pobj">market</w>
      <w n="10" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure" label="compound"/>
      <link source="8" target="6" kind="sure" label="compound"/>
      <link source="9" target="6" kind="sure" label="compound"/>
      <link source="10" target="7" kind="sure"/>
      <link source="10" target="8" kind="sure"/>
      <link source="11" target="9" kind="sure"/>
      <link source="12" target="10" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="possible"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure" label="compound"/>
      <link source="8" target="6" kind="sure" label="compound"/>
      <link source="9" target="6" kind="sure" label="compound"/>
      <link source="10" target="7" kind="sure"/>
      <link source="10" target="8" kind="sure"/>
      <link source="11" target="9" kind="sure"/>
      <link source="12" target="10" kind="sure"/>
    </alignment>
  </pair>
  <pair n="24">
    <source analysed="true">
      <text>Nous avons besoin de pommes de terre pour la soupe.</text>
      <w n="0" lemma="nous" pos="PRON" tag="PRON" morph="Number=Plur|Person=1" head="1" dep="nsubj">Nous</w>
      <w n="1" lemma="avoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin" head="root" dep="root">avons</w>
      <w n="2" lemma="besoin" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="1" dep="obj">besoin</w>
      <w n="3" lemma="de" pos="ADP" tag="ADP" head="4" dep="case">de</w>
      <w n="4" lemma="pomme" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Plur" head="1" dep="obl:arg">pommes</w>
      <w n="5" lemma="de" pos="ADP" tag="ADP" head="6" dep="case">de</w>
      <w n="6" lemma="terre" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="4" dep="nmod">terre</w>
      <w n="7" lemma="pour" pos="ADP" tag="ADP" head="9" dep="case">pour</w>
      <w n="8" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="9" dep="det">la</w>
      <w n="9" lemma="soupe" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="1" dep="obl:mod">soupe</w>
      <w n="10" lemma="." pos="PUNCT" tag="PUNCT" head="1" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>We need potatoes for the soup.</text>
      <w n="0" lemma="we" pos="PRON" tag="PRP" morph="Case=Nom|Number=Plur|Person=1|PronType=Prs" head="1" dep="nsubj">We</w>
      <w n="1" lemma="need" pos="VERB" tag="VBP" morph="Tense=Pres|VerbForm=Fin" head="root" dep="root">need</w>
      <w n="2" lemma="potato" pos="NOUN" tag="NNS" morph="Number=Plur" head="1" dep="dobj">potatoes</w>
      <w n="3" lemma="for" pos="ADP" tag="IN" head="1" dep="prep">for</w>
      <w n="4" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="5" dep="det">the</w>
      <w n="5" lemma="soup" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="pobj">soup</w>
      <w n="6" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">.</w>
    </target>
  </pair>
  <pair n="25">
    <source analysed="true">
      <text>La soupe est chaude, mais le café est froid.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="1" dep="det">La</w>
      <w n="1" lemma="soupe" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="3" dep="nsubj">soupe</w>
      <w n="2" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="cop">est</w>
      <w n="3" lemma="chaude" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="root" dep="root">chaude</w>
      <w n="4" lemma="," pos="PUNCT" tag="PUNCT" head="3" dep="punct">,</w>
      <w n="5" lemma="mais" pos="CCONJ" tag="CCONJ" head="9" dep="cc">mais</w>
      <w n="6" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="7" dep="det">le</w>
      <w n="7" lemma="café" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="9" dep="nsubj">café</w>
      <w n="8" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="9" dep="cop">est</w>
      <w n="9" lemma="froid" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="3" dep="conj">froid</w>
      <w n="10" lemma="." pos="PUNCT" tag="PUNCT" head="3" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The soup is hot, but the coffee is cold.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="1" dep="det">The</w>
      <w n="1" lemma="soup" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">soup</w>
      <w n="2" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="3" lemma="hot" pos="ADJ" tag="JJ" morph="Degree=Pos" head="2" dep="acomp">hot</w>
      <w n="4" lemma="," pos="PUNCT" tag="," morph="PunctType=Comm" head="2" dep="punct">,</w>
      <w n="5" lemma="but" pos="CCONJ" tag="CC" morph="ConjType=Cmp" head="2" dep="cc">but</w>
      <w n="6" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="7" dep="det">the</w>
      <w n="7" lemma="coffee" pos="NOUN" tag="NN" morph="Number=Sing" head="8" dep="nsubj">coffee</w>
      <w n="8" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="2" dep="conj">is</w>
      <w n="9" lemma="cold" pos="ADJ" tag="JJ" morph="Degree=Pos" head="8" dep="acomp">cold</w>
      <w n="10" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="8" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
      <link source="8" target="8" kind="sure"/>
      <link source="9" target="9" kind="sure"/>
      <link source="10" target="10" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
      <link source="8" target="8" kind="sure"/>
      <link source="9" target="9" kind="sure"/>
      <link source="10" target="10" kind="sure"/>
    </alignment>
  </pair>
  <pair n="26">
    <source analysed="true">
      <text>Les chats aiment le lait.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Number=Plur|PronType=Art" head="1" dep="det">Les</w>
      <w n="1" lemma="chat" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="2" dep="nsubj">chats</w>
      <w n="2" lemma="aimer" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">aiment</w>
      <w n="3" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="4" dep="det">le</w>
      <w n="4" lemma="lait" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="2" dep="obj">lait</w>
      <w n="5" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>Cats like milk.</text>
      <w n="0" lemma="cat" pos="NOUN" tag="NNS" morph="Number=Plur" head="root" dep="root">Cats</w>
      <w n="1" lemma="like" pos="ADP" tag="IN" head="0" dep="prep">like</w>
      <w n="2" lemma="milk" pos="NOUN" tag="NN" morph="Number=Sing" head="1" dep="pobj">milk</w>
      <w n="3" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="0" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="1" target="0" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="4" target="2" kind="sure"/>
      <link source="5" target="3" kind="sure"/>
      <null source="0"/>
      <null source="3"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="possible"/>
      <link source="1" target="0" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="2" kind="possible"/>
      <link source="4" target="2" kind="sure"/>
      <link source="5" target="3" kind="sure"/>
    </alignment>
  </pair>
  <pair n="27">
    <source analysed="true">
      <text>Les enfants aiment la musique classique.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Number=Plur|PronType=Art" head="1" dep="det">Les</w>
      <w n="1" lemma="enfant" pos="NOUN" tag="NOUN" morph="Number=Plur" head="2" dep="nsubj">enfants</w>
      <w n="2" lemma="aimer" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">aiment</w>
      <w n="3" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="4" dep="det">la</w>
      <w n="4" lemma="musique" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obj">musique</w>
      <w n="5" lemma="classique" pos="ADJ" tag="ADJ" morph="Number=Sing" head="4" dep="amod">classique</w>
      <w n="6" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>Children like classical music.</text>
      <w n="0" lemma="child" pos="NOUN" tag="NNS" morph="Number=Plur" head="root" dep="root">Children</w>
      <w n="1" lemma="like" pos="ADP" tag="IN" head="0" dep="prep">like</w>
      <w n="2" lemma="classical" pos="ADJ" tag="JJ" morph="Degree=Pos" head="3" dep="amod">classical</w>
      <w n="3" lemma="music" pos="NOUN" tag="NN" morph="Number=Sing" head="1" dep="pobj">music</w>
      <w n="4" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="0" dep="punct">.</w>
    </target>
  </pair>
  <pair n="28">
    <source analysed="true">
      <text>Ma fille a 12 ans.</text>
      <w n="0" lemma="mon" pos="DET" tag="DET" morph="Gender=Fem|Number=Sing|Poss=Yes" head="1" dep="det">Ma</w>
      <w n="1" lemma="fille" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="4" dep="nsubj">fille</w>
      <w n="2" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="4" dep="aux:tense">a</w>
      <w n="3" lemma="12" pos="NUM" tag="NUM" morph="NumType=Card" head="4" dep="nummod">12</w>
      <w n="4" lemma="an" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="root" dep="root">ans</w>
      <w n="5" lemma="." pos="PUNCT" tag="PUNCT" head="4" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>My daughter is 12 years old.</text>
      <w n="0" lemma="my" pos="PRON" tag="PRP$" morph="Number=Sing|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">My</w>
      <w n="1" lemma="daughter" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">daughter</w>
      <w n="2" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="3" lemma="12" pos="NUM" tag="CD" morph="NumType=Card" head="4" dep="nummod">12</w>
      <w n="4" lemma="year" pos="NOUN" tag="NNS" morph="Number=Plur" head="5" dep="npadvmod">years</w>
      <w n="5" lemma="old" pos="ADJ" tag="JJ" morph="Degree=Pos" head="2" dep="acomp">old</w>
      <w n="6" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="possible" label="paraphrase"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="4" target="5" kind="possible"/>
      <link source="5" target="6" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="4" target="5" kind="sure"/>
      <link source="5" target="6" kind="sure"/>
    </alignment>
  </pair>
  <pair n="29">
    <source analysed="true">
      <text>Le musée a ouvert en 1985 et possède une collection exceptionnelle d'instruments scientifiques.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">Le</w>
      <w n="1" lemma="musée" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="3" dep="nsubj">musée</w>
      <w n="2" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="aux:tense">a</w>
      <w n="3" lemma="ouvrir" pos="VERB" tag="VERB" morph="Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part" head="root" dep="root">ouvert</w>
      <w n="4" lemma="en" pos="ADP" tag="ADP" head="5" dep="case">en</w>
      <w n="5" lemma="1985" pos="NUM" tag="NUM" morph="NumType=Card" head="3" dep="obl:mod">1985</w>
      <w n="6" lemma="et" pos="CCONJ" tag="CCONJ" head="7" dep="cc">et</w>
      <w n="7" lemma="posséder" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="conj">possède</w>
      <w n="8" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Fem|Number=Sing|PronType=Art" head="9" dep="det">une</w>
      <w n="9" lemma="collection" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="7" dep="obj">collection</w>
      <w n="10" lemma="exceptionnel" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="9" dep="amod">exceptionnelle</w>
      <w n="11" lemma="de" pos="ADP" tag="ADP" head="12" dep="case">d'</w>
      <w n="12" lemma="instrument" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="9" dep="nmod">instruments</w>
      <w n="13" lemma="scientifique" pos="ADJ" tag="ADJ" morph="Number=Plur" head="12" dep="amod">scientifiques</w>
      <w n="14" lemma="." pos="PUNCT" tag="PUNCT" head="3" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The museum opened in 1985 and has an exceptional collection of scientific instruments.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="1" dep="det">The</w>
      <w n="1" lemma="museum" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">museum</w>
      <w n="2" lemma="open" pos="VERB" tag="VBD" morph="Tense=Past|VerbForm=Fin" head="root" dep="root">opened</w>
      <w n="3" lemma="in" pos="ADP" tag="IN" head="2" dep="prep">in</w>
      <w n="4" lemma="1985" pos="NUM" tag="CD" morph="NumType=Card" head="3" dep="pobj">1985</w>
      <w n="5" lemma="and" pos="CCONJ" tag="CC" morph="ConjType=Cmp" head="2" dep="cc">and</w>
      <w n="6" lemma="have" pos="VERB" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="2" dep="conj">has</w>
      <w n="7" lemma="an" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="9" dep="det">an</w>
      <w n="8" lemma="exceptional" pos="ADJ" tag="JJ" morph="Degree=Pos" head="9" dep="amod">exceptional</w>
      <w n="9" lemma="collection" pos="NOUN" tag="NN" morph="Number=Sing" head="6" dep="dobj">collection</w>
      <w n="10" lemma="of" pos="ADP" tag="IN" head="9" dep="prep">of</w>
      <w n="11" lemma="scientific" pos="ADJ" tag="JJ" morph="Degree=Pos" head="12" dep="amod">scientific</w>
      <w n="12" lemma="instrument" pos="NOUN" tag="NNS" morph="Number=Plur" head="10" dep="pobj">instruments</w>
      <w n="13" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure"/>
      <link source="8" target="7" kind="sure"/>
      <link source="9" target="9" kind="sure"/>
      <link source="10" target="8" kind="sure"/>
      <link source="11" target="10" kind="sure"/>
      <link source="12" target="12" kind="sure"/>
      <link source="13" target="11" kind="sure"/>
      <link source="14" target="13" kind="sure"/>
    </alignment>
  </pair>
  <pair n="30">
    <source analysed="true">
      <text>Mon fils a 7 ans et il aime les trains.</text>
      <w n="0" lemma="mon" pos="DET" tag="DET" morph="Number=Sing|Poss=Yes" head="1" dep="det">Mon</w>
      <w n="1" lemma="fils" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="2" dep="nsubj">fils</w>
      <w n="2" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">a</w>
      <w n="3" lemma="7" pos="NUM" tag="NUM" morph="NumType=Card" head="4" dep="nummod">7</w>
      <w n="4" lemma="an" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="2" dep="obj">ans</w>
      <w n="5" lemma="et" pos="CCONJ" tag="CCONJ" head="7" dep="cc">et</w>
      <w n="6" lemma="il" pos="PRON" tag="PRON" morph="Gender=Masc|Number=Sing|Person=3" head="7" dep="nsubj">il</w>
      <w n="7" lemma="aimer" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="2" dep="conj">aime</w>
      <w n="8" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Number=Plur|PronType=Art" head="9" dep="det">les</w>
      <w n="9" lemma="train" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="7" dep="obj">trains</w>
      <w n="10" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>My son is 7 years old and he likes trains.</text>
      <w n="0" lemma="my" pos="PRON" tag="PRP$" morph="Number=Sing|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">My</w>
      <w n="1" lemma="son" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">son</w>
      <w n="2" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="3" lemma="7" pos="NUM" tag="CD" morph="NumType=Card" head="4" dep="nummod">7</w>
      <w n="4" lemma="year" pos="NOUN" tag="NNS" morph="Number=Plur" head="5" dep="npadvmod">years</w>
      <w n="5" lemma="old" pos="ADJ" tag="JJ" morph="Degree=Pos" head="2" dep="acomp">old</w>
      <w n="6" lemma="and" pos="CCONJ" tag="CC" morph="ConjType=Cmp" head="2" dep="cc">and</w>
      <w n="7" lemma="he" pos="PRON" tag="PRP" morph="Case=Nom|Gender=Masc|Number=Sing|Person=3|PronType=Prs" head="8" dep="nsubj">he</w>
      <w n="8" lemma="like" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="2" dep="conj">likes</w>
      <w n="9" lemma="train" pos="NOUN" tag="NNS" morph="Number=Plur" head="8" dep="dobj">trains</w>
      <w n="10" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="8" dep="punct">.</w>
    </target>
  </pair>
  <pair n="31">
    <source analysed="true">
      <text>Cette voiture coûte les yeux de la tête.</text>
      <w n="0" lemma="ce" pos="DET" tag="DET" morph="Gender=Fem|Number=Sing|PronType=Dem" head="1" dep="det">Cette</w>
      <w n="1" lemma="voiture" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="nsubj">voiture</w>
      <w n="2" lemma="coûter" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">coûte</w>
      <w n="3" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Number=Plur|PronType=Art" head="4" dep="det">les</w>
      <w n="4" lemma="oeil" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="2" dep="obj">yeux</w>
      <w n="5" lemma="de" pos="ADP" tag="ADP" head="7" dep="case">de</w>
      <w n="6" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="7" dep="det">la</w>
      <w n="7" lemma="tête" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="4" dep="nmod">tête</w>
      <w n="8" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>This car costs an arm and a leg.</text>
      <w n="0" lemma="this" pos="DET" tag="DT" morph="Number=Sing|PronType=Dem" head="1" dep="det">This</w>
      <w n="1" lemma="car" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">car</w>
      <w n="2" lemma="cost" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">costs</w>
      <w n="3" lemma="an" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="4" dep="det">an</w>
      <w n="4" lemma="arm" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="dobj">arm</w>
      <w n="5" lemma="and" pos="CCONJ" tag="CC" morph="ConjType=Cmp" head="4" dep="cc">and</w>
      <w n="6" lemma="a" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="7" dep="det">a</w>
      <w n="7" lemma="leg" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="conj">leg</w>
      <w n="8" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure" label="idiom"/>
      <link source="3" target="4" kind="sure" label="idiom"/>
      <link source="3" target="5" kind="sure" label="idiom"/>
      <link source="3" target="6" kind="sure" label="idiom"/>
      <link source="3" target="7" kind="sure" label="idiom"/>
      <link source="4" target="3" kind="sure" label="idiom"/>
      <link source="4" target="4" kind="sure" label="idiom"/>
      <link source="4" target="5" kind="sure" label="idiom"/>
      <link source="4" target="6" kind="sure" label="idiom"/>
      <link source="4" target="7" kind="sure" label="idiom"/>
      <link source="5" target="3" kind="sure" label="idiom"/>
      <link source="5" target="4" kind="sure" label="idiom"/>
      <link source="5" target="5" kind="sure" label="idiom"/>
      <link source="5" target="6" kind="sure" label="idiom"/>
      <link source="5" target="7" kind="sure" label="idiom"/>
      <link source="6" target="3" kind="sure" label="idiom"/>
      <link source="6" target="4" kind="sure" label="idiom"/>
      <link source="6" target="5" kind="sure" label="idiom"/>
      <link source="6" target="6" kind="sure" label="idiom"/>
      <link source="6" target="7" kind="sure" label="idiom"/>
      <link source="7" target="3" kind="sure" label="idiom"/>
      <link source="7" target="4" kind="sure" label="idiom"/>
      <link source="7" target="5" kind="sure" label="idiom"/>
      <link source="7" target="6" kind="sure" label="idiom"/>
      <link source="7" target="7" kind="sure" label="idiom"/>
      <link source="8" target="8" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="possible" label="idiom"/>
      <link source="3" target="4" kind="possible" label="idiom"/>
      <link source="3" target="5" kind="possible" label="idiom"/>
      <link source="3" target="6" kind="possible" label="idiom"/>
      <link source="3" target="7" kind="possible" label="idiom"/>
      <link source="4" target="3" kind="possible" label="idiom"/>
      <link source="4" target="4" kind="possible" label="idiom"/>
      <link source="4" target="5" kind="possible" label="idiom"/>
      <link source="4" target="6" kind="possible" label="idiom"/>
      <link source="4" target="7" kind="possible" label="idiom"/>
      <link source="5" target="3" kind="possible" label="idiom"/>
      <link source="5" target="4" kind="possible" label="idiom"/>
      <link source="5" target="5" kind="possible" label="idiom"/>
      <link source="5" target="6" kind="possible" label="idiom"/>
      <link source="5" target="7" kind="possible" label="idiom"/>
      <link source="6" target="3" kind="possible" label="idiom"/>
      <link source="6" target="4" kind="possible" label="idiom"/>
      <link source="6" target="5" kind="possible" label="idiom"/>
      <link source="6" target="6" kind="possible" label="idiom"/>
      <link source="6" target="7" kind="possible" label="idiom"/>
      <link source="7" target="3" kind="possible" label="idiom"/>
      <link source="7" target="4" kind="possible" label="idiom"/>
      <link source="7" target="5" kind="possible" label="idiom"/>
      <link source="7" target="6" kind="possible" label="idiom"/>
      <link source="7" target="7" kind="possible" label="idiom"/>
      <link source="8" target="8" kind="sure"/>
    </alignment>
  </pair>
  <pair n="32">
    <source analysed="true">
      <text>Le train est en retard à cause de la neige.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">Le</w>
      <w n="1" lemma="train" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="4" dep="nsubj">train</w>
      <w n="2" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="4" dep="cop">est</w>
      <w n="3" lemma="en" pos="ADP" tag="ADP" head="4" dep="case">en</w>
      <w n="4" lemma="retard" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="root" dep="root">retard</w>
      <w n="5" lemma="à" pos="ADP" tag="ADP" head="6" dep="case">à</w>
      <w n="6" lemma="cause" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="4" dep="obl:arg">cause</w>
      <w n="7" lemma="de" pos="ADP" tag="ADP" head="9" dep="case">de</w>
      <w n="8" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="9" dep="det">la</w>
      <w n="9" lemma="neige" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="4" dep="nmod">neige</w>
      <w n="10" lemma="." pos="PUNCT" tag="PUNCT" head="4" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The train is late because of the snow.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="1" dep="det">The</w>
      <w n="1" lemma="train" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">train</w>
      <w n="2" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="3" lemma="late" pos="ADJ" tag="JJ" morph="Degree=Pos" head="2" dep="acomp">late</w>
      <w n="4" lemma="because" pos="SCONJ" tag="IN" head="2" dep="prep">because</w>
      <w n="5" lemma="of" pos="ADP" tag="IN" head="4" dep="pcomp">of</w>
      <w n="6" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="7" dep="det">the</w>
      <w n="7" lemma="snow" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="pobj">snow</w>
      <w n="8" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="4" kind="sure"/>
      <link source="7" target="5" kind="sure"/>
      <link source="8" target="6" kind="sure"/>
      <link source="9" target="7" kind="sure"/>
      <link source="10" target="8" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="4" kind="sure"/>
      <link source="7" target="5" kind="sure"/>
      <link source="8" target="6" kind="sure"/>
      <link source="9" target="7" kind="sure"/>
      <link source="10" target="8" kind="sure"/>
    </alignment>
  </pair>
  <pair n="33">
    <source analysed="true">
      <text>L'école est fermée à cause de la pluie.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Number=Sing|PronType=Art" head="1" dep="det">L'</w>
      <w n="1" lemma="école" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="3" dep="nsubj">école</w>
      <w n="2" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="cop">est</w>
      <w n="3" lemma="fermé" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="root" dep="root">fermée</w>
      <w n="4" lemma="à" pos="ADP" tag="ADP" head="5" dep="case">à</w>
      <w n="5" lemma="cause" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="3" dep="obl:arg">cause</w>
      <w n="6" lemma="de" pos="ADP" tag="ADP" head="8" dep="case">de</w>
      <w n="7" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="8" dep="det">la</w>
      <w n="8" lemma="pluie" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="3" dep="obl:arg">pluie</w>
      <w n="9" lemma="." pos="PUNCT" tag="PUNCT" head="3" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The school is closed because of the rain.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="1" dep="det">The</w>
      <w n="1" lemma="school" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubjpass">school</w>
      <w n="2" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="auxpass">is</w>
      <w n="3" lemma="close" pos="VERB" tag="VBN" morph="Aspect=Perf|Tense=Past|VerbForm=Part" head="root" dep="root">closed</w>
      <w n="4" lemma="because" pos="SCONJ" tag="IN" head="3" dep="prep">because</w>
      <w n="5" lemma="of" pos="ADP" tag="IN" head="4" dep="pcomp">of</w>
      <w n="6" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="7" dep="det">the</w>
      <w n="7" lemma="rain" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="pobj">rain</w>
      <w n="8" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
  </pair>
  <pair n="34">
    <source analysed="true">
      <text>La bibliothèque est fermée le dimanche.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="1" dep="det">La</w>
      <w n="1" lemma="bibliothèque" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="3" dep="nsubj:pass">bibliothèque</w>
      <w n="2" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="aux:pass">est</w>
      <w n="3" lemma="fermer" pos="VERB" tag="VERB" morph="Gender=Fem|Number=Sing|Tense=Past|VerbForm=Part|Voice=Pass" head="root" dep="root">fermée</w>
      <w n="4" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="5" dep="det">le</w>
      <w n="5" lemma="dimanche" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="3" dep="obj">dimanche</w>
      <w n="6" lemma="." pos="PUNCT" tag="PUNCT" head="3" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The library is closed on Sundays.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="1" dep="det">The</w>
      <w n="1" lemma="library" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubjpass">library</w>
      <w n="2" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="auxpass">is</w>
      <w n="3" lemma="close" pos="VERB" tag="VBN" morph="Aspect=Perf|Tense=Past|VerbForm=Part" head="root" dep="root">closed</w>
      <w n="4" lemma="on" pos="ADP" tag="IN" head="3" dep="prep">on</w>
      <w n="5" lemma="Sundays" pos="PROPN" tag="NNP" morph="Number=Sing" head="4" dep="pobj">Sundays</w>
      <w n="6" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="possible"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
    </alignment>
  </pair>
  <pair n="35">
    <source analysed="true">
      <text>Elle ne prend jamais le bus.</text>
      <w n="0" lemma="lui" pos="PRON" tag="PRON" morph="Gender=Fem|Number=Sing|Person=3" head="2" dep="nsubj">Elle</w>
      <w n="1" lemma="ne" pos="ADV" tag="ADV" morph="Polarity=Neg" head="2" dep="advmod">ne</w>
      <w n="2" lemma="prendre" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">prend</w>
      <w n="3" lemma="jamais" pos="ADV" tag="ADV" morph="Polarity=Neg" head="2" dep="advmod">jamais</w>
      <w n="4" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="5" dep="det">le</w>
      <w n="5" lemma="bus" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="2" dep="obj">bus</w>
      <w n="6" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>She never takes the bus.</text>
      <w n="0" lemma="she" pos="PRON" tag="PRP" morph="Case=Nom|Gender=Fem|Number=Sing|Person=3|PronType=Prs" head="2" dep="nsubj">She</w>
      <w n="1" lemma="never" pos="ADV" tag="RB" head="2" dep="neg">never</w>
      <w n="2" lemma="take" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">takes</w>
      <w n="3" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="4" dep="det">the</w>
      <w n="4" lemma="bus" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="dobj">bus</w>
      <w n="5" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="1" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="possible"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="1" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
    </alignment>
  </pair>
  <pair n="36">
    <source analysed="true">
      <text>Mon père ne prend jamais le train le dimanche.</text>
      <w n="0" lemma="mon" pos="DET" tag="DET" morph="Number=Sing|Poss=Yes" head="1" dep="det">Mon</w>
      <w n="1" lemma="père" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="3" dep="nsubj">père</w>
      <w n="2" lemma="ne" pos="ADV" tag="ADV" morph="Polarity=Neg" head="3" dep="advmod">ne</w>
      <w n="3" lemma="prendre" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">prend</w>
      <w n="4" lemma="jamais" pos="ADV" tag="ADV" morph="Polarity=Neg" head="3" dep="advmod">jamais</w>
      <w n="5" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="6" dep="det">le</w>
      <w n="6" lemma="train" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="3" dep="obj">train</w>
      <w n="7" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="8" dep="det">le</w>
      <w n="8" lemma="dimanche" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="3" dep="obj">dimanche</w>
      <w n="9" lemma="." pos="PUNCT" tag="PUNCT" head="3" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>My father never takes the train on Sundays.</text>
      <w n="0" lemma="my" pos="PRON" tag="PRP$" morph="Number=Sing|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">My</w>
      <w n="1" lemma="father" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubj">father</w>
      <w n="2" lemma="never" pos="ADV" tag="RB" head="3" dep="neg">never</w>
      <w n="3" lemma="take" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">takes</w>
      <w n="4" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="5" dep="det">the</w>
      <w n="5" lemma="train" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="dobj">train</w>
      <w n="6" lemma="on" pos="ADP" tag="IN" head="3" dep="prep">on</w>
      <w n="7" lemma="Sundays" pos="PROPN" tag="NNP" morph="Number=Sing" head="6" dep="pobj">Sundays</w>
      <w n="8" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
  </pair>
  <pair n="37">
    <source analysed="true">
      <text>Tu me manques.</text>
      <w n="0" lemma="tu" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="2" dep="advmod">Tu</w>
      <w n="1" lemma="me" pos="PRON" tag="PRON" morph="Number=Sing|Person=1|Reflex=Yes" head="2" dep="nsubj">me</w>
      <w n="2" lemma="manque" pos="ADJ" tag="ADJ" morph="Number=Plur" head="root" dep="root">manques</w>
      <w n="3" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>I miss you.</text>
      <w n="0" lemma="I" pos="PRON" tag="PRP" morph="Case=Nom|Number=Sing|Person=1|PronType=Prs" head="1" dep="nsubj">I</w>
      <w n="1" lemma="miss" pos="VERB" tag="VBP" morph="Tense=Pres|VerbForm=Fin" head="root" dep="root">miss</w>
      <w n="2" lemma="you" pos="PRON" tag="PRP" morph="Case=Acc|Person=2|PronType=Prs" head="1" dep="dobj">you</w>
      <w n="3" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="2" kind="sure"/>
      <link source="1" target="0" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="2" kind="sure"/>
      <link source="1" target="0" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
    </alignment>
  </pair>
  <pair n="38">
    <source analysed="true">
      <text>Le projet tient compte des besoins des habitants.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">Le</w>
      <w n="1" lemma="projet" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="2" dep="nsubj">projet</w>
      <w n="2" lemma="tenir" pos="ADV" tag="ADV" head="root" dep="root">tient</w>
      <w n="3" lemma="compte" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="2" dep="obj">compte</w>
      <w n="4" lemma="de" pos="ADP" tag="ADP" morph="Definite=Def|Number=Plur|PronType=Art" head="5" dep="case">des</w>
      <w n="5" lemma="besoin" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="3" dep="obl:arg">besoins</w>
      <w n="6" lemma="de" pos="ADP" tag="ADP" morph="Definite=Def|Number=Plur|PronType=Art" head="7" dep="case">des</w>
      <w n="7" lemma="habitant" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="5" dep="nmod">habitants</w>
      <w n="8" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The project takes the needs of the residents into account.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="1" dep="det">The</w>
      <w n="1" lemma="project" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">project</w>
      <w n="2" lemma="take" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">takes</w>
      <w n="3" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="4" dep="det">the</w>
      <w n="4" lemma="need" pos="NOUN" tag="NNS" morph="Number=Plur" head="2" dep="dobj">needs</w>
      <w n="5" lemma="of" pos="ADP" tag="IN" head="4" dep="prep">of</w>
      <w n="6" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="7" dep="det">the</w>
      <w n="7" lemma="resident" pos="NOUN" tag="NNS" morph="Number=Plur" head="5" dep="pobj">residents</w>
      <w n="8" lemma="into" pos="ADP" tag="IN" head="2" dep="prep">into</w>
      <w n="9" lemma="account" pos="NOUN" tag="NN" morph="Number=Sing" head="8" dep="pobj">account</w>
      <w n="10" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure" label="idiom"/>
      <link source="2" target="8" kind="sure" label="idiom"/>
      <link source="2" target="9" kind="sure" label="idiom"/>
      <link source="3" target="2" kind="sure" label="idiom"/>
      <link source="3" target="8" kind="sure" label="idiom"/>
      <link source="3" target="9" kind="sure" label="idiom"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
      <link source="8" target="10" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="8" kind="possible"/>
      <link source="3" target="9" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
      <link source="8" target="10" kind="sure"/>
    </alignment>
  </pair>
  <pair n="39">
    <source analysed="true">
      <text>Le conseil municipal tient compte des résultats de l'enquête.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">Le</w>
      <w n="1" lemma="conseil" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="3" dep="nsubj">conseil</w>
      <w n="2" lemma="municipal" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="1" dep="amod">municipal</w>
      <w n="3" lemma="tenir" pos="ADV" tag="ADV" head="root" dep="root">tient</w>
      <w n="4" lemma="compte" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="3" dep="obj">compte</w>
      <w n="5" lemma="de" pos="ADP" tag="ADP" morph="Definite=Def|Number=Plur|PronType=Art" head="6" dep="case">des</w>
      <w n="6" lemma="résultat" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="3" dep="obl:arg">résultats</w>
      <w n="7" lemma="de" pos="ADP" tag="ADP" head="9" dep="case">de</w>
      <w n="8" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Number=Sing|PronType=Art" head="9" dep="det">l'</w>
      <w n="9" lemma="enquête" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="6" dep="nmod">enquête</w>
      <w n="10" lemma="." pos="PUNCT" tag="PUNCT" head="3" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The town council takes the results of the survey into account.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="2" dep="det">The</w>
      <w n="1" lemma="town" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="compound">town</w>
      <w n="2" lemma="council" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubj">council</w>
      <w n="3" lemma="take" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">takes</w>
      <w n="4" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="5" dep="det">the</w>
      <w n="5" lemma="result" pos="NOUN" tag="NNS" morph="Number=Plur" head="3" dep="dobj">results</w>
      <w n="6" lemma="of" pos="ADP" tag="IN" head="5" dep="prep">of</w>
      <w n="7" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="8" dep="det">the</w>
      <w n="8" lemma="survey" pos="NOUN" tag="NN" morph="Number=Sing" head="6" dep="pobj">survey</w>
      <w n="9" lemma="into" pos="ADP" tag="IN" head="3" dep="prep">into</w>
      <w n="10" lemma="account" pos="NOUN" tag="NN" morph="Number=Sing" head="9" dep="pobj">account</w>
      <w n="11" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
  </pair>
  <pair n="40">
    <source analysed="true">
      <text>Les résultats de l'enquête montrent que 60 % des habitants prennent le bus chaque jour.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Number=Plur|PronType=Art" head="1" dep="det">Les</w>
      <w n="1" lemma="résultat" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="5" dep="nsubj">résultats</w>
      <w n="2" lemma="de" pos="ADP" tag="ADP" head="4" dep="case">de</w>
      <w n="3" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Number=Sing|PronType=Art" head="4" dep="det">l'</w>
      <w n="4" lemma="enquête" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="1" dep="nmod">enquête</w>
      <w n="5" lemma="montrer" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">montrent</w>
      <w n="6" lemma="que" pos="SCONJ" tag="SCONJ" head="11" dep="mark">que</w>
      <w n="7" lemma="60" pos="NUM" tag="NUM" morph="NumType=Card" head="8" dep="nummod">60</w>
      <w n="8" lemma="pourcent" pos="NOUN" tag="NOUN" morph="Gender=Masc" head="11" dep="nsubj">%</w>
      <w n="9" lemma="de" pos="ADP" tag="ADP" morph="Definite=Def|Number=Plur|PronType=Art" head="10" dep="case">des</w>
      <w n="10" lemma="habitant" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="8" dep="nmod">habitants</w>
      <w n="11" lemma="prendre" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin" head="5" dep="ccomp">prennent</w>
      <w n="12" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="13" dep="det">le</w>
      <w n="13" lemma="bus" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="11" dep="obj">bus</w>
      <w n="14" lemma="chaque" pos="DET" tag="DET" morph="Number=Sing" head="15" dep="det">chaque</w>
      <w n="15" lemma="jour" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="11" dep="obl:mod">jour</w>
      <w n="16" lemma="." pos="PUNCT" tag="PUNCT" head="5" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The results of the survey show that 60% of the residents take the bus every day.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="1" dep="det">The</w>
      <w n="1" lemma="result" pos="NOUN" tag="NNS" morph="Number=Plur" head="5" dep="nsubj">results</w>
      <w n="2" lemma="of" pos="ADP" tag="IN" head="1" dep="prep">of</w>
      <w n="3" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="4" dep="det">the</w>
      <w n="4" lemma="survey" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="pobj">survey</w>
      <w n="5" lemma="show" pos="VERB" tag="VBP" morph="Tense=Pres|VerbForm=Fin" head="root" dep="root">show</w>
      <w n="6" lemma="that" pos="SCONJ" tag="IN" head="12" dep="mark">that</w>
      <w n="7" lemma="60" pos="NUM" tag="CD" morph="NumType=Card" head="8" dep="nummod">60</w>
      <w n="8" lemma="%" pos="NOUN" tag="NN" morph="Number=Sing" head="12" dep="nsubj">%</w>
      <w n="9" lemma="of" pos="ADP" tag="IN" head="8" dep="prep">of</w>
      <w n="10" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="11" dep="det">the</w>
      <w n="11" lemma="resident" pos="NOUN" tag="NNS" morph="Number=Plur" head="9" dep="pobj">residents</w>
      <w n="12" lemma="take" pos="VERB" tag="VBP" morph="Tense=Pres|VerbForm=Fin" head="5" dep="ccomp">take</w>
      <w n="13" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="14" dep="det">the</w>
      <w n="14" lemma="bus" pos="NOUN" tag="NN" morph="Number=Sing" head="12" dep="dobj">bus</w>
      <w n="15" lemma="every" pos="DET" tag="DT" head="16" dep="det">every</w>
      <w n="16" lemma="day" pos="NOUN" tag="NN" morph="Number=Sing" head="12" dep="npadvmod">day</w>
      <w n="17" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="5" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
      <link source="8" target="8" kind="sure"/>
      <link source="9" target="9" kind="sure"/>
      <link source="9" target="10" kind="sure"/>
      <link source="10" target="11" kind="sure"/>
      <link source="11" target="12" kind="sure"/>
      <link source="12" target="13" kind="sure"/>
      <link source="13" target="14" kind="sure"/>
      <link source="14" target="15" kind="sure"/>
      <link source="15" target="16" kind="sure"/>
      <link source="16" target="17" kind="sure"/>
    </alignment>
  </pair>
  <pair n="41">
    <source analysed="true">
      <text>Je pense que le restaurant est fermé.</text>
      <w n="0" lemma="je" pos="PRON" tag="PRON" morph="Number=Sing|Person=1" head="1" dep="nsubj">Je</w>
      <w n="1" lemma="penser" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin" head="root" dep="root">pense</w>
      <w n="2" lemma="que" pos="SCONJ" tag="SCONJ" head="6" dep="mark">que</w>
      <w n="3" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="4" dep="det">le</w>
      <w n="4" lemma="restaurant" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="6" dep="nsubj:pass">restaurant</w>
      <w n="5" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="6" dep="aux:pass">est</w>
      <w n="6" lemma="fermer" pos="VERB" tag="VERB" morph="Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part|Voice=Pass" head="1" dep="ccomp">fermé</w>
      <w n="7" lemma="." pos="PUNCT" tag="PUNCT" head="1" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>I think the restaurant is closed.</text>
      <w n="0" lemma="I" pos="PRON" tag="PRP" morph="Case=Nom|Number=Sing|Person=1|PronType=Prs" head="1" dep="nsubj">I</w>
      <w n="1" lemma="think" pos="VERB" tag="VBP" morph="Tense=Pres|VerbForm=Fin" head="root" dep="root">think</w>
      <w n="2" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="3" dep="det">the</w>
      <w n="3" lemma="restaurant" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="nsubj">restaurant</w>
      <w n="4" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="5" dep="auxpass">is</w>
      <w n="5" lemma="close" pos="VERB" tag="VBN" morph="Aspect=Perf|Tense=Past|VerbForm=Part" head="1" dep="ccomp">closed</w>
      <w n="6" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure"/>
      <null source="2"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure"/>
      <null source="2"/>
    </alignment>
  </pair>
  <pair n="42">
    <source analysed="true">
      <text>Je pense que le bus est en retard.</text>
      <w n="0" lemma="je" pos="PRON" tag="PRON" morph="Number=Sing|Person=1" head="1" dep="nsubj">Je</w>
      <w n="1" lemma="penser" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin" head="root" dep="root">pense</w>
      <w n="2" lemma="que" pos="SCONJ" tag="SCONJ" head="7" dep="mark">que</w>
      <w n="3" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="4" dep="det">le</w>
      <w n="4" lemma="bus" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="7" dep="nsubj">bus</w>
      <w n="5" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="7" dep="cop">est</w>
      <w n="6" lemma="en" pos="ADP" tag="ADP" head="7" dep="case">en</w>
      <w n="7" lemma="retard" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="1" dep="ccomp">retard</w>
      <w n="8" lemma="." pos="PUNCT" tag="PUNCT" head="1" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>I think the bus is late.</text>
      <w n="0" lemma="I" pos="PRON" tag="PRP" morph="Case=Nom|Number=Sing|Person=1|PronType=Prs" head="1" dep="nsubj">I</w>
      <w n="1" lemma="think" pos="VERB" tag="VBP" morph="Tense=Pres|VerbForm=Fin" head="root" dep="root">think</w>
      <w n="2" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="3" dep="det">the</w>
      <w n="3" lemma="bus" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="nsubj">bus</w>
      <w n="4" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="1" dep="ccomp">is</w>
      <w n="5" lemma="late" pos="ADJ" tag="JJ" morph="Degree=Pos" head="4" dep="acomp">late</w>
      <w n="6" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">.</w>
    </target>
  </pair>
  <pair n="43">
    <source analysed="true">
      <text>Elle a traversé la rivière à la nage.</text>
      <w n="0" lemma="lui" pos="PRON" tag="PRON" morph="Gender=Fem|Number=Sing|Person=3" head="2" dep="nsubj">Elle</w>
      <w n="1" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="2" dep="aux:tense">a</w>
      <w n="2" lemma="traverser" pos="VERB" tag="VERB" morph="Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part" head="root" dep="root">traversé</w>
      <w n="3" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="4" dep="det">la</w>
      <w n="4" lemma="rivière" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obj">rivière</w>
      <w n="5" lemma="à" pos="ADP" tag="ADP" head="7" dep="case">à</w>
      <w n="6" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="7" dep="det">la</w>
      <w n="7" lemma="nage" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="4" dep="nmod">nage</w>
      <w n="8" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>She swam across the river.</text>
      <w n="0" lemma="she" pos="PRON" tag="PRP" morph="Case=Nom|Gender=Fem|Number=Sing|Person=3|PronType=Prs" head="1" dep="nsubj">She</w>
      <w n="1" lemma="swam" pos="VERB" tag="VBP" morph="Tense=Pres|VerbForm=Fin" head="root" dep="root">swam</w>
      <w n="2" lemma="across" pos="ADP" tag="IN" head="1" dep="prep">across</w>
      <w n="3" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="4" dep="det">the</w>
      <w n="4" lemma="river" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="pobj">river</w>
      <w n="5" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="2" kind="possible" label="paraphrase"/>
      <link source="2" target="2" kind="possible" label="paraphrase"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="1" kind="sure" label="paraphrase"/>
      <link source="6" target="1" kind="sure" label="paraphrase"/>
      <link source="7" target="1" kind="sure" label="paraphrase"/>
      <link source="8" target="5" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure" label="paraphrase"/>
      <link source="1" target="2" kind="sure" label="paraphrase"/>
      <link source="2" target="1" kind="sure" label="paraphrase"/>
      <link source="2" target="2" kind="sure" label="paraphrase"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="1" kind="sure" label="paraphrase"/>
      <link source="5" target="2" kind="sure" label="paraphrase"/>
      <link source="6" target="1" kind="sure" label="paraphrase"/>
      <link source="6" target="2" kind="sure" label="paraphrase"/>
      <link source="7" target="1" kind="sure" label="paraphrase"/>
      <link source="7" target="2" kind="sure" label="paraphrase"/>
      <link source="8" target="5" kind="sure"/>
    </alignment>
  </pair>
  <pair n="44">
    <source analysed="true">
      <text>Pouvez-vous ouvrir la fenêtre, s'il vous plaît ?</text>
      <w n="0" lemma="pouvoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=2|Tense=Pres|VerbForm=Fin" head="9" dep="advmod">Pouvez</w>
      <w n="1" lemma="vous" pos="PRON" tag="PRON" morph="Number=Plur|Person=2" head="0" dep="nsubj">-vous</w>
      <w n="2" lemma="ouvrir" pos="VERB" tag="VERB" morph="VerbForm=Inf" head="0" dep="xcomp">ouvrir</w>
      <w n="3" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="4" dep="det">la</w>
      <w n="4" lemma="fenêtre" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obj">fenêtre</w>
      <w n="5" lemma="," pos="PUNCT" tag="PUNCT" head="9" dep="punct">,</w>
      <w n="6" lemma="se" pos="SCONJ" tag="SCONJ" head="9" dep="mark">s'</w>
      <w n="7" lemma="il" pos="PRON" tag="PRON" morph="Gender=Masc|Number=Sing|Person=3" head="9" dep="expl:subj">il</w>
      <w n="8" lemma="vous" pos="PRON" tag="PRON" morph="Number=Plur|Person=2" head="9" dep="iobj">vous</w>
      <w n="9" lemma="plaire" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=2|Tense=Pres|VerbForm=Fin" head="root" dep="root">plaît</w>
      <w n="10" lemma="?" pos="PUNCT" tag="PUNCT" head="9" dep="punct">?</w>
    </source>
    <target analysed="true">
      <text>Can you open the window, please?</text>
      <w n="0" lemma="can" pos="AUX" tag="MD" morph="VerbForm=Fin" head="2" dep="aux">Can</w>
      <w n="1" lemma="you" pos="PRON" tag="PRP" morph="Case=Nom|Person=2|PronType=Prs" head="2" dep="nsubj">you</w>
      <w n="2" lemma="open" pos="VERB" tag="VB" morph="VerbForm=Inf" head="root" dep="root">open</w>
      <w n="3" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="4" dep="det">the</w>
      <w n="4" lemma="window" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="dobj">window</w>
      <w n="5" lemma="," pos="PUNCT" tag="," morph="PunctType=Comm" head="2" dep="punct">,</w>
      <w n="6" lemma="please" pos="INTJ" tag="UH" head="2" dep="intj">please</w>
      <w n="7" lemma="?" pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">?</w>
    </target>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure" label="idiom"/>
      <link source="7" target="6" kind="sure" label="idiom"/>
      <link source="8" target="6" kind="sure" label="idiom"/>
      <link source="9" target="6" kind="sure" label="idiom"/>
      <link source="10" target="7" kind="sure"/>
    </alignment>
  </pair>
  <pair n="45">
    <source analysed="true">
      <text>Pouvez-vous fermer la porte, s'il vous plaît ?</text>
      <w n="0" lemma="pouvoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=2|Tense=Pres|VerbForm=Fin" head="9" dep="advmod">Pouvez</w>
      <w n="1" lemma="vous" pos="PRON" tag="PRON" morph="Number=Plur|Person=2" head="0" dep="nsubj">-vous</w>
      <w n="2" lemma="fermer" pos="VERB" tag="VERB" morph="VerbForm=Inf" head="0" dep="xcomp">fermer</w>
      <w n="3" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="4" dep="obj">la</w>
      <w n="4" lemma="porte" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obj">porte</w>
      <w n="5" lemma="," pos="PUNCT" tag="PUNCT" head="9" dep="punct">,</w>
      <w n="6" lemma="se" pos="SCONJ" tag="SCONJ" head="9" dep="mark">s'</w>
      <w n="7" lemma="il" pos="PRON" tag="PRON" morph="Gender=Masc|Number=Sing|Person=3" head="9" dep="expl:subj">il</w>
      <w n="8" lemma="vous" pos="PRON" tag="PRON" morph="Number=Plur|Person=2" head="9" dep="iobj">vous</w>
      <w n="9" lemma="plaire" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=2|Tense=Pres|VerbForm=Fin" head="root" dep="root">plaît</w>
      <w n="10" lemma="?" pos="PUNCT" tag="PUNCT" head="9" dep="punct">?</w>
    </source>
    <target analysed="true">
      <text>Can you close the door, please?</text>
      <w n="0" lemma="can" pos="AUX" tag="MD" morph="VerbForm=Fin" head="2" dep="aux">Can</w>
      <w n="1" lemma="you" pos="PRON" tag="PRP" morph="Case=Nom|Person=2|PronType=Prs" head="2" dep="nsubj">you</w>
      <w n="2" lemma="close" pos="VERB" tag="VB" morph="VerbForm=Inf" head="root" dep="root">close</w>
      <w n="3" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="4" dep="det">the</w>
      <w n="4" lemma="door" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="dobj">door</w>
      <w n="5" lemma="," pos="PUNCT" tag="," morph="PunctType=Comm" head="2" dep="punct">,</w>
      <w n="6" lemma="please" pos="INTJ" tag="UH" head="2" dep="intj">please</w>
      <w n="7" lemma="?" pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">?</w>
    </target>
  </pair>
  <pair n="46">
    <source analysed="true">
      <text>La porte verte de la vieille maison est toujours ouverte.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="1" dep="det">La</w>
      <w n="1" lemma="porte" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="9" dep="nsubj:pass">porte</w>
      <w n="2" lemma="verte" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="1" dep="amod">verte</w>
      <w n="3" lemma="de" pos="ADP" tag="ADP" head="6" dep="case">de</w>
      <w n="4" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="6" dep="det">la</w>
      <w n="5" lemma="vieux" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="6" dep="amod">vieille</w>
      <w n="6" lemma="maison" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="1" dep="nmod">maison</w>
      <w n="7" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="9" dep="aux:pass">est</w>
      <w n="8" lemma="toujours" pos="ADV" tag="ADV" head="9" dep="advmod">toujours</w>
      <w n="9" lemma="ouvrir" pos="VERB" tag="VERB" morph="Gender=Fem|Number=Sing|Tense=Past|VerbForm=Part|Voice=Pass" head="root" dep="root">ouverte</w>
      <w n="10" lemma="." pos="PUNCT" tag="PUNCT" head="9" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The green door of the old house is always open.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="2" dep="det">The</w>
      <w n="1" lemma="green" pos="ADJ" tag="JJ" morph="Degree=Pos" head="2" dep="amod">green</w>
      <w n="2" lemma="door" pos="NOUN" tag="NN" morph="Number=Sing" head="7" dep="nsubj">door</w>
      <w n="3" lemma="of" pos="ADP" tag="IN" head="2" dep="prep">of</w>
      <w n="4" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="6" dep="det">the</w>
      <w n="5" lemma="old" pos="ADJ" tag="JJ" morph="Degree=Pos" head="6" dep="amod">old</w>
      <w n="6" lemma="house" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="pobj">house</w>
      <w n="7" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="8" lemma="always" pos="ADV" tag="RB" head="7" dep="advmod">always</w>
      <w n="9" lemma="open" pos="ADJ" tag="JJ" morph="Degree=Pos" head="7" dep="acomp">open</w>
      <w n="10" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="7" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
      <link source="8" target="8" kind="sure"/>
      <link source="9" target="9" kind="sure"/>
      <link source="10" target="10" kind="sure"/>
    </alignment>
  </pair>
  <pair n="47">
    <source analysed="true">
      <text>Le vélo de mon père est dans le garage.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">Le</w>
      <w n="1" lemma="vélo" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="8" dep="nsubj">vélo</w>
      <w n="2" lemma="de" pos="ADP" tag="ADP" head="4" dep="case">de</w>
      <w n="3" lemma="mon" pos="DET" tag="DET" morph="Number=Sing|Poss=Yes" head="4" dep="det">mon</w>
      <w n="4" lemma="père" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="1" dep="nmod">père</w>
      <w n="5" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="8" dep="cop">est</w>
      <w n="6" lemma="dans" pos="ADP" tag="ADP" head="8" dep="case">dans</w>
      <w n="7" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="8" dep="det">le</w>
      <w n="8" lemma="garage" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="root" dep="root">garage</w>
      <w n="9" lemma="." pos="PUNCT" tag="PUNCT" head="8" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>My father's bicycle is in the garage.</text>
      <w n="0" lemma="my" pos="PRON" tag="PRP$" morph="Number=Sing|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">My</w>
      <w n="1" lemma="father" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="poss">father</w>
      <w n="2" lemma="'s" pos="PART" tag="POS" head="1" dep="case">'s</w>
      <w n="3" lemma="bicycle" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="nsubj">bicycle</w>
      <w n="4" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="5" lemma="in" pos="ADP" tag="IN" head="4" dep="prep">in</w>
      <w n="6" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="7" dep="det">the</w>
      <w n="7" lemma="garage" pos="NOUN" tag="NN" morph="Number=Sing" head="5" dep="pobj">garage</w>
      <w n="8" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="4" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="1" target="3" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="0" kind="sure"/>
      <link source="4" target="1" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure"/>
      <link source="8" target="7" kind="sure"/>
      <link source="9" target="8" kind="sure"/>
      <null source="0"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="3" kind="possible"/>
      <link source="1" target="3" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="3" target="0" kind="sure"/>
      <link source="4" target="1" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="sure"/>
      <link source="8" target="7" kind="sure"/>
      <link source="9" target="8" kind="sure"/>
    </alignment>
  </pair>
  <pair n="48">
    <source analysed="true">
      <text>La voiture de ma mère est devant la gare.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="1" dep="det">La</w>
      <w n="1" lemma="voiture" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="8" dep="nsubj">voiture</w>
      <w n="2" lemma="de" pos="ADP" tag="ADP" head="4" dep="case">de</w>
      <w n="3" lemma="mon" pos="DET" tag="DET" morph="Gender=Fem|Number=Sing|Poss=Yes" head="4" dep="det">ma</w>
      <w n="4" lemma="mère" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="1" dep="nmod">mère</w>
      <w n="5" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="8" dep="cop">est</w>
      <w n="6" lemma="devant" pos="ADP" tag="ADP" head="8" dep="case">devant</w>
      <w n="7" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="8" dep="det">la</w>
      <w n="8" lemma="gare" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="root" dep="root">gare</w>
      <w n="9" lemma="." pos="PUNCT" tag="PUNCT" head="8" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>My mother's car is in front of the station.</text>
      <w n="0" lemma="my" pos="PRON" tag="PRP$" morph="Number=Sing|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">My</w>
      <w n="1" lemma="mother" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="poss">mother</w>
      <w n="2" lemma="'s" pos="PART" tag="POS" head="1" dep="case">'s</w>
      <w n="3" lemma="car" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="nsubj">car</w>
      <w n="4" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="5" lemma="in" pos="ADP" tag="IN" head="4" dep="prep">in</w>
      <w n="6" lemma="front" pos="NOUN" tag="NN" morph="Number=Sing" head="5" dep="pobj">front</w>
      <w n="7" lemma="of" pos="ADP" tag="IN" head="6" dep="prep">of</w>
      <w n="8" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="9" dep="det">the</w>
      <w n="9" lemma="station" pos="NOUN" tag="NN" morph="Number=Sing" head="7" dep="pobj">station</w>
      <w n="10" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="4" dep="punct">.</w>
    </target>
  </pair>
  <pair n="49">
    <source analysed="true">
      <text>Quand il fait beau, nous mangeons dans le jardin avec nos voisins.</text>
      <w n="0" lemma="quand" pos="SCONJ" tag="SCONJ" head="2" dep="mark">Quand</w>
      <w n="1" lemma="il" pos="PRON" tag="PRON" morph="Gender=Masc|Number=Sing|Person=3" head="2" dep="nsubj">il</w>
      <w n="2" lemma="faire" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="6" dep="advcl">fait</w>
      <w n="3" lemma="beau" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="2" dep="obj">beau</w>
      <w n="4" lemma="," pos="PUNCT" tag="PUNCT" head="6" dep="punct">,</w>
      <w n="5" lemma="nous" pos="PRON" tag="PRON" morph="Number=Plur|Person=1" head="6" dep="nsubj">nous</w>
      <w n="6" lemma="manger" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin" head="root" dep="root">mangeons</w>
      <w n="7" lemma="dans" pos="ADP" tag="ADP" head="9" dep="mark">dans</w>
      <w n="8" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="9" dep="obj">le</w>
      <w n="9" lemma="jardin" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="6" dep="xcomp">jardin</w>
      <w n="10" lemma="avec" pos="ADP" tag="ADP" head="12" dep="case">avec</w>
      <w n="11" lemma="notre" pos="DET" tag="DET" morph="Number=Plur|Poss=Yes" head="12" dep="det">nos</w>
      <w n="12" lemma="voisin" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="9" dep="obl:mod">voisins</w>
      <w n="13" lemma="." pos="PUNCT" tag="PUNCT" head="6" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>When the weather is fine, we eat in the garden with our neighbours.</text>
      <w n="0" lemma="when" pos="SCONJ" tag="WRB" head="3" dep="advmod">When</w>
      <w n="1" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="2" dep="det">the</w>
      <w n="2" lemma="weather" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubj">weather</w>
      <w n="3" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="7" dep="advcl">is</w>
      <w n="4" lemma="fine" pos="ADJ" tag="JJ" morph="Degree=Pos" head="3" dep="acomp">fine</w>
      <w n="5" lemma="," pos="PUNCT" tag="," morph="PunctType=Comm" head="7" dep="punct">,</w>
      <w n="6" lemma="we" pos="PRON" tag="PRP" morph="Case=Nom|Number=Plur|Person=1|PronType=Prs" head="7" dep="nsubj">we</w>
      <w n="7" lemma="eat" pos="VERB" tag="VBP" morph="Tense=Pres|VerbForm=Fin" head="root" dep="root">eat</w>
      <w n="8" lemma="in" pos="ADP" tag="IN" head="7" dep="prep">in</w>
      <w n="9" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="10" dep="det">the</w>
      <w n="10" lemma="garden" pos="NOUN" tag="NN" morph="Number=Sing" head="8" dep="pobj">garden</w>
      <w n="11" lemma="with" pos="ADP" tag="IN" head="7" dep="prep">with</w>
      <w n="12" lemma="our" pos="PRON" tag="PRP$" morph="Number=Plur|Person=1|Poss=Yes|PronType=Prs" head="13" dep="poss">our</w>
      <w n="13" lemma="neighbour" pos="NOUN" tag="NNS" morph="Number=Plur" head="11" dep="pobj">neighbours</w>
      <w n="14" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="7" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="possible" label="paraphrase"/>
      <link source="1" target="2" kind="possible" label="paraphrase"/>
      <link source="1" target="3" kind="possible" label="paraphrase"/>
      <link source="2" target="1" kind="possible" label="paraphrase"/>
      <link source="2" target="2" kind="possible" label="paraphrase"/>
      <link source="2" target="3" kind="possible" label="paraphrase"/>
      <link source="3" target="4" kind="sure"/>
      <link source="4" target="5" kind="sure"/>
      <link source="5" target="6" kind="sure"/>
      <link source="6" target="7" kind="sure"/>
      <link source="7" target="8" kind="sure"/>
      <link source="8" target="9" kind="sure"/>
      <link source="9" target="10" kind="sure"/>
      <link source="10" target="11" kind="sure"/>
      <link source="11" target="12" kind="sure"/>
      <link source="12" target="13" kind="sure"/>
      <link source="13" target="14" kind="sure"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure" label="idiom"/>
      <link source="1" target="2" kind="sure" label="idiom"/>
      <link source="1" target="3" kind="sure" label="idiom"/>
      <link source="1" target="4" kind="sure" label="idiom"/>
      <link source="2" target="1" kind="sure" label="idiom"/>
      <link source="2" target="2" kind="sure" label="idiom"/>
      <link source="2" target="3" kind="sure" label="idiom"/>
      <link source="2" target="4" kind="sure" label="idiom"/>
      <link source="3" target="1" kind="sure" label="idiom"/>
      <link source="3" target="2" kind="sure" label="idiom"/>
      <link source="3" target="3" kind="sure" label="idiom"/>
      <link source="3" target="4" kind="sure" label="idiom"/>
      <link source="4" target="5" kind="sure"/>
      <link source="5" target="6" kind="sure"/>
      <link source="6" target="7" kind="sure"/>
      <link source="7" target="8" kind="sure"/>
      <link source="8" target="9" kind="sure"/>
      <link source="9" target="10" kind="sure"/>
      <link source="10" target="11" kind="sure"/>
      <link source="11" target="12" kind="sure"/>
      <link source="12" target="13" kind="sure"/>
      <link source="13" target="14" kind="sure"/>
    </alignment>
  </pair>
  <pair n="50">
    <source analysed="true">
      <text>Nos voisins ont vendu leur maison il y a deux ans.</text>
      <w n="0" lemma="notre" pos="DET" tag="DET" morph="Number=Plur|Poss=Yes" head="1" dep="det">Nos</w>
      <w n="1" lemma="voisin" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="3" dep="nsubj">voisins</w>
      <w n="2" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="aux:tense">ont</w>
      <w n="3" lemma="vendre" pos="VERB" tag="VERB" morph="Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part" head="root" dep="root">vendu</w>
      <w n="4" lemma="son" pos="DET" tag="DET" morph="Number=Sing|Poss=Yes" head="5" dep="det">leur</w>
      <w n="5" lemma="maison" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="3" dep="obj">maison</w>
      <w n="6" lemma="il" pos="PRON" tag="PRON" morph="Number=Sing|Person=3" head="10" dep="case">il</w>
      <w n="7" lemma="y" pos="PRON" tag="PRON" morph="Person=3" head="6" dep="fixed">y</w>
      <w n="8" lemma="avoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="6" dep="fixed">a</w>
      <w n="9" lemma="deux" pos="NUM" tag="NUM" morph="NumType=Card" head="10" dep="nummod">deux</w>
      <w n="10" lemma="an" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="3" dep="obl:mod">ans</w>
      <w n="11" lemma="." pos="PUNCT" tag="PUNCT" head="3" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>Our neighbours sold their house two years ago.</text>
      <w n="0" lemma="our" pos="PRON" tag="PRP$" morph="Number=Plur|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">Our</w>
      <w n="1" lemma="neighbour" pos="NOUN" tag="NNS" morph="Number=Plur" head="2" dep="nsubj">neighbours</w>
      <w n="2" lemma="sell" pos="VERB" tag="VBD" morph="Tense=Past|VerbForm=Fin" head="root" dep="root">sold</w>
      <w n="3" lemma="their" pos="PRON" tag="PRP$" morph="Number=Plur|Person=3|Poss=Yes|PronType=Prs" head="4" dep="poss">their</w>
      <w n="4" lemma="house" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="dobj">house</w>
      <w n="5" lemma="two" pos="NUM" tag="CD" morph="NumType=Card" head="6" dep="nummod">two</w>
      <w n="6" lemma="year" pos="NOUN" tag="NNS" morph="Number=Plur" head="7" dep="npadvmod">years</w>
      <w n="7" lemma="ago" pos="ADV" tag="RB" head="2" dep="advmod">ago</w>
      <w n="8" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="possible"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="7" kind="sure" label="idiom"/>
      <link source="7" target="7" kind="sure" label="idiom"/>
      <link source="8" target="7" kind="sure" label="idiom"/>
      <link source="9" target="5" kind="sure"/>
      <link source="10" target="6" kind="sure"/>
      <link source="11" target="8" kind="sure"/>
    </alignment>
  </pair>
  <pair n="51">
    <source analysed="true">
      <text>Ils ont vendu leur vieille voiture il y a trois mois.</text>
      <w n="0" lemma="il" pos="PRON" tag="PRON" morph="Gender=Masc|Number=Plur|Person=3" head="2" dep="nsubj">Ils</w>
      <w n="1" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin" head="2" dep="aux:tense">ont</w>
      <w n="2" lemma="vendre" pos="VERB" tag="VERB" morph="Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part" head="root" dep="root">vendu</w>
      <w n="3" lemma="son" pos="DET" tag="DET" morph="Number=Sing|Poss=Yes" head="5" dep="det">leur</w>
      <w n="4" lemma="vieux" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="5" dep="amod">vieille</w>
      <w n="5" lemma="voiture" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="2" dep="obj">voiture</w>
      <w n="6" lemma="il" pos="PRON" tag="PRON" morph="Number=Sing|Person=3" head="10" dep="case">il</w>
      <w n="7" lemma="y" pos="PRON" tag="PRON" morph="Person=3" head="6" dep="fixed">y</w>
      <w n="8" lemma="avoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="6" dep="fixed">a</w>
      <w n="9" lemma="trois" pos="NUM" tag="NUM" morph="NumType=Card" head="10" dep="nummod">trois</w>
      <w n="10" lemma="mois" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="2" dep="obl:mod">mois</w>
      <w n="11" lemma="." pos="PUNCT" tag="PUNCT" head="2" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>They sold their old car three months ago.</text>
      <w n="0" lemma="they" pos="PRON" tag="PRP" morph="Case=Nom|Number=Plur|Person=3|PronType=Prs" head="1" dep="nsubj">They</w>
      <w n="1" lemma="sell" pos="VERB" tag="VBD" morph="Tense=Past|VerbForm=Fin" head="root" dep="root">sold</w>
      <w n="2" lemma="their" pos="PRON" tag="PRP$" morph="Number=Plur|Person=3|Poss=Yes|PronType=Prs" head="4" dep="poss">their</w>
      <w n="3" lemma="old" pos="ADJ" tag="JJ" morph="Degree=Pos" head="4" dep="amod">old</w>
      <w n="4" lemma="car" pos="NOUN" tag="NN" morph="Number=Sing" head="1" dep="dobj">car</w>
      <w n="5" lemma="three" pos="NUM" tag="CD" morph="NumType=Card" head="6" dep="nummod">three</w>
      <w n="6" lemma="month" pos="NOUN" tag="NNS" morph="Number=Plur" head="7" dep="npadvmod">months</w>
      <w n="7" lemma="ago" pos="ADV" tag="RB" head="1" dep="advmod">ago</w>
      <w n="8" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">.</w>
    </target>
  </pair>
  <pair n="52">
    <source analysed="true">
      <text>Le médecin lui a donné un conseil utile.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="1" dep="det">Le</w>
      <w n="1" lemma="médecin" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="4" dep="nsubj">médecin</w>
      <w n="2" lemma="luire" pos="PRON" tag="PRON" morph="Number=Sing|Person=3" head="4" dep="iobj">lui</w>
      <w n="3" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="4" dep="aux:tense">a</w>
      <w n="4" lemma="donner" pos="VERB" tag="VERB" morph="Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part" head="root" dep="root">donné</w>
      <w n="5" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Masc|Number=Sing|PronType=Art" head="6" dep="det">un</w>
      <w n="6" lemma="conseil" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="4" dep="obj">conseil</w>
      <w n="7" lemma="utile" pos="ADJ" tag="ADJ" morph="Number=Sing" head="6" dep="amod">utile</w>
      <w n="8" lemma="." pos="PUNCT" tag="PUNCT" head="4" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The doctor gave her some useful advice.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="1" dep="det">The</w>
      <w n="1" lemma="doctor" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">doctor</w>
      <w n="2" lemma="give" pos="VERB" tag="VBD" morph="Tense=Past|VerbForm=Fin" head="root" dep="root">gave</w>
      <w n="3" lemma="she" pos="PRON" tag="PRP" morph="Case=Acc|Gender=Fem|Number=Sing|Person=3|PronType=Prs" head="2" dep="dative">her</w>
      <w n="4" lemma="some" pos="DET" tag="DT" head="6" dep="det">some</w>
      <w n="5" lemma="useful" pos="ADJ" tag="JJ" morph="Degree=Pos" head="6" dep="amod">useful</w>
      <w n="6" lemma="advice" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="dobj">advice</w>
      <w n="7" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="3" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="2" kind="sure"/>
      <link source="5" target="4" kind="possible"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="5" kind="sure"/>
      <link source="8" target="7" kind="sure"/>
    </alignment>
  </pair>
  <pair n="53">
    <source analysed="true">
      <text>Eh bien, je ne sais pas.</text>
      <w n="0" lemma="eh" pos="ADP" tag="ADP" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="5" dep="advmod">Eh</w>
      <w n="1" lemma="bien" pos="ADV" tag="ADV" head="0" dep="fixed">bien</w>
      <w n="2" lemma="," pos="PUNCT" tag="PUNCT" head="5" dep="punct">,</w>
      <w n="3" lemma="je" pos="PRON" tag="PRON" morph="Number=Sing|Person=1" head="5" dep="nsubj">je</w>
      <w n="4" lemma="ne" pos="ADV" tag="ADV" morph="Polarity=Neg" head="5" dep="advmod">ne</w>
      <w n="5" lemma="savoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=1|Tense=Pres|VerbForm=Fin" head="root" dep="root">sais</w>
      <w n="6" lemma="pas" pos="ADV" tag="ADV" morph="Polarity=Neg" head="5" dep="advmod">pas</w>
      <w n="7" lemma="." pos="PUNCT" tag="PUNCT" head="5" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>I don't know.</text>
      <w n="0" lemma="I" pos="PRON" tag="PRP" morph="Case=Nom|Number=Sing|Person=1|PronType=Prs" head="3" dep="nsubj">I</w>
      <w n="1" lemma="do" pos="AUX" tag="VBP" morph="Mood=Ind|Tense=Pres|VerbForm=Fin" head="3" dep="aux">do</w>
      <w n="2" lemma="not" pos="PART" tag="RB" morph="Polarity=Neg" head="3" dep="neg">n't</w>
      <w n="3" lemma="know" pos="VERB" tag="VB" morph="VerbForm=Inf" head="root" dep="root">know</w>
      <w n="4" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
    <alignment layer="model-b" status="done" revision="1">
      <link source="3" target="0" kind="sure"/>
      <link source="4" target="2" kind="sure"/>
      <link source="5" target="3" kind="sure"/>
      <link source="6" target="2" kind="sure"/>
      <link source="7" target="4" kind="sure"/>
      <null source="0"/>
      <null source="1"/>
      <null source="2"/>
      <null target="1"/>
    </alignment>
  </pair>
  <pair n="54">
    <source analysed="true">
      <text>Bien que le projet coûte 2 millions d'euros, le conseil municipal a décidé de construire une nouvelle école près de la rivière, parce que les enfants du village doivent prendre le bus chaque matin.</text>
      <w n="0" lemma="bien" pos="ADV" tag="ADV" head="4" dep="mark">Bien</w>
      <w n="1" lemma="que" pos="SCONJ" tag="SCONJ" head="0" dep="fixed">que</w>
      <w n="2" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="3" dep="det">le</w>
      <w n="3" lemma="projet" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="4" dep="nsubj">projet</w>
      <w n="4" lemma="coûter" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="14" dep="advcl">coûte</w>
      <w n="5" lemma="2" pos="NUM" tag="NUM" morph="NumType=Card" head="6" dep="nummod">2</w>
      <w n="6" lemma="million" pos="NOUN" tag="NOUN" morph="Gender=Masc|NumType=Card|Number=Plur" head="4" dep="obj">millions</w>
      <w n="7" lemma="de" pos="ADP" tag="ADP" head="8" dep="case">d'</w>
      <w n="8" lemma="euro" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="6" dep="nmod">euros</w>
      <w n="9" lemma="," pos="PUNCT" tag="PUNCT" head="14" dep="punct">,</w>
      <w n="10" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="11" dep="det">le</w>
      <w n="11" lemma="conseil" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="14" dep="nsubj">conseil</w>
      <w n="12" lemma="municipal" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="11" dep="amod">municipal</w>
      <w n="13" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="14" dep="aux:tense">a</w>
      <w n="14" lemma="décider" pos="VERB" tag="VERB" morph="Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part" head="root" dep="root">décidé</w>
      <w n="15" lemma="de" pos="ADP" tag="ADP" head="16" dep="mark">de</w>
      <w n="16" lemma="construire" pos="VERB" tag="VERB" morph="VerbForm=Inf" head="14" dep="xcomp">construire</w>
      <w n="17" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Fem|Number=Sing|PronType=Art" head="19" dep="det">une</w>
      <w n="18" lemma="nouveau" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="19" dep="amod">nouvelle</w>
      <w n="19" lemma="école" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="16" dep="obj">école</w>
      <w n="20" lemma="près" pos="ADV" tag="ADV" head="23" dep="advmod">près</w>
      <w n="21" lemma="de" pos="ADP" tag="ADP" head="23" dep="case">de</w>
      <w n="22" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="23" dep="det">la</w>
      <w n="23" lemma="rivière" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="19" dep="nmod">rivière</w>
      <w n="24" lemma="," pos="PUNCT" tag="PUNCT" head="14" dep="punct">,</w>
      <w n="25" lemma="parce" pos="SCONJ" tag="SCONJ" head="31" dep="mark">parce</w>
      <w n="26" lemma="que" pos="SCONJ" tag="SCONJ" head="25" dep="fixed">que</w>
      <w n="27" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Number=Plur|PronType=Art" head="28" dep="det">les</w>
      <w n="28" lemma="enfant" pos="NOUN" tag="NOUN" morph="Number=Plur" head="31" dep="nsubj">enfants</w>
      <w n="29" lemma="de" pos="ADP" tag="ADP" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="30" dep="case">du</w>
      <w n="30" lemma="village" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="28" dep="nmod">village</w>
      <w n="31" lemma="devoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin" head="14" dep="advcl">doivent</w>
      <w n="32" lemma="prendre" pos="VERB" tag="VERB" morph="VerbForm=Inf" head="31" dep="xcomp">prendre</w>
      <w n="33" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="34" dep="det">le</w>
      <w n="34" lemma="bus" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="32" dep="obj">bus</w>
      <w n="35" lemma="chaque" pos="DET" tag="DET" morph="Number=Sing" head="36" dep="det">chaque</w>
      <w n="36" lemma="matin" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="34" dep="nmod">matin</w>
      <w n="37" lemma="." pos="PUNCT" tag="PUNCT" head="14" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>Although the project costs 2 million euros, the town council decided to build a new school near the river, because the children of the village have to take the bus every morning.</text>
      <w n="0" lemma="although" pos="SCONJ" tag="IN" head="3" dep="mark">Although</w>
      <w n="1" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="2" dep="det">the</w>
      <w n="2" lemma="project" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubj">project</w>
      <w n="3" lemma="cost" pos="VERB" tag="VBZ" morph="Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="11" dep="advcl">costs</w>
      <w n="4" lemma="2" pos="NUM" tag="CD" morph="NumType=Card" head="5" dep="compound">2</w>
      <w n="5" lemma="million" pos="NUM" tag="CD" morph="NumType=Card" head="6" dep="nummod">million</w>
      <w n="6" lemma="euro" pos="NOUN" tag="NNS" morph="Number=Plur" head="3" dep="dobj">euros</w>
      <w n="7" lemma="," pos="PUNCT" tag="," morph="PunctType=Comm" head="11" dep="punct">,</w>
      <w n="8" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="10" dep="det">the</w>
      <w n="9" lemma="town" pos="NOUN" tag="NN" morph="Number=Sing" head="10" dep="compound">town</w>
      <w n="10" lemma="council" pos="NOUN" tag="NN" morph="Number=Sing" head="11" dep="nsubj">council</w>
      <w n="11" lemma="decide" pos="VERB" tag="VBD" morph="Tense=Past|VerbForm=Fin" head="root" dep="root">decided</w>
      <w n="12" lemma="to" pos="PART" tag="TO" head="13" dep="aux">to</w>
      <w n="13" lemma="build" pos="VERB" tag="VB" morph="VerbForm=Inf" head="11" dep="xcomp">build</w>
      <w n="14" lemma="a" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="16" dep="det">a</w>
      <w n="15" lemma="new" pos="ADJ" tag="JJ" morph="Degree=Pos" head="16" dep="amod">new</w>
      <w n="16" lemma="school" pos="NOUN" tag="NN" morph="Number=Sing" head="13" dep="dobj">school</w>
      <w n="17" lemma="near" pos="ADP" tag="IN" head="13" dep="prep">near</w>
      <w n="18" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="19" dep="det">the</w>
      <w n="19" lemma="river" pos="NOUN" tag="NN" morph="Number=Sing" head="17" dep="pobj">river</w>
      <w n="20" lemma="," pos="PUNCT" tag="," morph="PunctType=Comm" head="11" dep="punct">,</w>
      <w n="21" lemma="because" pos="SCONJ" tag="IN" head="27" dep="mark">because</w>
      <w n="22" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="23" dep="det">the</w>
      <w n="23" lemma="child" pos="NOUN" tag="NNS" morph="Number=Plur" head="27" dep="nsubj">children</w>
      <w n="24" lemma="of" pos="ADP" tag="IN" head="23" dep="prep">of</w>
      <w n="25" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="26" dep="det">the</w>
      <w n="26" lemma="village" pos="NOUN" tag="NN" morph="Number=Sing" head="24" dep="pobj">village</w>
      <w n="27" lemma="have" pos="VERB" tag="VBP" morph="Mood=Ind|Tense=Pres|VerbForm=Fin" head="11" dep="advcl">have</w>
      <w n="28" lemma="to" pos="PART" tag="TO" head="29" dep="aux">to</w>
      <w n="29" lemma="take" pos="VERB" tag="VB" morph="VerbForm=Inf" head="27" dep="xcomp">take</w>
      <w n="30" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="31" dep="det">the</w>
      <w n="31" lemma="bus" pos="NOUN" tag="NN" morph="Number=Sing" head="29" dep="dobj">bus</w>
      <w n="32" lemma="every" pos="DET" tag="DT" head="33" dep="det">every</w>
      <w n="33" lemma="morning" pos="NOUN" tag="NN" morph="Number=Sing" head="29" dep="npadvmod">morning</w>
      <w n="34" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="11" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="0" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="8" target="6" kind="sure"/>
      <link source="9" target="7" kind="sure"/>
      <link source="10" target="8" kind="sure"/>
      <link source="11" target="10" kind="sure"/>
      <link source="12" target="9" kind="sure"/>
      <link source="13" target="11" kind="sure"/>
      <link source="14" target="11" kind="sure"/>
      <link source="15" target="12" kind="sure"/>
      <link source="16" target="13" kind="sure"/>
      <link source="17" target="14" kind="sure"/>
      <link source="18" target="15" kind="sure"/>
      <link source="19" target="16" kind="sure"/>
      <link source="20" target="17" kind="sure"/>
      <link source="21" target="17" kind="sure"/>
      <link source="22" target="18" kind="sure"/>
      <link source="23" target="19" kind="sure"/>
      <link source="24" target="20" kind="sure"/>
      <link source="25" target="21" kind="sure"/>
      <link source="26" target="21" kind="sure"/>
      <link source="27" target="22" kind="sure"/>
      <link source="28" target="23" kind="sure"/>
      <link source="29" target="24" kind="sure"/>
      <link source="29" target="25" kind="sure"/>
      <link source="30" target="26" kind="sure"/>
      <link source="31" target="27" kind="sure"/>
      <link source="31" target="28" kind="sure"/>
      <link source="32" target="29" kind="sure"/>
      <link source="33" target="30" kind="sure"/>
      <link source="34" target="31" kind="sure"/>
      <link source="35" target="32" kind="sure"/>
      <link source="36" target="33" kind="sure"/>
      <link source="37" target="34" kind="sure"/>
      <null source="7"/>
    </alignment>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="0" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure"/>
      <link source="7" target="6" kind="possible"/>
      <link source="8" target="6" kind="sure"/>
      <link source="9" target="7" kind="sure"/>
      <link source="10" target="8" kind="sure"/>
      <link source="11" target="10" kind="sure"/>
      <link source="12" target="9" kind="sure"/>
      <link source="13" target="11" kind="possible"/>
      <link source="14" target="11" kind="sure"/>
      <link source="15" target="12" kind="sure"/>
      <link source="16" target="13" kind="sure"/>
      <link source="17" target="14" kind="sure"/>
      <link source="18" target="15" kind="sure"/>
      <link source="19" target="16" kind="sure"/>
      <link source="20" target="17" kind="sure"/>
      <link source="21" target="17" kind="possible"/>
      <link source="22" target="18" kind="sure"/>
      <link source="23" target="19" kind="sure"/>
      <link source="24" target="20" kind="sure"/>
      <link source="25" target="21" kind="sure"/>
      <link source="26" target="21" kind="sure"/>
      <link source="27" target="22" kind="sure"/>
      <link source="28" target="23" kind="sure"/>
      <link source="29" target="24" kind="sure"/>
      <link source="29" target="25" kind="sure"/>
      <link source="30" target="26" kind="sure"/>
      <link source="31" target="27" kind="sure"/>
      <link source="31" target="28" kind="sure"/>
      <link source="32" target="29" kind="sure"/>
      <link source="33" target="30" kind="sure"/>
      <link source="34" target="31" kind="sure"/>
      <link source="35" target="32" kind="sure"/>
      <link source="36" target="33" kind="sure"/>
      <link source="37" target="34" kind="sure"/>
    </alignment>
  </pair>
  <pair n="55">
    <source analysed="true">
      <text>Bien que le musée soit fermé le lundi, les habitants du village peuvent visiter le jardin botanique, où il y a une collection exceptionnelle de plantes tropicales et un petit café près de la rivière.</text>
      <w n="0" lemma="bien" pos="ADV" tag="ADV" head="5" dep="mark">Bien</w>
      <w n="1" lemma="que" pos="SCONJ" tag="SCONJ" head="0" dep="fixed">que</w>
      <w n="2" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="3" dep="det">le</w>
      <w n="3" lemma="musée" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="5" dep="nsubj:pass">musée</w>
      <w n="4" lemma="être" pos="AUX" tag="AUX" morph="Mood=Sub|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="5" dep="aux:pass">soit</w>
      <w n="5" lemma="fermer" pos="VERB" tag="VERB" morph="Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part|Voice=Pass" head="13" dep="advcl">fermé</w>
      <w n="6" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="7" dep="det">le</w>
      <w n="7" lemma="lundi" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="5" dep="obj">lundi</w>
      <w n="8" lemma="," pos="PUNCT" tag="PUNCT" head="13" dep="punct">,</w>
      <w n="9" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Number=Plur|PronType=Art" head="10" dep="det">les</w>
      <w n="10" lemma="habitant" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="13" dep="nsubj">habitants</w>
      <w n="11" lemma="de" pos="ADP" tag="ADP" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="12" dep="case">du</w>
      <w n="12" lemma="village" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="10" dep="nmod">village</w>
      <w n="13" lemma="pouvoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">peuvent</w>
      <w n="14" lemma="visiter" pos="VERB" tag="VERB" morph="VerbForm=Inf" head="13" dep="xcomp">visiter</w>
      <w n="15" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="17" dep="det">le</w>
      <w n="16" lemma="jardin" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="17" dep="amod">jardin</w>
      <w n="17" lemma="botanique" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="14" dep="obj">botanique</w>
      <w n="18" lemma="," pos="PUNCT" tag="PUNCT" head="14" dep="punct">,</w>
      <w n="19" lemma="où" pos="PRON" tag="PRON" morph="PronType=Rel" head="22" dep="iobj">où</w>
      <w n="20" lemma="il" pos="PRON" tag="PRON" morph="Number=Sing|Person=3" head="22" dep="expl:subj">il</w>
      <w n="21" lemma="y" pos="PRON" tag="PRON" morph="Person=3" head="22" dep="expl:comp">y</w>
      <w n="22" lemma="avoir" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="13" dep="acl:relcl">a</w>
      <w n="23" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Fem|Number=Sing|PronType=Art" head="24" dep="det">une</w>
      <w n="24" lemma="collection" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="22" dep="obj">collection</w>
      <w n="25" lemma="exceptionnel" pos="ADJ" tag="ADJ" morph="Gender=Fem|Number=Sing" head="24" dep="amod">exceptionnelle</w>
      <w n="26" lemma="de" pos="ADP" tag="ADP" head="27" dep="case">de</w>
      <w n="27" lemma="plante" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Plur" head="24" dep="nmod">plantes</w>
      <w n="28" lemma="tropical" pos="ADJ" tag="ADJ" morph="Number=Plur" head="27" dep="amod">tropicales</w>
      <w n="29" lemma="et" pos="CCONJ" tag="CCONJ" head="32" dep="cc">et</w>
      <w n="30" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Masc|Number=Sing|PronType=Art" head="32" dep="det">un</w>
      <w n="31" lemma="petit" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="32" dep="amod">petit</w>
      <w n="32" lemma="café" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="24" dep="conj">café</w>
      <w n="33" lemma="près" pos="ADV" tag="ADV" head="36" dep="advmod">près</w>
      <w n="34" lemma="de" pos="ADP" tag="ADP" head="36" dep="case">de</w>
      <w n="35" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="36" dep="det">la</w>
      <w n="36" lemma="rivière" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="32" dep="nmod">rivière</w>
      <w n="37" lemma="." pos="PUNCT" tag="PUNCT" head="13" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>Although the museum is closed on Mondays, the residents of the village can visit the botanical garden, where there is an exceptional collection of tropical plants and a small café near the river.</text>
      <w n="0" lemma="although" pos="SCONJ" tag="IN" head="4" dep="mark">Although</w>
      <w n="1" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="2" dep="det">the</w>
      <w n="2" lemma="museum" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="nsubjpass">museum</w>
      <w n="3" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="4" dep="auxpass">is</w>
      <w n="4" lemma="close" pos="VERB" tag="VBN" morph="Aspect=Perf|Tense=Past|VerbForm=Part" head="14" dep="advcl">closed</w>
      <w n="5" lemma="on" pos="ADP" tag="IN" head="4" dep="prep">on</w>
      <w n="6" lemma="Mondays" pos="PROPN" tag="NNP" morph="Number=Sing" head="5" dep="pobj">Mondays</w>
      <w n="7" lemma="," pos="PUNCT" tag="," morph="PunctType=Comm" head="14" dep="punct">,</w>
      <w n="8" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="9" dep="det">the</w>
      <w n="9" lemma="resident" pos="NOUN" tag="NNS" morph="Number=Plur" head="14" dep="nsubj">residents</w>
      <w n="10" lemma="of" pos="ADP" tag="IN" head="9" dep="prep">of</w>
      <w n="11" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="12" dep="det">the</w>
      <w n="12" lemma="village" pos="NOUN" tag="NN" morph="Number=Sing" head="10" dep="pobj">village</w>
      <w n="13" lemma="can" pos="AUX" tag="MD" morph="VerbForm=Fin" head="14" dep="aux">can</w>
      <w n="14" lemma="visit" pos="VERB" tag="VB" morph="VerbForm=Inf" head="root" dep="root">visit</w>
      <w n="15" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="17" dep="det">the</w>
      <w n="16" lemma="botanical" pos="ADJ" tag="JJ" morph="Degree=Pos" head="17" dep="amod">botanical</w>
      <w n="17" lemma="garden" pos="NOUN" tag="NN" morph="Number=Sing" head="14" dep="dobj">garden</w>
      <w n="18" lemma="," pos="PUNCT" tag="," morph="PunctType=Comm" head="17" dep="punct">,</w>
      <w n="19" lemma="where" pos="SCONJ" tag="WRB" head="21" dep="advmod">where</w>
      <w n="20" lemma="there" pos="PRON" tag="EX" head="21" dep="expl">there</w>
      <w n="21" lemma="be" pos="VERB" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="17" dep="relcl">is</w>
      <w n="22" lemma="an" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="24" dep="det">an</w>
      <w n="23" lemma="exceptional" pos="ADJ" tag="JJ" morph="Degree=Pos" head="24" dep="amod">exceptional</w>
      <w n="24" lemma="collection" pos="NOUN" tag="NN" morph="Number=Sing" head="21" dep="attr">collection</w>
      <w n="25" lemma="of" pos="ADP" tag="IN" head="24" dep="prep">of</w>
      <w n="26" lemma="tropical" pos="ADJ" tag="JJ" morph="Degree=Pos" head="27" dep="amod">tropical</w>
      <w n="27" lemma="plant" pos="NOUN" tag="NNS" morph="Number=Plur" head="25" dep="pobj">plants</w>
      <w n="28" lemma="and" pos="CCONJ" tag="CC" morph="ConjType=Cmp" head="24" dep="cc">and</w>
      <w n="29" lemma="a" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="31" dep="det">a</w>
      <w n="30" lemma="small" pos="ADJ" tag="JJ" morph="Degree=Pos" head="31" dep="amod">small</w>
      <w n="31" lemma="café" pos="NOUN" tag="NN" morph="Number=Sing" head="24" dep="conj">café</w>
      <w n="32" lemma="near" pos="ADP" tag="IN" head="31" dep="prep">near</w>
      <w n="33" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="34" dep="det">the</w>
      <w n="34" lemma="river" pos="NOUN" tag="NN" morph="Number=Sing" head="32" dep="pobj">river</w>
      <w n="35" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="14" dep="punct">.</w>
    </target>
  </pair>
  <pair n="56">
    <source analysed="true">
      <text>Ma sœur lit un livre intéressant dans le train.</text>
      <w n="0" lemma="mon" pos="DET" tag="DET" morph="Gender=Fem|Number=Sing|Poss=Yes" head="1" dep="det">Ma</w>
      <w n="1" lemma="sœur" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Plur" head="4" dep="amod">sœur</w>
      <w n="2" lemma="lit" pos="PROPN" tag="PROPN" morph="Gender=Masc|Number=Sing" head="1" dep="amod">lit</w>
      <w n="3" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Masc|Number=Sing|PronType=Art" head="4" dep="det">un</w>
      <w n="4" lemma="livre" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="root" dep="root">livre</w>
      <w n="5" lemma="intéressant" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="4" dep="amod">intéressant</w>
      <w n="6" lemma="dans" pos="ADP" tag="ADP" head="8" dep="case">dans</w>
      <w n="7" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="8" dep="det">le</w>
      <w n="8" lemma="train" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="4" dep="nmod">train</w>
      <w n="9" lemma="." pos="PUNCT" tag="PUNCT" head="4" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>My sister is reading an interesting book on the train.</text>
      <w n="0" lemma="my" pos="PRON" tag="PRP$" morph="Number=Sing|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">My</w>
      <w n="1" lemma="sister" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="nsubj">sister</w>
      <w n="2" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="3" dep="aux">is</w>
      <w n="3" lemma="read" pos="VERB" tag="VBG" morph="Aspect=Prog|Tense=Pres|VerbForm=Part" head="root" dep="root">reading</w>
      <w n="4" lemma="an" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="6" dep="det">an</w>
      <w n="5" lemma="interesting" pos="ADJ" tag="JJ" morph="Degree=Pos" head="6" dep="amod">interesting</w>
      <w n="6" lemma="book" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="dobj">book</w>
      <w n="7" lemma="on" pos="ADP" tag="IN" head="6" dep="prep">on</w>
      <w n="8" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="9" dep="det">the</w>
      <w n="9" lemma="train" pos="NOUN" tag="NN" morph="Number=Sing" head="7" dep="pobj">train</w>
      <w n="10" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="3" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="2" kind="sure"/>
      <link source="2" target="3" kind="sure"/>
      <link source="3" target="4" kind="sure"/>
      <link source="4" target="6" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="7" kind="sure"/>
      <link source="7" target="8" kind="sure"/>
      <link source="8" target="9" kind="sure"/>
      <link source="9" target="10" kind="sure"/>
    </alignment>
  </pair>
  <pair n="57">
    <source analysed="true">
      <text>Mon voisin m'a donné un coup de main.</text>
      <w n="0" lemma="mon" pos="DET" tag="DET" morph="Number=Sing|Poss=Yes" head="1" dep="det">Mon</w>
      <w n="1" lemma="voisin" pos="ADJ" tag="ADJ" morph="Gender=Masc|Number=Sing" head="4" dep="nsubj">voisin</w>
      <w n="2" lemma="me" pos="PRON" tag="PRON" morph="Number=Sing|Person=1" head="4" dep="iobj">m'</w>
      <w n="3" lemma="avoir" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="4" dep="aux:tense">a</w>
      <w n="4" lemma="donner" pos="VERB" tag="VERB" morph="Gender=Masc|Number=Sing|Tense=Past|VerbForm=Part" head="root" dep="root">donné</w>
      <w n="5" lemma="un" pos="DET" tag="DET" morph="Definite=Ind|Gender=Masc|Number=Sing|PronType=Art" head="6" dep="det">un</w>
      <w n="6" lemma="coup" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="4" dep="obj">coup</w>
      <w n="7" lemma="de" pos="ADP" tag="ADP" head="8" dep="case">de</w>
      <w n="8" lemma="main" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="6" dep="nmod">main</w>
      <w n="9" lemma="." pos="PUNCT" tag="PUNCT" head="4" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>My neighbour gave me a hand.</text>
      <w n="0" lemma="my" pos="PRON" tag="PRP$" morph="Number=Sing|Person=1|Poss=Yes|PronType=Prs" head="1" dep="poss">My</w>
      <w n="1" lemma="neighbour" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="nsubj">neighbour</w>
      <w n="2" lemma="give" pos="VERB" tag="VBD" morph="Tense=Past|VerbForm=Fin" head="root" dep="root">gave</w>
      <w n="3" lemma="I" pos="PRON" tag="PRP" morph="Case=Acc|Number=Sing|Person=1|PronType=Prs" head="2" dep="dative">me</w>
      <w n="4" lemma="a" pos="DET" tag="DT" morph="Definite=Ind|PronType=Art" head="5" dep="det">a</w>
      <w n="5" lemma="hand" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="dobj">hand</w>
      <w n="6" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="2" target="3" kind="sure"/>
      <link source="3" target="2" kind="possible"/>
      <link source="4" target="2" kind="sure"/>
      <link source="5" target="4" kind="sure"/>
      <link source="6" target="5" kind="sure" label="idiom"/>
      <link source="7" target="5" kind="sure" label="idiom"/>
      <link source="8" target="5" kind="sure" label="idiom"/>
      <link source="9" target="6" kind="sure"/>
    </alignment>
  </pair>
  <pair n="58">
    <source analysed="true">
      <text>Elle prend du thé avec du lait et du pain avec du beurre.</text>
      <w n="0" lemma="lui" pos="PRON" tag="PRON" morph="Gender=Fem|Number=Sing|Person=3" head="1" dep="nsubj">Elle</w>
      <w n="1" lemma="prendre" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">prend</w>
      <w n="2" lemma="de" pos="ADP" tag="ADP" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="3" dep="case">du</w>
      <w n="3" lemma="thé" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="1" dep="obl:arg">thé</w>
      <w n="4" lemma="avec" pos="ADP" tag="ADP" head="6" dep="case">avec</w>
      <w n="5" lemma="de" pos="ADP" tag="ADP" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="6" dep="det">du</w>
      <w n="6" lemma="lait" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="1" dep="obl:mod">lait</w>
      <w n="7" lemma="et" pos="CCONJ" tag="CCONJ" head="9" dep="cc">et</w>
      <w n="8" lemma="de" pos="ADP" tag="ADP" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="9" dep="case">du</w>
      <w n="9" lemma="pain" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="6" dep="conj">pain</w>
      <w n="10" lemma="avec" pos="ADP" tag="ADP" head="12" dep="case">avec</w>
      <w n="11" lemma="de" pos="ADP" tag="ADP" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="12" dep="det">du</w>
      <w n="12" lemma="beurre" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="6" dep="nmod">beurre</w>
      <w n="13" lemma="." pos="PUNCT" tag="PUNCT" head="1" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>She has tea with milk and bread with butter.</text>
      <w n="0" lemma="she" pos="PRON" tag="PRP" morph="Case=Nom|Gender=Fem|Number=Sing|Person=3|PronType=Prs" head="1" dep="nsubj">She</w>
      <w n="1" lemma="have" pos="VERB" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">has</w>
      <w n="2" lemma="tea" pos="NOUN" tag="NN" morph="Number=Sing" head="1" dep="dobj">tea</w>
      <w n="3" lemma="with" pos="ADP" tag="IN" head="2" dep="prep">with</w>
      <w n="4" lemma="milk" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="pobj">milk</w>
      <w n="5" lemma="and" pos="CCONJ" tag="CC" morph="ConjType=Cmp" head="4" dep="cc">and</w>
      <w n="6" lemma="bread" pos="NOUN" tag="NN" morph="Number=Sing" head="4" dep="conj">bread</w>
      <w n="7" lemma="with" pos="ADP" tag="IN" head="1" dep="prep">with</w>
      <w n="8" lemma="butter" pos="NOUN" tag="NN" morph="Number=Sing" head="7" dep="pobj">butter</w>
      <w n="9" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="1" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="3" target="2" kind="sure"/>
      <link source="4" target="3" kind="sure"/>
      <link source="6" target="4" kind="sure"/>
      <link source="7" target="5" kind="sure"/>
      <link source="9" target="6" kind="sure"/>
      <link source="10" target="7" kind="sure"/>
      <link source="12" target="8" kind="sure"/>
      <link source="13" target="9" kind="sure"/>
      <null source="2"/>
      <null source="5"/>
      <null source="8"/>
      <null source="11"/>
    </alignment>
  </pair>
  <pair n="59">
    <source analysed="true">
      <text>La situation économique de la région est difficile.</text>
      <w n="0" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="1" dep="det">La</w>
      <w n="1" lemma="situation" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="7" dep="nsubj">situation</w>
      <w n="2" lemma="économique" pos="ADJ" tag="ADJ" morph="Number=Sing" head="1" dep="amod">économique</w>
      <w n="3" lemma="de" pos="ADP" tag="ADP" head="5" dep="case">de</w>
      <w n="4" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Fem|Number=Sing|PronType=Art" head="5" dep="det">la</w>
      <w n="5" lemma="région" pos="NOUN" tag="NOUN" morph="Gender=Fem|Number=Sing" head="1" dep="nmod">région</w>
      <w n="6" lemma="être" pos="AUX" tag="AUX" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="7" dep="cop">est</w>
      <w n="7" lemma="difficile" pos="ADJ" tag="ADJ" morph="Number=Sing" head="root" dep="root">difficile</w>
      <w n="8" lemma="." pos="PUNCT" tag="PUNCT" head="7" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>The economic situation of the region is difficult.</text>
      <w n="0" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="2" dep="det">The</w>
      <w n="1" lemma="economic" pos="ADJ" tag="JJ" morph="Degree=Pos" head="2" dep="amod">economic</w>
      <w n="2" lemma="situation" pos="NOUN" tag="NN" morph="Number=Sing" head="6" dep="nsubj">situation</w>
      <w n="3" lemma="of" pos="ADP" tag="IN" head="2" dep="prep">of</w>
      <w n="4" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="5" dep="det">the</w>
      <w n="5" lemma="region" pos="NOUN" tag="NN" morph="Number=Sing" head="3" dep="pobj">region</w>
      <w n="6" lemma="be" pos="AUX" tag="VBZ" morph="Mood=Ind|Number=Sing|Person=3|Tense=Pres|VerbForm=Fin" head="root" dep="root">is</w>
      <w n="7" lemma="difficult" pos="ADJ" tag="JJ" morph="Degree=Pos" head="6" dep="acomp">difficult</w>
      <w n="8" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="6" dep="punct">.</w>
    </target>
    <alignment layer="model-b" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="2" target="1" kind="sure"/>
      <link source="3" target="3" kind="sure"/>
      <link source="4" target="4" kind="sure"/>
      <link source="5" target="5" kind="sure"/>
      <link source="6" target="6" kind="sure"/>
      <link source="7" target="7" kind="sure"/>
      <link source="8" target="8" kind="sure"/>
    </alignment>
  </pair>
  <pair n="60">
    <source analysed="true">
      <text>Nous visiterons le marché demain matin.</text>
      <w n="0" lemma="nous" pos="PRON" tag="PRON" morph="Number=Plur|Person=1" head="1" dep="nsubj">Nous</w>
      <w n="1" lemma="visiter" pos="VERB" tag="VERB" morph="Mood=Ind|Number=Plur|Person=1|Tense=Pres|VerbForm=Fin" head="root" dep="root">visiterons</w>
      <w n="2" lemma="le" pos="DET" tag="DET" morph="Definite=Def|Gender=Masc|Number=Sing|PronType=Art" head="3" dep="det">le</w>
      <w n="3" lemma="marché" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="1" dep="obj">marché</w>
      <w n="4" lemma="demain" pos="ADV" tag="ADV" head="5" dep="advmod">demain</w>
      <w n="5" lemma="matin" pos="NOUN" tag="NOUN" morph="Gender=Masc|Number=Sing" head="1" dep="obl:mod">matin</w>
      <w n="6" lemma="." pos="PUNCT" tag="PUNCT" head="1" dep="punct">.</w>
    </source>
    <target analysed="true">
      <text>We will visit the market tomorrow morning.</text>
      <w n="0" lemma="we" pos="PRON" tag="PRP" morph="Case=Nom|Number=Plur|Person=1|PronType=Prs" head="2" dep="nsubj">We</w>
      <w n="1" lemma="will" pos="AUX" tag="MD" morph="VerbForm=Fin" head="2" dep="aux">will</w>
      <w n="2" lemma="visit" pos="VERB" tag="VB" morph="VerbForm=Inf" head="root" dep="root">visit</w>
      <w n="3" lemma="the" pos="DET" tag="DT" morph="Definite=Def|PronType=Art" head="4" dep="det">the</w>
      <w n="4" lemma="market" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="dobj">market</w>
      <w n="5" lemma="tomorrow" pos="NOUN" tag="NN" morph="Number=Sing" head="6" dep="compound">tomorrow</w>
      <w n="6" lemma="morning" pos="NOUN" tag="NN" morph="Number=Sing" head="2" dep="npadvmod">morning</w>
      <w n="7" lemma="." pos="PUNCT" tag="." morph="PunctType=Peri" head="2" dep="punct">.</w>
    </target>
    <alignment layer="model-a" status="done" revision="1">
      <link source="0" target="0" kind="sure"/>
      <link source="1" target="1" kind="sure"/>
      <link source="1" target="2" kind="sure"/>
      <link source="2" target="3" kind="sure"/>
      <link source="3" target="4" kind="sure"/>
      <link source="4" target="5" kind="sure"/>
      <link source="5" target="6" kind="sure"/>
      <link source="6" target="7" kind="sure"/>
    </alignment>
  </pair>
</alignapp>
