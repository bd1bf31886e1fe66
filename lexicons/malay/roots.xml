<?xml version="1.0" encoding="UTF-8"?>
<!-- Malay and Indonesian roots, each with the derivations that it takes.
     Model-written; no lexicographer has reviewed it. The format is in docs/dictionaries.md. -->
<dictionary version="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:noNamespaceSchemaLocation="dictionary.xsd">
  <entry root="abad" category="N" gloss="century">
    <derived process="ber-R-R">berabad-abad</derived>
    <derived process="se-R.ADJ">seabad</derived>
  </entry>
  <entry root="abadi" category="ADJ" gloss="eternal">
    <derived process="meN-R-kan">mengabadikan</derived>
    <derived process="ke-R-an">keabadian</derived>
  </entry>
  <entry root="abdi" category="N" gloss="servant">
    <derived process="meN-R.intransitive">mengabdi</derived>
    <derived process="meN-R-kan">mengabdikan</derived>
    <derived process="peN-R-an">pengabdian</derived>
  </entry>
  <entry root="absorpsi" category="N">
    <derived process="meN-R">mengabsorpsi</derived>
  </entry>
  <entry root="abu" category="N" gloss="ash">
    <derived process="R-R">abu-abu</derived>
    <derived process="ke-R-R-an">keabu-abuan</derived>
  </entry>
  <entry root="abur">
    <derived process="meN-R-i">mengaburi</derived>
  </entry>
  <entry root="AC" category="N">
    <derived process="ber-R">ber-AC</derived>
  </entry>
  <entry root="acak" category="ADJ">
    <derived process="meN-R">mengacak</derived>
  </entry>
  <entry root="acara" category="N" gloss="event">
    <derived process="peN-R">pengacara</derived>
    <derived process="peN-R-an">pengacaraan</derived>
  </entry>
  <entry root="acu" gloss="refer">
    <derived process="meN-R">mengacu</derived>
    <derived process="R-an">acuan</derived>
  </entry>
  <entry root="acung">
    <derived process="di-R-i">diacungi</derived>
    <derived process="meN-R-i">mengacungi</derived>
  </entry>
  <entry root="ada" category="V" gloss="exist">
    <derived process="ber-R">berada</derived>
    <derived process="meN-R-kan">mengadakan</derived>
    <derived process="ke-R-an">keadaan</derived>
    <derived process="peN-R-an">pengadaan</derived>
    <derived process="keber-R-an">keberadaan</derived>
    <derived process="se-R-nya">seadanya</derived>
    <derived process="meN-R-R">mengada-ada</derived>
    <derived process="berke-R-an">berkeadaan</derived>
  </entry>
  <entry root="adab" category="N" gloss="manners">
    <derived process="ber-R">beradab</derived>
    <derived process="per-R-an">peradaban</derived>
  </entry>
  <entry root="adaptasi">
    <derived process="meN-R">mengadaptasi</derived>
  </entry>
  <entry root="adat" category="N" gloss="custom">
    <derived process="ber-R">beradat</derived>
  </entry>
  <entry root="adik" category="N" gloss="younger sibling">
    <derived process="ber-R">beradik</derived>
  </entry>
  <entry root="adil" category="ADJ" gloss="just">
    <derived process="ke-R-an">keadilan</derived>
    <derived process="meN-R-i">mengadili</derived>
    <derived process="peN-R-an">pengadilan</derived>
    <derived process="per-R-an">peradilan</derived>
    <derived process="ketidak-R-an">ketidakadilan</derived>
  </entry>
  <entry root="adu" category="V" gloss="pit against; complain">
    <derived process="meN-R">mengadu</derived>
    <derived process="meN-R-kan">mengadukan</derived>
    <derived process="ber-R">beradu</derived>
    <derived process="R-an">aduan</derived>
    <derived process="peN-R-an">pengaduan</derived>
    <derived process="per-R-an">peraduan</derived>
  </entry>
  <entry root="aduk" category="V" gloss="stir">
    <derived process="meN-R">mengaduk</derived>
    <derived process="R-an">adukan</derived>
    <derived process="peN-R">pengaduk</derived>
  </entry>
  <entry root="advokasi">
    <derived process="meN-R">mengadvokasi</derived>
  </entry>
  <entry root="afiliasi">
    <derived process="ter-R">terafiliasi</derived>
  </entry>
  <entry root="agama" category="N" gloss="religion">
    <derived process="ber-R">beragama</derived>
    <derived process="ke-R-an">keagamaan</derived>
    <derived process="R-wan">agamawan</derived>
  </entry>
  <entry root="agih">
    <derived process="R-an">agihan</derived>
  </entry>
  <entry root="agung" category="ADJ" gloss="great">
    <derived process="ke-R-an">keagungan</derived>
    <derived process="meN-R-kan">mengagungkan</derived>
  </entry>
  <entry root="ahli" category="N" gloss="expert; member">
    <derived process="ke-R-an">keahlian</derived>
  </entry>
  <entry root="air" category="N" gloss="water">
    <derived process="ber-R">berair</derived>
    <derived process="meN-R-i">mengairi</derived>
    <derived process="per-R-an">perairan</derived>
    <derived process="peN-R-an">pengairan</derived>
  </entry>
  <entry root="ajaib" category="ADJ" gloss="miraculous">
    <derived process="ke-R-an">keajaiban</derived>
  </entry>
  <entry root="ajak" category="V" gloss="invite">
    <derived process="meN-R">mengajak</derived>
    <derived process="R-an">ajakan</derived>
  </entry>
  <entry root="ajar" category="V" exception="r-to-l" gloss="teach">
    <derived process="meN-R">mengajar</derived>
    <derived process="meN-R-kan">mengajarkan</derived>
    <derived process="meN-R-i">mengajari</derived>
    <derived process="ber-R">belajar</derived>
    <derived process="per-R.N">pelajar</derived>
    <derived process="per-R-an">pelajaran</derived>
    <derived process="peN-R">pengajar</derived>
    <derived process="peN-R-an">pengajaran</derived>
    <derived process="R-an">ajaran</derived>
    <derived process="memper-R-i">mempelajari</derived>
    <derived process="pember-R-an">pembelajaran</derived>
  </entry>
  <entry root="aju" gloss="put forward">
    <derived process="meN-R-kan">mengajukan</derived>
    <derived process="peN-R-an">pengajuan</derived>
  </entry>
  <entry root="akal" category="N" gloss="reason">
    <derived process="ber-R">berakal</derived>
    <derived process="meN-R-i">mengakali</derived>
  </entry>
  <entry root="akar" category="N" gloss="root">
    <derived process="ber-R">berakar</derived>
    <derived process="meN-R.intransitive">mengakar</derived>
  </entry>
  <entry root="akaun" category="N" variety="ms">
    <derived process="per-R-an">perakaunan</derived>
  </entry>
  <entry root="akhir" category="N" gloss="end">
    <derived process="ber-R">berakhir</derived>
    <derived process="meN-R-i">mengakhiri</derived>
    <derived process="ter-R.ADJ">terakhir</derived>
    <derived process="R-an">akhiran</derived>
    <derived process="R-nya">akhirnya</derived>
  </entry>
  <entry root="akhlak" category="N">
    <derived process="ber-R">berakhlak</derived>
  </entry>
  <entry root="akibat" category="N" gloss="consequence">
    <derived process="ber-R">berakibat</derived>
    <derived process="meN-R-kan">mengakibatkan</derived>
    <derived process="R-nya">akibatnya</derived>
  </entry>
  <entry root="akomodir" category="V" variety="informal">
    <derived process="meN-R">mengakomodir</derived>
  </entry>
  <entry root="akrab" category="ADJ" gloss="intimate">
    <derived process="ke-R-an">keakraban</derived>
  </entry>
  <entry root="akreditasi" category="N" variety="id">
    <derived process="ber-R">berakreditasi</derived>
    <derived process="ter-R">terakreditasi</derived>
  </entry>
  <entry root="aktif" category="ADJ" gloss="active">
    <derived process="meN-R-kan">mengaktifkan</derived>
    <derived process="ke-R-an">keaktifan</derived>
    <derived process="peN-R-an">pengaktifan</derived>
  </entry>
  <entry root="akting" category="N" variety="id">
    <derived process="ber-R">berakting</derived>
  </entry>
  <entry root="aktivasi" category="N" variety="id">
    <derived process="meN-R">mengaktivasi</derived>
  </entry>
  <entry root="aktivitas" category="N">
    <derived process="ber-R">beraktivitas</derived>
  </entry>
  <entry root="aku" category="second.V" gloss="admit">
    <derived process="meN-R">mengaku</derived>
    <derived process="meN-R-i">mengakui</derived>
    <derived process="peN-R-an">pengakuan</derived>
    <derived process="per-R-an">perakuan</derived>
    <derived process="memper-R-i">memperakui</derived>
  </entry>
  <entry root="alam" category="N" gloss="nature">
    <derived process="meN-R-i">mengalami</derived>
    <derived process="peN-R-an">pengalaman</derived>
    <derived process="berpeN-R-an">berpengalaman</derived>
  </entry>
  <entry root="alamat" category="N" gloss="address">
    <derived process="ber-R">beralamat</derived>
    <derived process="meN-R-kan">mengalamatkan</derived>
  </entry>
  <entry root="alas" category="N" gloss="base">
    <derived process="R-an">alasan</derived>
    <derived process="ber-R-an">beralasan</derived>
    <derived process="ber-R-kan">beralaskan</derived>
  </entry>
  <entry root="alat" category="N" gloss="tool">
    <derived process="per-R-an">peralatan</derived>
    <derived process="memper-R">memperalat</derived>
    <derived process="R-an">alatan</derived>
  </entry>
  <entry root="alih" category="V" gloss="shift">
    <derived process="ber-R">beralih</derived>
    <derived process="meN-R-kan">mengalihkan</derived>
    <derived process="per-R-an">peralihan</derived>
    <derived process="peN-R-an">pengalihan</derived>
    <derived process="R-an">alihan</derived>
    <derived process="meN-R.intransitive">mengalih</derived>
    <derived process="peN-R">pengalih</derived>
    <derived process="ter-R-kan">teralihkan</derived>
  </entry>
  <entry root="alir" category="V" gloss="flow">
    <derived process="meN-R.intransitive">mengalir</derived>
    <derived process="meN-R-kan">mengalirkan</derived>
    <derived process="R-an">aliran</derived>
    <derived process="peN-R-an">pengaliran</derived>
    <derived process="peN-R">pengalir</derived>
    <derived process="ber-R-an">beraliran</derived>
  </entry>
  <entry root="alkali" category="ADJ">
    <derived process="ber-R">beralkali</derived>
  </entry>
  <entry root="alkohol">
    <derived process="ber-R">beralkohol</derived>
  </entry>
  <entry root="amal" category="N" gloss="good deed">
    <derived process="ber-R">beramal</derived>
    <derived process="meN-R-kan">mengamalkan</derived>
    <derived process="R-an">amalan</derived>
    <derived process="peN-R-an">pengamalan</derived>
  </entry>
  <entry root="aman" category="ADJ" gloss="safe">
    <derived process="ke-R-an">keamanan</derived>
    <derived process="meN-R-kan">mengamankan</derived>
    <derived process="peN-R-an">pengamanan</derived>
    <derived process="peN-R">pengaman</derived>
    <derived process="ketidak-R-an">ketidakamanan</derived>
  </entry>
  <entry root="amat" category="second.V" gloss="observe">
    <derived process="meN-R-i">mengamati</derived>
    <derived process="peN-R">pengamat</derived>
    <derived process="peN-R-an">pengamatan</derived>
  </entry>
  <entry root="amatir" category="ADJ">
    <derived process="R-an">amatiran</derived>
  </entry>
  <entry root="ambil" category="V" gloss="take">
    <derived process="meN-R">mengambil</derived>
    <derived process="meN-R-kan">mengambilkan</derived>
    <derived process="peN-R">pengambil</derived>
    <derived process="peN-R-an">pengambilan</derived>
    <derived process="ter-R">terambil</derived>
  </entry>
  <entry root="amortisasi" category="N">
    <derived process="meN-R">mengamortisasi</derived>
  </entry>
  <entry root="ampun" category="N" gloss="pardon">
    <derived process="meN-R-i">mengampuni</derived>
    <derived process="peN-R-an">pengampunan</derived>
    <derived process="R-an">ampunan</derived>
  </entry>
  <entry root="amuk" category="V" gloss="run amok">
    <derived process="meN-R">mengamuk</derived>
    <derived process="R-an">amukan</derived>
  </entry>
  <entry root="anak" category="N" gloss="child">
    <derived process="ber-R">beranak</derived>
    <derived process="R-R">anak-anak</derived>
    <derived process="per-R-an">peranakan</derived>
  </entry>
  <entry root="analisa" category="N" variety="informal">
    <derived process="meN-R">menganalisa</derived>
  </entry>
  <entry root="analisis" category="N">
    <derived process="peN-R">penganalisis</derived>
  </entry>
  <entry root="ancam" category="V" gloss="threaten">
    <derived process="meN-R">mengancam</derived>
    <derived process="R-an">ancaman</derived>
    <derived process="ter-R">terancam</derived>
  </entry>
  <entry root="andai">
    <derived process="R-an">andaian</derived>
  </entry>
  <entry root="andal" category="V" gloss="rely on">
    <derived process="meN-R-kan">mengandalkan</derived>
    <derived process="R-an">andalan</derived>
    <derived process="ke-R-an">keandalan</derived>
  </entry>
  <entry root="aneh" category="ADJ" gloss="strange">
    <derived process="ke-R-an">keanehan</derived>
  </entry>
  <entry root="anggap" category="V" gloss="regard">
    <derived process="meN-R">menganggap</derived>
    <derived process="R-an">anggapan</derived>
    <derived process="ber-R-an">beranggapan</derived>
  </entry>
  <entry root="anggar" category="N" gloss="estimate">
    <derived process="meN-R">menganggar</derived>
    <derived process="R-an">anggaran</derived>
    <derived process="meN-R-kan">menganggarkan</derived>
  </entry>
  <entry root="anggota" category="N" gloss="member">
    <derived process="ber-R-kan">beranggotakan</derived>
    <derived process="ke-R-an">keanggotaan</derived>
  </entry>
  <entry root="angguk" category="V" gloss="nod">
    <derived process="meN-R.intransitive">mengangguk</derived>
    <derived process="meN-R-kan">menganggukkan</derived>
    <derived process="R-an">anggukan</derived>
    <derived process="meN-R-R">mengangguk-angguk</derived>
  </entry>
  <entry root="angin" category="N" gloss="wind">
    <derived process="ber-R">berangin</derived>
  </entry>
  <entry root="angka" category="N" gloss="figure">
    <derived process="ber-R">berangka</derived>
  </entry>
  <entry root="angkasa" category="N" gloss="outer space">
    <derived process="R-wan">angkasawan</derived>
  </entry>
  <entry root="angkat" category="V" gloss="lift">
    <derived process="meN-R">mengangkat</derived>
    <derived process="ber-R">berangkat</derived>
    <derived process="R-an">angkatan</derived>
    <derived process="peN-R-an">pengangkatan</derived>
    <derived process="ter-R">terangkat</derived>
    <derived process="member-R-kan">memberangkatkan</derived>
    <derived process="keber-R-an">keberangkatan</derived>
    <derived process="per-R.N">perangkat</derived>
  </entry>
  <entry root="angkut" category="V" gloss="transport">
    <derived process="meN-R">mengangkut</derived>
    <derived process="R-an">angkutan</derived>
    <derived process="peN-R">pengangkut</derived>
    <derived process="peN-R-an">pengangkutan</derived>
  </entry>
  <entry root="angsur" category="V" variety="id" gloss="do by degrees">
    <derived process="meN-R">mengangsur</derived>
    <derived process="R-an">angsuran</derived>
    <derived process="ber-R-R">berangsur-angsur</derived>
  </entry>
  <entry root="anjur" category="V" gloss="propose">
    <derived process="meN-R-kan">menganjurkan</derived>
    <derived process="R-an">anjuran</derived>
    <derived process="peN-R">penganjur</derived>
    <derived process="peN-R-an">penganjuran</derived>
  </entry>
  <entry root="ansur" category="V" variety="ms" gloss="do by degrees">
    <derived process="ber-R">beransur</derived>
    <derived process="R-an">ansuran</derived>
    <derived process="ber-R-R">beransur-ansur</derived>
  </entry>
  <entry root="antar" category="V" variety="id" gloss="escort">
    <derived process="meN-R">mengantar</derived>
    <derived process="meN-R-kan">mengantarkan</derived>
    <derived process="peN-R">pengantar</derived>
    <derived process="peN-R-an">pengantaran</derived>
  </entry>
  <entry root="antara" category="ADP" gloss="between">
    <derived process="per-R.N">perantara</derived>
    <derived process="per-R-an">perantaraan</derived>
  </entry>
  <entry root="antre" category="V" variety="id" gloss="queue">
    <derived process="meN-R">mengantre</derived>
    <derived process="R-an">antrean</derived>
  </entry>
  <entry root="antri" category="V" variety="informal">
    <derived process="R-an">antrian</derived>
    <derived process="meN-R">mengantri</derived>
  </entry>
  <entry root="anugerah" category="N" gloss="award">
    <derived process="meN-R-kan">menganugerahkan</derived>
    <derived process="meN-R-i">menganugerahi</derived>
    <derived process="peN-R-an">penganugerahan</derived>
  </entry>
  <entry root="anut" category="V" gloss="adhere to">
    <derived process="meN-R">menganut</derived>
    <derived process="peN-R">penganut</derived>
    <derived process="R-an">anutan</derived>
  </entry>
  <entry root="anyam" category="V" gloss="plait">
    <derived process="meN-R">menganyam</derived>
    <derived process="R-an">anyaman</derived>
  </entry>
  <entry root="api" category="N" gloss="fire">
    <derived process="ber-R">berapi</derived>
    <derived process="per-R-an">perapian</derived>
    <derived process="ber-R-R">berapi-api</derived>
    <derived process="peN-R-an">pengapian</derived>
  </entry>
  <entry root="aplikasi" category="N" variety="id">
    <derived process="peN-R-an">pengaplikasian</derived>
  </entry>
  <entry root="apung" category="V" gloss="float">
    <derived process="meN-R.intransitive">mengapung</derived>
    <derived process="ter-R">terapung</derived>
    <derived process="peN-R">pengapung</derived>
  </entry>
  <entry root="arah" category="N" gloss="direction">
    <derived process="meN-R.intransitive">mengarah</derived>
    <derived process="meN-R-kan">mengarahkan</derived>
    <derived process="R-an">arahan</derived>
    <derived process="peN-R">pengarah</derived>
    <derived process="peN-R-an">pengarahan</derived>
    <derived process="ter-R">terarah</derived>
    <derived process="se-R.ADJ">searah</derived>
  </entry>
  <entry root="aransemen" category="N" variety="id">
    <derived process="meN-R">mengaransemen</derived>
  </entry>
  <entry root="aroma">
    <derived process="ber-R">beraroma</derived>
  </entry>
  <entry root="arti" category="N" variety="id" gloss="meaning">
    <derived process="ber-R">berarti</derived>
    <derived process="meN-R-kan">mengartikan</derived>
    <derived process="R-nya">artinya</derived>
  </entry>
  <entry root="asah" category="V" gloss="whet">
    <derived process="meN-R">mengasah</derived>
    <derived process="R-an">asahan</derived>
  </entry>
  <entry root="asal" category="N" gloss="origin">
    <derived process="ber-R">berasal</derived>
    <derived process="R-nya">asalnya</derived>
  </entry>
  <entry root="asap" category="N" gloss="smoke">
    <derived process="di-R">diasap</derived>
    <derived process="ber-R">berasap</derived>
    <derived process="peN-R-an">pengasapan</derived>
  </entry>
  <entry root="asas" category="N" gloss="principle">
    <derived process="ber-R-kan">berasaskan</derived>
    <derived process="meN-R-kan">mengasaskan</derived>
    <derived process="peN-R">pengasas</derived>
  </entry>
  <entry root="ASEAN" category="PROPN">
    <derived process="se-R.ADJ">se-ASEAN</derived>
  </entry>
  <entry root="Asia" category="PROPN">
    <derived process="se-R.ADJ">se-Asia</derived>
  </entry>
  <entry root="asid" category="N" variety="ms">
    <derived process="ber-R">berasid</derived>
  </entry>
  <entry root="asing" category="ADJ" gloss="foreign">
    <derived process="meN-R-kan">mengasingkan</derived>
    <derived process="peN-R-an">pengasingan</derived>
    <derived process="ter-R.ADJ">terasing</derived>
    <derived process="ber-R-an">berasingan</derived>
  </entry>
  <entry root="asli" category="ADJ" gloss="original">
    <derived process="ke-R-an">keaslian</derived>
  </entry>
  <entry root="asuh" category="V" gloss="nurture">
    <derived process="meN-R">mengasuh</derived>
    <derived process="peN-R">pengasuh</derived>
    <derived process="R-an">asuhan</derived>
    <derived process="peN-R-an">pengasuhan</derived>
  </entry>
  <entry root="asumsi">
    <derived process="ber-R">berasumsi</derived>
  </entry>
  <entry root="atap" category="N" gloss="roof">
    <derived process="ber-R">beratap</derived>
    <derived process="ber-R-kan">beratapkan</derived>
  </entry>
  <entry root="atas" category="N" gloss="top">
    <derived process="meN-R-i">mengatasi</derived>
    <derived process="R-an">atasan</derived>
    <derived process="ter-R.ADJ">teratas</derived>
  </entry>
  <entry root="atur" category="V" gloss="arrange">
    <derived process="meN-R">mengatur</derived>
    <derived process="R-an">aturan</derived>
    <derived process="per-R-an">peraturan</derived>
    <derived process="peN-R">pengatur</derived>
    <derived process="peN-R-an">pengaturan</derived>
    <derived process="ter-R">teratur</derived>
    <derived process="ber-R-an">beraturan</derived>
    <derived process="keter-R-an">keteraturan</derived>
    <derived process="ber-R">beratur</derived>
  </entry>
  <entry root="aturcara" category="N" variety="ms">
    <derived process="peN-R-an">pengaturcaraan</derived>
  </entry>
  <entry root="autentik" category="ADJ">
    <derived process="ke-R-an">keautentikan</derived>
  </entry>
  <entry root="awak">
    <derived process="berper-R-an">berperawakan</derived>
  </entry>
  <entry root="awal" category="N" gloss="beginning">
    <derived process="ber-R">berawal</derived>
    <derived process="meN-R-i">mengawali</derived>
    <derived process="R-an">awalan</derived>
    <derived process="R-nya">awalnya</derived>
  </entry>
  <entry root="awan" category="N" gloss="cloud">
    <derived process="ber-R">berawan</derived>
  </entry>
  <entry root="awas" category="V" gloss="watch out">
    <derived process="meN-R-i">mengawasi</derived>
    <derived process="peN-R">pengawas</derived>
    <derived process="peN-R-an">pengawasan</derived>
  </entry>
  <entry root="awet" category="ADJ" gloss="durable">
    <derived process="meN-R-kan">mengawetkan</derived>
    <derived process="peN-R">pengawet</derived>
    <derived process="peN-R-an">pengawetan</derived>
  </entry>
  <entry root="ayun" category="V" gloss="swing">
    <derived process="meN-R">mengayun</derived>
    <derived process="meN-R-kan">mengayunkan</derived>
    <derived process="ber-R">berayun</derived>
    <derived process="R-an">ayunan</derived>
    <derived process="peN-R">pengayun</derived>
  </entry>
  <entry root="babit">
    <derived process="peN-R-an">pembabitan</derived>
  </entry>
  <entry root="baca" category="V" gloss="read">
    <derived process="meN-R">membaca</derived>
    <derived process="meN-R-kan">membacakan</derived>
    <derived process="peN-R">pembaca</derived>
    <derived process="peN-R-an">pembacaan</derived>
    <derived process="R-an">bacaan</derived>
    <derived process="ter-R">terbaca</derived>
    <derived process="meN-R-R">membaca-baca</derived>
  </entry>
  <entry root="badan" category="N">
    <derived process="per-R-an">perbadanan</derived>
  </entry>
  <entry root="bagai" category="ADP" gloss="like">
    <derived process="ber-R-R">berbagai-bagai</derived>
  </entry>
  <entry root="bagi" category="second.V" gloss="divide">
    <derived process="meN-R">membagi</derived>
    <derived process="meN-R-kan">membagikan</derived>
    <derived process="ber-R">berbagi</derived>
    <derived process="R-an">bagian</derived>
    <derived process="peN-R-an">pembagian</derived>
    <derived process="ter-R">terbagi</derived>
    <derived process="peN-R">pembagi</derived>
    <derived process="meN-R-R-kan">membagi-bagikan</derived>
  </entry>
  <entry root="bagus" category="ADJ" gloss="fine"/>
  <entry root="bahagi" category="V" variety="ms" gloss="divide">
    <derived process="meN-R">membahagi</derived>
    <derived process="meN-R-kan">membahagikan</derived>
    <derived process="peN-R-an">pembahagian</derived>
    <derived process="ter-R">terbahagi</derived>
    <derived process="peN-R">pembahagi</derived>
  </entry>
  <entry root="bahagia" category="ADJ" gloss="happy">
    <derived process="ber-R">berbahagia</derived>
    <derived process="ke-R-an">kebahagiaan</derived>
    <derived process="meN-R-kan">membahagiakan</derived>
  </entry>
  <entry root="bahagian" category="N" variety="ms" gloss="part">
    <derived process="se-R.ADJ">sebahagian</derived>
  </entry>
  <entry root="bahak">
    <derived process="ter-R">terbahak</derived>
  </entry>
  <entry root="bahan" category="N" gloss="material">
    <derived process="ber-R">berbahan</derived>
  </entry>
  <entry root="bahana">
    <derived process="meN-R">membahana</derived>
  </entry>
  <entry root="baharu" category="ADJ" variety="ms" gloss="new">
    <derived process="memper-R-i">memperbaharui</derived>
    <derived process="peN-R-an">pembaharuan</derived>
  </entry>
  <entry root="bahas" category="V" gloss="discuss">
    <derived process="meN-R">membahas</derived>
    <derived process="peN-R-an">pembahasan</derived>
    <derived process="R-an">bahasan</derived>
    <derived process="per-R-an">perbahasan</derived>
    <derived process="meN-R-kan">membahaskan</derived>
  </entry>
  <entry root="bahasa" category="N" gloss="language">
    <derived process="ber-R">berbahasa</derived>
    <derived process="ke-R-an">kebahasaan</derived>
  </entry>
  <entry root="bahaya" category="N" gloss="danger">
    <derived process="ber-R">berbahaya</derived>
    <derived process="meN-R-kan">membahayakan</derived>
  </entry>
  <entry root="bahu" category="N" gloss="shoulder">
    <derived process="R-meN-R">bahu-membahu</derived>
  </entry>
  <entry root="baik" category="ADJ" gloss="good">
    <derived process="meN-R.intransitive">membaik</derived>
    <derived process="memper-R-i">memperbaiki</derived>
    <derived process="meN-R-i">membaiki</derived>
    <derived process="ke-R-an">kebaikan</derived>
    <derived process="per-R-an">perbaikan</derived>
    <derived process="ter-R.ADJ">terbaik</derived>
    <derived process="se-R-nya">sebaiknya</derived>
    <derived process="se-R-R-nya">sebaik-baiknya</derived>
    <derived process="peN-R-an">pembaikan</derived>
    <derived process="diper-R-i">diperbaiki</derived>
    <derived process="per-R-i">perbaiki</derived>
  </entry>
  <entry root="bait">
    <derived process="se-R.ADJ">sebait</derived>
  </entry>
  <entry root="baju" category="N" gloss="shirt">
    <derived process="ber-R">berbaju</derived>
  </entry>
  <entry root="bakar" category="V" gloss="burn">
    <derived process="meN-R">membakar</derived>
    <derived process="ter-R">terbakar</derived>
    <derived process="ke-R-an">kebakaran</derived>
    <derived process="peN-R-an">pembakaran</derived>
    <derived process="peN-R">pembakar</derived>
  </entry>
  <entry root="bakat" category="N" gloss="talent">
    <derived process="ber-R">berbakat</derived>
  </entry>
  <entry root="baki" category="N" variety="ms">
    <derived process="ber-R">berbaki</derived>
  </entry>
  <entry root="bakti" category="N" gloss="devotion">
    <derived process="ber-R">berbakti</derived>
    <derived process="ke-R-an">kebaktian</derived>
  </entry>
  <entry root="balap" category="V" gloss="race">
    <derived process="R-an">balapan</derived>
    <derived process="peN-R">pembalap</derived>
  </entry>
  <entry root="balas" category="V" gloss="repay">
    <derived process="meN-R">membalas</derived>
    <derived process="R-an">balasan</derived>
    <derived process="peN-R-an">pembalasan</derived>
    <derived process="ber-R">berbalas</derived>
    <derived process="R-meN-R">balas-membalas</derived>
    <derived process="R-ber-R">balas-berbalas</derived>
    <derived process="ter-R">terbalas</derived>
  </entry>
  <entry root="Bali" category="PROPN">
    <derived process="se-R.ADJ">se-Bali</derived>
  </entry>
  <entry root="balik" category="V" gloss="turn back">
    <derived process="meN-R">membalik</derived>
    <derived process="meN-R-kan">membalikkan</derived>
    <derived process="ber-R">berbalik</derived>
    <derived process="ter-R">terbalik</derived>
    <derived process="ke-R-an">kebalikan</derived>
    <derived process="se-R-nya">sebaliknya</derived>
    <derived process="se-R.ADJ">sebalik</derived>
    <derived process="ter-R-kan">terbalikkan</derived>
  </entry>
  <entry root="baling">
    <derived process="R-an">balingan</derived>
    <derived process="meN-R">membaling</derived>
  </entry>
  <entry root="baloi" category="V" variety="ms">
    <derived process="ber-R">berbaloi</derived>
  </entry>
  <entry root="balut" category="V" gloss="bandage">
    <derived process="meN-R">membalut</derived>
    <derived process="peN-R">pembalut</derived>
    <derived process="R-an">balutan</derived>
  </entry>
  <entry root="banci" category="N">
    <derived process="R-an">bancian</derived>
  </entry>
  <entry root="banding" category="V" gloss="compare">
    <derived process="meN-R-kan">membandingkan</derived>
    <derived process="ber-R">berbanding</derived>
    <derived process="per-R-an">perbandingan</derived>
    <derived process="se-R.ADJ">sebanding</derived>
    <derived process="R-an">bandingan</derived>
    <derived process="peN-R">pembanding</derived>
  </entry>
  <entry root="bandu">
    <derived process="R-an">banduan</derived>
  </entry>
  <entry root="bangga" category="ADJ" gloss="proud">
    <derived process="meN-R-kan">membanggakan</derived>
    <derived process="ke-R-an">kebanggaan</derived>
    <derived process="ber-R">berbangga</derived>
  </entry>
  <entry root="bangkit" category="V" gloss="rise">
    <derived process="meN-R-kan">membangkitkan</derived>
    <derived process="ke-R-an">kebangkitan</derived>
    <derived process="peN-R">pembangkit</derived>
    <derived process="peN-R-an">pembangkitan</derived>
  </entry>
  <entry root="bangsa" category="N" gloss="nation">
    <derived process="ber-R">berbangsa</derived>
    <derived process="ke-R-an">kebangsaan</derived>
    <derived process="R-wan">bangsawan</derived>
    <derived process="berke-R-an">berkebangsaan</derived>
    <derived process="se-R.ADJ">sebangsa</derived>
  </entry>
  <entry root="bangun" category="V" gloss="get up">
    <derived process="meN-R">membangun</derived>
    <derived process="meN-R-kan">membangunkan</derived>
    <derived process="R-an">bangunan</derived>
    <derived process="peN-R-an">pembangunan</derived>
    <derived process="ter-R">terbangun</derived>
    <derived process="peN-R">pembangun</derived>
  </entry>
  <entry root="banjir" category="N" gloss="flood">
    <derived process="meN-R-i">membanjiri</derived>
    <derived process="ke-R-an.V">kebanjiran</derived>
  </entry>
  <entry root="bank" category="N" gloss="bank">
    <derived process="per-R-an">perbankan</derived>
  </entry>
  <entry root="bantah" category="V" gloss="deny">
    <derived process="meN-R">membantah</derived>
    <derived process="R-an">bantahan</derived>
    <derived process="ber-R">berbantah</derived>
    <derived process="ter-R-kan">terbantahkan</derived>
  </entry>
  <entry root="banteras" category="V" variety="ms">
    <derived process="meN-R">membanteras</derived>
  </entry>
  <entry root="banting" category="V" gloss="slam">
    <derived process="meN-R">membanting</derived>
    <derived process="R-an">bantingan</derived>
    <derived process="ter-R">terbanting</derived>
  </entry>
  <entry root="bantu" category="V" gloss="help">
    <derived process="meN-R">membantu</derived>
    <derived process="R-an">bantuan</derived>
    <derived process="peN-R">pembantu</derived>
    <derived process="R-meN-R">bantu-membantu</derived>
    <derived process="memper-R-kan">memperbantukan</derived>
    <derived process="ter-R">terbantu</derived>
  </entry>
  <entry root="bantut">
    <derived process="meN-R-kan">membantutkan</derived>
  </entry>
  <entry root="banyak" category="ADJ" gloss="many">
    <derived process="ke-R-an">kebanyakan</derived>
    <derived process="memper-R">memperbanyak</derived>
    <derived process="se-R.ADJ">sebanyak</derived>
    <derived process="ter-R.ADJ">terbanyak</derived>
    <derived process="se-R-R-nya">sebanyak-banyaknya</derived>
  </entry>
  <entry root="baptis">
    <derived process="meN-R-kan">membaptiskan</derived>
  </entry>
  <entry root="barang" category="N">
    <derived process="R-an">barangan</derived>
  </entry>
  <entry root="barangkali">
    <derived process="ke-R-an">kebarangkalian</derived>
  </entry>
  <entry root="baring" category="V" gloss="lie down">
    <derived process="ber-R">berbaring</derived>
    <derived process="meN-R-kan">membaringkan</derived>
    <derived process="ter-R">terbaring</derived>
    <derived process="peN-R-an">pembaringan</derived>
  </entry>
  <entry root="baris" category="N" gloss="row">
    <derived process="ber-R">berbaris</derived>
    <derived process="R-an">barisan</derived>
    <derived process="per-R-an">perbarisan</derived>
  </entry>
  <entry root="baru" category="ADJ" gloss="new">
    <derived process="memper-R-i">memperbarui</derived>
    <derived process="peN-R-an">pembaruan</derived>
    <derived process="ter-R.ADJ">terbaru</derived>
    <derived process="R-R.ADV">baru-baru</derived>
    <derived process="ter-R-kan">terbarukan</derived>
  </entry>
  <entry root="basah" category="ADJ" gloss="wet">
    <derived process="meN-R-i">membasahi</derived>
    <derived process="ke-R-an">kebasahan</derived>
  </entry>
  <entry root="basikal" category="N" variety="ms">
    <derived process="ber-R">berbasikal</derived>
  </entry>
  <entry root="basis" category="N" gloss="base">
    <derived process="ber-R">berbasis</derived>
  </entry>
  <entry root="basuh" category="V" gloss="wash">
    <derived process="meN-R">membasuh</derived>
    <derived process="peN-R">pembasuh</derived>
    <derived process="R-an">basuhan</derived>
  </entry>
  <entry root="batal" category="ADJ" gloss="void">
    <derived process="meN-R-kan">membatalkan</derived>
    <derived process="peN-R-an">pembatalan</derived>
  </entry>
  <entry root="batas" category="N" gloss="limit">
    <derived process="meN-R-i">membatasi</derived>
    <derived process="ter-R">terbatas</derived>
    <derived process="R-an">batasan</derived>
    <derived process="per-R-an">perbatasan</derived>
    <derived process="ber-R-an">berbatasan</derived>
    <derived process="peN-R-an">pembatasan</derived>
    <derived process="keter-R-an">keterbatasan</derived>
    <derived process="peN-R">pembatas</derived>
    <derived process="se-R.ADJ">sebatas</derived>
  </entry>
  <entry root="batu" category="N" gloss="stone">
    <derived process="ber-R">berbatu</derived>
    <derived process="R-an">batuan</derived>
    <derived process="Ce-R-an">bebatuan</derived>
    <derived process="meN-R.intransitive">membatu</derived>
  </entry>
  <entry root="bau" category="N" gloss="smell">
    <derived process="ber-R">berbau</derived>
    <derived process="R-R-an">bau-bauan</derived>
  </entry>
  <entry root="bawa" category="V" gloss="carry">
    <derived process="meN-R">membawa</derived>
    <derived process="meN-R-kan">membawakan</derived>
    <derived process="peN-R">pembawa</derived>
    <derived process="R-an">bawaan</derived>
    <derived process="ter-R">terbawa</derived>
    <derived process="peN-R-an">pembawaan</derived>
  </entry>
  <entry root="bayang" category="N" gloss="shadow">
    <derived process="meN-R-kan">membayangkan</derived>
    <derived process="meN-R-i">membayangi</derived>
    <derived process="R-an">bayangan</derived>
    <derived process="ter-R">terbayang</derived>
    <derived process="R-R">bayang-bayang</derived>
    <derived process="ter-R-kan">terbayangkan</derived>
  </entry>
  <entry root="bayar" category="V" gloss="pay">
    <derived process="meN-R">membayar</derived>
    <derived process="meN-R-kan">membayarkan</derived>
    <derived process="R-an">bayaran</derived>
    <derived process="peN-R-an">pembayaran</derived>
    <derived process="peN-R">pembayar</derived>
    <derived process="ber-R">berbayar</derived>
    <derived process="ter-R-kan">terbayarkan</derived>
  </entry>
  <entry root="bayonet">
    <derived process="di-R">dibayonet</derived>
  </entry>
  <entry root="bazir" category="V" variety="ms" gloss="waste">
    <derived process="meN-R">membazir</derived>
    <derived process="meN-R-kan">membazirkan</derived>
    <derived process="peN-R-an">pembaziran</derived>
  </entry>
  <entry root="beban" category="N" gloss="burden">
    <derived process="meN-R-i">membebani</derived>
    <derived process="meN-R-kan">membebankan</derived>
    <derived process="ter-R-i">terbebani</derived>
    <derived process="R-an">bebanan</derived>
  </entry>
  <entry root="bebas" category="ADJ" gloss="free">
    <derived process="meN-R-kan">membebaskan</derived>
    <derived process="ke-R-an">kebebasan</derived>
    <derived process="peN-R-an">pembebasan</derived>
    <derived process="ter-R">terbebas</derived>
  </entry>
  <entry root="bebel" category="V" variety="ms">
    <derived process="R-an">bebelan</derived>
    <derived process="meN-R.intransitive">membebel</derived>
  </entry>
  <entry root="beda" category="N" variety="id" gloss="difference">
    <derived process="ber-R">berbeda</derived>
    <derived process="meN-R-kan">membedakan</derived>
    <derived process="per-R-an">perbedaan</derived>
    <derived process="ber-R-R">berbeda-beda</derived>
    <derived process="peN-R">pembeda</derived>
  </entry>
  <entry root="bekal" category="N" gloss="provisions">
    <derived process="meN-R-i">membekali</derived>
    <derived process="meN-R-kan">membekalkan</derived>
    <derived process="R-an">bekalan</derived>
    <derived process="ber-R">berbekal</derived>
    <derived process="peN-R">pembekal</derived>
    <derived process="per-R-an">perbekalan</derived>
    <derived process="meN-R">membekal</derived>
    <derived process="ber-R-kan">berbekalkan</derived>
  </entry>
  <entry root="bekas" category="N" gloss="trace">
    <derived process="ber-R">berbekas</derived>
    <derived process="meN-R.intransitive">membekas</derived>
  </entry>
  <entry root="beku" category="ADJ" gloss="frozen">
    <derived process="meN-R.intransitive">membeku</derived>
    <derived process="meN-R-kan">membekukan</derived>
    <derived process="peN-R-an">pembekuan</derived>
  </entry>
  <entry root="bela" category="V" gloss="defend">
    <derived process="meN-R">membela</derived>
    <derived process="peN-R">pembela</derived>
    <derived process="peN-R-an">pembelaan</derived>
  </entry>
  <entry root="belah" category="V" gloss="split">
    <derived process="meN-R">membelah</derived>
    <derived process="R-an">belahan</derived>
    <derived process="ter-R">terbelah</derived>
    <derived process="peN-R-an">pembelahan</derived>
    <derived process="berse-R-an">bersebelahan</derived>
  </entry>
  <entry root="belakang" category="N" gloss="back">
    <derived process="meN-R-i">membelakangi</derived>
    <derived process="R-an">belakangan</derived>
    <derived process="ter-R">terbelakang</derived>
    <derived process="keter-R-an">keterbelakangan</derived>
  </entry>
  <entry root="belanja" category="N" gloss="spending">
    <derived process="ber-R">berbelanja</derived>
    <derived process="meN-R-kan">membelanjakan</derived>
    <derived process="per-R-an">perbelanjaan</derived>
  </entry>
  <entry root="belas" category="NUM" gloss="-teen">
    <derived process="se-R.NUM">sebelas</derived>
    <derived process="R-an">belasan</derived>
    <derived process="kese-R-an">kesebelasan</derived>
  </entry>
  <entry root="belasah" category="V" variety="ms">
    <derived process="meN-R">membelasah</derived>
  </entry>
  <entry root="beli" category="V" gloss="buy">
    <derived process="meN-R">membeli</derived>
    <derived process="meN-R-kan">membelikan</derived>
    <derived process="peN-R">pembeli</derived>
    <derived process="peN-R-an">pembelian</derived>
    <derived process="R-an">belian</derived>
    <derived process="ter-R">terbeli</derived>
  </entry>
  <entry root="beli-belah" category="V" gloss="shop">
    <derived process="meN-R">membeli-belah</derived>
  </entry>
  <entry root="belok" category="V" gloss="turn">
    <derived process="meN-R.intransitive">membelok</derived>
    <derived process="ber-R">berbelok</derived>
    <derived process="meN-R-kan">membelokkan</derived>
    <derived process="R-an">belokan</derived>
  </entry>
  <entry root="benam" category="V" gloss="sink">
    <derived process="meN-R-kan">membenamkan</derived>
    <derived process="ter-R">terbenam</derived>
  </entry>
  <entry root="benar" category="ADJ" gloss="true">
    <derived process="meN-R-kan">membenarkan</derived>
    <derived process="ke-R-an">kebenaran</derived>
    <derived process="se-R-nya">sebenarnya</derived>
    <derived process="R-R.ADV">benar-benar</derived>
    <derived process="peN-R-an">pembenaran</derived>
    <derived process="se-R.ADJ">sebenar</derived>
  </entry>
  <entry root="benci" category="V" gloss="hate">
    <derived process="meN-R">membenci</derived>
    <derived process="ke-R-an">kebencian</derived>
    <derived process="peN-R">pembenci</derived>
  </entry>
  <entry root="benda" category="N" gloss="thing">
    <derived process="ke-R-an">kebendaan</derived>
  </entry>
  <entry root="bendera" category="N">
    <derived process="ber-R">berbendera</derived>
  </entry>
  <entry root="bentang" category="V" gloss="spread">
    <derived process="meN-R">membentang</derived>
    <derived process="meN-R-kan">membentangkan</derived>
    <derived process="ter-R">terbentang</derived>
    <derived process="R-an">bentangan</derived>
    <derived process="peN-R-an">pembentangan</derived>
  </entry>
  <entry root="bentuk" category="N" gloss="form">
    <derived process="meN-R">membentuk</derived>
    <derived process="ber-R">berbentuk</derived>
    <derived process="ter-R">terbentuk</derived>
    <derived process="peN-R-an">pembentukan</derived>
    <derived process="R-an">bentukan</derived>
    <derived process="peN-R">pembentuk</derived>
    <derived process="se-R.ADJ">sebentuk</derived>
  </entry>
  <entry root="bentur" category="V" gloss="collide">
    <derived process="meN-R">membentur</derived>
    <derived process="R-an">benturan</derived>
    <derived process="ber-R-an">berbenturan</derived>
    <derived process="ter-R">terbentur</derived>
  </entry>
  <entry root="berani" category="ADJ" gloss="brave">
    <derived process="ke-R-an">keberanian</derived>
    <derived process="peN-R">pemberani</derived>
    <derived process="meN-R-kan">memberanikan</derived>
  </entry>
  <entry root="berat" category="ADJ" gloss="heavy">
    <derived process="meN-R-kan">memberatkan</derived>
    <derived process="ke-R-an">keberatan</derived>
    <derived process="se-R.ADJ">seberat</derived>
    <derived process="berke-R-an">berkeberatan</derived>
  </entry>
  <entry root="beres" category="ADJ" gloss="in order">
    <derived process="meN-R-kan">membereskan</derived>
  </entry>
  <entry root="beri" category="V" gloss="give">
    <derived process="meN-R">memberi</derived>
    <derived process="meN-R-kan">memberikan</derived>
    <derived process="peN-R">pemberi</derived>
    <derived process="peN-R-an">pemberian</derived>
  </entry>
  <entry root="berita" category="N" gloss="news">
    <derived process="meN-R-kan">memberitakan</derived>
    <derived process="peN-R-an">pemberitaan</derived>
  </entry>
  <entry root="beritahu" category="V" gloss="inform">
    <derived process="meN-R">memberitahu</derived>
    <derived process="meN-R-kan">memberitahukan</derived>
    <derived process="peN-R-an">pemberitahuan</derived>
  </entry>
  <entry root="berkah">
    <derived process="ke-R-an">keberkahan</derived>
    <derived process="di-R-i">diberkahi</derived>
    <derived process="meN-R-i">memberkahi</derived>
  </entry>
  <entry root="berkat" category="second.N" gloss="blessing">
    <derived process="meN-R-i">memberkati</derived>
    <derived process="ke-R-an">keberkatan</derived>
  </entry>
  <entry root="berontak" category="V" gloss="rebel">
    <derived process="meN-R.intransitive">memberontak</derived>
    <derived process="peN-R">pemberontak</derived>
    <derived process="peN-R-an">pemberontakan</derived>
  </entry>
  <entry root="bersih" category="ADJ" gloss="clean">
    <derived process="meN-R-kan">membersihkan</derived>
    <derived process="ke-R-an">kebersihan</derived>
    <derived process="peN-R">pembersih</derived>
    <derived process="peN-R-an">pembersihan</derived>
  </entry>
  <entry root="berus" category="N" variety="ms">
    <derived process="meN-R">memberus</derived>
  </entry>
  <entry root="besar" category="ADJ" gloss="big">
    <derived process="meN-R.intransitive">membesar</derived>
    <derived process="meN-R-kan">membesarkan</derived>
    <derived process="memper-R">memperbesar</derived>
    <derived process="ke-R-an">kebesaran</derived>
    <derived process="se-R.ADJ">sebesar</derived>
    <derived process="ter-R.ADJ">terbesar</derived>
    <derived process="R-R-an.ADV">besar-besaran</derived>
    <derived process="peN-R">pembesar</derived>
    <derived process="meN-R-R-kan">membesar-besarkan</derived>
    <derived process="diper-R">diperbesar</derived>
    <derived process="per-R">perbesar</derived>
    <derived process="R-an.ADJ">besaran</derived>
  </entry>
  <entry root="besut">
    <derived process="R-an">besutan</derived>
  </entry>
  <entry root="betul" category="ADJ" gloss="correct">
    <derived process="meN-R-kan">membetulkan</derived>
    <derived process="ke-R-an">kebetulan</derived>
    <derived process="se-R-nya">sebetulnya</derived>
    <derived process="peN-R-an">pembetulan</derived>
    <derived process="memper-R-kan">memperbetulkan</derived>
  </entry>
  <entry root="betung">
    <derived process="peN-R">pembetung</derived>
  </entry>
  <entry root="beza" category="N" variety="ms" gloss="difference">
    <derived process="ber-R">berbeza</derived>
    <derived process="meN-R-kan">membezakan</derived>
    <derived process="per-R-an">perbezaan</derived>
    <derived process="ber-R-R">berbeza-beza</derived>
  </entry>
  <entry root="biak" category="V" gloss="breed">
    <derived process="meN-R.intransitive">membiak</derived>
    <derived process="meN-R-kan">membiakkan</derived>
    <derived process="peN-R-an">pembiakan</derived>
    <derived process="peN-R">pembiak</derived>
  </entry>
  <entry root="biar" category="V" gloss="let">
    <derived process="meN-R-kan">membiarkan</derived>
    <derived process="peN-R-an">pembiaran</derived>
    <derived process="ter-R">terbiar</derived>
  </entry>
  <entry root="biasa" category="ADJ" gloss="usual">
    <derived process="ke-R-an">kebiasaan</derived>
    <derived process="meN-R-kan">membiasakan</derived>
    <derived process="ter-R">terbiasa</derived>
    <derived process="R-nya">biasanya</derived>
  </entry>
  <entry root="biaya" category="N" gloss="cost">
    <derived process="meN-R-i">membiayai</derived>
    <derived process="peN-R-an">pembiayaan</derived>
    <derived process="ber-R">berbiaya</derived>
  </entry>
  <entry root="bibir" category="N" gloss="lip"/>
  <entry root="bicara" category="V" gloss="speak">
    <derived process="ber-R">berbicara</derived>
    <derived process="meN-R-kan">membicarakan</derived>
    <derived process="peN-R">pembicara</derived>
    <derived process="peN-R-an">pembicaraan</derived>
    <derived process="per-R-an">perbicaraan</derived>
  </entry>
  <entry root="bida">
    <derived process="R-an">bidaan</derived>
    <derived process="meN-R">membida</derived>
    <derived process="peN-R">pembida</derived>
    <derived process="peN-R-an">pembidaan</derived>
  </entry>
  <entry root="bidik" category="V" gloss="aim">
    <derived process="meN-R">membidik</derived>
    <derived process="R-an">bidikan</derived>
  </entry>
  <entry root="bijak" category="ADJ" gloss="wise">
    <derived process="ke-R-an">kebijakan</derived>
  </entry>
  <entry root="bijaksana" category="ADJ" gloss="wise">
    <derived process="ke-R-an">kebijaksanaan</derived>
  </entry>
  <entry root="bikin" category="V" variety="informal">
    <derived process="peN-R">pembikin</derived>
  </entry>
  <entry root="bilang" category="V" gloss="count; say">
    <derived process="meN-R">membilang</derived>
    <derived process="R-an">bilangan</derived>
    <derived process="ter-R">terbilang</derived>
    <derived process="ber-R">berbilang</derived>
    <derived process="peN-R">pembilang</derived>
  </entry>
  <entry root="bilik" category="N" variety="ms">
    <derived process="se-R.ADJ">sebilik</derived>
  </entry>
  <entry root="bimbang" category="ADJ" gloss="anxious">
    <derived process="ke-R-an">kebimbangan</derived>
    <derived process="meN-R-kan">membimbangkan</derived>
  </entry>
  <entry root="bimbing" category="V" gloss="guide">
    <derived process="meN-R">membimbing</derived>
    <derived process="R-an">bimbingan</derived>
    <derived process="peN-R">pembimbing</derived>
  </entry>
  <entry root="bimbit" category="ADJ" variety="ms">
    <derived process="meN-R">membimbit</derived>
  </entry>
  <entry root="bina" category="V" gloss="build">
    <derived process="meN-R">membina</derived>
    <derived process="peN-R">pembina</derived>
    <derived process="peN-R-an">pembinaan</derived>
    <derived process="R-an">binaan</derived>
    <derived process="ter-R">terbina</derived>
  </entry>
  <entry root="binar">
    <derived process="ber-R">berbinar</derived>
  </entry>
  <entry root="bincang" category="V" gloss="discuss">
    <derived process="ber-R">berbincang</derived>
    <derived process="meN-R-kan">membincangkan</derived>
    <derived process="per-R-an">perbincangan</derived>
    <derived process="ber-R-R">berbincang-bincang</derived>
    <derived process="memper-R-kan">memperbincangkan</derived>
  </entry>
  <entry root="bingung" category="ADJ" gloss="confused">
    <derived process="meN-R-kan">membingungkan</derived>
    <derived process="ke-R-an">kebingungan</derived>
  </entry>
  <entry root="bintang" category="N" gloss="star">
    <derived process="meN-R-i">membintangi</derived>
    <derived process="ber-R">berbintang</derived>
    <derived process="per-R-an">perbintangan</derived>
  </entry>
  <entry root="biru" category="ADJ" gloss="blue">
    <derived process="meN-R.intransitive">membiru</derived>
    <derived process="ke-R-an">kebiruan</derived>
    <derived process="ke-R-R-an">kebiru-biruan</derived>
  </entry>
  <entry root="bisik" category="V" gloss="whisper">
    <derived process="ber-R">berbisik</derived>
    <derived process="meN-R-kan">membisikkan</derived>
    <derived process="R-an">bisikan</derived>
    <derived process="ber-R-R">berbisik-bisik</derived>
  </entry>
  <entry root="blokade" category="N">
    <derived process="meN-R">memblokade</derived>
  </entry>
  <entry root="blokir">
    <derived process="ter-R">terblokir</derived>
    <derived process="peN-R-an">pemblokiran</derived>
  </entry>
  <entry root="bobol">
    <derived process="meN-R">membobol</derived>
  </entry>
  <entry root="bocor" category="ADJ" gloss="leaky">
    <derived process="meN-R-kan">membocorkan</derived>
    <derived process="ke-R-an">kebocoran</derived>
    <derived process="R-an.ADJ">bocoran</derived>
  </entry>
  <entry root="bodoh" category="ADJ" gloss="stupid">
    <derived process="ke-R-an">kebodohan</derived>
    <derived process="meN-R-i">membodohi</derived>
    <derived process="memper-R-kan">memperbodohkan</derived>
  </entry>
  <entry root="bogel" category="ADJ">
    <derived process="ber-R">berbogel</derived>
  </entry>
  <entry root="bohong" category="ADJ" gloss="untrue">
    <derived process="ber-R">berbohong</derived>
    <derived process="meN-R-i">membohongi</derived>
    <derived process="ke-R-an">kebohongan</derived>
    <derived process="peN-R">pembohong</derived>
    <derived process="R-an">bohongan</derived>
    <derived process="peN-R-an">pembohongan</derived>
  </entry>
  <entry root="bolak-balik" category="V" gloss="turn over">
    <derived process="meN-R-kan">membolak-balikkan</derived>
  </entry>
  <entry root="boleh" category="AUX" gloss="may">
    <derived process="meN-R-kan">membolehkan</derived>
    <derived process="memper-R-kan">memperbolehkan</derived>
    <derived process="ke-R-an">kebolehan</derived>
    <derived process="berke-R-an">berkebolehan</derived>
  </entry>
  <entry root="bolos" category="V">
    <derived process="meN-R.intransitive">membolos</derived>
  </entry>
  <entry root="bom" category="N" gloss="bomb">
    <derived process="meN-R">mengebom</derived>
    <derived process="peN-R">pengebom</derived>
    <derived process="peN-R-an">pengeboman</derived>
  </entry>
  <entry root="bongkah">
    <derived process="R-an">bongkahan</derived>
    <derived process="se-R.ADJ">sebongkah</derived>
  </entry>
  <entry root="bongkar" category="V" gloss="dismantle">
    <derived process="meN-R">membongkar</derived>
    <derived process="peN-R-an">pembongkaran</derived>
    <derived process="ter-R">terbongkar</derived>
  </entry>
  <entry root="bongkok" category="V" variety="ms">
    <derived process="meN-R.intransitive">membongkok</derived>
  </entry>
  <entry root="bonsai" category="N">
    <derived process="meN-R">membonsai</derived>
  </entry>
  <entry root="bor" category="N" gloss="drill">
    <derived process="meN-R">mengebor</derived>
    <derived process="peN-R-an">pengeboran</derived>
  </entry>
  <entry root="borak" category="V" variety="ms" gloss="chat">
    <derived process="ber-R">berborak</derived>
  </entry>
  <entry root="bosan" category="ADJ" gloss="bored">
    <derived process="meN-R-kan">membosankan</derived>
    <derived process="ke-R-an">kebosanan</derived>
  </entry>
  <entry root="buah" category="N" gloss="fruit">
    <derived process="ber-R">berbuah</derived>
    <derived process="meN-R-kan">membuahkan</derived>
    <derived process="R-R-an">buah-buahan</derived>
    <derived process="peN-R-an">pembuahan</derived>
  </entry>
  <entry root="buang" category="V" gloss="discard">
    <derived process="meN-R">membuang</derived>
    <derived process="peN-R-an">pembuangan</derived>
    <derived process="R-an">buangan</derived>
    <derived process="ter-R">terbuang</derived>
  </entry>
  <entry root="buat" category="V" gloss="make">
    <derived process="meN-R">membuat</derived>
    <derived process="meN-R-kan">membuatkan</derived>
    <derived process="ber-R">berbuat</derived>
    <derived process="R-an">buatan</derived>
    <derived process="peN-R">pembuat</derived>
    <derived process="peN-R-an">pembuatan</derived>
    <derived process="per-R-an">perbuatan</derived>
    <derived process="ter-R">terbuat</derived>
  </entry>
  <entry root="bubar" category="V" gloss="disperse">
    <derived process="meN-R-kan">membubarkan</derived>
    <derived process="peN-R-an">pembubaran</derived>
  </entry>
  <entry root="budak" category="N" gloss="child; slave">
    <derived process="per-R-an">perbudakan</derived>
    <derived process="memper-R">memperbudak</derived>
  </entry>
  <entry root="budaya" category="N" gloss="culture">
    <derived process="ke-R-an">kebudayaan</derived>
    <derived process="ber-R">berbudaya</derived>
    <derived process="R-wan">budayawan</derived>
    <derived process="meN-R-kan">membudayakan</derived>
  </entry>
  <entry root="budi" category="N" gloss="good character">
    <derived process="ber-R">berbudi</derived>
    <derived process="R-man">budiman</derived>
  </entry>
  <entry root="bujuk" category="V" variety="id" gloss="coax">
    <derived process="meN-R">membujuk</derived>
    <derived process="R-an">bujukan</derived>
  </entry>
  <entry root="buka" category="V" gloss="open">
    <derived process="meN-R">membuka</derived>
    <derived process="meN-R-kan">membukakan</derived>
    <derived process="ter-R">terbuka</derived>
    <derived process="peN-R">pembuka</derived>
    <derived process="peN-R-an">pembukaan</derived>
    <derived process="ber-R">berbuka</derived>
    <derived process="keter-R-an">keterbukaan</derived>
    <derived process="R-an">bukaan</derived>
  </entry>
  <entry root="bukit" category="N" gloss="hill">
    <derived process="ber-R">berbukit</derived>
    <derived process="per-R-an">perbukitan</derived>
    <derived process="ber-R-R">berbukit-bukit</derived>
  </entry>
  <entry root="bukti" category="N" gloss="proof">
    <derived process="meN-R-kan">membuktikan</derived>
    <derived process="ter-R">terbukti</derived>
    <derived process="peN-R-an">pembuktian</derived>
    <derived process="ter-R-kan">terbuktikan</derived>
  </entry>
  <entry root="buku" category="N" gloss="book">
    <derived process="R-R">buku-buku</derived>
    <derived process="meN-R-kan">membukukan</derived>
    <derived process="peN-R-an">pembukuan</derived>
  </entry>
  <entry root="bulan" category="N" gloss="moon; month">
    <derived process="R-an.ADJ">bulanan</derived>
    <derived process="ber-R-R">berbulan-bulan</derived>
    <derived process="se-R.NUM">sebulan</derived>
  </entry>
  <entry root="bulat" category="ADJ" gloss="round">
    <derived process="meN-R-kan">membulatkan</derived>
    <derived process="R-an.ADJ">bulatan</derived>
    <derived process="ke-R-an">kebulatan</derived>
  </entry>
  <entry root="buli">
    <derived process="meN-R">membuli</derived>
    <derived process="peN-R">pembuli</derived>
  </entry>
  <entry root="bulu" category="N" gloss="feather">
    <derived process="ber-R">berbulu</derived>
  </entry>
  <entry root="bumbung">
    <derived process="ber-R">berbumbung</derived>
  </entry>
  <entry root="bumi" category="N" gloss="earth">
    <derived process="menge-R-kan">mengebumikan</derived>
    <derived process="penge-R-an">pengebumian</derived>
  </entry>
  <entry root="bunga" category="N" gloss="flower">
    <derived process="ber-R">berbunga</derived>
    <derived process="R-R-an">bunga-bungaan</derived>
  </entry>
  <entry root="bungkus" category="V" gloss="wrap">
    <derived process="meN-R">membungkus</derived>
    <derived process="R-an">bungkusan</derived>
    <derived process="peN-R">pembungkus</derived>
    <derived process="ter-R">terbungkus</derived>
    <derived process="meN-R-kan">membungkuskan</derived>
  </entry>
  <entry root="bungkusan" category="N" variety="ms">
    <derived process="peN-R">pembungkusan</derived>
  </entry>
  <entry root="buntut">
    <derived process="meN-R-i">membuntuti</derived>
  </entry>
  <entry root="bunuh" category="V" gloss="kill">
    <derived process="meN-R">membunuh</derived>
    <derived process="peN-R">pembunuh</derived>
    <derived process="peN-R-an">pembunuhan</derived>
    <derived process="ter-R">terbunuh</derived>
    <derived process="R-meN-R">bunuh-membunuh</derived>
    <derived process="ber-R-an">berbunuhan</derived>
  </entry>
  <entry root="bunyi" category="N" gloss="sound">
    <derived process="ber-R">berbunyi</derived>
    <derived process="meN-R-kan">membunyikan</derived>
    <derived process="R-R-an">bunyi-bunyian</derived>
  </entry>
  <entry root="buru" category="V" gloss="hunt">
    <derived process="meN-R">memburu</derived>
    <derived process="ber-R">berburu</derived>
    <derived process="peN-R">pemburu</derived>
    <derived process="per-R-an">perburuan</derived>
    <derived process="R-an">buruan</derived>
    <derived process="ter-R-R">terburu-buru</derived>
  </entry>
  <entry root="buruh" category="N" gloss="labourer">
    <derived process="per-R-an">perburuhan</derived>
  </entry>
  <entry root="buruk" category="ADJ" gloss="bad">
    <derived process="meN-R.intransitive">memburuk</derived>
    <derived process="memper-R">memperburuk</derived>
    <derived process="ke-R-an">keburukan</derived>
    <derived process="ter-R.ADJ">terburuk</derived>
  </entry>
  <entry root="busuk" category="ADJ" gloss="rotten">
    <derived process="meN-R.intransitive">membusuk</derived>
    <derived process="peN-R-an">pembusukan</derived>
  </entry>
  <entry root="buta" category="ADJ" gloss="blind">
    <derived process="ke-R-an">kebutaan</derived>
    <derived process="meN-R-kan">membutakan</derived>
  </entry>
  <entry root="butuh" category="V" variety="id" gloss="need">
    <derived process="meN-R-kan">membutuhkan</derived>
    <derived process="ke-R-an">kebutuhan</derived>
    <derived process="berke-R-an">berkebutuhan</derived>
  </entry>
  <entry root="cabang" category="N" gloss="branch">
    <derived process="ber-R">bercabang</derived>
    <derived process="per-R-an">percabangan</derived>
  </entry>
  <entry root="cabar" category="V" variety="ms" gloss="challenge">
    <derived process="meN-R">mencabar</derived>
    <derived process="R-an">cabaran</derived>
    <derived process="peN-R">pencabar</derived>
    <derived process="ter-R">tercabar</derived>
  </entry>
  <entry root="cabut" category="V" gloss="pull out">
    <derived process="meN-R">mencabut</derived>
    <derived process="peN-R-an">pencabutan</derived>
    <derived process="ter-R">tercabut</derived>
    <derived process="R-an">cabutan</derived>
  </entry>
  <entry root="cacat" category="ADJ" gloss="flawed">
    <derived process="ke-R-an">kecacatan</derived>
  </entry>
  <entry root="cadang" category="V" gloss="reserve; propose">
    <derived process="meN-R-kan">mencadangkan</derived>
    <derived process="R-an">cadangan</derived>
    <derived process="ber-R">bercadang</derived>
  </entry>
  <entry root="cahaya" category="N" gloss="light">
    <derived process="ber-R">bercahaya</derived>
    <derived process="peN-R-an">pencahayaan</derived>
  </entry>
  <entry root="cair" category="ADJ" gloss="liquid">
    <derived process="meN-R.intransitive">mencair</derived>
    <derived process="meN-R-kan">mencairkan</derived>
    <derived process="R-an.ADJ">cairan</derived>
    <derived process="peN-R-an">pencairan</derived>
    <derived process="Ce-R">cecair</derived>
  </entry>
  <entry root="cakap" category="V" gloss="speak">
    <derived process="ber-R">bercakap</derived>
    <derived process="per-R-an">percakapan</derived>
    <derived process="ber-R-R">bercakap-cakap</derived>
    <derived process="ke-R-an">kecakapan</derived>
    <derived process="R-kan">cakapkan</derived>
  </entry>
  <entry root="cakar">
    <derived process="R-an">cakaran</derived>
  </entry>
  <entry root="cakup" category="V" gloss="cover">
    <derived process="meN-R">mencakup</derived>
    <derived process="R-an">cakupan</derived>
    <derived process="ter-R">tercakup</derived>
  </entry>
  <entry root="calon" category="N">
    <derived process="ter-R">tercalon</derived>
    <derived process="peN-R-an">pencalonan</derived>
  </entry>
  <entry root="cambah" category="V" variety="ms">
    <derived process="ber-R">bercambah</derived>
  </entry>
  <entry root="campak">
    <derived process="di-R">dicampak</derived>
  </entry>
  <entry root="campur" category="V" gloss="mix">
    <derived process="meN-R">mencampur</derived>
    <derived process="meN-R-kan">mencampurkan</derived>
    <derived process="meN-R-i">mencampuri</derived>
    <derived process="ber-R">bercampur</derived>
    <derived process="R-an">campuran</derived>
    <derived process="peN-R-an">pencampuran</derived>
    <derived process="per-R-an">percampuran</derived>
  </entry>
  <entry root="canda">
    <derived process="R-an">candaan</derived>
  </entry>
  <entry root="canggah">
    <derived process="per-R-an">percanggahan</derived>
  </entry>
  <entry root="canggih" category="ADJ" gloss="sophisticated">
    <derived process="ke-R-an">kecanggihan</derived>
  </entry>
  <entry root="cantik" category="ADJ" gloss="pretty">
    <derived process="ke-R-an">kecantikan</derived>
    <derived process="memper-R">mempercantik</derived>
    <derived process="ter-R.ADJ">tercantik</derived>
    <derived process="se-R.ADJ">secantik</derived>
  </entry>
  <entry root="cantum" category="V" gloss="attach">
    <derived process="meN-R-kan">mencantumkan</derived>
    <derived process="ter-R">tercantum</derived>
  </entry>
  <entry root="cap" category="N" gloss="stamp">
    <derived process="meN-R">mengecap</derived>
  </entry>
  <entry root="capai" category="V" gloss="reach">
    <derived process="meN-R">mencapai</derived>
    <derived process="peN-R-an">pencapaian</derived>
    <derived process="ter-R">tercapai</derived>
    <derived process="R-an">capaian</derived>
  </entry>
  <entry root="capek">
    <derived process="ke-R-an">kecapekan</derived>
  </entry>
  <entry root="cari" category="V" gloss="seek">
    <derived process="meN-R">mencari</derived>
    <derived process="meN-R-kan">mencarikan</derived>
    <derived process="peN-R">pencari</derived>
    <derived process="peN-R-an">pencarian</derived>
    <derived process="meN-R-R">mencari-cari</derived>
  </entry>
  <entry root="cas">
    <derived process="peN-R">pengecas</derived>
  </entry>
  <entry root="cat" category="N" gloss="paint">
    <derived process="meN-R">mengecat</derived>
    <derived process="peN-R-an">pengecatan</derived>
    <derived process="ber-R">bercat</derived>
  </entry>
  <entry root="catat" category="V" gloss="note">
    <derived process="meN-R">mencatat</derived>
    <derived process="meN-R-kan">mencatatkan</derived>
    <derived process="R-an">catatan</derived>
    <derived process="peN-R-an">pencatatan</derived>
    <derived process="ter-R">tercatat</derived>
  </entry>
  <entry root="cebis">
    <derived process="R-an">cebisan</derived>
  </entry>
  <entry root="cebur" category="V">
    <derived process="meN-R-i">menceburi</derived>
  </entry>
  <entry root="cecah" category="V" variety="ms" gloss="touch; reach">
    <derived process="meN-R">mencecah</derived>
  </entry>
  <entry root="cegah" category="V" gloss="prevent">
    <derived process="meN-R">mencegah</derived>
    <derived process="peN-R-an">pencegahan</derived>
    <derived process="peN-R">pencegah</derived>
  </entry>
  <entry root="cek" category="N" gloss="check">
    <derived process="meN-R">mengecek</derived>
    <derived process="peN-R-an">pengecekan</derived>
  </entry>
  <entry root="cekal" category="ADJ" variety="ms">
    <derived process="meN-R">mencekal</derived>
  </entry>
  <entry root="cekap" category="ADJ" variety="ms" gloss="efficient">
    <derived process="ke-R-an">kecekapan</derived>
    <derived process="ketidak-R-an">ketidakcekapan</derived>
  </entry>
  <entry root="cekung" category="ADJ">
    <derived process="R-an">cekungan</derived>
  </entry>
  <entry root="celaka" category="ADJ" gloss="unlucky">
    <derived process="ke-R-an">kecelakaan</derived>
    <derived process="meN-R-kan">mencelakakan</derived>
  </entry>
  <entry root="celaru" category="ADJ" variety="ms">
    <derived process="ber-R">bercelaru</derived>
    <derived process="ke-R-an">kecelaruan</derived>
  </entry>
  <entry root="celup" category="V" gloss="dip">
    <derived process="meN-R">mencelup</derived>
    <derived process="meN-R-kan">mencelupkan</derived>
    <derived process="R-an">celupan</derived>
  </entry>
  <entry root="cemar" category="V" gloss="be soiled">
    <derived process="meN-R-i">mencemari</derived>
    <derived process="meN-R-kan">mencemarkan</derived>
    <derived process="peN-R-an">pencemaran</derived>
    <derived process="ter-R">tercemar</derived>
    <derived process="meN-R">mencemar</derived>
    <derived process="ter-R-i">tercemari</derived>
  </entry>
  <entry root="cemas" category="ADJ" gloss="anxious">
    <derived process="ke-R-an">kecemasan</derived>
    <derived process="meN-R-kan">mencemaskan</derived>
  </entry>
  <entry root="cemburu" category="ADJ" gloss="jealous">
    <derived process="ke-R-an">kecemburuan</derived>
  </entry>
  <entry root="cemerlang" category="ADJ" gloss="brilliant">
    <derived process="ke-R-an">kecemerlangan</derived>
  </entry>
  <entry root="cenderung" category="ADJ" gloss="inclined">
    <derived process="ke-R-an">kecenderungan</derived>
  </entry>
  <entry root="cepat" category="ADJ" gloss="fast">
    <derived process="ke-R-an">kecepatan</derived>
    <derived process="memper-R">mempercepat</derived>
    <derived process="per-R-an">percepatan</derived>
    <derived process="se-R-nya">secepatnya</derived>
    <derived process="R-R.ADV">cepat-cepat</derived>
    <derived process="se-R-R-nya">secepat-cepatnya</derived>
    <derived process="berke-R-an">berkecepatan</derived>
    <derived process="memper-R-kan">mempercepatkan</derived>
  </entry>
  <entry root="cerah" category="ADJ" gloss="bright">
    <derived process="meN-R-kan">mencerahkan</derived>
    <derived process="peN-R-an">pencerahan</derived>
    <derived process="ke-R-an">kecerahan</derived>
    <derived process="peN-R">pencerah</derived>
    <derived process="ter-R-kan">tercerahkan</derived>
  </entry>
  <entry root="cerai" category="V" gloss="part">
    <derived process="ber-R">bercerai</derived>
    <derived process="meN-R-kan">menceraikan</derived>
    <derived process="per-R-an">perceraian</derived>
    <derived process="R-bR.ADJ">cerai-berai</derived>
  </entry>
  <entry root="cerdas" category="ADJ" gloss="intelligent">
    <derived process="ke-R-an">kecerdasan</derived>
    <derived process="meN-R-kan">mencerdaskan</derived>
  </entry>
  <entry root="cergas" category="ADJ" variety="ms">
    <derived process="ke-R-an">kecergasan</derived>
  </entry>
  <entry root="cerita" category="N" gloss="story">
    <derived process="ber-R">bercerita</derived>
    <derived process="meN-R-kan">menceritakan</derived>
    <derived process="peN-R-an">penceritaan</derived>
  </entry>
  <entry root="cermat" category="ADJ" gloss="careful">
    <derived process="meN-R-i">mencermati</derived>
    <derived process="ke-R-an">kecermatan</derived>
  </entry>
  <entry root="cermin" category="N" gloss="mirror">
    <derived process="ber-R">bercermin</derived>
    <derived process="meN-R-kan">mencerminkan</derived>
    <derived process="R-an">cerminan</derived>
    <derived process="ter-R">tercermin</derived>
  </entry>
  <entry root="cerna" category="V" gloss="digest">
    <derived process="meN-R">mencerna</derived>
    <derived process="peN-R-an">pencernaan</derived>
  </entry>
  <entry root="ceroboh" category="ADJ">
    <derived process="peN-R">penceroboh</derived>
    <derived process="peN-R-an">pencerobohan</derived>
  </entry>
  <entry root="cetak" category="V" gloss="print">
    <derived process="meN-R">mencetak</derived>
    <derived process="R-an">cetakan</derived>
    <derived process="per-R-an">percetakan</derived>
    <derived process="peN-R">pencetak</derived>
    <derived process="peN-R-an">pencetakan</derived>
    <derived process="ter-R">tercetak</derived>
  </entry>
  <entry root="cetus" category="V" gloss="spark">
    <derived process="meN-R-kan">mencetuskan</derived>
    <derived process="peN-R">pencetus</derived>
    <derived process="ter-R">tercetus</derived>
  </entry>
  <entry root="cicir" category="V" variety="ms" gloss="drop behind">
    <derived process="ter-R">tercicir</derived>
    <derived process="ke-R-an">keciciran</derived>
  </entry>
  <entry root="cilok" category="N">
    <derived process="meN-R">mencilok</derived>
  </entry>
  <entry root="cinta" category="N" gloss="love">
    <derived process="di-R">dicinta</derived>
    <derived process="meN-R-i">mencintai</derived>
    <derived process="ber-R">bercinta</derived>
    <derived process="per-R-an">percintaan</derived>
    <derived process="peN-R">pencinta</derived>
    <derived process="ter-R.ADJ">tercinta</derived>
    <derived process="ke-R-an">kecintaan</derived>
  </entry>
  <entry root="cipta" category="V" gloss="create">
    <derived process="meN-R">mencipta</derived>
    <derived process="meN-R-kan">menciptakan</derived>
    <derived process="R-an">ciptaan</derived>
    <derived process="peN-R">pencipta</derived>
    <derived process="peN-R-an">penciptaan</derived>
    <derived process="ter-R">tercipta</derived>
  </entry>
  <entry root="ciri" category="N" gloss="trait">
    <derived process="ber-R-kan">bercirikan</derived>
    <derived process="meN-R-kan">mencirikan</derived>
  </entry>
  <entry root="cita" category="N" gloss="aspiration">
    <derived process="R-R">cita-cita</derived>
    <derived process="ber-R-R">bercita-cita</derived>
  </entry>
  <entry root="citra">
    <derived process="peN-R-an">pencitraan</derived>
  </entry>
  <entry root="cium" category="V" gloss="kiss; smell">
    <derived process="meN-R">mencium</derived>
    <derived process="R-an">ciuman</derived>
    <derived process="ber-R-an">berciuman</derived>
    <derived process="peN-R-an">penciuman</derived>
    <derived process="ter-R">tercium</derived>
  </entry>
  <entry root="coba" category="V" variety="id" gloss="try">
    <derived process="meN-R">mencoba</derived>
    <derived process="per-R-an">percobaan</derived>
    <derived process="R-an">cobaan</derived>
    <derived process="meN-R-R">mencoba-coba</derived>
  </entry>
  <entry root="cocok" category="ADJ" gloss="fitting">
    <derived process="meN-R-kan">mencocokkan</derived>
    <derived process="ke-R-an">kecocokan</derived>
    <derived process="ber-R">bercocok</derived>
    <derived process="ketidak-R-an">ketidakcocokan</derived>
  </entry>
  <entry root="coklat" category="N" variety="ms">
    <derived process="ke-R-an">kecoklatan</derived>
  </entry>
  <entry root="colok">
    <derived process="R-an">colokan</derived>
  </entry>
  <entry root="contek" category="V" variety="informal">
    <derived process="meN-R">mencontek</derived>
  </entry>
  <entry root="contoh" category="N" gloss="example">
    <derived process="meN-R">mencontoh</derived>
    <derived process="meN-R-kan">mencontohkan</derived>
    <derived process="per-R-an">percontohan</derived>
    <derived process="R-nya">contohnya</derived>
  </entry>
  <entry root="corak" category="N" gloss="pattern">
    <derived process="ber-R">bercorak</derived>
  </entry>
  <entry root="cuai">
    <derived process="ke-R-an">kecuaian</derived>
  </entry>
  <entry root="cuba" category="V" variety="ms" gloss="try">
    <derived process="meN-R">mencuba</derived>
    <derived process="per-R-an">percubaan</derived>
    <derived process="R-an">cubaan</derived>
  </entry>
  <entry root="cubit" category="V" gloss="pinch">
    <derived process="meN-R">mencubit</derived>
    <derived process="R-an">cubitan</derived>
  </entry>
  <entry root="cuci" category="V" gloss="wash">
    <derived process="meN-R">mencuci</derived>
    <derived process="peN-R">pencuci</derived>
    <derived process="R-an">cucian</derived>
    <derived process="peN-R-an">pencucian</derived>
  </entry>
  <entry root="cucuh">
    <derived process="peN-R">pencucuh</derived>
    <derived process="peN-R-an">pencucuhan</derived>
  </entry>
  <entry root="cucuk">
    <derived process="meN-R">mencucuk</derived>
    <derived process="ter-R">tercucuk</derived>
  </entry>
  <entry root="cuit">
    <derived process="R-an">cuitan</derived>
  </entry>
  <entry root="cukai" category="N" variety="ms">
    <derived process="per-R-an">percukaian</derived>
  </entry>
  <entry root="cukup" category="ADJ" gloss="enough">
    <derived process="meN-R-i">mencukupi</derived>
    <derived process="se-R-nya">secukupnya</derived>
    <derived process="ke-R-an">kecukupan</derived>
    <derived process="berke-R-an">berkecukupan</derived>
    <derived process="ketidak-R-an">ketidakcukupan</derived>
  </entry>
  <entry root="cukur" category="V" gloss="shave">
    <derived process="meN-R">mencukur</derived>
    <derived process="ber-R">bercukur</derived>
    <derived process="peN-R">pencukur</derived>
  </entry>
  <entry root="culik" category="V" gloss="abduct">
    <derived process="meN-R">menculik</derived>
    <derived process="peN-R">penculik</derived>
    <derived process="peN-R-an">penculikan</derived>
  </entry>
  <entry root="curah" category="V" gloss="pour">
    <derived process="meN-R-kan">mencurahkan</derived>
    <derived process="R-an">curahan</derived>
    <derived process="ter-R">tercurah</derived>
  </entry>
  <entry root="curang" category="ADJ" gloss="dishonest">
    <derived process="ke-R-an">kecurangan</derived>
  </entry>
  <entry root="curhat" category="N" variety="informal">
    <derived process="R-an">curhatan</derived>
  </entry>
  <entry root="curi" category="V" gloss="steal">
    <derived process="meN-R">mencuri</derived>
    <derived process="peN-R">pencuri</derived>
    <derived process="peN-R-an">pencurian</derived>
    <derived process="R-an">curian</derived>
    <derived process="ke-R-an">kecurian</derived>
  </entry>
  <entry root="curiga" category="ADJ" gloss="suspicious">
    <derived process="meN-R-i">mencurigai</derived>
    <derived process="meN-R-kan">mencurigakan</derived>
    <derived process="ke-R-an">kecurigaan</derived>
  </entry>
  <entry root="cuti" category="N" gloss="leave">
    <derived process="ber-R">bercuti</derived>
    <derived process="per-R-an">percutian</derived>
  </entry>
  <entry root="daerah" category="N" gloss="region">
    <derived process="ke-R-an">kedaerahan</derived>
  </entry>
  <entry root="daftar" category="N" gloss="list">
    <derived process="meN-R">mendaftar</derived>
    <derived process="meN-R-kan">mendaftarkan</derived>
    <derived process="peN-R-an">pendaftaran</derived>
    <derived process="ter-R">terdaftar</derived>
    <derived process="ber-R">berdaftar</derived>
  </entry>
  <entry root="dagang" category="N" gloss="trade">
    <derived process="ber-R">berdagang</derived>
    <derived process="pe-R">pedagang</derived>
    <derived process="per-R-an">perdagangan</derived>
    <derived process="R-an">dagangan</derived>
    <derived process="memper-R-kan">memperdagangkan</derived>
  </entry>
  <entry root="dahulu" category="ADV" gloss="formerly">
    <derived process="meN-R-i">mendahului</derived>
    <derived process="peN-R">pendahulu</derived>
    <derived process="peN-R-an">pendahuluan</derived>
    <derived process="ter-R">terdahulu</derived>
    <derived process="meN-R-kan">mendahulukan</derived>
  </entry>
  <entry root="daki" category="V" gloss="climb">
    <derived process="meN-R">mendaki</derived>
    <derived process="peN-R">pendaki</derived>
    <derived process="peN-R-an">pendakian</derived>
  </entry>
  <entry root="dakwa" category="V" gloss="accuse">
    <derived process="meN-R">mendakwa</derived>
    <derived process="R-an">dakwaan</derived>
    <derived process="ter-R">terdakwa</derived>
    <derived process="peN-R">pendakwa</derived>
    <derived process="peN-R-an">pendakwaan</derived>
  </entry>
  <entry root="dalam" category="N" gloss="inside">
    <derived process="meN-R.intransitive">mendalam</derived>
    <derived process="meN-R-i">mendalami</derived>
    <derived process="ke-R-an">kedalaman</derived>
    <derived process="pe-R-an">pedalaman</derived>
    <derived process="memper-R">memperdalam</derived>
    <derived process="R-an">dalaman</derived>
    <derived process="berke-R-an">berkedalaman</derived>
  </entry>
  <entry root="damai" category="ADJ" gloss="peaceful">
    <derived process="ber-R">berdamai</derived>
    <derived process="per-R-an">perdamaian</derived>
    <derived process="ke-R-an">kedamaian</derived>
    <derived process="meN-R-kan">mendamaikan</derived>
  </entry>
  <entry root="dampak" category="N" gloss="impact">
    <derived process="ber-R">berdampak</derived>
    <derived process="ter-R">terdampak</derived>
  </entry>
  <entry root="damping" category="V" gloss="be near">
    <derived process="meN-R-i">mendampingi</derived>
    <derived process="peN-R">pendamping</derived>
    <derived process="ber-R-an">berdampingan</derived>
    <derived process="peN-R-an">pendampingan</derived>
  </entry>
  <entry root="dana" category="N" gloss="funds">
    <derived process="meN-R-i">mendanai</derived>
    <derived process="peN-R-an">pendanaan</derived>
  </entry>
  <entry root="dandan">
    <derived process="peN-R">pendandan</derived>
  </entry>
  <entry root="dangkal" category="ADJ" gloss="shallow">
    <derived process="peN-R-an">pendangkalan</derived>
  </entry>
  <entry root="dapat" category="second.V" gloss="get">
    <derived process="meN-R">mendapat</derived>
    <derived process="meN-R-kan">mendapatkan</derived>
    <derived process="meN-R-i">mendapati</derived>
    <derived process="peN-R">pendapat</derived>
    <derived process="peN-R-an">pendapatan</derived>
    <derived process="ter-R">terdapat</derived>
    <derived process="berpeN-R">berpendapat</derived>
    <derived process="ke-R-an.V">kedapatan</derived>
    <derived process="berpeN-R-an">berpendapatan</derived>
  </entry>
  <entry root="darab" category="V" variety="ms" gloss="multiply">
    <derived process="meN-R">mendarab</derived>
    <derived process="peN-R-an">pendaraban</derived>
  </entry>
  <entry root="darah" category="N" gloss="blood">
    <derived process="ber-R">berdarah</derived>
    <derived process="peN-R-an">pendarahan</derived>
    <derived process="per-R-an">perdarahan</derived>
    <derived process="se-R.ADJ">sedarah</derived>
  </entry>
  <entry root="darat" category="N" gloss="land">
    <derived process="meN-R.intransitive">mendarat</derived>
    <derived process="R-an">daratan</derived>
    <derived process="peN-R-an">pendaratan</derived>
  </entry>
  <entry root="dasar" category="N" gloss="basis">
    <derived process="ber-R-kan">berdasarkan</derived>
    <derived process="meN-R.intransitive">mendasar</derived>
    <derived process="meN-R-i">mendasari</derived>
    <derived process="meN-R-kan">mendasarkan</derived>
    <derived process="ber-R">berdasar</derived>
  </entry>
  <entry root="data" category="N" gloss="data">
    <derived process="meN-R">mendata</derived>
    <derived process="peN-R-an">pendataan</derived>
  </entry>
  <entry root="datang" category="V" gloss="come">
    <derived process="meN-R.intransitive">mendatang</derived>
    <derived process="meN-R-i">mendatangi</derived>
    <derived process="meN-R-kan">mendatangkan</derived>
    <derived process="ke-R-an">kedatangan</derived>
    <derived process="peN-R">pendatang</derived>
    <derived process="ber-R-an">berdatangan</derived>
  </entry>
  <entry root="datar" category="ADJ" gloss="level">
    <derived process="R-an.ADJ">dataran</derived>
    <derived process="meN-R.intransitive">mendatar</derived>
  </entry>
  <entry root="daulat" category="N" gloss="sovereignty">
    <derived process="ber-R">berdaulat</derived>
    <derived process="ke-R-an">kedaulatan</derived>
  </entry>
  <entry root="daun" category="N" gloss="leaf">
    <derived process="ber-R">berdaun</derived>
    <derived process="Ce-R-an">dedaunan</derived>
    <derived process="R-R-an">daun-daunan</derived>
  </entry>
  <entry root="dawai">
    <derived process="peN-R-an">pendawaian</derived>
  </entry>
  <entry root="daya" category="N" gloss="power">
    <derived process="ber-R">berdaya</derived>
    <derived process="member-R-kan">memberdayakan</derived>
    <derived process="pember-R-an">pemberdayaan</derived>
    <derived process="se-R.ADJ">sedaya</derived>
  </entry>
  <entry root="debat" category="N" gloss="debate">
    <derived process="meN-R">mendebat</derived>
    <derived process="ber-R">berdebat</derived>
    <derived process="per-R-an">perdebatan</derived>
    <derived process="memper-R-kan">memperdebatkan</derived>
  </entry>
  <entry root="debu" category="N" gloss="dust">
    <derived process="ber-R">berdebu</derived>
  </entry>
  <entry root="dedah" category="V" variety="ms" gloss="expose">
    <derived process="meN-R-kan">mendedahkan</derived>
    <derived process="peN-R-an">pendedahan</derived>
    <derived process="ter-R">terdedah</derived>
  </entry>
  <entry root="dedikasi">
    <derived process="meN-R-kan">mendedikasikan</derived>
  </entry>
  <entry root="definisi" category="N" variety="id">
    <derived process="ter-R-kan">terdefinisikan</derived>
  </entry>
  <entry root="degil">
    <derived process="ber-R">berdegil</derived>
  </entry>
  <entry root="degradasi">
    <derived process="ter-R">terdegradasi</derived>
  </entry>
  <entry root="degup">
    <derived process="ber-R">berdegup</derived>
  </entry>
  <entry root="dekad" category="N" variety="ms">
    <derived process="se-R.ADJ">sedekad</derived>
  </entry>
  <entry root="dekade">
    <derived process="se-R.ADJ">sedekade</derived>
  </entry>
  <entry root="dekat" category="ADJ" gloss="near">
    <derived process="meN-R.intransitive">mendekat</derived>
    <derived process="meN-R-i">mendekati</derived>
    <derived process="meN-R-kan">mendekatkan</derived>
    <derived process="peN-R-an">pendekatan</derived>
    <derived process="ber-R-an">berdekatan</derived>
    <derived process="ter-R.ADJ">terdekat</derived>
    <derived process="ke-R-an">kedekatan</derived>
  </entry>
  <entry root="dekolonisasi" category="N">
    <derived process="meN-R">mendekolonisasi</derived>
  </entry>
  <entry root="dekorasi">
    <derived process="meN-R">mendekorasi</derived>
  </entry>
  <entry root="dekripsi" category="N">
    <derived process="meN-R">mendekripsi</derived>
  </entry>
  <entry root="delapan" category="NUM" variety="id" gloss="eight">
    <derived process="ke-R.NUM">kedelapan</derived>
  </entry>
  <entry root="demo" category="N" variety="foreign">
    <derived process="meN-R">mendemo</derived>
    <derived process="ber-R">berdemo</derived>
    <derived process="peN-R">pendemo</derived>
  </entry>
  <entry root="dengar" category="V" gloss="hear">
    <derived process="meN-R">mendengar</derived>
    <derived process="meN-R-kan">mendengarkan</derived>
    <derived process="ter-R">terdengar</derived>
    <derived process="peN-R">pendengar</derived>
    <derived process="peN-R-an">pendengaran</derived>
    <derived process="sepeN-R-an">sependengaran</derived>
    <derived process="ke-R-an.V">kedengaran</derived>
    <derived process="memper-R-kan">memperdengarkan</derived>
    <derived process="di-R-i">didengari</derived>
  </entry>
  <entry root="depan" category="N" gloss="front">
    <derived process="menge-R-kan">mengedepankan</derived>
    <derived process="ter-R.ADJ">terdepan</derived>
    <derived process="ber-R">berdepan</derived>
  </entry>
  <entry root="deportasi" category="N">
    <derived process="meN-R">mendeportasi</derived>
  </entry>
  <entry root="dera">
    <derived process="peN-R-an">penderaan</derived>
  </entry>
  <entry root="deret">
    <derived process="se-R.ADJ">sederet</derived>
  </entry>
  <entry root="derhaka" category="V" variety="ms" gloss="rebel">
    <derived process="meN-R.intransitive">menderhaka</derived>
    <derived process="peN-R">penderhaka</derived>
  </entry>
  <entry root="deria" category="N" variety="ms">
    <derived process="peN-R">penderia</derived>
  </entry>
  <entry root="derita" category="V" gloss="suffer">
    <derived process="meN-R">menderita</derived>
    <derived process="peN-R">penderita</derived>
    <derived process="peN-R-an">penderitaan</derived>
  </entry>
  <entry root="derma" category="N" gloss="alms">
    <derived process="meN-R.intransitive">menderma</derived>
    <derived process="R-wan">dermawan</derived>
    <derived process="peN-R">penderma</derived>
  </entry>
  <entry root="desa" category="N" gloss="village">
    <derived process="pe-R-an">pedesaan</derived>
    <derived process="per-R-an">perdesaan</derived>
    <derived process="se-R.ADJ">sedesa</derived>
  </entry>
  <entry root="desah">
    <derived process="R-an">desahan</derived>
  </entry>
  <entry root="desain" category="N" variety="id">
    <derived process="meN-R">mendesain</derived>
  </entry>
  <entry root="desak" category="V" gloss="press">
    <derived process="meN-R">mendesak</derived>
    <derived process="R-an">desakan</derived>
    <derived process="ter-R">terdesak</derived>
    <derived process="ber-R-R-an">berdesak-desakan</derived>
  </entry>
  <entry root="desas" gloss="whisper">
    <derived process="R-Ru">desas-desus</derived>
  </entry>
  <entry root="desentralisasi">
    <derived process="ter-R">terdesentralisasi</derived>
  </entry>
  <entry root="deskripsi">
    <derived process="meN-R-kan">mendeskripsikan</derived>
  </entry>
  <entry root="deteksi" category="N">
    <derived process="peN-R">pendeteksi</derived>
  </entry>
  <entry root="detik" category="N">
    <derived process="se-R.ADJ">sedetik</derived>
  </entry>
  <entry root="dewa" category="N" gloss="god">
    <derived process="meN-R-kan">mendewakan</derived>
  </entry>
  <entry root="dewasa" category="ADJ" gloss="adult">
    <derived process="ke-R-an">kedewasaan</derived>
  </entry>
  <entry root="diagnosis" category="N" variety="id">
    <derived process="meN-R">mendiagnosis</derived>
  </entry>
  <entry root="diam" category="V" gloss="be silent; dwell">
    <derived process="ber-R">berdiam</derived>
    <derived process="meN-R-i">mendiami</derived>
    <derived process="meN-R-kan">mendiamkan</derived>
    <derived process="peN-R">pendiam</derived>
    <derived process="ke-R-an">kediaman</derived>
    <derived process="ter-R">terdiam</derived>
    <derived process="R-R.ADV">diam-diam</derived>
  </entry>
  <entry root="diameter">
    <derived process="ber-R">berdiameter</derived>
  </entry>
  <entry root="didih" category="V" gloss="boil">
    <derived process="meN-R.intransitive">mendidih</derived>
    <derived process="meN-R-kan">mendidihkan</derived>
  </entry>
  <entry root="didik" category="V" gloss="educate">
    <derived process="meN-R">mendidik</derived>
    <derived process="peN-R">pendidik</derived>
    <derived process="peN-R-an">pendidikan</derived>
    <derived process="R-an">didikan</derived>
    <derived process="berpeN-R-an">berpendidikan</derived>
    <derived process="ter-R">terdidik</derived>
  </entry>
  <entry root="dimensi" category="N">
    <derived process="ber-R">berdimensi</derived>
  </entry>
  <entry root="dinding" category="N">
    <derived process="ber-R-kan">berdindingkan</derived>
  </entry>
  <entry root="dingin" category="ADJ" gloss="cold">
    <derived process="meN-R-kan">mendinginkan</derived>
    <derived process="peN-R">pendingin</derived>
    <derived process="ke-R-an.V">kedinginan</derived>
    <derived process="peN-R-an">pendinginan</derived>
    <derived process="berpeN-R">berpendingin</derived>
  </entry>
  <entry root="diri" category="PRO" gloss="self">
    <derived process="ber-R">berdiri</derived>
    <derived process="meN-R-kan">mendirikan</derived>
    <derived process="ter-R">terdiri</derived>
    <derived process="peN-R">pendiri</derived>
    <derived process="peN-R-an">pendirian</derived>
  </entry>
  <entry root="disiplin" category="N" variety="ms">
    <derived process="ke-R-an">kedisiplinan</derived>
  </entry>
  <entry root="diskualifikasi">
    <derived process="meN-R">mendiskualifikasi</derived>
  </entry>
  <entry root="distribusi" category="N">
    <derived process="meN-R">mendistribusi</derived>
  </entry>
  <entry root="doa" category="N" gloss="prayer">
    <derived process="ber-R">berdoa</derived>
    <derived process="meN-R-kan">mendoakan</derived>
  </entry>
  <entry root="doktor" category="N" variety="ms">
    <derived process="ke-R-an">kedoktoran</derived>
  </entry>
  <entry root="dokumentasi" category="N" gloss="documentation">
    <derived process="meN-R-kan">mendokumentasikan</derived>
    <derived process="ter-R">terdokumentasi</derived>
  </entry>
  <entry root="donasi" category="N" variety="id">
    <derived process="meN-R-kan">mendonasikan</derived>
  </entry>
  <entry root="donor">
    <derived process="peN-R">pendonor</derived>
    <derived process="meN-R-kan">mendonorkan</derived>
  </entry>
  <entry root="dorong" category="V" gloss="push">
    <derived process="meN-R">mendorong</derived>
    <derived process="R-an">dorongan</derived>
    <derived process="peN-R">pendorong</derived>
    <derived process="ter-R">terdorong</derived>
    <derived process="peN-R-an">pendorongan</derived>
  </entry>
  <entry root="dosa" category="N" gloss="sin">
    <derived process="ber-R">berdosa</derived>
    <derived process="peN-R">pendosa</derived>
  </entry>
  <entry root="dozen">
    <derived process="se-R.ADJ">sedozen</derived>
  </entry>
  <entry root="drama" category="N">
    <derived process="ber-R">berdrama</derived>
  </entry>
  <entry root="dribel" category="N">
    <derived process="meN-R">mendribel</derived>
  </entry>
  <entry root="dua" category="NUM" gloss="two">
    <derived process="ke-R.NUM">kedua</derived>
    <derived process="ber-R">berdua</derived>
    <derived process="seper-R">seperdua</derived>
    <derived process="meN-R.intransitive">mendua</derived>
  </entry>
  <entry root="duduk" category="V" gloss="sit">
    <derived process="meN-R-i">menduduki</derived>
    <derived process="meN-R-kan">mendudukkan</derived>
    <derived process="peN-R">penduduk</derived>
    <derived process="ke-R-an">kedudukan</derived>
    <derived process="peN-R-an">pendudukan</derived>
    <derived process="kepeN-R-an">kependudukan</derived>
    <derived process="berpeN-R">berpenduduk</derived>
    <derived process="berke-R-an">berkedudukan</derived>
    <derived process="R-R.V">duduk-duduk</derived>
  </entry>
  <entry root="duga" category="V" gloss="guess">
    <derived process="meN-R">menduga</derived>
    <derived process="R-an">dugaan</derived>
    <derived process="ter-R">terduga</derived>
  </entry>
  <entry root="duka" category="N" gloss="grief">
    <derived process="ber-R">berduka</derived>
    <derived process="ke-R-an">kedukaan</derived>
  </entry>
  <entry root="dukung" category="V" gloss="support">
    <derived process="meN-R">mendukung</derived>
    <derived process="R-an">dukungan</derived>
    <derived process="peN-R">pendukung</derived>
  </entry>
  <entry root="duli">
    <derived process="memper-R-kan">memperdulikan</derived>
  </entry>
  <entry root="dulu">
    <derived process="R-an">duluan</derived>
  </entry>
  <entry root="dunia" category="N" gloss="world">
    <derived process="meN-R.intransitive">mendunia</derived>
    <derived process="se-R.ADJ">sedunia</derived>
    <derived process="ke-R-an">keduniaan</derived>
  </entry>
  <entry root="duri" category="N" gloss="thorn">
    <derived process="ber-R">berduri</derived>
  </entry>
  <entry root="dzikir" category="N" variety="informal">
    <derived process="ber-R">berdzikir</derived>
  </entry>
  <entry root="edar" category="V" gloss="circulate">
    <derived process="ber-R">beredar</derived>
    <derived process="meN-R-kan">mengedarkan</derived>
    <derived process="per-R-an">peredaran</derived>
    <derived process="peN-R">pengedar</derived>
    <derived process="R-an">edaran</derived>
    <derived process="peN-R-an">pengedaran</derived>
  </entry>
  <entry root="edit" category="V">
    <derived process="R-an">editan</derived>
  </entry>
  <entry root="edukasi">
    <derived process="meN-R">mengedukasi</derived>
  </entry>
  <entry root="efek" category="N">
    <derived process="ber-R">berefek</derived>
  </entry>
  <entry root="efisien" category="ADJ">
    <derived process="ke-R-an">keefisienan</derived>
    <derived process="ketidak-R-an">ketidakefisienan</derived>
  </entry>
  <entry root="ego">
    <derived process="ke-R-an">keegoan</derived>
  </entry>
  <entry root="egois" category="ADJ">
    <derived process="ke-R-an">keegoisan</derived>
  </entry>
  <entry root="eja" category="V" gloss="spell">
    <derived process="meN-R">mengeja</derived>
    <derived process="R-an">ejaan</derived>
  </entry>
  <entry root="ejek" category="V" gloss="mock">
    <derived process="meN-R">mengejek</derived>
    <derived process="R-an">ejekan</derived>
    <derived process="R-meN-R">ejek-mengejek</derived>
  </entry>
  <entry root="ekonomi" category="N" gloss="economy">
    <derived process="per-R-an">perekonomian</derived>
  </entry>
  <entry root="ekor" category="N" gloss="tail">
    <derived process="ber-R">berekor</derived>
    <derived process="meN-R.intransitive">mengekor</derived>
    <derived process="R-an">ekoran</derived>
    <derived process="meN-R-i">mengekori</derived>
  </entry>
  <entry root="eksekusi">
    <derived process="meN-R">mengeksekusi</derived>
  </entry>
  <entry root="eksperimen">
    <derived process="ber-R">bereksperimen</derived>
  </entry>
  <entry root="ekspor" category="N" variety="id" gloss="export">
    <derived process="meN-R">mengekspor</derived>
    <derived process="peN-R">pengekspor</derived>
  </entry>
  <entry root="eksport" category="N" variety="ms">
    <derived process="meN-R">mengeksport</derived>
    <derived process="peN-R">pengeksport</derived>
  </entry>
  <entry root="ekspresi" category="N">
    <derived process="ber-R">berekspresi</derived>
  </entry>
  <entry root="ekstrak">
    <derived process="peN-R-an">pengekstrakan</derived>
  </entry>
  <entry root="elak" category="V" gloss="dodge">
    <derived process="meN-R">mengelak</derived>
    <derived process="meN-R-kan">mengelakkan</derived>
    <derived process="ter-R-kan">terelakkan</derived>
  </entry>
  <entry root="elektronegatif">
    <derived process="ke-R-an">keelektronegatifan</derived>
  </entry>
  <entry root="eliminasi">
    <derived process="ter-R">tereliminasi</derived>
  </entry>
  <entry root="emas" category="N" gloss="gold">
    <derived process="ke-R-an">keemasan</derived>
  </entry>
  <entry root="emban" category="V" gloss="shoulder">
    <derived process="meN-R">mengemban</derived>
    <derived process="peN-R">pengemban</derived>
  </entry>
  <entry root="embargo" category="N">
    <derived process="meN-R">mengembargo</derived>
  </entry>
  <entry root="ember">
    <derived process="se-R.ADJ">seember</derived>
  </entry>
  <entry root="embus" category="V" variety="id" gloss="blow">
    <derived process="meN-R">mengembus</derived>
    <derived process="meN-R-kan">mengembuskan</derived>
    <derived process="ber-R">berembus</derived>
    <derived process="R-an">embusan</derived>
  </entry>
  <entry root="emosi" category="N">
    <derived process="ber-R">beremosi</derived>
  </entry>
  <entry root="empat" category="NUM" gloss="four">
    <derived process="ke-R.NUM">keempat</derived>
    <derived process="ber-R">berempat</derived>
    <derived process="seper-R">seperempat</derived>
    <derived process="per-R-an">perempatan</derived>
  </entry>
  <entry root="enak" category="ADJ" gloss="tasty">
    <derived process="se-R-nya">seenaknya</derived>
    <derived process="ke-R-an">keenakan</derived>
  </entry>
  <entry root="enam" category="NUM" gloss="six">
    <derived process="ke-R.NUM">keenam</derived>
  </entry>
  <entry root="endah" category="V" variety="ms" gloss="heed">
    <derived process="meN-R-kan">mengendahkan</derived>
  </entry>
  <entry root="energi" category="N">
    <derived process="ber-R">berenergi</derived>
  </entry>
  <entry root="engah">
    <derived process="ter-R">terengah</derived>
  </entry>
  <entry root="enkripsi" category="N" variety="id">
    <derived process="meN-R">mengenkripsi</derived>
    <derived process="ter-R">terenkripsi</derived>
  </entry>
  <entry root="erat" category="ADJ" gloss="tight">
    <derived process="memper-R">mempererat</derived>
    <derived process="meN-R-kan">mengeratkan</derived>
  </entry>
  <entry root="Eropa" category="PROPN" variety="id">
    <derived process="se-R.ADJ">se-Eropa</derived>
  </entry>
  <entry root="erti" category="N" variety="ms" gloss="meaning">
    <derived process="ber-R">bererti</derived>
    <derived process="meN-R">mengerti</derived>
    <derived process="peN-R-an">pengertian</derived>
  </entry>
  <entry root="estimasi" category="N" variety="id">
    <derived process="meN-R">mengestimasi</derived>
  </entry>
  <entry root="faham" category="V" variety="ms" gloss="understand">
    <derived process="R-an">fahaman</derived>
    <derived process="ke-R-an">kefahaman</derived>
    <derived process="perse-R-an">persefahaman</derived>
    <derived process="meN-R-i">memfahami</derived>
    <derived process="di-R-i">difahami</derived>
    <derived process="di-R-kan">difahamkan</derived>
  </entry>
  <entry root="fail" category="N" variety="ms">
    <derived process="meN-R-kan">memfailkan</derived>
  </entry>
  <entry root="fikir" category="V" variety="ms" gloss="think">
    <derived process="ber-R">berfikir</derived>
    <derived process="R-an">fikiran</derived>
    <derived process="ber-R-an">berfikiran</derived>
    <derived process="ter-R">terfikir</derived>
    <derived process="R-kan">fikirkan</derived>
    <derived process="meN-R-kan">memfikirkan</derived>
    <derived process="di-R-kan">difikirkan</derived>
    <derived process="ter-R-kan">terfikirkan</derived>
  </entry>
  <entry root="filem" category="N" variety="ms">
    <derived process="meN-R-kan">memfilemkan</derived>
  </entry>
  <entry root="filosofi">
    <derived process="ber-R">berfilosofi</derived>
  </entry>
  <entry root="filter" category="N" variety="foreign">
    <derived process="meN-R">memfilter</derived>
    <derived process="peN-R-an">pemfilteran</derived>
  </entry>
  <entry root="format" category="N" variety="foreign">
    <derived process="ber-R">berformat</derived>
    <derived process="meN-R">memformat</derived>
    <derived process="peN-R-an">pemformatan</derived>
  </entry>
  <entry root="foto" category="N">
    <derived process="meN-R">memfoto</derived>
  </entry>
  <entry root="fotokopi" category="N">
    <derived process="meN-R">memfotokopi</derived>
  </entry>
  <entry root="fragmentasi">
    <derived process="ter-R">terfragmentasi</derived>
  </entry>
  <entry root="frekuensi" category="N">
    <derived process="ber-R">berfrekuensi</derived>
  </entry>
  <entry root="fungsi" category="N" gloss="function">
    <derived process="ber-R">berfungsi</derived>
    <derived process="meN-R-kan">memfungsikan</derived>
  </entry>
  <entry root="gabung" category="V" gloss="join">
    <derived process="ber-R">bergabung</derived>
    <derived process="meN-R-kan">menggabungkan</derived>
    <derived process="R-an">gabungan</derived>
    <derived process="peN-R-an">penggabungan</derived>
    <derived process="ter-R">tergabung</derived>
  </entry>
  <entry root="gagal" category="ADJ" gloss="failed">
    <derived process="ke-R-an">kegagalan</derived>
    <derived process="meN-R-kan">menggagalkan</derived>
  </entry>
  <entry root="gagap">
    <derived process="ter-R">tergagap</derived>
  </entry>
  <entry root="gagas" category="V" gloss="conceive">
    <derived process="meN-R">menggagas</derived>
    <derived process="R-an">gagasan</derived>
    <derived process="peN-R">penggagas</derived>
  </entry>
  <entry root="gaji" category="N" gloss="wage">
    <derived process="meN-R">menggaji</derived>
    <derived process="ber-R">bergaji</derived>
  </entry>
  <entry root="gali" category="V" gloss="dig">
    <derived process="meN-R">menggali</derived>
    <derived process="R-an">galian</derived>
    <derived process="peN-R-an">penggalian</derived>
    <derived process="peN-R">penggali</derived>
  </entry>
  <entry root="gamam">
    <derived process="ter-R">tergamam</derived>
  </entry>
  <entry root="gambar" category="N" gloss="picture">
    <derived process="meN-R">menggambar</derived>
    <derived process="meN-R-kan">menggambarkan</derived>
    <derived process="R-an">gambaran</derived>
    <derived process="ber-R">bergambar</derived>
    <derived process="peN-R-an">penggambaran</derived>
    <derived process="ter-R-kan">tergambarkan</derived>
  </entry>
  <entry root="ganas" category="ADJ" gloss="fierce">
    <derived process="ke-R-an">keganasan</derived>
    <derived process="meN-R.intransitive">mengganas</derived>
    <derived process="peN-R">pengganas</derived>
  </entry>
  <entry root="ganda" category="ADJ" gloss="double">
    <derived process="meN-R-kan">menggandakan</derived>
    <derived process="ber-R">berganda</derived>
    <derived process="peN-R-an">penggandaan</derived>
    <derived process="R-an">gandaan</derived>
  </entry>
  <entry root="ganding">
    <derived process="R-an">gandingan</derived>
  </entry>
  <entry root="ganggu" category="V" gloss="disturb">
    <derived process="meN-R">mengganggu</derived>
    <derived process="R-an">gangguan</derived>
    <derived process="ter-R">terganggu</derived>
    <derived process="peN-R">pengganggu</derived>
  </entry>
  <entry root="ganti" category="V" gloss="replace">
    <derived process="meN-R">mengganti</derived>
    <derived process="meN-R-kan">menggantikan</derived>
    <derived process="ber-R">berganti</derived>
    <derived process="peN-R">pengganti</derived>
    <derived process="peN-R-an">penggantian</derived>
    <derived process="per-R-an">pergantian</derived>
    <derived process="ber-R-an">bergantian</derived>
    <derived process="R-an">gantian</derived>
  </entry>
  <entry root="gantung" category="V" gloss="hang">
    <derived process="meN-R">menggantung</derived>
    <derived process="meN-R-kan">menggantungkan</derived>
    <derived process="ber-R">bergantung</derived>
    <derived process="ter-R">tergantung</derived>
    <derived process="R-an">gantungan</derived>
    <derived process="keter-R-an">ketergantungan</derived>
    <derived process="keber-R-an">kebergantungan</derived>
  </entry>
  <entry root="garam" category="N" gloss="salt">
    <derived process="meN-R-i">menggarami</derived>
  </entry>
  <entry root="garap" category="V" gloss="work on">
    <derived process="meN-R">menggarap</derived>
    <derived process="R-an">garapan</derived>
    <derived process="peN-R-an">penggarapan</derived>
  </entry>
  <entry root="garis" category="N" gloss="line">
    <derived process="meN-R">menggaris</derived>
    <derived process="ber-R">bergaris</derived>
    <derived process="peN-R">penggaris</derived>
    <derived process="meN-R-kan">menggariskan</derived>
    <derived process="R-an">garisan</derived>
  </entry>
  <entry root="gaul" category="V" gloss="mix socially">
    <derived process="ber-R">bergaul</derived>
    <derived process="per-R-an">pergaulan</derived>
    <derived process="meN-R-i">menggauli</derived>
  </entry>
  <entry root="gaya" category="N" gloss="style">
    <derived process="ber-R">bergaya</derived>
  </entry>
  <entry root="gegar">
    <derived process="R-an">gegaran</derived>
  </entry>
  <entry root="gejala" category="N">
    <derived process="ber-R">bergejala</derived>
  </entry>
  <entry root="gelabah">
    <derived process="meN-R">menggelabah</derived>
  </entry>
  <entry root="gelandang">
    <derived process="di-R">digelandang</derived>
  </entry>
  <entry root="gelap" category="ADJ" gloss="dark">
    <derived process="ke-R-an">kegelapan</derived>
    <derived process="meN-R-kan">menggelapkan</derived>
    <derived process="peN-R-an">penggelapan</derived>
  </entry>
  <entry root="gelar" category="V" gloss="spread out; title">
    <derived process="meN-R">menggelar</derived>
    <derived process="ber-R">bergelar</derived>
    <derived process="R-an">gelaran</derived>
    <derived process="per-R-an">pergelaran</derived>
    <derived process="meN-R-kan">menggelarkan</derived>
  </entry>
  <entry root="gelisah" category="ADJ" gloss="restless">
    <derived process="ke-R-an">kegelisahan</derived>
  </entry>
  <entry root="gelombang" category="N" gloss="wave">
    <derived process="ber-R">bergelombang</derived>
  </entry>
  <entry root="gelut">
    <derived process="per-R-an">pergelutan</derived>
  </entry>
  <entry root="gemar" category="V" gloss="be fond of">
    <derived process="meN-R-i">menggemari</derived>
    <derived process="peN-R">penggemar</derived>
    <derived process="ke-R-an">kegemaran</derived>
  </entry>
  <entry root="gembira" category="ADJ" gloss="glad">
    <derived process="ber-R">bergembira</derived>
    <derived process="ke-R-an">kegembiraan</derived>
    <derived process="meN-R-kan">menggembirakan</derived>
  </entry>
  <entry root="gembung" category="ADJ" gloss="puffed">
    <derived process="meN-R.intransitive">menggembung</derived>
    <derived process="infix-el">gelembung</derived>
  </entry>
  <entry root="gempur">
    <derived process="R-an">gempuran</derived>
  </entry>
  <entry root="gemuk" category="ADJ" gloss="fat">
    <derived process="ke-R-an">kegemukan</derived>
    <derived process="meN-R-kan">menggemukkan</derived>
  </entry>
  <entry root="gendala">
    <derived process="ter-R">tergendala</derived>
  </entry>
  <entry root="generasi" category="N">
    <derived process="se-R.ADJ">segenerasi</derived>
  </entry>
  <entry root="genggam" category="V" gloss="grip">
    <derived process="meN-R">menggenggam</derived>
    <derived process="R-an">genggaman</derived>
  </entry>
  <entry root="gerak" category="V" gloss="move">
    <derived process="ber-R">bergerak</derived>
    <derived process="meN-R-kan">menggerakkan</derived>
    <derived process="R-an">gerakan</derived>
    <derived process="per-R-an">pergerakan</derived>
    <derived process="peN-R">penggerak</derived>
    <derived process="R-Ri">gerak-gerik</derived>
    <derived process="ter-R">tergerak</derived>
    <derived process="berpeN-R">berpenggerak</derived>
  </entry>
  <entry root="gerombol">
    <derived process="se-R.ADJ">segerombol</derived>
  </entry>
  <entry root="gerudi" category="N" variety="ms">
    <derived process="peN-R-an">penggerudian</derived>
  </entry>
  <entry root="gerun">
    <derived process="di-R-i">digeruni</derived>
  </entry>
  <entry root="gesa">
    <derived process="R-an">gesaan</derived>
  </entry>
  <entry root="geser" category="V" gloss="shift">
    <derived process="ber-R">bergeser</derived>
    <derived process="meN-R">menggeser</derived>
    <derived process="per-R-an">pergeseran</derived>
  </entry>
  <entry root="getar" category="V" gloss="tremble">
    <derived process="meN-R.intransitive">menggetar</derived>
    <derived process="ber-R">bergetar</derived>
    <derived process="meN-R-kan">menggetarkan</derived>
    <derived process="R-an">getaran</derived>
    <derived process="infix-em">gemetar</derived>
  </entry>
  <entry root="ghairah" category="N" variety="ms" gloss="ardour">
    <derived process="ke-R-an">keghairahan</derived>
    <derived process="meN-R-kan">mengghairahkan</derived>
  </entry>
  <entry root="giat" category="ADJ" gloss="energetic">
    <derived process="ke-R-an">kegiatan</derived>
    <derived process="meN-R-kan">menggiatkan</derived>
    <derived process="pe-R">pegiat</derived>
    <derived process="ber-R">bergiat</derived>
  </entry>
  <entry root="gigi" category="N" gloss="tooth">
    <derived process="ber-R">bergigi</derived>
    <derived process="infix-er">gerigi</derived>
  </entry>
  <entry root="gigit" category="V" gloss="bite">
    <derived process="meN-R">menggigit</derived>
    <derived process="R-an">gigitan</derived>
  </entry>
  <entry root="gila" category="ADJ" gloss="mad">
    <derived process="ke-R-an">kegilaan</derived>
    <derived process="ter-R-R">tergila-gila</derived>
  </entry>
  <entry root="gilang" category="ADJ" gloss="bright">
    <derived process="infix-em">gemilang</derived>
  </entry>
  <entry root="giling" category="V" gloss="grind">
    <derived process="meN-R">menggiling</derived>
    <derived process="R-an">gilingan</derived>
    <derived process="peN-R-an">penggilingan</derived>
  </entry>
  <entry root="gilir" category="V" gloss="take turns">
    <derived process="ber-R">bergilir</derived>
    <derived process="R-an">giliran</derived>
    <derived process="ber-R-an">bergiliran</derived>
  </entry>
  <entry root="gitar" category="N">
    <derived process="ber-R">bergitar</derived>
  </entry>
  <entry root="goda" category="V" gloss="tempt">
    <derived process="meN-R">menggoda</derived>
    <derived process="R-an">godaan</derived>
    <derived process="ter-R">tergoda</derived>
    <derived process="peN-R">penggoda</derived>
  </entry>
  <entry root="godam">
    <derived process="peN-R-an">penggodaman</derived>
  </entry>
  <entry root="golong" category="V" gloss="group">
    <derived process="meN-R-kan">menggolongkan</derived>
    <derived process="R-an">golongan</derived>
    <derived process="ter-R">tergolong</derived>
    <derived process="peN-R-an">penggolongan</derived>
  </entry>
  <entry root="goncang" category="V" variety="ms" gloss="shake">
    <derived process="meN-R">menggoncang</derived>
    <derived process="meN-R-kan">menggoncangkan</derived>
    <derived process="R-an">goncangan</derived>
    <derived process="ber-R">bergoncang</derived>
    <derived process="ke-R-an">kegoncangan</derived>
  </entry>
  <entry root="goreng" category="V" gloss="fry">
    <derived process="meN-R">menggoreng</derived>
    <derived process="R-an">gorengan</derived>
    <derived process="peN-R-an">penggorengan</derived>
  </entry>
  <entry root="gosok" category="V" gloss="rub">
    <derived process="meN-R">menggosok</derived>
    <derived process="R-an">gosokan</derived>
  </entry>
  <entry root="gotong-royong" category="V" gloss="work together">
    <derived process="ber-R">bergotong-royong</derived>
  </entry>
  <entry root="goyah" category="ADJ">
    <derived process="ter-R-kan">tergoyahkan</derived>
  </entry>
  <entry root="goyang" category="V" gloss="shake">
    <derived process="ber-R">bergoyang</derived>
    <derived process="meN-R">menggoyang</derived>
    <derived process="meN-R-kan">menggoyangkan</derived>
    <derived process="R-an">goyangan</derived>
  </entry>
  <entry root="gratis" category="ADJ">
    <derived process="R-an">gratisan</derived>
  </entry>
  <entry root="guam">
    <derived process="R-an">guaman</derived>
  </entry>
  <entry root="gudang" category="N">
    <derived process="se-R.ADJ">segudang</derived>
  </entry>
  <entry root="gugat" category="V" gloss="sue">
    <derived process="meN-R">menggugat</derived>
    <derived process="R-an">gugatan</derived>
    <derived process="peN-R">penggugat</derived>
    <derived process="ter-R">tergugat</derived>
  </entry>
  <entry root="gugur" category="V" gloss="fall">
    <derived process="meN-R-kan">menggugurkan</derived>
    <derived process="ke-R-an">keguguran</derived>
    <derived process="ber-R-an">berguguran</derived>
  </entry>
  <entry root="gulung" category="V" gloss="roll">
    <derived process="meN-R">menggulung</derived>
    <derived process="R-an">gulungan</derived>
  </entry>
  <entry root="gumpal">
    <derived process="se-R.ADJ">segumpal</derived>
  </entry>
  <entry root="guna" category="N" gloss="use">
    <derived process="ber-R">berguna</derived>
    <derived process="meN-R-kan">menggunakan</derived>
    <derived process="peN-R">pengguna</derived>
    <derived process="peN-R-an">penggunaan</derived>
    <derived process="ke-R-an">kegunaan</derived>
    <derived process="memper-R-kan">mempergunakan</derived>
    <derived process="meN-R">mengguna</derived>
  </entry>
  <entry root="gunapakai" category="V" variety="ms">
    <derived process="di-R">digunapakai</derived>
  </entry>
  <entry root="guncang" category="V" variety="id" gloss="shake">
    <derived process="meN-R">mengguncang</derived>
    <derived process="R-an">guncangan</derived>
    <derived process="ber-R">berguncang</derived>
    <derived process="ter-R">terguncang</derived>
  </entry>
  <entry root="gunting" category="N" gloss="scissors">
    <derived process="meN-R">menggunting</derived>
    <derived process="R-an">guntingan</derived>
  </entry>
  <entry root="gunung" category="N" gloss="mountain">
    <derived process="pe-R-an">pegunungan</derived>
    <derived process="meN-R.intransitive">menggunung</derived>
    <derived process="ber-R-R">bergunung-gunung</derived>
    <derived process="se-R.ADJ">segunung</derived>
    <derived process="per-R-an">pergunungan</derived>
  </entry>
  <entry root="guru" category="N" gloss="teacher">
    <derived process="ber-R">berguru</derived>
    <derived process="per-R-an">perguruan</derived>
    <derived process="ke-R-an">keguruan</derived>
    <derived process="meN-R-i">menggurui</derived>
  </entry>
  <entry root="guruh" category="N" gloss="thunder">
    <derived process="infix-em">gemuruh</derived>
  </entry>
  <entry root="gusti" category="N">
    <derived process="peN-R">penggusti</derived>
  </entry>
  <entry root="habis" category="ADJ" gloss="used up">
    <derived process="meN-R-kan">menghabiskan</derived>
    <derived process="meN-R-i">menghabisi</derived>
    <derived process="ke-R-an.V">kehabisan</derived>
    <derived process="peN-R-an">penghabisan</derived>
    <derived process="R-R-an.ADV">habis-habisan</derived>
  </entry>
  <entry root="hadang">
    <derived process="peN-R">penghadang</derived>
  </entry>
  <entry root="hadap" category="V" gloss="face">
    <derived process="meN-R">menghadap</derived>
    <derived process="meN-R-i">menghadapi</derived>
    <derived process="meN-R-kan">menghadapkan</derived>
    <derived process="ber-R-an">berhadapan</derived>
    <derived process="R-an">hadapan</derived>
    <derived process="ter-R">terhadap</derived>
  </entry>
  <entry root="hadir" category="V" gloss="attend">
    <derived process="meN-R-i">menghadiri</derived>
    <derived process="meN-R-kan">menghadirkan</derived>
    <derived process="ke-R-an">kehadiran</derived>
    <derived process="ketidak-R-an">ketidakhadiran</derived>
  </entry>
  <entry root="hafal" category="V" gloss="know by heart">
    <derived process="meN-R">menghafal</derived>
    <derived process="meN-R-kan">menghafalkan</derived>
    <derived process="R-an">hafalan</derived>
  </entry>
  <entry root="hairan" category="ADJ" variety="ms" gloss="astonished">
    <derived process="meN-R-kan">menghairankan</derived>
    <derived process="ke-R-an">kehairanan</derived>
  </entry>
  <entry root="hak" category="N" gloss="right">
    <derived process="ber-R">berhak</derived>
  </entry>
  <entry root="hakim" category="N" gloss="judge">
    <derived process="meN-R-i">menghakimi</derived>
    <derived process="ke-R-an">kehakiman</derived>
    <derived process="peN-R-an">penghakiman</derived>
  </entry>
  <entry root="hakis" category="V" variety="ms">
    <derived process="meN-R">menghakis</derived>
    <derived process="ter-R">terhakis</derived>
  </entry>
  <entry root="hala">
    <derived process="meN-R">menghala</derived>
    <derived process="se-R.ADJ">sehala</derived>
  </entry>
  <entry root="halang" category="V" gloss="obstruct">
    <derived process="meN-R">menghalang</derived>
    <derived process="meN-R-i">menghalangi</derived>
    <derived process="R-an">halangan</derived>
    <derived process="peN-R">penghalang</derived>
    <derived process="ter-R">terhalang</derived>
    <derived process="ber-R-an">berhalangan</derived>
  </entry>
  <entry root="halus" category="ADJ" gloss="fine">
    <derived process="meN-R-kan">menghaluskan</derived>
    <derived process="ke-R-an">kehalusan</derived>
    <derived process="memper-R">memperhalus</derived>
  </entry>
  <entry root="halusinasi">
    <derived process="ber-R">berhalusinasi</derived>
  </entry>
  <entry root="hambat" category="V" gloss="hamper">
    <derived process="meN-R">menghambat</derived>
    <derived process="R-an">hambatan</derived>
    <derived process="ter-R">terhambat</derived>
    <derived process="peN-R">penghambat</derived>
  </entry>
  <entry root="hambur">
    <derived process="meN-R-kan">menghamburkan</derived>
  </entry>
  <entry root="hampir" category="ADV" gloss="almost">
    <derived process="meN-R-i">menghampiri</derived>
    <derived process="ber-R-an">berhampiran</derived>
  </entry>
  <entry root="hancur" category="ADJ" gloss="crushed">
    <derived process="meN-R-kan">menghancurkan</derived>
    <derived process="ke-R-an">kehancuran</derived>
    <derived process="peN-R-an">penghancuran</derived>
    <derived process="peN-R">penghancur</derived>
  </entry>
  <entry root="hangat" category="ADJ" gloss="warm">
    <derived process="meN-R-kan">menghangatkan</derived>
    <derived process="ke-R-an">kehangatan</derived>
  </entry>
  <entry root="hantam" category="V" gloss="strike">
    <derived process="meN-R">menghantam</derived>
    <derived process="R-an">hantaman</derived>
  </entry>
  <entry root="hantar" category="V" variety="ms" gloss="send">
    <derived process="meN-R">menghantar</derived>
    <derived process="meN-R-kan">menghantarkan</derived>
    <derived process="peN-R">penghantar</derived>
    <derived process="peN-R-an">penghantaran</derived>
    <derived process="R-an">hantaran</derived>
  </entry>
  <entry root="hantuk" category="V" variety="ms">
    <derived process="ter-R">terhantuk</derived>
  </entry>
  <entry root="hapal" category="V" variety="informal">
    <derived process="meN-R">menghapal</derived>
  </entry>
  <entry root="hapus" category="V" gloss="erase">
    <derived process="meN-R">menghapus</derived>
    <derived process="meN-R-kan">menghapuskan</derived>
    <derived process="peN-R">penghapus</derived>
    <derived process="peN-R-an">penghapusan</derived>
    <derived process="ter-R">terhapus</derived>
  </entry>
  <entry root="harap" category="V" gloss="hope">
    <derived process="ber-R">berharap</derived>
    <derived process="meN-R">mengharap</derived>
    <derived process="meN-R-kan">mengharapkan</derived>
    <derived process="R-an">harapan</derived>
    <derived process="peN-R-an">pengharapan</derived>
  </entry>
  <entry root="harga" category="N" gloss="price">
    <derived process="ber-R">berharga</derived>
    <derived process="meN-R-i">menghargai</derived>
    <derived process="peN-R-an">penghargaan</derived>
    <derived process="se-R.ADJ">seharga</derived>
  </entry>
  <entry root="hari" category="N" gloss="day">
    <derived process="R-an.ADJ">harian</derived>
    <derived process="se-R.NUM">sehari</derived>
    <derived process="se-R-R">sehari-hari</derived>
    <derived process="ber-R-R">berhari-hari</derived>
    <derived process="se-R-an">seharian</derived>
    <derived process="kese-R-an">keseharian</derived>
  </entry>
  <entry root="harmoni">
    <derived process="ke-R-an">keharmonian</derived>
  </entry>
  <entry root="harmonis" category="ADJ">
    <derived process="ketidak-R-an">ketidakharmonisan</derived>
  </entry>
  <entry root="harta" category="N" gloss="wealth">
    <derived process="R-wan">hartawan</derived>
  </entry>
  <entry root="harum" category="ADJ" gloss="fragrant">
    <derived process="meN-R-kan">mengharumkan</derived>
    <derived process="ke-R-an">keharuman</derived>
  </entry>
  <entry root="harung" category="V" variety="ms" gloss="wade">
    <derived process="meN-R-i">mengharungi</derived>
  </entry>
  <entry root="harus" category="AUX" gloss="must">
    <derived process="meN-R-kan">mengharuskan</derived>
    <derived process="ke-R-an">keharusan</derived>
    <derived process="se-R-nya">seharusnya</derived>
  </entry>
  <entry root="hasil" category="N" gloss="result">
    <derived process="ber-R">berhasil</derived>
    <derived process="meN-R-kan">menghasilkan</derived>
    <derived process="peN-R">penghasil</derived>
    <derived process="peN-R-an">penghasilan</derived>
    <derived process="keber-R-an">keberhasilan</derived>
    <derived process="berpeN-R-an">berpenghasilan</derived>
    <derived process="ter-R">terhasil</derived>
  </entry>
  <entry root="hasut">
    <derived process="R-an">hasutan</derived>
  </entry>
  <entry root="hati" category="N" gloss="liver; heart">
    <derived process="memper-R-kan">memperhatikan</derived>
    <derived process="per-R-an">perhatian</derived>
    <derived process="ber-R-R">berhati-hati</derived>
    <derived process="R-R.ADV">hati-hati</derived>
    <derived process="pemer-R">pemerhati</derived>
    <derived process="pemer-R-an">pemerhatian</derived>
  </entry>
  <entry root="haus" category="ADJ" gloss="thirsty">
    <derived process="ke-R-an.V">kehausan</derived>
  </entry>
  <entry root="hawa">
    <derived process="peN-R">penghawa</derived>
  </entry>
  <entry root="hayun" category="V" variety="ms">
    <derived process="meN-R">menghayun</derived>
  </entry>
  <entry root="hebah" category="V" variety="ms">
    <derived process="meN-R-kan">menghebahkan</derived>
  </entry>
  <entry root="hebat" category="ADJ" gloss="great">
    <derived process="ke-R-an">kehebatan</derived>
  </entry>
  <entry root="hektare">
    <derived process="se-R.ADJ">sehektare</derived>
  </entry>
  <entry root="hela" category="V" gloss="draw">
    <derived process="meN-R">menghela</derived>
    <derived process="R-an">helaan</derived>
  </entry>
  <entry root="hemah" category="N" variety="ms" gloss="manners">
    <derived process="ber-R">berhemah</derived>
  </entry>
  <entry root="hemat" category="ADJ" gloss="thrifty">
    <derived process="meN-R">menghemat</derived>
    <derived process="ber-R">berhemat</derived>
    <derived process="peN-R-an">penghematan</derived>
  </entry>
  <entry root="hembus" category="V" variety="ms" gloss="blow">
    <derived process="meN-R">menghembus</derived>
    <derived process="meN-R-kan">menghembuskan</derived>
    <derived process="ber-R">berhembus</derived>
    <derived process="R-an">hembusan</derived>
    <derived process="peN-R">penghembus</derived>
  </entry>
  <entry root="hendak" category="AUX" gloss="want to">
    <derived process="ke-R">kehendak</derived>
    <derived process="berke-R">berkehendak</derived>
    <derived process="R-nya">hendaknya</derived>
  </entry>
  <entry root="hentak" category="V" variety="ms" gloss="stamp">
    <derived process="meN-R">menghentak</derived>
    <derived process="R-an">hentakan</derived>
    <derived process="ter-R">terhentak</derived>
  </entry>
  <entry root="hentam" category="V" variety="ms" gloss="strike">
    <derived process="meN-R">menghentam</derived>
    <derived process="R-an">hentaman</derived>
  </entry>
  <entry root="henti" category="V" gloss="stop">
    <derived process="ber-R">berhenti</derived>
    <derived process="meN-R-kan">menghentikan</derived>
    <derived process="ter-R">terhenti</derived>
    <derived process="peN-R-an">penghentian</derived>
    <derived process="per-R-an">perhentian</derived>
    <derived process="member-R-kan">memberhentikan</derived>
    <derived process="pember-R-an">pemberhentian</derived>
    <derived process="ter-R-kan">terhentikan</derived>
  </entry>
  <entry root="heran" category="ADJ" variety="id" gloss="astonished">
    <derived process="meN-R-kan">mengherankan</derived>
    <derived process="ke-R-an">keheranan</derived>
  </entry>
  <entry root="heret" category="V" variety="ms" gloss="drag">
    <derived process="meN-R">mengheret</derived>
    <derived process="ter-R">terheret</derived>
  </entry>
  <entry root="hias" category="V" gloss="adorn">
    <derived process="meN-R">menghias</derived>
    <derived process="meN-R-i">menghiasi</derived>
    <derived process="R-an">hiasan</derived>
    <derived process="per-R-an">perhiasan</derived>
    <derived process="ber-R">berhias</derived>
  </entry>
  <entry root="hibur" category="V" gloss="entertain">
    <derived process="meN-R">menghibur</derived>
    <derived process="R-an">hiburan</derived>
    <derived process="peN-R">penghibur</derived>
    <derived process="ter-R">terhibur</derived>
    <derived process="ber-R">berhibur</derived>
    <derived process="R-kan">hiburkan</derived>
    <derived process="meN-R-kan">menghiburkan</derived>
  </entry>
  <entry root="hidang" category="V" gloss="serve food">
    <derived process="meN-R-kan">menghidangkan</derived>
    <derived process="R-an">hidangan</derived>
  </entry>
  <entry root="hidap" category="V" variety="ms" gloss="suffer from">
    <derived process="meN-R">menghidap</derived>
    <derived process="meN-R-i">menghidapi</derived>
    <derived process="peN-R">penghidap</derived>
  </entry>
  <entry root="hidrolisis" category="N">
    <derived process="meN-R">menghidrolisis</derived>
  </entry>
  <entry root="hidu" category="V" variety="ms" gloss="smell">
    <derived process="meN-R">menghidu</derived>
    <derived process="ter-R">terhidu</derived>
  </entry>
  <entry root="hidup" category="V" gloss="live">
    <derived process="meN-R-kan">menghidupkan</derived>
    <derived process="meN-R-i">menghidupi</derived>
    <derived process="ke-R-an">kehidupan</derived>
    <derived process="peN-R-an">penghidupan</derived>
    <derived process="R-an">hidupan</derived>
  </entry>
  <entry root="hijab">
    <derived process="ber-R">berhijab</derived>
  </entry>
  <entry root="hijau" category="ADJ" gloss="green">
    <derived process="meN-R.intransitive">menghijau</derived>
    <derived process="peN-R-an">penghijauan</derived>
    <derived process="ke-R-an">kehijauan</derived>
    <derived process="ke-R-R-an">kehijau-hijauan</derived>
  </entry>
  <entry root="hijrah">
    <derived process="ber-R">berhijrah</derived>
  </entry>
  <entry root="hilang" category="V" gloss="vanish">
    <derived process="meN-R.intransitive">menghilang</derived>
    <derived process="meN-R-kan">menghilangkan</derived>
    <derived process="ke-R-an.V">kehilangan</derived>
    <derived process="peN-R-an">penghilangan</derived>
    <derived process="peN-R">penghilang</derived>
  </entry>
  <entry root="himpun" category="V" gloss="gather">
    <derived process="meN-R">menghimpun</derived>
    <derived process="ber-R">berhimpun</derived>
    <derived process="R-an">himpunan</derived>
    <derived process="per-R-an">perhimpunan</derived>
  </entry>
  <entry root="hina" category="V" gloss="insult">
    <derived process="meN-R">menghina</derived>
    <derived process="peN-R-an">penghinaan</derived>
    <derived process="R-an">hinaan</derived>
  </entry>
  <entry root="hindar" category="V" gloss="avoid">
    <derived process="meN-R">menghindar</derived>
    <derived process="meN-R-i">menghindari</derived>
    <derived process="meN-R-kan">menghindarkan</derived>
    <derived process="ter-R">terhindar</derived>
    <derived process="ter-R-kan">terhindarkan</derived>
  </entry>
  <entry root="hipnotis">
    <derived process="meN-R">menghipnotis</derived>
    <derived process="ter-R">terhipnotis</derived>
  </entry>
  <entry root="hiris" category="V" variety="ms">
    <derived process="R-an">hirisan</derived>
    <derived process="meN-R">menghiris</derived>
  </entry>
  <entry root="hiruk-pikuk" category="V" gloss="din">
    <derived process="ber-R">berhiruk-pikuk</derived>
  </entry>
  <entry root="hirup" category="V" gloss="inhale">
    <derived process="meN-R">menghirup</derived>
  </entry>
  <entry root="hisap" category="V" variety="ms" gloss="suck">
    <derived process="meN-R">menghisap</derived>
    <derived process="peN-R">penghisap</derived>
  </entry>
  <entry root="hitam" category="ADJ" gloss="black">
    <derived process="meN-R.intransitive">menghitam</derived>
    <derived process="ke-R-an">kehitaman</derived>
    <derived process="ke-R-R-an">kehitam-hitaman</derived>
  </entry>
  <entry root="hitung" category="V" gloss="count">
    <derived process="meN-R">menghitung</derived>
    <derived process="ber-R">berhitung</derived>
    <derived process="R-an">hitungan</derived>
    <derived process="per-R-an">perhitungan</derived>
    <derived process="peN-R-an">penghitungan</derived>
    <derived process="memper-R-kan">memperhitungkan</derived>
    <derived process="ter-R">terhitung</derived>
    <derived process="peN-R">penghitung</derived>
  </entry>
  <entry root="hormat" category="N" gloss="respect">
    <derived process="meN-R">menghormat</derived>
    <derived process="meN-R-i">menghormati</derived>
    <derived process="ke-R-an">kehormatan</derived>
    <derived process="peN-R-an">penghormatan</derived>
    <derived process="ter-R">terhormat</derived>
    <derived process="R-meN-R-i">hormat-menghormati</derived>
  </entry>
  <entry root="hubung" category="V" gloss="connect">
    <derived process="meN-R-i">menghubungi</derived>
    <derived process="meN-R-kan">menghubungkan</derived>
    <derived process="ber-R-an">berhubungan</derived>
    <derived process="R-an">hubungan</derived>
    <derived process="per-R-an">perhubungan</derived>
    <derived process="peN-R">penghubung</derived>
    <derived process="ter-R">terhubung</derived>
    <derived process="ber-R">berhubung</derived>
    <derived process="se-R-an">sehubungan</derived>
    <derived process="keter-R-an">keterhubungan</derived>
  </entry>
  <entry root="hujan" category="N" gloss="rain">
    <derived process="ke-R-an.V">kehujanan</derived>
    <derived process="meN-R-i">menghujani</derived>
    <derived process="peN-R">penghujan</derived>
  </entry>
  <entry root="hujung" category="N" variety="ms" gloss="tip">
    <derived process="peN-R">penghujung</derived>
    <derived process="ber-R">berhujung</derived>
    <derived process="berpeN-R">berpenghujung</derived>
  </entry>
  <entry root="hukum" category="N" gloss="law">
    <derived process="meN-R">menghukum</derived>
    <derived process="R-an">hukuman</derived>
    <derived process="ter-R">terhukum</derived>
  </entry>
  <entry root="hulur" category="V" variety="ms" gloss="hold out">
    <derived process="meN-R">menghulur</derived>
    <derived process="meN-R-kan">menghulurkan</derived>
    <derived process="R-an">huluran</derived>
  </entry>
  <entry root="huni" category="V" gloss="inhabit">
    <derived process="meN-R">menghuni</derived>
    <derived process="peN-R">penghuni</derived>
    <derived process="R-an">hunian</derived>
    <derived process="berpeN-R">berpenghuni</derived>
  </entry>
  <entry root="hurai" category="V" variety="ms" gloss="explain">
    <derived process="meN-R-kan">menghuraikan</derived>
    <derived process="R-an">huraian</derived>
  </entry>
  <entry root="hutan" category="N" gloss="forest">
    <derived process="ke-R-an">kehutanan</derived>
    <derived process="per-R-an">perhutanan</derived>
    <derived process="ber-R">berhutan</derived>
  </entry>
  <entry root="hutang" category="N" variety="ms" gloss="debt">
    <derived process="ber-R">berhutang</derived>
    <derived process="ter-R">terhutang</derived>
  </entry>
  <entry root="ibadah" category="N" gloss="worship">
    <derived process="ber-R">beribadah</derived>
  </entry>
  <entry root="ibu" category="N" gloss="mother">
    <derived process="ke-R-an">keibuan</derived>
  </entry>
  <entry root="ibukota" category="N">
    <derived process="ber-R-kan">beribukotakan</derived>
  </entry>
  <entry root="idap" category="V" gloss="suffer from">
    <derived process="meN-R">mengidap</derived>
    <derived process="peN-R">pengidap</derived>
  </entry>
  <entry root="identifikasi" category="N" variety="id">
    <derived process="meN-R">mengidentifikasi</derived>
    <derived process="ter-R">teridentifikasi</derived>
    <derived process="peN-R-an">pengidentifikasian</derived>
    <derived process="meN-R-kan">mengidentifikasikan</derived>
  </entry>
  <entry root="ijin" category="N" variety="informal">
    <derived process="R-kan">ijinkan</derived>
    <derived process="meN-R-kan">mengijinkan</derived>
  </entry>
  <entry root="ikan" category="N" gloss="fish">
    <derived process="per-R-an">perikanan</derived>
  </entry>
  <entry root="ikat" category="V" gloss="tie">
    <derived process="meN-R">mengikat</derived>
    <derived process="R-an">ikatan</derived>
    <derived process="ter-R">terikat</derived>
    <derived process="peN-R">pengikat</derived>
    <derived process="per-R-an">perikatan</derived>
    <derived process="keter-R-an">keterikatan</derived>
  </entry>
  <entry root="iklan" category="N" gloss="advertisement">
    <derived process="meN-R-kan">mengiklankan</derived>
    <derived process="per-R-an">periklanan</derived>
    <derived process="peN-R-an">pengiklanan</derived>
    <derived process="ber-R">beriklan</derived>
  </entry>
  <entry root="iktiraf">
    <derived process="meN-R">mengiktiraf</derived>
    <derived process="peN-R-an">pengiktirafan</derived>
  </entry>
  <entry root="ikut" category="V" gloss="follow">
    <derived process="meN-R">mengikut</derived>
    <derived process="meN-R-i">mengikuti</derived>
    <derived process="peN-R">pengikut</derived>
    <derived process="ber-R">berikut</derived>
    <derived process="R-an">ikutan</derived>
    <derived process="R-R-an.ADV">ikut-ikutan</derived>
    <derived process="ber-R-an">berikutan</derived>
  </entry>
  <entry root="ilmu" category="N" gloss="knowledge">
    <derived process="R-wan">ilmuwan</derived>
    <derived process="ber-R">berilmu</derived>
    <derived process="ke-R-an">keilmuan</derived>
  </entry>
  <entry root="imajinasi">
    <derived process="ber-R">berimajinasi</derived>
  </entry>
  <entry root="iman" category="N" gloss="faith">
    <derived process="ber-R">beriman</derived>
    <derived process="ke-R-an">keimanan</derived>
  </entry>
  <entry root="imbang" category="V" gloss="balance">
    <derived process="meN-R-i">mengimbangi</derived>
    <derived process="ber-R">berimbang</derived>
    <derived process="se-R.ADJ">seimbang</derived>
    <derived process="kese-R-an">keseimbangan</derived>
    <derived process="menye-R-kan">menyeimbangkan</derived>
    <derived process="per-R-an">perimbangan</derived>
    <derived process="penye-R-an">penyeimbangan</derived>
  </entry>
  <entry root="imbas">
    <derived process="R-an">imbasan</derived>
    <derived process="peN-R">pengimbas</derived>
    <derived process="peN-R-an">pengimbasan</derived>
  </entry>
  <entry root="imej" category="N" variety="ms">
    <derived process="peN-R-an">pengimejan</derived>
  </entry>
  <entry root="implementasi" category="N" variety="id">
    <derived process="meN-R">mengimplementasi</derived>
    <derived process="peN-R-an">pengimplementasian</derived>
  </entry>
  <entry root="impor" category="N" variety="id" gloss="import">
    <derived process="meN-R">mengimpor</derived>
    <derived process="peN-R">pengimpor</derived>
  </entry>
  <entry root="import" category="N" variety="ms">
    <derived process="meN-R">mengimport</derived>
    <derived process="peN-R">pengimport</derived>
  </entry>
  <entry root="inap" category="V" gloss="stay overnight">
    <derived process="meN-R.intransitive">menginap</derived>
    <derived process="peN-R-an">penginapan</derived>
  </entry>
  <entry root="inci" category="N" variety="ms">
    <derived process="se-R.ADJ">seinci</derived>
  </entry>
  <entry root="indah" category="ADJ" gloss="beautiful">
    <derived process="ke-R-an">keindahan</derived>
    <derived process="memper-R">memperindah</derived>
    <derived process="ter-R.ADJ">terindah</derived>
    <derived process="meN-R-kan">mengindahkan</derived>
  </entry>
  <entry root="indeks">
    <derived process="peN-R-an">pengindeksan</derived>
  </entry>
  <entry root="indikasi">
    <derived process="ter-R">terindikasi</derived>
  </entry>
  <entry root="Indonesia" category="PROPN">
    <derived process="se-R.ADJ">se-Indonesia</derived>
  </entry>
  <entry root="industri" category="N" gloss="industry">
    <derived process="per-R-an">perindustrian</derived>
  </entry>
  <entry root="infeksi" category="N">
    <derived process="meN-R">menginfeksi</derived>
  </entry>
  <entry root="info" category="N">
    <derived process="meN-R-kan">menginfokan</derived>
  </entry>
  <entry root="ingat" category="V" gloss="remember">
    <derived process="meN-R">mengingat</derived>
    <derived process="meN-R-kan">mengingatkan</derived>
    <derived process="memper-R-i">memperingati</derived>
    <derived process="memper-R-kan">memperingatkan</derived>
    <derived process="R-an">ingatan</derived>
    <derived process="per-R-an">peringatan</derived>
    <derived process="ter-R">teringat</derived>
    <derived process="peN-R">pengingat</derived>
    <derived process="ter-R-kan">teringatkan</derived>
  </entry>
  <entry root="ingin" category="V" gloss="want">
    <derived process="meN-R-kan">menginginkan</derived>
    <derived process="meN-R-i">mengingini</derived>
    <derived process="ke-R-an">keinginan</derived>
    <derived process="berke-R-an">berkeinginan</derived>
    <derived process="ter-R">teringin</derived>
  </entry>
  <entry root="injak" category="V" gloss="tread">
    <derived process="meN-R">menginjak</derived>
    <derived process="meN-R-kan">menginjakkan</derived>
    <derived process="ter-R">terinjak</derived>
    <derived process="meN-R-R">menginjak-injak</derived>
  </entry>
  <entry root="inovasi" category="N" variety="id">
    <derived process="ber-R">berinovasi</derived>
  </entry>
  <entry root="inspirasi" category="N">
    <derived process="meN-R">menginspirasi</derived>
  </entry>
  <entry root="instal" category="V" variety="informal">
    <derived process="meN-R">menginstal</derived>
    <derived process="ter-R">terinstal</derived>
    <derived process="peN-R-an">penginstalan</derived>
    <derived process="di-R">diinstal</derived>
  </entry>
  <entry root="instruksi" category="N" variety="id" gloss="instruction">
    <derived process="meN-R-kan">menginstruksikan</derived>
  </entry>
  <entry root="intai" category="V" gloss="spy">
    <derived process="meN-R">mengintai</derived>
    <derived process="peN-R">pengintai</derived>
    <derived process="peN-R-an">pengintaian</derived>
  </entry>
  <entry root="integrasi" category="N" variety="id">
    <derived process="ter-R">terintegrasi</derived>
    <derived process="peN-R-an">pengintegrasian</derived>
  </entry>
  <entry root="integritas">
    <derived process="ber-R">berintegritas</derived>
  </entry>
  <entry root="integriti" category="N" variety="ms">
    <derived process="ber-R">berintegriti</derived>
  </entry>
  <entry root="internet" category="N" variety="id">
    <derived process="ber-R">berinternet</derived>
  </entry>
  <entry root="intervensi" category="N">
    <derived process="meN-R">mengintervensi</derived>
  </entry>
  <entry root="intimidasi">
    <derived process="ter-R">terintimidasi</derived>
  </entry>
  <entry root="intip">
    <derived process="peN-R">pengintip</derived>
    <derived process="peN-R-an">pengintipan</derived>
  </entry>
  <entry root="intuisi">
    <derived process="ber-R">berintuisi</derived>
  </entry>
  <entry root="investigasi">
    <derived process="meN-R">menginvestigasi</derived>
  </entry>
  <entry root="iring" category="V" gloss="accompany">
    <derived process="meN-R-i">mengiringi</derived>
    <derived process="R-an">iringan</derived>
    <derived process="peN-R">pengiring</derived>
    <derived process="se-R.ADJ">seiring</derived>
    <derived process="ber-R-an">beriringan</derived>
    <derived process="R-R-an">iring-iringan</derived>
  </entry>
  <entry root="iris" category="V" gloss="slice">
    <derived process="meN-R">mengiris</derived>
    <derived process="R-an">irisan</derived>
  </entry>
  <entry root="isak">
    <derived process="ter-R">terisak</derived>
  </entry>
  <entry root="isap" category="V" variety="id" gloss="suck">
    <derived process="meN-R">mengisap</derived>
    <derived process="peN-R">pengisap</derived>
    <derived process="R-an">isapan</derived>
  </entry>
  <entry root="isi" category="N" gloss="contents">
    <derived process="meN-R">mengisi</derived>
    <derived process="ber-R">berisi</derived>
    <derived process="peN-R-an">pengisian</derived>
    <derived process="ter-R">terisi</derived>
    <derived process="ber-R-kan">berisikan</derived>
    <derived process="peN-R">pengisi</derived>
  </entry>
  <entry root="isteri" category="N" variety="ms" gloss="wife">
    <derived process="ber-R">beristeri</derived>
    <derived process="memper-R-kan">memperisterikan</derived>
  </entry>
  <entry root="istimewa" category="ADJ" gloss="special">
    <derived process="ke-R-an">keistimewaan</derived>
    <derived process="meN-R-kan">mengistimewakan</derived>
  </entry>
  <entry root="istirahat" category="N" gloss="rest">
    <derived process="ber-R">beristirahat</derived>
    <derived process="per-R-an">peristirahatan</derived>
  </entry>
  <entry root="istri" category="N" variety="id" gloss="wife">
    <derived process="ber-R">beristri</derived>
    <derived process="memper-R">memperistri</derived>
  </entry>
  <entry root="isyarat" category="N" gloss="signal">
    <derived process="meN-R-kan">mengisyaratkan</derived>
  </entry>
  <entry root="isytihar" category="V" variety="ms" gloss="proclaim">
    <derived process="meN-R-kan">mengisytiharkan</derived>
    <derived process="peN-R-an">pengisytiharan</derived>
    <derived process="per-R-an">perisytiharan</derived>
    <derived process="di-R">diisytihar</derived>
  </entry>
  <entry root="iya">
    <derived process="meN-R-kan">mengiyakan</derived>
  </entry>
  <entry root="izin" category="N" gloss="permission">
    <derived process="meN-R-kan">mengizinkan</derived>
    <derived process="per-R-an">perizinan</derived>
    <derived process="ke-R-an">keizinan</derived>
    <derived process="se-R.ADJ">seizin</derived>
    <derived process="ber-R">berizin</derived>
  </entry>
  <entry root="jabat" category="V" gloss="hold office">
    <derived process="meN-R">menjabat</derived>
    <derived process="R-an">jabatan</derived>
    <derived process="pe-R">pejabat</derived>
    <derived process="ber-R">berjabat</derived>
  </entry>
  <entry root="jabatan" category="N" variety="ms">
    <derived process="ber-R">berjabatan</derived>
  </entry>
  <entry root="jadi" category="V" gloss="become">
    <derived process="meN-R.intransitive">menjadi</derived>
    <derived process="meN-R-kan">menjadikan</derived>
    <derived process="ter-R">terjadi</derived>
    <derived process="ke-R-an">kejadian</derived>
    <derived process="se-R-R-nya">sejadi-jadinya</derived>
    <derived process="R-an">jadian</derived>
  </entry>
  <entry root="jadual" category="N" variety="ms" gloss="schedule">
    <derived process="meN-R-kan">menjadualkan</derived>
    <derived process="ber-R">berjadual</derived>
  </entry>
  <entry root="jadwal" category="N" variety="id" gloss="schedule">
    <derived process="meN-R-kan">menjadwalkan</derived>
    <derived process="ter-R">terjadwal</derived>
    <derived process="peN-R-an">penjadwalan</derived>
  </entry>
  <entry root="jaga" category="V" gloss="guard">
    <derived process="meN-R">menjaga</derived>
    <derived process="ber-R">berjaga</derived>
    <derived process="peN-R">penjaga</derived>
    <derived process="peN-R-an">penjagaan</derived>
    <derived process="ter-R">terjaga</derived>
    <derived process="ber-R-R">berjaga-jaga</derived>
    <derived process="R-an">jagaan</derived>
  </entry>
  <entry root="jahat" category="ADJ" gloss="evil">
    <derived process="ke-R-an">kejahatan</derived>
    <derived process="peN-R">penjahat</derived>
  </entry>
  <entry root="jahit" category="V" gloss="sew">
    <derived process="meN-R">menjahit</derived>
    <derived process="R-an">jahitan</derived>
    <derived process="peN-R">penjahit</derived>
    <derived process="R-meN-R">jahit-menjahit</derived>
  </entry>
  <entry root="jaja">
    <derived process="meN-R-kan">menjajakan</derived>
  </entry>
  <entry root="jajah" category="V" gloss="colonize">
    <derived process="meN-R">menjajah</derived>
    <derived process="peN-R">penjajah</derived>
    <derived process="peN-R-an">penjajahan</derived>
    <derived process="R-an">jajahan</derived>
  </entry>
  <entry root="Jakarta" category="PROPN">
    <derived process="se-R.ADJ">se-Jakarta</derived>
  </entry>
  <entry root="jaket" category="N">
    <derived process="ber-R">berjaket</derived>
  </entry>
  <entry root="jalan" category="N" gloss="road">
    <derived process="ber-R">berjalan</derived>
    <derived process="meN-R-i">menjalani</derived>
    <derived process="meN-R-kan">menjalankan</derived>
    <derived process="per-R-an">perjalanan</derived>
    <derived process="R-an">jalanan</derived>
    <derived process="pe-R">pejalan</derived>
    <derived process="ber-R-R">berjalan-jalan</derived>
    <derived process="R-R.V">jalan-jalan</derived>
    <derived process="se-R.ADJ">sejalan</derived>
  </entry>
  <entry root="jalin" category="V" gloss="weave">
    <derived process="meN-R">menjalin</derived>
    <derived process="R-an">jalinan</derived>
    <derived process="ter-R">terjalin</derived>
  </entry>
  <entry root="jam" category="N" gloss="hour">
    <derived process="ber-R-R">berjam-jam</derived>
    <derived process="se-R.NUM">sejam</derived>
  </entry>
  <entry root="jamaah" category="N" variety="informal">
    <derived process="ber-R">berjamaah</derived>
  </entry>
  <entry root="jamin" category="V" gloss="guarantee">
    <derived process="meN-R">menjamin</derived>
    <derived process="R-an">jaminan</derived>
    <derived process="ter-R">terjamin</derived>
    <derived process="peN-R">penjamin</derived>
  </entry>
  <entry root="jamu" category="V" gloss="entertain a guest">
    <derived process="meN-R">menjamu</derived>
    <derived process="R-an">jamuan</derived>
    <derived process="per-R-an">perjamuan</derived>
  </entry>
  <entry root="jana" category="V" variety="ms" gloss="generate">
    <derived process="meN-R">menjana</derived>
    <derived process="peN-R">penjana</derived>
    <derived process="peN-R-an">penjanaan</derived>
    <derived process="meN-R-kan">menjanakan</derived>
  </entry>
  <entry root="janggut">
    <derived process="ber-R">berjanggut</derived>
  </entry>
  <entry root="jangka" category="V" variety="ms" gloss="expect">
    <derived process="meN-R">menjangka</derived>
    <derived process="meN-R-kan">menjangkakan</derived>
    <derived process="R-an">jangkaan</derived>
    <derived process="ber-R">berjangka</derived>
  </entry>
  <entry root="jangkau" category="V" gloss="reach">
    <derived process="meN-R">menjangkau</derived>
    <derived process="R-an">jangkauan</derived>
    <derived process="ter-R">terjangkau</derived>
    <derived process="meN-R-i">menjangkaui</derived>
    <derived process="keter-R-an">keterjangkauan</derived>
  </entry>
  <entry root="jangkit">
    <derived process="ter-R">terjangkit</derived>
    <derived process="meN-R-i">menjangkiti</derived>
  </entry>
  <entry root="janji" category="N" gloss="promise">
    <derived process="ber-R">berjanji</derived>
    <derived process="meN-R-kan">menjanjikan</derived>
    <derived process="per-R-an">perjanjian</derived>
    <derived process="R-an">janjian</derived>
  </entry>
  <entry root="jarak" category="N" gloss="distance">
    <derived process="ber-R">berjarak</derived>
  </entry>
  <entry root="jari" category="N" gloss="finger">
    <derived process="infix-em.N">jemari</derived>
    <derived process="R-R">jari-jari</derived>
    <derived process="Ce-R">jejari</derived>
    <derived process="ber-R">berjari</derived>
  </entry>
  <entry root="jaring" category="N" gloss="net">
    <derived process="meN-R">menjaring</derived>
    <derived process="R-an">jaringan</derived>
    <derived process="ter-R">terjaring</derived>
    <derived process="Ce-R">jejaring</derived>
    <derived process="peN-R">penjaring</derived>
    <derived process="peN-R-an">penjaringan</derived>
  </entry>
  <entry root="jasa" category="N" gloss="service">
    <derived process="ber-R">berjasa</derived>
  </entry>
  <entry root="jatuh" category="V" gloss="fall">
    <derived process="meN-R-kan">menjatuhkan</derived>
    <derived process="meN-R-i">menjatuhi</derived>
    <derived process="ter-R">terjatuh</derived>
    <derived process="ke-R-an">kejatuhan</derived>
    <derived process="ber-R-an">berjatuhan</derived>
  </entry>
  <entry root="jauh" category="ADJ" gloss="far">
    <derived process="meN-R.intransitive">menjauh</derived>
    <derived process="meN-R-i">menjauhi</derived>
    <derived process="meN-R-kan">menjauhkan</derived>
    <derived process="ke-R-an">kejauhan</derived>
    <derived process="ber-R-an">berjauhan</derived>
    <derived process="se-R.ADJ">sejauh</derived>
  </entry>
  <entry root="Jawa" category="PROPN">
    <derived process="se-R.ADJ">se-Jawa</derived>
  </entry>
  <entry root="jawab" category="V" gloss="answer">
    <derived process="meN-R">menjawab</derived>
    <derived process="R-an">jawaban</derived>
    <derived process="ter-R">terjawab</derived>
    <derived process="peN-R">penjawab</derived>
  </entry>
  <entry root="jawat" category="V" variety="ms" gloss="hold a post">
    <derived process="meN-R">menjawat</derived>
    <derived process="R-an">jawatan</derived>
    <derived process="peN-R">penjawat</derived>
    <derived process="ber-R-an">berjawatan</derived>
  </entry>
  <entry root="jaya" category="ADJ" gloss="victorious">
    <derived process="ber-R">berjaya</derived>
    <derived process="ke-R-an">kejayaan</derived>
    <derived process="meN-R-kan">menjayakan</derived>
  </entry>
  <entry root="jejak" category="N">
    <derived process="peN-R-an">penjejakan</derived>
  </entry>
  <entry root="jejas">
    <derived process="ter-R">terjejas</derived>
    <derived process="meN-R-kan">menjejaskan</derived>
  </entry>
  <entry root="jelajah" category="V" gloss="explore">
    <derived process="meN-R">menjelajah</derived>
    <derived process="meN-R-i">menjelajahi</derived>
    <derived process="peN-R">penjelajah</derived>
    <derived process="peN-R-an">penjelajahan</derived>
  </entry>
  <entry root="jelang" category="V" gloss="approach">
    <derived process="meN-R">menjelang</derived>
  </entry>
  <entry root="jelas" category="ADJ" gloss="clear">
    <derived process="meN-R-kan">menjelaskan</derived>
    <derived process="peN-R-an">penjelasan</derived>
    <derived process="memper-R">memperjelas</derived>
    <derived process="ke-R-an">kejelasan</derived>
    <derived process="ketidak-R-an">ketidakjelasan</derived>
  </entry>
  <entry root="jelita" category="ADJ">
    <derived process="ke-R-an">kejelitaan</derived>
  </entry>
  <entry root="jelma" category="V" gloss="incarnate">
    <derived process="meN-R.intransitive">menjelma</derived>
    <derived process="R-an">jelmaan</derived>
    <derived process="peN-R-an">penjelmaan</derived>
  </entry>
  <entry root="jemput" category="V" gloss="fetch; invite">
    <derived process="meN-R">menjemput</derived>
    <derived process="R-an">jemputan</derived>
    <derived process="peN-R-an">penjemputan</derived>
  </entry>
  <entry root="jemur" category="V" gloss="dry in the sun">
    <derived process="meN-R">menjemur</derived>
    <derived process="ber-R">berjemur</derived>
    <derived process="R-an">jemuran</derived>
  </entry>
  <entry root="jenama" category="N" variety="ms">
    <derived process="ber-R">berjenama</derived>
    <derived process="peN-R-an">penjenamaan</derived>
  </entry>
  <entry root="jenayah" category="N" variety="ms" gloss="crime">
    <derived process="peN-R">penjenayah</derived>
  </entry>
  <entry root="jenggot">
    <derived process="ber-R">berjenggot</derived>
  </entry>
  <entry root="jenis" category="N" gloss="kind">
    <derived process="se-R.ADJ">sejenis</derived>
    <derived process="ber-R">berjenis</derived>
  </entry>
  <entry root="jerat">
    <derived process="R-an">jeratan</derived>
  </entry>
  <entry root="jerit" category="V" gloss="scream">
    <derived process="meN-R.intransitive">menjerit</derived>
    <derived process="R-an">jeritan</derived>
    <derived process="meN-R-R">menjerit-jerit</derived>
    <derived process="ter-R">terjerit</derived>
  </entry>
  <entry root="jernih" category="ADJ" gloss="limpid">
    <derived process="meN-R-kan">menjernihkan</derived>
    <derived process="ke-R-an">kejernihan</derived>
  </entry>
  <entry root="jilat" category="V" gloss="lick">
    <derived process="meN-R">menjilat</derived>
    <derived process="peN-R">penjilat</derived>
    <derived process="R-an">jilatan</derived>
  </entry>
  <entry root="jilbab">
    <derived process="ber-R">berjilbab</derived>
  </entry>
  <entry root="jimat">
    <derived process="peN-R-an">penjimatan</derived>
    <derived process="meN-R-kan">menjimatkan</derived>
  </entry>
  <entry root="jinak" category="ADJ" gloss="tame">
    <derived process="meN-R-kan">menjinakkan</derived>
  </entry>
  <entry root="jiran" category="N" variety="ms">
    <derived process="ke-R-an">kejiranan</derived>
  </entry>
  <entry root="jiwa" category="N" gloss="soul">
    <derived process="ber-R">berjiwa</derived>
    <derived process="ke-R-an">kejiwaan</derived>
    <derived process="meN-R-i">menjiwai</derived>
  </entry>
  <entry root="joging">
    <derived process="ber-R">berjoging</derived>
  </entry>
  <entry root="jorok" category="ADJ">
    <derived process="meN-R.intransitive">menjorok</derived>
  </entry>
  <entry root="jual" category="V" gloss="sell">
    <derived process="meN-R">menjual</derived>
    <derived process="ber-R-an">berjualan</derived>
    <derived process="peN-R">penjual</derived>
    <derived process="peN-R-an">penjualan</derived>
    <derived process="R-an">jualan</derived>
    <derived process="ter-R">terjual</derived>
  </entry>
  <entry root="juang" category="V" gloss="struggle">
    <derived process="ber-R">berjuang</derived>
    <derived process="pe-R">pejuang</derived>
    <derived process="per-R-an">perjuangan</derived>
    <derived process="memper-R-kan">memperjuangkan</derived>
  </entry>
  <entry root="juara" category="N" gloss="champion">
    <derived process="meN-R-i">menjuarai</derived>
    <derived process="ke-R-an">kejuaraan</derived>
  </entry>
  <entry root="jubah">
    <derived process="ber-R">berjubah</derived>
  </entry>
  <entry root="judi" category="N" gloss="gambling">
    <derived process="ber-R">berjudi</derived>
    <derived process="per-R-an">perjudian</derived>
    <derived process="peN-R">penjudi</derived>
  </entry>
  <entry root="judul" category="N" gloss="title">
    <derived process="ber-R">berjudul</derived>
  </entry>
  <entry root="jujur" category="ADJ" gloss="honest">
    <derived process="ke-R-an">kejujuran</derived>
    <derived process="se-R-nya">sejujurnya</derived>
    <derived process="ketidak-R-an">ketidakjujuran</derived>
  </entry>
  <entry root="juluk">
    <derived process="ber-R">berjuluk</derived>
  </entry>
  <entry root="jumlah" category="N" gloss="total">
    <derived process="ber-R">berjumlah</derived>
    <derived process="meN-R-kan">menjumlahkan</derived>
    <derived process="peN-R-an">penjumlahan</derived>
  </entry>
  <entry root="jumpa" category="V" gloss="meet">
    <derived process="ber-R">berjumpa</derived>
    <derived process="meN-R-i">menjumpai</derived>
    <derived process="per-R-an">perjumpaan</derived>
    <derived process="ter-R">terjumpa</derived>
  </entry>
  <entry root="jururawat" category="N" variety="ms">
    <derived process="ke-R-an">kejururawatan</derived>
  </entry>
  <entry root="jurutera" category="N" variety="ms" gloss="engineer">
    <derived process="ke-R-an">kejuruteraan</derived>
  </entry>
  <entry root="juta" category="NUM" gloss="million">
    <derived process="se-R.NUM">sejuta</derived>
    <derived process="R-an">jutaan</derived>
    <derived process="R-wan">jutawan</derived>
    <derived process="ber-R-R">berjuta-juta</derived>
    <derived process="ber-R">berjuta</derived>
  </entry>
  <entry root="kabar" category="N" variety="id" gloss="news">
    <derived process="meN-R-kan">mengabarkan</derived>
    <derived process="R-nya">kabarnya</derived>
  </entry>
  <entry root="kabur">
    <derived process="meN-R.intransitive">mengabur</derived>
  </entry>
  <entry root="kaca" category="N" gloss="glass">
    <derived process="ber-R">berkaca</derived>
    <derived process="ber-R-R">berkaca-kaca</derived>
  </entry>
  <entry root="kacau" category="ADJ" gloss="chaotic">
    <derived process="meN-R">mengacau</derived>
    <derived process="meN-R-kan">mengacaukan</derived>
    <derived process="ke-R-an">kekacauan</derived>
    <derived process="peN-R">pengacau</derived>
  </entry>
  <entry root="kadar">
    <derived process="ber-R">berkadar</derived>
  </entry>
  <entry root="kagum" category="ADJ" gloss="admiring">
    <derived process="meN-R-i">mengagumi</derived>
    <derived process="meN-R-kan">mengagumkan</derived>
    <derived process="ke-R-an">kekaguman</derived>
    <derived process="peN-R">pengagum</derived>
  </entry>
  <entry root="kahwin" category="V" variety="ms" gloss="marry">
    <derived process="ber-R">berkahwin</derived>
    <derived process="meN-R-i">mengahwini</derived>
    <derived process="meN-R-kan">mengahwinkan</derived>
    <derived process="per-R-an">perkahwinan</derived>
  </entry>
  <entry root="kait" category="V" gloss="hook">
    <derived process="meN-R">mengait</derived>
    <derived process="meN-R-kan">mengaitkan</derived>
    <derived process="ber-R-an">berkaitan</derived>
    <derived process="R-an">kaitan</derived>
    <derived process="ter-R">terkait</derived>
    <derived process="keter-R-an">keterkaitan</derived>
    <derived process="ber-R">berkait</derived>
    <derived process="per-R-an">perkaitan</derived>
  </entry>
  <entry root="kaji" category="V" exception="keep-initial" gloss="study">
    <derived process="meN-R">mengkaji</derived>
    <derived process="peN-R">pengkaji</derived>
    <derived process="peN-R-an">pengkajian</derived>
    <derived process="R-an">kajian</derived>
  </entry>
  <entry root="kaki" category="N" gloss="foot">
    <derived process="ber-R">berkaki</derived>
    <derived process="se-R.ADJ">sekaki</derived>
  </entry>
  <entry root="kalah" category="ADJ" gloss="defeated">
    <derived process="meN-R.intransitive">mengalah</derived>
    <derived process="meN-R-kan">mengalahkan</derived>
    <derived process="ke-R-an">kekalahan</derived>
    <derived process="ter-R-kan">terkalahkan</derived>
  </entry>
  <entry root="kaleng">
    <derived process="se-R.ADJ">sekaleng</derived>
  </entry>
  <entry root="kali" category="N" gloss="time">
    <derived process="meN-R-kan">mengalikan</derived>
    <derived process="per-R-an">perkalian</derived>
    <derived process="ber-R-R">berkali-kali</derived>
  </entry>
  <entry root="kaliber">
    <derived process="se-R.ADJ">sekaliber</derived>
  </entry>
  <entry root="kalung">
    <derived process="R-an">kalungan</derived>
  </entry>
  <entry root="kamar" category="N">
    <derived process="se-R.ADJ">sekamar</derived>
  </entry>
  <entry root="kamera" category="N">
    <derived process="ber-R">berkamera</derived>
  </entry>
  <entry root="kampung" category="N" gloss="village">
    <derived process="per-R-an">perkampungan</derived>
    <derived process="R-an.ADJ">kampungan</derived>
    <derived process="se-R.ADJ">sekampung</derived>
  </entry>
  <entry root="kampus" category="N">
    <derived process="se-R.ADJ">sekampus</derived>
  </entry>
  <entry root="kanak" gloss="child">
    <derived process="R-R">kanak-kanak</derived>
    <derived process="ke-R-R-an">kekanak-kanakan</derived>
  </entry>
  <entry root="kandung" category="V" gloss="contain">
    <derived process="meN-R">mengandung</derived>
    <derived process="meN-R-i">mengandungi</derived>
    <derived process="R-an">kandungan</derived>
    <derived process="ter-R">terkandung</derived>
    <derived process="meN-R-kan">mengandungkan</derived>
  </entry>
  <entry root="kantong" category="N">
    <derived process="se-R.ADJ">sekantong</derived>
  </entry>
  <entry root="kantor" category="N" variety="id" gloss="office">
    <derived process="per-R-an">perkantoran</derived>
    <derived process="ber-R">berkantor</derived>
    <derived process="R-an">kantoran</derived>
    <derived process="se-R.ADJ">sekantor</derived>
  </entry>
  <entry root="kanun">
    <derived process="ber-R">berkanun</derived>
  </entry>
  <entry root="kapal" category="N" gloss="ship">
    <derived process="per-R-an">perkapalan</derived>
    <derived process="meN-R-kan">mengapalkan</derived>
  </entry>
  <entry root="kapasiti" category="N" variety="ms">
    <derived process="ber-R">berkapasiti</derived>
  </entry>
  <entry root="karakter" category="N" gloss="character">
    <derived process="ber-R">berkarakter</derived>
  </entry>
  <entry root="karang" category="V" gloss="compose">
    <derived process="meN-R">mengarang</derived>
    <derived process="R-an">karangan</derived>
    <derived process="peN-R">pengarang</derived>
    <derived process="R-meN-R">karang-mengarang</derived>
  </entry>
  <entry root="karir" category="N" variety="informal">
    <derived process="ber-R">berkarir</derived>
  </entry>
  <entry root="karung">
    <derived process="se-R.ADJ">sekarung</derived>
  </entry>
  <entry root="karya" category="N" gloss="work of art">
    <derived process="ber-R">berkarya</derived>
    <derived process="R-wan">karyawan</derived>
    <derived process="R-wati">karyawati</derived>
  </entry>
  <entry root="kasar" category="ADJ" gloss="rough">
    <derived process="ke-R-an">kekasaran</derived>
    <derived process="ber-R">berkasar</derived>
  </entry>
  <entry root="kasih" category="N" gloss="love">
    <derived process="meN-R">mengasih</derived>
    <derived process="meN-R-i">mengasihi</derived>
    <derived process="ke-R">kekasih</derived>
    <derived process="peN-R">pengasih</derived>
    <derived process="ter-R.ADJ">terkasih</derived>
  </entry>
  <entry root="kasut" category="N" variety="ms">
    <derived process="ber-R">berkasut</derived>
  </entry>
  <entry root="kata" category="N" gloss="word">
    <derived process="ber-R">berkata</derived>
    <derived process="meN-R-kan">mengatakan</derived>
    <derived process="per-R-an">perkataan</derived>
    <derived process="R-R">kata-kata</derived>
  </entry>
  <entry root="kawal" category="V" gloss="guard">
    <derived process="meN-R">mengawal</derived>
    <derived process="peN-R">pengawal</derived>
    <derived process="peN-R-an">pengawalan</derived>
    <derived process="R-an">kawalan</derived>
    <derived process="ter-R">terkawal</derived>
  </entry>
  <entry root="kawan" category="N" gloss="friend">
    <derived process="ber-R">berkawan</derived>
    <derived process="R-an">kawanan</derived>
    <derived process="se-R.ADJ">sekawan</derived>
  </entry>
  <entry root="kawin" category="V" variety="id" gloss="marry">
    <derived process="meN-R-i">mengawini</derived>
    <derived process="meN-R-kan">mengawinkan</derived>
    <derived process="per-R-an">perkawinan</derived>
  </entry>
  <entry root="kaya" category="ADJ" gloss="rich">
    <derived process="ke-R-an">kekayaan</derived>
    <derived process="memper-R">memperkaya</derived>
    <derived process="ter-R.ADJ">terkaya</derived>
    <derived process="peN-R-an">pengayaan</derived>
  </entry>
  <entry root="kayu" category="N" gloss="wood">
    <derived process="ber-R">berkayu</derived>
    <derived process="per-R-an">perkayuan</derived>
    <derived process="R-R-an">kayu-kayuan</derived>
  </entry>
  <entry root="kayuh" category="V" gloss="paddle">
    <derived process="meN-R">mengayuh</derived>
    <derived process="ber-R">berkayuh</derived>
    <derived process="peN-R">pengayuh</derived>
    <derived process="R-an">kayuhan</derived>
  </entry>
  <entry root="kebas">
    <derived process="di-R">dikebas</derived>
  </entry>
  <entry root="kebun" category="N" gloss="garden">
    <derived process="ber-R">berkebun</derived>
    <derived process="per-R-an">perkebunan</derived>
    <derived process="pe-R">pekebun</derived>
  </entry>
  <entry root="kecam" category="V" gloss="condemn">
    <derived process="meN-R">mengecam</derived>
    <derived process="R-an">kecaman</derived>
    <derived process="peN-R-an">pengecaman</derived>
  </entry>
  <entry root="kecap">
    <derived process="meN-R-i">mengecapi</derived>
  </entry>
  <entry root="kecewa" category="ADJ" gloss="disappointed">
    <derived process="meN-R-kan">mengecewakan</derived>
    <derived process="ke-R-an">kekecewaan</derived>
  </entry>
  <entry root="kecil" category="ADJ" gloss="small">
    <derived process="meN-R.intransitive">mengecil</derived>
    <derived process="meN-R-kan">mengecilkan</derived>
    <derived process="memper-R">memperkecil</derived>
    <derived process="ter-R.ADJ">terkecil</derived>
    <derived process="R-R-an.ADV">kecil-kecilan</derived>
    <derived process="se-R-R-nya">sekecil-kecilnya</derived>
    <derived process="ber-R">berkecil</derived>
  </entry>
  <entry root="kecoh" category="ADJ" variety="ms">
    <derived process="di-R">dikecoh</derived>
    <derived process="ke-R-an">kekecohan</derived>
  </entry>
  <entry root="kecuali" category="ADP" gloss="except">
    <derived process="meN-R-kan">mengecualikan</derived>
    <derived process="peN-R-an">pengecualian</derived>
    <derived process="ter-R">terkecuali</derived>
  </entry>
  <entry root="kecut" category="ADJ">
    <derived process="peN-R-an">pengecutan</derived>
  </entry>
  <entry root="kedut">
    <derived process="R-an">kedutan</derived>
  </entry>
  <entry root="kejam" category="ADJ" gloss="cruel">
    <derived process="ke-R-an">kekejaman</derived>
  </entry>
  <entry root="kejang" category="V">
    <derived process="meN-R.intransitive">mengejang</derived>
  </entry>
  <entry root="kejar" category="V" gloss="chase">
    <derived process="meN-R">mengejar</derived>
    <derived process="peN-R-an">pengejaran</derived>
    <derived process="R-meN-R">kejar-mengejar</derived>
    <derived process="ber-R-R-an">berkejar-kejaran</derived>
  </entry>
  <entry root="kejut" category="V" gloss="startle">
    <derived process="meN-R-kan">mengejutkan</derived>
    <derived process="ter-R">terkejut</derived>
    <derived process="R-an">kejutan</derived>
  </entry>
  <entry root="kekal" category="ADJ" gloss="lasting">
    <derived process="meN-R-kan">mengekalkan</derived>
    <derived process="ke-R-an">kekekalan</derived>
    <derived process="ber-R-an">berkekalan</derived>
  </entry>
  <entry root="kekang">
    <derived process="R-an">kekangan</derived>
  </entry>
  <entry root="kekeh">
    <derived process="ter-R">terkekeh</derived>
  </entry>
  <entry root="kelas" category="N">
    <derived process="se-R.ADJ">sekelas</derived>
  </entry>
  <entry root="kelikat">
    <derived process="R-an">kelikatan</derived>
  </entry>
  <entry root="keliling" category="N" gloss="surroundings">
    <derived process="ber-R">berkeliling</derived>
    <derived process="meN-R-i">mengelilingi</derived>
    <derived process="se-R.ADJ">sekeliling</derived>
  </entry>
  <entry root="kelip">
    <derived process="se-R.ADJ">sekelip</derived>
  </entry>
  <entry root="keliru" category="ADJ" gloss="mistaken">
    <derived process="ke-R-an">kekeliruan</derived>
    <derived process="meN-R-kan">mengelirukan</derived>
  </entry>
  <entry root="kelola" category="V" gloss="manage">
    <derived process="meN-R">mengelola</derived>
    <derived process="peN-R">pengelola</derived>
    <derived process="peN-R-an">pengelolaan</derived>
  </entry>
  <entry root="kelompok" category="N" gloss="group">
    <derived process="ber-R">berkelompok</derived>
    <derived process="meN-R-kan">mengelompokkan</derived>
    <derived process="peN-R-an">pengelompokan</derived>
    <derived process="se-R.NUM">sekelompok</derived>
  </entry>
  <entry root="keluar" category="V" gloss="go out">
    <derived process="meN-R-kan">mengeluarkan</derived>
    <derived process="R-an">keluaran</derived>
    <derived process="peN-R-an">pengeluaran</derived>
    <derived process="peN-R">pengeluar</derived>
    <derived process="ter-R">terkeluar</derived>
  </entry>
  <entry root="keluarga" category="N" gloss="family">
    <derived process="ber-R">berkeluarga</derived>
    <derived process="ke-R-an">kekeluargaan</derived>
    <derived process="se-R.ADJ">sekeluarga</derived>
  </entry>
  <entry root="keluh" category="V" gloss="complain">
    <derived process="meN-R.intransitive">mengeluh</derived>
    <derived process="meN-R-kan">mengeluhkan</derived>
    <derived process="R-an">keluhan</derived>
  </entry>
  <entry root="kemas" category="V" gloss="pack">
    <derived process="meN-R">mengemas</derived>
    <derived process="ber-R">berkemas</derived>
    <derived process="R-an">kemasan</derived>
    <derived process="peN-R-an">pengemasan</derived>
  </entry>
  <entry root="kemaskini" category="V" variety="ms" gloss="update">
    <derived process="meN-R">mengemaskini</derived>
  </entry>
  <entry root="kembali" category="V" gloss="return">
    <derived process="meN-R-kan">mengembalikan</derived>
    <derived process="peN-R-an">pengembalian</derived>
    <derived process="R-an">kembalian</derived>
    <derived process="se-R-nya">sekembalinya</derived>
  </entry>
  <entry root="kembang" category="V" gloss="bloom">
    <derived process="ber-R">berkembang</derived>
    <derived process="meN-R.intransitive">mengembang</derived>
    <derived process="meN-R-kan">mengembangkan</derived>
    <derived process="per-R-an">perkembangan</derived>
    <derived process="peN-R-an">pengembangan</derived>
    <derived process="peN-R">pengembang</derived>
  </entry>
  <entry root="kembara" category="V" gloss="wander">
    <derived process="meN-R.intransitive">mengembara</derived>
    <derived process="peN-R">pengembara</derived>
    <derived process="peN-R-an">pengembaraan</derived>
  </entry>
  <entry root="kempen" category="N" variety="ms" gloss="campaign">
    <derived process="ber-R">berkempen</derived>
  </entry>
  <entry root="kemudi" category="N" gloss="rudder">
    <derived process="meN-R.intransitive">mengemudi</derived>
    <derived process="meN-R-kan">mengemudikan</derived>
    <derived process="peN-R">pengemudi</derived>
  </entry>
  <entry root="kena" category="V" gloss="be hit">
    <derived process="meN-R-i">mengenai</derived>
    <derived process="meN-R-kan">mengenakan</derived>
    <derived process="ter-R">terkena</derived>
    <derived process="ber-R-an">berkenaan</derived>
  </entry>
  <entry root="kenal" category="V" gloss="know">
    <derived process="meN-R">mengenal</derived>
    <derived process="meN-R-i">mengenali</derived>
    <derived process="meN-R-kan">mengenalkan</derived>
    <derived process="ter-R">terkenal</derived>
    <derived process="R-an">kenalan</derived>
    <derived process="ber-R-an">berkenalan</derived>
    <derived process="per-R-an">perkenalan</derived>
    <derived process="peN-R-an">pengenalan</derived>
    <derived process="memper-R-kan">memperkenalkan</derived>
  </entry>
  <entry root="kenalpasti" category="V" variety="ms" gloss="identify">
    <derived process="meN-R">mengenalpasti</derived>
  </entry>
  <entry root="kenang" category="V" gloss="recall">
    <derived process="meN-R">mengenang</derived>
    <derived process="R-an">kenangan</derived>
    <derived process="ter-R">terkenang</derived>
    <derived process="R-R-an">kenang-kenangan</derived>
  </entry>
  <entry root="kendala">
    <derived process="ter-R">terkendala</derived>
  </entry>
  <entry root="kendali" category="V" gloss="control">
    <derived process="meN-R-kan">mengendalikan</derived>
    <derived process="peN-R">pengendali</derived>
    <derived process="peN-R-an">pengendalian</derived>
    <derived process="ter-R">terkendali</derived>
    <derived process="ter-R-kan">terkendalikan</derived>
  </entry>
  <entry root="kendara" gloss="ride">
    <derived process="meN-R-i">mengendarai</derived>
    <derived process="R-an">kendaraan</derived>
    <derived process="peN-R">pengendara</derived>
    <derived process="ber-R">berkendara</derived>
  </entry>
  <entry root="kental" category="ADJ" gloss="thick">
    <derived process="meN-R.intransitive">mengental</derived>
    <derived process="ke-R-an">kekentalan</derived>
  </entry>
  <entry root="kepala" category="N" gloss="head">
    <derived process="meN-R-i">mengepalai</derived>
    <derived process="ber-R">berkepala</derived>
  </entry>
  <entry root="kepam">
    <derived process="meN-R">mengepam</derived>
  </entry>
  <entry root="kepung" category="V" gloss="besiege">
    <derived process="meN-R">mengepung</derived>
    <derived process="peN-R-an">pengepungan</derived>
    <derived process="R-an">kepungan</derived>
    <derived process="ter-R">terkepung</derived>
  </entry>
  <entry root="kerah" category="V" gloss="mobilize">
    <derived process="meN-R-kan">mengerahkan</derived>
    <derived process="peN-R-an">pengerahan</derived>
  </entry>
  <entry root="keras" category="ADJ" gloss="hard">
    <derived process="meN-R.intransitive">mengeras</derived>
    <derived process="ke-R-an">kekerasan</derived>
    <derived process="bersi-R">bersikeras</derived>
    <derived process="peN-R">pengeras</derived>
  </entry>
  <entry root="kering" category="ADJ" gloss="dry">
    <derived process="meN-R.intransitive">mengering</derived>
    <derived process="meN-R-kan">mengeringkan</derived>
    <derived process="ke-R-an">kekeringan</derived>
    <derived process="peN-R">pengering</derived>
    <derived process="peN-R-an">pengeringan</derived>
  </entry>
  <entry root="keringat" category="N" gloss="sweat">
    <derived process="ber-R">berkeringat</derived>
  </entry>
  <entry root="kerja" category="V" exception="drop-r" gloss="work">
    <derived process="ber-R">bekerja</derived>
    <derived process="meN-R-kan">mengerjakan</derived>
    <derived process="per-R.N">pekerja</derived>
    <derived process="per-R-an">pekerjaan</derived>
    <derived process="peN-R-an">pengerjaan</derived>
    <derived process="memper-R-kan">mempekerjakan</derived>
    <derived process="infix-in">kinerja</derived>
    <derived process="R-an">kerjaan</derived>
    <derived process="meN-R-i">mengerjai</derived>
  </entry>
  <entry root="kerjasama" category="N" exception="drop-r" variety="ms" gloss="cooperation">
    <derived process="ber-R">bekerjasama</derived>
  </entry>
  <entry root="kerjaya" category="N" variety="ms">
    <derived process="ber-R">berkerjaya</derived>
  </entry>
  <entry root="kerusi" category="N" variety="ms">
    <derived process="peN-R">pengerusi</derived>
  </entry>
  <entry root="kesan" category="N" gloss="impression; effect">
    <derived process="ber-R">berkesan</derived>
    <derived process="meN-R-kan">mengesankan</derived>
    <derived process="ter-R">terkesan</derived>
    <derived process="keber-R-an">keberkesanan</derived>
    <derived process="peN-R">pengesan</derived>
    <derived process="peN-R-an">pengesanan</derived>
  </entry>
  <entry root="ketat" category="ADJ" gloss="tight">
    <derived process="memper-R">memperketat</derived>
    <derived process="meN-R-kan">mengetatkan</derived>
    <derived process="memper-R-kan">memperketatkan</derived>
  </entry>
  <entry root="ketik" category="V" variety="id" gloss="type">
    <derived process="meN-R">mengetik</derived>
    <derived process="R-an">ketikan</derived>
    <derived process="peN-R-an">pengetikan</derived>
  </entry>
  <entry root="ketua" category="N" gloss="chair">
    <derived process="meN-R-i">mengetuai</derived>
    <derived process="peN-R">pengetua</derived>
  </entry>
  <entry root="ketuk" category="V" gloss="knock">
    <derived process="meN-R">mengetuk</derived>
    <derived process="R-an">ketukan</derived>
  </entry>
  <entry root="ketul">
    <derived process="R-an">ketulan</derived>
    <derived process="se-R.ADJ">seketul</derived>
  </entry>
  <entry root="khabar" category="N" variety="ms" gloss="news">
    <derived process="meN-R-kan">mengkhabarkan</derived>
    <derived process="per-R-an">perkhabaran</derived>
  </entry>
  <entry root="khawatir" category="ADJ" variety="id" gloss="worried">
    <derived process="meN-R-kan">mengkhawatirkan</derived>
    <derived process="ke-R-an">kekhawatiran</derived>
  </entry>
  <entry root="khemah" category="N" variety="ms" gloss="tent">
    <derived process="ber-R">berkhemah</derived>
    <derived process="per-R-an">perkhemahan</derived>
  </entry>
  <entry root="khianat" category="N" gloss="treachery">
    <derived process="ber-R">berkhianat</derived>
    <derived process="meN-R-i">mengkhianati</derived>
    <derived process="peN-R">pengkhianat</derived>
    <derived process="peN-R-an">pengkhianatan</derived>
  </entry>
  <entry root="khidmat" category="N" gloss="service">
    <derived process="ber-R">berkhidmat</derived>
    <derived process="per-R-an">perkhidmatan</derived>
  </entry>
  <entry root="khitan" category="N">
    <derived process="meN-R">mengkhitan</derived>
  </entry>
  <entry root="khuatir" category="ADJ" variety="ms" gloss="worried">
    <derived process="meN-R-i">mengkhuatiri</derived>
    <derived process="ke-R-an">kekhuatiran</derived>
  </entry>
  <entry root="khusus" category="ADJ" gloss="special">
    <derived process="meN-R-kan">mengkhususkan</derived>
    <derived process="R-nya">khususnya</derived>
    <derived process="ke-R-an">kekhususan</derived>
  </entry>
  <entry root="khutbah" category="N" variety="informal">
    <derived process="ber-R">berkhutbah</derived>
    <derived process="peN-R">pengkhutbah</derived>
  </entry>
  <entry root="kibar" category="V" gloss="flutter">
    <derived process="ber-R">berkibar</derived>
    <derived process="meN-R-kan">mengibarkan</derived>
    <derived process="peN-R-an">pengibaran</derived>
  </entry>
  <entry root="kikis" category="V" gloss="scrape">
    <derived process="meN-R">mengikis</derived>
    <derived process="ter-R">terkikis</derived>
    <derived process="peN-R-an">pengikisan</derived>
  </entry>
  <entry root="kilas">
    <derived process="R-an">kilasan</derived>
  </entry>
  <entry root="kilau" category="N" gloss="glitter">
    <derived process="ber-R">berkilau</derived>
    <derived process="R-an">kilauan</derived>
    <derived process="infix-em">kemilau</derived>
    <derived process="ber-R-an">berkilauan</derived>
  </entry>
  <entry root="kilo">
    <derived process="se-R.ADJ">sekilo</derived>
  </entry>
  <entry root="kilogram">
    <derived process="se-R.ADJ">sekilogram</derived>
  </entry>
  <entry root="kilometer" category="N">
    <derived process="se-R.ADJ">sekilometer</derived>
  </entry>
  <entry root="kimpal">
    <derived process="R-an">kimpalan</derived>
  </entry>
  <entry root="kipas" category="N" variety="ms">
    <derived process="meN-R">mengipas</derived>
  </entry>
  <entry root="kira" category="V" gloss="reckon">
    <derived process="meN-R">mengira</derived>
    <derived process="per-R-an">perkiraan</derived>
    <derived process="memper-R-kan">memperkirakan</derived>
    <derived process="R-R.ADV">kira-kira</derived>
    <derived process="peN-R-an">pengiraan</derived>
    <derived process="R-an">kiraan</derived>
    <derived process="se-R-nya">sekiranya</derived>
  </entry>
  <entry root="kirim" category="V" gloss="send">
    <derived process="meN-R">mengirim</derived>
    <derived process="meN-R-kan">mengirimkan</derived>
    <derived process="meN-R-i">mengirimi</derived>
    <derived process="R-an">kiriman</derived>
    <derived process="peN-R">pengirim</derived>
    <derived process="peN-R-an">pengiriman</derived>
    <derived process="ter-R">terkirim</derived>
  </entry>
  <entry root="kisah" category="N" gloss="tale">
    <derived process="meN-R-kan">mengisahkan</derived>
    <derived process="ber-R">berkisah</derived>
  </entry>
  <entry root="kisar" category="V" gloss="revolve">
    <derived process="ber-R">berkisar</derived>
    <derived process="R-an">kisaran</derived>
    <derived process="peN-R">pengisar</derived>
  </entry>
  <entry root="kitar">
    <derived process="R-an">kitaran</derived>
  </entry>
  <entry root="klaim" category="N">
    <derived process="meN-R">mengklaim</derived>
  </entry>
  <entry root="klarifikasi" category="N" variety="id">
    <derived process="meN-R">mengklarifikasi</derived>
  </entry>
  <entry root="klasifikasi">
    <derived process="ter-R">terklasifikasi</derived>
  </entry>
  <entry root="kod" category="N" variety="ms">
    <derived process="ber-R">berkod</derived>
    <derived process="meN-R">mengekod</derived>
    <derived process="meN-R-kan">mengekodkan</derived>
    <derived process="di-R-kan">dikodkan</derived>
  </entry>
  <entry root="kode" category="N">
    <derived process="ber-R">berkode</derived>
    <derived process="peN-R-an">pengodean</derived>
  </entry>
  <entry root="kolar" category="N" variety="ms">
    <derived process="ber-R">berkolar</derived>
  </entry>
  <entry root="koleksi" category="N">
    <derived process="meN-R">mengoleksi</derived>
  </entry>
  <entry root="komitmen">
    <derived process="ber-R">berkomitmen</derived>
  </entry>
  <entry root="kompak" category="ADJ">
    <derived process="ke-R-an">kekompakan</derived>
  </entry>
  <entry root="kompetisi" category="N">
    <derived process="ber-R">berkompetisi</derived>
  </entry>
  <entry root="kompresi">
    <derived process="ter-R">terkompresi</derived>
  </entry>
  <entry root="komputerisasi">
    <derived process="ter-R">terkomputerisasi</derived>
  </entry>
  <entry root="koneksi">
    <derived process="ter-R">terkoneksi</derived>
  </entry>
  <entry root="konfirmasi">
    <derived process="ter-R">terkonfirmasi</derived>
    <derived process="meN-R-kan">mengonfirmasikan</derived>
  </entry>
  <entry root="konflik" category="N">
    <derived process="ber-R">berkonflik</derived>
  </entry>
  <entry root="konfrontasi">
    <derived process="ber-R">berkonfrontasi</derived>
  </entry>
  <entry root="kongsi" category="N" gloss="partnership">
    <derived process="ber-R">berkongsi</derived>
    <derived process="per-R-an">perkongsian</derived>
    <derived process="R-kan">kongsikan</derived>
    <derived process="meN-R-kan">mengongsikan</derived>
  </entry>
  <entry root="konsentrasi">
    <derived process="ber-R">berkonsentrasi</derived>
    <derived process="ter-R">terkonsentrasi</derived>
  </entry>
  <entry root="konsep" category="N" variety="ms">
    <derived process="meN-R">mengonsep</derived>
    <derived process="ber-R">berkonsep</derived>
  </entry>
  <entry root="konsisten" category="ADJ">
    <derived process="ke-R-an">kekonsistenan</derived>
    <derived process="ketidak-R-an">ketidakkonsistenan</derived>
  </entry>
  <entry root="konspirasi">
    <derived process="ber-R">berkonspirasi</derived>
  </entry>
  <entry root="konsultasi">
    <derived process="meN-R-kan">mengonsultasikan</derived>
  </entry>
  <entry root="konsumsi" category="N" gloss="consumption">
    <derived process="meN-R">mengonsumsi</derived>
  </entry>
  <entry root="kontribusi">
    <derived process="ber-R">berkontribusi</derived>
  </entry>
  <entry root="kopi" category="N">
    <derived process="meN-R">mengopi</derived>
  </entry>
  <entry root="korban" category="N" gloss="victim">
    <derived process="ber-R">berkorban</derived>
    <derived process="meN-R-kan">mengorbankan</derived>
    <derived process="peN-R-an">pengorbanan</derived>
    <derived process="ter-R">terkorban</derived>
  </entry>
  <entry root="korupsi" category="N">
    <derived process="meN-R">mengorupsi</derived>
  </entry>
  <entry root="kosong" category="ADJ" gloss="empty">
    <derived process="meN-R-kan">mengosongkan</derived>
    <derived process="ke-R-an">kekosongan</derived>
  </entry>
  <entry root="kota" category="N" gloss="city">
    <derived process="per-R-an">perkotaan</derived>
  </entry>
  <entry root="kotak" category="N">
    <derived process="se-R.ADJ">sekotak</derived>
  </entry>
  <entry root="kotor" category="ADJ" gloss="dirty">
    <derived process="meN-R-i">mengotori</derived>
    <derived process="R-an.ADJ">kotoran</derived>
    <derived process="meN-R-kan">mengotorkan</derived>
  </entry>
  <entry root="koyak">
    <derived process="ter-R">terkoyak</derived>
  </entry>
  <entry root="kredit" category="N" variety="ms">
    <derived process="meN-R">mengkredit</derived>
  </entry>
  <entry root="kritik" category="N" gloss="criticism">
    <derived process="meN-R">mengkritik</derived>
    <derived process="R-an">kritikan</derived>
    <derived process="peN-R">pengkritik</derived>
  </entry>
  <entry root="kritisi">
    <derived process="meN-R">mengkritisi</derived>
  </entry>
  <entry root="KTP" category="N">
    <derived process="ber-R">ber-KTP</derived>
  </entry>
  <entry root="kualitas" category="N" variety="id" gloss="quality">
    <derived process="ber-R">berkualitas</derived>
  </entry>
  <entry root="kualiti" category="N" variety="ms" gloss="quality">
    <derived process="ber-R">berkualiti</derived>
  </entry>
  <entry root="kuasa" category="N" gloss="power">
    <derived process="meN-R-i">menguasai</derived>
    <derived process="ber-R">berkuasa</derived>
    <derived process="ke-R-an">kekuasaan</derived>
    <derived process="peN-R">penguasa</derived>
    <derived process="peN-R-an">penguasaan</derived>
  </entry>
  <entry root="kuat" category="ADJ" gloss="strong">
    <derived process="ke-R-an">kekuatan</derived>
    <derived process="meN-R-kan">menguatkan</derived>
    <derived process="memper-R">memperkuat</derived>
    <derived process="meN-R.intransitive">menguat</derived>
    <derived process="peN-R">penguat</derived>
    <derived process="peN-R-an">penguatan</derived>
    <derived process="ter-R.ADJ">terkuat</derived>
    <derived process="se-R-R-nya">sekuat-kuatnya</derived>
    <derived process="berke-R-an">berkekuatan</derived>
    <derived process="memper-R-kan">memperkuatkan</derived>
  </entry>
  <entry root="kuatkuasa" category="N" variety="ms" gloss="force of law">
    <derived process="ber-R">berkuatkuasa</derived>
    <derived process="meN-R-kan">menguatkuasakan</derived>
    <derived process="peN-R">penguatkuasa</derived>
    <derived process="peN-R-an">penguatkuasaan</derived>
  </entry>
  <entry root="kubur" category="V" gloss="bury">
    <derived process="meN-R">mengubur</derived>
    <derived process="meN-R-kan">menguburkan</derived>
    <derived process="R-an">kuburan</derived>
    <derived process="peN-R-an">penguburan</derived>
    <derived process="ter-R">terkubur</derived>
    <derived process="per-R-an">perkuburan</derived>
  </entry>
  <entry root="kuda" category="N" gloss="horse">
    <derived process="ber-R">berkuda</derived>
    <derived process="R-R">kuda-kuda</derived>
  </entry>
  <entry root="kukuh" category="ADJ" gloss="firm">
    <derived process="meN-R-kan">mengukuhkan</derived>
    <derived process="peN-R-an">pengukuhan</derived>
    <derived process="memper-R">memperkukuh</derived>
    <derived process="memper-R-kan">memperkukuhkan</derived>
  </entry>
  <entry root="kuliah" category="N" gloss="lecture">
    <derived process="ber-R">berkuliah</derived>
    <derived process="per-R-an">perkuliahan</derived>
    <derived process="R-an">kuliahan</derived>
  </entry>
  <entry root="kulit" category="N" gloss="skin">
    <derived process="ber-R">berkulit</derived>
    <derived process="meN-R-i">menguliti</derived>
  </entry>
  <entry root="kumat-kamit" category="V" gloss="mumble">
    <derived process="ber-R">berkumat-kamit</derived>
  </entry>
  <entry root="kumbah">
    <derived process="R-an">kumbahan</derived>
  </entry>
  <entry root="kumpul" category="V" gloss="gather">
    <derived process="ber-R">berkumpul</derived>
    <derived process="meN-R">mengumpul</derived>
    <derived process="meN-R-kan">mengumpulkan</derived>
    <derived process="R-an">kumpulan</derived>
    <derived process="peN-R-an">pengumpulan</derived>
    <derived process="per-R-an">perkumpulan</derived>
    <derived process="ter-R">terkumpul</derived>
    <derived process="se-R-an">sekumpulan</derived>
    <derived process="ber-R-an">berkumpulan</derived>
  </entry>
  <entry root="kunci" category="N" gloss="key">
    <derived process="meN-R">mengunci</derived>
    <derived process="ter-R">terkunci</derived>
    <derived process="ber-R">berkunci</derived>
    <derived process="R-an">kuncian</derived>
    <derived process="peN-R-an">penguncian</derived>
  </entry>
  <entry root="kuning" category="ADJ" gloss="yellow">
    <derived process="meN-R.intransitive">menguning</derived>
    <derived process="ke-R-an">kekuningan</derived>
    <derived process="R-an.ADJ">kuningan</derived>
    <derived process="ke-R-R-an">kekuning-kuningan</derived>
  </entry>
  <entry root="kunjung" category="V" gloss="visit">
    <derived process="ber-R">berkunjung</derived>
    <derived process="meN-R-i">mengunjungi</derived>
    <derived process="R-an">kunjungan</derived>
    <derived process="peN-R">pengunjung</derived>
  </entry>
  <entry root="kunyah" category="V" gloss="chew">
    <derived process="meN-R">mengunyah</derived>
    <derived process="R-an">kunyahan</derived>
  </entry>
  <entry root="kupas" category="V" gloss="peel">
    <derived process="meN-R">mengupas</derived>
    <derived process="R-an">kupasan</derived>
    <derived process="ter-R">terkupas</derived>
  </entry>
  <entry root="kurang" category="ADJ" gloss="less">
    <derived process="meN-R-i">mengurangi</derived>
    <derived process="meN-R-kan">mengurangkan</derived>
    <derived process="ber-R">berkurang</derived>
    <derived process="ke-R-an">kekurangan</derived>
    <derived process="peN-R-an">pengurangan</derived>
    <derived process="se-R-R-nya">sekurang-kurangnya</derived>
    <derived process="ber-R-an">berkurangan</derived>
  </entry>
  <entry root="kurnia" category="N" variety="ms" gloss="gift">
    <derived process="meN-R-kan">mengurniakan</derived>
    <derived process="R-an">kurniaan</derived>
    <derived process="peN-R-an">pengurniaan</derived>
  </entry>
  <entry root="kurung" category="V" gloss="confine">
    <derived process="meN-R">mengurung</derived>
    <derived process="R-an">kurungan</derived>
    <derived process="ter-R">terkurung</derived>
  </entry>
  <entry root="kurus" category="ADJ" gloss="thin">
    <derived process="meN-R-kan">menguruskan</derived>
  </entry>
  <entry root="kutip" category="V" gloss="quote; collect">
    <derived process="meN-R">mengutip</derived>
    <derived process="R-an">kutipan</derived>
    <derived process="peN-R-an">pengutipan</derived>
  </entry>
  <entry root="kutuk" category="V" gloss="curse">
    <derived process="meN-R">mengutuk</derived>
    <derived process="R-an">kutukan</derived>
    <derived process="ter-R">terkutuk</derived>
  </entry>
  <entry root="labuh" category="V" gloss="drop anchor">
    <derived process="ber-R">berlabuh</derived>
    <derived process="meN-R-kan">melabuhkan</derived>
    <derived process="peN-R-an">pelabuhan</derived>
    <derived process="peN-R-an-peN-R-an">pelabuhan-pelabuhan</derived>
  </entry>
  <entry root="lacak" category="V" gloss="track">
    <derived process="meN-R">melacak</derived>
    <derived process="peN-R">pelacak</derived>
    <derived process="peN-R-an">pelacakan</derived>
  </entry>
  <entry root="ladang" category="N" gloss="field">
    <derived process="ber-R">berladang</derived>
    <derived process="pe-R">peladang</derived>
    <derived process="per-R-an">perladangan</derived>
  </entry>
  <entry root="lafal">
    <derived process="peN-R-an">pelafalan</derived>
  </entry>
  <entry root="lafaz" category="N" variety="ms">
    <derived process="meN-R-kan">melafazkan</derived>
  </entry>
  <entry root="lahir" category="V" gloss="be born">
    <derived process="meN-R-kan">melahirkan</derived>
    <derived process="ke-R-an">kelahiran</derived>
    <derived process="ter-R">terlahir</derived>
  </entry>
  <entry root="lain" category="ADJ" gloss="other">
    <derived process="ber-R-an">berlainan</derived>
    <derived process="ke-R-an">kelainan</derived>
    <derived process="R-R.ADV">lain-lain</derived>
  </entry>
  <entry root="lajak">
    <derived process="ter-R">terlajak</derived>
  </entry>
  <entry root="laju">
    <derived process="berke-R-an">berkelajuan</derived>
  </entry>
  <entry root="lakar">
    <derived process="R-an">lakaran</derived>
    <derived process="meN-R">melakar</derived>
  </entry>
  <entry root="laki" category="N" gloss="husband; male">
    <derived process="Ce-R">lelaki</derived>
    <derived process="R-R">laki-laki</derived>
  </entry>
  <entry root="lakon" category="N" gloss="play">
    <derived process="ber-R">berlakon</derived>
    <derived process="peN-R">pelakon</derived>
    <derived process="R-an">lakonan</derived>
    <derived process="meN-R-kan">melakonkan</derived>
  </entry>
  <entry root="laksana" category="second.V" gloss="carry out">
    <derived process="meN-R-kan">melaksanakan</derived>
    <derived process="peN-R">pelaksana</derived>
    <derived process="peN-R-an">pelaksanaan</derived>
    <derived process="ter-R">terlaksana</derived>
    <derived process="per-R-an">perlaksanaan</derived>
  </entry>
  <entry root="laku" category="V" gloss="act; sell well">
    <derived process="meN-R-kan">melakukan</derived>
    <derived process="ber-R">berlaku</derived>
    <derived process="peN-R">pelaku</derived>
    <derived process="per-R-an">perlakuan</derived>
    <derived process="ke-R-an">kelakuan</derived>
    <derived process="memper-R-kan">memperlakukan</derived>
    <derived process="member-R-kan">memberlakukan</derived>
    <derived process="pember-R-an">pemberlakuan</derived>
    <derived process="berke-R-an">berkelakuan</derived>
  </entry>
  <entry root="lakur">
    <derived process="peN-R-an">pelakuran</derived>
  </entry>
  <entry root="lalap">
    <derived process="R-an">lalapan</derived>
  </entry>
  <entry root="lalu" category="ADV" gloss="pass">
    <derived process="meN-R-i">melalui</derived>
    <derived process="ber-R">berlalu</derived>
    <derived process="R-an">laluan</derived>
    <derived process="keter-R-an">keterlaluan</derived>
  </entry>
  <entry root="lama" category="ADJ" gloss="long; old">
    <derived process="ke-R-an">kelamaan</derived>
    <derived process="R-R.ADV">lama-lama</derived>
    <derived process="se-R-nya">selamanya</derived>
    <derived process="se-R-R-nya">selama-lamanya</derived>
    <derived process="ber-R-R">berlama-lama</derived>
  </entry>
  <entry root="lamar" category="V" gloss="apply; propose">
    <derived process="meN-R">melamar</derived>
    <derived process="R-an">lamaran</derived>
    <derived process="peN-R">pelamar</derived>
  </entry>
  <entry root="lambai" category="V" gloss="wave">
    <derived process="meN-R">melambai</derived>
    <derived process="meN-R-kan">melambaikan</derived>
    <derived process="R-an">lambaian</derived>
    <derived process="meN-R-R">melambai-lambai</derived>
  </entry>
  <entry root="lambak">
    <derived process="R-an">lambakan</derived>
  </entry>
  <entry root="lambang" category="N" gloss="symbol">
    <derived process="meN-R-kan">melambangkan</derived>
    <derived process="per-R-an">perlambangan</derived>
  </entry>
  <entry root="lambat" category="ADJ" gloss="slow">
    <derived process="ter-R">terlambat</derived>
    <derived process="keter-R-an">keterlambatan</derived>
    <derived process="memper-R">memperlambat</derived>
    <derived process="meN-R.intransitive">melambat</derived>
    <derived process="se-R-R-nya">selambat-lambatnya</derived>
    <derived process="per-R-an">perlambatan</derived>
  </entry>
  <entry root="lampau" category="ADJ">
    <derived process="peN-R">pelampau</derived>
  </entry>
  <entry root="lampir" category="V" gloss="enclose">
    <derived process="meN-R-kan">melampirkan</derived>
    <derived process="R-an">lampiran</derived>
    <derived process="ter-R">terlampir</derived>
  </entry>
  <entry root="lancar" category="ADJ" gloss="fluent">
    <derived process="meN-R-kan">melancarkan</derived>
    <derived process="ke-R-an">kelancaran</derived>
    <derived process="memper-R">memperlancar</derived>
    <derived process="peN-R-an">pelancaran</derived>
  </entry>
  <entry root="lancong" variety="ms" gloss="tour">
    <derived process="meN-R.intransitive">melancong</derived>
    <derived process="peN-R">pelancong</derived>
    <derived process="peN-R-an">pelancongan</derived>
  </entry>
  <entry root="landa" category="V" gloss="engulf">
    <derived process="meN-R">melanda</derived>
    <derived process="ter-R">terlanda</derived>
  </entry>
  <entry root="landas" category="N" gloss="base">
    <derived process="R-an">landasan</derived>
    <derived process="ber-R-kan">berlandaskan</derived>
    <derived process="meN-R-i">melandasi</derived>
  </entry>
  <entry root="langgan" gloss="subscribe">
    <derived process="meN-R">melanggan</derived>
    <derived process="peN-R">pelanggan</derived>
    <derived process="R-an">langganan</derived>
    <derived process="ber-R-an">berlangganan</derived>
  </entry>
  <entry root="langgar" category="V" gloss="violate; hit">
    <derived process="meN-R">melanggar</derived>
    <derived process="peN-R">pelanggar</derived>
    <derived process="peN-R-an">pelanggaran</derived>
    <derived process="ber-R">berlanggar</derived>
  </entry>
  <entry root="langit" category="N" gloss="sky">
    <derived process="R-R">langit-langit</derived>
    <derived process="Ce-R">lelangit</derived>
  </entry>
  <entry root="langkah" category="N" gloss="step">
    <derived process="meN-R.intransitive">melangkah</derived>
    <derived process="meN-R-i">melangkahi</derived>
    <derived process="meN-R-kan">melangkahkan</derived>
  </entry>
  <entry root="langkau">
    <derived process="meN-R">melangkau</derived>
  </entry>
  <entry root="langsung" category="ADJ" gloss="direct">
    <derived process="ber-R">berlangsung</derived>
    <derived process="meN-R-kan">melangsungkan</derived>
    <derived process="ke-R-an">kelangsungan</derived>
    <derived process="keber-R-an">keberlangsungan</derived>
  </entry>
  <entry root="lanjut" category="V" gloss="continue">
    <derived process="meN-R-kan">melanjutkan</derived>
    <derived process="ber-R">berlanjut</derived>
    <derived process="R-an">lanjutan</derived>
    <derived process="ke-R-an">kelanjutan</derived>
    <derived process="se-R-nya">selanjutnya</derived>
    <derived process="berke-R-an">berkelanjutan</derived>
    <derived process="keber-R-an">keberlanjutan</derived>
  </entry>
  <entry root="lantik" category="V" gloss="appoint">
    <derived process="meN-R">melantik</derived>
    <derived process="peN-R-an">pelantikan</derived>
    <derived process="R-an">lantikan</derived>
    <derived process="per-R-an">perlantikan</derived>
  </entry>
  <entry root="lap" category="N" gloss="rag">
    <derived process="meN-R">mengelap</derived>
  </entry>
  <entry root="lapan" category="NUM" variety="ms" gloss="eight">
    <derived process="ke-R.NUM">kelapan</derived>
  </entry>
  <entry root="lapang" category="ADJ" gloss="spacious">
    <derived process="R-an.ADJ">lapangan</derived>
    <derived process="meN-R-kan">melapangkan</derived>
  </entry>
  <entry root="lapar" category="ADJ" gloss="hungry">
    <derived process="ke-R-an">kelaparan</derived>
  </entry>
  <entry root="lapik">
    <derived process="peN-R">pelapik</derived>
  </entry>
  <entry root="lapis" category="N" gloss="layer">
    <derived process="ber-R">berlapis</derived>
    <derived process="meN-R-i">melapisi</derived>
    <derived process="R-an">lapisan</derived>
    <derived process="peN-R">pelapis</derived>
    <derived process="peN-R-an">pelapisan</derived>
  </entry>
  <entry root="lapor" category="V" gloss="report">
    <derived process="meN-R">melapor</derived>
    <derived process="meN-R-kan">melaporkan</derived>
    <derived process="R-an">laporan</derived>
    <derived process="peN-R">pelapor</derived>
    <derived process="peN-R-an">pelaporan</derived>
  </entry>
  <entry root="larang" category="V" gloss="forbid">
    <derived process="meN-R">melarang</derived>
    <derived process="R-an">larangan</derived>
    <derived process="ter-R">terlarang</derived>
    <derived process="peN-R-an">pelarangan</derived>
  </entry>
  <entry root="lari" category="V" gloss="run">
    <derived process="ber-R">berlari</derived>
    <derived process="meN-R-kan">melarikan</derived>
    <derived process="pe-R">pelari</derived>
    <derived process="peN-R-an">pelarian</derived>
    <derived process="ber-R-R">berlari-lari</derived>
    <derived process="ber-R-an">berlarian</derived>
  </entry>
  <entry root="larut" category="ADJ" gloss="dissolved">
    <derived process="meN-R-kan">melarutkan</derived>
    <derived process="R-an.ADJ">larutan</derived>
    <derived process="peN-R">pelarut</derived>
    <derived process="ber-R-R">berlarut-larut</derived>
    <derived process="ber-R-an">berlarutan</derived>
  </entry>
  <entry root="las" category="N" gloss="weld">
    <derived process="meN-R">mengelas</derived>
    <derived process="peN-R-an">pengelasan</derived>
  </entry>
  <entry root="latar" category="N">
    <derived process="ber-R">berlatar</derived>
  </entry>
  <entry root="latih" category="V" gloss="train">
    <derived process="meN-R">melatih</derived>
    <derived process="ber-R">berlatih</derived>
    <derived process="R-an">latihan</derived>
    <derived process="peN-R">pelatih</derived>
    <derived process="peN-R-an">pelatihan</derived>
    <derived process="ter-R">terlatih</derived>
  </entry>
  <entry root="lauk" category="N" gloss="side dish">
    <derived process="R-pR">lauk-pauk</derived>
  </entry>
  <entry root="laung">
    <derived process="R-an">laungan</derived>
  </entry>
  <entry root="laut" category="N" gloss="sea">
    <derived process="R-an">lautan</derived>
    <derived process="peN-R">pelaut</derived>
    <derived process="ke-R-an">kelautan</derived>
    <derived process="meN-R.intransitive">melaut</derived>
  </entry>
  <entry root="lawak" category="ADJ" variety="ms">
    <derived process="ber-R">berlawak</derived>
  </entry>
  <entry root="lawan" category="V" gloss="oppose">
    <derived process="meN-R">melawan</derived>
    <derived process="ber-R-an">berlawanan</derived>
    <derived process="per-R-an">perlawanan</derived>
  </entry>
  <entry root="lawat" category="V" gloss="visit">
    <derived process="meN-R">melawat</derived>
    <derived process="R-an">lawatan</derived>
    <derived process="peN-R">pelawat</derived>
    <derived process="meN-R-i">melawati</derived>
  </entry>
  <entry root="layak" category="ADJ" gloss="worthy">
    <derived process="ke-R-an">kelayakan</derived>
    <derived process="se-R-nya">selayaknya</derived>
    <derived process="meN-R-kan">melayakkan</derived>
    <derived process="berke-R-an">berkelayakan</derived>
  </entry>
  <entry root="layan" category="V" gloss="serve">
    <derived process="meN-R">melayan</derived>
    <derived process="meN-R-i">melayani</derived>
    <derived process="R-an">layanan</derived>
    <derived process="peN-R">pelayan</derived>
    <derived process="peN-R-an">pelayanan</derived>
    <derived process="ter-R-i">terlayani</derived>
  </entry>
  <entry root="layang" category="V" gloss="glide">
    <derived process="meN-R">melayang</derived>
    <derived process="meN-R-kan">melayangkan</derived>
    <derived process="R-R">layang-layang</derived>
    <derived process="R-an">layangan</derived>
  </entry>
  <entry root="layar" category="N" gloss="sail; screen">
    <derived process="ber-R">berlayar</derived>
    <derived process="peN-R-an">pelayaran</derived>
    <derived process="meN-R-i">melayari</derived>
  </entry>
  <entry root="lebar" category="ADJ" gloss="wide">
    <derived process="meN-R.intransitive">melebar</derived>
    <derived process="meN-R-kan">melebarkan</derived>
    <derived process="memper-R">memperlebar</derived>
    <derived process="peN-R-an">pelebaran</derived>
  </entry>
  <entry root="lebih" category="second.ADJ" gloss="more">
    <derived process="meN-R-i">melebihi</derived>
    <derived process="ke-R-an">kelebihan</derived>
    <derived process="ber-R-an">berlebihan</derived>
    <derived process="ber-R">berlebih</derived>
    <derived process="meN-R-R-kan">melebih-lebihkan</derived>
    <derived process="se-R-nya">selebihnya</derived>
    <derived process="R-an">lebihan</derived>
  </entry>
  <entry root="ledak" category="V" gloss="explode">
    <derived process="meN-R.intransitive">meledak</derived>
    <derived process="meN-R-kan">meledakkan</derived>
    <derived process="R-an">ledakan</derived>
    <derived process="peN-R">peledak</derived>
  </entry>
  <entry root="legar">
    <derived process="ber-R">berlegar</derived>
  </entry>
  <entry root="lekat" category="V" gloss="stick">
    <derived process="meN-R.intransitive">melekat</derived>
    <derived process="meN-R-kan">melekatkan</derived>
    <derived process="peN-R">pelekat</derived>
  </entry>
  <entry root="lekit">
    <derived process="meN-R">melekit</derived>
  </entry>
  <entry root="lelah" category="ADJ" gloss="tired">
    <derived process="ke-R-an">kelelahan</derived>
    <derived process="meN-R-kan">melelahkan</derived>
  </entry>
  <entry root="lelap">
    <derived process="ter-R">terlelap</derived>
  </entry>
  <entry root="lelong" category="V" variety="ms" gloss="auction">
    <derived process="meN-R">melelong</derived>
    <derived process="R-an">lelongan</derived>
  </entry>
  <entry root="lemah" category="ADJ" gloss="weak">
    <derived process="meN-R.intransitive">melemah</derived>
    <derived process="meN-R-kan">melemahkan</derived>
    <derived process="ke-R-an">kelemahan</derived>
    <derived process="peN-R-an">pelemahan</derived>
  </entry>
  <entry root="lemas" category="ADJ">
    <derived process="ke-R-an">kelemasan</derived>
  </entry>
  <entry root="lembab" category="ADJ" variety="ms">
    <derived process="peN-R">pelembab</derived>
    <derived process="ke-R-an">kelembaban</derived>
  </entry>
  <entry root="lembaga" category="N" gloss="institution">
    <derived process="ke-R-an">kelembagaan</derived>
    <derived process="per-R-an">perlembagaan</derived>
  </entry>
  <entry root="lembut" category="ADJ" gloss="soft">
    <derived process="ke-R-an">kelembutan</derived>
    <derived process="meN-R-kan">melembutkan</derived>
    <derived process="ber-R">berlembut</derived>
  </entry>
  <entry root="lempar" category="V" gloss="throw">
    <derived process="meN-R">melempar</derived>
    <derived process="meN-R-kan">melemparkan</derived>
    <derived process="meN-R-i">melempari</derived>
    <derived process="R-an">lemparan</derived>
    <derived process="ter-R">terlempar</derived>
    <derived process="peN-R-an">pelemparan</derived>
  </entry>
  <entry root="lencong">
    <derived process="R-an">lencongan</derived>
  </entry>
  <entry root="lendir">
    <derived process="ber-R">berlendir</derived>
  </entry>
  <entry root="lengan" category="N">
    <derived process="ber-R">berlengan</derived>
  </entry>
  <entry root="lengkap" category="ADJ" gloss="complete">
    <derived process="meN-R-i">melengkapi</derived>
    <derived process="meN-R-kan">melengkapkan</derived>
    <derived process="per-R-an">perlengkapan</derived>
    <derived process="ke-R-an">kelengkapan</derived>
    <derived process="peN-R">pelengkap</derived>
  </entry>
  <entry root="lepas" category="V" gloss="come free">
    <derived process="meN-R">melepas</derived>
    <derived process="meN-R-kan">melepaskan</derived>
    <derived process="ter-R">terlepas</derived>
    <derived process="peN-R-an">pelepasan</derived>
    <derived process="ber-R">berlepas</derived>
    <derived process="R-an">lepasan</derived>
    <derived process="per-R-an">perlepasan</derived>
  </entry>
  <entry root="lerai">
    <derived process="ter-R">terlerai</derived>
  </entry>
  <entry root="lesen" category="N" variety="ms">
    <derived process="ber-R">berlesen</derived>
  </entry>
  <entry root="lestari" category="ADJ" gloss="enduring">
    <derived process="meN-R-kan">melestarikan</derived>
    <derived process="peN-R-an">pelestarian</derived>
    <derived process="ke-R-an">kelestarian</derived>
  </entry>
  <entry root="letak" category="V" gloss="place">
    <derived process="meN-R-kan">meletakkan</derived>
    <derived process="ter-R">terletak</derived>
    <derived process="peN-R-an">peletakan</derived>
    <derived process="per-R-an">perletakan</derived>
  </entry>
  <entry root="leter" category="V" variety="ms">
    <derived process="ber-R">berleter</derived>
  </entry>
  <entry root="letih" category="ADJ" gloss="weary">
    <derived process="ke-R-an">keletihan</derived>
    <derived process="meN-R-kan">meletihkan</derived>
  </entry>
  <entry root="letup" category="V" variety="ms" gloss="explode">
    <derived process="meN-R.intransitive">meletup</derived>
    <derived process="R-an">letupan</derived>
    <derived process="meN-R-kan">meletupkan</derived>
  </entry>
  <entry root="letus" category="V" gloss="erupt">
    <derived process="meN-R.intransitive">meletus</derived>
    <derived process="R-an">letusan</derived>
  </entry>
  <entry root="level" category="N" variety="foreign">
    <derived process="se-R.ADJ">selevel</derived>
  </entry>
  <entry root="lewat" category="second.V" gloss="pass by">
    <derived process="meN-R-i">melewati</derived>
    <derived process="meN-R-kan">melewatkan</derived>
    <derived process="ter-R">terlewat</derived>
    <derived process="ke-R-an">kelewatan</derived>
    <derived process="ter-R-kan">terlewatkan</derived>
  </entry>
  <entry root="libat" exception="keep-ng" gloss="involve">
    <derived process="meN-R-kan">melibatkan</derived>
    <derived process="ter-R">terlibat</derived>
    <derived process="keter-R-an">keterlibatan</derived>
    <derived process="peN-R-an">penglibatan</derived>
  </entry>
  <entry root="liberalisasi" category="N">
    <derived process="meN-R">meliberalisasi</derived>
  </entry>
  <entry root="libur" category="N" gloss="holiday">
    <derived process="ber-R">berlibur</derived>
    <derived process="R-an">liburan</derived>
    <derived process="meN-R-kan">meliburkan</derived>
  </entry>
  <entry root="lihat" category="V" exception="keep-ng" gloss="see">
    <derived process="peN-R-an">penglihatan</derived>
    <derived process="meN-R">melihat</derived>
    <derived process="ter-R">terlihat</derived>
    <derived process="ke-R-an.V">kelihatan</derived>
    <derived process="memper-R-kan">memperlihatkan</derived>
    <derived process="meN-R-R">melihat-lihat</derived>
  </entry>
  <entry root="lilit">
    <derived process="ter-R">terlilit</derived>
  </entry>
  <entry root="lima" category="NUM" gloss="five">
    <derived process="ke-R.NUM">kelima</derived>
    <derived process="ber-R">berlima</derived>
    <derived process="seper-R">seperlima</derived>
  </entry>
  <entry root="limpah" category="V" gloss="overflow">
    <derived process="meN-R.intransitive">melimpah</derived>
    <derived process="ber-R">berlimpah</derived>
    <derived process="meN-R-kan">melimpahkan</derived>
    <derived process="R-an">limpahan</derived>
  </entry>
  <entry root="lincir">
    <derived process="peN-R">pelincir</derived>
  </entry>
  <entry root="lindung" category="V" gloss="shelter">
    <derived process="meN-R-i">melindungi</derived>
    <derived process="ber-R">berlindung</derived>
    <derived process="peN-R">pelindung</derived>
    <derived process="per-R-an">perlindungan</derived>
    <derived process="ter-R">terlindung</derived>
    <derived process="R-an">lindungan</derived>
    <derived process="ter-R-i">terlindungi</derived>
  </entry>
  <entry root="lingkar" category="N" gloss="circle">
    <derived process="meN-R.intransitive">melingkar</derived>
    <derived process="meN-R-i">melingkari</derived>
    <derived process="R-an">lingkaran</derived>
  </entry>
  <entry root="lingkung" gloss="encircle">
    <derived process="R-an">lingkungan</derived>
    <derived process="meN-R-i">melingkungi</derived>
  </entry>
  <entry root="lintas" category="V" gloss="cross">
    <derived process="meN-R.intransitive">melintas</derived>
    <derived process="meN-R-i">melintasi</derived>
    <derived process="R-an">lintasan</derived>
    <derived process="per-R-an">perlintasan</derived>
    <derived process="ter-R">terlintas</derived>
  </entry>
  <entry root="lipat" category="V" gloss="fold">
    <derived process="meN-R">melipat</derived>
    <derived process="R-an">lipatan</derived>
    <derived process="ber-R">berlipat</derived>
    <derived process="ter-R">terlipat</derived>
  </entry>
  <entry root="liput" category="V" gloss="cover">
    <derived process="meN-R">meliput</derived>
    <derived process="meN-R-i">meliputi</derived>
    <derived process="R-an">liputan</derived>
    <derived process="peN-R-an">peliputan</derived>
  </entry>
  <entry root="lirik" category="N" variety="id">
    <derived process="meN-R">melirik</derived>
    <derived process="ber-R">berlirik</derived>
  </entry>
  <entry root="lisensi" category="N" variety="id">
    <derived process="ber-R">berlisensi</derived>
    <derived process="meN-R">melisensi</derived>
    <derived process="peN-R-an">pelisensian</derived>
  </entry>
  <entry root="liter" category="N">
    <derived process="se-R.ADJ">seliter</derived>
  </entry>
  <entry root="logo" category="N" variety="foreign">
    <derived process="ber-R">berlogo</derived>
  </entry>
  <entry root="lokalisasi" category="N">
    <derived process="meN-R">melokalisasi</derived>
  </entry>
  <entry root="lokasi" category="N" gloss="location">
    <derived process="ber-R">berlokasi</derived>
  </entry>
  <entry root="lolong">
    <derived process="R-an">lolongan</derived>
  </entry>
  <entry root="lomba" category="N" variety="id" gloss="race">
    <derived process="ber-R">berlomba</derived>
    <derived process="per-R-an">perlombaan</derived>
    <derived process="ber-R-R">berlomba-lomba</derived>
    <derived process="meN-R-kan">melombakan</derived>
  </entry>
  <entry root="lombong">
    <derived process="peN-R">pelombong</derived>
    <derived process="per-R-an">perlombongan</derived>
  </entry>
  <entry root="lompat" category="V" gloss="jump">
    <derived process="meN-R.intransitive">melompat</derived>
    <derived process="meN-R-i">melompati</derived>
    <derived process="R-an">lompatan</derived>
    <derived process="meN-R-R">melompat-lompat</derived>
  </entry>
  <entry root="loncat" category="V" gloss="leap">
    <derived process="meN-R.intransitive">meloncat</derived>
    <derived process="R-an">loncatan</derived>
  </entry>
  <entry root="longsor" category="V">
    <derived process="R-an">longsoran</derived>
  </entry>
  <entry root="lonjak">
    <derived process="R-an">lonjakan</derived>
  </entry>
  <entry root="lontar" category="V" gloss="hurl">
    <derived process="meN-R">melontar</derived>
    <derived process="meN-R-kan">melontarkan</derived>
    <derived process="R-an">lontaran</derived>
    <derived process="ter-R">terlontar</derived>
  </entry>
  <entry root="luah">
    <derived process="R-an">luahan</derived>
  </entry>
  <entry root="luar" category="N" gloss="outside">
    <derived process="R-an">luaran</derived>
    <derived process="ter-R.ADJ">terluar</derived>
  </entry>
  <entry root="luas" category="ADJ" gloss="wide">
    <derived process="meN-R.intransitive">meluas</derived>
    <derived process="memper-R">memperluas</derived>
    <derived process="per-R-an">perluasan</derived>
    <derived process="se-R.ADJ">seluas</derived>
    <derived process="meN-R-kan">meluaskan</derived>
    <derived process="ke-R-an">keluasan</derived>
    <derived process="memper-R-kan">memperluaskan</derived>
  </entry>
  <entry root="lubang" category="N" gloss="hole">
    <derived process="ber-R">berlubang</derived>
    <derived process="meN-R-i">melubangi</derived>
  </entry>
  <entry root="lucu" category="ADJ" gloss="funny">
    <derived process="meN-R.intransitive">melucu</derived>
    <derived process="ke-R-an">kelucuan</derived>
    <derived process="meN-R-kan">melucukan</derived>
  </entry>
  <entry root="luhur" category="ADJ" gloss="exalted">
    <derived process="Ce-R">leluhur</derived>
    <derived process="ke-R-an">keluhuran</derived>
  </entry>
  <entry root="luka" category="N" gloss="wound">
    <derived process="meN-R-i">melukai</derived>
    <derived process="ter-R">terluka</derived>
    <derived process="meN-R-kan">melukakan</derived>
    <derived process="ter-R-i">terlukai</derived>
  </entry>
  <entry root="lukis" category="V" gloss="paint">
    <derived process="meN-R">melukis</derived>
    <derived process="meN-R-kan">melukiskan</derived>
    <derived process="R-an">lukisan</derived>
    <derived process="peN-R">pelukis</derived>
  </entry>
  <entry root="lulus" category="V" gloss="pass an exam">
    <derived process="meN-R-kan">meluluskan</derived>
    <derived process="R-an">lulusan</derived>
    <derived process="ke-R-an">kelulusan</derived>
    <derived process="berke-R-an">berkelulusan</derived>
  </entry>
  <entry root="lumba" category="N" variety="ms" gloss="race">
    <derived process="ber-R">berlumba</derived>
    <derived process="per-R-an">perlumbaan</derived>
    <derived process="pe-R">pelumba</derived>
  </entry>
  <entry root="lumpuh" category="ADJ" gloss="paralysed">
    <derived process="meN-R-kan">melumpuhkan</derived>
    <derived process="ke-R-an">kelumpuhan</derived>
  </entry>
  <entry root="lunas" category="ADJ">
    <derived process="peN-R-an">pelunasan</derived>
  </entry>
  <entry root="luncur" category="V" gloss="slide">
    <derived process="meN-R.intransitive">meluncur</derived>
    <derived process="meN-R-kan">meluncurkan</derived>
    <derived process="peN-R-an">peluncuran</derived>
    <derived process="peN-R">peluncur</derived>
  </entry>
  <entry root="luntur" category="V">
    <derived process="meN-R.intransitive">meluntur</derived>
  </entry>
  <entry root="lupa" category="V" gloss="forget">
    <derived process="meN-R-kan">melupakan</derived>
    <derived process="ter-R">terlupa</derived>
    <derived process="peN-R">pelupa</derived>
    <derived process="ter-R-kan">terlupakan</derived>
  </entry>
  <entry root="lupus">
    <derived process="peN-R-an">pelupusan</derived>
    <derived process="meN-R-kan">melupuskan</derived>
  </entry>
  <entry root="lurus" category="ADJ" gloss="straight">
    <derived process="meN-R-kan">meluruskan</derived>
  </entry>
  <entry root="lusin">
    <derived process="R-an">lusinan</derived>
    <derived process="se-R.ADJ">selusin</derived>
  </entry>
  <entry root="maaf" category="N" gloss="pardon">
    <derived process="meN-R-kan">memaafkan</derived>
    <derived process="peN-R">pemaaf</derived>
    <derived process="ber-R-R-an">bermaaf-maafan</derived>
    <derived process="ke-R-an">kemaafan</derived>
    <derived process="ter-R-kan">termaafkan</derived>
  </entry>
  <entry root="mabuk" category="ADJ" gloss="drunk">
    <derived process="meN-R-kan">memabukkan</derived>
    <derived process="peN-R">pemabuk</derived>
  </entry>
  <entry root="macam" category="N" gloss="sort">
    <derived process="ber-R-R">bermacam-macam</derived>
    <derived process="se-R.ADJ">semacam</derived>
    <derived process="R-R">macam-macam</derived>
    <derived process="ber-R">bermacam</derived>
  </entry>
  <entry root="mahal" category="ADJ" gloss="expensive">
    <derived process="ke-R-an">kemahalan</derived>
    <derived process="ter-R.ADJ">termahal</derived>
  </entry>
  <entry root="maharajalela">
    <derived process="ber-R">bermaharajalela</derived>
  </entry>
  <entry root="mahir" category="ADJ" gloss="skilled">
    <derived process="ke-R-an">kemahiran</derived>
    <derived process="berke-R-an">berkemahiran</derived>
  </entry>
  <entry root="mahkota">
    <derived process="meN-R-kan">memahkotakan</derived>
  </entry>
  <entry root="mahu" category="AUX" variety="ms" gloss="want">
    <derived process="ke-R-an">kemahuan</derived>
    <derived process="R-kan">mahukan</derived>
  </entry>
  <entry root="main" category="V" gloss="play">
    <derived process="ber-R">bermain</derived>
    <derived process="meN-R-kan">memainkan</derived>
    <derived process="peN-R">pemain</derived>
    <derived process="per-R-an">permainan</derived>
    <derived process="R-an">mainan</derived>
    <derived process="memper-R-kan">mempermainkan</derived>
    <derived process="ber-R-R">bermain-main</derived>
    <derived process="R-R.V">main-main</derived>
  </entry>
  <entry root="maju" category="ADJ" gloss="advanced">
    <derived process="meN-R-kan">memajukan</derived>
    <derived process="ke-R-an">kemajuan</derived>
    <derived process="peN-R">pemaju</derived>
  </entry>
  <entry root="makan" category="V" gloss="eat">
    <derived process="meN-R">memakan</derived>
    <derived process="R-an">makanan</derived>
    <derived process="peN-R">pemakan</derived>
    <derived process="ter-R">termakan</derived>
    <derived process="peN-R-an">pemakanan</derived>
    <derived process="R-an-R-an">makanan-makanan</derived>
    <derived process="R-R.V">makan-makan</derived>
  </entry>
  <entry root="makbul">
    <derived process="ter-R">termakbul</derived>
  </entry>
  <entry root="maklum" category="V" gloss="be aware">
    <derived process="meN-R-i">memaklumi</derived>
    <derived process="meN-R-kan">memaklumkan</derived>
    <derived process="R-an">makluman</derived>
  </entry>
  <entry root="makmur" category="ADJ" gloss="prosperous">
    <derived process="ke-R-an">kemakmuran</derived>
    <derived process="meN-R-kan">memakmurkan</derived>
    <derived process="perse-R-an">persemakmuran</derived>
  </entry>
  <entry root="makna" category="N" gloss="meaning">
    <derived process="ber-R">bermakna</derived>
    <derived process="meN-R-i">memaknai</derived>
    <derived process="peN-R-an">pemaknaan</derived>
  </entry>
  <entry root="maksud" category="N" gloss="intention">
    <derived process="ber-R">bermaksud</derived>
    <derived process="meN-R-kan">memaksudkan</derived>
  </entry>
  <entry root="malam" category="N" gloss="night">
    <derived process="ber-R">bermalam</derived>
    <derived process="se-R-an">semalaman</derived>
    <derived process="ke-R-an.V">kemalaman</derived>
  </entry>
  <entry root="malang" category="ADJ" gloss="unlucky">
    <derived process="ke-R-an">kemalangan</derived>
    <derived process="R-nya">malangnya</derived>
  </entry>
  <entry root="malas" category="ADJ" gloss="lazy">
    <derived process="pe-R">pemalas</derived>
    <derived process="ke-R-an">kemalasan</derived>
    <derived process="ber-R-R-an">bermalas-malasan</derived>
  </entry>
  <entry root="Malaysia" category="PROPN">
    <derived process="se-R.ADJ">se-Malaysia</derived>
  </entry>
  <entry root="malu" category="ADJ" gloss="ashamed">
    <derived process="meN-R-kan">memalukan</derived>
    <derived process="peN-R">pemalu</derived>
    <derived process="memper-R-kan">mempermalukan</derived>
    <derived process="ke-R-an">kemaluan</derived>
    <derived process="R-R.ADV">malu-malu</derived>
  </entry>
  <entry root="mampu" category="ADJ" gloss="able">
    <derived process="ke-R-an">kemampuan</derived>
    <derived process="ketidak-R-an">ketidakmampuan</derived>
    <derived process="berke-R-an">berkemampuan</derived>
  </entry>
  <entry root="mandi" category="V" gloss="bathe">
    <derived process="meN-R-kan">memandikan</derived>
    <derived process="peN-R-an">pemandian</derived>
    <derived process="ber-R-kan">bermandikan</derived>
  </entry>
  <entry root="mandiri" category="ADJ" gloss="independent">
    <derived process="ke-R-an">kemandirian</derived>
  </entry>
  <entry root="manfaat" category="N" gloss="benefit">
    <derived process="ber-R">bermanfaat</derived>
    <derived process="meN-R-kan">memanfaatkan</derived>
    <derived process="peN-R-an">pemanfaatan</derived>
  </entry>
  <entry root="mangsa" category="N">
    <derived process="meN-R">memangsa</derived>
  </entry>
  <entry root="manis" category="ADJ" gloss="sweet">
    <derived process="R-an.ADJ">manisan</derived>
    <derived process="pe-R">pemanis</derived>
    <derived process="ke-R-an">kemanisan</derived>
  </entry>
  <entry root="mansuh" category="V" variety="ms" gloss="repeal">
    <derived process="meN-R-kan">memansuhkan</derived>
    <derived process="peN-R-an">pemansuhan</derived>
  </entry>
  <entry root="manusia" category="N" gloss="human">
    <derived process="ke-R-an">kemanusiaan</derived>
  </entry>
  <entry root="marah" category="ADJ" gloss="angry">
    <derived process="meN-R-i">memarahi</derived>
    <derived process="ke-R-an">kemarahan</derived>
    <derived process="peN-R">pemarah</derived>
    <derived process="R-R.V">marah-marah</derived>
  </entry>
  <entry root="martabat">
    <derived process="meN-R-kan">memartabatkan</derived>
  </entry>
  <entry root="maruah" category="N" variety="ms" gloss="dignity">
    <derived process="ber-R">bermaruah</derived>
  </entry>
  <entry root="masa" category="N">
    <derived process="peN-R">pemasa</derived>
  </entry>
  <entry root="masak" category="V" gloss="cook">
    <derived process="meN-R">memasak</derived>
    <derived process="R-an">masakan</derived>
    <derived process="peN-R">pemasak</derived>
    <derived process="R-meN-R">masak-memasak</derived>
  </entry>
  <entry root="masalah" category="N" gloss="problem">
    <derived process="ber-R">bermasalah</derived>
    <derived process="per-R-an">permasalahan</derived>
    <derived process="memper-R-kan">mempermasalahkan</derived>
  </entry>
  <entry root="massa" category="N">
    <derived process="ber-R">bermassa</derived>
  </entry>
  <entry root="masuk" category="V" gloss="enter">
    <derived process="meN-R-i">memasuki</derived>
    <derived process="meN-R-kan">memasukkan</derived>
    <derived process="ter-R">termasuk</derived>
    <derived process="R-an">masukan</derived>
    <derived process="peN-R-an">pemasukan</derived>
    <derived process="ke-R-an">kemasukan</derived>
  </entry>
  <entry root="masyarakat" category="N" gloss="society">
    <derived process="ber-R">bermasyarakat</derived>
    <derived process="ke-R-an">kemasyarakatan</derived>
  </entry>
  <entry root="mata" category="N" gloss="eye">
    <derived process="ber-R">bermata</derived>
    <derived process="R-R">mata-mata</derived>
    <derived process="meN-R-R-i">memata-matai</derived>
    <derived process="se-R-R">semata-mata</derived>
  </entry>
  <entry root="matang" category="ADJ" gloss="ripe">
    <derived process="ke-R-an">kematangan</derived>
    <derived process="meN-R-kan">mematangkan</derived>
  </entry>
  <entry root="mati" category="V" gloss="die">
    <derived process="meN-R-kan">mematikan</derived>
    <derived process="ke-R-an">kematian</derived>
    <derived process="R-R-an.ADV">mati-matian</derived>
  </entry>
  <entry root="mau" category="AUX" variety="id" gloss="want">
    <derived process="ke-R-an">kemauan</derived>
    <derived process="se-R-nya">semaunya</derived>
  </entry>
  <entry root="maya">
    <derived process="ber-R">bermaya</derived>
  </entry>
  <entry root="mediasi" category="N" variety="id">
    <derived process="meN-R">memediasi</derived>
  </entry>
  <entry root="menang" category="V" gloss="win">
    <derived process="meN-R-kan">memenangkan</derived>
    <derived process="meN-R-i">memenangi</derived>
    <derived process="ke-R-an">kemenangan</derived>
    <derived process="peN-R">pemenang</derived>
  </entry>
  <entry root="menara" category="N">
    <derived process="ber-R">bermenara</derived>
  </entry>
  <entry root="menit" category="N">
    <derived process="se-R.ADJ">semenit</derived>
  </entry>
  <entry root="mental" category="ADJ">
    <derived process="ber-R">bermental</derived>
  </entry>
  <entry root="menteri" category="N" gloss="minister">
    <derived process="ke-R-an">kementerian</derived>
  </entry>
  <entry root="merah" category="ADJ" gloss="red">
    <derived process="meN-R.intransitive">memerah</derived>
    <derived process="ke-R-an">kemerahan</derived>
    <derived process="ke-R-R-an">kemerah-merahan</derived>
    <derived process="peN-R">pemerah</derived>
  </entry>
  <entry root="merdeka" category="ADJ" gloss="independent">
    <derived process="ke-R-an">kemerdekaan</derived>
    <derived process="meN-R-kan">memerdekakan</derived>
  </entry>
  <entry root="meriah" category="ADJ" gloss="festive">
    <derived process="meN-R-kan">memeriahkan</derived>
    <derived process="ke-R-an">kemeriahan</derived>
  </entry>
  <entry root="mesra" category="ADJ" gloss="intimate">
    <derived process="ke-R-an">kemesraan</derived>
    <derived process="ber-R-an">bermesraan</derived>
    <derived process="ber-R">bermesra</derived>
  </entry>
  <entry root="mesti" category="AUX" gloss="must">
    <derived process="se-R-nya">semestinya</derived>
    <derived process="ke-R-an">kemestian</derived>
  </entry>
  <entry root="mesyuarat" category="N" variety="ms" gloss="meeting">
    <derived process="ber-R">bermesyuarat</derived>
  </entry>
  <entry root="meter" category="N">
    <derived process="se-R.ADJ">semeter</derived>
  </entry>
  <entry root="meterai">
    <derived process="meN-R">memeterai</derived>
  </entry>
  <entry root="mewah" category="ADJ" gloss="luxurious">
    <derived process="ke-R-an">kemewahan</derived>
  </entry>
  <entry root="miliar" category="NUM" variety="id" gloss="billion">
    <derived process="R-an">miliaran</derived>
  </entry>
  <entry root="milik" category="V" gloss="own">
    <derived process="meN-R-i">memiliki</derived>
    <derived process="peN-R">pemilik</derived>
    <derived process="peN-R-an">pemilikan</derived>
    <derived process="kepeN-R-an">kepemilikan</derived>
  </entry>
  <entry root="mimpi" category="V" gloss="dream">
    <derived process="ber-R">bermimpi</derived>
    <derived process="meN-R-kan">memimpikan</derived>
    <derived process="peN-R">pemimpi</derived>
  </entry>
  <entry root="minat" category="N" gloss="interest">
    <derived process="ber-R">berminat</derived>
    <derived process="meN-R-i">meminati</derived>
    <derived process="peN-R">peminat</derived>
    <derived process="peN-R-an">peminatan</derived>
  </entry>
  <entry root="minggu" category="N" gloss="week">
    <derived process="R-an.ADJ">mingguan</derived>
    <derived process="se-R.NUM">seminggu</derived>
    <derived process="ber-R-R">berminggu-minggu</derived>
  </entry>
  <entry root="minimalisir" category="V" variety="informal">
    <derived process="meN-R">meminimalisir</derived>
  </entry>
  <entry root="minit" category="N" variety="ms">
    <derived process="se-R.ADJ">seminit</derived>
  </entry>
  <entry root="minta" category="V" gloss="ask for">
    <derived process="meN-R">meminta</derived>
    <derived process="per-R-an">permintaan</derived>
    <derived process="peN-R">peminta</derived>
    <derived process="meN-R-R">meminta-minta</derived>
  </entry>
  <entry root="minum" category="V" gloss="drink">
    <derived process="meN-R">meminum</derived>
    <derived process="R-an">minuman</derived>
    <derived process="peN-R">peminum</derived>
  </entry>
  <entry root="minyak" category="N" gloss="oil">
    <derived process="ber-R">berminyak</derived>
    <derived process="per-R-an">perminyakan</derived>
  </entry>
  <entry root="mirip" category="ADJ" gloss="similar">
    <derived process="ke-R-an">kemiripan</derived>
  </entry>
  <entry root="misal" category="N" gloss="example">
    <derived process="R-nya">misalnya</derived>
    <derived process="meN-R-kan">memisalkan</derived>
  </entry>
  <entry root="miskin" category="ADJ" gloss="poor">
    <derived process="ke-R-an">kemiskinan</derived>
  </entry>
  <entry root="mitigasi" category="N" variety="id">
    <derived process="meN-R">memitigasi</derived>
  </entry>
  <entry root="modal" category="N" gloss="capital">
    <derived process="ber-R">bermodal</derived>
    <derived process="pe-R">pemodal</derived>
    <derived process="per-R-an">permodalan</derived>
  </entry>
  <entry root="model" category="N" variety="id">
    <derived process="se-R.ADJ">semodel</derived>
    <derived process="peN-R-an">pemodelan</derived>
  </entry>
  <entry root="modernisasi" category="N">
    <derived process="meN-R">memodernisasi</derived>
  </entry>
  <entry root="mohon" category="V" gloss="request">
    <derived process="meN-R">memohon</derived>
    <derived process="per-R-an">permohonan</derived>
    <derived process="peN-R">pemohon</derived>
  </entry>
  <entry root="monitor" category="N" variety="id">
    <derived process="meN-R">memonitor</derived>
  </entry>
  <entry root="monopoli" category="N">
    <derived process="meN-R">memonopoli</derived>
  </entry>
  <entry root="motif" category="N">
    <derived process="ber-R-kan">bermotifkan</derived>
  </entry>
  <entry root="motivasi" category="N" variety="ms">
    <derived process="ber-R">bermotivasi</derived>
  </entry>
  <entry root="muat" category="V" gloss="hold">
    <derived process="meN-R">memuat</derived>
    <derived process="meN-R-kan">memuatkan</derived>
    <derived process="R-an">muatan</derived>
    <derived process="ber-R-an">bermuatan</derived>
    <derived process="ter-R">termuat</derived>
  </entry>
  <entry root="muda" category="ADJ" gloss="young">
    <derived process="pe-R">pemuda</derived>
    <derived process="ter-R.ADJ">termuda</derived>
    <derived process="kepeN-R-an">kepemudaan</derived>
    <derived process="R-Ri.ADJ">muda-mudi</derived>
  </entry>
  <entry root="mudah" category="ADJ" gloss="easy">
    <derived process="meN-R-kan">memudahkan</derived>
    <derived process="memper-R">mempermudah</derived>
    <derived process="ke-R-an">kemudahan</derived>
    <derived process="R-R-an.ADV">mudah-mudahan</derived>
    <derived process="memper-R-kan">mempermudahkan</derived>
  </entry>
  <entry root="mudarat">
    <derived process="meN-R-kan">memudaratkan</derived>
  </entry>
  <entry root="muka" category="N" gloss="face">
    <derived process="menge-R-kan">mengemukakan</derived>
    <derived process="per-R-an">permukaan</derived>
    <derived process="terke-R">terkemuka</derived>
    <derived process="peN-R">pemuka</derived>
  </entry>
  <entry root="mukim" category="N" gloss="resident">
    <derived process="ber-R">bermukim</derived>
    <derived process="per-R-an">permukiman</derived>
    <derived process="peN-R-an">pemukiman</derived>
    <derived process="pe-R">pemukim</derived>
  </entry>
  <entry root="mula" category="V" gloss="begin">
    <derived process="ber-R">bermula</derived>
    <derived process="meN-R-kan">memulakan</derived>
    <derived process="per-R-an">permulaan</derived>
    <derived process="peN-R">pemula</derived>
    <derived process="R-R.ADV">mula-mula</derived>
  </entry>
  <entry root="mulai" category="V" gloss="begin">
    <derived process="meN-R">memulai</derived>
  </entry>
  <entry root="mulia" category="ADJ" gloss="noble">
    <derived process="meN-R-kan">memuliakan</derived>
    <derived process="ke-R-an">kemuliaan</derived>
  </entry>
  <entry root="muncul" category="V" gloss="appear">
    <derived process="meN-R-kan">memunculkan</derived>
    <derived process="ke-R-an">kemunculan</derived>
    <derived process="ber-R-an">bermunculan</derived>
  </entry>
  <entry root="mundur" category="V" gloss="retreat">
    <derived process="meN-R-kan">memundurkan</derived>
    <derived process="ke-R-an">kemunduran</derived>
  </entry>
  <entry root="mungkin" category="ADJ" gloss="possible">
    <derived process="meN-R-kan">memungkinkan</derived>
    <derived process="ke-R-an">kemungkinan</derived>
    <derived process="berke-R-an">berkemungkinan</derived>
  </entry>
  <entry root="muntah" category="V">
    <derived process="ter-R">termuntah</derived>
  </entry>
  <entry root="murah" category="ADJ" gloss="cheap">
    <derived process="ke-R-an">kemurahan</derived>
    <derived process="pe-R">pemurah</derived>
    <derived process="R-an.ADJ">murahan</derived>
  </entry>
  <entry root="murni" category="ADJ" gloss="pure">
    <derived process="meN-R-kan">memurnikan</derived>
    <derived process="ke-R-an">kemurnian</derived>
    <derived process="peN-R-an">pemurnian</derived>
    <derived process="ketidak-R-an">ketidakmurnian</derived>
  </entry>
  <entry root="musik" category="N" variety="id" gloss="music">
    <derived process="pe-R">pemusik</derived>
    <derived process="ber-R">bermusik</derived>
  </entry>
  <entry root="musim" category="N" gloss="season">
    <derived process="R-an.ADJ">musiman</derived>
    <derived process="ber-R">bermusim</derived>
    <derived process="se-R.ADJ">semusim</derived>
  </entry>
  <entry root="musnah" category="ADJ" gloss="destroyed">
    <derived process="meN-R-kan">memusnahkan</derived>
    <derived process="peN-R-an">pemusnahan</derived>
    <derived process="ke-R-an">kemusnahan</derived>
  </entry>
  <entry root="musuh" category="N" gloss="enemy">
    <derived process="meN-R-i">memusuhi</derived>
    <derived process="ber-R-an">bermusuhan</derived>
    <derived process="per-R-an">permusuhan</derived>
  </entry>
  <entry root="musykil" category="ADJ" variety="ms">
    <derived process="ke-R-an">kemusykilan</derived>
  </entry>
  <entry root="mutakhir" category="ADJ">
    <derived process="peN-R-an">pemutakhiran</derived>
  </entry>
  <entry root="mutasi" category="N" variety="id">
    <derived process="ber-R">bermutasi</derived>
  </entry>
  <entry root="mutu" category="N" gloss="quality">
    <derived process="ber-R">bermutu</derived>
  </entry>
  <entry root="muzik" category="N" variety="ms" gloss="music">
    <derived process="pe-R">pemuzik</derived>
  </entry>
  <entry root="nada" category="N">
    <derived process="se-R.ADJ">senada</derived>
  </entry>
  <entry root="nafas" category="N" variety="ms" gloss="breath">
    <derived process="ber-R">bernafas</derived>
    <derived process="per-R-an">pernafasan</derived>
  </entry>
  <entry root="nafi">
    <derived process="peN-R-an">penafian</derived>
  </entry>
  <entry root="naik" category="V" gloss="go up">
    <derived process="meN-R.intransitive">menaik</derived>
    <derived process="meN-R-i">menaiki</derived>
    <derived process="meN-R-kan">menaikkan</derived>
    <derived process="ke-R-an">kenaikan</derived>
  </entry>
  <entry root="nakal" category="ADJ" gloss="naughty">
    <derived process="ke-R-an">kenakalan</derived>
  </entry>
  <entry root="nama" category="N" gloss="name">
    <derived process="ber-R">bernama</derived>
    <derived process="meN-R-i">menamai</derived>
    <derived process="meN-R-kan">menamakan</derived>
    <derived process="peN-R-an">penamaan</derived>
    <derived process="ter-R.ADJ">ternama</derived>
    <derived process="ke-R-an">kenamaan</derived>
  </entry>
  <entry root="nampak" category="V" variety="informal">
    <derived process="ter-R">ternampak</derived>
  </entry>
  <entry root="nanti" category="V" gloss="await">
    <derived process="meN-R">menanti</derived>
    <derived process="meN-R-kan">menantikan</derived>
    <derived process="peN-R-an">penantian</derived>
  </entry>
  <entry root="napas" category="N" variety="id" gloss="breath">
    <derived process="ber-R">bernapas</derived>
    <derived process="per-R-an">pernapasan</derived>
  </entry>
  <entry root="nasehat" category="N" variety="informal">
    <derived process="peN-R">penasehat</derived>
    <derived process="meN-R-i">menasehati</derived>
  </entry>
  <entry root="nasib" category="N" gloss="fate">
    <derived process="ber-R">bernasib</derived>
    <derived process="se-R.ADJ">senasib</derived>
  </entry>
  <entry root="nasihat" category="N" gloss="advice">
    <derived process="meN-R-i">menasihati</derived>
    <derived process="meN-R-kan">menasihatkan</derived>
    <derived process="peN-R">penasihat</derived>
  </entry>
  <entry root="nasionalisasi" category="N">
    <derived process="meN-R">menasionalisasi</derived>
  </entry>
  <entry root="naturalisasi" category="N">
    <derived process="meN-R">menaturalisasi</derived>
  </entry>
  <entry root="navigasi" category="N" variety="id">
    <derived process="meN-R">menavigasi</derived>
  </entry>
  <entry root="negara" category="N" gloss="state">
    <derived process="ke-R-an">kenegaraan</derived>
    <derived process="R-wan">negarawan</derived>
    <derived process="ber-R">bernegara</derived>
    <derived process="se-R.ADJ">senegara</derived>
  </entry>
  <entry root="negosiasi">
    <derived process="ber-R">bernegosiasi</derived>
  </entry>
  <entry root="netralisir" category="V" variety="informal">
    <derived process="meN-R">menetralisir</derived>
  </entry>
  <entry root="niaga" category="N" gloss="commerce">
    <derived process="ber-R">berniaga</derived>
    <derived process="per-R-an">perniagaan</derived>
    <derived process="pe-R">peniaga</derived>
  </entry>
  <entry root="niat" category="N" gloss="intention">
    <derived process="ber-R">berniat</derived>
  </entry>
  <entry root="nikah" category="V" gloss="marry">
    <derived process="meN-R.intransitive">menikah</derived>
    <derived process="meN-R-i">menikahi</derived>
    <derived process="meN-R-kan">menikahkan</derived>
    <derived process="per-R-an">pernikahan</derived>
    <derived process="ber-R">bernikah</derived>
  </entry>
  <entry root="nikmat" category="N" gloss="pleasure">
    <derived process="meN-R-i">menikmati</derived>
    <derived process="ke-R-an">kenikmatan</derived>
    <derived process="peN-R">penikmat</derived>
  </entry>
  <entry root="nilai" category="N" gloss="value">
    <derived process="meN-R">menilai</derived>
    <derived process="ber-R">bernilai</derived>
    <derived process="peN-R-an">penilaian</derived>
    <derived process="ter-R">ternilai</derived>
  </entry>
  <entry root="nista" category="ADJ">
    <derived process="peN-R-an">penistaan</derived>
  </entry>
  <entry root="noda">
    <derived process="peN-R-an">penodaan</derived>
    <derived process="ter-R-i">ternodai</derived>
  </entry>
  <entry root="nombor" category="N" variety="ms" gloss="number">
    <derived process="ber-R">bernombor</derived>
  </entry>
  <entry root="nomor" category="N" variety="id" gloss="number">
    <derived process="ber-R">bernomor</derived>
    <derived process="peN-R-an">penomoran</derived>
  </entry>
  <entry root="normal" category="ADJ">
    <derived process="ketidak-R-an">ketidaknormalan</derived>
  </entry>
  <entry root="normalisasi">
    <derived process="meN-R">menormalisasi</derived>
  </entry>
  <entry root="nuansa">
    <derived process="ber-R">bernuansa</derived>
  </entry>
  <entry root="nutrisi" category="N" variety="id">
    <derived process="ber-R">bernutrisi</derived>
  </entry>
  <entry root="nyala" category="V" gloss="flame">
    <derived process="meN-R.intransitive">menyala</derived>
    <derived process="meN-R-kan">menyalakan</derived>
    <derived process="meN-R-R">menyala-nyala</derived>
    <derived process="R-an">nyalaan</derived>
    <derived process="peN-R-an">penyalaan</derived>
  </entry>
  <entry root="nyaman" category="ADJ" gloss="comfortable">
    <derived process="ke-R-an">kenyamanan</derived>
    <derived process="ketidak-R-an">ketidaknyamanan</derived>
    <derived process="peN-R">penyaman</derived>
  </entry>
  <entry root="nyanyi" category="V" gloss="sing">
    <derived process="meN-R.intransitive">menyanyi</derived>
    <derived process="ber-R">bernyanyi</derived>
    <derived process="meN-R-kan">menyanyikan</derived>
    <derived process="R-an">nyanyian</derived>
    <derived process="peN-R">penyanyi</derived>
  </entry>
  <entry root="nyata" category="ADJ" gloss="real">
    <derived process="meN-R-kan">menyatakan</derived>
    <derived process="per-R-an">pernyataan</derived>
    <derived process="ke-R-an">kenyataan</derived>
    <derived process="ter-R">ternyata</derived>
    <derived process="peN-R">penyata</derived>
  </entry>
  <entry root="obat" category="N" variety="id" gloss="medicine">
    <derived process="meN-R-i">mengobati</derived>
    <derived process="ber-R">berobat</derived>
    <derived process="peN-R-an">pengobatan</derived>
    <derived process="R-R-an">obat-obatan</derived>
  </entry>
  <entry root="obrol" category="V" variety="id" gloss="chat">
    <derived process="meN-R.intransitive">mengobrol</derived>
    <derived process="R-an">obrolan</derived>
  </entry>
  <entry root="olah" category="V" gloss="process">
    <derived process="meN-R">mengolah</derived>
    <derived process="R-an">olahan</derived>
    <derived process="peN-R-an">pengolahan</derived>
    <derived process="peN-R">pengolah</derived>
  </entry>
  <entry root="olahraga" category="N" gloss="sport">
    <derived process="ber-R">berolahraga</derived>
    <derived process="R-wan">olahragawan</derived>
    <derived process="R-wati">olahragawati</derived>
  </entry>
  <entry root="oleh" category="second.V" gloss="obtain">
    <derived process="memper-R">memperoleh</derived>
    <derived process="memper-R-i">memperolehi</derived>
    <derived process="per-R-an">perolehan</derived>
    <derived process="pemer-R-an">pemerolehan</derived>
    <derived process="ber-R">beroleh</derived>
  </entry>
  <entry root="olok" category="V" gloss="mock">
    <derived process="meN-R-R">mengolok-olok</derived>
    <derived process="memper-R-R-kan">memperolok-olokkan</derived>
    <derived process="R-R">olok-olok</derived>
  </entry>
  <entry root="ombak" category="N" gloss="wave">
    <derived process="ber-R">berombak</derived>
  </entry>
  <entry root="ombang-ambing" category="V" gloss="drift">
    <derived process="ter-R">terombang-ambing</derived>
  </entry>
  <entry root="omong" category="V" variety="id" gloss="talk">
    <derived process="R-an">omongan</derived>
  </entry>
  <entry root="operasi" category="N" gloss="operation">
    <derived process="ber-R">beroperasi</derived>
    <derived process="meN-R-kan">mengoperasikan</derived>
    <derived process="peN-R-an">pengoperasian</derived>
  </entry>
  <entry root="oposisi">
    <derived process="ber-R">beroposisi</derived>
  </entry>
  <entry root="optimis">
    <derived process="ke-R-an">keoptimisan</derived>
  </entry>
  <entry root="orang" category="N" gloss="person">
    <derived process="R-R">orang-orang</derived>
    <derived process="se-R.NUM">seorang</derived>
    <derived process="per-R-an">perorangan</derived>
    <derived process="perse-R-an">perseorangan</derived>
    <derived process="R-R-an">orang-orangan</derived>
  </entry>
  <entry root="orbit" category="N" variety="id">
    <derived process="meN-R">mengorbit</derived>
  </entry>
  <entry root="order" category="N" variety="foreign">
    <derived process="meN-R">mengorder</derived>
    <derived process="R-an">orderan</derived>
  </entry>
  <entry root="organisasi" category="N">
    <derived process="meN-R">mengorganisasi</derived>
  </entry>
  <entry root="organisir" category="V" variety="informal">
    <derived process="meN-R">mengorganisir</derived>
    <derived process="ter-R">terorganisir</derived>
  </entry>
  <entry root="ornamen">
    <derived process="ber-R">berornamen</derived>
  </entry>
  <entry root="osilasi" category="N">
    <derived process="ber-R">berosilasi</derived>
  </entry>
  <entry root="otot" category="N">
    <derived process="ber-R">berotot</derived>
  </entry>
  <entry root="pacu" category="V" gloss="spur">
    <derived process="meN-R">memacu</derived>
    <derived process="ber-R">berpacu</derived>
    <derived process="R-an">pacuan</derived>
  </entry>
  <entry root="padam" category="V" gloss="go out">
    <derived process="meN-R-kan">memadamkan</derived>
    <derived process="meN-R">memadam</derived>
    <derived process="peN-R">pemadam</derived>
    <derived process="peN-R-an">pemadaman</derived>
    <derived process="ter-R">terpadam</derived>
  </entry>
  <entry root="padan" category="V" gloss="match">
    <derived process="meN-R-kan">memadankan</derived>
    <derived process="R-an">padanan</derived>
    <derived process="se-R.ADJ">sepadan</derived>
    <derived process="ber-R-an">berpadanan</derived>
  </entry>
  <entry root="padat" category="ADJ" gloss="dense">
    <derived process="ke-R-an">kepadatan</derived>
    <derived process="meN-R-kan">memadatkan</derived>
    <derived process="meN-R-i">memadati</derived>
  </entry>
  <entry root="padu" category="V" gloss="unite">
    <derived process="meN-R-kan">memadukan</derived>
    <derived process="R-an">paduan</derived>
    <derived process="per-R-an">perpaduan</derived>
    <derived process="ter-R">terpadu</derived>
    <derived process="ber-R">berpadu</derived>
    <derived process="berse-R">bersepadu</derived>
  </entry>
  <entry root="pagar" category="N" gloss="fence">
    <derived process="meN-R-i">memagari</derived>
    <derived process="ber-R">berpagar</derived>
  </entry>
  <entry root="pagi" category="N">
    <derived process="se-R.ADJ">sepagi</derived>
  </entry>
  <entry root="paham" category="V" variety="id" gloss="understand">
    <derived process="meN-R-i">memahami</derived>
    <derived process="peN-R-an">pemahaman</derived>
    <derived process="se-R.ADJ">sepaham</derived>
    <derived process="kese-R-an">kesepahaman</derived>
  </entry>
  <entry root="pahat" category="V" gloss="chisel">
    <derived process="meN-R">memahat</derived>
    <derived process="R-an">pahatan</derived>
    <derived process="peN-R">pemahat</derived>
    <derived process="ter-R">terpahat</derived>
  </entry>
  <entry root="pahit" category="ADJ" gloss="bitter">
    <derived process="ke-R-an">kepahitan</derived>
  </entry>
  <entry root="pajak" category="N" gloss="tax">
    <derived process="per-R-an">perpajakan</derived>
  </entry>
  <entry root="pakai" category="V" gloss="use; wear">
    <derived process="meN-R">memakai</derived>
    <derived process="meN-R-kan">memakaikan</derived>
    <derived process="R-an">pakaian</derived>
    <derived process="peN-R">pemakai</derived>
    <derived process="peN-R-an">pemakaian</derived>
    <derived process="ber-R-an">berpakaian</derived>
    <derived process="ter-R">terpakai</derived>
  </entry>
  <entry root="pakat">
    <derived process="R-an">pakatan</derived>
  </entry>
  <entry root="paket" category="N">
    <derived process="R-an">paketan</derived>
    <derived process="se-R.ADJ">sepaket</derived>
  </entry>
  <entry root="paksa" category="V" gloss="force">
    <derived process="meN-R">memaksa</derived>
    <derived process="meN-R-kan">memaksakan</derived>
    <derived process="ter-R">terpaksa</derived>
    <derived process="R-an">paksaan</derived>
    <derived process="peN-R-an">pemaksaan</derived>
  </entry>
  <entry root="palam" category="N" variety="ms">
    <derived process="meN-R">memalam</derived>
  </entry>
  <entry root="palsu" category="ADJ" gloss="false">
    <derived process="meN-R-kan">memalsukan</derived>
    <derived process="peN-R-an">pemalsuan</derived>
    <derived process="ke-R-an">kepalsuan</derived>
  </entry>
  <entry root="pamer" category="V" gloss="show off">
    <derived process="meN-R-kan">memamerkan</derived>
    <derived process="R-an">pameran</derived>
  </entry>
  <entry root="panas" category="ADJ" gloss="hot">
    <derived process="meN-R-kan">memanaskan</derived>
    <derived process="meN-R.intransitive">memanas</derived>
    <derived process="peN-R-an">pemanasan</derived>
    <derived process="ke-R-an.V">kepanasan</derived>
    <derived process="peN-R">pemanas</derived>
  </entry>
  <entry root="pancar" category="V" gloss="radiate">
    <derived process="meN-R.intransitive">memancar</derived>
    <derived process="meN-R-kan">memancarkan</derived>
    <derived process="R-an">pancaran</derived>
    <derived process="peN-R">pemancar</derived>
    <derived process="ter-R">terpancar</derived>
  </entry>
  <entry root="pancing" category="V" gloss="fish">
    <derived process="meN-R">memancing</derived>
    <derived process="R-an">pancingan</derived>
    <derived process="peN-R">pemancing</derived>
    <derived process="ter-R">terpancing</derived>
  </entry>
  <entry root="pancut">
    <derived process="R-an">pancutan</derived>
  </entry>
  <entry root="pandai" category="ADJ" gloss="clever">
    <derived process="ke-R-an">kepandaian</derived>
  </entry>
  <entry root="pandang" category="V" gloss="look at">
    <derived process="meN-R">memandang</derived>
    <derived process="meN-R-kan">memandangkan</derived>
    <derived process="R-an">pandangan</derived>
    <derived process="peN-R-an">pemandangan</derived>
    <derived process="ter-R">terpandang</derived>
    <derived process="ber-R-an">berpandangan</derived>
    <derived process="R-meN-R">pandang-memandang</derived>
    <derived process="berpeN-R-an">berpemandangan</derived>
  </entry>
  <entry root="pandu" category="V" gloss="guide; drive">
    <derived process="meN-R">memandu</derived>
    <derived process="peN-R">pemandu</derived>
    <derived process="R-an">panduan</derived>
  </entry>
  <entry root="panen" category="N" variety="id" gloss="harvest">
    <derived process="meN-R">memanen</derived>
  </entry>
  <entry root="pangan" category="N">
    <derived process="R-an">panganan</derived>
  </entry>
  <entry root="panggang" category="V" gloss="roast">
    <derived process="meN-R">memanggang</derived>
    <derived process="R-an">panggangan</derived>
    <derived process="peN-R">pemanggang</derived>
  </entry>
  <entry root="panggil" category="V" gloss="call">
    <derived process="meN-R">memanggil</derived>
    <derived process="R-an">panggilan</derived>
    <derived process="peN-R-an">pemanggilan</derived>
    <derived process="meN-R-R">memanggil-manggil</derived>
  </entry>
  <entry root="pangkal" category="N" gloss="base">
    <derived process="R-an">pangkalan</derived>
    <derived process="ber-R">berpangkal</derived>
  </entry>
  <entry root="pangkat" category="N" gloss="rank">
    <derived process="ber-R">berpangkat</derived>
  </entry>
  <entry root="pangkin">
    <derived process="peN-R">pemangkin</derived>
  </entry>
  <entry root="panjang" category="ADJ" gloss="long">
    <derived process="meN-R.intransitive">memanjang</derived>
    <derived process="memper-R">memperpanjang</derived>
    <derived process="per-R-an">perpanjangan</derived>
    <derived process="ke-R-an">kepanjangan</derived>
    <derived process="berke-R-an">berkepanjangan</derived>
    <derived process="meN-R-kan">memanjangkan</derived>
    <derived process="ter-R.ADJ">terpanjang</derived>
    <derived process="ber-R-an">berpanjangan</derived>
  </entry>
  <entry root="panjat" category="V" gloss="climb">
    <derived process="meN-R">memanjat</derived>
    <derived process="meN-R-kan">memanjatkan</derived>
    <derived process="peN-R">pemanjat</derived>
  </entry>
  <entry root="pantas" category="ADJ">
    <derived process="ke-R-an">kepantasan</derived>
  </entry>
  <entry root="pantau" category="V" gloss="monitor">
    <derived process="meN-R">memantau</derived>
    <derived process="R-an">pantauan</derived>
    <derived process="peN-R-an">pemantauan</derived>
    <derived process="peN-R">pemantau</derived>
  </entry>
  <entry root="pantul" category="V" gloss="bounce">
    <derived process="meN-R.intransitive">memantul</derived>
    <derived process="meN-R-kan">memantulkan</derived>
    <derived process="R-an">pantulan</derived>
  </entry>
  <entry root="papah" category="V" gloss="support">
    <derived process="meN-R">memapah</derived>
  </entry>
  <entry root="papar" category="V" gloss="set out">
    <derived process="meN-R-kan">memaparkan</derived>
    <derived process="R-an">paparan</derived>
    <derived process="peN-R-an">pemaparan</derived>
    <derived process="ter-R">terpapar</derived>
  </entry>
  <entry root="paragraf">
    <derived process="se-R.ADJ">separagraf</derived>
  </entry>
  <entry root="parah" category="ADJ">
    <derived process="ke-R-an">keparahan</derived>
  </entry>
  <entry root="parkir" category="V">
    <derived process="R-an">parkiran</derived>
  </entry>
  <entry root="parti" category="N" variety="ms">
    <derived process="ber-R">berparti</derived>
  </entry>
  <entry root="pasang" category="V" gloss="install">
    <derived process="meN-R">memasang</derived>
    <derived process="meN-R-kan">memasangkan</derived>
    <derived process="R-an">pasangan</derived>
    <derived process="peN-R-an">pemasangan</derived>
    <derived process="ter-R">terpasang</derived>
    <derived process="ber-R-an">berpasangan</derived>
    <derived process="di-R-i">dipasangi</derived>
    <derived process="meN-R-i">memasangi</derived>
  </entry>
  <entry root="pasar" category="N" gloss="market">
    <derived process="meN-R-kan">memasarkan</derived>
    <derived process="peN-R-an">pemasaran</derived>
    <derived process="R-an">pasaran</derived>
  </entry>
  <entry root="pasir" category="N">
    <derived process="ber-R">berpasir</derived>
  </entry>
  <entry root="pasok" category="V" variety="id" gloss="supply">
    <derived process="meN-R">memasok</derived>
    <derived process="R-an">pasokan</derived>
    <derived process="peN-R">pemasok</derived>
  </entry>
  <entry root="pasti" category="ADJ" gloss="certain">
    <derived process="meN-R-kan">memastikan</derived>
    <derived process="ke-R-an">kepastian</derived>
    <derived process="ketidak-R-an">ketidakpastian</derived>
  </entry>
  <entry root="pasukan" category="N">
    <derived process="ber-R">berpasukan</derived>
    <derived process="se-R.ADJ">sepasukan</derived>
  </entry>
  <entry root="patah" category="ADJ" gloss="broken">
    <derived process="meN-R-kan">mematahkan</derived>
    <derived process="R-an.ADJ">patahan</derived>
  </entry>
  <entry root="patuh" category="ADJ" gloss="obedient">
    <derived process="meN-R-i">mematuhi</derived>
    <derived process="ke-R-an">kepatuhan</derived>
    <derived process="ketidak-R-an">ketidakpatuhan</derived>
  </entry>
  <entry root="patut" category="ADJ" gloss="proper">
    <derived process="se-R-nya">sepatutnya</derived>
    <derived process="ber-R-an">berpatutan</derived>
    <derived process="ke-R-an">kepatutan</derived>
  </entry>
  <entry root="pecah" category="V" gloss="break">
    <derived process="meN-R">memecah</derived>
    <derived process="meN-R-kan">memecahkan</derived>
    <derived process="R-an">pecahan</derived>
    <derived process="peN-R-an">pemecahan</derived>
    <derived process="per-R-an">perpecahan</derived>
    <derived process="ter-R">terpecah</derived>
    <derived process="ter-R-kan">terpecahkan</derived>
  </entry>
  <entry root="pecat" category="V" gloss="dismiss">
    <derived process="meN-R">memecat</derived>
    <derived process="peN-R-an">pemecatan</derived>
  </entry>
  <entry root="pecut">
    <derived process="R-an">pecutan</derived>
    <derived process="peN-R">pemecut</derived>
  </entry>
  <entry root="pedoman" category="N" gloss="guideline">
    <derived process="ber-R">berpedoman</derived>
  </entry>
  <entry root="peduli" category="ADJ" gloss="caring">
    <derived process="meN-R-kan">memedulikan</derived>
    <derived process="ke-R-an">kepedulian</derived>
    <derived process="ketidak-R-an">ketidakpedulian</derived>
  </entry>
  <entry root="pegang" category="V" gloss="hold">
    <derived process="meN-R">memegang</derived>
    <derived process="ber-R">berpegang</derived>
    <derived process="R-an">pegangan</derived>
    <derived process="peN-R">pemegang</derived>
    <derived process="ber-R-an">berpegangan</derived>
    <derived process="meN-R-i">memegangi</derived>
  </entry>
  <entry root="peka" category="ADJ" gloss="sensitive">
    <derived process="ke-R-an">kepekaan</derived>
  </entry>
  <entry root="pekan" category="N">
    <derived process="se-R.ADJ">sepekan</derived>
  </entry>
  <entry root="pel" category="N" gloss="mop">
    <derived process="meN-R">mengepel</derived>
  </entry>
  <entry root="pelabur" category="N" variety="ms">
    <derived process="R-an">pelaburan</derived>
  </entry>
  <entry root="pelbagai">
    <derived process="ke-R-an">kepelbagaian</derived>
  </entry>
  <entry root="pelihara" category="V" gloss="look after">
    <derived process="meN-R">memelihara</derived>
    <derived process="R-an">peliharaan</derived>
    <derived process="peN-R-an">pemeliharaan</derived>
    <derived process="peN-R">pemelihara</derived>
    <derived process="ter-R">terpelihara</derived>
  </entry>
  <entry root="peluang" category="N" gloss="chance">
    <derived process="ber-R">berpeluang</derived>
  </entry>
  <entry root="peluk" category="V" gloss="embrace">
    <derived process="meN-R">memeluk</derived>
    <derived process="R-an">pelukan</derived>
    <derived process="peN-R">pemeluk</derived>
    <derived process="ber-R-an">berpelukan</derived>
    <derived process="ber-R-R-an">berpeluk-pelukan</derived>
  </entry>
  <entry root="peluru" category="N">
    <derived process="ber-R">berpeluru</derived>
  </entry>
  <entry root="pendek" category="ADJ" gloss="short">
    <derived process="meN-R-kan">memendekkan</derived>
    <derived process="memper-R">memperpendek</derived>
    <derived process="ke-R-an">kependekan</derived>
  </entry>
  <entry root="pengaruh" category="N" gloss="influence">
    <derived process="meN-R-i">memengaruhi</derived>
    <derived process="ber-R">berpengaruh</derived>
    <derived process="ter-R">terpengaruh</derived>
    <derived process="ter-R-i">terpengaruhi</derived>
  </entry>
  <entry root="penggal">
    <derived process="se-R.ADJ">sepenggal</derived>
  </entry>
  <entry root="penjara" category="N">
    <derived process="meN-R">memenjara</derived>
  </entry>
  <entry root="pentas" category="N" gloss="stage">
    <derived process="meN-R-kan">mementaskan</derived>
    <derived process="peN-R-an">pementasan</derived>
  </entry>
  <entry root="penting" category="ADJ" gloss="important">
    <derived process="ke-R-an">kepentingan</derived>
    <derived process="meN-R-kan">mementingkan</derived>
    <derived process="ter-R.ADJ">terpenting</derived>
    <derived process="berke-R-an">berkepentingan</derived>
  </entry>
  <entry root="penuh" category="ADJ" gloss="full">
    <derived process="meN-R-i">memenuhi</derived>
    <derived process="peN-R-an">pemenuhan</derived>
    <derived process="se-R-nya">sepenuhnya</derived>
    <derived process="ter-R-i">terpenuhi</derived>
    <derived process="meN-R-kan">memenuhkan</derived>
  </entry>
  <entry root="perabot">
    <derived process="R-an">perabotan</derived>
  </entry>
  <entry root="peraga" category="N" gloss="display">
    <derived process="R-wan">peragawan</derived>
    <derived process="R-wati">peragawati</derived>
  </entry>
  <entry root="peran" category="N" gloss="role">
    <derived process="ber-R">berperan</derived>
    <derived process="meN-R-kan">memerankan</derived>
    <derived process="R-an">peranan</derived>
    <derived process="peN-R">pemeran</derived>
    <derived process="ber-R-an">berperanan</derived>
  </entry>
  <entry root="perang" category="N" gloss="war">
    <derived process="ber-R">berperang</derived>
    <derived process="meN-R-i">memerangi</derived>
    <derived process="pe-R-an">peperangan</derived>
  </entry>
  <entry root="perangkap" category="N">
    <derived process="meN-R">memerangkap</derived>
  </entry>
  <entry root="peras" category="V" gloss="squeeze">
    <derived process="meN-R">memeras</derived>
    <derived process="peN-R-an">pemerasan</derived>
    <derived process="R-an">perasan</derived>
    <derived process="peN-R">pemeras</derived>
  </entry>
  <entry root="percaya" category="V" gloss="believe">
    <derived process="meN-R-i">memercayai</derived>
    <derived process="meN-R-kan">memercayakan</derived>
    <derived process="ke-R-an">kepercayaan</derived>
    <derived process="ter-R">terpercaya</derived>
    <derived process="ketidak-R-an">ketidakpercayaan</derived>
  </entry>
  <entry root="percik">
    <derived process="ter-R">terpercik</derived>
  </entry>
  <entry root="pergi" category="V" exception="drop-r" gloss="go">
    <derived process="ber-R-an">bepergian</derived>
    <derived process="ke-R-an">kepergian</derived>
    <derived process="peN-R-an">pemergian</derived>
  </entry>
  <entry root="perhati">
    <derived process="meN-R">memerhati</derived>
  </entry>
  <entry root="peribadi" category="N" variety="ms" gloss="person">
    <derived process="ke-R-an">keperibadian</derived>
  </entry>
  <entry root="periksa" category="V" gloss="examine">
    <derived process="meN-R">memeriksa</derived>
    <derived process="peN-R">pemeriksa</derived>
    <derived process="peN-R-an">pemeriksaan</derived>
  </entry>
  <entry root="peringkat" category="N">
    <derived process="ber-R">berperingkat</derived>
    <derived process="peN-R-an">pemeringkatan</derived>
  </entry>
  <entry root="perintah" category="N" gloss="order">
    <derived process="meN-R">memerintah</derived>
    <derived process="meN-R-kan">memerintahkan</derived>
    <derived process="peN-R">pemerintah</derived>
    <derived process="peN-R-an">pemerintahan</derived>
    <derived process="kepeN-R-an">kepemerintahan</derived>
  </entry>
  <entry root="perisai">
    <derived process="ber-R">berperisai</derived>
  </entry>
  <entry root="perit">
    <derived process="ke-R-an">keperitan</derived>
  </entry>
  <entry root="perkakas">
    <derived process="R-an">perkakasan</derived>
  </entry>
  <entry root="perkasa" category="ADJ">
    <derived process="peN-R-an">pemerkasaan</derived>
  </entry>
  <entry root="perkosa">
    <derived process="R-an">perkosaan</derived>
  </entry>
  <entry root="perlu" category="second.ADJ" gloss="necessary">
    <derived process="meN-R-kan">memerlukan</derived>
    <derived process="ke-R-an">keperluan</derived>
    <derived process="se-R-nya">seperlunya</derived>
  </entry>
  <entry root="pesan" category="V" gloss="order">
    <derived process="meN-R">memesan</derived>
    <derived process="ber-R">berpesan</derived>
    <derived process="R-an">pesanan</derived>
    <derived process="peN-R-an">pemesanan</derived>
    <derived process="peN-R">pemesan</derived>
  </entry>
  <entry root="peta" category="N" gloss="map">
    <derived process="meN-R-kan">memetakan</derived>
    <derived process="peN-R-an">pemetaan</derived>
  </entry>
  <entry root="petang" category="N">
    <derived process="se-R.ADJ">sepetang</derived>
  </entry>
  <entry root="petik" category="V" gloss="pluck">
    <derived process="meN-R">memetik</derived>
    <derived process="R-an">petikan</derived>
    <derived process="peN-R">pemetik</derived>
  </entry>
  <entry root="PHK" category="N">
    <derived process="meN-R">mem-PHK</derived>
  </entry>
  <entry root="piano" category="N" variety="ms">
    <derived process="ber-R">berpiano</derived>
  </entry>
  <entry root="piawai">
    <derived process="R-an">piawaian</derived>
  </entry>
  <entry root="picu" category="V" gloss="trigger">
    <derived process="meN-R">memicu</derived>
    <derived process="peN-R">pemicu</derived>
  </entry>
  <entry root="pihak" category="N" gloss="side">
    <derived process="meN-R">memihak</derived>
    <derived process="ber-R">berpihak</derived>
    <derived process="se-R.ADJ">sepihak</derived>
    <derived process="keber-R-an">keberpihakan</derived>
  </entry>
  <entry root="pijak" category="V" gloss="step on">
    <derived process="meN-R">memijak</derived>
    <derived process="ber-R">berpijak</derived>
    <derived process="R-an">pijakan</derived>
  </entry>
  <entry root="pikir" category="V" variety="id" gloss="think">
    <derived process="ber-R">berpikir</derived>
    <derived process="meN-R-kan">memikirkan</derived>
    <derived process="R-an">pikiran</derived>
    <derived process="peN-R">pemikir</derived>
    <derived process="peN-R-an">pemikiran</derived>
    <derived process="ter-R">terpikir</derived>
    <derived process="ber-R-an">berpikiran</derived>
  </entry>
  <entry root="piksel" category="N" variety="id">
    <derived process="ber-R">berpiksel</derived>
  </entry>
  <entry root="pikul" category="V" gloss="shoulder">
    <derived process="meN-R">memikul</derived>
    <derived process="R-an">pikulan</derived>
  </entry>
  <entry root="pilar">
    <derived process="ber-R">berpilar</derived>
  </entry>
  <entry root="pilih" category="V" gloss="choose">
    <derived process="meN-R">memilih</derived>
    <derived process="R-an">pilihan</derived>
    <derived process="peN-R">pemilih</derived>
    <derived process="peN-R-an">pemilihan</derived>
    <derived process="ter-R">terpilih</derived>
  </entry>
  <entry root="pimpin" category="V" gloss="lead">
    <derived process="meN-R">memimpin</derived>
    <derived process="peN-R">pemimpin</derived>
    <derived process="R-an">pimpinan</derived>
    <derived process="kepeN-R-an">kepemimpinan</derived>
    <derived process="ke-R-an">kepimpinan</derived>
    <derived process="ter-R">terpimpin</derived>
    <derived process="peN-R-peN-R">pemimpin-pemimpin</derived>
  </entry>
  <entry root="pinda" category="V" variety="ms" gloss="amend">
    <derived process="meN-R">meminda</derived>
    <derived process="R-an">pindaan</derived>
  </entry>
  <entry root="pindah" category="V" gloss="move">
    <derived process="ber-R">berpindah</derived>
    <derived process="meN-R-kan">memindahkan</derived>
    <derived process="per-R-an">perpindahan</derived>
    <derived process="peN-R-an">pemindahan</derived>
    <derived process="R-an">pindahan</derived>
    <derived process="ber-R-R">berpindah-pindah</derived>
    <derived process="peN-R">pemindah</derived>
  </entry>
  <entry root="pindah-randah" category="V" gloss="be nomadic">
    <derived process="ber-R">berpindah-randah</derived>
  </entry>
  <entry root="pinjam" category="V" gloss="borrow">
    <derived process="meN-R">meminjam</derived>
    <derived process="meN-R-kan">meminjamkan</derived>
    <derived process="meN-R-i">meminjami</derived>
    <derived process="R-an">pinjaman</derived>
    <derived process="peN-R">peminjam</derived>
    <derived process="peN-R-an">peminjaman</derived>
    <derived process="R-meN-R">pinjam-meminjam</derived>
  </entry>
  <entry root="pintar" category="ADJ" gloss="clever">
    <derived process="ke-R-an">kepintaran</derived>
  </entry>
  <entry root="pisah" category="V" gloss="separate">
    <derived process="ber-R">berpisah</derived>
    <derived process="meN-R-kan">memisahkan</derived>
    <derived process="ter-R">terpisah</derived>
    <derived process="per-R-an">perpisahan</derived>
    <derived process="peN-R-an">pemisahan</derived>
    <derived process="peN-R">pemisah</derived>
    <derived process="ter-R-kan">terpisahkan</derived>
  </entry>
  <entry root="piutang">
    <derived process="peN-R">pemiutang</derived>
  </entry>
  <entry root="pohon" category="N" gloss="tree">
    <derived process="Ce-R-an">pepohonan</derived>
    <derived process="R-R-an">pohon-pohonan</derived>
  </entry>
  <entry root="polarisasi" category="N">
    <derived process="ter-R">terpolarisasi</derived>
  </entry>
  <entry root="populasi" category="N" variety="id">
    <derived process="ber-R">berpopulasi</derived>
  </entry>
  <entry root="pos" category="N" gloss="post">
    <derived process="meN-R-kan">mengeposkan</derived>
  </entry>
  <entry root="posisi" category="N">
    <derived process="ber-R">berposisi</derived>
  </entry>
  <entry root="posting" category="N" variety="foreign">
    <derived process="di-R">diposting</derived>
    <derived process="R-an">postingan</derived>
  </entry>
  <entry root="potong" category="V" gloss="cut">
    <derived process="meN-R">memotong</derived>
    <derived process="R-an">potongan</derived>
    <derived process="peN-R">pemotong</derived>
    <derived process="peN-R-an">pemotongan</derived>
    <derived process="ter-R">terpotong</derived>
    <derived process="meN-R-R">memotong-motong</derived>
  </entry>
  <entry root="potret" category="N" gloss="portrait">
    <derived process="meN-R">memotret</derived>
    <derived process="peN-R-an">pemotretan</derived>
  </entry>
  <entry root="prakarsa" category="N" gloss="initiative">
    <derived process="meN-R-i">memprakarsai</derived>
    <derived process="peN-R">pemrakarsa</derived>
  </entry>
  <entry root="praktek" category="N" variety="informal">
    <derived process="meN-R-kan">mempraktekkan</derived>
  </entry>
  <entry root="praktik" category="N" gloss="practice">
    <derived process="meN-R-kan">mempraktikkan</derived>
  </entry>
  <entry root="predikat">
    <derived process="ber-R">berpredikat</derived>
  </entry>
  <entry root="prestij" category="N" variety="ms">
    <derived process="ber-R">berprestij</derived>
  </entry>
  <entry root="pribadi" category="N" variety="id" gloss="person">
    <derived process="ke-R-an">kepribadian</derived>
    <derived process="berke-R-an">berkepribadian</derived>
  </entry>
  <entry root="produksi" category="N" gloss="production">
    <derived process="meN-R">memproduksi</derived>
    <derived process="ber-R">berproduksi</derived>
  </entry>
  <entry root="profesi" category="N">
    <derived process="se-R.ADJ">seprofesi</derived>
  </entry>
  <entry root="profil" category="N" variety="ms">
    <derived process="ber-R">berprofil</derived>
  </entry>
  <entry root="program" category="N" gloss="program">
    <derived process="meN-R">memprogram</derived>
    <derived process="peN-R-an">pemrograman</derived>
    <derived process="peN-R">pemrogram</derived>
  </entry>
  <entry root="proklamir" category="V" variety="informal">
    <derived process="meN-R-kan">memproklamirkan</derived>
  </entry>
  <entry root="promosi" category="N" gloss="promotion">
    <derived process="meN-R-kan">mempromosikan</derived>
  </entry>
  <entry root="proses" category="N" gloss="process">
    <derived process="meN-R">memproses</derived>
    <derived process="peN-R-an">pemrosesan</derived>
    <derived process="ber-R">berproses</derived>
  </entry>
  <entry root="protes" category="N" gloss="protest">
    <derived process="meN-R">memprotes</derived>
  </entry>
  <entry root="provokasi">
    <derived process="meN-R">memprovokasi</derived>
  </entry>
  <entry root="puas" category="ADJ" gloss="satisfied">
    <derived process="meN-R-kan">memuaskan</derived>
    <derived process="ke-R-an">kepuasan</derived>
    <derived process="ber-R">berpuas</derived>
    <derived process="ketidak-R-an">ketidakpuasan</derived>
    <derived process="peN-R">pemuas</derived>
    <derived process="ter-R-kan">terpuaskan</derived>
  </entry>
  <entry root="puasa" category="N" gloss="fast">
    <derived process="ber-R">berpuasa</derived>
  </entry>
  <entry root="puisi" category="N">
    <derived process="peN-R">pemuisi</derived>
  </entry>
  <entry root="puja" category="V" gloss="worship">
    <derived process="meN-R">memuja</derived>
    <derived process="R-an">pujaan</derived>
    <derived process="peN-R">pemuja</derived>
    <derived process="peN-R-an">pemujaan</derived>
  </entry>
  <entry root="puji" category="V" gloss="praise">
    <derived process="meN-R">memuji</derived>
    <derived process="R-an">pujian</derived>
    <derived process="ter-R">terpuji</derived>
    <derived process="meN-R-R">memuji-muji</derived>
  </entry>
  <entry root="pujuk" category="V" variety="ms" gloss="coax">
    <derived process="meN-R">memujuk</derived>
    <derived process="R-an">pujukan</derived>
  </entry>
  <entry root="pukul" category="V" gloss="hit">
    <derived process="meN-R">memukul</derived>
    <derived process="meN-R-i">memukuli</derived>
    <derived process="meN-R-kan">memukulkan</derived>
    <derived process="R-an">pukulan</derived>
    <derived process="peN-R">pemukul</derived>
    <derived process="peN-R-an">pemukulan</derived>
    <derived process="ter-R">terpukul</derived>
    <derived process="R-meN-R">pukul-memukul</derived>
    <derived process="meN-R-R">memukul-mukul</derived>
  </entry>
  <entry root="pulang" category="V" gloss="go home">
    <derived process="meN-R-kan">memulangkan</derived>
    <derived process="ke-R-an">kepulangan</derived>
    <derived process="peN-R-an">pemulangan</derived>
    <derived process="R-an">pulangan</derived>
  </entry>
  <entry root="pulas" category="V" gloss="twist">
    <derived process="meN-R">memulas</derived>
  </entry>
  <entry root="pulau" category="N" gloss="island">
    <derived process="ke-R-an">kepulauan</derived>
  </entry>
  <entry root="pulih" category="V" gloss="recover">
    <derived process="meN-R-kan">memulihkan</derived>
    <derived process="peN-R-an">pemulihan</derived>
  </entry>
  <entry root="puluh" category="NUM" gloss="ten">
    <derived process="se-R.NUM">sepuluh</derived>
    <derived process="R-an">puluhan</derived>
    <derived process="ber-R-R">berpuluh-puluh</derived>
  </entry>
  <entry root="punah" category="ADJ" gloss="extinct">
    <derived process="ke-R-an">kepunahan</derived>
  </entry>
  <entry root="punca">
    <derived process="ber-R">berpunca</derived>
  </entry>
  <entry root="puncak" category="N" gloss="peak">
    <derived process="meN-R.intransitive">memuncak</derived>
    <derived process="meN-R-i">memuncaki</derived>
  </entry>
  <entry root="pungkir" category="V" variety="informal">
    <derived process="di-R-i">dipungkiri</derived>
  </entry>
  <entry root="pungut" category="V" gloss="pick up">
    <derived process="meN-R">memungut</derived>
    <derived process="R-an">pungutan</derived>
    <derived process="peN-R-an">pemungutan</derived>
    <derived process="peN-R">pemungut</derived>
  </entry>
  <entry root="punya" category="V" exception="keep-initial" gloss="have">
    <derived process="meN-R-i">mempunyai</derived>
    <derived process="ke-R-an">kepunyaan</derived>
  </entry>
  <entry root="pupuk" category="N" gloss="fertilizer">
    <derived process="meN-R">memupuk</derived>
    <derived process="peN-R-an">pemupukan</derived>
  </entry>
  <entry root="pupus" category="V">
    <derived process="ke-R-an">kepupusan</derived>
  </entry>
  <entry root="puruk">
    <derived process="keter-R-an">keterpurukan</derived>
  </entry>
  <entry root="pusat" category="N" gloss="centre">
    <derived process="ber-R">berpusat</derived>
    <derived process="meN-R-kan">memusatkan</derived>
    <derived process="ter-R">terpusat</derived>
    <derived process="peN-R-an">pemusatan</derived>
  </entry>
  <entry root="pustaka" category="N" gloss="book">
    <derived process="per-R-an">perpustakaan</derived>
    <derived process="R-wan">pustakawan</derived>
    <derived process="ke-R-an">kepustakaan</derived>
  </entry>
  <entry root="putar" category="V" gloss="turn">
    <derived process="meN-R">memutar</derived>
    <derived process="ber-R">berputar</derived>
    <derived process="R-an">putaran</derived>
    <derived process="peN-R-an">pemutaran</derived>
    <derived process="per-R-an">perputaran</derived>
    <derived process="peN-R">pemutar</derived>
    <derived process="ber-R-R">berputar-putar</derived>
  </entry>
  <entry root="putih" category="ADJ" gloss="white">
    <derived process="meN-R.intransitive">memutih</derived>
    <derived process="meN-R-kan">memutihkan</derived>
    <derived process="peN-R">pemutih</derived>
    <derived process="ke-R-R-an">keputih-putihan</derived>
  </entry>
  <entry root="putus" category="V" gloss="snap">
    <derived process="meN-R">memutus</derived>
    <derived process="meN-R-kan">memutuskan</derived>
    <derived process="ke-R-an">keputusan</derived>
    <derived process="R-an">putusan</derived>
    <derived process="ter-R">terputus</derived>
    <derived process="peN-R-an">pemutusan</derived>
    <derived process="ber-R">berputus</derived>
  </entry>
  <entry root="raba" category="V" gloss="grope">
    <derived process="meN-R">meraba</derived>
    <derived process="R-an">rabaan</derived>
    <derived process="meN-R-R">meraba-raba</derived>
  </entry>
  <entry root="racun" category="N" gloss="poison">
    <derived process="meN-R">meracun</derived>
    <derived process="ber-R">beracun</derived>
    <derived process="meN-R-i">meracuni</derived>
    <derived process="ke-R-an.V">keracunan</derived>
  </entry>
  <entry root="radioaktif" category="N" variety="id">
    <derived process="ke-R-an">keradioaktifan</derived>
  </entry>
  <entry root="ragam" category="N" gloss="variety">
    <derived process="ber-R">beragam</derived>
    <derived process="ke-R-an">keragaman</derived>
    <derived process="keber-R-an">keberagaman</derived>
    <derived process="se-R.ADJ">seragam</derived>
    <derived process="kese-R-an">keseragaman</derived>
    <derived process="menye-R-kan">menyeragamkan</derived>
  </entry>
  <entry root="ragu" category="ADJ" gloss="doubtful">
    <derived process="meN-R-kan">meragukan</derived>
    <derived process="ke-R-an">keraguan</derived>
    <derived process="R-R.V">ragu-ragu</derived>
    <derived process="ke-R-R-an">keragu-raguan</derived>
    <derived process="meN-R-i">meragui</derived>
  </entry>
  <entry root="ragut" category="N" variety="ms">
    <derived process="meN-R">meragut</derived>
    <derived process="peN-R">peragut</derived>
  </entry>
  <entry root="rahasia" category="N" variety="id" gloss="secret">
    <derived process="meN-R-kan">merahasiakan</derived>
    <derived process="ke-R-an">kerahasiaan</derived>
  </entry>
  <entry root="rahmat">
    <derived process="meN-R-i">merahmati</derived>
  </entry>
  <entry root="rahsia" category="N" variety="ms" gloss="secret">
    <derived process="meN-R-kan">merahsiakan</derived>
    <derived process="ber-R">berahsia</derived>
    <derived process="ke-R-an">kerahsiaan</derived>
  </entry>
  <entry root="rai">
    <derived process="R-kan">raikan</derived>
    <derived process="meN-R-kan">meraikan</derived>
  </entry>
  <entry root="raih" category="V" gloss="attain">
    <derived process="meN-R">meraih</derived>
    <derived process="peN-R">peraih</derived>
    <derived process="R-an">raihan</derived>
  </entry>
  <entry root="raja" category="N" gloss="king">
    <derived process="ke-R-an">kerajaan</derived>
    <derived process="meN-R-i">merajai</derived>
  </entry>
  <entry root="rajin" category="ADJ" gloss="diligent">
    <derived process="ke-R-an">kerajinan</derived>
    <derived process="pe-R">perajin</derived>
  </entry>
  <entry root="rajuk" category="V" variety="ms">
    <derived process="meN-R.intransitive">merajuk</derived>
  </entry>
  <entry root="rakam" category="V" variety="ms" gloss="record">
    <derived process="meN-R">merakam</derived>
    <derived process="meN-R-kan">merakamkan</derived>
    <derived process="R-an">rakaman</derived>
    <derived process="peN-R">perakam</derived>
  </entry>
  <entry root="rakit" category="V" gloss="assemble">
    <derived process="meN-R">merakit</derived>
    <derived process="R-an">rakitan</derived>
    <derived process="peN-R-an">perakitan</derived>
  </entry>
  <entry root="rakyat" category="N" gloss="people">
    <derived process="ke-R-an">kerakyatan</derived>
    <derived process="meN-R.intransitive">merakyat</derived>
  </entry>
  <entry root="ramah" category="ADJ" gloss="friendly">
    <derived process="ke-R-an">keramahan</derived>
    <derived process="R-tR.ADJ">ramah-tamah</derived>
    <derived process="pe-R">peramah</derived>
  </entry>
  <entry root="ramai" category="ADJ" gloss="crowded">
    <derived process="ke-R-an">keramaian</derived>
    <derived process="meN-R-kan">meramaikan</derived>
    <derived process="ber-R-R">beramai-ramai</derived>
  </entry>
  <entry root="ramal" category="V" gloss="foretell">
    <derived process="meN-R">meramal</derived>
    <derived process="meN-R-kan">meramalkan</derived>
    <derived process="R-an">ramalan</derived>
    <derived process="peN-R">peramal</derived>
  </entry>
  <entry root="rambut" category="N" gloss="hair">
    <derived process="ber-R">berambut</derived>
    <derived process="R-an">rambutan</derived>
  </entry>
  <entry root="rampas" category="V" gloss="seize">
    <derived process="meN-R">merampas</derived>
    <derived process="R-an">rampasan</derived>
    <derived process="peN-R-an">perampasan</derived>
    <derived process="peN-R">perampas</derived>
  </entry>
  <entry root="rampok" category="V" variety="id" gloss="rob">
    <derived process="meN-R">merampok</derived>
    <derived process="peN-R">perampok</derived>
    <derived process="peN-R-an">perampokan</derived>
  </entry>
  <entry root="ranap">
    <derived process="meN-R-kan">meranapkan</derived>
  </entry>
  <entry root="rancang" category="V" gloss="plan">
    <derived process="meN-R">merancang</derived>
    <derived process="R-an">rancangan</derived>
    <derived process="peN-R">perancang</derived>
    <derived process="peN-R-an">perancangan</derived>
    <derived process="ter-R">terancang</derived>
  </entry>
  <entry root="rangka" category="N">
    <derived process="meN-R">merangka</derived>
  </entry>
  <entry root="rangkai" category="V" gloss="string together">
    <derived process="meN-R">merangkai</derived>
    <derived process="R-an">rangkaian</derived>
    <derived process="se-R-an">serangkaian</derived>
  </entry>
  <entry root="rangkum" category="V" gloss="sum up">
    <derived process="meN-R">merangkum</derived>
    <derived process="meN-R-i">merangkumi</derived>
    <derived process="R-an">rangkuman</derived>
    <derived process="ter-R">terangkum</derived>
  </entry>
  <entry root="rangsang" category="V" gloss="stimulate">
    <derived process="meN-R">merangsang</derived>
    <derived process="R-an">rangsangan</derived>
    <derived process="peN-R">perangsang</derived>
    <derived process="ter-R">terangsang</derived>
  </entry>
  <entry root="rantau" category="V" gloss="go abroad">
    <derived process="meN-R.intransitive">merantau</derived>
    <derived process="peN-R">perantau</derived>
    <derived process="peN-R-an">perantauan</derived>
  </entry>
  <entry root="ranting" category="N" gloss="twig">
    <derived process="Ce-R">reranting</derived>
  </entry>
  <entry root="rapat" category="ADJ" gloss="close">
    <derived process="meN-R.intransitive">merapat</derived>
    <derived process="meN-R-kan">merapatkan</derived>
    <derived process="ke-R-an">kerapatan</derived>
  </entry>
  <entry root="rapi" category="ADJ" gloss="neat">
    <derived process="meN-R-kan">merapikan</derived>
    <derived process="ke-R-an">kerapian</derived>
  </entry>
  <entry root="rasa" category="N" gloss="feeling; taste">
    <derived process="berper-R-an">berperasaan</derived>
    <derived process="meN-R">merasa</derived>
    <derived process="meN-R-kan">merasakan</derived>
    <derived process="ber-R">berasa</derived>
    <derived process="ter-R">terasa</derived>
    <derived process="per-R-an">perasaan</derived>
    <derived process="berpeN-R-an">berperasaan</derived>
    <derived process="R-nya">rasanya</derived>
    <derived process="peN-R">perasa</derived>
  </entry>
  <entry root="rasmi" category="ADJ" variety="ms" gloss="official">
    <derived process="meN-R-kan">merasmikan</derived>
    <derived process="peN-R-an">perasmian</derived>
  </entry>
  <entry root="rasuah" category="N" variety="ms">
    <derived process="meN-R">merasuah</derived>
  </entry>
  <entry root="rata" category="ADJ" gloss="flat">
    <derived process="meN-R.intransitive">merata</derived>
    <derived process="meN-R-kan">meratakan</derived>
    <derived process="R-R.ADV">rata-rata</derived>
    <derived process="pemer-R-an">pemerataan</derived>
  </entry>
  <entry root="ratifikasi" category="N">
    <derived process="meN-R">meratifikasi</derived>
  </entry>
  <entry root="ratus" category="NUM" gloss="hundred">
    <derived process="se-R.NUM">seratus</derived>
    <derived process="R-an">ratusan</derived>
    <derived process="ber-R-R">beratus-ratus</derived>
    <derived process="per-R.N">peratus</derived>
    <derived process="ber-R">beratus</derived>
  </entry>
  <entry root="rawat" category="V" gloss="nurse">
    <derived process="meN-R">merawat</derived>
    <derived process="peN-R">perawat</derived>
    <derived process="peN-R-an">perawatan</derived>
    <derived process="R-an">rawatan</derived>
    <derived process="ter-R">terawat</derived>
  </entry>
  <entry root="raya" category="ADJ" gloss="great">
    <derived process="meN-R-kan">merayakan</derived>
    <derived process="peN-R-an">perayaan</derived>
    <derived process="ber-R">beraya</derived>
  </entry>
  <entry root="reaktif" category="ADJ">
    <derived process="ke-R-an">kereaktifan</derived>
  </entry>
  <entry root="realisasi">
    <derived process="ter-R">terealisasi</derived>
    <derived process="meN-R-kan">merealisasikan</derived>
  </entry>
  <entry root="rebah" category="V">
    <derived process="meN-R.intransitive">merebah</derived>
  </entry>
  <entry root="rebus" category="V" gloss="boil">
    <derived process="meN-R">merebus</derived>
    <derived process="R-an">rebusan</derived>
  </entry>
  <entry root="rebut" category="V" gloss="snatch">
    <derived process="meN-R">merebut</derived>
    <derived process="ber-R">berebut</derived>
    <derived process="per-R-an">perebutan</derived>
    <derived process="memper-R-kan">memperebutkan</derived>
    <derived process="R-an">rebutan</derived>
  </entry>
  <entry root="reda" category="V">
    <derived process="meN-R.intransitive">mereda</derived>
    <derived process="peN-R">pereda</derived>
  </entry>
  <entry root="redha" category="ADJ" variety="ms">
    <derived process="ke-R-an">keredhaan</derived>
  </entry>
  <entry root="referensi" category="N">
    <derived process="meN-R-kan">mereferensikan</derived>
  </entry>
  <entry root="registrasi">
    <derived process="ter-R">teregistrasi</derived>
  </entry>
  <entry root="rehat" category="N" variety="ms" gloss="rest">
    <derived process="ber-R">berehat</derived>
    <derived process="meN-R-kan">merehatkan</derived>
  </entry>
  <entry root="reka">
    <derived process="peN-R">pereka</derived>
  </entry>
  <entry root="rekah">
    <derived process="R-an">rekahan</derived>
  </entry>
  <entry root="rekam" category="V" variety="id" gloss="record">
    <derived process="meN-R">merekam</derived>
    <derived process="R-an">rekaman</derived>
    <derived process="peN-R">perekam</derived>
    <derived process="ter-R">terekam</derived>
  </entry>
  <entry root="rekod" category="N" variety="ms" gloss="record">
    <derived process="meN-R">merekod</derived>
    <derived process="meN-R-kan">merekodkan</derived>
  </entry>
  <entry root="rekomendasi">
    <derived process="meN-R-kan">merekomendasikan</derived>
  </entry>
  <entry root="rekrut">
    <derived process="R-an">rekrutan</derived>
  </entry>
  <entry root="rela" category="ADJ" gloss="willing">
    <derived process="meN-R-kan">merelakan</derived>
    <derived process="ke-R-an">kerelaan</derived>
    <derived process="R-wan">relawan</derived>
  </entry>
  <entry root="relief" category="N" variety="foreign">
    <derived process="ber-R">berelief</derived>
  </entry>
  <entry root="rem" category="N" variety="id" gloss="brake">
    <derived process="meN-R">mengerem</derived>
    <derived process="peN-R-an">pengereman</derived>
  </entry>
  <entry root="rembes">
    <derived process="R-an">rembesan</derived>
  </entry>
  <entry root="rempah" category="N">
    <derived process="ber-R">berempah</derived>
  </entry>
  <entry root="rempuh">
    <derived process="R-an">rempuhan</derived>
  </entry>
  <entry root="renang" category="V" gloss="swim">
    <derived process="ber-R">berenang</derived>
    <derived process="pe-R">perenang</derived>
  </entry>
  <entry root="rencana" category="N" gloss="plan">
    <derived process="ber-R">berencana</derived>
    <derived process="meN-R-kan">merencanakan</derived>
    <derived process="peN-R-an">perencanaan</derived>
    <derived process="peN-R">perencana</derived>
    <derived process="ter-R">terencana</derived>
  </entry>
  <entry root="rendah" category="ADJ" gloss="low">
    <derived process="meN-R-kan">merendahkan</derived>
    <derived process="ter-R.ADJ">terendah</derived>
    <derived process="ke-R-an">kerendahan</derived>
  </entry>
  <entry root="rendam" category="V" gloss="soak">
    <derived process="meN-R">merendam</derived>
    <derived process="ber-R">berendam</derived>
    <derived process="ter-R">terendam</derived>
    <derived process="R-an">rendaman</derived>
  </entry>
  <entry root="rendang" category="N" variety="ms">
    <derived process="meN-R">merendang</derived>
  </entry>
  <entry root="rengek">
    <derived process="meN-R">merengek</derived>
  </entry>
  <entry root="rentang" category="N">
    <derived process="meN-R">merentang</derived>
  </entry>
  <entry root="rentas">
    <derived process="meN-R-i">merentasi</derived>
  </entry>
  <entry root="renung" category="V" gloss="ponder">
    <derived process="meN-R">merenung</derived>
    <derived process="meN-R-kan">merenungkan</derived>
    <derived process="R-an">renungan</derived>
  </entry>
  <entry root="repatriasi" category="N">
    <derived process="meN-R">merepatriasi</derived>
  </entry>
  <entry root="replikasi" category="N" variety="id">
    <derived process="meN-R">mereplikasi</derived>
  </entry>
  <entry root="representasi">
    <derived process="meN-R-kan">merepresentasikan</derived>
  </entry>
  <entry root="reproduksi">
    <derived process="ber-R">bereproduksi</derived>
  </entry>
  <entry root="reput">
    <derived process="meN-R">mereput</derived>
    <derived process="peN-R-an">pereputan</derived>
  </entry>
  <entry root="resah" category="ADJ" gloss="restless">
    <derived process="meN-R-kan">meresahkan</derived>
    <derived process="ke-R-an">keresahan</derived>
  </entry>
  <entry root="resiko" category="N" variety="informal">
    <derived process="ber-R">beresiko</derived>
  </entry>
  <entry root="resmi" category="ADJ" variety="id" gloss="official">
    <derived process="meN-R-kan">meresmikan</derived>
    <derived process="peN-R-an">peresmian</derived>
  </entry>
  <entry root="resonansi" category="N">
    <derived process="ber-R">beresonansi</derived>
  </entry>
  <entry root="respon" category="N" variety="informal">
    <derived process="meN-R">merespon</derived>
  </entry>
  <entry root="respons" category="N" variety="id">
    <derived process="meN-R">merespons</derived>
  </entry>
  <entry root="restrukturisasi" category="N">
    <derived process="meN-R">merestrukturisasi</derived>
  </entry>
  <entry root="revitalisasi" category="N" variety="id">
    <derived process="meN-R">merevitalisasi</derived>
  </entry>
  <entry root="revolusi" category="N">
    <derived process="meN-R">merevolusi</derived>
  </entry>
  <entry root="riadah" category="N" variety="ms" gloss="exercise">
    <derived process="ber-R">beriadah</derived>
  </entry>
  <entry root="ribu" category="NUM" gloss="thousand">
    <derived process="se-R.NUM">seribu</derived>
    <derived process="R-an">ribuan</derived>
    <derived process="ber-R-R">beribu-ribu</derived>
  </entry>
  <entry root="ribut" category="ADJ" gloss="noisy">
    <derived process="ke-R-an">keributan</derived>
    <derived process="meN-R-kan">meributkan</derived>
  </entry>
  <entry root="rilis" category="V" variety="id" gloss="release">
    <derived process="meN-R">merilis</derived>
    <derived process="peN-R-an">perilisan</derived>
    <derived process="R-an">rilisan</derived>
  </entry>
  <entry root="rinci" category="ADJ" variety="id" gloss="detailed">
    <derived process="meN-R">merinci</derived>
    <derived process="R-an.ADJ">rincian</derived>
    <derived process="peN-R-an">perincian</derived>
  </entry>
  <entry root="rindu" category="ADJ" gloss="longing">
    <derived process="di-R">dirindu</derived>
    <derived process="meN-R-kan">merindukan</derived>
    <derived process="meN-R-i">merindui</derived>
    <derived process="ke-R-an">kerinduan</derived>
  </entry>
  <entry root="ringan" category="ADJ" gloss="light">
    <derived process="meN-R-kan">meringankan</derived>
    <derived process="ke-R-an">keringanan</derived>
  </entry>
  <entry root="ringkas" category="ADJ" gloss="concise">
    <derived process="meN-R">meringkas</derived>
    <derived process="R-an.ADJ">ringkasan</derived>
    <derived process="meN-R-kan">meringkaskan</derived>
  </entry>
  <entry root="rintis" category="V" gloss="pioneer">
    <derived process="meN-R">merintis</derived>
    <derived process="peN-R">perintis</derived>
    <derived process="R-an">rintisan</derived>
  </entry>
  <entry root="riset" category="N">
    <derived process="meN-R">meriset</derived>
  </entry>
  <entry root="risik">
    <derived process="peN-R-an">perisikan</derived>
    <derived process="peN-R">perisik</derived>
  </entry>
  <entry root="risiko" category="N">
    <derived process="ber-R">berisiko</derived>
  </entry>
  <entry root="rokok" category="N" gloss="cigarette">
    <derived process="meN-R.intransitive">merokok</derived>
    <derived process="peN-R">perokok</derived>
  </entry>
  <entry root="rombak" category="V" gloss="overhaul">
    <derived process="meN-R">merombak</derived>
    <derived process="peN-R-an">perombakan</derived>
    <derived process="R-an">rombakan</derived>
  </entry>
  <entry root="rompak" category="V" variety="ms" gloss="rob">
    <derived process="meN-R">merompak</derived>
    <derived process="peN-R">perompak</derived>
    <derived process="R-an">rompakan</derived>
    <derived process="peN-R-an">perompakan</derived>
  </entry>
  <entry root="rona">
    <derived process="meN-R">merona</derived>
  </entry>
  <entry root="ronda">
    <derived process="R-an">rondaan</derived>
  </entry>
  <entry root="rontok" category="V">
    <derived process="peN-R">perontok</derived>
  </entry>
  <entry root="rosak" category="ADJ" variety="ms" gloss="broken">
    <derived process="meN-R-kan">merosakkan</derived>
    <derived process="ke-R-an">kerosakan</derived>
    <derived process="peN-R">perosak</derived>
    <derived process="meN-R">merosak</derived>
  </entry>
  <entry root="ruang" category="N" gloss="space">
    <derived process="R-an">ruangan</derived>
  </entry>
  <entry root="rubah" category="V" variety="informal">
    <derived process="meN-R">merubah</derived>
  </entry>
  <entry root="rugi" category="ADJ" gloss="at a loss">
    <derived process="meN-R-kan">merugikan</derived>
    <derived process="ke-R-an">kerugian</derived>
    <derived process="meN-R.intransitive">merugi</derived>
  </entry>
  <entry root="rujuk" category="V" gloss="refer">
    <derived process="meN-R">merujuk</derived>
    <derived process="R-an">rujukan</derived>
  </entry>
  <entry root="rukun" category="ADJ" gloss="harmonious">
    <derived process="ke-R-an">kerukunan</derived>
  </entry>
  <entry root="rumah" category="N" gloss="house">
    <derived process="per-R-an">perumahan</derived>
    <derived process="ber-R">berumah</derived>
    <derived process="se-R.ADJ">serumah</derived>
    <derived process="R-R-an">rumah-rumahan</derived>
    <derived process="R-an">rumahan</derived>
  </entry>
  <entry root="rumit" category="ADJ" gloss="intricate">
    <derived process="ke-R-an">kerumitan</derived>
  </entry>
  <entry root="rumor">
    <derived process="meN-R-kan">merumorkan</derived>
  </entry>
  <entry root="rumput" category="N" gloss="grass">
    <derived process="Ce-R-an">rerumputan</derived>
    <derived process="ber-R">berumput</derived>
    <derived process="R-R-an">rumput-rumputan</derived>
  </entry>
  <entry root="rumus" category="N" gloss="formula">
    <derived process="meN-R-kan">merumuskan</derived>
    <derived process="R-an">rumusan</derived>
    <derived process="peN-R-an">perumusan</derived>
  </entry>
  <entry root="runding" category="V" gloss="negotiate">
    <derived process="ber-R">berunding</derived>
    <derived process="meN-R-kan">merundingkan</derived>
    <derived process="per-R-an">perundingan</derived>
    <derived process="R-an">rundingan</derived>
    <derived process="peN-R">perunding</derived>
  </entry>
  <entry root="rungkai" category="V" variety="ms">
    <derived process="meN-R">merungkai</derived>
    <derived process="ter-R">terungkai</derived>
  </entry>
  <entry root="rungut" category="V" variety="ms">
    <derived process="meN-R.intransitive">merungut</derived>
  </entry>
  <entry root="runtuh" category="V" gloss="collapse">
    <derived process="meN-R-kan">meruntuhkan</derived>
    <derived process="ke-R-an">keruntuhan</derived>
    <derived process="R-an">runtuhan</derived>
    <derived process="Ce-R-an">reruntuhan</derived>
  </entry>
  <entry root="rupa" category="N" gloss="form">
    <derived process="ber-R">berupa</derived>
    <derived process="meN-R-kan">merupakan</derived>
    <derived process="se-R.ADJ">serupa</derived>
    <derived process="menye-R-i">menyerupai</derived>
    <derived process="R-nya">rupanya</derived>
  </entry>
  <entry root="rusak" category="ADJ" variety="id" gloss="broken">
    <derived process="meN-R">merusak</derived>
    <derived process="ke-R-an">kerusakan</derived>
    <derived process="peN-R">perusak</derived>
    <derived process="peN-R-an">perusakan</derived>
  </entry>
  <entry root="rusuh" category="ADJ" gloss="riotous">
    <derived process="ke-R-an">kerusuhan</derived>
    <derived process="pe-R">perusuh</derived>
    <derived process="R-an.ADJ">rusuhan</derived>
  </entry>
  <entry root="sabar" category="ADJ" gloss="patient">
    <derived process="ber-R">bersabar</derived>
    <derived process="ke-R-an">kesabaran</derived>
    <derived process="peN-R">penyabar</derived>
    <derived process="ketidak-R-an">ketidaksabaran</derived>
  </entry>
  <entry root="sabda" category="N" gloss="utterance">
    <derived process="ber-R">bersabda</derived>
  </entry>
  <entry root="sadai">
    <derived process="ter-R">tersadai</derived>
  </entry>
  <entry root="sadar" category="V" variety="id" gloss="be aware">
    <derived process="meN-R-i">menyadari</derived>
    <derived process="meN-R-kan">menyadarkan</derived>
    <derived process="ke-R-an">kesadaran</derived>
    <derived process="ter-R">tersadar</derived>
  </entry>
  <entry root="sah" category="ADJ" gloss="valid">
    <derived process="meN-R-kan">mengesahkan</derived>
    <derived process="peN-R-an">pengesahan</derived>
  </entry>
  <entry root="sahabat" category="N" gloss="friend">
    <derived process="ber-R">bersahabat</derived>
    <derived process="per-R-an">persahabatan</derived>
  </entry>
  <entry root="saing" category="V" gloss="compete">
    <derived process="ber-R">bersaing</derived>
    <derived process="meN-R-i">menyaingi</derived>
    <derived process="R-an">saingan</derived>
    <derived process="per-R-an">persaingan</derived>
    <derived process="pe-R">pesaing</derived>
    <derived process="ter-R-i">tersaingi</derived>
  </entry>
  <entry root="saiz" category="N" variety="ms" gloss="size">
    <derived process="ber-R">bersaiz</derived>
  </entry>
  <entry root="saji" category="V" gloss="serve">
    <derived process="meN-R-kan">menyajikan</derived>
    <derived process="R-an">sajian</derived>
    <derived process="peN-R-an">penyajian</derived>
    <derived process="ter-R">tersaji</derived>
    <derived process="se-R-an">sesajian</derived>
  </entry>
  <entry root="sakit" category="ADJ" gloss="ill">
    <derived process="meN-R-i">menyakiti</derived>
    <derived process="meN-R-kan">menyakitkan</derived>
    <derived process="peN-R">penyakit</derived>
    <derived process="ke-R-an">kesakitan</derived>
    <derived process="pe-R">pesakit</derived>
    <derived process="berpeN-R">berpenyakit</derived>
    <derived process="ter-R-i">tersakiti</derived>
  </entry>
  <entry root="saksi" category="N" gloss="witness">
    <derived process="meN-R-kan">menyaksikan</derived>
    <derived process="ke-R-an">kesaksian</derived>
    <derived process="ber-R">bersaksi</derived>
  </entry>
  <entry root="salah" category="ADJ" gloss="wrong">
    <derived process="ber-R">bersalah</derived>
    <derived process="meN-R-kan">menyalahkan</derived>
    <derived process="ke-R-an">kesalahan</derived>
    <derived process="meN-R-i">menyalahi</derived>
    <derived process="memper-R-kan">mempersalahkan</derived>
  </entry>
  <entry root="salahguna" category="V" variety="ms" gloss="misuse">
    <derived process="meN-R-kan">menyalahgunakan</derived>
    <derived process="peN-R-an">penyalahgunaan</derived>
  </entry>
  <entry root="salam" category="N" gloss="greeting">
    <derived process="ber-R-an">bersalaman</derived>
    <derived process="meN-R-i">menyalami</derived>
    <derived process="ber-R-R-an">bersalam-salaman</derived>
  </entry>
  <entry root="salib" category="N">
    <derived process="meN-R">menyalib</derived>
  </entry>
  <entry root="salin" category="V" gloss="copy">
    <derived process="meN-R">menyalin</derived>
    <derived process="R-an">salinan</derived>
    <derived process="ber-R">bersalin</derived>
    <derived process="per-R-an">persalinan</derived>
  </entry>
  <entry root="salir">
    <derived process="R-an">saliran</derived>
  </entry>
  <entry root="salji" category="N" variety="ms">
    <derived process="ber-R">bersalji</derived>
  </entry>
  <entry root="salur" category="V" gloss="channel">
    <derived process="meN-R-kan">menyalurkan</derived>
    <derived process="R-an">saluran</derived>
    <derived process="peN-R-an">penyaluran</derived>
    <derived process="peN-R">penyalur</derived>
  </entry>
  <entry root="sama" category="ADJ" gloss="same">
    <derived process="ber-R">bersama</derived>
    <derived process="meN-R-kan">menyamakan</derived>
    <derived process="meN-R-i">menyamai</derived>
    <derived process="per-R-an">persamaan</derived>
    <derived process="ke-R-an">kesamaan</derived>
    <derived process="ber-R-an">bersamaan</derived>
    <derived process="ber-R-R">bersama-sama</derived>
    <derived process="R-R.ADV">sama-sama</derived>
    <derived process="keber-R-an">kebersamaan</derived>
    <derived process="ketidak-R-an">ketidaksamaan</derived>
  </entry>
  <entry root="sambung" category="V" gloss="join">
    <derived process="meN-R">menyambung</derived>
    <derived process="meN-R-kan">menyambungkan</derived>
    <derived process="R-an">sambungan</derived>
    <derived process="ber-R">bersambung</derived>
    <derived process="ter-R">tersambung</derived>
    <derived process="R-meN-R">sambung-menyambung</derived>
    <derived process="infix-in">sinambung</derived>
  </entry>
  <entry root="sambut" category="V" gloss="welcome">
    <derived process="meN-R">menyambut</derived>
    <derived process="R-an">sambutan</derived>
    <derived process="peN-R-an">penyambutan</derived>
  </entry>
  <entry root="sampai" category="V" gloss="arrive">
    <derived process="meN-R-kan">menyampaikan</derived>
    <derived process="peN-R-an">penyampaian</derived>
    <derived process="se-R-nya">sesampainya</derived>
    <derived process="ke-R-an.V">kesampaian</derived>
    <derived process="ter-R-kan">tersampaikan</derived>
  </entry>
  <entry root="samping" category="N" gloss="side">
    <derived process="R-an">sampingan</derived>
    <derived process="menge-R-kan">mengesampingkan</derived>
  </entry>
  <entry root="sampul" category="N" variety="ms">
    <derived process="meN-R">menyampul</derived>
  </entry>
  <entry root="sandar" category="V" gloss="lean">
    <derived process="meN-R.intransitive">menyandar</derived>
    <derived process="ber-R">bersandar</derived>
    <derived process="meN-R-kan">menyandarkan</derived>
    <derived process="R-an">sandaran</derived>
  </entry>
  <entry root="sanding">
    <derived process="per-R-an">persandingan</derived>
  </entry>
  <entry root="sandiwara">
    <derived process="ber-R">bersandiwara</derived>
  </entry>
  <entry root="sanggup" category="ADJ" gloss="willing">
    <derived process="ke-R-an">kesanggupan</derived>
    <derived process="meN-R-i">menyanggupi</derived>
  </entry>
  <entry root="sangka" category="V" gloss="suppose">
    <derived process="meN-R">menyangka</derived>
    <derived process="ter-R">tersangka</derived>
    <derived process="R-an">sangkaan</derived>
  </entry>
  <entry root="sangkal" category="V" gloss="deny">
    <derived process="meN-R">menyangkal</derived>
    <derived process="R-an">sangkalan</derived>
    <derived process="peN-R-an">penyangkalan</derived>
  </entry>
  <entry root="sangkut" category="V" gloss="catch on">
    <derived process="meN-R">menyangkut</derived>
    <derived process="ber-R-an">bersangkutan</derived>
    <derived process="ter-R">tersangkut</derived>
    <derived process="R-an">sangkutan</derived>
  </entry>
  <entry root="sanjung">
    <derived process="di-R-i">disanjungi</derived>
    <derived process="meN-R-i">menyanjungi</derived>
  </entry>
  <entry root="sapa" category="V" gloss="greet">
    <derived process="meN-R">menyapa</derived>
    <derived process="R-an">sapaan</derived>
  </entry>
  <entry root="sapu" category="V" gloss="sweep">
    <derived process="meN-R">menyapu</derived>
    <derived process="meN-R-kan">menyapukan</derived>
    <derived process="peN-R">penyapu</derived>
    <derived process="R-an">sapuan</derived>
    <derived process="ter-R">tersapu</derived>
    <derived process="meN-R-R">menyapu-nyapu</derived>
  </entry>
  <entry root="sara">
    <derived process="per-R-an">persaraan</derived>
  </entry>
  <entry root="saran" category="N" gloss="suggestion">
    <derived process="meN-R-kan">menyarankan</derived>
    <derived process="R-an">saranan</derived>
  </entry>
  <entry root="sarang" category="N" gloss="nest">
    <derived process="ber-R">bersarang</derived>
  </entry>
  <entry root="sarap" category="V" gloss="breakfast">
    <derived process="R-an">sarapan</derived>
    <derived process="ber-R">bersarap</derived>
    <derived process="ber-R-an">bersarapan</derived>
  </entry>
  <entry root="saring" category="V" gloss="filter">
    <derived process="meN-R">menyaring</derived>
    <derived process="R-an">saringan</derived>
    <derived process="peN-R-an">penyaringan</derived>
    <derived process="peN-R">penyaring</derived>
  </entry>
  <entry root="sasar" category="V" gloss="aim">
    <derived process="R-an">sasaran</derived>
    <derived process="meN-R">menyasar</derived>
    <derived process="ter-R">tersasar</derived>
  </entry>
  <entry root="sastera" category="N" variety="ms" gloss="literature">
    <derived process="R-wan">sasterawan</derived>
  </entry>
  <entry root="sastra" category="N" variety="id" gloss="literature">
    <derived process="R-wan">sastrawan</derived>
    <derived process="ke-R-an">kesastraan</derived>
  </entry>
  <entry root="satu" category="NUM" gloss="one">
    <derived process="ber-R">bersatu</derived>
    <derived process="meN-R.intransitive">menyatu</derived>
    <derived process="meN-R-kan">menyatukan</derived>
    <derived process="memper-R-kan">mempersatukan</derived>
    <derived process="per-R-an">persatuan</derived>
    <derived process="ke-R-an">kesatuan</derived>
    <derived process="R-an">satuan</derived>
    <derived process="pemer-R">pemersatu</derived>
    <derived process="peN-R-an">penyatuan</derived>
    <derived process="ke-R.NUM">kesatu</derived>
  </entry>
  <entry root="saudara" category="N" gloss="sibling">
    <derived process="ber-R">bersaudara</derived>
    <derived process="per-R-an">persaudaraan</derived>
  </entry>
  <entry root="sayang" category="ADJ" gloss="fond">
    <derived process="meN-R-i">menyayangi</derived>
    <derived process="ke-R-an">kesayangan</derived>
    <derived process="peN-R">penyayang</derived>
    <derived process="R-nya">sayangnya</derived>
    <derived process="meN-R-kan">menyayangkan</derived>
  </entry>
  <entry root="sayap" category="N" gloss="wing">
    <derived process="ber-R">bersayap</derived>
  </entry>
  <entry root="sayur" category="N" gloss="vegetable">
    <derived process="di-R">disayur</derived>
    <derived process="R-an">sayuran</derived>
    <derived process="R-mR">sayur-mayur</derived>
    <derived process="R-R-an">sayur-sayuran</derived>
  </entry>
  <entry root="sebab" category="second.N" gloss="cause">
    <derived process="meN-R-kan">menyebabkan</derived>
    <derived process="peN-R">penyebab</derived>
  </entry>
  <entry root="sebar" category="V" gloss="spread">
    <derived process="meN-R">menyebar</derived>
    <derived process="meN-R-kan">menyebarkan</derived>
    <derived process="ter-R">tersebar</derived>
    <derived process="peN-R-an">penyebaran</derived>
    <derived process="R-an">sebaran</derived>
    <derived process="per-R-an">persebaran</derived>
  </entry>
  <entry root="sebat" category="N" variety="ms">
    <derived process="meN-R">menyebat</derived>
    <derived process="R-an">sebatan</derived>
  </entry>
  <entry root="seberang" category="N" gloss="other side">
    <derived process="meN-R.intransitive">menyeberang</derived>
    <derived process="meN-R-i">menyeberangi</derived>
    <derived process="peN-R-an">penyeberangan</derived>
    <derived process="ber-R-an">berseberangan</derived>
    <derived process="meN-R-kan">menyeberangkan</derived>
  </entry>
  <entry root="sebut" category="V" gloss="mention">
    <derived process="meN-R">menyebut</derived>
    <derived process="meN-R-kan">menyebutkan</derived>
    <derived process="R-an">sebutan</derived>
    <derived process="peN-R-an">penyebutan</derived>
    <derived process="ter-R">tersebut</derived>
    <derived process="meN-R-R">menyebut-nyebut</derived>
  </entry>
  <entry root="sedar" category="V" variety="ms" gloss="be aware">
    <derived process="meN-R-i">menyedari</derived>
    <derived process="meN-R-kan">menyedarkan</derived>
    <derived process="ke-R-an">kesedaran</derived>
    <derived process="ter-R">tersedar</derived>
  </entry>
  <entry root="sederhana" category="ADJ" gloss="simple">
    <derived process="meN-R-kan">menyederhanakan</derived>
    <derived process="ke-R-an">kesederhanaan</derived>
    <derived process="peN-R-an">penyederhanaan</derived>
  </entry>
  <entry root="sedia" category="V" gloss="be ready">
    <derived process="ber-R">bersedia</derived>
    <derived process="meN-R-kan">menyediakan</derived>
    <derived process="ter-R">tersedia</derived>
    <derived process="per-R-an">persediaan</derived>
    <derived process="peN-R">penyedia</derived>
    <derived process="peN-R-an">penyediaan</derived>
    <derived process="keter-R-an">ketersediaan</derived>
    <derived process="ke-R-an">kesediaan</derived>
  </entry>
  <entry root="sedih" category="ADJ" gloss="sad">
    <derived process="ber-R">bersedih</derived>
    <derived process="meN-R-kan">menyedihkan</derived>
    <derived process="ke-R-an">kesedihan</derived>
  </entry>
  <entry root="sedikit" category="ADJ" gloss="few">
    <derived process="R-nya">sedikitnya</derived>
  </entry>
  <entry root="sedu">
    <derived process="ter-R">tersedu</derived>
  </entry>
  <entry root="sedut" category="V" variety="ms" gloss="suck">
    <derived process="meN-R">menyedut</derived>
    <derived process="R-an">sedutan</derived>
    <derived process="peN-R">penyedut</derived>
  </entry>
  <entry root="segar" category="ADJ" gloss="fresh">
    <derived process="meN-R-kan">menyegarkan</derived>
    <derived process="ke-R-an">kesegaran</derived>
    <derived process="peN-R-an">penyegaran</derived>
  </entry>
  <entry root="segera" category="ADV" gloss="at once">
    <derived process="meN-R-kan">menyegerakan</derived>
    <derived process="se-R.ADJ">sesegera</derived>
  </entry>
  <entry root="sehat" category="ADJ" variety="id" gloss="healthy">
    <derived process="ke-R-an">kesehatan</derived>
    <derived process="meN-R-kan">menyehatkan</derived>
  </entry>
  <entry root="seimbang" category="ADJ">
    <derived process="ketidak-R-an">ketidakseimbangan</derived>
  </entry>
  <entry root="sejahtera" category="ADJ" gloss="prosperous">
    <derived process="ke-R-an">kesejahteraan</derived>
    <derived process="meN-R-kan">menyejahterakan</derived>
  </entry>
  <entry root="sejajar" category="ADJ" gloss="parallel">
    <derived process="meN-R-kan">menyejajarkan</derived>
    <derived process="ke-R-an">kesejajaran</derived>
  </entry>
  <entry root="sejarah" category="N" gloss="history">
    <derived process="ber-R">bersejarah</derived>
    <derived process="ke-R-an">kesejarahan</derived>
  </entry>
  <entry root="sejuk" category="ADJ" gloss="cool">
    <derived process="meN-R-kan">menyejukkan</derived>
    <derived process="ke-R-an">kesejukan</derived>
    <derived process="peN-R">penyejuk</derived>
  </entry>
  <entry root="sejurus">
    <derived process="R-an">sejurusan</derived>
  </entry>
  <entry root="sekolah" category="N" gloss="school">
    <derived process="ber-R">bersekolah</derived>
    <derived process="meN-R-kan">menyekolahkan</derived>
    <derived process="per-R-an">persekolahan</derived>
    <derived process="se-R.ADJ">sesekolah</derived>
  </entry>
  <entry root="seksa" category="V" variety="ms" gloss="torture">
    <derived process="meN-R">menyeksa</derived>
    <derived process="R-an">seksaan</derived>
    <derived process="peN-R-an">penyeksaan</derived>
    <derived process="ter-R">terseksa</derived>
    <derived process="meN-R-kan">menyeksakan</derived>
  </entry>
  <entry root="sekutu" category="N" gloss="ally">
    <derived process="ber-R">bersekutu</derived>
    <derived process="per-R-an">persekutuan</derived>
  </entry>
  <entry root="selam" category="V" gloss="dive">
    <derived process="meN-R.intransitive">menyelam</derived>
    <derived process="meN-R-i">menyelami</derived>
    <derived process="peN-R">penyelam</derived>
    <derived process="peN-R-an">penyelaman</derived>
  </entry>
  <entry root="selamat" category="ADJ" gloss="safe">
    <derived process="meN-R-kan">menyelamatkan</derived>
    <derived process="ke-R-an">keselamatan</derived>
    <derived process="peN-R">penyelamat</derived>
    <derived process="peN-R-an">penyelamatan</derived>
    <derived process="meN-R.intransitive">menyelamat</derived>
    <derived process="ter-R-kan">terselamatkan</derived>
  </entry>
  <entry root="selaput">
    <derived process="di-R-i">diselaputi</derived>
    <derived process="meN-R-i">menyelaputi</derived>
  </entry>
  <entry root="selaras">
    <derived process="meN-R">menyelaras</derived>
    <derived process="peN-R">penyelaras</derived>
  </entry>
  <entry root="seleksi" category="N">
    <derived process="meN-R">menyeleksi</derived>
  </entry>
  <entry root="selenggara" gloss="organize">
    <derived process="meN-R-kan">menyelenggarakan</derived>
    <derived process="peN-R">penyelenggara</derived>
    <derived process="peN-R-an">penyelenggaraan</derived>
    <derived process="ter-R">terselenggara</derived>
  </entry>
  <entry root="selera">
    <derived process="meN-R-kan">menyelerakan</derived>
  </entry>
  <entry root="selesa" category="ADJ" variety="ms" gloss="comfortable">
    <derived process="ke-R-an">keselesaan</derived>
    <derived process="ketidak-R-an">ketidakselesaan</derived>
  </entry>
  <entry root="selesai" category="V" gloss="finish">
    <derived process="meN-R-kan">menyelesaikan</derived>
    <derived process="peN-R-an">penyelesaian</derived>
    <derived process="ter-R-kan">terselesaikan</derived>
  </entry>
  <entry root="selfie" category="N" variety="foreign">
    <derived process="ber-R">berselfie</derived>
  </entry>
  <entry root="selia" category="V" variety="ms" gloss="supervise">
    <derived process="meN-R">menyelia</derived>
    <derived process="peN-R">penyelia</derived>
    <derived process="peN-R-an">penyeliaan</derived>
  </entry>
  <entry root="selidik" category="V" gloss="investigate">
    <derived process="meN-R">menyelidik</derived>
    <derived process="meN-R-i">menyelidiki</derived>
    <derived process="peN-R">penyelidik</derived>
    <derived process="peN-R-an">penyelidikan</derived>
  </entry>
  <entry root="selimut" category="N" gloss="blanket">
    <derived process="meN-R-i">menyelimuti</derived>
    <derived process="ber-R">berselimut</derived>
    <derived process="ter-R-i">terselimuti</derived>
  </entry>
  <entry root="selindung">
    <derived process="ter-R">terselindung</derived>
  </entry>
  <entry root="selingkuh" category="V">
    <derived process="R-an">selingkuhan</derived>
  </entry>
  <entry root="selisih" category="N" gloss="difference">
    <derived process="ber-R">berselisih</derived>
    <derived process="per-R-an">perselisihan</derived>
  </entry>
  <entry root="selit">
    <derived process="meN-R">menyelit</derived>
  </entry>
  <entry root="seliuh" category="V" variety="ms">
    <derived process="ter-R">terseliuh</derived>
  </entry>
  <entry root="selubung">
    <derived process="ter-R-i">terselubungi</derived>
  </entry>
  <entry root="selundup" category="V" gloss="smuggle">
    <derived process="meN-R-kan">menyelundupkan</derived>
    <derived process="peN-R">penyelundup</derived>
    <derived process="peN-R-an">penyelundupan</derived>
  </entry>
  <entry root="seluruh" category="DET" gloss="whole">
    <derived process="ke-R-an">keseluruhan</derived>
    <derived process="meN-R.intransitive">menyeluruh</derived>
  </entry>
  <entry root="semadi">
    <derived process="meN-R-kan">menyemadikan</derived>
  </entry>
  <entry root="semak" category="V" variety="ms" gloss="check">
    <derived process="meN-R">menyemak</derived>
    <derived process="R-an">semakan</derived>
  </entry>
  <entry root="semangat" category="N" gloss="spirit">
    <derived process="ber-R">bersemangat</derived>
    <derived process="meN-R-i">menyemangati</derived>
  </entry>
  <entry root="sembah" category="V" gloss="pay homage">
    <derived process="meN-R">menyembah</derived>
    <derived process="memper-R-kan">mempersembahkan</derived>
    <derived process="per-R-an">persembahan</derived>
    <derived process="peN-R-an">penyembahan</derived>
  </entry>
  <entry root="sembang" category="V" variety="ms" gloss="chat">
    <derived process="ber-R">bersembang</derived>
  </entry>
  <entry root="sembelih" category="V" gloss="slaughter">
    <derived process="meN-R">menyembelih</derived>
    <derived process="peN-R-an">penyembelihan</derived>
    <derived process="R-an">sembelihan</derived>
  </entry>
  <entry root="sembilan" category="NUM" gloss="nine">
    <derived process="ke-R.NUM">kesembilan</derived>
  </entry>
  <entry root="sembuh" category="V" gloss="heal">
    <derived process="meN-R-kan">menyembuhkan</derived>
    <derived process="peN-R-an">penyembuhan</derived>
    <derived process="ke-R-an">kesembuhan</derived>
  </entry>
  <entry root="sembunyi" category="V" gloss="hide">
    <derived process="ber-R">bersembunyi</derived>
    <derived process="meN-R-kan">menyembunyikan</derived>
    <derived process="ter-R">tersembunyi</derived>
    <derived process="per-R-an">persembunyian</derived>
    <derived process="R-R.ADV">sembunyi-sembunyi</derived>
  </entry>
  <entry root="sembur" category="V" gloss="spray">
    <derived process="meN-R">menyembur</derived>
    <derived process="meN-R-kan">menyemburkan</derived>
    <derived process="R-an">semburan</derived>
  </entry>
  <entry root="semester">
    <derived process="se-R.ADJ">sesemester</derived>
  </entry>
  <entry root="sempadan">
    <derived process="per-R-an">persempadanan</derived>
  </entry>
  <entry root="sempat" category="ADJ" gloss="having time">
    <derived process="ke-R-an">kesempatan</derived>
    <derived process="berke-R-an">berkesempatan</derived>
    <derived process="meN-R-kan">menyempatkan</derived>
  </entry>
  <entry root="sempit" category="ADJ" gloss="narrow">
    <derived process="meN-R.intransitive">menyempit</derived>
    <derived process="memper-R">mempersempit</derived>
    <derived process="peN-R-an">penyempitan</derived>
  </entry>
  <entry root="sempurna" category="ADJ" gloss="perfect">
    <derived process="meN-R-kan">menyempurnakan</derived>
    <derived process="ke-R-an">kesempurnaan</derived>
    <derived process="peN-R-an">penyempurnaan</derived>
    <derived process="ketidak-R-an">ketidaksempurnaan</derived>
  </entry>
  <entry root="senam" category="N" gloss="exercise">
    <derived process="ber-R">bersenam</derived>
    <derived process="R-an">senaman</derived>
    <derived process="pe-R">pesenam</derived>
  </entry>
  <entry root="senang" category="ADJ" gloss="happy; easy">
    <derived process="meN-R-kan">menyenangkan</derived>
    <derived process="ke-R-an">kesenangan</derived>
    <derived process="meN-R-i">menyenangi</derived>
    <derived process="ber-R-R">bersenang-senang</derived>
    <derived process="ketidak-R-an">ketidaksenangan</derived>
  </entry>
  <entry root="senarai" category="N" variety="ms">
    <derived process="ter-R">tersenarai</derived>
  </entry>
  <entry root="sendat">
    <derived process="ter-R">tersendat</derived>
  </entry>
  <entry root="sendawa">
    <derived process="ber-R">bersendawa</derived>
  </entry>
  <entry root="sendiri" category="PRO" gloss="self">
    <derived process="meN-R.intransitive">menyendiri</derived>
    <derived process="R-an">sendirian</derived>
    <derived process="ter-R">tersendiri</derived>
    <derived process="ke-R-an">kesendirian</derived>
    <derived process="ber-R-an">bersendirian</derived>
  </entry>
  <entry root="sendok" category="N">
    <derived process="meN-R">menyendok</derived>
    <derived process="se-R.ADJ">sesendok</derived>
  </entry>
  <entry root="sengaja" category="ADJ" gloss="deliberate">
    <derived process="ke-R-an">kesengajaan</derived>
    <derived process="meN-R">menyengaja</derived>
    <derived process="ketidak-R-an">ketidaksengajaan</derived>
  </entry>
  <entry root="seni" category="N" gloss="art">
    <derived process="ke-R-an">kesenian</derived>
    <derived process="R-man">seniman</derived>
    <derived process="R-wati">seniwati</derived>
  </entry>
  <entry root="senjata" category="N" gloss="weapon">
    <derived process="ber-R">bersenjata</derived>
    <derived process="per-R-an">persenjataan</derived>
    <derived process="memper-R-i">mempersenjatai</derived>
    <derived process="ber-R-kan">bersenjatakan</derived>
  </entry>
  <entry root="sentuh" category="V" gloss="touch">
    <derived process="meN-R">menyentuh</derived>
    <derived process="R-an">sentuhan</derived>
    <derived process="ber-R-an">bersentuhan</derived>
    <derived process="ter-R">tersentuh</derived>
  </entry>
  <entry root="senyum" category="V" gloss="smile">
    <derived process="ter-R">tersenyum</derived>
    <derived process="R-an">senyuman</derived>
    <derived process="ter-R-R">tersenyum-senyum</derived>
  </entry>
  <entry root="sepadu" category="ADJ" variety="ms">
    <derived process="ke-R-an">kesepaduan</derived>
  </entry>
  <entry root="sepak" category="V" gloss="kick">
    <derived process="meN-R">menyepak</derived>
    <derived process="R-an">sepakan</derived>
  </entry>
  <entry root="sepakat" category="ADJ" gloss="agreed">
    <derived process="meN-R-i">menyepakati</derived>
    <derived process="ke-R-an">kesepakatan</derived>
    <derived process="ber-R">bersepakat</derived>
    <derived process="ketidak-R-an">ketidaksepakatan</derived>
  </entry>
  <entry root="sepeda" category="N" variety="id" gloss="bicycle">
    <derived process="ber-R">bersepeda</derived>
    <derived process="pe-R">pesepeda</derived>
  </entry>
  <entry root="sepi" category="ADJ" gloss="lonely">
    <derived process="ke-R-an">kesepian</derived>
    <derived process="meN-R.intransitive">menyepi</derived>
  </entry>
  <entry root="serah" category="V" gloss="hand over">
    <derived process="meN-R">menyerah</derived>
    <derived process="meN-R-kan">menyerahkan</derived>
    <derived process="peN-R-an">penyerahan</derived>
    <derived process="ter-R">terserah</derived>
    <derived process="ber-R">berserah</derived>
  </entry>
  <entry root="serang" category="V" gloss="attack">
    <derived process="meN-R">menyerang</derived>
    <derived process="R-an">serangan</derived>
    <derived process="peN-R">penyerang</derived>
    <derived process="peN-R-an">penyerangan</derived>
    <derived process="ter-R">terserang</derived>
    <derived process="R-meN-R">serang-menyerang</derived>
  </entry>
  <entry root="serap" category="V" gloss="absorb">
    <derived process="meN-R">menyerap</derived>
    <derived process="peN-R-an">penyerapan</derived>
    <derived process="R-an">serapan</derived>
    <derived process="ter-R">terserap</derived>
  </entry>
  <entry root="serbu" category="V" gloss="storm">
    <derived process="meN-R">menyerbu</derived>
    <derived process="R-an">serbuan</derived>
    <derived process="peN-R-an">penyerbuan</derived>
  </entry>
  <entry root="seret" category="V" gloss="drag">
    <derived process="meN-R">menyeret</derived>
    <derived process="ter-R">terseret</derived>
  </entry>
  <entry root="serlah">
    <derived process="meN-R-kan">menyerlahkan</derived>
  </entry>
  <entry root="seronok" category="ADJ" variety="ms" gloss="fun">
    <derived process="meN-R-kan">menyeronokkan</derived>
    <derived process="ke-R-an">keseronokan</derived>
    <derived process="ber-R">berseronok</derived>
  </entry>
  <entry root="serta" category="second.V" exception="drop-r" gloss="join">
    <derived process="ber-R">beserta</derived>
    <derived process="meN-R-i">menyertai</derived>
    <derived process="meN-R-kan">menyertakan</derived>
    <derived process="per-R.N">peserta</derived>
    <derived process="peN-R-an">penyertaan</derived>
  </entry>
  <entry root="sertifikasi" category="N" variety="id">
    <derived process="ter-R">tersertifikasi</derived>
  </entry>
  <entry root="sertifikat">
    <derived process="ber-R">bersertifikat</derived>
  </entry>
  <entry root="sertu">
    <derived process="di-R">disertu</derived>
  </entry>
  <entry root="seru" category="V" gloss="call out">
    <derived process="ber-R">berseru</derived>
    <derived process="meN-R">menyeru</derived>
    <derived process="meN-R-kan">menyerukan</derived>
    <derived process="R-an">seruan</derived>
  </entry>
  <entry root="sesal" category="V" gloss="regret">
    <derived process="meN-R.intransitive">menyesal</derived>
    <derived process="meN-R-i">menyesali</derived>
    <derived process="meN-R-kan">menyesalkan</derived>
    <derived process="peN-R-an">penyesalan</derived>
  </entry>
  <entry root="sesat" category="ADJ" gloss="astray">
    <derived process="ter-R">tersesat</derived>
    <derived process="meN-R-kan">menyesatkan</derived>
    <derived process="ke-R-an">kesesatan</derived>
  </entry>
  <entry root="sesuai" category="second.ADJ" gloss="suitable">
    <derived process="meN-R-kan">menyesuaikan</derived>
    <derived process="peN-R-an">penyesuaian</derived>
    <derived process="ke-R-an">kesesuaian</derived>
    <derived process="ber-R-an">bersesuaian</derived>
    <derived process="ketidak-R-an">ketidaksesuaian</derived>
  </entry>
  <entry root="set" category="N" variety="foreign">
    <derived process="meN-R">mengeset</derived>
  </entry>
  <entry root="setara" category="ADJ" gloss="equal">
    <derived process="ke-R-an">kesetaraan</derived>
    <derived process="meN-R-kan">menyetarakan</derived>
    <derived process="ketidak-R-an">ketidaksetaraan</derived>
  </entry>
  <entry root="setia" category="ADJ" gloss="loyal">
    <derived process="ke-R-an">kesetiaan</derived>
  </entry>
  <entry root="setuju" category="ADJ" gloss="agreeing">
    <derived process="meN-R-i">menyetujui</derived>
    <derived process="per-R-an">persetujuan</derived>
    <derived process="ber-R">bersetuju</derived>
    <derived process="memper-R-i">mempersetujui</derived>
    <derived process="ketidak-R-an">ketidaksetujuan</derived>
  </entry>
  <entry root="setup">
    <derived process="di-R">disetup</derived>
  </entry>
  <entry root="sewa" category="V" gloss="rent">
    <derived process="meN-R">menyewa</derived>
    <derived process="meN-R-kan">menyewakan</derived>
    <derived process="peN-R">penyewa</derived>
    <derived process="peN-R-an">penyewaan</derived>
    <derived process="R-an">sewaan</derived>
    <derived process="R-meN-R">sewa-menyewa</derived>
  </entry>
  <entry root="siap" category="ADJ" gloss="ready">
    <derived process="ber-R">bersiap</derived>
    <derived process="meN-R-kan">menyiapkan</derived>
    <derived process="memper-R-kan">mempersiapkan</derived>
    <derived process="per-R-an">persiapan</derived>
    <derived process="ke-R-an">kesiapan</derived>
    <derived process="ber-R-R">bersiap-siap</derived>
    <derived process="ketidak-R-an">ketidaksiapan</derived>
  </entry>
  <entry root="siar" category="V" gloss="broadcast">
    <derived process="meN-R-kan">menyiarkan</derived>
    <derived process="R-an">siaran</derived>
    <derived process="peN-R">penyiar</derived>
    <derived process="peN-R-an">penyiaran</derived>
    <derived process="ter-R">tersiar</derived>
    <derived process="ber-R-R">bersiar-siar</derived>
    <derived process="ber-R-an">bersiaran</derived>
  </entry>
  <entry root="siasat" category="V" variety="ms" gloss="investigate">
    <derived process="meN-R">menyiasat</derived>
    <derived process="R-an">siasatan</derived>
    <derived process="peN-R-an">penyiasatan</derived>
    <derived process="peN-R">penyiasat</derived>
  </entry>
  <entry root="sibuk" category="ADJ" gloss="busy">
    <derived process="ke-R-an">kesibukan</derived>
    <derived process="meN-R-kan">menyibukkan</derived>
    <derived process="peN-R">penyibuk</derived>
  </entry>
  <entry root="sidang" category="N" gloss="session">
    <derived process="ber-R">bersidang</derived>
    <derived process="per-R-an">persidangan</derived>
  </entry>
  <entry root="sifat" category="N" gloss="nature">
    <derived process="ber-R">bersifat</derived>
  </entry>
  <entry root="sihat" category="ADJ" variety="ms" gloss="healthy">
    <derived process="ke-R-an">kesihatan</derived>
    <derived process="meN-R-kan">menyihatkan</derived>
  </entry>
  <entry root="sihir" category="N">
    <derived process="meN-R">menyihir</derived>
    <derived process="peN-R">penyihir</derived>
  </entry>
  <entry root="sikap" category="N" gloss="attitude">
    <derived process="ber-R">bersikap</derived>
    <derived process="meN-R-i">menyikapi</derived>
  </entry>
  <entry root="sikat" category="N" gloss="brush">
    <derived process="meN-R">menyikat</derived>
  </entry>
  <entry root="siksa" category="V" variety="id" gloss="torture">
    <derived process="meN-R">menyiksa</derived>
    <derived process="R-an">siksaan</derived>
    <derived process="peN-R-an">penyiksaan</derived>
    <derived process="ter-R">tersiksa</derived>
  </entry>
  <entry root="siku" category="N" gloss="elbow">
    <derived process="meN-R">menyiku</derived>
  </entry>
  <entry root="sila" category="V" gloss="please">
    <derived process="memper-R-kan">mempersilakan</derived>
    <derived process="ber-R">bersila</derived>
  </entry>
  <entry root="silah" category="V" variety="informal">
    <derived process="R-kan">silahkan</derived>
    <derived process="memper-R-kan">mempersilahkan</derived>
  </entry>
  <entry root="silap" category="ADJ">
    <derived process="ter-R">tersilap</derived>
    <derived process="ke-R-an">kesilapan</derived>
  </entry>
  <entry root="simak" category="V" variety="id" gloss="heed">
    <derived process="meN-R">menyimak</derived>
  </entry>
  <entry root="simpan" category="V" gloss="keep">
    <derived process="meN-R">menyimpan</derived>
    <derived process="R-an">simpanan</derived>
    <derived process="peN-R-an">penyimpanan</derived>
    <derived process="ter-R">tersimpan</derived>
    <derived process="peN-R">penyimpan</derived>
  </entry>
  <entry root="simpang-siur" category="V" gloss="crisscross">
    <derived process="ber-R">bersimpang-siur</derived>
  </entry>
  <entry root="simpul" category="V" gloss="knot">
    <derived process="meN-R-kan">menyimpulkan</derived>
    <derived process="ke-R-an">kesimpulan</derived>
    <derived process="R-an">simpulan</derived>
  </entry>
  <entry root="simulasi" category="N" variety="id">
    <derived process="meN-R">menyimulasi</derived>
  </entry>
  <entry root="sinambung" category="ADJ" gloss="continuous">
    <derived process="ke-R-an">kesinambungan</derived>
    <derived process="berke-R-an">berkesinambungan</derived>
  </entry>
  <entry root="sinar" category="N" gloss="ray">
    <derived process="ber-R">bersinar</derived>
    <derived process="meN-R-i">menyinari</derived>
    <derived process="R-an">sinaran</derived>
  </entry>
  <entry root="singgah" category="V" gloss="stop by">
    <derived process="meN-R-i">menyinggahi</derived>
    <derived process="per-R-an">persinggahan</derived>
  </entry>
  <entry root="singgung" category="V" gloss="touch on">
    <derived process="meN-R">menyinggung</derived>
    <derived process="ter-R">tersinggung</derived>
    <derived process="ber-R-an">bersinggungan</derived>
  </entry>
  <entry root="singkat" category="ADJ" gloss="brief">
    <derived process="R-an.ADJ">singkatan</derived>
    <derived process="meN-R">menyingkat</derived>
    <derived process="memper-R">mempersingkat</derived>
  </entry>
  <entry root="singkir" category="V" gloss="step aside">
    <derived process="meN-R">menyingkir</derived>
    <derived process="meN-R-kan">menyingkirkan</derived>
    <derived process="ter-R">tersingkir</derived>
    <derived process="peN-R-an">penyingkiran</derived>
  </entry>
  <entry root="sintas">
    <derived process="peN-R">penyintas</derived>
  </entry>
  <entry root="siram" category="V" gloss="water">
    <derived process="meN-R">menyiram</derived>
    <derived process="meN-R-i">menyirami</derived>
    <derived process="R-an">siraman</derived>
    <derived process="peN-R-an">penyiraman</derived>
  </entry>
  <entry root="siri" category="N" variety="ms">
    <derived process="ber-R">bersiri</derived>
  </entry>
  <entry root="sisa" category="N" gloss="remainder">
    <derived process="ter-R">tersisa</derived>
    <derived process="meN-R-kan">menyisakan</derived>
    <derived process="ber-R">bersisa</derived>
  </entry>
  <entry root="sisir" category="N" gloss="comb">
    <derived process="meN-R">menyisir</derived>
  </entry>
  <entry root="siswa" category="N">
    <derived process="ke-R-an">kesiswaan</derived>
  </entry>
  <entry root="sita" category="V" gloss="confiscate">
    <derived process="meN-R">menyita</derived>
    <derived process="peN-R-an">penyitaan</derived>
    <derived process="R-an">sitaan</derived>
  </entry>
  <entry root="SK" category="N">
    <derived process="meN-R-kan">meng-SK-kan</derived>
  </entry>
  <entry root="skor">
    <derived process="di-R">diskor</derived>
  </entry>
  <entry root="SMS" category="N">
    <derived process="meN-R">meng-SMS</derived>
  </entry>
  <entry root="soal" category="N" gloss="question">
    <derived process="per-R-an">persoalan</derived>
    <derived process="memper-R-kan">mempersoalkan</derived>
    <derived process="R-an">soalan</derived>
    <derived process="meN-R">menyoal</derived>
  </entry>
  <entry root="soda">
    <derived process="ber-R">bersoda</derived>
  </entry>
  <entry root="sokong" category="V" gloss="support">
    <derived process="meN-R">menyokong</derived>
    <derived process="R-an">sokongan</derived>
    <derived process="peN-R">penyokong</derived>
  </entry>
  <entry root="solat" category="N" variety="ms" gloss="prayer">
    <derived process="ber-R">bersolat</derived>
  </entry>
  <entry root="solek">
    <derived process="R-an">solekan</derived>
  </entry>
  <entry root="solok">
    <derived process="meN-R">menyolok</derived>
  </entry>
  <entry root="sombong" category="ADJ" gloss="arrogant">
    <derived process="ke-R-an">kesombongan</derived>
    <derived process="meN-R-kan">menyombongkan</derived>
  </entry>
  <entry root="sopan" category="ADJ" gloss="polite">
    <derived process="ke-R-an">kesopanan</derived>
    <derived process="ber-R">bersopan</derived>
  </entry>
  <entry root="sorok" category="V" variety="ms">
    <derived process="meN-R">menyorok</derived>
    <derived process="ter-R">tersorok</derived>
    <derived process="R-kan">sorokkan</derived>
    <derived process="meN-R-kan">menyorokkan</derived>
  </entry>
  <entry root="sorot" category="V" gloss="spotlight">
    <derived process="meN-R">menyorot</derived>
    <derived process="meN-R-i">menyoroti</derived>
    <derived process="R-an">sorotan</derived>
  </entry>
  <entry root="sosial" category="N">
    <derived process="ber-R">bersosial</derived>
  </entry>
  <entry root="sosok" category="N">
    <derived process="se-R.ADJ">sesosok</derived>
  </entry>
  <entry root="spesialisasi" category="N" variety="id">
    <derived process="ter-R">terspesialisasi</derived>
  </entry>
  <entry root="stabil" category="ADJ" gloss="stable">
    <derived process="meN-R-kan">menstabilkan</derived>
    <derived process="ke-R-an">kestabilan</derived>
    <derived process="ketidak-R-an">ketidakstabilan</derived>
    <derived process="peN-R">penstabil</derived>
  </entry>
  <entry root="standar" category="N">
    <derived process="ber-R">berstandar</derived>
    <derived process="ter-R">terstandar</derived>
  </entry>
  <entry root="suami" category="N" gloss="husband">
    <derived process="ber-R">bersuami</derived>
  </entry>
  <entry root="suara" category="N" gloss="voice">
    <derived process="ber-R">bersuara</derived>
    <derived process="meN-R-kan">menyuarakan</derived>
  </entry>
  <entry root="subur" category="ADJ" gloss="fertile">
    <derived process="ke-R-an">kesuburan</derived>
    <derived process="meN-R-kan">menyuburkan</derived>
  </entry>
  <entry root="suci" category="ADJ" gloss="holy">
    <derived process="meN-R-kan">menyucikan</derived>
    <derived process="ke-R-an">kesucian</derived>
    <derived process="ber-R">bersuci</derived>
  </entry>
  <entry root="sudah" category="AUX" gloss="already">
    <derived process="meN-R-i">menyudahi</derived>
    <derived process="ke-R-an">kesudahan</derived>
  </entry>
  <entry root="sudu" category="N" variety="ms">
    <derived process="meN-R">menyudu</derived>
    <derived process="se-R.ADJ">sesudu</derived>
  </entry>
  <entry root="sudut" category="N" gloss="corner">
    <derived process="meN-R-kan">menyudutkan</derived>
  </entry>
  <entry root="suhu" category="N">
    <derived process="ber-R">bersuhu</derived>
  </entry>
  <entry root="suka" category="V" gloss="like">
    <derived process="meN-R-i">menyukai</derived>
    <derived process="ke-R-an">kesukaan</derived>
    <derived process="ber-R">bersuka</derived>
    <derived process="peN-R">penyuka</derived>
    <derived process="ketidak-R-an">ketidaksukaan</derived>
  </entry>
  <entry root="sukan" category="N" variety="ms" gloss="sport">
    <derived process="ber-R">bersukan</derived>
    <derived process="ke-R-an">kesukanan</derived>
  </entry>
  <entry root="sukar" category="ADJ" gloss="difficult">
    <derived process="ke-R-an">kesukaran</derived>
    <derived process="meN-R-kan">menyukarkan</derived>
  </entry>
  <entry root="sukses" category="ADJ" variety="id" gloss="successful">
    <derived process="ke-R-an">kesuksesan</derived>
    <derived process="meN-R-kan">menyukseskan</derived>
  </entry>
  <entry root="suku" category="N" gloss="tribe">
    <derived process="ke-R-an">kesukuan</derived>
  </entry>
  <entry root="sulih" category="N">
    <derived process="meN-R">menyulih</derived>
  </entry>
  <entry root="suling" category="N" gloss="flute">
    <derived process="infix-er">seruling</derived>
    <derived process="meN-R">menyuling</derived>
    <derived process="peN-R-an">penyulingan</derived>
  </entry>
  <entry root="sulit" category="ADJ" gloss="difficult">
    <derived process="ke-R-an">kesulitan</derived>
    <derived process="meN-R-kan">menyulitkan</derived>
    <derived process="memper-R">mempersulit</derived>
    <derived process="peN-R-an">penyulitan</derived>
  </entry>
  <entry root="sultan" category="N" gloss="sultan">
    <derived process="ke-R-an">kesultanan</derived>
  </entry>
  <entry root="Sumatra" category="PROPN">
    <derived process="se-R.ADJ">se-Sumatra</derived>
  </entry>
  <entry root="sumbang" category="V" gloss="contribute">
    <derived process="meN-R">menyumbang</derived>
    <derived process="meN-R-kan">menyumbangkan</derived>
    <derived process="R-an">sumbangan</derived>
    <derived process="peN-R">penyumbang</derived>
  </entry>
  <entry root="sumber" category="N" gloss="source">
    <derived process="ber-R">bersumber</derived>
  </entry>
  <entry root="sumpah" category="N" gloss="oath">
    <derived process="ber-R">bersumpah</derived>
    <derived process="meN-R">menyumpah</derived>
    <derived process="R-an">sumpahan</derived>
  </entry>
  <entry root="sungguh" category="ADJ" gloss="real">
    <derived process="se-R-nya">sesungguhnya</derived>
    <derived process="ke-R-an">kesungguhan</derived>
    <derived process="ber-R-R">bersungguh-sungguh</derived>
    <derived process="R-R.ADV">sungguh-sungguh</derived>
  </entry>
  <entry root="suntik" category="V" gloss="inject">
    <derived process="meN-R">menyuntik</derived>
    <derived process="meN-R-kan">menyuntikkan</derived>
    <derived process="R-an">suntikan</derived>
  </entry>
  <entry root="sunting" category="V" gloss="edit">
    <derived process="meN-R">menyunting</derived>
    <derived process="peN-R">penyunting</derived>
    <derived process="R-an">suntingan</derived>
    <derived process="peN-R-an">penyuntingan</derived>
  </entry>
  <entry root="sunyi" category="ADJ" gloss="quiet">
    <derived process="ke-R-an">kesunyian</derived>
  </entry>
  <entry root="surat" category="N" gloss="letter">
    <derived process="R-meN-R">surat-menyurat</derived>
    <derived process="ter-R">tersurat</derived>
    <derived process="per-R-an">persuratan</derived>
    <derived process="meN-R-i">menyurati</derived>
  </entry>
  <entry root="suruh" category="V" gloss="order">
    <derived process="meN-R">menyuruh</derived>
    <derived process="R-an">suruhan</derived>
    <derived process="pe-R">pesuruh</derived>
  </entry>
  <entry root="surup">
    <derived process="ke-R-an">kesurupan</derived>
  </entry>
  <entry root="survei" category="N" variety="id">
    <derived process="meN-R">menyurvei</derived>
  </entry>
  <entry root="susah" category="ADJ" gloss="hard">
    <derived process="ke-R-an">kesusahan</derived>
    <derived process="meN-R-kan">menyusahkan</derived>
    <derived process="ber-R">bersusah</derived>
  </entry>
  <entry root="susu" category="N" gloss="milk">
    <derived process="meN-R.intransitive">menyusu</derived>
    <derived process="meN-R-i">menyusui</derived>
  </entry>
  <entry root="susul" category="V" gloss="follow">
    <derived process="meN-R">menyusul</derived>
    <derived process="R-an">susulan</derived>
  </entry>
  <entry root="susun" category="V" gloss="arrange">
    <derived process="meN-R">menyusun</derived>
    <derived process="R-an">susunan</derived>
    <derived process="peN-R-an">penyusunan</derived>
    <derived process="peN-R">penyusun</derived>
    <derived process="ter-R">tersusun</derived>
  </entry>
  <entry root="susup">
    <derived process="di-R-i">disusupi</derived>
    <derived process="meN-R-i">menyusupi</derived>
  </entry>
  <entry root="sutradara" category="N" variety="id" gloss="director">
    <derived process="meN-R-i">menyutradarai</derived>
    <derived process="peN-R-an">penyutradaraan</derived>
  </entry>
  <entry root="swafoto" category="N" variety="id">
    <derived process="ber-R">berswafoto</derived>
  </entry>
  <entry root="syak" category="N" variety="ms" gloss="suspicion">
    <derived process="meN-R-i">mengesyaki</derived>
  </entry>
  <entry root="syarat" category="N" gloss="condition">
    <derived process="meN-R-kan">mensyaratkan</derived>
    <derived process="per-R-an">persyaratan</derived>
    <derived process="ber-R">bersyarat</derived>
  </entry>
  <entry root="syor" category="N" variety="ms" gloss="recommendation">
    <derived process="meN-R-kan">mengesyorkan</derived>
  </entry>
  <entry root="syukur" category="N" gloss="gratitude">
    <derived process="ber-R">bersyukur</derived>
    <derived process="meN-R-i">mensyukuri</derived>
    <derived process="ke-R-an">kesyukuran</derived>
  </entry>
  <entry root="taat" category="ADJ" gloss="obedient">
    <derived process="meN-R-i">menaati</derived>
    <derived process="ke-R-an">ketaatan</derived>
  </entry>
  <entry root="tabal">
    <derived process="per-R-an">pertabalan</derived>
  </entry>
  <entry root="tabrak" category="V" variety="id" gloss="crash into">
    <derived process="meN-R">menabrak</derived>
    <derived process="R-an">tabrakan</derived>
    <derived process="ber-R-an">bertabrakan</derived>
    <derived process="ter-R">tertabrak</derived>
  </entry>
  <entry root="tabung" category="V" gloss="save">
    <derived process="meN-R">menabung</derived>
    <derived process="R-an">tabungan</derived>
    <derived process="peN-R">penabung</derived>
  </entry>
  <entry root="tabur" category="V" gloss="scatter">
    <derived process="meN-R">menabur</derived>
    <derived process="meN-R-kan">menaburkan</derived>
    <derived process="meN-R-i">menaburi</derived>
    <derived process="R-an">taburan</derived>
    <derived process="ber-R-an">bertaburan</derived>
  </entry>
  <entry root="tadbir" category="V" exception="keep-initial" variety="ms" gloss="administer">
    <derived process="meN-R">mentadbir</derived>
    <derived process="peN-R">pentadbir</derived>
    <derived process="peN-R-an">pentadbiran</derived>
  </entry>
  <entry root="tafsir" category="V" gloss="interpret">
    <derived process="meN-R-kan">menafsirkan</derived>
    <derived process="R-an">tafsiran</derived>
    <derived process="peN-R-an">penafsiran</derived>
  </entry>
  <entry root="tagih" category="V" gloss="demand payment">
    <derived process="meN-R">menagih</derived>
    <derived process="R-an">tagihan</derived>
    <derived process="ke-R-an.V">ketagihan</derived>
    <derived process="peN-R">penagih</derived>
  </entry>
  <entry root="tahan" category="V" gloss="endure">
    <derived process="meN-R">menahan</derived>
    <derived process="ber-R">bertahan</derived>
    <derived process="memper-R-kan">mempertahankan</derived>
    <derived process="diper-R-kan">dipertahankan</derived>
    <derived process="per-R-kan">pertahankan</derived>
    <derived process="per-R-an">pertahanan</derived>
    <derived process="R-an">tahanan</derived>
    <derived process="ke-R-an">ketahanan</derived>
    <derived process="peN-R-an">penahanan</derived>
    <derived process="ter-R">tertahan</derived>
    <derived process="ter-R-kan">tertahankan</derived>
  </entry>
  <entry root="tahap" category="N" gloss="stage">
    <derived process="ber-R">bertahap</derived>
    <derived process="R-an">tahapan</derived>
  </entry>
  <entry root="tahu" category="V" gloss="know">
    <derived process="menge-R-i">mengetahui</derived>
    <derived process="penge-R-an">pengetahuan</derived>
    <derived process="ke-R-an.V">ketahuan</derived>
    <derived process="ketidak-R-an">ketidaktahuan</derived>
    <derived process="R-meN-R">tahu-menahu</derived>
  </entry>
  <entry root="tahun" category="N" gloss="year">
    <derived process="R-an.ADJ">tahunan</derived>
    <derived process="ber-R-R">bertahun-tahun</derived>
    <derived process="se-R.NUM">setahun</derived>
    <derived process="meN-R.intransitive">menahun</derived>
  </entry>
  <entry root="taip" category="V" variety="ms" gloss="type">
    <derived process="meN-R">menaip</derived>
  </entry>
  <entry root="tajam" category="ADJ" gloss="sharp">
    <derived process="ke-R-an">ketajaman</derived>
    <derived process="memper-R">mempertajam</derived>
    <derived process="meN-R-kan">menajamkan</derived>
    <derived process="peN-R">penajam</derived>
  </entry>
  <entry root="tajuk">
    <derived process="ber-R">bertajuk</derived>
    <derived process="ber-R-kan">bertajukkan</derived>
  </entry>
  <entry root="takhta" category="N" gloss="throne">
    <derived process="ber-R">bertakhta</derived>
  </entry>
  <entry root="takluk" category="V" gloss="submit">
    <derived process="meN-R-kan">menaklukkan</derived>
    <derived process="peN-R-an">penaklukan</derived>
    <derived process="peN-R">penakluk</derived>
    <derived process="ter-R">tertakluk</derived>
    <derived process="meN-R.intransitive">menakluk</derived>
    <derived process="meN-R-i">menakluki</derived>
  </entry>
  <entry root="takung">
    <derived process="R-an">takungan</derived>
  </entry>
  <entry root="takut" category="ADJ" gloss="afraid">
    <derived process="meN-R-kan">menakutkan</derived>
    <derived process="ke-R-an">ketakutan</derived>
    <derived process="peN-R">penakut</derived>
    <derived process="meN-R-i">menakuti</derived>
    <derived process="meN-R-R-i">menakut-nakuti</derived>
  </entry>
  <entry root="talenta">
    <derived process="ber-R">bertalenta</derived>
  </entry>
  <entry root="tali" category="N" gloss="rope">
    <derived process="ber-R-an">bertalian</derived>
    <derived process="per-R-an">pertalian</derived>
    <derived process="infix-em.N">temali</derived>
    <derived process="R-an">talian</derived>
  </entry>
  <entry root="tamat" category="ADJ" gloss="finished">
    <derived process="meN-R-kan">menamatkan</derived>
    <derived process="R-an.ADJ">tamatan</derived>
    <derived process="peN-R">penamat</derived>
  </entry>
  <entry root="tambah" category="V" gloss="add">
    <derived process="meN-R">menambah</derived>
    <derived process="meN-R-kan">menambahkan</derived>
    <derived process="ber-R">bertambah</derived>
    <derived process="R-an">tambahan</derived>
    <derived process="peN-R-an">penambahan</derived>
    <derived process="per-R-an">pertambahan</derived>
  </entry>
  <entry root="tambahbaik" category="V" variety="ms">
    <derived process="peN-R-an">penambahbaikan</derived>
  </entry>
  <entry root="tambang" category="N" gloss="mine; fare">
    <derived process="meN-R">menambang</derived>
    <derived process="per-R-an">pertambangan</derived>
    <derived process="peN-R">penambang</derived>
    <derived process="peN-R-an">penambangan</derived>
  </entry>
  <entry root="tampak" category="V" gloss="be visible">
    <derived process="meN-R-kan">menampakkan</derived>
    <derived process="peN-R-an">penampakan</derived>
    <derived process="R-nya">tampaknya</derived>
  </entry>
  <entry root="tampil" category="V" gloss="appear">
    <derived process="meN-R-kan">menampilkan</derived>
    <derived process="peN-R-an">penampilan</derived>
    <derived process="R-an">tampilan</derived>
    <derived process="berpeN-R-an">berpenampilan</derived>
    <derived process="peN-R">penampil</derived>
  </entry>
  <entry root="tampung" category="V" gloss="take in">
    <derived process="meN-R">menampung</derived>
    <derived process="peN-R-an">penampungan</derived>
    <derived process="R-an">tampungan</derived>
  </entry>
  <entry root="tamu" category="N" gloss="guest">
    <derived process="ber-R">bertamu</derived>
    <derived process="Ce-R">tetamu</derived>
  </entry>
  <entry root="tanah" category="N" gloss="soil">
    <derived process="per-R-an">pertanahan</derived>
  </entry>
  <entry root="tanam" category="V" gloss="plant">
    <derived process="meN-R">menanam</derived>
    <derived process="meN-R-kan">menanamkan</derived>
    <derived process="meN-R-i">menanami</derived>
    <derived process="R-an">tanaman</derived>
    <derived process="peN-R-an">penanaman</derived>
    <derived process="ter-R">tertanam</derived>
    <derived process="R-R-an">tanam-tanaman</derived>
    <derived process="R-meN-R">tanam-menanam</derived>
  </entry>
  <entry root="tanda" category="N" gloss="sign">
    <derived process="meN-R-i">menandai</derived>
    <derived process="meN-R-kan">menandakan</derived>
    <derived process="ber-R">bertanda</derived>
    <derived process="per-R.N">pertanda</derived>
    <derived process="peN-R">penanda</derived>
    <derived process="meN-R">menanda</derived>
  </entry>
  <entry root="tandatangan" category="N" variety="ms" gloss="signature">
    <derived process="meN-R-i">menandatangani</derived>
    <derived process="peN-R-an">penandatanganan</derived>
    <derived process="peN-R">penandatangan</derived>
  </entry>
  <entry root="tanding" category="V" gloss="match">
    <derived process="ber-R">bertanding</derived>
    <derived process="meN-R-i">menandingi</derived>
    <derived process="per-R-an">pertandingan</derived>
    <derived process="R-an">tandingan</derived>
    <derived process="memper-R-kan">mempertandingkan</derived>
    <derived process="se-R.ADJ">setanding</derived>
    <derived process="ter-R-i">tertandingi</derived>
  </entry>
  <entry root="tandus" category="ADJ">
    <derived process="ke-R-an">ketandusan</derived>
  </entry>
  <entry root="tangan" category="N" gloss="hand">
    <derived process="meN-R-i">menangani</derived>
    <derived process="peN-R-an">penanganan</derived>
  </entry>
  <entry root="tangga" category="N" gloss="stairs">
    <derived process="Ce-R">tetangga</derived>
  </entry>
  <entry root="tanggal" category="N" gloss="date">
    <derived process="ter-R">tertanggal</derived>
    <derived process="peN-R-an">penanggalan</derived>
    <derived process="meN-R-kan">menanggalkan</derived>
  </entry>
  <entry root="tanggap" category="V" gloss="respond">
    <derived process="meN-R-i">menanggapi</derived>
    <derived process="R-an">tanggapan</derived>
  </entry>
  <entry root="tangguh" category="V" gloss="postpone">
    <derived process="meN-R-kan">menangguhkan</derived>
    <derived process="peN-R-an">penangguhan</derived>
    <derived process="ter-R">tertangguh</derived>
  </entry>
  <entry root="tanggung" category="V" gloss="bear">
    <derived process="meN-R">menanggung</derived>
    <derived process="R-an">tanggungan</derived>
    <derived process="peN-R">penanggung</derived>
  </entry>
  <entry root="tanggungjawab" category="N" variety="ms" gloss="responsibility">
    <derived process="ber-R">bertanggungjawab</derived>
    <derived process="memper-R-kan">mempertanggungjawabkan</derived>
    <derived process="per-R-an">pertanggungjawaban</derived>
  </entry>
  <entry root="tangis" category="V" gloss="weep">
    <derived process="meN-R.intransitive">menangis</derived>
    <derived process="meN-R-i">menangisi</derived>
    <derived process="R-an">tangisan</derived>
  </entry>
  <entry root="tangkap" category="V" gloss="catch">
    <derived process="meN-R">menangkap</derived>
    <derived process="R-an">tangkapan</derived>
    <derived process="peN-R-an">penangkapan</derived>
    <derived process="ter-R">tertangkap</derived>
    <derived process="peN-R">penangkap</derived>
  </entry>
  <entry root="tani" category="N" gloss="farming">
    <derived process="ber-R">bertani</derived>
    <derived process="pe-R">petani</derived>
    <derived process="per-R-an">pertanian</derived>
  </entry>
  <entry root="tantang" category="V" variety="id" gloss="challenge">
    <derived process="meN-R">menantang</derived>
    <derived process="R-an">tantangan</derived>
    <derived process="peN-R">penantang</derived>
  </entry>
  <entry root="tanya" category="V" gloss="ask">
    <derived process="ber-R">bertanya</derived>
    <derived process="meN-R-kan">menanyakan</derived>
    <derived process="meN-R-i">menanyai</derived>
    <derived process="per-R-an">pertanyaan</derived>
    <derived process="memper-R-kan">mempertanyakan</derived>
    <derived process="ber-R-R">bertanya-tanya</derived>
    <derived process="peN-R">penanya</derived>
    <derived process="ber-R-kan">bertanyakan</derived>
  </entry>
  <entry root="tapak" category="N" gloss="sole; site">
    <derived process="infix-el">telapak</derived>
    <derived process="meN-R.intransitive">menapak</derived>
    <derived process="ber-R">bertapak</derived>
  </entry>
  <entry root="tapis">
    <derived process="peN-R-an">penapisan</derived>
  </entry>
  <entry root="taqwa" category="N" variety="informal">
    <derived process="ber-R">bertaqwa</derived>
  </entry>
  <entry root="tari" category="V" gloss="dance">
    <derived process="meN-R.intransitive">menari</derived>
    <derived process="meN-R-kan">menarikan</derived>
    <derived process="R-an">tarian</derived>
    <derived process="peN-R">penari</derived>
    <derived process="meN-R-R">menari-nari</derived>
    <derived process="R-R-an">tari-tarian</derived>
  </entry>
  <entry root="tarif" category="N">
    <derived process="ber-R">bertarif</derived>
  </entry>
  <entry root="tarik" category="V" gloss="pull">
    <derived process="meN-R">menarik</derived>
    <derived process="ter-R">tertarik</derived>
    <derived process="R-an">tarikan</derived>
    <derived process="peN-R-an">penarikan</derived>
    <derived process="keter-R-an">ketertarikan</derived>
    <derived process="R-meN-R">tarik-menarik</derived>
  </entry>
  <entry root="tarikh" category="N" variety="ms">
    <derived process="ber-R">bertarikh</derived>
  </entry>
  <entry root="taruh" category="V" gloss="put; stake">
    <derived process="meN-R">menaruh</derived>
    <derived process="ber-R">bertaruh</derived>
    <derived process="R-an">taruhan</derived>
    <derived process="memper-R-kan">mempertaruhkan</derived>
    <derived process="per-R-an">pertaruhan</derived>
  </entry>
  <entry root="tarung" category="V" gloss="fight">
    <derived process="ber-R">bertarung</derived>
    <derived process="per-R-an">pertarungan</derived>
    <derived process="pe-R">petarung</derived>
  </entry>
  <entry root="tata" category="V" gloss="arrange">
    <derived process="meN-R">menata</derived>
    <derived process="peN-R-an">penataan</derived>
    <derived process="peN-R">penata</derived>
    <derived process="ter-R">tertata</derived>
  </entry>
  <entry root="tatap" category="V" gloss="gaze">
    <derived process="meN-R">menatap</derived>
    <derived process="R-an">tatapan</derived>
    <derived process="ber-R-an">bertatapan</derived>
    <derived process="ber-R">bertatap</derived>
  </entry>
  <entry root="tatih">
    <derived process="ter-R">tertatih</derived>
  </entry>
  <entry root="tato">
    <derived process="ber-R">bertato</derived>
  </entry>
  <entry root="taubat" category="N" variety="informal">
    <derived process="ber-R">bertaubat</derived>
  </entry>
  <entry root="tawa" category="V" gloss="laugh">
    <derived process="ter-R">tertawa</derived>
  </entry>
  <entry root="tawan" category="V" gloss="capture">
    <derived process="meN-R">menawan</derived>
    <derived process="R-an">tawanan</derived>
    <derived process="ter-R">tertawan</derived>
  </entry>
  <entry root="tawar" category="V" gloss="bargain">
    <derived process="meN-R">menawar</derived>
    <derived process="meN-R-kan">menawarkan</derived>
    <derived process="R-an">tawaran</derived>
    <derived process="peN-R-an">penawaran</derived>
    <derived process="R-meN-R">tawar-menawar</derived>
    <derived process="peN-R">penawar</derived>
  </entry>
  <entry root="tayang" category="V" gloss="screen">
    <derived process="meN-R-kan">menayangkan</derived>
    <derived process="R-an">tayangan</derived>
    <derived process="peN-R-an">penayangan</derived>
  </entry>
  <entry root="tebak" category="V" gloss="guess">
    <derived process="meN-R">menebak</derived>
    <derived process="R-an">tebakan</derived>
  </entry>
  <entry root="tebal" category="ADJ" gloss="thick">
    <derived process="ke-R-an">ketebalan</derived>
    <derived process="meN-R.intransitive">menebal</derived>
    <derived process="memper-R">mempertebal</derived>
  </entry>
  <entry root="tebang" category="V" gloss="fell">
    <derived process="meN-R">menebang</derived>
    <derived process="peN-R-an">penebangan</derived>
    <derived process="peN-R">penebang</derived>
  </entry>
  <entry root="tebat">
    <derived process="peN-R">penebat</derived>
  </entry>
  <entry root="tebus" category="V" gloss="redeem">
    <derived process="meN-R">menebus</derived>
    <derived process="R-an">tebusan</derived>
    <derived process="peN-R-an">penebusan</derived>
  </entry>
  <entry root="tegak" category="ADJ" gloss="upright">
    <derived process="meN-R-kan">menegakkan</derived>
    <derived process="peN-R">penegak</derived>
    <derived process="peN-R-an">penegakan</derived>
  </entry>
  <entry root="tegang" category="ADJ" gloss="tense">
    <derived process="ke-R-an">ketegangan</derived>
    <derived process="meN-R-kan">menegangkan</derived>
    <derived process="R-an.ADJ">tegangan</derived>
    <derived process="bersi-R">bersitegang</derived>
    <derived process="ber-R-an">bertegangan</derived>
  </entry>
  <entry root="tegas" category="ADJ" gloss="firm">
    <derived process="meN-R-kan">menegaskan</derived>
    <derived process="ke-R-an">ketegasan</derived>
    <derived process="peN-R-an">penegasan</derived>
    <derived process="memper-R">mempertegas</derived>
    <derived process="ber-R">bertegas</derived>
  </entry>
  <entry root="teguh" category="ADJ" gloss="steadfast">
    <derived process="meN-R-kan">meneguhkan</derived>
    <derived process="ke-R-an">keteguhan</derived>
  </entry>
  <entry root="tegun">
    <derived process="ter-R">tertegun</derived>
  </entry>
  <entry root="tegur" category="V" gloss="address; reprove">
    <derived process="meN-R">menegur</derived>
    <derived process="R-an">teguran</derived>
    <derived process="ber-R">bertegur</derived>
  </entry>
  <entry root="teka">
    <derived process="meN-R">meneka</derived>
  </entry>
  <entry root="tekan" category="V" gloss="press">
    <derived process="meN-R">menekan</derived>
    <derived process="meN-R-kan">menekankan</derived>
    <derived process="R-an">tekanan</derived>
    <derived process="ter-R">tertekan</derived>
    <derived process="peN-R-an">penekanan</derived>
    <derived process="ber-R-an">bertekanan</derived>
  </entry>
  <entry root="tekel" category="N">
    <derived process="meN-R">menekel</derived>
  </entry>
  <entry root="teknologi" category="N">
    <derived process="ber-R">berteknologi</derived>
  </entry>
  <entry root="tekun" category="ADJ" gloss="diligent">
    <derived process="meN-R-i">menekuni</derived>
    <derived process="ke-R-an">ketekunan</derived>
  </entry>
  <entry root="teladan" category="N" gloss="example">
    <derived process="meN-R-i">meneladani</derived>
    <derived process="ke-R-an">keteladanan</derived>
  </entry>
  <entry root="telagah" category="V" variety="ms">
    <derived process="ber-R">bertelagah</derived>
  </entry>
  <entry root="telan" category="V" gloss="swallow">
    <derived process="meN-R">menelan</derived>
    <derived process="ter-R">tertelan</derived>
  </entry>
  <entry root="telefon" category="N" variety="ms" gloss="telephone">
    <derived process="meN-R">menelefon</derived>
  </entry>
  <entry root="telepon" category="N" variety="id" gloss="telephone">
    <derived process="meN-R">menelepon</derived>
    <derived process="peN-R">penelepon</derived>
    <derived process="ber-R">bertelepon</derived>
  </entry>
  <entry root="telingkah">
    <derived process="per-R-an">pertelingkahan</derived>
  </entry>
  <entry root="teliti" category="ADJ" gloss="thorough">
    <derived process="meN-R">meneliti</derived>
    <derived process="peN-R">peneliti</derived>
    <derived process="peN-R-an">penelitian</derived>
    <derived process="ke-R-an">ketelitian</derived>
  </entry>
  <entry root="telpon" category="N" variety="informal">
    <derived process="meN-R">menelpon</derived>
  </entry>
  <entry root="telur" category="N" gloss="egg">
    <derived process="ber-R">bertelur</derived>
    <derived process="pe-R">petelur</derived>
  </entry>
  <entry root="telus">
    <derived process="ke-R-an">ketelusan</derived>
  </entry>
  <entry root="telusur" gloss="trace">
    <derived process="meN-R-i">menelusuri</derived>
    <derived process="peN-R-an">penelusuran</derived>
  </entry>
  <entry root="tema" category="N" gloss="theme">
    <derived process="ber-R">bertema</derived>
    <derived process="ber-R-kan">bertemakan</derived>
  </entry>
  <entry root="teman" category="N" gloss="friend">
    <derived process="ber-R">berteman</derived>
    <derived process="meN-R-i">menemani</derived>
    <derived process="per-R-an">pertemanan</derived>
    <derived process="R-kan">temankan</derived>
  </entry>
  <entry root="tembak" category="V" gloss="shoot">
    <derived process="meN-R">menembak</derived>
    <derived process="meN-R-kan">menembakkan</derived>
    <derived process="meN-R-i">menembaki</derived>
    <derived process="R-an">tembakan</derived>
    <derived process="peN-R">penembak</derived>
    <derived process="peN-R-an">penembakan</derived>
    <derived process="ter-R">tertembak</derived>
    <derived process="R-meN-R">tembak-menembak</derived>
  </entry>
  <entry root="tembus" category="V" gloss="pierce">
    <derived process="meN-R">menembus</derived>
    <derived process="meN-R-i">menembusi</derived>
    <derived process="R-an">tembusan</derived>
  </entry>
  <entry root="tempah" category="V" variety="ms" gloss="book">
    <derived process="meN-R">menempah</derived>
    <derived process="R-an">tempahan</derived>
  </entry>
  <entry root="tempat" category="N" gloss="place">
    <derived process="meN-R-i">menempati</derived>
    <derived process="meN-R-kan">menempatkan</derived>
    <derived process="ber-R">bertempat</derived>
    <derived process="peN-R-an">penempatan</derived>
    <derived process="se-R.ADJ">setempat</derived>
    <derived process="R-an">tempatan</derived>
  </entry>
  <entry root="tempel" category="V" gloss="stick">
    <derived process="meN-R">menempel</derived>
    <derived process="meN-R-kan">menempelkan</derived>
    <derived process="R-an">tempelan</derived>
  </entry>
  <entry root="tempo">
    <derived process="ber-R">bertempo</derived>
  </entry>
  <entry root="tempuh" category="V" gloss="go through">
    <derived process="meN-R">menempuh</derived>
    <derived process="meN-R-i">menempuhi</derived>
  </entry>
  <entry root="tempur" category="V" gloss="do battle">
    <derived process="ber-R">bertempur</derived>
    <derived process="per-R-an">pertempuran</derived>
  </entry>
  <entry root="temu" category="V" gloss="meet">
    <derived process="ber-R">bertemu</derived>
    <derived process="meN-R-i">menemui</derived>
    <derived process="meN-R-kan">menemukan</derived>
    <derived process="per-R-an">pertemuan</derived>
    <derived process="peN-R">penemu</derived>
    <derived process="peN-R-an">penemuan</derived>
    <derived process="R-an">temuan</derived>
    <derived process="memper-R-kan">mempertemukan</derived>
  </entry>
  <entry root="temuduga" category="N" variety="ms" gloss="interview">
    <derived process="meN-R">menemuduga</derived>
  </entry>
  <entry root="temuramah" category="N" variety="ms" gloss="interview">
    <derived process="meN-R">menemuramah</derived>
  </entry>
  <entry root="tenaga" category="N" gloss="energy">
    <derived process="ber-R">bertenaga</derived>
  </entry>
  <entry root="tenang" category="ADJ" gloss="calm">
    <derived process="meN-R-kan">menenangkan</derived>
    <derived process="ke-R-an">ketenangan</derived>
    <derived process="peN-R">penenang</derived>
    <derived process="ber-R">bertenang</derived>
  </entry>
  <entry root="tendang" category="V" gloss="kick">
    <derived process="meN-R">menendang</derived>
    <derived process="R-an">tendangan</derived>
  </entry>
  <entry root="tengah" category="N" gloss="middle">
    <derived process="per-R-an">pertengahan</derived>
    <derived process="meN-R.intransitive">menengah</derived>
    <derived process="menge-R-kan">mengetengahkan</derived>
    <derived process="peN-R">penengah</derived>
    <derived process="meN-R-i">menengahi</derived>
  </entry>
  <entry root="tenggelam" category="V" gloss="sink">
    <derived process="meN-R-kan">menenggelamkan</derived>
  </entry>
  <entry root="tengok" category="V" gloss="look">
    <derived process="meN-R">menengok</derived>
  </entry>
  <entry root="tentang" category="second.V" gloss="oppose">
    <derived process="meN-R">menentang</derived>
    <derived process="ber-R-an">bertentangan</derived>
    <derived process="per-R-an">pertentangan</derived>
    <derived process="peN-R">penentang</derived>
    <derived process="R-an">tentangan</derived>
  </entry>
  <entry root="tentera" category="N" variety="ms" gloss="army">
    <derived process="ke-R-an">ketenteraan</derived>
  </entry>
  <entry root="tentram" category="ADJ" variety="informal">
    <derived process="ke-R-an">ketentraman</derived>
  </entry>
  <entry root="tentu" category="second.ADJ" gloss="certain">
    <derived process="meN-R-kan">menentukan</derived>
    <derived process="ke-R-an">ketentuan</derived>
    <derived process="peN-R-an">penentuan</derived>
    <derived process="peN-R">penentu</derived>
    <derived process="R-nya">tentunya</derived>
    <derived process="meN-R.intransitive">menentu</derived>
    <derived process="ketidak-R-an">ketidaktentuan</derived>
  </entry>
  <entry root="tenun" category="V" gloss="weave">
    <derived process="meN-R">menenun</derived>
    <derived process="R-an">tenunan</derived>
    <derived process="peN-R">penenun</derived>
  </entry>
  <entry root="tepat" category="ADJ" gloss="exact">
    <derived process="meN-R-i">menepati</derived>
    <derived process="ke-R-an">ketepatan</derived>
    <derived process="ber-R-an">bertepatan</derived>
    <derived process="R-nya">tepatnya</derived>
    <derived process="ketidak-R-an">ketidaktepatan</derived>
  </entry>
  <entry root="tepi" category="N" gloss="edge">
    <derived process="meN-R.intransitive">menepi</derived>
    <derived process="R-an">tepian</derived>
  </entry>
  <entry root="tepuk" category="N" gloss="clap">
    <derived process="ber-R">bertepuk</derived>
    <derived process="meN-R">menepuk</derived>
    <derived process="R-an">tepukan</derived>
    <derived process="meN-R-R">menepuk-nepuk</derived>
  </entry>
  <entry root="teraju">
    <derived process="peN-R">peneraju</derived>
    <derived process="meN-R-i">menerajui</derived>
  </entry>
  <entry root="terampil" category="ADJ" variety="id" gloss="skilled">
    <derived process="ke-R-an">keterampilan</derived>
  </entry>
  <entry root="terang" category="ADJ" gloss="bright">
    <derived process="meN-R-kan">menerangkan</derived>
    <derived process="meN-R-i">menerangi</derived>
    <derived process="ke-R-an">keterangan</derived>
    <derived process="peN-R-an">penerangan</derived>
    <derived process="R-R-an.ADV">terang-terangan</derived>
  </entry>
  <entry root="terap" category="V" gloss="apply">
    <derived process="meN-R-kan">menerapkan</derived>
    <derived process="peN-R-an">penerapan</derived>
    <derived process="R-an">terapan</derived>
  </entry>
  <entry root="terbang" category="V" gloss="fly">
    <derived process="meN-R-kan">menerbangkan</derived>
    <derived process="peN-R">penerbang</derived>
    <derived process="peN-R-an">penerbangan</derived>
    <derived process="ber-R-an">berterbangan</derived>
  </entry>
  <entry root="terbit" category="V" gloss="rise; be published">
    <derived process="meN-R-kan">menerbitkan</derived>
    <derived process="peN-R">penerbit</derived>
    <derived process="peN-R-an">penerbitan</derived>
    <derived process="R-an">terbitan</derived>
  </entry>
  <entry root="teriak" category="V" gloss="shout">
    <derived process="ber-R">berteriak</derived>
    <derived process="meN-R-kan">meneriakkan</derived>
    <derived process="R-an">teriakan</derived>
    <derived process="ber-R-R">berteriak-teriak</derived>
  </entry>
  <entry root="terima" category="V" gloss="receive">
    <derived process="meN-R">menerima</derived>
    <derived process="peN-R">penerima</derived>
    <derived process="peN-R-an">penerimaan</derived>
    <derived process="ber-R">berterima</derived>
  </entry>
  <entry root="terimakasih" category="N" variety="informal">
    <derived process="ber-R">berterimakasih</derived>
  </entry>
  <entry root="terjah" category="V" variety="ms">
    <derived process="meN-R">menerjah</derived>
  </entry>
  <entry root="terjemah" category="V" gloss="translate">
    <derived process="meN-R-kan">menerjemahkan</derived>
    <derived process="R-an">terjemahan</derived>
    <derived process="peN-R">penerjemah</derived>
    <derived process="peN-R-an">penerjemahan</derived>
    <derived process="di-R">diterjemah</derived>
  </entry>
  <entry root="terjun" category="V" gloss="plunge">
    <derived process="meN-R-kan">menerjunkan</derived>
    <derived process="peN-R">penerjun</derived>
    <derived process="R-an">terjunan</derived>
  </entry>
  <entry root="terka" category="V" gloss="guess">
    <derived process="meN-R">menerka</derived>
    <derived process="R-an">terkaan</derived>
    <derived process="meN-R-R">menerka-nerka</derived>
  </entry>
  <entry root="ternak" category="N" exception="drop-r" gloss="livestock">
    <derived process="ber-R">beternak</derived>
    <derived process="per-R.N">peternak</derived>
    <derived process="per-R-an">peternakan</derived>
  </entry>
  <entry root="teroka">
    <derived process="peN-R-an">penerokaan</derived>
    <derived process="meN-R-i">menerokai</derived>
  </entry>
  <entry root="tertawa" category="V">
    <derived process="R-an">tertawaan</derived>
  </entry>
  <entry root="tertib" category="ADJ" gloss="orderly">
    <derived process="ke-R-an">ketertiban</derived>
    <derived process="meN-R-kan">menertibkan</derived>
    <derived process="peN-R-an">penertiban</derived>
  </entry>
  <entry root="terus" category="ADJ" gloss="straight on">
    <derived process="meN-R-kan">meneruskan</derived>
    <derived process="peN-R">penerus</derived>
    <derived process="R-an.ADJ">terusan</derived>
    <derived process="se-R-nya">seterusnya</derived>
    <derived process="R-meN-R">terus-menerus</derived>
    <derived process="ber-R-an">berterusan</derived>
    <derived process="ber-R">berterus</derived>
  </entry>
  <entry root="tes" category="N" variety="id" gloss="test">
    <derived process="meN-R">mengetes</derived>
    <derived process="peN-R-an">pengetesan</derived>
  </entry>
  <entry root="tetap" category="ADJ" gloss="fixed">
    <derived process="meN-R.intransitive">menetap</derived>
    <derived process="meN-R-kan">menetapkan</derived>
    <derived process="ke-R-an">ketetapan</derived>
    <derived process="peN-R-an">penetapan</derived>
    <derived process="R-an">tetapan</derived>
  </entry>
  <entry root="tetes" category="N" gloss="drop">
    <derived process="meN-R.intransitive">menetes</derived>
    <derived process="R-an">tetesan</derived>
    <derived process="meN-R-kan">meneteskan</derived>
  </entry>
  <entry root="tewas" category="ADJ" gloss="slain; beaten">
    <derived process="meN-R-kan">menewaskan</derived>
  </entry>
  <entry root="tiada" category="V" gloss="not be">
    <derived process="meN-R-kan">meniadakan</derived>
    <derived process="ke-R-an">ketiadaan</derived>
  </entry>
  <entry root="tiarap" category="V">
    <derived process="meN-R.intransitive">meniarap</derived>
  </entry>
  <entry root="tiba" category="V" gloss="arrive">
    <derived process="ke-R-an">ketibaan</derived>
    <derived process="se-R-nya">setibanya</derived>
    <derived process="R-R.ADV">tiba-tiba</derived>
  </entry>
  <entry root="tidak" category="PART" gloss="not">
    <derived process="se-R-nya">setidaknya</derived>
    <derived process="se-R-R-nya">setidak-tidaknya</derived>
  </entry>
  <entry root="tidur" category="V" gloss="sleep">
    <derived process="ter-R">tertidur</derived>
    <derived process="meN-R-kan">menidurkan</derived>
    <derived process="R-an">tiduran</derived>
    <derived process="ke-R-an.V">ketiduran</derived>
  </entry>
  <entry root="tiga" category="NUM" gloss="three">
    <derived process="ke-R.NUM">ketiga</derived>
    <derived process="ber-R">bertiga</derived>
    <derived process="seper-R">sepertiga</derived>
    <derived process="per-R-an">pertigaan</derived>
  </entry>
  <entry root="tikai">
    <derived process="memper-R">mempertikai</derived>
  </entry>
  <entry root="tikam" category="V" gloss="stab">
    <derived process="meN-R">menikam</derived>
    <derived process="R-an">tikaman</derived>
  </entry>
  <entry root="tim" category="N">
    <derived process="se-R.ADJ">setim</derived>
  </entry>
  <entry root="timang">
    <derived process="R-an">timangan</derived>
  </entry>
  <entry root="timbang" category="V" gloss="weigh">
    <derived process="meN-R">menimbang</derived>
    <derived process="R-an">timbangan</derived>
    <derived process="per-R-an">pertimbangan</derived>
    <derived process="memper-R-kan">mempertimbangkan</derived>
  </entry>
  <entry root="timbul" category="V" gloss="emerge">
    <derived process="meN-R-kan">menimbulkan</derived>
  </entry>
  <entry root="timbun" category="V" gloss="pile up">
    <derived process="meN-R">menimbun</derived>
    <derived process="R-an">timbunan</derived>
    <derived process="ter-R">tertimbun</derived>
    <derived process="peN-R-an">penimbunan</derived>
  </entry>
  <entry root="timpa" category="V" gloss="befall">
    <derived process="meN-R">menimpa</derived>
    <derived process="ter-R">tertimpa</derived>
  </entry>
  <entry root="tindak" category="V" gloss="act">
    <derived process="ber-R">bertindak</derived>
    <derived process="R-an">tindakan</derived>
    <derived process="meN-R">menindak</derived>
    <derived process="peN-R-an">penindakan</derived>
  </entry>
  <entry root="tindas" category="V" gloss="oppress">
    <derived process="meN-R">menindas</derived>
    <derived process="peN-R-an">penindasan</derived>
    <derived process="ter-R">tertindas</derived>
    <derived process="peN-R">penindas</derived>
  </entry>
  <entry root="tinggal" category="V" gloss="stay">
    <derived process="meN-R">meninggal</derived>
    <derived process="meN-R-kan">meninggalkan</derived>
    <derived process="ter-R">tertinggal</derived>
    <derived process="peN-R-an">peninggalan</derived>
    <derived process="sepeN-R">sepeninggal</derived>
    <derived process="ke-R-an.V">ketinggalan</derived>
  </entry>
  <entry root="tinggi" category="ADJ" gloss="high">
    <derived process="ke-R-an">ketinggian</derived>
    <derived process="meN-R.intransitive">meninggi</derived>
    <derived process="meN-R-kan">meninggikan</derived>
    <derived process="memper-R">mempertinggi</derived>
    <derived process="ter-R.ADJ">tertinggi</derived>
    <derived process="se-R.ADJ">setinggi</derived>
    <derived process="se-R-R-nya">setinggi-tingginya</derived>
    <derived process="pe-R">petinggi</derived>
    <derived process="peN-R">peninggi</derived>
    <derived process="berke-R-an">berketinggian</derived>
  </entry>
  <entry root="tingkat" category="N" gloss="level">
    <derived process="meN-R.intransitive">meningkat</derived>
    <derived process="meN-R-kan">meningkatkan</derived>
    <derived process="ber-R">bertingkat</derived>
    <derived process="R-an">tingkatan</derived>
    <derived process="peN-R-an">peningkatan</derived>
    <derived process="se-R.ADJ">setingkat</derived>
    <derived process="memper-R-kan">mempertingkatkan</derived>
    <derived process="memper-R">mempertingkat</derived>
  </entry>
  <entry root="tinjau" category="V" gloss="survey">
    <derived process="meN-R">meninjau</derived>
    <derived process="R-an">tinjauan</derived>
    <derived process="peN-R-an">peninjauan</derived>
    <derived process="peN-R">peninjau</derived>
  </entry>
  <entry root="tinju" category="N" gloss="boxing">
    <derived process="ber-R">bertinju</derived>
    <derived process="meN-R">meninju</derived>
    <derived process="pe-R">petinju</derived>
  </entry>
  <entry root="tipe" category="N">
    <derived process="ber-R">bertipe</derived>
    <derived process="se-R.ADJ">setipe</derived>
  </entry>
  <entry root="tipis" category="ADJ" gloss="thin">
    <derived process="meN-R.intransitive">menipis</derived>
    <derived process="peN-R-an">penipisan</derived>
  </entry>
  <entry root="tipu" category="V" gloss="deceive">
    <derived process="meN-R">menipu</derived>
    <derived process="peN-R">penipu</derived>
    <derived process="peN-R-an">penipuan</derived>
    <derived process="R-an">tipuan</derived>
    <derived process="ter-R">tertipu</derived>
  </entry>
  <entry root="tiru" category="V" gloss="imitate">
    <derived process="meN-R">meniru</derived>
    <derived process="meN-R-kan">menirukan</derived>
    <derived process="R-an">tiruan</derived>
    <derived process="peN-R">peniru</derived>
  </entry>
  <entry root="titik" category="N" gloss="point">
    <derived process="meN-R.intransitive">menitik</derived>
  </entry>
  <entry root="titip" category="V" gloss="entrust">
    <derived process="meN-R-kan">menitipkan</derived>
    <derived process="R-an">titipan</derived>
    <derived process="peN-R-an">penitipan</derived>
  </entry>
  <entry root="titis">
    <derived process="se-R.ADJ">setitis</derived>
  </entry>
  <entry root="tiup" category="V" gloss="blow">
    <derived process="meN-R">meniup</derived>
    <derived process="ber-R">bertiup</derived>
    <derived process="R-an">tiupan</derived>
    <derived process="meN-R-kan">meniupkan</derived>
  </entry>
  <entry root="toko" category="N" variety="id" gloss="shop">
    <derived process="per-R-an">pertokoan</derived>
  </entry>
  <entry root="tokoh" category="N" gloss="figure">
    <derived process="ke-R-an">ketokohan</derived>
    <derived process="peN-R-an">penokohan</derived>
  </entry>
  <entry root="tolak" category="V" gloss="push away">
    <derived process="meN-R">menolak</derived>
    <derived process="ber-R">bertolak</derived>
    <derived process="peN-R-an">penolakan</derived>
    <derived process="R-an">tolakan</derived>
  </entry>
  <entry root="toleh" category="V" gloss="turn the head">
    <derived process="meN-R.intransitive">menoleh</derived>
  </entry>
  <entry root="tolong" category="second.V" gloss="help">
    <derived process="meN-R">menolong</derived>
    <derived process="per-R-an">pertolongan</derived>
    <derived process="peN-R">penolong</derived>
    <derived process="R-meN-R">tolong-menolong</derived>
    <derived process="ter-R">tertolong</derived>
  </entry>
  <entry root="tonjol" category="V" gloss="protrude">
    <derived process="meN-R.intransitive">menonjol</derived>
    <derived process="meN-R-kan">menonjolkan</derived>
    <derived process="R-an">tonjolan</derived>
  </entry>
  <entry root="tonton" category="V" gloss="watch">
    <derived process="meN-R">menonton</derived>
    <derived process="peN-R">penonton</derived>
    <derived process="R-an">tontonan</derived>
    <derived process="memper-R-kan">mempertontonkan</derived>
  </entry>
  <entry root="toreh">
    <derived process="meN-R-kan">menorehkan</derived>
  </entry>
  <entry root="trampil" category="ADJ" variety="informal">
    <derived process="ke-R-an">ketrampilan</derived>
  </entry>
  <entry root="transaksi" category="N" variety="id">
    <derived process="ber-R">bertransaksi</derived>
  </entry>
  <entry root="transfer" category="N" variety="foreign">
    <derived process="meN-R">mentransfer</derived>
  </entry>
  <entry root="transformasi">
    <derived process="ber-R">bertransformasi</derived>
  </entry>
  <entry root="tua" category="ADJ" gloss="old">
    <derived process="ter-R.ADJ">tertua</derived>
    <derived process="peN-R-an">penuaan</derived>
    <derived process="meN-R.intransitive">menua</derived>
    <derived process="Ce-R">tetua</derived>
  </entry>
  <entry root="tuai" category="V" gloss="reap">
    <derived process="meN-R">menuai</derived>
    <derived process="R-an">tuaian</derived>
  </entry>
  <entry root="tualang" category="V" gloss="wander">
    <derived process="ber-R">bertualang</derived>
    <derived process="pe-R">petualang</derived>
    <derived process="pe-R-an">petualangan</derived>
  </entry>
  <entry root="tuan" category="N" variety="ms">
    <derived process="ke-R-an">ketuanan</derived>
  </entry>
  <entry root="tuang" category="V" gloss="pour">
    <derived process="meN-R">menuang</derived>
    <derived process="meN-R-kan">menuangkan</derived>
    <derived process="ter-R">tertuang</derived>
  </entry>
  <entry root="tubuh" category="N" gloss="body">
    <derived process="ber-R">bertubuh</derived>
    <derived process="meN-R-kan">menubuhkan</derived>
    <derived process="peN-R-an">penubuhan</derived>
    <derived process="per-R-an">pertubuhan</derived>
  </entry>
  <entry root="tuduh" category="V" gloss="accuse">
    <derived process="meN-R">menuduh</derived>
    <derived process="R-an">tuduhan</derived>
    <derived process="ter-R">tertuduh</derived>
    <derived process="R-meN-R">tuduh-menuduh</derived>
    <derived process="per-R-an">pertuduhan</derived>
  </entry>
  <entry root="tudung" category="N" variety="ms">
    <derived process="meN-R">menudung</derived>
  </entry>
  <entry root="tugas" category="N" gloss="duty">
    <derived process="ber-R">bertugas</derived>
    <derived process="meN-R-kan">menugaskan</derived>
    <derived process="pe-R">petugas</derived>
    <derived process="peN-R-an">penugasan</derived>
    <derived process="R-an">tugasan</derived>
  </entry>
  <entry root="tuhan" category="N" gloss="god">
    <derived process="ke-R-an">ketuhanan</derived>
  </entry>
  <entry root="tujah">
    <derived process="R-an">tujahan</derived>
    <derived process="peN-R">penujah</derived>
  </entry>
  <entry root="tuju" category="V" gloss="head for">
    <derived process="meN-R">menuju</derived>
    <derived process="meN-R-kan">menujukan</derived>
    <derived process="R-an">tujuan</derived>
    <derived process="ber-R-an">bertujuan</derived>
    <derived process="ter-R">tertuju</derived>
  </entry>
  <entry root="tujuh" category="NUM" gloss="seven">
    <derived process="ke-R.NUM">ketujuh</derived>
  </entry>
  <entry root="tukang" category="N" gloss="craftsman">
    <derived process="per-R-an">pertukangan</derived>
  </entry>
  <entry root="tukar" category="V" gloss="exchange">
    <derived process="meN-R">menukar</derived>
    <derived process="meN-R-kan">menukarkan</derived>
    <derived process="ber-R">bertukar</derived>
    <derived process="per-R-an">pertukaran</derived>
    <derived process="peN-R-an">penukaran</derived>
    <derived process="R-meN-R">tukar-menukar</derived>
    <derived process="ter-R">tertukar</derived>
    <derived process="R-an">tukaran</derived>
  </entry>
  <entry root="tulang" category="N" gloss="bone">
    <derived process="ber-R">bertulang</derived>
  </entry>
  <entry root="tular" gloss="spread by contagion">
    <derived process="meN-R.intransitive">menular</derived>
    <derived process="meN-R-kan">menularkan</derived>
    <derived process="peN-R-an">penularan</derived>
    <derived process="ter-R">tertular</derived>
  </entry>
  <entry root="tulis" category="V" gloss="write">
    <derived process="meN-R">menulis</derived>
    <derived process="meN-R-kan">menuliskan</derived>
    <derived process="meN-R-i">menulisi</derived>
    <derived process="peN-R">penulis</derived>
    <derived process="peN-R-an">penulisan</derived>
    <derived process="R-an">tulisan</derived>
    <derived process="ter-R">tertulis</derived>
    <derived process="ber-R-kan">bertuliskan</derived>
    <derived process="meN-R-R">menulis-nulis</derived>
    <derived process="R-meN-R">tulis-menulis</derived>
    <derived process="di-R">ditulis</derived>
    <derived process="di-R-kan">dituliskan</derived>
    <derived process="di-R-i">ditulisi</derived>
    <derived process="R-kan">tuliskan</derived>
    <derived process="R-i">tulisi</derived>
  </entry>
  <entry root="tulus" category="ADJ" gloss="sincere">
    <derived process="ke-R-an">ketulusan</derived>
  </entry>
  <entry root="tumbuh" category="V" gloss="grow">
    <derived process="ber-R">bertumbuh</derived>
    <derived process="meN-R-kan">menumbuhkan</derived>
    <derived process="R-an">tumbuhan</derived>
    <derived process="per-R-an">pertumbuhan</derived>
    <derived process="R-R-an">tumbuh-tumbuhan</derived>
  </entry>
  <entry root="tumbuk" category="V" gloss="pound">
    <derived process="meN-R">menumbuk</derived>
    <derived process="R-an">tumbukan</derived>
  </entry>
  <entry root="tumpah" category="V" gloss="spill">
    <derived process="meN-R-kan">menumpahkan</derived>
    <derived process="R-an">tumpahan</derived>
    <derived process="per-R-an">pertumpahan</derived>
  </entry>
  <entry root="tumpang" category="V" gloss="ride with">
    <derived process="meN-R">menumpang</derived>
    <derived process="meN-R-i">menumpangi</derived>
    <derived process="peN-R">penumpang</derived>
    <derived process="R-an">tumpangan</derived>
  </entry>
  <entry root="tumpat">
    <derived process="ke-R-an">ketumpatan</derived>
  </entry>
  <entry root="tumpu" category="V" gloss="rest on">
    <derived process="ber-R">bertumpu</derived>
    <derived process="meN-R-kan">menumpukan</derived>
    <derived process="R-an">tumpuan</derived>
    <derived process="ter-R">tertumpu</derived>
  </entry>
  <entry root="tumpuk" category="V" gloss="stack">
    <derived process="meN-R">menumpuk</derived>
    <derived process="R-an">tumpukan</derived>
    <derived process="ber-R">bertumpuk</derived>
    <derived process="peN-R-an">penumpukan</derived>
  </entry>
  <entry root="tunang">
    <derived process="ber-R">bertunang</derived>
  </entry>
  <entry root="tunda" category="V" gloss="delay">
    <derived process="meN-R">menunda</derived>
    <derived process="peN-R-an">penundaan</derived>
    <derived process="ter-R">tertunda</derived>
  </entry>
  <entry root="tunduk" category="V" gloss="bow">
    <derived process="meN-R.intransitive">menunduk</derived>
    <derived process="meN-R-kan">menundukkan</derived>
    <derived process="ter-R">tertunduk</derived>
  </entry>
  <entry root="tunggak">
    <derived process="ter-R">tertunggak</derived>
  </entry>
  <entry root="tunggang" category="V" gloss="ride">
    <derived process="meN-R">menunggang</derived>
    <derived process="meN-R-i">menunggangi</derived>
    <derived process="peN-R">penunggang</derived>
    <derived process="R-an">tunggangan</derived>
  </entry>
  <entry root="tunggang-langgang" category="V" gloss="headlong">
    <derived process="ber-R">bertunggang-langgang</derived>
  </entry>
  <entry root="tunggu" category="V" gloss="wait">
    <derived process="meN-R">menunggu</derived>
    <derived process="meN-R-i">menunggui</derived>
    <derived process="peN-R">penunggu</derived>
    <derived process="meN-R-R">menunggu-nunggu</derived>
  </entry>
  <entry root="tunjuk" category="V" gloss="point">
    <derived process="meN-R">menunjuk</derived>
    <derived process="meN-R-kan">menunjukkan</derived>
    <derived process="pe-R">petunjuk</derived>
    <derived process="per-R-an">pertunjukan</derived>
    <derived process="peN-R">penunjuk</derived>
    <derived process="peN-R-an">penunjukan</derived>
    <derived process="memper-R-kan">mempertunjukkan</derived>
    <derived process="infix-el">telunjuk</derived>
  </entry>
  <entry root="tuntas" category="ADJ" gloss="thorough">
    <derived process="meN-R-kan">menuntaskan</derived>
  </entry>
  <entry root="tuntut" category="V" gloss="demand">
    <derived process="meN-R">menuntut</derived>
    <derived process="R-an">tuntutan</derived>
    <derived process="peN-R">penuntut</derived>
    <derived process="peN-R-an">penuntutan</derived>
  </entry>
  <entry root="turun" category="V" gloss="descend">
    <derived process="meN-R.intransitive">menurun</derived>
    <derived process="meN-R-kan">menurunkan</derived>
    <derived process="meN-R-i">menuruni</derived>
    <derived process="ke-R-an">keturunan</derived>
    <derived process="peN-R-an">penurunan</derived>
    <derived process="R-an">turunan</derived>
    <derived process="berke-R-an">berketurunan</derived>
  </entry>
  <entry root="turut" category="V" gloss="follow">
    <derived process="meN-R">menurut</derived>
    <derived process="meN-R-i">menuruti</derived>
    <derived process="ber-R-R">berturut-turut</derived>
    <derived process="peN-R">penurut</derived>
  </entry>
  <entry root="tusuk" category="V" gloss="stab">
    <derived process="meN-R">menusuk</derived>
    <derived process="R-an">tusukan</derived>
    <derived process="ter-R">tertusuk</derived>
  </entry>
  <entry root="tutup" category="V" gloss="close">
    <derived process="meN-R">menutup</derived>
    <derived process="meN-R-i">menutupi</derived>
    <derived process="ter-R">tertutup</derived>
    <derived process="peN-R">penutup</derived>
    <derived process="peN-R-an">penutupan</derived>
    <derived process="ter-R-i">tertutupi</derived>
  </entry>
  <entry root="tutur" category="V" gloss="speak">
    <derived process="ber-R">bertutur</derived>
    <derived process="meN-R-kan">menuturkan</derived>
    <derived process="peN-R">penutur</derived>
    <derived process="R-an">tuturan</derived>
    <derived process="peN-R-an">penuturan</derived>
    <derived process="per-R-an">pertuturan</derived>
  </entry>
  <entry root="uang" category="N" variety="id" gloss="money">
    <derived process="ke-R-an">keuangan</derived>
  </entry>
  <entry root="uap" category="N" variety="id" gloss="steam">
    <derived process="meN-R.intransitive">menguap</derived>
    <derived process="peN-R-an">penguapan</derived>
  </entry>
  <entry root="ubah" category="V" gloss="change">
    <derived process="meN-R">mengubah</derived>
    <derived process="ber-R">berubah</derived>
    <derived process="per-R-an">perubahan</derived>
    <derived process="peN-R-an">pengubahan</derived>
    <derived process="ber-R-R">berubah-ubah</derived>
  </entry>
  <entry root="ubahsuai" category="V" variety="ms" gloss="modify">
    <derived process="meN-R">mengubahsuai</derived>
    <derived process="peN-R-an">pengubahsuaian</derived>
  </entry>
  <entry root="ubat" category="N" variety="ms" gloss="medicine">
    <derived process="meN-R-i">mengubati</derived>
    <derived process="ber-R">berubat</derived>
    <derived process="per-R-an">perubatan</derived>
    <derived process="R-R-an">ubat-ubatan</derived>
    <derived process="R-an">ubatan</derived>
    <derived process="meN-R">mengubat</derived>
    <derived process="peN-R">pengubat</derived>
    <derived process="peN-R-an">pengubatan</derived>
  </entry>
  <entry root="ucap" category="V" gloss="utter">
    <derived process="meN-R">mengucap</derived>
    <derived process="meN-R-kan">mengucapkan</derived>
    <derived process="R-an">ucapan</derived>
    <derived process="peN-R-an">pengucapan</derived>
    <derived process="ber-R">berucap</derived>
    <derived process="ter-R">terucap</derived>
  </entry>
  <entry root="udara" category="N" gloss="air">
    <derived process="meN-R.intransitive">mengudara</derived>
  </entry>
  <entry root="uja" category="V" variety="ms">
    <derived process="meN-R-kan">mengujakan</derived>
  </entry>
  <entry root="uji" category="V" gloss="test">
    <derived process="meN-R">menguji</derived>
    <derived process="R-an">ujian</derived>
    <derived process="peN-R-an">pengujian</derived>
    <derived process="peN-R">penguji</derived>
    <derived process="ter-R">teruji</derived>
  </entry>
  <entry root="ujung" category="N" variety="id" gloss="tip">
    <derived process="ber-R">berujung</derived>
  </entry>
  <entry root="ukir" category="V" gloss="carve">
    <derived process="meN-R">mengukir</derived>
    <derived process="R-an">ukiran</derived>
    <derived process="peN-R">pengukir</derived>
    <derived process="ter-R">terukir</derived>
  </entry>
  <entry root="ukur" category="V" gloss="measure">
    <derived process="meN-R">mengukur</derived>
    <derived process="R-an">ukuran</derived>
    <derived process="peN-R-an">pengukuran</derived>
    <derived process="peN-R">pengukur</derived>
    <derived process="ber-R-an">berukuran</derived>
    <derived process="ter-R">terukur</derived>
  </entry>
  <entry root="ulang" category="V" gloss="repeat">
    <derived process="meN-R">mengulang</derived>
    <derived process="meN-R-i">mengulangi</derived>
    <derived process="ber-R">berulang</derived>
    <derived process="R-an">ulangan</derived>
    <derived process="peN-R-an">pengulangan</derived>
    <derived process="ber-R-R">berulang-ulang</derived>
    <derived process="ter-R">terulang</derived>
  </entry>
  <entry root="ulang-alik" category="V" gloss="commute">
    <derived process="ber-R">berulang-alik</derived>
  </entry>
  <entry root="ulas" category="V" gloss="comment">
    <derived process="meN-R">mengulas</derived>
    <derived process="R-an">ulasan</derived>
    <derived process="peN-R">pengulas</derived>
  </entry>
  <entry root="umbi" category="N" gloss="tuber">
    <derived process="R-R-an">umbi-umbian</derived>
  </entry>
  <entry root="umpama" category="N" gloss="example">
    <derived process="per-R-an">perumpamaan</derived>
    <derived process="se-R.ADJ">seumpama</derived>
    <derived process="meN-R-kan">mengumpamakan</derived>
  </entry>
  <entry root="umum" category="ADJ" gloss="general">
    <derived process="meN-R-kan">mengumumkan</derived>
    <derived process="peN-R-an">pengumuman</derived>
    <derived process="R-nya">umumnya</derived>
  </entry>
  <entry root="umur" category="N" gloss="age">
    <derived process="ber-R">berumur</derived>
    <derived process="se-R.ADJ">seumur</derived>
  </entry>
  <entry root="undang" category="V" gloss="invite">
    <derived process="meN-R">mengundang</derived>
    <derived process="R-an">undangan</derived>
    <derived process="per-R-R-an">perundang-undangan</derived>
    <derived process="per-R-an">perundangan</derived>
  </entry>
  <entry root="undi" category="V" gloss="draw lots; vote">
    <derived process="meN-R">mengundi</derived>
    <derived process="R-an">undian</derived>
    <derived process="peN-R">pengundi</derived>
    <derived process="peN-R-an">pengundian</derived>
  </entry>
  <entry root="unduh" category="V" variety="id" gloss="download">
    <derived process="meN-R">mengunduh</derived>
    <derived process="R-an">unduhan</derived>
    <derived process="ter-R">terunduh</derived>
    <derived process="peN-R">pengunduh</derived>
    <derived process="peN-R-an">pengunduhan</derived>
  </entry>
  <entry root="undur" category="V" gloss="withdraw">
    <derived process="meN-R-kan">mengundurkan</derived>
    <derived process="ber-R">berundur</derived>
    <derived process="peN-R-an">pengunduran</derived>
  </entry>
  <entry root="unggah" category="V" variety="id" gloss="upload">
    <derived process="meN-R">mengunggah</derived>
    <derived process="R-an">unggahan</derived>
    <derived process="peN-R">pengunggah</derived>
    <derived process="peN-R-an">pengunggahan</derived>
  </entry>
  <entry root="unggul" category="ADJ" gloss="superior">
    <derived process="ke-R-an">keunggulan</derived>
    <derived process="meN-R-i">mengungguli</derived>
    <derived process="R-an.ADJ">unggulan</derived>
    <derived process="meN-R-kan">mengunggulkan</derived>
  </entry>
  <entry root="ungkap" category="V" gloss="reveal">
    <derived process="meN-R">mengungkap</derived>
    <derived process="meN-R-kan">mengungkapkan</derived>
    <derived process="R-an">ungkapan</derived>
    <derived process="ter-R">terungkap</derived>
    <derived process="peN-R-an">pengungkapan</derived>
    <derived process="ter-R-kan">terungkapkan</derived>
  </entry>
  <entry root="ungsi" gloss="flee">
    <derived process="meN-R.intransitive">mengungsi</derived>
    <derived process="peN-R">pengungsi</derived>
    <derived process="peN-R-an">pengungsian</derived>
  </entry>
  <entry root="unik" category="ADJ" gloss="unique">
    <derived process="ke-R-an">keunikan</derived>
  </entry>
  <entry root="untuk" category="ADP" gloss="for">
    <derived process="memper-R-kan">memperuntukkan</derived>
    <derived process="per-R-an">peruntukan</derived>
  </entry>
  <entry root="untung" category="N" gloss="profit">
    <derived process="ber-R">beruntung</derived>
    <derived process="meN-R-kan">menguntungkan</derived>
    <derived process="ke-R-an">keuntungan</derived>
    <derived process="keber-R-an">keberuntungan</derived>
    <derived process="per-R-an">peruntungan</derived>
  </entry>
  <entry root="upah" category="N" gloss="wage">
    <derived process="meN-R">mengupah</derived>
    <derived process="R-an">upahan</derived>
  </entry>
  <entry root="upaya" category="N" gloss="effort">
    <derived process="ber-R">berupaya</derived>
    <derived process="meN-R-kan">mengupayakan</derived>
    <derived process="ke-R-an">keupayaan</derived>
    <derived process="ketidak-R-an">ketidakupayaan</derived>
  </entry>
  <entry root="urai" category="V" gloss="unravel">
    <derived process="meN-R">mengurai</derived>
    <derived process="meN-R-kan">menguraikan</derived>
    <derived process="R-an">uraian</derived>
    <derived process="ter-R">terurai</derived>
    <derived process="peN-R-an">penguraian</derived>
    <derived process="peN-R">pengurai</derived>
  </entry>
  <entry root="urus" category="V" gloss="manage">
    <derived process="meN-R">mengurus</derived>
    <derived process="meN-R-i">mengurusi</derived>
    <derived process="meN-R-kan">menguruskan</derived>
    <derived process="R-an">urusan</derived>
    <derived process="peN-R">pengurus</derived>
    <derived process="peN-R-an">pengurusan</derived>
    <derived process="ber-R-an">berurusan</derived>
    <derived process="kepeN-R-an">kepengurusan</derived>
  </entry>
  <entry root="urut" category="V" gloss="order; massage">
    <derived process="meN-R">mengurut</derived>
    <derived process="meN-R-kan">mengurutkan</derived>
    <derived process="R-an">urutan</derived>
    <derived process="ber-R-an">berurutan</derived>
  </entry>
  <entry root="usaha" category="N" gloss="effort">
    <derived process="ber-R">berusaha</derived>
    <derived process="meN-R-kan">mengusahakan</derived>
    <derived process="peN-R">pengusaha</derived>
    <derived process="per-R-an">perusahaan</derived>
    <derived process="R-wan">usahawan</derived>
  </entry>
  <entry root="usap" category="V" gloss="stroke">
    <derived process="meN-R">mengusap</derived>
    <derived process="R-an">usapan</derived>
    <derived process="meN-R-R">mengusap-usap</derived>
  </entry>
  <entry root="usia" category="N" gloss="age">
    <derived process="ber-R">berusia</derived>
    <derived process="se-R.ADJ">seusia</derived>
  </entry>
  <entry root="usir" category="V" gloss="expel">
    <derived process="meN-R">mengusir</derived>
    <derived process="peN-R-an">pengusiran</derived>
    <derived process="ter-R">terusir</derived>
  </entry>
  <entry root="usul" category="N" gloss="proposal">
    <derived process="di-R">diusul</derived>
    <derived process="meN-R-kan">mengusulkan</derived>
    <derived process="R-an">usulan</derived>
  </entry>
  <entry root="usung" category="V" gloss="carry">
    <derived process="meN-R">mengusung</derived>
    <derived process="R-an">usungan</derived>
  </entry>
  <entry root="utama" category="ADJ" gloss="main">
    <derived process="meN-R-kan">mengutamakan</derived>
    <derived process="ke-R-an">keutamaan</derived>
  </entry>
  <entry root="utang" category="N" variety="id" gloss="debt">
    <derived process="ber-R">berutang</derived>
  </entry>
  <entry root="utuh" category="ADJ" gloss="whole">
    <derived process="ke-R-an">keutuhan</derived>
    <derived process="se-R-nya">seutuhnya</derived>
  </entry>
  <entry root="utus" category="V" gloss="send">
    <derived process="meN-R">mengutus</derived>
    <derived process="R-an">utusan</derived>
    <derived process="per-R-an">perutusan</derived>
    <derived process="peN-R">pengutus</derived>
    <derived process="meN-R-kan">mengutuskan</derived>
  </entry>
  <entry root="vaksinasi" category="N">
    <derived process="meN-R">memvaksinasi</derived>
  </entry>
  <entry root="valid" category="ADJ">
    <derived process="ke-R-an">kevalidan</derived>
  </entry>
  <entry root="validasi" category="N" variety="id">
    <derived process="meN-R">memvalidasi</derived>
    <derived process="ter-R">tervalidasi</derived>
  </entry>
  <entry root="verifikasi">
    <derived process="meN-R">memverifikasi</derived>
    <derived process="ter-R">terverifikasi</derived>
  </entry>
  <entry root="vokal" category="N" variety="id">
    <derived process="ber-R">bervokal</derived>
  </entry>
  <entry root="volume" category="N" variety="foreign">
    <derived process="ber-R">bervolume</derived>
  </entry>
  <entry root="wajah" category="N" gloss="face">
    <derived process="ber-R">berwajah</derived>
  </entry>
  <entry root="wajar" category="ADJ" gloss="natural">
    <derived process="se-R-nya">sewajarnya</derived>
    <derived process="ke-R-an">kewajaran</derived>
    <derived process="meN-R-kan">mewajarkan</derived>
  </entry>
  <entry root="wajib" category="ADJ" gloss="obligatory">
    <derived process="meN-R-kan">mewajibkan</derived>
    <derived process="ke-R-an">kewajiban</derived>
    <derived process="berke-R-an">berkewajiban</derived>
  </entry>
  <entry root="wakil" category="N" gloss="deputy">
    <derived process="meN-R-i">mewakili</derived>
    <derived process="per-R-an">perwakilan</derived>
    <derived process="meN-R-kan">mewakilkan</derived>
  </entry>
  <entry root="waktu" category="N" gloss="time">
    <derived process="se-R-R">sewaktu-waktu</derived>
  </entry>
  <entry root="wang" category="N" variety="ms" gloss="money">
    <derived process="ke-R-an">kewangan</derived>
  </entry>
  <entry root="wangi" category="ADJ" gloss="fragrant">
    <derived process="Ce-R-an">wewangian</derived>
    <derived process="pe-R">pewangi</derived>
    <derived process="R-R-an">wangi-wangian</derived>
  </entry>
  <entry root="wanita" category="N" gloss="woman">
    <derived process="ke-R-an">kewanitaan</derived>
  </entry>
  <entry root="warganegara" category="N" variety="ms" gloss="citizen">
    <derived process="ke-R-an">kewarganegaraan</derived>
    <derived process="berke-R-an">berkewarganegaraan</derived>
  </entry>
  <entry root="waris" category="N" gloss="heir">
    <derived process="meN-R-i">mewarisi</derived>
    <derived process="meN-R-kan">mewariskan</derived>
    <derived process="R-an">warisan</derived>
    <derived process="peN-R">pewaris</derived>
  </entry>
  <entry root="warna" category="N" gloss="colour">
    <derived process="ber-R">berwarna</derived>
    <derived process="meN-R-i">mewarnai</derived>
    <derived process="peN-R">pewarna</derived>
    <derived process="R-Ri.ADJ">warna-warni</derived>
    <derived process="peN-R-an">pewarnaan</derived>
    <derived process="meN-R">mewarna</derived>
  </entry>
  <entry root="warta" category="N" gloss="news">
    <derived process="R-wan">wartawan</derived>
    <derived process="R-wati">wartawati</derived>
    <derived process="meN-R-kan">mewartakan</derived>
  </entry>
  <entry root="waspada" category="ADJ" gloss="alert">
    <derived process="meN-R-i">mewaspadai</derived>
    <derived process="ke-R-an">kewaspadaan</derived>
  </entry>
  <entry root="watak">
    <derived process="berper-R-an">berperwatakan</derived>
  </entry>
  <entry root="wawancara" category="N" gloss="interview">
    <derived process="meN-R-i">mewawancarai</derived>
    <derived process="peN-R">pewawancara</derived>
  </entry>
  <entry root="wawas">
    <derived process="ber-R-an">berwawasan</derived>
  </entry>
  <entry root="wenang" category="N" gloss="right">
    <derived process="ber-R">berwenang</derived>
    <derived process="ke-R-an">kewenangan</derived>
    <derived process="se-R-R">sewenang-wenang</derived>
  </entry>
  <entry root="wibawa" category="N" gloss="authority">
    <derived process="ber-R">berwibawa</derived>
    <derived process="ke-R-an">kewibawaan</derived>
  </entry>
  <entry root="wilayah" category="N" gloss="territory">
    <derived process="ke-R-an">kewilayahan</derived>
  </entry>
  <entry root="wirausaha" category="N" variety="id" gloss="entrepreneur">
    <derived process="ber-R">berwirausaha</derived>
    <derived process="R-wan">wirausahawan</derived>
    <derived process="ke-R-an">kewirausahaan</derived>
  </entry>
  <entry root="wisata" category="N" variety="id" gloss="tour">
    <derived process="ber-R">berwisata</derived>
    <derived process="R-wan">wisatawan</derived>
  </entry>
  <entry root="wisuda" category="N" variety="id" gloss="graduation">
    <derived process="meN-R">mewisuda</derived>
    <derived process="R-wan">wisudawan</derived>
    <derived process="R-wati">wisudawati</derived>
  </entry>
  <entry root="wudhu" category="N" variety="informal">
    <derived process="ber-R">berwudhu</derived>
  </entry>
  <entry root="wuduk" category="N" variety="ms">
    <derived process="ber-R">berwuduk</derived>
  </entry>
  <entry root="wujud" category="N" gloss="existence">
    <derived process="meN-R-kan">mewujudkan</derived>
    <derived process="ter-R">terwujud</derived>
    <derived process="ber-R">berwujud</derived>
    <derived process="per-R-an">perwujudan</derived>
    <derived process="ke-R-an">kewujudan</derived>
  </entry>
  <entry root="yakin" category="ADJ" gloss="sure">
    <derived process="meN-R-i">meyakini</derived>
    <derived process="meN-R-kan">meyakinkan</derived>
    <derived process="ke-R-an">keyakinan</derived>
  </entry>
  <entry root="zaman" category="N">
    <derived process="ber-R">berzaman</derived>
  </entry>
  <entry root="ziarah" category="N" gloss="pilgrimage">
    <derived process="ber-R">berziarah</derived>
    <derived process="pe-R">peziarah</derived>
    <derived process="meN-R-i">menziarahi</derived>
  </entry>
</dictionary>
