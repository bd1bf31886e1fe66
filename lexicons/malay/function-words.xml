<?xml version="1.0" encoding="UTF-8"?>
<!-- Function words. One that began as a derivation (sebagai, tersebut) is a lemma of its own.
     Model-written; no lexicographer has reviewed it. The format is in docs/dictionaries.md. -->
<dictionary version="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:noNamespaceSchemaLocation="dictionary.xsd">
  <entry root="aamiin" category="INTJ"/>
  <entry root="acap" category="ADV"/>
  <entry root="acapkali" category="ADV"/>
  <entry root="adakalanya" category="ADV"/>
  <entry root="adalah" category="AUX"/>
  <entry root="adalah" category="second.V"/>
  <entry root="adapun" category="SCONJ"/>
  <entry root="adoi" category="INTJ"/>
  <entry root="aduh" category="INTJ"/>
  <entry root="aduhai" category="INTJ"/>
  <entry root="agak" category="ADV"/>
  <entry root="agaknya" category="ADV"/>
  <entry root="agar" category="SCONJ"/>
  <entry root="ah" category="INTJ"/>
  <entry root="aih" category="INTJ"/>
  <entry root="akan" category="ADP"/>
  <entry root="akan" category="AUX"/>
  <entry root="akan" category="second.ADV"/>
  <entry root="akhirnya" category="ADV"/>
  <entry root="akibat" category="second.SCONJ"/>
  <entry root="akibat" category="second.ADP"/>
  <entry root="akibatnya" category="ADV"/>
  <entry root="aku" category="PRO"/>
  <entry root="ala" category="ADP"/>
  <entry root="alamak" category="INTJ"/>
  <entry root="alangkah" category="ADV"/>
  <entry root="alhamdulillah" category="INTJ"/>
  <entry root="alhasil" category="ADV"/>
  <entry root="alih-alih" category="SCONJ"/>
  <entry root="amat" category="ADV"/>
  <entry root="amboi" category="INTJ"/>
  <entry root="amin" category="INTJ"/>
  <entry root="anda" category="PRO"/>
  <entry root="andai" category="SCONJ"/>
  <entry root="andaikan" category="SCONJ"/>
  <entry root="andaikata" category="SCONJ"/>
  <entry root="ane" category="PRO"/>
  <entry root="aneka" category="DET"/>
  <entry root="anjay" category="INTJ"/>
  <entry root="anjir" category="INTJ"/>
  <entry root="antara" category="second.N"/>
  <entry root="antum" category="PRO"/>
  <entry root="apa" category="PRO"/>
  <entry root="apa-apa" category="PRO"/>
  <entry root="apabila" category="SCONJ"/>
  <entry root="apalagi" category="ADV"/>
  <entry root="apapun" category="PRO"/>
  <entry root="artinya" category="ADV"/>
  <entry root="asal" category="second.SCONJ"/>
  <entry root="asalkan" category="SCONJ"/>
  <entry root="assalamualaikum" category="INTJ"/>
  <entry root="astaga" category="INTJ"/>
  <entry root="astagfirullah" category="INTJ"/>
  <entry root="astaghfirullah" category="INTJ"/>
  <entry root="atas" category="ADP"/>
  <entry root="atau" category="CONJ"/>
  <entry root="ataupun" category="CONJ"/>
  <entry root="atuh" category="PART"/>
  <entry root="awak" category="PRO" variety="ms"/>
  <entry root="awak" category="second.N"/>
  <entry root="awalnya" category="ADV"/>
  <entry root="ayo" category="PART"/>
  <entry root="bagaikan" category="ADP"/>
  <entry root="bagaikan" category="second.SCONJ"/>
  <entry root="bagaimana" category="ADV"/>
  <entry root="bagaimana" category="second.PRO"/>
  <entry root="bagaimanapun" category="ADV"/>
  <entry root="bagi" category="ADP"/>
  <entry root="baginda" category="PRO"/>
  <entry root="bahawa" category="SCONJ" variety="ms"/>
  <entry root="bahkan" category="ADV"/>
  <entry root="bahkan" category="second.CONJ"/>
  <entry root="bahwa" category="SCONJ" variety="id"/>
  <entry root="bahwasanya" category="SCONJ" variety="id"/>
  <entry root="bak" category="ADP"/>
  <entry root="bakal" category="AUX"/>
  <entry root="bakal" category="second.N"/>
  <entry root="bakalan" category="AUX"/>
  <entry root="banget" category="ADV" variety="informal"/>
  <entry root="banyak" category="second.DET"/>
  <entry root="barangkali" category="ADV"/>
  <entry root="bareng" category="ADP">
    <derived process="R-R.ADV">bareng-bareng</derived>
  </entry>
  <entry root="baru" category="second.ADV"/>
  <entry root="barusan" category="ADV"/>
  <entry root="batang" category="CLF"/>
  <entry root="batang" category="second.N"/>
  <entry root="beberapa" category="DET"/>
  <entry root="begini" category="PRO"/>
  <entry root="begini" category="second.ADV"/>
  <entry root="begitu" category="PRO"/>
  <entry root="begitu" category="second.SCONJ"/>
  <entry root="begitu" category="second.ADV"/>
  <entry root="belaka" category="ADV"/>
  <entry root="beliau" category="PRO"/>
  <entry root="belum" category="AUX"/>
  <entry root="benar" category="second.ADV"/>
  <entry root="benar-benar" category="ADV"/>
  <entry root="berapa" category="PRO"/>
  <entry root="berapa" category="second.DET"/>
  <entry root="berbagai" category="DET"/>
  <entry root="berhubung" category="SCONJ"/>
  <entry root="berikut" category="ADJ"/>
  <entry root="berikutnya" category="ADV"/>
  <entry root="berkat" category="ADP"/>
  <entry root="berkenaan" category="ADP" variety="ms"/>
  <entry root="bersama" category="ADP"/>
  <entry root="bersama" category="second.ADV"/>
  <entry root="bersama" category="second.V"/>
  <entry root="bersama-sama" category="ADV"/>
  <entry root="beserta" category="ADP"/>
  <entry root="besok" category="ADV"/>
  <entry root="besok" category="second.N"/>
  <entry root="beta" category="PRO" variety="ms"/>
  <entry root="betapa" category="ADV"/>
  <entry root="betul" category="second.ADV"/>
  <entry root="biar" category="second.SCONJ"/>
  <entry root="biarpun" category="SCONJ"/>
  <entry root="biasanya" category="ADV"/>
  <entry root="bidang" category="CLF"/>
  <entry root="bidang" category="second.N"/>
  <entry root="biji" category="CLF"/>
  <entry root="biji" category="second.N"/>
  <entry root="bila" category="SCONJ"/>
  <entry root="bila-bila" category="ADV" variety="ms"/>
  <entry root="bilah" category="CLF"/>
  <entry root="bilah" category="second.N"/>
  <entry root="bilamana" category="SCONJ"/>
  <entry root="bilion" category="NUM"/>
  <entry root="bisa" category="AUX"/>
  <entry root="bisa" category="second.N"/>
  <entry root="bismillah" category="INTJ"/>
  <entry root="buah" category="CLF"/>
  <entry root="bukan" category="PART"/>
  <entry root="bukannya" category="PART"/>
  <entry root="buset" category="INTJ"/>
  <entry root="butir" category="CLF"/>
  <entry root="butir" category="second.N"/>
  <entry root="bye" category="INTJ"/>
  <entry root="ceh" category="INTJ"/>
  <entry root="ciao" category="INTJ"/>
  <entry root="cih" category="INTJ"/>
  <entry root="cis" category="INTJ"/>
  <entry root="contohnya" category="ADV"/>
  <entry root="cukup" category="second.ADV"/>
  <entry root="cuma" category="ADV"/>
  <entry root="dahulunya" category="ADV"/>
  <entry root="daku" category="PRO" variety="ms"/>
  <entry root="dalam" category="ADP"/>
  <entry root="dan" category="CONJ"/>
  <entry root="dapat" category="AUX"/>
  <entry root="dari" category="ADP"/>
  <entry root="darimana" category="ADV" variety="informal"/>
  <entry root="daripada" category="ADP"/>
  <entry root="daripada" category="second.SCONJ"/>
  <entry root="dech" category="PART"/>
  <entry root="deh" category="PART" variety="informal"/>
  <entry root="demi" category="ADP"/>
  <entry root="demi" category="second.SCONJ"/>
  <entry root="demikian" category="PRO"/>
  <entry root="demikian" category="second.ADV"/>
  <entry root="demikian" category="second.DET"/>
  <entry root="dengan" category="ADP"/>
  <entry root="dengan" category="second.SCONJ"/>
  <entry root="depa" category="PRO"/>
  <entry root="di" category="ADP"/>
  <entry root="dia" category="PRO"/>
  <entry root="dikau" category="PRO" variety="ms"/>
  <entry root="dimana" category="PRO" variety="informal"/>
  <entry root="dimana" category="second.SCONJ"/>
  <entry root="dimanapun" category="ADV"/>
  <entry root="diorang" category="PRO" variety="informal"/>
  <entry root="diri" category="second.N"/>
  <entry root="dong" category="PART" variety="informal"/>
  <entry root="donk" category="PART"/>
  <entry root="dozen" category="NUM"/>
  <entry root="duh" category="INTJ"/>
  <entry root="dulu" category="ADV"/>
  <entry root="dulunya" category="ADV"/>
  <entry root="eh" category="INTJ"/>
  <entry root="ekor" category="CLF"/>
  <entry root="elo" category="PRO" variety="informal"/>
  <entry root="elu" category="PRO"/>
  <entry root="enggak" category="PART" variety="informal"/>
  <entry root="engkau" category="PRO"/>
  <entry root="entah" category="ADV"/>
  <entry root="ente" category="PRO"/>
  <entry root="esok" category="ADV"/>
  <entry root="esok" category="second.N"/>
  <entry root="ga" category="PART" variety="informal"/>
  <entry root="gak" category="PART" variety="informal"/>
  <entry root="gih" category="PART"/>
  <entry root="gimana" category="ADV" variety="informal"/>
  <entry root="gini" category="ADV" variety="informal"/>
  <entry root="gitu" category="ADV" variety="informal"/>
  <entry root="gua" category="PRO" variety="informal"/>
  <entry root="gue" category="PRO" variety="informal"/>
  <entry root="guna" category="second.SCONJ"/>
  <entry root="hah" category="INTJ"/>
  <entry root="haha" category="INTJ"/>
  <entry root="hahaha" category="INTJ"/>
  <entry root="hai" category="INTJ"/>
  <entry root="hakikatnya" category="ADV"/>
  <entry root="hallo" category="INTJ"/>
  <entry root="halo" category="INTJ"/>
  <entry root="hamba" category="PRO"/>
  <entry root="hamba" category="second.N"/>
  <entry root="hang" category="PRO"/>
  <entry root="hanya" category="ADV"/>
  <entry root="hatta" category="ADV" variety="ms"/>
  <entry root="hehe" category="INTJ"/>
  <entry root="hehehe" category="INTJ"/>
  <entry root="hei" category="INTJ"/>
  <entry root="helai" category="CLF"/>
  <entry root="helai" category="second.N"/>
  <entry root="hello" category="INTJ"/>
  <entry root="helo" category="INTJ"/>
  <entry root="hendaknya" category="ADV"/>
  <entry root="hey" category="INTJ"/>
  <entry root="hi" category="INTJ"/>
  <entry root="hihi" category="INTJ"/>
  <entry root="hingga" category="ADP"/>
  <entry root="hingga" category="second.SCONJ"/>
  <entry root="hm" category="INTJ"/>
  <entry root="hmm" category="INTJ"/>
  <entry root="hore" category="INTJ"/>
  <entry root="huh" category="INTJ"/>
  <entry root="huhu" category="INTJ"/>
  <entry root="ia" category="PRO"/>
  <entry root="iaitu" category="CONJ" variety="ms"/>
  <entry root="ialah" category="AUX"/>
  <entry root="ialah" category="second.V"/>
  <entry root="ibarat" category="ADP"/>
  <entry root="ibarat" category="second.N"/>
  <entry root="ih" category="INTJ"/>
  <entry root="ingin" category="second.AUX"/>
  <entry root="ini" category="DET"/>
  <entry root="ini" category="second.PRO"/>
  <entry root="innalillahi" category="INTJ"/>
  <entry root="insyaallah" category="INTJ"/>
  <entry root="itu" category="DET"/>
  <entry root="itu" category="second.PRO"/>
  <entry root="iya" category="INTJ"/>
  <entry root="iya-iya" category="INTJ"/>
  <entry root="jangan" category="PART"/>
  <entry root="jangankan" category="SCONJ"/>
  <entry root="jarang" category="ADV"/>
  <entry root="je" category="PART" variety="informal"/>
  <entry root="jek" category="PART"/>
  <entry root="jelas" category="second.ADV"/>
  <entry root="jer" category="PART"/>
  <entry root="jika" category="SCONJ"/>
  <entry root="jikalau" category="SCONJ"/>
  <entry root="jikapun" category="SCONJ"/>
  <entry root="jom" category="INTJ"/>
  <entry root="jua" category="ADV" variety="ms"/>
  <entry root="juga" category="ADV"/>
  <entry root="justeru" category="ADV" variety="ms"/>
  <entry root="justru" category="ADV"/>
  <entry root="kadang" category="ADV"/>
  <entry root="kadang-kadang" category="ADV"/>
  <entry root="kadangkala" category="ADV"/>
  <entry root="kagak" category="PART"/>
  <entry root="kah" category="PART"/>
  <entry root="kalakian" category="ADV" variety="ms"/>
  <entry root="kalau" category="SCONJ"/>
  <entry root="kalau-kalau" category="SCONJ"/>
  <entry root="kalaupun" category="SCONJ"/>
  <entry root="kalian" category="PRO"/>
  <entry root="kami" category="PRO"/>
  <entry root="kamu" category="PRO"/>
  <entry root="kan" category="PART" variety="informal"/>
  <entry root="kapan" category="ADV" variety="id"/>
  <entry root="kapan" category="second.PRO"/>
  <entry root="kapanpun" category="ADV"/>
  <entry root="karena" category="SCONJ" variety="id"/>
  <entry root="karena" category="second.ADP"/>
  <entry root="kat" category="ADP" variety="informal"/>
  <entry root="kau" category="PRO"/>
  <entry root="kayak" category="ADP" variety="informal"/>
  <entry root="kayaknya" category="ADV"/>
  <entry root="ke" category="ADP"/>
  <entry root="kelak" category="ADV"/>
  <entry root="kelihatannya" category="ADV"/>
  <entry root="kelmarin" category="ADV" variety="ms"/>
  <entry root="kemana" category="ADV" variety="informal"/>
  <entry root="kemanapun" category="ADV"/>
  <entry root="kemarin" category="ADV" variety="id"/>
  <entry root="kemarin" category="second.N"/>
  <entry root="kembali" category="second.ADV"/>
  <entry root="kemudian" category="ADV"/>
  <entry root="kemudian" category="second.CONJ"/>
  <entry root="kemudiannya" category="ADV"/>
  <entry root="kenapa" category="ADV"/>
  <entry root="kenapa" category="second.PRO"/>
  <entry root="kendati" category="SCONJ"/>
  <entry root="kendatipun" category="SCONJ"/>
  <entry root="kepada" category="ADP"/>
  <entry root="keping" category="CLF"/>
  <entry root="keping" category="second.N"/>
  <entry root="kerana" category="SCONJ" variety="ms"/>
  <entry root="kerana" category="second.ADP"/>
  <entry root="kerap" category="ADV"/>
  <entry root="kerapkali" category="ADV"/>
  <entry root="kesemua" category="DET" variety="ms"/>
  <entry root="ketika" category="SCONJ"/>
  <entry root="ketimbang" category="ADP"/>
  <entry root="khususnya" category="ADV"/>
  <entry root="kian" category="ADV"/>
  <entry root="kini" category="ADV"/>
  <entry root="kira" category="second.ADV"/>
  <entry root="kira-kira" category="ADV"/>
  <entry root="kiranya" category="ADV"/>
  <entry root="kita" category="PRO"/>
  <entry root="kitorang" category="PRO" variety="informal"/>
  <entry root="kok" category="PART" variety="informal"/>
  <entry root="konon" category="ADV"/>
  <entry root="kononnya" category="ADV"/>
  <entry root="korang" category="PRO" variety="informal"/>
  <entry root="kot" category="PART" variety="informal"/>
  <entry root="kudu" category="AUX"/>
  <entry root="kuntum" category="CLF"/>
  <entry root="kuntum" category="second.N"/>
  <entry root="kurang" category="second.ADP"/>
  <entry root="kurang" category="second.ADV"/>
  <entry root="kurang" category="second.V"/>
  <entry root="lagi" category="ADV"/>
  <entry root="lagi-lagi" category="ADV"/>
  <entry root="lagipula" category="ADV"/>
  <entry root="lah" category="PART"/>
  <entry root="laksana" category="ADP"/>
  <entry root="lalu" category="second.CONJ"/>
  <entry root="lalu" category="second.ADJ"/>
  <entry root="langsung" category="second.ADV"/>
  <entry root="lanjut" category="second.ADV"/>
  <entry root="lantaran" category="SCONJ"/>
  <entry root="lantas" category="ADV"/>
  <entry root="lazimnya" category="ADV"/>
  <entry root="lebih" category="ADV"/>
  <entry root="leh" category="PART"/>
  <entry root="lembar" category="CLF"/>
  <entry root="lembar" category="second.N"/>
  <entry root="lewat" category="ADP"/>
  <entry root="lho" category="PART" variety="informal"/>
  <entry root="lo" category="PRO"/>
  <entry root="loe" category="PRO"/>
  <entry root="loh" category="PART" variety="informal"/>
  <entry root="lor" category="PART"/>
  <entry root="lu" category="PRO" variety="informal"/>
  <entry root="lusa" category="ADV"/>
  <entry root="lusa" category="second.N"/>
  <entry root="lusin" category="NUM"/>
  <entry root="mah" category="PART"/>
  <entry root="mahupun" category="CONJ" variety="ms"/>
  <entry root="maka" category="SCONJ"/>
  <entry root="makanya" category="ADV"/>
  <entry root="makin" category="ADV"/>
  <entry root="malah" category="ADV"/>
  <entry root="malahan" category="ADV"/>
  <entry root="mana" category="PRO"/>
  <entry root="mana" category="second.DET"/>
  <entry root="mana-mana" category="PRO"/>
  <entry root="manakala" category="SCONJ"/>
  <entry root="manalagi" category="SCONJ"/>
  <entry root="manapun" category="PRO"/>
  <entry root="mari" category="PART"/>
  <entry root="masih" category="AUX"/>
  <entry root="masing-masing" category="PRO"/>
  <entry root="masing-masing" category="second.DET"/>
  <entry root="masyaallah" category="INTJ"/>
  <entry root="maupun" category="CONJ"/>
  <entry root="mbok" category="PART"/>
  <entry root="meh" category="PART"/>
  <entry root="melainkan" category="CONJ"/>
  <entry root="melalui" category="ADP"/>
  <entry root="melalui" category="second.V"/>
  <entry root="melulu" category="ADV"/>
  <entry root="memang" category="ADV"/>
  <entry root="menerusi" category="ADP" variety="ms"/>
  <entry root="mengapa" category="ADV"/>
  <entry root="mengapa" category="second.PRO"/>
  <entry root="mengenai" category="ADP"/>
  <entry root="mengenai" category="second.V"/>
  <entry root="mengikut" category="ADP" variety="ms"/>
  <entry root="mengikut" category="second.V"/>
  <entry root="menjelang" category="ADP"/>
  <entry root="menjelang" category="second.V"/>
  <entry root="mentang-mentang" category="SCONJ"/>
  <entry root="mentelah" category="SCONJ" variety="ms"/>
  <entry root="menuju" category="ADP"/>
  <entry root="menuju" category="second.V"/>
  <entry root="menurut" category="ADP"/>
  <entry root="mereka" category="PRO"/>
  <entry root="merupakan" category="V"/>
  <entry root="merupakan" category="second.AUX"/>
  <entry root="meski" category="SCONJ"/>
  <entry root="meskipun" category="SCONJ"/>
  <entry root="milyar" category="NUM"/>
  <entry root="misalnya" category="ADV"/>
  <entry root="moga" category="ADV"/>
  <entry root="moga-moga" category="ADV"/>
  <entry root="mudah-mudahan" category="ADV"/>
  <entry root="mulai" category="second.ADV"/>
  <entry root="mulanya" category="ADV"/>
  <entry root="mungkin" category="second.ADV"/>
  <entry root="nah" category="PART"/>
  <entry root="nak" category="AUX"/>
  <entry root="nampaknya" category="ADV"/>
  <entry root="namun" category="ADV"/>
  <entry root="namun" category="second.CONJ"/>
  <entry root="nan" category="PART"/>
  <entry root="nanti" category="ADV"/>
  <entry root="nanti-nanti" category="ADV" variety="informal"/>
  <entry root="nantinya" category="ADV"/>
  <entry root="ndak" category="PART"/>
  <entry root="nescaya" category="ADV" variety="ms"/>
  <entry root="nggak" category="PART" variety="informal"/>
  <entry root="ni" category="PART" variety="informal"/>
  <entry root="nian" category="ADV"/>
  <entry root="nih" category="PART" variety="informal"/>
  <entry root="niscaya" category="ADV"/>
  <entry root="nol" category="NUM"/>
  <entry root="nope" category="PART"/>
  <entry root="nyaris" category="ADV"/>
  <entry root="ogah" category="PART"/>
  <entry root="oh" category="INTJ"/>
  <entry root="oi" category="INTJ"/>
  <entry root="ok" category="INTJ"/>
  <entry root="okay" category="INTJ"/>
  <entry root="oke" category="INTJ"/>
  <entry root="okey" category="INTJ"/>
  <entry root="oleh" category="ADP"/>
  <entry root="ooh" category="INTJ"/>
  <entry root="oops" category="INTJ"/>
  <entry root="pada" category="ADP"/>
  <entry root="padahal" category="SCONJ"/>
  <entry root="padahal" category="second.CONJ"/>
  <entry root="paling" category="ADV"/>
  <entry root="para" category="DET"/>
  <entry root="pasang" category="CLF"/>
  <entry root="pasti" category="second.ADV"/>
  <entry root="pastinya" category="ADV"/>
  <entry root="patik" category="PRO" variety="ms"/>
  <entry root="pelbagai" category="DET" variety="ms"/>
  <entry root="per" category="ADP"/>
  <entry root="perihal" category="ADP"/>
  <entry root="perihal" category="second.N"/>
  <entry root="perlu" category="AUX"/>
  <entry root="perlu" category="second.V"/>
  <entry root="permisi" category="INTJ"/>
  <entry root="pernah" category="AUX"/>
  <entry root="pernah" category="second.ADV"/>
  <entry root="pertama" category="ADJ"/>
  <entry root="please" category="INTJ"/>
  <entry root="plis" category="INTJ"/>
  <entry root="pls" category="INTJ"/>
  <entry root="pokoknya" category="ADV"/>
  <entry root="potong" category="CLF"/>
  <entry root="pucuk" category="CLF"/>
  <entry root="pucuk" category="second.N"/>
  <entry root="pula" category="ADV"/>
  <entry root="pun" category="PART"/>
  <entry root="rasanya" category="ADV"/>
  <entry root="rupanya" category="ADV"/>
  <entry root="saat" category="second.SCONJ"/>
  <entry root="sahaja" category="ADV" variety="ms"/>
  <entry root="saja" category="ADV"/>
  <entry root="saling" category="ADV"/>
  <entry root="sama" category="second.ADP"/>
  <entry root="sama-sama" category="ADV"/>
  <entry root="sambil" category="SCONJ"/>
  <entry root="sampai" category="ADP"/>
  <entry root="sampai" category="second.SCONJ"/>
  <entry root="sana" category="PRO"/>
  <entry root="sang" category="DET"/>
  <entry root="sangat" category="ADV"/>
  <entry root="saya" category="PRO"/>
  <entry root="sayangnya" category="ADV"/>
  <entry root="seakan" category="SCONJ"/>
  <entry root="seakan-akan" category="SCONJ"/>
  <entry root="seandainya" category="SCONJ"/>
  <entry root="seantero" category="ADP"/>
  <entry root="sebab" category="CONJ"/>
  <entry root="sebab" category="second.SCONJ"/>
  <entry root="sebab" category="second.ADP"/>
  <entry root="sebagai" category="ADP"/>
  <entry root="sebagai" category="second.SCONJ"/>
  <entry root="sebagaimana" category="SCONJ"/>
  <entry root="sebagainya" category="ADV"/>
  <entry root="sebagian" category="DET"/>
  <entry root="sebagian" category="second.N"/>
  <entry root="sebagian" category="second.NUM"/>
  <entry root="sebaiknya" category="ADV"/>
  <entry root="sebaliknya" category="ADV"/>
  <entry root="sebarang" category="DET" variety="ms"/>
  <entry root="sebatang" category="DET"/>
  <entry root="sebegini" category="ADV"/>
  <entry root="sebegitu" category="ADV"/>
  <entry root="sebelum" category="SCONJ"/>
  <entry root="sebelum" category="second.ADP"/>
  <entry root="sebelumnya" category="ADV"/>
  <entry root="sebenarnya" category="ADV"/>
  <entry root="sebentar" category="ADV"/>
  <entry root="seberapa" category="DET"/>
  <entry root="sebetulnya" category="ADV"/>
  <entry root="sebilah" category="DET"/>
  <entry root="sebuah" category="DET"/>
  <entry root="sebutir" category="DET"/>
  <entry root="secara" category="ADP"/>
  <entry root="secarik" category="DET"/>
  <entry root="sedang" category="AUX"/>
  <entry root="sedang" category="second.ADJ"/>
  <entry root="sedangkan" category="CONJ"/>
  <entry root="sedangkan" category="second.SCONJ"/>
  <entry root="sedari" category="SCONJ"/>
  <entry root="sedemikian" category="ADV"/>
  <entry root="sedianya" category="ADV"/>
  <entry root="sedikit" category="second.ADV"/>
  <entry root="sedikit" category="second.DET"/>
  <entry root="sedikitnya" category="ADV"/>
  <entry root="sedikitpun" category="ADV"/>
  <entry root="seekor" category="DET"/>
  <entry root="segala" category="DET"/>
  <entry root="segala" category="second.PRO"/>
  <entry root="segelintir" category="DET"/>
  <entry root="segenap" category="DET"/>
  <entry root="sehabis" category="ADP"/>
  <entry root="seharusnya" category="ADV"/>
  <entry root="sehelai" category="DET"/>
  <entry root="sehingga" category="SCONJ"/>
  <entry root="seiring" category="ADP"/>
  <entry root="sejak" category="ADP"/>
  <entry root="sejak" category="second.SCONJ"/>
  <entry root="sejatinya" category="ADV"/>
  <entry root="sejumlah" category="DET"/>
  <entry root="sejumlah" category="second.N"/>
  <entry root="sekadar" category="ADV"/>
  <entry root="sekali" category="ADV"/>
  <entry root="sekali-sekala" category="ADV" variety="ms"/>
  <entry root="sekalian" category="DET"/>
  <entry root="sekalian" category="second.PRO"/>
  <entry root="sekaligus" category="ADV"/>
  <entry root="sekalipun" category="SCONJ"/>
  <entry root="sekarang" category="ADV"/>
  <entry root="sekedar" category="ADV" variety="informal"/>
  <entry root="sekejap" category="ADV" variety="ms"/>
  <entry root="sekeliling" category="N"/>
  <entry root="sekelumit" category="DET"/>
  <entry root="seketika" category="ADV"/>
  <entry root="sekian" category="DET"/>
  <entry root="sekiranya" category="SCONJ" variety="ms"/>
  <entry root="sekitar" category="ADP"/>
  <entry root="sekitar" category="second.ADV"/>
  <entry root="sekitar" category="second.N"/>
  <entry root="sekonyong-konyong" category="ADV"/>
  <entry root="sekurang-kurangnya" category="ADV"/>
  <entry root="sekurangnya" category="ADV"/>
  <entry root="selagi" category="SCONJ"/>
  <entry root="selain" category="ADP"/>
  <entry root="selain" category="second.SCONJ"/>
  <entry root="selaku" category="ADP"/>
  <entry root="selaku" category="second.ADV"/>
  <entry root="selalu" category="ADV"/>
  <entry root="selama" category="ADP"/>
  <entry root="selama" category="second.SCONJ"/>
  <entry root="selamanya" category="ADV"/>
  <entry root="selang" category="N"/>
  <entry root="selang" category="second.ADP"/>
  <entry root="selanjutnya" category="ADV"/>
  <entry root="selebihnya" category="ADV"/>
  <entry root="selepas" category="ADP" variety="ms"/>
  <entry root="selepas" category="second.SCONJ"/>
  <entry root="selewat" category="ADP"/>
  <entry root="semacam" category="ADP"/>
  <entry root="semakin" category="ADV"/>
  <entry root="semalam" category="ADV" variety="ms"/>
  <entry root="semasa" category="ADP" variety="ms"/>
  <entry root="semasa" category="second.SCONJ"/>
  <entry root="semata" category="ADV"/>
  <entry root="semata-mata" category="ADV"/>
  <entry root="sembari" category="SCONJ"/>
  <entry root="sememangnya" category="ADV"/>
  <entry root="semenjak" category="ADP"/>
  <entry root="semenjak" category="second.SCONJ"/>
  <entry root="sementara" category="SCONJ"/>
  <entry root="sementara" category="second.CONJ"/>
  <entry root="sementara" category="second.ADV"/>
  <entry root="sementara" category="second.ADJ"/>
  <entry root="semestinya" category="ADV"/>
  <entry root="semisal" category="SCONJ"/>
  <entry root="semoga" category="ADV"/>
  <entry root="sempat" category="second.ADV"/>
  <entry root="semua" category="DET"/>
  <entry root="semua" category="second.PRO"/>
  <entry root="semula" category="ADV"/>
  <entry root="senantiasa" category="ADV"/>
  <entry root="sendiri" category="second.ADV"/>
  <entry root="sendiri" category="second.ADJ"/>
  <entry root="sentiasa" category="ADV" variety="ms"/>
  <entry root="seolah" category="SCONJ"/>
  <entry root="seolah-olah" category="SCONJ"/>
  <entry root="seorang" category="DET"/>
  <entry root="sepanjang" category="ADP"/>
  <entry root="sepanjang" category="second.N"/>
  <entry root="separuh" category="NUM"/>
  <entry root="sepatutnya" category="ADV"/>
  <entry root="sepenuhnya" category="ADV"/>
  <entry root="seperti" category="ADP"/>
  <entry root="seperti" category="second.SCONJ"/>
  <entry root="sepertinya" category="ADV"/>
  <entry root="sepucuk" category="DET"/>
  <entry root="seputar" category="ADP"/>
  <entry root="seputar" category="second.N"/>
  <entry root="seraya" category="SCONJ"/>
  <entry root="serba" category="ADV"/>
  <entry root="sering" category="ADV"/>
  <entry root="seringkali" category="ADV"/>
  <entry root="serta" category="CONJ"/>
  <entry root="serta-merta" category="ADV"/>
  <entry root="sesama" category="PRO"/>
  <entry root="sesebuah" category="DET" variety="ms"/>
  <entry root="sesegera" category="ADV"/>
  <entry root="sesekali" category="ADV"/>
  <entry root="seseorang" category="PRO"/>
  <entry root="sesetengah" category="DET" variety="ms"/>
  <entry root="sesiapa" category="PRO" variety="ms"/>
  <entry root="sesuai" category="ADP"/>
  <entry root="sesuatu" category="PRO"/>
  <entry root="sesuatu" category="second.DET"/>
  <entry root="sesudah" category="SCONJ"/>
  <entry root="sesudah" category="second.ADP"/>
  <entry root="sesudahnya" category="ADV"/>
  <entry root="sesungguhnya" category="ADV"/>
  <entry root="setakat" category="ADP"/>
  <entry root="setelah" category="SCONJ"/>
  <entry root="setelah" category="second.ADP"/>
  <entry root="setelahnya" category="ADV"/>
  <entry root="setengah" category="NUM"/>
  <entry root="seterusnya" category="ADV"/>
  <entry root="setiap" category="DET"/>
  <entry root="setidak-tidaknya" category="ADV"/>
  <entry root="setidaknya" category="ADV"/>
  <entry root="seumpama" category="SCONJ"/>
  <entry root="seusai" category="ADP"/>
  <entry root="seusai" category="second.SCONJ"/>
  <entry root="seutuhnya" category="ADV"/>
  <entry root="sewajarnya" category="ADV"/>
  <entry root="sewaktu" category="SCONJ"/>
  <entry root="seyogianya" category="ADV"/>
  <entry root="si" category="DET"/>
  <entry root="siapa" category="PRO"/>
  <entry root="siapa-siapa" category="PRO"/>
  <entry root="siapapun" category="PRO"/>
  <entry root="sifar" category="NUM"/>
  <entry root="sih" category="PART" variety="informal"/>
  <entry root="silakan" category="PART"/>
  <entry root="sini" category="PRO"/>
  <entry root="sip" category="INTJ"/>
  <entry root="situ" category="PRO"/>
  <entry root="soalnya" category="ADV"/>
  <entry root="sontak" category="ADV"/>
  <entry root="sori" category="INTJ"/>
  <entry root="suatu" category="DET"/>
  <entry root="subhanallah" category="INTJ"/>
  <entry root="sungguh" category="second.ADV"/>
  <entry root="sungguhpun" category="SCONJ"/>
  <entry root="supaya" category="SCONJ"/>
  <entry root="syabas" category="INTJ"/>
  <entry root="tadi" category="ADV"/>
  <entry root="tadinya" category="ADV"/>
  <entry root="tah" category="PART"/>
  <entry root="tahniah" category="INTJ"/>
  <entry root="tak" category="PART"/>
  <entry root="tampaknya" category="ADV"/>
  <entry root="tanpa" category="ADP"/>
  <entry root="tanpa" category="second.SCONJ"/>
  <entry root="tapi" category="CONJ"/>
  <entry root="tatkala" category="SCONJ"/>
  <entry root="telah" category="AUX"/>
  <entry root="tengah" category="AUX"/>
  <entry root="tentang" category="ADP"/>
  <entry root="tentu" category="PART"/>
  <entry root="tentu" category="second.ADV"/>
  <entry root="tentunya" category="ADV"/>
  <entry root="terakhir" category="ADJ"/>
  <entry root="teramat" category="ADV"/>
  <entry root="terhadap" category="ADP"/>
  <entry root="terkadang" category="ADV"/>
  <entry root="terlalu" category="ADV"/>
  <entry root="terlampau" category="ADV"/>
  <entry root="terlebih" category="ADV"/>
  <entry root="ternyata" category="ADV"/>
  <entry root="tersebut" category="DET"/>
  <entry root="tertentu" category="ADJ"/>
  <entry root="terus" category="second.ADV"/>
  <entry root="terus-menerus" category="ADV"/>
  <entry root="terutama" category="ADV"/>
  <entry root="terutamanya" category="ADV"/>
  <entry root="tetap" category="second.ADV"/>
  <entry root="tetapi" category="CONJ"/>
  <entry root="thanks" category="INTJ"/>
  <entry root="thx" category="INTJ"/>
  <entry root="tiada" category="second.PART"/>
  <entry root="tiap" category="DET"/>
  <entry root="tiap-tiap" category="DET"/>
  <entry root="tiba-tiba" category="ADV"/>
  <entry root="toh" category="PART" variety="informal"/>
  <entry root="tolong" category="PART"/>
  <entry root="trilion" category="NUM"/>
  <entry root="triliun" category="NUM"/>
  <entry root="tu" category="PART" variety="informal"/>
  <entry root="tuh" category="PART" variety="informal"/>
  <entry root="tuk" category="ADP"/>
  <entry root="turut" category="second.ADV"/>
  <entry root="uh" category="INTJ"/>
  <entry root="umpamanya" category="ADV"/>
  <entry root="umumnya" category="ADV"/>
  <entry root="untuk" category="second.SCONJ"/>
  <entry root="untungnya" category="ADV"/>
  <entry root="ups" category="INTJ"/>
  <entry root="usah" category="AUX"/>
  <entry root="usai" category="ADJ"/>
  <entry root="usai" category="second.SCONJ"/>
  <entry root="utamanya" category="ADV"/>
  <entry root="utas" category="CLF"/>
  <entry root="utas" category="second.N"/>
  <entry root="versus" category="ADP"/>
  <entry root="via" category="ADP"/>
  <entry root="vs" category="ADP"/>
  <entry root="waalaikumsalam" category="INTJ"/>
  <entry root="wadaw" category="INTJ"/>
  <entry root="waduh" category="INTJ"/>
  <entry root="wah" category="INTJ"/>
  <entry root="wahai" category="INTJ"/>
  <entry root="walau" category="SCONJ"/>
  <entry root="walaupun" category="SCONJ"/>
  <entry root="walhal" category="SCONJ"/>
  <entry root="walhasil" category="ADV"/>
  <entry root="wassalam" category="INTJ"/>
  <entry root="weh" category="INTJ"/>
  <entry root="wei" category="INTJ"/>
  <entry root="wkwk" category="INTJ"/>
  <entry root="wkwkwk" category="INTJ"/>
  <entry root="woi" category="INTJ"/>
  <entry root="wow" category="INTJ"/>
  <entry root="woy" category="INTJ"/>
  <entry root="ya" category="PART"/>
  <entry root="yaitu" category="CONJ" variety="id"/>
  <entry root="yakni" category="CONJ"/>
  <entry root="yang" category="PRO"/>
  <entry root="yang" category="second.SCONJ"/>
  <entry root="yap" category="INTJ"/>
  <entry root="ye" category="PART"/>
  <entry root="yer" category="PART"/>
  <entry root="yes" category="INTJ"/>
  <entry root="yok" category="PART"/>
  <entry root="yuk" category="PART"/>
  <entry root="yup" category="INTJ"/>
</dictionary>
