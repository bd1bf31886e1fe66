<?xml version="1.0" encoding="UTF-8"?>
<!-- Words listed without derivations: everyday words, loans, names, abbreviations and other spellings.
     Model-written; no lexicographer has reviewed it. The format is in docs/dictionaries.md. -->
<dictionary version="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:noNamespaceSchemaLocation="dictionary.xsd">
  <entry root="a" category="N"/>
  <entry root="abang" category="N"/>
  <entry root="Abdul" category="PROPN"/>
  <entry root="Abdullah" category="PROPN"/>
  <entry root="ability" category="N" variety="foreign"/>
  <entry root="abiotik" category="ADJ"/>
  <entry root="abjad" category="N" variety="id"/>
  <entry root="absen" category="V"/>
  <entry root="abstract" category="N" variety="foreign"/>
  <entry root="abstrak" category="ADJ"/>
  <entry root="academy" category="N" variety="foreign"/>
  <entry root="accept" category="V" variety="foreign"/>
  <entry root="access" category="N" variety="foreign"/>
  <entry root="accessories" category="N" variety="foreign"/>
  <entry root="accident" category="N" variety="foreign"/>
  <entry root="account" category="N" variety="foreign"/>
  <entry root="accounting" category="N" variety="foreign"/>
  <entry root="Aceh" category="PROPN"/>
  <entry root="achievement" category="N" variety="foreign"/>
  <entry root="acid" category="N" variety="foreign"/>
  <entry root="acoustic" category="N" variety="foreign"/>
  <entry root="act" category="N" variety="foreign"/>
  <entry root="acting" category="N" variety="foreign"/>
  <entry root="action" category="N" variety="foreign"/>
  <entry root="active" category="ADJ" variety="foreign"/>
  <entry root="activity" category="N" variety="foreign"/>
  <entry root="actor" category="N" variety="foreign"/>
  <entry root="adapter" category="N" variety="foreign"/>
  <entry root="adaptif" category="ADJ"/>
  <entry root="add" category="V" variety="foreign"/>
  <entry root="add-on" category="N" variety="foreign"/>
  <entry root="address" category="N" variety="foreign"/>
  <entry root="adegan" category="N" variety="id"/>
  <entry root="adenina" category="N"/>
  <entry root="adenosin" category="N"/>
  <entry root="adikuasa" category="N" variety="id"/>
  <entry root="adinda" category="N"/>
  <entry root="adipati" category="N"/>
  <entry root="adipatni" category="N"/>
  <entry root="aditif" category="ADJ"/>
  <entry root="adiwira" category="N" variety="ms"/>
  <entry root="admin" category="N" variety="foreign"/>
  <entry root="administrasi" category="N"/>
  <entry root="administrator" category="N" variety="foreign"/>
  <entry root="adsorpsi" category="N"/>
  <entry root="adun" category="N" variety="ms"/>
  <entry root="advance" category="N" variety="foreign"/>
  <entry root="advanced" category="ADJ" variety="foreign"/>
  <entry root="adventure" category="N" variety="foreign"/>
  <entry root="advertising" category="N" variety="foreign"/>
  <entry root="advokat" category="N"/>
  <entry root="adzan" category="N" variety="informal"/>
  <entry root="aerial" category="ADJ" variety="foreign"/>
  <entry root="aeroangkasa" category="N" variety="ms"/>
  <entry root="aerobik" category="ADJ"/>
  <entry root="aerodinamis" category="ADJ" variety="id"/>
  <entry root="afdeling" category="N"/>
  <entry root="afektif" category="ADJ"/>
  <entry root="affair" category="N" variety="foreign"/>
  <entry root="afiksasi" category="N"/>
  <entry root="Afrika" category="PROPN"/>
  <entry root="agamis" category="ADJ"/>
  <entry root="age" category="N" variety="foreign"/>
  <entry root="agen" category="N"/>
  <entry root="agency" category="N" variety="foreign"/>
  <entry root="agensi" category="N" variety="ms"/>
  <entry root="agent" category="N" variety="foreign"/>
  <entry root="aglomerasi" category="N" variety="id"/>
  <entry root="agonis" category="N"/>
  <entry root="agraris" category="ADJ"/>
  <entry root="agreement" category="N" variety="foreign"/>
  <entry root="agresif" category="ADJ"/>
  <entry root="agunan" category="N"/>
  <entry root="Agustus" category="PROPN" variety="id"/>
  <entry root="Ahad" category="PROPN" variety="ms"/>
  <entry root="Ahmad" category="PROPN"/>
  <entry root="aib" category="N"/>
  <entry root="aid" category="N" variety="foreign"/>
  <entry root="Aidiladha" category="PROPN" variety="ms"/>
  <entry root="Aidilfitri" category="PROPN" variety="ms"/>
  <entry root="AIDS" category="N"/>
  <entry root="aikido" category="N"/>
  <entry root="aiptu" category="N"/>
  <entry root="air-conditioner" category="N" variety="foreign"/>
  <entry root="aircraft" category="N" variety="foreign"/>
  <entry root="airline" category="N" variety="foreign"/>
  <entry root="airlines" category="N" variety="foreign"/>
  <entry root="airmata" category="N" variety="informal"/>
  <entry root="airport" category="N" variety="foreign"/>
  <entry root="ais" category="N" variety="ms"/>
  <entry root="aiskrim" category="N" variety="ms"/>
  <entry root="ajang" category="N"/>
  <entry root="akademik" category="ADJ"/>
  <entry root="akademik" category="second.N"/>
  <entry root="akademisi" category="N" variety="id"/>
  <entry root="akauntabiliti" category="N" variety="ms"/>
  <entry root="akauntan" category="N" variety="ms"/>
  <entry root="akhbar" category="N" variety="ms"/>
  <entry root="akherat" category="N" variety="informal"/>
  <entry root="akhir" category="second.ADJ"/>
  <entry root="akhirat" category="N"/>
  <entry root="akhlaq" category="N" variety="informal"/>
  <entry root="akidah" category="N"/>
  <entry root="akikah" category="N"/>
  <entry root="akor" category="N"/>
  <entry root="akordeon" category="N"/>
  <entry root="akronim" category="N"/>
  <entry root="akses" category="N"/>
  <entry root="aksesibilitas" category="N" variety="id"/>
  <entry root="aksesori" category="N" variety="id"/>
  <entry root="aksi" category="N"/>
  <entry root="aksioma" category="N"/>
  <entry root="akson" category="N"/>
  <entry root="akta" category="N"/>
  <entry root="akte" category="N" variety="informal"/>
  <entry root="aktifitas" category="N" variety="informal"/>
  <entry root="aktinida" category="N"/>
  <entry root="aktivis" category="N" variety="id"/>
  <entry root="aktiviti" category="N" variety="ms"/>
  <entry root="aktor" category="N"/>
  <entry root="aktuator" category="N"/>
  <entry root="akuatik" category="ADJ"/>
  <entry root="akun" category="N" variety="id"/>
  <entry root="akuntabel" category="ADJ" variety="id"/>
  <entry root="akuntabilitas" category="N" variety="id"/>
  <entry root="akurat" category="ADJ"/>
  <entry root="akustik" category="ADJ" variety="id"/>
  <entry root="akut" category="ADJ"/>
  <entry root="alami" category="ADJ"/>
  <entry root="alanina" category="N"/>
  <entry root="album" category="N" variety="id"/>
  <entry root="aldehida" category="N"/>
  <entry root="alegori" category="N"/>
  <entry root="alel" category="N" variety="id"/>
  <entry root="alergik" category="ADJ" variety="ms"/>
  <entry root="alga" category="N"/>
  <entry root="algoritma" category="N" variety="id"/>
  <entry root="Ali" category="PROPN"/>
  <entry root="alien" category="N" variety="foreign"/>
  <entry root="alis" category="N"/>
  <entry root="alkaloid" category="N"/>
  <entry root="alkana" category="N"/>
  <entry root="alkena" category="N"/>
  <entry root="alkes" category="N"/>
  <entry root="alkil" category="N"/>
  <entry root="Alkitab" category="PROPN"/>
  <entry root="alkuna" category="N"/>
  <entry root="Allah" category="PROPN"/>
  <entry root="allahyarham" category="N" variety="ms"/>
  <entry root="allahyarhamah" category="N" variety="ms"/>
  <entry root="alliance" category="N" variety="foreign"/>
  <entry root="alloy" category="N" variety="foreign"/>
  <entry root="almamater" category="N"/>
  <entry root="almari" category="N" variety="ms"/>
  <entry root="alofon" category="N"/>
  <entry root="alot" category="ADJ"/>
  <entry root="alpha" category="N" variety="foreign"/>
  <entry root="alpukat" category="N" variety="id"/>
  <entry root="Alquran" category="PROPN"/>
  <entry root="alter" category="N" variety="foreign"/>
  <entry root="alternatif" category="N"/>
  <entry root="alternatif" category="second.ADJ"/>
  <entry root="alternative" category="ADJ" variety="foreign"/>
  <entry root="aluminium" category="N"/>
  <entry root="alumunium" category="N" variety="informal"/>
  <entry root="alun-alun" category="N"/>
  <entry root="alutsista" category="N"/>
  <entry root="alveolus" category="N"/>
  <entry root="am" category="ADJ"/>
  <entry root="amandemen" category="N" variety="id"/>
  <entry root="amateur" category="ADJ" variety="foreign"/>
  <entry root="amatir" category="second.N"/>
  <entry root="amatur" category="N" variety="ms"/>
  <entry root="amaun" category="N" variety="ms"/>
  <entry root="amazing" category="ADJ" variety="foreign"/>
  <entry root="ambang" category="N"/>
  <entry root="ambassador" category="N" variety="foreign"/>
  <entry root="ambisius" category="ADJ"/>
  <entry root="amblas" category="V"/>
  <entry root="Ambon" category="PROPN"/>
  <entry root="ambruk" category="V"/>
  <entry root="amendemen" category="N"/>
  <entry root="Amerika" category="PROPN"/>
  <entry root="amfetamin" category="N"/>
  <entry root="amfibi" category="N"/>
  <entry root="amfibia" category="N"/>
  <entry root="amida" category="N"/>
  <entry root="amilase" category="N"/>
  <entry root="amina" category="N"/>
  <entry root="amino" category="N" variety="id"/>
  <entry root="amnesti" category="N"/>
  <entry root="amonia" category="N"/>
  <entry root="amonium" category="N"/>
  <entry root="amorf" category="ADJ"/>
  <entry root="amplifier" category="N" variety="foreign"/>
  <entry root="amplitudo" category="N"/>
  <entry root="anaerobik" category="ADJ"/>
  <entry root="anakanda" category="N" variety="ms"/>
  <entry root="analgesik" category="N"/>
  <entry root="analitik" category="ADJ" variety="id"/>
  <entry root="analitis" category="ADJ"/>
  <entry root="analog" category="ADJ"/>
  <entry root="analysis" category="N" variety="foreign"/>
  <entry root="anarkis" category="ADJ"/>
  <entry root="anatomis" category="ADJ"/>
  <entry root="anchor" category="N" variety="foreign"/>
  <entry root="andesit" category="N"/>
  <entry root="andragogi" category="N"/>
  <entry root="android" category="N" variety="foreign"/>
  <entry root="aneksasi" category="N"/>
  <entry root="anelida" category="N"/>
  <entry root="anestesi" category="N"/>
  <entry root="aneurisma" category="N"/>
  <entry root="anggun" category="ADJ"/>
  <entry root="anggur" category="N"/>
  <entry root="angiospermae" category="N"/>
  <entry root="angker" category="ADJ"/>
  <entry root="angklung" category="N"/>
  <entry root="angkot" category="N"/>
  <entry root="angle" category="N" variety="foreign"/>
  <entry root="animal" category="N" variety="foreign"/>
  <entry root="animasi" category="N" variety="id"/>
  <entry root="animation" category="N" variety="foreign"/>
  <entry root="animator" category="N" variety="id"/>
  <entry root="anime" category="N" variety="id"/>
  <entry root="anion" category="N"/>
  <entry root="anjing" category="N"/>
  <entry root="anjlok" category="V"/>
  <entry root="anniversary" category="N" variety="foreign"/>
  <entry root="announcer" category="N" variety="foreign"/>
  <entry root="annual" category="ADJ" variety="foreign"/>
  <entry root="anoda" category="N"/>
  <entry root="anode" category="N"/>
  <entry root="anonim" category="ADJ"/>
  <entry root="anorganik" category="ADJ"/>
  <entry root="antagonis" category="N" variety="id"/>
  <entry root="antarabangsa" category="N" variety="ms"/>
  <entry root="antarmuka" category="N"/>
  <entry root="anthem" category="N" variety="foreign"/>
  <entry root="antibiotik" category="N"/>
  <entry root="antibodi" category="N" variety="id"/>
  <entry root="antidepresan" category="N"/>
  <entry root="antigen" category="N" variety="id"/>
  <entry root="antihistamin" category="N"/>
  <entry root="antimateri" category="N"/>
  <entry root="antioksidan" category="N" variety="id"/>
  <entry root="antipaus" category="N"/>
  <entry root="antisipir" category="V" variety="informal"/>
  <entry root="antologi" category="N"/>
  <entry root="antropogenik" category="ADJ"/>
  <entry root="antropolog" category="N" variety="id"/>
  <entry root="antusias" category="ADJ"/>
  <entry root="anugrah" category="N" variety="informal"/>
  <entry root="anuitas" category="N"/>
  <entry root="anyar" category="ADJ"/>
  <entry root="aorta" category="N"/>
  <entry root="apartemen" category="N"/>
  <entry root="apartheid" category="N"/>
  <entry root="apartmen" category="N" variety="ms"/>
  <entry root="apartment" category="N" variety="foreign"/>
  <entry root="apatis" category="ADJ"/>
  <entry root="APBD" category="N"/>
  <entry root="APBN" category="N"/>
  <entry root="apel" category="N"/>
  <entry root="aphelion" category="N"/>
  <entry root="apik" category="ADJ"/>
  <entry root="apokrifa" category="N"/>
  <entry root="apoptosis" category="N"/>
  <entry root="apostolik" category="ADJ"/>
  <entry root="apotek" category="N"/>
  <entry root="apotik" category="N" variety="informal"/>
  <entry root="app" category="N" variety="foreign"/>
  <entry root="applet" category="N" variety="foreign"/>
  <entry root="application" category="N" variety="foreign"/>
  <entry root="apply" category="V" variety="foreign"/>
  <entry root="approach" category="N" variety="foreign"/>
  <entry root="approve" category="V" variety="foreign">
    <derived process="di-R">diapprove</derived>
  </entry>
  <entry root="April" category="PROPN" variety="id"/>
  <entry root="aqidah" category="N" variety="informal"/>
  <entry root="aqiqah" category="N"/>
  <entry root="Arab" category="PROPN"/>
  <entry root="aranser" category="N"/>
  <entry root="arbitrase" category="N"/>
  <entry root="arca" category="N"/>
  <entry root="arcade" category="N" variety="foreign"/>
  <entry root="archipelago" category="N" variety="foreign"/>
  <entry root="architecture" category="N" variety="foreign"/>
  <entry root="archive" category="N" variety="foreign"/>
  <entry root="area" category="N"/>
  <entry root="argon" category="N"/>
  <entry root="argument" category="N" variety="foreign"/>
  <entry root="arif" category="ADJ"/>
  <entry root="aril" category="N"/>
  <entry root="aristokrasi" category="N"/>
  <entry root="aritmatika" category="N" variety="id"/>
  <entry root="aritmia" category="N"/>
  <entry root="arkais" category="ADJ"/>
  <entry root="arkea" category="N"/>
  <entry root="arked" category="N" variety="ms"/>
  <entry root="arkeolog" category="N" variety="id"/>
  <entry root="arkeologis" category="ADJ"/>
  <entry root="arkib" category="N" variety="ms"/>
  <entry root="arkitek" category="N" variety="ms"/>
  <entry root="army" category="N" variety="foreign"/>
  <entry root="arnab" category="N" variety="ms"/>
  <entry root="arogan" category="ADJ"/>
  <entry root="aromatik" category="ADJ"/>
  <entry root="arondisemen" category="N"/>
  <entry root="arrangement" category="N" variety="foreign"/>
  <entry root="arranger" category="N" variety="foreign"/>
  <entry root="array" category="N" variety="foreign"/>
  <entry root="arsenik" category="N"/>
  <entry root="arsip" category="N"/>
  <entry root="arsiparis" category="N"/>
  <entry root="arsitektur" category="N" variety="id"/>
  <entry root="art" category="N" variety="foreign"/>
  <entry root="article" category="N" variety="foreign"/>
  <entry root="artifak" category="N" variety="ms"/>
  <entry root="artikel" category="N"/>
  <entry root="artileri" category="N"/>
  <entry root="artis" category="N" variety="ms"/>
  <entry root="artist" category="N" variety="foreign"/>
  <entry root="artistik" category="ADJ" variety="id"/>
  <entry root="artritis" category="N"/>
  <entry root="artropoda" category="N"/>
  <entry root="artwork" category="N" variety="foreign"/>
  <entry root="arus" category="N"/>
  <entry root="AS" category="PROPN"/>
  <entry root="asam" category="ADJ"/>
  <entry root="asar" category="N" variety="ms"/>
  <entry root="asasi" category="ADJ"/>
  <entry root="aset" category="N" variety="ms"/>
  <entry root="asetat" category="N"/>
  <entry root="asetil" category="N"/>
  <entry root="asetilkolin" category="N"/>
  <entry root="aseton" category="N"/>
  <entry root="ashar" category="N"/>
  <entry root="asik" category="ADJ" variety="informal"/>
  <entry root="asimetris" category="ADJ"/>
  <entry root="asin" category="ADJ"/>
  <entry root="aspartat" category="N"/>
  <entry root="aspek" category="N"/>
  <entry root="aspirin" category="N"/>
  <entry root="asrama" category="N" variety="ms"/>
  <entry root="assembler" category="N" variety="foreign"/>
  <entry root="assembly" category="N" variety="foreign"/>
  <entry root="assessment" category="N" variety="foreign"/>
  <entry root="asset" category="N" variety="foreign"/>
  <entry root="assist" category="N" variety="foreign"/>
  <entry root="assistant" category="N" variety="foreign"/>
  <entry root="association" category="N" variety="foreign"/>
  <entry root="astenosfer" category="N"/>
  <entry root="asteroid" category="N" variety="id"/>
  <entry root="astrofisikawan" category="N"/>
  <entry root="astrofizik" category="N" variety="ms"/>
  <entry root="astronom" category="N" variety="id"/>
  <entry root="astronomis" category="ADJ"/>
  <entry root="astronot" category="N" variety="id"/>
  <entry root="asupan" category="N" variety="id"/>
  <entry root="asyik" category="ADJ"/>
  <entry root="aterosklerosis" category="N"/>
  <entry root="atheis" category="N" variety="informal"/>
  <entry root="Atlantik" category="PROPN"/>
  <entry root="atlas" category="N" variety="ms"/>
  <entry root="atlet" category="N"/>
  <entry root="atletik" category="N"/>
  <entry root="atletis" category="ADJ" variety="id"/>
  <entry root="atlit" category="N" variety="informal"/>
  <entry root="ATM" category="N"/>
  <entry root="atmosfera" category="N" variety="ms"/>
  <entry root="atmosfir" category="N" variety="id"/>
  <entry root="atol" category="N"/>
  <entry root="atom" category="N"/>
  <entry root="atomik" category="ADJ"/>
  <entry root="atrium" category="N"/>
  <entry root="attach" category="V" variety="foreign"/>
  <entry root="attack" category="N" variety="foreign"/>
  <entry root="attitude" category="N" variety="foreign"/>
  <entry root="atuk" category="N" variety="ms"/>
  <entry root="audience" category="N" variety="foreign"/>
  <entry root="audiens" category="N" variety="id"/>
  <entry root="audio" category="N" variety="foreign"/>
  <entry root="audiovisual" category="ADJ"/>
  <entry root="audisi" category="N" variety="id"/>
  <entry root="Australia" category="PROPN"/>
  <entry root="autentikasi" category="N" variety="id"/>
  <entry root="author" category="N" variety="foreign"/>
  <entry root="authority" category="N" variety="foreign"/>
  <entry root="autis" category="ADJ" variety="id"/>
  <entry root="autisme" category="N" variety="id"/>
  <entry root="autobiografi" category="N"/>
  <entry root="autofocus" category="N" variety="foreign"/>
  <entry root="automasi" category="N"/>
  <entry root="automatic" category="ADJ" variety="foreign"/>
  <entry root="automatik" category="ADJ" variety="ms"/>
  <entry root="automotif" category="N" variety="ms"/>
  <entry root="available" category="ADJ" variety="foreign"/>
  <entry root="avatar" category="N" variety="foreign"/>
  <entry root="avenue" category="N" variety="foreign"/>
  <entry root="avertebrata" category="N"/>
  <entry root="avionik" category="N"/>
  <entry root="avokado" category="N" variety="ms"/>
  <entry root="awal" category="second.ADJ"/>
  <entry root="awam" category="ADJ"/>
  <entry root="award" category="N" variety="foreign"/>
  <entry root="awards" category="N" variety="foreign"/>
  <entry root="awesome" category="ADJ" variety="foreign"/>
  <entry root="axis" category="N" variety="foreign"/>
  <entry root="ayah" category="N"/>
  <entry root="ayam" category="N"/>
  <entry root="ayat" category="N"/>
  <entry root="ayu" category="ADJ"/>
  <entry root="azan" category="N"/>
  <entry root="azas" category="N" variety="informal"/>
  <entry root="b" category="N"/>
  <entry root="bab" category="N"/>
  <entry root="babad" category="N"/>
  <entry root="babak" category="N"/>
  <entry root="babi" category="N"/>
  <entry root="babinsa" category="N"/>
  <entry root="baby" category="N" variety="foreign"/>
  <entry root="backbone" category="N" variety="foreign"/>
  <entry root="background" category="N" variety="foreign"/>
  <entry root="backing" category="N" variety="foreign"/>
  <entry root="backpacker" category="N" variety="foreign"/>
  <entry root="backstage" category="N" variety="foreign"/>
  <entry root="backup" category="N" variety="foreign">
    <derived process="meN-R">membackup</derived>
  </entry>
  <entry root="bacon" category="N" variety="foreign"/>
  <entry root="bad" category="ADJ" variety="foreign"/>
  <entry root="badai" category="N"/>
  <entry root="badge" category="N" variety="foreign"/>
  <entry root="badminton" category="N" variety="ms"/>
  <entry root="bag" category="N" variety="foreign"/>
  <entry root="bagasi" category="N" variety="ms"/>
  <entry root="bagitahu" category="V" variety="ms"/>
  <entry root="bahari" category="N"/>
  <entry root="bahaya" category="second.ADJ"/>
  <entry root="bajak" category="V"/>
  <entry root="bajet" category="N" variety="ms"/>
  <entry root="bakalaureat" category="N"/>
  <entry root="bakery" category="N" variety="foreign"/>
  <entry root="bakmi" category="N"/>
  <entry root="bakpao" category="N"/>
  <entry root="bakpia" category="N"/>
  <entry root="bakso" category="N"/>
  <entry root="bakteri" category="N" variety="id"/>
  <entry root="bakteria" category="N" variety="ms"/>
  <entry root="bakteriofag" category="N"/>
  <entry root="baku" category="ADJ"/>
  <entry root="bakwan" category="N"/>
  <entry root="balada" category="N"/>
  <entry root="balai" category="N" variety="ms"/>
  <entry root="balance" category="N" variety="foreign"/>
  <entry root="balap" category="second.N"/>
  <entry root="baldi" category="N" variety="ms"/>
  <entry root="Balikpapan" category="PROPN"/>
  <entry root="balita" category="N" variety="id"/>
  <entry root="ball" category="N" variety="foreign"/>
  <entry root="ballad" category="N" variety="foreign"/>
  <entry root="ballroom" category="N" variety="foreign"/>
  <entry root="bambu" category="N"/>
  <entry root="ban" category="N"/>
  <entry root="band" category="N" variety="foreign"/>
  <entry root="bandar" category="N"/>
  <entry root="bandara" category="N"/>
  <entry root="bandaraya" category="N" variety="ms"/>
  <entry root="bandel" category="ADJ"/>
  <entry root="bandeng" category="N"/>
  <entry root="bandit" category="N"/>
  <entry root="Bandung" category="PROPN"/>
  <entry root="bandwidth" category="N" variety="id"/>
  <entry root="Bangkok" category="PROPN"/>
  <entry root="bangkrut" category="ADJ"/>
  <entry root="bangku" category="N"/>
  <entry root="Banjarmasin" category="PROPN"/>
  <entry root="banking" category="N" variety="foreign"/>
  <entry root="bankrap" category="ADJ" variety="ms"/>
  <entry root="banned" category="V" variety="foreign"/>
  <entry root="banner" category="N" variety="foreign"/>
  <entry root="bansos" category="N"/>
  <entry root="bantal" category="N"/>
  <entry root="Banten" category="PROPN"/>
  <entry root="bapa" category="N" variety="ms"/>
  <entry root="bapak" category="N"/>
  <entry root="baptisan" category="N"/>
  <entry root="bar" category="N" variety="foreign"/>
  <entry root="barat" category="N"/>
  <entry root="barbecue" category="N" variety="foreign"/>
  <entry root="barbeku" category="N" variety="ms"/>
  <entry root="barcode" category="N" variety="foreign"/>
  <entry root="bariton" category="N"/>
  <entry root="barium" category="N"/>
  <entry root="barokah" category="N"/>
  <entry root="baronet" category="N"/>
  <entry root="barong" category="N"/>
  <entry root="barrier" category="N" variety="foreign"/>
  <entry root="bas" category="N" variety="ms"/>
  <entry root="basal" category="N"/>
  <entry root="base" category="N" variety="foreign"/>
  <entry root="baseball" category="N" variety="foreign"/>
  <entry root="baseline" category="N" variety="foreign"/>
  <entry root="basi" category="ADJ"/>
  <entry root="basic" category="N" variety="foreign"/>
  <entry root="basilika" category="N"/>
  <entry root="basisdata" category="N"/>
  <entry root="basket" category="N" variety="foreign"/>
  <entry root="bass" category="N" variety="foreign"/>
  <entry root="bassis" category="N"/>
  <entry root="bassist" category="N" variety="foreign"/>
  <entry root="batagor" category="N"/>
  <entry root="Batak" category="PROPN"/>
  <entry root="batal" category="second.V"/>
  <entry root="batalyon" category="N" variety="id"/>
  <entry root="Batam" category="PROPN"/>
  <entry root="batch" category="N" variety="foreign"/>
  <entry root="baterai" category="N"/>
  <entry root="batere" category="N" variety="informal"/>
  <entry root="bateri" category="N" variety="ms"/>
  <entry root="battery" category="N" variety="foreign"/>
  <entry root="battle" category="N" variety="foreign"/>
  <entry root="battlecruiser" category="N" variety="foreign"/>
  <entry root="batubara" category="N"/>
  <entry root="batugamping" category="N"/>
  <entry root="batuk" category="N" variety="ms"/>
  <entry root="baucar" category="N" variety="ms"/>
  <entry root="bauksit" category="N"/>
  <entry root="bawah" category="N"/>
  <entry root="bawang" category="N"/>
  <entry root="bay" category="N" variety="foreign"/>
  <entry root="bayam" category="N"/>
  <entry root="bayi" category="N"/>
  <entry root="bayonet" category="N"/>
  <entry root="BBM" category="N"/>
  <entry root="beach" category="N" variety="foreign"/>
  <entry root="beam" category="N" variety="foreign"/>
  <entry root="bearing" category="N" variety="foreign"/>
  <entry root="beasiswa" category="N" variety="id"/>
  <entry root="beast" category="N" variety="foreign"/>
  <entry root="beat" category="N" variety="foreign"/>
  <entry root="beatifikasi" category="N"/>
  <entry root="beautiful" category="ADJ" variety="foreign"/>
  <entry root="beauty" category="N" variety="foreign"/>
  <entry root="bebal" category="ADJ"/>
  <entry root="bebas" category="second.V"/>
  <entry root="bebek" category="N"/>
  <entry root="beber" category="V"/>
  <entry root="beca" category="N" variety="ms"/>
  <entry root="bed" category="N" variety="foreign"/>
  <entry root="bedah" category="V"/>
  <entry root="bedah" category="second.N"/>
  <entry root="beef" category="N" variety="foreign"/>
  <entry root="beer" category="N" variety="foreign"/>
  <entry root="beg" category="N" variety="ms"/>
  <entry root="begadang" category="V"/>
  <entry root="begawan" category="N"/>
  <entry root="behavior" category="N" variety="foreign"/>
  <entry root="Beijing" category="PROPN"/>
  <entry root="bek" category="N" variety="id"/>
  <entry root="Bekasi" category="PROPN"/>
  <entry root="belacan" category="N" variety="ms"/>
  <entry root="beladiri" category="N" variety="informal"/>
  <entry root="Belanda" category="PROPN"/>
  <entry root="belanja" category="second.V"/>
  <entry root="belanjawan" category="N" variety="ms"/>
  <entry root="belasungkawa" category="N" variety="id"/>
  <entry root="belia" category="ADJ"/>
  <entry root="bell" category="N" variety="foreign"/>
  <entry root="belon" category="N" variety="ms"/>
  <entry root="belt" category="N" variety="foreign"/>
  <entry root="benang" category="N"/>
  <entry root="bencana" category="N"/>
  <entry root="benchmark" category="N" variety="foreign"/>
  <entry root="bendahari" category="N" variety="ms"/>
  <entry root="bendalir" category="N" variety="ms"/>
  <entry root="bendi" category="N" variety="ms"/>
  <entry root="bengang" category="ADJ" variety="ms"/>
  <entry root="bengis" category="ADJ"/>
  <entry root="bengkak" category="ADJ"/>
  <entry root="bengkak" category="second.V"/>
  <entry root="bengkel" category="N" variety="ms"/>
  <entry root="bengkok" category="ADJ"/>
  <entry root="Bengkulu" category="PROPN"/>
  <entry root="bening" category="ADJ"/>
  <entry root="bensin" category="N"/>
  <entry root="benua" category="N"/>
  <entry root="benzena" category="N"/>
  <entry root="benzoat" category="N"/>
  <entry root="berak" category="V"/>
  <entry root="berambus" category="V" variety="ms"/>
  <entry root="berangkat" category="V"/>
  <entry root="beras" category="N"/>
  <entry root="berat" category="second.N"/>
  <entry root="berilium" category="N"/>
  <entry root="berisik" category="ADJ"/>
  <entry root="berkas" category="N"/>
  <entry root="berlian" category="N"/>
  <entry root="Berlin" category="PROPN"/>
  <entry root="bersin" category="V"/>
  <entry root="beruang" category="N"/>
  <entry root="besbol" category="N" variety="ms"/>
  <entry root="besi" category="N"/>
  <entry root="best" category="ADJ" variety="foreign"/>
  <entry root="best-seller" category="N" variety="foreign"/>
  <entry root="Betawi" category="PROPN"/>
  <entry root="bete" category="ADJ" variety="informal"/>
  <entry root="betik" category="N" variety="ms"/>
  <entry root="betina" category="ADJ"/>
  <entry root="betina" category="second.N"/>
  <entry root="bhikkhu" category="N"/>
  <entry root="bhiksu" category="N"/>
  <entry root="biadap" category="ADJ" variety="ms"/>
  <entry root="biasiswa" category="N" variety="ms"/>
  <entry root="bidah" category="N"/>
  <entry root="big" category="ADJ" variety="foreign"/>
  <entry root="bihun" category="N"/>
  <entry root="bijirin" category="N" variety="ms"/>
  <entry root="bike" category="N" variety="foreign"/>
  <entry root="biksuni" category="N"/>
  <entry root="bil" category="N" variety="ms"/>
  <entry root="bilateral" category="ADJ"/>
  <entry root="biliar" category="N"/>
  <entry root="billing" category="N" variety="foreign"/>
  <entry root="binary" category="N" variety="foreign"/>
  <entry root="binasa" category="V"/>
  <entry root="binatang" category="N"/>
  <entry root="biner" category="ADJ"/>
  <entry root="binomial" category="ADJ"/>
  <entry root="biodiesel" category="N"/>
  <entry root="biodiversitas" category="N" variety="id"/>
  <entry root="biodiversiti" category="N" variety="ms"/>
  <entry root="bioetanol" category="N"/>
  <entry root="biofisika" category="N"/>
  <entry root="biofuel" category="N"/>
  <entry root="biogas" category="N"/>
  <entry root="biogeografi" category="N"/>
  <entry root="bioinformatika" category="N"/>
  <entry root="biokimia" category="N"/>
  <entry root="biola" category="N" variety="ms"/>
  <entry root="biolis" category="N" variety="id"/>
  <entry root="biolog" category="N"/>
  <entry root="biologi" category="N" variety="ms"/>
  <entry root="bioma" category="N"/>
  <entry root="biomassa" category="N" variety="id"/>
  <entry root="biomolekul" category="N"/>
  <entry root="biopic" category="N" variety="foreign"/>
  <entry root="biopsi" category="N"/>
  <entry root="biosfer" category="N"/>
  <entry root="biosintesis" category="N"/>
  <entry root="biota" category="N"/>
  <entry root="bioteknologi" category="N" variety="id"/>
  <entry root="biotik" category="ADJ"/>
  <entry root="bipolar" category="N"/>
  <entry root="bird" category="N" variety="foreign"/>
  <entry root="birthday" category="N" variety="foreign"/>
  <entry root="biru" category="second.N"/>
  <entry root="bis" category="N" variety="informal"/>
  <entry root="biskut" category="N" variety="ms"/>
  <entry root="bisnes" category="N" variety="ms"/>
  <entry root="bisnis" category="N"/>
  <entry root="bisu" category="ADJ"/>
  <entry root="bisul" category="N" variety="ms"/>
  <entry root="bit" category="N" variety="foreign"/>
  <entry root="bita" category="N"/>
  <entry root="bitcoin" category="N" variety="foreign"/>
  <entry root="bitmap" category="N" variety="foreign"/>
  <entry root="black" category="ADJ" variety="foreign"/>
  <entry root="blacklist" category="V" variety="foreign"/>
  <entry root="blade" category="N" variety="foreign"/>
  <entry root="blangkon" category="N"/>
  <entry root="blaus" category="N" variety="ms"/>
  <entry root="blazer" category="N" variety="foreign"/>
  <entry root="blend" category="N" variety="foreign"/>
  <entry root="blender" category="N" variety="foreign"/>
  <entry root="block" category="N" variety="foreign">
    <derived process="di-R">diblock</derived>
  </entry>
  <entry root="blockbuster" category="N" variety="foreign"/>
  <entry root="blockchain" category="N" variety="foreign"/>
  <entry root="blog" category="N" variety="id"/>
  <entry root="blogger" category="N" variety="foreign"/>
  <entry root="blok" category="N" variety="ms"/>
  <entry root="blood" category="N" variety="foreign"/>
  <entry root="blue" category="ADJ" variety="foreign"/>
  <entry root="blueprint" category="N" variety="foreign"/>
  <entry root="bluetooth" category="N" variety="foreign"/>
  <entry root="board" category="N" variety="foreign"/>
  <entry root="boarding" category="N" variety="foreign"/>
  <entry root="boat" category="N" variety="foreign"/>
  <entry root="bodhisattva" category="N"/>
  <entry root="bodhisatwa" category="N"/>
  <entry root="body" category="N" variety="foreign"/>
  <entry root="bodyguard" category="N" variety="foreign"/>
  <entry root="Bogor" category="PROPN"/>
  <entry root="bokap" category="N" variety="informal"/>
  <entry root="bola" category="N"/>
  <entry root="bolasepak" category="N" variety="ms"/>
  <entry root="bold" category="ADJ" variety="foreign"/>
  <entry root="boling" category="N" variety="ms"/>
  <entry root="bolong" category="ADJ"/>
  <entry root="bomba" category="N" variety="ms"/>
  <entry root="bomber" category="N" variety="foreign"/>
  <entry root="bonang" category="N"/>
  <entry root="bond" category="N" variety="foreign"/>
  <entry root="bonda" category="N" variety="ms"/>
  <entry root="bone" category="N" variety="foreign"/>
  <entry root="bongkak" category="ADJ" variety="ms"/>
  <entry root="bongsu" category="ADJ" variety="ms"/>
  <entry root="bonus" category="N" variety="foreign"/>
  <entry root="book" category="N" variety="foreign"/>
  <entry root="booking" category="N" variety="foreign">
    <derived process="meN-R">membooking</derived>
  </entry>
  <entry root="bookmark" category="N" variety="foreign"/>
  <entry root="boost" category="V" variety="foreign"/>
  <entry root="booster" category="N" variety="foreign"/>
  <entry root="boot" category="N" variety="foreign"/>
  <entry root="booth" category="N" variety="foreign"/>
  <entry root="booting" category="N" variety="foreign"/>
  <entry root="borang" category="N" variety="ms"/>
  <entry root="borat" category="N"/>
  <entry root="border" category="N" variety="foreign"/>
  <entry root="Borneo" category="PROPN"/>
  <entry root="boron" category="N"/>
  <entry root="boros" category="ADJ"/>
  <entry root="borough" category="N"/>
  <entry root="bos" category="N"/>
  <entry root="boson" category="N"/>
  <entry root="boss" category="N" variety="foreign"/>
  <entry root="bot" category="N" variety="ms"/>
  <entry root="botanis" category="N"/>
  <entry root="botol" category="N"/>
  <entry root="bottleneck" category="N" variety="foreign"/>
  <entry root="bounce" category="N" variety="foreign"/>
  <entry root="bowling" category="N" variety="foreign"/>
  <entry root="box" category="N" variety="foreign"/>
  <entry root="boxing" category="N" variety="foreign"/>
  <entry root="boy" category="N" variety="foreign"/>
  <entry root="boyband" category="N" variety="foreign"/>
  <entry root="boyfriend" category="N" variety="foreign"/>
  <entry root="bpk" category="N"/>
  <entry root="bracket" category="N" variety="foreign"/>
  <entry root="brain" category="N" variety="foreign"/>
  <entry root="branch" category="N" variety="foreign"/>
  <entry root="brand" category="N" variety="foreign"/>
  <entry root="branding" category="N" variety="foreign"/>
  <entry root="Brasil" category="PROPN" variety="id"/>
  <entry root="brass" category="N" variety="foreign"/>
  <entry root="bread" category="N" variety="foreign"/>
  <entry root="break" category="N" variety="foreign"/>
  <entry root="breakdown" category="N" variety="foreign"/>
  <entry root="breakfast" category="N" variety="foreign"/>
  <entry root="brek" category="N" variety="ms"/>
  <entry root="bridge" category="N" variety="foreign"/>
  <entry root="briefing" category="N" variety="foreign"/>
  <entry root="brigade" category="N"/>
  <entry root="briged" category="N" variety="ms"/>
  <entry root="brigjen" category="N"/>
  <entry root="brimob" category="N"/>
  <entry root="bripda" category="N"/>
  <entry root="bripka" category="N"/>
  <entry root="briptu" category="N"/>
  <entry root="Britania" category="PROPN"/>
  <entry root="broadband" category="N" variety="foreign"/>
  <entry root="broadcast" category="N" variety="foreign"/>
  <entry root="broadcasting" category="N" variety="foreign"/>
  <entry root="bromida" category="N"/>
  <entry root="bromin" category="N"/>
  <entry root="bronkitis" category="N"/>
  <entry root="bronkus" category="N"/>
  <entry root="brother" category="N" variety="foreign"/>
  <entry root="brown" category="ADJ" variety="foreign"/>
  <entry root="browse" category="V" variety="foreign"/>
  <entry root="browser" category="N" variety="id"/>
  <entry root="browsing" category="N" variety="foreign"/>
  <entry root="Brunei" category="PROPN"/>
  <entry root="brush" category="N" variety="foreign"/>
  <entry root="brutal" category="ADJ"/>
  <entry root="buas" category="ADJ"/>
  <entry root="buasir" category="N" variety="ms"/>
  <entry root="buaya" category="N"/>
  <entry root="bubble" category="N" variety="foreign"/>
  <entry root="bubur" category="N"/>
  <entry root="budayawan" category="N"/>
  <entry root="Buddha" category="PROPN"/>
  <entry root="budget" category="N" variety="foreign"/>
  <entry root="Budha" category="PROPN"/>
  <entry root="buffer" category="N" variety="foreign"/>
  <entry root="bug" category="N" variety="foreign"/>
  <entry root="bugar" category="ADJ"/>
  <entry root="bugil" category="ADJ"/>
  <entry root="Bugis" category="PROPN"/>
  <entry root="build" category="V" variety="foreign"/>
  <entry root="builder" category="N" variety="foreign"/>
  <entry root="building" category="N" variety="foreign"/>
  <entry root="bulletin" category="N" variety="foreign"/>
  <entry root="bully" category="V" variety="foreign">
    <derived process="di-R">dibully</derived>
  </entry>
  <entry root="bulutangkis" category="N" variety="informal"/>
  <entry root="bumiputera" category="N" variety="ms"/>
  <entry root="bumiputra" category="N" variety="id"/>
  <entry root="BUMN" category="N"/>
  <entry root="bumper" category="N" variety="foreign"/>
  <entry root="buncit" category="ADJ"/>
  <entry root="bundar" category="ADJ"/>
  <entry root="bundle" category="N" variety="foreign"/>
  <entry root="bundling" category="N" variety="foreign"/>
  <entry root="bungsu" category="ADJ"/>
  <entry root="buntu" category="ADJ"/>
  <entry root="bupati" category="N"/>
  <entry root="buram" category="ADJ"/>
  <entry root="bureau" category="N" variety="foreign"/>
  <entry root="burger" category="N" variety="foreign"/>
  <entry root="burn" category="N" variety="foreign"/>
  <entry root="burung" category="N"/>
  <entry root="bus" category="N"/>
  <entry root="business" category="N" variety="foreign"/>
  <entry root="busy" category="ADJ" variety="foreign"/>
  <entry root="butil" category="N"/>
  <entry root="button" category="N" variety="foreign"/>
  <entry root="buy" category="V" variety="foreign"/>
  <entry root="buyar" category="V"/>
  <entry root="buyer" category="N" variety="foreign"/>
  <entry root="buzzer" category="N" variety="foreign"/>
  <entry root="bypass" category="N" variety="foreign"/>
  <entry root="byte" category="N" variety="foreign"/>
  <entry root="c" category="N"/>
  <entry root="cabai" category="N"/>
  <entry root="cabe" category="N" variety="informal"/>
  <entry root="cabinet" category="N" variety="foreign"/>
  <entry root="cable" category="N" variety="foreign"/>
  <entry root="cache" category="N" variety="foreign"/>
  <entry root="cacing" category="N"/>
  <entry root="cadar" category="N" variety="ms"/>
  <entry root="cafe" category="N" variety="foreign"/>
  <entry root="cakalang" category="N"/>
  <entry root="cake" category="N" variety="foreign"/>
  <entry root="cakera" category="N" variety="ms"/>
  <entry root="cakerawala" category="N" variety="ms"/>
  <entry root="cakra" category="N"/>
  <entry root="cakram" category="N" variety="id"/>
  <entry root="caleg" category="N"/>
  <entry root="call" category="N" variety="foreign"/>
  <entry root="camat" category="N"/>
  <entry root="camera" category="N" variety="foreign"/>
  <entry root="camp" category="N" variety="foreign"/>
  <entry root="campaign" category="N" variety="foreign"/>
  <entry root="campak" category="N"/>
  <entry root="camping" category="N" variety="foreign"/>
  <entry root="campursari" category="N"/>
  <entry root="campus" category="N" variety="foreign"/>
  <entry root="cancel" category="V" variety="foreign">
    <derived process="di-R">dicancel</derived>
  </entry>
  <entry root="cancer" category="N" variety="foreign"/>
  <entry root="candi" category="N"/>
  <entry root="candy" category="N" variety="foreign"/>
  <entry root="canggung" category="ADJ"/>
  <entry root="cangkir" category="N"/>
  <entry root="cannon" category="N" variety="foreign"/>
  <entry root="canselor" category="N" variety="ms"/>
  <entry root="canyon" category="N" variety="foreign"/>
  <entry root="capacity" category="N" variety="foreign"/>
  <entry root="capcay" category="N"/>
  <entry root="capital" category="N" variety="foreign"/>
  <entry root="capres" category="N"/>
  <entry root="captain" category="N" variety="foreign"/>
  <entry root="caption" category="N" variety="foreign"/>
  <entry root="capture" category="N" variety="foreign"/>
  <entry root="car" category="N" variety="foreign"/>
  <entry root="cara" category="N"/>
  <entry root="card" category="N" variety="foreign"/>
  <entry root="care" category="N" variety="foreign"/>
  <entry root="career" category="N" variety="foreign"/>
  <entry root="cargo" category="N" variety="foreign"/>
  <entry root="carrier" category="N" variety="foreign"/>
  <entry root="cartoon" category="N" variety="foreign"/>
  <entry root="cartridge" category="N" variety="foreign"/>
  <entry root="caruman" category="N" variety="ms"/>
  <entry root="case" category="N" variety="foreign"/>
  <entry root="cash" category="N" variety="foreign"/>
  <entry root="casino" category="N" variety="foreign"/>
  <entry root="cassette" category="N" variety="foreign"/>
  <entry root="cast" category="N" variety="foreign"/>
  <entry root="casting" category="N" variety="foreign"/>
  <entry root="castle" category="N" variety="foreign"/>
  <entry root="casual" category="ADJ" variety="foreign"/>
  <entry root="catalog" category="N" variety="foreign"/>
  <entry root="catcher" category="N" variety="foreign"/>
  <entry root="category" category="N" variety="foreign"/>
  <entry root="catering" category="N" variety="foreign"/>
  <entry root="cave" category="N" variety="foreign"/>
  <entry root="cawan" category="N"/>
  <entry root="cawangan" category="N" variety="ms"/>
  <entry root="cawapres" category="N"/>
  <entry root="CD" category="N"/>
  <entry root="cedera" category="ADJ"/>
  <entry root="cedera" category="second.V"/>
  <entry root="cedera" category="second.N"/>
  <entry root="cekatan" category="ADJ"/>
  <entry root="cekik" category="V"/>
  <entry root="celana" category="N"/>
  <entry root="cell" category="N" variety="foreign"/>
  <entry root="cello" category="N"/>
  <entry root="cembung" category="ADJ"/>
  <entry root="cemilan" category="N" variety="informal"/>
  <entry root="cempedak" category="N" variety="ms"/>
  <entry root="cemuhan" category="N" variety="ms"/>
  <entry root="cendekiawan" category="N"/>
  <entry root="cenderahati" category="N" variety="ms"/>
  <entry root="cenderamata" category="N" variety="ms"/>
  <entry root="cendol" category="N" variety="ms"/>
  <entry root="cendrawasih" category="N" variety="informal"/>
  <entry root="cengkeh" category="N" variety="informal"/>
  <entry root="cengkerang" category="N" variety="ms"/>
  <entry root="cengkih" category="N"/>
  <entry root="center" category="N" variety="foreign"/>
  <entry root="central" category="ADJ" variety="foreign"/>
  <entry root="centre" category="N" variety="foreign"/>
  <entry root="CEO" category="N"/>
  <entry root="cerdik" category="ADJ"/>
  <entry root="cereka" category="N" variety="ms"/>
  <entry root="ceremony" category="N" variety="foreign"/>
  <entry root="ceret" category="N" variety="ms"/>
  <entry root="cerewet" category="ADJ"/>
  <entry root="ceria" category="ADJ"/>
  <entry root="cerita" category="second.V"/>
  <entry root="cetacea" category="N"/>
  <entry root="cetak" category="second.N"/>
  <entry root="cewek" category="N" variety="informal"/>
  <entry root="chain" category="N" variety="foreign"/>
  <entry root="chair" category="N" variety="foreign"/>
  <entry root="chairman" category="N" variety="foreign"/>
  <entry root="chakra" category="N"/>
  <entry root="challenge" category="N" variety="foreign"/>
  <entry root="chamber" category="N" variety="foreign"/>
  <entry root="champion" category="N" variety="foreign"/>
  <entry root="championship" category="N" variety="foreign"/>
  <entry root="change" category="N" variety="foreign"/>
  <entry root="channel" category="N" variety="foreign"/>
  <entry root="chapter" category="N" variety="foreign"/>
  <entry root="character" category="N" variety="foreign"/>
  <entry root="charge" category="N" variety="foreign">
    <derived process="di-R">dicharge</derived>
  </entry>
  <entry root="charger" category="N" variety="foreign"/>
  <entry root="charity" category="N" variety="foreign"/>
  <entry root="chart" category="N" variety="foreign"/>
  <entry root="chassis" category="N" variety="foreign"/>
  <entry root="chat" category="N" variety="foreign"/>
  <entry root="chatting" category="N" variety="foreign"/>
  <entry root="cheap" category="ADJ" variety="foreign"/>
  <entry root="cheat" category="N" variety="foreign"/>
  <entry root="check" category="N" variety="foreign"/>
  <entry root="checkpoint" category="N" variety="foreign"/>
  <entry root="cheerleader" category="N" variety="foreign"/>
  <entry root="cheese" category="N" variety="foreign"/>
  <entry root="chef" category="N" variety="foreign"/>
  <entry root="chemical" category="ADJ" variety="foreign"/>
  <entry root="chemistry" category="N" variety="foreign"/>
  <entry root="chibi" category="N"/>
  <entry root="chicken" category="N" variety="foreign"/>
  <entry root="chief" category="N" variety="foreign"/>
  <entry root="child" category="N" variety="foreign"/>
  <entry root="children" category="N" variety="foreign"/>
  <entry root="China" category="PROPN" variety="ms"/>
  <entry root="chip" category="N" variety="foreign"/>
  <entry root="chipset" category="N" variety="foreign"/>
  <entry root="chocolate" category="N" variety="foreign"/>
  <entry root="choice" category="N" variety="foreign"/>
  <entry root="choir" category="N" variety="foreign"/>
  <entry root="chord" category="N" variety="foreign"/>
  <entry root="chorus" category="N" variety="foreign"/>
  <entry root="church" category="N" variety="foreign"/>
  <entry root="cicah" category="V" variety="ms"/>
  <entry root="cicak" category="N" variety="ms"/>
  <entry root="cidera" category="N" variety="informal"/>
  <entry root="cik" category="N" variety="ms"/>
  <entry root="cikgu" category="N" variety="ms"/>
  <entry root="cili" category="N" variety="ms"/>
  <entry root="cilik" category="ADJ"/>
  <entry root="cimpanzi" category="N" variety="ms"/>
  <entry root="Cina" category="PROPN"/>
  <entry root="cincin" category="N"/>
  <entry root="cinema" category="N" variety="foreign"/>
  <entry root="cinta" category="second.V"/>
  <entry root="cip" category="N" variety="ms"/>
  <entry root="circle" category="N" variety="foreign"/>
  <entry root="circuit" category="N" variety="foreign"/>
  <entry root="Cirebon" category="PROPN"/>
  <entry root="cireng" category="N"/>
  <entry root="cirit-birit" category="N" variety="ms"/>
  <entry root="citarasa" category="N" variety="ms"/>
  <entry root="citizen" category="N" variety="foreign"/>
  <entry root="city" category="N" variety="foreign"/>
  <entry root="ciut" category="ADJ"/>
  <entry root="civil" category="ADJ" variety="foreign"/>
  <entry root="claim" category="N" variety="foreign"/>
  <entry root="class" category="N" variety="foreign"/>
  <entry root="classic" category="ADJ" variety="foreign"/>
  <entry root="clean" category="ADJ" variety="foreign"/>
  <entry root="cleaning" category="N" variety="foreign"/>
  <entry root="clear" category="ADJ" variety="foreign"/>
  <entry root="click" category="N" variety="foreign"/>
  <entry root="client" category="N" variety="foreign"/>
  <entry root="clinic" category="N" variety="foreign"/>
  <entry root="clip" category="N" variety="foreign"/>
  <entry root="clock" category="N" variety="foreign"/>
  <entry root="clone" category="N" variety="foreign"/>
  <entry root="close" category="ADJ" variety="foreign"/>
  <entry root="closing" category="N" variety="foreign"/>
  <entry root="clothing" category="N" variety="foreign"/>
  <entry root="cloud" category="N" variety="foreign"/>
  <entry root="club" category="N" variety="foreign"/>
  <entry root="cluster" category="N" variety="foreign"/>
  <entry root="clutch" category="N" variety="foreign"/>
  <entry root="cm" category="N"/>
  <entry root="coach" category="N" variety="foreign"/>
  <entry root="coaching" category="N" variety="foreign"/>
  <entry root="coast" category="N" variety="foreign"/>
  <entry root="coaster" category="N" variety="foreign"/>
  <entry root="coating" category="N" variety="foreign"/>
  <entry root="cockpit" category="N" variety="foreign"/>
  <entry root="cocktail" category="N" variety="foreign"/>
  <entry root="code" category="N" variety="foreign"/>
  <entry root="codec" category="N" variety="foreign"/>
  <entry root="coding" category="N" variety="foreign"/>
  <entry root="coffee" category="N" variety="foreign"/>
  <entry root="coil" category="N" variety="foreign"/>
  <entry root="coin" category="N" variety="foreign"/>
  <entry root="cokelat" category="N"/>
  <entry root="cold" category="ADJ" variety="foreign"/>
  <entry root="collection" category="N" variety="foreign"/>
  <entry root="collector" category="N" variety="foreign"/>
  <entry root="college" category="N" variety="foreign"/>
  <entry root="color" category="N" variety="foreign"/>
  <entry root="column" category="N" variety="foreign"/>
  <entry root="combat" category="N" variety="foreign"/>
  <entry root="combo" category="N" variety="foreign"/>
  <entry root="comeback" category="N" variety="foreign"/>
  <entry root="comedy" category="N" variety="foreign"/>
  <entry root="comel" category="ADJ" variety="ms"/>
  <entry root="comic" category="N" variety="foreign"/>
  <entry root="command" category="N" variety="foreign"/>
  <entry root="commander" category="N" variety="foreign"/>
  <entry root="comment" category="N" variety="foreign"/>
  <entry root="commerce" category="N" variety="foreign"/>
  <entry root="commercial" category="ADJ" variety="foreign"/>
  <entry root="commission" category="N" variety="foreign"/>
  <entry root="committee" category="N" variety="foreign"/>
  <entry root="common" category="ADJ" variety="foreign"/>
  <entry root="communication" category="N" variety="foreign"/>
  <entry root="community" category="N" variety="foreign"/>
  <entry root="commuter" category="N" variety="foreign"/>
  <entry root="comot" category="ADJ" variety="ms"/>
  <entry root="compact" category="ADJ" variety="foreign"/>
  <entry root="company" category="N" variety="foreign"/>
  <entry root="competition" category="N" variety="foreign"/>
  <entry root="compile" category="V" variety="foreign"/>
  <entry root="compiler" category="N" variety="foreign"/>
  <entry root="complete" category="ADJ" variety="foreign"/>
  <entry root="complex" category="N" variety="foreign"/>
  <entry root="component" category="N" variety="foreign"/>
  <entry root="composer" category="N" variety="foreign"/>
  <entry root="compress" category="V" variety="foreign"/>
  <entry root="compressor" category="N" variety="foreign"/>
  <entry root="computer" category="N" variety="foreign"/>
  <entry root="computing" category="N" variety="foreign"/>
  <entry root="concept" category="N" variety="foreign"/>
  <entry root="concert" category="N" variety="foreign"/>
  <entry root="conference" category="N" variety="foreign"/>
  <entry root="confirm" category="V" variety="foreign"/>
  <entry root="congress" category="N" variety="foreign"/>
  <entry root="connect" category="V" variety="foreign"/>
  <entry root="connection" category="N" variety="foreign"/>
  <entry root="connector" category="N" variety="foreign"/>
  <entry root="console" category="N" variety="foreign"/>
  <entry root="construction" category="N" variety="foreign"/>
  <entry root="consultant" category="N" variety="foreign"/>
  <entry root="consumer" category="N" variety="foreign"/>
  <entry root="contact" category="N" variety="foreign"/>
  <entry root="container" category="N" variety="foreign"/>
  <entry root="content" category="N" variety="foreign"/>
  <entry root="contest" category="N" variety="foreign"/>
  <entry root="context" category="N" variety="foreign"/>
  <entry root="contract" category="N" variety="foreign"/>
  <entry root="control" category="N" variety="foreign"/>
  <entry root="controller" category="N" variety="foreign"/>
  <entry root="convention" category="N" variety="foreign"/>
  <entry root="convert" category="V" variety="foreign"/>
  <entry root="converter" category="N" variety="foreign"/>
  <entry root="cookie" category="N" variety="foreign"/>
  <entry root="cookies" category="N" variety="foreign"/>
  <entry root="cooking" category="N" variety="foreign"/>
  <entry root="cool" category="ADJ" variety="foreign"/>
  <entry root="cooler" category="N" variety="foreign"/>
  <entry root="copot" category="V"/>
  <entry root="copy" category="N" variety="foreign">
    <derived process="di-R">dicopy</derived>
  </entry>
  <entry root="copyright" category="N" variety="foreign"/>
  <entry root="cord" category="N" variety="foreign"/>
  <entry root="core" category="N" variety="foreign"/>
  <entry root="corner" category="N" variety="foreign"/>
  <entry root="corporate" category="N" variety="foreign"/>
  <entry root="corporation" category="N" variety="foreign"/>
  <entry root="corps" category="N" variety="foreign"/>
  <entry root="correct" category="ADJ" variety="foreign"/>
  <entry root="cosplay" category="N" variety="foreign"/>
  <entry root="cost" category="N" variety="foreign"/>
  <entry root="cottage" category="N" variety="foreign"/>
  <entry root="council" category="N" variety="foreign"/>
  <entry root="counselor" category="N" variety="foreign"/>
  <entry root="counter" category="N" variety="foreign"/>
  <entry root="country" category="N" variety="foreign"/>
  <entry root="county" category="N" variety="foreign"/>
  <entry root="coupe" category="N" variety="foreign"/>
  <entry root="course" category="N" variety="foreign"/>
  <entry root="court" category="N" variety="foreign"/>
  <entry root="cover" category="N" variety="foreign">
    <derived process="meN-R">mencover</derived>
  </entry>
  <entry root="cowboy" category="N" variety="foreign"/>
  <entry root="cowok" category="N" variety="informal"/>
  <entry root="CPU" category="N"/>
  <entry root="crack" category="N" variety="foreign"/>
  <entry root="cracker" category="N" variety="foreign"/>
  <entry root="craft" category="N" variety="foreign"/>
  <entry root="crane" category="N" variety="foreign"/>
  <entry root="crash" category="N" variety="foreign"/>
  <entry root="crazy" category="ADJ" variety="foreign"/>
  <entry root="cream" category="N" variety="foreign"/>
  <entry root="create" category="V" variety="foreign"/>
  <entry root="creative" category="ADJ" variety="foreign"/>
  <entry root="creator" category="N" variety="foreign"/>
  <entry root="credit" category="N" variety="foreign"/>
  <entry root="crew" category="N" variety="foreign"/>
  <entry root="crime" category="N" variety="foreign"/>
  <entry root="crisis" category="N" variety="foreign"/>
  <entry root="critical" category="ADJ" variety="foreign"/>
  <entry root="crop" category="V" variety="foreign"/>
  <entry root="cross" category="N" variety="foreign"/>
  <entry root="crossover" category="N" variety="foreign"/>
  <entry root="crowd" category="N" variety="foreign"/>
  <entry root="crown" category="N" variety="foreign"/>
  <entry root="cruiser" category="N" variety="foreign"/>
  <entry root="crystal" category="N" variety="foreign"/>
  <entry root="cuaca" category="N"/>
  <entry root="cube" category="N" variety="foreign"/>
  <entry root="cucu" category="N"/>
  <entry root="cuek" category="ADJ"/>
  <entry root="culture" category="N" variety="foreign"/>
  <entry root="cumi" category="N"/>
  <entry root="cumi-cumi" category="N"/>
  <entry root="cup" category="N" variety="foreign"/>
  <entry root="curam" category="ADJ"/>
  <entry root="curve" category="N" variety="foreign"/>
  <entry root="custom" category="N" variety="foreign"/>
  <entry root="customer" category="N" variety="foreign"/>
  <entry root="customize" category="V" variety="foreign"/>
  <entry root="cut" category="N" variety="foreign"/>
  <entry root="cute" category="ADJ" variety="foreign"/>
  <entry root="cutter" category="N" variety="foreign"/>
  <entry root="cutting" category="N" variety="foreign"/>
  <entry root="CV" category="N"/>
  <entry root="cyber" category="N" variety="foreign"/>
  <entry root="cyborg" category="N" variety="foreign"/>
  <entry root="cycle" category="N" variety="foreign"/>
  <entry root="cylinder" category="N" variety="foreign"/>
  <entry root="d" category="N"/>
  <entry root="dada" category="N"/>
  <entry root="daemon" category="N" variety="foreign"/>
  <entry root="daging" category="N"/>
  <entry root="dagu" category="N"/>
  <entry root="dahi" category="N"/>
  <entry root="dahsyat" category="ADJ"/>
  <entry root="daily" category="ADJ" variety="foreign"/>
  <entry root="daimyo" category="N"/>
  <entry root="dakwat" category="N" variety="ms"/>
  <entry root="damage" category="N" variety="foreign"/>
  <entry root="damai" category="second.N"/>
  <entry root="danau" category="N"/>
  <entry root="dance" category="N" variety="foreign"/>
  <entry root="dancer" category="N" variety="foreign"/>
  <entry root="dancing" category="N" variety="foreign"/>
  <entry root="dandim" category="N"/>
  <entry root="danramil" category="N"/>
  <entry root="dapur" category="N"/>
  <entry root="daring" category="ADJ" variety="id"/>
  <entry root="darjah" category="N"/>
  <entry root="darjat" category="N" variety="ms"/>
  <entry root="dark" category="N" variety="foreign"/>
  <entry root="darmawisata" category="N" variety="id"/>
  <entry root="darurat" category="ADJ"/>
  <entry root="darurat" category="second.N"/>
  <entry root="dasar" category="second.ADJ"/>
  <entry root="dashboard" category="N" variety="foreign"/>
  <entry root="database" category="N" variety="foreign"/>
  <entry root="date" category="N" variety="foreign"/>
  <entry root="datin" category="N" variety="ms"/>
  <entry root="dating" category="N" variety="foreign"/>
  <entry root="datuk" category="N" variety="ms"/>
  <entry root="daughter" category="N" variety="foreign"/>
  <entry root="day" category="N" variety="foreign"/>
  <entry root="Dayak" category="PROPN"/>
  <entry root="dead" category="ADJ" variety="foreign"/>
  <entry root="deadline" category="N" variety="foreign"/>
  <entry root="deal" category="N" variety="foreign"/>
  <entry root="dealer" category="N" variety="foreign"/>
  <entry root="death" category="N" variety="foreign"/>
  <entry root="debitur" category="N"/>
  <entry root="debug" category="V" variety="foreign"/>
  <entry root="debugger" category="N" variety="foreign"/>
  <entry root="debugging" category="N" variety="foreign"/>
  <entry root="debut" category="N" variety="foreign"/>
  <entry root="debutan" category="N"/>
  <entry root="deck" category="N" variety="foreign"/>
  <entry root="decode" category="V" variety="foreign"/>
  <entry root="decoder" category="N" variety="foreign"/>
  <entry root="deep" category="ADJ" variety="foreign"/>
  <entry root="default" category="N" variety="foreign"/>
  <entry root="defendan" category="N" variety="ms"/>
  <entry root="defender" category="N" variety="foreign"/>
  <entry root="defense" category="N" variety="foreign"/>
  <entry root="defensif" category="ADJ"/>
  <entry root="defisiensi" category="N" variety="id"/>
  <entry root="deflasi" category="N"/>
  <entry root="deforestasi" category="N" variety="id"/>
  <entry root="degree" category="N" variety="foreign"/>
  <entry root="dehidrasi" category="N"/>
  <entry root="dehidrogenase" category="N"/>
  <entry root="dekanat" category="N"/>
  <entry root="dekil" category="ADJ"/>
  <entry root="deklinasi" category="N"/>
  <entry root="dekoratif" category="ADJ"/>
  <entry root="dekri" category="N" variety="ms"/>
  <entry root="dekrit" category="N" variety="informal"/>
  <entry root="delete" category="V" variety="foreign">
    <derived process="di-R">didelete</derived>
  </entry>
  <entry root="delivery" category="N" variety="foreign"/>
  <entry root="deluxe" category="N" variety="foreign"/>
  <entry root="demam" category="N"/>
  <entry root="demand" category="N" variety="foreign"/>
  <entry root="demang" category="N"/>
  <entry root="demensia" category="N" variety="id"/>
  <entry root="demografi" category="N"/>
  <entry root="demokrasi" category="N" variety="ms"/>
  <entry root="demokratik" category="ADJ" variety="id"/>
  <entry root="demokratisasi" category="N"/>
  <entry root="demon" category="N" variety="foreign"/>
  <entry root="demonim" category="N"/>
  <entry root="denda" category="N"/>
  <entry root="dendrit" category="N"/>
  <entry root="denggi" category="N" variety="ms"/>
  <entry root="dengki" category="ADJ"/>
  <entry root="denominasi" category="N" variety="id"/>
  <entry root="Denpasar" category="PROPN"/>
  <entry root="denpom" category="N"/>
  <entry root="densitas" category="N"/>
  <entry root="density" category="N" variety="foreign"/>
  <entry root="departemen" category="N"/>
  <entry root="department" category="N" variety="foreign"/>
  <entry root="dependensi" category="N"/>
  <entry root="deploy" category="V" variety="foreign"/>
  <entry root="Depok" category="PROPN"/>
  <entry root="deposit" category="N" variety="foreign"/>
  <entry root="depresiasi" category="N"/>
  <entry root="depth" category="N" variety="foreign"/>
  <entry root="derajat" category="N"/>
  <entry root="deras" category="ADJ"/>
  <entry root="derby" category="N" variety="foreign"/>
  <entry root="derivatif" category="N"/>
  <entry root="dermatitis" category="N"/>
  <entry root="dermawan" category="ADJ"/>
  <entry root="desainer" category="N" variety="id"/>
  <entry root="Desember" category="PROPN" variety="id"/>
  <entry root="desert" category="N" variety="foreign"/>
  <entry root="design" category="N" variety="foreign"/>
  <entry root="designer" category="N" variety="foreign"/>
  <entry root="desimal" category="N"/>
  <entry root="desk" category="N" variety="foreign"/>
  <entry root="deskriptif" category="ADJ"/>
  <entry root="desktop" category="N" variety="foreign"/>
  <entry root="dessert" category="N" variety="foreign"/>
  <entry root="destilasi" category="N"/>
  <entry root="destination" category="N" variety="foreign"/>
  <entry root="destroyer" category="N" variety="foreign"/>
  <entry root="destruktif" category="ADJ"/>
  <entry root="detail" category="N"/>
  <entry root="detasemen" category="N"/>
  <entry root="detective" category="N" variety="foreign"/>
  <entry root="detector" category="N" variety="foreign"/>
  <entry root="detektif" category="N"/>
  <entry root="deterjen" category="N" variety="id"/>
  <entry root="determinan" category="N"/>
  <entry root="detil" category="N" variety="informal"/>
  <entry root="developer" category="N" variety="foreign"/>
  <entry root="development" category="N" variety="foreign"/>
  <entry root="deviasi" category="N"/>
  <entry root="device" category="N" variety="foreign"/>
  <entry root="devisa" category="N"/>
  <entry root="dewan" category="N"/>
  <entry root="dewata" category="N"/>
  <entry root="dharma" category="N"/>
  <entry root="dhuha" category="N"/>
  <entry root="diafragma" category="N" variety="id"/>
  <entry root="diagnosa" category="N" variety="informal"/>
  <entry root="diaken" category="N"/>
  <entry root="diakon" category="N"/>
  <entry root="dialektika" category="N"/>
  <entry root="dialisis" category="N"/>
  <entry root="dialog" category="N"/>
  <entry root="diamond" category="N" variety="foreign"/>
  <entry root="diary" category="N" variety="foreign"/>
  <entry root="diaspora" category="N"/>
  <entry root="dictionary" category="N" variety="foreign"/>
  <entry root="die" category="N" variety="foreign"/>
  <entry root="diesel" category="N" variety="foreign"/>
  <entry root="diferensial" category="N"/>
  <entry root="different" category="ADJ" variety="foreign"/>
  <entry root="diffuser" category="N" variety="foreign"/>
  <entry root="difraksi" category="N"/>
  <entry root="diftong" category="N"/>
  <entry root="digital" category="ADJ" variety="id"/>
  <entry root="digitalisasi" category="N" variety="id"/>
  <entry root="diklat" category="N"/>
  <entry root="dikotil" category="N"/>
  <entry root="dikti" category="N"/>
  <entry root="dimengerti" category="V"/>
  <entry root="dimer" category="N"/>
  <entry root="dinamo" category="N"/>
  <entry root="dinas" category="N"/>
  <entry root="dinasti" category="N" variety="id"/>
  <entry root="dingin" category="second.N"/>
  <entry root="dini" category="ADJ"/>
  <entry root="dinihari" category="N" variety="informal"/>
  <entry root="dining" category="N" variety="foreign"/>
  <entry root="dinkes" category="N"/>
  <entry root="dinner" category="N" variety="foreign"/>
  <entry root="dioda" category="N"/>
  <entry root="diode" category="N" variety="foreign"/>
  <entry root="dioksida" category="N" variety="id"/>
  <entry root="dioses" category="N"/>
  <entry root="diosesan" category="N"/>
  <entry root="diploma" category="N" variety="ms"/>
  <entry root="diraja" category="ADJ"/>
  <entry root="direct" category="ADJ" variety="foreign"/>
  <entry root="direction" category="N" variety="foreign"/>
  <entry root="director" category="N" variety="foreign"/>
  <entry root="directory" category="N" variety="foreign"/>
  <entry root="direktur" category="N"/>
  <entry root="dirjen" category="N"/>
  <entry root="dirut" category="N"/>
  <entry root="disabilitas" category="N" variety="id"/>
  <entry root="disable" category="V" variety="foreign"/>
  <entry root="disain" category="N" variety="informal"/>
  <entry root="disakarida" category="N"/>
  <entry root="disaster" category="N" variety="foreign"/>
  <entry root="disc" category="N" variety="foreign"/>
  <entry root="disco" category="N" variety="foreign"/>
  <entry root="disconnect" category="V" variety="foreign"/>
  <entry root="discount" category="N" variety="foreign"/>
  <entry root="discovery" category="N" variety="foreign"/>
  <entry root="disdik" category="N"/>
  <entry root="disease" category="N" variety="foreign"/>
  <entry root="Disember" category="PROPN" variety="ms"/>
  <entry root="disertasi" category="N"/>
  <entry root="disfungsi" category="N"/>
  <entry root="dish" category="N" variety="foreign"/>
  <entry root="dishub" category="N"/>
  <entry root="disk" category="N" variety="foreign"/>
  <entry root="diska" category="N"/>
  <entry root="diskaun" category="N" variety="ms"/>
  <entry root="disket" category="N"/>
  <entry root="diskografer" category="N"/>
  <entry root="diskografi" category="N" variety="id"/>
  <entry root="diskret" category="ADJ"/>
  <entry root="diskrit" category="ADJ"/>
  <entry root="diskursus" category="N"/>
  <entry root="diskusi" category="N"/>
  <entry root="disleksia" category="N"/>
  <entry root="dislike" category="V" variety="foreign"/>
  <entry root="disorder" category="N" variety="foreign"/>
  <entry root="displasia" category="N"/>
  <entry root="display" category="N" variety="foreign"/>
  <entry root="distance" category="N" variety="foreign"/>
  <entry root="distilasi" category="N"/>
  <entry root="distingtif" category="ADJ"/>
  <entry root="distorsi" category="N" variety="id"/>
  <entry root="distribution" category="N" variety="foreign"/>
  <entry root="district" category="N" variety="foreign"/>
  <entry root="distrik" category="N" variety="id"/>
  <entry root="distro" category="N" variety="foreign"/>
  <entry root="distrofi" category="N"/>
  <entry root="ditjen" category="N"/>
  <entry root="diva" category="N" variety="id"/>
  <entry root="divergen" category="ADJ"/>
  <entry root="dividen" category="N" variety="ms"/>
  <entry root="diving" category="N" variety="foreign"/>
  <entry root="divisi" category="N" variety="id"/>
  <entry root="division" category="N" variety="foreign"/>
  <entry root="divisyen" category="N" variety="ms"/>
  <entry root="DJ" category="N"/>
  <entry root="DKI" category="PROPN"/>
  <entry root="dkk" category="N"/>
  <entry root="dll" category="N"/>
  <entry root="DNA" category="N"/>
  <entry root="doang" category="ADV"/>
  <entry root="dobi" category="N" variety="ms"/>
  <entry root="dock" category="N" variety="foreign"/>
  <entry root="doctor" category="N" variety="foreign"/>
  <entry root="document" category="N" variety="foreign"/>
  <entry root="documentary" category="N" variety="foreign"/>
  <entry root="dodol" category="N"/>
  <entry root="dog" category="N" variety="foreign"/>
  <entry root="dokter" category="N"/>
  <entry root="doktoral" category="N"/>
  <entry root="dokumen" category="N"/>
  <entry root="dokumentari" category="N" variety="ms"/>
  <entry root="dokumenter" category="ADJ"/>
  <entry root="dokumenter" category="second.N"/>
  <entry root="dolar" category="N"/>
  <entry root="doll" category="N" variety="foreign"/>
  <entry root="dollar" category="N" variety="foreign"/>
  <entry root="domain" category="N" variety="id"/>
  <entry root="domba" category="N"/>
  <entry root="dome" category="N" variety="foreign"/>
  <entry root="domestik" category="ADJ"/>
  <entry root="dominan" category="ADJ"/>
  <entry root="dominion" category="N"/>
  <entry root="dominir" category="V" variety="informal"/>
  <entry root="dompet" category="N"/>
  <entry root="dongkol" category="ADJ"/>
  <entry root="door" category="N" variety="foreign"/>
  <entry root="dopamin" category="N" variety="id"/>
  <entry root="dorama" category="N"/>
  <entry root="dorsal" category="ADJ"/>
  <entry root="dosen" category="N"/>
  <entry root="dot" category="N" variety="foreign"/>
  <entry root="double" category="ADJ" variety="foreign"/>
  <entry root="download" category="N" variety="foreign">
    <derived process="meN-R">mendownload</derived>
  </entry>
  <entry root="doyan" category="ADJ"/>
  <entry root="DPD" category="PROPN"/>
  <entry root="DPR" category="PROPN"/>
  <entry root="DPRD" category="PROPN"/>
  <entry root="draft" category="N" variety="foreign"/>
  <entry root="drag" category="N" variety="foreign"/>
  <entry root="dragon" category="N" variety="foreign"/>
  <entry root="drain" category="N" variety="foreign"/>
  <entry root="drainase" category="N" variety="id"/>
  <entry root="dramatik" category="ADJ" variety="id"/>
  <entry root="dramatisir" category="V" variety="informal"/>
  <entry root="drastik" category="ADJ" variety="ms"/>
  <entry root="drawing" category="N" variety="foreign"/>
  <entry root="dream" category="N" variety="foreign"/>
  <entry root="dress" category="N" variety="foreign"/>
  <entry root="dribbling" category="N"/>
  <entry root="drift" category="N" variety="foreign"/>
  <entry root="drill" category="N" variety="foreign"/>
  <entry root="drink" category="N" variety="foreign"/>
  <entry root="drive" category="N" variety="foreign"/>
  <entry root="driver" category="N" variety="foreign"/>
  <entry root="dron" category="N" variety="ms"/>
  <entry root="drone" category="N" variety="foreign"/>
  <entry root="drop" category="N" variety="foreign"/>
  <entry root="drs" category="N"/>
  <entry root="drug" category="N" variety="foreign"/>
  <entry root="drum" category="N" variety="foreign"/>
  <entry root="drumer" category="N" variety="id"/>
  <entry root="drummer" category="N" variety="foreign"/>
  <entry root="drums" category="N" variety="foreign"/>
  <entry root="dry" category="ADJ" variety="foreign"/>
  <entry root="dsb" category="N"/>
  <entry root="dst" category="N"/>
  <entry root="dual" category="ADJ" variety="foreign"/>
  <entry root="dubber" category="N" variety="foreign"/>
  <entry root="dubbing" category="N" variety="foreign"/>
  <entry root="duha" category="N"/>
  <entry root="duit" category="N" variety="ms"/>
  <entry root="dukacita" category="N" variety="id"/>
  <entry root="duke" category="N" variety="foreign"/>
  <entry root="dummy" category="N" variety="foreign"/>
  <entry root="dungeon" category="N" variety="foreign"/>
  <entry root="dungu" category="ADJ"/>
  <entry root="duo" category="N" variety="foreign"/>
  <entry root="duodenum" category="N"/>
  <entry root="duren" category="N" variety="informal"/>
  <entry root="durian" category="N"/>
  <entry root="dust" category="N" variety="foreign"/>
  <entry root="dusun" category="N"/>
  <entry root="duta" category="N"/>
  <entry root="duty" category="N" variety="foreign"/>
  <entry root="DVD" category="N"/>
  <entry root="dynamic" category="ADJ" variety="foreign"/>
  <entry root="dynasty" category="N" variety="foreign"/>
  <entry root="dzat" category="N" variety="informal"/>
  <entry root="dzuhur" category="N"/>
  <entry root="e" category="N"/>
  <entry root="e-mel" category="N" variety="ms"/>
  <entry root="eagle" category="N" variety="foreign"/>
  <entry root="earl" category="N"/>
  <entry root="early" category="ADJ" variety="foreign"/>
  <entry root="earphone" category="N" variety="foreign"/>
  <entry root="earth" category="N" variety="foreign"/>
  <entry root="easy" category="ADJ" variety="foreign"/>
  <entry root="ebi" category="N"/>
  <entry root="ebola" category="N"/>
  <entry root="ebook" category="N" variety="foreign"/>
  <entry root="economy" category="N" variety="foreign"/>
  <entry root="edema" category="N"/>
  <entry root="edge" category="N" variety="foreign"/>
  <entry root="edisi" category="N"/>
  <entry root="editing" category="N" variety="foreign"/>
  <entry root="edition" category="N" variety="foreign"/>
  <entry root="education" category="N" variety="foreign"/>
  <entry root="edukatif" category="ADJ"/>
  <entry root="efektif" category="ADJ"/>
  <entry root="efektifitas" category="N" variety="informal"/>
  <entry root="efektivitas" category="N"/>
  <entry root="effect" category="N" variety="foreign"/>
  <entry root="efficiency" category="N" variety="foreign"/>
  <entry root="efisyen" category="ADJ" variety="ms"/>
  <entry root="egg" category="N" variety="foreign"/>
  <entry root="egiptologi" category="N"/>
  <entry root="ehsan" category="N" variety="ms"/>
  <entry root="ehwal" category="N" variety="ms"/>
  <entry root="ejas" category="V" variety="ms"/>
  <entry root="ejen" category="N" variety="ms"/>
  <entry root="ekar" category="N" variety="ms"/>
  <entry root="ekaristi" category="N"/>
  <entry root="eklektik" category="ADJ"/>
  <entry root="ekliptika" category="N"/>
  <entry root="ekolog" category="N"/>
  <entry root="ekologis" category="ADJ"/>
  <entry root="ekonom" category="N"/>
  <entry root="ekosistem" category="N" variety="id"/>
  <entry root="ekowisata" category="N" variety="id"/>
  <entry root="eksegesis" category="N"/>
  <entry root="eksekutif" category="ADJ"/>
  <entry root="eksekutif" category="second.N"/>
  <entry root="eksekutor" category="N" variety="id"/>
  <entry root="eksentrisitas" category="N"/>
  <entry root="eksis" category="ADJ" variety="id"/>
  <entry root="eksklave" category="N"/>
  <entry root="ekskul" category="N"/>
  <entry root="ekslusif" category="ADJ" variety="informal"/>
  <entry root="ekson" category="N"/>
  <entry root="eksoplanet" category="N"/>
  <entry root="eksotik" category="ADJ" variety="id"/>
  <entry root="ekspektasi" category="N" variety="id"/>
  <entry root="eksperimental" category="ADJ" variety="id"/>
  <entry root="eksplisit" category="ADJ"/>
  <entry root="eksplosif" category="ADJ"/>
  <entry root="ekspo" category="N" variety="ms"/>
  <entry root="eksponen" category="N"/>
  <entry root="eksponensial" category="N"/>
  <entry root="eksportir" category="N" variety="id"/>
  <entry root="ekspresif" category="ADJ"/>
  <entry root="ekstasi" category="N"/>
  <entry root="ekstensi" category="N" variety="id"/>
  <entry root="eksternal" category="ADJ"/>
  <entry root="ekstra" category="ADJ"/>
  <entry root="ekstradisi" category="N"/>
  <entry root="ekstrakurikuler" category="N"/>
  <entry root="ekstrem" category="ADJ" variety="id"/>
  <entry root="ekstrim" category="ADJ" variety="informal"/>
  <entry root="ekuinoks" category="N"/>
  <entry root="ekuiti" category="N" variety="ms"/>
  <entry root="ekuivalen" category="ADJ"/>
  <entry root="ekumenis" category="ADJ"/>
  <entry root="ekzema" category="N" variety="ms"/>
  <entry root="ekzos" category="N" variety="ms"/>
  <entry root="elastis" category="ADJ"/>
  <entry root="elaun" category="N" variety="ms"/>
  <entry root="election" category="N" variety="foreign"/>
  <entry root="electric" category="ADJ" variety="foreign"/>
  <entry root="electro" category="N" variety="foreign"/>
  <entry root="electronic" category="ADJ" variety="foreign"/>
  <entry root="electronics" category="N" variety="foreign"/>
  <entry root="elektabilitas" category="N" variety="id"/>
  <entry root="elektor" category="N"/>
  <entry root="elektoral" category="ADJ"/>
  <entry root="elektrik" category="N" variety="ms"/>
  <entry root="elektrod" category="N" variety="ms"/>
  <entry root="elektroda" category="N" variety="id"/>
  <entry root="elektrolisis" category="N"/>
  <entry root="elektrolit" category="ADJ" variety="id"/>
  <entry root="elektromagnetik" category="ADJ" variety="id"/>
  <entry root="elektron" category="N" variety="id"/>
  <entry root="elektronik" category="N" variety="ms"/>
  <entry root="elektronik" category="second.ADJ"/>
  <entry root="elemen" category="N"/>
  <entry root="element" category="N" variety="foreign"/>
  <entry root="elevator" category="N" variety="foreign"/>
  <entry root="eliminir" category="V" variety="informal"/>
  <entry root="elips" category="N"/>
  <entry root="eliptis" category="ADJ"/>
  <entry root="elit" category="ADJ" variety="id"/>
  <entry root="elite" category="ADJ"/>
  <entry root="elite" category="second.N"/>
  <entry root="elok" category="ADJ"/>
  <entry root="email" category="N" variety="foreign"/>
  <entry root="emak" category="N" variety="ms"/>
  <entry root="embed" category="V" variety="foreign"/>
  <entry root="embrio" category="N"/>
  <entry root="emel" category="N" variety="ms"/>
  <entry root="emeritus" category="N"/>
  <entry root="emir" category="N"/>
  <entry root="emirat" category="N"/>
  <entry root="emisi" category="N" variety="id"/>
  <entry root="emiten" category="N"/>
  <entry root="emoticon" category="N" variety="foreign"/>
  <entry root="emotion" category="N" variety="foreign"/>
  <entry root="empayar" category="N" variety="ms"/>
  <entry root="emperor" category="N" variety="foreign"/>
  <entry root="emping" category="N"/>
  <entry root="empire" category="N" variety="foreign"/>
  <entry root="empiris" category="ADJ"/>
  <entry root="employee" category="N" variety="foreign"/>
  <entry root="empty" category="ADJ" variety="foreign"/>
  <entry root="empu" category="N"/>
  <entry root="empuk" category="ADJ"/>
  <entry root="emulasi" category="N"/>
  <entry root="emulator" category="N" variety="foreign"/>
  <entry root="enable" category="V" variety="foreign"/>
  <entry root="enakmen" category="N" variety="ms"/>
  <entry root="encer" category="ADJ"/>
  <entry root="encik" category="N" variety="ms"/>
  <entry root="encode" category="V" variety="foreign"/>
  <entry root="encoder" category="N" variety="foreign"/>
  <entry root="encoding" category="N" variety="foreign"/>
  <entry root="encore" category="N" variety="foreign"/>
  <entry root="end" category="N" variety="foreign"/>
  <entry root="endemik" category="ADJ" variety="id"/>
  <entry root="endemisme" category="N"/>
  <entry root="ending" category="N" variety="foreign"/>
  <entry root="endorse" category="N" variety="foreign">
    <derived process="meN-R">mengendorse</derived>
  </entry>
  <entry root="endoskopi" category="N"/>
  <entry root="endotel" category="N"/>
  <entry root="enemy" category="N" variety="foreign"/>
  <entry root="energy" category="N" variety="foreign"/>
  <entry root="enggan" category="ADJ"/>
  <entry root="engine" category="N" variety="foreign"/>
  <entry root="engineer" category="N" variety="foreign"/>
  <entry root="engineering" category="N" variety="foreign"/>
  <entry root="enjin" category="N" variety="ms"/>
  <entry root="enjoy" category="V" variety="foreign"/>
  <entry root="enklave" category="N"/>
  <entry root="ensefalitis" category="N"/>
  <entry root="ensemble" category="N" variety="foreign"/>
  <entry root="ensiklik" category="N"/>
  <entry root="ensiklopedia" category="N"/>
  <entry root="entalpi" category="N"/>
  <entry root="enteng" category="ADJ"/>
  <entry root="enterprise" category="N" variety="foreign"/>
  <entry root="entertainment" category="N" variety="foreign"/>
  <entry root="entitas" category="N" variety="id"/>
  <entry root="entity" category="N" variety="foreign"/>
  <entry root="entrepreneur" category="N" variety="foreign"/>
  <entry root="entropi" category="N"/>
  <entry root="entry" category="N" variety="foreign"/>
  <entry root="environment" category="N" variety="foreign"/>
  <entry root="enzim" category="N" variety="ms"/>
  <entry root="epal" category="N" variety="ms"/>
  <entry root="eparki" category="N"/>
  <entry root="epic" category="ADJ" variety="foreign"/>
  <entry root="epidemi" category="N"/>
  <entry root="epifit" category="N"/>
  <entry root="epik" category="ADJ"/>
  <entry root="epilepsi" category="N"/>
  <entry root="episentrum" category="N"/>
  <entry root="episkopal" category="N"/>
  <entry root="episod" category="N" variety="ms"/>
  <entry root="episode" category="N" variety="id"/>
  <entry root="episodik" category="ADJ" variety="id"/>
  <entry root="epistemologi" category="N"/>
  <entry root="epistola" category="N"/>
  <entry root="epitel" category="N"/>
  <entry root="epitet" category="N"/>
  <entry root="eponim" category="N"/>
  <entry root="epos" category="N"/>
  <entry root="equal" category="ADJ" variety="foreign"/>
  <entry root="equalizer" category="N" variety="foreign"/>
  <entry root="equipment" category="N" variety="foreign"/>
  <entry root="equity" category="N" variety="foreign"/>
  <entry root="era" category="N"/>
  <entry root="ergonomis" category="ADJ"/>
  <entry root="eritrosit" category="N"/>
  <entry root="Eropah" category="PROPN" variety="ms"/>
  <entry root="erotis" category="ADJ"/>
  <entry root="error" category="N" variety="foreign"/>
  <entry root="es" category="N"/>
  <entry root="esais" category="N"/>
  <entry root="escape" category="N" variety="foreign"/>
  <entry root="esei" category="N" variety="ms"/>
  <entry root="eskatologi" category="N"/>
  <entry root="eskrim" category="N" variety="informal"/>
  <entry root="esofagus" category="N"/>
  <entry root="esoteris" category="ADJ"/>
  <entry root="essay" category="N" variety="foreign"/>
  <entry root="essential" category="ADJ" variety="foreign"/>
  <entry root="estate" category="N" variety="foreign"/>
  <entry root="ester" category="N"/>
  <entry root="estet" category="N" variety="ms"/>
  <entry root="estetika" category="N"/>
  <entry root="estetis" category="ADJ"/>
  <entry root="estrogen" category="N" variety="id"/>
  <entry root="estuari" category="N"/>
  <entry root="etanol" category="N" variety="id"/>
  <entry root="eter" category="N"/>
  <entry root="ethernet" category="N" variety="foreign"/>
  <entry root="etika" category="N" variety="ms"/>
  <entry root="etil" category="N"/>
  <entry root="etilena" category="N"/>
  <entry root="etiologi" category="N"/>
  <entry root="etis" category="ADJ"/>
  <entry root="etnik" category="ADJ" variety="id"/>
  <entry root="etnografi" category="N"/>
  <entry root="etnonim" category="N"/>
  <entry root="eukariota" category="N" variety="id"/>
  <entry root="evangelis" category="N"/>
  <entry root="event" category="N" variety="foreign"/>
  <entry root="evolusioner" category="ADJ"/>
  <entry root="evolution" category="N" variety="foreign"/>
  <entry root="exchange" category="N" variety="foreign"/>
  <entry root="exclusive" category="ADJ" variety="foreign"/>
  <entry root="exco" category="N" variety="ms"/>
  <entry root="execute" category="V" variety="foreign"/>
  <entry root="executive" category="N" variety="foreign"/>
  <entry root="exercise" category="N" variety="foreign"/>
  <entry root="exhibition" category="N" variety="foreign"/>
  <entry root="exit" category="N" variety="foreign"/>
  <entry root="expansion" category="N" variety="foreign"/>
  <entry root="experience" category="N" variety="foreign"/>
  <entry root="experimental" category="ADJ" variety="foreign"/>
  <entry root="expert" category="N" variety="foreign"/>
  <entry root="explore" category="V" variety="foreign"/>
  <entry root="explorer" category="N" variety="foreign"/>
  <entry root="expo" category="N" variety="foreign"/>
  <entry root="export" category="N" variety="foreign"/>
  <entry root="exposure" category="N" variety="foreign"/>
  <entry root="express" category="N" variety="foreign"/>
  <entry root="expression" category="N" variety="foreign"/>
  <entry root="extension" category="N" variety="foreign"/>
  <entry root="external" category="ADJ" variety="foreign"/>
  <entry root="extra" category="ADJ" variety="foreign"/>
  <entry root="extract" category="V" variety="foreign"/>
  <entry root="extreme" category="ADJ" variety="foreign"/>
  <entry root="eye" category="N" variety="foreign"/>
  <entry root="eyeliner" category="N" variety="foreign"/>
  <entry root="f" category="N"/>
  <entry root="fabel" category="N"/>
  <entry root="fabric" category="N" variety="foreign"/>
  <entry root="fabrik" category="N" variety="ms"/>
  <entry root="fabrikasi" category="N" variety="id"/>
  <entry root="face" category="N" variety="foreign"/>
  <entry root="Facebook" category="PROPN"/>
  <entry root="facility" category="N" variety="foreign"/>
  <entry root="fact" category="N" variety="foreign"/>
  <entry root="factor" category="N" variety="foreign"/>
  <entry root="factory" category="N" variety="foreign"/>
  <entry root="faedah" category="N" variety="ms"/>
  <entry root="fagosit" category="N"/>
  <entry root="fair" category="ADJ" variety="foreign"/>
  <entry root="fairy" category="N" variety="foreign"/>
  <entry root="faith" category="N" variety="foreign"/>
  <entry root="fake" category="ADJ" variety="foreign"/>
  <entry root="fakta" category="N"/>
  <entry root="faktor" category="N" variety="ms"/>
  <entry root="fakultas" category="N"/>
  <entry root="fakulti" category="N" variety="ms"/>
  <entry root="fall" category="N" variety="foreign"/>
  <entry root="false" category="ADJ" variety="foreign"/>
  <entry root="famili" category="N"/>
  <entry root="family" category="N" variety="foreign"/>
  <entry root="famous" category="ADJ" variety="foreign"/>
  <entry root="fan" category="N" variety="foreign"/>
  <entry root="fana" category="ADJ"/>
  <entry root="fandom" category="N" variety="foreign"/>
  <entry root="fanpage" category="N" variety="foreign"/>
  <entry root="fans" category="N" variety="foreign"/>
  <entry root="fantastik" category="ADJ" variety="ms"/>
  <entry root="fantasy" category="N" variety="foreign"/>
  <entry root="fardhu" category="N"/>
  <entry root="fardu" category="N"/>
  <entry root="faring" category="N"/>
  <entry root="farm" category="N" variety="foreign"/>
  <entry root="farmaseutikal" category="ADJ" variety="ms"/>
  <entry root="farmasi" category="N" variety="ms"/>
  <entry root="farmer" category="N" variety="foreign"/>
  <entry root="fasa" category="N" variety="ms"/>
  <entry root="fasad" category="N"/>
  <entry root="fasal" category="N" variety="ms"/>
  <entry root="fase" category="N"/>
  <entry root="fashion" category="N" variety="foreign"/>
  <entry root="fasih" category="ADJ"/>
  <entry root="fasilitas" category="N"/>
  <entry root="fasiliti" category="N" variety="ms"/>
  <entry root="faskes" category="N"/>
  <entry root="fast" category="ADJ" variety="foreign"/>
  <entry root="fat" category="ADJ" variety="foreign"/>
  <entry root="fatal" category="ADJ"/>
  <entry root="father" category="N" variety="foreign"/>
  <entry root="fault" category="N" variety="foreign"/>
  <entry root="favorit" category="ADJ"/>
  <entry root="favorit" category="second.N"/>
  <entry root="favorite" category="ADJ" variety="foreign"/>
  <entry root="feature" category="N" variety="foreign"/>
  <entry root="featuring" category="N" variety="foreign"/>
  <entry root="Februari" category="PROPN" variety="id"/>
  <entry root="federal" category="ADJ"/>
  <entry root="federalisme" category="N"/>
  <entry root="federation" category="N" variety="foreign"/>
  <entry root="fee" category="N" variety="foreign"/>
  <entry root="feed" category="N" variety="foreign"/>
  <entry root="feedback" category="N" variety="foreign"/>
  <entry root="feeder" category="N" variety="foreign"/>
  <entry root="feeling" category="N" variety="foreign"/>
  <entry root="fellow" category="N" variety="foreign"/>
  <entry root="fellowship" category="N" variety="foreign"/>
  <entry root="felo" category="N" variety="ms"/>
  <entry root="feminim" category="ADJ" variety="informal"/>
  <entry root="feminis" category="N" variety="id"/>
  <entry root="fence" category="N" variety="foreign"/>
  <entry root="fenil" category="N"/>
  <entry root="fenol" category="N"/>
  <entry root="fenomena" category="N" variety="ms"/>
  <entry root="fenomenologi" category="N"/>
  <entry root="fenotip" category="N"/>
  <entry root="fenotipe" category="N"/>
  <entry root="feodal" category="ADJ"/>
  <entry root="feri" category="N" variety="ms"/>
  <entry root="fermion" category="N"/>
  <entry root="ferry" category="N" variety="foreign"/>
  <entry root="festival" category="N" variety="ms"/>
  <entry root="fesyen" category="N" variety="ms"/>
  <entry root="fiber" category="N" variety="foreign"/>
  <entry root="fibroblas" category="N"/>
  <entry root="fibrosis" category="N"/>
  <entry root="fiction" category="N" variety="foreign"/>
  <entry root="field" category="N" variety="foreign"/>
  <entry root="FIFA" category="PROPN"/>
  <entry root="fight" category="N" variety="foreign"/>
  <entry root="fighter" category="N" variety="foreign"/>
  <entry root="fighting" category="N" variety="foreign"/>
  <entry root="figuran" category="N"/>
  <entry root="figure" category="N" variety="foreign"/>
  <entry root="fikih" category="ADJ" variety="informal"/>
  <entry root="fiksional" category="ADJ" variety="id"/>
  <entry root="fiksyen" category="N" variety="ms"/>
  <entry root="fiktif" category="ADJ"/>
  <entry root="filantrop" category="N"/>
  <entry root="filantropis" category="N"/>
  <entry root="file" category="N" variety="foreign"/>
  <entry root="Filipina" category="PROPN"/>
  <entry root="film" category="N"/>
  <entry root="filmografi" category="N" variety="id"/>
  <entry root="filogenetika" category="N"/>
  <entry root="filogeni" category="N"/>
  <entry root="filolog" category="N"/>
  <entry root="filosofis" category="ADJ"/>
  <entry root="filsuf" category="N" variety="id"/>
  <entry root="filum" category="N"/>
  <entry root="final" category="N" variety="foreign"/>
  <entry root="final" category="second.ADJ"/>
  <entry root="finalis" category="N" variety="id"/>
  <entry root="finance" category="N" variety="foreign"/>
  <entry root="finansial" category="ADJ"/>
  <entry root="fine" category="ADJ" variety="foreign"/>
  <entry root="finger" category="N" variety="foreign"/>
  <entry root="fingerprint" category="N" variety="foreign"/>
  <entry root="finish" category="N" variety="foreign"/>
  <entry root="finishing" category="N" variety="foreign"/>
  <entry root="fiqh" category="N" variety="informal"/>
  <entry root="fiqih" category="N" variety="informal"/>
  <entry root="fire" category="N" variety="foreign"/>
  <entry root="firewall" category="N" variety="foreign"/>
  <entry root="firmware" category="N" variety="foreign"/>
  <entry root="first" category="ADJ" variety="foreign"/>
  <entry root="fish" category="N" variety="foreign"/>
  <entry root="fishing" category="N" variety="foreign"/>
  <entry root="fisik" category="ADJ"/>
  <entry root="fisik" category="second.N"/>
  <entry root="fisika" category="N"/>
  <entry root="fisikawan" category="N" variety="id"/>
  <entry root="fisiologis" category="ADJ"/>
  <entry root="fisioterapi" category="N"/>
  <entry root="fiskal" category="N"/>
  <entry root="fit" category="ADJ"/>
  <entry root="fitnah" category="N"/>
  <entry root="fitness" category="N" variety="foreign"/>
  <entry root="fitoplankton" category="N"/>
  <entry root="fitting" category="N" variety="foreign"/>
  <entry root="fitur" category="N" variety="id"/>
  <entry root="fius" category="N" variety="ms"/>
  <entry root="fix" category="N" variety="foreign"/>
  <entry root="fizik" category="N" variety="ms"/>
  <entry root="fizikal" category="ADJ" variety="ms"/>
  <entry root="flag" category="N" variety="foreign"/>
  <entry root="flame" category="N" variety="foreign"/>
  <entry root="flange" category="N" variety="foreign"/>
  <entry root="flap" category="N" variety="foreign"/>
  <entry root="flare" category="N" variety="foreign"/>
  <entry root="flash" category="N" variety="foreign"/>
  <entry root="flashback" category="N" variety="foreign"/>
  <entry root="flashdisk" category="N" variety="foreign"/>
  <entry root="flat" category="ADJ" variety="foreign"/>
  <entry root="flavonoid" category="N" variety="id"/>
  <entry root="flavor" category="N" variety="foreign"/>
  <entry root="fleet" category="N" variety="foreign"/>
  <entry root="fleksibiliti" category="N" variety="ms"/>
  <entry root="flexible" category="ADJ" variety="foreign"/>
  <entry root="flight" category="N" variety="foreign"/>
  <entry root="float" category="N" variety="foreign"/>
  <entry root="floem" category="N"/>
  <entry root="floor" category="N" variety="foreign"/>
  <entry root="floppy" category="N" variety="foreign"/>
  <entry root="Flores" category="PROPN"/>
  <entry root="flow" category="N" variety="foreign"/>
  <entry root="flower" category="N" variety="foreign"/>
  <entry root="fluid" category="N" variety="foreign"/>
  <entry root="fluks" category="N"/>
  <entry root="fluktuasi" category="N" variety="id"/>
  <entry root="fluor" category="N"/>
  <entry root="fluorida" category="N"/>
  <entry root="fluorin" category="N"/>
  <entry root="flute" category="N" variety="foreign"/>
  <entry root="flyer" category="N" variety="foreign"/>
  <entry root="flyover" category="N" variety="foreign"/>
  <entry root="FM" category="N"/>
  <entry root="focus" category="N" variety="foreign"/>
  <entry root="fokus" category="N" variety="ms"/>
  <entry root="fold" category="N" variety="foreign"/>
  <entry root="folder" category="N" variety="foreign"/>
  <entry root="folk" category="N" variety="foreign"/>
  <entry root="folklor" category="N"/>
  <entry root="follow" category="V" variety="foreign">
    <derived process="di-R">difollow</derived>
  </entry>
  <entry root="follower" category="N" variety="foreign"/>
  <entry root="followers" category="N" variety="foreign"/>
  <entry root="fonetis" category="ADJ"/>
  <entry root="fonotaktik" category="N"/>
  <entry root="font" category="N" variety="foreign"/>
  <entry root="food" category="N" variety="foreign"/>
  <entry root="foot" category="N" variety="foreign"/>
  <entry root="footage" category="N" variety="foreign"/>
  <entry root="football" category="N" variety="foreign"/>
  <entry root="force" category="N" variety="foreign"/>
  <entry root="forecast" category="N" variety="foreign"/>
  <entry root="forest" category="N" variety="foreign"/>
  <entry root="fork" category="N" variety="foreign"/>
  <entry root="form" category="N" variety="foreign"/>
  <entry root="formal" category="ADJ"/>
  <entry root="formaldehida" category="N"/>
  <entry root="formalin" category="N"/>
  <entry root="formation" category="N" variety="foreign"/>
  <entry root="fort" category="N" variety="foreign"/>
  <entry root="fortune" category="N" variety="foreign"/>
  <entry root="forum" category="N" variety="foreign"/>
  <entry root="forward" category="N" variety="foreign"/>
  <entry root="fosfat" category="N" variety="id"/>
  <entry root="fosfolipid" category="N"/>
  <entry root="fosforilasi" category="N"/>
  <entry root="fotocopy" category="N" variety="informal"/>
  <entry root="foton" category="N" variety="id"/>
  <entry root="fotovoltaik" category="ADJ"/>
  <entry root="foundation" category="N" variety="foreign"/>
  <entry root="founder" category="N" variety="foreign"/>
  <entry root="fountain" category="N" variety="foreign"/>
  <entry root="fraction" category="N" variety="foreign"/>
  <entry root="fragment" category="N" variety="foreign"/>
  <entry root="frame" category="N" variety="foreign"/>
  <entry root="framework" category="N" variety="foreign"/>
  <entry root="franchise" category="N" variety="foreign"/>
  <entry root="frasa" category="N"/>
  <entry root="frase" category="N" variety="informal"/>
  <entry root="free" category="ADJ" variety="foreign"/>
  <entry root="freedom" category="N" variety="foreign"/>
  <entry root="freelance" category="N" variety="foreign"/>
  <entry root="freestyle" category="N" variety="foreign"/>
  <entry root="freeware" category="N" variety="foreign"/>
  <entry root="freezer" category="N" variety="foreign"/>
  <entry root="fregat" category="N"/>
  <entry root="frequency" category="N" variety="foreign"/>
  <entry root="fresh" category="ADJ" variety="foreign"/>
  <entry root="fresko" category="N"/>
  <entry root="friend" category="N" variety="foreign"/>
  <entry root="friendly" category="ADJ" variety="foreign"/>
  <entry root="friends" category="N" variety="foreign"/>
  <entry root="friendship" category="N" variety="foreign"/>
  <entry root="front" category="N" variety="foreign"/>
  <entry root="frontman" category="N" variety="foreign"/>
  <entry root="fruit" category="N" variety="foreign"/>
  <entry root="fruktosa" category="N"/>
  <entry root="frustasi" category="N" variety="informal"/>
  <entry root="frustrasi" category="ADJ"/>
  <entry root="fuel" category="N" variety="foreign"/>
  <entry root="full" category="ADJ" variety="foreign"/>
  <entry root="fun" category="N" variety="foreign"/>
  <entry root="function" category="N" variety="foreign"/>
  <entry root="fund" category="N" variety="foreign"/>
  <entry root="fungsional" category="ADJ" variety="id"/>
  <entry root="fungsionalitas" category="N" variety="id"/>
  <entry root="funk" category="N" variety="foreign"/>
  <entry root="funny" category="ADJ" variety="foreign"/>
  <entry root="furniture" category="N" variety="foreign"/>
  <entry root="fusion" category="N" variety="foreign"/>
  <entry root="futsal" category="N" variety="id"/>
  <entry root="future" category="N" variety="foreign"/>
  <entry root="futuristik" category="ADJ"/>
  <entry root="g" category="N"/>
  <entry root="gabenor" category="N" variety="ms"/>
  <entry root="gadget" category="N" variety="foreign"/>
  <entry root="gadis" category="N"/>
  <entry root="gado-gado" category="N"/>
  <entry root="gaduh" category="ADJ"/>
  <entry root="gagah" category="ADJ"/>
  <entry root="gagal" category="second.V"/>
  <entry root="gaib" category="ADJ"/>
  <entry root="gajah" category="N"/>
  <entry root="gajet" category="N" variety="ms"/>
  <entry root="galak" category="ADJ"/>
  <entry root="galaksi" category="N" variety="id"/>
  <entry root="galaxy" category="N" variety="foreign"/>
  <entry root="galium" category="N"/>
  <entry root="gallery" category="N" variety="foreign"/>
  <entry root="gam" category="N" variety="ms"/>
  <entry root="gambang" category="N"/>
  <entry root="gambus" category="N"/>
  <entry root="game" category="N" variety="foreign"/>
  <entry root="gamelan" category="N"/>
  <entry root="gameplay" category="N" variety="foreign"/>
  <entry root="gamer" category="N" variety="foreign"/>
  <entry root="games" category="N" variety="foreign"/>
  <entry root="gamet" category="N"/>
  <entry root="gaming" category="N" variety="foreign"/>
  <entry root="gampang" category="ADJ"/>
  <entry root="gampong" category="N" variety="id"/>
  <entry root="gandum" category="N"/>
  <entry root="gang" category="N"/>
  <entry root="ganggang" category="N"/>
  <entry root="ganjil" category="ADJ"/>
  <entry root="ganti" category="second.N"/>
  <entry root="gapura" category="N"/>
  <entry root="garage" category="N" variety="foreign"/>
  <entry root="garaj" category="N" variety="ms"/>
  <entry root="garang" category="ADJ"/>
  <entry root="garden" category="N" variety="foreign"/>
  <entry root="garnisun" category="N"/>
  <entry root="garpu" category="N"/>
  <entry root="gas" category="N"/>
  <entry root="gastrik" category="ADJ" variety="ms"/>
  <entry root="gastropoda" category="N"/>
  <entry root="gatal" category="ADJ"/>
  <entry root="gate" category="N" variety="foreign"/>
  <entry root="gateway" category="N" variety="foreign"/>
  <entry root="gathering" category="N" variety="foreign"/>
  <entry root="gauge" category="N" variety="foreign"/>
  <entry root="gawai" category="N" variety="id"/>
  <entry root="gawat" category="ADJ"/>
  <entry root="GB" category="N"/>
  <entry root="gear" category="N" variety="foreign"/>
  <entry root="gearbox" category="N" variety="foreign"/>
  <entry root="gede" category="ADJ" variety="informal"/>
  <entry root="gedung" category="N"/>
  <entry root="gegelung" category="N" variety="ms"/>
  <entry root="gelandang" category="N" variety="id"/>
  <entry root="gelap" category="second.N"/>
  <entry root="gelar" category="second.N"/>
  <entry root="gelas" category="N"/>
  <entry root="geledah" category="V"/>
  <entry root="gelen" category="N" variety="ms"/>
  <entry root="gem" category="N" variety="foreign"/>
  <entry root="gemilang" category="ADJ"/>
  <entry root="gempa" category="N"/>
  <entry root="gempak" category="ADJ" variety="ms"/>
  <entry root="gempal" category="ADJ" variety="ms"/>
  <entry root="gempar" category="ADJ"/>
  <entry root="gen" category="N" variety="id"/>
  <entry root="genap" category="ADJ"/>
  <entry root="gencar" category="ADJ"/>
  <entry root="gencatan" category="N"/>
  <entry root="gendang" category="N" variety="ms"/>
  <entry root="gender" category="N" variety="foreign"/>
  <entry root="gending" category="N"/>
  <entry root="general" category="ADJ" variety="foreign"/>
  <entry root="generate" category="V" variety="foreign"/>
  <entry root="generation" category="N" variety="foreign"/>
  <entry root="generik" category="ADJ"/>
  <entry root="genetik" category="ADJ" variety="id"/>
  <entry root="gengster" category="N" variety="ms"/>
  <entry root="genit" category="ADJ"/>
  <entry root="genius" category="ADJ"/>
  <entry root="genom" category="N" variety="id"/>
  <entry root="genosida" category="N"/>
  <entry root="genotip" category="N"/>
  <entry root="genotipe" category="N"/>
  <entry root="genre" category="N" variety="id"/>
  <entry root="gentar" category="ADJ"/>
  <entry root="genting" category="ADJ"/>
  <entry root="gentle" category="ADJ" variety="foreign"/>
  <entry root="genus" category="N" variety="id"/>
  <entry root="geografik" category="ADJ" variety="id"/>
  <entry root="geolog" category="N"/>
  <entry root="geologis" category="ADJ"/>
  <entry root="geometrik" category="ADJ" variety="id"/>
  <entry root="geopolitik" category="ADJ"/>
  <entry root="geotermal" category="ADJ"/>
  <entry root="gerai" category="N" variety="ms"/>
  <entry root="gerak" category="second.N"/>
  <entry root="geram" category="ADJ" variety="ms"/>
  <entry root="geran" category="N" variety="ms"/>
  <entry root="gerbang" category="N"/>
  <entry root="gerebek" category="V"/>
  <entry root="gereja" category="N"/>
  <entry root="gergaji" category="N"/>
  <entry root="gerila" category="N" variety="ms"/>
  <entry root="gerilyawan" category="N"/>
  <entry root="germanium" category="N"/>
  <entry root="gersang" category="ADJ"/>
  <entry root="gesit" category="ADJ"/>
  <entry root="gestur" category="N" variety="id"/>
  <entry root="getir" category="ADJ"/>
  <entry root="getol" category="ADJ"/>
  <entry root="ghost" category="N" variety="foreign"/>
  <entry root="GHz" category="N"/>
  <entry root="giant" category="N" variety="foreign"/>
  <entry root="gift" category="N" variety="foreign"/>
  <entry root="gig" category="N" variety="foreign"/>
  <entry root="gigabit" category="N"/>
  <entry root="gigabita" category="N"/>
  <entry root="gigabyte" category="N"/>
  <entry root="gigahertz" category="N"/>
  <entry root="gigih" category="ADJ"/>
  <entry root="gimnasium" category="N" variety="ms"/>
  <entry root="gimnastik" category="N"/>
  <entry root="gimnospermae" category="N"/>
  <entry root="gipsum" category="N"/>
  <entry root="girang" category="ADJ"/>
  <entry root="girboks" category="N"/>
  <entry root="girl" category="N" variety="foreign"/>
  <entry root="girlband" category="N" variety="foreign"/>
  <entry root="girlfriend" category="N" variety="foreign"/>
  <entry root="gitaris" category="N" variety="id"/>
  <entry root="giveaway" category="N" variety="foreign"/>
  <entry root="gladiator" category="N"/>
  <entry root="glass" category="N" variety="foreign"/>
  <entry root="gletser" category="N"/>
  <entry root="glider" category="N" variety="foreign"/>
  <entry root="glikogen" category="N" variety="id"/>
  <entry root="glikol" category="N"/>
  <entry root="glikolisis" category="N"/>
  <entry root="glikoprotein" category="N"/>
  <entry root="gliserol" category="N"/>
  <entry root="glisina" category="N"/>
  <entry root="glob" category="N" variety="ms"/>
  <entry root="global" category="ADJ"/>
  <entry root="globalisasi" category="N" variety="id"/>
  <entry root="globe" category="N" variety="foreign"/>
  <entry root="glove" category="N" variety="foreign"/>
  <entry root="glukosa" category="N" variety="id"/>
  <entry root="gluon" category="N"/>
  <entry root="glutamat" category="N"/>
  <entry root="glutamin" category="N"/>
  <entry root="goa" category="N" variety="informal"/>
  <entry root="goal" category="N" variety="foreign"/>
  <entry root="goalkeeper" category="N" variety="foreign"/>
  <entry root="god" category="N" variety="foreign"/>
  <entry root="gol" category="N"/>
  <entry root="gold" category="N" variety="foreign"/>
  <entry root="golden" category="ADJ" variety="foreign"/>
  <entry root="golf" category="N" variety="foreign"/>
  <entry root="Golkar" category="PROPN"/>
  <entry root="good" category="ADJ" variety="foreign"/>
  <entry root="goods" category="N" variety="foreign"/>
  <entry root="Google" category="PROPN"/>
  <entry root="Gorontalo" category="PROPN"/>
  <entry root="gospel" category="N" variety="foreign"/>
  <entry root="gothic" category="N" variety="foreign"/>
  <entry root="gotong" category="V"/>
  <entry root="gout" category="N" variety="ms"/>
  <entry root="government" category="N" variety="foreign"/>
  <entry root="governor" category="N" variety="foreign"/>
  <entry root="GPS" category="N"/>
  <entry root="grade" category="N" variety="foreign"/>
  <entry root="graduan" category="N" variety="ms"/>
  <entry root="graduasi" category="N" variety="ms"/>
  <entry root="graf" category="N"/>
  <entry root="grafem" category="N"/>
  <entry root="grafena" category="N"/>
  <entry root="grafik" category="N" variety="ms"/>
  <entry root="grafis" category="N" variety="id"/>
  <entry root="grafit" category="N"/>
  <entry root="grafiti" category="N"/>
  <entry root="grain" category="N" variety="foreign"/>
  <entry root="gram" category="N"/>
  <entry root="gramatikal" category="ADJ"/>
  <entry root="grand" category="N" variety="foreign"/>
  <entry root="granit" category="N"/>
  <entry root="graph" category="N" variety="foreign"/>
  <entry root="graphic" category="N" variety="foreign"/>
  <entry root="graphics" category="N" variety="foreign"/>
  <entry root="grasi" category="N"/>
  <entry root="grass" category="N" variety="foreign"/>
  <entry root="graviti" category="N" variety="ms"/>
  <entry root="gravity" category="N" variety="foreign"/>
  <entry root="great" category="ADJ" variety="foreign"/>
  <entry root="gred" category="N" variety="ms"/>
  <entry root="green" category="N" variety="foreign"/>
  <entry root="grenad" category="N" variety="ms"/>
  <entry root="grid" category="N" variety="foreign"/>
  <entry root="grill" category="N" variety="foreign"/>
  <entry root="grinder" category="N" variety="foreign"/>
  <entry root="grip" category="N" variety="foreign"/>
  <entry root="groove" category="N" variety="foreign"/>
  <entry root="ground" category="N" variety="foreign"/>
  <entry root="group" category="N" variety="foreign"/>
  <entry root="growth" category="N" variety="foreign"/>
  <entry root="grunge" category="N" variety="foreign"/>
  <entry root="grup" category="N"/>
  <entry root="guanina" category="N"/>
  <entry root="guard" category="N" variety="foreign"/>
  <entry root="guardian" category="N" variety="foreign"/>
  <entry root="gubernur" category="N"/>
  <entry root="gudeg" category="N"/>
  <entry root="guest" category="N" variety="foreign"/>
  <entry root="gugup" category="ADJ"/>
  <entry root="guide" category="N" variety="foreign"/>
  <entry root="guild" category="N" variety="foreign"/>
  <entry root="guitar" category="N" variety="foreign"/>
  <entry root="gula" category="N"/>
  <entry root="gun" category="N" variety="foreign"/>
  <entry root="gundul" category="ADJ"/>
  <entry root="gurame" category="N"/>
  <entry root="gurami" category="N"/>
  <entry root="gurih" category="ADJ"/>
  <entry root="gurun" category="N"/>
  <entry root="gusar" category="ADJ"/>
  <entry root="gusur" category="V"/>
  <entry root="gym" category="N" variety="foreign"/>
  <entry root="h" category="N"/>
  <entry root="ha" category="N"/>
  <entry root="haba" category="N" variety="ms"/>
  <entry root="habis" category="second.V"/>
  <entry root="habitat" category="N" variety="id"/>
  <entry root="hack" category="N" variety="foreign">
    <derived process="di-R">dihack</derived>
  </entry>
  <entry root="hacker" category="N" variety="foreign"/>
  <entry root="hacking" category="N" variety="foreign"/>
  <entry root="hadiah" category="N"/>
  <entry root="hadis" category="N"/>
  <entry root="hadist" category="N" variety="informal"/>
  <entry root="hadits" category="N" variety="informal"/>
  <entry root="hadron" category="N"/>
  <entry root="hafazan" category="N" variety="ms"/>
  <entry root="hair" category="N" variety="foreign"/>
  <entry root="haiwan" category="N" variety="ms"/>
  <entry root="hajar" category="V"/>
  <entry root="haji" category="N"/>
  <entry root="hakekat" category="N" variety="informal"/>
  <entry root="hakikat" category="N"/>
  <entry root="hal" category="N"/>
  <entry root="halaju" category="N" variety="ms"/>
  <entry root="halal" category="ADJ"/>
  <entry root="halalbihalal" category="N" variety="id"/>
  <entry root="halaman" category="N"/>
  <entry root="halaqah" category="N"/>
  <entry root="halia" category="N" variety="ms"/>
  <entry root="hall" category="N" variety="foreign"/>
  <entry root="hambar" category="ADJ"/>
  <entry root="hamil" category="ADJ"/>
  <entry root="hammer" category="N" variety="foreign"/>
  <entry root="hampa" category="ADJ"/>
  <entry root="hancing" category="ADJ" variety="ms"/>
  <entry root="hancur" category="second.V"/>
  <entry root="hand" category="N" variety="foreign"/>
  <entry root="handal" category="ADJ"/>
  <entry root="handicap" category="N" variety="foreign"/>
  <entry root="handle" category="N" variety="foreign">
    <derived process="meN-R">menghandle</derived>
  </entry>
  <entry root="handler" category="N" variety="foreign"/>
  <entry root="handling" category="N" variety="foreign"/>
  <entry root="handphone" category="N" variety="foreign"/>
  <entry root="handset" category="N" variety="foreign"/>
  <entry root="hangul" category="N"/>
  <entry root="hangus" category="V"/>
  <entry root="hanja" category="N"/>
  <entry root="Hanoi" category="PROPN"/>
  <entry root="hansip" category="N"/>
  <entry root="hantu" category="N"/>
  <entry root="hanyir" category="ADJ" variety="ms"/>
  <entry root="hanyut" category="V"/>
  <entry root="hanzi" category="N"/>
  <entry root="hapak" category="ADJ" variety="ms"/>
  <entry root="hape" category="N" variety="informal"/>
  <entry root="haplogrup" category="N"/>
  <entry root="haplotipe" category="N"/>
  <entry root="happy" category="ADJ" variety="foreign"/>
  <entry root="haram" category="ADJ"/>
  <entry root="harbor" category="N" variety="foreign"/>
  <entry root="hard" category="ADJ" variety="foreign"/>
  <entry root="hardcore" category="N" variety="foreign"/>
  <entry root="harddisk" category="N" variety="foreign"/>
  <entry root="hardware" category="N" variety="foreign"/>
  <entry root="harfiah" category="ADJ"/>
  <entry root="haribulan" category="N" variety="ms"/>
  <entry root="harijadi" category="N" variety="ms"/>
  <entry root="harimau" category="N"/>
  <entry root="harmonika" category="N"/>
  <entry root="harpa" category="N"/>
  <entry root="hartanah" category="N" variety="ms"/>
  <entry root="hash" category="N" variety="foreign"/>
  <entry root="hashtag" category="N" variety="foreign"/>
  <entry root="hat-trick" category="N" variety="foreign"/>
  <entry root="hatchback" category="N" variety="foreign"/>
  <entry root="hattrick" category="N"/>
  <entry root="hayati" category="ADJ"/>
  <entry root="head" category="N" variety="foreign"/>
  <entry root="header" category="N" variety="foreign"/>
  <entry root="heading" category="N" variety="foreign"/>
  <entry root="headline" category="N" variety="foreign"/>
  <entry root="headphone" category="N" variety="foreign"/>
  <entry root="headset" category="N" variety="foreign"/>
  <entry root="health" category="N" variety="foreign"/>
  <entry root="healthy" category="ADJ" variety="foreign"/>
  <entry root="heart" category="N" variety="foreign"/>
  <entry root="heat" category="N" variety="foreign"/>
  <entry root="heater" category="N" variety="foreign"/>
  <entry root="heaven" category="N" variety="foreign"/>
  <entry root="heavy" category="ADJ" variety="foreign"/>
  <entry root="heboh" category="ADJ"/>
  <entry root="hegemoni" category="N"/>
  <entry root="heksadesimal" category="N"/>
  <entry root="heksagon" category="N"/>
  <entry root="hektar" category="N" variety="informal"/>
  <entry root="helah" category="N" variety="ms"/>
  <entry root="helang" category="N" variety="ms"/>
  <entry root="helikopter" category="N" variety="ms"/>
  <entry root="helper" category="N" variety="foreign"/>
  <entry root="hembusan" category="N" variety="informal"/>
  <entry root="hemisfera" category="N" variety="ms"/>
  <entry root="hempedu" category="N" variety="ms"/>
  <entry root="hengkang" category="V"/>
  <entry root="hening" category="ADJ"/>
  <entry root="hensem" category="ADJ" variety="ms"/>
  <entry root="hepatosit" category="N"/>
  <entry root="herbal" category="ADJ" variety="id"/>
  <entry root="herbivora" category="N" variety="id"/>
  <entry root="herdik" category="V" variety="ms"/>
  <entry root="heritage" category="N" variety="foreign"/>
  <entry root="hermeneutika" category="N"/>
  <entry root="heroes" category="N" variety="foreign"/>
  <entry root="heroin" category="N"/>
  <entry root="herpes" category="N"/>
  <entry root="heterogen" category="ADJ"/>
  <entry root="heuristik" category="N"/>
  <entry root="hewan" category="N"/>
  <entry root="hibrid" category="ADJ" variety="ms"/>
  <entry root="hibrida" category="N"/>
  <entry root="hibridisasi" category="N"/>
  <entry root="hidden" category="ADJ" variety="foreign"/>
  <entry root="hidraulik" category="ADJ" variety="ms"/>
  <entry root="hidrida" category="N"/>
  <entry root="hidrofobik" category="ADJ"/>
  <entry root="hidroksida" category="N" variety="id"/>
  <entry root="hidroksil" category="N"/>
  <entry root="hidrolik" category="ADJ" variety="id"/>
  <entry root="hidung" category="N"/>
  <entry root="hidup" category="second.N"/>
  <entry root="hidup" category="second.ADJ"/>
  <entry root="hierarkis" category="ADJ"/>
  <entry root="hifa" category="N"/>
  <entry root="high" category="ADJ" variety="foreign"/>
  <entry root="highlight" category="N" variety="foreign"/>
  <entry root="highway" category="N" variety="foreign"/>
  <entry root="higienis" category="ADJ"/>
  <entry root="hijau" category="second.N"/>
  <entry root="Hijriah" category="PROPN"/>
  <entry root="Hijriyah" category="PROPN"/>
  <entry root="hiking" category="N" variety="foreign"/>
  <entry root="hill" category="N" variety="foreign"/>
  <entry root="himbau" category="V" variety="informal"/>
  <entry root="himbauan" category="N" variety="informal"/>
  <entry root="himne" category="N"/>
  <entry root="Hindia" category="PROPN"/>
  <entry root="Hindu" category="PROPN"/>
  <entry root="hinggap" category="V"/>
  <entry root="hip-hop" category="N" variety="foreign"/>
  <entry root="hiperbola" category="N" variety="ms"/>
  <entry root="hipoglikemia" category="N"/>
  <entry root="hipokampus" category="N"/>
  <entry root="hipoksia" category="N"/>
  <entry root="hiposenter" category="N"/>
  <entry root="hipotalamus" category="N"/>
  <entry root="hipotensi" category="N"/>
  <entry root="hipotesa" category="N" variety="informal"/>
  <entry root="hipotesis" category="N"/>
  <entry root="hipotetis" category="ADJ"/>
  <entry root="hiragana" category="N"/>
  <entry root="historik" category="ADJ" variety="id"/>
  <entry root="historiografi" category="N"/>
  <entry root="history" category="N" variety="foreign"/>
  <entry root="hit" category="N" variety="foreign"/>
  <entry root="hitam" category="second.N"/>
  <entry root="hits" category="N" variety="foreign"/>
  <entry root="HIV" category="N"/>
  <entry root="hj" category="N"/>
  <entry root="hlm" category="N"/>
  <entry root="hoaks" category="N" variety="id"/>
  <entry root="hobby" category="N" variety="foreign"/>
  <entry root="hobi" category="N" variety="ms"/>
  <entry root="hockey" category="N" variety="foreign"/>
  <entry root="hodoh" category="ADJ" variety="ms"/>
  <entry root="hoki" category="N" variety="ms"/>
  <entry root="holder" category="N" variety="foreign"/>
  <entry root="holding" category="N" variety="foreign"/>
  <entry root="hole" category="N" variety="foreign"/>
  <entry root="holiday" category="N" variety="foreign"/>
  <entry root="holistik" category="ADJ" variety="id"/>
  <entry root="holokaus" category="N"/>
  <entry root="holy" category="ADJ" variety="foreign"/>
  <entry root="home" category="N" variety="foreign"/>
  <entry root="homepage" category="N" variety="foreign"/>
  <entry root="homeschooling" category="N" variety="foreign"/>
  <entry root="homestay" category="N" variety="foreign"/>
  <entry root="homili" category="N"/>
  <entry root="hominid" category="N"/>
  <entry root="hominin" category="N"/>
  <entry root="homogen" category="ADJ"/>
  <entry root="homomorfisme" category="N"/>
  <entry root="honey" category="N" variety="foreign"/>
  <entry root="honorarium" category="N"/>
  <entry root="hook" category="N" variety="foreign"/>
  <entry root="hope" category="N" variety="foreign"/>
  <entry root="horisontal" category="ADJ" variety="informal"/>
  <entry root="horizontal" category="ADJ"/>
  <entry root="hormon" category="N" variety="id"/>
  <entry root="horn" category="N" variety="foreign"/>
  <entry root="horror" category="N" variety="foreign"/>
  <entry root="horse" category="N" variety="foreign"/>
  <entry root="hospital" category="N" variety="ms"/>
  <entry root="hospitaliti" category="N" variety="ms"/>
  <entry root="host" category="N" variety="foreign"/>
  <entry root="hostel" category="N" variety="foreign"/>
  <entry root="hosting" category="N" variety="foreign"/>
  <entry root="hot" category="ADJ" variety="foreign"/>
  <entry root="hotel" category="N"/>
  <entry root="hotspot" category="N" variety="foreign"/>
  <entry root="hour" category="N" variety="foreign"/>
  <entry root="house" category="N" variety="foreign"/>
  <entry root="housing" category="N" variety="foreign"/>
  <entry root="howitzer" category="N"/>
  <entry root="HP" category="N"/>
  <entry root="HTML" category="N"/>
  <entry root="hub" category="N" variety="foreign"/>
  <entry root="hulubalang" category="N" variety="id"/>
  <entry root="hululedak" category="N"/>
  <entry root="human" category="ADJ" variety="foreign"/>
  <entry root="humanis" category="ADJ"/>
  <entry root="humban" category="V" variety="ms"/>
  <entry root="hunter" category="N" variety="foreign"/>
  <entry root="hunting" category="N" variety="foreign"/>
  <entry root="huruf" category="N"/>
  <entry root="husband" category="N" variety="foreign"/>
  <entry root="huta" category="N"/>
  <entry root="hybrid" category="N" variety="foreign"/>
  <entry root="hyperlink" category="N" variety="foreign"/>
  <entry root="Hz" category="N"/>
  <entry root="i" category="N"/>
  <entry root="Ibrani" category="PROPN"/>
  <entry root="ibubapa" category="N" variety="ms"/>
  <entry root="ibupejabat" category="N" variety="ms"/>
  <entry root="ice" category="N" variety="foreign"/>
  <entry root="icon" category="N" variety="foreign"/>
  <entry root="ide" category="N"/>
  <entry root="idea" category="N" variety="ms"/>
  <entry root="ideal" category="ADJ"/>
  <entry root="ideal" category="second.N"/>
  <entry root="idealis" category="ADJ"/>
  <entry root="identik" category="ADJ"/>
  <entry root="identitas" category="N"/>
  <entry root="identiti" category="N" variety="ms"/>
  <entry root="identity" category="N" variety="foreign"/>
  <entry root="ideologis" category="ADJ"/>
  <entry root="idol" category="N" variety="foreign"/>
  <entry root="ignore" category="V" variety="foreign"/>
  <entry root="ijasah" category="N" variety="informal"/>
  <entry root="ijazah" category="N" variety="ms"/>
  <entry root="ijmak" category="N"/>
  <entry root="ijtihad" category="N"/>
  <entry root="ikal" category="ADJ"/>
  <entry root="ikhlas" category="ADJ"/>
  <entry root="iklim" category="N"/>
  <entry root="ikon" category="N" variety="id"/>
  <entry root="ikonik" category="ADJ" variety="id"/>
  <entry root="iktibar" category="N" variety="ms"/>
  <entry root="iktikaf" category="N"/>
  <entry root="ilegal" category="ADJ"/>
  <entry root="illusion" category="N" variety="foreign"/>
  <entry root="ilmiah" category="ADJ"/>
  <entry root="ilmuwan" category="N"/>
  <entry root="ilustrator" category="N" variety="id"/>
  <entry root="image" category="N" variety="foreign"/>
  <entry root="imaginasi" category="N" variety="ms"/>
  <entry root="imaging" category="N" variety="foreign"/>
  <entry root="imago" category="N"/>
  <entry root="imajiner" category="ADJ"/>
  <entry root="imam" category="N"/>
  <entry root="imbau" category="V"/>
  <entry root="imbuh" category="V"/>
  <entry root="imigresen" category="N" variety="ms"/>
  <entry root="immortal" category="ADJ" variety="foreign"/>
  <entry root="impact" category="N" variety="foreign"/>
  <entry root="impak" category="N" variety="ms"/>
  <entry root="impedansi" category="N"/>
  <entry root="imperatif" category="ADJ"/>
  <entry root="implisit" category="ADJ"/>
  <entry root="important" category="ADJ" variety="foreign"/>
  <entry root="importir" category="N"/>
  <entry root="improve" category="V" variety="foreign"/>
  <entry root="impulsif" category="ADJ"/>
  <entry root="imunisasi" category="N"/>
  <entry root="imuniti" category="N" variety="ms"/>
  <entry root="imunoglobulin" category="N"/>
  <entry root="imut" category="ADJ" variety="id"/>
  <entry root="inang" category="N"/>
  <entry root="inbox" category="N" variety="foreign"/>
  <entry root="inchi" category="N" variety="informal"/>
  <entry root="include" category="V" variety="foreign"/>
  <entry root="income" category="N" variety="foreign"/>
  <entry root="independen" category="ADJ"/>
  <entry root="independence" category="N" variety="foreign"/>
  <entry root="independensi" category="N" variety="id"/>
  <entry root="independent" category="ADJ" variety="foreign"/>
  <entry root="indera" category="N" variety="informal"/>
  <entry root="index" category="N" variety="foreign"/>
  <entry root="India" category="PROPN"/>
  <entry root="indicator" category="N" variety="foreign"/>
  <entry root="indie" category="N" variety="foreign"/>
  <entry root="indie" category="second.ADJ"/>
  <entry root="indikatif" category="ADJ"/>
  <entry root="individu" category="N" variety="id"/>
  <entry root="indoor" category="ADJ" variety="foreign"/>
  <entry root="indra" category="N"/>
  <entry root="induk" category="N"/>
  <entry root="induktansi" category="N"/>
  <entry root="induktor" category="N"/>
  <entry root="industrial" category="ADJ" variety="foreign"/>
  <entry root="industrialis" category="N"/>
  <entry root="industrialisasi" category="N"/>
  <entry root="industry" category="N" variety="foreign"/>
  <entry root="inersia" category="N"/>
  <entry root="inert" category="ADJ"/>
  <entry root="infak" category="N"/>
  <entry root="infanteri" category="N"/>
  <entry root="infantry" category="N" variety="foreign"/>
  <entry root="infaq" category="N"/>
  <entry root="infinite" category="ADJ" variety="foreign"/>
  <entry root="inflamasi" category="N"/>
  <entry root="inflasi" category="N" variety="ms"/>
  <entry root="infleksi" category="N"/>
  <entry root="influencer" category="N" variety="foreign"/>
  <entry root="infografis" category="N" variety="id"/>
  <entry root="informal" category="ADJ"/>
  <entry root="informasi" category="N"/>
  <entry root="informatif" category="ADJ"/>
  <entry root="information" category="N" variety="foreign"/>
  <entry root="infotainment" category="N" variety="foreign"/>
  <entry root="infraordo" category="N"/>
  <entry root="infrastruktur" category="N" variety="ms"/>
  <entry root="Inggeris" category="PROPN" variety="ms"/>
  <entry root="Inggris" category="PROPN" variety="id"/>
  <entry root="ingkar" category="V"/>
  <entry root="inheren" category="ADJ"/>
  <entry root="inhibitor" category="N"/>
  <entry root="inisiatif" category="N"/>
  <entry root="injection" category="N" variety="foreign"/>
  <entry root="injector" category="N" variety="foreign"/>
  <entry root="Injil" category="PROPN"/>
  <entry root="ink" category="N" variety="foreign"/>
  <entry root="inklinasi" category="N"/>
  <entry root="inklusi" category="N" variety="id"/>
  <entry root="inklusif" category="ADJ"/>
  <entry root="inkonsisten" category="ADJ"/>
  <entry root="inlet" category="N" variety="foreign"/>
  <entry root="inner" category="ADJ" variety="foreign"/>
  <entry root="inning" category="N" variety="foreign"/>
  <entry root="innovation" category="N" variety="foreign"/>
  <entry root="inovatif" category="ADJ" variety="id"/>
  <entry root="inpres" category="N"/>
  <entry root="input" category="N" variety="foreign">
    <derived process="meN-R">menginput</derived>
  </entry>
  <entry root="insentif" category="N" variety="id"/>
  <entry root="insert" category="V" variety="foreign"/>
  <entry root="insiden" category="N" variety="ms"/>
  <entry root="insidensi" category="N"/>
  <entry root="insidental" category="ADJ"/>
  <entry root="insight" category="N" variety="foreign"/>
  <entry root="inspector" category="N" variety="foreign"/>
  <entry root="inspektor" category="N" variety="ms"/>
  <entry root="inspiratif" category="ADJ" variety="id"/>
  <entry root="Instagram" category="PROPN"/>
  <entry root="instalasi" category="N" variety="id"/>
  <entry root="install" category="N" variety="foreign">
    <derived process="meN-R">menginstall</derived>
  </entry>
  <entry root="installer" category="N" variety="foreign"/>
  <entry root="instan" category="ADJ"/>
  <entry root="instance" category="N" variety="foreign"/>
  <entry root="instant" category="ADJ" variety="foreign"/>
  <entry root="institusi" category="N" variety="ms"/>
  <entry root="institut" category="N" variety="ms"/>
  <entry root="institute" category="N" variety="foreign"/>
  <entry root="instruction" category="N" variety="foreign"/>
  <entry root="instrument" category="N" variety="foreign"/>
  <entry root="instrumental" category="N" variety="foreign"/>
  <entry root="instrumental" category="second.ADJ"/>
  <entry root="insulin" category="N" variety="id"/>
  <entry root="insuran" category="N" variety="ms"/>
  <entry root="insurance" category="N" variety="foreign"/>
  <entry root="insurans" category="N" variety="ms"/>
  <entry root="intan" category="N"/>
  <entry root="integer" category="N" variety="foreign"/>
  <entry root="integral" category="N"/>
  <entry root="integratif" category="ADJ"/>
  <entry root="intelejen" category="N" variety="informal"/>
  <entry root="intelektual" category="ADJ"/>
  <entry root="intelektual" category="second.N"/>
  <entry root="intelligence" category="N" variety="foreign"/>
  <entry root="intensive" category="ADJ" variety="foreign"/>
  <entry root="interactive" category="ADJ" variety="foreign"/>
  <entry root="interaksi" category="N" variety="id"/>
  <entry root="interaktif" category="ADJ" variety="id"/>
  <entry root="interchange" category="N" variety="foreign"/>
  <entry root="interface" category="N" variety="foreign"/>
  <entry root="interferensi" category="N"/>
  <entry root="interferon" category="N"/>
  <entry root="interleukin" category="N"/>
  <entry root="interlude" category="N" variety="foreign"/>
  <entry root="internal" category="N" variety="foreign"/>
  <entry root="internal" category="second.ADJ"/>
  <entry root="internasional" category="ADJ"/>
  <entry root="international" category="ADJ" variety="foreign"/>
  <entry root="interoperabilitas" category="N"/>
  <entry root="interpreter" category="N" variety="foreign"/>
  <entry root="interview" category="N" variety="foreign"/>
  <entry root="inti" category="N"/>
  <entry root="inti" category="second.ADJ"/>
  <entry root="intisari" category="N" variety="id"/>
  <entry root="intoleransi" category="N" variety="id"/>
  <entry root="intrinsik" category="ADJ"/>
  <entry root="intro" category="N" variety="foreign"/>
  <entry root="intron" category="N"/>
  <entry root="intuitif" category="ADJ"/>
  <entry root="invasif" category="ADJ" variety="id"/>
  <entry root="inventory" category="N" variety="foreign"/>
  <entry root="invertebrata" category="N"/>
  <entry root="inverter" category="N" variety="foreign"/>
  <entry root="investasi" category="N" variety="id"/>
  <entry root="investment" category="N" variety="foreign"/>
  <entry root="invite" category="V" variety="foreign">
    <derived process="di-R">diinvite</derived>
  </entry>
  <entry root="invoice" category="N" variety="foreign"/>
  <entry root="iodida" category="N"/>
  <entry root="iodin" category="N"/>
  <entry root="ion" category="N" variety="id"/>
  <entry root="ionik" category="ADJ"/>
  <entry root="ionosfer" category="N"/>
  <entry root="IPA" category="N"/>
  <entry root="ipda" category="N"/>
  <entry root="Ipoh" category="PROPN"/>
  <entry root="IPS" category="N"/>
  <entry root="iptek" category="N"/>
  <entry root="iptu" category="N"/>
  <entry root="ir" category="N"/>
  <entry root="Irak" category="PROPN"/>
  <entry root="Iran" category="PROPN"/>
  <entry root="irasional" category="ADJ"/>
  <entry root="ireguler" category="ADJ"/>
  <entry root="iri" category="ADJ"/>
  <entry root="iridium" category="N"/>
  <entry root="irit" category="ADJ"/>
  <entry root="irjen" category="N"/>
  <entry root="Irlandia" category="PROPN"/>
  <entry root="iron" category="N" variety="foreign"/>
  <entry root="iseng" category="ADJ"/>
  <entry root="iskemia" category="N"/>
  <entry root="Islam" category="PROPN"/>
  <entry root="islami" category="ADJ"/>
  <entry root="islamik" category="ADJ" variety="ms"/>
  <entry root="islamisasi" category="N"/>
  <entry root="island" category="N" variety="foreign"/>
  <entry root="Isnin" category="PROPN" variety="ms"/>
  <entry root="isolasi" category="N"/>
  <entry root="isolek" category="N"/>
  <entry root="isomer" category="N"/>
  <entry root="isomorfisme" category="N"/>
  <entry root="isotermal" category="ADJ"/>
  <entry root="isotop" category="N" variety="id"/>
  <entry root="Israel" category="PROPN"/>
  <entry root="issue" category="N" variety="foreign"/>
  <entry root="istana" category="N"/>
  <entry root="istighfar" category="N"/>
  <entry root="istikamah" category="N"/>
  <entry root="istilah" category="N"/>
  <entry root="istiqomah" category="N"/>
  <entry root="istirahat" category="second.V"/>
  <entry root="isu" category="N" variety="ms"/>
  <entry root="isya" category="N"/>
  <entry root="isyak" category="N" variety="ms"/>
  <entry root="Itali" category="PROPN" variety="ms"/>
  <entry root="Italia" category="PROPN" variety="id"/>
  <entry root="item" category="N" variety="foreign"/>
  <entry root="iterasi" category="N"/>
  <entry root="itik" category="N"/>
  <entry root="itikad" category="N" variety="informal"/>
  <entry root="j" category="N"/>
  <entry root="jack" category="N" variety="foreign"/>
  <entry root="jacket" category="N" variety="foreign"/>
  <entry root="jackpot" category="N" variety="foreign"/>
  <entry root="jadul" category="ADJ" variety="informal"/>
  <entry root="jag" category="N" variety="ms"/>
  <entry root="jaguh" category="N" variety="ms"/>
  <entry root="jagung" category="N"/>
  <entry root="jaipong" category="N"/>
  <entry root="jaksa" category="N"/>
  <entry root="jalan" category="second.V"/>
  <entry root="jalanraya" category="N" variety="ms"/>
  <entry root="jalur" category="N"/>
  <entry root="jaman" category="N" variety="informal"/>
  <entry root="jambatan" category="N" variety="ms"/>
  <entry root="Jambi" category="PROPN"/>
  <entry root="jamkesmas" category="N"/>
  <entry root="jamsostek" category="N"/>
  <entry root="jamu" category="second.N"/>
  <entry root="janakuasa" category="N" variety="ms"/>
  <entry root="janggal" category="ADJ"/>
  <entry root="jangkamasa" category="N" variety="ms"/>
  <entry root="jangkung" category="ADJ"/>
  <entry root="jantan" category="ADJ"/>
  <entry root="jantan" category="second.N"/>
  <entry root="jantung" category="N"/>
  <entry root="Januari" category="PROPN" variety="id"/>
  <entry root="jarum" category="N"/>
  <entry root="jasmani" category="N"/>
  <entry root="jatidiri" category="N" variety="informal"/>
  <entry root="jawab" category="second.N"/>
  <entry root="jawapan" category="N" variety="ms"/>
  <entry root="jawatankuasa" category="N" variety="ms"/>
  <entry root="Jayapura" category="PROPN"/>
  <entry root="jazz" category="N" variety="foreign"/>
  <entry root="jeans" category="N" variety="foreign"/>
  <entry root="jejantas" category="N" variety="ms"/>
  <entry root="jejaring" category="N"/>
  <entry root="jelak" category="ADJ" variety="ms"/>
  <entry root="jelek" category="ADJ"/>
  <entry root="jeli" category="ADJ"/>
  <entry root="jelly" category="N" variety="foreign"/>
  <entry root="jembatan" category="N"/>
  <entry root="jendela" category="N"/>
  <entry root="jenderal" category="N"/>
  <entry root="jendral" category="N" variety="informal"/>
  <entry root="jeneral" category="N" variety="ms"/>
  <entry root="jengkel" category="ADJ"/>
  <entry root="jenguk" category="V"/>
  <entry root="jenius" category="N" variety="id"/>
  <entry root="jentolak" category="N" variety="ms"/>
  <entry root="jenuh" category="ADJ"/>
  <entry root="Jepang" category="PROPN" variety="id"/>
  <entry root="Jepun" category="PROPN" variety="ms"/>
  <entry root="jera" category="ADJ"/>
  <entry root="jerapah" category="N" variety="informal"/>
  <entry root="jerebu" category="N" variety="ms"/>
  <entry root="Jerman" category="PROPN"/>
  <entry root="jersey" category="N" variety="foreign"/>
  <entry root="jersi" category="N" variety="ms"/>
  <entry root="jeruk" category="N"/>
  <entry root="jet" category="N" variety="foreign"/>
  <entry root="jewelry" category="N" variety="foreign"/>
  <entry root="jijik" category="ADJ"/>
  <entry root="jingga" category="ADJ"/>
  <entry root="jirim" category="N" variety="ms"/>
  <entry root="jitu" category="ADJ"/>
  <entry root="jl" category="N"/>
  <entry root="jln" category="N"/>
  <entry root="job" category="N" variety="foreign"/>
  <entry root="jogging" category="N" variety="foreign"/>
  <entry root="Jogja" category="PROPN"/>
  <entry root="joglo" category="N"/>
  <entry root="johan" category="N"/>
  <entry root="Johor" category="PROPN"/>
  <entry root="join" category="V" variety="foreign"/>
  <entry root="joint" category="N" variety="foreign"/>
  <entry root="joke" category="N" variety="foreign"/>
  <entry root="jongkok" category="V"/>
  <entry root="jorong" category="N" variety="id"/>
  <entry root="journal" category="N" variety="foreign"/>
  <entry root="journey" category="N" variety="foreign"/>
  <entry root="joystick" category="N" variety="foreign"/>
  <entry root="jubli" category="N" variety="ms"/>
  <entry root="judge" category="N" variety="foreign"/>
  <entry root="judo" category="N"/>
  <entry root="juice" category="N" variety="foreign"/>
  <entry root="Julai" category="PROPN" variety="ms"/>
  <entry root="Juli" category="PROPN" variety="id"/>
  <entry root="Jumaat" category="PROPN" variety="ms"/>
  <entry root="Jumat" category="PROPN" variety="id"/>
  <entry root="jump" category="N" variety="foreign"/>
  <entry root="jumper" category="N" variety="foreign"/>
  <entry root="Jun" category="PROPN" variety="ms"/>
  <entry root="junction" category="N" variety="foreign"/>
  <entry root="jungle" category="N" variety="foreign"/>
  <entry root="Juni" category="PROPN" variety="id"/>
  <entry root="junior" category="N" variety="foreign"/>
  <entry root="junior" category="second.ADJ"/>
  <entry root="junta" category="N"/>
  <entry root="jurang" category="N"/>
  <entry root="jurnal" category="N" variety="ms"/>
  <entry root="jurnalis" category="N" variety="id"/>
  <entry root="jurnalistik" category="N"/>
  <entry root="juru" category="N"/>
  <entry root="jurubina" category="N" variety="ms"/>
  <entry root="jurucakap" category="N" variety="ms"/>
  <entry root="jurugambar" category="N" variety="ms"/>
  <entry root="jurujual" category="N" variety="ms"/>
  <entry root="jurukamera" category="N" variety="ms"/>
  <entry root="jurulatih" category="N" variety="ms"/>
  <entry root="juruteknik" category="N" variety="ms"/>
  <entry root="juruterbang" category="N" variety="ms"/>
  <entry root="juruwang" category="N" variety="ms"/>
  <entry root="justice" category="N" variety="foreign"/>
  <entry root="jutsu" category="N"/>
  <entry root="juzuk" category="N" variety="ms"/>
  <entry root="k" category="N"/>
  <entry root="kab" category="N"/>
  <entry root="kabag" category="N"/>
  <entry root="kabel" category="N"/>
  <entry root="kabid" category="N"/>
  <entry root="kabinet" category="N" variety="ms"/>
  <entry root="kabupaten" category="N"/>
  <entry root="kacak" category="ADJ" variety="ms"/>
  <entry root="kacamata" category="N" variety="informal"/>
  <entry root="kacang" category="N"/>
  <entry root="kad" category="N" variety="ms"/>
  <entry root="kadaluarsa" category="ADJ" variety="informal"/>
  <entry root="kades" category="N"/>
  <entry root="kadi" category="N"/>
  <entry root="kadipaten" category="N" variety="id"/>
  <entry root="kadis" category="N"/>
  <entry root="kadmium" category="N"/>
  <entry root="kaedah" category="N" variety="ms"/>
  <entry root="kafein" category="N" variety="id"/>
  <entry root="kafeteria" category="N" variety="ms"/>
  <entry root="kafir" category="N"/>
  <entry root="kafir" category="second.ADJ"/>
  <entry root="kaget" category="ADJ"/>
  <entry root="Kaherah" category="PROPN" variety="ms"/>
  <entry root="kain" category="N"/>
  <entry root="kaisar" category="N"/>
  <entry root="kaisarina" category="N"/>
  <entry root="kakak" category="N"/>
  <entry root="kakap" category="N"/>
  <entry root="kakawin" category="N"/>
  <entry root="kakek" category="N"/>
  <entry root="kakitangan" category="N" variety="ms"/>
  <entry root="kaku" category="ADJ"/>
  <entry root="kalah" category="second.V"/>
  <entry root="kalap" category="ADJ"/>
  <entry root="kaldera" category="N"/>
  <entry root="kalem" category="ADJ" variety="informal"/>
  <entry root="kalendar" category="N" variety="ms"/>
  <entry root="Kalimantan" category="PROPN"/>
  <entry root="kalimat" category="N"/>
  <entry root="kalium" category="N"/>
  <entry root="kalsit" category="N"/>
  <entry root="kalurahan" category="N"/>
  <entry root="kalut" category="ADJ"/>
  <entry root="kambing" category="N"/>
  <entry root="kambium" category="N"/>
  <entry root="Kamboja" category="PROPN" variety="id"/>
  <entry root="kambuh" category="V"/>
  <entry root="kameo" category="N" variety="id"/>
  <entry root="kameramen" category="N"/>
  <entry root="Kamis" category="PROPN" variety="id"/>
  <entry root="kampanye" category="N"/>
  <entry root="kampong" category="N"/>
  <entry root="kamus" category="N"/>
  <entry root="Kanada" category="PROPN"/>
  <entry root="kanan" category="N"/>
  <entry root="kancah" category="N"/>
  <entry root="kancing" category="N"/>
  <entry root="kandang" category="N"/>
  <entry root="kandas" category="V"/>
  <entry root="kanggaru" category="N" variety="ms"/>
  <entry root="kangguru" category="N" variety="informal"/>
  <entry root="kanjeng" category="N"/>
  <entry root="kanker" category="N"/>
  <entry root="kanon" category="N"/>
  <entry root="kanonisasi" category="N"/>
  <entry root="kanopi" category="N"/>
  <entry root="kanselir" category="N"/>
  <entry root="kanser" category="N" variety="ms"/>
  <entry root="kantin" category="N" variety="ms"/>
  <entry root="kanton" category="N" variety="id"/>
  <entry root="kaos" category="N" variety="informal"/>
  <entry root="kapabilitas" category="N" variety="id"/>
  <entry root="kapalselam" category="N"/>
  <entry root="kapalterbang" category="N" variety="ms"/>
  <entry root="kapanewon" category="N"/>
  <entry root="kapas" category="N"/>
  <entry root="kapasitansi" category="N"/>
  <entry root="kapasitas" category="N"/>
  <entry root="kapasitor" category="N"/>
  <entry root="kapcai" category="N" variety="ms"/>
  <entry root="kapitalisasi" category="N" variety="id"/>
  <entry root="kapitulasi" category="N"/>
  <entry root="kapolda" category="N"/>
  <entry root="kapolres" category="N"/>
  <entry root="kapolri" category="N"/>
  <entry root="kapolsek" category="N"/>
  <entry root="kapten" category="N"/>
  <entry root="karakterisasi" category="N" variety="id"/>
  <entry root="karakteristik" category="N" variety="id"/>
  <entry root="karam" category="V"/>
  <entry root="karambol" category="N"/>
  <entry root="karang" category="second.N"/>
  <entry root="karawitan" category="N"/>
  <entry root="karbida" category="N"/>
  <entry root="karboksilat" category="N"/>
  <entry root="karbonat" category="N" variety="id"/>
  <entry root="karbondioksida" category="N" variety="id"/>
  <entry root="karbonil" category="N"/>
  <entry root="karburator" category="N"/>
  <entry root="kardinal" category="N"/>
  <entry root="karenah" category="N" variety="ms"/>
  <entry root="karesidenan" category="N"/>
  <entry root="karet" category="N"/>
  <entry root="kari" category="N" variety="ms"/>
  <entry root="karier" category="N"/>
  <entry root="karikaturis" category="N"/>
  <entry root="karipap" category="N" variety="ms"/>
  <entry root="karismatik" category="ADJ"/>
  <entry root="karnival" category="N" variety="ms"/>
  <entry root="karnivora" category="N" variety="id"/>
  <entry root="karomah" category="N"/>
  <entry root="karotenoid" category="N"/>
  <entry root="karsinogenik" category="ADJ"/>
  <entry root="karsinoma" category="N"/>
  <entry root="kartel" category="N"/>
  <entry root="kartografi" category="N"/>
  <entry root="kartu" category="N"/>
  <entry root="kartunis" category="N"/>
  <entry root="karyawan" category="N"/>
  <entry root="kasasi" category="N"/>
  <entry root="kasat" category="N"/>
  <entry root="kasatmata" category="N" variety="id"/>
  <entry root="kaset" category="N" variety="ms"/>
  <entry root="kasi" category="N"/>
  <entry root="kasihan" category="ADJ"/>
  <entry root="kasihan" category="second.N"/>
  <entry root="kasip" category="ADJ"/>
  <entry root="kastam" category="N" variety="ms"/>
  <entry root="kastil" category="N" variety="informal"/>
  <entry root="kasultanan" category="N"/>
  <entry root="kasunanan" category="N"/>
  <entry root="kasus" category="N"/>
  <entry root="kata" category="second.V"/>
  <entry root="katagori" category="N" variety="informal"/>
  <entry root="katak" category="N"/>
  <entry root="katakana" category="N"/>
  <entry root="katalis" category="N" variety="id"/>
  <entry root="katana" category="N"/>
  <entry root="katedral" category="N"/>
  <entry root="kategori" category="N" variety="ms"/>
  <entry root="kategoris" category="ADJ"/>
  <entry root="katholik" category="N" variety="informal"/>
  <entry root="katil" category="N" variety="ms"/>
  <entry root="kation" category="N"/>
  <entry root="katoda" category="N"/>
  <entry root="katode" category="N"/>
  <entry root="Katolik" category="PROPN"/>
  <entry root="katup" category="N"/>
  <entry root="kaum" category="N"/>
  <entry root="kaunseling" category="N" variety="ms"/>
  <entry root="kaunselor" category="N" variety="ms"/>
  <entry root="kaunter" category="N" variety="ms"/>
  <entry root="kaus" category="N"/>
  <entry root="kausal" category="ADJ"/>
  <entry root="kavaleri" category="N"/>
  <entry root="kavling" category="N" variety="id"/>
  <entry root="kawah" category="N" variety="id"/>
  <entry root="kawasan" category="N"/>
  <entry root="kawedanan" category="N"/>
  <entry root="KB" category="N"/>
  <entry root="keamiran" category="N"/>
  <entry root="kebal" category="ADJ"/>
  <entry root="kebas" category="ADJ"/>
  <entry root="kebaya" category="N"/>
  <entry root="kec" category="N"/>
  <entry root="kecak" category="N"/>
  <entry root="kecamatan" category="N"/>
  <entry root="kecapi" category="N"/>
  <entry root="kecoa" category="N" variety="informal"/>
  <entry root="Kedah" category="PROPN"/>
  <entry root="kedai" category="N" variety="ms"/>
  <entry root="kedap" category="ADJ"/>
  <entry root="keeper" category="N" variety="foreign"/>
  <entry root="keharyapatihan" category="N"/>
  <entry root="kejagung" category="N"/>
  <entry root="kejari" category="N"/>
  <entry root="kejati" category="N"/>
  <entry root="keji" category="ADJ"/>
  <entry root="keju" category="N"/>
  <entry root="kejurnas" category="N"/>
  <entry root="kek" category="N" variety="ms"/>
  <entry root="kekaisaran" category="N" variety="id"/>
  <entry root="kekangan" category="N" variety="ms"/>
  <entry root="kekar" category="ADJ"/>
  <entry root="kekhalifahan" category="N"/>
  <entry root="kekhilafahan" category="N"/>
  <entry root="kel" category="N"/>
  <entry root="kelab" category="N" variety="ms"/>
  <entry root="kelabu" category="ADJ"/>
  <entry root="kelaikan" category="N"/>
  <entry root="kelakar" category="ADJ" variety="ms"/>
  <entry root="kelam" category="ADJ"/>
  <entry root="Kelantan" category="PROPN"/>
  <entry root="kelapa" category="N"/>
  <entry root="kelasberat" category="N"/>
  <entry root="kelat" category="ADJ" variety="ms"/>
  <entry root="keldai" category="N" variety="ms"/>
  <entry root="kelengkapan" category="N" variety="ms"/>
  <entry root="kelenteng" category="N"/>
  <entry root="kelinci" category="N"/>
  <entry root="kelurahan" category="N" variety="id"/>
  <entry root="kemari" category="ADV"/>
  <entry root="kembang" category="second.N"/>
  <entry root="Kemboja" category="PROPN" variety="ms"/>
  <entry root="kemeja" category="N"/>
  <entry root="kementrian" category="N" variety="informal"/>
  <entry root="kemokin" category="N"/>
  <entry root="kemoterapi" category="N"/>
  <entry root="kemukiman" category="N"/>
  <entry root="kemuncak" category="N" variety="ms"/>
  <entry root="kenagarian" category="N"/>
  <entry root="kencang" category="ADJ"/>
  <entry root="kencing" category="N" variety="ms"/>
  <entry root="kendang" category="N"/>
  <entry root="kenderaan" category="N" variety="ms"/>
  <entry root="kendo" category="N"/>
  <entry root="kendor" category="ADJ" variety="informal"/>
  <entry root="kenduri" category="N"/>
  <entry root="kengkawan" category="N" variety="ms"/>
  <entry root="kentang" category="N"/>
  <entry root="kentut" category="V"/>
  <entry root="kentut" category="second.N"/>
  <entry root="kenyal" category="ADJ"/>
  <entry root="kenyang" category="ADJ"/>
  <entry root="keok" category="V"/>
  <entry root="kepangeranan" category="N"/>
  <entry root="kepausan" category="N"/>
  <entry root="kepolisian" category="N" variety="id"/>
  <entry root="keppres" category="N"/>
  <entry root="kepsek" category="N"/>
  <entry root="kera" category="N"/>
  <entry root="keramik" category="N"/>
  <entry root="kerang" category="N" variety="ms"/>
  <entry root="kerangka" category="N"/>
  <entry root="kerapu" category="N"/>
  <entry root="keraton" category="N"/>
  <entry root="kerbau" category="N"/>
  <entry root="kerdil" category="ADJ" variety="ms"/>
  <entry root="keren" category="ADJ" variety="informal"/>
  <entry root="kerenah" category="N" variety="ms"/>
  <entry root="kerepek" category="N" variety="ms"/>
  <entry root="keresidenan" category="N"/>
  <entry root="kereta" category="N"/>
  <entry root="keretapi" category="N" variety="ms"/>
  <entry root="keris" category="N"/>
  <entry root="kerja" category="second.N" exception="drop-r"/>
  <entry root="kerjasama" category="second.V" exception="drop-r"/>
  <entry root="kerna" category="SCONJ" variety="ms"/>
  <entry root="kernel" category="N" variety="foreign"/>
  <entry root="keroncong" category="N"/>
  <entry root="kertas" category="N"/>
  <entry root="keruh" category="ADJ"/>
  <entry root="kes" category="N" variety="ms"/>
  <entry root="kesatria" category="N"/>
  <entry root="keshogunan" category="N"/>
  <entry root="kesunanan" category="N"/>
  <entry root="kesusasteraan" category="N" variety="ms"/>
  <entry root="kesusastraan" category="N" variety="id"/>
  <entry root="ketam" category="N" variety="ms"/>
  <entry root="ketok" category="V"/>
  <entry root="keton" category="N"/>
  <entry root="ketoprak" category="N"/>
  <entry root="ketuhar" category="N" variety="ms"/>
  <entry root="ketum" category="N" variety="ms"/>
  <entry root="ketupat" category="N" variety="ms"/>
  <entry root="keuskupan" category="N" variety="id"/>
  <entry root="kewajipan" category="N" variety="ms"/>
  <entry root="kewedanaan" category="N"/>
  <entry root="key" category="N" variety="foreign"/>
  <entry root="keyboard" category="N" variety="foreign"/>
  <entry root="keyboardis" category="N"/>
  <entry root="keyboardist" category="N" variety="foreign"/>
  <entry root="keypad" category="N" variety="foreign"/>
  <entry root="keyword" category="N" variety="foreign"/>
  <entry root="kg" category="N"/>
  <entry root="Khamis" category="PROPN" variety="ms"/>
  <entry root="kharisma" category="N" variety="informal"/>
  <entry root="kharismatik" category="ADJ"/>
  <entry root="khas" category="ADJ"/>
  <entry root="khawatir" category="second.V"/>
  <entry root="khulafaur" category="N"/>
  <entry root="kibor" category="N" variety="id"/>
  <entry root="kibordis" category="N"/>
  <entry root="kicap" category="N" variety="ms"/>
  <entry root="kick" category="N" variety="foreign"/>
  <entry root="kid" category="N" variety="foreign"/>
  <entry root="kids" category="N" variety="foreign"/>
  <entry root="kidung" category="N"/>
  <entry root="kikir" category="ADJ"/>
  <entry root="kikuk" category="ADJ"/>
  <entry root="kilang" category="N" variety="ms"/>
  <entry root="killer" category="N" variety="foreign"/>
  <entry root="kilobita" category="N"/>
  <entry root="kilobyte" category="N"/>
  <entry root="kilovolt" category="N"/>
  <entry root="kilowatt" category="N"/>
  <entry root="kimchi" category="N"/>
  <entry root="kimia" category="N" variety="ms"/>
  <entry root="kimiawan" category="N" variety="id"/>
  <entry root="kimono" category="N"/>
  <entry root="Kinabalu" category="PROPN"/>
  <entry root="kinase" category="N"/>
  <entry root="kinerja" category="N"/>
  <entry root="kinetik" category="ADJ" variety="id"/>
  <entry root="king" category="N" variety="foreign"/>
  <entry root="kingdom" category="N" variety="foreign"/>
  <entry root="kiper" category="N" variety="id"/>
  <entry root="kiri" category="N"/>
  <entry root="kiss" category="N" variety="foreign"/>
  <entry root="kit" category="N" variety="foreign"/>
  <entry root="kitab" category="N"/>
  <entry root="kitchen" category="N" variety="foreign"/>
  <entry root="kiub" category="N" variety="ms"/>
  <entry root="kiyai" category="N" variety="informal"/>
  <entry root="klad" category="N"/>
  <entry root="klade" category="N"/>
  <entry root="kladistik" category="N"/>
  <entry root="klaim" category="second.V"/>
  <entry root="Klang" category="PROPN"/>
  <entry root="klarinet" category="N"/>
  <entry root="klas" category="N" variety="informal"/>
  <entry root="klasemen" category="N" variety="id"/>
  <entry root="klasik" category="N" variety="ms"/>
  <entry root="klasik" category="second.ADJ"/>
  <entry root="klasikal" category="ADJ" variety="ms"/>
  <entry root="klaster" category="N" variety="id"/>
  <entry root="klenteng" category="N" variety="informal"/>
  <entry root="klepon" category="N"/>
  <entry root="klerus" category="N"/>
  <entry root="klik" category="V"/>
  <entry root="klik" category="second.N"/>
  <entry root="klinik" category="N" variety="ms"/>
  <entry root="klinikal" category="ADJ" variety="ms"/>
  <entry root="klip" category="N" variety="id"/>
  <entry root="kliping" category="N" variety="id"/>
  <entry root="klon" category="N" variety="id"/>
  <entry root="kloning" category="N" variety="id"/>
  <entry root="klor" category="N"/>
  <entry root="klorida" category="N" variety="id"/>
  <entry root="klorin" category="N"/>
  <entry root="klorofil" category="N"/>
  <entry root="kloroplas" category="N"/>
  <entry root="kloter" category="N" variety="id"/>
  <entry root="klub" category="N" variety="id"/>
  <entry root="kluster" category="N" variety="ms"/>
  <entry root="km" category="N"/>
  <entry root="knalpot" category="N"/>
  <entry root="knife" category="N" variety="foreign"/>
  <entry root="knight" category="N" variety="foreign"/>
  <entry root="knockout" category="N" variety="foreign"/>
  <entry root="knowledge" category="N" variety="foreign"/>
  <entry root="kobalt" category="N"/>
  <entry root="kobis" category="N" variety="ms"/>
  <entry root="kodam" category="N"/>
  <entry root="kodeks" category="N"/>
  <entry root="kodim" category="N"/>
  <entry root="kodon" category="N"/>
  <entry root="koenzim" category="N"/>
  <entry root="kofaktor" category="N"/>
  <entry root="kognat" category="N"/>
  <entry root="koheren" category="ADJ"/>
  <entry root="koir" category="N" variety="ms"/>
  <entry root="kokain" category="N" variety="id"/>
  <entry root="kokoh" category="ADJ"/>
  <entry root="kokpit" category="N"/>
  <entry root="koktel" category="N" variety="ms"/>
  <entry root="kolaborasi" category="N" variety="id"/>
  <entry root="kolaboratif" category="ADJ" variety="id"/>
  <entry root="kolagen" category="N" variety="id"/>
  <entry root="kolam" category="N"/>
  <entry root="kolej" category="N" variety="ms"/>
  <entry root="kolintang" category="N"/>
  <entry root="kolon" category="N"/>
  <entry root="koloni" category="N" variety="id"/>
  <entry root="kolonial" category="ADJ"/>
  <entry root="kolonisasi" category="N"/>
  <entry root="kolot" category="ADJ"/>
  <entry root="kolum" category="N" variety="ms"/>
  <entry root="kolumnis" category="N" variety="id"/>
  <entry root="komandan" category="N"/>
  <entry root="komander" category="N" variety="ms"/>
  <entry root="komanwel" category="N" variety="ms"/>
  <entry root="kombes" category="N"/>
  <entry root="kombinatorika" category="N"/>
  <entry root="komedian" category="N" variety="id"/>
  <entry root="komedo" category="N" variety="id"/>
  <entry root="komen" category="N" variety="ms"/>
  <entry root="komentar" category="N"/>
  <entry root="komersialisasi" category="N" variety="id"/>
  <entry root="komersil" category="ADJ" variety="id"/>
  <entry root="komik" category="N" variety="ms"/>
  <entry root="komika" category="N" variety="id"/>
  <entry root="komikus" category="N"/>
  <entry root="komisen" category="N" variety="ms"/>
  <entry root="komisi" category="N"/>
  <entry root="komited" category="ADJ" variety="ms"/>
  <entry root="komjen" category="N"/>
  <entry root="komoditi" category="N" variety="ms"/>
  <entry root="komorbiditas" category="N"/>
  <entry root="kompang" category="N" variety="ms"/>
  <entry root="komparatif" category="ADJ"/>
  <entry root="kompatibel" category="ADJ" variety="id"/>
  <entry root="kompatibilitas" category="N" variety="id"/>
  <entry root="kompaun" category="N" variety="ms"/>
  <entry root="kompeten" category="ADJ"/>
  <entry root="kompetensi" category="N" variety="id"/>
  <entry root="kompetitif" category="ADJ" variety="id"/>
  <entry root="kompi" category="N"/>
  <entry root="kompilasi" category="N" variety="id"/>
  <entry root="kompilator" category="N"/>
  <entry root="kompiler" category="N"/>
  <entry root="komplek" category="N" variety="informal"/>
  <entry root="kompleks" category="ADJ" variety="ms"/>
  <entry root="komplementer" category="ADJ"/>
  <entry root="komplet" category="ADJ"/>
  <entry root="komplikasi" category="N" variety="id"/>
  <entry root="komplit" category="ADJ" variety="informal"/>
  <entry root="kompol" category="N"/>
  <entry root="komponen" category="N" variety="ms"/>
  <entry root="komponis" category="N"/>
  <entry root="komposer" category="N" variety="id"/>
  <entry root="komposisi" category="N" variety="id"/>
  <entry root="kompresor" category="N"/>
  <entry root="komputasi" category="N" variety="id"/>
  <entry root="komputer" category="N"/>
  <entry root="komrad" category="N" variety="ms"/>
  <entry root="komunal" category="N"/>
  <entry root="komune" category="N" variety="id"/>
  <entry root="komunikasi" category="N"/>
  <entry root="komunikatif" category="ADJ"/>
  <entry root="komunis" category="N"/>
  <entry root="komunis" category="second.ADJ"/>
  <entry root="komunitas" category="N"/>
  <entry root="komuniti" category="N" variety="ms"/>
  <entry root="komuter" category="N" variety="ms"/>
  <entry root="kondang" category="ADJ"/>
  <entry root="kondektur" category="N"/>
  <entry root="kondisi" category="N"/>
  <entry root="kondom" category="N" variety="id"/>
  <entry root="konduktivitas" category="N"/>
  <entry root="konduktor" category="N"/>
  <entry root="konektivitas" category="N" variety="id"/>
  <entry root="konfederasi" category="N"/>
  <entry root="konferensi" category="N"/>
  <entry root="konfigurasi" category="N" variety="id"/>
  <entry root="konfrontir" category="V" variety="informal"/>
  <entry root="konggres" category="N" variety="informal"/>
  <entry root="Konghucu" category="PROPN"/>
  <entry root="konglomerasi" category="N"/>
  <entry root="konglomerat" category="N"/>
  <entry root="kongregasi" category="N"/>
  <entry root="kongres" category="N"/>
  <entry root="konjektur" category="N"/>
  <entry root="konjugasi" category="N"/>
  <entry root="konklaf" category="N"/>
  <entry root="konkret" category="ADJ"/>
  <entry root="konkrit" category="N" variety="ms"/>
  <entry root="konperensi" category="N" variety="informal"/>
  <entry root="konseptual" category="ADJ"/>
  <entry root="konser" category="N"/>
  <entry root="konsert" category="N" variety="ms"/>
  <entry root="konserto" category="N"/>
  <entry root="konsili" category="N"/>
  <entry root="konsistensi" category="N" variety="id"/>
  <entry root="konsol" category="N" variety="id"/>
  <entry root="konsonan" category="N"/>
  <entry root="konsorsium" category="N"/>
  <entry root="konstan" category="ADJ"/>
  <entry root="konstelasi" category="N"/>
  <entry root="konstitusional" category="ADJ"/>
  <entry root="konstruksi" category="N"/>
  <entry root="konstruktif" category="ADJ"/>
  <entry root="konsumen" category="N"/>
  <entry root="kontainer" category="N" variety="id"/>
  <entry root="kontak" category="N"/>
  <entry root="kontekstual" category="ADJ"/>
  <entry root="kontemporer" category="ADJ"/>
  <entry root="konten" category="N" variety="id"/>
  <entry root="kontena" category="N" variety="ms"/>
  <entry root="kontestan" category="N" variety="id"/>
  <entry root="kontinental" category="ADJ"/>
  <entry root="kontingen" category="N" variety="id"/>
  <entry root="kontinjen" category="N" variety="ms"/>
  <entry root="kontinu" category="ADJ"/>
  <entry root="kontrak" category="N" variety="ms"/>
  <entry root="kontributor" category="N" variety="id"/>
  <entry root="kontrol" category="N"/>
  <entry root="konvensional" category="ADJ" variety="id"/>
  <entry root="konvensyen" category="N" variety="ms"/>
  <entry root="konvergen" category="ADJ"/>
  <entry root="konversi" category="N" variety="id"/>
  <entry root="konvokesyen" category="N" variety="ms"/>
  <entry root="kooperatif" category="ADJ"/>
  <entry root="koordinat" category="N" variety="id"/>
  <entry root="koordinir" category="V" variety="informal"/>
  <entry root="kopda" category="N"/>
  <entry root="koperal" category="N" variety="ms"/>
  <entry root="koperasi" category="N"/>
  <entry root="kopertis" category="N"/>
  <entry root="kopilot" category="N"/>
  <entry root="kopitiam" category="N" variety="ms"/>
  <entry root="kopling" category="N"/>
  <entry root="kopolimer" category="N"/>
  <entry root="koptu" category="N"/>
  <entry root="koramil" category="N"/>
  <entry root="koran" category="N"/>
  <entry root="kord" category="N"/>
  <entry root="Korea" category="PROPN"/>
  <entry root="korelasi" category="N"/>
  <entry root="korem" category="N"/>
  <entry root="koreografer" category="N"/>
  <entry root="koreografi" category="N"/>
  <entry root="kornea" category="N" variety="id"/>
  <entry root="korner" category="N"/>
  <entry root="korolari" category="N"/>
  <entry root="koronavirus" category="N"/>
  <entry root="korosif" category="ADJ"/>
  <entry root="korteks" category="N"/>
  <entry root="kortisol" category="N" variety="id"/>
  <entry root="korup" category="ADJ"/>
  <entry root="korus" category="N" variety="ms"/>
  <entry root="korvet" category="N"/>
  <entry root="kos" category="N" variety="ms"/>
  <entry root="kosakata" category="N" variety="id"/>
  <entry root="kosan" category="N" variety="informal"/>
  <entry root="kosinus" category="N"/>
  <entry root="kosmetik" category="N"/>
  <entry root="kosmik" category="ADJ" variety="id"/>
  <entry root="kosmolog" category="N"/>
  <entry root="kosmologi" category="N"/>
  <entry root="kosmonot" category="N" variety="id"/>
  <entry root="kosmos" category="N"/>
  <entry root="kotamadya" category="N" variety="id"/>
  <entry root="kotapraja" category="N"/>
  <entry root="kovalen" category="N"/>
  <entry root="KPK" category="PROPN"/>
  <entry root="KPU" category="PROPN"/>
  <entry root="kraf" category="N" variety="ms"/>
  <entry root="kraftangan" category="N" variety="ms"/>
  <entry root="krai" category="N"/>
  <entry root="kraton" category="N"/>
  <entry root="kreasi" category="N" variety="id"/>
  <entry root="kreatif" category="ADJ"/>
  <entry root="kreatifitas" category="N" variety="informal"/>
  <entry root="kreativitas" category="N"/>
  <entry root="kreativiti" category="N" variety="ms"/>
  <entry root="kreator" category="N" variety="id"/>
  <entry root="kredibel" category="ADJ" variety="id"/>
  <entry root="kredibiliti" category="N" variety="ms"/>
  <entry root="kreditur" category="N" variety="id"/>
  <entry root="kreol" category="N"/>
  <entry root="kretek" category="N" variety="id"/>
  <entry root="krew" category="N" variety="ms"/>
  <entry root="kriket" category="N" variety="ms"/>
  <entry root="krim" category="N" variety="ms"/>
  <entry root="kriminal" category="ADJ"/>
  <entry root="kriminal" category="second.N"/>
  <entry root="kripik" category="N" variety="informal"/>
  <entry root="kripto" category="N" variety="id"/>
  <entry root="kriptografi" category="N"/>
  <entry root="kripton" category="N"/>
  <entry root="krisis" category="N" variety="ms"/>
  <entry root="Krismas" category="PROPN" variety="ms"/>
  <entry root="kristalisasi" category="N"/>
  <entry root="Kristen" category="PROPN"/>
  <entry root="kristenisasi" category="N"/>
  <entry root="Kristian" category="PROPN"/>
  <entry root="kristologi" category="N"/>
  <entry root="Kristus" category="PROPN"/>
  <entry root="kritikal" category="ADJ" variety="ms"/>
  <entry root="kritis" category="ADJ"/>
  <entry root="kromat" category="N"/>
  <entry root="kromatografi" category="N"/>
  <entry root="kromium" category="N"/>
  <entry root="kromosom" category="N" variety="id"/>
  <entry root="kronik" category="ADJ" variety="id"/>
  <entry root="kronologis" category="ADJ"/>
  <entry root="krusial" category="ADJ"/>
  <entry root="krustasea" category="N"/>
  <entry root="ksatria" category="N" variety="informal"/>
  <entry root="Kuala" category="PROPN"/>
  <entry root="kuali" category="N"/>
  <entry root="kualitatif" category="ADJ"/>
  <entry root="kuantitatif" category="ADJ"/>
  <entry root="kuantiti" category="N" variety="ms"/>
  <entry root="kuantum" category="N" variety="id"/>
  <entry root="kuarantin" category="N" variety="ms"/>
  <entry root="kuark" category="N"/>
  <entry root="kuarsa" category="N"/>
  <entry root="kuarters" category="N" variety="ms"/>
  <entry root="kuasar" category="N"/>
  <entry root="kuatir" category="ADJ" variety="informal"/>
  <entry root="Kuching" category="PROPN"/>
  <entry root="kucing" category="N"/>
  <entry root="kudis" category="N" variety="ms"/>
  <entry root="kue" category="N"/>
  <entry root="kuesioner" category="N"/>
  <entry root="kuih" category="N" variety="ms"/>
  <entry root="kuil" category="N" variety="ms"/>
  <entry root="kuitansi" category="N"/>
  <entry root="kuiz" category="N" variety="ms"/>
  <entry root="kujang" category="N"/>
  <entry root="kuku" category="N"/>
  <entry root="kuliah" category="second.V"/>
  <entry root="kuliner" category="N" variety="id"/>
  <entry root="kultivar" category="N"/>
  <entry root="kultural" category="ADJ"/>
  <entry root="kumal" category="ADJ"/>
  <entry root="kumuh" category="ADJ"/>
  <entry root="kumulatif" category="ADJ"/>
  <entry root="kungfu" category="N"/>
  <entry root="kuning" category="second.N"/>
  <entry root="kuno" category="ADJ"/>
  <entry root="kunyit" category="N"/>
  <entry root="kuota" category="N" variety="ms"/>
  <entry root="kupon" category="N" variety="ms"/>
  <entry root="kupu-kupu" category="N"/>
  <entry root="kurap" category="N" variety="ms"/>
  <entry root="kuras" category="V"/>
  <entry root="kurasi" category="N"/>
  <entry root="kurator" category="N" variety="id"/>
  <entry root="kuratorial" category="N"/>
  <entry root="kurikuler" category="N"/>
  <entry root="kurikulum" category="N"/>
  <entry root="kursi" category="N"/>
  <entry root="kursus" category="N" variety="ms"/>
  <entry root="kusam" category="ADJ"/>
  <entry root="kustomisasi" category="N"/>
  <entry root="kusut" category="ADJ"/>
  <entry root="kusyen" category="N" variety="ms"/>
  <entry root="kwalitas" category="N" variety="informal"/>
  <entry root="kwetiau" category="N"/>
  <entry root="kWh" category="N"/>
  <entry root="kwitansi" category="N" variety="informal"/>
  <entry root="kyai" category="N" variety="informal"/>
  <entry root="Kyoto" category="PROPN"/>
  <entry root="l" category="N"/>
  <entry root="labah-labah" category="N" variety="ms"/>
  <entry root="label" category="N" variety="id"/>
  <entry root="labil" category="ADJ"/>
  <entry root="labor" category="N" variety="foreign"/>
  <entry root="laboran" category="N"/>
  <entry root="labu" category="N"/>
  <entry root="Labuan" category="PROPN"/>
  <entry root="labur" category="V" variety="ms"/>
  <entry root="lada" category="N"/>
  <entry root="lady" category="N" variety="foreign"/>
  <entry root="laga" category="N"/>
  <entry root="lagenda" category="N" variety="ms"/>
  <entry root="lagu" category="N"/>
  <entry root="laguna" category="N"/>
  <entry root="lahan" category="N"/>
  <entry root="lainnya" category="ADJ"/>
  <entry root="lainnya" category="second.ADV"/>
  <entry root="lake" category="N" variety="foreign"/>
  <entry root="laksa" category="N" variety="ms"/>
  <entry root="laksda" category="N"/>
  <entry root="laksma" category="N"/>
  <entry root="laktat" category="N"/>
  <entry root="laktosa" category="N"/>
  <entry root="lalai" category="ADJ"/>
  <entry root="lalat" category="N"/>
  <entry root="laluan" category="N" variety="ms"/>
  <entry root="lalulintas" category="N" variety="informal"/>
  <entry root="laman" category="N"/>
  <entry root="lamban" category="ADJ"/>
  <entry root="lamp" category="N" variety="foreign"/>
  <entry root="lampin" category="N" variety="ms"/>
  <entry root="lampu" category="N"/>
  <entry root="Lampung" category="PROPN"/>
  <entry root="land" category="N" variety="foreign"/>
  <entry root="landai" category="ADJ"/>
  <entry root="landing" category="N" variety="foreign"/>
  <entry root="landmark" category="N" variety="foreign"/>
  <entry root="landscape" category="N" variety="foreign"/>
  <entry root="landskap" category="N" variety="ms"/>
  <entry root="lane" category="N" variety="foreign"/>
  <entry root="langka" category="ADJ"/>
  <entry root="Langkawi" category="PROPN"/>
  <entry root="langsing" category="ADJ"/>
  <entry root="langsir" category="N" variety="ms"/>
  <entry root="language" category="N" variety="foreign"/>
  <entry root="lansia" category="N" variety="id"/>
  <entry root="lantai" category="N"/>
  <entry root="lantamal" category="N"/>
  <entry root="lantang" category="ADJ"/>
  <entry root="lantanida" category="N"/>
  <entry root="lanud" category="N"/>
  <entry root="lanyak" category="V" variety="ms"/>
  <entry root="Laos" category="PROPN"/>
  <entry root="lapas" category="N"/>
  <entry root="laptop" category="N" variety="id"/>
  <entry root="lapuk" category="ADJ"/>
  <entry root="laras" category="N"/>
  <entry root="large" category="ADJ" variety="foreign"/>
  <entry root="laring" category="N"/>
  <entry root="laris" category="ADJ"/>
  <entry root="larva" category="N"/>
  <entry root="laskar" category="N"/>
  <entry root="last" category="ADJ" variety="foreign"/>
  <entry root="latch" category="N" variety="foreign"/>
  <entry root="late" category="ADJ" variety="foreign"/>
  <entry root="laten" category="ADJ"/>
  <entry root="latensi" category="N"/>
  <entry root="lateral" category="ADJ"/>
  <entry root="latest" category="ADJ" variety="foreign"/>
  <entry root="Latin" category="PROPN"/>
  <entry root="latinisasi" category="N"/>
  <entry root="latitud" category="N" variety="ms"/>
  <entry root="launch" category="V" variety="foreign"/>
  <entry root="launcher" category="N" variety="foreign"/>
  <entry root="launching" category="N" variety="foreign"/>
  <entry root="laundry" category="N" variety="foreign"/>
  <entry root="law" category="N" variety="foreign"/>
  <entry root="lawan" category="second.N"/>
  <entry root="lawas" category="ADJ"/>
  <entry root="lawyer" category="N" variety="foreign"/>
  <entry root="layang" category="second.N"/>
  <entry root="layer" category="N" variety="foreign"/>
  <entry root="layout" category="N" variety="foreign"/>
  <entry root="layu" category="ADJ"/>
  <entry root="lazat" category="ADJ" variety="ms"/>
  <entry root="lazim" category="ADJ"/>
  <entry root="LCD" category="N"/>
  <entry root="lead" category="N" variety="foreign"/>
  <entry root="leader" category="N" variety="foreign"/>
  <entry root="leadership" category="N" variety="foreign"/>
  <entry root="leaf" category="N" variety="foreign"/>
  <entry root="league" category="N" variety="foreign"/>
  <entry root="learning" category="N" variety="foreign"/>
  <entry root="lease" category="N" variety="foreign"/>
  <entry root="leasing" category="N" variety="foreign"/>
  <entry root="leather" category="N" variety="foreign"/>
  <entry root="lebah" category="N"/>
  <entry root="lebar" category="second.N"/>
  <entry root="lebat" category="ADJ"/>
  <entry root="lebuh" category="N" variety="ms"/>
  <entry root="lebuhraya" category="N" variety="ms"/>
  <entry root="leceh" category="ADJ" variety="ms"/>
  <entry root="lecture" category="N" variety="foreign"/>
  <entry root="LED" category="N"/>
  <entry root="leftenan" category="N" variety="ms"/>
  <entry root="leg" category="N" variety="foreign"/>
  <entry root="lega" category="ADJ"/>
  <entry root="legacy" category="N" variety="foreign"/>
  <entry root="legal" category="ADJ"/>
  <entry root="legalisir" category="V" variety="informal"/>
  <entry root="legam" category="ADJ"/>
  <entry root="legend" category="N" variety="foreign"/>
  <entry root="legenda" category="N"/>
  <entry root="legendaris" category="ADJ"/>
  <entry root="legislasi" category="N"/>
  <entry root="legislator" category="N"/>
  <entry root="legit" category="ADJ"/>
  <entry root="legiun" category="N"/>
  <entry root="legiuner" category="N"/>
  <entry root="leher" category="N"/>
  <entry root="lejar" category="N" variety="ms"/>
  <entry root="lekas" category="ADJ"/>
  <entry root="leksem" category="N"/>
  <entry root="leksikal" category="ADJ"/>
  <entry root="leksikon" category="N"/>
  <entry root="lelaki" category="N"/>
  <entry root="lelang" category="N"/>
  <entry root="lema" category="N"/>
  <entry root="lemak" category="N"/>
  <entry root="lemari" category="N"/>
  <entry root="lembah" category="N"/>
  <entry root="lembap" category="ADJ"/>
  <entry root="lembek" category="ADJ"/>
  <entry root="lembik" category="ADJ" variety="ms"/>
  <entry root="lembu" category="N"/>
  <entry root="lengah" category="ADJ"/>
  <entry root="lengang" category="ADJ"/>
  <entry root="lengket" category="ADJ"/>
  <entry root="length" category="N" variety="foreign"/>
  <entry root="lenguh" category="ADJ" variety="ms"/>
  <entry root="lens" category="N" variety="foreign"/>
  <entry root="lenyap" category="V"/>
  <entry root="lepton" category="N"/>
  <entry root="lesi" category="N"/>
  <entry root="lesson" category="N" variety="foreign"/>
  <entry root="lesu" category="ADJ"/>
  <entry root="letda" category="N"/>
  <entry root="letjen" category="N"/>
  <entry root="letkol" category="N"/>
  <entry root="letter" category="N" variety="foreign"/>
  <entry root="lettu" category="N"/>
  <entry root="leukemia" category="N"/>
  <entry root="leukosit" category="N"/>
  <entry root="leusina" category="N"/>
  <entry root="lezat" category="ADJ"/>
  <entry root="liabiliti" category="N" variety="ms"/>
  <entry root="liar" category="ADJ"/>
  <entry root="liberal" category="ADJ"/>
  <entry root="libero" category="N"/>
  <entry root="liberty" category="N" variety="foreign"/>
  <entry root="library" category="N" variety="foreign"/>
  <entry root="libreto" category="N"/>
  <entry root="license" category="N" variety="foreign"/>
  <entry root="licik" category="ADJ"/>
  <entry root="licin" category="ADJ"/>
  <entry root="lidah" category="N"/>
  <entry root="lif" category="N" variety="ms"/>
  <entry root="life" category="N" variety="foreign"/>
  <entry root="lifestyle" category="N" variety="foreign"/>
  <entry root="liga" category="N" variety="id"/>
  <entry root="ligan" category="N"/>
  <entry root="ligase" category="N"/>
  <entry root="light" category="N" variety="foreign"/>
  <entry root="lighting" category="N" variety="foreign"/>
  <entry root="lightning" category="N" variety="foreign"/>
  <entry root="lignin" category="N"/>
  <entry root="lihai" category="ADJ"/>
  <entry root="like" category="V" variety="foreign">
    <derived process="di-R">dilike</derived>
  </entry>
  <entry root="likuiditas" category="N"/>
  <entry root="lilin" category="N"/>
  <entry root="limau" category="N"/>
  <entry root="limbung" category="ADJ"/>
  <entry root="limfoma" category="N"/>
  <entry root="limfosit" category="N"/>
  <entry root="limit" category="N" variety="foreign"/>
  <entry root="limited" category="ADJ" variety="foreign"/>
  <entry root="lincah" category="ADJ"/>
  <entry root="line" category="N" variety="foreign"/>
  <entry root="line-up" category="N" variety="foreign"/>
  <entry root="linear" category="ADJ" variety="foreign"/>
  <entry root="liner" category="N" variety="foreign"/>
  <entry root="lineup" category="N" variety="foreign"/>
  <entry root="lingga" category="N"/>
  <entry root="lingkup" category="N"/>
  <entry root="linguis" category="N"/>
  <entry root="linier" category="ADJ"/>
  <entry root="linimasa" category="N" variety="id"/>
  <entry root="link" category="N" variety="foreign"/>
  <entry root="linmas" category="N"/>
  <entry root="lintang" category="N"/>
  <entry root="lintas" category="second.N"/>
  <entry root="Linux" category="PROPN"/>
  <entry root="lion" category="N" variety="foreign"/>
  <entry root="lip" category="N" variety="foreign"/>
  <entry root="lipase" category="N"/>
  <entry root="lipid" category="N" variety="id"/>
  <entry root="lipoprotein" category="N"/>
  <entry root="lipstick" category="N" variety="foreign"/>
  <entry root="lipstik" category="N"/>
  <entry root="liquid" category="N" variety="foreign"/>
  <entry root="lirih" category="ADJ"/>
  <entry root="lisina" category="N"/>
  <entry root="lisosom" category="N"/>
  <entry root="list" category="N" variety="foreign"/>
  <entry root="listing" category="N" variety="foreign"/>
  <entry root="listrik" category="N"/>
  <entry root="litar" category="N" variety="ms"/>
  <entry root="litbang" category="N"/>
  <entry root="literasi" category="N" variety="id"/>
  <entry root="literatur" category="N" variety="id"/>
  <entry root="literature" category="N" variety="foreign"/>
  <entry root="litigasi" category="N"/>
  <entry root="litium" category="N"/>
  <entry root="litografi" category="N"/>
  <entry root="litosfer" category="N"/>
  <entry root="little" category="ADJ" variety="foreign"/>
  <entry root="litupan" category="N" variety="ms"/>
  <entry root="liturgi" category="N"/>
  <entry root="liturgis" category="ADJ"/>
  <entry root="live" category="N" variety="foreign"/>
  <entry root="load" category="N" variety="foreign"/>
  <entry root="loader" category="N" variety="foreign"/>
  <entry root="loading" category="N" variety="foreign"/>
  <entry root="loan" category="N" variety="foreign"/>
  <entry root="lobak" category="N" variety="ms"/>
  <entry root="lobang" category="N" variety="informal"/>
  <entry root="lobby" category="N" variety="foreign"/>
  <entry root="local" category="ADJ" variety="foreign"/>
  <entry root="location" category="N" variety="foreign"/>
  <entry root="loceng" category="N" variety="ms"/>
  <entry root="lock" category="N" variety="foreign"/>
  <entry root="locker" category="N" variety="foreign"/>
  <entry root="logam" category="N"/>
  <entry root="logaritmik" category="ADJ" variety="id"/>
  <entry root="loghat" category="N" variety="ms"/>
  <entry root="logic" category="N" variety="foreign"/>
  <entry root="logik" category="N" variety="ms"/>
  <entry root="logikal" category="ADJ" variety="ms"/>
  <entry root="login" category="N" variety="foreign"/>
  <entry root="logis" category="ADJ"/>
  <entry root="logistics" category="N" variety="foreign"/>
  <entry root="logistik" category="N"/>
  <entry root="logout" category="N" variety="foreign"/>
  <entry root="lojistik" category="N" variety="ms"/>
  <entry root="lokal" category="ADJ"/>
  <entry root="lokalisir" category="V" variety="informal"/>
  <entry root="lokap" category="N" variety="ms"/>
  <entry root="loker" category="N" variety="ms"/>
  <entry root="lokus" category="N"/>
  <entry root="lolos" category="V"/>
  <entry root="Lombok" category="PROPN"/>
  <entry root="London" category="PROPN"/>
  <entry root="lonely" category="ADJ" variety="foreign"/>
  <entry root="long" category="ADJ" variety="foreign"/>
  <entry root="longgar" category="ADJ"/>
  <entry root="longitud" category="N" variety="ms"/>
  <entry root="longkang" category="N" variety="ms"/>
  <entry root="longsor" category="second.N"/>
  <entry root="lonjong" category="ADJ"/>
  <entry root="look" category="N" variety="foreign"/>
  <entry root="loop" category="N" variety="foreign"/>
  <entry root="lord" category="N" variety="foreign"/>
  <entry root="lori" category="N" variety="ms"/>
  <entry root="loss" category="N" variety="foreign"/>
  <entry root="lost" category="ADJ" variety="foreign"/>
  <entry root="losyen" category="N" variety="ms"/>
  <entry root="lotere" category="N" variety="id"/>
  <entry root="loteri" category="N" variety="ms"/>
  <entry root="lounge" category="N" variety="foreign"/>
  <entry root="love" category="N" variety="foreign"/>
  <entry root="lovely" category="ADJ" variety="foreign"/>
  <entry root="lover" category="N" variety="foreign"/>
  <entry root="low" category="ADJ" variety="foreign"/>
  <entry root="loya" category="ADJ" variety="ms"/>
  <entry root="loyal" category="ADJ"/>
  <entry root="LSM" category="N"/>
  <entry root="luang" category="ADJ"/>
  <entry root="luar" category="second.ADJ"/>
  <entry root="luas" category="second.N"/>
  <entry root="lucky" category="ADJ" variety="foreign"/>
  <entry root="ludruk" category="N"/>
  <entry root="lugas" category="ADJ"/>
  <entry root="lugu" category="ADJ"/>
  <entry root="lumayan" category="ADJ"/>
  <entry root="luminositas" category="N"/>
  <entry root="lumpia" category="N"/>
  <entry root="lumpur" category="N"/>
  <entry root="lumrah" category="ADJ"/>
  <entry root="lunak" category="ADJ"/>
  <entry root="lunch" category="N" variety="foreign"/>
  <entry root="luput" category="V"/>
  <entry root="luring" category="ADJ" variety="id"/>
  <entry root="lutut" category="N"/>
  <entry root="luwes" category="ADJ"/>
  <entry root="lyrics" category="N" variety="foreign"/>
  <entry root="m" category="N"/>
  <entry root="maba" category="N"/>
  <entry root="mabes" category="N"/>
  <entry root="Mac" category="PROPN" variety="ms"/>
  <entry root="macapat" category="N"/>
  <entry root="macet" category="ADJ"/>
  <entry root="machine" category="N" variety="foreign"/>
  <entry root="macro" category="N" variety="foreign"/>
  <entry root="Madinah" category="PROPN"/>
  <entry root="Madrid" category="PROPN"/>
  <entry root="madu" category="N"/>
  <entry root="Madura" category="PROPN"/>
  <entry root="magazen" category="N"/>
  <entry root="magazine" category="N" variety="foreign"/>
  <entry root="maghrib" category="N" variety="informal"/>
  <entry root="magic" category="N" variety="foreign"/>
  <entry root="magis" category="ADJ"/>
  <entry root="magister" category="N"/>
  <entry root="magma" category="N"/>
  <entry root="magnesium" category="N"/>
  <entry root="magnet" category="N"/>
  <entry root="magnetic" category="ADJ" variety="foreign"/>
  <entry root="magnetik" category="ADJ" variety="id"/>
  <entry root="magnetosfer" category="N"/>
  <entry root="magnitud" category="N" variety="ms"/>
  <entry root="magrib" category="N"/>
  <entry root="mahapatih" category="N"/>
  <entry root="mahar" category="N"/>
  <entry root="maharani" category="N"/>
  <entry root="mahasiswa" category="N"/>
  <entry root="mahkamah" category="N"/>
  <entry root="mahluk" category="N" variety="informal"/>
  <entry root="mahram" category="N"/>
  <entry root="maid" category="N" variety="foreign"/>
  <entry root="mail" category="N" variety="foreign"/>
  <entry root="mailing" category="N" variety="foreign"/>
  <entry root="mainframe" category="N" variety="foreign"/>
  <entry root="mainstream" category="N" variety="foreign"/>
  <entry root="maintain" category="V" variety="foreign"/>
  <entry root="maintenance" category="N" variety="foreign"/>
  <entry root="majalah" category="N"/>
  <entry root="Majapahit" category="PROPN"/>
  <entry root="majelis" category="N"/>
  <entry root="majemuk" category="ADJ"/>
  <entry root="majistret" category="N" variety="ms"/>
  <entry root="majlis" category="N" variety="ms"/>
  <entry root="major" category="N" variety="foreign"/>
  <entry root="majoriti" category="N" variety="ms"/>
  <entry root="Makassar" category="PROPN"/>
  <entry root="makcik" category="N" variety="ms"/>
  <entry root="make-up" category="N" variety="foreign"/>
  <entry root="maker" category="N" variety="foreign"/>
  <entry root="makeup" category="N" variety="foreign"/>
  <entry root="makhluk" category="N"/>
  <entry root="maki" category="V"/>
  <entry root="making" category="N" variety="foreign"/>
  <entry root="Makkah" category="PROPN"/>
  <entry root="maklumat" category="N" variety="ms"/>
  <entry root="makmal" category="N" variety="ms"/>
  <entry root="makrofag" category="N"/>
  <entry root="makrofaga" category="N"/>
  <entry root="makruh" category="N"/>
  <entry root="maksiat" category="N"/>
  <entry root="maksimal" category="ADJ"/>
  <entry root="maksimum" category="ADJ"/>
  <entry root="maksimum" category="second.N"/>
  <entry root="malaikat" category="N"/>
  <entry root="mall" category="N" variety="foreign"/>
  <entry root="Maluku" category="PROPN"/>
  <entry root="mama" category="N"/>
  <entry root="mampatan" category="N" variety="ms"/>
  <entry root="mampu" category="second.V"/>
  <entry root="mampus" category="V"/>
  <entry root="Manado" category="PROPN"/>
  <entry root="manage" category="V" variety="foreign">
    <derived process="di-R">dimanage</derived>
  </entry>
  <entry root="managemen" category="N" variety="informal"/>
  <entry root="management" category="N" variety="foreign"/>
  <entry root="manager" category="N" variety="foreign"/>
  <entry root="manajemen" category="N"/>
  <entry root="manajer" category="N" variety="id"/>
  <entry root="manajerial" category="ADJ"/>
  <entry root="manasuka" category="N" variety="id"/>
  <entry root="mancis" category="N" variety="ms"/>
  <entry root="mancung" category="ADJ"/>
  <entry root="Mandarin" category="PROPN"/>
  <entry root="mandatori" category="ADJ" variety="ms"/>
  <entry root="mandau" category="N"/>
  <entry root="manga" category="N" variety="id"/>
  <entry root="mangaka" category="N"/>
  <entry root="mangga" category="N"/>
  <entry root="manggis" category="N"/>
  <entry root="mangkuk" category="N"/>
  <entry root="mangrove" category="N" variety="id"/>
  <entry root="manhwa" category="N"/>
  <entry root="manifold" category="N"/>
  <entry root="Manila" category="PROPN"/>
  <entry root="manja" category="ADJ"/>
  <entry root="manjur" category="ADJ"/>
  <entry root="mansion" category="N" variety="foreign"/>
  <entry root="mantab" category="ADJ" variety="informal"/>
  <entry root="mantap" category="ADJ"/>
  <entry root="mantera" category="N" variety="ms"/>
  <entry root="manual" category="N" variety="foreign"/>
  <entry root="manual" category="second.ADJ"/>
  <entry root="manufacturing" category="N" variety="foreign"/>
  <entry root="manula" category="N" variety="id"/>
  <entry root="manuskrip" category="N"/>
  <entry root="map" category="N" variety="foreign"/>
  <entry root="mapan" category="ADJ"/>
  <entry root="mapping" category="N" variety="foreign"/>
  <entry root="marak" category="ADJ"/>
  <entry root="marathon" category="N" variety="foreign"/>
  <entry root="maraton" category="N"/>
  <entry root="marching" category="N" variety="foreign"/>
  <entry root="Maret" category="PROPN" variety="id"/>
  <entry root="marga" category="N" variety="id"/>
  <entry root="margin" category="N" variety="foreign"/>
  <entry root="marginal" category="ADJ"/>
  <entry root="marginalisasi" category="N"/>
  <entry root="margrave" category="N"/>
  <entry root="marine" category="N" variety="foreign"/>
  <entry root="marjinal" category="ADJ" variety="informal"/>
  <entry root="markah" category="N" variety="ms"/>
  <entry root="markas" category="N"/>
  <entry root="marker" category="N" variety="foreign"/>
  <entry root="market" category="N" variety="foreign"/>
  <entry root="marketing" category="N" variety="foreign"/>
  <entry root="marketplace" category="N" variety="foreign"/>
  <entry root="markgraf" category="N"/>
  <entry root="markup" category="N" variety="foreign"/>
  <entry root="marmar" category="N" variety="ms"/>
  <entry root="marriage" category="N" variety="foreign"/>
  <entry root="marsda" category="N"/>
  <entry root="marsupial" category="N"/>
  <entry root="marsyal" category="N" variety="ms"/>
  <entry root="martir" category="N"/>
  <entry root="masal" category="ADJ" variety="informal"/>
  <entry root="masam" category="ADJ"/>
  <entry root="mascot" category="N" variety="foreign"/>
  <entry root="Masehi" category="PROPN"/>
  <entry root="masif" category="ADJ" variety="id"/>
  <entry root="masinis" category="N"/>
  <entry root="masjid" category="N"/>
  <entry root="mask" category="N" variety="foreign"/>
  <entry root="maskot" category="N" variety="id"/>
  <entry root="mass" category="N" variety="foreign"/>
  <entry root="massage" category="N" variety="foreign"/>
  <entry root="massal" category="ADJ"/>
  <entry root="master" category="N" variety="foreign"/>
  <entry root="mastering" category="N" variety="foreign"/>
  <entry root="masterpiece" category="N" variety="foreign"/>
  <entry root="masyhur" category="ADJ"/>
  <entry root="matahari" category="N"/>
  <entry root="matapelajaran" category="N" variety="ms"/>
  <entry root="Mataram" category="PROPN"/>
  <entry root="matauang" category="N" variety="informal"/>
  <entry root="matawang" category="N" variety="ms"/>
  <entry root="match" category="N" variety="foreign"/>
  <entry root="matematik" category="N" variety="ms"/>
  <entry root="matematika" category="N"/>
  <entry root="matematikawan" category="N" variety="id"/>
  <entry root="matematis" category="ADJ"/>
  <entry root="materi" category="N"/>
  <entry root="material" category="N"/>
  <entry root="materialistik" category="ADJ" variety="ms"/>
  <entry root="mati" category="second.ADJ"/>
  <entry root="matkul" category="N"/>
  <entry root="matlamat" category="N" variety="ms"/>
  <entry root="matrik" category="N" variety="ms"/>
  <entry root="matriks" category="N"/>
  <entry root="matrilineal" category="ADJ"/>
  <entry root="matrix" category="N" variety="foreign"/>
  <entry root="maut" category="N"/>
  <entry root="mawar" category="N"/>
  <entry root="mayat" category="N"/>
  <entry root="mayjen" category="N"/>
  <entry root="mayonis" category="N" variety="ms"/>
  <entry root="mayor" category="N"/>
  <entry root="MB" category="N"/>
  <entry root="mdpl" category="N"/>
  <entry root="meal" category="N" variety="foreign"/>
  <entry root="meaning" category="N" variety="foreign"/>
  <entry root="measure" category="N" variety="foreign"/>
  <entry root="meat" category="N" variety="foreign"/>
  <entry root="mecha" category="N"/>
  <entry root="mechanic" category="N" variety="foreign"/>
  <entry root="medal" category="N" variety="foreign"/>
  <entry root="medali" category="N" variety="id"/>
  <entry root="Medan" category="PROPN"/>
  <entry root="medan" category="N"/>
  <entry root="media" category="N" variety="foreign"/>
  <entry root="median" category="N"/>
  <entry root="medical" category="ADJ" variety="foreign"/>
  <entry root="medicine" category="N" variety="foreign"/>
  <entry root="medis" category="N" variety="id"/>
  <entry root="medis" category="second.ADJ"/>
  <entry root="medium" category="ADJ" variety="foreign"/>
  <entry root="medley" category="N" variety="foreign"/>
  <entry root="medsos" category="N" variety="informal"/>
  <entry root="mee" category="N" variety="ms"/>
  <entry root="meeting" category="N" variety="foreign"/>
  <entry root="megabit" category="N"/>
  <entry root="megabita" category="N"/>
  <entry root="megabyte" category="N"/>
  <entry root="megah" category="ADJ"/>
  <entry root="megahertz" category="N"/>
  <entry root="megapiksel" category="N" variety="id"/>
  <entry root="megawatt" category="N"/>
  <entry root="Mei" category="PROPN" variety="id"/>
  <entry root="meiosis" category="N"/>
  <entry root="meja" category="N"/>
  <entry root="mejar" category="N" variety="ms"/>
  <entry root="Mekah" category="PROPN"/>
  <entry root="mekanik" category="N" variety="ms"/>
  <entry root="mekanikal" category="ADJ" variety="ms"/>
  <entry root="mekanis" category="ADJ"/>
  <entry root="mekanisma" category="N" variety="ms"/>
  <entry root="mekanisme" category="N"/>
  <entry root="mekar" category="ADJ"/>
  <entry root="mekar" category="second.V"/>
  <entry root="Meksiko" category="PROPN"/>
  <entry root="Melaka" category="PROPN"/>
  <entry root="melanin" category="N" variety="id"/>
  <entry root="melankolis" category="ADJ"/>
  <entry root="melanoma" category="N"/>
  <entry root="melati" category="N"/>
  <entry root="Melayu" category="PROPN"/>
  <entry root="melek" category="V"/>
  <entry root="melodi" category="N"/>
  <entry root="melodis" category="ADJ"/>
  <entry root="melody" category="N" variety="foreign"/>
  <entry root="meluat" category="ADJ" variety="ms"/>
  <entry root="member" category="N" variety="foreign"/>
  <entry root="membership" category="N" variety="foreign"/>
  <entry root="membran" category="N" variety="id"/>
  <entry root="meme" category="N" variety="foreign"/>
  <entry root="memo" category="N" variety="ms"/>
  <entry root="memoar" category="N"/>
  <entry root="memory" category="N" variety="foreign"/>
  <entry root="menag" category="N"/>
  <entry root="mendagri" category="N"/>
  <entry root="mendikbud" category="N"/>
  <entry root="mending" category="ADV"/>
  <entry root="mengorat" category="V" variety="ms"/>
  <entry root="menhub" category="N"/>
  <entry root="meningitis" category="N"/>
  <entry root="menkes" category="N"/>
  <entry root="menkeu" category="N"/>
  <entry root="menko" category="N"/>
  <entry root="menlu" category="N"/>
  <entry root="menpora" category="N"/>
  <entry root="mentah" category="ADJ"/>
  <entry root="mental" category="second.N"/>
  <entry root="mentaliti" category="N" variety="ms"/>
  <entry root="mentega" category="N"/>
  <entry root="mention" category="V" variety="foreign"/>
  <entry root="mentol" category="N" variety="ms"/>
  <entry root="mentor" category="N" variety="id"/>
  <entry root="mentri" category="N" variety="informal"/>
  <entry root="menyampah" category="ADJ" variety="ms"/>
  <entry root="merah" category="second.N"/>
  <entry root="merbahaya" category="ADJ" variety="ms"/>
  <entry root="merchandise" category="N" variety="foreign"/>
  <entry root="merchant" category="N" variety="foreign"/>
  <entry root="mercun" category="N" variety="ms"/>
  <entry root="merdu" category="ADJ"/>
  <entry root="merek" category="N"/>
  <entry root="merepek" category="V" variety="ms"/>
  <entry root="merge" category="V" variety="foreign"/>
  <entry root="merger" category="N" variety="foreign"/>
  <entry root="merinding" category="V"/>
  <entry root="merit" category="N" variety="foreign"/>
  <entry root="meritokrasi" category="N"/>
  <entry root="merk" category="N" variety="informal"/>
  <entry root="merosot" category="V"/>
  <entry root="merpati" category="N"/>
  <entry root="mesej" category="N" variety="ms"/>
  <entry root="mesh" category="N" variety="foreign"/>
  <entry root="mesias" category="N"/>
  <entry root="mesin" category="N"/>
  <entry root="Mesir" category="PROPN"/>
  <entry root="mesjid" category="N" variety="informal"/>
  <entry root="message" category="N" variety="foreign"/>
  <entry root="messaging" category="N" variety="foreign"/>
  <entry root="messenger" category="N" variety="foreign"/>
  <entry root="mesum" category="ADJ"/>
  <entry root="metabolik" category="ADJ" variety="id"/>
  <entry root="metabolisme" category="N" variety="id"/>
  <entry root="metadata" category="N" variety="foreign"/>
  <entry root="metafisik" category="ADJ"/>
  <entry root="metafizik" category="N" variety="ms"/>
  <entry root="metaforis" category="ADJ"/>
  <entry root="metal" category="N" variety="foreign"/>
  <entry root="metalcore" category="N"/>
  <entry root="metana" category="N" variety="id"/>
  <entry root="metanol" category="N" variety="id"/>
  <entry root="metastasis" category="N"/>
  <entry root="method" category="N" variety="foreign"/>
  <entry root="metil" category="N"/>
  <entry root="metilasi" category="N"/>
  <entry root="metionina" category="N"/>
  <entry root="metoda" category="N" variety="informal"/>
  <entry root="metode" category="N"/>
  <entry root="metodologi" category="N"/>
  <entry root="metropolis" category="N" variety="id"/>
  <entry root="metropolitan" category="ADJ"/>
  <entry root="mezanin" category="N"/>
  <entry root="mg" category="N"/>
  <entry root="MHz" category="N"/>
  <entry root="microphone" category="N" variety="foreign"/>
  <entry root="Microsoft" category="PROPN"/>
  <entry root="middle" category="ADJ" variety="foreign"/>
  <entry root="middleware" category="N" variety="foreign"/>
  <entry root="midfielder" category="N" variety="foreign"/>
  <entry root="mie" category="N" variety="informal"/>
  <entry root="migas" category="N"/>
  <entry root="mighty" category="ADJ" variety="foreign"/>
  <entry root="migrain" category="N"/>
  <entry root="migrasi" category="N" variety="id"/>
  <entry root="mikro" category="ADJ"/>
  <entry root="mikrob" category="N" variety="id"/>
  <entry root="mikroba" category="N" variety="id"/>
  <entry root="mikrobiota" category="N"/>
  <entry root="mikrokontroler" category="N"/>
  <entry root="mikrometer" category="N"/>
  <entry root="mikroorganisme" category="N" variety="id"/>
  <entry root="mikroprosesor" category="N"/>
  <entry root="mikroskopis" category="ADJ"/>
  <entry root="mile" category="N" variety="foreign"/>
  <entry root="milenial" category="ADJ" variety="id"/>
  <entry root="milidetik" category="N"/>
  <entry root="miligram" category="N"/>
  <entry root="milik" category="second.N"/>
  <entry root="mililiter" category="N"/>
  <entry root="milimeter" category="N"/>
  <entry root="milisi" category="N"/>
  <entry root="militan" category="ADJ"/>
  <entry root="militan" category="second.N"/>
  <entry root="military" category="N" variety="foreign"/>
  <entry root="militer" category="N"/>
  <entry root="milk" category="N" variety="foreign"/>
  <entry root="mill" category="N" variety="foreign"/>
  <entry root="milyarder" category="N" variety="informal"/>
  <entry root="milyuner" category="N" variety="informal"/>
  <entry root="mimpi" category="second.N"/>
  <entry root="Minang" category="PROPN"/>
  <entry root="Minangkabau" category="PROPN"/>
  <entry root="mind" category="N" variety="foreign"/>
  <entry root="minda" category="N" variety="ms"/>
  <entry root="mine" category="N" variety="foreign"/>
  <entry root="mineral" category="N"/>
  <entry root="minggir" category="V"/>
  <entry root="Minggu" category="PROPN" variety="id"/>
  <entry root="mini" category="ADJ"/>
  <entry root="minialbum" category="N"/>
  <entry root="minim" category="ADJ"/>
  <entry root="minimal" category="ADJ"/>
  <entry root="minimalis" category="ADJ" variety="id"/>
  <entry root="minimum" category="ADJ"/>
  <entry root="minimum" category="second.N"/>
  <entry root="mining" category="N" variety="foreign"/>
  <entry root="miniseri" category="N"/>
  <entry root="minister" category="N" variety="foreign"/>
  <entry root="ministry" category="N" variety="foreign"/>
  <entry root="minor" category="ADJ"/>
  <entry root="minoriti" category="N" variety="ms"/>
  <entry root="minute" category="N" variety="foreign"/>
  <entry root="miracle" category="N" variety="foreign"/>
  <entry root="miras" category="N"/>
  <entry root="miring" category="ADJ"/>
  <entry root="mirror" category="N" variety="foreign"/>
  <entry root="misai" category="N" variety="ms"/>
  <entry root="miselium" category="N"/>
  <entry root="misi" category="N"/>
  <entry root="misionaris" category="N"/>
  <entry root="miss" category="N" variety="foreign"/>
  <entry root="missile" category="N" variety="foreign"/>
  <entry root="missing" category="ADJ" variety="foreign"/>
  <entry root="mission" category="N" variety="foreign"/>
  <entry root="misterius" category="ADJ"/>
  <entry root="mistik" category="ADJ"/>
  <entry root="mistress" category="N" variety="foreign"/>
  <entry root="mitokondria" category="N"/>
  <entry root="mitologi" category="N"/>
  <entry root="mitologis" category="ADJ"/>
  <entry root="mitosis" category="N"/>
  <entry root="mitra" category="N"/>
  <entry root="mix" category="N" variety="foreign"/>
  <entry root="mixer" category="N" variety="foreign"/>
  <entry root="mixing" category="N" variety="foreign"/>
  <entry root="mixtape" category="N" variety="foreign"/>
  <entry root="ml" category="N"/>
  <entry root="mm" category="N"/>
  <entry root="mobil" category="N"/>
  <entry root="mobile" category="N" variety="foreign"/>
  <entry root="mod" category="N" variety="foreign"/>
  <entry root="moda" category="N" variety="id"/>
  <entry root="modding" category="N" variety="foreign"/>
  <entry root="mode" category="N" variety="foreign"/>
  <entry root="modeling" category="N" variety="foreign"/>
  <entry root="modem" category="N" variety="foreign"/>
  <entry root="moden" category="ADJ" variety="ms"/>
  <entry root="moderat" category="ADJ"/>
  <entry root="moderen" category="ADJ" variety="informal"/>
  <entry root="modern" category="ADJ"/>
  <entry root="modifikasi" category="N" variety="id"/>
  <entry root="modul" category="N" variety="ms"/>
  <entry root="modular" category="ADJ"/>
  <entry root="modulasi" category="N"/>
  <entry root="module" category="N" variety="foreign"/>
  <entry root="mogok" category="V"/>
  <entry root="mogok" category="second.N"/>
  <entry root="molaritas" category="N"/>
  <entry root="molek" category="ADJ"/>
  <entry root="molekul" category="N" variety="id"/>
  <entry root="molekuler" category="ADJ" variety="id"/>
  <entry root="molibdenum" category="N"/>
  <entry root="moluska" category="N"/>
  <entry root="moment" category="N" variety="foreign"/>
  <entry root="monarki" category="N"/>
  <entry root="moneter" category="ADJ"/>
  <entry root="money" category="N" variety="foreign"/>
  <entry root="monitoring" category="N" variety="foreign"/>
  <entry root="monk" category="N" variety="foreign"/>
  <entry root="monkey" category="N" variety="foreign"/>
  <entry root="monokotil" category="N"/>
  <entry root="monoksida" category="N"/>
  <entry root="monomer" category="N"/>
  <entry root="monorel" category="N" variety="ms"/>
  <entry root="monosakarida" category="N"/>
  <entry root="monosit" category="N"/>
  <entry root="monoton" category="ADJ"/>
  <entry root="month" category="N" variety="foreign"/>
  <entry root="montok" category="ADJ"/>
  <entry root="monumental" category="ADJ"/>
  <entry root="monyet" category="N"/>
  <entry root="mood" category="N" variety="foreign"/>
  <entry root="moon" category="N" variety="foreign"/>
  <entry root="mop" category="N" variety="ms"/>
  <entry root="morbiditas" category="N"/>
  <entry root="morfin" category="N"/>
  <entry root="morfofonemik" category="N"/>
  <entry root="morfologis" category="ADJ"/>
  <entry root="morning" category="N" variety="foreign"/>
  <entry root="mortalitas" category="N"/>
  <entry root="mortar" category="N" variety="foreign"/>
  <entry root="mortir" category="N"/>
  <entry root="mosaik" category="N"/>
  <entry root="Moskow" category="PROPN"/>
  <entry root="mother" category="N" variety="foreign"/>
  <entry root="motherboard" category="N" variety="foreign"/>
  <entry root="motion" category="N" variety="foreign"/>
  <entry root="motocross" category="N" variety="foreign"/>
  <entry root="motokar" category="N" variety="ms"/>
  <entry root="motor" category="N"/>
  <entry root="motorsport" category="N" variety="foreign"/>
  <entry root="motosikal" category="N" variety="ms"/>
  <entry root="mount" category="N" variety="foreign"/>
  <entry root="mountain" category="N" variety="foreign"/>
  <entry root="mounting" category="N" variety="foreign"/>
  <entry root="mouse" category="N" variety="foreign"/>
  <entry root="move" category="N" variety="foreign"/>
  <entry root="movement" category="N" variety="foreign"/>
  <entry root="movie" category="N" variety="foreign"/>
  <entry root="mozaik" category="N"/>
  <entry root="MPR" category="PROPN"/>
  <entry root="MTs" category="N"/>
  <entry root="muafakat" category="N" variety="ms"/>
  <entry root="muak" category="ADJ"/>
  <entry root="mual" category="ADJ"/>
  <entry root="muamalah" category="N"/>
  <entry root="mubah" category="N"/>
  <entry root="mubes" category="N"/>
  <entry root="mucikari" category="N" variety="informal"/>
  <entry root="muflis" category="ADJ" variety="ms"/>
  <entry root="mufti" category="N"/>
  <entry root="mug" category="N" variety="ms"/>
  <entry root="Muhammad" category="PROPN"/>
  <entry root="muhrim" category="N"/>
  <entry root="mujair" category="N"/>
  <entry root="mujarab" category="ADJ"/>
  <entry root="mujizat" category="N" variety="informal"/>
  <entry root="mujur" category="ADJ"/>
  <entry root="mukasurat" category="N" variety="ms"/>
  <entry root="mukosa" category="N"/>
  <entry root="mula" category="second.N"/>
  <entry root="multikultural" category="ADJ"/>
  <entry root="multilateral" category="ADJ"/>
  <entry root="multimedia" category="N" variety="id"/>
  <entry root="multinasional" category="ADJ"/>
  <entry root="multiplayer" category="N" variety="foreign"/>
  <entry root="multiple" category="ADJ" variety="foreign"/>
  <entry root="multitasking" category="N" variety="foreign"/>
  <entry root="mulus" category="ADJ"/>
  <entry root="mulut" category="N"/>
  <entry root="mumpuni" category="ADJ"/>
  <entry root="munas" category="N"/>
  <entry root="muncung" category="N" variety="ms"/>
  <entry root="mungil" category="ADJ"/>
  <entry root="munisipal" category="N" variety="id"/>
  <entry root="munisipalitas" category="N" variety="id"/>
  <entry root="muntah" category="second.N"/>
  <entry root="mural" category="N"/>
  <entry root="muram" category="ADJ"/>
  <entry root="murder" category="N" variety="foreign"/>
  <entry root="murid" category="N"/>
  <entry root="mursyid" category="N"/>
  <entry root="murung" category="ADJ"/>
  <entry root="musala" category="N"/>
  <entry root="muscle" category="N" variety="foreign"/>
  <entry root="museum" category="N"/>
  <entry root="mushola" category="N" variety="informal"/>
  <entry root="musholla" category="N" variety="informal"/>
  <entry root="music" category="N" variety="foreign"/>
  <entry root="musical" category="N" variety="foreign"/>
  <entry root="musician" category="N" variety="foreign"/>
  <entry root="musisi" category="N" variety="id"/>
  <entry root="musium" category="N" variety="informal"/>
  <entry root="muslim" category="N"/>
  <entry root="muslim" category="second.ADJ"/>
  <entry root="muspida" category="N"/>
  <entry root="mustahil" category="ADJ"/>
  <entry root="mute" category="V" variety="foreign"/>
  <entry root="mutlak" category="ADJ"/>
  <entry root="mutual" category="ADJ"/>
  <entry root="muzikal" category="ADJ" variety="ms"/>
  <entry root="muzium" category="N" variety="ms"/>
  <entry root="Myanmar" category="PROPN"/>
  <entry root="mystery" category="N" variety="foreign"/>
  <entry root="myth" category="N" variety="foreign"/>
  <entry root="n" category="N"/>
  <entry root="nabi" category="N"/>
  <entry root="naga" category="N"/>
  <entry root="nagari" category="N" variety="id"/>
  <entry root="nagori" category="N"/>
  <entry root="nahas" category="ADJ"/>
  <entry root="nahkoda" category="N" variety="informal"/>
  <entry root="nail" category="N" variety="foreign"/>
  <entry root="najis" category="N"/>
  <entry root="nakes" category="N"/>
  <entry root="name" category="N" variety="foreign"/>
  <entry root="namespace" category="N" variety="foreign"/>
  <entry root="nanas" category="N"/>
  <entry root="nanometer" category="N"/>
  <entry root="nanopartikel" category="N"/>
  <entry root="nanoteknologi" category="N"/>
  <entry root="napi" category="N"/>
  <entry root="naratif" category="ADJ"/>
  <entry root="narator" category="N"/>
  <entry root="narkoba" category="N" variety="id"/>
  <entry root="narkotika" category="N" variety="id"/>
  <entry root="narrow" category="ADJ" variety="foreign"/>
  <entry root="nasab" category="N"/>
  <entry root="nasi" category="N"/>
  <entry root="nasional" category="ADJ"/>
  <entry root="naskah" category="N"/>
  <entry root="nation" category="N" variety="foreign"/>
  <entry root="national" category="ADJ" variety="foreign"/>
  <entry root="native" category="N" variety="foreign"/>
  <entry root="NATO" category="PROPN"/>
  <entry root="natrium" category="N"/>
  <entry root="natural" category="ADJ" variety="foreign"/>
  <entry root="naturalis" category="N"/>
  <entry root="naturalistik" category="ADJ"/>
  <entry root="nature" category="N" variety="foreign"/>
  <entry root="navigator" category="N"/>
  <entry root="navy" category="N" variety="foreign"/>
  <entry root="nazak" category="ADJ" variety="ms"/>
  <entry root="nebula" category="N"/>
  <entry root="neck" category="N" variety="foreign"/>
  <entry root="needle" category="N" variety="foreign"/>
  <entry root="negarawan" category="N"/>
  <entry root="negatif" category="ADJ"/>
  <entry root="negative" category="ADJ" variety="foreign"/>
  <entry root="negeri" category="N"/>
  <entry root="negri" category="N" variety="informal"/>
  <entry root="nekad" category="ADJ" variety="informal"/>
  <entry root="nekat" category="ADJ"/>
  <entry root="nekrosis" category="N"/>
  <entry root="nelayan" category="N"/>
  <entry root="nematoda" category="N"/>
  <entry root="nenas" category="N" variety="ms"/>
  <entry root="nenek" category="N"/>
  <entry root="neon" category="N"/>
  <entry root="neraka" category="N"/>
  <entry root="nest" category="N" variety="foreign"/>
  <entry root="netizen" category="N" variety="id"/>
  <entry root="netral" category="ADJ"/>
  <entry root="network" category="N" variety="foreign"/>
  <entry root="networking" category="N" variety="foreign"/>
  <entry root="neurologis" category="ADJ"/>
  <entry root="neuron" category="N" variety="id"/>
  <entry root="neuropati" category="N"/>
  <entry root="neurotransmiter" category="N"/>
  <entry root="neutrino" category="N"/>
  <entry root="neutrofil" category="N"/>
  <entry root="neutron" category="N" variety="id"/>
  <entry root="new" category="ADJ" variety="foreign"/>
  <entry root="news" category="N" variety="foreign"/>
  <entry root="newsletter" category="N" variety="foreign"/>
  <entry root="newspaper" category="N" variety="foreign"/>
  <entry root="next" category="ADJ" variety="foreign"/>
  <entry root="ngaben" category="N"/>
  <entry root="ngaji" category="V" variety="informal"/>
  <entry root="ngilu" category="ADJ"/>
  <entry root="nice" category="ADJ" variety="foreign"/>
  <entry root="nickname" category="N" variety="foreign"/>
  <entry root="night" category="N" variety="foreign"/>
  <entry root="nightmare" category="N" variety="foreign"/>
  <entry root="nihil" category="ADJ"/>
  <entry root="nikel" category="N"/>
  <entry root="nikotin" category="N" variety="ms"/>
  <entry root="nimfa" category="N"/>
  <entry root="ninja" category="N"/>
  <entry root="ninjutsu" category="N"/>
  <entry root="nipis" category="ADJ" variety="ms"/>
  <entry root="nirawak" category="N"/>
  <entry root="nirkabel" category="ADJ" variety="id"/>
  <entry root="nitrat" category="N" variety="id"/>
  <entry root="nitrit" category="N"/>
  <entry root="NKRI" category="PROPN"/>
  <entry root="no" category="N"/>
  <entry root="node" category="N" variety="foreign"/>
  <entry root="noise" category="N" variety="foreign"/>
  <entry root="nokturnal" category="ADJ"/>
  <entry root="nomaden" category="ADJ"/>
  <entry root="nomer" category="N" variety="informal"/>
  <entry root="nominasi" category="N" variety="id"/>
  <entry root="nonstop" category="ADJ"/>
  <entry root="noodle" category="N" variety="foreign"/>
  <entry root="nopember" category="N" variety="informal"/>
  <entry root="normatif" category="ADJ"/>
  <entry root="nose" category="N" variety="foreign"/>
  <entry root="nota" category="N" variety="ms"/>
  <entry root="notation" category="N" variety="foreign"/>
  <entry root="note" category="N" variety="foreign"/>
  <entry root="notebook" category="N" variety="foreign"/>
  <entry root="notification" category="N" variety="foreign"/>
  <entry root="notis" category="N" variety="ms"/>
  <entry root="novel" category="N" variety="ms"/>
  <entry root="novela" category="N"/>
  <entry root="novelis" category="N" variety="id"/>
  <entry root="November" category="PROPN" variety="id"/>
  <entry root="novis" category="N"/>
  <entry root="nozzle" category="N" variety="foreign"/>
  <entry root="nugget" category="N" variety="foreign"/>
  <entry root="nuklear" category="ADJ" variety="ms"/>
  <entry root="nukleon" category="N"/>
  <entry root="nukleosida" category="N"/>
  <entry root="nukleotida" category="N"/>
  <entry root="nukleus" category="N" variety="id"/>
  <entry root="number" category="N" variety="foreign"/>
  <entry root="numerik" category="ADJ" variety="id"/>
  <entry root="nunsius" category="N"/>
  <entry root="nurse" category="N" variety="foreign"/>
  <entry root="Nusantara" category="PROPN"/>
  <entry root="nutrien" category="N" variety="ms"/>
  <entry root="nyamuk" category="N"/>
  <entry root="nyaring" category="ADJ"/>
  <entry root="nyawa" category="N"/>
  <entry root="nyenyak" category="ADJ"/>
  <entry root="nyeri" category="ADJ"/>
  <entry root="nyior" category="N" variety="ms"/>
  <entry root="nyokap" category="N" variety="informal"/>
  <entry root="o" category="N"/>
  <entry root="oak" category="N" variety="foreign"/>
  <entry root="obesiti" category="N" variety="ms"/>
  <entry root="object" category="N" variety="foreign"/>
  <entry root="objek" category="N"/>
  <entry root="objektif" category="ADJ"/>
  <entry root="oblast" category="N"/>
  <entry root="observer" category="N" variety="foreign"/>
  <entry root="obsesi" category="N"/>
  <entry root="obyek" category="N" variety="informal"/>
  <entry root="obyektif" category="ADJ" variety="informal"/>
  <entry root="ocean" category="N" variety="foreign"/>
  <entry root="ofensif" category="ADJ"/>
  <entry root="offer" category="N" variety="foreign"/>
  <entry root="office" category="N" variety="foreign"/>
  <entry root="officer" category="N" variety="foreign"/>
  <entry root="official" category="N" variety="foreign"/>
  <entry root="offline" category="ADJ" variety="foreign"/>
  <entry root="offset" category="N" variety="foreign"/>
  <entry root="offside" category="N" variety="foreign"/>
  <entry root="Ogos" category="PROPN" variety="ms"/>
  <entry root="oil" category="N" variety="foreign"/>
  <entry root="okrug" category="N"/>
  <entry root="oksalat" category="N"/>
  <entry root="oksida" category="N" variety="id"/>
  <entry root="oksidase" category="N"/>
  <entry root="oksidator" category="N"/>
  <entry root="oktagonal" category="ADJ"/>
  <entry root="oktal" category="N"/>
  <entry root="Oktober" category="PROPN" variety="id"/>
  <entry root="okupasi" category="N"/>
  <entry root="olahpikir" category="N" variety="informal"/>
  <entry root="olahraga" category="second.V"/>
  <entry root="old" category="ADJ" variety="foreign"/>
  <entry root="oligarki" category="N"/>
  <entry root="oligopoli" category="N"/>
  <entry root="oligosakarida" category="N"/>
  <entry root="olimpiade" category="N"/>
  <entry root="Olimpik" category="PROPN" variety="ms"/>
  <entry root="omelet" category="N" variety="foreign"/>
  <entry root="omnivora" category="N" variety="id"/>
  <entry root="omset" category="N" variety="informal"/>
  <entry root="oncom" category="N"/>
  <entry root="onde-onde" category="N"/>
  <entry root="ondel-ondel" category="N"/>
  <entry root="onderafdeling" category="N"/>
  <entry root="online" category="ADJ" variety="foreign"/>
  <entry root="onta" category="N" variety="informal"/>
  <entry root="ontologi" category="N"/>
  <entry root="open" category="ADJ" variety="foreign"/>
  <entry root="opener" category="N" variety="foreign"/>
  <entry root="opening" category="N" variety="foreign"/>
  <entry root="opera" category="N"/>
  <entry root="operating" category="N" variety="foreign"/>
  <entry root="operation" category="N" variety="foreign"/>
  <entry root="operator" category="N" variety="id"/>
  <entry root="operet" category="N"/>
  <entry root="opinion" category="N" variety="foreign"/>
  <entry root="opor" category="N"/>
  <entry root="opsional" category="ADJ" variety="id"/>
  <entry root="opsyen" category="N" variety="ms"/>
  <entry root="optical" category="ADJ" variety="foreign"/>
  <entry root="optimal" category="ADJ"/>
  <entry root="optimalisasi" category="N" variety="id"/>
  <entry root="optimasi" category="N" variety="id"/>
  <entry root="optimistik" category="ADJ" variety="ms"/>
  <entry root="optimize" category="V" variety="foreign"/>
  <entry root="option" category="N" variety="foreign"/>
  <entry root="optis" category="ADJ"/>
  <entry root="orange" category="N" variety="foreign"/>
  <entry root="orangtua" category="N" variety="id"/>
  <entry root="orangutan" category="N" variety="informal"/>
  <entry root="oranye" category="ADJ"/>
  <entry root="orbital" category="N"/>
  <entry root="orchestra" category="N" variety="foreign"/>
  <entry root="ordo" category="N"/>
  <entry root="oren" category="N" variety="ms"/>
  <entry root="organ" category="N"/>
  <entry root="organik" category="ADJ" variety="id"/>
  <entry root="organisma" category="N" variety="ms"/>
  <entry root="organization" category="N" variety="foreign"/>
  <entry root="organizer" category="N" variety="foreign"/>
  <entry root="orientalis" category="N"/>
  <entry root="origami" category="N"/>
  <entry root="origin" category="N" variety="foreign"/>
  <entry root="original" category="ADJ" variety="foreign"/>
  <entry root="orisinil" category="ADJ" variety="id"/>
  <entry root="orkes" category="N"/>
  <entry root="orkestra" category="N" variety="ms"/>
  <entry root="orkid" category="N" variety="ms"/>
  <entry root="ormas" category="N"/>
  <entry root="ormawa" category="N"/>
  <entry root="ornamentasi" category="N"/>
  <entry root="ortodoks" category="ADJ"/>
  <entry root="ortu" category="N" variety="informal"/>
  <entry root="Osaka" category="PROPN"/>
  <entry root="osilator" category="N"/>
  <entry root="ospek" category="N"/>
  <entry root="osteoblas" category="N"/>
  <entry root="osteoporosis" category="N"/>
  <entry root="otak" category="N"/>
  <entry root="otaku" category="N"/>
  <entry root="otentik" category="ADJ" variety="id"/>
  <entry root="otentikasi" category="N"/>
  <entry root="otobiografi" category="N"/>
  <entry root="otodidak" category="ADJ" variety="id"/>
  <entry root="otokrasi" category="N"/>
  <entry root="otomasi" category="N"/>
  <entry root="otomatis" category="N" variety="informal"/>
  <entry root="otomotif" category="N"/>
  <entry root="otonom" category="ADJ"/>
  <entry root="otopsi" category="N" variety="id"/>
  <entry root="otorisasi" category="N"/>
  <entry root="otoriter" category="ADJ"/>
  <entry root="outbound" category="N" variety="foreign"/>
  <entry root="outdoor" category="ADJ" variety="foreign"/>
  <entry root="outer" category="ADJ" variety="foreign"/>
  <entry root="outfit" category="N" variety="foreign"/>
  <entry root="outlet" category="N" variety="foreign"/>
  <entry root="outline" category="N" variety="foreign"/>
  <entry root="output" category="N" variety="foreign"/>
  <entry root="outro" category="N" variety="foreign"/>
  <entry root="outsourcing" category="N" variety="foreign"/>
  <entry root="oval" category="ADJ"/>
  <entry root="ovarium" category="N"/>
  <entry root="overall" category="ADJ" variety="foreign"/>
  <entry root="overclock" category="N" variety="foreign"/>
  <entry root="overdrive" category="N" variety="foreign"/>
  <entry root="overhead" category="N" variety="foreign"/>
  <entry root="overlay" category="N" variety="foreign"/>
  <entry root="overview" category="N" variety="foreign"/>
  <entry root="overwrite" category="V" variety="foreign"/>
  <entry root="owner" category="N" variety="foreign"/>
  <entry root="p" category="N"/>
  <entry root="pabrik" category="N"/>
  <entry root="pack" category="N" variety="foreign"/>
  <entry root="package" category="N" variety="foreign"/>
  <entry root="packaging" category="N" variety="foreign"/>
  <entry root="packet" category="N" variety="foreign"/>
  <entry root="packing" category="N" variety="foreign"/>
  <entry root="pad" category="N" variety="foreign"/>
  <entry root="padang" category="N"/>
  <entry root="paddock" category="N"/>
  <entry root="padepokan" category="N"/>
  <entry root="padi" category="N"/>
  <entry root="padukuhan" category="N"/>
  <entry root="page" category="N" variety="foreign"/>
  <entry root="pagoda" category="N"/>
  <entry root="Pahang" category="PROPN"/>
  <entry root="pahlawan" category="N"/>
  <entry root="pain" category="N" variety="foreign"/>
  <entry root="paint" category="N" variety="foreign"/>
  <entry root="painting" category="N" variety="foreign"/>
  <entry root="paip" category="N" variety="ms"/>
  <entry root="pair" category="N" variety="foreign"/>
  <entry root="pakar" category="N"/>
  <entry root="pakcik" category="N" variety="ms"/>
  <entry root="pakej" category="N" variety="ms"/>
  <entry root="paksi" category="N" variety="ms"/>
  <entry root="pakta" category="N"/>
  <entry root="palace" category="N" variety="foreign"/>
  <entry root="paladium" category="N"/>
  <entry root="Palembang" category="PROPN"/>
  <entry root="paleontolog" category="N"/>
  <entry root="paleontologi" category="N"/>
  <entry root="Palestin" category="PROPN" variety="ms"/>
  <entry root="Palestina" category="PROPN"/>
  <entry root="palm" category="N" variety="foreign"/>
  <entry root="paman" category="N"/>
  <entry root="pamit" category="V"/>
  <entry root="panah" category="N"/>
  <entry root="panahan" category="N"/>
  <entry root="panas" category="second.N"/>
  <entry root="panau" category="N" variety="ms"/>
  <entry root="pancaindera" category="N" variety="ms"/>
  <entry root="pancake" category="N" variety="foreign"/>
  <entry root="Pancasila" category="PROPN"/>
  <entry root="pandemik" category="N"/>
  <entry root="panel" category="N" variety="ms"/>
  <entry root="panembahan" category="N"/>
  <entry root="pangdam" category="N"/>
  <entry root="pangeran" category="N"/>
  <entry root="panggung" category="N"/>
  <entry root="pangsapuri" category="N" variety="ms"/>
  <entry root="panik" category="ADJ"/>
  <entry root="panitia" category="N"/>
  <entry root="panjang" category="second.N"/>
  <entry root="pantai" category="N"/>
  <entry root="papa" category="N"/>
  <entry root="papan" category="N"/>
  <entry root="papanketik" category="N"/>
  <entry root="paper" category="N" variety="foreign"/>
  <entry root="papirus" category="N"/>
  <entry root="Papua" category="PROPN"/>
  <entry root="parabola" category="N"/>
  <entry root="paradigma" category="N"/>
  <entry root="paradise" category="N" variety="foreign"/>
  <entry root="paragraph" category="N" variety="foreign"/>
  <entry root="paralaks" category="N"/>
  <entry root="paralayang" category="N" variety="id"/>
  <entry root="paralel" category="ADJ"/>
  <entry root="paralimpiade" category="N"/>
  <entry root="paramedik" category="N" variety="ms"/>
  <entry root="parameter" category="N" variety="id"/>
  <entry root="paramiliter" category="N"/>
  <entry root="parang" category="N"/>
  <entry root="parasetamol" category="N"/>
  <entry root="parent" category="N" variety="foreign"/>
  <entry root="paripurna" category="ADJ"/>
  <entry root="Paris" category="PROPN"/>
  <entry root="parish" category="N" variety="foreign"/>
  <entry root="pariwisata" category="N"/>
  <entry root="park" category="N" variety="foreign"/>
  <entry root="parking" category="N" variety="foreign"/>
  <entry root="parkir" category="second.N"/>
  <entry root="parlementer" category="ADJ"/>
  <entry root="parliament" category="N" variety="foreign"/>
  <entry root="parlimen" category="N" variety="ms"/>
  <entry root="parodi" category="N"/>
  <entry root="paroki" category="N" variety="id"/>
  <entry root="parpol" category="N"/>
  <entry root="parse" category="V" variety="foreign"/>
  <entry root="parsek" category="N"/>
  <entry root="parser" category="N" variety="foreign"/>
  <entry root="parsial" category="ADJ"/>
  <entry root="parsing" category="N" variety="foreign"/>
  <entry root="part" category="N" variety="foreign"/>
  <entry root="partai" category="N"/>
  <entry root="particle" category="N" variety="foreign"/>
  <entry root="partikel" category="N" variety="id"/>
  <entry root="partisan" category="N"/>
  <entry root="partisipan" category="N" variety="id"/>
  <entry root="partisipatif" category="ADJ" variety="id"/>
  <entry root="partition" category="N" variety="foreign"/>
  <entry root="partner" category="N" variety="foreign"/>
  <entry root="partnership" category="N" variety="foreign"/>
  <entry root="party" category="N" variety="foreign"/>
  <entry root="paru-paru" category="N"/>
  <entry root="pas" category="ADJ"/>
  <entry root="pasal" category="N"/>
  <entry root="pasang" category="second.N"/>
  <entry root="pasaraya" category="N" variety="ms"/>
  <entry root="pascasarjana" category="N"/>
  <entry root="pasien" category="N"/>
  <entry root="Pasifik" category="PROPN"/>
  <entry root="pasport" category="N" variety="ms"/>
  <entry root="pasrah" category="ADJ"/>
  <entry root="pass" category="N" variety="foreign"/>
  <entry root="passage" category="N" variety="foreign"/>
  <entry root="passenger" category="N" variety="foreign"/>
  <entry root="passing" category="N" variety="foreign"/>
  <entry root="passion" category="N" variety="foreign"/>
  <entry root="passive" category="ADJ" variety="foreign"/>
  <entry root="passport" category="N" variety="foreign"/>
  <entry root="password" category="N" variety="foreign"/>
  <entry root="paste" category="N" variety="foreign"/>
  <entry root="pastry" category="N" variety="foreign"/>
  <entry root="pasutri" category="N" variety="id"/>
  <entry root="patch" category="N" variety="foreign"/>
  <entry root="path" category="N" variety="foreign"/>
  <entry root="patient" category="N" variety="foreign"/>
  <entry root="patih" category="N"/>
  <entry root="patin" category="N"/>
  <entry root="patogen" category="N" variety="id"/>
  <entry root="patogenesis" category="N"/>
  <entry root="patologik" category="ADJ" variety="id"/>
  <entry root="patriark" category="N"/>
  <entry root="patriarkat" category="N"/>
  <entry root="patrilineal" category="ADJ"/>
  <entry root="patriotik" category="ADJ"/>
  <entry root="patrol" category="N" variety="foreign"/>
  <entry root="pattern" category="N" variety="foreign"/>
  <entry root="patuh" category="second.V"/>
  <entry root="patung" category="N"/>
  <entry root="pau" category="V" variety="ms"/>
  <entry root="paus" category="N"/>
  <entry root="pause" category="V" variety="foreign"/>
  <entry root="pawagam" category="N" variety="ms"/>
  <entry root="payah" category="ADJ"/>
  <entry root="payau" category="ADJ"/>
  <entry root="payment" category="N" variety="foreign"/>
  <entry root="payung" category="N"/>
  <entry root="PBB" category="PROPN"/>
  <entry root="PC" category="N"/>
  <entry root="PDF" category="N"/>
  <entry root="peace" category="N" variety="foreign"/>
  <entry root="peak" category="N" variety="foreign"/>
  <entry root="pearl" category="N" variety="foreign"/>
  <entry root="pebalap" category="N"/>
  <entry root="pebasket" category="N"/>
  <entry root="pebisnis" category="N" variety="id"/>
  <entry root="pebulutangkis" category="N"/>
  <entry root="pecatur" category="N"/>
  <entry root="pecel" category="N"/>
  <entry root="pecinta" category="N"/>
  <entry root="pedagogi" category="N"/>
  <entry root="pedagogis" category="ADJ"/>
  <entry root="pedang" category="N"/>
  <entry root="pedas" category="ADJ"/>
  <entry root="pedih" category="ADJ"/>
  <entry root="pedukuhan" category="N" variety="id"/>
  <entry root="peer" category="N" variety="foreign"/>
  <entry root="pegawai" category="N"/>
  <entry root="pegiat" category="N"/>
  <entry root="pegolf" category="N"/>
  <entry root="peguam" category="N" variety="ms"/>
  <entry root="peguambela" category="N" variety="ms"/>
  <entry root="peguamcara" category="N" variety="ms"/>
  <entry root="pegulat" category="N"/>
  <entry root="pehoki" category="N"/>
  <entry root="pejabat" category="N" variety="ms"/>
  <entry root="pejudo" category="N"/>
  <entry root="Pekanbaru" category="PROPN"/>
  <entry root="pekat" category="ADJ"/>
  <entry root="pekon" category="N"/>
  <entry root="peladen" category="N"/>
  <entry root="pelakon" category="N"/>
  <entry root="pelan" category="N" variety="ms"/>
  <entry root="pelancong" category="N" variety="ms"/>
  <entry root="pelangi" category="N"/>
  <entry root="pelantun" category="N"/>
  <entry root="pelari" category="N"/>
  <entry root="pelatnas" category="N"/>
  <entry root="peleton" category="N"/>
  <entry root="pelik" category="ADJ"/>
  <entry root="pelit" category="ADJ"/>
  <entry root="pelitup" category="N" variety="ms"/>
  <entry root="pelopor" category="N"/>
  <entry root="pelusuk" category="N" variety="ms"/>
  <entry root="pemadam" category="N" variety="ms"/>
  <entry root="pemasok" category="N"/>
  <entry root="pematung" category="N"/>
  <entry root="pembaris" category="N" variety="ms"/>
  <entry root="pembolehubah" category="N" variety="ms"/>
  <entry root="pemda" category="N"/>
  <entry root="pemeran" category="N"/>
  <entry root="pemilu" category="N"/>
  <entry root="pemilukada" category="N"/>
  <entry root="pemkab" category="N"/>
  <entry root="pemko" category="N"/>
  <entry root="pemkot" category="N"/>
  <entry root="pemotor" category="N"/>
  <entry root="pempek" category="N"/>
  <entry root="pemprov" category="N"/>
  <entry root="pemrogram" category="N"/>
  <entry root="pemrograman" category="N"/>
  <entry root="pemuda" category="N"/>
  <entry root="pen" category="N" variety="ms"/>
  <entry root="pena" category="N"/>
  <entry root="penalti" category="N" variety="id"/>
  <entry root="penalty" category="N" variety="foreign"/>
  <entry root="Penang" category="PROPN"/>
  <entry root="penasaran" category="ADJ"/>
  <entry root="penat" category="ADJ" variety="ms"/>
  <entry root="pencen" category="N" variety="ms"/>
  <entry root="pencil" category="N" variety="foreign"/>
  <entry root="pendakwa" category="N" variety="ms"/>
  <entry root="pendakwaraya" category="N" variety="ms"/>
  <entry root="pendapa" category="N"/>
  <entry root="pendekar" category="N"/>
  <entry root="pendeta" category="N"/>
  <entry root="pending" category="V" variety="foreign"/>
  <entry root="pendopo" category="N"/>
  <entry root="pengakap" category="N" variety="ms"/>
  <entry root="penginjil" category="N"/>
  <entry root="pengontrol" category="N"/>
  <entry root="pengsan" category="V" variety="ms"/>
  <entry root="pening" category="ADJ"/>
  <entry root="penisilin" category="N"/>
  <entry root="pensel" category="N" variety="ms"/>
  <entry root="pensil" category="N"/>
  <entry root="pensiun" category="V"/>
  <entry root="pensiun" category="second.N"/>
  <entry root="pensyarah" category="N" variety="ms"/>
  <entry root="penternak" category="N" variety="ms"/>
  <entry root="penternakan" category="N" variety="ms"/>
  <entry root="penyapu" category="N" variety="ms"/>
  <entry root="people" category="N" variety="foreign"/>
  <entry root="pepejal" category="N" variety="ms"/>
  <entry root="peperiksaan" category="N" variety="ms"/>
  <entry root="pepijat" category="N" variety="ms"/>
  <entry root="pepper" category="N" variety="foreign"/>
  <entry root="peptida" category="N" variety="id"/>
  <entry root="peragawati" category="N"/>
  <entry root="perahu" category="N"/>
  <entry root="perajurit" category="N" variety="ms"/>
  <entry root="perak" category="N"/>
  <entry root="peramban" category="N" variety="id"/>
  <entry root="Perancis" category="PROPN" variety="id"/>
  <entry root="perangkat" category="N"/>
  <entry root="perangkatlunak" category="N"/>
  <entry root="peranti" category="N" variety="ms"/>
  <entry root="perawan" category="N"/>
  <entry root="perawi" category="N"/>
  <entry root="perbankan" category="N"/>
  <entry root="percent" category="N" variety="foreign"/>
  <entry root="percuma" category="ADJ" variety="ms"/>
  <entry root="percussion" category="N" variety="foreign"/>
  <entry root="perda" category="N"/>
  <entry root="perdana" category="ADJ"/>
  <entry root="perdelapanfinal" category="N"/>
  <entry root="perdikan" category="N"/>
  <entry root="perdu" category="N"/>
  <entry root="pereli" category="N"/>
  <entry root="perempatfinal" category="N"/>
  <entry root="perempuan" category="N"/>
  <entry root="peretas" category="N"/>
  <entry root="perfect" category="ADJ" variety="foreign"/>
  <entry root="perfilman" category="N"/>
  <entry root="performa" category="N" variety="id"/>
  <entry root="performance" category="N" variety="foreign"/>
  <entry root="performer" category="N" variety="foreign"/>
  <entry root="peribahasa" category="N" variety="id"/>
  <entry root="perih" category="ADJ"/>
  <entry root="perihelion" category="N"/>
  <entry root="perikop" category="N"/>
  <entry root="perilaku" category="N"/>
  <entry root="period" category="N" variety="foreign"/>
  <entry root="periode" category="N"/>
  <entry root="periodik" category="ADJ" variety="id"/>
  <entry root="perisian" category="N" variety="ms"/>
  <entry root="peristiwa" category="N"/>
  <entry root="peritel" category="N"/>
  <entry root="periuk" category="N" variety="ms"/>
  <entry root="perkamen" category="N"/>
  <entry root="perkara" category="N"/>
  <entry root="perkusi" category="N"/>
  <entry root="perkusionis" category="N"/>
  <entry root="perlahan" category="ADJ"/>
  <entry root="Perlis" category="PROPN"/>
  <entry root="permai" category="ADJ"/>
  <entry root="permaidani" category="N" variety="ms"/>
  <entry root="permanen" category="ADJ"/>
  <entry root="permendagri" category="N"/>
  <entry root="permission" category="N" variety="foreign"/>
  <entry root="permit" category="N" variety="ms"/>
  <entry root="permitivitas" category="N"/>
  <entry root="permukiman" category="N" variety="id"/>
  <entry root="permutasi" category="N"/>
  <entry root="peroksida" category="N"/>
  <entry root="perppu" category="N"/>
  <entry root="perpres" category="N"/>
  <entry root="perpustakaan" category="N" variety="id"/>
  <entry root="persegi" category="N"/>
  <entry root="persen" category="N"/>
  <entry root="persero" category="N"/>
  <entry root="Persia" category="PROPN"/>
  <entry root="persis" category="ADJ"/>
  <entry root="personalisasi" category="N"/>
  <entry root="personaliti" category="N" variety="ms"/>
  <entry root="personality" category="N" variety="foreign"/>
  <entry root="personel" category="N"/>
  <entry root="personil" category="N" variety="informal"/>
  <entry root="perspective" category="N" variety="foreign"/>
  <entry root="perspektif" category="N"/>
  <entry root="persuasif" category="ADJ"/>
  <entry root="pertiwi" category="N"/>
  <entry root="perumnas" category="N"/>
  <entry root="peruncit" category="N" variety="ms"/>
  <entry root="perupa" category="N"/>
  <entry root="perut" category="N"/>
  <entry root="perwira" category="N"/>
  <entry root="pesakit" category="N" variety="ms"/>
  <entry root="pesan" category="second.N"/>
  <entry root="pesanggrahan" category="N"/>
  <entry root="pesarean" category="N"/>
  <entry root="pesat" category="ADJ"/>
  <entry root="pesawat" category="N"/>
  <entry root="peselancar" category="N"/>
  <entry root="pesenam" category="N"/>
  <entry root="pesepakbola" category="N"/>
  <entry root="pesepeda" category="N"/>
  <entry root="pesilat" category="N"/>
  <entry root="pesinden" category="N"/>
  <entry root="pesinetron" category="N"/>
  <entry root="pesohor" category="N"/>
  <entry root="pesona" category="N"/>
  <entry root="pesta" category="N"/>
  <entry root="pesulap" category="N"/>
  <entry root="pesuruhjaya" category="N" variety="ms"/>
  <entry root="petahana" category="N"/>
  <entry root="petanda" category="N" variety="ms"/>
  <entry root="petapa" category="N"/>
  <entry root="petembak" category="N"/>
  <entry root="petenis" category="N"/>
  <entry root="peti" category="N"/>
  <entry root="petilasan" category="N"/>
  <entry root="petir" category="N"/>
  <entry root="petis" category="N"/>
  <entry root="petisyen" category="N" variety="ms"/>
  <entry root="petrol" category="N" variety="ms"/>
  <entry root="petroleum" category="N" variety="foreign"/>
  <entry root="petua" category="N" variety="ms"/>
  <entry root="pevoli" category="N"/>
  <entry root="pewirausaha" category="N"/>
  <entry root="pH" category="N"/>
  <entry root="phase" category="N" variety="foreign"/>
  <entry root="philosophy" category="N" variety="foreign"/>
  <entry root="phone" category="N" variety="foreign"/>
  <entry root="photo" category="N" variety="foreign"/>
  <entry root="photographer" category="N" variety="foreign"/>
  <entry root="photography" category="N" variety="foreign"/>
  <entry root="phrase" category="N" variety="foreign"/>
  <entry root="physical" category="ADJ" variety="foreign"/>
  <entry root="physics" category="N" variety="foreign"/>
  <entry root="piala" category="N"/>
  <entry root="pianis" category="N" variety="id"/>
  <entry root="pick" category="N" variety="foreign"/>
  <entry root="pickup" category="N" variety="foreign"/>
  <entry root="picture" category="N" variety="foreign"/>
  <entry root="pie" category="N" variety="foreign"/>
  <entry root="piece" category="N" variety="foreign"/>
  <entry root="pig" category="N" variety="foreign"/>
  <entry root="pijat" category="V"/>
  <entry root="pijat" category="second.N"/>
  <entry root="pijin" category="N"/>
  <entry root="pikun" category="ADJ"/>
  <entry root="pil" category="N" variety="ms"/>
  <entry root="pilaster" category="N"/>
  <entry root="pilbup" category="N"/>
  <entry root="pileg" category="N"/>
  <entry root="pilgub" category="N"/>
  <entry root="pili" category="N" variety="ms"/>
  <entry root="pilihanraya" category="N" variety="ms"/>
  <entry root="pilkada" category="N"/>
  <entry root="pillow" category="N" variety="foreign"/>
  <entry root="pilpres" category="N"/>
  <entry root="pilu" category="ADJ"/>
  <entry root="pinalti" category="N" variety="informal"/>
  <entry root="pinang" category="N"/>
  <entry root="pincang" category="ADJ"/>
  <entry root="pingat" category="N" variety="ms"/>
  <entry root="pinggan" category="N"/>
  <entry root="pinggang" category="N"/>
  <entry root="pinggir" category="N"/>
  <entry root="pingpong" category="N" variety="ms"/>
  <entry root="pingsan" category="ADJ"/>
  <entry root="pingsan" category="second.V"/>
  <entry root="pink" category="ADJ" variety="foreign"/>
  <entry root="pintu" category="N"/>
  <entry root="pinyin" category="N"/>
  <entry root="pipe" category="N" variety="foreign"/>
  <entry root="pipeline" category="N" variety="foreign"/>
  <entry root="pipi" category="N"/>
  <entry root="pipih" category="ADJ"/>
  <entry root="pipis" category="V"/>
  <entry root="piramid" category="N" variety="ms"/>
  <entry root="pirate" category="N" variety="foreign"/>
  <entry root="piring" category="N"/>
  <entry root="piruvat" category="N"/>
  <entry root="pisang" category="N"/>
  <entry root="pisau" category="N"/>
  <entry root="piston" category="N" variety="foreign"/>
  <entry root="pit" category="N" variety="foreign"/>
  <entry root="pitch" category="N" variety="foreign"/>
  <entry root="pitcher" category="N" variety="foreign"/>
  <entry root="pixel" category="N" variety="foreign"/>
  <entry root="piyama" category="N" variety="id"/>
  <entry root="pizza" category="N" variety="foreign"/>
  <entry root="PKI" category="PROPN"/>
  <entry root="place" category="N" variety="foreign"/>
  <entry root="placement" category="N" variety="foreign"/>
  <entry root="plafon" category="N"/>
  <entry root="plag" category="N" variety="ms"/>
  <entry root="plain" category="N" variety="foreign"/>
  <entry root="plak" category="N" variety="id"/>
  <entry root="planar" category="ADJ"/>
  <entry root="plane" category="N" variety="foreign"/>
  <entry root="planet" category="N"/>
  <entry root="plankton" category="N"/>
  <entry root="planning" category="N" variety="foreign"/>
  <entry root="plant" category="N" variety="foreign"/>
  <entry root="plasebo" category="N"/>
  <entry root="plasenta" category="N"/>
  <entry root="plasma" category="N" variety="id"/>
  <entry root="plasmid" category="N"/>
  <entry root="plastik" category="N" variety="ms"/>
  <entry root="plate" category="N" variety="foreign"/>
  <entry root="platform" category="N" variety="id"/>
  <entry root="platun" category="N" variety="ms"/>
  <entry root="play" category="N" variety="foreign"/>
  <entry root="playback" category="N" variety="foreign"/>
  <entry root="playboy" category="N" variety="foreign"/>
  <entry root="player" category="N" variety="foreign"/>
  <entry root="playground" category="N" variety="foreign"/>
  <entry root="playlist" category="N" variety="foreign"/>
  <entry root="playmaker" category="N" variety="foreign"/>
  <entry root="playoff" category="N" variety="foreign"/>
  <entry root="pleasure" category="N" variety="foreign"/>
  <entry root="plebisit" category="N"/>
  <entry root="PLN" category="PROPN"/>
  <entry root="plot" category="N" variety="id"/>
  <entry root="plug" category="N" variety="foreign"/>
  <entry root="plug-in" category="N" variety="foreign"/>
  <entry root="plugin" category="N" variety="foreign"/>
  <entry root="plutokrasi" category="N"/>
  <entry root="plutonium" category="N"/>
  <entry root="pneumonia" category="N"/>
  <entry root="PNS" category="N"/>
  <entry root="pocket" category="N" variety="foreign"/>
  <entry root="podcast" category="N" variety="foreign"/>
  <entry root="poem" category="N" variety="foreign"/>
  <entry root="poetry" category="N" variety="foreign"/>
  <entry root="poin" category="N"/>
  <entry root="point" category="N" variety="foreign"/>
  <entry root="pointer" category="N" variety="foreign"/>
  <entry root="poison" category="N" variety="foreign"/>
  <entry root="pojok" category="N"/>
  <entry root="pokok" category="N"/>
  <entry root="pokok" category="second.ADJ"/>
  <entry root="poktan" category="N"/>
  <entry root="pola" category="N"/>
  <entry root="polar" category="ADJ"/>
  <entry root="polda" category="N"/>
  <entry root="pole" category="N" variety="foreign"/>
  <entry root="polemik" category="N"/>
  <entry root="police" category="N" variety="foreign"/>
  <entry root="policy" category="N" variety="foreign"/>
  <entry root="poliester" category="N"/>
  <entry root="polietilena" category="N"/>
  <entry root="polifenol" category="N"/>
  <entry root="poligon" category="N"/>
  <entry root="polihedron" category="N"/>
  <entry root="polimer" category="N" variety="id"/>
  <entry root="polimerase" category="N"/>
  <entry root="polimerisasi" category="N"/>
  <entry root="polindes" category="N"/>
  <entry root="polinomial" category="N"/>
  <entry root="polio" category="N"/>
  <entry root="polipeptida" category="N"/>
  <entry root="polipropilena" category="N"/>
  <entry root="polis" category="N" variety="ms"/>
  <entry root="polisakarida" category="N"/>
  <entry root="polisi" category="N"/>
  <entry root="polistirena" category="N"/>
  <entry root="politbiro" category="N"/>
  <entry root="political" category="ADJ" variety="foreign"/>
  <entry root="politics" category="N" variety="foreign"/>
  <entry root="politik" category="N"/>
  <entry root="politikus" category="N" variety="id"/>
  <entry root="politis" category="ADJ"/>
  <entry root="politisi" category="N" variety="id"/>
  <entry root="poliuretan" category="N"/>
  <entry root="polling" category="N" variety="foreign"/>
  <entry root="polos" category="ADJ"/>
  <entry root="polres" category="N"/>
  <entry root="Polri" category="PROPN"/>
  <entry root="polsek" category="N"/>
  <entry root="polwan" category="N"/>
  <entry root="polymer" category="N" variety="foreign"/>
  <entry root="pompa" category="N"/>
  <entry root="pond" category="N" variety="foreign"/>
  <entry root="pondan" category="N" variety="ms"/>
  <entry root="pondasi" category="N" variety="informal"/>
  <entry root="pondok" category="N"/>
  <entry root="ponpes" category="N"/>
  <entry root="ponsel" category="N" variety="id"/>
  <entry root="ponteng" category="V" variety="ms"/>
  <entry root="Pontianak" category="PROPN"/>
  <entry root="pool" category="N" variety="foreign"/>
  <entry root="poor" category="ADJ" variety="foreign"/>
  <entry root="pop" category="N" variety="foreign"/>
  <entry root="pop-up" category="N" variety="foreign"/>
  <entry root="popcorn" category="N" variety="foreign"/>
  <entry root="popular" category="N" variety="ms"/>
  <entry root="populariti" category="N" variety="ms"/>
  <entry root="population" category="N" variety="foreign"/>
  <entry root="populer" category="ADJ"/>
  <entry root="porno" category="ADJ"/>
  <entry root="port" category="N" variety="foreign"/>
  <entry root="portabilitas" category="N"/>
  <entry root="portable" category="ADJ" variety="foreign"/>
  <entry root="portal" category="N" variety="ms"/>
  <entry root="portfolio" category="N" variety="foreign"/>
  <entry root="portofolio" category="N" variety="id"/>
  <entry root="portrait" category="N" variety="foreign"/>
  <entry root="Portugis" category="PROPN"/>
  <entry root="positif" category="ADJ"/>
  <entry root="position" category="N" variety="foreign"/>
  <entry root="positive" category="ADJ" variety="foreign"/>
  <entry root="positron" category="N"/>
  <entry root="poskad" category="N" variety="ms"/>
  <entry root="posko" category="N" variety="id"/>
  <entry root="poskod" category="N" variety="ms"/>
  <entry root="posmen" category="N" variety="ms"/>
  <entry root="post" category="N" variety="foreign"/>
  <entry root="postcard" category="N" variety="foreign"/>
  <entry root="posyandu" category="N" variety="id"/>
  <entry root="potato" category="N" variety="foreign"/>
  <entry root="potensi" category="N"/>
  <entry root="potong" category="second.N"/>
  <entry root="pound" category="N" variety="foreign"/>
  <entry root="powder" category="N" variety="foreign"/>
  <entry root="power" category="N" variety="foreign"/>
  <entry root="powerful" category="ADJ" variety="foreign"/>
  <entry root="prabayar" category="N" variety="id"/>
  <entry root="prabu" category="N"/>
  <entry root="practice" category="N" variety="foreign"/>
  <entry root="pragmatis" category="ADJ"/>
  <entry root="prajurit" category="N"/>
  <entry root="praka" category="N"/>
  <entry root="praktikal" category="ADJ" variety="ms"/>
  <entry root="praktis" category="ADJ"/>
  <entry root="praktisi" category="N" variety="id"/>
  <entry root="pramugara" category="N"/>
  <entry root="pramuka" category="N"/>
  <entry root="pramusim" category="N"/>
  <entry root="pranala" category="N"/>
  <entry root="Prancis" category="PROPN" variety="id"/>
  <entry root="prank" category="V" variety="foreign"/>
  <entry root="prasasti" category="N"/>
  <entry root="pratu" category="N"/>
  <entry root="prayer" category="N" variety="foreign"/>
  <entry root="prebet" category="N" variety="ms"/>
  <entry root="prefektur" category="N" variety="id"/>
  <entry root="prefix" category="N" variety="foreign"/>
  <entry root="prehistoris" category="ADJ"/>
  <entry root="prejudis" category="N" variety="ms"/>
  <entry root="prekuel" category="N" variety="id"/>
  <entry root="prematur" category="ADJ"/>
  <entry root="premier" category="N" variety="foreign"/>
  <entry root="premiere" category="N" variety="foreign"/>
  <entry root="premis" category="N" variety="ms"/>
  <entry root="premium" category="ADJ" variety="foreign"/>
  <entry root="presbiter" category="N"/>
  <entry root="presenter" category="N" variety="id"/>
  <entry root="presiden" category="N"/>
  <entry root="presidensial" category="ADJ"/>
  <entry root="president" category="N" variety="foreign"/>
  <entry root="presidium" category="N"/>
  <entry root="presint" category="N" variety="ms"/>
  <entry root="press" category="N" variety="foreign"/>
  <entry root="pressure" category="N" variety="foreign"/>
  <entry root="prestasi" category="N"/>
  <entry root="prestisius" category="ADJ"/>
  <entry root="pretor" category="N"/>
  <entry root="pretty" category="ADJ" variety="foreign"/>
  <entry root="prevalensi" category="N"/>
  <entry root="preventif" category="ADJ"/>
  <entry root="preview" category="N" variety="foreign"/>
  <entry root="pria" category="N"/>
  <entry root="pribadi" category="second.ADJ"/>
  <entry root="pribumi" category="ADJ"/>
  <entry root="pribumi" category="second.N"/>
  <entry root="price" category="N" variety="foreign"/>
  <entry root="pride" category="N" variety="foreign"/>
  <entry root="priest" category="N" variety="foreign"/>
  <entry root="prihatin" category="ADJ"/>
  <entry root="prilaku" category="N" variety="informal"/>
  <entry root="prima" category="ADJ"/>
  <entry root="primary" category="ADJ" variety="foreign"/>
  <entry root="primat" category="N" variety="ms"/>
  <entry root="primata" category="N"/>
  <entry root="prime" category="N" variety="foreign"/>
  <entry root="primer" category="ADJ"/>
  <entry root="primer" category="second.N"/>
  <entry root="primitif" category="ADJ"/>
  <entry root="prince" category="N" variety="foreign"/>
  <entry root="princess" category="N" variety="foreign"/>
  <entry root="principal" category="N" variety="foreign"/>
  <entry root="principle" category="N" variety="foreign"/>
  <entry root="prinsip" category="N"/>
  <entry root="print" category="N" variety="foreign">
    <derived process="di-R">diprint</derived>
  </entry>
  <entry root="printer" category="N" variety="foreign"/>
  <entry root="printing" category="N" variety="foreign"/>
  <entry root="prion" category="N"/>
  <entry root="prioriti" category="N" variety="ms"/>
  <entry root="priority" category="N" variety="foreign"/>
  <entry root="prison" category="N" variety="foreign"/>
  <entry root="privacy" category="N" variety="foreign"/>
  <entry root="privat" category="ADJ"/>
  <entry root="private" category="ADJ" variety="foreign"/>
  <entry root="privatisasi" category="N"/>
  <entry root="prize" category="N" variety="foreign"/>
  <entry root="probabilitas" category="N"/>
  <entry root="probe" category="N" variety="foreign"/>
  <entry root="probiotik" category="N"/>
  <entry root="problema" category="N" variety="informal"/>
  <entry root="procedure" category="N" variety="foreign"/>
  <entry root="process" category="N" variety="foreign"/>
  <entry root="processing" category="N" variety="foreign"/>
  <entry root="processor" category="N" variety="foreign"/>
  <entry root="prodi" category="N"/>
  <entry root="producer" category="N" variety="foreign"/>
  <entry root="product" category="N" variety="foreign"/>
  <entry root="production" category="N" variety="foreign"/>
  <entry root="produk" category="N"/>
  <entry root="produktif" category="ADJ"/>
  <entry root="produktifitas" category="N" variety="informal"/>
  <entry root="produktiviti" category="N" variety="ms"/>
  <entry root="produsen" category="N"/>
  <entry root="produser" category="N" variety="id"/>
  <entry root="prof" category="N"/>
  <entry root="profesion" category="N" variety="ms"/>
  <entry root="profesional" category="ADJ"/>
  <entry root="profesional" category="second.N"/>
  <entry root="profesor" category="N"/>
  <entry root="profession" category="N" variety="foreign"/>
  <entry root="professional" category="ADJ" variety="foreign"/>
  <entry root="professor" category="N" variety="foreign"/>
  <entry root="profetik" category="ADJ"/>
  <entry root="profile" category="N" variety="foreign"/>
  <entry root="profit" category="N" variety="foreign"/>
  <entry root="profitabilitas" category="N"/>
  <entry root="prognosis" category="N"/>
  <entry root="programmer" category="N" variety="foreign"/>
  <entry root="programming" category="N" variety="foreign"/>
  <entry root="progress" category="N" variety="foreign"/>
  <entry root="progressive" category="ADJ" variety="foreign"/>
  <entry root="project" category="N" variety="foreign"/>
  <entry root="projector" category="N" variety="foreign"/>
  <entry root="projek" category="N" variety="ms"/>
  <entry root="projektor" category="N" variety="ms"/>
  <entry root="prokariota" category="N" variety="id"/>
  <entry root="prokonsul" category="N"/>
  <entry root="promise" category="N" variety="foreign"/>
  <entry root="promo" category="N" variety="foreign"/>
  <entry root="promote" category="V" variety="foreign"/>
  <entry root="promotion" category="N" variety="foreign"/>
  <entry root="promotor" category="N" variety="id"/>
  <entry root="prompt" category="N" variety="foreign"/>
  <entry root="proof" category="N" variety="foreign"/>
  <entry root="proper" category="ADJ" variety="foreign"/>
  <entry root="property" category="N" variety="foreign"/>
  <entry root="propil" category="N"/>
  <entry root="propilena" category="N"/>
  <entry root="propinsi" category="N" variety="informal"/>
  <entry root="prosedur" category="N" variety="ms"/>
  <entry root="prosesor" category="N" variety="id"/>
  <entry root="prospektif" category="ADJ"/>
  <entry root="prostat" category="N"/>
  <entry root="protagonis" category="N" variety="id"/>
  <entry root="protease" category="N"/>
  <entry root="protection" category="N" variety="foreign"/>
  <entry root="protein" category="N" variety="ms"/>
  <entry root="protektif" category="ADJ"/>
  <entry root="protektorat" category="N"/>
  <entry root="Protestan" category="PROPN"/>
  <entry root="protista" category="N"/>
  <entry root="protobahasa" category="N"/>
  <entry root="protocol" category="N" variety="foreign"/>
  <entry root="protokol" category="N" variety="id"/>
  <entry root="proton" category="N" variety="id"/>
  <entry root="prototaip" category="N" variety="ms"/>
  <entry root="prototipe" category="N" variety="id"/>
  <entry root="prototype" category="N" variety="foreign"/>
  <entry root="protozoa" category="N"/>
  <entry root="prov" category="N"/>
  <entry root="provider" category="N" variety="id"/>
  <entry root="province" category="N" variety="foreign"/>
  <entry root="provinsi" category="N"/>
  <entry root="provokatif" category="ADJ"/>
  <entry root="proxy" category="N" variety="foreign"/>
  <entry root="proyek" category="N"/>
  <entry root="proyektil" category="N"/>
  <entry root="pseudonim" category="N"/>
  <entry root="psikedelik" category="ADJ"/>
  <entry root="psikis" category="ADJ"/>
  <entry root="psikoterapi" category="N"/>
  <entry root="PSSI" category="PROPN"/>
  <entry root="psychedelic" category="ADJ" variety="foreign"/>
  <entry root="psychology" category="N" variety="foreign"/>
  <entry root="PT" category="N"/>
  <entry root="pterosaurus" category="N"/>
  <entry root="puak" category="N" variety="ms"/>
  <entry root="puan" category="N" variety="ms"/>
  <entry root="puasa" category="second.V"/>
  <entry root="pub" category="N" variety="foreign"/>
  <entry root="public" category="N" variety="foreign"/>
  <entry root="publik" category="N"/>
  <entry root="publikasi" category="N"/>
  <entry root="publish" category="V" variety="foreign"/>
  <entry root="publisher" category="N" variety="foreign"/>
  <entry root="publishing" category="N" variety="foreign"/>
  <entry root="publisir" category="V" variety="informal"/>
  <entry root="publisiti" category="N" variety="ms"/>
  <entry root="pucat" category="ADJ"/>
  <entry root="pudar" category="ADJ"/>
  <entry root="pudar" category="second.V"/>
  <entry root="puitis" category="ADJ"/>
  <entry root="pukul" category="second.N"/>
  <entry root="pulsar" category="N"/>
  <entry root="pulse" category="N" variety="foreign"/>
  <entry root="pump" category="N" variety="foreign"/>
  <entry root="punch" category="N" variety="foreign"/>
  <entry root="punggawa" category="N"/>
  <entry root="punk" category="N" variety="foreign"/>
  <entry root="pupa" category="N"/>
  <entry root="puppet" category="N" variety="foreign"/>
  <entry root="pura-pura" category="ADV"/>
  <entry root="purata" category="N" variety="ms"/>
  <entry root="purba" category="ADJ"/>
  <entry root="purchase" category="N" variety="foreign"/>
  <entry root="pure" category="ADJ" variety="foreign"/>
  <entry root="purna" category="ADJ"/>
  <entry root="purpose" category="N" variety="foreign"/>
  <entry root="push" category="N" variety="foreign"/>
  <entry root="pusing" category="V" variety="ms"/>
  <entry root="puskesmas" category="N"/>
  <entry root="pustakawan" category="N"/>
  <entry root="pustu" category="N"/>
  <entry root="putera" category="N" variety="ms"/>
  <entry root="puteri" category="N" variety="ms"/>
  <entry root="putih" category="second.N"/>
  <entry root="putra" category="N"/>
  <entry root="Putrajaya" category="PROPN"/>
  <entry root="putri" category="N"/>
  <entry root="puzzle" category="N" variety="foreign"/>
  <entry root="q" category="N"/>
  <entry root="qadhi" category="N"/>
  <entry root="qari" category="N"/>
  <entry root="qiyas" category="N"/>
  <entry root="quality" category="N" variety="foreign"/>
  <entry root="quarter" category="N" variety="foreign"/>
  <entry root="quarterback" category="N" variety="foreign"/>
  <entry root="queen" category="N" variety="foreign"/>
  <entry root="query" category="N" variety="foreign"/>
  <entry root="quest" category="N" variety="foreign"/>
  <entry root="question" category="N" variety="foreign"/>
  <entry root="queue" category="N" variety="foreign"/>
  <entry root="quick" category="ADJ" variety="foreign"/>
  <entry root="quiz" category="N" variety="foreign"/>
  <entry root="quote" category="N" variety="foreign"/>
  <entry root="quotes" category="N" variety="foreign"/>
  <entry root="Quran" category="PROPN"/>
  <entry root="qurban" category="N" variety="informal"/>
  <entry root="r" category="N"/>
  <entry root="rabbit" category="N" variety="foreign"/>
  <entry root="rabies" category="N"/>
  <entry root="Rabu" category="PROPN" variety="id"/>
  <entry root="rabun" category="ADJ"/>
  <entry root="race" category="N" variety="foreign"/>
  <entry root="racer" category="N" variety="foreign"/>
  <entry root="racing" category="N" variety="foreign"/>
  <entry root="rack" category="N" variety="foreign"/>
  <entry root="racket" category="N" variety="foreign"/>
  <entry root="radial" category="ADJ"/>
  <entry root="radiasi" category="N" variety="id"/>
  <entry root="radiator" category="N"/>
  <entry root="radikal" category="ADJ"/>
  <entry root="radikalisasi" category="N"/>
  <entry root="radio" category="N"/>
  <entry root="radioaktif" category="second.ADJ"/>
  <entry root="radioterapi" category="N"/>
  <entry root="radium" category="N"/>
  <entry root="radon" category="N"/>
  <entry root="ragbi" category="N" variety="ms"/>
  <entry root="rahasia" category="second.ADJ"/>
  <entry root="rahib" category="N"/>
  <entry root="rahim" category="N"/>
  <entry root="raid" category="N" variety="foreign"/>
  <entry root="rail" category="N" variety="foreign"/>
  <entry root="railway" category="N" variety="foreign"/>
  <entry root="rain" category="N" variety="foreign"/>
  <entry root="rainbow" category="N" variety="foreign"/>
  <entry root="raion" category="N"/>
  <entry root="rajungan" category="N"/>
  <entry root="rakan" category="N" variety="ms"/>
  <entry root="rakernas" category="N"/>
  <entry root="raket" category="N"/>
  <entry root="rakit" category="second.N"/>
  <entry root="rakor" category="N"/>
  <entry root="raksasa" category="N"/>
  <entry root="rakus" category="ADJ"/>
  <entry root="rally" category="N" variety="foreign"/>
  <entry root="RAM" category="N"/>
  <entry root="Ramadan" category="PROPN"/>
  <entry root="ramadhan" category="N" variety="informal"/>
  <entry root="ramen" category="N"/>
  <entry root="ramping" category="ADJ"/>
  <entry root="rampung" category="V"/>
  <entry root="ranch" category="N" variety="foreign"/>
  <entry root="rancu" category="ADJ"/>
  <entry root="random" category="ADJ" variety="foreign"/>
  <entry root="range" category="N" variety="foreign"/>
  <entry root="ranger" category="N" variety="foreign"/>
  <entry root="rangup" category="ADJ" variety="ms"/>
  <entry root="rank" category="N" variety="foreign"/>
  <entry root="ranking" category="N" variety="foreign"/>
  <entry root="rantau" category="second.N"/>
  <entry root="ranum" category="ADJ"/>
  <entry root="rap" category="N" variety="foreign"/>
  <entry root="rapid" category="ADJ" variety="foreign"/>
  <entry root="rapih" category="ADJ" variety="informal"/>
  <entry root="rapper" category="N" variety="id"/>
  <entry root="raptai" category="N" variety="ms"/>
  <entry root="rapuh" category="ADJ"/>
  <entry root="rare" category="ADJ" variety="foreign"/>
  <entry root="rasis" category="ADJ" variety="id"/>
  <entry root="raskin" category="N"/>
  <entry root="rasul" category="N"/>
  <entry root="rate" category="N" variety="foreign"/>
  <entry root="rating" category="N" variety="foreign"/>
  <entry root="ratio" category="N" variety="foreign"/>
  <entry root="ratu" category="N"/>
  <entry root="raw" category="ADJ" variety="foreign"/>
  <entry root="rawan" category="ADJ"/>
  <entry root="rawon" category="N"/>
  <entry root="ray" category="N" variety="foreign"/>
  <entry root="reaction" category="N" variety="foreign"/>
  <entry root="reader" category="N" variety="foreign"/>
  <entry root="reading" category="N" variety="foreign"/>
  <entry root="ready" category="ADJ" variety="foreign"/>
  <entry root="reaksi" category="N"/>
  <entry root="real" category="ADJ" variety="foreign"/>
  <entry root="realisir" category="V" variety="informal"/>
  <entry root="realistik" category="ADJ" variety="ms"/>
  <entry root="realita" category="N" variety="id"/>
  <entry root="realiti" category="N" variety="ms"/>
  <entry root="reality" category="N" variety="foreign"/>
  <entry root="realm" category="N" variety="foreign"/>
  <entry root="reason" category="N" variety="foreign"/>
  <entry root="rebab" category="N"/>
  <entry root="rebana" category="N"/>
  <entry root="reben" category="N" variety="ms"/>
  <entry root="reboisasi" category="N" variety="id"/>
  <entry root="reboot" category="N" variety="foreign"/>
  <entry root="rebound" category="N" variety="foreign"/>
  <entry root="receiver" category="N" variety="foreign"/>
  <entry root="reception" category="N" variety="foreign"/>
  <entry root="recharge" category="V" variety="foreign"/>
  <entry root="recipe" category="N" variety="foreign"/>
  <entry root="recommend" category="V" variety="foreign"/>
  <entry root="record" category="N" variety="foreign"/>
  <entry root="recorder" category="N" variety="foreign"/>
  <entry root="recording" category="N" variety="foreign"/>
  <entry root="records" category="N" variety="foreign"/>
  <entry root="recovery" category="N" variety="foreign"/>
  <entry root="recycle" category="N" variety="foreign"/>
  <entry root="red" category="ADJ" variety="foreign"/>
  <entry root="redeem" category="V" variety="foreign"/>
  <entry root="redirect" category="V" variety="foreign"/>
  <entry root="redoks" category="N"/>
  <entry root="reduktase" category="N"/>
  <entry root="reduktor" category="N"/>
  <entry root="redundan" category="ADJ"/>
  <entry root="referee" category="N" variety="foreign"/>
  <entry root="reference" category="N" variety="foreign"/>
  <entry root="referendum" category="N"/>
  <entry root="refill" category="V" variety="foreign"/>
  <entry root="refleksi" category="N"/>
  <entry root="reflektif" category="ADJ"/>
  <entry root="reform" category="N" variety="foreign"/>
  <entry root="refraksi" category="N"/>
  <entry root="refresh" category="V" variety="foreign"/>
  <entry root="refund" category="V" variety="foreign">
    <derived process="di-R">direfund</derived>
  </entry>
  <entry root="rege" category="N"/>
  <entry root="reggae" category="N" variety="foreign"/>
  <entry root="region" category="N" variety="foreign"/>
  <entry root="regional" category="ADJ"/>
  <entry root="registry" category="N" variety="foreign"/>
  <entry root="regresi" category="N"/>
  <entry root="regular" category="ADJ" variety="foreign"/>
  <entry root="regulasi" category="N" variety="id"/>
  <entry root="regulation" category="N" variety="foreign"/>
  <entry root="regulator" category="N" variety="foreign"/>
  <entry root="reguler" category="ADJ"/>
  <entry root="reject" category="V" variety="foreign"/>
  <entry root="rejeki" category="N" variety="informal"/>
  <entry root="rejim" category="N" variety="ms"/>
  <entry root="rejimen" category="N" variety="ms"/>
  <entry root="rekabentuk" category="N" variety="ms"/>
  <entry root="rekan" category="N"/>
  <entry root="rekapitalisasi" category="N"/>
  <entry root="rekonstruksi" category="N" variety="id"/>
  <entry root="rekor" category="N"/>
  <entry root="rekreasi" category="N" variety="ms"/>
  <entry root="rekreasional" category="ADJ"/>
  <entry root="reksadana" category="N" variety="id"/>
  <entry root="rektorat" category="N" variety="id"/>
  <entry root="rektum" category="N"/>
  <entry root="rekursi" category="N"/>
  <entry root="rekursif" category="ADJ"/>
  <entry root="relaks" category="ADJ"/>
  <entry root="relasional" category="ADJ"/>
  <entry root="relatif" category="ADJ"/>
  <entry root="relation" category="N" variety="foreign"/>
  <entry root="relationship" category="N" variety="foreign"/>
  <entry root="relative" category="ADJ" variety="foreign"/>
  <entry root="relativiti" category="N" variety="ms"/>
  <entry root="relay" category="N" variety="foreign"/>
  <entry root="release" category="N" variety="foreign"/>
  <entry root="relevan" category="ADJ"/>
  <entry root="reli" category="N"/>
  <entry root="reliabilitas" category="N"/>
  <entry root="religion" category="N" variety="foreign"/>
  <entry root="religius" category="ADJ"/>
  <entry root="reload" category="V" variety="foreign"/>
  <entry root="remaja" category="N"/>
  <entry root="remake" category="N" variety="foreign"/>
  <entry root="reman" category="N" variety="ms"/>
  <entry root="remang" category="ADJ"/>
  <entry root="remaster" category="N" variety="id"/>
  <entry root="remeh" category="ADJ"/>
  <entry root="remind" category="V" variety="foreign"/>
  <entry root="remisi" category="N"/>
  <entry root="remix" category="N" variety="foreign"/>
  <entry root="remote" category="N" variety="foreign"/>
  <entry root="remove" category="V" variety="foreign"/>
  <entry root="rempeyek" category="N"/>
  <entry root="rempit" category="N" variety="ms"/>
  <entry root="remuk" category="V"/>
  <entry root="remunerasi" category="N"/>
  <entry root="rename" category="V" variety="foreign"/>
  <entry root="renang" category="second.N"/>
  <entry root="rencong" category="N"/>
  <entry root="render" category="N" variety="foreign"/>
  <entry root="rendering" category="N" variety="foreign"/>
  <entry root="renggang" category="ADJ"/>
  <entry root="renjer" category="N" variety="ms"/>
  <entry root="rental" category="N" variety="foreign"/>
  <entry root="rentan" category="ADJ"/>
  <entry root="renyah" category="ADJ"/>
  <entry root="reog" category="N"/>
  <entry root="repair" category="N" variety="foreign"/>
  <entry root="repeater" category="N" variety="foreign"/>
  <entry root="replace" category="V" variety="foreign"/>
  <entry root="replay" category="N" variety="foreign"/>
  <entry root="reply" category="N" variety="foreign"/>
  <entry root="report" category="N" variety="foreign"/>
  <entry root="reporting" category="N" variety="foreign"/>
  <entry root="repository" category="N" variety="foreign"/>
  <entry root="repost" category="V" variety="foreign"/>
  <entry root="repot" category="ADJ"/>
  <entry root="representatif" category="ADJ"/>
  <entry root="represif" category="ADJ"/>
  <entry root="reproduktif" category="ADJ"/>
  <entry root="reptil" category="N"/>
  <entry root="reptilia" category="N"/>
  <entry root="republic" category="N" variety="foreign"/>
  <entry root="republik" category="N"/>
  <entry root="request" category="N" variety="foreign"/>
  <entry root="reschedule" category="V" variety="foreign"/>
  <entry root="rescue" category="N" variety="foreign"/>
  <entry root="resdung" category="N" variety="ms"/>
  <entry root="research" category="N" variety="foreign"/>
  <entry root="reseller" category="N" variety="foreign"/>
  <entry root="resend" category="V" variety="foreign"/>
  <entry root="reseptor" category="N" variety="id"/>
  <entry root="reservasi" category="N" variety="id"/>
  <entry root="reserve" category="N" variety="foreign"/>
  <entry root="reservoir" category="N" variety="foreign"/>
  <entry root="resesi" category="N"/>
  <entry root="resesif" category="ADJ"/>
  <entry root="reset" category="N" variety="foreign">
    <derived process="meN-R">mereset</derived>
  </entry>
  <entry root="resi" category="N"/>
  <entry root="residen" category="N"/>
  <entry root="residence" category="N" variety="foreign"/>
  <entry root="resign" category="V" variety="foreign"/>
  <entry root="resimen" category="N"/>
  <entry root="resipi" category="N" variety="ms"/>
  <entry root="resistance" category="N" variety="foreign"/>
  <entry root="resisten" category="ADJ" variety="id"/>
  <entry root="resistensi" category="N" variety="id"/>
  <entry root="resistor" category="N"/>
  <entry root="resit" category="N" variety="ms"/>
  <entry root="resize" category="V" variety="foreign"/>
  <entry root="reskrim" category="N"/>
  <entry root="resolusi" category="N" variety="id"/>
  <entry root="resolution" category="N" variety="foreign"/>
  <entry root="resor" category="N" variety="id"/>
  <entry root="resort" category="N" variety="foreign"/>
  <entry root="resource" category="N" variety="foreign"/>
  <entry root="responden" category="N"/>
  <entry root="response" category="N" variety="foreign"/>
  <entry root="responsif" category="ADJ"/>
  <entry root="rest" category="N" variety="foreign"/>
  <entry root="restart" category="V" variety="foreign">
    <derived process="meN-R">merestart</derived>
  </entry>
  <entry root="restaurant" category="N" variety="foreign"/>
  <entry root="restoran" category="N"/>
  <entry root="restore" category="V" variety="foreign"/>
  <entry root="restoren" category="N" variety="ms"/>
  <entry root="result" category="N" variety="foreign"/>
  <entry root="resume" category="N" variety="foreign"/>
  <entry root="retail" category="N" variety="foreign"/>
  <entry root="retailer" category="N" variety="foreign"/>
  <entry root="retak" category="ADJ"/>
  <entry root="retak" category="second.V"/>
  <entry root="retikulum" category="N"/>
  <entry root="retina" category="N" variety="foreign"/>
  <entry root="retoris" category="ADJ"/>
  <entry root="retribusi" category="N"/>
  <entry root="retrovirus" category="N"/>
  <entry root="return" category="N" variety="foreign"/>
  <entry root="retweet" category="N" variety="foreign">
    <derived process="meN-R">meretweet</derived>
  </entry>
  <entry root="revenue" category="N" variety="foreign"/>
  <entry root="reverb" category="N" variety="foreign"/>
  <entry root="reverse" category="N" variety="foreign"/>
  <entry root="reversibel" category="ADJ"/>
  <entry root="review" category="N" variety="foreign">
    <derived process="meN-R">mereview</derived>
  </entry>
  <entry root="revival" category="N" variety="foreign"/>
  <entry root="revolusioner" category="ADJ"/>
  <entry root="revolution" category="N" variety="foreign"/>
  <entry root="reward" category="N" variety="foreign"/>
  <entry root="rewrite" category="V" variety="foreign"/>
  <entry root="rezeki" category="N"/>
  <entry root="rhythm" category="N" variety="foreign"/>
  <entry root="RI" category="PROPN"/>
  <entry root="riang" category="ADJ"/>
  <entry root="Riau" category="PROPN"/>
  <entry root="ribbon" category="N" variety="foreign"/>
  <entry root="ribosom" category="N"/>
  <entry root="rice" category="N" variety="foreign"/>
  <entry root="rich" category="ADJ" variety="foreign"/>
  <entry root="ride" category="N" variety="foreign"/>
  <entry root="rider" category="N" variety="foreign"/>
  <entry root="ridho" category="N" variety="informal"/>
  <entry root="riff" category="N" variety="foreign"/>
  <entry root="rifle" category="N" variety="foreign"/>
  <entry root="right" category="N" variety="foreign"/>
  <entry root="rights" category="N" variety="foreign"/>
  <entry root="rileks" category="ADJ"/>
  <entry root="rilis" category="second.N"/>
  <entry root="rimas" category="ADJ" variety="ms"/>
  <entry root="rimba" category="N"/>
  <entry root="rimbun" category="ADJ"/>
  <entry root="rimpang" category="N"/>
  <entry root="rindang" category="ADJ"/>
  <entry root="rindu" category="second.V"/>
  <entry root="ringgit" category="N"/>
  <entry root="ringkus" category="V"/>
  <entry root="ringtone" category="N" variety="foreign"/>
  <entry root="risau" category="ADJ"/>
  <entry root="rise" category="N" variety="foreign"/>
  <entry root="risih" category="ADJ" variety="informal"/>
  <entry root="risikan" category="N" variety="ms"/>
  <entry root="risk" category="N" variety="foreign"/>
  <entry root="ritel" category="N" variety="id"/>
  <entry root="ritme" category="N"/>
  <entry root="ritmis" category="ADJ"/>
  <entry root="ritual" category="N"/>
  <entry root="riuh" category="ADJ"/>
  <entry root="rival" category="N" variety="id"/>
  <entry root="river" category="N" variety="foreign"/>
  <entry root="riwayat" category="N"/>
  <entry root="rizab" category="N" variety="ms"/>
  <entry root="rizki" category="N" variety="informal"/>
  <entry root="RM" category="N"/>
  <entry root="RNA" category="N"/>
  <entry root="road" category="N" variety="foreign"/>
  <entry root="roadshow" category="N" variety="foreign"/>
  <entry root="roadster" category="N" variety="foreign"/>
  <entry root="roaming" category="N" variety="foreign"/>
  <entry root="robek" category="ADJ"/>
  <entry root="robek" category="second.V"/>
  <entry root="roboh" category="V"/>
  <entry root="robotik" category="ADJ" variety="id"/>
  <entry root="robotika" category="N" variety="id"/>
  <entry root="rock" category="N" variety="foreign"/>
  <entry root="rocker" category="N" variety="foreign"/>
  <entry root="rocket" category="N" variety="foreign"/>
  <entry root="rod" category="N" variety="foreign"/>
  <entry root="roda" category="N"/>
  <entry root="rodensia" category="N"/>
  <entry root="roh" category="N"/>
  <entry root="rohaniwan" category="N"/>
  <entry root="rojak" category="N" variety="ms"/>
  <entry root="role" category="N" variety="foreign"/>
  <entry root="roleplay" category="N" variety="foreign"/>
  <entry root="roll" category="N" variety="foreign"/>
  <entry root="rollback" category="V" variety="foreign"/>
  <entry root="roller" category="N" variety="foreign"/>
  <entry root="Roma" category="PROPN"/>
  <entry root="romaji" category="N"/>
  <entry root="romance" category="N" variety="foreign"/>
  <entry root="romanisasi" category="N"/>
  <entry root="romantic" category="ADJ" variety="foreign"/>
  <entry root="romantik" category="ADJ"/>
  <entry root="romantis" category="ADJ"/>
  <entry root="Romawi" category="PROPN"/>
  <entry root="ronin" category="N"/>
  <entry root="roof" category="N" variety="foreign"/>
  <entry root="rookie" category="N" variety="foreign"/>
  <entry root="room" category="N" variety="foreign"/>
  <entry root="root" category="N" variety="foreign"/>
  <entry root="rope" category="N" variety="foreign"/>
  <entry root="roster" category="N" variety="foreign"/>
  <entry root="rotation" category="N" variety="foreign"/>
  <entry root="roti" category="N"/>
  <entry root="rotor" category="N" variety="foreign"/>
  <entry root="rough" category="ADJ" variety="foreign"/>
  <entry root="round" category="N" variety="foreign"/>
  <entry root="route" category="N" variety="foreign"/>
  <entry root="router" category="N" variety="foreign"/>
  <entry root="routing" category="N" variety="foreign"/>
  <entry root="row" category="N" variety="foreign"/>
  <entry root="royal" category="ADJ" variety="foreign"/>
  <entry root="royalti" category="N"/>
  <entry root="Rp" category="N"/>
  <entry root="RT" category="N"/>
  <entry root="ruas" category="N"/>
  <entry root="rubuh" category="V" variety="informal"/>
  <entry root="rugby" category="N" variety="foreign"/>
  <entry root="rugi" category="second.N"/>
  <entry root="ruko" category="N" variety="id"/>
  <entry root="rule" category="N" variety="foreign"/>
  <entry root="rules" category="N" variety="foreign"/>
  <entry root="rumahtangga" category="N" variety="informal"/>
  <entry root="run" category="N" variety="foreign"/>
  <entry root="runcing" category="ADJ"/>
  <entry root="runner" category="N" variety="foreign"/>
  <entry root="runner-up" category="N" variety="foreign"/>
  <entry root="running" category="N" variety="foreign"/>
  <entry root="runsing" category="ADJ" variety="ms"/>
  <entry root="runtime" category="N" variety="foreign"/>
  <entry root="runway" category="N" variety="foreign"/>
  <entry root="runyam" category="ADJ"/>
  <entry root="rupiah" category="N"/>
  <entry root="rural" category="ADJ" variety="foreign"/>
  <entry root="rusa" category="N"/>
  <entry root="rush" category="N" variety="foreign"/>
  <entry root="Rusia" category="PROPN" variety="id"/>
  <entry root="rutan" category="N"/>
  <entry root="rute" category="N"/>
  <entry root="rutin" category="N" variety="ms"/>
  <entry root="rutinitas" category="N" variety="id"/>
  <entry root="RUU" category="N"/>
  <entry root="ruwatan" category="N"/>
  <entry root="RW" category="N"/>
  <entry root="s" category="N"/>
  <entry root="saat" category="N"/>
  <entry root="Sabah" category="PROPN"/>
  <entry root="sabana" category="N"/>
  <entry root="sabotaj" category="N" variety="ms"/>
  <entry root="Sabtu" category="PROPN" variety="id"/>
  <entry root="sabu" category="N"/>
  <entry root="sabu-sabu" category="N"/>
  <entry root="sabun" category="N"/>
  <entry root="sad" category="ADJ" variety="foreign"/>
  <entry root="sadis" category="ADJ"/>
  <entry root="safe" category="ADJ" variety="foreign"/>
  <entry root="safety" category="N" variety="foreign"/>
  <entry root="saga" category="N"/>
  <entry root="saguhati" category="N" variety="ms"/>
  <entry root="saham" category="N"/>
  <entry root="sahih" category="ADJ"/>
  <entry root="sahsiah" category="N" variety="ms"/>
  <entry root="sahut" category="V"/>
  <entry root="sail" category="N" variety="foreign"/>
  <entry root="sailor" category="N" variety="foreign"/>
  <entry root="sains" category="N" variety="ms"/>
  <entry root="saint" category="N" variety="foreign"/>
  <entry root="saintifik" category="ADJ" variety="ms"/>
  <entry root="saintis" category="N" variety="ms"/>
  <entry root="sake" category="N"/>
  <entry root="sakelar" category="N" variety="id"/>
  <entry root="sakit" category="second.N"/>
  <entry root="saklar" category="N" variety="informal"/>
  <entry root="sakral" category="ADJ"/>
  <entry root="sakramen" category="N"/>
  <entry root="saksofon" category="N"/>
  <entry root="saksofonis" category="N"/>
  <entry root="sakti" category="ADJ"/>
  <entry root="saku" category="N"/>
  <entry root="salad" category="N" variety="foreign"/>
  <entry root="salah" category="second.N"/>
  <entry root="salary" category="N" variety="foreign"/>
  <entry root="salasilah" category="N" variety="ms"/>
  <entry root="salat" category="N"/>
  <entry root="salat" category="second.V"/>
  <entry root="sale" category="N" variety="foreign"/>
  <entry root="saleh" category="ADJ"/>
  <entry root="sales" category="N" variety="foreign"/>
  <entry root="salju" category="N"/>
  <entry root="salt" category="N" variety="foreign"/>
  <entry root="samar" category="ADJ"/>
  <entry root="Samarinda" category="PROPN"/>
  <entry root="sampah" category="N"/>
  <entry root="sampan" category="N" variety="ms"/>
  <entry root="sample" category="N" variety="foreign"/>
  <entry root="sampling" category="N" variety="foreign"/>
  <entry root="samseng" category="N" variety="ms"/>
  <entry root="samudera" category="N" variety="informal"/>
  <entry root="sanad" category="N"/>
  <entry root="sand" category="N" variety="foreign"/>
  <entry root="sandera" category="N"/>
  <entry root="sandwic" category="N" variety="ms"/>
  <entry root="sandwich" category="N" variety="foreign"/>
  <entry root="sangar" category="ADJ"/>
  <entry root="sanggup" category="second.V"/>
  <entry root="sangha" category="N"/>
  <entry root="Sansekerta" category="PROPN"/>
  <entry root="Sanskerta" category="PROPN"/>
  <entry root="santai" category="ADJ"/>
  <entry root="santan" category="N" variety="ms"/>
  <entry root="santun" category="ADJ"/>
  <entry root="sapi" category="N"/>
  <entry root="saponin" category="N"/>
  <entry root="saptamarga" category="N" variety="id"/>
  <entry root="saputangan" category="N" variety="informal"/>
  <entry root="saraf" category="N"/>
  <entry root="sarana" category="N"/>
  <entry root="sarat" category="ADJ"/>
  <entry root="Sarawak" category="PROPN"/>
  <entry root="sardin" category="N" variety="ms"/>
  <entry root="sariawan" category="N" variety="id"/>
  <entry root="sarikata" category="N" variety="ms"/>
  <entry root="saripati" category="N" variety="id"/>
  <entry root="sarjan" category="N" variety="ms"/>
  <entry root="sarjana" category="N"/>
  <entry root="sarkoma" category="N"/>
  <entry root="saron" category="N"/>
  <entry root="sarung" category="N" variety="ms"/>
  <entry root="sasa" category="ADJ" variety="ms"/>
  <entry root="sasando" category="N"/>
  <entry root="sashimi" category="N"/>
  <entry root="sasis" category="N"/>
  <entry root="satay" category="N" variety="ms"/>
  <entry root="sate" category="N" variety="informal"/>
  <entry root="satelit" category="N"/>
  <entry root="satellite" category="N" variety="foreign"/>
  <entry root="satgas" category="N"/>
  <entry root="satir" category="N"/>
  <entry root="satire" category="N"/>
  <entry root="satpam" category="N"/>
  <entry root="satpol" category="N"/>
  <entry root="satrap" category="N"/>
  <entry root="satwa" category="N" variety="id"/>
  <entry root="sauce" category="N" variety="foreign"/>
  <entry root="sauropoda" category="N"/>
  <entry root="save" category="V" variety="foreign">
    <derived process="di-R">disave</derived>
  </entry>
  <entry root="saving" category="N" variety="foreign"/>
  <entry root="sawah" category="N"/>
  <entry root="sawan" category="N" variety="ms"/>
  <entry root="sayang" category="second.V"/>
  <entry root="sayu" category="ADJ"/>
  <entry root="scale" category="N" variety="foreign"/>
  <entry root="scan" category="N" variety="foreign">
    <derived process="di-R">discan</derived>
  </entry>
  <entry root="scanner" category="N" variety="foreign"/>
  <entry root="scanning" category="N" variety="foreign"/>
  <entry root="scenario" category="N" variety="foreign"/>
  <entry root="scene" category="N" variety="foreign"/>
  <entry root="schedule" category="N" variety="foreign"/>
  <entry root="scheme" category="N" variety="foreign"/>
  <entry root="scholar" category="N" variety="foreign"/>
  <entry root="scholarship" category="N" variety="foreign"/>
  <entry root="school" category="N" variety="foreign"/>
  <entry root="science" category="N" variety="foreign"/>
  <entry root="scientist" category="N" variety="foreign"/>
  <entry root="scooter" category="N" variety="foreign"/>
  <entry root="scope" category="N" variety="foreign"/>
  <entry root="score" category="N" variety="foreign"/>
  <entry root="scoring" category="N" variety="foreign"/>
  <entry root="scout" category="N" variety="foreign"/>
  <entry root="scream" category="N" variety="foreign"/>
  <entry root="screen" category="N" variety="foreign"/>
  <entry root="screening" category="N" variety="foreign"/>
  <entry root="screenplay" category="N" variety="foreign"/>
  <entry root="screenshoot" category="V" variety="foreign"/>
  <entry root="screenshot" category="N" variety="foreign"/>
  <entry root="script" category="N" variety="foreign"/>
  <entry root="scroll" category="N" variety="foreign"/>
  <entry root="scrub" category="N" variety="foreign"/>
  <entry root="SD" category="N"/>
  <entry root="SDM" category="N"/>
  <entry root="sdr" category="N"/>
  <entry root="sea" category="N" variety="foreign"/>
  <entry root="seafood" category="N" variety="foreign"/>
  <entry root="seal" category="N" variety="foreign"/>
  <entry root="search" category="N" variety="foreign"/>
  <entry root="season" category="N" variety="foreign"/>
  <entry root="seat" category="N" variety="foreign"/>
  <entry root="sebak" category="ADJ" variety="ms"/>
  <entry root="sebatian" category="N" variety="ms"/>
  <entry root="sebaya" category="ADJ"/>
  <entry root="sebelah" category="N"/>
  <entry root="sebelah" category="second.ADP"/>
  <entry root="seblak" category="N"/>
  <entry root="sebu" category="ADJ" variety="ms"/>
  <entry root="second" category="N" variety="foreign"/>
  <entry root="secondary" category="ADJ" variety="foreign"/>
  <entry root="secret" category="N" variety="foreign"/>
  <entry root="secretary" category="N" variety="foreign"/>
  <entry root="section" category="N" variety="foreign"/>
  <entry root="sector" category="N" variety="foreign"/>
  <entry root="secure" category="ADJ" variety="foreign"/>
  <entry root="security" category="N" variety="foreign"/>
  <entry root="sedap" category="ADJ"/>
  <entry root="sederajat" category="ADJ"/>
  <entry root="sediakala" category="N" variety="id"/>
  <entry root="sedimen" category="N"/>
  <entry root="sedimentasi" category="N"/>
  <entry root="seed" category="N" variety="foreign"/>
  <entry root="sefalopoda" category="N"/>
  <entry root="segak" category="ADJ" variety="ms"/>
  <entry root="segan" category="ADJ"/>
  <entry root="segi" category="N"/>
  <entry root="segiempat" category="N" variety="informal"/>
  <entry root="segitiga" category="N" variety="informal"/>
  <entry root="segment" category="N" variety="foreign"/>
  <entry root="segregasi" category="N"/>
  <entry root="sehinggakan" category="SCONJ" variety="ms"/>
  <entry root="seismik" category="ADJ"/>
  <entry root="seismograf" category="N"/>
  <entry root="seiyu" category="N"/>
  <entry root="seiyuu" category="N"/>
  <entry root="sejarawan" category="N" variety="id"/>
  <entry root="sejati" category="ADJ"/>
  <entry root="sejenak" category="ADV"/>
  <entry root="sekarat" category="ADJ"/>
  <entry root="sekda" category="N"/>
  <entry root="sekertaris" category="N" variety="informal"/>
  <entry root="sekjen" category="N"/>
  <entry root="sekolah" category="second.V"/>
  <entry root="sekretariat" category="N" variety="id"/>
  <entry root="sekretaris" category="N"/>
  <entry root="seksama" category="ADJ" variety="informal"/>
  <entry root="seksi" category="N"/>
  <entry root="seksual" category="ADJ"/>
  <entry root="seksyen" category="N" variety="ms"/>
  <entry root="sektor" category="N"/>
  <entry root="sekuel" category="N" variety="ms"/>
  <entry root="sekuensial" category="ADJ"/>
  <entry root="sekularisasi" category="N"/>
  <entry root="sekuler" category="ADJ"/>
  <entry root="sekunder" category="ADJ"/>
  <entry root="sekuritas" category="N"/>
  <entry root="sekuriti" category="N" variety="ms"/>
  <entry root="sel" category="N" variety="id"/>
  <entry root="selamatan" category="N"/>
  <entry root="Selangor" category="PROPN"/>
  <entry root="Selasa" category="PROPN" variety="id"/>
  <entry root="selat" category="N"/>
  <entry root="selatan" category="N"/>
  <entry root="selebgram" category="N" variety="id"/>
  <entry root="selebrasi" category="N" variety="id"/>
  <entry root="selebritas" category="N" variety="id"/>
  <entry root="selebritis" category="N" variety="id"/>
  <entry root="select" category="V" variety="foreign"/>
  <entry root="selection" category="N" variety="foreign"/>
  <entry root="selekeh" category="ADJ" variety="ms"/>
  <entry root="selenium" category="N"/>
  <entry root="selesema" category="N" variety="ms"/>
  <entry root="self" category="N" variety="foreign"/>
  <entry root="selipar" category="N" variety="ms"/>
  <entry root="seller" category="N" variety="foreign"/>
  <entry root="selling" category="N" variety="foreign"/>
  <entry root="selo" category="N"/>
  <entry root="selsema" category="N" variety="ms"/>
  <entry root="seluar" category="N" variety="ms"/>
  <entry root="selular" category="ADJ" variety="id"/>
  <entry root="seluler" category="ADJ" variety="id"/>
  <entry root="selulosa" category="N"/>
  <entry root="seluncur" category="N"/>
  <entry root="semak" category="second.N"/>
  <entry root="semantik" category="N"/>
  <entry root="semantis" category="ADJ"/>
  <entry root="semarak" category="ADJ"/>
  <entry root="Semarang" category="PROPN"/>
  <entry root="sembahyang" category="V"/>
  <entry root="sembahyang" category="second.N"/>
  <entry root="sembako" category="N" variety="id"/>
  <entry root="sembarang" category="ADJ"/>
  <entry root="semesta" category="N"/>
  <entry root="semiconductor" category="N" variety="foreign"/>
  <entry root="semifinal" category="N"/>
  <entry root="semifinalis" category="N"/>
  <entry root="semikonduktor" category="N"/>
  <entry root="semiotika" category="N"/>
  <entry root="sempoi" category="ADJ" variety="ms"/>
  <entry root="semrawut" category="ADJ"/>
  <entry root="semu" category="ADJ"/>
  <entry root="semulajadi" category="ADJ" variety="ms"/>
  <entry root="semut" category="N"/>
  <entry root="sen" category="N"/>
  <entry root="senapang" category="N" variety="ms"/>
  <entry root="senapati" category="N"/>
  <entry root="senario" category="N" variety="ms"/>
  <entry root="senate" category="N" variety="foreign"/>
  <entry root="send" category="V" variety="foreign"/>
  <entry root="sendu" category="ADJ"/>
  <entry root="senduk" category="N" variety="ms"/>
  <entry root="sengit" category="ADJ"/>
  <entry root="sengsara" category="ADJ"/>
  <entry root="Senin" category="PROPN" variety="id"/>
  <entry root="senior" category="ADJ" variety="foreign"/>
  <entry root="senior" category="second.N"/>
  <entry root="senja" category="N"/>
  <entry root="senopati" category="N"/>
  <entry root="sense" category="N" variety="foreign"/>
  <entry root="sensitif" category="ADJ"/>
  <entry root="sensitive" category="ADJ" variety="foreign"/>
  <entry root="sensitiviti" category="N" variety="ms"/>
  <entry root="sensor" category="N" variety="id"/>
  <entry root="sensorik" category="ADJ" variety="id"/>
  <entry root="sental" category="V" variety="ms"/>
  <entry root="sentence" category="N" variety="foreign"/>
  <entry root="senti" category="N"/>
  <entry root="sentimeter" category="N"/>
  <entry root="senturion" category="N"/>
  <entry root="senyap" category="ADJ"/>
  <entry root="senyawa" category="N" variety="id"/>
  <entry root="senyum" category="second.N"/>
  <entry root="Seoul" category="PROPN"/>
  <entry root="sepadan" category="ADJ"/>
  <entry root="sepakat" category="second.V"/>
  <entry root="sepakbola" category="N" variety="informal"/>
  <entry root="sepanduk" category="N" variety="ms"/>
  <entry root="Sepanyol" category="PROPN" variety="ms"/>
  <entry root="separa" category="ADJ" variety="ms"/>
  <entry root="sepatu" category="N"/>
  <entry root="sepele" category="ADJ"/>
  <entry root="sepertimana" category="ADV" variety="ms"/>
  <entry root="sepit" category="V" variety="ms"/>
  <entry root="sepoi" category="ADJ"/>
  <entry root="September" category="PROPN" variety="id"/>
  <entry root="sequel" category="N" variety="foreign"/>
  <entry root="sequence" category="N" variety="foreign"/>
  <entry root="serabi" category="N"/>
  <entry root="serai" category="N" variety="ms"/>
  <entry root="serak" category="ADJ"/>
  <entry root="serakah" category="ADJ"/>
  <entry root="seram" category="ADJ"/>
  <entry root="seramik" category="N" variety="ms"/>
  <entry root="serangga" category="N"/>
  <entry root="serasi" category="ADJ"/>
  <entry root="serbaguna" category="ADJ"/>
  <entry root="serda" category="N"/>
  <entry root="serebelum" category="N"/>
  <entry root="seremonial" category="ADJ"/>
  <entry root="serentak" category="ADJ"/>
  <entry root="sergah" category="V"/>
  <entry root="sergap" category="V"/>
  <entry root="seri" category="N"/>
  <entry root="serial" category="N" variety="id"/>
  <entry root="series" category="N" variety="foreign"/>
  <entry root="serikat" category="N"/>
  <entry root="serina" category="N"/>
  <entry root="serious" category="ADJ" variety="foreign"/>
  <entry root="serius" category="ADJ"/>
  <entry root="serka" category="N"/>
  <entry root="serma" category="N"/>
  <entry root="serotonin" category="N" variety="id"/>
  <entry root="sertu" category="N"/>
  <entry root="seruling" category="N" variety="ms"/>
  <entry root="servant" category="N" variety="foreign"/>
  <entry root="server" category="N" variety="id"/>
  <entry root="service" category="N" variety="foreign"/>
  <entry root="services" category="N" variety="foreign"/>
  <entry root="serviks" category="N"/>
  <entry root="sesajen" category="N"/>
  <entry root="sesaji" category="N"/>
  <entry root="sesak" category="ADJ"/>
  <entry root="sesi" category="N" variety="ms"/>
  <entry root="sesium" category="N"/>
  <entry root="session" category="N" variety="foreign"/>
  <entry root="setan" category="N"/>
  <entry root="setem" category="N" variety="ms"/>
  <entry root="setiausaha" category="N" variety="ms"/>
  <entry root="setimpal" category="ADJ"/>
  <entry root="setinggan" category="N" variety="ms"/>
  <entry root="setter" category="N" variety="foreign"/>
  <entry root="setting" category="N" variety="foreign">
    <derived process="di-R">disetting</derived>
  </entry>
  <entry root="settlement" category="N" variety="foreign"/>
  <entry root="setuju" category="second.V"/>
  <entry root="setup" category="N" variety="foreign"/>
  <entry root="sewa" category="second.N"/>
  <entry root="sewenang-wenang" category="ADJ"/>
  <entry root="sexy" category="ADJ" variety="foreign"/>
  <entry root="sfera" category="N" variety="ms"/>
  <entry root="shadaqah" category="N"/>
  <entry root="shade" category="N" variety="foreign"/>
  <entry root="shader" category="N" variety="foreign"/>
  <entry root="shadow" category="N" variety="foreign"/>
  <entry root="shaft" category="N" variety="foreign"/>
  <entry root="shalat" category="N" variety="informal"/>
  <entry root="shalat" category="second.V"/>
  <entry root="shalawat" category="N" variety="informal"/>
  <entry root="shampoo" category="N" variety="foreign"/>
  <entry root="shape" category="N" variety="foreign"/>
  <entry root="share" category="N" variety="foreign">
    <derived process="di-R">dishare</derived>
  </entry>
  <entry root="shareware" category="N" variety="foreign"/>
  <entry root="sharing" category="N" variety="foreign"/>
  <entry root="shark" category="N" variety="foreign"/>
  <entry root="sharp" category="ADJ" variety="foreign"/>
  <entry root="sheet" category="N" variety="foreign"/>
  <entry root="shell" category="N" variety="foreign"/>
  <entry root="shelter" category="N" variety="foreign"/>
  <entry root="sheriff" category="N" variety="foreign"/>
  <entry root="shield" category="N" variety="foreign"/>
  <entry root="shift" category="N" variety="foreign"/>
  <entry root="shinobi" category="N"/>
  <entry root="ship" category="N" variety="foreign"/>
  <entry root="shipping" category="N" variety="foreign"/>
  <entry root="shirt" category="N" variety="foreign"/>
  <entry root="shock" category="N" variety="foreign"/>
  <entry root="shoes" category="N" variety="foreign"/>
  <entry root="shogun" category="N"/>
  <entry root="shojo" category="N"/>
  <entry root="sholat" category="N" variety="informal"/>
  <entry root="sholat" category="second.V"/>
  <entry root="shonen" category="N"/>
  <entry root="shooter" category="N" variety="foreign"/>
  <entry root="shooting" category="N" variety="foreign"/>
  <entry root="shop" category="N" variety="foreign"/>
  <entry root="shopping" category="N" variety="foreign"/>
  <entry root="short" category="ADJ" variety="foreign"/>
  <entry root="shortcut" category="N" variety="foreign"/>
  <entry root="shot" category="N" variety="foreign"/>
  <entry root="shotgun" category="N" variety="foreign"/>
  <entry root="shoulder" category="N" variety="foreign"/>
  <entry root="show" category="N" variety="foreign"/>
  <entry root="showcase" category="N" variety="foreign"/>
  <entry root="shower" category="N" variety="foreign"/>
  <entry root="showroom" category="N" variety="foreign"/>
  <entry root="shuffle" category="N" variety="foreign"/>
  <entry root="shutdown" category="N" variety="foreign"/>
  <entry root="shutter" category="N" variety="foreign"/>
  <entry root="shuttle" category="N" variety="foreign"/>
  <entry root="sia-sia" category="ADJ"/>
  <entry root="siaga" category="ADJ"/>
  <entry root="siang" category="N"/>
  <entry root="sianobakteri" category="N"/>
  <entry root="siap" category="second.V"/>
  <entry root="siasat" category="second.N"/>
  <entry root="sidai" category="V" variety="ms"/>
  <entry root="side" category="N" variety="foreign"/>
  <entry root="sidebar" category="N" variety="foreign"/>
  <entry root="sifilis" category="N"/>
  <entry root="sigap" category="ADJ"/>
  <entry root="sight" category="N" variety="foreign"/>
  <entry root="sign" category="N" variety="foreign"/>
  <entry root="signal" category="N" variety="foreign"/>
  <entry root="signature" category="N" variety="foreign"/>
  <entry root="signifikan" category="ADJ" variety="id"/>
  <entry root="sijil" category="N" variety="ms"/>
  <entry root="siklik" category="ADJ"/>
  <entry root="sila" category="second.N"/>
  <entry root="silabel" category="N"/>
  <entry root="silabus" category="N"/>
  <entry root="silahturahmi" category="N" variety="informal"/>
  <entry root="silam" category="ADJ"/>
  <entry root="silaturahim" category="N" variety="id"/>
  <entry root="silence" category="N" variety="foreign"/>
  <entry root="silent" category="ADJ" variety="foreign"/>
  <entry root="silikat" category="N"/>
  <entry root="silindris" category="ADJ"/>
  <entry root="siling" category="N" variety="ms"/>
  <entry root="silk" category="N" variety="foreign"/>
  <entry root="silver" category="N" variety="foreign"/>
  <entry root="SIM" category="N"/>
  <entry root="simbion" category="N"/>
  <entry root="simbol" category="N"/>
  <entry root="simbolik" category="ADJ" variety="id"/>
  <entry root="simen" category="N" variety="ms"/>
  <entry root="simetris" category="ADJ"/>
  <entry root="simfoni" category="N"/>
  <entry root="simpel" category="ADJ"/>
  <entry root="simple" category="ADJ" variety="foreign"/>
  <entry root="simptom" category="N" variety="ms"/>
  <entry root="simpul" category="second.N"/>
  <entry root="simulation" category="N" variety="foreign"/>
  <entry root="simulator" category="N" variety="foreign"/>
  <entry root="simultan" category="ADJ"/>
  <entry root="sinagoga" category="N"/>
  <entry root="sinagoge" category="N"/>
  <entry root="sinapsis" category="N"/>
  <entry root="sinden" category="N"/>
  <entry root="sindiket" category="N" variety="ms"/>
  <entry root="sindrom" category="N" variety="id"/>
  <entry root="sineas" category="N"/>
  <entry root="sinema" category="N"/>
  <entry root="sinematik" category="ADJ"/>
  <entry root="sinematografer" category="N"/>
  <entry root="sinematografi" category="N"/>
  <entry root="sinetron" category="N" variety="id"/>
  <entry root="singa" category="N"/>
  <entry root="Singapura" category="PROPN"/>
  <entry root="singel" category="N" variety="id"/>
  <entry root="singer" category="N" variety="foreign"/>
  <entry root="singgahsana" category="N" variety="ms"/>
  <entry root="singing" category="N" variety="foreign"/>
  <entry root="singki" category="N" variety="ms"/>
  <entry root="single" category="N" variety="foreign"/>
  <entry root="singles" category="N" variety="foreign"/>
  <entry root="singularitas" category="N"/>
  <entry root="sinis" category="ADJ"/>
  <entry root="sink" category="N" variety="foreign"/>
  <entry root="sinki" category="N" variety="ms"/>
  <entry root="sinkron" category="ADJ"/>
  <entry root="sinkronisasi" category="N" variety="id"/>
  <entry root="sinode" category="N"/>
  <entry root="sinopsis" category="N" variety="id"/>
  <entry root="sintaks" category="N"/>
  <entry root="sintal" category="ADJ"/>
  <entry root="sintase" category="N"/>
  <entry root="sintesa" category="N" variety="informal"/>
  <entry root="sintetik" category="ADJ" variety="id"/>
  <entry root="sinuhun" category="N"/>
  <entry root="sinus" category="N"/>
  <entry root="sinyal" category="N"/>
  <entry root="siomay" category="N"/>
  <entry root="sipil" category="ADJ"/>
  <entry root="sipil" category="second.N"/>
  <entry root="sirna" category="V"/>
  <entry root="sirup" category="N" variety="id"/>
  <entry root="sisi" category="N"/>
  <entry root="sisteina" category="N"/>
  <entry root="sistem" category="N"/>
  <entry root="sistemik" category="ADJ" variety="id"/>
  <entry root="sister" category="N" variety="foreign"/>
  <entry root="sistim" category="N" variety="informal"/>
  <entry root="siswazah" category="N" variety="ms"/>
  <entry root="sitcom" category="N" variety="foreign"/>
  <entry root="site" category="N" variety="foreign"/>
  <entry root="Siti" category="PROPN"/>
  <entry root="sitkom" category="N"/>
  <entry root="sitokin" category="N"/>
  <entry root="sitoplasma" category="N" variety="id"/>
  <entry root="sitosina" category="N"/>
  <entry root="sitoskeleton" category="N"/>
  <entry root="sitrat" category="N"/>
  <entry root="situasi" category="N"/>
  <entry root="situation" category="N" variety="foreign"/>
  <entry root="situs" category="N" variety="id"/>
  <entry root="siuman" category="V"/>
  <entry root="sivik" category="ADJ" variety="ms"/>
  <entry root="sivil" category="ADJ" variety="ms"/>
  <entry root="size" category="N" variety="foreign"/>
  <entry root="ska" category="N"/>
  <entry root="skadron" category="N"/>
  <entry root="skala" category="N"/>
  <entry root="skalabilitas" category="N"/>
  <entry root="skalar" category="N"/>
  <entry root="skarf" category="N" variety="ms"/>
  <entry root="skate" category="N" variety="foreign"/>
  <entry root="skateboard" category="N" variety="foreign"/>
  <entry root="skating" category="N" variety="foreign"/>
  <entry root="skenografi" category="N"/>
  <entry root="skeptis" category="ADJ"/>
  <entry root="sketch" category="N" variety="foreign"/>
  <entry root="skill" category="N" variety="foreign"/>
  <entry root="skim" category="N" variety="ms"/>
  <entry root="skin" category="N" variety="foreign"/>
  <entry root="skincare" category="N" variety="foreign"/>
  <entry root="skip" category="V" variety="foreign"/>
  <entry root="skizofrenia" category="N"/>
  <entry root="sklerosis" category="N"/>
  <entry root="skop" category="N" variety="ms"/>
  <entry root="skor" category="N"/>
  <entry root="Skotlandia" category="PROPN"/>
  <entry root="skrin" category="N" variety="ms"/>
  <entry root="skrip" category="N" variety="ms"/>
  <entry root="skru" category="N" variety="ms"/>
  <entry root="skuad" category="N" variety="ms"/>
  <entry root="skuasy" category="N" variety="ms"/>
  <entry root="skuat" category="N" variety="id"/>
  <entry root="skull" category="N" variety="foreign"/>
  <entry root="skuter" category="N" variety="id"/>
  <entry root="sky" category="N" variety="foreign"/>
  <entry root="slaid" category="N" variety="ms"/>
  <entry root="slalom" category="N"/>
  <entry root="slam" category="N" variety="foreign"/>
  <entry root="slametan" category="N"/>
  <entry root="slang" category="N" variety="foreign"/>
  <entry root="slash" category="N" variety="foreign"/>
  <entry root="slave" category="N" variety="foreign"/>
  <entry root="sleep" category="N" variety="foreign"/>
  <entry root="sleeve" category="N" variety="foreign"/>
  <entry root="slice" category="N" variety="foreign"/>
  <entry root="slide" category="N" variety="foreign"/>
  <entry root="slider" category="N" variety="foreign"/>
  <entry root="slim" category="ADJ" variety="foreign"/>
  <entry root="slip" category="N" variety="foreign"/>
  <entry root="slope" category="N" variety="foreign"/>
  <entry root="slot" category="N" variety="foreign"/>
  <entry root="slow" category="ADJ" variety="foreign"/>
  <entry root="SLTA" category="N"/>
  <entry root="SLTP" category="N"/>
  <entry root="SM" category="N"/>
  <entry root="SMA" category="N"/>
  <entry root="small" category="ADJ" variety="foreign"/>
  <entry root="smart" category="ADJ" variety="foreign"/>
  <entry root="smartphone" category="N" variety="foreign"/>
  <entry root="smash" category="N" variety="foreign"/>
  <entry root="smes" category="N"/>
  <entry root="smile" category="N" variety="foreign"/>
  <entry root="SMK" category="N"/>
  <entry root="smoke" category="N" variety="foreign"/>
  <entry root="smooth" category="ADJ" variety="foreign"/>
  <entry root="SMP" category="N"/>
  <entry root="snack" category="N" variety="foreign"/>
  <entry root="snake" category="N" variety="foreign"/>
  <entry root="snapshot" category="N" variety="foreign"/>
  <entry root="snek" category="N" variety="ms"/>
  <entry root="sniper" category="N" variety="foreign"/>
  <entry root="snooker" category="N"/>
  <entry root="snow" category="N" variety="foreign"/>
  <entry root="soap" category="N" variety="foreign"/>
  <entry root="sobek" category="V"/>
  <entry root="soccer" category="N" variety="foreign"/>
  <entry root="social" category="N" variety="foreign"/>
  <entry root="society" category="N" variety="foreign"/>
  <entry root="socket" category="N" variety="foreign"/>
  <entry root="socks" category="N" variety="foreign"/>
  <entry root="sodaqoh" category="N"/>
  <entry root="sodara" category="N" variety="informal"/>
  <entry root="sofa" category="N" variety="ms"/>
  <entry root="sofbol" category="N" variety="ms"/>
  <entry root="soft" category="ADJ" variety="foreign"/>
  <entry root="software" category="N" variety="foreign"/>
  <entry root="sold-out" category="ADJ" variety="foreign"/>
  <entry root="soldier" category="N" variety="foreign"/>
  <entry root="solid" category="ADJ"/>
  <entry root="solidariti" category="N" variety="ms"/>
  <entry root="solo" category="N" variety="foreign"/>
  <entry root="solo" category="second.ADJ"/>
  <entry root="solois" category="N" variety="id"/>
  <entry root="solusi" category="N"/>
  <entry root="solution" category="N" variety="foreign"/>
  <entry root="solvabilitas" category="N"/>
  <entry root="solve" category="V" variety="foreign"/>
  <entry root="son" category="N" variety="foreign"/>
  <entry root="sonar" category="N"/>
  <entry root="sonata" category="N"/>
  <entry root="song" category="N" variety="foreign"/>
  <entry root="songket" category="N"/>
  <entry root="songkok" category="N" variety="ms"/>
  <entry root="songlap" category="V" variety="ms"/>
  <entry root="songsang" category="ADJ" variety="ms"/>
  <entry root="songwriter" category="N" variety="foreign"/>
  <entry root="sopir" category="N"/>
  <entry root="sopran" category="N"/>
  <entry root="sore" category="N"/>
  <entry root="sorga" category="N" variety="informal"/>
  <entry root="sorong" category="V"/>
  <entry root="sort" category="V" variety="foreign"/>
  <entry root="sorting" category="N" variety="foreign"/>
  <entry root="sos" category="N" variety="ms"/>
  <entry root="sosej" category="N" variety="ms"/>
  <entry root="sosial" category="second.ADJ"/>
  <entry root="sosialita" category="N" variety="id"/>
  <entry root="sosiolog" category="N" variety="id"/>
  <entry root="sosiologis" category="ADJ"/>
  <entry root="sotong" category="N" variety="ms"/>
  <entry root="soul" category="N" variety="foreign"/>
  <entry root="sound" category="N" variety="foreign"/>
  <entry root="soundtrack" category="N" variety="foreign"/>
  <entry root="soup" category="N" variety="foreign"/>
  <entry root="source" category="N" variety="foreign"/>
  <entry root="Soviet" category="PROPN"/>
  <entry root="spa" category="N" variety="foreign"/>
  <entry root="space" category="N" variety="foreign"/>
  <entry root="spacecraft" category="N" variety="foreign"/>
  <entry root="spam" category="N" variety="foreign"/>
  <entry root="Spanyol" category="PROPN" variety="id"/>
  <entry root="sparepart" category="N" variety="foreign"/>
  <entry root="spasial" category="ADJ"/>
  <entry root="speaker" category="N" variety="foreign"/>
  <entry root="speaking" category="N" variety="foreign"/>
  <entry root="special" category="ADJ" variety="foreign"/>
  <entry root="species" category="N" variety="foreign"/>
  <entry root="speech" category="N" variety="foreign"/>
  <entry root="speed" category="N" variety="foreign"/>
  <entry root="spektrofotometer" category="N"/>
  <entry root="spektrometer" category="N"/>
  <entry root="spektroskopi" category="N"/>
  <entry root="spektrum" category="N" variety="id"/>
  <entry root="spekulatif" category="ADJ"/>
  <entry root="spell" category="N" variety="foreign"/>
  <entry root="spesial" category="ADJ"/>
  <entry root="spesiasi" category="N"/>
  <entry root="spesies" category="N" variety="id"/>
  <entry root="spesifik" category="ADJ"/>
  <entry root="spesifikasi" category="N" variety="ms"/>
  <entry root="spesis" category="N" variety="ms"/>
  <entry root="spicy" category="ADJ" variety="foreign"/>
  <entry root="spider" category="N" variety="foreign"/>
  <entry root="spike" category="N" variety="foreign"/>
  <entry root="spin" category="N" variety="foreign"/>
  <entry root="spin-off" category="N" variety="foreign"/>
  <entry root="spinoff" category="N"/>
  <entry root="spirit" category="N" variety="foreign"/>
  <entry root="splash" category="N" variety="foreign"/>
  <entry root="split" category="N" variety="foreign"/>
  <entry root="spoiler" category="N" variety="foreign"/>
  <entry root="sponsor" category="N" variety="foreign"/>
  <entry root="spoon" category="N" variety="foreign"/>
  <entry root="spora" category="N"/>
  <entry root="sporadik" category="ADJ" variety="id"/>
  <entry root="sport" category="N" variety="foreign"/>
  <entry root="sportifitas" category="N" variety="informal"/>
  <entry root="sports" category="N" variety="foreign"/>
  <entry root="sporty" category="ADJ" variety="foreign"/>
  <entry root="spot" category="N" variety="foreign"/>
  <entry root="spray" category="N" variety="foreign"/>
  <entry root="spread" category="N" variety="foreign"/>
  <entry root="spreadsheet" category="N" variety="foreign"/>
  <entry root="sprint" category="N" variety="foreign"/>
  <entry root="sprinter" category="N" variety="foreign"/>
  <entry root="sprite" category="N" variety="foreign"/>
  <entry root="spy" category="N" variety="foreign"/>
  <entry root="spyware" category="N" variety="foreign"/>
  <entry root="squad" category="N" variety="foreign"/>
  <entry root="square" category="N" variety="foreign"/>
  <entry root="Sriwijaya" category="PROPN"/>
  <entry root="stability" category="N" variety="foreign"/>
  <entry root="stable" category="ADJ" variety="foreign"/>
  <entry root="stack" category="N" variety="foreign"/>
  <entry root="stadion" category="N" variety="id"/>
  <entry root="staf" category="N"/>
  <entry root="staff" category="N" variety="foreign"/>
  <entry root="stage" category="N" variety="foreign"/>
  <entry root="stagnasi" category="N"/>
  <entry root="stail" category="N" variety="ms"/>
  <entry root="stainless" category="ADJ" variety="foreign"/>
  <entry root="stakeholder" category="N" variety="foreign"/>
  <entry root="stalk" category="V" variety="foreign"/>
  <entry root="stamp" category="N" variety="foreign"/>
  <entry root="stand" category="N" variety="foreign"/>
  <entry root="standar" category="second.ADJ"/>
  <entry root="standard" category="N" variety="foreign"/>
  <entry root="standarisasi" category="N" variety="informal"/>
  <entry root="standart" category="ADJ" variety="informal"/>
  <entry root="standing" category="N" variety="foreign"/>
  <entry root="star" category="N" variety="foreign"/>
  <entry root="stars" category="N" variety="foreign"/>
  <entry root="starship" category="N" variety="foreign"/>
  <entry root="start" category="N" variety="foreign"/>
  <entry root="startup" category="N" variety="foreign"/>
  <entry root="stasioner" category="ADJ"/>
  <entry root="stasiun" category="N"/>
  <entry root="state" category="N" variety="foreign"/>
  <entry root="statement" category="N" variety="foreign"/>
  <entry root="states" category="N" variety="foreign"/>
  <entry root="static" category="N" variety="foreign"/>
  <entry root="statik" category="ADJ" variety="ms"/>
  <entry root="station" category="N" variety="foreign"/>
  <entry root="statistics" category="N" variety="foreign"/>
  <entry root="statistik" category="N" variety="ms"/>
  <entry root="status" category="N"/>
  <entry root="steady" category="ADJ" variety="foreign"/>
  <entry root="steak" category="N" variety="foreign"/>
  <entry root="steam" category="N" variety="foreign"/>
  <entry root="steel" category="N" variety="foreign"/>
  <entry root="steering" category="N" variety="foreign"/>
  <entry root="stem" category="N" variety="foreign"/>
  <entry root="stepa" category="N"/>
  <entry root="stereng" category="N" variety="ms"/>
  <entry root="steril" category="ADJ"/>
  <entry root="steroid" category="N"/>
  <entry root="stesen" category="N" variety="ms"/>
  <entry root="stick" category="N" variety="foreign"/>
  <entry root="sticker" category="N" variety="foreign"/>
  <entry root="stiker" category="N" variety="id"/>
  <entry root="stim" category="N" variety="ms"/>
  <entry root="stitch" category="N" variety="foreign"/>
  <entry root="stock" category="N" variety="foreign"/>
  <entry root="stoikiometri" category="N"/>
  <entry root="stok" category="N" variety="ms"/>
  <entry root="stokastik" category="ADJ"/>
  <entry root="stokin" category="N" variety="ms"/>
  <entry root="stomata" category="N"/>
  <entry root="stone" category="N" variety="foreign"/>
  <entry root="stop" category="N" variety="foreign"/>
  <entry root="stor" category="N" variety="ms"/>
  <entry root="storage" category="N" variety="foreign"/>
  <entry root="store" category="N" variety="foreign"/>
  <entry root="storm" category="N" variety="foreign"/>
  <entry root="story" category="N" variety="foreign"/>
  <entry root="storyboard" category="N" variety="foreign"/>
  <entry root="straight" category="ADJ" variety="foreign"/>
  <entry root="strain" category="N" variety="foreign"/>
  <entry root="strap" category="N" variety="foreign"/>
  <entry root="strategi" category="N"/>
  <entry root="strategik" category="ADJ" variety="ms"/>
  <entry root="strategis" category="ADJ"/>
  <entry root="strategy" category="N" variety="foreign"/>
  <entry root="stratosfera" category="N" variety="ms"/>
  <entry root="stratovolcano" category="N"/>
  <entry root="strawberi" category="N" variety="ms"/>
  <entry root="stream" category="N" variety="foreign"/>
  <entry root="streaming" category="N" variety="foreign"/>
  <entry root="street" category="N" variety="foreign"/>
  <entry root="strength" category="N" variety="foreign"/>
  <entry root="stres" category="ADJ"/>
  <entry root="stres" category="second.N"/>
  <entry root="stress" category="N" variety="foreign"/>
  <entry root="stretch" category="N" variety="foreign"/>
  <entry root="strike" category="N" variety="foreign"/>
  <entry root="striker" category="N" variety="id"/>
  <entry root="string" category="N" variety="foreign"/>
  <entry root="stripe" category="N" variety="foreign"/>
  <entry root="strok" category="N" variety="ms"/>
  <entry root="strong" category="ADJ" variety="foreign"/>
  <entry root="stronsium" category="N"/>
  <entry root="structure" category="N" variety="foreign"/>
  <entry root="struk" category="N" variety="id"/>
  <entry root="struktur" category="N" variety="ms"/>
  <entry root="student" category="N" variety="foreign"/>
  <entry root="studi" category="N"/>
  <entry root="studio" category="N" variety="foreign"/>
  <entry root="study" category="N" variety="foreign"/>
  <entry root="stunt" category="N" variety="foreign"/>
  <entry root="stuntman" category="N" variety="foreign"/>
  <entry root="stupa" category="N"/>
  <entry root="style" category="N" variety="foreign"/>
  <entry root="stylish" category="ADJ" variety="foreign"/>
  <entry root="stylist" category="N" variety="foreign"/>
  <entry root="stylus" category="N" variety="foreign"/>
  <entry root="suam" category="ADJ" variety="ms"/>
  <entry root="suap" category="V"/>
  <entry root="suap" category="second.N"/>
  <entry root="suasana" category="N"/>
  <entry root="subdistrik" category="N"/>
  <entry root="subdivisi" category="N"/>
  <entry root="subduksi" category="N"/>
  <entry root="subfamili" category="N"/>
  <entry root="subfilum" category="N"/>
  <entry root="subgenre" category="N"/>
  <entry root="subject" category="N" variety="foreign"/>
  <entry root="subjek" category="N" variety="ms"/>
  <entry root="subjektif" category="ADJ"/>
  <entry root="subkultur" category="N" variety="id"/>
  <entry root="submarine" category="N" variety="foreign"/>
  <entry root="submission" category="N" variety="foreign"/>
  <entry root="submit" category="V" variety="foreign">
    <derived process="di-R">disubmit</derived>
  </entry>
  <entry root="subnet" category="N" variety="foreign"/>
  <entry root="subordo" category="N"/>
  <entry root="subprefektur" category="N"/>
  <entry root="subscribe" category="V" variety="foreign"/>
  <entry root="subscriber" category="N" variety="foreign"/>
  <entry root="subscription" category="N" variety="foreign"/>
  <entry root="subset" category="N" variety="foreign"/>
  <entry root="subspesies" category="N"/>
  <entry root="substansial" category="ADJ"/>
  <entry root="substrat" category="N"/>
  <entry root="subtil" category="ADJ"/>
  <entry root="subtitle" category="N" variety="foreign"/>
  <entry root="subtropis" category="ADJ"/>
  <entry root="subuh" category="N" variety="ms"/>
  <entry root="suburb" category="N" variety="foreign"/>
  <entry root="subway" category="N" variety="foreign"/>
  <entry root="subwilayah" category="N"/>
  <entry root="subyek" category="N" variety="informal"/>
  <entry root="subyektif" category="ADJ" variety="informal"/>
  <entry root="success" category="N" variety="foreign"/>
  <entry root="sudden" category="ADJ" variety="foreign"/>
  <entry root="suffix" category="N" variety="foreign"/>
  <entry root="sufi" category="N"/>
  <entry root="sugestif" category="ADJ"/>
  <entry root="sugul" category="ADJ" variety="ms"/>
  <entry root="suis" category="N" variety="ms"/>
  <entry root="suit" category="N" variety="foreign"/>
  <entry root="suite" category="N" variety="foreign"/>
  <entry root="sujud" category="V"/>
  <entry root="sukacita" category="N" variety="id"/>
  <entry root="sukarela" category="N" variety="informal"/>
  <entry root="sukrosa" category="N"/>
  <entry root="Sulawesi" category="PROPN"/>
  <entry root="sulfat" category="N" variety="id"/>
  <entry root="sulfida" category="N"/>
  <entry root="sulfit" category="N"/>
  <entry root="sulung" category="ADJ"/>
  <entry root="Sumatera" category="PROPN"/>
  <entry root="sumberdaya" category="N" variety="informal"/>
  <entry root="summary" category="N" variety="foreign"/>
  <entry root="summer" category="N" variety="foreign"/>
  <entry root="summit" category="N" variety="foreign"/>
  <entry root="sumo" category="N"/>
  <entry root="sunan" category="N"/>
  <entry root="Sunda" category="PROPN"/>
  <entry root="sundul" category="V"/>
  <entry root="sundulan" category="N"/>
  <entry root="sungai" category="N"/>
  <entry root="sungut" category="V" variety="ms"/>
  <entry root="sunnah" category="N" variety="informal"/>
  <entry root="Sunni" category="PROPN"/>
  <entry root="sunrise" category="N" variety="foreign"/>
  <entry root="sunset" category="N" variety="foreign"/>
  <entry root="suntuk" category="ADJ" variety="ms"/>
  <entry root="super" category="ADJ" variety="foreign"/>
  <entry root="superfamili" category="N"/>
  <entry root="superfisial" category="ADJ"/>
  <entry root="superhero" category="N" variety="foreign"/>
  <entry root="superior" category="ADJ"/>
  <entry root="superkomputer" category="N"/>
  <entry root="superkonduktor" category="N"/>
  <entry root="supermarket" category="N" variety="foreign"/>
  <entry root="supermodel" category="N"/>
  <entry root="supernova" category="N"/>
  <entry root="superpower" category="N" variety="foreign"/>
  <entry root="supersonik" category="ADJ"/>
  <entry root="supervisor" category="N" variety="foreign"/>
  <entry root="supir" category="N" variety="informal"/>
  <entry root="suplemen" category="N" variety="id"/>
  <entry root="suporter" category="N" variety="id"/>
  <entry root="supplier" category="N" variety="foreign"/>
  <entry root="supply" category="N" variety="foreign"/>
  <entry root="support" category="N" variety="foreign">
    <derived process="di-R">disupport</derived>
  </entry>
  <entry root="supranatural" category="ADJ" variety="id"/>
  <entry root="supreme" category="ADJ" variety="foreign"/>
  <entry root="Surabaya" category="PROPN"/>
  <entry root="Surakarta" category="PROPN"/>
  <entry root="suram" category="ADJ"/>
  <entry root="suratkhabar" category="N" variety="ms"/>
  <entry root="surau" category="N" variety="ms"/>
  <entry root="surel" category="N"/>
  <entry root="surface" category="N" variety="foreign"/>
  <entry root="surfing" category="N" variety="foreign"/>
  <entry root="surga" category="N"/>
  <entry root="surgery" category="N" variety="foreign"/>
  <entry root="suri" category="N" variety="ms"/>
  <entry root="surirumah" category="N" variety="ms"/>
  <entry root="surprise" category="N" variety="foreign"/>
  <entry root="suruhanjaya" category="N" variety="ms"/>
  <entry root="surut" category="ADJ"/>
  <entry root="surut" category="second.V"/>
  <entry root="survey" category="N" variety="foreign"/>
  <entry root="survival" category="N" variety="foreign"/>
  <entry root="survivor" category="N" variety="foreign"/>
  <entry root="surya" category="N"/>
  <entry root="sushi" category="N" variety="foreign"/>
  <entry root="suspek" category="N" variety="ms"/>
  <entry root="suspend" category="V" variety="foreign"/>
  <entry root="suspensi" category="N"/>
  <entry root="suspension" category="N" variety="foreign"/>
  <entry root="susut" category="ADJ"/>
  <entry root="sut" category="N" variety="ms"/>
  <entry root="sutera" category="N" variety="ms"/>
  <entry root="swap" category="N" variety="foreign"/>
  <entry root="swapraja" category="N"/>
  <entry root="swasta" category="ADJ"/>
  <entry root="swasta" category="second.N"/>
  <entry root="sweater" category="N" variety="foreign"/>
  <entry root="sweep" category="N" variety="foreign"/>
  <entry root="sweet" category="N" variety="foreign"/>
  <entry root="swimming" category="N" variety="foreign"/>
  <entry root="swing" category="N" variety="foreign"/>
  <entry root="swipe" category="V" variety="foreign"/>
  <entry root="switch" category="N" variety="foreign"/>
  <entry root="sword" category="N" variety="foreign"/>
  <entry root="syafaat" category="N"/>
  <entry root="syahbandar" category="N" variety="id"/>
  <entry root="syahdu" category="ADJ"/>
  <entry root="syaikh" category="N" variety="informal"/>
  <entry root="syaitan" category="N" variety="ms"/>
  <entry root="syampu" category="N" variety="ms"/>
  <entry root="syaraf" category="N" variety="informal"/>
  <entry root="syariah" category="N" variety="informal"/>
  <entry root="syarikat" category="N" variety="ms"/>
  <entry root="Syawal" category="PROPN"/>
  <entry root="Sydney" category="PROPN"/>
  <entry root="syeikh" category="N" variety="informal"/>
  <entry root="syetan" category="N" variety="informal"/>
  <entry root="Syiah" category="PROPN"/>
  <entry root="syiling" category="N" variety="ms"/>
  <entry root="symbol" category="N" variety="foreign"/>
  <entry root="symphony" category="N" variety="foreign"/>
  <entry root="sync" category="N" variety="foreign"/>
  <entry root="syndrome" category="N" variety="foreign"/>
  <entry root="syntax" category="N" variety="foreign"/>
  <entry root="synth" category="N" variety="foreign"/>
  <entry root="synthesizer" category="N" variety="foreign"/>
  <entry root="system" category="N" variety="foreign"/>
  <entry root="syubhat" category="N"/>
  <entry root="syurga" category="N" variety="ms"/>
  <entry root="t" category="N"/>
  <entry root="taaruf" category="N"/>
  <entry root="taat" category="second.V"/>
  <entry root="tab" category="N" variety="foreign"/>
  <entry root="tabah" category="ADJ"/>
  <entry root="tabiin" category="N"/>
  <entry root="table" category="N" variety="foreign"/>
  <entry root="tablet" category="N" variety="id"/>
  <entry root="tablig" category="N"/>
  <entry root="tabligh" category="N"/>
  <entry root="tabu" category="ADJ"/>
  <entry root="tackle" category="N" variety="foreign"/>
  <entry root="tactics" category="N" variety="foreign"/>
  <entry root="tadika" category="N" variety="ms"/>
  <entry root="taekwondo" category="N"/>
  <entry root="tag" category="N" variety="foreign">
    <derived process="di-R">ditag</derived>
  </entry>
  <entry root="tagline" category="N" variety="foreign"/>
  <entry root="tahajud" category="N"/>
  <entry root="tahfiz" category="N"/>
  <entry root="tahlilan" category="N"/>
  <entry root="tahta" category="N" variety="informal"/>
  <entry root="tahu" category="second.N"/>
  <entry root="tail" category="N" variety="foreign"/>
  <entry root="Taiwan" category="PROPN"/>
  <entry root="tajwid" category="N"/>
  <entry root="takarir" category="N"/>
  <entry root="takdir" category="N"/>
  <entry root="take" category="N" variety="foreign"/>
  <entry root="taklim" category="N"/>
  <entry root="taksa" category="N"/>
  <entry root="takson" category="N" variety="id"/>
  <entry root="taksonomi" category="N" variety="id"/>
  <entry root="taksub" category="ADJ" variety="ms"/>
  <entry root="taktikal" category="ADJ" variety="ms"/>
  <entry root="takut" category="second.V"/>
  <entry root="takwa" category="N"/>
  <entry root="talamus" category="N"/>
  <entry root="tale" category="N" variety="foreign"/>
  <entry root="talent" category="N" variety="foreign"/>
  <entry root="talk" category="N" variety="foreign"/>
  <entry root="talkshow" category="N" variety="foreign"/>
  <entry root="taman" category="N"/>
  <entry root="tamat" category="second.V"/>
  <entry root="tambun" category="ADJ"/>
  <entry root="Tamil" category="PROPN"/>
  <entry root="tampan" category="ADJ"/>
  <entry root="tampar" category="V"/>
  <entry root="tanahair" category="N" variety="ms"/>
  <entry root="tandas" category="N" variety="ms"/>
  <entry root="tangen" category="N"/>
  <entry root="Tangerang" category="PROPN"/>
  <entry root="tangis" category="second.N"/>
  <entry root="tangkai" category="N"/>
  <entry root="tangkas" category="ADJ"/>
  <entry root="tangkis" category="V"/>
  <entry root="tanin" category="N"/>
  <entry root="tanjong" category="N" variety="ms"/>
  <entry root="tank" category="N" variety="foreign"/>
  <entry root="tanker" category="N" variety="foreign"/>
  <entry root="tap" category="V" variety="foreign"/>
  <entry root="tape" category="N" variety="foreign"/>
  <entry root="tarawih" category="N" variety="ms"/>
  <entry root="tarbiyah" category="N"/>
  <entry root="tarekat" category="N"/>
  <entry root="target" category="N" variety="foreign"/>
  <entry root="tari" category="second.N"/>
  <entry root="tas" category="N"/>
  <entry root="tasawuf" category="N"/>
  <entry root="tasik" category="N" variety="ms"/>
  <entry root="task" category="N" variety="foreign"/>
  <entry root="taste" category="N" variety="foreign"/>
  <entry root="tata" category="second.N"/>
  <entry root="tatacara" category="N" variety="informal"/>
  <entry root="tatu" category="N" variety="ms"/>
  <entry root="tauco" category="N"/>
  <entry root="taufan" category="N" variety="ms"/>
  <entry root="taugeh" category="N" variety="ms"/>
  <entry root="tauhu" category="N" variety="ms"/>
  <entry root="tauladan" category="N" variety="informal"/>
  <entry root="taun" category="N" variety="ms"/>
  <entry root="tautan" category="N"/>
  <entry root="tawa" category="second.N"/>
  <entry root="tawakal" category="N"/>
  <entry root="tax" category="N" variety="foreign"/>
  <entry root="taxi" category="N" variety="foreign"/>
  <entry root="tayar" category="N" variety="ms"/>
  <entry root="tea" category="N" variety="foreign"/>
  <entry root="teacher" category="N" variety="foreign"/>
  <entry root="teaching" category="N" variety="foreign"/>
  <entry root="team" category="N" variety="foreign"/>
  <entry root="teamwork" category="N" variety="foreign"/>
  <entry root="tear" category="N" variety="foreign"/>
  <entry root="teaser" category="N" variety="foreign"/>
  <entry root="teater" category="N"/>
  <entry root="tech" category="N" variety="foreign"/>
  <entry root="technical" category="ADJ" variety="foreign"/>
  <entry root="technique" category="N" variety="foreign"/>
  <entry root="techno" category="N" variety="foreign"/>
  <entry root="technology" category="N" variety="foreign"/>
  <entry root="teduh" category="ADJ"/>
  <entry root="teen" category="N" variety="foreign"/>
  <entry root="tega" category="ADJ"/>
  <entry root="tegap" category="ADJ"/>
  <entry root="tegar" category="ADJ"/>
  <entry root="teh" category="N"/>
  <entry root="tehnik" category="N" variety="informal"/>
  <entry root="tehnologi" category="N" variety="informal"/>
  <entry root="tekap" category="V" variety="ms"/>
  <entry root="teknik" category="N" variety="ms"/>
  <entry root="teknikal" category="ADJ" variety="ms"/>
  <entry root="teknis" category="ADJ"/>
  <entry root="teknisi" category="N" variety="id"/>
  <entry root="teks" category="N" variety="ms"/>
  <entry root="teksi" category="N" variety="ms"/>
  <entry root="tekstual" category="ADJ"/>
  <entry root="tektonik" category="ADJ" variety="id"/>
  <entry root="tekup" category="V" variety="ms"/>
  <entry root="telak" category="ADJ"/>
  <entry root="telanjang" category="ADJ"/>
  <entry root="telefilem" category="N" variety="ms"/>
  <entry root="telenovela" category="N"/>
  <entry root="telephone" category="N" variety="foreign"/>
  <entry root="telescope" category="N" variety="foreign"/>
  <entry root="televisi" category="N"/>
  <entry root="television" category="N" variety="foreign"/>
  <entry root="televisyen" category="N" variety="ms"/>
  <entry root="telfon" category="N" variety="informal"/>
  <entry root="telinga" category="N"/>
  <entry root="teluk" category="N"/>
  <entry root="temaram" category="ADJ"/>
  <entry root="tematik" category="ADJ" variety="id"/>
  <entry root="tembang" category="N"/>
  <entry root="tembikai" category="N" variety="ms"/>
  <entry root="tembok" category="N"/>
  <entry root="tempatan" category="N" variety="ms"/>
  <entry root="tempe" category="N"/>
  <entry root="tempik" category="V" variety="ms"/>
  <entry root="template" category="N" variety="foreign"/>
  <entry root="temple" category="N" variety="foreign"/>
  <entry root="tempoh" category="N" variety="ms"/>
  <entry root="temporal" category="ADJ"/>
  <entry root="temporer" category="ADJ"/>
  <entry root="tempura" category="N"/>
  <entry root="temubual" category="N" variety="ms"/>
  <entry root="temujanji" category="N" variety="ms"/>
  <entry root="tenar" category="ADJ"/>
  <entry root="tender" category="N" variety="ms"/>
  <entry root="tengahari" category="N" variety="ms"/>
  <entry root="tenggara" category="N"/>
  <entry root="tenggiri" category="N"/>
  <entry root="tengking" category="V" variety="ms"/>
  <entry root="tengkurap" category="V"/>
  <entry root="tenis" category="N" variety="ms"/>
  <entry root="tennis" category="N" variety="foreign"/>
  <entry root="tenor" category="N"/>
  <entry root="tension" category="N" variety="foreign"/>
  <entry root="tensor" category="N"/>
  <entry root="tent" category="N" variety="foreign"/>
  <entry root="tentara" category="N"/>
  <entry root="tenteram" category="ADJ"/>
  <entry root="tenun" category="second.N"/>
  <entry root="teokrasi" category="N"/>
  <entry root="teolog" category="N" variety="id"/>
  <entry root="teologis" category="ADJ"/>
  <entry root="teorema" category="N"/>
  <entry root="teori" category="N"/>
  <entry root="teoritis" category="ADJ" variety="id"/>
  <entry root="tepung" category="N"/>
  <entry root="terabita" category="N"/>
  <entry root="terajang" category="V" variety="ms"/>
  <entry root="terang" category="second.N"/>
  <entry root="terapi" category="N" variety="id"/>
  <entry root="terapis" category="N" variety="id"/>
  <entry root="terasi" category="N"/>
  <entry root="Terengganu" category="PROPN"/>
  <entry root="terestrial" category="ADJ"/>
  <entry root="terik" category="ADJ"/>
  <entry root="teritori" category="N" variety="id"/>
  <entry root="teritorial" category="ADJ"/>
  <entry root="teriyaki" category="N"/>
  <entry root="term" category="N" variety="foreign"/>
  <entry root="terma" category="N" variety="ms"/>
  <entry root="termal" category="ADJ" variety="id"/>
  <entry root="terminal" category="N" variety="ms"/>
  <entry root="termodinamik" category="N" variety="ms"/>
  <entry root="terna" category="N"/>
  <entry root="terompet" category="N" variety="id"/>
  <entry root="teropoda" category="N"/>
  <entry root="teroris" category="N"/>
  <entry root="terowong" category="N" variety="ms"/>
  <entry root="terpenoid" category="N"/>
  <entry root="territory" category="N" variety="foreign"/>
  <entry root="tersier" category="ADJ"/>
  <entry root="tertuduh" category="N" variety="ms"/>
  <entry root="teruja" category="ADJ" variety="ms"/>
  <entry root="teruk" category="ADJ" variety="ms"/>
  <entry root="terung" category="N" variety="ms"/>
  <entry root="tesis" category="N" variety="ms"/>
  <entry root="test" category="N" variety="foreign"/>
  <entry root="tester" category="N" variety="foreign"/>
  <entry root="testimoni" category="N" variety="id"/>
  <entry root="testing" category="N" variety="foreign"/>
  <entry root="testis" category="N"/>
  <entry root="testosteron" category="N" variety="id"/>
  <entry root="tetangga" category="N"/>
  <entry root="tetap" category="second.V"/>
  <entry root="tetikus" category="N"/>
  <entry root="tetrapoda" category="N"/>
  <entry root="tewas" category="second.V"/>
  <entry root="text" category="N" variety="foreign"/>
  <entry root="texture" category="N" variety="foreign"/>
  <entry root="tgl" category="N"/>
  <entry root="th" category="N"/>
  <entry root="Thailand" category="PROPN"/>
  <entry root="thariqah" category="N"/>
  <entry root="theater" category="N" variety="foreign"/>
  <entry root="theatre" category="N" variety="foreign"/>
  <entry root="theme" category="N" variety="foreign"/>
  <entry root="theory" category="N" variety="foreign"/>
  <entry root="therapy" category="N" variety="foreign"/>
  <entry root="theropoda" category="N"/>
  <entry root="thin" category="ADJ" variety="foreign"/>
  <entry root="thing" category="N" variety="foreign"/>
  <entry root="thinking" category="N" variety="foreign"/>
  <entry root="thn" category="N"/>
  <entry root="thread" category="N" variety="foreign"/>
  <entry root="threat" category="N" variety="foreign"/>
  <entry root="threshold" category="N" variety="foreign"/>
  <entry root="thriller" category="N" variety="foreign"/>
  <entry root="throne" category="N" variety="foreign"/>
  <entry root="throttle" category="N" variety="foreign"/>
  <entry root="throughput" category="N" variety="foreign"/>
  <entry root="thrust" category="N" variety="foreign"/>
  <entry root="thumbnail" category="N" variety="foreign"/>
  <entry root="thunder" category="N" variety="foreign"/>
  <entry root="tiang" category="N"/>
  <entry root="tibai" category="V" variety="ms"/>
  <entry root="tibi" category="N" variety="ms"/>
  <entry root="ticket" category="N" variety="foreign"/>
  <entry root="tide" category="N" variety="foreign"/>
  <entry root="tidur" category="second.N"/>
  <entry root="tie" category="N" variety="foreign"/>
  <entry root="tier" category="N" variety="foreign"/>
  <entry root="tifus" category="N"/>
  <entry root="tiger" category="N" variety="foreign"/>
  <entry root="tikar" category="N"/>
  <entry root="tiket" category="N"/>
  <entry root="tikus" category="N"/>
  <entry root="tilam" category="N" variety="ms"/>
  <entry root="tilawah" category="N"/>
  <entry root="tile" category="N" variety="foreign"/>
  <entry root="tilik" category="V"/>
  <entry root="time" category="N" variety="foreign"/>
  <entry root="timeline" category="N" variety="foreign"/>
  <entry root="timer" category="N" variety="foreign"/>
  <entry root="timina" category="N"/>
  <entry root="timing" category="N" variety="foreign"/>
  <entry root="timnas" category="N"/>
  <entry root="Timor" category="PROPN"/>
  <entry root="timur" category="N"/>
  <entry root="tin" category="N" variety="ms"/>
  <entry root="tindakbalas" category="N" variety="ms"/>
  <entry root="tinggi" category="second.N"/>
  <entry root="tingkahlaku" category="N" variety="ms"/>
  <entry root="tingkap" category="N" variety="ms"/>
  <entry root="Tionghoa" category="PROPN"/>
  <entry root="Tiongkok" category="PROPN" variety="id"/>
  <entry root="tipes" category="N"/>
  <entry root="tipikal" category="ADJ" variety="id"/>
  <entry root="tipikor" category="N"/>
  <entry root="tipografi" category="N"/>
  <entry root="tips" category="N" variety="foreign"/>
  <entry root="tirosina" category="N"/>
  <entry root="tirus" category="ADJ"/>
  <entry root="tissue" category="N" variety="foreign"/>
  <entry root="tisu" category="N" variety="ms"/>
  <entry root="title" category="N" variety="foreign"/>
  <entry root="titrasi" category="N"/>
  <entry root="tiub" category="N" variety="ms"/>
  <entry root="tiyuh" category="N"/>
  <entry root="TNI" category="PROPN"/>
  <entry root="toast" category="N" variety="foreign"/>
  <entry root="tobat" category="N"/>
  <entry root="token" category="N" variety="foreign"/>
  <entry root="tokong" category="N" variety="ms"/>
  <entry root="toksik" category="ADJ" variety="ms"/>
  <entry root="tokusatsu" category="N"/>
  <entry root="Tokyo" category="PROPN"/>
  <entry root="tol" category="N" variety="ms"/>
  <entry root="toleran" category="ADJ"/>
  <entry root="tolerir" category="V" variety="informal"/>
  <entry root="toluena" category="N"/>
  <entry root="tomato" category="N" variety="ms"/>
  <entry root="ton" category="N"/>
  <entry root="tonal" category="ADJ"/>
  <entry root="tone" category="N" variety="foreign"/>
  <entry root="tongkat" category="N"/>
  <entry root="tongkol" category="N"/>
  <entry root="tongue" category="N" variety="foreign"/>
  <entry root="tool" category="N" variety="foreign"/>
  <entry root="toolbar" category="N" variety="foreign"/>
  <entry root="tools" category="N" variety="foreign"/>
  <entry root="tooth" category="N" variety="foreign"/>
  <entry root="top" category="N" variety="foreign"/>
  <entry root="topeng" category="N"/>
  <entry root="topi" category="N"/>
  <entry root="topic" category="N" variety="foreign"/>
  <entry root="topik" category="N" variety="ms"/>
  <entry root="toples" category="N" variety="informal"/>
  <entry root="topografi" category="N"/>
  <entry root="topologi" category="N" variety="id"/>
  <entry root="toponim" category="N"/>
  <entry root="topping" category="N" variety="foreign"/>
  <entry root="torch" category="N" variety="foreign"/>
  <entry root="torium" category="N"/>
  <entry root="torque" category="N" variety="foreign"/>
  <entry root="torsi" category="N"/>
  <entry root="total" category="ADJ"/>
  <entry root="total" category="second.N"/>
  <entry root="totaliter" category="ADJ"/>
  <entry root="touch" category="N" variety="foreign"/>
  <entry root="touchdown" category="N" variety="foreign"/>
  <entry root="touchpad" category="N" variety="foreign"/>
  <entry root="touchscreen" category="N" variety="foreign"/>
  <entry root="tour" category="N" variety="foreign"/>
  <entry root="touring" category="N" variety="foreign"/>
  <entry root="tourism" category="N" variety="foreign"/>
  <entry root="tourist" category="N" variety="foreign"/>
  <entry root="tournament" category="N" variety="foreign"/>
  <entry root="tower" category="N" variety="foreign"/>
  <entry root="town" category="N" variety="foreign"/>
  <entry root="township" category="N" variety="foreign"/>
  <entry root="toy" category="N" variety="foreign"/>
  <entry root="toys" category="N" variety="foreign"/>
  <entry root="trace" category="N" variety="foreign"/>
  <entry root="track" category="N" variety="foreign"/>
  <entry root="tracker" category="N" variety="foreign"/>
  <entry root="tracking" category="N" variety="foreign"/>
  <entry root="tract" category="N" variety="foreign"/>
  <entry root="tractor" category="N" variety="foreign"/>
  <entry root="trade" category="N" variety="foreign"/>
  <entry root="trademark" category="N" variety="foreign"/>
  <entry root="trader" category="N" variety="foreign"/>
  <entry root="trading" category="N" variety="foreign"/>
  <entry root="tradisi" category="N"/>
  <entry root="tradisional" category="ADJ"/>
  <entry root="tradition" category="N" variety="foreign"/>
  <entry root="traditional" category="ADJ" variety="foreign"/>
  <entry root="traffic" category="N" variety="foreign"/>
  <entry root="trafik" category="N" variety="ms"/>
  <entry root="trafo" category="N"/>
  <entry root="tragedi" category="N" variety="ms"/>
  <entry root="tragik" category="ADJ" variety="ms"/>
  <entry root="trah" category="N" variety="id"/>
  <entry root="trail" category="N" variety="foreign"/>
  <entry root="trailer" category="N" variety="foreign"/>
  <entry root="train" category="N" variety="foreign"/>
  <entry root="trainee" category="N" variety="foreign"/>
  <entry root="trainer" category="N" variety="foreign"/>
  <entry root="training" category="N" variety="foreign"/>
  <entry root="trajektori" category="N" variety="ms"/>
  <entry root="trak" category="N" variety="ms"/>
  <entry root="trakea" category="N"/>
  <entry root="traktat" category="N"/>
  <entry root="traktir" category="V"/>
  <entry root="trance" category="N" variety="foreign"/>
  <entry root="transaction" category="N" variety="foreign"/>
  <entry root="transenden" category="ADJ"/>
  <entry root="transendental" category="ADJ"/>
  <entry root="transferase" category="N"/>
  <entry root="transformator" category="N"/>
  <entry root="transformer" category="N" variety="foreign"/>
  <entry root="transfusi" category="N"/>
  <entry root="transistor" category="N"/>
  <entry root="transition" category="N" variety="foreign"/>
  <entry root="transkripsi" category="N"/>
  <entry root="translasi" category="N"/>
  <entry root="translate" category="V" variety="foreign"/>
  <entry root="translation" category="N" variety="foreign"/>
  <entry root="translator" category="N" variety="foreign"/>
  <entry root="transliterasi" category="N"/>
  <entry root="transmission" category="N" variety="foreign"/>
  <entry root="transmitter" category="N" variety="foreign"/>
  <entry root="transnasional" category="ADJ"/>
  <entry root="transparan" category="ADJ"/>
  <entry root="transplantasi" category="N"/>
  <entry root="transponder" category="N" variety="foreign"/>
  <entry root="transport" category="N" variety="foreign"/>
  <entry root="transportasi" category="N" variety="id"/>
  <entry root="trap" category="N" variety="foreign"/>
  <entry root="trapesium" category="N"/>
  <entry root="trash" category="N" variety="foreign"/>
  <entry root="travel" category="N" variety="foreign"/>
  <entry root="traveler" category="N" variety="foreign"/>
  <entry root="traveling" category="N" variety="foreign"/>
  <entry root="treasure" category="N" variety="foreign"/>
  <entry root="treatment" category="N" variety="foreign"/>
  <entry root="treaty" category="N" variety="foreign"/>
  <entry root="tree" category="N" variety="foreign"/>
  <entry root="trek" category="N" variety="foreign"/>
  <entry root="trekking" category="N" variety="foreign"/>
  <entry root="treler" category="N" variety="ms"/>
  <entry root="tren" category="N" variety="ms"/>
  <entry root="trend" category="N" variety="foreign"/>
  <entry root="trending" category="N" variety="foreign"/>
  <entry root="trial" category="N" variety="foreign"/>
  <entry root="triangle" category="N" variety="foreign"/>
  <entry root="triatlon" category="N"/>
  <entry root="tribe" category="N" variety="foreign"/>
  <entry root="tribun" category="N"/>
  <entry root="tribute" category="N" variety="foreign"/>
  <entry root="trick" category="N" variety="foreign"/>
  <entry root="trigger" category="N" variety="foreign"/>
  <entry root="trigliserida" category="N"/>
  <entry root="trigol" category="N"/>
  <entry root="trilogi" category="N" variety="id"/>
  <entry root="trilyun" category="N" variety="informal"/>
  <entry root="trim" category="N" variety="foreign"/>
  <entry root="trinitas" category="N"/>
  <entry root="trio" category="N" variety="foreign"/>
  <entry root="trioksida" category="N"/>
  <entry root="trip" category="N" variety="foreign"/>
  <entry root="triple" category="N" variety="foreign"/>
  <entry root="triptofan" category="N"/>
  <entry root="tritunggal" category="N"/>
  <entry root="troll" category="N" variety="foreign"/>
  <entry root="trombon" category="N"/>
  <entry root="trombosis" category="N"/>
  <entry root="trombosit" category="N"/>
  <entry root="trooper" category="N" variety="foreign"/>
  <entry root="trophy" category="N" variety="foreign"/>
  <entry root="tropi" category="N" variety="informal"/>
  <entry root="tropical" category="ADJ" variety="foreign"/>
  <entry root="tropikal" category="ADJ" variety="ms"/>
  <entry root="tropis" category="ADJ"/>
  <entry root="troposfer" category="N"/>
  <entry root="trouble" category="N" variety="foreign"/>
  <entry root="truck" category="N" variety="foreign"/>
  <entry root="true" category="ADJ" variety="foreign"/>
  <entry root="truk" category="N"/>
  <entry root="trumpet" category="N" variety="foreign"/>
  <entry root="trust" category="N" variety="foreign"/>
  <entry root="truth" category="N" variety="foreign"/>
  <entry root="try" category="V" variety="foreign"/>
  <entry root="tsar" category="N"/>
  <entry root="tsarina" category="N"/>
  <entry root="tsb" category="N"/>
  <entry root="tuala" category="N" variety="ms"/>
  <entry root="tuanrumah" category="N"/>
  <entry root="tube" category="N" variety="foreign"/>
  <entry root="tuberkulosis" category="N"/>
  <entry root="tuisyen" category="N" variety="ms"/>
  <entry root="tukas" category="V"/>
  <entry root="tulah" category="N"/>
  <entry root="tulen" category="ADJ"/>
  <entry root="tuli" category="ADJ"/>
  <entry root="tumbang" category="V"/>
  <entry root="tumenggung" category="N"/>
  <entry root="tumor" category="N" variety="id"/>
  <entry root="tumpeng" category="N"/>
  <entry root="tumpul" category="ADJ"/>
  <entry root="tunai" category="N" variety="ms"/>
  <entry root="tunai" category="second.ADJ"/>
  <entry root="tundra" category="N"/>
  <entry root="tune" category="N" variety="foreign"/>
  <entry root="tuner" category="N" variety="foreign"/>
  <entry root="tunggal" category="ADJ"/>
  <entry root="tungsten" category="N"/>
  <entry root="tuning" category="N" variety="foreign"/>
  <entry root="tunnel" category="N" variety="foreign"/>
  <entry root="turbin" category="N"/>
  <entry root="turbine" category="N" variety="foreign"/>
  <entry root="turbo" category="N" variety="foreign"/>
  <entry root="turbocharger" category="N" variety="foreign"/>
  <entry root="turbofan" category="N" variety="foreign"/>
  <entry root="turbojet" category="N" variety="foreign"/>
  <entry root="turboprop" category="N" variety="foreign"/>
  <entry root="turbulensi" category="N"/>
  <entry root="Turki" category="PROPN"/>
  <entry root="turn" category="N" variety="foreign"/>
  <entry root="turnamen" category="N" variety="id"/>
  <entry root="turret" category="N" variety="foreign"/>
  <entry root="tutor" category="N" variety="foreign"/>
  <entry root="tutorial" category="N" variety="foreign"/>
  <entry root="TV" category="N"/>
  <entry root="tweet" category="N" variety="foreign"/>
  <entry root="twin" category="N" variety="foreign"/>
  <entry root="twist" category="N" variety="foreign"/>
  <entry root="Twitter" category="PROPN"/>
  <entry root="type" category="N" variety="foreign"/>
  <entry root="typing" category="N" variety="foreign"/>
  <entry root="u" category="N"/>
  <entry root="ubi" category="N"/>
  <entry root="ubur-ubur" category="N" variety="id"/>
  <entry root="udang" category="N"/>
  <entry root="UEFA" category="PROPN"/>
  <entry root="ugama" category="N" variety="ms"/>
  <entry root="ujar" category="V"/>
  <entry root="uji" category="second.N"/>
  <entry root="ujibakat" category="N" variety="ms"/>
  <entry root="ujicoba" category="N" variety="informal"/>
  <entry root="ujikaji" category="N" variety="ms"/>
  <entry root="ukhuwah" category="N"/>
  <entry root="UKM" category="N"/>
  <entry root="ukulele" category="N"/>
  <entry root="ulama" category="N"/>
  <entry root="ulangkaji" category="N" variety="ms"/>
  <entry root="ulangtahun" category="N" variety="ms"/>
  <entry root="ular" category="N"/>
  <entry root="ulet" category="ADJ"/>
  <entry root="ulos" category="N"/>
  <entry root="ulser" category="N" variety="ms"/>
  <entry root="ultimate" category="ADJ" variety="foreign"/>
  <entry root="ultra" category="ADJ" variety="foreign"/>
  <entry root="ultras" category="N"/>
  <entry root="ulung" category="ADJ"/>
  <entry root="umat" category="N"/>
  <entry root="umbrella" category="N" variety="foreign"/>
  <entry root="ummat" category="N" variety="informal"/>
  <entry root="UMNO" category="PROPN"/>
  <entry root="umpan" category="N"/>
  <entry root="umum" category="second.N"/>
  <entry root="unblock" category="V" variety="foreign"/>
  <entry root="uncle" category="N" variety="foreign"/>
  <entry root="undang-undang" category="N"/>
  <entry root="underdog" category="N" variety="foreign"/>
  <entry root="underground" category="N" variety="foreign"/>
  <entry root="undo" category="V" variety="foreign"/>
  <entry root="UNESCO" category="PROPN"/>
  <entry root="unfollow" category="V" variety="foreign">
    <derived process="di-R">diunfollow</derived>
  </entry>
  <entry root="ungu" category="ADJ"/>
  <entry root="ungulata" category="N"/>
  <entry root="uniform" category="N" variety="foreign"/>
  <entry root="unilateral" category="ADJ"/>
  <entry root="uninstall" category="V" variety="foreign"/>
  <entry root="union" category="N" variety="foreign"/>
  <entry root="unique" category="ADJ" variety="foreign"/>
  <entry root="unit" category="N" variety="ms"/>
  <entry root="unitaris" category="N"/>
  <entry root="united" category="ADJ" variety="foreign"/>
  <entry root="unity" category="N" variety="foreign"/>
  <entry root="universal" category="ADJ" variety="foreign"/>
  <entry root="universe" category="N" variety="foreign"/>
  <entry root="universitas" category="N"/>
  <entry root="universiti" category="N" variety="ms"/>
  <entry root="university" category="N" variety="foreign"/>
  <entry root="unlimited" category="ADJ" variety="foreign"/>
  <entry root="unlock" category="V" variety="foreign"/>
  <entry root="unmute" category="V" variety="foreign"/>
  <entry root="unplugged" category="ADJ" variety="foreign"/>
  <entry root="unsubscribe" category="V" variety="foreign"/>
  <entry root="unsur" category="N"/>
  <entry root="untitled" category="ADJ" variety="foreign"/>
  <entry root="upacara" category="N"/>
  <entry root="upafamili" category="N"/>
  <entry root="upasuku" category="N"/>
  <entry root="update" category="N" variety="foreign">
    <derived process="meN-R">mengupdate</derived>
  </entry>
  <entry root="upgrade" category="N" variety="foreign">
    <derived process="meN-R">mengupgrade</derived>
  </entry>
  <entry root="upload" category="N" variety="foreign">
    <derived process="meN-R">mengupload</derived>
  </entry>
  <entry root="uploader" category="N" variety="foreign"/>
  <entry root="upper" category="ADJ" variety="foreign"/>
  <entry root="uranium" category="N"/>
  <entry root="urasil" category="N"/>
  <entry root="urban" category="ADJ"/>
  <entry root="urbanisasi" category="N"/>
  <entry root="ureter" category="N"/>
  <entry root="uretra" category="N"/>
  <entry root="urin" category="N" variety="id"/>
  <entry root="URL" category="N"/>
  <entry root="urusetia" category="N" variety="ms"/>
  <entry root="urusniaga" category="N" variety="ms"/>
  <entry root="usage" category="N" variety="foreign"/>
  <entry root="usang" category="ADJ"/>
  <entry root="USB" category="N"/>
  <entry root="useful" category="ADJ" variety="foreign"/>
  <entry root="user" category="N" variety="foreign"/>
  <entry root="username" category="N" variety="foreign"/>
  <entry root="ushul" category="N"/>
  <entry root="usik" category="V" variety="ms"/>
  <entry root="usil" category="ADJ"/>
  <entry root="uskup" category="N"/>
  <entry root="ustad" category="N" variety="informal"/>
  <entry root="ustadz" category="N" variety="informal"/>
  <entry root="ustadzah" category="N" variety="informal"/>
  <entry root="ustaz" category="N"/>
  <entry root="usut" category="V"/>
  <entry root="utara" category="N"/>
  <entry root="uterus" category="N"/>
  <entry root="utiliti" category="N" variety="ms"/>
  <entry root="utility" category="N" variety="foreign"/>
  <entry root="utopis" category="ADJ"/>
  <entry root="UU" category="N"/>
  <entry root="UUD" category="N"/>
  <entry root="uzur" category="ADJ"/>
  <entry root="v" category="N"/>
  <entry root="vacuum" category="N" variety="foreign"/>
  <entry root="vaksin" category="N" variety="ms"/>
  <entry root="vakuola" category="N"/>
  <entry root="valensi" category="N"/>
  <entry root="valina" category="N"/>
  <entry root="valley" category="N" variety="foreign"/>
  <entry root="valuasi" category="N"/>
  <entry root="value" category="N" variety="foreign"/>
  <entry root="valuta" category="N"/>
  <entry root="valve" category="N" variety="foreign"/>
  <entry root="vampire" category="N" variety="foreign"/>
  <entry root="van" category="N" variety="ms"/>
  <entry root="vanadium" category="N"/>
  <entry root="vanila" category="N" variety="ms"/>
  <entry root="variabel" category="N"/>
  <entry root="variable" category="N" variety="foreign"/>
  <entry root="varian" category="N" variety="id"/>
  <entry root="varians" category="N"/>
  <entry root="variansi" category="N"/>
  <entry root="variety" category="N" variety="foreign"/>
  <entry root="various" category="ADJ" variety="foreign"/>
  <entry root="varsiti" category="N" variety="ms"/>
  <entry root="vaskular" category="ADJ"/>
  <entry root="vector" category="N" variety="foreign"/>
  <entry root="vegetatif" category="ADJ" variety="id"/>
  <entry root="vehicle" category="N" variety="foreign"/>
  <entry root="vektor" category="N" variety="id"/>
  <entry root="velocity" category="N" variety="foreign"/>
  <entry root="vendor" category="N" variety="foreign"/>
  <entry root="ventral" category="ADJ"/>
  <entry root="ventrikel" category="N"/>
  <entry root="venture" category="N" variety="foreign"/>
  <entry root="venue" category="N" variety="foreign"/>
  <entry root="verbal" category="ADJ"/>
  <entry root="verify" category="V" variety="foreign"/>
  <entry root="vernakular" category="ADJ" variety="ms"/>
  <entry root="verse" category="N" variety="foreign"/>
  <entry root="versi" category="N"/>
  <entry root="version" category="N" variety="foreign"/>
  <entry root="vertebrata" category="N"/>
  <entry root="verteks" category="N"/>
  <entry root="vertigo" category="N"/>
  <entry root="vertikal" category="ADJ"/>
  <entry root="vessel" category="N" variety="foreign"/>
  <entry root="veterinar" category="ADJ" variety="ms"/>
  <entry root="vice" category="N" variety="foreign"/>
  <entry root="victim" category="N" variety="foreign"/>
  <entry root="victory" category="N" variety="foreign"/>
  <entry root="video" category="N" variety="foreign"/>
  <entry root="videoklip" category="N"/>
  <entry root="Vietnam" category="PROPN"/>
  <entry root="view" category="N" variety="foreign"/>
  <entry root="viewer" category="N" variety="foreign"/>
  <entry root="viewers" category="N" variety="foreign"/>
  <entry root="vihara" category="N" variety="informal"/>
  <entry root="vikariat" category="N"/>
  <entry root="vikaris" category="N"/>
  <entry root="villa" category="N" variety="foreign"/>
  <entry root="village" category="N" variety="foreign"/>
  <entry root="villain" category="N" variety="foreign"/>
  <entry root="vinil" category="N"/>
  <entry root="vintage" category="ADJ" variety="foreign"/>
  <entry root="vinyl" category="N" variety="foreign"/>
  <entry root="violin" category="N" variety="foreign"/>
  <entry root="VIP" category="N"/>
  <entry root="viper" category="N" variety="foreign"/>
  <entry root="viral" category="ADJ" variety="id"/>
  <entry root="virtual" category="ADJ" variety="id"/>
  <entry root="virtualisasi" category="N"/>
  <entry root="virus" category="N" variety="id"/>
  <entry root="visa" category="N" variety="ms"/>
  <entry root="viscount" category="N"/>
  <entry root="visibilitas" category="N"/>
  <entry root="vision" category="N" variety="foreign"/>
  <entry root="visit" category="N" variety="foreign"/>
  <entry root="visitor" category="N" variety="foreign"/>
  <entry root="viskositas" category="N"/>
  <entry root="visual" category="ADJ"/>
  <entry root="visual" category="second.N"/>
  <entry root="vital" category="ADJ"/>
  <entry root="vitamin" category="N" variety="ms"/>
  <entry root="vlog" category="N" variety="foreign"/>
  <entry root="vlogger" category="N" variety="foreign"/>
  <entry root="VOC" category="PROPN"/>
  <entry root="vocal" category="N" variety="foreign"/>
  <entry root="vocalist" category="N" variety="foreign"/>
  <entry root="vocoder" category="N" variety="foreign"/>
  <entry root="voice" category="N" variety="foreign"/>
  <entry root="voivodat" category="N"/>
  <entry root="vokalis" category="N" variety="id"/>
  <entry root="vokasi" category="N" variety="id"/>
  <entry root="vokasional" category="ADJ"/>
  <entry root="volatil" category="ADJ"/>
  <entry root="volatilitas" category="N"/>
  <entry root="voltage" category="N" variety="foreign"/>
  <entry root="volunteer" category="N" variety="foreign"/>
  <entry root="vote" category="N" variety="foreign"/>
  <entry root="voting" category="N" variety="foreign"/>
  <entry root="voucher" category="N" variety="foreign"/>
  <entry root="voyage" category="N" variety="foreign"/>
  <entry root="vulgar" category="ADJ"/>
  <entry root="vulkanik" category="ADJ" variety="id"/>
  <entry root="vulkanis" category="ADJ"/>
  <entry root="w" category="N"/>
  <entry root="wabak" category="N" variety="ms"/>
  <entry root="wabup" category="N"/>
  <entry root="wad" category="N" variety="ms"/>
  <entry root="wafat" category="V"/>
  <entry root="wafer" category="N" variety="foreign"/>
  <entry root="wagon" category="N" variety="foreign"/>
  <entry root="wagub" category="N"/>
  <entry root="waiter" category="N" variety="foreign"/>
  <entry root="wajan" category="N"/>
  <entry root="wajik" category="N"/>
  <entry root="wali" category="N"/>
  <entry root="walikota" category="N" variety="id"/>
  <entry root="walk" category="N" variety="foreign"/>
  <entry root="walking" category="N" variety="foreign"/>
  <entry root="wall" category="N" variety="foreign"/>
  <entry root="wallet" category="N" variety="foreign"/>
  <entry root="wallpaper" category="N" variety="foreign"/>
  <entry root="wangsa" category="N" variety="id"/>
  <entry root="wapres" category="N"/>
  <entry root="war" category="N" variety="foreign"/>
  <entry root="waralaba" category="N" variety="id"/>
  <entry root="waran" category="N" variety="ms"/>
  <entry root="waras" category="ADJ"/>
  <entry root="warehouse" category="N" variety="foreign"/>
  <entry root="warfare" category="N" variety="foreign"/>
  <entry root="warga" category="N"/>
  <entry root="warganet" category="N" variety="id"/>
  <entry root="warnet" category="N" variety="id"/>
  <entry root="warning" category="N" variety="foreign"/>
  <entry root="warrior" category="N" variety="foreign"/>
  <entry root="wartawan" category="N"/>
  <entry root="warung" category="N"/>
  <entry root="wash" category="N" variety="foreign"/>
  <entry root="Washington" category="PROPN"/>
  <entry root="wasir" category="N" variety="id"/>
  <entry root="waste" category="N" variety="foreign"/>
  <entry root="watch" category="N" variety="foreign"/>
  <entry root="water" category="N" variety="foreign"/>
  <entry root="waterfall" category="N" variety="foreign"/>
  <entry root="watermark" category="N" variety="foreign"/>
  <entry root="watikah" category="N" variety="ms"/>
  <entry root="wave" category="N" variety="foreign"/>
  <entry root="wawali" category="N"/>
  <entry root="wax" category="N" variety="foreign"/>
  <entry root="way" category="N" variety="foreign"/>
  <entry root="wayar" category="N" variety="ms"/>
  <entry root="wazir" category="N"/>
  <entry root="weapon" category="N" variety="foreign"/>
  <entry root="weather" category="N" variety="foreign"/>
  <entry root="web" category="N" variety="id"/>
  <entry root="webcam" category="N" variety="foreign"/>
  <entry root="webmaster" category="N" variety="foreign"/>
  <entry root="website" category="N" variety="foreign"/>
  <entry root="wedana" category="N"/>
  <entry root="wedding" category="N" variety="foreign"/>
  <entry root="week" category="N" variety="foreign"/>
  <entry root="weekend" category="N" variety="foreign"/>
  <entry root="weight" category="N" variety="foreign"/>
  <entry root="welcome" category="N" variety="foreign"/>
  <entry root="wewenang" category="N" variety="id"/>
  <entry root="WhatsApp" category="PROPN"/>
  <entry root="wheel" category="N" variety="foreign"/>
  <entry root="whisky" category="N" variety="foreign"/>
  <entry root="white" category="ADJ" variety="foreign"/>
  <entry root="WIB" category="N"/>
  <entry root="wide" category="ADJ" variety="foreign"/>
  <entry root="widescreen" category="N" variety="foreign"/>
  <entry root="widget" category="N" variety="foreign"/>
  <entry root="wife" category="N" variety="foreign"/>
  <entry root="wifi" category="N" variety="foreign"/>
  <entry root="wihara" category="N"/>
  <entry root="wiki" category="N" variety="foreign"/>
  <entry root="Wikipedia" category="PROPN"/>
  <entry root="wild" category="ADJ" variety="foreign"/>
  <entry root="wildcard" category="N" variety="foreign"/>
  <entry root="wind" category="N" variety="foreign"/>
  <entry root="window" category="N" variety="foreign"/>
  <entry root="Windows" category="PROPN"/>
  <entry root="wine" category="N" variety="foreign"/>
  <entry root="winger" category="N" variety="foreign"/>
  <entry root="winner" category="N" variety="foreign"/>
  <entry root="winter" category="N" variety="foreign"/>
  <entry root="wira" category="N"/>
  <entry root="wiracarita" category="N"/>
  <entry root="wiraswasta" category="N" variety="id"/>
  <entry root="wirausahawan" category="N"/>
  <entry root="wirawati" category="N" variety="ms"/>
  <entry root="wire" category="N" variety="foreign"/>
  <entry root="wireless" category="N" variety="foreign"/>
  <entry root="wirid" category="N"/>
  <entry root="wisatawan" category="N" variety="id"/>
  <entry root="wisdom" category="N" variety="foreign"/>
  <entry root="wise" category="ADJ" variety="foreign"/>
  <entry root="wisel" category="N" variety="ms"/>
  <entry root="wisman" category="N"/>
  <entry root="wisudawan" category="N"/>
  <entry root="WIT" category="N"/>
  <entry root="WITA" category="N"/>
  <entry root="witch" category="N" variety="foreign"/>
  <entry root="withdraw" category="V" variety="foreign"/>
  <entry root="wizard" category="N" variety="foreign"/>
  <entry root="wolf" category="N" variety="foreign"/>
  <entry root="woman" category="N" variety="foreign"/>
  <entry root="women" category="N" variety="foreign"/>
  <entry root="wonder" category="N" variety="foreign"/>
  <entry root="wood" category="N" variety="foreign"/>
  <entry root="word" category="N" variety="foreign"/>
  <entry root="work" category="N" variety="foreign"/>
  <entry root="worker" category="N" variety="foreign"/>
  <entry root="workflow" category="N" variety="foreign"/>
  <entry root="workout" category="N" variety="foreign"/>
  <entry root="worksheet" category="N" variety="foreign"/>
  <entry root="workshop" category="N" variety="foreign"/>
  <entry root="workstation" category="N" variety="foreign"/>
  <entry root="world" category="N" variety="foreign"/>
  <entry root="worm" category="N" variety="foreign"/>
  <entry root="worship" category="N" variety="foreign"/>
  <entry root="worst" category="ADJ" variety="foreign"/>
  <entry root="wrap" category="N" variety="foreign"/>
  <entry root="wrapper" category="N" variety="foreign"/>
  <entry root="wrestling" category="N" variety="foreign"/>
  <entry root="writer" category="N" variety="foreign"/>
  <entry root="writing" category="N" variety="foreign"/>
  <entry root="wrong" category="ADJ" variety="foreign"/>
  <entry root="wudu" category="N"/>
  <entry root="wushu" category="N"/>
  <entry root="x" category="N"/>
  <entry root="xenon" category="N"/>
  <entry root="xilem" category="N"/>
  <entry root="y" category="N"/>
  <entry root="Yahudi" category="PROPN"/>
  <entry root="yakin" category="second.V"/>
  <entry root="yatim" category="ADJ"/>
  <entry root="yatim" category="second.N"/>
  <entry root="yayasan" category="N"/>
  <entry root="year" category="N" variety="foreign"/>
  <entry root="yellow" category="ADJ" variety="foreign"/>
  <entry root="Yerusalem" category="PROPN"/>
  <entry root="Yesus" category="PROPN"/>
  <entry root="yield" category="N" variety="foreign"/>
  <entry root="yodium" category="N"/>
  <entry root="yogurt" category="N" variety="foreign"/>
  <entry root="Yogyakarta" category="PROPN"/>
  <entry root="yoni" category="N"/>
  <entry root="yonif" category="N"/>
  <entry root="young" category="ADJ" variety="foreign"/>
  <entry root="youth" category="N" variety="foreign"/>
  <entry root="YouTube" category="PROPN"/>
  <entry root="youtuber" category="N" variety="foreign"/>
  <entry root="yth" category="N"/>
  <entry root="yudikatif" category="ADJ"/>
  <entry root="yudisial" category="ADJ"/>
  <entry root="Yunani" category="PROPN" variety="id"/>
  <entry root="yunior" category="ADJ"/>
  <entry root="yuran" category="N" variety="ms"/>
  <entry root="yuridis" category="ADJ"/>
  <entry root="yurisdiksi" category="N"/>
  <entry root="yurisprudensi" category="N"/>
  <entry root="z" category="N"/>
  <entry root="zalim" category="ADJ"/>
  <entry root="zapin" category="N"/>
  <entry root="zat" category="N"/>
  <entry root="zeni" category="N"/>
  <entry root="zigot" category="N"/>
  <entry root="zikir" category="N"/>
  <entry root="zip" category="N" variety="ms"/>
  <entry root="zirafah" category="N" variety="ms"/>
  <entry root="zohor" category="N" variety="ms"/>
  <entry root="zombi" category="N" variety="id"/>
  <entry root="zon" category="N" variety="ms"/>
  <entry root="zona" category="N"/>
  <entry root="zone" category="N" variety="foreign"/>
  <entry root="zoo" category="N" variety="ms"/>
  <entry root="zoolog" category="N"/>
  <entry root="zoom" category="N" variety="foreign"/>
  <entry root="zoonosis" category="N"/>
  <entry root="zooplankton" category="N"/>
  <entry root="zuhur" category="N"/>
  <entry root="zuriat" category="N" variety="ms"/>
</dictionary>
