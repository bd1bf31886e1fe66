<?xml version="1.0" encoding="UTF-8"?>
<!-- Compounds, which are written as one word between a prefix and a suffix.
     Model-written; no lexicographer has reviewed it. The format is in docs/dictionaries.md. -->
<dictionary version="1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:noNamespaceSchemaLocation="dictionary.xsd">
  <entry root="adu domba">
    <derived process="meN-R-kan">mengadudombakan</derived>
    <derived process="peN-R-an">pengadudombaan</derived>
  </entry>
  <entry root="alih aksara">
    <derived process="meN-R-kan">mengalihaksarakan</derived>
  </entry>
  <entry root="alih bahasa">
    <derived process="meN-R-kan">mengalihbahasakan</derived>
    <derived process="peN-R-an">pengalihbahasaan</derived>
  </entry>
  <entry root="alih daya">
    <derived process="meN-R-kan">mengalihdayakan</derived>
  </entry>
  <entry root="alih fungsi">
    <derived process="meN-R-kan">mengalihfungsikan</derived>
    <derived process="peN-R-an">pengalihfungsian</derived>
  </entry>
  <entry root="alih tugas">
    <derived process="meN-R-kan">mengalihtugaskan</derived>
  </entry>
  <entry root="ambil alih">
    <derived process="peN-R-an">pengambilalihan</derived>
  </entry>
  <entry root="anak emas">
    <derived process="meN-R-kan">menganakemaskan</derived>
  </entry>
  <entry root="anak tiri">
    <derived process="meN-R-kan">menganaktirikan</derived>
    <derived process="peN-R-an">penganaktirian</derived>
  </entry>
  <entry root="aneka ragam">
    <derived process="ke-R-an">keanekaragaman</derived>
    <derived process="meN-R-kan">menganekaragamkan</derived>
    <derived process="peN-R-an">penganekaragaman</derived>
  </entry>
  <entry root="atas nama">
    <derived process="meN-R-kan">mengatasnamakan</derived>
  </entry>
  <entry root="bahasa indonesia">
    <derived process="meN-R-kan">membahasaindonesiakan</derived>
  </entry>
  <entry root="baik pulih">
    <derived process="peN-R-an">pembaikpulihan</derived>
  </entry>
  <entry root="bebas tugas">
    <derived process="meN-R-kan">membebastugaskan</derived>
    <derived process="peN-R-an">pembebastugasan</derived>
  </entry>
  <entry root="beri tahu">
    <derived process="meN-R-kan">memberitahukan</derived>
    <derived process="peN-R-an">pemberitahuan</derived>
  </entry>
  <entry root="besar kepala">
    <derived process="ke-R-an">kebesarkepalaan</derived>
  </entry>
  <entry root="budi daya">
    <derived process="meN-R-kan">membudidayakan</derived>
    <derived process="peN-R-an">pembudidayaan</derived>
  </entry>
  <entry root="bulu tangkis">
    <derived process="per-R-an">perbulutangkisan</derived>
  </entry>
  <entry root="bumi hangus">
    <derived process="meN-R-kan">membumihanguskan</derived>
    <derived process="peN-R-an">pembumihangusan</derived>
  </entry>
  <entry root="cagar budaya">
    <derived process="meN-R-kan">mencagarbudayakan</derived>
  </entry>
  <entry root="campur aduk">
    <derived process="meN-R-kan">mencampuradukkan</derived>
    <derived process="peN-R-an">pencampuradukan</derived>
  </entry>
  <entry root="campur baur">
    <derived process="meN-R-kan">mencampurbaurkan</derived>
  </entry>
  <entry root="cerai berai">
    <derived process="meN-R-kan">menceraiberaikan</derived>
  </entry>
  <entry root="darma bakti">
    <derived process="meN-R-kan">mendarmabaktikan</derived>
  </entry>
  <entry root="daur ulang">
    <derived process="peN-R-an">pendaurulangan</derived>
  </entry>
  <entry root="daya guna">
    <derived process="meN-R-kan">mendayagunakan</derived>
    <derived process="peN-R-an">pendayagunaan</derived>
  </entry>
  <entry root="duka cita">
    <derived process="meN-R-kan">mendukacitakan</derived>
    <derived process="ke-R-an">kedukacitaan</derived>
  </entry>
  <entry root="ganti rugi">
    <derived process="peN-R-an">penggantirugian</derived>
  </entry>
  <entry root="garis bawah">
    <derived process="meN-R-i">menggarisbawahi</derived>
  </entry>
  <entry root="garis besar">
    <derived process="meN-R-kan">menggarisbesarkan</derived>
  </entry>
  <entry root="gembar gembor">
    <derived process="meN-R-kan">menggembargemborkan</derived>
  </entry>
  <entry root="gotong royong">
    <derived process="ke-R-an">kegotongroyongan</derived>
  </entry>
  <entry root="hak cipta">
    <derived process="meN-R-kan">menghakciptakan</derived>
  </entry>
  <entry root="hancur lebur">
    <derived process="meN-R-kan">menghancurleburkan</derived>
    <derived process="peN-R-an">penghancurleburan</derived>
  </entry>
  <entry root="hasil guna">
    <derived process="ke-R-an">kehasilgunaan</derived>
  </entry>
  <entry root="hitam putih">
    <derived process="meN-R-kan">menghitamputihkan</derived>
  </entry>
  <entry root="ibu kota">
    <derived process="ke-R-an">keibukotaan</derived>
  </entry>
  <entry root="ikut serta">
    <derived process="meN-R-kan">mengikutsertakan</derived>
    <derived process="ke-R-an">keikutsertaan</derived>
    <derived process="peN-R-an">pengikutsertaan</derived>
  </entry>
  <entry root="ingin tahu">
    <derived process="ke-R-an">keingintahuan</derived>
  </entry>
  <entry root="jual beli">
    <derived process="memper-R-kan">memperjualbelikan</derived>
  </entry>
  <entry root="jungkir balik">
    <derived process="meN-R-kan">menjungkirbalikkan</derived>
    <derived process="peN-R-an">penjungkirbalikan</derived>
  </entry>
  <entry root="juru bicara">
    <derived process="meN-R-i">menjurubicarai</derived>
  </entry>
  <entry root="kacau balau">
    <derived process="meN-R-kan">mengacaubalaukan</derived>
    <derived process="ke-R-an">kekacaubalauan</derived>
  </entry>
  <entry root="kambing hitam">
    <derived process="meN-R-kan">mengambinghitamkan</derived>
    <derived process="peN-R-an">pengambinghitaman</derived>
  </entry>
  <entry root="kaya raya">
    <derived process="ke-R-an">kekayarayaan</derived>
  </entry>
  <entry root="kemas kini">
    <derived process="meN-R-kan">mengemaskinikan</derived>
    <derived process="peN-R-an">pengemaskinian</derived>
  </entry>
  <entry root="kembang biak">
    <derived process="meN-R-kan">mengembangbiakkan</derived>
    <derived process="per-R-an">perkembangbiakan</derived>
    <derived process="peN-R-an">pengembangbiakan</derived>
  </entry>
  <entry root="kenal pasti">
    <derived process="peN-R-an">pengenalpastian</derived>
  </entry>
  <entry root="keras kepala">
    <derived process="ke-R-an">kekeraskepalaan</derived>
  </entry>
  <entry root="kereta api">
    <derived process="per-R-an">perkeretaapian</derived>
  </entry>
  <entry root="kerja sama">
    <derived process="meN-R-kan">mengerjasamakan</derived>
  </entry>
  <entry root="kitar semula">
    <derived process="peN-R-an">pengitarsemulaan</derived>
  </entry>
  <entry root="kuat kuasa">
    <derived process="meN-R-kan">menguatkuasakan</derived>
    <derived process="peN-R-an">penguatkuasaan</derived>
  </entry>
  <entry root="kurang ajar">
    <derived process="ke-R-an">kekurangajaran</derived>
  </entry>
  <entry root="kurang mampu">
    <derived process="ke-R-an">kekurangmampuan</derived>
  </entry>
  <entry root="kurang paham">
    <derived process="ke-R-an">kekurangpahaman</derived>
  </entry>
  <entry root="kurang tahu">
    <derived process="ke-R-an">kekurangtahuan</derived>
  </entry>
  <entry root="lalu lintas">
    <derived process="ke-R-an">kelalulintasan</derived>
  </entry>
  <entry root="latar belakang">
    <derived process="meN-R-i">melatarbelakangi</derived>
    <derived process="ber-R-kan">berlatarbelakangkan</derived>
  </entry>
  <entry root="layar lebar">
    <derived process="meN-R-kan">melayarlebarkan</derived>
  </entry>
  <entry root="lemah lembut">
    <derived process="ke-R-an">kelemahlembutan</derived>
  </entry>
  <entry root="lipat ganda">
    <derived process="meN-R-kan">melipatgandakan</derived>
    <derived process="peN-R-an">pelipatgandaan</derived>
  </entry>
  <entry root="luar biasa">
    <derived process="ke-R-an">keluarbiasaan</derived>
  </entry>
  <entry root="luar negeri">
    <derived process="ke-R-an">keluarnegerian</derived>
  </entry>
  <entry root="luluh lantak">
    <derived process="meN-R-kan">meluluhlantakkan</derived>
  </entry>
  <entry root="meja hijau">
    <derived process="meN-R-kan">memejahijaukan</derived>
  </entry>
  <entry root="murah hati">
    <derived process="ke-R-an">kemurahhatian</derived>
  </entry>
  <entry root="naik taraf">
    <derived process="peN-R-an">penaiktarafan</derived>
    <derived process="meN-R-kan">menaiktarafkan</derived>
  </entry>
  <entry root="nina bobo">
    <derived process="meN-R-kan">meninabobokan</derived>
  </entry>
  <entry root="nomor dua">
    <derived process="meN-R-kan">menomorduakan</derived>
  </entry>
  <entry root="nomor satu">
    <derived process="meN-R-kan">menomorsatukan</derived>
  </entry>
  <entry root="nomor tiga">
    <derived process="meN-R-kan">menomortigakan</derived>
  </entry>
  <entry root="padu padan">
    <derived process="meN-R-kan">memadupadankan</derived>
  </entry>
  <entry root="pecah belah">
    <derived process="meN-R-kan">memecahbelahkan</derived>
    <derived process="peN-R-an">pemecahbelahan</derived>
  </entry>
  <entry root="peran serta">
    <derived process="meN-R-kan">memeransertakan</derived>
  </entry>
  <entry root="peti es">
    <derived process="meN-R-kan">memetieskan</derived>
  </entry>
  <entry root="pindah buku">
    <derived process="meN-R-kan">memindahbukukan</derived>
    <derived process="peN-R-an">pemindahbukuan</derived>
  </entry>
  <entry root="pindah tangan">
    <derived process="meN-R-kan">memindahtangankan</derived>
    <derived process="peN-R-an">pemindahtanganan</derived>
  </entry>
  <entry root="pindah tugas">
    <derived process="meN-R-kan">memindahtugaskan</derived>
  </entry>
  <entry root="porak poranda">
    <derived process="meN-R-kan">memorakporandakan</derived>
  </entry>
  <entry root="putar balik">
    <derived process="meN-R-kan">memutarbalikkan</derived>
    <derived process="peN-R-an">pemutarbalikan</derived>
  </entry>
  <entry root="putus asa">
    <derived process="ke-R-an">keputusasaan</derived>
  </entry>
  <entry root="ramah tamah">
    <derived process="ke-R-an">keramahtamahan</derived>
  </entry>
  <entry root="reka bentuk">
    <derived process="peN-R-an">perekabentukan</derived>
  </entry>
  <entry root="rendah hati">
    <derived process="ke-R-an">kerendahhatian</derived>
  </entry>
  <entry root="rumah sakit">
    <derived process="peN-R-an">perumahsakitan</derived>
  </entry>
  <entry root="rumah tangga">
    <derived process="ke-R-an">kerumahtanggaan</derived>
  </entry>
  <entry root="salah arti">
    <derived process="meN-R-kan">menyalahartikan</derived>
  </entry>
  <entry root="salah faham">
    <derived process="ke-R-an">kesalahfahaman</derived>
  </entry>
  <entry root="salah guna">
    <derived process="meN-R-kan">menyalahgunakan</derived>
    <derived process="peN-R-an">penyalahgunaan</derived>
  </entry>
  <entry root="salah paham">
    <derived process="meN-R-i">menyalahpahami</derived>
    <derived process="ke-R-an">kesalahpahaman</derived>
  </entry>
  <entry root="salah tafsir">
    <derived process="meN-R-kan">menyalahtafsirkan</derived>
  </entry>
  <entry root="sama arti">
    <derived process="meN-R-kan">menyamaartikan</derived>
  </entry>
  <entry root="sama rata">
    <derived process="meN-R-kan">menyamaratakan</derived>
    <derived process="peN-R-an">penyamarataan</derived>
    <derived process="ke-R-an">kesamarataan</derived>
  </entry>
  <entry root="sangkut paut">
    <derived process="meN-R-kan">menyangkutpautkan</derived>
  </entry>
  <entry root="satu padu">
    <derived process="meN-R-kan">menyatupadukan</derived>
    <derived process="peN-R-an">penyatupaduan</derived>
  </entry>
  <entry root="sebar luas">
    <derived process="meN-R-kan">menyebarluaskan</derived>
    <derived process="peN-R-an">penyebarluasan</derived>
  </entry>
  <entry root="sepak bola">
    <derived process="per-R-an">persepakbolaan</derived>
  </entry>
  <entry root="serah terima">
    <derived process="meN-R-kan">menyerahterimakan</derived>
    <derived process="peN-R-an">penyerahterimaan</derived>
  </entry>
  <entry root="serba guna">
    <derived process="ke-R-an">keserbagunaan</derived>
  </entry>
  <entry root="setia kawan">
    <derived process="ke-R-an">kesetiakawanan</derived>
  </entry>
  <entry root="siap siaga">
    <derived process="ke-R-an">kesiapsiagaan</derived>
    <derived process="meN-R-kan">menyiapsiagakan</derived>
  </entry>
  <entry root="simpang siur">
    <derived process="ke-R-an">kesimpangsiuran</derived>
  </entry>
  <entry root="sopan santun">
    <derived process="ke-R-an">kesopansantunan</derived>
  </entry>
  <entry root="suka cita">
    <derived process="ke-R-an">kesukacitaan</derived>
    <derived process="meN-R-kan">menyukacitakan</derived>
  </entry>
  <entry root="suka rela">
    <derived process="ke-R-an">kesukarelaan</derived>
  </entry>
  <entry root="surat kabar">
    <derived process="per-R-an">persuratkabaran</derived>
  </entry>
  <entry root="surat khabar">
    <derived process="per-R-an">persuratkhabaran</derived>
  </entry>
  <entry root="tambah baik">
    <derived process="peN-R-an">penambahbaikan</derived>
  </entry>
  <entry root="tanah air">
    <derived process="ke-R-an">ketanahairan</derived>
  </entry>
  <entry root="tanda tangan">
    <derived process="meN-R-i">menandatangani</derived>
    <derived process="peN-R-an">penandatanganan</derived>
  </entry>
  <entry root="tanggung jawab">
    <derived process="memper-R-kan">mempertanggungjawabkan</derived>
    <derived process="per-R-an">pertanggungjawaban</derived>
    <derived process="keber-R-an">kebertanggungjawaban</derived>
  </entry>
  <entry root="tata bahasa">
    <derived process="ke-R-an">ketatabahasaan</derived>
  </entry>
  <entry root="tata laksana">
    <derived process="ke-R-an">ketatalaksanaan</derived>
    <derived process="peN-R-an">penatalaksanaan</derived>
  </entry>
  <entry root="tata negara">
    <derived process="ke-R-an">ketatanegaraan</derived>
  </entry>
  <entry root="tata usaha">
    <derived process="ke-R-an">ketatausahaan</derived>
    <derived process="peN-R-an">penatausahaan</derived>
    <derived process="meN-R-kan">menatausahakan</derived>
  </entry>
  <entry root="tenaga kerja">
    <derived process="ke-R-an">ketenagakerjaan</derived>
  </entry>
  <entry root="tenaga listrik">
    <derived process="ke-R-an">ketenagalistrikan</derived>
  </entry>
  <entry root="tepat guna">
    <derived process="ke-R-an">ketepatgunaan</derived>
  </entry>
  <entry root="terus terang">
    <derived process="ke-R-an">keterusterangan</derived>
  </entry>
  <entry root="timbal balik">
    <derived process="ke-R-an">ketimbalbalikan</derived>
  </entry>
  <entry root="timbang terima">
    <derived process="meN-R-kan">menimbangterimakan</derived>
  </entry>
  <entry root="tindak lanjut">
    <derived process="meN-R-i">menindaklanjuti</derived>
    <derived process="peN-R-an">penindaklanjutan</derived>
  </entry>
  <entry root="titik berat">
    <derived process="meN-R-kan">menitikberatkan</derived>
    <derived process="peN-R-an">penitikberatan</derived>
  </entry>
  <entry root="tuan rumah">
    <derived process="ke-R-an">ketuanrumahan</derived>
  </entry>
  <entry root="tulis ulang">
    <derived process="peN-R-an">penulisulangan</derived>
  </entry>
  <entry root="tumbuh kembang">
    <derived process="meN-R-kan">menumbuhkembangkan</derived>
  </entry>
  <entry root="tumpang tindih">
    <derived process="ke-R-an">ketumpangtindihan</derived>
  </entry>
  <entry root="ubah suai">
    <derived process="peN-R-an">pengubahsuaian</derived>
    <derived process="meN-R-kan">mengubahsuaikan</derived>
  </entry>
  <entry root="uji coba">
    <derived process="meN-R-kan">mengujicobakan</derived>
    <derived process="peN-R-an">pengujicobaan</derived>
  </entry>
  <entry root="wajib militer">
    <derived process="meN-R-kan">mewajibmiliterkan</derived>
  </entry>
  <entry root="wara laba">
    <derived process="meN-R-kan">mewaralabakan</derived>
  </entry>
  <entry root="warga negara">
    <derived process="ke-R-an">kewarganegaraan</derived>
    <derived process="berke-R-an">berkewarganegaraan</derived>
    <derived process="peN-R-an">pewarganegaraan</derived>
  </entry>
  <entry root="warna warni">
    <derived process="meN-R-kan">mewarnawarnikan</derived>
  </entry>
</dictionary>
