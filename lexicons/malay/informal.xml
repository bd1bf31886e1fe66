<?xml version="1.0" encoding="UTF-8"?>
<!-- Informal words, and the informal derivations that are common enough to be listed.
     Model-written; no lexicographer has reviewed it. The format is in docs/dictionaries.md. -->
<dictionary version="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:noNamespaceSchemaLocation="dictionary.xsd">
  <entry root="abah" category="N" variety="informal"/>
  <entry root="agan" category="N" variety="informal"/>
  <entry root="ajak">
    <derived process="N-R">ngajak</derived>
    <derived process="N-R-in">ngajakin</derived>
  </entry>
  <entry root="ajar" exception="r-to-l">
    <derived process="N-R">ngajar</derived>
    <derived process="N-R-in">ngajarin</derived>
  </entry>
  <entry root="aktif">
    <derived process="N-R-in">ngaktifin</derived>
  </entry>
  <entry root="aku">
    <derived process="N-R">ngaku</derived>
    <derived process="N-R-in">ngakuin</derived>
  </entry>
  <entry root="alay" category="ADJ" variety="informal"/>
  <entry root="ambil">
    <derived process="N-R">ngambil</derived>
    <derived process="N-R-in">ngambilin</derived>
    <derived process="ke-R.V">keambil</derived>
  </entry>
  <entry root="ambyar" category="ADJ" variety="informal"/>
  <entry root="anggap">
    <derived process="N-R">nganggap</derived>
  </entry>
  <entry root="angkat">
    <derived process="N-R">ngangkat</derived>
    <derived process="ke-R.V">keangkat</derived>
  </entry>
  <entry root="antar">
    <derived process="N-R">ngantar</derived>
    <derived process="N-R-in">ngantarin</derived>
  </entry>
  <entry root="apa">
    <derived process="N-R-in">ngapain</derived>
  </entry>
  <entry root="apes" category="ADJ" variety="informal"/>
  <entry root="atur">
    <derived process="N-R">ngatur</derived>
  </entry>
  <entry root="awek" category="N" variety="informal"/>
  <entry root="babe" category="N" variety="informal"/>
  <entry root="baca">
    <derived process="N-R">ngebaca</derived>
    <derived process="R-in">bacain</derived>
    <derived process="ke-R.V">kebaca</derived>
  </entry>
  <entry root="bagi">
    <derived process="R-in">bagiin</derived>
  </entry>
  <entry root="bakar">
    <derived process="ke-R.V">kebakar</derived>
  </entry>
  <entry root="balik">
    <derived process="R-in">balikin</derived>
    <derived process="ke-R.V">kebalik</derived>
  </entry>
  <entry root="banding">
    <derived process="R-in">bandingin</derived>
  </entry>
  <entry root="bang" category="N" variety="informal"/>
  <entry root="bangun">
    <derived process="R-in">bangunin</derived>
    <derived process="ke-R.V">kebangun</derived>
  </entry>
  <entry root="bantu">
    <derived process="N-R">ngebantu</derived>
    <derived process="N-R-in">ngebantuin</derived>
  </entry>
  <entry root="baper" category="N" variety="informal"/>
  <entry root="batal">
    <derived process="N-R-in">ngebatalin</derived>
  </entry>
  <entry root="bawa">
    <derived process="N-R">ngebawa</derived>
    <derived process="R-in">bawain</derived>
    <derived process="ke-R.V">kebawa</derived>
  </entry>
  <entry root="bayang">
    <derived process="N-R-in">ngebayangin</derived>
    <derived process="ke-R.V">kebayang</derived>
  </entry>
  <entry root="bayar">
    <derived process="R-in">bayarin</derived>
  </entry>
  <entry root="bego" category="ADJ" variety="informal"/>
  <entry root="beli">
    <derived process="R-in">beliin</derived>
    <derived process="ke-R.V">kebeli</derived>
  </entry>
  <entry root="benar">
    <derived process="N-R-in">ngebenarin</derived>
  </entry>
  <entry root="bengong" category="V" variety="informal"/>
  <entry root="beres">
    <derived process="N-R-in">ngeberesin</derived>
  </entry>
  <entry root="bersih">
    <derived process="N-R-in">ngebersihin</derived>
  </entry>
  <entry root="betah" category="ADJ" variety="informal"/>
  <entry root="biar">
    <derived process="N-R-in">ngebiarin</derived>
  </entry>
  <entry root="bikin">
    <derived process="R-in">bikinin</derived>
  </entry>
  <entry root="bilang">
    <derived process="R-in">bilangin</derived>
  </entry>
  <entry root="bocah" category="N" variety="informal"/>
  <entry root="bocil" category="N" variety="informal"/>
  <entry root="bokek" category="ADJ" variety="informal"/>
  <entry root="bro" category="N" variety="informal"/>
  <entry root="buang">
    <derived process="ke-R.V">kebuang</derived>
  </entry>
  <entry root="buat">
    <derived process="N-R">ngebuat</derived>
    <derived process="R-in">buatin</derived>
  </entry>
  <entry root="buka">
    <derived process="N-R">ngebuka</derived>
    <derived process="R-in">bukain</derived>
    <derived process="ke-R.V">kebuka</derived>
  </entry>
  <entry root="bukber" category="N" variety="informal"/>
  <entry root="bule" category="N" variety="informal"/>
  <entry root="buru">
    <derived process="ke-R.V">keburu</derived>
  </entry>
  <entry root="cakep" category="ADJ" variety="informal"/>
  <entry root="capek" category="ADJ" variety="informal"/>
  <entry root="cari">
    <derived process="N-R">nyari</derived>
    <derived process="N-R-in">nyariin</derived>
  </entry>
  <entry root="cek">
    <derived process="N-R">ngecek</derived>
  </entry>
  <entry root="ceking" category="ADJ" variety="informal"/>
  <entry root="cewe" category="N" variety="informal"/>
  <entry root="coba">
    <derived process="N-R">nyoba</derived>
    <derived process="N-R-in">nyobain</derived>
  </entry>
  <entry root="cowo" category="N" variety="informal"/>
  <entry root="cuak" category="ADJ" variety="informal"/>
  <entry root="cuan" category="N" variety="informal"/>
  <entry root="cuci">
    <derived process="N-R">nyuci</derived>
    <derived process="N-R-in">nyuciin</derived>
  </entry>
  <entry root="cupu" category="ADJ" variety="informal"/>
  <entry root="curcol" category="N" variety="informal"/>
  <entry root="curi">
    <derived process="N-R">nyuri</derived>
  </entry>
  <entry root="dapat">
    <derived process="N-R-in">ngedapatin</derived>
  </entry>
  <entry root="dengar">
    <derived process="N-R">ngedengar</derived>
    <derived process="N-R-in">ngedengarin</derived>
  </entry>
  <entry root="doa">
    <derived process="N-R-in">ngedoain</derived>
  </entry>
  <entry root="doi" category="N" variety="informal"/>
  <entry root="edan" category="ADJ" variety="informal"/>
  <entry root="erti">
    <derived process="N-R">ngerti</derived>
  </entry>
  <entry root="gabut" category="ADJ" variety="informal"/>
  <entry root="gaes" category="N" variety="informal"/>
  <entry root="galau" category="ADJ" variety="informal"/>
  <entry root="gan" category="N" variety="informal"/>
  <entry root="ganggu">
    <derived process="N-R">ngeganggu</derived>
    <derived process="R-in">gangguin</derived>
    <derived process="ke-R.V">keganggu</derived>
  </entry>
  <entry root="ganteng" category="ADJ" variety="informal"/>
  <entry root="ganti">
    <derived process="N-R">ngeganti</derived>
    <derived process="R-in">gantiin</derived>
  </entry>
  <entry root="garing" category="ADJ" variety="informal"/>
  <entry root="gebetan" category="N" variety="informal"/>
  <entry root="gedik" category="ADJ" variety="informal"/>
  <entry root="geer" category="ADJ" variety="informal"/>
  <entry root="gemas" category="ADJ" variety="informal"/>
  <entry root="gemes" category="ADJ" variety="informal"/>
  <entry root="gendut" category="ADJ" variety="informal"/>
  <entry root="geng" category="N" variety="informal"/>
  <entry root="goblok" category="ADJ" variety="informal"/>
  <entry root="gokil" category="ADJ" variety="informal"/>
  <entry root="gorengan" category="N" variety="informal"/>
  <entry root="gosip" category="N" variety="informal"/>
  <entry root="guna">
    <derived process="R-in">gunain</derived>
  </entry>
  <entry root="habis">
    <derived process="N-R-in">ngehabisin</derived>
  </entry>
  <entry root="hapus">
    <derived process="N-R">ngehapus</derived>
    <derived process="ke-R.V">kehapus</derived>
  </entry>
  <entry root="hoax" category="N" variety="informal"/>
  <entry root="hubung">
    <derived process="N-R-in">ngehubungin</derived>
  </entry>
  <entry root="ikut">
    <derived process="N-R">ngikut</derived>
    <derived process="N-R-in">ngikutin</derived>
  </entry>
  <entry root="inap">
    <derived process="N-R">nginap</derived>
  </entry>
  <entry root="ingat">
    <derived process="N-R-in">ngingatin</derived>
    <derived process="ke-R.V">keingat</derived>
  </entry>
  <entry root="injak">
    <derived process="N-R">nginjak</derived>
    <derived process="ke-R.V">keinjak</derived>
  </entry>
  <entry root="isi">
    <derived process="N-R">ngisi</derived>
    <derived process="N-R-in">ngisiin</derived>
  </entry>
  <entry root="jadi">
    <derived process="R-in">jadiin</derived>
  </entry>
  <entry root="jaga">
    <derived process="N-R">ngejaga</derived>
    <derived process="R-in">jagain</derived>
  </entry>
  <entry root="jajan" category="V" variety="informal"/>
  <entry root="jalan">
    <derived process="N-R-in">ngejalanin</derived>
  </entry>
  <entry root="japri" category="N" variety="informal"/>
  <entry root="jawab">
    <derived process="N-R">ngejawab</derived>
    <derived process="ke-R.V">kejawab</derived>
  </entry>
  <entry root="jebak">
    <derived process="ke-R.V">kejebak</derived>
  </entry>
  <entry root="jelas">
    <derived process="N-R-in">ngejelasin</derived>
  </entry>
  <entry root="jomblo" category="N" variety="informal"/>
  <entry root="jomlo" category="N" variety="informal"/>
  <entry root="jual">
    <derived process="N-R">ngejual</derived>
    <derived process="ke-R.V">kejual</derived>
  </entry>
  <entry root="judes" category="ADJ" variety="informal"/>
  <entry root="jutek" category="ADJ" variety="informal"/>
  <entry root="kabar">
    <derived process="N-R-in">ngabarin</derived>
  </entry>
  <entry root="kabur" category="V" variety="informal"/>
  <entry root="kak" category="N" variety="informal"/>
  <entry root="kangen" category="ADJ" variety="informal"/>
  <entry root="kantoi" category="V" variety="informal"/>
  <entry root="kantuk">
    <derived process="N-R">ngantuk</derived>
  </entry>
  <entry root="kasih">
    <derived process="N-R">ngasih</derived>
    <derived process="N-R-in">ngasihin</derived>
  </entry>
  <entry root="kece" category="ADJ" variety="informal"/>
  <entry root="kedekut" category="ADJ" variety="informal"/>
  <entry root="kejar">
    <derived process="N-R">ngejar</derived>
    <derived process="ke-R.V">kekejar</derived>
  </entry>
  <entry root="keluar">
    <derived process="N-R-in">ngeluarin</derived>
  </entry>
  <entry root="keluh">
    <derived process="N-R">ngeluh</derived>
  </entry>
  <entry root="kembali">
    <derived process="N-R-in">ngembaliin</derived>
  </entry>
  <entry root="kenal">
    <derived process="N-R-in">ngenalin</derived>
  </entry>
  <entry root="kepo" category="ADJ" variety="informal"/>
  <entry root="kerja" exception="drop-r">
    <derived process="N-R-in">ngerjain</derived>
  </entry>
  <entry root="kesal" category="ADJ" variety="informal"/>
  <entry root="ketik">
    <derived process="N-R">ngetik</derived>
  </entry>
  <entry root="kira">
    <derived process="N-R">ngira</derived>
  </entry>
  <entry root="kirim">
    <derived process="N-R">ngirim</derived>
    <derived process="N-R-in">ngirimin</derived>
    <derived process="ke-R.V">kekirim</derived>
  </entry>
  <entry root="kocak" category="ADJ" variety="informal"/>
  <entry root="kopi">
    <derived process="N-R">ngopi</derived>
  </entry>
  <entry root="kos-kosan" category="N" variety="informal"/>
  <entry root="kumpul">
    <derived process="N-R">ngumpul</derived>
    <derived process="N-R-in">ngumpulin</derived>
  </entry>
  <entry root="kunci">
    <derived process="N-R">ngunci</derived>
    <derived process="ke-R.V">kekunci</derived>
  </entry>
  <entry root="kurang">
    <derived process="N-R-in">ngurangin</derived>
  </entry>
  <entry root="laku">
    <derived process="N-R-in">ngelakuin</derived>
  </entry>
  <entry root="lanjut">
    <derived process="N-R-in">ngelanjutin</derived>
  </entry>
  <entry root="lapor">
    <derived process="N-R-in">ngelaporin</derived>
  </entry>
  <entry root="lebaran" category="N" variety="informal"/>
  <entry root="lebay" category="ADJ" variety="informal"/>
  <entry root="lelet" category="ADJ" variety="informal"/>
  <entry root="lemot" category="ADJ" variety="informal"/>
  <entry root="lepak" category="V" variety="informal"/>
  <entry root="lepas">
    <derived process="N-R">ngelepas</derived>
    <derived process="R-in">lepasin</derived>
  </entry>
  <entry root="lewat">
    <derived process="N-R-in">ngelewatin</derived>
    <derived process="ke-R.V">kelewat</derived>
  </entry>
  <entry root="lihat" exception="keep-ng">
    <derived process="N-R">ngelihat</derived>
    <derived process="N-R-in">ngelihatin</derived>
  </entry>
  <entry root="lupa">
    <derived process="N-R-in">ngelupain</derived>
  </entry>
  <entry root="maaf">
    <derived process="R-in">maafin</derived>
  </entry>
  <entry root="mager" category="ADJ" variety="informal"/>
  <entry root="main">
    <derived process="R-in">mainin</derived>
  </entry>
  <entry root="makwe" category="N" variety="informal"/>
  <entry root="mamat" category="N" variety="informal"/>
  <entry root="mampir" category="V" variety="informal"/>
  <entry root="mangkal" category="V" variety="informal"/>
  <entry root="mantan" category="N" variety="informal"/>
  <entry root="mantul" category="ADJ" variety="informal"/>
  <entry root="mas" category="N" variety="informal"/>
  <entry root="masuk">
    <derived process="R-in">masukin</derived>
  </entry>
  <entry root="mati">
    <derived process="R-in">matiin</derived>
  </entry>
  <entry root="mbak" category="N" variety="informal"/>
  <entry root="mejeng" category="V" variety="informal"/>
  <entry root="melongo" category="V" variety="informal"/>
  <entry root="mepet" category="ADJ" variety="informal"/>
  <entry root="mimin" category="N" variety="informal"/>
  <entry root="min" category="N" variety="informal"/>
  <entry root="minggat" category="V" variety="informal"/>
  <entry root="mudik" category="V" variety="informal"/>
  <entry root="naik">
    <derived process="R-in">naikin</derived>
  </entry>
  <entry root="neng" category="N" variety="informal"/>
  <entry root="ngakak" category="V" variety="informal"/>
  <entry root="ngambek" category="V" variety="informal"/>
  <entry root="ngebut" category="V" variety="informal"/>
  <entry root="ngeri" category="ADJ" variety="informal"/>
  <entry root="ngeyel" category="V" variety="informal"/>
  <entry root="ngiler" category="V" variety="informal"/>
  <entry root="ngotot" category="V" variety="informal"/>
  <entry root="ngumpet" category="V" variety="informal"/>
  <entry root="nobar" category="N" variety="informal"/>
  <entry root="nongol" category="V" variety="informal"/>
  <entry root="norak" category="ADJ" variety="informal"/>
  <entry root="nyak" category="N" variety="informal"/>
  <entry root="nyasar" category="V" variety="informal"/>
  <entry root="nyesek" category="V" variety="informal"/>
  <entry root="nyinyir" category="V" variety="informal"/>
  <entry root="obrol">
    <derived process="N-R">ngobrol</derived>
    <derived process="N-R-in">ngobrolin</derived>
  </entry>
  <entry root="ojol" category="N" variety="informal"/>
  <entry root="olshop" category="N" variety="informal"/>
  <entry root="om" category="N" variety="informal"/>
  <entry root="omong">
    <derived process="N-R">ngomong</derived>
    <derived process="N-R-in">ngomongin</derived>
  </entry>
  <entry root="ongkir" category="N" variety="informal"/>
  <entry root="pacar" category="N" variety="informal"/>
  <entry root="pakai">
    <derived process="N-R">makai</derived>
    <derived process="ke-R.V">kepakai</derived>
  </entry>
  <entry root="paket">
    <derived process="R-in">paketin</derived>
  </entry>
  <entry root="paksa">
    <derived process="N-R">maksa</derived>
  </entry>
  <entry root="pakwe" category="N" variety="informal"/>
  <entry root="panggil">
    <derived process="N-R">manggil</derived>
  </entry>
  <entry root="pasang">
    <derived process="N-R">masang</derived>
  </entry>
  <entry root="pasti">
    <derived process="N-R-in">mastiin</derived>
  </entry>
  <entry root="pede" category="ADJ" variety="informal"/>
  <entry root="pegang">
    <derived process="N-R">megang</derived>
  </entry>
  <entry root="perhati">
    <derived process="N-R-in">merhatiin</derived>
  </entry>
  <entry root="pesan">
    <derived process="N-R">mesan</derived>
  </entry>
  <entry root="pikir">
    <derived process="N-R">mikir</derived>
    <derived process="N-R-in">mikirin</derived>
  </entry>
  <entry root="pilih">
    <derived process="N-R">milih</derived>
    <derived process="ke-R.V">kepilih</derived>
  </entry>
  <entry root="pindah">
    <derived process="N-R-in">mindahin</derived>
  </entry>
  <entry root="pinjam">
    <derived process="N-R">minjam</derived>
    <derived process="N-R-in">minjamin</derived>
  </entry>
  <entry root="potong">
    <derived process="N-R">motong</derived>
    <derived process="ke-R.V">kepotong</derived>
  </entry>
  <entry root="poyo" category="ADJ" variety="informal"/>
  <entry root="pukul">
    <derived process="N-R">mukul</derived>
    <derived process="N-R-in">mukulin</derived>
    <derived process="ke-R.V">kepukul</derived>
  </entry>
  <entry root="pulsa" category="N" variety="informal"/>
  <entry root="putar">
    <derived process="N-R">mutar</derived>
  </entry>
  <entry root="putus">
    <derived process="N-R-in">mutusin</derived>
  </entry>
  <entry root="rasa">
    <derived process="N-R">ngerasa</derived>
    <derived process="N-R-in">ngerasain</derived>
    <derived process="ke-R.V">kerasa</derived>
  </entry>
  <entry root="receh" category="ADJ" variety="informal"/>
  <entry root="repot">
    <derived process="N-R-in">ngerepotin</derived>
  </entry>
  <entry root="ribet" category="ADJ" variety="informal"/>
  <entry root="rokok">
    <derived process="N-R">ngerokok</derived>
  </entry>
  <entry root="sakit">
    <derived process="N-R-in">nyakitin</derived>
  </entry>
  <entry root="salah">
    <derived process="N-R-in">nyalahin</derived>
  </entry>
  <entry root="sambung">
    <derived process="N-R">nyambung</derived>
  </entry>
  <entry root="sampai">
    <derived process="N-R">nyampai</derived>
    <derived process="N-R-in">nyampaiin</derived>
  </entry>
  <entry root="sangka">
    <derived process="N-R">nyangka</derived>
  </entry>
  <entry root="santuy" category="ADJ" variety="informal"/>
  <entry root="sapu">
    <derived process="N-R">nyapu</derived>
  </entry>
  <entry root="sebal">
    <derived process="N-R-in">nyebalin</derived>
  </entry>
  <entry root="sebal" category="ADJ" variety="informal"/>
  <entry root="sebut">
    <derived process="N-R">nyebut</derived>
    <derived process="N-R-in">nyebutin</derived>
  </entry>
  <entry root="sedia">
    <derived process="N-R-in">nyediain</derived>
  </entry>
  <entry root="selesai">
    <derived process="N-R-in">nyelesaiin</derived>
  </entry>
  <entry root="sengal" category="ADJ" variety="informal"/>
  <entry root="serah">
    <derived process="N-R">nyerah</derived>
    <derived process="N-R-in">nyerahin</derived>
  </entry>
  <entry root="sesal">
    <derived process="N-R">nyesal</derived>
  </entry>
  <entry root="sial" category="ADJ" variety="informal"/>
  <entry root="siap">
    <derived process="N-R-in">nyiapin</derived>
  </entry>
  <entry root="simpan">
    <derived process="N-R">nyimpan</derived>
    <derived process="ke-R.V">kesimpan</derived>
  </entry>
  <entry root="sis" category="N" variety="informal"/>
  <entry root="skodeng" category="V" variety="informal"/>
  <entry root="sob" category="N" variety="informal"/>
  <entry root="songong" category="ADJ" variety="informal"/>
  <entry root="sotoy" category="ADJ" variety="informal"/>
  <entry root="sreg" category="ADJ" variety="informal"/>
  <entry root="suruh">
    <derived process="N-R">nyuruh</derived>
  </entry>
  <entry root="syok" category="ADJ" variety="informal"/>
  <entry root="tabrak">
    <derived process="N-R">nabrak</derived>
    <derived process="ke-R.V">ketabrak</derived>
  </entry>
  <entry root="tabung">
    <derived process="N-R">nabung</derived>
  </entry>
  <entry root="tahan">
    <derived process="N-R">nahan</derived>
    <derived process="ke-R.V">ketahan</derived>
  </entry>
  <entry root="tajir" category="ADJ" variety="informal"/>
  <entry root="tambah">
    <derived process="N-R">nambah</derived>
    <derived process="N-R-in">nambahin</derived>
  </entry>
  <entry root="tangis">
    <derived process="N-R">nangis</derived>
    <derived process="N-R-in">nangisin</derived>
  </entry>
  <entry root="tangkap">
    <derived process="N-R">nangkap</derived>
    <derived process="ke-R.V">ketangkap</derived>
  </entry>
  <entry root="tante" category="N" variety="informal"/>
  <entry root="tanya">
    <derived process="N-R">nanya</derived>
    <derived process="N-R-in">nanyain</derived>
  </entry>
  <entry root="tapau" category="V" variety="informal"/>
  <entry root="tarik">
    <derived process="N-R">narik</derived>
    <derived process="ke-R.V">ketarik</derived>
  </entry>
  <entry root="tawar">
    <derived process="N-R">nawar</derived>
    <derived process="N-R-in">nawarin</derived>
  </entry>
  <entry root="telat" category="ADJ" variety="informal"/>
  <entry root="teman">
    <derived process="N-R-in">nemanin</derived>
  </entry>
  <entry root="tembak">
    <derived process="N-R">nembak</derived>
    <derived process="ke-R.V">ketembak</derived>
  </entry>
  <entry root="temu">
    <derived process="N-R">nemu</derived>
    <derived process="N-R-in">nemuin</derived>
    <derived process="ke-R.V">ketemu</derived>
  </entry>
  <entry root="terima">
    <derived process="N-R">nerima</derived>
    <derived process="ke-R.V">keterima</derived>
  </entry>
  <entry root="tidur">
    <derived process="N-R-in">nidurin</derived>
  </entry>
  <entry root="tinggal">
    <derived process="N-R-in">ninggalin</derived>
  </entry>
  <entry root="tipu">
    <derived process="N-R">nipu</derived>
    <derived process="ke-R.V">ketipu</derived>
  </entry>
  <entry root="titip">
    <derived process="N-R">nitip</derived>
    <derived process="N-R-in">nitipin</derived>
  </entry>
  <entry root="tolak">
    <derived process="N-R">nolak</derived>
  </entry>
  <entry root="tolol" category="ADJ" variety="informal"/>
  <entry root="tolong">
    <derived process="N-R">nolong</derived>
    <derived process="N-R-in">nolongin</derived>
  </entry>
  <entry root="tongkrong">
    <derived process="N-R">nongkrong</derived>
  </entry>
  <entry root="tongsis" category="N" variety="informal"/>
  <entry root="tonton">
    <derived process="N-R">nonton</derived>
    <derived process="N-R-in">nontonin</derived>
  </entry>
  <entry root="tukar">
    <derived process="N-R">nukar</derived>
    <derived process="ke-R.V">ketukar</derived>
  </entry>
  <entry root="tulis">
    <derived process="N-R">nulis</derived>
    <derived process="N-R-in">nulisin</derived>
  </entry>
  <entry root="tumpang">
    <derived process="N-R">numpang</derived>
  </entry>
  <entry root="tunggu">
    <derived process="N-R">nunggu</derived>
    <derived process="N-R-in">nungguin</derived>
  </entry>
  <entry root="tunjuk">
    <derived process="N-R">nunjuk</derived>
    <derived process="N-R-in">nunjukin</derived>
  </entry>
  <entry root="turun">
    <derived process="N-R-in">nurunin</derived>
  </entry>
  <entry root="tutup">
    <derived process="N-R">nutup</derived>
    <derived process="N-R-in">nutupin</derived>
    <derived process="ke-R.V">ketutup</derived>
  </entry>
  <entry root="typo" category="N" variety="informal"/>
  <entry root="ubah">
    <derived process="N-R">ngubah</derived>
  </entry>
  <entry root="ulang">
    <derived process="N-R">ngulang</derived>
    <derived process="N-R-in">ngulangin</derived>
  </entry>
  <entry root="ultah" category="N" variety="informal"/>
  <entry root="urus">
    <derived process="N-R">ngurus</derived>
    <derived process="N-R-in">ngurusin</derived>
  </entry>
  <entry root="usha" category="V" variety="informal"/>
  <entry root="warkop" category="N" variety="informal"/>
  <entry root="zonk" category="ADJ" variety="informal"/>
</dictionary>
