<?xml version="1.0" encoding="UTF-8"?>
<!-- Function words. One that began as a derivation (sebagai, tersebut) is a lemma of its own.
     Model-written; no lexicographer has reviewed it. The format is in docs/dictionaries.md. -->
<dictionary version="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:noNamespaceSchemaLocation="dictionary.xsd">
  <entry root="adalah" category="AUX"/>
  <entry root="adapun" category="CONJ"/>
  <entry root="aduh" category="INTJ"/>
  <entry root="aduhai" category="INTJ"/>
  <entry root="agak" category="ADV"/>
  <entry root="agar" category="CONJ"/>
  <entry root="ah" category="INTJ"/>
  <entry root="aja" category="ADV" variety="informal"/>
  <entry root="akan" category="ADP"/>
  <entry root="akan" category="AUX"/>
  <entry root="akhirnya" category="ADV"/>
  <entry root="aku" category="PRO"/>
  <entry root="ala" category="ADP"/>
  <entry root="alamak" category="INTJ"/>
  <entry root="alangkah" category="ADV"/>
  <entry root="alhamdulillah" category="INTJ"/>
  <entry root="alih-alih" category="CONJ"/>
  <entry root="amat" category="ADV"/>
  <entry root="amboi" category="INTJ"/>
  <entry root="amin" category="INTJ"/>
  <entry root="anda" category="PRO"/>
  <entry root="andai" category="CONJ"/>
  <entry root="andaikan" category="CONJ"/>
  <entry root="aneka" category="DET"/>
  <entry root="apa" category="PRO"/>
  <entry root="apa-apa" category="PRO"/>
  <entry root="apabila" category="CONJ"/>
  <entry root="apalagi" category="CONJ"/>
  <entry root="asalkan" category="CONJ"/>
  <entry root="assalamualaikum" category="INTJ"/>
  <entry root="astaga" category="INTJ"/>
  <entry root="atas" category="ADP"/>
  <entry root="atau" category="CONJ"/>
  <entry root="ataupun" category="CONJ"/>
  <entry root="awak" category="PRO" variety="ms"/>
  <entry root="ayo" category="PART"/>
  <entry root="bagaikan" category="CONJ"/>
  <entry root="bagaimana" category="ADV"/>
  <entry root="bagaimanapun" category="ADV"/>
  <entry root="bagi" category="ADP"/>
  <entry root="baginda" category="PRO"/>
  <entry root="bahawa" category="CONJ" variety="ms"/>
  <entry root="bahkan" category="CONJ"/>
  <entry root="bahwa" category="CONJ" variety="id"/>
  <entry root="bahwasanya" category="CONJ" variety="id"/>
  <entry root="bak" category="ADP"/>
  <entry root="bakal" category="AUX"/>
  <entry root="banget" category="ADV" variety="informal"/>
  <entry root="barangkali" category="ADV"/>
  <entry root="batang" category="CLF"/>
  <entry root="beberapa" category="DET"/>
  <entry root="begini" category="PRO"/>
  <entry root="begitu" category="PRO"/>
  <entry root="beliau" category="PRO"/>
  <entry root="belum" category="AUX"/>
  <entry root="berapa" category="PRO"/>
  <entry root="berbagai" category="DET"/>
  <entry root="berikutnya" category="ADV"/>
  <entry root="berkat" category="ADP"/>
  <entry root="berkenaan" category="ADP" variety="ms"/>
  <entry root="bersama" category="ADP"/>
  <entry root="beserta" category="ADP"/>
  <entry root="besok" category="ADV"/>
  <entry root="beta" category="PRO" variety="ms"/>
  <entry root="betapa" category="ADV"/>
  <entry root="biarpun" category="CONJ"/>
  <entry root="biasanya" category="ADV"/>
  <entry root="bidang" category="CLF"/>
  <entry root="biji" category="CLF"/>
  <entry root="bila" category="CONJ"/>
  <entry root="bila-bila" category="ADV" variety="ms"/>
  <entry root="bilah" category="CLF"/>
  <entry root="bilamana" category="CONJ"/>
  <entry root="bilion" category="NUM"/>
  <entry root="bisa" category="AUX"/>
  <entry root="buah" category="CLF"/>
  <entry root="bukan" category="PART"/>
  <entry root="butir" category="CLF"/>
  <entry root="cuma" category="ADV"/>
  <entry root="cuman" category="ADV" variety="informal"/>
  <entry root="daku" category="PRO" variety="ms"/>
  <entry root="dalam" category="ADP"/>
  <entry root="dan" category="CONJ"/>
  <entry root="dapat" category="AUX"/>
  <entry root="dari" category="ADP"/>
  <entry root="darimana" category="ADV" variety="informal"/>
  <entry root="daripada" category="ADP"/>
  <entry root="deh" category="PART" variety="informal"/>
  <entry root="demi" category="ADP"/>
  <entry root="demikian" category="PRO"/>
  <entry root="dengan" category="ADP"/>
  <entry root="dgn" category="ADP" variety="informal"/>
  <entry root="di" category="ADP"/>
  <entry root="dia" category="PRO"/>
  <entry root="dikau" category="PRO" variety="ms"/>
  <entry root="dimana" category="CONJ" variety="informal"/>
  <entry root="diorang" category="PRO" variety="informal"/>
  <entry root="dlm" category="ADP" variety="informal"/>
  <entry root="dong" category="PART" variety="informal"/>
  <entry root="dozen" category="NUM"/>
  <entry root="dr" category="ADP" variety="informal"/>
  <entry root="dulu" category="ADV"/>
  <entry root="eh" category="INTJ"/>
  <entry root="ekor" category="CLF"/>
  <entry root="elo" category="PRO" variety="informal"/>
  <entry root="emang" category="ADV" variety="informal"/>
  <entry root="enggak" category="PART" variety="informal"/>
  <entry root="engkau" category="PRO"/>
  <entry root="entah" category="ADV"/>
  <entry root="esok" category="ADV"/>
  <entry root="ga" category="PART" variety="informal"/>
  <entry root="gak" category="PART" variety="informal"/>
  <entry root="gimana" category="ADV" variety="informal"/>
  <entry root="gini" category="ADV" variety="informal"/>
  <entry root="gitu" category="ADV" variety="informal"/>
  <entry root="gua" category="PRO" variety="informal"/>
  <entry root="gue" category="PRO" variety="informal"/>
  <entry root="guna" category="CONJ"/>
  <entry root="hai" category="INTJ"/>
  <entry root="halo" category="INTJ"/>
  <entry root="hamba" category="PRO"/>
  <entry root="hanya" category="ADV"/>
  <entry root="hatta" category="CONJ" variety="ms"/>
  <entry root="helai" category="CLF"/>
  <entry root="helo" category="INTJ"/>
  <entry root="hingga" category="ADP"/>
  <entry root="hore" category="INTJ"/>
  <entry root="ia" category="PRO"/>
  <entry root="iaitu" category="CONJ" variety="ms"/>
  <entry root="ialah" category="AUX"/>
  <entry root="ibarat" category="ADP"/>
  <entry root="ini" category="DET"/>
  <entry root="insyaallah" category="INTJ"/>
  <entry root="itu" category="DET"/>
  <entry root="jangan" category="PART"/>
  <entry root="jarang" category="ADV"/>
  <entry root="je" category="PART" variety="informal"/>
  <entry root="jika" category="CONJ"/>
  <entry root="jikalau" category="CONJ"/>
  <entry root="jua" category="ADV" variety="ms"/>
  <entry root="juga" category="ADV"/>
  <entry root="justeru" category="ADV" variety="ms"/>
  <entry root="justru" category="ADV"/>
  <entry root="kadang" category="ADV"/>
  <entry root="kadang-kadang" category="ADV"/>
  <entry root="kah" category="PART"/>
  <entry root="kalakian" category="CONJ" variety="ms"/>
  <entry root="kalau" category="CONJ"/>
  <entry root="kalian" category="PRO"/>
  <entry root="kalo" category="CONJ" variety="informal"/>
  <entry root="kami" category="PRO"/>
  <entry root="kamu" category="PRO"/>
  <entry root="kan" category="PART" variety="informal"/>
  <entry root="kapan" category="ADV" variety="id"/>
  <entry root="karena" category="CONJ" variety="id"/>
  <entry root="karna" category="CONJ" variety="informal"/>
  <entry root="kat" category="ADP" variety="informal"/>
  <entry root="kau" category="PRO"/>
  <entry root="kayak" category="ADP" variety="informal"/>
  <entry root="ke" category="ADP"/>
  <entry root="kelak" category="ADV"/>
  <entry root="kelmarin" category="ADV" variety="ms"/>
  <entry root="kemana" category="ADV" variety="informal"/>
  <entry root="kemarin" category="ADV" variety="id"/>
  <entry root="kemudian" category="CONJ"/>
  <entry root="kenapa" category="ADV"/>
  <entry root="kendati" category="CONJ"/>
  <entry root="kendatipun" category="CONJ"/>
  <entry root="kepada" category="ADP"/>
  <entry root="keping" category="CLF"/>
  <entry root="kerana" category="CONJ" variety="ms"/>
  <entry root="kerap" category="ADV"/>
  <entry root="kesemua" category="DET" variety="ms"/>
  <entry root="ketika" category="CONJ"/>
  <entry root="khususnya" category="ADV"/>
  <entry root="kian" category="ADV"/>
  <entry root="kini" category="ADV"/>
  <entry root="kita" category="PRO"/>
  <entry root="kitorang" category="PRO" variety="informal"/>
  <entry root="klo" category="CONJ" variety="informal"/>
  <entry root="kok" category="PART" variety="informal"/>
  <entry root="konon" category="ADV"/>
  <entry root="korang" category="PRO" variety="informal"/>
  <entry root="kot" category="PART" variety="informal"/>
  <entry root="kpd" category="ADP" variety="informal"/>
  <entry root="krn" category="CONJ" variety="informal"/>
  <entry root="kuntum" category="CLF"/>
  <entry root="lagi" category="ADV"/>
  <entry root="lagipula" category="CONJ"/>
  <entry root="lah" category="PART"/>
  <entry root="laksana" category="ADP"/>
  <entry root="lalu" category="CONJ"/>
  <entry root="lantaran" category="CONJ"/>
  <entry root="lantas" category="CONJ"/>
  <entry root="lebih" category="ADV"/>
  <entry root="lembar" category="CLF"/>
  <entry root="lewat" category="ADP"/>
  <entry root="lho" category="PART" variety="informal"/>
  <entry root="loh" category="PART" variety="informal"/>
  <entry root="lu" category="PRO" variety="informal"/>
  <entry root="lusa" category="ADV"/>
  <entry root="lusin" category="NUM"/>
  <entry root="mahupun" category="CONJ" variety="ms"/>
  <entry root="maka" category="CONJ"/>
  <entry root="makin" category="ADV"/>
  <entry root="malah" category="CONJ"/>
  <entry root="malahan" category="CONJ"/>
  <entry root="mana" category="PRO"/>
  <entry root="manakala" category="CONJ"/>
  <entry root="mari" category="PART"/>
  <entry root="masih" category="AUX"/>
  <entry root="masing-masing" category="PRO"/>
  <entry root="maupun" category="CONJ"/>
  <entry root="melainkan" category="CONJ"/>
  <entry root="melalui" category="ADP"/>
  <entry root="memang" category="ADV"/>
  <entry root="menerusi" category="ADP" variety="ms"/>
  <entry root="mengapa" category="ADV"/>
  <entry root="mengenai" category="ADP"/>
  <entry root="mengikut" category="ADP" variety="ms"/>
  <entry root="menjelang" category="ADP"/>
  <entry root="mentelah" category="CONJ" variety="ms"/>
  <entry root="menuju" category="ADP"/>
  <entry root="menurut" category="ADP"/>
  <entry root="mereka" category="PRO"/>
  <entry root="merupakan" category="AUX"/>
  <entry root="meski" category="CONJ"/>
  <entry root="meskipun" category="CONJ"/>
  <entry root="milyar" category="NUM"/>
  <entry root="misalnya" category="ADV"/>
  <entry root="mo" category="AUX" variety="informal"/>
  <entry root="namun" category="CONJ"/>
  <entry root="nan" category="PART"/>
  <entry root="nanti" category="ADV"/>
  <entry root="nanti-nanti" category="ADV" variety="informal"/>
  <entry root="nescaya" category="ADV" variety="ms"/>
  <entry root="ngga" category="PART" variety="informal"/>
  <entry root="nggak" category="PART" variety="informal"/>
  <entry root="ni" category="PART" variety="informal"/>
  <entry root="nih" category="PART" variety="informal"/>
  <entry root="nol" category="NUM"/>
  <entry root="nyaris" category="ADV"/>
  <entry root="oh" category="INTJ"/>
  <entry root="ok" category="INTJ"/>
  <entry root="oke" category="INTJ"/>
  <entry root="oleh" category="ADP"/>
  <entry root="pada" category="ADP"/>
  <entry root="padahal" category="CONJ"/>
  <entry root="pake" category="ADP" variety="informal"/>
  <entry root="paling" category="ADV"/>
  <entry root="para" category="DET"/>
  <entry root="pasang" category="CLF"/>
  <entry root="patik" category="PRO" variety="ms"/>
  <entry root="pd" category="ADP" variety="informal"/>
  <entry root="pelbagai" category="DET" variety="ms"/>
  <entry root="per" category="ADP"/>
  <entry root="perihal" category="ADP"/>
  <entry root="perlu" category="AUX"/>
  <entry root="pernah" category="AUX"/>
  <entry root="pertama" category="NUM"/>
  <entry root="potong" category="CLF"/>
  <entry root="pucuk" category="CLF"/>
  <entry root="pula" category="ADV"/>
  <entry root="pun" category="PART"/>
  <entry root="sahaja" category="ADV" variety="ms"/>
  <entry root="saja" category="ADV"/>
  <entry root="saling" category="ADV"/>
  <entry root="sambil" category="CONJ"/>
  <entry root="sampai" category="ADP"/>
  <entry root="sana" category="PRO"/>
  <entry root="sang" category="DET"/>
  <entry root="sangat" category="ADV"/>
  <entry root="saya" category="PRO"/>
  <entry root="sdh" category="AUX" variety="informal"/>
  <entry root="seakan" category="CONJ"/>
  <entry root="seakan-akan" category="CONJ"/>
  <entry root="seandainya" category="CONJ"/>
  <entry root="sebab" category="CONJ"/>
  <entry root="sebagai" category="ADP"/>
  <entry root="sebagaimana" category="CONJ"/>
  <entry root="sebagainya" category="ADV"/>
  <entry root="sebagian" category="DET"/>
  <entry root="sebaliknya" category="ADV"/>
  <entry root="sebarang" category="DET" variety="ms"/>
  <entry root="sebelum" category="CONJ"/>
  <entry root="sebelumnya" category="ADV"/>
  <entry root="sebenarnya" category="ADV"/>
  <entry root="sebentar" category="ADV"/>
  <entry root="sebuah" category="DET"/>
  <entry root="secara" category="ADP"/>
  <entry root="sedang" category="AUX"/>
  <entry root="sedangkan" category="CONJ"/>
  <entry root="segala" category="DET"/>
  <entry root="segenap" category="DET"/>
  <entry root="seharusnya" category="ADV"/>
  <entry root="sehingga" category="CONJ"/>
  <entry root="sejak" category="ADP"/>
  <entry root="sejumlah" category="DET"/>
  <entry root="sekadar" category="ADV"/>
  <entry root="sekali" category="ADV"/>
  <entry root="sekali-sekala" category="ADV" variety="ms"/>
  <entry root="sekalian" category="DET"/>
  <entry root="sekaligus" category="ADV"/>
  <entry root="sekalipun" category="CONJ"/>
  <entry root="sekarang" category="ADV"/>
  <entry root="sekedar" category="ADV" variety="informal"/>
  <entry root="sekejap" category="ADV" variety="ms"/>
  <entry root="seketika" category="ADV"/>
  <entry root="sekiranya" category="CONJ" variety="ms"/>
  <entry root="sekitar" category="ADP"/>
  <entry root="selain" category="ADP"/>
  <entry root="selaku" category="ADP"/>
  <entry root="selalu" category="ADV"/>
  <entry root="selama" category="ADP"/>
  <entry root="selanjutnya" category="ADV"/>
  <entry root="selepas" category="ADP" variety="ms"/>
  <entry root="semakin" category="ADV"/>
  <entry root="semalam" category="ADV" variety="ms"/>
  <entry root="semasa" category="ADP" variety="ms"/>
  <entry root="semenjak" category="ADP"/>
  <entry root="sementara" category="CONJ"/>
  <entry root="semoga" category="ADV"/>
  <entry root="semua" category="DET"/>
  <entry root="semula" category="ADV"/>
  <entry root="senantiasa" category="ADV"/>
  <entry root="sentiasa" category="ADV" variety="ms"/>
  <entry root="seolah" category="CONJ"/>
  <entry root="seolah-olah" category="CONJ"/>
  <entry root="seorang" category="DET"/>
  <entry root="sepanjang" category="ADP"/>
  <entry root="separuh" category="NUM"/>
  <entry root="seperti" category="ADP"/>
  <entry root="sepertinya" category="ADV"/>
  <entry root="seputar" category="ADP"/>
  <entry root="seraya" category="CONJ"/>
  <entry root="serba" category="ADV"/>
  <entry root="sering" category="ADV"/>
  <entry root="serta" category="CONJ"/>
  <entry root="sesebuah" category="DET" variety="ms"/>
  <entry root="sesekali" category="ADV"/>
  <entry root="seseorang" category="PRO"/>
  <entry root="sesetengah" category="DET" variety="ms"/>
  <entry root="sesiapa" category="PRO" variety="ms"/>
  <entry root="sesuai" category="ADP"/>
  <entry root="sesuatu" category="PRO"/>
  <entry root="sesudah" category="CONJ"/>
  <entry root="setelah" category="CONJ"/>
  <entry root="setengah" category="NUM"/>
  <entry root="setiap" category="DET"/>
  <entry root="setidaknya" category="ADV"/>
  <entry root="seusai" category="ADP"/>
  <entry root="sewaktu" category="CONJ"/>
  <entry root="si" category="DET"/>
  <entry root="siapa" category="PRO"/>
  <entry root="siapa-siapa" category="PRO"/>
  <entry root="sifar" category="NUM"/>
  <entry root="sih" category="PART" variety="informal"/>
  <entry root="silakan" category="PART"/>
  <entry root="sini" category="PRO"/>
  <entry root="situ" category="PRO"/>
  <entry root="suatu" category="DET"/>
  <entry root="sungguhpun" category="CONJ"/>
  <entry root="supaya" category="CONJ"/>
  <entry root="tadi" category="ADV"/>
  <entry root="tak" category="PART"/>
  <entry root="takde" category="PART" variety="informal"/>
  <entry root="tanpa" category="ADP"/>
  <entry root="tapi" category="CONJ"/>
  <entry root="tatkala" category="CONJ"/>
  <entry root="tdk" category="PART" variety="informal"/>
  <entry root="telah" category="AUX"/>
  <entry root="tengah" category="AUX"/>
  <entry root="tentang" category="ADP"/>
  <entry root="tentu" category="PART"/>
  <entry root="terhadap" category="ADP"/>
  <entry root="terkadang" category="ADV"/>
  <entry root="terlalu" category="ADV"/>
  <entry root="ternyata" category="ADV"/>
  <entry root="tersebut" category="DET"/>
  <entry root="tertentu" category="ADV"/>
  <entry root="terutama" category="ADV"/>
  <entry root="tetapi" category="CONJ"/>
  <entry root="tiap" category="DET"/>
  <entry root="toh" category="PART" variety="informal"/>
  <entry root="tolong" category="PART"/>
  <entry root="tp" category="CONJ" variety="informal"/>
  <entry root="trilion" category="NUM"/>
  <entry root="triliun" category="NUM"/>
  <entry root="tu" category="PART" variety="informal"/>
  <entry root="tuh" category="PART" variety="informal"/>
  <entry root="udah" category="AUX" variety="informal"/>
  <entry root="umumnya" category="ADV"/>
  <entry root="usah" category="AUX"/>
  <entry root="utas" category="CLF"/>
  <entry root="utk" category="ADP" variety="informal"/>
  <entry root="versus" category="ADP"/>
  <entry root="via" category="ADP"/>
  <entry root="wah" category="INTJ"/>
  <entry root="wahai" category="INTJ"/>
  <entry root="walau" category="CONJ"/>
  <entry root="walaupun" category="CONJ"/>
  <entry root="ya" category="PART"/>
  <entry root="yaitu" category="CONJ" variety="id"/>
  <entry root="yakni" category="CONJ"/>
  <entry root="yang" category="CONJ"/>
  <entry root="yg" category="CONJ" variety="informal"/>
</dictionary>
