<?xml version="1.0" encoding="UTF-8"?>
<!-- Words listed without derivations: everyday words, loans, names, abbreviations and other spellings.
     Model-written; no lexicographer has reviewed it. The format is in docs/dictionaries.md. -->
<dictionary version="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:noNamespaceSchemaLocation="dictionary.xsd">
  <entry root="a" category="N"/>
  <entry root="abang" category="N"/>
  <entry root="Abdul" category="PROPN"/>
  <entry root="Abdullah" category="PROPN"/>
  <entry root="abjad" category="N" variety="id"/>
  <entry root="absen" category="V"/>
  <entry root="abstrak" category="ADJ"/>
  <entry root="acak" category="ADJ"/>
  <entry root="access" category="N" variety="foreign"/>
  <entry root="account" category="N" variety="foreign"/>
  <entry root="Aceh" category="PROPN"/>
  <entry root="action" category="N" variety="foreign"/>
  <entry root="adegan" category="N" variety="id"/>
  <entry root="adikuasa" category="N" variety="id"/>
  <entry root="adinda" category="N"/>
  <entry root="adiwira" category="N" variety="ms"/>
  <entry root="admin" category="N" variety="foreign"/>
  <entry root="administrasi" category="N"/>
  <entry root="adventure" category="N" variety="foreign"/>
  <entry root="adzan" category="N" variety="informal"/>
  <entry root="aeroangkasa" category="N" variety="ms"/>
  <entry root="aerodinamis" category="ADJ" variety="id"/>
  <entry root="Afrika" category="PROPN"/>
  <entry root="agen" category="N"/>
  <entry root="agency" category="N" variety="foreign"/>
  <entry root="agensi" category="N" variety="ms"/>
  <entry root="aglomerasi" category="N" variety="id"/>
  <entry root="agraris" category="ADJ"/>
  <entry root="agresif" category="ADJ"/>
  <entry root="Agustus" category="PROPN" variety="id"/>
  <entry root="Ahad" category="PROPN" variety="ms"/>
  <entry root="Ahmad" category="PROPN"/>
  <entry root="aib" category="N"/>
  <entry root="Aidiladha" category="PROPN" variety="ms"/>
  <entry root="Aidilfitri" category="PROPN" variety="ms"/>
  <entry root="AIDS" category="N"/>
  <entry root="airmata" category="N" variety="informal"/>
  <entry root="airport" category="N" variety="foreign"/>
  <entry root="ais" category="N" variety="ms"/>
  <entry root="aiskrim" category="N" variety="ms"/>
  <entry root="ajang" category="N"/>
  <entry root="akademik" category="ADJ"/>
  <entry root="akademik" category="second.N"/>
  <entry root="akademisi" category="N" variety="id"/>
  <entry root="akaun" category="N" variety="ms"/>
  <entry root="akauntabiliti" category="N" variety="ms"/>
  <entry root="akauntan" category="N" variety="ms"/>
  <entry root="akhbar" category="N" variety="ms"/>
  <entry root="akherat" category="N" variety="informal"/>
  <entry root="akhir" category="second.ADJ"/>
  <entry root="akhirat" category="N"/>
  <entry root="akhlak" category="N"/>
  <entry root="akhlaq" category="N" variety="informal"/>
  <entry root="akidah" category="N"/>
  <entry root="akomodir" category="V" variety="informal"/>
  <entry root="akreditasi" category="N" variety="id"/>
  <entry root="akses" category="N"/>
  <entry root="aksesibilitas" category="N" variety="id"/>
  <entry root="aksesori" category="N" variety="id"/>
  <entry root="aksi" category="N"/>
  <entry root="akta" category="N"/>
  <entry root="akte" category="N" variety="informal"/>
  <entry root="aktifitas" category="N" variety="informal"/>
  <entry root="akting" category="N" variety="id"/>
  <entry root="aktivasi" category="N" variety="id"/>
  <entry root="aktivis" category="N" variety="id"/>
  <entry root="aktivitas" category="N"/>
  <entry root="aktiviti" category="N" variety="ms"/>
  <entry root="aktor" category="N"/>
  <entry root="akun" category="N" variety="id"/>
  <entry root="akuntabel" category="ADJ" variety="id"/>
  <entry root="akuntabilitas" category="N" variety="id"/>
  <entry root="akurat" category="ADJ"/>
  <entry root="akustik" category="ADJ" variety="id"/>
  <entry root="akut" category="ADJ"/>
  <entry root="alami" category="ADJ"/>
  <entry root="album" category="N" variety="id"/>
  <entry root="alel" category="N" variety="id"/>
  <entry root="alergik" category="ADJ" variety="ms"/>
  <entry root="algoritma" category="N" variety="id"/>
  <entry root="Ali" category="PROPN"/>
  <entry root="alis" category="N"/>
  <entry root="Alkitab" category="PROPN"/>
  <entry root="Allah" category="PROPN"/>
  <entry root="allahyarham" category="N" variety="ms"/>
  <entry root="allahyarhamah" category="N" variety="ms"/>
  <entry root="almari" category="N" variety="ms"/>
  <entry root="alot" category="ADJ"/>
  <entry root="alpukat" category="N" variety="id"/>
  <entry root="Alquran" category="PROPN"/>
  <entry root="alternatif" category="N"/>
  <entry root="alternatif" category="second.ADJ"/>
  <entry root="alternative" category="ADJ" variety="foreign"/>
  <entry root="aluminium" category="N"/>
  <entry root="alumunium" category="N" variety="informal"/>
  <entry root="am" category="ADJ"/>
  <entry root="amandemen" category="N" variety="id"/>
  <entry root="amatir" category="ADJ"/>
  <entry root="amatir" category="second.N"/>
  <entry root="amatur" category="N" variety="ms"/>
  <entry root="amaun" category="N" variety="ms"/>
  <entry root="ambang" category="N"/>
  <entry root="ambisius" category="ADJ"/>
  <entry root="amblas" category="V"/>
  <entry root="Ambon" category="PROPN"/>
  <entry root="ambruk" category="V"/>
  <entry root="Amerika" category="PROPN"/>
  <entry root="amino" category="N" variety="id"/>
  <entry root="anakanda" category="N" variety="ms"/>
  <entry root="analisa" category="N" variety="informal"/>
  <entry root="analisis" category="N"/>
  <entry root="analitik" category="ADJ" variety="id"/>
  <entry root="analog" category="ADJ"/>
  <entry root="anchor" category="N" variety="foreign"/>
  <entry root="android" category="N" variety="foreign"/>
  <entry root="anggun" category="ADJ"/>
  <entry root="anggur" category="N"/>
  <entry root="angker" category="ADJ"/>
  <entry root="angkot" category="N"/>
  <entry root="animasi" category="N" variety="id"/>
  <entry root="animator" category="N" variety="id"/>
  <entry root="anime" category="N" variety="id"/>
  <entry root="anjing" category="N"/>
  <entry root="anjlok" category="V"/>
  <entry root="anonim" category="ADJ"/>
  <entry root="antagonis" category="N" variety="id"/>
  <entry root="antarabangsa" category="N" variety="ms"/>
  <entry root="antibiotik" category="N"/>
  <entry root="antibodi" category="N" variety="id"/>
  <entry root="antigen" category="N" variety="id"/>
  <entry root="antioksidan" category="N" variety="id"/>
  <entry root="antisipir" category="V" variety="informal"/>
  <entry root="antri" category="V" variety="informal"/>
  <entry root="antropolog" category="N" variety="id"/>
  <entry root="antusias" category="ADJ"/>
  <entry root="anugrah" category="N" variety="informal"/>
  <entry root="anyar" category="ADJ"/>
  <entry root="apartemen" category="N"/>
  <entry root="apartmen" category="N" variety="ms"/>
  <entry root="apatis" category="ADJ"/>
  <entry root="APBD" category="N"/>
  <entry root="APBN" category="N"/>
  <entry root="apel" category="N"/>
  <entry root="apik" category="ADJ"/>
  <entry root="aplikasi" category="N" variety="id"/>
  <entry root="apotek" category="N"/>
  <entry root="apotik" category="N" variety="informal"/>
  <entry root="app" category="N" variety="foreign"/>
  <entry root="April" category="PROPN" variety="id"/>
  <entry root="aqidah" category="N" variety="informal"/>
  <entry root="Arab" category="PROPN"/>
  <entry root="aransemen" category="N" variety="id"/>
  <entry root="arcade" category="N" variety="foreign"/>
  <entry root="archive" category="N" variety="foreign"/>
  <entry root="area" category="N"/>
  <entry root="arif" category="ADJ"/>
  <entry root="aritmatika" category="N" variety="id"/>
  <entry root="arked" category="N" variety="ms"/>
  <entry root="arkeolog" category="N" variety="id"/>
  <entry root="arkib" category="N" variety="ms"/>
  <entry root="arkitek" category="N" variety="ms"/>
  <entry root="arnab" category="N" variety="ms"/>
  <entry root="arogan" category="ADJ"/>
  <entry root="arsip" category="N"/>
  <entry root="arsitektur" category="N" variety="id"/>
  <entry root="art" category="N" variety="foreign"/>
  <entry root="artifak" category="N" variety="ms"/>
  <entry root="artikel" category="N"/>
  <entry root="artis" category="N" variety="ms"/>
  <entry root="artistik" category="ADJ" variety="id"/>
  <entry root="arus" category="N"/>
  <entry root="AS" category="PROPN"/>
  <entry root="asam" category="ADJ"/>
  <entry root="asar" category="N" variety="ms"/>
  <entry root="asasi" category="ADJ"/>
  <entry root="aset" category="N" variety="ms"/>
  <entry root="asid" category="N" variety="ms"/>
  <entry root="asik" category="ADJ" variety="informal"/>
  <entry root="asin" category="ADJ"/>
  <entry root="aspek" category="N"/>
  <entry root="asrama" category="N" variety="ms"/>
  <entry root="asteroid" category="N" variety="id"/>
  <entry root="astrofizik" category="N" variety="ms"/>
  <entry root="astronom" category="N" variety="id"/>
  <entry root="astronot" category="N" variety="id"/>
  <entry root="asupan" category="N" variety="id"/>
  <entry root="asyik" category="ADJ"/>
  <entry root="atheis" category="N" variety="informal"/>
  <entry root="Atlantik" category="PROPN"/>
  <entry root="atlas" category="N" variety="ms"/>
  <entry root="atlet" category="N"/>
  <entry root="atletis" category="ADJ" variety="id"/>
  <entry root="atlit" category="N" variety="informal"/>
  <entry root="ATM" category="N"/>
  <entry root="atmosfera" category="N" variety="ms"/>
  <entry root="atmosfir" category="N" variety="id"/>
  <entry root="atom" category="N"/>
  <entry root="atuk" category="N" variety="ms"/>
  <entry root="aturcara" category="N" variety="ms"/>
  <entry root="audiens" category="N" variety="id"/>
  <entry root="audio" category="N" variety="foreign"/>
  <entry root="audisi" category="N" variety="id"/>
  <entry root="Australia" category="PROPN"/>
  <entry root="autentikasi" category="N" variety="id"/>
  <entry root="autis" category="ADJ" variety="id"/>
  <entry root="autisme" category="N" variety="id"/>
  <entry root="automatik" category="ADJ" variety="ms"/>
  <entry root="automotif" category="N" variety="ms"/>
  <entry root="avokado" category="N" variety="ms"/>
  <entry root="awal" category="second.ADJ"/>
  <entry root="awam" category="ADJ"/>
  <entry root="award" category="N" variety="foreign"/>
  <entry root="ayah" category="N"/>
  <entry root="ayam" category="N"/>
  <entry root="ayat" category="N"/>
  <entry root="ayu" category="ADJ"/>
  <entry root="azan" category="N"/>
  <entry root="azas" category="N" variety="informal"/>
  <entry root="b" category="N"/>
  <entry root="bab" category="N"/>
  <entry root="babak" category="N"/>
  <entry root="babi" category="N"/>
  <entry root="background" category="N" variety="foreign"/>
  <entry root="backup" category="N" variety="foreign"/>
  <entry root="badai" category="N"/>
  <entry root="badan" category="N"/>
  <entry root="badminton" category="N" variety="ms"/>
  <entry root="bagasi" category="N" variety="ms"/>
  <entry root="bagitahu" category="V" variety="ms"/>
  <entry root="bahari" category="N"/>
  <entry root="bahaya" category="second.ADJ"/>
  <entry root="bajak" category="V"/>
  <entry root="bajet" category="N" variety="ms"/>
  <entry root="baki" category="N" variety="ms"/>
  <entry root="bakso" category="N"/>
  <entry root="bakteri" category="N" variety="id"/>
  <entry root="bakteria" category="N" variety="ms"/>
  <entry root="baku" category="ADJ"/>
  <entry root="balai" category="N" variety="ms"/>
  <entry root="balap" category="second.N"/>
  <entry root="baldi" category="N" variety="ms"/>
  <entry root="Balikpapan" category="PROPN"/>
  <entry root="balita" category="N" variety="id"/>
  <entry root="baloi" category="V" variety="ms"/>
  <entry root="bambu" category="N"/>
  <entry root="ban" category="N"/>
  <entry root="banci" category="N"/>
  <entry root="band" category="N" variety="foreign"/>
  <entry root="bandar" category="N"/>
  <entry root="bandara" category="N"/>
  <entry root="bandaraya" category="N" variety="ms"/>
  <entry root="bandel" category="ADJ"/>
  <entry root="bandit" category="N"/>
  <entry root="Bandung" category="PROPN"/>
  <entry root="bandwidth" category="N" variety="id"/>
  <entry root="Bangkok" category="PROPN"/>
  <entry root="bangkrut" category="ADJ"/>
  <entry root="bangku" category="N"/>
  <entry root="Banjarmasin" category="PROPN"/>
  <entry root="bankrap" category="ADJ" variety="ms"/>
  <entry root="banner" category="N" variety="foreign"/>
  <entry root="bantal" category="N"/>
  <entry root="Banten" category="PROPN"/>
  <entry root="banteras" category="V" variety="ms"/>
  <entry root="bapa" category="N" variety="ms"/>
  <entry root="bapak" category="N"/>
  <entry root="bar" category="N" variety="foreign"/>
  <entry root="barang" category="N"/>
  <entry root="barat" category="N"/>
  <entry root="barbeku" category="N" variety="ms"/>
  <entry root="bas" category="N" variety="ms"/>
  <entry root="baseball" category="N" variety="foreign"/>
  <entry root="basi" category="ADJ"/>
  <entry root="basikal" category="N" variety="ms"/>
  <entry root="basket" category="N" variety="foreign"/>
  <entry root="bass" category="N" variety="foreign"/>
  <entry root="Batak" category="PROPN"/>
  <entry root="batal" category="second.V"/>
  <entry root="batalyon" category="N" variety="id"/>
  <entry root="Batam" category="PROPN"/>
  <entry root="baterai" category="N"/>
  <entry root="batere" category="N" variety="informal"/>
  <entry root="bateri" category="N" variety="ms"/>
  <entry root="battle" category="N" variety="foreign"/>
  <entry root="batuk" category="N" variety="ms"/>
  <entry root="baucar" category="N" variety="ms"/>
  <entry root="bawah" category="N"/>
  <entry root="bawang" category="N"/>
  <entry root="bayam" category="N"/>
  <entry root="bayi" category="N"/>
  <entry root="BBM" category="N"/>
  <entry root="beasiswa" category="N" variety="id"/>
  <entry root="beat" category="N" variety="foreign"/>
  <entry root="bebal" category="ADJ"/>
  <entry root="bebas" category="second.V"/>
  <entry root="bebek" category="N"/>
  <entry root="beber" category="V"/>
  <entry root="beca" category="N" variety="ms"/>
  <entry root="bedah" category="V"/>
  <entry root="bedah" category="second.N"/>
  <entry root="beg" category="N" variety="ms"/>
  <entry root="begadang" category="V"/>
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
  <entry root="belon" category="N" variety="ms"/>
  <entry root="benang" category="N"/>
  <entry root="bencana" category="N"/>
  <entry root="benchmark" category="N" variety="foreign"/>
  <entry root="bendahari" category="N" variety="ms"/>
  <entry root="bendalir" category="N" variety="ms"/>
  <entry root="bendera" category="N"/>
  <entry root="bendi" category="N" variety="ms"/>
  <entry root="bengis" category="ADJ"/>
  <entry root="bengkak" category="ADJ"/>
  <entry root="bengkak" category="second.V"/>
  <entry root="bengkel" category="N" variety="ms"/>
  <entry root="bengkok" category="ADJ"/>
  <entry root="Bengkulu" category="PROPN"/>
  <entry root="bening" category="ADJ"/>
  <entry root="bensin" category="N"/>
  <entry root="benua" category="N"/>
  <entry root="berak" category="V"/>
  <entry root="berangkat" category="V"/>
  <entry root="beras" category="N"/>
  <entry root="berat" category="second.N"/>
  <entry root="berisik" category="ADJ"/>
  <entry root="berkas" category="N"/>
  <entry root="berlian" category="N"/>
  <entry root="Berlin" category="PROPN"/>
  <entry root="bersin" category="V"/>
  <entry root="beruang" category="N"/>
  <entry root="berus" category="N" variety="ms"/>
  <entry root="besbol" category="N" variety="ms"/>
  <entry root="besi" category="N"/>
  <entry root="best-seller" category="N" variety="foreign"/>
  <entry root="Betawi" category="PROPN"/>
  <entry root="bete" category="ADJ" variety="informal"/>
  <entry root="betik" category="N" variety="ms"/>
  <entry root="betina" category="ADJ"/>
  <entry root="betina" category="second.N"/>
  <entry root="biadap" category="ADJ" variety="ms"/>
  <entry root="biasiswa" category="N" variety="ms"/>
  <entry root="bijirin" category="N" variety="ms"/>
  <entry root="bikin" category="V" variety="informal"/>
  <entry root="bil" category="N" variety="ms"/>
  <entry root="bilik" category="N" variety="ms"/>
  <entry root="bimbit" category="ADJ" variety="ms"/>
  <entry root="binasa" category="V"/>
  <entry root="binatang" category="N"/>
  <entry root="biodiversitas" category="N" variety="id"/>
  <entry root="biodiversiti" category="N" variety="ms"/>
  <entry root="biola" category="N" variety="ms"/>
  <entry root="biolis" category="N" variety="id"/>
  <entry root="biologi" category="N" variety="ms"/>
  <entry root="biomassa" category="N" variety="id"/>
  <entry root="bioteknologi" category="N" variety="id"/>
  <entry root="biru" category="second.N"/>
  <entry root="bis" category="N" variety="informal"/>
  <entry root="biskut" category="N" variety="ms"/>
  <entry root="bisnes" category="N" variety="ms"/>
  <entry root="bisnis" category="N"/>
  <entry root="bisu" category="ADJ"/>
  <entry root="bit" category="N" variety="foreign"/>
  <entry root="blaus" category="N" variety="ms"/>
  <entry root="blazer" category="N" variety="foreign"/>
  <entry root="blog" category="N" variety="id"/>
  <entry root="blogger" category="N" variety="foreign"/>
  <entry root="blok" category="N" variety="ms"/>
  <entry root="bluetooth" category="N" variety="foreign"/>
  <entry root="board" category="N" variety="foreign"/>
  <entry root="body" category="N" variety="foreign"/>
  <entry root="bogel" category="ADJ"/>
  <entry root="Bogor" category="PROPN"/>
  <entry root="bokap" category="N" variety="informal"/>
  <entry root="bola" category="N"/>
  <entry root="bolasepak" category="N" variety="ms"/>
  <entry root="boling" category="N" variety="ms"/>
  <entry root="bolong" category="ADJ"/>
  <entry root="bolos" category="V"/>
  <entry root="bomba" category="N" variety="ms"/>
  <entry root="bonda" category="N" variety="ms"/>
  <entry root="bongkak" category="ADJ" variety="ms"/>
  <entry root="bongkok" category="V" variety="ms"/>
  <entry root="bongsu" category="ADJ" variety="ms"/>
  <entry root="bonus" category="N" variety="foreign"/>
  <entry root="booking" category="N" variety="foreign"/>
  <entry root="boot" category="N" variety="foreign"/>
  <entry root="borang" category="N" variety="ms"/>
  <entry root="Borneo" category="PROPN"/>
  <entry root="boros" category="ADJ"/>
  <entry root="bos" category="N"/>
  <entry root="boss" category="N" variety="foreign"/>
  <entry root="bot" category="N" variety="ms"/>
  <entry root="botol" category="N"/>
  <entry root="box" category="N" variety="foreign"/>
  <entry root="boyband" category="N" variety="foreign"/>
  <entry root="bpk" category="N"/>
  <entry root="brand" category="N" variety="foreign"/>
  <entry root="Brasil" category="PROPN" variety="id"/>
  <entry root="break" category="N" variety="foreign"/>
  <entry root="brek" category="N" variety="ms"/>
  <entry root="bridge" category="N" variety="foreign"/>
  <entry root="briged" category="N" variety="ms"/>
  <entry root="brigjen" category="N"/>
  <entry root="Britania" category="PROPN"/>
  <entry root="broadband" category="N" variety="foreign"/>
  <entry root="broadcast" category="N" variety="foreign"/>
  <entry root="browser" category="N" variety="id"/>
  <entry root="Brunei" category="PROPN"/>
  <entry root="brutal" category="ADJ"/>
  <entry root="buas" category="ADJ"/>
  <entry root="buasir" category="N" variety="ms"/>
  <entry root="buaya" category="N"/>
  <entry root="bubur" category="N"/>
  <entry root="Buddha" category="PROPN"/>
  <entry root="budget" category="N" variety="foreign"/>
  <entry root="Budha" category="PROPN"/>
  <entry root="buffer" category="N" variety="foreign"/>
  <entry root="bug" category="N" variety="foreign"/>
  <entry root="bugar" category="ADJ"/>
  <entry root="bugil" category="ADJ"/>
  <entry root="Bugis" category="PROPN"/>
  <entry root="bulutangkis" category="N" variety="informal"/>
  <entry root="bumiputera" category="N" variety="ms"/>
  <entry root="bumiputra" category="N" variety="id"/>
  <entry root="BUMN" category="N"/>
  <entry root="buncit" category="ADJ"/>
  <entry root="bundar" category="ADJ"/>
  <entry root="bungkusan" category="N" variety="ms"/>
  <entry root="bungsu" category="ADJ"/>
  <entry root="buntu" category="ADJ"/>
  <entry root="bupati" category="N"/>
  <entry root="buram" category="ADJ"/>
  <entry root="burger" category="N" variety="foreign"/>
  <entry root="burung" category="N"/>
  <entry root="bus" category="N"/>
  <entry root="business" category="N" variety="foreign"/>
  <entry root="buyar" category="V"/>
  <entry root="buzzer" category="N" variety="foreign"/>
  <entry root="byte" category="N" variety="foreign"/>
  <entry root="c" category="N"/>
  <entry root="cabai" category="N"/>
  <entry root="cabe" category="N" variety="informal"/>
  <entry root="cache" category="N" variety="foreign"/>
  <entry root="cacing" category="N"/>
  <entry root="cadar" category="N" variety="ms"/>
  <entry root="cafe" category="N" variety="foreign"/>
  <entry root="cakera" category="N" variety="ms"/>
  <entry root="cakerawala" category="N" variety="ms"/>
  <entry root="cakram" category="N" variety="id"/>
  <entry root="caleg" category="N"/>
  <entry root="calon" category="N"/>
  <entry root="camat" category="N"/>
  <entry root="cambah" category="V" variety="ms"/>
  <entry root="camp" category="N" variety="foreign"/>
  <entry root="campak" category="N"/>
  <entry root="candi" category="N"/>
  <entry root="canggung" category="ADJ"/>
  <entry root="cangkir" category="N"/>
  <entry root="canselor" category="N" variety="ms"/>
  <entry root="capres" category="N"/>
  <entry root="captain" category="N" variety="foreign"/>
  <entry root="cara" category="N"/>
  <entry root="card" category="N" variety="foreign"/>
  <entry root="cargo" category="N" variety="foreign"/>
  <entry root="cartridge" category="N" variety="foreign"/>
  <entry root="caruman" category="N" variety="ms"/>
  <entry root="case" category="N" variety="foreign"/>
  <entry root="cash" category="N" variety="foreign"/>
  <entry root="casino" category="N" variety="foreign"/>
  <entry root="casting" category="N" variety="foreign"/>
  <entry root="catering" category="N" variety="foreign"/>
  <entry root="cawan" category="N"/>
  <entry root="cawangan" category="N" variety="ms"/>
  <entry root="cawapres" category="N"/>
  <entry root="CD" category="N"/>
  <entry root="cebur" category="V"/>
  <entry root="cedera" category="ADJ"/>
  <entry root="cedera" category="second.V"/>
  <entry root="cedera" category="second.N"/>
  <entry root="cekatan" category="ADJ"/>
  <entry root="cekik" category="V"/>
  <entry root="cekung" category="ADJ"/>
  <entry root="celana" category="N"/>
  <entry root="celaru" category="ADJ" variety="ms"/>
  <entry root="cembung" category="ADJ"/>
  <entry root="cemilan" category="N" variety="informal"/>
  <entry root="cempedak" category="N" variety="ms"/>
  <entry root="cenderahati" category="N" variety="ms"/>
  <entry root="cenderamata" category="N" variety="ms"/>
  <entry root="cendol" category="N" variety="ms"/>
  <entry root="cendrawasih" category="N" variety="informal"/>
  <entry root="cengkeh" category="N" variety="informal"/>
  <entry root="cengkerang" category="N" variety="ms"/>
  <entry root="cengkih" category="N"/>
  <entry root="center" category="N" variety="foreign"/>
  <entry root="centre" category="N" variety="foreign"/>
  <entry root="CEO" category="N"/>
  <entry root="cerdik" category="ADJ"/>
  <entry root="cereka" category="N" variety="ms"/>
  <entry root="ceret" category="N" variety="ms"/>
  <entry root="cerewet" category="ADJ"/>
  <entry root="ceria" category="ADJ"/>
  <entry root="cerita" category="second.V"/>
  <entry root="ceroboh" category="ADJ"/>
  <entry root="cetak" category="second.N"/>
  <entry root="cewek" category="N" variety="informal"/>
  <entry root="challenge" category="N" variety="foreign"/>
  <entry root="champion" category="N" variety="foreign"/>
  <entry root="channel" category="N" variety="foreign"/>
  <entry root="chapter" category="N" variety="foreign"/>
  <entry root="charger" category="N" variety="foreign"/>
  <entry root="chart" category="N" variety="foreign"/>
  <entry root="chat" category="N" variety="foreign"/>
  <entry root="chatting" category="N" variety="foreign"/>
  <entry root="check" category="N" variety="foreign"/>
  <entry root="chef" category="N" variety="foreign"/>
  <entry root="China" category="PROPN" variety="ms"/>
  <entry root="chip" category="N" variety="foreign"/>
  <entry root="chipset" category="N" variety="foreign"/>
  <entry root="chord" category="N" variety="foreign"/>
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
  <entry root="Cirebon" category="PROPN"/>
  <entry root="cirit-birit" category="N" variety="ms"/>
  <entry root="citarasa" category="N" variety="ms"/>
  <entry root="city" category="N" variety="foreign"/>
  <entry root="ciut" category="ADJ"/>
  <entry root="class" category="N" variety="foreign"/>
  <entry root="classic" category="ADJ" variety="foreign"/>
  <entry root="client" category="N" variety="foreign"/>
  <entry root="clip" category="N" variety="foreign"/>
  <entry root="cloud" category="N" variety="foreign"/>
  <entry root="club" category="N" variety="foreign"/>
  <entry root="cluster" category="N" variety="foreign"/>
  <entry root="cm" category="N"/>
  <entry root="coach" category="N" variety="foreign"/>
  <entry root="code" category="N" variety="foreign"/>
  <entry root="coffee" category="N" variety="foreign"/>
  <entry root="cokelat" category="N"/>
  <entry root="coklat" category="N" variety="ms"/>
  <entry root="college" category="N" variety="foreign"/>
  <entry root="combo" category="N" variety="foreign"/>
  <entry root="comeback" category="N" variety="foreign"/>
  <entry root="comedy" category="N" variety="foreign"/>
  <entry root="comel" category="ADJ" variety="ms"/>
  <entry root="comic" category="N" variety="foreign"/>
  <entry root="command" category="N" variety="foreign"/>
  <entry root="community" category="N" variety="foreign"/>
  <entry root="company" category="N" variety="foreign"/>
  <entry root="compiler" category="N" variety="foreign"/>
  <entry root="computer" category="N" variety="foreign"/>
  <entry root="console" category="N" variety="foreign"/>
  <entry root="contek" category="V" variety="informal"/>
  <entry root="content" category="N" variety="foreign"/>
  <entry root="control" category="N" variety="foreign"/>
  <entry root="copot" category="V"/>
  <entry root="copy" category="N" variety="foreign"/>
  <entry root="copyright" category="N" variety="foreign"/>
  <entry root="core" category="N" variety="foreign"/>
  <entry root="corporate" category="N" variety="foreign"/>
  <entry root="counter" category="N" variety="foreign"/>
  <entry root="country" category="N" variety="foreign"/>
  <entry root="county" category="N" variety="foreign"/>
  <entry root="cover" category="N" variety="foreign"/>
  <entry root="cowok" category="N" variety="informal"/>
  <entry root="CPU" category="N"/>
  <entry root="cream" category="N" variety="foreign"/>
  <entry root="credit" category="N" variety="foreign"/>
  <entry root="crew" category="N" variety="foreign"/>
  <entry root="crossover" category="N" variety="foreign"/>
  <entry root="cuaca" category="N"/>
  <entry root="cucu" category="N"/>
  <entry root="cuek" category="ADJ"/>
  <entry root="cukai" category="N" variety="ms"/>
  <entry root="cup" category="N" variety="foreign"/>
  <entry root="curam" category="ADJ"/>
  <entry root="curhat" category="N" variety="informal"/>
  <entry root="customer" category="N" variety="foreign"/>
  <entry root="CV" category="N"/>
  <entry root="cyber" category="N" variety="foreign"/>
  <entry root="d" category="N"/>
  <entry root="dada" category="N"/>
  <entry root="daging" category="N"/>
  <entry root="dagu" category="N"/>
  <entry root="dahi" category="N"/>
  <entry root="dahsyat" category="ADJ"/>
  <entry root="dakwat" category="N" variety="ms"/>
  <entry root="damai" category="second.N"/>
  <entry root="danau" category="N"/>
  <entry root="dance" category="N" variety="foreign"/>
  <entry root="dapur" category="N"/>
  <entry root="daring" category="ADJ" variety="id"/>
  <entry root="darjah" category="N"/>
  <entry root="darjat" category="N" variety="ms"/>
  <entry root="darmawisata" category="N" variety="id"/>
  <entry root="darurat" category="ADJ"/>
  <entry root="darurat" category="second.N"/>
  <entry root="dasar" category="second.ADJ"/>
  <entry root="dashboard" category="N" variety="foreign"/>
  <entry root="database" category="N" variety="foreign"/>
  <entry root="datin" category="N" variety="ms"/>
  <entry root="datuk" category="N" variety="ms"/>
  <entry root="Dayak" category="PROPN"/>
  <entry root="deadline" category="N" variety="foreign"/>
  <entry root="deal" category="N" variety="foreign"/>
  <entry root="dealer" category="N" variety="foreign"/>
  <entry root="debut" category="N" variety="foreign"/>
  <entry root="default" category="N" variety="foreign"/>
  <entry root="defendan" category="N" variety="ms"/>
  <entry root="definisi" category="N" variety="id"/>
  <entry root="defisiensi" category="N" variety="id"/>
  <entry root="deforestasi" category="N" variety="id"/>
  <entry root="dekad" category="N" variety="ms"/>
  <entry root="dekil" category="ADJ"/>
  <entry root="dekri" category="N" variety="ms"/>
  <entry root="dekrit" category="N" variety="informal"/>
  <entry root="delivery" category="N" variety="foreign"/>
  <entry root="demam" category="N"/>
  <entry root="demensia" category="N" variety="id"/>
  <entry root="demo" category="N" variety="foreign"/>
  <entry root="demokrasi" category="N" variety="ms"/>
  <entry root="demokratik" category="ADJ" variety="id"/>
  <entry root="denda" category="N"/>
  <entry root="denggi" category="N" variety="ms"/>
  <entry root="dengki" category="ADJ"/>
  <entry root="denominasi" category="N" variety="id"/>
  <entry root="Denpasar" category="PROPN"/>
  <entry root="departemen" category="N"/>
  <entry root="Depok" category="PROPN"/>
  <entry root="derajat" category="N"/>
  <entry root="deras" category="ADJ"/>
  <entry root="deria" category="N" variety="ms"/>
  <entry root="dermawan" category="ADJ"/>
  <entry root="desain" category="N" variety="id"/>
  <entry root="desainer" category="N" variety="id"/>
  <entry root="Desember" category="PROPN" variety="id"/>
  <entry root="design" category="N" variety="foreign"/>
  <entry root="designer" category="N" variety="foreign"/>
  <entry root="desktop" category="N" variety="foreign"/>
  <entry root="detail" category="N"/>
  <entry root="deteksi" category="N"/>
  <entry root="detektif" category="N"/>
  <entry root="deterjen" category="N" variety="id"/>
  <entry root="detik" category="N"/>
  <entry root="detil" category="N" variety="informal"/>
  <entry root="developer" category="N" variety="foreign"/>
  <entry root="development" category="N" variety="foreign"/>
  <entry root="device" category="N" variety="foreign"/>
  <entry root="dewan" category="N"/>
  <entry root="dewata" category="N"/>
  <entry root="diafragma" category="N" variety="id"/>
  <entry root="diagnosa" category="N" variety="informal"/>
  <entry root="diagnosis" category="N" variety="id"/>
  <entry root="dialog" category="N"/>
  <entry root="diesel" category="N" variety="foreign"/>
  <entry root="digital" category="ADJ" variety="id"/>
  <entry root="digitalisasi" category="N" variety="id"/>
  <entry root="diklat" category="N"/>
  <entry root="dimensi" category="N"/>
  <entry root="dinas" category="N"/>
  <entry root="dinasti" category="N" variety="id"/>
  <entry root="dinding" category="N"/>
  <entry root="dingin" category="second.N"/>
  <entry root="dini" category="ADJ"/>
  <entry root="dinihari" category="N" variety="informal"/>
  <entry root="dioksida" category="N" variety="id"/>
  <entry root="diploma" category="N" variety="ms"/>
  <entry root="diraja" category="ADJ"/>
  <entry root="director" category="N" variety="foreign"/>
  <entry root="direktur" category="N"/>
  <entry root="dirjen" category="N"/>
  <entry root="disabilitas" category="N" variety="id"/>
  <entry root="disain" category="N" variety="informal"/>
  <entry root="disc" category="N" variety="foreign"/>
  <entry root="discount" category="N" variety="foreign"/>
  <entry root="Disember" category="PROPN" variety="ms"/>
  <entry root="disiplin" category="N" variety="ms"/>
  <entry root="disk" category="N" variety="foreign"/>
  <entry root="diskaun" category="N" variety="ms"/>
  <entry root="diskografi" category="N" variety="id"/>
  <entry root="diskusi" category="N"/>
  <entry root="display" category="N" variety="foreign"/>
  <entry root="distorsi" category="N" variety="id"/>
  <entry root="distribusi" category="N"/>
  <entry root="distrik" category="N" variety="id"/>
  <entry root="distro" category="N" variety="foreign"/>
  <entry root="ditjen" category="N"/>
  <entry root="diva" category="N" variety="id"/>
  <entry root="dividen" category="N" variety="ms"/>
  <entry root="divisi" category="N" variety="id"/>
  <entry root="divisyen" category="N" variety="ms"/>
  <entry root="DJ" category="N"/>
  <entry root="DKI" category="PROPN"/>
  <entry root="dkk" category="N"/>
  <entry root="dll" category="N"/>
  <entry root="DNA" category="N"/>
  <entry root="doang" category="ADV"/>
  <entry root="dobi" category="N" variety="ms"/>
  <entry root="dokter" category="N"/>
  <entry root="doktor" category="N" variety="ms"/>
  <entry root="dokumen" category="N"/>
  <entry root="dokumentari" category="N" variety="ms"/>
  <entry root="dokumenter" category="ADJ"/>
  <entry root="dokumenter" category="second.N"/>
  <entry root="dolar" category="N"/>
  <entry root="dollar" category="N" variety="foreign"/>
  <entry root="domain" category="N" variety="id"/>
  <entry root="domba" category="N"/>
  <entry root="domestik" category="ADJ"/>
  <entry root="dominan" category="ADJ"/>
  <entry root="dominir" category="V" variety="informal"/>
  <entry root="dompet" category="N"/>
  <entry root="donasi" category="N" variety="id"/>
  <entry root="dongkol" category="ADJ"/>
  <entry root="dopamin" category="N" variety="id"/>
  <entry root="dosen" category="N"/>
  <entry root="double" category="ADJ" variety="foreign"/>
  <entry root="download" category="N" variety="foreign"/>
  <entry root="doyan" category="ADJ"/>
  <entry root="DPD" category="PROPN"/>
  <entry root="DPR" category="PROPN"/>
  <entry root="DPRD" category="PROPN"/>
  <entry root="draft" category="N" variety="foreign"/>
  <entry root="drainase" category="N" variety="id"/>
  <entry root="drama" category="N"/>
  <entry root="dramatik" category="ADJ" variety="id"/>
  <entry root="dramatisir" category="V" variety="informal"/>
  <entry root="drastik" category="ADJ" variety="ms"/>
  <entry root="dress" category="N" variety="foreign"/>
  <entry root="drive" category="N" variety="foreign"/>
  <entry root="driver" category="N" variety="foreign"/>
  <entry root="dron" category="N" variety="ms"/>
  <entry root="drone" category="N" variety="foreign"/>
  <entry root="drs" category="N"/>
  <entry root="drum" category="N" variety="foreign"/>
  <entry root="drumer" category="N" variety="id"/>
  <entry root="drummer" category="N" variety="foreign"/>
  <entry root="dsb" category="N"/>
  <entry root="dst" category="N"/>
  <entry root="duit" category="N" variety="ms"/>
  <entry root="dukacita" category="N" variety="id"/>
  <entry root="dungu" category="ADJ"/>
  <entry root="duo" category="N" variety="foreign"/>
  <entry root="duren" category="N" variety="informal"/>
  <entry root="durian" category="N"/>
  <entry root="dusun" category="N"/>
  <entry root="duta" category="N"/>
  <entry root="DVD" category="N"/>
  <entry root="dzat" category="N" variety="informal"/>
  <entry root="dzikir" category="N" variety="informal"/>
  <entry root="e" category="N"/>
  <entry root="e-mel" category="N" variety="ms"/>
  <entry root="earphone" category="N" variety="foreign"/>
  <entry root="ebook" category="N" variety="foreign"/>
  <entry root="edisi" category="N"/>
  <entry root="edit" category="V"/>
  <entry root="editing" category="N" variety="foreign"/>
  <entry root="edition" category="N" variety="foreign"/>
  <entry root="efek" category="N"/>
  <entry root="efektif" category="ADJ"/>
  <entry root="efektifitas" category="N" variety="informal"/>
  <entry root="efektivitas" category="N"/>
  <entry root="efisien" category="ADJ"/>
  <entry root="efisyen" category="ADJ" variety="ms"/>
  <entry root="egois" category="ADJ"/>
  <entry root="ehwal" category="N" variety="ms"/>
  <entry root="ejen" category="N" variety="ms"/>
  <entry root="ekar" category="N" variety="ms"/>
  <entry root="ekosistem" category="N" variety="id"/>
  <entry root="ekowisata" category="N" variety="id"/>
  <entry root="eksekutif" category="ADJ"/>
  <entry root="eksekutif" category="second.N"/>
  <entry root="eksekutor" category="N" variety="id"/>
  <entry root="eksis" category="ADJ" variety="id"/>
  <entry root="ekslusif" category="ADJ" variety="informal"/>
  <entry root="eksotik" category="ADJ" variety="id"/>
  <entry root="ekspektasi" category="N" variety="id"/>
  <entry root="eksperimental" category="ADJ" variety="id"/>
  <entry root="ekspo" category="N" variety="ms"/>
  <entry root="eksport" category="N" variety="ms"/>
  <entry root="eksportir" category="N" variety="id"/>
  <entry root="ekspresi" category="N"/>
  <entry root="ekstensi" category="N" variety="id"/>
  <entry root="eksternal" category="ADJ"/>
  <entry root="ekstra" category="ADJ"/>
  <entry root="ekstrem" category="ADJ" variety="id"/>
  <entry root="ekstrim" category="ADJ" variety="informal"/>
  <entry root="ekuiti" category="N" variety="ms"/>
  <entry root="ekzos" category="N" variety="ms"/>
  <entry root="elastis" category="ADJ"/>
  <entry root="elaun" category="N" variety="ms"/>
  <entry root="elektabilitas" category="N" variety="id"/>
  <entry root="elektrik" category="N" variety="ms"/>
  <entry root="elektrod" category="N" variety="ms"/>
  <entry root="elektroda" category="N" variety="id"/>
  <entry root="elektrolit" category="ADJ" variety="id"/>
  <entry root="elektromagnetik" category="ADJ" variety="id"/>
  <entry root="elektron" category="N" variety="id"/>
  <entry root="elektronik" category="N" variety="ms"/>
  <entry root="elektronik" category="second.ADJ"/>
  <entry root="elemen" category="N"/>
  <entry root="eliminir" category="V" variety="informal"/>
  <entry root="elit" category="ADJ" variety="id"/>
  <entry root="elite" category="ADJ"/>
  <entry root="elite" category="second.N"/>
  <entry root="elok" category="ADJ"/>
  <entry root="email" category="N" variety="foreign"/>
  <entry root="emak" category="N" variety="ms"/>
  <entry root="emel" category="N" variety="ms"/>
  <entry root="emisi" category="N" variety="id"/>
  <entry root="emosi" category="N"/>
  <entry root="empayar" category="N" variety="ms"/>
  <entry root="empuk" category="ADJ"/>
  <entry root="enakmen" category="N" variety="ms"/>
  <entry root="encer" category="ADJ"/>
  <entry root="encik" category="N" variety="ms"/>
  <entry root="endemik" category="ADJ" variety="id"/>
  <entry root="ending" category="N" variety="foreign"/>
  <entry root="energi" category="N"/>
  <entry root="energy" category="N" variety="foreign"/>
  <entry root="enggan" category="ADJ"/>
  <entry root="engine" category="N" variety="foreign"/>
  <entry root="engineering" category="N" variety="foreign"/>
  <entry root="enjin" category="N" variety="ms"/>
  <entry root="enkripsi" category="N" variety="id"/>
  <entry root="enteng" category="ADJ"/>
  <entry root="entertainment" category="N" variety="foreign"/>
  <entry root="entitas" category="N" variety="id"/>
  <entry root="entry" category="N" variety="foreign"/>
  <entry root="enzim" category="N" variety="ms"/>
  <entry root="epal" category="N" variety="ms"/>
  <entry root="episod" category="N" variety="ms"/>
  <entry root="episode" category="N" variety="id"/>
  <entry root="episodik" category="ADJ" variety="id"/>
  <entry root="era" category="N"/>
  <entry root="Eropah" category="PROPN" variety="ms"/>
  <entry root="error" category="N" variety="foreign"/>
  <entry root="es" category="N"/>
  <entry root="esei" category="N" variety="ms"/>
  <entry root="eskrim" category="N" variety="informal"/>
  <entry root="estet" category="N" variety="ms"/>
  <entry root="estimasi" category="N" variety="id"/>
  <entry root="estrogen" category="N" variety="id"/>
  <entry root="etanol" category="N" variety="id"/>
  <entry root="etika" category="N" variety="ms"/>
  <entry root="etnik" category="ADJ" variety="id"/>
  <entry root="eukariota" category="N" variety="id"/>
  <entry root="event" category="N" variety="foreign"/>
  <entry root="expo" category="N" variety="foreign"/>
  <entry root="export" category="N" variety="foreign"/>
  <entry root="extra" category="ADJ" variety="foreign"/>
  <entry root="f" category="N"/>
  <entry root="fabrik" category="N" variety="ms"/>
  <entry root="fabrikasi" category="N" variety="id"/>
  <entry root="Facebook" category="PROPN"/>
  <entry root="faedah" category="N" variety="ms"/>
  <entry root="fail" category="N" variety="ms"/>
  <entry root="fakta" category="N"/>
  <entry root="faktor" category="N" variety="ms"/>
  <entry root="fakultas" category="N"/>
  <entry root="fakulti" category="N" variety="ms"/>
  <entry root="fan" category="N" variety="foreign"/>
  <entry root="fana" category="ADJ"/>
  <entry root="fans" category="N" variety="foreign"/>
  <entry root="fantastik" category="ADJ" variety="ms"/>
  <entry root="farmaseutikal" category="ADJ" variety="ms"/>
  <entry root="farmasi" category="N" variety="ms"/>
  <entry root="fasa" category="N" variety="ms"/>
  <entry root="fasal" category="N" variety="ms"/>
  <entry root="fase" category="N"/>
  <entry root="fashion" category="N" variety="foreign"/>
  <entry root="fasih" category="ADJ"/>
  <entry root="fasilitas" category="N"/>
  <entry root="fasiliti" category="N" variety="ms"/>
  <entry root="fatal" category="ADJ"/>
  <entry root="favorit" category="ADJ"/>
  <entry root="favorit" category="second.N"/>
  <entry root="feature" category="N" variety="foreign"/>
  <entry root="Februari" category="PROPN" variety="id"/>
  <entry root="federal" category="ADJ"/>
  <entry root="feedback" category="N" variety="foreign"/>
  <entry root="felo" category="N" variety="ms"/>
  <entry root="feminim" category="ADJ" variety="informal"/>
  <entry root="feminis" category="N" variety="id"/>
  <entry root="fenomena" category="N" variety="ms"/>
  <entry root="feri" category="N" variety="ms"/>
  <entry root="festival" category="N" variety="ms"/>
  <entry root="fesyen" category="N" variety="ms"/>
  <entry root="fiber" category="N" variety="foreign"/>
  <entry root="field" category="N" variety="foreign"/>
  <entry root="FIFA" category="PROPN"/>
  <entry root="fikih" category="ADJ" variety="informal"/>
  <entry root="fiksional" category="ADJ" variety="id"/>
  <entry root="fiksyen" category="N" variety="ms"/>
  <entry root="file" category="N" variety="foreign"/>
  <entry root="filem" category="N" variety="ms"/>
  <entry root="Filipina" category="PROPN"/>
  <entry root="film" category="N"/>
  <entry root="filmografi" category="N" variety="id"/>
  <entry root="filsuf" category="N" variety="id"/>
  <entry root="filter" category="N" variety="foreign"/>
  <entry root="final" category="N" variety="foreign"/>
  <entry root="final" category="second.ADJ"/>
  <entry root="finalis" category="N" variety="id"/>
  <entry root="finansial" category="ADJ"/>
  <entry root="finish" category="N" variety="foreign"/>
  <entry root="fiqh" category="N" variety="informal"/>
  <entry root="fiqih" category="N" variety="informal"/>
  <entry root="firewall" category="N" variety="foreign"/>
  <entry root="firmware" category="N" variety="foreign"/>
  <entry root="fisik" category="ADJ"/>
  <entry root="fisik" category="second.N"/>
  <entry root="fisika" category="N"/>
  <entry root="fisikawan" category="N" variety="id"/>
  <entry root="fit" category="ADJ"/>
  <entry root="fitnah" category="N"/>
  <entry root="fitness" category="N" variety="foreign"/>
  <entry root="fitur" category="N" variety="id"/>
  <entry root="fius" category="N" variety="ms"/>
  <entry root="fizik" category="N" variety="ms"/>
  <entry root="fizikal" category="ADJ" variety="ms"/>
  <entry root="flash" category="N" variety="foreign"/>
  <entry root="flashdisk" category="N" variety="foreign"/>
  <entry root="flavonoid" category="N" variety="id"/>
  <entry root="fleksibiliti" category="N" variety="ms"/>
  <entry root="Flores" category="PROPN"/>
  <entry root="fluktuasi" category="N" variety="id"/>
  <entry root="FM" category="N"/>
  <entry root="fokus" category="N" variety="ms"/>
  <entry root="folder" category="N" variety="foreign"/>
  <entry root="follower" category="N" variety="foreign"/>
  <entry root="font" category="N" variety="foreign"/>
  <entry root="food" category="N" variety="foreign"/>
  <entry root="football" category="N" variety="foreign"/>
  <entry root="form" category="N" variety="foreign"/>
  <entry root="formal" category="ADJ"/>
  <entry root="format" category="N" variety="foreign"/>
  <entry root="forum" category="N" variety="foreign"/>
  <entry root="fosfat" category="N" variety="id"/>
  <entry root="foto" category="N"/>
  <entry root="fotocopy" category="N" variety="informal"/>
  <entry root="fotokopi" category="N"/>
  <entry root="foton" category="N" variety="id"/>
  <entry root="frame" category="N" variety="foreign"/>
  <entry root="framework" category="N" variety="foreign"/>
  <entry root="franchise" category="N" variety="foreign"/>
  <entry root="frasa" category="N"/>
  <entry root="frase" category="N" variety="informal"/>
  <entry root="free" category="ADJ" variety="foreign"/>
  <entry root="freeware" category="N" variety="foreign"/>
  <entry root="frekuensi" category="N"/>
  <entry root="front" category="N" variety="foreign"/>
  <entry root="frustasi" category="N" variety="informal"/>
  <entry root="frustrasi" category="ADJ"/>
  <entry root="full" category="ADJ" variety="foreign"/>
  <entry root="fungsional" category="ADJ" variety="id"/>
  <entry root="fungsionalitas" category="N" variety="id"/>
  <entry root="fusion" category="N" variety="foreign"/>
  <entry root="futsal" category="N" variety="id"/>
  <entry root="g" category="N"/>
  <entry root="gabenor" category="N" variety="ms"/>
  <entry root="gadget" category="N" variety="foreign"/>
  <entry root="gadis" category="N"/>
  <entry root="gaduh" category="ADJ"/>
  <entry root="gagah" category="ADJ"/>
  <entry root="gagal" category="second.V"/>
  <entry root="gaib" category="ADJ"/>
  <entry root="gajah" category="N"/>
  <entry root="gajet" category="N" variety="ms"/>
  <entry root="galak" category="ADJ"/>
  <entry root="galaksi" category="N" variety="id"/>
  <entry root="gallery" category="N" variety="foreign"/>
  <entry root="gam" category="N" variety="ms"/>
  <entry root="game" category="N" variety="foreign"/>
  <entry root="gameplay" category="N" variety="foreign"/>
  <entry root="gamer" category="N" variety="foreign"/>
  <entry root="gampang" category="ADJ"/>
  <entry root="gampong" category="N" variety="id"/>
  <entry root="gandum" category="N"/>
  <entry root="gang" category="N"/>
  <entry root="ganjil" category="ADJ"/>
  <entry root="ganti" category="second.N"/>
  <entry root="garaj" category="N" variety="ms"/>
  <entry root="garang" category="ADJ"/>
  <entry root="garpu" category="N"/>
  <entry root="gas" category="N"/>
  <entry root="gastrik" category="ADJ" variety="ms"/>
  <entry root="gatal" category="ADJ"/>
  <entry root="gateway" category="N" variety="foreign"/>
  <entry root="gawai" category="N" variety="id"/>
  <entry root="gawat" category="ADJ"/>
  <entry root="GB" category="N"/>
  <entry root="gear" category="N" variety="foreign"/>
  <entry root="gede" category="ADJ" variety="informal"/>
  <entry root="gedung" category="N"/>
  <entry root="gegelung" category="N" variety="ms"/>
  <entry root="gejala" category="N"/>
  <entry root="gelandang" category="N" variety="id"/>
  <entry root="gelap" category="second.N"/>
  <entry root="gelar" category="second.N"/>
  <entry root="gelas" category="N"/>
  <entry root="geledah" category="V"/>
  <entry root="gelen" category="N" variety="ms"/>
  <entry root="gemilang" category="ADJ"/>
  <entry root="gempa" category="N"/>
  <entry root="gempak" category="ADJ" variety="ms"/>
  <entry root="gempar" category="ADJ"/>
  <entry root="gen" category="N" variety="id"/>
  <entry root="genap" category="ADJ"/>
  <entry root="gencar" category="ADJ"/>
  <entry root="gendang" category="N" variety="ms"/>
  <entry root="gender" category="N" variety="foreign"/>
  <entry root="generasi" category="N"/>
  <entry root="genetik" category="ADJ" variety="id"/>
  <entry root="gengster" category="N" variety="ms"/>
  <entry root="genit" category="ADJ"/>
  <entry root="genius" category="ADJ"/>
  <entry root="genom" category="N" variety="id"/>
  <entry root="genre" category="N" variety="id"/>
  <entry root="gentar" category="ADJ"/>
  <entry root="genting" category="ADJ"/>
  <entry root="genus" category="N" variety="id"/>
  <entry root="geografik" category="ADJ" variety="id"/>
  <entry root="geometrik" category="ADJ" variety="id"/>
  <entry root="gerai" category="N" variety="ms"/>
  <entry root="gerak" category="second.N"/>
  <entry root="geran" category="N" variety="ms"/>
  <entry root="gerbang" category="N"/>
  <entry root="gerebek" category="V"/>
  <entry root="gereja" category="N"/>
  <entry root="gergaji" category="N"/>
  <entry root="gerila" category="N" variety="ms"/>
  <entry root="gersang" category="ADJ"/>
  <entry root="gerudi" category="N" variety="ms"/>
  <entry root="gesit" category="ADJ"/>
  <entry root="gestur" category="N" variety="id"/>
  <entry root="getir" category="ADJ"/>
  <entry root="getol" category="ADJ"/>
  <entry root="GHz" category="N"/>
  <entry root="gigih" category="ADJ"/>
  <entry root="gimnasium" category="N" variety="ms"/>
  <entry root="girang" category="ADJ"/>
  <entry root="girlband" category="N" variety="foreign"/>
  <entry root="gitar" category="N"/>
  <entry root="gitaris" category="N" variety="id"/>
  <entry root="glikogen" category="N" variety="id"/>
  <entry root="glob" category="N" variety="ms"/>
  <entry root="global" category="ADJ"/>
  <entry root="globalisasi" category="N" variety="id"/>
  <entry root="glukosa" category="N" variety="id"/>
  <entry root="goa" category="N" variety="informal"/>
  <entry root="goal" category="N" variety="foreign"/>
  <entry root="gol" category="N"/>
  <entry root="golf" category="N" variety="foreign"/>
  <entry root="Golkar" category="PROPN"/>
  <entry root="Google" category="PROPN"/>
  <entry root="Gorontalo" category="PROPN"/>
  <entry root="gotong" category="V"/>
  <entry root="goyah" category="ADJ"/>
  <entry root="GPS" category="N"/>
  <entry root="grade" category="N" variety="foreign"/>
  <entry root="graduan" category="N" variety="ms"/>
  <entry root="graduasi" category="N" variety="ms"/>
  <entry root="grafik" category="N" variety="ms"/>
  <entry root="grafis" category="N" variety="id"/>
  <entry root="gram" category="N"/>
  <entry root="grand" category="N" variety="foreign"/>
  <entry root="gratis" category="ADJ"/>
  <entry root="graviti" category="N" variety="ms"/>
  <entry root="gred" category="N" variety="ms"/>
  <entry root="grenad" category="N" variety="ms"/>
  <entry root="group" category="N" variety="foreign"/>
  <entry root="grup" category="N"/>
  <entry root="gubernur" category="N"/>
  <entry root="gudang" category="N"/>
  <entry root="guest" category="N" variety="foreign"/>
  <entry root="gugup" category="ADJ"/>
  <entry root="guide" category="N" variety="foreign"/>
  <entry root="gula" category="N"/>
  <entry root="gunapakai" category="V" variety="ms"/>
  <entry root="gundul" category="ADJ"/>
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
  <entry root="hacker" category="N" variety="foreign"/>
  <entry root="hadiah" category="N"/>
  <entry root="hadis" category="N"/>
  <entry root="hadist" category="N" variety="informal"/>
  <entry root="hadits" category="N" variety="informal"/>
  <entry root="haiwan" category="N" variety="ms"/>
  <entry root="hajar" category="V"/>
  <entry root="haji" category="N"/>
  <entry root="hakekat" category="N" variety="informal"/>
  <entry root="hakikat" category="N"/>
  <entry root="hakis" category="V" variety="ms"/>
  <entry root="hal" category="N"/>
  <entry root="halaju" category="N" variety="ms"/>
  <entry root="halal" category="ADJ"/>
  <entry root="halalbihalal" category="N" variety="id"/>
  <entry root="halaman" category="N"/>
  <entry root="halia" category="N" variety="ms"/>
  <entry root="hall" category="N" variety="foreign"/>
  <entry root="hambar" category="ADJ"/>
  <entry root="hamil" category="ADJ"/>
  <entry root="hampa" category="ADJ"/>
  <entry root="hancur" category="second.V"/>
  <entry root="handal" category="ADJ"/>
  <entry root="handphone" category="N" variety="foreign"/>
  <entry root="handset" category="N" variety="foreign"/>
  <entry root="hangus" category="V"/>
  <entry root="Hanoi" category="PROPN"/>
  <entry root="hantu" category="N"/>
  <entry root="hantuk" category="V" variety="ms"/>
  <entry root="hanyut" category="V"/>
  <entry root="hapal" category="V" variety="informal"/>
  <entry root="hape" category="N" variety="informal"/>
  <entry root="haram" category="ADJ"/>
  <entry root="hardcore" category="N" variety="foreign"/>
  <entry root="harddisk" category="N" variety="foreign"/>
  <entry root="hardware" category="N" variety="foreign"/>
  <entry root="harfiah" category="ADJ"/>
  <entry root="harijadi" category="N" variety="ms"/>
  <entry root="harimau" category="N"/>
  <entry root="harmonis" category="ADJ"/>
  <entry root="hartanah" category="N" variety="ms"/>
  <entry root="hayati" category="ADJ"/>
  <entry root="hayun" category="V" variety="ms"/>
  <entry root="headline" category="N" variety="foreign"/>
  <entry root="headset" category="N" variety="foreign"/>
  <entry root="hebah" category="V" variety="ms"/>
  <entry root="heboh" category="ADJ"/>
  <entry root="hektar" category="N" variety="informal"/>
  <entry root="helah" category="N" variety="ms"/>
  <entry root="helang" category="N" variety="ms"/>
  <entry root="helikopter" category="N" variety="ms"/>
  <entry root="hembusan" category="N" variety="informal"/>
  <entry root="hemisfera" category="N" variety="ms"/>
  <entry root="hempedu" category="N" variety="ms"/>
  <entry root="hengkang" category="V"/>
  <entry root="hening" category="ADJ"/>
  <entry root="hensem" category="ADJ" variety="ms"/>
  <entry root="herbal" category="ADJ" variety="id"/>
  <entry root="herbivora" category="N" variety="id"/>
  <entry root="hewan" category="N"/>
  <entry root="hibrid" category="ADJ" variety="ms"/>
  <entry root="hidraulik" category="ADJ" variety="ms"/>
  <entry root="hidroksida" category="N" variety="id"/>
  <entry root="hidrolik" category="ADJ" variety="id"/>
  <entry root="hidung" category="N"/>
  <entry root="hidup" category="second.N"/>
  <entry root="hidup" category="second.ADJ"/>
  <entry root="hijau" category="second.N"/>
  <entry root="Hijriah" category="PROPN"/>
  <entry root="Hijriyah" category="PROPN"/>
  <entry root="himbau" category="V" variety="informal"/>
  <entry root="himbauan" category="N" variety="informal"/>
  <entry root="Hindia" category="PROPN"/>
  <entry root="Hindu" category="PROPN"/>
  <entry root="hinggap" category="V"/>
  <entry root="hip-hop" category="N" variety="foreign"/>
  <entry root="hiperbola" category="N" variety="ms"/>
  <entry root="hipotesa" category="N" variety="informal"/>
  <entry root="hipotesis" category="N"/>
  <entry root="hiris" category="V" variety="ms"/>
  <entry root="historik" category="ADJ" variety="id"/>
  <entry root="hit" category="N" variety="foreign"/>
  <entry root="hitam" category="second.N"/>
  <entry root="hits" category="N" variety="foreign"/>
  <entry root="HIV" category="N"/>
  <entry root="hj" category="N"/>
  <entry root="hlm" category="N"/>
  <entry root="hoaks" category="N" variety="id"/>
  <entry root="hobby" category="N" variety="foreign"/>
  <entry root="hobi" category="N" variety="ms"/>
  <entry root="hodoh" category="ADJ" variety="ms"/>
  <entry root="hoki" category="N" variety="ms"/>
  <entry root="holding" category="N" variety="foreign"/>
  <entry root="holistik" category="ADJ" variety="id"/>
  <entry root="home" category="N" variety="foreign"/>
  <entry root="homepage" category="N" variety="foreign"/>
  <entry root="homestay" category="N" variety="foreign"/>
  <entry root="horisontal" category="ADJ" variety="informal"/>
  <entry root="horizontal" category="ADJ"/>
  <entry root="hormon" category="N" variety="id"/>
  <entry root="hospital" category="N" variety="ms"/>
  <entry root="hospitaliti" category="N" variety="ms"/>
  <entry root="host" category="N" variety="foreign"/>
  <entry root="hosting" category="N" variety="foreign"/>
  <entry root="hotel" category="N"/>
  <entry root="hotspot" category="N" variety="foreign"/>
  <entry root="house" category="N" variety="foreign"/>
  <entry root="HP" category="N"/>
  <entry root="HTML" category="N"/>
  <entry root="hulubalang" category="N" variety="id"/>
  <entry root="humban" category="V" variety="ms"/>
  <entry root="huruf" category="N"/>
  <entry root="hybrid" category="N" variety="foreign"/>
  <entry root="Hz" category="N"/>
  <entry root="i" category="N"/>
  <entry root="Ibrani" category="PROPN"/>
  <entry root="ibubapa" category="N" variety="ms"/>
  <entry root="ibukota" category="N"/>
  <entry root="ibupejabat" category="N" variety="ms"/>
  <entry root="icon" category="N" variety="foreign"/>
  <entry root="ide" category="N"/>
  <entry root="idea" category="N" variety="ms"/>
  <entry root="ideal" category="ADJ"/>
  <entry root="ideal" category="second.N"/>
  <entry root="identifikasi" category="N" variety="id"/>
  <entry root="identik" category="ADJ"/>
  <entry root="identitas" category="N"/>
  <entry root="identiti" category="N" variety="ms"/>
  <entry root="idol" category="N" variety="foreign"/>
  <entry root="ijasah" category="N" variety="informal"/>
  <entry root="ijazah" category="N" variety="ms"/>
  <entry root="ijin" category="N" variety="informal"/>
  <entry root="ikal" category="ADJ"/>
  <entry root="ikhlas" category="ADJ"/>
  <entry root="iklim" category="N"/>
  <entry root="ikon" category="N" variety="id"/>
  <entry root="ikonik" category="ADJ" variety="id"/>
  <entry root="iktibar" category="N" variety="ms"/>
  <entry root="ilegal" category="ADJ"/>
  <entry root="ilmiah" category="ADJ"/>
  <entry root="ilmuwan" category="N"/>
  <entry root="ilustrator" category="N" variety="id"/>
  <entry root="image" category="N" variety="foreign"/>
  <entry root="imaginasi" category="N" variety="ms"/>
  <entry root="imam" category="N"/>
  <entry root="imbau" category="V"/>
  <entry root="imbuh" category="V"/>
  <entry root="imej" category="N" variety="ms"/>
  <entry root="imigresen" category="N" variety="ms"/>
  <entry root="impak" category="N" variety="ms"/>
  <entry root="implementasi" category="N" variety="id"/>
  <entry root="import" category="N" variety="ms"/>
  <entry root="imuniti" category="N" variety="ms"/>
  <entry root="imut" category="ADJ" variety="id"/>
  <entry root="inbox" category="N" variety="foreign"/>
  <entry root="inchi" category="N" variety="informal"/>
  <entry root="inci" category="N" variety="ms"/>
  <entry root="independensi" category="N" variety="id"/>
  <entry root="independent" category="ADJ" variety="foreign"/>
  <entry root="indera" category="N" variety="informal"/>
  <entry root="index" category="N" variety="foreign"/>
  <entry root="India" category="PROPN"/>
  <entry root="indie" category="N" variety="foreign"/>
  <entry root="indie" category="second.ADJ"/>
  <entry root="individu" category="N" variety="id"/>
  <entry root="indoor" category="ADJ" variety="foreign"/>
  <entry root="indra" category="N"/>
  <entry root="induk" category="N"/>
  <entry root="infeksi" category="N"/>
  <entry root="inflasi" category="N" variety="ms"/>
  <entry root="info" category="N"/>
  <entry root="infografis" category="N" variety="id"/>
  <entry root="informal" category="ADJ"/>
  <entry root="informasi" category="N"/>
  <entry root="infrastruktur" category="N" variety="ms"/>
  <entry root="Inggeris" category="PROPN" variety="ms"/>
  <entry root="Inggris" category="PROPN" variety="id"/>
  <entry root="ingkar" category="V"/>
  <entry root="inisiatif" category="N"/>
  <entry root="Injil" category="PROPN"/>
  <entry root="inklusi" category="N" variety="id"/>
  <entry root="inovasi" category="N" variety="id"/>
  <entry root="inovatif" category="ADJ" variety="id"/>
  <entry root="input" category="N" variety="foreign"/>
  <entry root="insentif" category="N" variety="id"/>
  <entry root="insiden" category="N" variety="ms"/>
  <entry root="inspektor" category="N" variety="ms"/>
  <entry root="inspirasi" category="N"/>
  <entry root="inspiratif" category="ADJ" variety="id"/>
  <entry root="Instagram" category="PROPN"/>
  <entry root="instal" category="V" variety="informal"/>
  <entry root="instalasi" category="N" variety="id"/>
  <entry root="install" category="N" variety="foreign"/>
  <entry root="instan" category="ADJ"/>
  <entry root="instant" category="ADJ" variety="foreign"/>
  <entry root="institusi" category="N" variety="ms"/>
  <entry root="institut" category="N" variety="ms"/>
  <entry root="instrumental" category="N" variety="foreign"/>
  <entry root="instrumental" category="second.ADJ"/>
  <entry root="insulin" category="N" variety="id"/>
  <entry root="insurans" category="N" variety="ms"/>
  <entry root="intan" category="N"/>
  <entry root="integrasi" category="N" variety="id"/>
  <entry root="integriti" category="N" variety="ms"/>
  <entry root="intelejen" category="N" variety="informal"/>
  <entry root="intelektual" category="ADJ"/>
  <entry root="intelektual" category="second.N"/>
  <entry root="interaksi" category="N" variety="id"/>
  <entry root="interaktif" category="ADJ" variety="id"/>
  <entry root="interface" category="N" variety="foreign"/>
  <entry root="internal" category="N" variety="foreign"/>
  <entry root="internal" category="second.ADJ"/>
  <entry root="internasional" category="ADJ"/>
  <entry root="international" category="ADJ" variety="foreign"/>
  <entry root="internet" category="N" variety="id"/>
  <entry root="intervensi" category="N"/>
  <entry root="interview" category="N" variety="foreign"/>
  <entry root="inti" category="N"/>
  <entry root="inti" category="second.ADJ"/>
  <entry root="intisari" category="N" variety="id"/>
  <entry root="intoleransi" category="N" variety="id"/>
  <entry root="invasif" category="ADJ" variety="id"/>
  <entry root="investasi" category="N" variety="id"/>
  <entry root="ion" category="N" variety="id"/>
  <entry root="IPA" category="N"/>
  <entry root="Ipoh" category="PROPN"/>
  <entry root="IPS" category="N"/>
  <entry root="iptek" category="N"/>
  <entry root="ir" category="N"/>
  <entry root="Irak" category="PROPN"/>
  <entry root="Iran" category="PROPN"/>
  <entry root="iri" category="ADJ"/>
  <entry root="irit" category="ADJ"/>
  <entry root="Irlandia" category="PROPN"/>
  <entry root="iseng" category="ADJ"/>
  <entry root="Islam" category="PROPN"/>
  <entry root="islami" category="ADJ"/>
  <entry root="islamik" category="ADJ" variety="ms"/>
  <entry root="Isnin" category="PROPN" variety="ms"/>
  <entry root="isolasi" category="N"/>
  <entry root="isotop" category="N" variety="id"/>
  <entry root="Israel" category="PROPN"/>
  <entry root="istana" category="N"/>
  <entry root="istilah" category="N"/>
  <entry root="istirahat" category="second.V"/>
  <entry root="isu" category="N" variety="ms"/>
  <entry root="isyak" category="N" variety="ms"/>
  <entry root="Itali" category="PROPN" variety="ms"/>
  <entry root="Italia" category="PROPN" variety="id"/>
  <entry root="item" category="N" variety="foreign"/>
  <entry root="itik" category="N"/>
  <entry root="itikad" category="N" variety="informal"/>
  <entry root="j" category="N"/>
  <entry root="jabatan" category="N" variety="ms"/>
  <entry root="jadul" category="ADJ" variety="informal"/>
  <entry root="jag" category="N" variety="ms"/>
  <entry root="jaguh" category="N" variety="ms"/>
  <entry root="jagung" category="N"/>
  <entry root="jaket" category="N"/>
  <entry root="jaksa" category="N"/>
  <entry root="jalan" category="second.V"/>
  <entry root="jalanraya" category="N" variety="ms"/>
  <entry root="jalur" category="N"/>
  <entry root="jamaah" category="N" variety="informal"/>
  <entry root="jaman" category="N" variety="informal"/>
  <entry root="jambatan" category="N" variety="ms"/>
  <entry root="Jambi" category="PROPN"/>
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
  <entry root="jejak" category="N"/>
  <entry root="jejantas" category="N" variety="ms"/>
  <entry root="jelek" category="ADJ"/>
  <entry root="jeli" category="ADJ"/>
  <entry root="jelita" category="ADJ"/>
  <entry root="jembatan" category="N"/>
  <entry root="jenama" category="N" variety="ms"/>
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
  <entry root="jijik" category="ADJ"/>
  <entry root="jingga" category="ADJ"/>
  <entry root="jiran" category="N" variety="ms"/>
  <entry root="jirim" category="N" variety="ms"/>
  <entry root="jitu" category="ADJ"/>
  <entry root="jl" category="N"/>
  <entry root="jln" category="N"/>
  <entry root="job" category="N" variety="foreign"/>
  <entry root="jogging" category="N" variety="foreign"/>
  <entry root="Jogja" category="PROPN"/>
  <entry root="johan" category="N"/>
  <entry root="Johor" category="PROPN"/>
  <entry root="jongkok" category="V"/>
  <entry root="jorok" category="ADJ"/>
  <entry root="jorong" category="N" variety="id"/>
  <entry root="joystick" category="N" variety="foreign"/>
  <entry root="jubli" category="N" variety="ms"/>
  <entry root="Julai" category="PROPN" variety="ms"/>
  <entry root="Juli" category="PROPN" variety="id"/>
  <entry root="Jumaat" category="PROPN" variety="ms"/>
  <entry root="Jumat" category="PROPN" variety="id"/>
  <entry root="Jun" category="PROPN" variety="ms"/>
  <entry root="Juni" category="PROPN" variety="id"/>
  <entry root="junior" category="N" variety="foreign"/>
  <entry root="junior" category="second.ADJ"/>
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
  <entry root="jururawat" category="N" variety="ms"/>
  <entry root="juruteknik" category="N" variety="ms"/>
  <entry root="juruterbang" category="N" variety="ms"/>
  <entry root="juruwang" category="N" variety="ms"/>
  <entry root="juzuk" category="N" variety="ms"/>
  <entry root="k" category="N"/>
  <entry root="kab" category="N"/>
  <entry root="kabel" category="N"/>
  <entry root="kabinet" category="N" variety="ms"/>
  <entry root="kabupaten" category="N"/>
  <entry root="kacak" category="ADJ" variety="ms"/>
  <entry root="kacamata" category="N" variety="informal"/>
  <entry root="kacang" category="N"/>
  <entry root="kad" category="N" variety="ms"/>
  <entry root="kadaluarsa" category="ADJ" variety="informal"/>
  <entry root="kadipaten" category="N" variety="id"/>
  <entry root="kaedah" category="N" variety="ms"/>
  <entry root="kafein" category="N" variety="id"/>
  <entry root="kafeteria" category="N" variety="ms"/>
  <entry root="kafir" category="N"/>
  <entry root="kafir" category="second.ADJ"/>
  <entry root="kaget" category="ADJ"/>
  <entry root="Kaherah" category="PROPN" variety="ms"/>
  <entry root="kain" category="N"/>
  <entry root="kaisar" category="N"/>
  <entry root="kakak" category="N"/>
  <entry root="kakek" category="N"/>
  <entry root="kakitangan" category="N" variety="ms"/>
  <entry root="kaku" category="ADJ"/>
  <entry root="kalah" category="second.V"/>
  <entry root="kalap" category="ADJ"/>
  <entry root="kalem" category="ADJ" variety="informal"/>
  <entry root="kalendar" category="N" variety="ms"/>
  <entry root="Kalimantan" category="PROPN"/>
  <entry root="kalimat" category="N"/>
  <entry root="kalut" category="ADJ"/>
  <entry root="kamar" category="N"/>
  <entry root="kambing" category="N"/>
  <entry root="Kamboja" category="PROPN" variety="id"/>
  <entry root="kambuh" category="V"/>
  <entry root="kameo" category="N" variety="id"/>
  <entry root="kamera" category="N"/>
  <entry root="Kamis" category="PROPN" variety="id"/>
  <entry root="kampanye" category="N"/>
  <entry root="kampus" category="N"/>
  <entry root="kamus" category="N"/>
  <entry root="Kanada" category="PROPN"/>
  <entry root="kanan" category="N"/>
  <entry root="kancah" category="N"/>
  <entry root="kancing" category="N"/>
  <entry root="kandang" category="N"/>
  <entry root="kandas" category="V"/>
  <entry root="kanggaru" category="N" variety="ms"/>
  <entry root="kangguru" category="N" variety="informal"/>
  <entry root="kanker" category="N"/>
  <entry root="kanser" category="N" variety="ms"/>
  <entry root="kantin" category="N" variety="ms"/>
  <entry root="kanton" category="N" variety="id"/>
  <entry root="kantong" category="N"/>
  <entry root="kaos" category="N" variety="informal"/>
  <entry root="kapabilitas" category="N" variety="id"/>
  <entry root="kapalterbang" category="N" variety="ms"/>
  <entry root="kapas" category="N"/>
  <entry root="kapasitas" category="N"/>
  <entry root="kapasiti" category="N" variety="ms"/>
  <entry root="kapitalisasi" category="N" variety="id"/>
  <entry root="kapolda" category="N"/>
  <entry root="kapolres" category="N"/>
  <entry root="kapten" category="N"/>
  <entry root="karakterisasi" category="N" variety="id"/>
  <entry root="karakteristik" category="N" variety="id"/>
  <entry root="karam" category="V"/>
  <entry root="karang" category="second.N"/>
  <entry root="karbonat" category="N" variety="id"/>
  <entry root="karbondioksida" category="N" variety="id"/>
  <entry root="kardinal" category="N"/>
  <entry root="karenah" category="N" variety="ms"/>
  <entry root="karet" category="N"/>
  <entry root="kari" category="N" variety="ms"/>
  <entry root="karier" category="N"/>
  <entry root="karipap" category="N" variety="ms"/>
  <entry root="karir" category="N" variety="informal"/>
  <entry root="karnival" category="N" variety="ms"/>
  <entry root="karnivora" category="N" variety="id"/>
  <entry root="kartu" category="N"/>
  <entry root="karyawan" category="N"/>
  <entry root="kasatmata" category="N" variety="id"/>
  <entry root="kaset" category="N" variety="ms"/>
  <entry root="kasip" category="ADJ"/>
  <entry root="kastam" category="N" variety="ms"/>
  <entry root="kastil" category="N" variety="informal"/>
  <entry root="kasus" category="N"/>
  <entry root="kasut" category="N" variety="ms"/>
  <entry root="kata" category="second.V"/>
  <entry root="katagori" category="N" variety="informal"/>
  <entry root="katak" category="N"/>
  <entry root="katalis" category="N" variety="id"/>
  <entry root="kategori" category="N" variety="ms"/>
  <entry root="katholik" category="N" variety="informal"/>
  <entry root="katil" category="N" variety="ms"/>
  <entry root="Katolik" category="PROPN"/>
  <entry root="katup" category="N"/>
  <entry root="kaum" category="N"/>
  <entry root="kaunseling" category="N" variety="ms"/>
  <entry root="kaunselor" category="N" variety="ms"/>
  <entry root="kaunter" category="N" variety="ms"/>
  <entry root="kaus" category="N"/>
  <entry root="kavling" category="N" variety="id"/>
  <entry root="kawah" category="N" variety="id"/>
  <entry root="kawasan" category="N"/>
  <entry root="KB" category="N"/>
  <entry root="kebal" category="ADJ"/>
  <entry root="kebas" category="ADJ"/>
  <entry root="kec" category="N"/>
  <entry root="kecamatan" category="N"/>
  <entry root="kecoa" category="N" variety="informal"/>
  <entry root="kecut" category="ADJ"/>
  <entry root="Kedah" category="PROPN"/>
  <entry root="kedai" category="N" variety="ms"/>
  <entry root="kedap" category="ADJ"/>
  <entry root="kejang" category="V"/>
  <entry root="keji" category="ADJ"/>
  <entry root="keju" category="N"/>
  <entry root="kek" category="N" variety="ms"/>
  <entry root="kekaisaran" category="N" variety="id"/>
  <entry root="kekar" category="ADJ"/>
  <entry root="kel" category="N"/>
  <entry root="kelab" category="N" variety="ms"/>
  <entry root="kelabu" category="ADJ"/>
  <entry root="kelam" category="ADJ"/>
  <entry root="Kelantan" category="PROPN"/>
  <entry root="kelapa" category="N"/>
  <entry root="kelas" category="N"/>
  <entry root="keldai" category="N" variety="ms"/>
  <entry root="kelengkapan" category="N" variety="ms"/>
  <entry root="kelinci" category="N"/>
  <entry root="kelurahan" category="N" variety="id"/>
  <entry root="kemari" category="ADV"/>
  <entry root="kembang" category="second.N"/>
  <entry root="Kemboja" category="PROPN" variety="ms"/>
  <entry root="kemeja" category="N"/>
  <entry root="kementrian" category="N" variety="informal"/>
  <entry root="kemuncak" category="N" variety="ms"/>
  <entry root="kencang" category="ADJ"/>
  <entry root="kencing" category="N" variety="ms"/>
  <entry root="kenderaan" category="N" variety="ms"/>
  <entry root="kendor" category="ADJ" variety="informal"/>
  <entry root="kentang" category="N"/>
  <entry root="kentut" category="V"/>
  <entry root="kentut" category="second.N"/>
  <entry root="kenyal" category="ADJ"/>
  <entry root="kenyang" category="ADJ"/>
  <entry root="keok" category="V"/>
  <entry root="kepolisian" category="N" variety="id"/>
  <entry root="kera" category="N"/>
  <entry root="keramik" category="N"/>
  <entry root="kerang" category="N" variety="ms"/>
  <entry root="kerangka" category="N"/>
  <entry root="kerbau" category="N"/>
  <entry root="keren" category="ADJ" variety="informal"/>
  <entry root="kerenah" category="N" variety="ms"/>
  <entry root="kerepek" category="N" variety="ms"/>
  <entry root="kereta" category="N"/>
  <entry root="keretapi" category="N" variety="ms"/>
  <entry root="kerja" category="second.N" exception="drop-r"/>
  <entry root="kerjasama" category="second.V" exception="drop-r"/>
  <entry root="kerjaya" category="N" variety="ms"/>
  <entry root="kernel" category="N" variety="foreign"/>
  <entry root="kertas" category="N"/>
  <entry root="keruh" category="ADJ"/>
  <entry root="kerusi" category="N" variety="ms"/>
  <entry root="kes" category="N" variety="ms"/>
  <entry root="kesusasteraan" category="N" variety="ms"/>
  <entry root="kesusastraan" category="N" variety="id"/>
  <entry root="ketam" category="N" variety="ms"/>
  <entry root="ketok" category="V"/>
  <entry root="ketuhar" category="N" variety="ms"/>
  <entry root="ketupat" category="N" variety="ms"/>
  <entry root="keuskupan" category="N" variety="id"/>
  <entry root="kewajipan" category="N" variety="ms"/>
  <entry root="key" category="N" variety="foreign"/>
  <entry root="keyboard" category="N" variety="foreign"/>
  <entry root="keyword" category="N" variety="foreign"/>
  <entry root="kg" category="N"/>
  <entry root="Khamis" category="PROPN" variety="ms"/>
  <entry root="kharisma" category="N" variety="informal"/>
  <entry root="khas" category="ADJ"/>
  <entry root="khawatir" category="second.V"/>
  <entry root="khutbah" category="N" variety="informal"/>
  <entry root="kibor" category="N" variety="id"/>
  <entry root="kicap" category="N" variety="ms"/>
  <entry root="kick" category="N" variety="foreign"/>
  <entry root="kikir" category="ADJ"/>
  <entry root="kikuk" category="ADJ"/>
  <entry root="kilang" category="N" variety="ms"/>
  <entry root="kilometer" category="N"/>
  <entry root="kimia" category="N" variety="ms"/>
  <entry root="kimiawan" category="N" variety="id"/>
  <entry root="Kinabalu" category="PROPN"/>
  <entry root="kinerja" category="N"/>
  <entry root="kinetik" category="ADJ" variety="id"/>
  <entry root="kipas" category="N" variety="ms"/>
  <entry root="kiper" category="N" variety="id"/>
  <entry root="kiri" category="N"/>
  <entry root="kit" category="N" variety="foreign"/>
  <entry root="kitab" category="N"/>
  <entry root="kiub" category="N" variety="ms"/>
  <entry root="kiyai" category="N" variety="informal"/>
  <entry root="klaim" category="N"/>
  <entry root="klaim" category="second.V"/>
  <entry root="Klang" category="PROPN"/>
  <entry root="klarifikasi" category="N" variety="id"/>
  <entry root="klas" category="N" variety="informal"/>
  <entry root="klasemen" category="N" variety="id"/>
  <entry root="klasik" category="N" variety="ms"/>
  <entry root="klasik" category="second.ADJ"/>
  <entry root="klasikal" category="ADJ" variety="ms"/>
  <entry root="klaster" category="N" variety="id"/>
  <entry root="klenteng" category="N" variety="informal"/>
  <entry root="klik" category="V"/>
  <entry root="klik" category="second.N"/>
  <entry root="klinik" category="N" variety="ms"/>
  <entry root="klinikal" category="ADJ" variety="ms"/>
  <entry root="klip" category="N" variety="id"/>
  <entry root="kliping" category="N" variety="id"/>
  <entry root="klon" category="N" variety="id"/>
  <entry root="kloning" category="N" variety="id"/>
  <entry root="klorida" category="N" variety="id"/>
  <entry root="kloter" category="N" variety="id"/>
  <entry root="klub" category="N" variety="id"/>
  <entry root="kluster" category="N" variety="ms"/>
  <entry root="km" category="N"/>
  <entry root="knockout" category="N" variety="foreign"/>
  <entry root="kobis" category="N" variety="ms"/>
  <entry root="kod" category="N" variety="ms"/>
  <entry root="kodam" category="N"/>
  <entry root="kode" category="N"/>
  <entry root="kodim" category="N"/>
  <entry root="koir" category="N" variety="ms"/>
  <entry root="kokain" category="N" variety="id"/>
  <entry root="kokoh" category="ADJ"/>
  <entry root="koktel" category="N" variety="ms"/>
  <entry root="kolaborasi" category="N" variety="id"/>
  <entry root="kolaboratif" category="ADJ" variety="id"/>
  <entry root="kolagen" category="N" variety="id"/>
  <entry root="kolam" category="N"/>
  <entry root="kolar" category="N" variety="ms"/>
  <entry root="kolej" category="N" variety="ms"/>
  <entry root="koleksi" category="N"/>
  <entry root="koloni" category="N" variety="id"/>
  <entry root="kolonial" category="ADJ"/>
  <entry root="kolot" category="ADJ"/>
  <entry root="kolum" category="N" variety="ms"/>
  <entry root="kolumnis" category="N" variety="id"/>
  <entry root="komandan" category="N"/>
  <entry root="komander" category="N" variety="ms"/>
  <entry root="komanwel" category="N" variety="ms"/>
  <entry root="komedian" category="N" variety="id"/>
  <entry root="komedo" category="N" variety="id"/>
  <entry root="komen" category="N" variety="ms"/>
  <entry root="komentar" category="N"/>
  <entry root="komersialisasi" category="N" variety="id"/>
  <entry root="komersil" category="ADJ" variety="id"/>
  <entry root="komik" category="N" variety="ms"/>
  <entry root="komika" category="N" variety="id"/>
  <entry root="komisen" category="N" variety="ms"/>
  <entry root="komisi" category="N"/>
  <entry root="komited" category="ADJ" variety="ms"/>
  <entry root="komoditi" category="N" variety="ms"/>
  <entry root="kompak" category="ADJ"/>
  <entry root="kompang" category="N" variety="ms"/>
  <entry root="kompatibel" category="ADJ" variety="id"/>
  <entry root="kompatibilitas" category="N" variety="id"/>
  <entry root="kompaun" category="N" variety="ms"/>
  <entry root="kompeten" category="ADJ"/>
  <entry root="kompetensi" category="N" variety="id"/>
  <entry root="kompetisi" category="N"/>
  <entry root="kompetitif" category="ADJ" variety="id"/>
  <entry root="kompilasi" category="N" variety="id"/>
  <entry root="komplek" category="N" variety="informal"/>
  <entry root="kompleks" category="ADJ" variety="ms"/>
  <entry root="komplet" category="ADJ"/>
  <entry root="komplikasi" category="N" variety="id"/>
  <entry root="komplit" category="ADJ" variety="informal"/>
  <entry root="komponen" category="N" variety="ms"/>
  <entry root="komposer" category="N" variety="id"/>
  <entry root="komposisi" category="N" variety="id"/>
  <entry root="komputasi" category="N" variety="id"/>
  <entry root="komputer" category="N"/>
  <entry root="komrad" category="N" variety="ms"/>
  <entry root="komune" category="N" variety="id"/>
  <entry root="komunikasi" category="N"/>
  <entry root="komunis" category="N"/>
  <entry root="komunis" category="second.ADJ"/>
  <entry root="komunitas" category="N"/>
  <entry root="komuniti" category="N" variety="ms"/>
  <entry root="komuter" category="N" variety="ms"/>
  <entry root="kondang" category="ADJ"/>
  <entry root="kondisi" category="N"/>
  <entry root="kondom" category="N" variety="id"/>
  <entry root="konektivitas" category="N" variety="id"/>
  <entry root="konferensi" category="N"/>
  <entry root="konfigurasi" category="N" variety="id"/>
  <entry root="konflik" category="N"/>
  <entry root="konfrontir" category="V" variety="informal"/>
  <entry root="konggres" category="N" variety="informal"/>
  <entry root="Konghucu" category="PROPN"/>
  <entry root="kongres" category="N"/>
  <entry root="konkret" category="ADJ"/>
  <entry root="konkrit" category="N" variety="ms"/>
  <entry root="konperensi" category="N" variety="informal"/>
  <entry root="konsep" category="N" variety="ms"/>
  <entry root="konser" category="N"/>
  <entry root="konsert" category="N" variety="ms"/>
  <entry root="konsisten" category="ADJ"/>
  <entry root="konsistensi" category="N" variety="id"/>
  <entry root="konsol" category="N" variety="id"/>
  <entry root="konstan" category="ADJ"/>
  <entry root="konstruksi" category="N"/>
  <entry root="konsumen" category="N"/>
  <entry root="kontainer" category="N" variety="id"/>
  <entry root="kontak" category="N"/>
  <entry root="kontemporer" category="ADJ"/>
  <entry root="konten" category="N" variety="id"/>
  <entry root="kontena" category="N" variety="ms"/>
  <entry root="kontestan" category="N" variety="id"/>
  <entry root="kontingen" category="N" variety="id"/>
  <entry root="kontinjen" category="N" variety="ms"/>
  <entry root="kontrak" category="N" variety="ms"/>
  <entry root="kontributor" category="N" variety="id"/>
  <entry root="kontrol" category="N"/>
  <entry root="konvensional" category="ADJ" variety="id"/>
  <entry root="konvensyen" category="N" variety="ms"/>
  <entry root="konversi" category="N" variety="id"/>
  <entry root="konvokesyen" category="N" variety="ms"/>
  <entry root="koordinat" category="N" variety="id"/>
  <entry root="koordinir" category="V" variety="informal"/>
  <entry root="koperal" category="N" variety="ms"/>
  <entry root="koperasi" category="N"/>
  <entry root="kopi" category="N"/>
  <entry root="kopitiam" category="N" variety="ms"/>
  <entry root="koramil" category="N"/>
  <entry root="koran" category="N"/>
  <entry root="Korea" category="PROPN"/>
  <entry root="kornea" category="N" variety="id"/>
  <entry root="kortisol" category="N" variety="id"/>
  <entry root="korup" category="ADJ"/>
  <entry root="korupsi" category="N"/>
  <entry root="korus" category="N" variety="ms"/>
  <entry root="kos" category="N" variety="ms"/>
  <entry root="kosakata" category="N" variety="id"/>
  <entry root="kosan" category="N" variety="informal"/>
  <entry root="kosmetik" category="N"/>
  <entry root="kosmik" category="ADJ" variety="id"/>
  <entry root="kosmonot" category="N" variety="id"/>
  <entry root="kotak" category="N"/>
  <entry root="kotamadya" category="N" variety="id"/>
  <entry root="KPK" category="PROPN"/>
  <entry root="KPU" category="PROPN"/>
  <entry root="kraf" category="N" variety="ms"/>
  <entry root="kraftangan" category="N" variety="ms"/>
  <entry root="kreasi" category="N" variety="id"/>
  <entry root="kreatif" category="ADJ"/>
  <entry root="kreatifitas" category="N" variety="informal"/>
  <entry root="kreativitas" category="N"/>
  <entry root="kreativiti" category="N" variety="ms"/>
  <entry root="kreator" category="N" variety="id"/>
  <entry root="kredibel" category="ADJ" variety="id"/>
  <entry root="kredibiliti" category="N" variety="ms"/>
  <entry root="kredit" category="N" variety="ms"/>
  <entry root="kreditur" category="N" variety="id"/>
  <entry root="kretek" category="N" variety="id"/>
  <entry root="krew" category="N" variety="ms"/>
  <entry root="kriket" category="N" variety="ms"/>
  <entry root="krim" category="N" variety="ms"/>
  <entry root="kriminal" category="ADJ"/>
  <entry root="kriminal" category="second.N"/>
  <entry root="kripik" category="N" variety="informal"/>
  <entry root="kripto" category="N" variety="id"/>
  <entry root="krisis" category="N" variety="ms"/>
  <entry root="Krismas" category="PROPN" variety="ms"/>
  <entry root="Kristen" category="PROPN"/>
  <entry root="Kristian" category="PROPN"/>
  <entry root="Kristus" category="PROPN"/>
  <entry root="kritikal" category="ADJ" variety="ms"/>
  <entry root="kritis" category="ADJ"/>
  <entry root="kromosom" category="N" variety="id"/>
  <entry root="kronik" category="ADJ" variety="id"/>
  <entry root="ksatria" category="N" variety="informal"/>
  <entry root="Kuala" category="PROPN"/>
  <entry root="kuali" category="N"/>
  <entry root="kuantiti" category="N" variety="ms"/>
  <entry root="kuantum" category="N" variety="id"/>
  <entry root="kuarantin" category="N" variety="ms"/>
  <entry root="kuarters" category="N" variety="ms"/>
  <entry root="kuatir" category="ADJ" variety="informal"/>
  <entry root="Kuching" category="PROPN"/>
  <entry root="kucing" category="N"/>
  <entry root="kue" category="N"/>
  <entry root="kuih" category="N" variety="ms"/>
  <entry root="kuil" category="N" variety="ms"/>
  <entry root="kuitansi" category="N"/>
  <entry root="kuiz" category="N" variety="ms"/>
  <entry root="kuku" category="N"/>
  <entry root="kuliah" category="second.V"/>
  <entry root="kuliner" category="N" variety="id"/>
  <entry root="kumal" category="ADJ"/>
  <entry root="kumuh" category="ADJ"/>
  <entry root="kuning" category="second.N"/>
  <entry root="kuno" category="ADJ"/>
  <entry root="kunyit" category="N"/>
  <entry root="kuota" category="N" variety="ms"/>
  <entry root="kupon" category="N" variety="ms"/>
  <entry root="kupu-kupu" category="N"/>
  <entry root="kuras" category="V"/>
  <entry root="kurator" category="N" variety="id"/>
  <entry root="kurikulum" category="N"/>
  <entry root="kursi" category="N"/>
  <entry root="kursus" category="N" variety="ms"/>
  <entry root="kusam" category="ADJ"/>
  <entry root="kusut" category="ADJ"/>
  <entry root="kusyen" category="N" variety="ms"/>
  <entry root="kwalitas" category="N" variety="informal"/>
  <entry root="kWh" category="N"/>
  <entry root="kwitansi" category="N" variety="informal"/>
  <entry root="kyai" category="N" variety="informal"/>
  <entry root="Kyoto" category="PROPN"/>
  <entry root="l" category="N"/>
  <entry root="labah-labah" category="N" variety="ms"/>
  <entry root="label" category="N" variety="id"/>
  <entry root="labil" category="ADJ"/>
  <entry root="labu" category="N"/>
  <entry root="Labuan" category="PROPN"/>
  <entry root="labur" category="V" variety="ms"/>
  <entry root="lada" category="N"/>
  <entry root="lafaz" category="N" variety="ms"/>
  <entry root="laga" category="N"/>
  <entry root="lagenda" category="N" variety="ms"/>
  <entry root="lagu" category="N"/>
  <entry root="lahan" category="N"/>
  <entry root="laksa" category="N" variety="ms"/>
  <entry root="lalai" category="ADJ"/>
  <entry root="lalat" category="N"/>
  <entry root="lalulintas" category="N" variety="informal"/>
  <entry root="lamban" category="ADJ"/>
  <entry root="lampau" category="ADJ"/>
  <entry root="lampin" category="N" variety="ms"/>
  <entry root="lampu" category="N"/>
  <entry root="Lampung" category="PROPN"/>
  <entry root="landai" category="ADJ"/>
  <entry root="landskap" category="N" variety="ms"/>
  <entry root="langka" category="ADJ"/>
  <entry root="Langkawi" category="PROPN"/>
  <entry root="langsing" category="ADJ"/>
  <entry root="langsir" category="N" variety="ms"/>
  <entry root="lansia" category="N" variety="id"/>
  <entry root="lantai" category="N"/>
  <entry root="lantang" category="ADJ"/>
  <entry root="Laos" category="PROPN"/>
  <entry root="lapas" category="N"/>
  <entry root="laptop" category="N" variety="id"/>
  <entry root="lapuk" category="ADJ"/>
  <entry root="laras" category="N"/>
  <entry root="laris" category="ADJ"/>
  <entry root="laskar" category="N"/>
  <entry root="latar" category="N"/>
  <entry root="Latin" category="PROPN"/>
  <entry root="latitud" category="N" variety="ms"/>
  <entry root="launching" category="N" variety="foreign"/>
  <entry root="lawan" category="second.N"/>
  <entry root="lawas" category="ADJ"/>
  <entry root="layang" category="second.N"/>
  <entry root="layer" category="N" variety="foreign"/>
  <entry root="layout" category="N" variety="foreign"/>
  <entry root="layu" category="ADJ"/>
  <entry root="lazat" category="ADJ" variety="ms"/>
  <entry root="lazim" category="ADJ"/>
  <entry root="LCD" category="N"/>
  <entry root="leader" category="N" variety="foreign"/>
  <entry root="league" category="N" variety="foreign"/>
  <entry root="leasing" category="N" variety="foreign"/>
  <entry root="lebah" category="N"/>
  <entry root="lebar" category="second.N"/>
  <entry root="lebat" category="ADJ"/>
  <entry root="lebuh" category="N" variety="ms"/>
  <entry root="lebuhraya" category="N" variety="ms"/>
  <entry root="LED" category="N"/>
  <entry root="leftenan" category="N" variety="ms"/>
  <entry root="lega" category="ADJ"/>
  <entry root="legal" category="ADJ"/>
  <entry root="legalisir" category="V" variety="informal"/>
  <entry root="legam" category="ADJ"/>
  <entry root="legenda" category="N"/>
  <entry root="legendaris" category="ADJ"/>
  <entry root="legit" category="ADJ"/>
  <entry root="leher" category="N"/>
  <entry root="lejar" category="N" variety="ms"/>
  <entry root="lekas" category="ADJ"/>
  <entry root="lelaki" category="N"/>
  <entry root="lelang" category="N"/>
  <entry root="lemak" category="N"/>
  <entry root="lemari" category="N"/>
  <entry root="lemas" category="ADJ"/>
  <entry root="lembab" category="ADJ" variety="ms"/>
  <entry root="lembah" category="N"/>
  <entry root="lembap" category="ADJ"/>
  <entry root="lembek" category="ADJ"/>
  <entry root="lembik" category="ADJ" variety="ms"/>
  <entry root="lembu" category="N"/>
  <entry root="lengah" category="ADJ"/>
  <entry root="lengan" category="N"/>
  <entry root="lengang" category="ADJ"/>
  <entry root="lengket" category="ADJ"/>
  <entry root="lenyap" category="V"/>
  <entry root="lesen" category="N" variety="ms"/>
  <entry root="lesu" category="ADJ"/>
  <entry root="letjen" category="N"/>
  <entry root="letkol" category="N"/>
  <entry root="level" category="N" variety="foreign"/>
  <entry root="lezat" category="ADJ"/>
  <entry root="liabiliti" category="N" variety="ms"/>
  <entry root="liar" category="ADJ"/>
  <entry root="liberal" category="ADJ"/>
  <entry root="library" category="N" variety="foreign"/>
  <entry root="licik" category="ADJ"/>
  <entry root="licin" category="ADJ"/>
  <entry root="lidah" category="N"/>
  <entry root="lif" category="N" variety="ms"/>
  <entry root="lifestyle" category="N" variety="foreign"/>
  <entry root="liga" category="N" variety="id"/>
  <entry root="lighting" category="N" variety="foreign"/>
  <entry root="lihai" category="ADJ"/>
  <entry root="lilin" category="N"/>
  <entry root="limau" category="N"/>
  <entry root="limbung" category="ADJ"/>
  <entry root="limit" category="N" variety="foreign"/>
  <entry root="limited" category="ADJ" variety="foreign"/>
  <entry root="lincah" category="ADJ"/>
  <entry root="line" category="N" variety="foreign"/>
  <entry root="lingkup" category="N"/>
  <entry root="linimasa" category="N" variety="id"/>
  <entry root="link" category="N" variety="foreign"/>
  <entry root="lintang" category="N"/>
  <entry root="lintas" category="second.N"/>
  <entry root="Linux" category="PROPN"/>
  <entry root="lipid" category="N" variety="id"/>
  <entry root="lipstik" category="N"/>
  <entry root="lirih" category="ADJ"/>
  <entry root="lirik" category="N" variety="id"/>
  <entry root="lisensi" category="N" variety="id"/>
  <entry root="list" category="N" variety="foreign"/>
  <entry root="listrik" category="N"/>
  <entry root="litar" category="N" variety="ms"/>
  <entry root="litbang" category="N"/>
  <entry root="liter" category="N"/>
  <entry root="literasi" category="N" variety="id"/>
  <entry root="literatur" category="N" variety="id"/>
  <entry root="litupan" category="N" variety="ms"/>
  <entry root="live" category="N" variety="foreign"/>
  <entry root="loading" category="N" variety="foreign"/>
  <entry root="lobak" category="N" variety="ms"/>
  <entry root="lobang" category="N" variety="informal"/>
  <entry root="lobby" category="N" variety="foreign"/>
  <entry root="loceng" category="N" variety="ms"/>
  <entry root="lock" category="N" variety="foreign"/>
  <entry root="logam" category="N"/>
  <entry root="logaritmik" category="ADJ" variety="id"/>
  <entry root="loghat" category="N" variety="ms"/>
  <entry root="logik" category="N" variety="ms"/>
  <entry root="logikal" category="ADJ" variety="ms"/>
  <entry root="login" category="N" variety="foreign"/>
  <entry root="logis" category="ADJ"/>
  <entry root="logistik" category="N"/>
  <entry root="logo" category="N" variety="foreign"/>
  <entry root="logout" category="N" variety="foreign"/>
  <entry root="lojistik" category="N" variety="ms"/>
  <entry root="lokal" category="ADJ"/>
  <entry root="lokalisir" category="V" variety="informal"/>
  <entry root="loker" category="N" variety="ms"/>
  <entry root="lolos" category="V"/>
  <entry root="Lombok" category="PROPN"/>
  <entry root="London" category="PROPN"/>
  <entry root="longgar" category="ADJ"/>
  <entry root="longitud" category="N" variety="ms"/>
  <entry root="longkang" category="N" variety="ms"/>
  <entry root="longsor" category="V"/>
  <entry root="longsor" category="second.N"/>
  <entry root="lonjong" category="ADJ"/>
  <entry root="loop" category="N" variety="foreign"/>
  <entry root="lori" category="N" variety="ms"/>
  <entry root="losyen" category="N" variety="ms"/>
  <entry root="lotere" category="N" variety="id"/>
  <entry root="loteri" category="N" variety="ms"/>
  <entry root="lounge" category="N" variety="foreign"/>
  <entry root="loyal" category="ADJ"/>
  <entry root="LSM" category="N"/>
  <entry root="luang" category="ADJ"/>
  <entry root="luar" category="second.ADJ"/>
  <entry root="luas" category="second.N"/>
  <entry root="lugas" category="ADJ"/>
  <entry root="lugu" category="ADJ"/>
  <entry root="lumayan" category="ADJ"/>
  <entry root="lumpur" category="N"/>
  <entry root="lumrah" category="ADJ"/>
  <entry root="lunak" category="ADJ"/>
  <entry root="lunas" category="ADJ"/>
  <entry root="luntur" category="V"/>
  <entry root="luput" category="V"/>
  <entry root="luring" category="ADJ" variety="id"/>
  <entry root="lutut" category="N"/>
  <entry root="luwes" category="ADJ"/>
  <entry root="m" category="N"/>
  <entry root="mabes" category="N"/>
  <entry root="Mac" category="PROPN" variety="ms"/>
  <entry root="macet" category="ADJ"/>
  <entry root="Madinah" category="PROPN"/>
  <entry root="Madrid" category="PROPN"/>
  <entry root="madu" category="N"/>
  <entry root="Madura" category="PROPN"/>
  <entry root="magazine" category="N" variety="foreign"/>
  <entry root="maghrib" category="N" variety="informal"/>
  <entry root="magis" category="ADJ"/>
  <entry root="magnet" category="N"/>
  <entry root="magnetik" category="ADJ" variety="id"/>
  <entry root="magnitud" category="N" variety="ms"/>
  <entry root="magrib" category="N"/>
  <entry root="mahasiswa" category="N"/>
  <entry root="mahkamah" category="N"/>
  <entry root="mahluk" category="N" variety="informal"/>
  <entry root="mail" category="N" variety="foreign"/>
  <entry root="mainstream" category="N" variety="foreign"/>
  <entry root="maintenance" category="N" variety="foreign"/>
  <entry root="majalah" category="N"/>
  <entry root="Majapahit" category="PROPN"/>
  <entry root="majelis" category="N"/>
  <entry root="majemuk" category="ADJ"/>
  <entry root="majistret" category="N" variety="ms"/>
  <entry root="majlis" category="N" variety="ms"/>
  <entry root="majoriti" category="N" variety="ms"/>
  <entry root="Makassar" category="PROPN"/>
  <entry root="makcik" category="N" variety="ms"/>
  <entry root="make-up" category="N" variety="foreign"/>
  <entry root="makeup" category="N" variety="foreign"/>
  <entry root="makhluk" category="N"/>
  <entry root="maki" category="V"/>
  <entry root="Makkah" category="PROPN"/>
  <entry root="maklumat" category="N" variety="ms"/>
  <entry root="makmal" category="N" variety="ms"/>
  <entry root="maksiat" category="N"/>
  <entry root="maksimal" category="ADJ"/>
  <entry root="maksimum" category="ADJ"/>
  <entry root="maksimum" category="second.N"/>
  <entry root="malaikat" category="N"/>
  <entry root="mall" category="N" variety="foreign"/>
  <entry root="Maluku" category="PROPN"/>
  <entry root="mama" category="N"/>
  <entry root="mampu" category="second.V"/>
  <entry root="mampus" category="V"/>
  <entry root="Manado" category="PROPN"/>
  <entry root="managemen" category="N" variety="informal"/>
  <entry root="management" category="N" variety="foreign"/>
  <entry root="manager" category="N" variety="foreign"/>
  <entry root="manajemen" category="N"/>
  <entry root="manajer" category="N" variety="id"/>
  <entry root="manasuka" category="N" variety="id"/>
  <entry root="mancis" category="N" variety="ms"/>
  <entry root="mancung" category="ADJ"/>
  <entry root="Mandarin" category="PROPN"/>
  <entry root="mandatori" category="ADJ" variety="ms"/>
  <entry root="manga" category="N" variety="id"/>
  <entry root="mangga" category="N"/>
  <entry root="manggis" category="N"/>
  <entry root="mangkuk" category="N"/>
  <entry root="mangrove" category="N" variety="id"/>
  <entry root="mangsa" category="N"/>
  <entry root="Manila" category="PROPN"/>
  <entry root="manja" category="ADJ"/>
  <entry root="manjur" category="ADJ"/>
  <entry root="mantab" category="ADJ" variety="informal"/>
  <entry root="mantap" category="ADJ"/>
  <entry root="mantera" category="N" variety="ms"/>
  <entry root="manual" category="N" variety="foreign"/>
  <entry root="manual" category="second.ADJ"/>
  <entry root="manula" category="N" variety="id"/>
  <entry root="map" category="N" variety="foreign"/>
  <entry root="mapan" category="ADJ"/>
  <entry root="marak" category="ADJ"/>
  <entry root="marching" category="N" variety="foreign"/>
  <entry root="Maret" category="PROPN" variety="id"/>
  <entry root="marga" category="N" variety="id"/>
  <entry root="marginal" category="ADJ"/>
  <entry root="marjinal" category="ADJ" variety="informal"/>
  <entry root="markah" category="N" variety="ms"/>
  <entry root="markas" category="N"/>
  <entry root="market" category="N" variety="foreign"/>
  <entry root="marketing" category="N" variety="foreign"/>
  <entry root="marmar" category="N" variety="ms"/>
  <entry root="marsyal" category="N" variety="ms"/>
  <entry root="masa" category="N"/>
  <entry root="masal" category="ADJ" variety="informal"/>
  <entry root="masam" category="ADJ"/>
  <entry root="Masehi" category="PROPN"/>
  <entry root="masif" category="ADJ" variety="id"/>
  <entry root="masjid" category="N"/>
  <entry root="maskot" category="N" variety="id"/>
  <entry root="massa" category="N"/>
  <entry root="massal" category="ADJ"/>
  <entry root="master" category="N" variety="foreign"/>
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
  <entry root="materi" category="N"/>
  <entry root="material" category="N"/>
  <entry root="materialistik" category="ADJ" variety="ms"/>
  <entry root="mati" category="second.ADJ"/>
  <entry root="matlamat" category="N" variety="ms"/>
  <entry root="matrik" category="N" variety="ms"/>
  <entry root="maut" category="N"/>
  <entry root="mawar" category="N"/>
  <entry root="mayat" category="N"/>
  <entry root="mayjen" category="N"/>
  <entry root="mayonis" category="N" variety="ms"/>
  <entry root="mayor" category="N"/>
  <entry root="MB" category="N"/>
  <entry root="mdpl" category="N"/>
  <entry root="medali" category="N" variety="id"/>
  <entry root="Medan" category="PROPN"/>
  <entry root="medan" category="N"/>
  <entry root="media" category="N" variety="foreign"/>
  <entry root="mediasi" category="N" variety="id"/>
  <entry root="medis" category="N" variety="id"/>
  <entry root="medis" category="second.ADJ"/>
  <entry root="medsos" category="N" variety="informal"/>
  <entry root="mee" category="N" variety="ms"/>
  <entry root="meeting" category="N" variety="foreign"/>
  <entry root="megah" category="ADJ"/>
  <entry root="megapiksel" category="N" variety="id"/>
  <entry root="Mei" category="PROPN" variety="id"/>
  <entry root="meja" category="N"/>
  <entry root="mejar" category="N" variety="ms"/>
  <entry root="Mekah" category="PROPN"/>
  <entry root="mekanik" category="N" variety="ms"/>
  <entry root="mekanikal" category="ADJ" variety="ms"/>
  <entry root="mekanisma" category="N" variety="ms"/>
  <entry root="mekanisme" category="N"/>
  <entry root="mekar" category="ADJ"/>
  <entry root="mekar" category="second.V"/>
  <entry root="Meksiko" category="PROPN"/>
  <entry root="Melaka" category="PROPN"/>
  <entry root="melanin" category="N" variety="id"/>
  <entry root="melati" category="N"/>
  <entry root="Melayu" category="PROPN"/>
  <entry root="melek" category="V"/>
  <entry root="member" category="N" variety="foreign"/>
  <entry root="membran" category="N" variety="id"/>
  <entry root="meme" category="N" variety="foreign"/>
  <entry root="memo" category="N" variety="ms"/>
  <entry root="memory" category="N" variety="foreign"/>
  <entry root="menara" category="N"/>
  <entry root="mendagri" category="N"/>
  <entry root="mending" category="ADV"/>
  <entry root="menit" category="N"/>
  <entry root="menlu" category="N"/>
  <entry root="mentah" category="ADJ"/>
  <entry root="mental" category="ADJ"/>
  <entry root="mental" category="second.N"/>
  <entry root="mentaliti" category="N" variety="ms"/>
  <entry root="mentega" category="N"/>
  <entry root="mentol" category="N" variety="ms"/>
  <entry root="mentor" category="N" variety="id"/>
  <entry root="mentri" category="N" variety="informal"/>
  <entry root="merah" category="second.N"/>
  <entry root="merbahaya" category="ADJ" variety="ms"/>
  <entry root="merchandise" category="N" variety="foreign"/>
  <entry root="merchant" category="N" variety="foreign"/>
  <entry root="mercun" category="N" variety="ms"/>
  <entry root="merdu" category="ADJ"/>
  <entry root="merek" category="N"/>
  <entry root="merger" category="N" variety="foreign"/>
  <entry root="merinding" category="V"/>
  <entry root="merk" category="N" variety="informal"/>
  <entry root="merosot" category="V"/>
  <entry root="merpati" category="N"/>
  <entry root="mesej" category="N" variety="ms"/>
  <entry root="mesin" category="N"/>
  <entry root="Mesir" category="PROPN"/>
  <entry root="mesjid" category="N" variety="informal"/>
  <entry root="message" category="N" variety="foreign"/>
  <entry root="mesum" category="ADJ"/>
  <entry root="metabolik" category="ADJ" variety="id"/>
  <entry root="metabolisme" category="N" variety="id"/>
  <entry root="metafizik" category="N" variety="ms"/>
  <entry root="metal" category="N" variety="foreign"/>
  <entry root="metana" category="N" variety="id"/>
  <entry root="metanol" category="N" variety="id"/>
  <entry root="meter" category="N"/>
  <entry root="metoda" category="N" variety="informal"/>
  <entry root="metode" category="N"/>
  <entry root="metropolis" category="N" variety="id"/>
  <entry root="metropolitan" category="ADJ"/>
  <entry root="mg" category="N"/>
  <entry root="MHz" category="N"/>
  <entry root="Microsoft" category="PROPN"/>
  <entry root="mie" category="N" variety="informal"/>
  <entry root="migas" category="N"/>
  <entry root="migrasi" category="N" variety="id"/>
  <entry root="mikro" category="ADJ"/>
  <entry root="mikrob" category="N" variety="id"/>
  <entry root="mikroba" category="N" variety="id"/>
  <entry root="mikroorganisme" category="N" variety="id"/>
  <entry root="milenial" category="ADJ" variety="id"/>
  <entry root="milik" category="second.N"/>
  <entry root="militan" category="ADJ"/>
  <entry root="militan" category="second.N"/>
  <entry root="militer" category="N"/>
  <entry root="milyarder" category="N" variety="informal"/>
  <entry root="milyuner" category="N" variety="informal"/>
  <entry root="mimpi" category="second.N"/>
  <entry root="Minang" category="PROPN"/>
  <entry root="Minangkabau" category="PROPN"/>
  <entry root="minda" category="N" variety="ms"/>
  <entry root="mineral" category="N"/>
  <entry root="minggir" category="V"/>
  <entry root="Minggu" category="PROPN" variety="id"/>
  <entry root="mini" category="ADJ"/>
  <entry root="minim" category="ADJ"/>
  <entry root="minimal" category="ADJ"/>
  <entry root="minimalis" category="ADJ" variety="id"/>
  <entry root="minimalisir" category="V" variety="informal"/>
  <entry root="minimum" category="ADJ"/>
  <entry root="minimum" category="second.N"/>
  <entry root="minit" category="N" variety="ms"/>
  <entry root="minor" category="ADJ"/>
  <entry root="minoriti" category="N" variety="ms"/>
  <entry root="miras" category="N"/>
  <entry root="miring" category="ADJ"/>
  <entry root="misai" category="N" variety="ms"/>
  <entry root="misi" category="N"/>
  <entry root="misterius" category="ADJ"/>
  <entry root="mistik" category="ADJ"/>
  <entry root="mitigasi" category="N" variety="id"/>
  <entry root="mitra" category="N"/>
  <entry root="mixer" category="N" variety="foreign"/>
  <entry root="ml" category="N"/>
  <entry root="mm" category="N"/>
  <entry root="mobil" category="N"/>
  <entry root="mobile" category="N" variety="foreign"/>
  <entry root="moda" category="N" variety="id"/>
  <entry root="mode" category="N" variety="foreign"/>
  <entry root="model" category="N" variety="id"/>
  <entry root="modem" category="N" variety="foreign"/>
  <entry root="moden" category="ADJ" variety="ms"/>
  <entry root="moderen" category="ADJ" variety="informal"/>
  <entry root="modern" category="ADJ"/>
  <entry root="modifikasi" category="N" variety="id"/>
  <entry root="modul" category="N" variety="ms"/>
  <entry root="module" category="N" variety="foreign"/>
  <entry root="mogok" category="V"/>
  <entry root="mogok" category="second.N"/>
  <entry root="molek" category="ADJ"/>
  <entry root="molekul" category="N" variety="id"/>
  <entry root="molekuler" category="ADJ" variety="id"/>
  <entry root="moneter" category="ADJ"/>
  <entry root="monitor" category="N" variety="id"/>
  <entry root="monitoring" category="N" variety="foreign"/>
  <entry root="monorel" category="N" variety="ms"/>
  <entry root="montok" category="ADJ"/>
  <entry root="monyet" category="N"/>
  <entry root="mood" category="N" variety="foreign"/>
  <entry root="mop" category="N" variety="ms"/>
  <entry root="Moskow" category="PROPN"/>
  <entry root="motherboard" category="N" variety="foreign"/>
  <entry root="motif" category="N"/>
  <entry root="motivasi" category="N" variety="ms"/>
  <entry root="motokar" category="N" variety="ms"/>
  <entry root="motor" category="N"/>
  <entry root="motosikal" category="N" variety="ms"/>
  <entry root="mouse" category="N" variety="foreign"/>
  <entry root="movie" category="N" variety="foreign"/>
  <entry root="MPR" category="PROPN"/>
  <entry root="MTs" category="N"/>
  <entry root="muafakat" category="N" variety="ms"/>
  <entry root="muak" category="ADJ"/>
  <entry root="mual" category="ADJ"/>
  <entry root="mucikari" category="N" variety="informal"/>
  <entry root="muflis" category="ADJ" variety="ms"/>
  <entry root="mug" category="N" variety="ms"/>
  <entry root="Muhammad" category="PROPN"/>
  <entry root="mujarab" category="ADJ"/>
  <entry root="mujizat" category="N" variety="informal"/>
  <entry root="mujur" category="ADJ"/>
  <entry root="mukasurat" category="N" variety="ms"/>
  <entry root="mula" category="second.N"/>
  <entry root="multimedia" category="N" variety="id"/>
  <entry root="multiplayer" category="N" variety="foreign"/>
  <entry root="mulus" category="ADJ"/>
  <entry root="mulut" category="N"/>
  <entry root="mumpuni" category="ADJ"/>
  <entry root="muncung" category="N" variety="ms"/>
  <entry root="mungil" category="ADJ"/>
  <entry root="munisipal" category="N" variety="id"/>
  <entry root="munisipalitas" category="N" variety="id"/>
  <entry root="muntah" category="V"/>
  <entry root="muntah" category="second.N"/>
  <entry root="muram" category="ADJ"/>
  <entry root="murid" category="N"/>
  <entry root="murung" category="ADJ"/>
  <entry root="musala" category="N"/>
  <entry root="museum" category="N"/>
  <entry root="mushola" category="N" variety="informal"/>
  <entry root="musholla" category="N" variety="informal"/>
  <entry root="music" category="N" variety="foreign"/>
  <entry root="musical" category="N" variety="foreign"/>
  <entry root="musisi" category="N" variety="id"/>
  <entry root="musium" category="N" variety="informal"/>
  <entry root="muslim" category="N"/>
  <entry root="muslim" category="second.ADJ"/>
  <entry root="mustahil" category="ADJ"/>
  <entry root="musykil" category="ADJ" variety="ms"/>
  <entry root="mutakhir" category="ADJ"/>
  <entry root="mutasi" category="N" variety="id"/>
  <entry root="mutlak" category="ADJ"/>
  <entry root="muzikal" category="ADJ" variety="ms"/>
  <entry root="muzium" category="N" variety="ms"/>
  <entry root="Myanmar" category="PROPN"/>
  <entry root="n" category="N"/>
  <entry root="nabi" category="N"/>
  <entry root="nada" category="N"/>
  <entry root="naga" category="N"/>
  <entry root="nagari" category="N" variety="id"/>
  <entry root="nahas" category="ADJ"/>
  <entry root="nahkoda" category="N" variety="informal"/>
  <entry root="najis" category="N"/>
  <entry root="nampak" category="V" variety="informal"/>
  <entry root="nanas" category="N"/>
  <entry root="napi" category="N"/>
  <entry root="narkoba" category="N" variety="id"/>
  <entry root="narkotika" category="N" variety="id"/>
  <entry root="nasehat" category="N" variety="informal"/>
  <entry root="nasi" category="N"/>
  <entry root="nasional" category="ADJ"/>
  <entry root="naskah" category="N"/>
  <entry root="national" category="ADJ" variety="foreign"/>
  <entry root="NATO" category="PROPN"/>
  <entry root="natural" category="ADJ" variety="foreign"/>
  <entry root="navigasi" category="N" variety="id"/>
  <entry root="nazak" category="ADJ" variety="ms"/>
  <entry root="negatif" category="ADJ"/>
  <entry root="negeri" category="N"/>
  <entry root="negri" category="N" variety="informal"/>
  <entry root="nekad" category="ADJ" variety="informal"/>
  <entry root="nekat" category="ADJ"/>
  <entry root="nelayan" category="N"/>
  <entry root="nenas" category="N" variety="ms"/>
  <entry root="nenek" category="N"/>
  <entry root="neraka" category="N"/>
  <entry root="netizen" category="N" variety="id"/>
  <entry root="netral" category="ADJ"/>
  <entry root="netralisir" category="V" variety="informal"/>
  <entry root="network" category="N" variety="foreign"/>
  <entry root="neuron" category="N" variety="id"/>
  <entry root="neutron" category="N" variety="id"/>
  <entry root="new" category="ADJ" variety="foreign"/>
  <entry root="news" category="N" variety="foreign"/>
  <entry root="ngaji" category="V" variety="informal"/>
  <entry root="ngilu" category="ADJ"/>
  <entry root="nihil" category="ADJ"/>
  <entry root="nikotin" category="N" variety="ms"/>
  <entry root="nipis" category="ADJ" variety="ms"/>
  <entry root="nirkabel" category="ADJ" variety="id"/>
  <entry root="nista" category="ADJ"/>
  <entry root="nitrat" category="N" variety="id"/>
  <entry root="NKRI" category="PROPN"/>
  <entry root="no" category="N"/>
  <entry root="node" category="N" variety="foreign"/>
  <entry root="nomer" category="N" variety="informal"/>
  <entry root="nominasi" category="N" variety="id"/>
  <entry root="nonstop" category="ADJ"/>
  <entry root="nopember" category="N" variety="informal"/>
  <entry root="normal" category="ADJ"/>
  <entry root="nota" category="N" variety="ms"/>
  <entry root="note" category="N" variety="foreign"/>
  <entry root="notebook" category="N" variety="foreign"/>
  <entry root="notis" category="N" variety="ms"/>
  <entry root="novel" category="N" variety="ms"/>
  <entry root="novelis" category="N" variety="id"/>
  <entry root="November" category="PROPN" variety="id"/>
  <entry root="nuklear" category="ADJ" variety="ms"/>
  <entry root="nukleus" category="N" variety="id"/>
  <entry root="numerik" category="ADJ" variety="id"/>
  <entry root="Nusantara" category="PROPN"/>
  <entry root="nutrien" category="N" variety="ms"/>
  <entry root="nutrisi" category="N" variety="id"/>
  <entry root="nyamuk" category="N"/>
  <entry root="nyaring" category="ADJ"/>
  <entry root="nyawa" category="N"/>
  <entry root="nyenyak" category="ADJ"/>
  <entry root="nyeri" category="ADJ"/>
  <entry root="nyokap" category="N" variety="informal"/>
  <entry root="o" category="N"/>
  <entry root="obesiti" category="N" variety="ms"/>
  <entry root="objek" category="N"/>
  <entry root="obsesi" category="N"/>
  <entry root="obyek" category="N" variety="informal"/>
  <entry root="obyektif" category="ADJ" variety="informal"/>
  <entry root="office" category="N" variety="foreign"/>
  <entry root="official" category="N" variety="foreign"/>
  <entry root="offline" category="ADJ" variety="foreign"/>
  <entry root="Ogos" category="PROPN" variety="ms"/>
  <entry root="oksida" category="N" variety="id"/>
  <entry root="Oktober" category="PROPN" variety="id"/>
  <entry root="olahpikir" category="N" variety="informal"/>
  <entry root="olahraga" category="second.V"/>
  <entry root="Olimpik" category="PROPN" variety="ms"/>
  <entry root="omnivora" category="N" variety="id"/>
  <entry root="omset" category="N" variety="informal"/>
  <entry root="online" category="ADJ" variety="foreign"/>
  <entry root="onta" category="N" variety="informal"/>
  <entry root="open" category="ADJ" variety="foreign"/>
  <entry root="opening" category="N" variety="foreign"/>
  <entry root="operating" category="N" variety="foreign"/>
  <entry root="operator" category="N" variety="id"/>
  <entry root="opsional" category="ADJ" variety="id"/>
  <entry root="opsyen" category="N" variety="ms"/>
  <entry root="optimal" category="ADJ"/>
  <entry root="optimalisasi" category="N" variety="id"/>
  <entry root="optimasi" category="N" variety="id"/>
  <entry root="optimistik" category="ADJ" variety="ms"/>
  <entry root="orangtua" category="N" variety="id"/>
  <entry root="orangutan" category="N" variety="informal"/>
  <entry root="oranye" category="ADJ"/>
  <entry root="orbit" category="N" variety="id"/>
  <entry root="order" category="N" variety="foreign"/>
  <entry root="oren" category="N" variety="ms"/>
  <entry root="organ" category="N"/>
  <entry root="organik" category="ADJ" variety="id"/>
  <entry root="organisasi" category="N"/>
  <entry root="organisir" category="V" variety="informal"/>
  <entry root="organisma" category="N" variety="ms"/>
  <entry root="original" category="ADJ" variety="foreign"/>
  <entry root="orisinil" category="ADJ" variety="id"/>
  <entry root="orkestra" category="N" variety="ms"/>
  <entry root="orkid" category="N" variety="ms"/>
  <entry root="ormas" category="N"/>
  <entry root="ortu" category="N" variety="informal"/>
  <entry root="Osaka" category="PROPN"/>
  <entry root="otak" category="N"/>
  <entry root="otentik" category="ADJ" variety="id"/>
  <entry root="otodidak" category="ADJ" variety="id"/>
  <entry root="otomatis" category="N" variety="informal"/>
  <entry root="otomotif" category="N"/>
  <entry root="otopsi" category="N" variety="id"/>
  <entry root="otot" category="N"/>
  <entry root="outdoor" category="ADJ" variety="foreign"/>
  <entry root="outlet" category="N" variety="foreign"/>
  <entry root="output" category="N" variety="foreign"/>
  <entry root="outsourcing" category="N" variety="foreign"/>
  <entry root="overhead" category="N" variety="foreign"/>
  <entry root="p" category="N"/>
  <entry root="pabrik" category="N"/>
  <entry root="pack" category="N" variety="foreign"/>
  <entry root="padang" category="N"/>
  <entry root="padi" category="N"/>
  <entry root="page" category="N" variety="foreign"/>
  <entry root="pagi" category="N"/>
  <entry root="Pahang" category="PROPN"/>
  <entry root="pahlawan" category="N"/>
  <entry root="paip" category="N" variety="ms"/>
  <entry root="pakar" category="N"/>
  <entry root="pakcik" category="N" variety="ms"/>
  <entry root="pakej" category="N" variety="ms"/>
  <entry root="paket" category="N"/>
  <entry root="paksi" category="N" variety="ms"/>
  <entry root="palam" category="N" variety="ms"/>
  <entry root="Palembang" category="PROPN"/>
  <entry root="Palestin" category="PROPN" variety="ms"/>
  <entry root="Palestina" category="PROPN"/>
  <entry root="paman" category="N"/>
  <entry root="pamit" category="V"/>
  <entry root="panah" category="N"/>
  <entry root="panas" category="second.N"/>
  <entry root="pancaindera" category="N" variety="ms"/>
  <entry root="Pancasila" category="PROPN"/>
  <entry root="panel" category="N" variety="ms"/>
  <entry root="pangan" category="N"/>
  <entry root="pangeran" category="N"/>
  <entry root="panggung" category="N"/>
  <entry root="pangsapuri" category="N" variety="ms"/>
  <entry root="panik" category="ADJ"/>
  <entry root="panitia" category="N"/>
  <entry root="panjang" category="second.N"/>
  <entry root="pantai" category="N"/>
  <entry root="pantas" category="ADJ"/>
  <entry root="papa" category="N"/>
  <entry root="papan" category="N"/>
  <entry root="paper" category="N" variety="foreign"/>
  <entry root="Papua" category="PROPN"/>
  <entry root="parah" category="ADJ"/>
  <entry root="paralayang" category="N" variety="id"/>
  <entry root="paramedik" category="N" variety="ms"/>
  <entry root="parameter" category="N" variety="id"/>
  <entry root="parang" category="N"/>
  <entry root="paripurna" category="ADJ"/>
  <entry root="Paris" category="PROPN"/>
  <entry root="pariwisata" category="N"/>
  <entry root="park" category="N" variety="foreign"/>
  <entry root="parkir" category="V"/>
  <entry root="parkir" category="second.N"/>
  <entry root="parlimen" category="N" variety="ms"/>
  <entry root="paroki" category="N" variety="id"/>
  <entry root="parpol" category="N"/>
  <entry root="parser" category="N" variety="foreign"/>
  <entry root="part" category="N" variety="foreign"/>
  <entry root="partai" category="N"/>
  <entry root="parti" category="N" variety="ms"/>
  <entry root="partikel" category="N" variety="id"/>
  <entry root="partisipan" category="N" variety="id"/>
  <entry root="partisipatif" category="ADJ" variety="id"/>
  <entry root="partner" category="N" variety="foreign"/>
  <entry root="party" category="N" variety="foreign"/>
  <entry root="paru-paru" category="N"/>
  <entry root="pas" category="ADJ"/>
  <entry root="pasal" category="N"/>
  <entry root="pasang" category="second.N"/>
  <entry root="pasaraya" category="N" variety="ms"/>
  <entry root="pasien" category="N"/>
  <entry root="Pasifik" category="PROPN"/>
  <entry root="pasir" category="N"/>
  <entry root="pasport" category="N" variety="ms"/>
  <entry root="pasrah" category="ADJ"/>
  <entry root="password" category="N" variety="foreign"/>
  <entry root="pasukan" category="N"/>
  <entry root="pasutri" category="N" variety="id"/>
  <entry root="patch" category="N" variety="foreign"/>
  <entry root="patogen" category="N" variety="id"/>
  <entry root="patologik" category="ADJ" variety="id"/>
  <entry root="patuh" category="second.V"/>
  <entry root="patung" category="N"/>
  <entry root="paus" category="N"/>
  <entry root="pawagam" category="N" variety="ms"/>
  <entry root="payah" category="ADJ"/>
  <entry root="payau" category="ADJ"/>
  <entry root="payment" category="N" variety="foreign"/>
  <entry root="payung" category="N"/>
  <entry root="PBB" category="PROPN"/>
  <entry root="PC" category="N"/>
  <entry root="PDF" category="N"/>
  <entry root="pebisnis" category="N" variety="id"/>
  <entry root="pedang" category="N"/>
  <entry root="pedas" category="ADJ"/>
  <entry root="pedih" category="ADJ"/>
  <entry root="pedukuhan" category="N" variety="id"/>
  <entry root="pegawai" category="N"/>
  <entry root="peguam" category="N" variety="ms"/>
  <entry root="peguambela" category="N" variety="ms"/>
  <entry root="pejabat" category="N" variety="ms"/>
  <entry root="pekan" category="N"/>
  <entry root="Pekanbaru" category="PROPN"/>
  <entry root="pekat" category="ADJ"/>
  <entry root="pelabur" category="N" variety="ms"/>
  <entry root="pelan" category="N" variety="ms"/>
  <entry root="pelancong" category="N" variety="ms"/>
  <entry root="pelangi" category="N"/>
  <entry root="pelik" category="ADJ"/>
  <entry root="pelit" category="ADJ"/>
  <entry root="pelitup" category="N" variety="ms"/>
  <entry root="pelopor" category="N"/>
  <entry root="peluru" category="N"/>
  <entry root="pelusuk" category="N" variety="ms"/>
  <entry root="pemadam" category="N" variety="ms"/>
  <entry root="pembaris" category="N" variety="ms"/>
  <entry root="pembolehubah" category="N" variety="ms"/>
  <entry root="pemda" category="N"/>
  <entry root="pemilu" category="N"/>
  <entry root="pemkab" category="N"/>
  <entry root="pemkot" category="N"/>
  <entry root="pemprov" category="N"/>
  <entry root="pemuda" category="N"/>
  <entry root="pen" category="N" variety="ms"/>
  <entry root="pena" category="N"/>
  <entry root="penalti" category="N" variety="id"/>
  <entry root="Penang" category="PROPN"/>
  <entry root="penasaran" category="ADJ"/>
  <entry root="penat" category="ADJ" variety="ms"/>
  <entry root="pencen" category="N" variety="ms"/>
  <entry root="pendakwaraya" category="N" variety="ms"/>
  <entry root="pendeta" category="N"/>
  <entry root="pengakap" category="N" variety="ms"/>
  <entry root="pening" category="ADJ"/>
  <entry root="penjara" category="N"/>
  <entry root="pensel" category="N" variety="ms"/>
  <entry root="pensil" category="N"/>
  <entry root="pensiun" category="V"/>
  <entry root="pensiun" category="second.N"/>
  <entry root="pensyarah" category="N" variety="ms"/>
  <entry root="penyapu" category="N" variety="ms"/>
  <entry root="peperiksaan" category="N" variety="ms"/>
  <entry root="peptida" category="N" variety="id"/>
  <entry root="perahu" category="N"/>
  <entry root="perajurit" category="N" variety="ms"/>
  <entry root="perak" category="N"/>
  <entry root="peramban" category="N" variety="id"/>
  <entry root="Perancis" category="PROPN" variety="id"/>
  <entry root="perangkap" category="N"/>
  <entry root="perangkat" category="N"/>
  <entry root="peranti" category="N" variety="ms"/>
  <entry root="perawan" category="N"/>
  <entry root="percuma" category="ADJ" variety="ms"/>
  <entry root="perda" category="N"/>
  <entry root="perdana" category="ADJ"/>
  <entry root="perempuan" category="N"/>
  <entry root="performa" category="N" variety="id"/>
  <entry root="performance" category="N" variety="foreign"/>
  <entry root="peribahasa" category="N" variety="id"/>
  <entry root="perih" category="ADJ"/>
  <entry root="perilaku" category="N"/>
  <entry root="peringkat" category="N"/>
  <entry root="periode" category="N"/>
  <entry root="periodik" category="ADJ" variety="id"/>
  <entry root="perisian" category="N" variety="ms"/>
  <entry root="peristiwa" category="N"/>
  <entry root="periuk" category="N" variety="ms"/>
  <entry root="perkara" category="N"/>
  <entry root="perkasa" category="ADJ"/>
  <entry root="perlahan" category="ADJ"/>
  <entry root="Perlis" category="PROPN"/>
  <entry root="permai" category="ADJ"/>
  <entry root="permaidani" category="N" variety="ms"/>
  <entry root="permanen" category="ADJ"/>
  <entry root="permukiman" category="N" variety="id"/>
  <entry root="perpustakaan" category="N" variety="id"/>
  <entry root="persegi" category="N"/>
  <entry root="persen" category="N"/>
  <entry root="Persia" category="PROPN"/>
  <entry root="persis" category="ADJ"/>
  <entry root="personaliti" category="N" variety="ms"/>
  <entry root="personel" category="N"/>
  <entry root="personil" category="N" variety="informal"/>
  <entry root="perspektif" category="N"/>
  <entry root="pertiwi" category="N"/>
  <entry root="peruncit" category="N" variety="ms"/>
  <entry root="perut" category="N"/>
  <entry root="perwira" category="N"/>
  <entry root="pesan" category="second.N"/>
  <entry root="pesat" category="ADJ"/>
  <entry root="pesawat" category="N"/>
  <entry root="pesona" category="N"/>
  <entry root="pesta" category="N"/>
  <entry root="pesuruhjaya" category="N" variety="ms"/>
  <entry root="petang" category="N"/>
  <entry root="peti" category="N"/>
  <entry root="petir" category="N"/>
  <entry root="petisyen" category="N" variety="ms"/>
  <entry root="petrol" category="N" variety="ms"/>
  <entry root="pH" category="N"/>
  <entry root="phone" category="N" variety="foreign"/>
  <entry root="photo" category="N" variety="foreign"/>
  <entry root="piala" category="N"/>
  <entry root="pianis" category="N" variety="id"/>
  <entry root="piano" category="N" variety="ms"/>
  <entry root="pijat" category="V"/>
  <entry root="pijat" category="second.N"/>
  <entry root="piksel" category="N" variety="id"/>
  <entry root="pikun" category="ADJ"/>
  <entry root="pil" category="N" variety="ms"/>
  <entry root="pili" category="N" variety="ms"/>
  <entry root="pilihanraya" category="N" variety="ms"/>
  <entry root="pilkada" category="N"/>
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
  <entry root="pintu" category="N"/>
  <entry root="pipi" category="N"/>
  <entry root="pipih" category="ADJ"/>
  <entry root="pipis" category="V"/>
  <entry root="piramid" category="N" variety="ms"/>
  <entry root="piring" category="N"/>
  <entry root="pisang" category="N"/>
  <entry root="pisau" category="N"/>
  <entry root="pixel" category="N" variety="foreign"/>
  <entry root="piyama" category="N" variety="id"/>
  <entry root="pizza" category="N" variety="foreign"/>
  <entry root="PKI" category="PROPN"/>
  <entry root="plag" category="N" variety="ms"/>
  <entry root="plak" category="N" variety="id"/>
  <entry root="planet" category="N"/>
  <entry root="planning" category="N" variety="foreign"/>
  <entry root="plasma" category="N" variety="id"/>
  <entry root="plastik" category="N" variety="ms"/>
  <entry root="platform" category="N" variety="id"/>
  <entry root="platun" category="N" variety="ms"/>
  <entry root="play" category="N" variety="foreign"/>
  <entry root="player" category="N" variety="foreign"/>
  <entry root="playlist" category="N" variety="foreign"/>
  <entry root="playoff" category="N" variety="foreign"/>
  <entry root="PLN" category="PROPN"/>
  <entry root="plot" category="N" variety="id"/>
  <entry root="plug-in" category="N" variety="foreign"/>
  <entry root="plugin" category="N" variety="foreign"/>
  <entry root="PNS" category="N"/>
  <entry root="podcast" category="N" variety="foreign"/>
  <entry root="poin" category="N"/>
  <entry root="point" category="N" variety="foreign"/>
  <entry root="pojok" category="N"/>
  <entry root="pokok" category="N"/>
  <entry root="pokok" category="second.ADJ"/>
  <entry root="pola" category="N"/>
  <entry root="polda" category="N"/>
  <entry root="polemik" category="N"/>
  <entry root="polimer" category="N" variety="id"/>
  <entry root="polis" category="N" variety="ms"/>
  <entry root="polisi" category="N"/>
  <entry root="politik" category="N"/>
  <entry root="politikus" category="N" variety="id"/>
  <entry root="politisi" category="N" variety="id"/>
  <entry root="polling" category="N" variety="foreign"/>
  <entry root="polos" category="ADJ"/>
  <entry root="polres" category="N"/>
  <entry root="Polri" category="PROPN"/>
  <entry root="polsek" category="N"/>
  <entry root="pompa" category="N"/>
  <entry root="pondasi" category="N" variety="informal"/>
  <entry root="pondok" category="N"/>
  <entry root="ponpes" category="N"/>
  <entry root="ponsel" category="N" variety="id"/>
  <entry root="ponteng" category="V" variety="ms"/>
  <entry root="Pontianak" category="PROPN"/>
  <entry root="pool" category="N" variety="foreign"/>
  <entry root="pop" category="N" variety="foreign"/>
  <entry root="popular" category="N" variety="ms"/>
  <entry root="populariti" category="N" variety="ms"/>
  <entry root="populasi" category="N" variety="id"/>
  <entry root="populer" category="ADJ"/>
  <entry root="porno" category="ADJ"/>
  <entry root="port" category="N" variety="foreign"/>
  <entry root="portable" category="ADJ" variety="foreign"/>
  <entry root="portal" category="N" variety="ms"/>
  <entry root="portofolio" category="N" variety="id"/>
  <entry root="Portugis" category="PROPN"/>
  <entry root="posisi" category="N"/>
  <entry root="positif" category="ADJ"/>
  <entry root="poskad" category="N" variety="ms"/>
  <entry root="posko" category="N" variety="id"/>
  <entry root="poskod" category="N" variety="ms"/>
  <entry root="posmen" category="N" variety="ms"/>
  <entry root="post" category="N" variety="foreign"/>
  <entry root="posting" category="N" variety="foreign"/>
  <entry root="posyandu" category="N" variety="id"/>
  <entry root="potensi" category="N"/>
  <entry root="potong" category="second.N"/>
  <entry root="power" category="N" variety="foreign"/>
  <entry root="prabayar" category="N" variety="id"/>
  <entry root="prajurit" category="N"/>
  <entry root="praktek" category="N" variety="informal"/>
  <entry root="praktikal" category="ADJ" variety="ms"/>
  <entry root="praktis" category="ADJ"/>
  <entry root="praktisi" category="N" variety="id"/>
  <entry root="pramuka" category="N"/>
  <entry root="Prancis" category="PROPN" variety="id"/>
  <entry root="prebet" category="N" variety="ms"/>
  <entry root="prefektur" category="N" variety="id"/>
  <entry root="prejudis" category="N" variety="ms"/>
  <entry root="prekuel" category="N" variety="id"/>
  <entry root="prematur" category="ADJ"/>
  <entry root="premier" category="N" variety="foreign"/>
  <entry root="premis" category="N" variety="ms"/>
  <entry root="premium" category="ADJ" variety="foreign"/>
  <entry root="presenter" category="N" variety="id"/>
  <entry root="presiden" category="N"/>
  <entry root="presint" category="N" variety="ms"/>
  <entry root="press" category="N" variety="foreign"/>
  <entry root="prestasi" category="N"/>
  <entry root="prestij" category="N" variety="ms"/>
  <entry root="prestisius" category="ADJ"/>
  <entry root="preview" category="N" variety="foreign"/>
  <entry root="pria" category="N"/>
  <entry root="pribadi" category="second.ADJ"/>
  <entry root="pribumi" category="ADJ"/>
  <entry root="pribumi" category="second.N"/>
  <entry root="prihatin" category="ADJ"/>
  <entry root="prilaku" category="N" variety="informal"/>
  <entry root="prima" category="ADJ"/>
  <entry root="primat" category="N" variety="ms"/>
  <entry root="primer" category="ADJ"/>
  <entry root="primer" category="second.N"/>
  <entry root="primitif" category="ADJ"/>
  <entry root="prinsip" category="N"/>
  <entry root="print" category="N" variety="foreign"/>
  <entry root="printer" category="N" variety="foreign"/>
  <entry root="prioriti" category="N" variety="ms"/>
  <entry root="privat" category="ADJ"/>
  <entry root="private" category="ADJ" variety="foreign"/>
  <entry root="problema" category="N" variety="informal"/>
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
  <entry root="profesi" category="N"/>
  <entry root="profesion" category="N" variety="ms"/>
  <entry root="profesional" category="ADJ"/>
  <entry root="profesional" category="second.N"/>
  <entry root="profesor" category="N"/>
  <entry root="professional" category="ADJ" variety="foreign"/>
  <entry root="professor" category="N" variety="foreign"/>
  <entry root="profil" category="N" variety="ms"/>
  <entry root="profile" category="N" variety="foreign"/>
  <entry root="profit" category="N" variety="foreign"/>
  <entry root="programmer" category="N" variety="foreign"/>
  <entry root="programming" category="N" variety="foreign"/>
  <entry root="project" category="N" variety="foreign"/>
  <entry root="projek" category="N" variety="ms"/>
  <entry root="projektor" category="N" variety="ms"/>
  <entry root="prokariota" category="N" variety="id"/>
  <entry root="proklamir" category="V" variety="informal"/>
  <entry root="promo" category="N" variety="foreign"/>
  <entry root="promotor" category="N" variety="id"/>
  <entry root="property" category="N" variety="foreign"/>
  <entry root="propinsi" category="N" variety="informal"/>
  <entry root="prosedur" category="N" variety="ms"/>
  <entry root="prosesor" category="N" variety="id"/>
  <entry root="protagonis" category="N" variety="id"/>
  <entry root="protein" category="N" variety="ms"/>
  <entry root="Protestan" category="PROPN"/>
  <entry root="protokol" category="N" variety="id"/>
  <entry root="proton" category="N" variety="id"/>
  <entry root="prototaip" category="N" variety="ms"/>
  <entry root="prototipe" category="N" variety="id"/>
  <entry root="prov" category="N"/>
  <entry root="provider" category="N" variety="id"/>
  <entry root="provinsi" category="N"/>
  <entry root="proxy" category="N" variety="foreign"/>
  <entry root="proyek" category="N"/>
  <entry root="PSSI" category="PROPN"/>
  <entry root="PT" category="N"/>
  <entry root="puak" category="N" variety="ms"/>
  <entry root="puan" category="N" variety="ms"/>
  <entry root="puasa" category="second.V"/>
  <entry root="pub" category="N" variety="foreign"/>
  <entry root="public" category="N" variety="foreign"/>
  <entry root="publik" category="N"/>
  <entry root="publikasi" category="N"/>
  <entry root="publisher" category="N" variety="foreign"/>
  <entry root="publisir" category="V" variety="informal"/>
  <entry root="publisiti" category="N" variety="ms"/>
  <entry root="pucat" category="ADJ"/>
  <entry root="pudar" category="ADJ"/>
  <entry root="pudar" category="second.V"/>
  <entry root="puisi" category="N"/>
  <entry root="puitis" category="ADJ"/>
  <entry root="pukul" category="second.N"/>
  <entry root="pungkir" category="V" variety="informal"/>
  <entry root="punk" category="N" variety="foreign"/>
  <entry root="pupus" category="V"/>
  <entry root="pura-pura" category="ADV"/>
  <entry root="purata" category="N" variety="ms"/>
  <entry root="purba" category="ADJ"/>
  <entry root="purna" category="ADJ"/>
  <entry root="pusing" category="V" variety="ms"/>
  <entry root="puskesmas" category="N"/>
  <entry root="putera" category="N" variety="ms"/>
  <entry root="puteri" category="N" variety="ms"/>
  <entry root="putih" category="second.N"/>
  <entry root="putra" category="N"/>
  <entry root="Putrajaya" category="PROPN"/>
  <entry root="putri" category="N"/>
  <entry root="puzzle" category="N" variety="foreign"/>
  <entry root="q" category="N"/>
  <entry root="quality" category="N" variety="foreign"/>
  <entry root="query" category="N" variety="foreign"/>
  <entry root="Quran" category="PROPN"/>
  <entry root="qurban" category="N" variety="informal"/>
  <entry root="r" category="N"/>
  <entry root="Rabu" category="PROPN" variety="id"/>
  <entry root="rabun" category="ADJ"/>
  <entry root="race" category="N" variety="foreign"/>
  <entry root="racing" category="N" variety="foreign"/>
  <entry root="radiasi" category="N" variety="id"/>
  <entry root="radikal" category="ADJ"/>
  <entry root="radio" category="N"/>
  <entry root="radioaktif" category="N" variety="id"/>
  <entry root="radioaktif" category="second.ADJ"/>
  <entry root="ragbi" category="N" variety="ms"/>
  <entry root="rahasia" category="second.ADJ"/>
  <entry root="rahim" category="N"/>
  <entry root="rakan" category="N" variety="ms"/>
  <entry root="rakit" category="second.N"/>
  <entry root="raksasa" category="N"/>
  <entry root="rakus" category="ADJ"/>
  <entry root="rally" category="N" variety="foreign"/>
  <entry root="RAM" category="N"/>
  <entry root="Ramadan" category="PROPN"/>
  <entry root="ramadhan" category="N" variety="informal"/>
  <entry root="ramping" category="ADJ"/>
  <entry root="rampung" category="V"/>
  <entry root="rancu" category="ADJ"/>
  <entry root="random" category="ADJ" variety="foreign"/>
  <entry root="rangka" category="N"/>
  <entry root="ranking" category="N" variety="foreign"/>
  <entry root="rantau" category="second.N"/>
  <entry root="ranum" category="ADJ"/>
  <entry root="rap" category="N" variety="foreign"/>
  <entry root="rapih" category="ADJ" variety="informal"/>
  <entry root="rapper" category="N" variety="id"/>
  <entry root="raptai" category="N" variety="ms"/>
  <entry root="rapuh" category="ADJ"/>
  <entry root="rasis" category="ADJ" variety="id"/>
  <entry root="rasuah" category="N" variety="ms"/>
  <entry root="rasul" category="N"/>
  <entry root="rate" category="N" variety="foreign"/>
  <entry root="rating" category="N" variety="foreign"/>
  <entry root="ratu" category="N"/>
  <entry root="rawan" category="ADJ"/>
  <entry root="reaksi" category="N"/>
  <entry root="real" category="ADJ" variety="foreign"/>
  <entry root="realisir" category="V" variety="informal"/>
  <entry root="realistik" category="ADJ" variety="ms"/>
  <entry root="realita" category="N" variety="id"/>
  <entry root="realiti" category="N" variety="ms"/>
  <entry root="reality" category="N" variety="foreign"/>
  <entry root="rebah" category="V"/>
  <entry root="reben" category="N" variety="ms"/>
  <entry root="reboisasi" category="N" variety="id"/>
  <entry root="record" category="N" variety="foreign"/>
  <entry root="recording" category="N" variety="foreign"/>
  <entry root="reda" category="V"/>
  <entry root="redha" category="ADJ" variety="ms"/>
  <entry root="referensi" category="N"/>
  <entry root="refleksi" category="N"/>
  <entry root="reggae" category="N" variety="foreign"/>
  <entry root="regional" category="ADJ"/>
  <entry root="regulasi" category="N" variety="id"/>
  <entry root="reguler" category="ADJ"/>
  <entry root="rejeki" category="N" variety="informal"/>
  <entry root="rejim" category="N" variety="ms"/>
  <entry root="rejimen" category="N" variety="ms"/>
  <entry root="rekabentuk" category="N" variety="ms"/>
  <entry root="rekan" category="N"/>
  <entry root="rekonstruksi" category="N" variety="id"/>
  <entry root="rekor" category="N"/>
  <entry root="rekreasi" category="N" variety="ms"/>
  <entry root="reksadana" category="N" variety="id"/>
  <entry root="rektorat" category="N" variety="id"/>
  <entry root="relaks" category="ADJ"/>
  <entry root="relatif" category="ADJ"/>
  <entry root="relativiti" category="N" variety="ms"/>
  <entry root="release" category="N" variety="foreign"/>
  <entry root="relevan" category="ADJ"/>
  <entry root="religius" category="ADJ"/>
  <entry root="remaja" category="N"/>
  <entry root="remake" category="N" variety="foreign"/>
  <entry root="remang" category="ADJ"/>
  <entry root="remaster" category="N" variety="id"/>
  <entry root="remeh" category="ADJ"/>
  <entry root="remix" category="N" variety="foreign"/>
  <entry root="remote" category="N" variety="foreign"/>
  <entry root="rempah" category="N"/>
  <entry root="remuk" category="V"/>
  <entry root="renang" category="second.N"/>
  <entry root="rendang" category="N" variety="ms"/>
  <entry root="renggang" category="ADJ"/>
  <entry root="renjer" category="N" variety="ms"/>
  <entry root="rentan" category="ADJ"/>
  <entry root="rentang" category="N"/>
  <entry root="renyah" category="ADJ"/>
  <entry root="replikasi" category="N" variety="id"/>
  <entry root="report" category="N" variety="foreign"/>
  <entry root="repot" category="ADJ"/>
  <entry root="republik" category="N"/>
  <entry root="request" category="N" variety="foreign"/>
  <entry root="research" category="N" variety="foreign"/>
  <entry root="reseller" category="N" variety="foreign"/>
  <entry root="reseptor" category="N" variety="id"/>
  <entry root="reservasi" category="N" variety="id"/>
  <entry root="resiko" category="N" variety="informal"/>
  <entry root="resipi" category="N" variety="ms"/>
  <entry root="resisten" category="ADJ" variety="id"/>
  <entry root="resistensi" category="N" variety="id"/>
  <entry root="resit" category="N" variety="ms"/>
  <entry root="resolusi" category="N" variety="id"/>
  <entry root="resor" category="N" variety="id"/>
  <entry root="resort" category="N" variety="foreign"/>
  <entry root="respon" category="N" variety="informal"/>
  <entry root="respons" category="N" variety="id"/>
  <entry root="restoran" category="N"/>
  <entry root="restoren" category="N" variety="ms"/>
  <entry root="retak" category="ADJ"/>
  <entry root="retak" category="second.V"/>
  <entry root="review" category="N" variety="foreign"/>
  <entry root="revitalisasi" category="N" variety="id"/>
  <entry root="revolusi" category="N"/>
  <entry root="revolusioner" category="ADJ"/>
  <entry root="rezeki" category="N"/>
  <entry root="RI" category="PROPN"/>
  <entry root="riang" category="ADJ"/>
  <entry root="Riau" category="PROPN"/>
  <entry root="ridho" category="N" variety="informal"/>
  <entry root="rileks" category="ADJ"/>
  <entry root="rilis" category="second.N"/>
  <entry root="rimba" category="N"/>
  <entry root="rimbun" category="ADJ"/>
  <entry root="rindang" category="ADJ"/>
  <entry root="rindu" category="second.V"/>
  <entry root="ringgit" category="N"/>
  <entry root="ringkus" category="V"/>
  <entry root="risau" category="ADJ"/>
  <entry root="riset" category="N"/>
  <entry root="risih" category="ADJ" variety="informal"/>
  <entry root="risikan" category="N" variety="ms"/>
  <entry root="risiko" category="N"/>
  <entry root="ritel" category="N" variety="id"/>
  <entry root="ritual" category="N"/>
  <entry root="riuh" category="ADJ"/>
  <entry root="rival" category="N" variety="id"/>
  <entry root="riwayat" category="N"/>
  <entry root="rizab" category="N" variety="ms"/>
  <entry root="rizki" category="N" variety="informal"/>
  <entry root="RM" category="N"/>
  <entry root="RNA" category="N"/>
  <entry root="robek" category="ADJ"/>
  <entry root="robek" category="second.V"/>
  <entry root="roboh" category="V"/>
  <entry root="robotik" category="ADJ" variety="id"/>
  <entry root="robotika" category="N" variety="id"/>
  <entry root="rock" category="N" variety="foreign"/>
  <entry root="roda" category="N"/>
  <entry root="roh" category="N"/>
  <entry root="rojak" category="N" variety="ms"/>
  <entry root="roll" category="N" variety="foreign"/>
  <entry root="Roma" category="PROPN"/>
  <entry root="romantik" category="ADJ"/>
  <entry root="romantis" category="ADJ"/>
  <entry root="Romawi" category="PROPN"/>
  <entry root="rontok" category="V"/>
  <entry root="rookie" category="N" variety="foreign"/>
  <entry root="room" category="N" variety="foreign"/>
  <entry root="roti" category="N"/>
  <entry root="router" category="N" variety="foreign"/>
  <entry root="royal" category="ADJ" variety="foreign"/>
  <entry root="Rp" category="N"/>
  <entry root="RT" category="N"/>
  <entry root="ruas" category="N"/>
  <entry root="rubah" category="V" variety="informal"/>
  <entry root="rubuh" category="V" variety="informal"/>
  <entry root="rugby" category="N" variety="foreign"/>
  <entry root="rugi" category="second.N"/>
  <entry root="ruko" category="N" variety="id"/>
  <entry root="rumahtangga" category="N" variety="informal"/>
  <entry root="runcing" category="ADJ"/>
  <entry root="rungkai" category="V" variety="ms"/>
  <entry root="runner" category="N" variety="foreign"/>
  <entry root="runner-up" category="N" variety="foreign"/>
  <entry root="runyam" category="ADJ"/>
  <entry root="rupiah" category="N"/>
  <entry root="rusa" category="N"/>
  <entry root="Rusia" category="PROPN" variety="id"/>
  <entry root="rutan" category="N"/>
  <entry root="rute" category="N"/>
  <entry root="rutin" category="N" variety="ms"/>
  <entry root="rutinitas" category="N" variety="id"/>
  <entry root="RUU" category="N"/>
  <entry root="RW" category="N"/>
  <entry root="s" category="N"/>
  <entry root="saat" category="N"/>
  <entry root="Sabah" category="PROPN"/>
  <entry root="sabotaj" category="N" variety="ms"/>
  <entry root="Sabtu" category="PROPN" variety="id"/>
  <entry root="sabun" category="N"/>
  <entry root="sadis" category="ADJ"/>
  <entry root="saguhati" category="N" variety="ms"/>
  <entry root="saham" category="N"/>
  <entry root="sahih" category="ADJ"/>
  <entry root="sahsiah" category="N" variety="ms"/>
  <entry root="sahut" category="V"/>
  <entry root="sains" category="N" variety="ms"/>
  <entry root="saintifik" category="ADJ" variety="ms"/>
  <entry root="saintis" category="N" variety="ms"/>
  <entry root="sakelar" category="N" variety="id"/>
  <entry root="sakit" category="second.N"/>
  <entry root="saklar" category="N" variety="informal"/>
  <entry root="sakral" category="ADJ"/>
  <entry root="sakti" category="ADJ"/>
  <entry root="saku" category="N"/>
  <entry root="salah" category="second.N"/>
  <entry root="salasilah" category="N" variety="ms"/>
  <entry root="salat" category="N"/>
  <entry root="salat" category="second.V"/>
  <entry root="sale" category="N" variety="foreign"/>
  <entry root="saleh" category="ADJ"/>
  <entry root="sales" category="N" variety="foreign"/>
  <entry root="salib" category="N"/>
  <entry root="salji" category="N" variety="ms"/>
  <entry root="salju" category="N"/>
  <entry root="samar" category="ADJ"/>
  <entry root="Samarinda" category="PROPN"/>
  <entry root="sampah" category="N"/>
  <entry root="sampan" category="N" variety="ms"/>
  <entry root="sample" category="N" variety="foreign"/>
  <entry root="sampling" category="N" variety="foreign"/>
  <entry root="sampul" category="N" variety="ms"/>
  <entry root="samudera" category="N" variety="informal"/>
  <entry root="sandera" category="N"/>
  <entry root="sandwic" category="N" variety="ms"/>
  <entry root="sandwich" category="N" variety="foreign"/>
  <entry root="sangar" category="ADJ"/>
  <entry root="sanggup" category="second.V"/>
  <entry root="Sansekerta" category="PROPN"/>
  <entry root="Sanskerta" category="PROPN"/>
  <entry root="santai" category="ADJ"/>
  <entry root="santan" category="N" variety="ms"/>
  <entry root="santun" category="ADJ"/>
  <entry root="sapi" category="N"/>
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
  <entry root="sarung" category="N" variety="ms"/>
  <entry root="satay" category="N" variety="ms"/>
  <entry root="sate" category="N" variety="informal"/>
  <entry root="satelit" category="N"/>
  <entry root="satgas" category="N"/>
  <entry root="satpam" category="N"/>
  <entry root="satwa" category="N" variety="id"/>
  <entry root="sawah" category="N"/>
  <entry root="sayang" category="second.V"/>
  <entry root="sayu" category="ADJ"/>
  <entry root="scan" category="N" variety="foreign"/>
  <entry root="scanner" category="N" variety="foreign"/>
  <entry root="scene" category="N" variety="foreign"/>
  <entry root="school" category="N" variety="foreign"/>
  <entry root="science" category="N" variety="foreign"/>
  <entry root="score" category="N" variety="foreign"/>
  <entry root="screen" category="N" variety="foreign"/>
  <entry root="screenshot" category="N" variety="foreign"/>
  <entry root="script" category="N" variety="foreign"/>
  <entry root="SD" category="N"/>
  <entry root="SDM" category="N"/>
  <entry root="sdr" category="N"/>
  <entry root="search" category="N" variety="foreign"/>
  <entry root="season" category="N" variety="foreign"/>
  <entry root="sebaya" category="ADJ"/>
  <entry root="sebu" category="ADJ" variety="ms"/>
  <entry root="security" category="N" variety="foreign"/>
  <entry root="sedap" category="ADJ"/>
  <entry root="sederajat" category="ADJ"/>
  <entry root="sediakala" category="N" variety="id"/>
  <entry root="segan" category="ADJ"/>
  <entry root="segi" category="N"/>
  <entry root="segiempat" category="N" variety="informal"/>
  <entry root="segitiga" category="N" variety="informal"/>
  <entry root="seimbang" category="ADJ"/>
  <entry root="sejarawan" category="N" variety="id"/>
  <entry root="sejati" category="ADJ"/>
  <entry root="sejenak" category="ADV"/>
  <entry root="sekarat" category="ADJ"/>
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
  <entry root="sekuler" category="ADJ"/>
  <entry root="sekunder" category="ADJ"/>
  <entry root="sekuriti" category="N" variety="ms"/>
  <entry root="sel" category="N" variety="id"/>
  <entry root="Selangor" category="PROPN"/>
  <entry root="Selasa" category="PROPN" variety="id"/>
  <entry root="selat" category="N"/>
  <entry root="selatan" category="N"/>
  <entry root="selebgram" category="N" variety="id"/>
  <entry root="selebrasi" category="N" variety="id"/>
  <entry root="selebritas" category="N" variety="id"/>
  <entry root="selebritis" category="N" variety="id"/>
  <entry root="seleksi" category="N"/>
  <entry root="selesema" category="N" variety="ms"/>
  <entry root="selfie" category="N" variety="foreign"/>
  <entry root="selingkuh" category="V"/>
  <entry root="selipar" category="N" variety="ms"/>
  <entry root="seliuh" category="V" variety="ms"/>
  <entry root="seller" category="N" variety="foreign"/>
  <entry root="selsema" category="N" variety="ms"/>
  <entry root="seluar" category="N" variety="ms"/>
  <entry root="selular" category="ADJ" variety="id"/>
  <entry root="seluler" category="ADJ" variety="id"/>
  <entry root="semak" category="second.N"/>
  <entry root="semarak" category="ADJ"/>
  <entry root="Semarang" category="PROPN"/>
  <entry root="sembahyang" category="V"/>
  <entry root="sembahyang" category="second.N"/>
  <entry root="sembako" category="N" variety="id"/>
  <entry root="sembarang" category="ADJ"/>
  <entry root="semesta" category="N"/>
  <entry root="semifinal" category="N"/>
  <entry root="semrawut" category="ADJ"/>
  <entry root="semu" category="ADJ"/>
  <entry root="semulajadi" category="ADJ" variety="ms"/>
  <entry root="semut" category="N"/>
  <entry root="sen" category="N"/>
  <entry root="senapang" category="N" variety="ms"/>
  <entry root="senarai" category="N" variety="ms"/>
  <entry root="senario" category="N" variety="ms"/>
  <entry root="sendok" category="N"/>
  <entry root="sendu" category="ADJ"/>
  <entry root="senduk" category="N" variety="ms"/>
  <entry root="sengit" category="ADJ"/>
  <entry root="sengsara" category="ADJ"/>
  <entry root="Senin" category="PROPN" variety="id"/>
  <entry root="senior" category="ADJ" variety="foreign"/>
  <entry root="senior" category="second.N"/>
  <entry root="senja" category="N"/>
  <entry root="sensitif" category="ADJ"/>
  <entry root="sensitiviti" category="N" variety="ms"/>
  <entry root="sensor" category="N" variety="id"/>
  <entry root="sensorik" category="ADJ" variety="id"/>
  <entry root="senyap" category="ADJ"/>
  <entry root="senyawa" category="N" variety="id"/>
  <entry root="senyum" category="second.N"/>
  <entry root="Seoul" category="PROPN"/>
  <entry root="sepadan" category="ADJ"/>
  <entry root="sepadu" category="ADJ" variety="ms"/>
  <entry root="sepakat" category="second.V"/>
  <entry root="sepakbola" category="N" variety="informal"/>
  <entry root="sepanduk" category="N" variety="ms"/>
  <entry root="Sepanyol" category="PROPN" variety="ms"/>
  <entry root="sepatu" category="N"/>
  <entry root="sepele" category="ADJ"/>
  <entry root="sepoi" category="ADJ"/>
  <entry root="September" category="PROPN" variety="id"/>
  <entry root="serai" category="N" variety="ms"/>
  <entry root="serak" category="ADJ"/>
  <entry root="serakah" category="ADJ"/>
  <entry root="seram" category="ADJ"/>
  <entry root="seramik" category="N" variety="ms"/>
  <entry root="serangga" category="N"/>
  <entry root="serasi" category="ADJ"/>
  <entry root="serbaguna" category="ADJ"/>
  <entry root="serentak" category="ADJ"/>
  <entry root="sergah" category="V"/>
  <entry root="sergap" category="V"/>
  <entry root="seri" category="N"/>
  <entry root="serial" category="N" variety="id"/>
  <entry root="series" category="N" variety="foreign"/>
  <entry root="serikat" category="N"/>
  <entry root="serius" category="ADJ"/>
  <entry root="serotonin" category="N" variety="id"/>
  <entry root="sertifikasi" category="N" variety="id"/>
  <entry root="seruling" category="N" variety="ms"/>
  <entry root="server" category="N" variety="id"/>
  <entry root="service" category="N" variety="foreign"/>
  <entry root="sesak" category="ADJ"/>
  <entry root="sesi" category="N" variety="ms"/>
  <entry root="session" category="N" variety="foreign"/>
  <entry root="set" category="N" variety="foreign"/>
  <entry root="setan" category="N"/>
  <entry root="setem" category="N" variety="ms"/>
  <entry root="setiausaha" category="N" variety="ms"/>
  <entry root="setimpal" category="ADJ"/>
  <entry root="setinggan" category="N" variety="ms"/>
  <entry root="setting" category="N" variety="foreign"/>
  <entry root="setuju" category="second.V"/>
  <entry root="sewa" category="second.N"/>
  <entry root="sewenang-wenang" category="ADJ"/>
  <entry root="sexy" category="ADJ" variety="foreign"/>
  <entry root="sfera" category="N" variety="ms"/>
  <entry root="shalat" category="N" variety="informal"/>
  <entry root="shalat" category="second.V"/>
  <entry root="shalawat" category="N" variety="informal"/>
  <entry root="share" category="N" variety="foreign"/>
  <entry root="sharing" category="N" variety="foreign"/>
  <entry root="shell" category="N" variety="foreign"/>
  <entry root="shift" category="N" variety="foreign"/>
  <entry root="sholat" category="N" variety="informal"/>
  <entry root="sholat" category="second.V"/>
  <entry root="shooting" category="N" variety="foreign"/>
  <entry root="shop" category="N" variety="foreign"/>
  <entry root="shopping" category="N" variety="foreign"/>
  <entry root="shot" category="N" variety="foreign"/>
  <entry root="show" category="N" variety="foreign"/>
  <entry root="showroom" category="N" variety="foreign"/>
  <entry root="sia-sia" category="ADJ"/>
  <entry root="siaga" category="ADJ"/>
  <entry root="siang" category="N"/>
  <entry root="siap" category="second.V"/>
  <entry root="siasat" category="second.N"/>
  <entry root="side" category="N" variety="foreign"/>
  <entry root="sigap" category="ADJ"/>
  <entry root="sign" category="N" variety="foreign"/>
  <entry root="signal" category="N" variety="foreign"/>
  <entry root="signifikan" category="ADJ" variety="id"/>
  <entry root="sihir" category="N"/>
  <entry root="sijil" category="N" variety="ms"/>
  <entry root="sila" category="second.N"/>
  <entry root="silah" category="V" variety="informal"/>
  <entry root="silahturahmi" category="N" variety="informal"/>
  <entry root="silam" category="ADJ"/>
  <entry root="silap" category="ADJ"/>
  <entry root="silaturahim" category="N" variety="id"/>
  <entry root="siling" category="N" variety="ms"/>
  <entry root="SIM" category="N"/>
  <entry root="simbol" category="N"/>
  <entry root="simbolik" category="ADJ" variety="id"/>
  <entry root="simen" category="N" variety="ms"/>
  <entry root="simpel" category="ADJ"/>
  <entry root="simple" category="ADJ" variety="foreign"/>
  <entry root="simptom" category="N" variety="ms"/>
  <entry root="simpul" category="second.N"/>
  <entry root="simulasi" category="N" variety="id"/>
  <entry root="sindiket" category="N" variety="ms"/>
  <entry root="sindrom" category="N" variety="id"/>
  <entry root="sinetron" category="N" variety="id"/>
  <entry root="singa" category="N"/>
  <entry root="Singapura" category="PROPN"/>
  <entry root="singel" category="N" variety="id"/>
  <entry root="singgahsana" category="N" variety="ms"/>
  <entry root="singki" category="N" variety="ms"/>
  <entry root="single" category="N" variety="foreign"/>
  <entry root="sinis" category="ADJ"/>
  <entry root="sinki" category="N" variety="ms"/>
  <entry root="sinkronisasi" category="N" variety="id"/>
  <entry root="sinopsis" category="N" variety="id"/>
  <entry root="sintal" category="ADJ"/>
  <entry root="sintesa" category="N" variety="informal"/>
  <entry root="sintetik" category="ADJ" variety="id"/>
  <entry root="sinyal" category="N"/>
  <entry root="sipil" category="ADJ"/>
  <entry root="sipil" category="second.N"/>
  <entry root="siri" category="N" variety="ms"/>
  <entry root="sirna" category="V"/>
  <entry root="sirup" category="N" variety="id"/>
  <entry root="sisi" category="N"/>
  <entry root="sistem" category="N"/>
  <entry root="sistemik" category="ADJ" variety="id"/>
  <entry root="sistim" category="N" variety="informal"/>
  <entry root="siswa" category="N"/>
  <entry root="siswazah" category="N" variety="ms"/>
  <entry root="site" category="N" variety="foreign"/>
  <entry root="Siti" category="PROPN"/>
  <entry root="sitoplasma" category="N" variety="id"/>
  <entry root="situasi" category="N"/>
  <entry root="situs" category="N" variety="id"/>
  <entry root="siuman" category="V"/>
  <entry root="sivik" category="ADJ" variety="ms"/>
  <entry root="sivil" category="ADJ" variety="ms"/>
  <entry root="size" category="N" variety="foreign"/>
  <entry root="skala" category="N"/>
  <entry root="skarf" category="N" variety="ms"/>
  <entry root="skill" category="N" variety="foreign"/>
  <entry root="skim" category="N" variety="ms"/>
  <entry root="skin" category="N" variety="foreign"/>
  <entry root="skop" category="N" variety="ms"/>
  <entry root="skor" category="N"/>
  <entry root="Skotlandia" category="PROPN"/>
  <entry root="skrin" category="N" variety="ms"/>
  <entry root="skrip" category="N" variety="ms"/>
  <entry root="skru" category="N" variety="ms"/>
  <entry root="skuad" category="N" variety="ms"/>
  <entry root="skuasy" category="N" variety="ms"/>
  <entry root="skuat" category="N" variety="id"/>
  <entry root="skuter" category="N" variety="id"/>
  <entry root="slaid" category="N" variety="ms"/>
  <entry root="slide" category="N" variety="foreign"/>
  <entry root="slot" category="N" variety="foreign"/>
  <entry root="SLTA" category="N"/>
  <entry root="SLTP" category="N"/>
  <entry root="SM" category="N"/>
  <entry root="SMA" category="N"/>
  <entry root="smart" category="ADJ" variety="foreign"/>
  <entry root="smartphone" category="N" variety="foreign"/>
  <entry root="SMK" category="N"/>
  <entry root="SMP" category="N"/>
  <entry root="snack" category="N" variety="foreign"/>
  <entry root="snek" category="N" variety="ms"/>
  <entry root="sobek" category="V"/>
  <entry root="social" category="N" variety="foreign"/>
  <entry root="society" category="N" variety="foreign"/>
  <entry root="socket" category="N" variety="foreign"/>
  <entry root="sodara" category="N" variety="informal"/>
  <entry root="sofa" category="N" variety="ms"/>
  <entry root="sofbol" category="N" variety="ms"/>
  <entry root="software" category="N" variety="foreign"/>
  <entry root="solid" category="ADJ"/>
  <entry root="solidariti" category="N" variety="ms"/>
  <entry root="solo" category="N" variety="foreign"/>
  <entry root="solo" category="second.ADJ"/>
  <entry root="solois" category="N" variety="id"/>
  <entry root="solusi" category="N"/>
  <entry root="song" category="N" variety="foreign"/>
  <entry root="songkok" category="N" variety="ms"/>
  <entry root="songsang" category="ADJ" variety="ms"/>
  <entry root="sopir" category="N"/>
  <entry root="sore" category="N"/>
  <entry root="sorga" category="N" variety="informal"/>
  <entry root="sorong" category="V"/>
  <entry root="sos" category="N" variety="ms"/>
  <entry root="sosej" category="N" variety="ms"/>
  <entry root="sosial" category="N"/>
  <entry root="sosial" category="second.ADJ"/>
  <entry root="sosialita" category="N" variety="id"/>
  <entry root="sosiolog" category="N" variety="id"/>
  <entry root="sosok" category="N"/>
  <entry root="sotong" category="N" variety="ms"/>
  <entry root="soul" category="N" variety="foreign"/>
  <entry root="sound" category="N" variety="foreign"/>
  <entry root="soundtrack" category="N" variety="foreign"/>
  <entry root="source" category="N" variety="foreign"/>
  <entry root="Soviet" category="PROPN"/>
  <entry root="spa" category="N" variety="foreign"/>
  <entry root="space" category="N" variety="foreign"/>
  <entry root="spam" category="N" variety="foreign"/>
  <entry root="Spanyol" category="PROPN" variety="id"/>
  <entry root="sparepart" category="N" variety="foreign"/>
  <entry root="speaker" category="N" variety="foreign"/>
  <entry root="special" category="ADJ" variety="foreign"/>
  <entry root="speed" category="N" variety="foreign"/>
  <entry root="spektrum" category="N" variety="id"/>
  <entry root="spesial" category="ADJ"/>
  <entry root="spesialisasi" category="N" variety="id"/>
  <entry root="spesies" category="N" variety="id"/>
  <entry root="spesifik" category="ADJ"/>
  <entry root="spesifikasi" category="N" variety="ms"/>
  <entry root="spesis" category="N" variety="ms"/>
  <entry root="spin-off" category="N" variety="foreign"/>
  <entry root="sponsor" category="N" variety="foreign"/>
  <entry root="sporadik" category="ADJ" variety="id"/>
  <entry root="sport" category="N" variety="foreign"/>
  <entry root="sportifitas" category="N" variety="informal"/>
  <entry root="spot" category="N" variety="foreign"/>
  <entry root="squad" category="N" variety="foreign"/>
  <entry root="Sriwijaya" category="PROPN"/>
  <entry root="stadion" category="N" variety="id"/>
  <entry root="staf" category="N"/>
  <entry root="staff" category="N" variety="foreign"/>
  <entry root="stage" category="N" variety="foreign"/>
  <entry root="stail" category="N" variety="ms"/>
  <entry root="stand" category="N" variety="foreign"/>
  <entry root="standar" category="N"/>
  <entry root="standar" category="second.ADJ"/>
  <entry root="standard" category="N" variety="foreign"/>
  <entry root="standarisasi" category="N" variety="informal"/>
  <entry root="standart" category="ADJ" variety="informal"/>
  <entry root="star" category="N" variety="foreign"/>
  <entry root="start" category="N" variety="foreign"/>
  <entry root="startup" category="N" variety="foreign"/>
  <entry root="stasiun" category="N"/>
  <entry root="state" category="N" variety="foreign"/>
  <entry root="statement" category="N" variety="foreign"/>
  <entry root="statik" category="ADJ" variety="ms"/>
  <entry root="station" category="N" variety="foreign"/>
  <entry root="statistik" category="N" variety="ms"/>
  <entry root="status" category="N"/>
  <entry root="steak" category="N" variety="foreign"/>
  <entry root="stereng" category="N" variety="ms"/>
  <entry root="steril" category="ADJ"/>
  <entry root="stesen" category="N" variety="ms"/>
  <entry root="stiker" category="N" variety="id"/>
  <entry root="stim" category="N" variety="ms"/>
  <entry root="stock" category="N" variety="foreign"/>
  <entry root="stok" category="N" variety="ms"/>
  <entry root="stokin" category="N" variety="ms"/>
  <entry root="stop" category="N" variety="foreign"/>
  <entry root="stor" category="N" variety="ms"/>
  <entry root="storage" category="N" variety="foreign"/>
  <entry root="store" category="N" variety="foreign"/>
  <entry root="story" category="N" variety="foreign"/>
  <entry root="strategi" category="N"/>
  <entry root="strategik" category="ADJ" variety="ms"/>
  <entry root="strategis" category="ADJ"/>
  <entry root="stratosfera" category="N" variety="ms"/>
  <entry root="strawberi" category="N" variety="ms"/>
  <entry root="stream" category="N" variety="foreign"/>
  <entry root="streaming" category="N" variety="foreign"/>
  <entry root="street" category="N" variety="foreign"/>
  <entry root="stres" category="ADJ"/>
  <entry root="stres" category="second.N"/>
  <entry root="stress" category="N" variety="foreign"/>
  <entry root="striker" category="N" variety="id"/>
  <entry root="string" category="N" variety="foreign"/>
  <entry root="strok" category="N" variety="ms"/>
  <entry root="struk" category="N" variety="id"/>
  <entry root="struktur" category="N" variety="ms"/>
  <entry root="studi" category="N"/>
  <entry root="studio" category="N" variety="foreign"/>
  <entry root="study" category="N" variety="foreign"/>
  <entry root="style" category="N" variety="foreign"/>
  <entry root="suap" category="V"/>
  <entry root="suap" category="second.N"/>
  <entry root="suasana" category="N"/>
  <entry root="subjek" category="N" variety="ms"/>
  <entry root="subkultur" category="N" variety="id"/>
  <entry root="subtitle" category="N" variety="foreign"/>
  <entry root="subtropis" category="ADJ"/>
  <entry root="subuh" category="N" variety="ms"/>
  <entry root="subyek" category="N" variety="informal"/>
  <entry root="subyektif" category="ADJ" variety="informal"/>
  <entry root="sudu" category="N" variety="ms"/>
  <entry root="sufi" category="N"/>
  <entry root="suhu" category="N"/>
  <entry root="suis" category="N" variety="ms"/>
  <entry root="suite" category="N" variety="foreign"/>
  <entry root="sujud" category="V"/>
  <entry root="sukacita" category="N" variety="id"/>
  <entry root="sukarela" category="N" variety="informal"/>
  <entry root="Sulawesi" category="PROPN"/>
  <entry root="sulfat" category="N" variety="id"/>
  <entry root="sulung" category="ADJ"/>
  <entry root="Sumatera" category="PROPN"/>
  <entry root="sumberdaya" category="N" variety="informal"/>
  <entry root="sunan" category="N"/>
  <entry root="Sunda" category="PROPN"/>
  <entry root="sundul" category="V"/>
  <entry root="sungai" category="N"/>
  <entry root="sunnah" category="N" variety="informal"/>
  <entry root="Sunni" category="PROPN"/>
  <entry root="suntuk" category="ADJ" variety="ms"/>
  <entry root="super" category="ADJ" variety="foreign"/>
  <entry root="superhero" category="N" variety="foreign"/>
  <entry root="superior" category="ADJ"/>
  <entry root="supermarket" category="N" variety="foreign"/>
  <entry root="supir" category="N" variety="informal"/>
  <entry root="suplemen" category="N" variety="id"/>
  <entry root="suporter" category="N" variety="id"/>
  <entry root="supplier" category="N" variety="foreign"/>
  <entry root="support" category="N" variety="foreign"/>
  <entry root="supranatural" category="ADJ" variety="id"/>
  <entry root="Surabaya" category="PROPN"/>
  <entry root="Surakarta" category="PROPN"/>
  <entry root="suram" category="ADJ"/>
  <entry root="suratkhabar" category="N" variety="ms"/>
  <entry root="surau" category="N" variety="ms"/>
  <entry root="surga" category="N"/>
  <entry root="suri" category="N" variety="ms"/>
  <entry root="surirumah" category="N" variety="ms"/>
  <entry root="suruhanjaya" category="N" variety="ms"/>
  <entry root="surut" category="ADJ"/>
  <entry root="surut" category="second.V"/>
  <entry root="survei" category="N" variety="id"/>
  <entry root="survey" category="N" variety="foreign"/>
  <entry root="surya" category="N"/>
  <entry root="sushi" category="N" variety="foreign"/>
  <entry root="suspek" category="N" variety="ms"/>
  <entry root="suspensi" category="N"/>
  <entry root="susut" category="ADJ"/>
  <entry root="sut" category="N" variety="ms"/>
  <entry root="sutera" category="N" variety="ms"/>
  <entry root="swafoto" category="N" variety="id"/>
  <entry root="swasta" category="ADJ"/>
  <entry root="swasta" category="second.N"/>
  <entry root="sweater" category="N" variety="foreign"/>
  <entry root="swing" category="N" variety="foreign"/>
  <entry root="switch" category="N" variety="foreign"/>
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
  <entry root="synthesizer" category="N" variety="foreign"/>
  <entry root="system" category="N" variety="foreign"/>
  <entry root="syurga" category="N" variety="ms"/>
  <entry root="t" category="N"/>
  <entry root="taat" category="second.V"/>
  <entry root="tab" category="N" variety="foreign"/>
  <entry root="tabah" category="ADJ"/>
  <entry root="table" category="N" variety="foreign"/>
  <entry root="tablet" category="N" variety="id"/>
  <entry root="tabu" category="ADJ"/>
  <entry root="tadika" category="N" variety="ms"/>
  <entry root="tag" category="N" variety="foreign"/>
  <entry root="tahta" category="N" variety="informal"/>
  <entry root="tahu" category="second.N"/>
  <entry root="Taiwan" category="PROPN"/>
  <entry root="takdir" category="N"/>
  <entry root="takson" category="N" variety="id"/>
  <entry root="taksonomi" category="N" variety="id"/>
  <entry root="taksub" category="ADJ" variety="ms"/>
  <entry root="taktikal" category="ADJ" variety="ms"/>
  <entry root="takut" category="second.V"/>
  <entry root="takwa" category="N"/>
  <entry root="talkshow" category="N" variety="foreign"/>
  <entry root="taman" category="N"/>
  <entry root="tamat" category="second.V"/>
  <entry root="tambahbaik" category="V" variety="ms"/>
  <entry root="tambun" category="ADJ"/>
  <entry root="Tamil" category="PROPN"/>
  <entry root="tampan" category="ADJ"/>
  <entry root="tampar" category="V"/>
  <entry root="tanahair" category="N" variety="ms"/>
  <entry root="tandas" category="N" variety="ms"/>
  <entry root="tandus" category="ADJ"/>
  <entry root="Tangerang" category="PROPN"/>
  <entry root="tangis" category="second.N"/>
  <entry root="tangkai" category="N"/>
  <entry root="tangkas" category="ADJ"/>
  <entry root="tangkis" category="V"/>
  <entry root="tanjong" category="N" variety="ms"/>
  <entry root="tank" category="N" variety="foreign"/>
  <entry root="tape" category="N" variety="foreign"/>
  <entry root="taqwa" category="N" variety="informal"/>
  <entry root="tarawih" category="N" variety="ms"/>
  <entry root="target" category="N" variety="foreign"/>
  <entry root="tari" category="second.N"/>
  <entry root="tarif" category="N"/>
  <entry root="tarikh" category="N" variety="ms"/>
  <entry root="tas" category="N"/>
  <entry root="tasik" category="N" variety="ms"/>
  <entry root="tata" category="second.N"/>
  <entry root="tatacara" category="N" variety="informal"/>
  <entry root="tatu" category="N" variety="ms"/>
  <entry root="taubat" category="N" variety="informal"/>
  <entry root="taugeh" category="N" variety="ms"/>
  <entry root="tauhu" category="N" variety="ms"/>
  <entry root="tauladan" category="N" variety="informal"/>
  <entry root="tawa" category="second.N"/>
  <entry root="taxi" category="N" variety="foreign"/>
  <entry root="tayar" category="N" variety="ms"/>
  <entry root="team" category="N" variety="foreign"/>
  <entry root="teaser" category="N" variety="foreign"/>
  <entry root="teater" category="N"/>
  <entry root="technology" category="N" variety="foreign"/>
  <entry root="teduh" category="ADJ"/>
  <entry root="tega" category="ADJ"/>
  <entry root="tegap" category="ADJ"/>
  <entry root="tegar" category="ADJ"/>
  <entry root="teh" category="N"/>
  <entry root="tehnik" category="N" variety="informal"/>
  <entry root="tehnologi" category="N" variety="informal"/>
  <entry root="teknik" category="N" variety="ms"/>
  <entry root="teknikal" category="ADJ" variety="ms"/>
  <entry root="teknis" category="ADJ"/>
  <entry root="teknisi" category="N" variety="id"/>
  <entry root="teknologi" category="N"/>
  <entry root="teks" category="N" variety="ms"/>
  <entry root="teksi" category="N" variety="ms"/>
  <entry root="tektonik" category="ADJ" variety="id"/>
  <entry root="telagah" category="V" variety="ms"/>
  <entry root="telak" category="ADJ"/>
  <entry root="telanjang" category="ADJ"/>
  <entry root="telefilem" category="N" variety="ms"/>
  <entry root="televisi" category="N"/>
  <entry root="televisyen" category="N" variety="ms"/>
  <entry root="telfon" category="N" variety="informal"/>
  <entry root="telinga" category="N"/>
  <entry root="telpon" category="N" variety="informal"/>
  <entry root="teluk" category="N"/>
  <entry root="temaram" category="ADJ"/>
  <entry root="tematik" category="ADJ" variety="id"/>
  <entry root="tembikai" category="N" variety="ms"/>
  <entry root="tembok" category="N"/>
  <entry root="tempatan" category="N" variety="ms"/>
  <entry root="tempe" category="N"/>
  <entry root="template" category="N" variety="foreign"/>
  <entry root="tempoh" category="N" variety="ms"/>
  <entry root="temubual" category="N" variety="ms"/>
  <entry root="temujanji" category="N" variety="ms"/>
  <entry root="tenar" category="ADJ"/>
  <entry root="tender" category="N" variety="ms"/>
  <entry root="tengahari" category="N" variety="ms"/>
  <entry root="tenggara" category="N"/>
  <entry root="tengkurap" category="V"/>
  <entry root="tenis" category="N" variety="ms"/>
  <entry root="tentara" category="N"/>
  <entry root="tenteram" category="ADJ"/>
  <entry root="tentram" category="ADJ" variety="informal"/>
  <entry root="tenun" category="second.N"/>
  <entry root="teolog" category="N" variety="id"/>
  <entry root="teori" category="N"/>
  <entry root="teoritis" category="ADJ" variety="id"/>
  <entry root="tepung" category="N"/>
  <entry root="terang" category="second.N"/>
  <entry root="terapi" category="N" variety="id"/>
  <entry root="terapis" category="N" variety="id"/>
  <entry root="Terengganu" category="PROPN"/>
  <entry root="terik" category="ADJ"/>
  <entry root="terimakasih" category="N" variety="informal"/>
  <entry root="teritori" category="N" variety="id"/>
  <entry root="terjah" category="V" variety="ms"/>
  <entry root="term" category="N" variety="foreign"/>
  <entry root="terma" category="N" variety="ms"/>
  <entry root="termal" category="ADJ" variety="id"/>
  <entry root="terminal" category="N" variety="ms"/>
  <entry root="termodinamik" category="N" variety="ms"/>
  <entry root="terompet" category="N" variety="id"/>
  <entry root="teroris" category="N"/>
  <entry root="terowong" category="N" variety="ms"/>
  <entry root="tersier" category="ADJ"/>
  <entry root="tertawa" category="V"/>
  <entry root="teruja" category="ADJ" variety="ms"/>
  <entry root="teruk" category="ADJ" variety="ms"/>
  <entry root="terung" category="N" variety="ms"/>
  <entry root="tesis" category="N" variety="ms"/>
  <entry root="test" category="N" variety="foreign"/>
  <entry root="testimoni" category="N" variety="id"/>
  <entry root="testosteron" category="N" variety="id"/>
  <entry root="tetangga" category="N"/>
  <entry root="tetap" category="second.V"/>
  <entry root="tewas" category="second.V"/>
  <entry root="text" category="N" variety="foreign"/>
  <entry root="tgl" category="N"/>
  <entry root="th" category="N"/>
  <entry root="Thailand" category="PROPN"/>
  <entry root="theater" category="N" variety="foreign"/>
  <entry root="theme" category="N" variety="foreign"/>
  <entry root="thn" category="N"/>
  <entry root="thread" category="N" variety="foreign"/>
  <entry root="thriller" category="N" variety="foreign"/>
  <entry root="tiang" category="N"/>
  <entry root="tiarap" category="V"/>
  <entry root="ticket" category="N" variety="foreign"/>
  <entry root="tidur" category="second.N"/>
  <entry root="tikar" category="N"/>
  <entry root="tiket" category="N"/>
  <entry root="tikus" category="N"/>
  <entry root="tilam" category="N" variety="ms"/>
  <entry root="tilik" category="V"/>
  <entry root="tim" category="N"/>
  <entry root="time" category="N" variety="foreign"/>
  <entry root="timeline" category="N" variety="foreign"/>
  <entry root="timer" category="N" variety="foreign"/>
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
  <entry root="tipe" category="N"/>
  <entry root="tipikal" category="ADJ" variety="id"/>
  <entry root="tips" category="N" variety="foreign"/>
  <entry root="tirus" category="ADJ"/>
  <entry root="tisu" category="N" variety="ms"/>
  <entry root="title" category="N" variety="foreign"/>
  <entry root="tiub" category="N" variety="ms"/>
  <entry root="TNI" category="PROPN"/>
  <entry root="tobat" category="N"/>
  <entry root="tokong" category="N" variety="ms"/>
  <entry root="toksik" category="ADJ" variety="ms"/>
  <entry root="Tokyo" category="PROPN"/>
  <entry root="tol" category="N" variety="ms"/>
  <entry root="toleran" category="ADJ"/>
  <entry root="tolerir" category="V" variety="informal"/>
  <entry root="tomato" category="N" variety="ms"/>
  <entry root="ton" category="N"/>
  <entry root="tongkat" category="N"/>
  <entry root="tool" category="N" variety="foreign"/>
  <entry root="toolbar" category="N" variety="foreign"/>
  <entry root="top" category="N" variety="foreign"/>
  <entry root="topeng" category="N"/>
  <entry root="topi" category="N"/>
  <entry root="topik" category="N" variety="ms"/>
  <entry root="toples" category="N" variety="informal"/>
  <entry root="topologi" category="N" variety="id"/>
  <entry root="total" category="ADJ"/>
  <entry root="total" category="second.N"/>
  <entry root="touchscreen" category="N" variety="foreign"/>
  <entry root="tour" category="N" variety="foreign"/>
  <entry root="tourism" category="N" variety="foreign"/>
  <entry root="tower" category="N" variety="foreign"/>
  <entry root="town" category="N" variety="foreign"/>
  <entry root="township" category="N" variety="foreign"/>
  <entry root="track" category="N" variety="foreign"/>
  <entry root="trade" category="N" variety="foreign"/>
  <entry root="trading" category="N" variety="foreign"/>
  <entry root="tradisi" category="N"/>
  <entry root="tradisional" category="ADJ"/>
  <entry root="traffic" category="N" variety="foreign"/>
  <entry root="trafik" category="N" variety="ms"/>
  <entry root="tragedi" category="N" variety="ms"/>
  <entry root="tragik" category="ADJ" variety="ms"/>
  <entry root="trah" category="N" variety="id"/>
  <entry root="trailer" category="N" variety="foreign"/>
  <entry root="trainee" category="N" variety="foreign"/>
  <entry root="trainer" category="N" variety="foreign"/>
  <entry root="training" category="N" variety="foreign"/>
  <entry root="trajektori" category="N" variety="ms"/>
  <entry root="trak" category="N" variety="ms"/>
  <entry root="traktir" category="V"/>
  <entry root="trampil" category="ADJ" variety="informal"/>
  <entry root="transaksi" category="N" variety="id"/>
  <entry root="transenden" category="ADJ"/>
  <entry root="transfer" category="N" variety="foreign"/>
  <entry root="transparan" category="ADJ"/>
  <entry root="transportasi" category="N" variety="id"/>
  <entry root="travel" category="N" variety="foreign"/>
  <entry root="traveling" category="N" variety="foreign"/>
  <entry root="treler" category="N" variety="ms"/>
  <entry root="tren" category="N" variety="ms"/>
  <entry root="trend" category="N" variety="foreign"/>
  <entry root="trial" category="N" variety="foreign"/>
  <entry root="trilogi" category="N" variety="id"/>
  <entry root="trilyun" category="N" variety="informal"/>
  <entry root="trio" category="N" variety="foreign"/>
  <entry root="trip" category="N" variety="foreign"/>
  <entry root="tropi" category="N" variety="informal"/>
  <entry root="tropikal" category="ADJ" variety="ms"/>
  <entry root="tropis" category="ADJ"/>
  <entry root="truk" category="N"/>
  <entry root="tsb" category="N"/>
  <entry root="tuala" category="N" variety="ms"/>
  <entry root="tuan" category="N" variety="ms"/>
  <entry root="tudung" category="N" variety="ms"/>
  <entry root="tuisyen" category="N" variety="ms"/>
  <entry root="tukas" category="V"/>
  <entry root="tulah" category="N"/>
  <entry root="tulen" category="ADJ"/>
  <entry root="tuli" category="ADJ"/>
  <entry root="tumbang" category="V"/>
  <entry root="tumor" category="N" variety="id"/>
  <entry root="tumpul" category="ADJ"/>
  <entry root="tunai" category="N" variety="ms"/>
  <entry root="tunai" category="second.ADJ"/>
  <entry root="tuner" category="N" variety="foreign"/>
  <entry root="tunggal" category="ADJ"/>
  <entry root="turbo" category="N" variety="foreign"/>
  <entry root="Turki" category="PROPN"/>
  <entry root="turnamen" category="N" variety="id"/>
  <entry root="tutorial" category="N" variety="foreign"/>
  <entry root="TV" category="N"/>
  <entry root="tweet" category="N" variety="foreign"/>
  <entry root="Twitter" category="PROPN"/>
  <entry root="type" category="N" variety="foreign"/>
  <entry root="u" category="N"/>
  <entry root="ubi" category="N"/>
  <entry root="ubur-ubur" category="N" variety="id"/>
  <entry root="udang" category="N"/>
  <entry root="UEFA" category="PROPN"/>
  <entry root="ugama" category="N" variety="ms"/>
  <entry root="uja" category="V" variety="ms"/>
  <entry root="ujar" category="V"/>
  <entry root="uji" category="second.N"/>
  <entry root="ujibakat" category="N" variety="ms"/>
  <entry root="ujicoba" category="N" variety="informal"/>
  <entry root="ujikaji" category="N" variety="ms"/>
  <entry root="UKM" category="N"/>
  <entry root="ulama" category="N"/>
  <entry root="ulangkaji" category="N" variety="ms"/>
  <entry root="ulangtahun" category="N" variety="ms"/>
  <entry root="ular" category="N"/>
  <entry root="ulet" category="ADJ"/>
  <entry root="ulser" category="N" variety="ms"/>
  <entry root="ultimate" category="ADJ" variety="foreign"/>
  <entry root="ulung" category="ADJ"/>
  <entry root="umat" category="N"/>
  <entry root="ummat" category="N" variety="informal"/>
  <entry root="UMNO" category="PROPN"/>
  <entry root="umpan" category="N"/>
  <entry root="umum" category="second.N"/>
  <entry root="undang-undang" category="N"/>
  <entry root="underground" category="N" variety="foreign"/>
  <entry root="UNESCO" category="PROPN"/>
  <entry root="ungu" category="ADJ"/>
  <entry root="unit" category="N" variety="ms"/>
  <entry root="universal" category="ADJ" variety="foreign"/>
  <entry root="universitas" category="N"/>
  <entry root="universiti" category="N" variety="ms"/>
  <entry root="university" category="N" variety="foreign"/>
  <entry root="unlimited" category="ADJ" variety="foreign"/>
  <entry root="unsur" category="N"/>
  <entry root="upacara" category="N"/>
  <entry root="update" category="N" variety="foreign"/>
  <entry root="upgrade" category="N" variety="foreign"/>
  <entry root="upload" category="N" variety="foreign"/>
  <entry root="urban" category="ADJ"/>
  <entry root="urin" category="N" variety="id"/>
  <entry root="URL" category="N"/>
  <entry root="urusetia" category="N" variety="ms"/>
  <entry root="urusniaga" category="N" variety="ms"/>
  <entry root="usang" category="ADJ"/>
  <entry root="USB" category="N"/>
  <entry root="user" category="N" variety="foreign"/>
  <entry root="username" category="N" variety="foreign"/>
  <entry root="usil" category="ADJ"/>
  <entry root="uskup" category="N"/>
  <entry root="ustad" category="N" variety="informal"/>
  <entry root="ustadz" category="N" variety="informal"/>
  <entry root="ustadzah" category="N" variety="informal"/>
  <entry root="ustaz" category="N"/>
  <entry root="usut" category="V"/>
  <entry root="utara" category="N"/>
  <entry root="utiliti" category="N" variety="ms"/>
  <entry root="UU" category="N"/>
  <entry root="UUD" category="N"/>
  <entry root="uzur" category="ADJ"/>
  <entry root="v" category="N"/>
  <entry root="vaksin" category="N" variety="ms"/>
  <entry root="valid" category="ADJ"/>
  <entry root="validasi" category="N" variety="id"/>
  <entry root="value" category="N" variety="foreign"/>
  <entry root="van" category="N" variety="ms"/>
  <entry root="vanila" category="N" variety="ms"/>
  <entry root="variabel" category="N"/>
  <entry root="varian" category="N" variety="id"/>
  <entry root="varsiti" category="N" variety="ms"/>
  <entry root="vegetatif" category="ADJ" variety="id"/>
  <entry root="vektor" category="N" variety="id"/>
  <entry root="vendor" category="N" variety="foreign"/>
  <entry root="vernakular" category="ADJ" variety="ms"/>
  <entry root="versi" category="N"/>
  <entry root="version" category="N" variety="foreign"/>
  <entry root="vertikal" category="ADJ"/>
  <entry root="veterinar" category="ADJ" variety="ms"/>
  <entry root="video" category="N" variety="foreign"/>
  <entry root="Vietnam" category="PROPN"/>
  <entry root="view" category="N" variety="foreign"/>
  <entry root="vihara" category="N" variety="informal"/>
  <entry root="villa" category="N" variety="foreign"/>
  <entry root="vintage" category="ADJ" variety="foreign"/>
  <entry root="VIP" category="N"/>
  <entry root="viral" category="ADJ" variety="id"/>
  <entry root="virtual" category="ADJ" variety="id"/>
  <entry root="virus" category="N" variety="id"/>
  <entry root="visa" category="N" variety="ms"/>
  <entry root="visual" category="ADJ"/>
  <entry root="visual" category="second.N"/>
  <entry root="vital" category="ADJ"/>
  <entry root="vitamin" category="N" variety="ms"/>
  <entry root="VOC" category="PROPN"/>
  <entry root="vocal" category="N" variety="foreign"/>
  <entry root="voice" category="N" variety="foreign"/>
  <entry root="vokal" category="N" variety="id"/>
  <entry root="vokalis" category="N" variety="id"/>
  <entry root="vokasi" category="N" variety="id"/>
  <entry root="volume" category="N" variety="foreign"/>
  <entry root="voting" category="N" variety="foreign"/>
  <entry root="voucher" category="N" variety="foreign"/>
  <entry root="vulgar" category="ADJ"/>
  <entry root="vulkanik" category="ADJ" variety="id"/>
  <entry root="w" category="N"/>
  <entry root="wabak" category="N" variety="ms"/>
  <entry root="wad" category="N" variety="ms"/>
  <entry root="wafat" category="V"/>
  <entry root="wajan" category="N"/>
  <entry root="wali" category="N"/>
  <entry root="walikota" category="N" variety="id"/>
  <entry root="wallpaper" category="N" variety="foreign"/>
  <entry root="wangsa" category="N" variety="id"/>
  <entry root="wapres" category="N"/>
  <entry root="waralaba" category="N" variety="id"/>
  <entry root="waran" category="N" variety="ms"/>
  <entry root="waras" category="ADJ"/>
  <entry root="warga" category="N"/>
  <entry root="warganet" category="N" variety="id"/>
  <entry root="warnet" category="N" variety="id"/>
  <entry root="wartawan" category="N"/>
  <entry root="warung" category="N"/>
  <entry root="Washington" category="PROPN"/>
  <entry root="wasir" category="N" variety="id"/>
  <entry root="watikah" category="N" variety="ms"/>
  <entry root="wayar" category="N" variety="ms"/>
  <entry root="web" category="N" variety="id"/>
  <entry root="webcam" category="N" variety="foreign"/>
  <entry root="website" category="N" variety="foreign"/>
  <entry root="wedding" category="N" variety="foreign"/>
  <entry root="weekend" category="N" variety="foreign"/>
  <entry root="wewenang" category="N" variety="id"/>
  <entry root="WhatsApp" category="PROPN"/>
  <entry root="WIB" category="N"/>
  <entry root="widget" category="N" variety="foreign"/>
  <entry root="wifi" category="N" variety="foreign"/>
  <entry root="wiki" category="N" variety="foreign"/>
  <entry root="Wikipedia" category="PROPN"/>
  <entry root="wildcard" category="N" variety="foreign"/>
  <entry root="window" category="N" variety="foreign"/>
  <entry root="Windows" category="PROPN"/>
  <entry root="wira" category="N"/>
  <entry root="wiraswasta" category="N" variety="id"/>
  <entry root="wirawati" category="N" variety="ms"/>
  <entry root="wireless" category="N" variety="foreign"/>
  <entry root="wisatawan" category="N" variety="id"/>
  <entry root="wisel" category="N" variety="ms"/>
  <entry root="WIT" category="N"/>
  <entry root="WITA" category="N"/>
  <entry root="workshop" category="N" variety="foreign"/>
  <entry root="workstation" category="N" variety="foreign"/>
  <entry root="world" category="N" variety="foreign"/>
  <entry root="wudhu" category="N" variety="informal"/>
  <entry root="wudu" category="N"/>
  <entry root="wuduk" category="N" variety="ms"/>
  <entry root="x" category="N"/>
  <entry root="y" category="N"/>
  <entry root="Yahudi" category="PROPN"/>
  <entry root="yakin" category="second.V"/>
  <entry root="yatim" category="ADJ"/>
  <entry root="yatim" category="second.N"/>
  <entry root="yayasan" category="N"/>
  <entry root="Yerusalem" category="PROPN"/>
  <entry root="Yesus" category="PROPN"/>
  <entry root="Yogyakarta" category="PROPN"/>
  <entry root="YouTube" category="PROPN"/>
  <entry root="yth" category="N"/>
  <entry root="Yunani" category="PROPN" variety="id"/>
  <entry root="yunior" category="ADJ"/>
  <entry root="yuran" category="N" variety="ms"/>
  <entry root="z" category="N"/>
  <entry root="zalim" category="ADJ"/>
  <entry root="zaman" category="N"/>
  <entry root="zat" category="N"/>
  <entry root="zikir" category="N"/>
  <entry root="zip" category="N" variety="ms"/>
  <entry root="zirafah" category="N" variety="ms"/>
  <entry root="zohor" category="N" variety="ms"/>
  <entry root="zombi" category="N" variety="id"/>
  <entry root="zon" category="N" variety="ms"/>
  <entry root="zona" category="N"/>
  <entry root="zone" category="N" variety="foreign"/>
  <entry root="zoo" category="N" variety="ms"/>
  <entry root="zoom" category="N" variety="foreign"/>
  <entry root="zuriat" category="N" variety="ms"/>
</dictionary>
